//! Two vectors as one.

use super::{LaneSet, Simd};

/// Twice the lanes of a back end that has at most four.
#[derive(Clone, Copy)]
pub(crate) struct Doubled<S>(pub(crate) S);

macro_rules! on_both {
    ($($name:ident)+) => {$(
        #[inline(always)]
        fn $name(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
            [self.0.$name(a[0], b[0]), self.0.$name(a[1], b[1])]
        }
    )+};
}

// SAFETY: an array of two vectors has no padding.
unsafe impl<S: Simd> Simd for Doubled<S> {
    type Vector = [S::Vector; 2];
    const WIDTH: usize = 2 * S::WIDTH;

    #[inline(always)]
    fn specialize<R>(self, body: impl FnOnce() -> R) -> R {
        self.0.specialize(body)
    }

    #[inline(always)]
    fn splat(self, word: u64) -> Self::Vector {
        [self.0.splat(word); 2]
    }

    #[inline(always)]
    fn ones_in(self, lanes: LaneSet) -> Self::Vector {
        [self.0.ones_in(lanes), self.0.ones_in(lanes >> S::WIDTH)]
    }

    #[inline(always)]
    fn zero_lanes(self, a: Self::Vector) -> LaneSet {
        self.0.zero_lanes(a[0]) | self.0.zero_lanes(a[1]) << S::WIDTH
    }

    on_both!(add sub and or xor shift_left shift_right mul_halves);
}
