//! Gaussian elimination mod 2, for small matrices and for the last step of block Lanczos.

use crate::kernel::Kernel;

/// Homogeneous linear equations mod 2, each a row of bits.
pub(super) struct System {
    words: Vec<u64>,
    /// Words in an equation.
    width: usize,
    unknowns: usize,
}

impl System {
    /// Equations that all hold, as no unknown is in them yet.
    pub(super) fn new(equations: usize, unknowns: usize) -> Self {
        let width = unknowns.div_ceil(64).max(1);
        Self {
            words: vec![0; equations * width],
            width,
            unknowns,
        }
    }

    /// Equations in 128 unknowns, of which the first word holds the first 64.
    pub(super) fn of_pairs(equations: impl Iterator<Item = [u64; 2]>) -> Self {
        Self {
            words: equations.flatten().collect(),
            width: 2,
            unknowns: 128,
        }
    }

    #[inline]
    pub(super) fn flip(&mut self, equation: usize, unknown: usize) {
        self.words[equation * self.width + unknown / 64] ^= 1 << (unknown % 64);
    }

    /// Up to 64 independent solutions: bit d of word i is unknown i of solution d. Each sets one
    /// of the free unknowns, of which the last are preferred.
    pub(super) fn solutions(mut self, kernel: Kernel) -> Vec<u64> {
        let pivots = kernel.specialize(
            #[inline(always)]
            || self.eliminate(),
        );
        let mut values = vec![0; 64 * self.width];
        let mut next_solution = 1u64;
        for unknown in (0..self.unknowns).rev() {
            let Some(equation) = pivots[unknown] else {
                values[unknown] = next_solution;
                next_solution <<= 1;
                continue;
            };
            let words = self.words[equation * self.width..][..self.width].iter();
            let mut sum = 0;
            for (&word, values) in words.zip(values.as_chunks::<64>().0).skip(unknown / 64) {
                let mut bits = word;
                while bits != 0 {
                    sum ^= values[bits.trailing_zeros() as usize];
                    bits &= bits - 1;
                }
            }
            values[unknown] = sum;
        }
        values.truncate(self.unknowns);
        values
    }

    /// For each unknown that is not free, an equation that has it and no earlier one. The last
    /// equation that will do is taken: those of the largest primes are the sparsest.
    #[inline(always)]
    fn eliminate(&mut self) -> Vec<Option<usize>> {
        let width = self.width;
        let mut open: Vec<usize> = (0..self.words.len() / width).collect();
        let mut having = vec![0; open.len()];
        let mut pivots = Vec::with_capacity(self.unknowns);
        let mut pivot_words = vec![0; width];
        for unknown in 0..self.unknowns {
            let (word, bit) = (unknown / 64, unknown % 64);
            let mut count = 0;
            for (place, &equation) in open.iter().enumerate() {
                having[count] = place;
                count += (self.words[equation * width + word] >> bit & 1) as usize;
            }
            let Some((&last, others)) = having[..count].split_last() else {
                pivots.push(None);
                continue;
            };
            let pivot = open.remove(last);
            pivots.push(Some(pivot));
            pivot_words.copy_from_slice(&self.words[pivot * width..][..width]);
            for &place in others {
                let equation = &mut self.words[open[place] * width..][..width];
                for (target, source) in equation[word..].iter_mut().zip(&pivot_words[word..]) {
                    *target ^= source;
                }
            }
        }
        pivots
    }
}
