//! The algebraic factors of Fibonacci numbers F(k) and Lucas numbers L(k).
//!
//! F(d) divides F(k) whenever d divides k, and F(2k) = F(k)·L(k), so the Fibonacci numbers cover
//! both kinds. For odd k there is also L(5k) = L(k)·(5F² − 5F + 1)·(5F² + 5F + 1), with F = F(k).
//!
//! If n divides F(k) or L(k), then F(2k ± i) ≡ ±F(i) (mod n), which is small for small i. The search
//! for k takes giant steps by F(m + j) = L(j)·F(m) − F(m − j), which holds for even j.

use std::mem;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::{SMALL_BY_BITS, divisors_of, small_magnitude};
use crate::{Context, Result, integer, modular::Residues, tuning::factor::ALGEBRAIC_REACH};

/// log2 of the golden ratio: the bits that each index adds.
const BITS_PER_INDEX: f64 = 0.694_241_913_630_617;

/// What the modulus has in common with each algebraic factor of a Fibonacci number that it
/// divides. There are none if it divides no such number of moderate length.
pub(super) fn divisors(ring: &Residues, cx: &Context) -> Result<Vec<BigUint>> {
    let Some(k) = index_of_multiple(ring, cx)? else {
        return Ok(Vec::new());
    };
    let (mut divisors, mut rest) = (Vec::new(), ring.modulus().clone());
    for d in divisors_of(k, cx) {
        cx.check()?;
        let factor = integer::gcd(&rest, &fibonacci(d, ring).0, cx);
        rest = integer::div_rem(&rest, &factor, cx).0;
        if d % 20 == 10 {
            let (f, _) = fibonacci(d / 10, ring);
            let half = ring.mul(&f, &(&f + 1u8)) * 5u8 + 1u8;
            divisors.push(integer::gcd(&factor, &half, cx));
        }
        divisors.push(factor);
    }
    Ok(divisors)
}

/// A k > 0 for which the modulus divides F(k).
fn index_of_multiple(ring: &Residues, cx: &Context) -> Result<Option<u64>> {
    let n = ring.modulus();
    let index_at = |bits: u64| (bits as f64 / BITS_PER_INDEX) as u64;
    // Every even index is within j/2 of a giant step, and F(j/2) is small.
    let j = 2 * index_at(n.bits() - SMALL_BY_BITS - 1);
    let (mut current, next) = fibonacci(j, ring);
    let lucas = ring.sub(&ring.add(&next, &next), &current);
    let mut previous = BigUint::ZERO;
    for m in (1..=ALGEBRAIC_REACH).map(|step| step * j) {
        cx.check()?;
        if let Some(small) = small_magnitude(&current, n) {
            // The length of F(i) gives i to within a few.
            let near = index_at(small.bits());
            let candidates = (near.saturating_sub(1)..=near + 3).flat_map(|i| [m - i, m + i]);
            let mut multiples = candidates.filter(|&k| fibonacci(k, ring).0.is_zero());
            if let Some(k) = multiples.next() {
                return Ok(Some(k));
            }
        }
        let next = ring.sub(&ring.mul(&lucas, &current), &previous);
        previous = mem::replace(&mut current, next);
    }
    Ok(None)
}

/// F(k) and F(k + 1), by F(2k) = F(k)·(2F(k + 1) − F(k)) and F(2k + 1) = F(k)² + F(k + 1)².
fn fibonacci(k: u64, ring: &Residues) -> (BigUint, BigUint) {
    let (mut f, mut next) = (BigUint::ZERO, BigUint::one());
    for bit in (0..u64::BITS - k.leading_zeros()).rev() {
        let even = ring.mul(&f, &ring.sub(&ring.add(&next, &next), &f));
        let odd = ring.add(&ring.square(&f), &ring.square(&next));
        (f, next) = match k >> bit & 1 {
            0 => (even, odd),
            _ => (odd.clone(), ring.add(&even, &odd)),
        };
    }
    (f, next)
}
