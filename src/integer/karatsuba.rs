//! Karatsuba's product.
//!
//! With a = a₁·B + a₀ and b = b₁·B + b₀, the middle term a₁b₀ + a₀b₁ of the product is
//! a₀b₀ + a₁b₁ - (a₀ - a₁)(b₀ - b₁): three half-size products in place of four. Differences,
//! unlike sums, need no extra limb. See Knuth, The Art of Computer Programming, section 4.3.3.

use std::{cmp::Ordering, ptr};

use crate::kernel::{
    Kernel,
    limbs::{self, Scratch},
};

/// product = a·b, splitting while the shorter factor has `threshold` limbs, which is at least 2.
pub(super) fn mul(product: &mut [u64], a: &[u64], b: &[u64], threshold: usize, kernel: Kernel) {
    // Scratch space: a level on n limbs uses 2⌈n/2⌉, and the level below it has ⌈n/2⌉ limbs.
    let n = a.len().max(b.len()).min(2 * a.len().min(b.len()));
    let mut scratch = Scratch::new(2 * n.next_power_of_two());
    Karatsuba { threshold, kernel }.mul(product, a, b, &mut scratch);
}

struct Karatsuba {
    threshold: usize,
    kernel: Kernel,
}

impl Karatsuba {
    fn mul(&self, product: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        if b.len() < self.threshold {
            limbs::mul_basecase(product, a, b, self.kernel);
        } else if b.len() <= a.len().div_ceil(2) {
            self.slices(product, a, b, scratch);
        } else {
            self.halves(product, a, b, scratch);
        }
    }

    /// Cuts a into slices as long as b.
    fn slices(&self, product: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
        let n = b.len();
        let (overlap, scratch) = scratch.split_at_mut(n);
        overlap.fill(0);
        for (i, slice) in a.chunks(n).enumerate() {
            let part = &mut product[i * n..][..slice.len() + n];
            self.mul(part, slice, b, scratch);
            limbs::add_assign(part, overlap);
            overlap.copy_from_slice(&part[slice.len()..]);
        }
    }

    /// One split, for a no shorter than b, and b longer than half of a.
    fn halves(&self, product: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
        let half = a.len().div_ceil(2);
        let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
        let (middle, scratch) = scratch.split_at_mut(2 * half);

        let (a_gap, b_gap) = product[..2 * half].split_at_mut(half);
        let a_order = distance(a_gap, a0, a1);
        let (b_order, b_gap) = if ptr::eq(a, b) {
            (a_order, &*a_gap)
        } else {
            (distance(b_gap, b0, b1), &*b_gap)
        };
        self.mul(middle, a_gap, b_gap, scratch);

        let (low, high) = product.split_at_mut(2 * half);
        self.mul(low, a0, b0, scratch);
        self.mul(high, a1, b1, scratch);

        // The middle term is not negative, so its top limb is right after wrapping.
        let mut top = 0u64;
        if a_order == b_order {
            top = top.wrapping_sub(limbs::negate(middle));
        }
        top = top.wrapping_add(limbs::add_assign(middle, low) + limbs::add_assign(middle, high));
        limbs::add_assign(&mut product[half..], middle);
        limbs::add_word(&mut product[3 * half..], top);
    }
}

/// gap = |x - y|, for y no longer than x; returns how x compares with y.
fn distance(gap: &mut [u64], x: &[u64], y: &[u64]) -> Ordering {
    let order = limbs::compare(x, y);
    let (larger, smaller) = if order.is_lt() {
        (y, &x[..y.len()])
    } else {
        (x, y)
    };
    gap[..larger.len()].copy_from_slice(larger);
    gap[larger.len()..].fill(0);
    limbs::sub_assign(gap, smaller);
    order
}
