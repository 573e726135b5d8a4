//! Wiener's attack on a small private exponent (1990).
//!
//! Whether d inverts e modulo φ or modulo λ, there are coprime k and D = dg, with g small, such
//! that eD = g + kφ. So k/D is very near e/φ, and for d below about n^(1/4) it is a convergent of
//! the continued fraction of e/(n + 1 − 2√n). A guess at φ is right if it splits n.

use std::mem;

use num_bigint::BigUint;
use num_traits::{CheckedSub, One, ToPrimitive, Zero};

use super::proper_gcd;
use crate::{Context, Result, integer};

/// If k ≤ g, then ⌊eD/k⌋ is above φ by g/k. That is allowed for up to this g.
const MOST_G: u64 = 256;

/// A proper divisor of n, if the private exponent is small.
pub(super) fn split(n: &BigUint, e: &BigUint, cx: &Context) -> Result<Option<BigUint>> {
    // ed > λ, so the usual exponents never have a small inverse.
    if e.bits() < n.bits() / 2 || n.bits() < 16 {
        return Ok(None);
    }
    let (mut top, mut bottom) = (e.clone(), n + 1u8 - (integer::sqrt(n, cx) << 1u8));
    let (mut k, mut earlier_k) = (BigUint::one(), BigUint::zero());
    let (mut d, mut earlier_d) = (BigUint::zero(), BigUint::one());
    while !bottom.is_zero() && d.bits() <= n.bits() / 2 {
        cx.check()?;
        let (term, remainder) = integer::div_rem(&top, &bottom, cx);
        top = mem::replace(&mut bottom, remainder);
        (earlier_k, k) = (k.clone(), &term * k + earlier_k);
        (earlier_d, d) = (d.clone(), &term * d + earlier_d);
        if k.is_zero() {
            continue;
        }
        let guess = integer::div_rem(&integer::mul(e, &d, cx), &k, cx).0;
        let most_excess = k.to_u64().map_or(0, |k| MOST_G / k);
        let try_excess = |excess: u64| by_sum(n, &(n + 1u8 + excess).checked_sub(&guess)?, cx);
        if let Some(p) = (0..=most_excess).find_map(try_excess) {
            return Ok(Some(p));
        }
    }
    Ok(None)
}

/// A factor of n = pq, if `sum` is p + q.
fn by_sum(n: &BigUint, sum: &BigUint, cx: &Context) -> Option<BigUint> {
    let square = integer::mul(sum, sum, cx).checked_sub(&(n << 2u8))?;
    proper_gcd(n, &((sum + integer::exact_sqrt(&square, cx)?) >> 1u8), cx)
}
