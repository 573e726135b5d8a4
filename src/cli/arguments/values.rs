//! Values of options. Numbers follow the same grammar as operands.

use std::{num::NonZeroUsize, ops::RangeInclusive, time::Duration};

use anyhow::{Context as _, Result, anyhow, bail, ensure};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use crate::{
    Context,
    cli::{
        input::{self, Input, Operand},
        output::print_message,
    },
    context::Seed,
    error::positive,
    factor::Shard,
};

const MAX_THREADS: u64 = 1024;

pub(in crate::cli) fn integer(text: &str) -> Result<BigInt> {
    let operands = input::operands(vec![text.into()]);
    let [Operand::Number(item)] = operands.as_slice() else {
        bail!("one number is needed");
    };
    let parsed = Input::default().value(item, &Context::default())?;
    if let Some(doubt) = parsed.reading.doubt() {
        let origin = input::origin(std::slice::from_ref(item));
        print_message(&format!("{origin}{doubt}"));
    }
    Ok(parsed.value)
}

fn within(text: &str, range: RangeInclusive<u64>) -> Result<u64> {
    let value = integer(text)?
        .to_u64()
        .filter(|value| range.contains(value));
    value.ok_or_else(|| anyhow!("must be from {} to {}", range.start(), range.end()))
}

pub(in crate::cli) fn count(text: &str) -> Result<u64> {
    within(text, 0..=u64::MAX)
}

pub(in crate::cli) fn rounds(text: &str) -> Result<u32> {
    Ok(within(text, 0..=u32::MAX.into())?.try_into()?)
}

pub(in crate::cli) fn threads(text: &str) -> Result<NonZeroUsize> {
    Ok(usize::try_from(within(text, 1..=MAX_THREADS)?)?.try_into()?)
}

pub(in crate::cli) fn audit_bound(text: &str) -> Result<u64> {
    within(text, 16..=1 << 26)
}

pub(in crate::cli) fn natural(text: &str) -> Result<BigUint> {
    integer(text)?.to_biguint().context("must not be negative")
}

pub(in crate::cli) fn modulus(text: &str) -> Result<BigUint> {
    Ok(positive(&integer(text)?, "the modulus")?.clone())
}

/// The number's 32 bytes, lowest first.
pub(in crate::cli) fn seed(text: &str) -> Result<Seed> {
    let value = integer(text)?;
    ensure!(
        !value.is_negative() && value.bits() <= 256,
        "must be from 0 to 2^256-1"
    );
    let (mut seed, bytes): (Seed, _) = ([0; 32], value.magnitude().to_bytes_le());
    seed[..bytes.len()].copy_from_slice(&bytes);
    Ok(seed)
}

pub(in crate::cli) fn shard(text: &str) -> Result<Shard> {
    let (index, count) = text.split_once('/').context("must be I/N, such as 2/8")?;
    let part = |text: &str| Ok::<u32, anyhow::Error>(integer(text)?.to_u32().unwrap_or(0));
    Ok(Shard::new(part(index)?, part(count)?)?)
}

/// A number, which alone among numbers may have a fraction, and a unit.
pub(in crate::cli) fn duration(text: &str) -> Result<Duration> {
    const UNITS: [(&str, f64); 5] = [
        ("ms", 1e-3),
        ("s", 1.0),
        ("m", 60.0),
        ("h", 3600.0),
        ("d", 86400.0),
    ];
    const FORM: &str = "must be a time above zero, such as 30, 500ms, 5m or 2h";
    let (number, unit) = UNITS
        .iter()
        .filter(|(name, _)| *name != "d" || !text.contains(['x', 'X']))
        .find_map(|&(name, seconds)| Some((text.strip_suffix(name)?, seconds)))
        .unwrap_or((text, 1.0));
    let is_decimal = number.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    let amount: f64 = match number.parse() {
        Ok(amount) if is_decimal => amount,
        _ => integer(number)
            .ok()
            .and_then(|n| n.to_f64())
            .context(FORM)?,
    };
    ensure!(amount > 0.0, FORM);
    Ok(Duration::try_from_secs_f64(amount * unit).unwrap_or(Duration::MAX))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn durations_take_units_fractions_and_expressions() {
        let cases = [
            ("30", 30_000),
            ("500ms", 500),
            ("1.5m", 90_000),
            ("2h", 7_200_000),
            ("2^3s", 8000),
            ("0x1d", 29_000),
        ];
        for (text, millis) in cases {
            assert_eq!(duration(text).unwrap(), Duration::from_millis(millis));
        }
        for text in ["", "0", " -1", "inf", "nan", "5x", "ms"] {
            assert!(duration(text).is_err(), "{text}");
        }
    }
}
