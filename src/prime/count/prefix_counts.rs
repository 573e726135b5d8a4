//! Running totals over a bitmap, which answer "how many are there up to n" in constant time.

use crate::{
    kernel::{
        Kernel,
        primes::{popcount, words},
    },
    prime::sieve::{bitmap::Bitmap, wheel},
};

/// Quotients are found this many at a time, in vector code, and then looked up.
const BATCH: usize = 128;

/// Below this, a quotient can be found exactly in floating point: see [`PrefixCounts::float_ranks`].
const FLOAT_LIMIT: u64 = 1 << 51;

/// A bitmap with a running total for every `WORDS` words. Fewer totals are quicker to make, and
/// slower to use.
pub(super) struct PrefixCounts<'a, const WORDS: usize> {
    groups: &'a [[[u8; 8]; WORDS]],
    /// The bits set before each group.
    before: &'a [u32],
    base: u64,
    total: u64,
    kernel: Kernel,
}

impl<'a, const WORDS: usize> PrefixCounts<'a, WORDS> {
    /// The bitmap must span fewer than 2^32 numbers. `storage` is overwritten.
    pub(super) fn new(bitmap: &'a Bitmap, storage: &'a mut Vec<u32>, kernel: Kernel) -> Self {
        let count = bitmap.bytes().len() / (8 * WORDS) + 1;
        let groups = &bitmap.bytes_and_spare_line().as_chunks().0.as_chunks().0[..count];
        storage.resize(storage.len().max(count), 0);
        let before = &mut storage[..count];
        kernel.specialize_for_popcount(
            #[inline(always)]
            || {
                let mut total = 0;
                for (before, group) in before.iter_mut().zip(groups) {
                    *before = total as u32;
                    total += popcount(group.as_flattened());
                }
            },
        );
        Self {
            groups,
            total: before[count - 1].into(),
            before,
            base: bitmap.base(),
            kernel,
        }
    }

    /// The bits set in the whole bitmap.
    pub(super) fn total(&self) -> u64 {
        self.total
    }

    /// The bits set up to and including `n`, which is within the bitmap.
    pub(super) fn up_to(&self, n: u64) -> u64 {
        self.among_first(wheel::rank(n - self.base) as u32)
    }

    /// The sum of `up_to(n / d)` over the divisors.
    pub(super) fn sum_at_quotients(&self, n: u64, divisors: &[u32]) -> u64 {
        self.kernel.specialize_for_popcount(
            #[inline(always)]
            || {
                let mut ranks = [0; BATCH];
                let mut sum = 0;
                for divisors in divisors.chunks(BATCH) {
                    let ranks = &mut ranks[..divisors.len()];
                    if n < FLOAT_LIMIT {
                        self.float_ranks(n, divisors, ranks);
                    } else {
                        self.integer_ranks(n, divisors, ranks);
                    }
                    for &rank in &*ranks {
                        sum += self.among_first(rank);
                    }
                }
                sum
            },
        )
    }

    /// (n + 1/2) / d is at least 1 / 2d from any integer, which is more than its rounding error.
    /// Less 1/2, it therefore rounds to the quotient, and adding 3·2^51 does that rounding and
    /// leaves the integer in the low bits.
    #[inline(always)]
    fn float_ranks(&self, n: u64, divisors: &[u32], ranks: &mut [u32]) {
        let (dividend, origin) = (n as f64 + 0.5, self.base as f64 + 0.5);
        for (rank, &d) in ranks.iter_mut().zip(divisors) {
            let offset = (dividend / f64::from(d) - origin) + (3u64 << 51) as f64;
            *rank = offset.to_bits() as u32;
        }
        ranks
            .iter_mut()
            .for_each(|rank| *rank = wheel::small_rank(*rank));
    }

    #[inline(always)]
    fn integer_ranks(&self, n: u64, divisors: &[u32], ranks: &mut [u32]) {
        for (rank, &d) in ranks.iter_mut().zip(divisors) {
            *rank = (n / u64::from(d) - self.base) as u32;
        }
        ranks
            .iter_mut()
            .for_each(|rank| *rank = wheel::small_rank(*rank));
    }

    /// The bits set among the first `rank`.
    #[inline(always)]
    fn among_first(&self, rank: u32) -> u64 {
        let (group, bits) = (
            rank as usize / (64 * WORDS),
            u64::from(rank) % (64 * WORDS as u64),
        );
        let mut count = u64::from(self.before[group]);
        for (index, word) in (0..).zip(words(self.groups[group].as_flattened())) {
            let wanted = bits.saturating_sub(64 * index);
            let unwanted = if wanted < 64 { u64::MAX << wanted } else { 0 };
            count += u64::from((word & !unwanted).count_ones());
        }
        count
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::contexts;

    #[test]
    fn quotients_are_exact_beside_multiples_on_both_sides_of_the_float_limit() {
        let mut storage = Vec::new();
        for d in [7, 65_537, 1 << 31, u32::MAX] {
            for limit in [FLOAT_LIMIT / 2, FLOAT_LIMIT, 8 * FLOAT_LIMIT] {
                let middle = limit / u64::from(d);
                let bitmap = Bitmap::full(middle - 100..=middle + 100);
                for cx in contexts() {
                    let counts = PrefixCounts::<1>::new(&bitmap, &mut storage, cx.kernel());
                    for quotient in middle - 60..middle + 60 {
                        let expected = wheel::rank(quotient) - wheel::rank(middle - 101);
                        for n in [0, d - 1].map(|rest| quotient * u64::from(d) + u64::from(rest)) {
                            assert_eq!(counts.sum_at_quotients(n, &[d]), expected, "{n} / {d}");
                        }
                    }
                }
            }
        }
    }
}
