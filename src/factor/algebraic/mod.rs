//! Algebraic factors: those that a number has because of its form.
//!
//! aᵏ − bᵏ is the product of the cyclotomic values Φ_d(a, b) over the divisors d of k, and some of
//! those split in two again: see [`binomial`]. [Fibonacci](fibonacci) and Lucas numbers do the same.
//!
//! The form is found from the value, even after factors have been taken out. If n divides bᵏ ± 1,
//! then b^(k+i) ≡ ±bⁱ (mod n), which for small i is far smaller than a residue would be by chance.
//! So a search for k can take giant steps of bʲ, nearly as large as n, and needs no table of baby
//! steps: a few products rule on every bᵏ of up to several times n's length.
//!
//! Everything is computed modulo n and used through a gcd.

mod binomial;
mod fibonacci;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

pub(super) use binomial::Binomial;
use num_bigint::BigUint;
use num_traits::One;

use super::{divisors::proper_gcd, word};
use crate::{Context, Result, Stop, modular::Residues};

/// A residue this many bits shorter than n is no accident, but for one in a billion.
const SMALL_BY_BITS: u64 = 32;

/// Proper divisors of `part`, a composite divisor of `whole` that has no small prime, if `whole`
/// is next to any power, or `part` divides a Fibonacci number or bᵏ ± 1 for one of `bases`.
pub(super) fn search(
    part: &BigUint,
    whole: &BigUint,
    bases: RangeInclusive<u64>,
    cx: &Context,
) -> Result<Vec<BigUint>> {
    let residues = &Residues::new(part, cx);
    let mut divisors = fibonacci::divisors(residues, cx)?;
    for neighbour in [whole - 1u8, whole + 1u8] {
        if let Some(binomial) = Binomial::of_terms(&neighbour, &BigUint::one(), cx)? {
            divisors.extend(binomial.divisors(part, cx)?);
        }
    }
    for base in bases.filter(|&base| !is_power(base)) {
        if let Some(binomial) = Binomial::with_base(base, residues, cx)? {
            divisors.extend(binomial.divisors(part, cx)?);
            break;
        }
    }
    divisors.retain(|divisor| proper_gcd(part, divisor, cx).is_some());
    match divisors.is_empty() {
        true => Err(Stop::Exhausted.into()),
        false => Ok(divisors),
    }
}

fn is_power(n: u64) -> bool {
    let is_power_of = |root: u64| root.pow(n.ilog(root)) == n;
    (2..=n.isqrt()).any(is_power_of)
}

/// |x| modulo n, if that is small.
fn small_magnitude(x: &BigUint, n: &BigUint) -> Option<BigUint> {
    let is_small = |x: &BigUint| x.bits() + SMALL_BY_BITS <= n.bits();
    match is_small(x) {
        true => Some(x.clone()),
        false => Some(n - x).filter(is_small),
    }
}

/// The divisors of k > 0, ascending.
fn divisors_of(k: u64, cx: &Context) -> Vec<u64> {
    let mut divisors = vec![1];
    for &p in &word::factor(k, cx.kernel()) {
        let multiples: Vec<u64> = divisors.iter().map(|d| d * p).collect();
        divisors.extend(multiples);
        divisors.sort_unstable();
        divisors.dedup();
    }
    divisors
}
