//! Bytes as they were saved, to UTF-8, without ever waiting for more than a character.

use std::{
    io::{self, ErrorKind, Read},
    thread,
    time::Duration,
};

use crate::tuning::stream::READ_BYTES;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16(Order),
    Utf32(Order),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Order {
    Little,
    Big,
}

impl Order {
    fn unit(self, bytes: &[u8]) -> u32 {
        let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        match self {
            Self::Little => bytes.iter().rev().fold(0, append),
            Self::Big => bytes.iter().fold(0, append),
        }
    }
}

/// Byte-order marks. The UTF-32 one stands before the UTF-16 one that it starts with.
const MARKS: [(&[u8], Encoding); 5] = [
    (b"\xef\xbb\xbf", Encoding::Utf8),
    (b"\xff\xfe\0\0", Encoding::Utf32(Order::Little)),
    (b"\0\0\xfe\xff", Encoding::Utf32(Order::Big)),
    (b"\xff\xfe", Encoding::Utf16(Order::Little)),
    (b"\xfe\xff", Encoding::Utf16(Order::Big)),
];

/// Reads text in pieces. Bytes that are not valid UTF-8 pass through, for the parser to report.
pub(crate) struct Decoder<R> {
    source: R,
    encoding: Option<Encoding>,
    raw: Vec<u8>,
    /// How much of `raw` was read and not yet handed out.
    waiting: usize,
    decoded: String,
}

impl<R: Read> Decoder<R> {
    pub(crate) fn new(source: R) -> Self {
        Self {
            source,
            encoding: None,
            raw: vec![0; READ_BYTES],
            waiting: 0,
            decoded: String::new(),
        }
    }

    /// The text that one read brings, which may be none; `None` at the end.
    pub(crate) fn next_piece(&mut self) -> io::Result<Option<&[u8]>> {
        let count = read_some(&mut self.source, &mut self.raw[self.waiting..])?;
        let end = self.waiting + count;
        let bytes = &self.raw[..end];
        if bytes.is_empty() {
            return Ok(None);
        }
        let is_cut = |mark: &[u8]| end < mark.len() && mark.starts_with(bytes);
        let (encoding, start) = match self.encoding {
            Some(encoding) => (encoding, 0),
            None if count > 0 && MARKS.iter().any(|(mark, _)| is_cut(mark)) => {
                self.waiting = end;
                return Ok(Some(&[]));
            }
            None => detect(bytes),
        };
        self.encoding = Some(encoding);
        self.decoded.clear();
        let used = match encoding {
            Encoding::Utf8 => {
                self.waiting = 0;
                return Ok(Some(&self.raw[start..end]));
            }
            Encoding::Utf16(order) => decode_utf16(&bytes[start..], order, &mut self.decoded),
            Encoding::Utf32(order) => decode_utf32(&bytes[start..], order, &mut self.decoded),
        };
        self.raw.copy_within(start + used..end, 0);
        self.waiting = end - start - used;
        if count == 0 && self.waiting > 0 {
            self.waiting = 0;
            self.decoded.push(char::REPLACEMENT_CHARACTER);
        }
        Ok(Some(self.decoded.as_bytes()))
    }
}

/// One read that waits, even on a descriptor which another program left non-blocking.
pub(crate) fn read_some(source: &mut impl Read, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match source.read(buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                thread::sleep(Duration::from_millis(1));
            }
            outcome => return outcome,
        }
    }
}

/// The encoding, and the length of its mark.
fn detect(start: &[u8]) -> (Encoding, usize) {
    if let Some(&(mark, encoding)) = MARKS.iter().find(|(mark, _)| start.starts_with(mark)) {
        return (encoding, mark.len());
    }
    // Unmarked UTF-16 must show a line end, or "6\07\0" would be taken for 67.
    let is_utf16 = |order: &Order| {
        let mut units = start.chunks_exact(2).map(|pair| order.unit(pair));
        let is_text = |unit: u32| (1..0x100).contains(&unit);
        units.clone().take(4).all(is_text)
            && units.clone().filter(|&unit| is_text(unit)).count() * 4 > start.len()
            && units.any(|unit| matches!(unit, 0x0a | 0x0d))
    };
    let order = [Order::Little, Order::Big].into_iter().find(is_utf16);
    (order.map_or(Encoding::Utf8, Encoding::Utf16), 0)
}

/// Decodes the whole characters, and returns how many bytes they took.
fn decode_utf16(bytes: &[u8], order: Order, text: &mut String) -> usize {
    let mut used = bytes.len() / 2 * 2;
    if used > 0 && (0xd800..0xdc00).contains(&order.unit(&bytes[used - 2..used])) {
        used -= 2;
    }
    let units = bytes[..used].chunks(2).map(|pair| order.unit(pair) as u16);
    text.extend(char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
    used
}

fn decode_utf32(bytes: &[u8], order: Order, text: &mut String) -> usize {
    let units = bytes.chunks_exact(4).map(|quad| order.unit(quad));
    text.extend(units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)));
    bytes.len() / 4 * 4
}
