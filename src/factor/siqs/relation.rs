//! Relations, as they are stored in bulk and as they are handed to others.

use num_bigint::BigUint;

use super::wide::Wide;
use crate::algebra::Lists;

/// The claim that |root² − kn| is the product of `primes`, where k is the multiplier.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Relation {
    pub(crate) root: BigUint,
    /// Ascending, with repeats.
    pub(crate) primes: Vec<u32>,
}

/// Stands for the factor −1 among the primes of a relation.
pub(super) const MINUS_ONE: u32 = 1;

/// Stands for a large prime that a relation does not have.
pub(super) const NO_PRIME: u32 = 1;

/// root² − D is the product of `smooth` and `large`.
#[derive(Clone, Copy)]
pub(super) struct Found<'a> {
    /// Not negative.
    pub(super) root: Wide,
    /// [`MINUS_ONE`], 2 and primes of the factor base, in any order.
    pub(super) smooth: &'a [u32],
    pub(super) large: [u32; 2],
}

impl Found<'_> {
    pub(super) fn to_relation(self) -> Relation {
        let mut primes = [self.smooth, &self.large].concat();
        primes.retain(|&p| p != MINUS_ONE && p != NO_PRIME);
        primes.sort_unstable();
        let root = self.root.to_biguint();
        Relation { root, primes }
    }
}

/// A sequence of relations in a few allocations.
#[derive(Default)]
pub(super) struct Relations {
    roots: Vec<Wide>,
    smooth: Lists,
    large: Vec<[u32; 2]>,
}

impl Relations {
    pub(super) fn len(&self) -> usize {
        self.roots.len()
    }

    #[inline]
    pub(super) fn push(&mut self, relation: Found<'_>) {
        self.roots.push(relation.root);
        self.smooth.push(relation.smooth);
        self.large.push(relation.large);
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> Found<'_> {
        Found {
            root: self.roots[index],
            smooth: &self.smooth[index],
            large: self.large[index],
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Found<'_>> {
        (0..self.len()).map(|index| self.get(index))
    }

    pub(super) fn clear(&mut self) {
        self.roots.clear();
        self.smooth.clear();
        self.large.clear();
    }
}
