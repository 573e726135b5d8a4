//! Which baby steps each giant step of stage 2 must meet.
//!
//! Every prime in (B1, B2] is mD ± j, for a giant step m ≥ 1 and a baby step j ≤ D/2 that is prime
//! to D. One bit for each pair (m, j) tells whether either sign gives a prime.

use std::{borrow::Cow, ops::RangeInclusive, sync::OnceLock};

use super::Bounds;
use crate::{
    modular::word::gcd,
    prime::sieve,
    tuning::factor::{STAGE_2_GIANTS, STAGE_2_KEPT_BLOCKS, TABLE_BYTES},
};

/// Strides D with few residues prime to them, and the number of their baby steps.
const STRIDES: [(u64, u64); 15] = [
    (2, 1),
    (6, 1),
    (30, 4),
    (60, 8),
    (90, 12),
    (210, 24),
    (420, 48),
    (630, 72),
    (1050, 120),
    (2310, 240),
    (4620, 480),
    (6930, 720),
    (9240, 960),
    (13860, 1440),
    (30030, 2880),
];

/// About how many products a stage 2 by pairs takes.
pub(super) fn products(bounds: Bounds) -> f64 {
    let (b1, b2) = (bounds.b1 as f64, bounds.b2 as f64);
    0.85 * (b2 - b1) / (b2.ln() - 1.0).max(1.0) + 8.0 * (b2 - b1).sqrt()
}

/// The pairs of one stage 2, in blocks of giant steps that are sieved when first needed.
pub(super) struct Pairs {
    bounds: Bounds,
    /// D.
    pub(super) stride: u64,
    /// The values of j, ascending.
    pub(super) babies: Vec<u64>,
    /// For mD + r − D/2, the index of its baby step.
    baby_index: Vec<u16>,
    giants_per_block: u64,
    kept: Vec<OnceLock<Vec<u64>>>,
}

impl Pairs {
    /// For B1 < B2, with tables that fit in memory if a residue takes `residue_bytes`.
    pub(super) fn new(bounds: Bounds, residue_bytes: u64) -> Self {
        let room = (TABLE_BYTES / (2 * residue_bytes)).max(2);
        // With D ≤ 2·B1 no prime of stage 2 divides D or lies nearest to m = 0.
        let fitting = STRIDES
            .into_iter()
            .filter(|&(stride, babies)| stride / 2 <= bounds.b1 && babies <= room);
        let steps = |&(stride, babies): &(u64, u64)| babies + (bounds.b2 - bounds.b1) / stride;
        let (stride, _) = fitting.min_by_key(steps).unwrap_or(STRIDES[0]);
        let half = stride / 2;
        let odd = (1..=half).step_by(2);
        let babies: Vec<u64> = odd.filter(|&j| gcd(j, stride) == 1).collect();
        let mut baby_index = vec![0; stride as usize + 1];
        for (index, j) in (0..).zip(&babies) {
            baby_index[(half - j) as usize] = index;
            baby_index[(half + j) as usize] = index;
        }
        let mut pairs = Self {
            bounds,
            stride,
            babies,
            baby_index,
            giants_per_block: STAGE_2_GIANTS.min(room),
            kept: Vec::new(),
        };
        pairs.kept = vec![OnceLock::new(); pairs.blocks().min(STAGE_2_KEPT_BLOCKS) as usize];
        pairs
    }

    pub(super) fn blocks(&self) -> u64 {
        (self.giant_of(self.bounds.b2) - self.first_giant()) / self.giants_per_block + 1
    }

    pub(super) fn first_giant(&self) -> u64 {
        self.giant_of(self.bounds.b1 + 1)
    }

    /// The words that hold the bits of one giant step.
    pub(super) fn row_words(&self) -> usize {
        self.babies.len().div_ceil(64)
    }

    /// A row of bits for each giant step of a block.
    pub(super) fn rows(&self, block: u64) -> Cow<'_, [u64]> {
        match usize::try_from(block).ok().and_then(|i| self.kept.get(i)) {
            Some(kept) => Cow::Borrowed(kept.get_or_init(|| self.sieve(block))),
            None => Cow::Owned(self.sieve(block)),
        }
    }

    /// The integers that a block covers.
    pub(super) fn span(&self, block: u64) -> RangeInclusive<u64> {
        let first = self.first_giant() + block * self.giants_per_block;
        let low = first * self.stride - self.stride / 2;
        let high = low + self.giants_per_block * self.stride - 1;
        low.max(self.bounds.b1 + 1)..=high.min(self.bounds.b2)
    }

    fn giant_of(&self, q: u64) -> u64 {
        (q + self.stride / 2) / self.stride
    }

    fn sieve(&self, block: u64) -> Vec<u64> {
        let (span, words) = (self.span(block), self.row_words());
        let (first, last) = (self.giant_of(*span.start()), self.giant_of(*span.end()));
        let mut rows = vec![0; (last - first + 1) as usize * words];
        let (mut row, mut row_start) = (0, first * self.stride - self.stride / 2);
        sieve::primes(span).for_each(|q| {
            while q - row_start >= self.stride {
                row += words;
                row_start += self.stride;
            }
            let index = usize::from(self.baby_index[(q - row_start) as usize]);
            rows[row + index / 64] |= 1 << (index % 64);
        });
        rows
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pairs_cover_every_prime_and_each_has_one() {
        let bounds = [
            (2, 3),
            (2, 3000),
            (3, 50),
            (15, 20_000),
            (104, 105),
            (105, 200_000),
        ];
        for (b1, b2) in bounds.into_iter().chain([(1200, 1_500_000)]) {
            let mut is_prime = vec![false; 2 * b2 as usize + 1];
            sieve::primes(b1 + 1..=b2).for_each(|q| is_prime[q as usize] = true);
            for residue_bytes in [512, 1 << 20, 1 << 30] {
                let pairs = Pairs::new(Bounds { b1, b2 }, residue_bytes);
                let rows: Vec<u64> = (0..pairs.blocks())
                    .flat_map(|block| pairs.rows(block).into_owned())
                    .collect();
                let mut is_covered = vec![false; is_prime.len()];
                for (m, row) in (pairs.first_giant()..).zip(rows.chunks(pairs.row_words())) {
                    for (i, j) in pairs.babies.iter().enumerate() {
                        if row[i / 64] >> (i % 64) & 1 == 1 {
                            let both = [m * pairs.stride - j, m * pairs.stride + j];
                            assert!(both.iter().any(|&q| is_prime[q as usize]));
                            both.iter().for_each(|&q| is_covered[q as usize] = true);
                        }
                    }
                }
                let mut primes = sieve::primes(b1 + 1..=b2);
                assert!(primes.all(|q| is_covered[q as usize]), "{b1} to {b2}");
            }
        }
    }
}
