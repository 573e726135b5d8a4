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
    if !may_be_quoted(text) {
        return Quoting::None;
    }
    for (open, close) in QUOTES {
        match text.strip_prefix(open.as_bytes()) {
            Some(rest) if rest.ends_with(close.as_bytes()) => return Quoting::Closed,
            Some(_) => return Quoting::Open,
            None => {}
        }
    }
    Quoting::None
}

/// A quick test of the first byte, which the curly quotes share.
fn may_be_quoted(text: &[u8]) -> bool {
    matches!(text, [b'"' | b'\'' | 0xe2, ..])
}

/// `text` without one pair of quotation marks around it.
pub(super) fn unquote(text: &str) -> &str {
    if !may_be_quoted(text.as_bytes()) {
        return text;
    }
    QUOTES
        .iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
        .map_or(text, |inner| inner.trim_matches(is_blank))
}

/// Whether `text` is what a spreadsheet or a data frame writes where it has no number. Taken for
/// a comment or a title, it would hide that one is missing.
pub(super) fn is_placeholder(text: &[u8]) -> bool {
    const PLACEHOLDERS: &str = "#N/A #DIV/0! #VALUE! #REF! #NUM! #NAME? #NULL! #ERROR! #SPILL! NaN NA N/A null None inf Infinity";
    let is_it = |placeholder: &str| placeholder.as_bytes().eq_ignore_ascii_case(text);
    let starts_well = text
        .first()
        .is_some_and(|&c| c == b'#' || c.is_ascii_alphabetic());
    starts_well && PLACEHOLDERS.split(' ').any(is_it)
}

/// Whether `text` starts a comment: with a `#` that is not a placeholder's, as in `#N/A,5`.
pub(super) fn is_comment(text: &[u8]) -> bool {
    let mut cells = text.split(|c| b",;\t ".contains(c));
    text.starts_with(b"#") && !cells.next().is_some_and(is_placeholder)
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

/// Whether `text` starts like `Modulus=C3D5…` or `00:c3:d5:…`.
pub(super) fn is_openssl(text: &[u8]) -> bool {
    strip_modulus(text).is_some() || text.get(..3).is_some_and(is_open_dump)
}

/// Whether the `value` after a label such as `c1:` is surely a number, and no damaged hex.
pub(super) fn is_no_dump(value: &str) -> bool {
    let is_decimal = value.len() != 1 && are_digits(value.as_bytes(), Radix::Decimal);
    is_decimal || value.starts_with("0x")
}

/// The 65537 of OpenSSL's `65537 (0x10001)`, if the two agree.
pub(super) fn without_echo(text: &str) -> &str {
    let parts = text
        .strip_suffix(')')
        .and_then(|text| text.split_once(" (0x"));
    let agree = |&(decimal, hex): &(&str, &str)| {
        decimal
            .parse()
            .is_ok_and(|n| u128::from_str_radix(hex, 16) == Ok(n))
    };
    parts.filter(agree).map_or(text, |(decimal, _)| decimal)
}

/// The 5 of `np.int64(5)` or `mpz(5)`, as Python prints them in a list.
pub(super) fn without_type(text: &[u8]) -> Option<&[u8]> {
    let (name, rest) = text.split_at(memchr::memchr(b'(', text)?);
    let is_type = name == b"mpz" || name.starts_with(b"np.int") || name.starts_with(b"np.uint");
    rest[1..].strip_suffix(b")").filter(|_| is_type)
}

/// Whether `text` is `(5)` or `"(1,234.00)"`, a spreadsheet's negative number.
pub(super) fn is_accounting(text: &[u8]) -> bool {
    if !text.iter().take(8).any(|&c| c == b'(') {
        return false;
    }
    let inner = str::from_utf8(text).ok().map(unquote);
    let Some(inner) = inner.and_then(|text| text.strip_prefix('(')?.strip_suffix(')')) else {
        return false;
    };
    // After the comma of a tuple stands a space, or anything but three digits or the cents.
    let is_group =
        |group: &str| group.bytes().take_while(u8::is_ascii_digit).count() == 3 || group == "00";
    inner.contains(char::is_numeric)
        && inner
            .chars()
            .all(|c| c.is_numeric() || is_blank(c) || ".,'’_".contains(c))
        && inner.split(',').skip(1).all(is_group)
}

/// Whether `text` is `2024-01-05`, `12/3/2024` or `12:30:45`, which the grammar would take for
/// arithmetic or for hex.
pub(super) fn is_date(text: &[u8]) -> bool {
    let Some(mark) = text.iter().take(5).find(|c| !c.is_ascii_digit()) else {
        return false;
    };
    let length = |part: &[u8]| are_digits(part, Radix::Decimal).then_some(part.len());
    let lengths: Option<Vec<usize>> = text.split(|c| c == mark).take(4).map(length).collect();
    matches!(
        (mark, lengths.as_deref()),
        (
            b'-' | b'/',
            Some([4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 4] | [2, 2, 2])
        ) | (b':', Some([2, 2] | [2, 2, 2]))
    )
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
