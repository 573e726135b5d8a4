//! What the scanners make of text.

use std::{borrow::Cow, fmt};

use super::{literal::Literal, printable};
use crate::integer::radix::word;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    /// A number that fits a word.
    Word(u64),
    /// A longer number that fits two, low word first, and was written with no leading zero.
    DoubleWord([u64; 2]),
    /// Anything else that stands where a number should.
    Text(Vec<u8>),
    /// Text that is refused for where it stands or how it is encoded, whatever it spells.
    Refused(Vec<u8>, Fault),
    /// The end of a line, or of a row of a matrix, that had tokens.
    LineEnd,
}

impl Token {
    /// The token of the digits that start `text` and their length, if they fit one or two words.
    #[inline(always)]
    pub(super) fn from_prefix(text: &[u8]) -> Option<(Self, usize)> {
        if let Some((value, length)) = word::parse_prefix(text.first_chunk()?) {
            return Some((Self::Word(value), length));
        }
        let (value, length) = word::parse_double_prefix(text.first_chunk()?)?;
        let words = [value as u64, (value >> 64) as u64];
        (text[0] != b'0').then_some((Self::DoubleWord(words), length))
    }

    /// The token of `text`, if it is all digits and fits one or two words.
    pub(super) fn from_digits(text: &[u8]) -> Option<Self> {
        let mut window = [0; word::DOUBLE_WINDOW];
        window.get_mut(..text.len())?.copy_from_slice(text);
        let (token, length) = Self::from_prefix(&window)?;
        (length == text.len()).then_some(token)
    }

    /// The number, if it was read as one or two words.
    #[inline]
    pub(crate) fn small_value(&self) -> Option<u128> {
        match *self {
            Self::Word(value) => Some(value.into()),
            Self::DoubleWord([low, high]) => Some(u128::from(high) << 64 | u128::from(low)),
            _ => None,
        }
    }

    pub(crate) fn text(&self) -> Cow<'_, [u8]> {
        match self {
            Self::Word(_) | Self::DoubleWord(_) => {
                let value = self.small_value().unwrap_or_default();
                value.to_string().into_bytes().into()
            }
            Self::Text(text) | Self::Refused(text, _) => text.into(),
            Self::LineEnd => Cow::default(),
        }
    }

    /// Whether this is just digits, at most `length` of them, with a prefix or a minus sign.
    pub(crate) fn is_plain(&self, length: usize) -> bool {
        match self {
            Self::Word(_) | Self::DoubleWord(_) => true,
            Self::Text(text) => text.len() <= length && Literal::plain(text).is_some(),
            _ => false,
        }
    }

    /// Whether this is surely no number, not even a damaged one: a result that needs every
    /// number is still right without it.
    pub(crate) fn is_skippable(&self) -> bool {
        matches!(self, Self::Text(text)
            if printable(text).is_none() && !text.iter().any(u8::is_ascii_digit))
    }
}

/// A token and the line on which it starts, counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Item {
    pub(crate) line: u64,
    pub(crate) token: Token,
}

impl Item {
    pub(super) fn refused(line: u64, text: impl Into<Vec<u8>>, fault: Fault) -> Self {
        let token = Token::Refused(text.into(), fault);
        Self { line, token }
    }
}

/// Why a scanner refused some text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    TitleWithNumber,
    OnlyTitles,
    UnclosedList,
    WrongBracket,
    AfterList,
    Accounting,
    Date,
    EmptyCell,
    ShortRow,
    MisalignedRow,
    UnclosedQuote,
    NotHex,
    NotBase64,
    NotDecimal,
    /// The input layer could not read a key. The text is its reason, since the key may be secret.
    Key,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::TitleWithNumber => {
                "a title that holds a number is ambiguous; remove the line, or start it with #"
            }
            Self::OnlyTitles => "not a number, and no numbers follow it",
            Self::UnclosedList => "a list is opened and never closed; is the input cut short?",
            Self::WrongBracket => "this is not the kind of bracket that opened the list",
            Self::AfterList => "only a comma or another list can follow a list on its line",
            Self::Accounting => {
                "a spreadsheet means a negative number by brackets; write a minus sign or no brackets"
            }
            Self::Date => "a date or a time, not a number",
            Self::EmptyCell => "an empty cell, where a number is needed",
            Self::ShortRow => "the row ends before the chosen column",
            Self::MisalignedRow => {
                "the cells do not line up with the first row; quote any that holds a separator"
            }
            Self::UnclosedQuote => "a quotation mark is opened and never closed",
            Self::NotHex => "not hex digits",
            Self::NotBase64 => "not base64",
            Self::NotDecimal => "not a valid positive integer",
            Self::Key => "not a usable key",
        })
    }
}
