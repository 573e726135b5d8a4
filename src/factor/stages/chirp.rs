//! Stage 2 of P-1, by evaluating one polynomial along a geometric progression (Montgomery and
//! Kruppa, "Improved stage 2 to P±1 factoring algorithms", 2008).
//!
//! Let P be a product of the first primes, D = kP, and U a set of numbers that has one in each class
//! modulo D that is prime to P. Every prime q of stage 2 is then mD − u for some u in U. If x has
//! the order q modulo p, then x^(mD) is a root modulo p of F = Π(X − xᵘ).
//!
//! U is taken to be a sum of arithmetic progressions,
//!
//! ```text
//! U = P·{0, …, k − 1} + Σ (P/p)·{1, …, p − 1}     over the primes p of P,
//! ```
//!
//! so that the roots of F are built from geometric progressions, as the points x^(mD) are one.
//! Neither F nor its values need a product tree.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Bounds, Catch, Costs, cost::allowance, second::catch_in};
use crate::{
    Context, Result,
    modular::{Residues, polynomial::PolynomialRing},
    ticker::Ticker,
};

const PRIMES: [u64; 7] = [2, 3, 5, 7, 11, 13, 17];

/// The shape of one stage 2.
pub(in crate::factor) struct Chirp {
    /// The primes of P.
    primes: &'static [u64],
    /// k.
    multiple: u64,
    /// The values of m.
    steps: Range<u64>,
    /// The most values that are found by one product.
    block: u64,
    /// The expected time.
    pub(super) nanos: f64,
}

/// What x reveals of n, if its order modulo some factor is a prime between the bounds.
pub(in crate::factor) fn run(
    x: &BigUint,
    n: &BigUint,
    bounds: Bounds,
    ticker: &mut Ticker,
    cx: &Context,
) -> Result<Catch> {
    Chirp::new(bounds, Costs::new(n.bits(), cx), allowance(bounds, cx)).run(x, n, ticker, cx)
}

impl Chirp {
    /// The quickest shape that fits in `bytes`, for B1 < B2.
    pub(super) fn new(bounds: Bounds, costs: Costs, bytes: u64) -> Self {
        // A coefficient is held twice as long, in three transforms of each factor, and as a value.
        let length = (bytes / (28 * costs.coefficient_bytes() + 40)).max(8);
        let shape = |primes: &'static [u64], multiple: u64| {
            let mut shape = Self {
                primes,
                multiple,
                steps: 0..0,
                block: 1,
                nanos: 0.0,
            };
            let (stride, degree) = (shape.stride(), shape.degree());
            let largest: u64 = shape
                .progressions()
                .map(|(step, count)| step * (count - 1))
                .sum();
            let last = (bounds.b2 + shape.least() + largest) / stride;
            shape.steps = (bounds.b1 + shape.least()) / stride + 1..last + 1;
            let points = (shape.steps.end - shape.steps.start).max(1);
            // Beyond those that must be, more blocks trade repeated transforms for fresh memory.
            let fewest = points.div_ceil(length.saturating_sub(degree).max(1));
            let blocks = fewest.max((points / degree).isqrt());
            shape.block = points.div_ceil(blocks);
            // Building F takes about six coefficients' time for each root, and a value two.
            let coefficients = (7 + blocks) * degree + 2 * points + shape.block;
            shape.nanos = coefficients as f64 * costs.coefficient;
            shape
        };
        let usable = (1..=PRIMES.len()).map(|count| &PRIMES[..count]);
        let usable = usable.filter(|primes| primes.iter().all(|&p| p <= bounds.b1));
        let shapes = usable.flat_map(|primes| [1, 2, 3, 4, 6, 8, 12].map(|k| shape(primes, k)));
        let fitting = shapes.filter(|shape| 2 * shape.degree() <= length);
        let quickest = fitting.min_by(|a, b| a.nanos.total_cmp(&b.nanos));
        quickest.expect("P = 2 always fits")
    }

    fn primorial(&self) -> u64 {
        self.primes.iter().product()
    }

    /// D.
    fn stride(&self) -> u64 {
        self.multiple * self.primorial()
    }

    /// The least number in U.
    fn least(&self) -> u64 {
        self.primes.iter().map(|p| self.primorial() / p).sum()
    }

    /// The step and the length of each progression that is added to that to make U. The last is
    /// doubled at the greatest cost, so it is k, which has few ones in binary.
    fn progressions(&self) -> impl Iterator<Item = (u64, u64)> {
        let primorial = self.primorial();
        let of_primes = self
            .primes
            .iter()
            .rev()
            .map(move |p| (primorial / p, p - 1));
        of_primes.chain([(primorial, self.multiple)])
    }

    /// The size of U.
    fn degree(&self) -> u64 {
        self.progressions().map(|(_, count)| count).product()
    }

    /// |mD − u| for all u in U.
    fn multipliers(&self, m: u64) -> Vec<u64> {
        let mut set = vec![self.least()];
        for (step, count) in self.progressions() {
            let sums = set
                .iter()
                .flat_map(|u| (0..count).map(move |i| u + i * step));
            set = sums.collect();
        }
        set.iter().map(|u| u.abs_diff(m * self.stride())).collect()
    }

    pub(super) fn run(
        &self,
        x: &BigUint,
        n: &BigUint,
        ticker: &mut Ticker,
        cx: &Context,
    ) -> Result<Catch> {
        let (ring, residues) = (PolynomialRing::new(n, cx), Residues::new(n, cx));
        let power = |exponent: u64| residues.pow(x, &exponent.into());
        let mut f = ring.with_roots(&[power(self.least())?], ticker)?;
        for (step, count) in self.progressions() {
            f = ring.spread_roots(&f, &power(step)?, count, ticker)?;
        }
        let (first, ratio) = (
            power(self.steps.start * self.stride())?,
            power(self.stride())?,
        );
        let mut values =
            ring.geometric_values(&f, [&first, &ratio], self.block as usize, ticker)?;
        drop(f);
        for start in self.steps.clone().step_by(self.block as usize) {
            let block = values.next(self.block.min(self.steps.end - start) as usize, ticker)?;
            match catch_in(
                &block,
                n,
                &|index| self.multipliers(start + index as u64),
                ticker,
                cx,
            )? {
                Catch::Nothing => {}
                catch => return Ok(catch),
            }
        }
        Ok(Catch::Nothing)
    }
}
