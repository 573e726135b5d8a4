//! Two numbers side by side: those being reduced, or a row of the matrix.

use super::{
    super::{
        fork, mul_limbs,
        multiplier::spectrum_pays,
        ntt::{Layout, Spectrum},
    },
    Side,
};
use crate::{
    Context,
    kernel::limbs::{self, Scratch},
};

/// Two rows of one length, whose top limbs are not both zero.
#[derive(Clone, Debug)]
pub(super) struct Pair {
    pub(super) a: Vec<u64>,
    pub(super) b: Vec<u64>,
}

/// A 2×2 matrix, by rows.
pub(super) type Matrix = [Pair; 2];

impl Side {
    #[inline]
    pub(super) fn other(self) -> Self {
        match self {
            Self::A => Self::B,
            Self::B => Self::A,
        }
    }
}

impl Pair {
    pub(super) fn new(a: Vec<u64>, b: Vec<u64>) -> Self {
        let mut pair = Self { a, b };
        pair.normalize();
        pair
    }

    /// 1 on this side and 0 on the other, with room to grow to `limbs`.
    pub(super) fn unit(side: Side, limbs: usize) -> Self {
        let entry = |own: Side| {
            let mut entry = Vec::with_capacity(limbs + 1);
            entry.push((own == side).into());
            entry
        };
        Self {
            a: entry(Side::A),
            b: entry(Side::B),
        }
    }

    #[inline]
    pub(super) fn normalize(&mut self) {
        let len = limbs::trimmed(&self.a)
            .len()
            .max(limbs::trimmed(&self.b).len());
        self.a.resize(len, 0);
        self.b.resize(len, 0);
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.a.len()
    }

    #[inline]
    pub(super) fn shorter_len(&self) -> usize {
        self.get(Side::A).len().min(self.get(Side::B).len())
    }

    /// Without leading zeros.
    #[inline]
    pub(super) fn get(&self, side: Side) -> &[u64] {
        limbs::trimmed(match side {
            Side::A => &self.a,
            Side::B => &self.b,
        })
    }

    pub(super) fn larger(&self) -> Side {
        if limbs::compare(&self.a, &self.b).is_lt() {
            Side::B
        } else {
            Side::A
        }
    }

    /// Changes one side, given the other.
    pub(super) fn update(&mut self, side: Side, change: impl FnOnce(&mut Vec<u64>, &[u64])) {
        match side {
            Side::A => change(&mut self.a, limbs::trimmed(&self.b)),
            Side::B => change(&mut self.b, limbs::trimmed(&self.a)),
        }
        self.normalize();
    }
}

/// Multiplies rows by one matrix, sharing its transforms between rows of like lengths.
pub(super) struct RowMultiplier<'a> {
    m: &'a Matrix,
    /// The longest row that they allow for, and the transforms of the entries.
    spectra: Option<(usize, [[Spectrum; 2]; 2])>,
}

impl<'a> RowMultiplier<'a> {
    pub(super) fn new(m: &'a Matrix) -> Self {
        Self { m, spectra: None }
    }

    /// (x, y)·M, for x and y of one length.
    pub(super) fn mul(&mut self, x: &[u64], y: &[u64], cx: &Context) -> [Vec<u64>; 2] {
        let [top, bottom] = self.m;
        let (len, m_len) = (x.len(), top.len().max(bottom.len()));
        let mut sums = [(); 2].map(|()| vec![0; len + m_len + 1]);
        if !spectrum_pays(len, m_len, cx) {
            let mut product = Scratch::new(len + bottom.len());
            for (sum, (upper, lower)) in sums
                .iter_mut()
                .zip([(&top.a, &bottom.a), (&top.b, &bottom.b)])
            {
                mul_limbs(&mut sum[..len + upper.len()], x, upper, cx);
                mul_limbs(&mut product, y, lower, cx);
                limbs::add_assign(sum, &product);
            }
            return sums;
        }

        let both = |a: &[u64], b: &[u64], layout: Layout| {
            let spectrum = |row| Spectrum::new(row, layout, cx);
            <[Spectrum; 2]>::from(fork(layout.len(), || spectrum(a), || spectrum(b), cx))
        };
        self.spectra
            .take_if(|(longest, _)| !(*longest / 2..=*longest).contains(&len));
        let (_, [upper, lower]) = &*self.spectra.get_or_insert_with(|| {
            let longest = len + SLACK;
            let layout = Layout::product(longest, m_len, 2);
            (
                longest,
                self.m.each_ref().map(|row| both(&row.a, &row.b, layout)),
            )
        });
        let [x, y] = &both(x, y, upper[0].layout());
        let column =
            |sum: &mut [u64], j: usize| Spectrum::dot(sum, [x, &upper[j], y, &lower[j]], cx);
        let [left, right] = &mut sums;
        fork(len + m_len, || column(left, 0), || column(right, 1), cx);
        sums
    }
}

/// Rows that should be equally long differ by a few limbs.
const SLACK: usize = 4;
