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
    modular::{
        Residues,
        polynomial::{PolynomialRing, full_lengths},
    },
    ticker::Ticker,
};

const PRIMES: [u64; 7] = [2, 3, 5, 7, 11, 13, 17];

/// The choices of k. It is the last factor by which F grows, which is cheapest by doublings.
const MULTIPLES: [u64; 7] = [1, 2, 3, 4, 6, 8, 12];

/// The shape of one stage 2.
#[derive(Clone)]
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
        let longest = (bytes / (28 * costs.coefficient_bytes() + 40)).max(8);
        let mut quickest: Option<Self> = None;
        for count in 1..=PRIMES.partition_point(|&p| p <= bounds.b1) {
            for multiple in MULTIPLES {
                let mut shape = Self::covering(bounds, &PRIMES[..count], multiple);
                let (degree, points) = (shape.degree(), shape.steps.end - shape.steps.start);
                let lengths = full_lengths(costs.bits, degree + 1).filter(|&len| len > degree);
                for length in lengths.take(4).take_while(|&len| len <= longest) {
                    shape.block = (length - degree).min(points.max(1));
                    // In coefficients of products: once, building F and the first use of the
                    // transforms' memory; then the transforms and weights of each block.
                    let blocks = points.div_ceil(shape.block);
                    let each_block = 0.5 * (length + degree) as f64;
                    let once = 5.0 * degree as f64 + 2.0 * length as f64;
                    let work = once + blocks as f64 * each_block + 0.5 * points as f64;
                    shape.nanos = work * costs.coefficient;
                    if quickest
                        .as_ref()
                        .is_none_or(|best| shape.nanos < best.nanos)
                    {
                        quickest = Some(shape.clone());
                    }
                }
            }
        }
        quickest.expect("P = 2 always fits")
    }

    /// The steps that these P and k need, in blocks that are yet to be chosen.
    fn covering(bounds: Bounds, primes: &'static [u64], multiple: u64) -> Self {
        let mut shape = Self {
            primes,
            multiple,
            steps: 0..0,
            block: 1,
            nanos: 0.0,
        };
        let (least, stride) = (shape.least(), shape.stride());
        let spans = shape.progressions().map(|(step, count)| step * (count - 1));
        let largest = least + spans.sum::<u64>();
        shape.steps = (bounds.b1 + least) / stride + 1..(bounds.b2 + largest) / stride + 1;
        shape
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

    /// The step and the length of each progression that is added to that to make U.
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
