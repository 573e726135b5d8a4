//! One residue at a time, by Montgomery's product.
//!
//! Tight is 0..p, settled 0..2p and loose 0..4p, which is below R = 2^52.

use super::{
    prime::{Prime, RADIX_BITS},
    residues::Residues,
};

#[derive(Clone, Copy)]
pub(super) struct Scalar {
    prime: &'static Prime,
    p: u64,
}

impl Scalar {
    #[inline(always)]
    pub(super) fn new(prime: &'static Prime) -> Self {
        Self { prime, p: prime.p }
    }
}

#[inline(always)]
fn high_product(a: u64, b: u64) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}

impl Residues<1> for Scalar {
    type Vector = u64;
    /// w·β/R, and that times p⁻¹ mod β.
    type Factor = (u64, u64);

    const SHIFT: u32 = RADIX_BITS;

    #[inline(always)]
    fn prime(self) -> &'static Prime {
        self.prime
    }

    #[inline(always)]
    fn splat(self, residue: u64) -> u64 {
        residue
    }

    #[inline(always)]
    fn load(self, from: &[u64; 1]) -> u64 {
        from[0]
    }

    #[inline(always)]
    fn store(self, to: &mut [u64; 1], v: u64) {
        to[0] = v;
    }

    #[inline(always)]
    fn load_limbs(self, from: &[u64; 1]) -> u64 {
        self.settle(from[0] - (from[0] >> 50) * self.p)
    }

    #[inline(always)]
    fn store_limbs(self, to: &mut [u64; 1], v: u64) {
        to[0] = v;
    }

    #[inline(always)]
    fn add(self, x: u64, y: u64) -> u64 {
        x + y
    }

    #[inline(always)]
    fn sub(self, x: u64, y: u64) -> u64 {
        x + 2 * self.p - y
    }

    #[inline(always)]
    fn settle(self, x: u64) -> u64 {
        x.min(x.wrapping_sub(2 * self.p))
    }

    #[inline(always)]
    fn tighten(self, x: u64) -> u64 {
        x.min(x.wrapping_sub(self.p))
    }

    #[inline(always)]
    fn factor(self, w: u64) -> (u64, u64) {
        let w = w << (64 - RADIX_BITS);
        (w, w.wrapping_mul(self.prime.p_inverse))
    }

    #[inline(always)]
    fn mul(self, x: u64, (w, w_over_p): (u64, u64)) -> u64 {
        high_product(x, w) + self.p - high_product(x.wrapping_mul(w_over_p), self.p)
    }

    fn part_halves(self, x: u64, y: u64, _nodes: usize) -> [u64; 2] {
        [x, y]
    }

    fn join_halves(self, x: u64, y: u64, _nodes: usize) -> [u64; 2] {
        [x, y]
    }

    #[inline(always)]
    fn per_node(self, twiddles: &[u64]) -> u64 {
        twiddles[0]
    }
}
