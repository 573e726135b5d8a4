//! The hard leaves, read off a sieve.
//!
//! Just before p_b is crossed off, the bits left up to u number φ(u, b - 1). So each segment of the
//! sieve answers the leaves of one prime, crosses that prime off, and goes on to the next. Threads
//! take intervals of segments and count from the start of their own; what came before is added
//! afterwards, once for each leaf.

use std::ops::RangeInclusive;

use super::{
    prefix_counts::PrefixCounts,
    problem::{Mobius, Problem},
    progress::SharedProgress,
};
use crate::{
    Stop,
    kernel::primes::count_ones,
    prime::sieve::{
        bitmap::{Bitmap, LINE_BYTES, Pattern},
        wheel::{self, TURN},
        window::split,
    },
    tuning::sieve::{
        COFACTORS_PER_PASS, DENSE_COFACTORS_PER_LINE, HARD_LEAF_INTERVALS, L1_BLOCK_BYTES,
    },
};

const SEGMENT: u64 = TURN * L1_BLOCK_BYTES as u64;

/// Entries of the Möbius table that are sorted by sign at a time.
const BATCH: usize = 1024;

/// The sum of -μ(m) φ(x / pm, b - 1) over the hard leaves.
pub(super) fn leaves(problem: &Problem, mobius: &Mobius) -> Result<i128, Stop> {
    let limit = problem.x / (problem.y + 1);
    // Most leaves are near the start, so the intervals there are short.
    let width = |low: u64| {
        (low / 4)
            .min(limit / HARD_LEAF_INTERVALS)
            .max(1)
            .next_multiple_of(SEGMENT)
    };
    let primes = &problem.primes[..problem.pi(problem.x.isqrt().isqrt())];
    let work = primes.iter().skip(wheel::PRIMES.len()).map(|&p| {
        let p = u64::from(p);
        let segments = limit.min(problem.x / p / p) / SEGMENT + 1;
        Leaves::within(&(0..=limit), p, problem, mobius).cofactors() + segments * COFACTORS_PER_PASS
    });
    let progress = SharedProgress::new("hard leaves", work.sum(), problem.cx);
    let intervals = problem.cx.map(split(0..=limit, width).collect(), |range| {
        Interval::sieve(range, problem, mobius, &progress)
    });

    let mut sum = 0;
    let mut phi_so_far = vec![0; primes.len()];
    for interval in intervals {
        let interval = interval?;
        sum += interval.sum;
        for (phi, level) in phi_so_far.iter_mut().zip(interval.levels) {
            sum += i128::from(level.weight) * i128::from(*phi);
            *phi += level.survivors;
        }
    }
    Ok(sum)
}

/// What an interval of the sieve found.
struct Interval {
    /// Of its leaves, as if there were no numbers before the interval.
    sum: i128,
    /// One for each prime that has leaves here or further on.
    levels: Vec<Level>,
}

/// The state of the sieve just before one prime is crossed off.
#[derive(Clone, Copy, Default)]
struct Level {
    survivors: u64,
    /// The sum of -μ(m) over that prime's leaves.
    weight: i64,
}

impl Interval {
    fn sieve(
        range: RangeInclusive<u64>,
        problem: &Problem,
        mobius: &Mobius,
        progress: &SharedProgress,
    ) -> Result<Self, Stop> {
        problem.cx.check()?;
        let (x, kernel) = (problem.x, problem.cx.kernel());
        // A hard leaf has p⁴ ≤ x, and m > p puts it below x / p².
        let levels_from = |low: u64| problem.pi((x / low.max(x.isqrt())).isqrt());
        let mut levels = vec![Level::default(); levels_from(*range.start())];
        let mut sum = 0;
        let mut storage = Vec::new();
        let mut batches = [[0; BATCH]; 2];

        for segment in split(range, |_| SEGMENT) {
            let mut bitmap = Bitmap::full(segment.clone());
            let mut work = 0;
            let lines = (bitmap.bytes().len() / LINE_BYTES) as u64;
            let active = &mut levels[..levels_from(*segment.start())];
            for (index, level) in active.iter_mut().enumerate().skip(wheel::PRIMES.len()) {
                let leaves =
                    Leaves::within(&segment, problem.primes[index].into(), problem, mobius);
                let found = if leaves.cofactors() == 0 {
                    LeafSums::empty(count_ones(bitmap.bytes(), kernel))
                } else if leaves.cofactors() < DENSE_COFACTORS_PER_LINE * lines {
                    leaves.look_up(
                        &PrefixCounts::<8>::new(&bitmap, &mut storage, kernel),
                        &mut batches,
                    )?
                } else {
                    leaves.look_up(
                        &PrefixCounts::<1>::new(&bitmap, &mut storage, kernel),
                        &mut batches,
                    )?
                };
                work += leaves.cofactors() + COFACTORS_PER_PASS;

                sum +=
                    i128::from(found.sum) + i128::from(found.weight) * i128::from(level.survivors);
                level.survivors += found.survivors;
                level.weight += found.weight;

                let spoke_index = index - wheel::PRIMES.len();
                match Pattern::all().get(spoke_index..=spoke_index) {
                    Some(pattern) => bitmap.apply(pattern, kernel),
                    None => bitmap.cross_off(&problem.primes[index..=index], usize::MAX, kernel),
                }
            }
            progress.advance(work)?;
        }
        Ok(Self { sum, levels })
    }
}

/// The hard leaves of one prime in one segment: those whose m is in a range.
struct Leaves<'a> {
    p: u64,
    above: u64,
    up_to: u64,
    problem: &'a Problem<'a>,
    mobius: &'a Mobius,
}

/// The sums of -μ(m) φ and of -μ(m) over some leaves, with φ counted from the segment's start.
struct LeafSums {
    sum: i64,
    weight: i64,
    /// The bits set in the whole segment.
    survivors: u64,
}

impl LeafSums {
    fn empty(survivors: u64) -> Self {
        Self {
            sum: 0,
            weight: 0,
            survivors,
        }
    }
}

impl<'a> Leaves<'a> {
    fn within(
        segment: &RangeInclusive<u64>,
        p: u64,
        problem: &'a Problem,
        mobius: &'a Mobius,
    ) -> Self {
        let (n, y) = (problem.x / p, problem.y);
        let least_hard = if p * p <= y { 1 } else { p * p };
        Self {
            p,
            above: (n / (segment.end() + 1)).max(y / p).max(p),
            up_to: (n / least_hard.max(*segment.start())).min(y),
            problem,
            mobius,
        }
    }

    /// How many values of m have to be looked at.
    fn cofactors(&self) -> u64 {
        self.up_to.saturating_sub(self.above)
    }

    fn look_up<const WORDS: usize>(
        &self,
        counts: &PrefixCounts<WORDS>,
        [odd, even]: &mut [[u32; BATCH]; 2],
    ) -> Result<LeafSums, Stop> {
        let (problem, mut found) = (self.problem, LeafSums::empty(counts.total()));
        let n = problem.x / self.p;
        let mut add = |sign: i64, cofactors: &[u32]| {
            found.sum += sign * counts.sum_at_quotients(n, cofactors) as i64;
            found.weight += sign * cofactors.len() as i64;
            // The few leaves of a sparse segment are not worth a check of the deadline.
            if WORDS == 1 {
                problem.cx.check()
            } else {
                Ok(())
            }
        };
        if self.p * self.p > self.up_to {
            add(
                1,
                &problem.primes[problem.pi(self.above)..problem.pi(self.up_to)],
            )?;
            return Ok(found);
        }

        let p = self.p as i16;
        let (start, end) = (wheel::rank(self.above), wheel::rank(self.up_to));
        let batches = self.mobius.entries[start as usize..end as usize].chunks(BATCH);
        for (start, entries) in (start..).step_by(BATCH).zip(batches) {
            let (mut odds, mut evens) = (0, 0);
            // Branch-free: m is stored in both lists, and only the right one grows.
            for (index, &entry) in (start..).zip(entries) {
                let m = wheel::spoke(index) as u32;
                (odd[odds % BATCH], even[evens % BATCH]) = (m, m);
                odds += usize::from(entry < -p);
                evens += usize::from(entry > p);
            }
            add(1, &odd[..odds])?;
            add(-1, &even[..evens])?;
        }
        Ok(found)
    }
}
