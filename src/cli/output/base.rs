//! How an integer is written.

use base64ct::{Base64, Encoding};
use num_bigint::BigUint;

use crate::{Context, integer::radix};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::cli) enum Base {
    Decimal,
    /// `0xca1`.
    Hex,
    /// `0ca1`: whole bytes, and no prefix.
    HexBytes,
    Base64,
    /// The bytes themselves. They are rendered as [`Self::HexBytes`], and [`OneResult`] turns that
    /// into bytes once it is sure to be the only result.
    Bytes,
}

impl Base {
    pub(super) fn write(self, n: &BigUint, out: &mut Vec<u8>, cx: &Context) {
        match self {
            Self::Decimal => radix::write_decimal(n, out, cx),
            Self::Hex => {
                out.extend_from_slice(b"0x");
                radix::write_hex(n, out);
            }
            Self::HexBytes | Self::Bytes => {
                if n.bits().div_ceil(4).max(1) % 2 == 1 {
                    out.push(b'0');
                }
                radix::write_hex(n, out);
            }
            Self::Base64 => out.extend(Base64::encode_string(&n.to_bytes_be()).bytes()),
        }
    }
}

/// All that a command prints under `--to bytes`, which must be one number.
#[derive(Default)]
pub(super) struct OneResult(Option<Vec<u8>>);

impl OneResult {
    /// Takes whole lines. The error says why they cannot be written as bytes.
    pub(super) fn take(&mut self, lines: &[u8]) -> Result<(), &'static str> {
        let digits = lines.strip_suffix(b"\n").unwrap_or(lines);
        if self.0.is_some() || digits.contains(&b'\n') {
            return Err("there is more than one");
        }
        if digits.starts_with(b"-") && !digits.contains(&b' ') {
            return Err("it is negative");
        }
        let value = |digit: &u8| char::from(*digit).to_digit(16);
        let byte = |pair: &[u8]| {
            pair.iter()
                .try_fold(0, |n, digit| Some(n << 4 | value(digit)? as u8))
        };
        let bytes: Option<Vec<u8>> = digits.rchunks(2).rev().map(byte).collect();
        self.0 = Some(bytes.ok_or("this answer is not a single number")?);
        Ok(())
    }

    pub(super) fn bytes(self) -> Option<Vec<u8>> {
        self.0
    }
}
