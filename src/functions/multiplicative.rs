//! Carmichael's λ, the Möbius function and the sums of powers of divisors.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::PrimePower;
use crate::{Context, Error, Result, error::positive, factor, integer};

/// The greatest order modulo n ≥ 1: the lcm of φ(p^e), halved for 2^e from 8 up.
pub(crate) fn lambda(n: &BigInt, cx: &Context) -> Result<BigUint> {
    let mut lambda = BigUint::one();
    for (p, e) in factor::prime_powers(positive(n, "the number")?, cx)? {
        let e = e - u64::from(p.is_even() && e >= 3);
        let order = integer::mul(&integer::pow(&p, e - 1, cx), &(p - 1u8), cx);
        lambda = integer::lcm(&lambda, &order, cx);
    }
    Ok(lambda)
}

/// μ(n), for n ≥ 1. Factoring stops at the first square.
pub(crate) fn moebius(n: &BigInt, cx: &Context) -> Result<i32> {
    let has_square = |primes: &[PrimePower]| primes.iter().any(|&(_, e)| e > 1);
    let primes = factor::prime_powers_until(positive(n, "the number")?, &has_square, cx)?;
    Ok(if has_square(&primes) {
        0
    } else {
        sign(primes.len())
    })
}

/// The sum of d^k over the divisors d of n ≥ 1, for k ≥ 0. The caller has checked its size.
pub(crate) fn sigma(n: &BigInt, k: &BigInt, cx: &Context) -> Result<BigUint> {
    let n = positive(n, "the number")?;
    let k = k.to_biguint();
    let k = k.ok_or_else(|| Error::invalid("the power of the divisors must be 0 or more"))?;
    let k = k.to_u64().unwrap_or(u64::MAX);
    Error::check_size(k.saturating_mul(n.bits() - 1))?;
    let sum = |(p, e): PrimePower| match k {
        0 => (e + 1).into(),
        _ if e == 1 => integer::pow(&p, k, cx) + 1u8,
        _ => {
            let ratio = integer::pow(&p, k, cx);
            let multiple = integer::pow(&ratio, e + 1, cx) - 1u8;
            integer::div_rem(&multiple, &(ratio - 1u8), cx).0
        }
    };
    let sums = factor::prime_powers(n, cx)?.into_iter().map(sum);
    Ok(integer::product(sums.collect(), cx))
}

/// (−1)^count.
fn sign(count: usize) -> i32 {
    if count % 2 == 1 { -1 } else { 1 }
}

/// The same functions and φ for a positive word, without allocation. Each takes the word's prime
/// factors, ascending and repeated.
pub(crate) mod of_word {
    use crate::integer::word::gcd;

    fn powers(primes: &[u64]) -> impl Iterator<Item = &[u64]> {
        primes.chunk_by(|a, b| a == b)
    }

    fn phi_of_power(power: &[u64]) -> u64 {
        (power[0] - 1) * power[1..].iter().product::<u64>()
    }

    pub(crate) fn phi(primes: &[u64]) -> u64 {
        powers(primes).map(phi_of_power).product()
    }

    pub(crate) fn lambda(primes: &[u64]) -> u64 {
        let primes = &primes[usize::from(primes.starts_with(&[2; 3]))..];
        let orders = powers(primes).map(phi_of_power);
        orders.fold(1, |lcm, order| lcm * (order / gcd(lcm, order)))
    }

    pub(crate) fn moebius(primes: &[u64]) -> i32 {
        i32::from(primes.is_sorted_by(|a, b| a < b)) * super::sign(primes.len())
    }

    /// None if it overflows.
    pub(crate) fn sigma(primes: &[u64], k: u32) -> Option<i128> {
        let mut product: u128 = 1;
        for power in powers(primes) {
            let p = u128::from(power[0]);
            let ratio = if k == 1 { p } else { p.checked_pow(k)? };
            let mut sum = ratio.checked_add(1)?;
            for _ in 1..power.len() {
                sum = sum.checked_mul(ratio)?.checked_add(1)?;
            }
            product = product.checked_mul(sum)?;
        }
        product.try_into().ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{functions::phi, testing::context};

    #[test]
    fn agree_with_their_definitions() {
        let cx = context();
        for n in 1..=130u32 {
            let (big, divisors) = (BigInt::from(n), (1..=n).filter(|d| n % d == 0));
            for k in 0..4 {
                let sum: u32 = divisors.clone().map(|d| d.pow(k)).sum();
                assert_eq!(sigma(&big, &k.into(), &cx).unwrap(), sum.into());
            }
            let signs = divisors.map(|d| moebius(&d.into(), &cx).unwrap());
            assert_eq!(signs.sum::<i32>(), i32::from(n == 1));
            let order = |a: u32| {
                let mut powers = std::iter::successors(Some(a % n), |x| Some(x * a % n));
                1 + powers.position(|x| x == 1 % n).unwrap()
            };
            let greatest = (1..=n).filter(|a| a.gcd(&n) == 1).map(order).max();
            assert_eq!(lambda(&big, &cx).unwrap(), greatest.unwrap().into());
        }
    }

    #[test]
    fn words_agree_with_long_numbers() {
        let cx = context();
        for n in (1..2000).chain(u64::MAX - 60..=u64::MAX).chain([1 << 63]) {
            let (big, primes) = (BigInt::from(n), factor::word::factor(n, cx.kernel()));
            assert_eq!(phi(&big, &cx).unwrap(), of_word::phi(&primes).into());
            assert_eq!(lambda(&big, &cx).unwrap(), of_word::lambda(&primes).into());
            assert_eq!(moebius(&big, &cx).unwrap(), of_word::moebius(&primes));
            for k in [0, 1, 2, 12] {
                let long = sigma(&big, &k.into(), &cx).unwrap();
                assert_eq!(long.to_i128(), of_word::sigma(&primes, k));
            }
        }
    }
}
