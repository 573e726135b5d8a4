//! The smooth values of a linear form a·x + b·y, a line of constant b at a time.
//!
//! A prime l divides the value where a ≡ −b·y/x (mod l), so along a line at every l-th place, and
//! from one line to the next those places move by −y/x.

use std::ops::Range;

use arrayvec::ArrayVec;
use num_integer::Integer;

use crate::{
    Context, Stop,
    integer::word,
    kernel::Kernel,
    prime::sieve::primes_up_to,
    tuning::functions::{IndexCalculus, LEAST_SIEVED_PRIME, SIEVE_SLACK_BITS},
};

/// The places of a line that share a threshold, and the primes that are tried at once.
const CHUNK: usize = 64;

/// The prime factors of a value, each as often as it divides.
pub(super) type Factors = ArrayVec<u32, 128>;

/// The small primes, and the shape of the sieve.
pub(super) struct FactorBase {
    pub(super) sizes: IndexCalculus,
    /// The odd primes up to the bound.
    pub(super) primes: Vec<u32>,
    /// For each prime l, 1/l mod 2^32. Multiplying by it takes the multiples of l, and only them,
    /// to at most `quotients`.
    inverses: Vec<u32>,
    /// For each prime l, ⌊(2^32 − 1)/l⌋.
    quotients: Vec<u32>,
}

impl FactorBase {
    pub(super) fn new(sizes: IndexCalculus) -> Self {
        // What the factor base leaves of a value is then prime if it is within the large bound.
        assert!(u64::from(sizes.large_bound) < u64::from(sizes.bound).pow(2));
        assert!((2 * sizes.half_width as usize).is_multiple_of(CHUNK));
        let primes = primes_up_to(sizes.bound).split_off(1);
        // Each step of Newton's method doubles the three bits that are right at the start.
        let newton = |l: u32, x: u32| x.wrapping_mul(2u32.wrapping_sub(l.wrapping_mul(x)));
        let inverse = |&l: &u32| (0..4).fold(l, |x, _| newton(l, x));
        Self {
            sizes,
            inverses: primes.iter().map(inverse).collect(),
            quotients: primes.iter().map(|l| u32::MAX / l).collect(),
            primes,
        }
    }
}

/// The form a·x + b·y, for a within the half-width of 0.
pub(super) struct Form<'a> {
    x: i128,
    y: i128,
    factor_base: &'a FactorBase,
    /// −y/x modulo each prime; 0 for one that divides x.
    roots: Vec<u32>,
    /// The rounded logarithm of each prime; 0 for one that divides x.
    weights: Vec<u8>,
    /// The primes that divide x, and so have no root.
    rootless: Vec<u32>,
}

/// One line of a form.
pub(super) struct Line<'a> {
    form: &'a Form<'a>,
    b: u32,
    /// For each prime, the first place at which it divides the value. Place 0 is the least a.
    starts: Vec<u32>,
    kernel: Kernel,
}

impl<'a> Form<'a> {
    pub(super) fn new(x: i128, y: i128, factor_base: &'a FactorBase) -> Self {
        let (mut roots, mut weights, mut rootless) = (Vec::new(), Vec::new(), Vec::new());
        for &l in &factor_base.primes {
            let residue = |n: i128| n.rem_euclid(l.into()) as u64;
            let inverse = word::inverse(residue(x), l.into());
            roots.push((inverse.unwrap_or(0) * residue(-y) % u64::from(l)) as u32);
            weights.push(inverse.map_or(0, |_| u64::from(l).pow(2).ilog2().div_ceil(2) as u8));
            rootless.extend(inverse.is_none().then_some(l));
        }
        Self {
            x,
            y,
            factor_base,
            roots,
            weights,
            rootless,
        }
    }

    pub(super) fn line(&'a self, b: u32, kernel: Kernel) -> Line<'a> {
        let half_width = u64::from(self.factor_base.sizes.half_width);
        let start = |(&root, &l): (&u32, &u32)| {
            ((u64::from(root) * u64::from(b) + half_width) % u64::from(l)) as u32
        };
        let starts = self.roots.iter().zip(&self.factor_base.primes).map(start);
        Line {
            form: self,
            b,
            starts: starts.collect(),
            kernel,
        }
    }

    /// Calls `found(a, b, factors)` for most coprime pairs on these lines whose value is smooth,
    /// apart from at most one large prime.
    pub(super) fn sieve(
        &self,
        lines: Range<u32>,
        cx: &Context,
        found: &mut dyn FnMut(i32, u32, &Factors),
    ) -> Result<(), Stop> {
        let sizes = self.factor_base.sizes;
        let allowance = sizes.large_bound.ilog2() + SIEVE_SLACK_BITS;
        let mut sums = vec![0u8; 2 * sizes.half_width as usize];
        let mut line = self.line(lines.start, cx.kernel());
        for b in lines {
            cx.check()?;
            line.add_weights(&mut sums);
            let firsts = (-(sizes.half_width as i32)..).step_by(CHUNK);
            for (first, chunk) in firsts.zip(sums.as_chunks::<CHUNK>().0) {
                let size = line
                    .value(first)
                    .map_or(i128::BITS, |value| (value | 1).ilog2());
                let threshold = size.saturating_sub(allowance) as u8;
                if chunk.iter().fold(0, |most, &sum| sum.max(most)) < threshold {
                    continue;
                }
                for (a, &sum) in (first..).zip(chunk) {
                    if sum >= threshold
                        && word::gcd(a.unsigned_abs().into(), b.into()) == 1
                        && let Some(factors) = line.factor(a)
                    {
                        found(a, b, &factors);
                    }
                }
            }
            line.advance();
        }
        Ok(())
    }
}

impl Line<'_> {
    /// Moves to this line, which is no earlier.
    pub(super) fn advance_to(&mut self, b: u32) {
        while self.b < b {
            self.advance();
        }
    }

    fn advance(&mut self) {
        self.b += 1;
        let steps = self.form.roots.iter().zip(&self.form.factor_base.primes);
        for (start, (&root, &l)) in self.starts.iter_mut().zip(steps) {
            let next = start.wrapping_add(root);
            *start = next.min(next.wrapping_sub(l));
        }
    }

    /// The magnitude of the value at a, unless it overflows.
    #[inline]
    fn value(&self, a: i32) -> Option<u128> {
        let (left, right) = (
            self.form.x.checked_mul(a.into())?,
            self.form.y.checked_mul(self.b.into())?,
        );
        left.checked_add(right).map(i128::unsigned_abs)
    }

    /// Sets each place to the sum of the weights of the primes that divide its value.
    fn add_weights(&self, sums: &mut [u8]) {
        sums.fill(0);
        let primes = &self.form.factor_base.primes;
        let first = primes.partition_point(|&l| l < LEAST_SIEVED_PRIME);
        let (starts, weights) = (
            &self.starts[..primes.len()],
            &self.form.weights[..primes.len()],
        );
        for index in first..primes.len() {
            let (l, weight, mut place) = (
                primes[index] as usize,
                weights[index],
                starts[index] as usize,
            );
            while let Some(sum) = sums.get_mut(place) {
                *sum = sum.wrapping_add(weight);
                place += l;
            }
        }
    }

    /// The factors of the value at a, if all but at most one large prime are in the factor base.
    pub(super) fn factor(&self, a: i32) -> Option<Factors> {
        let base = self.form.factor_base;
        let mut rest = self.value(a).filter(|&value| value != 0)?;
        let mut factors = Factors::new();
        let mut divide_out = |l: u32| {
            while let (quotient, 0) = rest.div_rem(&l.into()) {
                factors.push(l);
                rest = quotient;
            }
        };
        divide_out(2);
        self.form.rootless.iter().for_each(|&l| divide_out(l));
        self.primes_at(
            base.sizes.half_width.wrapping_add_signed(a),
            &mut divide_out,
        );
        if rest > base.sizes.large_bound.into() {
            return None;
        }
        factors.extend((rest > 1).then_some(rest as u32));
        Some(factors)
    }

    /// Visits each prime whose progression includes this place.
    fn primes_at(&self, place: u32, visit: &mut dyn FnMut(u32)) {
        let base = self.form.factor_base;
        self.kernel.specialize(
            #[inline(always)]
            || {
                for first in (0..base.primes.len()).step_by(CHUNK) {
                    let range = first..base.primes.len().min(first + CHUNK);
                    let (primes, starts) =
                        (&base.primes[range.clone()], &self.starts[range.clone()]);
                    let (inverses, quotients) =
                        (&base.inverses[range.clone()], &base.quotients[range]);
                    let mut hits = 0u64;
                    for i in 0..primes.len() {
                        let distance = place.wrapping_add(primes[i]).wrapping_sub(starts[i]);
                        hits |= u64::from(distance.wrapping_mul(inverses[i]) <= quotients[i]) << i;
                    }
                    while hits != 0 {
                        visit(primes[hits.trailing_zeros() as usize]);
                        hits &= hits - 1;
                    }
                }
            },
        );
    }
}
