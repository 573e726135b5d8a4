//! Montgomery products of a single number whose digits lie across the W lanes, on IFMA.
//!
//! Finding the quotient digit by digit would leave the multipliers waiting on each one. Instead
//! there are three products with no dependence inside them (R = Bⁿ, and N′ = −1/N mod R):
//!
//! 1. t = a·b, of which a square needs only half;
//! 2. q = t·N′ mod R, the lower half of a product;
//! 3. (t + q·N)/R, the upper half of a product. The lower half sums to a multiple of R, and its
//!    top two columns, rounded up, tell which.
//!
//! All three are made of blocks: W digits of one factor, each broadcast, times W shifted views of
//! the other give one vector of columns.

use std::cell::RefCell;

use num_bigint::BigUint;

use super::{
    Arithmetic, Element,
    ifma_lanes::MOST_DIGITS,
    redundant::{HEADROOM_BITS, Layout, Multiplier, digit_count},
};
use crate::kernel::{
    Kernel, digits,
    simd::{IFMA_BITS, Ifma, Portable, specialized},
};

const W: usize = 8;
const DIGIT_MASK: u64 = (1 << IFMA_BITS) - 1;

/// The arithmetic for one modulus, unless it is too long.
pub(super) fn arithmetic<S: Ifma>(
    s: S,
    modulus: &BigUint,
    kernel: Kernel,
) -> Option<Box<dyn Arithmetic>> {
    let n = digit_count(&[modulus], IFMA_BITS, HEADROOM_BITS).next_multiple_of(W);
    if n > MOST_DIGITS {
        return None;
    }
    let limbs =
        digits::long_negated_inverse(modulus, (n * IFMA_BITS as usize).div_ceil(64), kernel);
    let mut inverse = Element::zeroed(n);
    for (j, digit) in inverse.iter_mut().enumerate() {
        *digit = digits::at(&limbs, j, IFMA_BITS);
    }
    let scratch = Element::zeroed(4 * n).into();
    let layout = Layout::new(Portable, &[modulus], IFMA_BITS, n);
    Some(layout.with(ThreeProducts {
        s,
        inverse,
        scratch,
    }))
}

struct ThreeProducts<S> {
    s: S,
    /// N′.
    inverse: Element,
    /// Room for the columns of t and of q, and for the digits of t mod R or of q.
    scratch: RefCell<Element>,
}

impl<S: Ifma> ThreeProducts<S> {
    /// out = t/R, for the columns t that `product` adds to zeros.
    #[inline(always)]
    fn reduce(&self, out: &mut [u64], modulus: &[u64], product: impl FnOnce(&mut [S::Vector])) {
        let (s, n, mut scratch) = (self.s, modulus.len(), self.scratch.borrow_mut());
        let (columns, factor) = scratch.split_at_mut(3 * n);
        columns.fill(0);
        let (modulus, inverse) = (S::vectors(modulus), S::vectors(&self.inverse));
        let (v, zero) = (modulus.len(), s.splat(0));
        let (t, q) = S::vectors_mut(columns).split_at_mut(2 * v);
        product(t);

        normalize(s, factor, &t[..v], zero);
        for row in 0..v {
            Shifted::new(s, inverse, row).add_products(&mut q[row..], factor.as_chunks().0);
        }
        normalize(s, factor, q, zero);
        for row in 0..v + 1 {
            let skipped = (v - 1).saturating_sub(row);
            let blocks = &factor.as_chunks().0[skipped..];
            Shifted::new(s, modulus, row).add_products(&mut t[row + skipped..], blocks);
        }
        let top = s.add(t[v - 1], s.raise(s.high_bits(t[v - 1], IFMA_BITS), zero, 1));
        normalize(
            s,
            out,
            &t[v..],
            s.high_bits(s.add(top, s.splat(DIGIT_MASK)), IFMA_BITS),
        );
    }

    /// t = a², where t was 0: twice the products aᵢ·aⱼ with i < j, and then the squares.
    #[inline(always)]
    fn add_square(&self, t: &mut [S::Vector], a: &[u64]) {
        let (s, blocks, vectors) = (self.s, a.as_chunks().0, S::vectors(a));
        for row in 0..vectors.len() + 1 {
            let shifted = Shifted::new(s, vectors, row);
            if row > 0 {
                shifted.add_products(&mut t[row..], &blocks[..row - 1]);
                t[2 * row - 1] = s.add(t[2 * row - 1], shifted.product(&blocks[row - 1], W));
            }
            if let Some(block) = blocks.get(row) {
                t[2 * row] = s.add(t[2 * row], shifted.product(block, 0));
            }
        }
        for (j, column) in t.iter_mut().enumerate() {
            let twins = s.twins(&a[j * (W / 2)..][..W / 2]);
            let low = s.add_low(s.splat(0), twins, s.and(twins, s.ones_in(0b0101_0101)));
            let high = s.add_high(s.splat(0), twins, s.and(twins, s.ones_in(0b1010_1010)));
            *column = s.add(s.add(*column, *column), s.add(low, high));
        }
    }
}

impl<S: Ifma> Multiplier for ThreeProducts<S> {
    const DIGIT_BITS: u32 = IFMA_BITS;

    fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], modulus: &[u64]) {
        let (s, a, b) = (self.s, a.as_chunks().0, S::vectors(b));
        specialized!(
            s,
            self.reduce(
                out,
                modulus,
                #[inline(always)]
                |t| {
                    for row in 0..b.len() + 1 {
                        Shifted::new(s, b, row).add_products(&mut t[row..], a);
                    }
                }
            )
        );
    }

    fn square(&self, out: &mut [u64], a: &[u64], modulus: &[u64]) {
        specialized!(
            self.s,
            self.reduce(
                out,
                modulus,
                #[inline(always)]
                |t| self.add_square(t, a)
            )
        );
    }
}

/// One vector's worth of b·Bʳ, for each r from 0 to W.
struct Shifted<S: Ifma> {
    s: S,
    views: [S::Vector; W + 1],
}

impl<S: Ifma> Shifted<S> {
    /// Vector `row`, which may be the one just past the end of b.
    #[inline(always)]
    fn new(s: S, b: &[S::Vector], row: usize) -> Self {
        let here = b.get(row).copied().unwrap_or(s.splat(0));
        let below = b.get(row.wrapping_sub(1)).copied().unwrap_or(s.splat(0));
        let mut views = [below; W + 1];
        for (r, view) in views[..W].iter_mut().enumerate() {
            *view = s.raise(here, below, r);
        }
        Self { s, views }
    }

    /// Adds each block's product to its vector of columns, as far as both reach.
    #[inline(always)]
    fn add_products(&self, t: &mut [S::Vector], blocks: &[[u64; W]]) {
        for j in 0..t.len().min(blocks.len()) {
            t[j] = self.s.add(t[j], self.product(&blocks[j], 2 * W));
        }
    }

    /// The columns of block·b. If the row starts `lead` digits after the block in the same number,
    /// only the terms aᵢ·bⱼ with i < j count: from a lead of 2W, that is all of them.
    #[inline(always)]
    fn product(&self, block: &[u64; W], lead: usize) -> S::Vector {
        let s = self.s;
        let (mut low, mut high) = ([s.splat(0); 2], [s.splat(0); 2]);
        for (r, &digit) in block.iter().enumerate() {
            let digit = s.splat(digit);
            if let Some(b) = self.beyond(r, r, lead) {
                low[r % 2] = s.add_low(low[r % 2], digit, b);
            }
            if let Some(b) = self.beyond(r + 1, r, lead) {
                high[r % 2] = s.add_high(high[r % 2], digit, b);
            }
        }
        s.add(s.add(low[0], high[0]), s.add(low[1], high[1]))
    }

    /// The lanes of one view whose digit, number `lead + lane − shift`, lies beyond digit i.
    #[inline(always)]
    fn beyond(&self, shift: usize, i: usize, lead: usize) -> Option<S::Vector> {
        let first_lane = (shift + i + 1).saturating_sub(lead);
        if first_lane >= W {
            return None;
        }
        Some(
            self.s
                .and(self.views[shift], self.s.ones_in(0xff << first_lane)),
        )
    }
}

/// Turns columns into digits mod R. The top lane of `carries` is carried in.
#[inline(always)]
fn normalize<S: Ifma>(s: S, out: &mut [u64], columns: &[S::Vector], carries: S::Vector) {
    // One pass of carries leaves each digit at most 2^12 too large.
    let (mut below, mut all_bits) = (carries, s.splat(0));
    for (j, digits) in S::vectors_mut(out).iter_mut().enumerate() {
        let carries = s.high_bits(columns[j], IFMA_BITS);
        *digits = s.add(
            s.low_bits(columns[j], IFMA_BITS),
            s.raise(carries, below, 1),
        );
        (below, all_bits) = (carries, s.or(all_bits, *digits));
    }
    // So one reaches B only rarely, unless the numbers are special.
    if !s.is_zero(s.high_bits(all_bits, IFMA_BITS)) {
        let mut carry = 0;
        for digit in out {
            let total = *digit + carry;
            (*digit, carry) = (total & DIGIT_MASK, total >> IFMA_BITS);
        }
    }
}
