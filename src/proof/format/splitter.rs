//! Cutting a stream between certificates, so that only one is in memory at a time.

use std::mem;

use super::primo;
use crate::{Error, Result};

/// The most text in one certificate. Those of the largest proved primes have half as much.
const MAX_BYTES: usize = 1 << 29;

/// Takes bytes as they come, and hands over texts that each hold whole certificates. A vector ends
/// with the line that closes it, and a Primo certificate only where the next begins.
#[derive(Default)]
pub(crate) struct Splitter {
    text: Vec<u8>,
    /// Where the line that is not yet complete begins.
    line_start: usize,
    lines_before: usize,
    /// Of the text's first line that is not blank, once there is one.
    is_primo: Option<bool>,
    open_brackets: usize,
    has_delivered: bool,
}

/// Receives a text, and the number of lines before it.
type Receiver<'a> = &'a mut dyn FnMut(&str, usize) -> Result<()>;

impl Splitter {
    pub(crate) fn push(&mut self, bytes: &[u8], receive: Receiver) -> Result<()> {
        if bytes.contains(&0) {
            return Err(Error::invalid("this is not text, and so no certificate"));
        }
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            if self.text.len() + piece.len() > MAX_BYTES {
                let cause = "a certificate is over the limit of 512 MiB";
                return Err(Error::TooLarge(cause.into()));
            }
            self.text.extend_from_slice(piece);
            if piece.ends_with(b"\n") {
                self.end_line(receive)?;
            }
        }
        Ok(())
    }

    /// Hands over what is left. An empty stream gives an empty text, which is an error to read.
    pub(crate) fn finish(mut self, receive: Receiver) -> Result<()> {
        if self.has_delivered && self.text.trim_ascii().is_empty() {
            return Ok(());
        }
        self.deliver(self.text.len(), receive)
    }

    fn end_line(&mut self, receive: Receiver) -> Result<()> {
        let line = String::from_utf8_lossy(&self.text[self.line_start..]);
        let (is_blank, is_header) = (line.trim().is_empty(), primo::is_start(&line));
        let opened = self.open_brackets + line.matches('[').count();
        self.open_brackets = opened.saturating_sub(line.matches(']').count());
        if is_header && self.is_primo.is_some() {
            self.deliver(self.line_start, receive)?;
        }
        if !is_blank && !*self.is_primo.get_or_insert(is_header) && self.open_brackets == 0 {
            self.deliver(self.text.len(), receive)?;
        }
        self.line_start = self.text.len();
        Ok(())
    }

    fn deliver(&mut self, end: usize, receive: Receiver) -> Result<()> {
        let rest = self.text.split_off(end);
        let bytes = mem::replace(&mut self.text, rest);
        let text = String::from_utf8_lossy(&bytes);
        receive(&text, self.lines_before)?;
        self.lines_before += text.matches('\n').count();
        (self.is_primo, self.open_brackets, self.has_delivered) = (None, 0, true);
        Ok(())
    }
}
