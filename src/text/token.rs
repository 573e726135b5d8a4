//! What the scanner makes of text.

use std::borrow::Cow;

use super::{literal::Literal, printable};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    /// Plain decimal digits that fit a word.
    Word(u64),
    /// Anything else that stands where a number should.
    Text(Vec<u8>),
    /// A first line that names the numbers below it.
    Title(Vec<u8>),
    /// The end of a line that had tokens.
    LineEnd,
}

impl Token {
    pub(crate) fn text(&self) -> Cow<'_, [u8]> {
        match self {
            Self::Word(value) => value.to_string().into_bytes().into(),
            Self::Text(text) | Self::Title(text) => text.into(),
            Self::LineEnd => Cow::default(),
        }
    }

    /// Whether this is just digits, at most `length` of them, with a prefix or a minus sign.
    pub(crate) fn is_plain(&self, length: usize) -> bool {
        match self {
            Self::Word(_) => true,
            Self::Text(text) => text.len() <= length && Literal::plain(text).is_some(),
            _ => false,
        }
    }

    /// Whether this is surely no number, not even a damaged one: a result that needs every
    /// number is still right without it.
    pub(crate) fn is_skippable(&self) -> bool {
        match self {
            Self::Title(_) => true,
            Self::Text(text) => printable(text).is_none() && !text.iter().any(u8::is_ascii_digit),
            Self::Word(_) | Self::LineEnd => false,
        }
    }
}

/// A token and the line on which it starts, counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Item {
    pub(crate) line: u64,
    pub(crate) token: Token,
}
