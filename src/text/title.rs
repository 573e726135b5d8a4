//! Telling titles and headers from numbers, whole or damaged.
//!
//! A title is skipped with status 0, so nothing that might have been meant as a number may pass
//! for one.

use std::mem;

use super::{
    Fault, Item, Notation, Token, label,
    literal::are_digits,
    pasted::{is_openssl, is_placeholder, unquote},
};
use crate::integer::radix::Radix;

/// The most tokens in a title, and the most titles above the first number.
pub(super) const MAX_TITLES: usize = 1024;

/// The most bytes in one token of a title.
const MAX_TOKEN_BYTES: usize = 4096;

/// A line that was skipped.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Title {
    pub(crate) line: u64,
    pub(crate) text: Vec<u8>,
}

/// The titles of one input.
#[derive(Default)]
pub(super) struct Titles {
    notes: Vec<Title>,
    count: usize,
    /// The first, for the error if no number follows.
    first: Option<Title>,
}

impl Titles {
    pub(super) fn push(&mut self, line: u64, text: Vec<u8>) {
        self.notes.push(Title {
            line,
            text: text.clone(),
        });
        self.push_unreported(line, text);
    }

    /// For a header that is in use: it needs no note, but numbers must follow it.
    pub(super) fn push_unreported(&mut self, line: u64, text: Vec<u8>) {
        self.first.get_or_insert(Title { line, text });
        self.count += 1;
    }

    pub(super) fn is_full(&self) -> bool {
        self.count >= MAX_TITLES
    }

    pub(super) fn take(&mut self) -> Vec<Title> {
        mem::take(&mut self.notes)
    }

    /// Records that something other than a title has come.
    pub(super) fn end(&mut self) {
        self.first = None;
    }

    /// The error for an input that had only titles, if it had any.
    pub(super) fn refusal(&mut self) -> Option<Item> {
        let Title { line, text } = self.first.take()?;
        Some(Item::refused(line, text, Fault::OnlyTitles))
    }
}

/// What a line above the first number is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line {
    Title,
    /// `Primes below 100`, or `Table 1`.
    TitleWithNumber,
    /// Numbers, perhaps with a mistake: in `x 4` the 4 is still answered.
    Data,
}

impl Line {
    pub(super) fn of(parts: &[&[u8]], notation: Notation) -> Self {
        let Some(first) = parts.first().filter(|first| is_prose(first, notation)) else {
            return Self::Data;
        };
        let prose = parts.iter().filter(|part| is_prose(part, notation)).count();
        if prose < parts.len() {
            let first = String::from_utf8_lossy(first);
            let first = unquote(&first);
            let is_capitalized = first.starts_with(char::is_uppercase) && first.chars().count() > 1;
            return if is_capitalized || 2 * prose > parts.len() {
                Self::TitleWithNumber
            } else {
                Self::Data
            };
        }
        let has_letter = |part: &&[u8]| String::from_utf8_lossy(part).contains(char::is_alphabetic);
        if (parts.iter().any(has_letter) && !are_hex(parts)) || is_rule(&parts.concat()) {
            Self::Title
        } else {
            Self::Data
        }
    }

    pub(super) fn of_items(items: &[Item], notation: Notation) -> Self {
        let texts: Vec<_> = items.iter().map(|item| item.token.text()).collect();
        let parts: Vec<&[u8]> = texts.iter().map(|text| &**text).collect();
        Self::of(&parts, notation)
    }
}

/// The items of a line as one text, for the message that reports it.
pub(super) fn joined(items: &[Item]) -> Vec<u8> {
    let texts: Vec<_> = items.iter().map(|item| item.token.text()).collect();
    texts.join(&b' ')
}

pub(super) fn is_prose_token(token: &Token, notation: Notation) -> bool {
    matches!(token, Token::Text(text) | Token::Refused(text, _) if is_prose(text, notation))
}

/// Whether `text` holds no number, and does not stand for a missing one.
pub(super) fn is_prose(text: &[u8], notation: Notation) -> bool {
    if text.len() > MAX_TOKEN_BYTES || notation == Notation::Base64 {
        return false;
    }
    let text = String::from_utf8_lossy(text);
    let text = unquote(&text);
    let bytes = text.as_bytes();
    let value = label::strip(bytes).unwrap_or(bytes);
    let is_assignment = value.len() < bytes.len()
        && !value.is_empty()
        && bytes.contains(&b'=')
        && !text.starts_with("sep=");
    let is_hex = notation == Notation::Hex && are_digits(value, Radix::Hex);
    let mut runs = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    !(is_assignment
        || is_hex
        || is_placeholder(value)
        || is_openssl(bytes)
        || is_openssl(value)
        || text.contains(|c: char| c.is_control() && !c.is_whitespace())
        || runs.any(is_numeric))
}

/// Whether a run of letters and digits is more like a number than a name such as `x1` or `col12`.
fn is_numeric(run: &str) -> bool {
    let digits = run.chars().filter(|c| c.is_numeric()).count();
    let longest_hex_name = if digits > 0 { 2 } else { 7 };
    run.starts_with(char::is_numeric)
        || digits > 2
        || (run.len() > longest_hex_name && are_digits(run.as_bytes(), Radix::Hex))
}

/// Whether all parts are hex, like `ace` or `N: beef`. Column names such as `a` and `c1` are hex
/// too, but a number worth pasting is longer.
fn are_hex(parts: &[&[u8]]) -> bool {
    let mut values = parts.iter().map(|part| label::strip(part).unwrap_or(part));
    values.clone().all(|value| are_digits(value, Radix::Hex)) && values.any(|value| value.len() > 2)
}

/// Whether `text` is an underline, a table's rule or a code fence.
pub(super) fn is_rule(text: &[u8]) -> bool {
    let is_stroke = |c: char| "-=_*~+|:` \t".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    let text = String::from_utf8_lossy(text);
    text.chars().count() >= 3 && text.chars().all(is_stroke)
}

pub(super) fn is_fence(text: &[u8]) -> bool {
    matches!(text, b"```" | b"~~~")
}
