//! Digits to integers and back.

mod decimal;
mod hex;
mod leaf;
mod powers;
#[cfg(test)]
mod tests;
pub(crate) mod word;

use num_bigint::BigUint;

pub(crate) use self::{
    decimal::{count_digits, write_decimal, write_short_decimal},
    hex::write_hex,
};
use crate::Context;

/// A base in which numbers may be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Radix {
    Binary = 2,
    Octal = 8,
    Decimal = 10,
    Hex = 16,
}

/// The value of `digits`, which holds only ASCII digits of this radix, in either case.
pub(crate) fn parse(digits: &[u8], radix: Radix, cx: &Context) -> BigUint {
    let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
    let digits = &digits[zeros..];
    match radix {
        Radix::Decimal => decimal::parse(digits, cx),
        Radix::Hex => hex::parse(digits),
        // These are rare, and num-bigint reads them in linear time.
        Radix::Binary | Radix::Octal => {
            BigUint::parse_bytes(digits, radix as u32).unwrap_or_default()
        }
    }
}
