//! Rounding, and carries between digits, without a chain from one row to the next.
//!
//! A round carries from each even digit to the odd one in its lane, and from that to the next
//! lane's even digit, where it stops. Two rounds are usually enough, and they share one pass.

use super::{Row, rows, rows_mut};
use crate::kernel::simd::{Doubles, ROUNDER};

#[derive(Clone, Copy)]
pub(super) struct Carrier<'a, S: Doubles> {
    pub(super) s: S,
    pub(super) bases: &'a [Row<S>],
    pub(super) reciprocals: &'a [Row<S>],
    /// What a carry out of the top digit is worth in the lowest: −c.
    pub(super) wrap: f64,
}

impl<S: Doubles> Carrier<'_, S> {
    /// The integer nearest to a·b.
    #[inline(always)]
    fn rounded_product(self, a: S::Vector, b: S::Vector) -> S::Vector {
        let (s, rounder) = (self.s, self.s.constant(ROUNDER));
        s.fsub(s.fma(a, b, rounder), rounder)
    }

    /// One round on row i. `below` has the carries out of the row before, and gets this row's.
    #[inline(always)]
    fn round(self, i: usize, [even, odd]: Row<S>, below: &mut S::Vector) -> Row<S> {
        let (s, bases, reciprocals) = (self.s, &self.bases[i], &self.reciprocals[i]);
        let inner = self.rounded_product(even, reciprocals[0]);
        let even = s.fnma(inner, bases[0], even);
        let odd = s.fadd(odd, inner);
        let outer = self.rounded_product(odd, reciprocals[1]);
        let odd = s.fnma(outer, bases[1], odd);
        let even = s.fadd(even, s.raise(outer, *below, 1));
        *below = outer;
        [even, odd]
    }

    /// Multiplies x by `scales`, rounds it, and makes two rounds.
    #[inline(always)]
    pub(super) fn finish_product(self, x: &mut [u64], scales: &[u64]) {
        let (s, count) = (self.s, self.bases.len());
        let (x, scales) = (&mut rows_mut::<S>(x)[..count], &rows::<S>(scales)[..count]);
        // The last row also goes first, for the carries out of its top lane.
        let mut carries = [s.constant(0.0); 2];
        self.product_row(count - 1, x[count - 1], scales[count - 1], &mut carries);
        carries = [self.wrapped(carries[0]), self.wrapped(carries[1])];
        for (i, row) in x.iter_mut().enumerate() {
            *row = self.product_row(i, *row, scales[i], &mut carries);
        }
    }

    #[inline(always)]
    fn product_row(
        self,
        i: usize,
        row: Row<S>,
        scales: Row<S>,
        [first, second]: &mut Row<S>,
    ) -> Row<S> {
        let even = self.rounded_product(row[0], scales[0]);
        let odd = self.rounded_product(row[1], scales[1]);
        self.round(i, self.round(i, [even, odd], first), second)
    }

    /// out = a + sign·b, after one round.
    #[inline(always)]
    pub(super) fn combine(self, out: &mut [u64], a: &[u64], b: &[u64], sign: f64) {
        let (s, count) = (self.s, self.bases.len());
        let (a, b) = (&rows::<S>(a)[..count], &rows::<S>(b)[..count]);
        let (out, sign) = (&mut rows_mut::<S>(out)[..count], s.constant(sign));
        let mut carry = s.constant(0.0);
        self.round(
            count - 1,
            self.sum(&a[count - 1], &b[count - 1], sign),
            &mut carry,
        );
        carry = self.wrapped(carry);
        for (i, row) in out.iter_mut().enumerate() {
            *row = self.round(i, self.sum(&a[i], &b[i], sign), &mut carry);
        }
    }

    #[inline(always)]
    fn sum(self, a: &Row<S>, b: &Row<S>, sign: S::Vector) -> Row<S> {
        let s = self.s;
        let even = s.fma(sign, b[0], a[0]);
        [even, s.fma(sign, b[1], a[1])]
    }

    #[inline(always)]
    fn wrapped(self, carries: S::Vector) -> S::Vector {
        self.s.fmul(carries, self.s.constant(self.wrap))
    }
}
