//! Telling a title row from a first line of numbers that has a typing error in it.

use super::{
    literal::are_digits,
    pasted::{is_open_dump, is_placeholder, strip_modulus, unquote},
    token::Token,
};
use crate::integer::radix::Radix;

/// A first line with more tokens than this is no title.
pub(super) const MAX_TOKENS: usize = 1024;

/// The token's text, if it starts with a letter and is not a number in hex.
pub(super) fn label(token: &Token) -> Option<String> {
    let Token::Text(text) = token else {
        return None;
    };
    let start = String::from_utf8_lossy(&text[..text.len().min(256)]);
    let label = unquote(&start);
    let bytes = label.as_bytes();
    // Column names such as `a` and `c1` are hex too, but a number worth pasting is longer.
    let is_number = (are_digits(bytes, Radix::Hex) && bytes.len() > 2)
        || is_placeholder(bytes)
        || strip_modulus(bytes).is_some()
        || bytes.get(..3).is_some_and(is_open_dump);
    (label.starts_with(char::is_alphabetic) && !is_number).then(|| label.into())
}

/// Whether a first line is a title: it starts with a label, and either that is capitalized, as
/// in `Table 1`, or labels outnumber the rest. In `x 4` the 4 is still answered.
pub(super) fn is_title<'a>(tokens: impl Iterator<Item = &'a Token>) -> bool {
    let labels: Vec<Option<String>> = tokens.map(label).collect();
    let Some(Some(first)) = labels.first() else {
        return false;
    };
    let is_capitalized = first.starts_with(char::is_uppercase) && first.chars().count() > 1;
    is_capitalized || 2 * labels.iter().flatten().count() > labels.len()
}

/// The row as one text, for the message that reports it.
pub(super) fn text<'a>(tokens: impl Iterator<Item = &'a Token>) -> Vec<u8> {
    let words: Vec<Vec<u8>> = tokens.map(|token| token.text().into()).collect();
    words.join(&b' ')
}
