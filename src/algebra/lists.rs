//! Many short lists in one allocation.

use std::ops::{Index, Range};

use crate::{Context, Result, ticker::Ticker, tuning::gf2::LIST_NANOS};

/// A sequence of lists of 32-bit numbers, such as the rows of a sparse matrix.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lists {
    items: Vec<u32>,
    ends: Vec<usize>,
}

impl Lists {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    /// The length of all lists together.
    pub(crate) fn weight(&self) -> usize {
        self.items.len()
    }

    #[inline]
    pub(crate) fn push(&mut self, list: &[u32]) {
        self.items.extend_from_slice(list);
        self.ends.push(self.items.len());
    }

    pub(crate) fn clear(&mut self) {
        self.items.clear();
        self.ends.clear();
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &[u32]> {
        (0..self.len()).map(|index| &self[index])
    }

    /// Cuts the indices into ranges that take about equally long to go through.
    pub(crate) fn even_ranges(&self, count: usize) -> Vec<Range<usize>> {
        /// A list costs as much as so many more items.
        const OVERHEAD: usize = 16;
        let cost_after = |index: usize| self.ends[index] + OVERHEAD * (index + 1);
        let each = (self.weight() + OVERHEAD * self.len()).div_ceil(count);
        let end = |piece: usize| {
            (0..self.len())
                .take_while(|&i| cost_after(i) <= piece * each)
                .count()
        };
        (0..count).map(|piece| end(piece)..end(piece + 1)).collect()
    }

    /// Inverts `count` lists of keys under `keys`: list k of the result holds every i whose list has k.
    pub(crate) fn inverted<L: AsRef<[u32]>>(
        count: usize,
        list: impl Fn(usize) -> L,
        keys: usize,
        cx: &Context,
    ) -> Result<Self> {
        let mut ticker = Ticker::new(LIST_NANOS, cx);
        let mut ends = vec![0; keys];
        for i in 0..count {
            ticker.tick()?;
            for &key in list(i).as_ref() {
                ends[key as usize] += 1;
            }
        }
        let mut weight = 0;
        for end in &mut ends {
            weight += std::mem::replace(end, weight);
        }
        let mut items = vec![0; weight];
        for i in 0..count {
            ticker.tick()?;
            for &key in list(i).as_ref() {
                items[ends[key as usize]] = i as u32;
                ends[key as usize] += 1;
            }
        }
        Ok(Self { items, ends })
    }
}

impl Index<usize> for Lists {
    type Output = [u32];

    #[inline]
    fn index(&self, index: usize) -> &[u32] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.items[start..self.ends[index]]
    }
}
