//! Values of the cyclotomic polynomials.
//!
//! For a prime p, Φ_mp(x) is Φ_m(x^p) if p divides m, and otherwise Φ_m(x^p)/Φ_m(x).

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::PrimePower;
use crate::{Context, Error, Result, error::positive, factor, integer};

/// Φ_n(x), for n ≥ 1. The caller has checked its size.
pub(crate) fn cyclotomic(n: &BigInt, x: &BigInt, cx: &Context) -> Result<BigInt> {
    let n = positive(n, "the index")?;
    if n.is_one() {
        return Ok(x - 1);
    }
    match x.to_i8() {
        Some(0) => return Ok(BigInt::one()),
        Some(-1) if n.is_odd() => return Ok(BigInt::one()),
        // Φ_2m(−x) = Φ_m(x) for an odd m, and Φ_4m is even.
        Some(-1) if n.bit(1) => return at_one(&(n >> 1u8), cx),
        Some(-1 | 1) => return at_one(n, cx),
        _ => {}
    }
    let index = n.to_u64().unwrap_or(u64::MAX);
    // The degree is over an eighth of the index.
    Error::check_size(index / 8)?;
    let mut primes = factor::word::factor(index, cx.kernel()).to_vec();
    primes.dedup();
    let radical: u64 = primes.iter().product();
    squarefree(&primes, &power(x, index / radical, cx), cx)
}

/// Φ_n(1), which is p for a power of a prime p.
fn at_one(n: &BigUint, cx: &Context) -> Result<BigInt> {
    let has_two = |primes: &[PrimePower]| primes.len() > 1;
    Ok(match &factor::prime_powers_until(n, &has_two, cx)?[..] {
        [] => BigInt::ZERO,
        [(p, _)] => p.clone().into(),
        _ => BigInt::one(),
    })
}

/// Φ_m(x), where m is the product of these distinct primes, and |x| ≥ 2.
fn squarefree(primes: &[u64], x: &BigInt, cx: &Context) -> Result<BigInt> {
    let [others @ .., p] = primes else {
        return Ok(x - 1);
    };
    cx.check()?;
    let multiple = squarefree(others, &power(x, *p, cx), cx)?;
    Ok(integer::div_rem_euclid(&multiple, &squarefree(others, x, cx)?, cx).0)
}

fn power(x: &BigInt, exponent: u64, cx: &Context) -> BigInt {
    let magnitude = integer::pow(x.magnitude(), exponent, cx);
    if exponent % 2 == 1 {
        BigInt::from_biguint(x.sign(), magnitude)
    } else {
        magnitude.into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::context;

    #[test]
    fn those_of_the_divisors_of_n_multiply_to_x_to_the_n_less_one() {
        let cx = context();
        for n in (1..=64u32).chain([105, 210, 360]) {
            for x in [-10, -2, -1, 0, 1, 2, 3, i64::MAX].map(BigInt::from) {
                let divisors = (1..=n).filter(|d| n % d == 0);
                let values = divisors.map(|d| cyclotomic(&d.into(), &x, &cx).unwrap());
                assert_eq!(values.product::<BigInt>(), x.pow(n) - 1, "{n} {x}");
            }
        }
    }
}
