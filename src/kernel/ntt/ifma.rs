//! Eight residues at a time, by Montgomery's product on the 52-bit multipliers.
//!
//! Tight is 0..p, settled 0..2p and loose 0..4p, which is below R = 2^52. With m = x·w/p mod R,
//! the product (x·w - m·p)/R is a difference of two high halves, each in 0..p.

use super::{
    prime::{Prime, RADIX_BITS},
    residues::{Residues, moves_of_back_end},
};
use crate::kernel::simd::Ifma;

#[derive(Clone, Copy)]
pub(super) struct Montgomery<S: Ifma> {
    s: S,
    prime: &'static Prime,
    p: S::Vector,
    twice_p: S::Vector,
    p_inverse: S::Vector,
}

impl<S: Ifma> Montgomery<S> {
    #[inline(always)]
    pub(super) fn new(s: S, prime: &'static Prime) -> Self {
        Self {
            s,
            prime,
            p: s.splat(prime.p),
            twice_p: s.splat(2 * prime.p),
            p_inverse: s.splat(prime.p_inverse),
        }
    }
}

impl<S: Ifma> Residues<8> for Montgomery<S> {
    type Vector = S::Vector;
    /// w, and w/p mod R.
    type Factor = [S::Vector; 2];

    const SHIFT: u32 = RADIX_BITS;

    moves_of_back_end!(8);

    #[inline(always)]
    fn load_limbs(self, from: &[u64; 8]) -> S::Vector {
        let (s, limbs, excess) = (
            self.s,
            self.load(from),
            self.splat((1 << 50) - self.prime.p),
        );
        self.settle(s.add_low(s.low_bits(limbs, 50), s.high_bits(limbs, 50), excess))
    }

    #[inline(always)]
    fn store_limbs(self, to: &mut [u64; 8], v: S::Vector) {
        self.store(to, v);
    }

    #[inline(always)]
    fn add(self, x: S::Vector, y: S::Vector) -> S::Vector {
        self.s.add(x, y)
    }

    #[inline(always)]
    fn sub(self, x: S::Vector, y: S::Vector) -> S::Vector {
        self.s.sub(self.s.add(x, self.twice_p), y)
    }

    #[inline(always)]
    fn settle(self, x: S::Vector) -> S::Vector {
        self.s.min(x, self.s.sub(x, self.twice_p))
    }

    #[inline(always)]
    fn tighten(self, x: S::Vector) -> S::Vector {
        self.s.min(x, self.s.sub(x, self.p))
    }

    #[inline(always)]
    fn factor(self, w: S::Vector) -> [S::Vector; 2] {
        [w, self.s.add_low(self.splat(0), w, self.p_inverse)]
    }

    #[inline(always)]
    fn mul(self, x: S::Vector, [w, w_over_p]: [S::Vector; 2]) -> S::Vector {
        let (s, zero) = (self.s, self.splat(0));
        let excess = s.add_high(zero, s.add_low(zero, x, w_over_p), self.p);
        s.sub(s.add_high(self.p, x, w), excess)
    }
}
