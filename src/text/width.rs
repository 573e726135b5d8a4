//! ASCII in place of the full-width digits, letters and punctuation of East Asian keyboards.

use std::{borrow::Cow, mem};

/// `text` with its full-width characters replaced. It need not be valid UTF-8.
pub(super) fn narrow(mut text: &[u8]) -> Cow<'_, [u8]> {
    if text.is_ascii() {
        return text.into();
    }
    let mut narrowed = Vec::with_capacity(text.len());
    loop {
        let (ascii, rest) = match *text {
            [] => return narrowed.into(),
            // U+FF01 to U+FF5E are in the order of `!` to `~`.
            [0xef, 0xbc, last @ 0x81..=0xbf, ref rest @ ..] => (last - 0x81 + b'!', rest),
            [0xef, 0xbd, last @ 0x80..=0x9e, ref rest @ ..] => (last - 0x80 + b'`', rest),
            // The ideographic space, and the comma of lists, which never marks thousands.
            [0xe3, 0x80, 0x80, ref rest @ ..] => (b' ', rest),
            [0xe3, 0x80, 0x81, ref rest @ ..] => {
                narrowed.push(b',');
                (b' ', rest)
            }
            [byte, ref rest @ ..] => (byte, rest),
        };
        narrowed.push(ascii);
        text = rest;
    }
}

/// [`narrow`] for text whose pieces may end inside a character.
#[derive(Default)]
pub(super) struct Narrower {
    cut: Vec<u8>,
}

impl Narrower {
    pub(super) fn next<'a>(&mut self, piece: &'a [u8]) -> Cow<'a, [u8]> {
        if self.cut.is_empty() && piece.is_ascii() {
            return piece.into();
        }
        let mut text = [&self.rest(), piece].concat();
        let cut = match text[..] {
            [.., 0xef | 0xe3] => 1,
            [.., 0xef | 0xe3, 0x80..=0xbf] => 2,
            _ => 0,
        };
        self.cut = text.split_off(text.len() - cut);
        narrow(&text).into_owned().into()
    }

    /// The start of a character that is still to be completed.
    pub(super) fn rest(&mut self) -> Vec<u8> {
        mem::take(&mut self.cut)
    }
}
