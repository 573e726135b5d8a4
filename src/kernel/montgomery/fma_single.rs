//! Montgomery products of a single number whose digits lie across the lanes, on FMA.
//!
//! These are the three products of `ifma_single`: t = a·b, q = t·N′ mod R, and the upper half of
//! t + q·N. The lower half sums to a multiple of R, so column n − 1 with its carry is a multiple of
//! B. That carry is below 2^13 in size: rounding the column to the nearest multiple finds the
//! carry into the upper half, with no need of the columns beneath.

use std::cell::RefCell;

use num_bigint::BigUint;

use super::{
    Arithmetic, Element,
    redundant::{HEADROOM_BITS, Layout, Multiplier, digit_count},
};
use crate::kernel::{
    Kernel,
    digits::{
        self,
        convolution::{Factor, TILE, add_product, add_square, normalize},
        fma::{BITS, MOST_DIGITS},
    },
    simd::{Doubles, Portable, specialized},
};

/// The arithmetic for one modulus, unless it is too long.
pub(super) fn arithmetic<S: Doubles>(
    s: S,
    modulus: &BigUint,
    kernel: Kernel,
) -> Option<Box<dyn Arithmetic>> {
    let n = digit_count(&[modulus], BITS, HEADROOM_BITS).max(TILE);
    if n > MOST_DIGITS {
        return None;
    }
    let blank = || Element::zeroed(Factor::words(n));
    let factor = |limbs: &[u64]| {
        let mut words = blank();
        for (j, digit) in Factor::digits_in(&mut words, n).iter_mut().enumerate() {
            *digit = (digits::at(limbs, j, BITS) as f64).to_bits();
        }
        words
    };
    let inverse = digits::long_negated_inverse(modulus, (n * BITS as usize).div_ceil(64), kernel);
    let scratch = Scratch {
        factors: [blank(), blank()],
        product: Element::zeroed(2 * n + TILE),
        quotient: Element::zeroed(n.next_multiple_of(TILE)),
        digits: Element::zeroed(n + 2 * TILE),
    };
    let multiplier = ThreeProducts {
        s,
        modulus: factor(&modulus.to_u64_digits()),
        inverse: factor(&inverse),
        scratch: scratch.into(),
    };
    Some(Layout::new(Portable, &[modulus], BITS, n).with(multiplier))
}

struct ThreeProducts<S> {
    s: S,
    /// N and N′, as the words of a [`Factor`].
    modulus: Element,
    inverse: Element,
    scratch: RefCell<Scratch>,
}

struct Scratch {
    factors: [Element; 2],
    /// The columns of t and of q.
    product: Element,
    quotient: Element,
    digits: Element,
}

impl<S: Doubles> ThreeProducts<S> {
    /// out = a·b/R, or a²/R if there is no b.
    fn multiply(&self, out: &mut [u64], a: &[u64], b: Option<&[u64]>) {
        let (s, n, mut scratch) = (self.s, out.len(), self.scratch.borrow_mut());
        let Scratch {
            factors: [x, y],
            product: t,
            quotient: q,
            digits,
        } = &mut *scratch;
        t.fill(0);
        q.fill(0);
        specialized!(s, {
            let (whole, a) = (
                &mut t[..(2 * n).next_multiple_of(TILE)],
                Factor::convert(s, x, a),
            );
            match b {
                Some(b) => add_product(s, whole, 0, a, Factor::convert(s, y, b)),
                None => add_square(s, whole, a),
            }
            normalize(s, digits, &t[..q.len()]);
            let low = Factor::convert(s, x, &digits[..n]);
            add_product(s, q, 0, low, Factor::new(&self.inverse, n));
            normalize(s, digits, q);

            t[n - 1] = t[n - 1].wrapping_add(1 << (BITS - 1));
            let upper = &mut t[n - 2..][..(n + 2).next_multiple_of(TILE)];
            let quotient = Factor::convert(s, x, &digits[..n]);
            add_product(s, upper, n - 2, quotient, Factor::new(&self.modulus, n));
            normalize(s, digits, upper);
        });
        out.copy_from_slice(&digits[2..][..n]);
    }
}

impl<S: Doubles> Multiplier for ThreeProducts<S> {
    const DIGIT_BITS: u32 = BITS;

    fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], _modulus: &[u64]) {
        self.multiply(out, a, Some(b));
    }

    fn square(&self, out: &mut [u64], a: &[u64], _modulus: &[u64]) {
        self.multiply(out, a, None);
    }
}
