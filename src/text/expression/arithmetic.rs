//! The values of operators, and of the functions that are operators in all but spelling. Sizes have
//! been checked by now.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Binary, Unary};
use crate::{Context, Error, Result, error::positive, integer, modular, prime};

pub(super) fn unary(operator: Unary, n: BigInt, cx: &Context) -> Result<BigInt> {
    let count = || {
        let count = n.to_u64();
        count.ok_or_else(|| Error::invalid("n! and n# need n to be 0 or more"))
    };
    Ok(match operator {
        Unary::Factorial => integer::factorial(count()?, cx).into(),
        Unary::Primorial => prime::sieve::primorial(count()?, cx)?.into(),
        Unary::Negate => -n,
    })
}

pub(super) fn binary(operator: Binary, a: BigInt, b: BigInt, cx: &Context) -> Result<BigInt> {
    Ok(match operator {
        Binary::Add => a + b,
        Binary::Subtract => a - b,
        Binary::Multiply => integer::mul_signed(&a, &b, cx),
        Binary::Divide => match divide(&a, &b, cx)? {
            (quotient, remainder) if remainder.is_zero() => quotient,
            _ => {
                return Err(Error::invalid(
                    "the division is not exact; // rounds down, and divmod gives the remainder too",
                ));
            }
        },
        Binary::FloorDivide => match divide(&a, &b, cx)? {
            (quotient, remainder) if b.is_negative() && !remainder.is_zero() => quotient - 1,
            (quotient, _) => quotient,
        },
        Binary::Remainder => divide(&a, &b, cx)?.1,
        Binary::Power => power(a, &b, cx)?,
        Binary::ShiftLeft | Binary::ShiftRight if b.is_negative() => {
            return Err(Error::invalid("a shift must be by 0 or more bits"));
        }
        // Only zero gets this far with a shift that overflows a word.
        Binary::ShiftLeft => a << b.to_u64().unwrap_or(0),
        Binary::ShiftRight => {
            let count = b.to_u64().unwrap_or(u64::MAX).min(a.bits());
            a >> count
        }
    })
}

fn divide(a: &BigInt, b: &BigInt, cx: &Context) -> Result<(BigInt, BigInt)> {
    Error::check_divisor(b)?;
    let (quotient, remainder) = integer::div_rem_euclid(a, b, cx);
    Ok((quotient, remainder.into()))
}

/// `a^b % m`.
pub(super) fn power_remainder(a: &BigInt, b: &BigInt, m: &BigInt, cx: &Context) -> Result<BigInt> {
    Error::check_divisor(m)?;
    // A power that is barely longer than m does not repay setting up the modulus.
    let bits = b.to_u64().and_then(|b| b.checked_mul(a.bits()));
    if bits.is_some_and(|bits| bits <= 2 * m.bits()) {
        return Ok(divide(&power(a.clone(), b, cx)?, m, cx)?.1);
    }
    Ok(modular::modexp(a, b, &m.abs(), cx)?.into())
}

/// The k-th root of a, rounded down.
pub(super) fn floor_root(a: &BigInt, k: &BigInt, cx: &Context) -> Result<BigInt> {
    let count = positive(k, "the k of a root")?.to_u64().unwrap_or(u64::MAX);
    if !a.is_negative() {
        return Ok(integer::root(a.magnitude(), count, cx).into());
    }
    if k.is_even() {
        return Err(Error::invalid(
            "a negative number has no square or even root",
        ));
    }
    // Rounding −x down rounds x up.
    let below = integer::root(&(a.magnitude() - 1u8), count, cx);
    Ok(-BigInt::from(below + 1u8))
}

/// The k-th root of a, if that is whole.
pub(super) fn exact_root(a: &BigInt, k: &BigInt, cx: &Context) -> Result<BigInt> {
    let root = floor_root(a, k, cx)?;
    // A root of 2 or more in magnitude is exact only if k is below a's length.
    let can_be_exact = root.magnitude().bits() <= 1 || *k < BigInt::from(a.bits());
    if can_be_exact && power(root.clone(), k, cx)? == *a {
        return Ok(root);
    }
    let between = match root.to_i128().filter(|&root| root < i128::MAX) {
        Some(root) => format!(", but between {root} and {}", root + 1),
        None => String::new(),
    };
    Err(Error::invalid(format!(
        "the root is not whole{between}; isqrt(a) and iroot(a, k) round down"
    )))
}

fn power(base: BigInt, exponent: &BigInt, cx: &Context) -> Result<BigInt> {
    let is_unit = base.magnitude().is_one();
    if exponent.is_zero() || (is_unit && exponent.is_even()) {
        return Ok(BigInt::one());
    }
    if exponent.is_negative() && !is_unit {
        return Err(Error::invalid("a negative power is not a whole number"));
    }
    if is_unit || base.is_zero() {
        return Ok(base);
    }
    let count = exponent
        .to_u64()
        .expect("a larger exponent fails the size check");
    let sign = if count % 2 == 1 {
        base.sign()
    } else {
        Sign::Plus
    };
    let magnitude = integer::pow(base.magnitude(), count, cx);
    Ok(BigInt::from_biguint(sign, magnitude))
}
