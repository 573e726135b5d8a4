//! One unsigned number as written: prefixed, in digit groups, or as an exact decimal.

use std::{borrow::Cow, f64::consts::LOG2_10};

use num_bigint::{BigUint, Sign};

use super::{Reading, excerpt};
use crate::{
    Context, Error, Result,
    integer::{
        self,
        radix::{self, Radix},
    },
};

/// What a comma between digits does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Commas {
    GroupDigits,
    /// As among the arguments of a function.
    Separate,
}

/// The number `digits * 10^scale`.
#[derive(Debug)]
pub(super) struct Literal<'a> {
    /// Valid in the radix, with no leading zero: none at all for zero.
    digits: Cow<'a, [u8]>,
    radix: Radix,
    scale: u64,
    pub(super) reading: Reading,
}

impl<'a> Literal<'a> {
    pub(super) fn new(digits: impl Into<Cow<'a, [u8]>>, radix: Radix) -> Self {
        let mut digits: Cow<'a, [u8]> = digits.into();
        let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
        match &mut digits {
            Cow::Borrowed(digits) => *digits = &digits[zeros..],
            Cow::Owned(digits) => drop(digits.drain(..zeros)),
        }
        Self {
            digits,
            radix,
            scale: 0,
            reading: Reading::Certain,
        }
    }

    /// `text`, if it is nothing but digits after an optional minus sign and prefix.
    pub(super) fn plain(text: &'a [u8]) -> Option<(Sign, Self)> {
        let (sign, (radix, digits)) = match text.strip_prefix(b"-") {
            Some(unsigned) => (Sign::Minus, split_prefix(unsigned)),
            None => (Sign::Plus, split_prefix(text)),
        };
        are_digits(digits, radix).then(|| (sign, Self::new(digits, radix)))
    }

    /// The literal that starts `text` with a digit, and what follows it.
    pub(super) fn take(text: &'a str, commas: Commas) -> Result<(Self, &'a str)> {
        let (radix, body) = split_prefix(text.as_bytes());
        if matches!(radix, Radix::Decimal) {
            return take_decimal(text, commas);
        }
        let (run, rest) = split_alphanumeric(text);
        let body = &body[..run.strip_suffix('L').unwrap_or(run).len() - 2];
        let digits: Vec<u8> = body.iter().copied().filter(|&c| c != b'_').collect();
        if !are_digits(&digits, radix) || body.ends_with(b"_") {
            let allowed = match radix {
                Radix::Binary => "0 and 1",
                Radix::Octal => "0 to 7",
                _ => "0 to 9 and a to f",
            };
            let cause = format!("{} must be followed by the digits {allowed}", &text[..2]);
            return Err(Error::invalid(cause));
        }
        Ok((Self::new(digits, radix), rest))
    }

    /// A lower bound on the logarithm of the value, within four bits of it.
    pub(super) fn log2(&self) -> f64 {
        let bits_per_digit = match self.radix {
            Radix::Decimal => LOG2_10,
            radix => base(radix).ilog2().into(),
        };
        match self.digits.len() {
            0 => f64::NEG_INFINITY,
            length => (length - 1) as f64 * bits_per_digit + self.scale as f64 * LOG2_10,
        }
    }

    pub(super) fn value(&self, cx: &Context) -> Result<BigUint> {
        if self.digits.is_empty() {
            return Ok(BigUint::ZERO);
        }
        Error::check_size(self.log2() as u64)?;
        let mut value = radix::parse(&self.digits, self.radix, cx);
        if self.scale > 0 {
            let power_of_five = integer::pow(&BigUint::from(5u8), self.scale, cx);
            value = integer::mul(&value, &power_of_five, cx) << self.scale;
        }
        Error::check_size(value.bits())?;
        Ok(value)
    }
}

pub(super) fn split_prefix(text: &[u8]) -> (Radix, &[u8]) {
    match text {
        [b'0', b'x' | b'X', digits @ ..] => (Radix::Hex, digits),
        [b'0', b'o' | b'O', digits @ ..] => (Radix::Octal, digits),
        [b'0', b'b' | b'B', digits @ ..] => (Radix::Binary, digits),
        _ => (Radix::Decimal, text),
    }
}

fn base(radix: Radix) -> u8 {
    match radix {
        Radix::Binary => 2,
        Radix::Octal => 8,
        Radix::Decimal => 10,
        Radix::Hex => 16,
    }
}

/// Whether `text` is one or more digits of this radix.
pub(super) fn are_digits(text: &[u8], radix: Radix) -> bool {
    let numerals = base(radix).min(10);
    let letters = base(radix) - numerals;
    // No early exit, so that the loop is vectorized.
    text.iter().fold(!text.is_empty(), |all, &c| {
        all & ((c.wrapping_sub(b'0') < numerals) | ((c | 0x20).wrapping_sub(b'a') < letters))
    })
}

pub(super) fn split_alphanumeric(text: &str) -> (&str, &str) {
    let end = text.find(|c: char| !c.is_alphanumeric() && c != '_');
    text.split_at(end.unwrap_or(text.len()))
}

/// The error for the letters and digits that start `text` and are no number.
pub(super) fn not_a_number(text: &str) -> Error {
    let (run, rest) = split_alphanumeric(text);
    let is_multiple = starts_with_digit(run) && skip_digits(run) == "n";
    let (run, has_digit) = (run.as_bytes(), run.contains(|c: char| c.is_ascii_digit()));
    // The `e` of `e+1` is more likely a name than hex.
    let is_name = !has_digit && (run.len() == 1 || !rest.is_empty());
    Error::invalid(if is_multiple {
        "not a number; a product needs its *, as in 2*n".into()
    } else if is_name || !are_digits(run, Radix::Hex) {
        "not a number".into()
    } else if run.len() <= 16 {
        format!("not a decimal number; for hex write 0x{}", excerpt(run))
    } else {
        "not a decimal number; for hex write 0x before it".into()
    })
}

fn is_separator(c: char) -> bool {
    const THIN_SPACES: [char; 5] = ['\u{a0}', '\u{2007}', '\u{2009}', '\u{200a}', '\u{202f}'];
    matches!(c, '_' | ',' | '.' | '\'' | '’' | ' ') || THIN_SPACES.contains(&c)
}

fn skip_digits(text: &str) -> &str {
    &text[text.bytes().take_while(u8::is_ascii_digit).count()..]
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

fn take_decimal(text: &str, commas: Commas) -> Result<(Literal<'_>, &str)> {
    let mut rest = skip_digits(text);
    if matches!(
        rest.as_bytes(),
        [] | [b'+' | b'-' | b'*' | b'/' | b'^' | b')', ..]
    ) {
        let digits = &text.as_bytes()[..text.len() - rest.len()];
        return Ok((Literal::new(digits, Radix::Decimal), rest));
    }
    while let Some(group) = rest.strip_prefix(is_separator)
        && starts_with_digit(group)
        && !(commas == Commas::Separate && rest.starts_with(','))
    {
        rest = skip_digits(group);
    }
    let mantissa = &text[..text.len() - rest.len()];
    // Python 2 marks a long integer with an L.
    let (exponent, rest) = match rest.strip_prefix('L') {
        Some(rest) => (None, rest),
        None => take_exponent(rest),
    };
    if rest.starts_with(char::is_alphanumeric) {
        return Err(not_a_number(text));
    }

    let (whole, fraction) = split_fraction(mantissa);
    let reading = check_groups(whole)?;
    let could_be_one_group = whole.len() <= 3 && !whole.starts_with('0') && fraction.len() == 3;
    if exponent.is_none() && could_be_one_group {
        let cause = "the point could mark decimals or thousands; write the number without it";
        return Err(Error::invalid(cause));
    }
    if exponent.is_some() && fraction.is_empty() && whole.contains(',') {
        let cause = "the comma could mark decimals or thousands; write a point or leave it out";
        return Err(Error::invalid(cause));
    }
    if fraction.contains(|c: char| !c.is_ascii_digit() && c != '_') {
        return Err(mixed_separators());
    }

    let mut digits: Vec<u8> = mantissa.bytes().filter(u8::is_ascii_digit).collect();
    let decimals = fraction.bytes().filter(u8::is_ascii_digit).count() as i64;
    let scale = exponent.unwrap_or(0).saturating_sub(decimals);
    let dropped = usize::try_from(scale.min(0).unsigned_abs()).unwrap_or(usize::MAX);
    let kept = digits.len().saturating_sub(dropped);
    if digits.drain(kept..).any(|digit| digit != b'0') {
        return Err(Error::invalid("not a whole number"));
    }
    let literal = Literal {
        scale: scale.max(0).unsigned_abs(),
        reading,
        ..Literal::new(digits, Radix::Decimal)
    };
    Ok((literal, rest))
}

/// An exponent too long for a word saturates: it is refused either way.
fn take_exponent(text: &str) -> (Option<i64>, &str) {
    let Some(signed) = text.strip_prefix(['e', 'E']) else {
        return (None, text);
    };
    let (sign, digits) = match signed.strip_prefix(['-', '−']) {
        Some(digits) => (-1, digits),
        None => (1, signed.strip_prefix('+').unwrap_or(signed)),
    };
    if !starts_with_digit(digits) {
        return (None, text);
    }
    let rest = skip_digits(digits);
    let size: i64 = digits[..digits.len() - rest.len()]
        .parse()
        .unwrap_or(i64::MAX);
    (Some(sign * size), rest)
}

/// The digits before and after the decimal mark. A lone point is one; a comma is one only after
/// groups of another kind, as in `1.000,00`.
fn split_fraction(mantissa: &str) -> (&str, &str) {
    if let Some((whole, fraction)) = mantissa.split_once(',')
        && whole.contains(is_separator)
        && !fraction.contains(is_separator)
        && fraction.len() != 3
    {
        return (whole, fraction);
    }
    match mantissa.split_once('.') {
        Some((whole, fraction)) if !fraction.contains('.') => (whole, fraction),
        _ => (mantissa, ""),
    }
}

/// Underscores may stand anywhere between digits; any other separator marks thousands.
fn check_groups(whole: &str) -> Result<Reading> {
    let Some(separator) = whole.chars().find(|&c| is_separator(c)) else {
        return Ok(Reading::Certain);
    };
    if whole.contains(|c: char| is_separator(c) && c != separator) {
        return Err(mixed_separators());
    }
    if separator == '_' {
        return Ok(Reading::Certain);
    }
    let mut groups = whole.split(separator);
    let starts_well = groups
        .next()
        .is_some_and(|first| first.len() <= 3 && !first.starts_with('0'));
    if !starts_well || groups.clone().any(|group| group.len() != 3) {
        return Err(Error::invalid(match separator {
            ',' => "the commas do not mark thousands; for a list, put a space after each",
            ' ' => "the spaces do not mark thousands; give each number as its own operand",
            _ => "digit groups must be thousands, as in 1'000'003",
        }));
    }
    let could_be_list = matches!(separator, ',' | ' ') && !groups.any(|g| g.starts_with('0'));
    Ok(if could_be_list {
        Reading::CouldBeList
    } else {
        Reading::Certain
    })
}

fn mixed_separators() -> Error {
    Error::invalid("the digits are grouped with different marks; use one kind")
}
