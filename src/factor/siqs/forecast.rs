//! How much more sieving the cycles will need.
//!
//! Relations come at a steady rate, but cycles come ever faster, so their count says little about
//! the time left. Instead the large primes are sorted into ranges by size, and the graph is taken
//! to be random, with edges between two ranges as frequent as they have been so far. If a prime of
//! range i has on average λᵢⱼ edges into range j, it is joined to the vertex "no prime" with
//! probability xᵢ = 1 − exp(−Σⱼ λᵢⱼ·xⱼ). That vertex is range 0, and x₀ = 1. Nearly all cycles lie
//! in its component, where they number the edges less the vertices.

use super::relation::NO_PRIME;

/// Ranges for each doubling in size.
const RANGES_PER_OCTAVE: u32 = 4;

/// The count of cycles is stationary in the xᵢ, so a few rounds of their equation are enough.
const ROUNDS: usize = 10;

/// Added to both the true and the modelled count of cycles, to steady their ratio while both are small.
const TRUST_IN_CYCLES: f64 = 2000.0;

/// Relations counted by the ranges of their large primes.
pub(super) struct Census {
    /// The [`rank`] of range 1.
    first_rank: u32,
    /// How many possible large primes each range has; none for range 0.
    primes: Vec<f64>,
    /// A symmetric matrix: the ends, in range i, of edges to range j.
    ends: Vec<u32>,
}

/// Grows by [`RANGES_PER_OCTAVE`] when p doubles.
#[inline]
fn rank(p: u32) -> u32 {
    let part = (u64::from(p) * u64::from(RANGES_PER_OCTAVE)) >> p.ilog2();
    p.ilog2() * RANGES_PER_OCTAVE + part as u32 - RANGES_PER_OCTAVE
}

impl Census {
    pub(super) fn new(largest_prime: u32, large_bound: u32) -> Self {
        let large_bound = large_bound.max(largest_prime);
        let start = |rank: u32| {
            let fraction = f64::from(rank % RANGES_PER_OCTAVE) / f64::from(RANGES_PER_OCTAVE);
            let start = (1u64 << (rank / RANGES_PER_OCTAVE)) as f64 * (1.0 + fraction);
            start.clamp(largest_prime.into(), large_bound.into())
        };
        let primes_of_rank = |rank: u32| {
            let (low, high) = (start(rank), start(rank + 1));
            // D is a square modulo half of all primes.
            ((high - low) / (low * high).ln()).max(1.0)
        };
        let ranks = rank(largest_prime)..=rank(large_bound);
        let primes: Vec<f64> = [0.0].into_iter().chain(ranks.map(primes_of_rank)).collect();
        Self {
            first_rank: rank(largest_prime),
            ends: vec![0; primes.len().pow(2)],
            primes,
        }
    }

    #[inline]
    pub(super) fn count(&mut self, large: [u32; 2]) {
        let ranges = self.primes.len();
        let [i, j] = large.map(|p| match p {
            NO_PRIME => 0,
            _ => ((rank(p) - self.first_rank + 1) as usize).min(ranges - 1),
        });
        self.ends[i * ranges + j] += 1;
        self.ends[j * ranges + i] += 1;
    }

    /// The cycles to be expected from `growth` times as many relations.
    fn expected_cycles(&self, growth: f64) -> f64 {
        let rows = || self.ends.chunks(self.primes.len()).zip(&self.primes);
        let joined_ends = |row: &[u32], x: &[f64]| {
            let terms = row.iter().zip(x).map(|(&ends, x)| f64::from(ends) * x);
            growth * terms.sum::<f64>()
        };
        let mut x = vec![0.0; self.primes.len()];
        x[0] = 1.0;
        for _ in 0..ROUNDS {
            for (i, (row, primes)) in rows().enumerate().skip(1) {
                x[i] = -(-joined_ends(row, &x) / primes).exp_m1();
            }
        }
        // An edge is in the component with probability xᵢ + xⱼ − xᵢ·xⱼ, and is met from both ends.
        let surplus = |((row, primes), xi): ((&[u32], &f64), &f64)| {
            joined_ends(row, &x) * (1.0 - xi / 2.0) - primes * xi
        };
        rows().zip(&x).map(surplus).sum()
    }

    /// The factor by which the relations must grow for their `cycles` to become `wanted`.
    pub(super) fn growth_needed(&self, cycles: usize, wanted: usize) -> f64 {
        let modelled = self.expected_cycles(1.0);
        let bias = (cycles as f64 + TRUST_IN_CYCLES) / (modelled + TRUST_IN_CYCLES);
        let (mut low, mut high) = (1.0, 1e8_f64);
        while high > 1.002 * low {
            let middle = (low * high).sqrt();
            match bias * self.expected_cycles(middle) < wanted as f64 {
                true => low = middle,
                false => high = middle,
            }
        }
        high
    }
}
