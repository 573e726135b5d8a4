//! Numbers as other tools print them: in quotes, in OpenSSL's two forms, or as `#N/A`.

use super::{
    is_blank,
    literal::{Literal, are_digits},
};
use crate::{Error, Result, integer::radix::Radix};

const QUOTES: [(&str, &str); 4] = [("\"", "\""), ("'", "'"), ("“", "”"), ("‘", "’")];

/// Where a text stands with a quotation mark that opens it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quoting {
    None,
    Open,
    Closed,
}

pub(super) fn quoting(text: &[u8]) -> Quoting {
    for (open, close) in QUOTES {
        match text.strip_prefix(open.as_bytes()) {
            Some(rest) if rest.ends_with(close.as_bytes()) => return Quoting::Closed,
            Some(_) => return Quoting::Open,
            None => {}
        }
    }
    Quoting::None
}

/// `text` without one pair of quotation marks around it.
pub(super) fn unquote(text: &str) -> &str {
    QUOTES
        .iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
        .map_or(text, |inner| inner.trim_matches(is_blank))
}

/// Whether `text` is what a spreadsheet or a data frame writes where it has no number. Taken for
/// a comment or a title, it would hide that one is missing.
pub(super) fn is_placeholder(text: &[u8]) -> bool {
    const PLACEHOLDERS: &str =
        "#N/A #DIV/0! #VALUE! #REF! #NUM! #NAME? #NULL! #ERROR! NaN NA N/A null None inf Infinity";
    let mut placeholders = PLACEHOLDERS.split(' ');
    placeholders.any(|placeholder| placeholder.as_bytes().eq_ignore_ascii_case(text))
}

/// The digits of `Modulus=C3D5…`.
pub(super) fn strip_modulus(text: &[u8]) -> Option<&[u8]> {
    let (label, digits) = text.split_at_checked("Modulus=".len())?;
    label.eq_ignore_ascii_case(b"Modulus=").then_some(digits)
}

/// Whether `text` ends like a line of a dump that goes on: a hex byte and a colon.
pub(super) fn is_open_dump(text: &[u8]) -> bool {
    match *text {
        [a, b, b':'] | [.., b':', a, b, b':'] => are_digits(&[a, b], Radix::Hex),
        _ => false,
    }
}

/// Whether `argument` is a line of a wrapped number, which the shell split from the next. A lone
/// `97:` is more likely a label, as in the output of `factor`.
pub(crate) fn is_wrapped_argument(argument: &[u8]) -> bool {
    argument.ends_with(b"\\") || (argument.len() > 3 && is_open_dump(argument))
}

/// The number in `Modulus=C3D5…` or `00:c3:d5:…`, if `text` starts like one of them.
pub(super) fn openssl_number(text: &str) -> Option<Result<Literal<'_>>> {
    let text = text.as_bytes();
    if let Some(digits) = strip_modulus(text) {
        return Some(if are_digits(digits, Radix::Hex) {
            Ok(Literal::new(digits, Radix::Hex))
        } else {
            Err(Error::invalid("Modulus= must be followed by hex digits"))
        });
    }
    is_open_dump(text.get(..3)?).then(|| dump(text))
}

fn dump(text: &[u8]) -> Result<Literal<'_>> {
    if text.ends_with(b":") {
        let cause = "a hex dump that ends in a colon is cut short; paste all its lines";
        return Err(Error::invalid(cause));
    }
    let mut digits: Vec<u8> = Vec::new();
    for byte in text.split(|&c| c == b':').map(<[u8]>::trim_ascii) {
        if byte.len() != 2 || !are_digits(byte, Radix::Hex) {
            let cause = "a hex dump has two hex digits between its colons";
            return Err(Error::invalid(cause));
        }
        digits.extend_from_slice(byte);
    }
    Ok(Literal::new(digits, Radix::Hex))
}
