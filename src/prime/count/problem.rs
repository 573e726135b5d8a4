//! The bounds and tables that all parts of the combinatorial sum share.

use super::prefix_counts::PrefixCounts;
use crate::{Context, Stop, prime::sieve::wheel};

/// The x of π(x), the bound y on the leaves, and the primes up to y.
pub(super) struct Problem<'a> {
    pub(super) x: u64,
    pub(super) y: u64,
    /// The primes up to y; p_b is at index b - 1.
    pub(super) primes: Vec<u32>,
    pub(super) small_pi: PrefixCounts<'a, 1>,
    pub(super) cx: &'a Context,
}

impl Problem<'_> {
    /// π(n), or π(y) if that is less.
    pub(super) fn pi(&self, n: u64) -> usize {
        let off_the_wheel = wheel::PRIMES.iter().filter(|&&p| p <= n).count();
        off_the_wheel + self.small_pi.up_to(n.min(self.y)) as usize
    }
}

/// The Möbius function and the least prime factor of each spoke m up to y.
pub(super) struct Mobius {
    /// μ(m) times the least prime factor, or times `i16::MAX` if that is less or m is 1.
    pub(super) entries: Vec<i16>,
}

impl Mobius {
    pub(super) fn new(problem: &Problem) -> Result<Self, Stop> {
        assert!(problem.y.isqrt() < i16::MAX as u64);
        let mut entries = vec![i16::MAX; wheel::rank(problem.y) as usize];
        for (count, &p) in problem.primes.iter().enumerate().skip(wheel::PRIMES.len()) {
            if count < 1024 || count % 1024 == 0 {
                problem.cx.check()?;
            }
            let (factor, p) = (p.try_into().unwrap_or(i16::MAX), u64::from(p));
            let multiples = |n: u64| {
                let cofactors = (0..wheel::rank(problem.y / n)).map(wheel::spoke);
                cofactors.map(move |cofactor| wheel::rank(n * cofactor) as usize - 1)
            };
            for index in multiples(p) {
                entries[index] = -entries[index].clamp(-factor, factor);
            }
            multiples(p * p).for_each(|index| entries[index] = 0);
        }
        Ok(Self { entries })
    }
}
