//! [Stage 2](super::second) by product trees (Montgomery, "An FFT extension of the elliptic curve
//! method of factorization", 1992; Zimmermann and Dodson, "20 years of ECM", 2006).
//!
//! Let G have the giant steps' coordinates as its roots. Its values at the baby steps' coordinates
//! are the products of all differences, prime or not. With d baby steps, a block of d giant steps
//! makes d² differences in the time of about log d products of degree d. A few blocks are
//! multiplied together, modulo the polynomial whose roots are the babies, before one evaluation.
//!
//! The coordinates are found in all lanes at once; the polynomials take one lane after another.

use std::{iter::zip, ops::Range};

use num_bigint::BigUint;

use super::{
    Bounds, Catch, Costs, Multiples,
    second::{catch_in, over_one_denominator},
};
use crate::{
    Context, Error, Result,
    modular::{
        Ring,
        inverse::inverse,
        polynomial::{PolynomialRing, full_lengths},
        word::gcd,
    },
    ticker::Ticker,
    tuning::factor::{SMALL_B2, STAGE_2_GIANTS, TREE_BLOCKS},
};

/// Products of the first primes, each with its largest prime and the number of its baby steps.
const PRIMORIALS: [(u64, u64, u64); 5] = [
    (30, 5, 4),
    (210, 7, 24),
    (2310, 11, 240),
    (30_030, 13, 2880),
    (510_510, 17, 46_080),
];

/// The shape of one stage 2.
pub(super) struct Trees {
    /// D.
    pub(super) stride: u64,
    /// The giant steps m.
    steps: Range<u64>,
    /// The expected time.
    pub(super) nanos: f64,
}

/// The coordinates of some steps, in each lane; or a divisor that showed in a denominator.
type Roots = std::result::Result<Vec<Vec<BigUint>>, BigUint>;

impl Trees {
    /// The quickest shape that fits in `bytes`, unless the bounds are too small for any to pay.
    pub(super) fn new(bounds: Bounds, lanes: usize, costs: Costs, bytes: u64) -> Option<Self> {
        if bounds.b2 <= SMALL_B2 {
            return None;
        }
        // For each baby step: the roots in all lanes, the levels of its tree, and the transforms.
        let size = costs.coefficient_bytes();
        let roots = lanes as u64 * (1 + TREE_BLOCKS) * (size + 40);
        let most_babies = bytes / (roots + 80 * size + 200);
        let usable = PRIMORIALS.iter().filter(|&&(_, p, _)| p <= bounds.b1);
        let shapes = usable.flat_map(|&(primorial, p, babies)| {
            // With no new prime in the multiple, the baby steps grow in proportion.
            let multiples = (1..=p + 1)
                .chain([16, 24, 32])
                .map(move |k| (k * primorial, k * babies));
            multiples.filter(|&(stride, babies)| babies <= most_babies && 64 * stride <= bounds.b2)
        });
        let shapes = shapes.map(|(stride, babies)| {
            let steps = Self::steps(bounds, stride);
            let nanos =
                lanes as f64 * Self::coefficients(babies, &steps, costs.bits) * costs.coefficient;
            Self {
                stride,
                steps,
                nanos,
            }
        });
        shapes.min_by(|a, b| a.nanos.total_cmp(&b.nanos))
    }

    #[cfg(test)]
    pub(super) fn with_stride(bounds: Bounds, stride: u64) -> Self {
        let (steps, nanos) = (Self::steps(bounds, stride), 0.0);
        Self {
            stride,
            steps,
            nanos,
        }
    }

    /// A prime below D/2 has no step of its own, but as B2 ≥ 64·D some multiple of it has.
    fn steps(bounds: Bounds, stride: u64) -> Range<u64> {
        let nearest = |q: u64| (q + stride / 2) / stride;
        nearest(bounds.b1 + 1).max(1)..nearest(bounds.b2) + 1
    }

    /// The work in one lane, in coefficients of products.
    fn coefficients(babies: u64, steps: &Range<u64>, bits: u64) -> f64 {
        let (d, giants) = (babies as f64, (steps.end - steps.start) as f64);
        let blocks = (giants / d).ceil();
        let (passes, levels) = ((blocks / TREE_BLOCKS as f64).ceil(), d.log2());
        // Going down the tree is cheapest where the middle products just fill their transforms.
        let filled = full_lengths(bits, babies / 2).find(|&length| length >= babies);
        let padding = filled.map_or(1.5, |length| (length as f64 / d).min(1.5));
        passes * d * ((1.6 + 1.1 * padding) * levels + 6.0)
            + (blocks - passes) * 6.0 * d
            + giants * (levels + 1.0)
    }

    pub(super) fn run(
        &self,
        ring: &Ring,
        baby_walk: &mut dyn Multiples,
        giant_walk: &mut dyn Multiples,
        ticker: &mut Ticker,
        cx: &Context,
    ) -> Result<Catch> {
        let (n, stride) = (&ring.moduli()[0], self.stride);
        let odd = (1..=stride / 2).step_by(2);
        let babies: Vec<u64> = odd.filter(|&j| gcd(j, stride) == 1).collect();
        let baby_roots = match roots(ring, baby_walk, &babies, ticker, cx)? {
            Ok(roots) => roots,
            Err(divisor) => return Ok(Catch::Divisors(vec![divisor])),
        };
        let (pass, mut tie) = (babies.len() as u64 * TREE_BLOCKS, Catch::Nothing);
        for first in self.steps.clone().step_by(pass as usize) {
            let steps: Vec<u64> = (first..self.steps.end.min(first + pass)).collect();
            let giant_roots = match roots(ring, giant_walk, &steps, ticker, cx)? {
                Ok(roots) => roots,
                Err(divisor) => return Ok(Catch::Divisors(vec![divisor])),
            };
            let multipliers = |baby: usize| {
                let both = |m: &u64| [m * stride - babies[baby], m * stride + babies[baby]];
                steps.iter().flat_map(both).collect()
            };
            for (babies, giants) in zip(&baby_roots, giant_roots) {
                let values = differences(babies, &giants, &PolynomialRing::new(n, cx), ticker)?;
                match catch_in(&values, n, &multipliers, ticker, cx)? {
                    Catch::Nothing => {}
                    Catch::Divisors(divisors) => return Ok(Catch::Divisors(divisors)),
                    everything => tie = everything,
                }
            }
            if matches!(tie, Catch::Everything(_)) {
                break;
            }
        }
        Ok(tie)
    }
}

/// The coordinates of these multiples, with one inversion in each lane for a few hundred.
fn roots(
    ring: &Ring,
    walk: &mut dyn Multiples,
    steps: &[u64],
    ticker: &mut Ticker,
    cx: &Context,
) -> Result<Roots> {
    let n = &ring.moduli()[0];
    let room = |_| Vec::with_capacity(steps.len());
    let mut roots: Vec<Vec<BigUint>> = ring.moduli().iter().map(room).collect();
    for steps in steps.chunks(STAGE_2_GIANTS as usize) {
        let fractions = steps.iter().map(|&k| walk.coordinate(k, ticker));
        let fractions = fractions.collect::<Result<_>>()?;
        let (numerators, denominator) = over_one_denominator(ring, fractions, ring.one(), ticker)?;
        let mut inverses = Vec::new();
        for value in ring.values(&denominator) {
            inverses.push(match inverse(&value.into(), n, cx) {
                Err(Error::NotInvertible(divisor)) if divisor != *n => return Ok(Err(divisor)),
                // This lane has failed modulo every prime, and the others go on.
                Err(Error::NotInvertible(_)) => BigUint::ZERO,
                inverse => inverse?,
            });
        }
        let inverses = ring.residues(|lane| inverses[lane].clone());
        for mut numerator in numerators {
            ring.mul_assign(&mut numerator, &inverses);
            zip(&mut roots, ring.values(&numerator)).for_each(|(lane, root)| lane.push(root));
            ticker.advance(8)?;
        }
    }
    Ok(Ok(roots))
}

/// For each baby, the product of its differences from all the giants.
fn differences(
    babies: &[BigUint],
    giants: &[BigUint],
    ring: &PolynomialRing,
    ticker: &mut Ticker,
) -> Result<Vec<BigUint>> {
    let points = ring.points(babies, ticker)?;
    let mut product = ring.one();
    for block in giants.chunks(babies.len()) {
        let block = ring.with_roots(block, ticker)?;
        product = ring.mul_at(&product, &block, &points, ticker)?;
    }
    ring.evaluate(&product, &points, ticker)
}
