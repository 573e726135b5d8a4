//! Binomial coefficients.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use crate::{
    Context, Error, Result, integer, prime,
    tuning::functions::{BINOMIAL_SIEVE_MIN_K, BINOMIAL_SIEVE_RATIO},
};

/// n·(n − 1)···(n − k + 1)/k!, or 0 if k is negative. The caller has checked its size.
pub(crate) fn binomial(n: &BigInt, k: &BigInt, cx: &Context) -> Result<BigInt> {
    let Some((top, count)) = reduce_binomial(n, k) else {
        return Ok(BigInt::ZERO);
    };
    // The value is at least 2^count.
    let count = count.to_u64().unwrap_or(u64::MAX);
    Error::check_size(count)?;
    let magnitude = BigInt::from(match top.to_u64() {
        Some(top) if count >= BINOMIAL_SIEVE_MIN_K && top / count < BINOMIAL_SIEVE_RATIO => {
            from_primes(top, count, cx)
        }
        _ => as_quotient(&top, count, cx),
    });
    Ok(if n.is_negative() && k.is_odd() {
        -magnitude
    } else {
        magnitude
    })
}

/// An n and a k ≤ n/2 whose coefficient has the same magnitude; none if that is 0.
pub(crate) fn reduce_binomial(n: &BigInt, k: &BigInt) -> Option<(BigUint, BigUint)> {
    let top = if n.is_negative() {
        k - n - 1
    } else {
        n.clone()
    };
    let rest = (&top - k).to_biguint()?;
    Some((top.to_biguint()?, k.to_biguint()?.min(rest)))
}

/// By Kummer's theorem, p divides it once for each borrow when k is taken from n in base p.
fn from_primes(n: u64, k: u64, cx: &Context) -> BigUint {
    let power = |p: u64| {
        let (mut n, mut k, mut borrow, mut power) = (n, k, 0, 1);
        while n >= p {
            borrow = u64::from(n % p < k % p + borrow);
            power *= if borrow == 1 { p } else { 1 };
            (n, k) = (n / p, k / p);
        }
        power
    };
    integer::product_of_words(prime::sieve::primes(0..=n).map(power), cx)
}

fn as_quotient(n: &BigUint, k: u64, cx: &Context) -> BigUint {
    let falling = match n.to_u64() {
        Some(n) => integer::product_of_words((0..k).map(|i| n - i), cx),
        None => integer::product((0..k).map(|i| n - i).collect(), cx),
    };
    integer::div_rem(&falling, &integer::factorial(k, cx), cx).0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::context;

    #[test]
    fn follows_pascals_rule_for_either_sign() {
        let cx = context();
        let choose = |n: &BigInt, k: i32| binomial(n, &k.into(), &cx).unwrap();
        for n in (-12..40).map(BigInt::from).chain([u64::MAX.into()]) {
            assert_eq!(choose(&n, 0), 1.into());
            for k in -3..45 {
                assert_eq!(choose(&n, k) + choose(&n, k + 1), choose(&(&n + 1), k + 1));
            }
        }
    }

    #[test]
    fn both_methods_agree() {
        let cx = context();
        for n in (0..70).chain([729, 1024, 10_007]) {
            for k in (0..=n / 2).step_by(1 + n as usize / 50) {
                assert_eq!(from_primes(n, k, &cx), as_quotient(&n.into(), k, &cx));
            }
        }
    }
}
