//! Numbers that are not in the usual grammar, because the user has said how they are written.

use base64ct::{Base64Unpadded, Base64UrlUnpadded, Encoding};

use super::{
    Fault, Token, label,
    literal::are_digits,
    pasted::{is_openssl, unquote},
    width::narrow,
};
use crate::integer::radix::{Radix, word};

/// How the numbers of an input are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Notation {
    /// In any form of the grammar.
    #[default]
    Grammar,
    /// As hex digits, with no need for `0x`.
    Hex,
    /// As big-endian bytes in base64, of either alphabet, padded or not.
    Base64,
}

impl Notation {
    /// The token for the text of one number. The grammar can read it, unless it is refused.
    pub(super) fn token(self, text: Vec<u8>) -> Token {
        let bare = || str::from_utf8(&text).ok().map(unquote);
        let (token, fault) = match self {
            Self::Grammar => return word::parse(&text).map_or(Token::Text(text), Token::Word),
            Self::Hex => (bare().and_then(from_hex), Fault::NotHex),
            Self::Base64 => (bare().and_then(from_base64), Fault::NotBase64),
        };
        token.unwrap_or(Token::Refused(text, fault))
    }

    /// Whether `xxd -p`, `base64` or `openssl base64` wrap their lines at this length.
    pub(super) fn is_wrapping_width(self, length: usize) -> bool {
        matches!((self, length), (Self::Hex, 60) | (Self::Base64, 64 | 76))
    }
}

/// The token for a number's bytes, the highest first.
pub(crate) fn from_bytes(bytes: &[u8]) -> Token {
    if bytes.len() <= 8 {
        return Token::Word(bytes.iter().fold(0, |n, &byte| n << 8 | u64::from(byte)));
    }
    let digit = |nibble: u8| b"0123456789abcdef"[usize::from(nibble)];
    let mut text = Vec::with_capacity(2 + 2 * bytes.len());
    text.extend_from_slice(b"0x");
    text.extend(bytes.iter().flat_map(|b| [digit(b >> 4), digit(b & 15)]));
    Token::Text(text)
}

fn from_hex(text: &str) -> Option<Token> {
    let text = narrow(text.as_bytes());
    if is_openssl(&text) {
        return Some(Token::Text(text.into()));
    }
    let value = label::strip(&text).unwrap_or(&text);
    if is_openssl(value) {
        return Some(Token::Text(value.into()));
    }
    let (sign, unsigned) = value.split_at(usize::from(value.starts_with(b"-")));
    let digits = match unsigned {
        [b'0', b'x' | b'X', digits @ ..] | digits => digits,
    };
    are_digits(digits, Radix::Hex).then(|| Token::Text([sign, b"0x", digits].concat()))
}

fn from_base64(text: &str) -> Option<Token> {
    // `-` is a digit of the URL alphabet too, but no base64 is one longer than a multiple of 4.
    if let Some(unsigned) = text.strip_prefix('-').filter(|_| text.len() % 4 == 1) {
        return Some(Token::Text(
            [b"-", &*from_base64(unsigned)?.text()].concat(),
        ));
    }
    let digits = text.trim_end_matches('=');
    let padding = text.len() - digits.len();
    if digits.is_empty() || padding > 2 || (padding > 0 && !text.len().is_multiple_of(4)) {
        return None;
    }
    let bytes =
        Base64Unpadded::decode_vec(digits).or_else(|_| Base64UrlUnpadded::decode_vec(digits));
    Some(from_bytes(&bytes.ok()?))
}
