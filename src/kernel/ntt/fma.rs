//! Residues as signed integers held exactly in doubles.
//!
//! A product x·w is split by a fused multiply-add into h + l, both exact. With q the integer
//! nearest to h·(1/p), the residue is (h - q·p) + l, and each step is exact because
//! its result is an integer below 2^53. The estimate h·(1/p) is off by two roundings, so for
//! |w| ≤ p/2 + 1 and p < 2^50 the residue is at most p/2 + |x|/8 in size.
//!
//! Tight is within p/2 + 1 of zero and loose within 4p, which makes a product settled: within p.
//! That leaves room to settle only every second layer. Going forward, a layer that settles gives at
//! most 3p/2 and each that does not adds p, so no operand passes 7p/2. Going back, sums of two
//! settled residues are within 2p, and sums of those within 4p.

use super::{
    prime::{Constant, Prime},
    residues::{Residues, moves_of_back_end},
};
use crate::kernel::simd::{Doubles, ROUNDER, TWO_52};

/// A double from 2^84 to 2^85 is 2^84 plus 2^32 times the integer in its low bits.
const TWO_84: f64 = (1u128 << 84) as f64;

#[derive(Clone, Copy)]
pub(super) struct Signed<S: Doubles, const W: usize> {
    s: S,
    prime: &'static Prime,
    p: S::Vector,
    p_reciprocal: S::Vector,
}

impl<S: Doubles, const W: usize> Signed<S, W> {
    #[inline(always)]
    pub(super) fn new(s: S, prime: &'static Prime) -> Self {
        Self {
            s,
            prime,
            p: s.constant(prime.p as f64),
            p_reciprocal: s.constant(1.0 / prime.p as f64),
        }
    }
}

impl<S: Doubles, const W: usize> Residues<W> for Signed<S, W> {
    type Vector = S::Vector;
    type Factor = S::Vector;

    const SHIFT: u32 = 0;

    moves_of_back_end!(W);

    #[inline(always)]
    fn encode(self, c: Constant) -> u64 {
        let (c, p) = (self.prime.times(1, c) as i64, self.prime.p as i64);
        (if c > p / 2 { c - p } else { c } as f64).to_bits()
    }

    #[inline(always)]
    fn load_limbs(self, from: &[u64; W]) -> S::Vector {
        let (s, limbs, two_84) = (self.s, self.load(from), self.s.constant(TWO_84));
        let high = s.fsub(s.or(s.high_bits(limbs, 32), two_84), two_84);
        s.fadd(self.settle(high), s.to_doubles(s.low_bits(limbs, 32)))
    }

    #[inline(always)]
    fn store_limbs(self, to: &mut [u64; W], v: S::Vector) {
        let (s, two_52) = (self.s, self.s.constant(TWO_52));
        s.store(to, s.xor(s.fadd(v, two_52), two_52));
    }

    #[inline(always)]
    fn add(self, x: S::Vector, y: S::Vector) -> S::Vector {
        self.s.fadd(x, y)
    }

    #[inline(always)]
    fn sub(self, x: S::Vector, y: S::Vector) -> S::Vector {
        self.s.fsub(x, y)
    }

    /// x - q·p, where q is the integer nearest to x/p.
    #[inline(always)]
    fn settle(self, x: S::Vector) -> S::Vector {
        let (s, rounder) = (self.s, self.s.constant(ROUNDER));
        s.fnma(
            s.fsub(s.fma(x, self.p_reciprocal, rounder), rounder),
            self.p,
            x,
        )
    }

    #[inline(always)]
    fn settle_if_cramped(self, x: S::Vector) -> S::Vector {
        x
    }

    #[inline(always)]
    fn tighten(self, x: S::Vector) -> S::Vector {
        self.settle(x)
    }

    /// Adding 0 turns a zero with its sign bit set into one without.
    #[inline(always)]
    fn least(self, x: S::Vector) -> S::Vector {
        let (s, x) = (self.s, self.tighten(x));
        s.fadd(x, s.select(s.fadd(x, s.splat(0)), self.p, s.splat(0)))
    }

    #[inline(always)]
    fn factor(self, w: S::Vector) -> S::Vector {
        w
    }

    #[inline(always)]
    fn mul(self, x: S::Vector, w: S::Vector) -> S::Vector {
        let (s, high) = (self.s, self.s.fmul(x, w));
        s.fadd(self.settle(high), s.fms(x, w, high))
    }
}
