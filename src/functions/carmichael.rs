//! Carmichael numbers, by Korselt's criterion: n is composite and square-free, and p − 1 divides
//! n − 1 for each prime p of n.
//!
//! No general factoring is needed. If n is a Carmichael number, a^(n−1) ≡ 1 for every unit a, so
//! the Miller-Rabin sequence of at least half of all bases meets a square root of 1 other than ±1,
//! which splits n. If it is not, at least half of all units have a^(n−1) ≢ 1, which proves that.
//! Chance decides only how long it takes.

use num_bigint::{BigInt, BigRng010, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use rand::rngs::ChaCha20Rng;

use super::odd_part;
use crate::{Context, Result, context::Purpose, factor, integer, modular::Residues, prime};

/// Whether n is a Carmichael number.
pub(crate) fn is_carmichael(n: &BigInt, cx: &Context) -> Result<bool> {
    if !n.is_positive() || n.is_even() || n.is_one() {
        return Ok(false);
    }
    let n = n.magnitude();
    let last = n - 1u8;
    if !Residues::new(n, cx).pow(&2u8.into(), &last)?.is_one() {
        return Ok(false);
    }
    let mut rng = cx.rng(Purpose::Search)?;
    let mut parts = factor::hinted_pieces(n, cx)?;
    if !are_coprime(&parts, cx) {
        return Ok(false);
    }
    while let Some(part) = parts.pop() {
        if prime::is_prime(&part, cx)? {
            if part == *n || !integer::rem(&last, &(part - 1u8), cx).is_zero() {
                return Ok(false);
            }
            continue;
        }
        let Some(factor) = split(&part, &last, &mut rng, cx)? else {
            return Ok(false);
        };
        let (cofactor, _) = integer::div_rem(&part, &factor, cx);
        if !integer::gcd(&factor, &cofactor, cx).is_one() {
            return Ok(false);
        }
        parts.extend([factor, cofactor]);
    }
    Ok(true)
}

fn are_coprime(parts: &[BigUint], cx: &Context) -> bool {
    let mut pairs = (0..parts.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    pairs.all(|(i, j)| integer::gcd(&parts[i], &parts[j], cx).is_one())
}

/// A proper factor of the odd composite m, or `None` once some unit has a^exponent ≢ 1.
fn split(
    m: &BigUint,
    exponent: &BigUint,
    rng: &mut ChaCha20Rng,
    cx: &Context,
) -> Result<Option<BigUint>> {
    let residues = Residues::new(m, cx);
    let minus_one = m - 1u8;
    loop {
        cx.check()?;
        let a = rng.random_biguint_below(&minus_one) + 1u8;
        let common = integer::gcd(&a, m, cx);
        if !common.is_one() {
            return Ok(Some(common));
        }
        let mut x = residues.pow(&a, &odd_part(exponent))?;
        for _ in 0..exponent.trailing_zeros().unwrap_or(0) {
            cx.check()?;
            let square = residues.square(&x);
            if square.is_one() && !x.is_one() && x != minus_one {
                return Ok(Some(integer::gcd(&(x - 1u8), m, cx)));
            }
            x = square;
        }
        if !x.is_one() {
            return Ok(None);
        }
    }
}
