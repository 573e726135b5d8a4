//! Whether P·Q = R, from the values of the three at random points.
//!
//! A nonzero D = P·Q - R has few roots in a large field, so integer polynomials are evaluated
//! modulo random primes, and a large prime modulus serves as it is. Any other modulus may have too
//! few points: x² + x is zero on all of Z/2. The point is then a root of unity of random prime
//! order l, which is to say that the polynomials are folded modulo x^l - 1.

use std::ops::AddAssign;

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive, Zero};
use rand::{RngExt, rngs::ChaCha20Rng};

use super::rounds;
use crate::{
    Context, Error, Result,
    algebra::{
        polymul,
        reduce::shrunk,
        size::{dot_product_bits, max_bits},
    },
    context::Purpose,
    kernel::limbs::WordDivisor,
    modular::word::Ring64,
    prime::{sieve, word},
};

/// A prime modulus has enough points if it is 2 to this power times the length.
const MIN_POINT_BITS: u32 = 4;

/// Whether P·Q = R, or is congruent to it if there is a modulus. The highest degree comes first,
/// and leading zeros do not matter.
pub(crate) fn is_polynomial_product(
    p: &[BigInt],
    q: &[BigInt],
    r: &[BigInt],
    modulus: Option<&BigUint>,
    cx: &Context,
) -> Result<bool> {
    polymul::check_not_empty([p, q, r])?;
    let claim = Claim { p, q, r };
    let rng = &mut cx.rng(Purpose::Checks)?;
    let Some(modulus) = modulus else {
        return Ok(claim.holds_modulo_random_primes(rng));
    };
    Error::check_modulus(modulus)?;
    if let Some(prime) = modulus.to_u64().filter(|&m| word::is_prime(m))
        && let bits @ MIN_POINT_BITS.. = prime.ilog2().saturating_sub(bit_length(claim.length()))
    {
        return Ok(claim.holds_at_random_points(prime, rounds(bits), rng));
    }
    match random_orders(claim.length(), rng) {
        Some(orders) => claim.holds_folded(&orders, modulus, cx),
        None => claim.holds_exactly(modulus, cx),
    }
}

fn bit_length(n: u64) -> u32 {
    n.ilog2() + 1
}

/// Enough random orders to test a claim of this length; none if it is too short to gain by them.
fn random_orders(length: u64, rng: &mut ChaCha20Rng) -> Option<Vec<usize>> {
    let least = length.isqrt() * length.isqrt().isqrt() + 2;
    let orders: Vec<u64> = sieve::primes(least..=2 * least).collect();
    let deceptive = length / (least - 1) + 1;
    let bits = (orders.len() as u64 / deceptive)
        .checked_ilog2()
        .filter(|&bits| bits > 0)?;
    let choose = |_| orders[rng.random_range(0..orders.len())] as usize;
    (rounds(bits) as u64 * least <= length).then(|| (0..rounds(bits)).map(choose).collect())
}

/// That P·Q = R.
struct Claim<'a> {
    p: &'a [BigInt],
    q: &'a [BigInt],
    r: &'a [BigInt],
}

impl Claim<'_> {
    /// More than the degree of D.
    fn length(&self) -> u64 {
        (self.p.len() + self.q.len() - 1).max(self.r.len()) as u64
    }

    fn holds_modulo_random_primes(&self, rng: &mut ChaCha20Rng) -> bool {
        let product_bits = dot_product_bits(max_bits(self.p), max_bits(self.q), self.p.len());
        let difference_bits = product_bits.max(max_bits(self.r)) + 1;
        // The prime divides a given coefficient of D with probability below difference_bits / 2^62.
        let bits = 63 - bit_length(2 * difference_bits + self.length());
        (0..rounds(bits)).all(|_| {
            let mut prime = 0;
            while !word::is_prime(prime) {
                prime = rng.random::<u64>() | 1 << 63 | 1;
            }
            self.holds_at_random_points(prime, 1, rng)
        })
    }

    fn holds_at_random_points(&self, prime: u64, count: usize, rng: &mut ChaCha20Rng) -> bool {
        let (ring, divisor) = (Ring64::new(prime), WordDivisor::new(prime));
        let points: Vec<u64> = (0..count)
            .map(|_| ring.enter(rng.random_range(0..prime)))
            .collect();
        let [p, q, r] = [self.p, self.q, self.r].map(|coefficients| {
            // Only the points are in Montgomery form, so the values come out plain.
            let mut values = vec![0; count];
            for c in coefficients {
                let residue = divisor.rem(c.iter_u64_digits());
                let residue = if c.is_negative() {
                    ring.neg(residue)
                } else {
                    residue
                };
                for (value, &point) in values.iter_mut().zip(&points) {
                    *value = ring.add(ring.mul(*value, point), residue);
                }
            }
            values
        });
        (0..count).all(|i| ring.mul(ring.enter(p[i]), q[i]) == r[i])
    }

    /// Whether the claim holds modulo x^l - 1 for each l in `orders`.
    fn holds_folded(&self, orders: &[usize], modulus: &BigUint, cx: &Context) -> Result<bool> {
        let [p, q, r] = [self.p, self.q, self.r].map(|p| Residues::new(p, modulus));
        for &order in orders {
            let product = polymul(&p.folded(order), &q.folded(order), None, cx)?;
            if !are_congruent(fold(&product, order), &r.folded(order), modulus, cx)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn holds_exactly(&self, modulus: &BigUint, cx: &Context) -> Result<bool> {
        let product = polymul(self.p, self.q, Some(modulus), cx)?;
        are_congruent(product, self.r, modulus, cx)
    }
}

/// The coefficients of a polynomial; in words, which add far faster, if the modulus is one.
enum Residues<'a> {
    Words(Vec<i128>),
    Unreduced(&'a [BigInt]),
}

impl<'a> Residues<'a> {
    fn new(coefficients: &'a [BigInt], modulus: &BigUint) -> Self {
        let Some(divisor) = modulus.to_u64().map(WordDivisor::new) else {
            return Self::Unreduced(coefficients);
        };
        let residue = |c: &BigInt| {
            let magnitude = i128::from(divisor.rem(c.iter_u64_digits()));
            if c.is_negative() {
                -magnitude
            } else {
                magnitude
            }
        };
        Self::Words(coefficients.iter().map(residue).collect())
    }

    fn folded(&self, order: usize) -> Vec<BigInt> {
        match self {
            Self::Words(words) => fold(words, order).into_iter().map(BigInt::from).collect(),
            Self::Unreduced(coefficients) => fold(coefficients, order),
        }
    }
}

/// The remainder modulo x^order - 1.
fn fold<T: Clone + Zero + for<'a> AddAssign<&'a T>>(coefficients: &[T], order: usize) -> Vec<T> {
    let mut sums = vec![T::zero(); order];
    for block in coefficients.rchunks(order) {
        for (sum, c) in sums[order - block.len()..].iter_mut().zip(block) {
            *sum += c;
        }
    }
    sums
}

fn are_congruent(
    mut p: Vec<BigInt>,
    q: &[BigInt],
    modulus: &BigUint,
    cx: &Context,
) -> Result<bool> {
    p.reverse();
    p.resize(p.len().max(q.len()), BigInt::ZERO);
    for (difference, c) in p.iter_mut().zip(q.iter().rev()) {
        *difference -= c;
    }
    Ok(shrunk(&p, Some(modulus), cx)?.iter().all(Zero::is_zero))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        algebra::samples::{Sizes, numbers},
        testing::{context, rng},
    };

    #[test]
    fn sees_one_wrong_coefficient_under_every_kind_of_modulus() {
        let rng = &mut rng(1);
        // A modulus (0 for none), and the error that is hardest to see.
        let cases = [
            (0u128, 1u128),
            (2, 1),
            (12, 6),
            (1009, 1),
            (998_244_353, 1),
            (1 << 100, 1 << 99),
        ];
        for (seed, (modulus, error)) in (0..180).zip(cases.into_iter().cycle()) {
            let cx = context().with_seed(seed);
            let [p, q] = [(); 2].map(|()| {
                let length = rng.random_range(1..40);
                numbers(rng, length, Sizes::UpTo(150))
            });
            let mut product = polymul(&p, &q, None, &cx).unwrap();
            product.splice(..0, vec![BigInt::ZERO; seed as usize % 5]);
            for (change, expected) in [(modulus, true), (error, false)] {
                let mut r = product.clone();
                r[rng.random_range(0..product.len())] += change;
                let modulus = (modulus > 0).then(|| modulus.into());
                let verdict = is_polynomial_product(&p, &q, &r, modulus.as_ref(), &cx).unwrap();
                assert_eq!(verdict, expected, "modulo {modulus:?}");
                if let Some(modulus) = modulus {
                    let claim = Claim {
                        p: &p,
                        q: &q,
                        r: &r,
                    };
                    assert_eq!(
                        claim.holds_folded(&[7, 31], &modulus, &cx).unwrap(),
                        expected
                    );
                }
            }
        }
    }

    #[test]
    fn a_difference_that_vanishes_at_every_point_is_seen() {
        for (prime, length) in [(2, 3), (101, 102), (2, 600_000)] {
            // x^prime - x, times a power of x.
            let mut p = vec![BigInt::ZERO; length];
            (p[0], p[prime - 1]) = (1.into(), (-1).into());
            let (one, modulus) = ([1.into()], Some(&prime.into()));
            assert!(
                !is_polynomial_product(&p, &one, &[BigInt::ZERO], modulus, &context()).unwrap()
            );
            assert!(is_polynomial_product(&p, &one, &p, modulus, &context()).unwrap());
        }
    }

    #[test]
    fn only_long_claims_are_folded() {
        let rng = &mut context().rng(Purpose::Checks).unwrap();
        assert!((1..2000).all(|length| random_orders(length, rng).is_none()));
        assert!(
            (600_000..1 << 26)
                .step_by(3_000_017)
                .all(|length| random_orders(length, rng).is_some())
        );
    }
}
