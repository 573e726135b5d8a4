//! Lines of word-size numbers in decimal, written without a bounds check or allocation apiece.

use crate::integer::radix::word::{self, WINDOW};

/// Room for the longest line, that of 2^63 and its factors, and a window past its end.
const LINE_ROOM: usize = 256 + WINDOW;

/// Appends to a buffer that is kept longer than its text, and cut to size on drop.
pub(in crate::cli) struct WordLines<'a> {
    buffer: &'a mut Vec<u8>,
    length: usize,
}

impl<'a> WordLines<'a> {
    pub(in crate::cli) fn new(buffer: &'a mut Vec<u8>) -> Self {
        let length = buffer.len();
        Self { buffer, length }
    }

    /// `N` and then `ending`, which ends the line.
    #[inline(always)]
    pub(in crate::cli) fn number(&mut self, n: u64, ending: &[u8]) {
        let line = self.room();
        let end = put(n, line, 0);
        line[end..end + ending.len()].copy_from_slice(ending);
        self.length += end + ending.len();
    }

    /// `N` alone, of either sign and up to two words.
    #[inline]
    pub(in crate::cli) fn signed(&mut self, n: i128) {
        if n < 0 {
            self.room()[0] = b'-';
            self.length += 1;
        }
        match u64::try_from(n.unsigned_abs()) {
            Ok(magnitude) => self.number(magnitude, b"\n"),
            Err(_) => {
                let line = format!("{}\n", n.unsigned_abs());
                self.room()[..line.len()].copy_from_slice(line.as_bytes());
                self.length += line.len();
            }
        }
    }

    /// `N: p p p`.
    #[inline(always)]
    pub(in crate::cli) fn factors(&mut self, n: u64, primes: &[u64]) {
        let line = self.room();
        let mut end = put(n, line, 0);
        line[end % 256] = b':';
        end += 1;
        if let [others @ .., largest] = primes {
            for &prime in others {
                end += word::write_spaced(prime, window(line, end));
            }
            line[end % 256] = b' ';
            end = put(*largest, line, end + 1);
        }
        line[end % 256] = b'\n';
        self.length += end + 1;
    }

    /// `N: p^e p`.
    #[inline(never)]
    pub(in crate::cli) fn powers(&mut self, n: u64, primes: &[u64]) {
        self.number(n, b":");
        for run in primes.chunk_by(|a, b| a == b) {
            self.marked(b' ', run[0]);
            if run.len() > 1 {
                self.marked(b'^', run.len() as u64);
            }
        }
        self.room()[0] = b'\n';
        self.length += 1;
    }

    fn marked(&mut self, mark: u8, n: u64) {
        let line = self.room();
        line[0] = mark;
        self.length += put(n, line, 1);
    }

    #[inline(always)]
    fn room(&mut self) -> &mut [u8; LINE_ROOM] {
        if self.buffer.len() < self.length + LINE_ROOM {
            self.buffer.resize(self.length + 32 * LINE_ROOM, 0);
        }
        let room = self.buffer[self.length..].first_chunk_mut();
        room.expect("the buffer was just made long enough")
    }
}

impl Drop for WordLines<'_> {
    fn drop(&mut self) {
        self.buffer.truncate(self.length);
    }
}

/// Writes `n` at `start`, and returns where it ends.
#[inline(always)]
fn put(n: u64, line: &mut [u8; LINE_ROOM], start: usize) -> usize {
    start + word::write(n, window(line, start))
}

/// No line is longer than a byte can count, so the remainder only spares a bounds check.
#[inline(always)]
fn window<const N: usize>(line: &mut [u8; LINE_ROOM], start: usize) -> &mut [u8; N] {
    let window = line[start % 256..].first_chunk_mut();
    window.expect("a line has a window past any byte offset")
}
