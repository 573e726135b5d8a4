//! Input as GNU `factor` reads it: decimal digits, perhaps after a `+`, between spaces, tabs and
//! newlines.

use std::io::Read;

use anyhow::{Context as _, ensure};

use crate::{
    text::{Fault, Item, MAX_TEXT_BYTES, Token, decode::read_some},
    tuning::stream::READ_BYTES,
};

pub(super) fn token(field: &[u8]) -> Token {
    let spaces = field.iter().take_while(|&&byte| byte == b' ').count();
    let digits = field[spaces..]
        .strip_prefix(b"+")
        .unwrap_or(&field[spaces..]);
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
        return Token::Refused(field.into(), Fault::NotDecimal);
    }
    let append =
        |value: u64, digit: &u8| value.checked_mul(10)?.checked_add(u64::from(digit - b'0'));
    digits
        .iter()
        .try_fold(0, append)
        .map_or_else(|| Token::Text(digits.into()), Token::Word)
}

pub(super) struct DigitScanner {
    buffer: Vec<u8>,
    /// The start of a field that the last read cut.
    field: Vec<u8>,
    line: u64,
}

impl DigitScanner {
    pub(super) fn new() -> Self {
        Self {
            buffer: vec![0; READ_BYTES],
            field: Vec::new(),
            line: 1,
        }
    }

    /// Appends the items that one read completes, and says whether more may follow.
    pub(super) fn read(
        &mut self,
        source: &mut impl Read,
        items: &mut Vec<Item>,
    ) -> anyhow::Result<bool> {
        let length = read_some(source, &mut self.buffer).context("cannot read stdin")?;
        let piece = if length == 0 {
            b"\n"
        } else {
            &self.buffer[..length]
        };
        for &byte in piece {
            if !matches!(byte, b' ' | b'\t' | b'\n') {
                self.field.push(byte);
            } else if !self.field.is_empty() {
                let (line, token) = (self.line, token(&self.field));
                items.push(Item { line, token });
                self.field.clear();
            }
            self.line += u64::from(byte == b'\n');
        }
        ensure!(
            self.field.len() <= MAX_TEXT_BYTES,
            "a number is over the limit of 2^30 bits"
        );
        Ok(length > 0)
    }
}
