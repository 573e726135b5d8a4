//! Residues modulo k·2^n + c, for words k and c, reduced by folding.
//!
//! A product is q·k·2^n + r with r < k·2^n, where finding q takes a shift and one pass with the
//! reciprocal of k. Since k·2^n ≡ −c, it is r − c·q. That is at most a word or two too long, and
//! the folds after it are short.

use std::cell::RefCell;

use num_bigint::BigUint;

use crate::{
    Context, integer,
    kernel::{
        limbs::{self, WordDivisor},
        montgomery::Arithmetic,
        weighted::Shape,
    },
};

/// One lane with R = 1. An element is the limbs of a number below the modulus.
pub(super) struct Folding {
    modulus: Vec<u64>,
    shape: Shape,
    k: WordDivisor,
    /// A product, and its quotient.
    scratch: RefCell<[Vec<u64>; 2]>,
    cx: Context,
}

impl Folding {
    pub(super) fn new(modulus: &BigUint, shape: Shape, cx: &Context) -> Self {
        Self {
            modulus: modulus.to_u64_digits(),
            shape,
            k: WordDivisor::new(shape.k),
            scratch: RefCell::default(),
            cx: cx.clone(),
        }
    }

    /// Replaces x by r, and sets q.
    fn split(&self, x: &mut Vec<u64>, q: &mut Vec<u64>) {
        let (whole, bits) = ((self.shape.n / 64) as usize, (self.shape.n % 64) as u32);
        q.clear();
        q.extend_from_slice(&x[whole..]);
        limbs::shift_right(q, bits);
        let top = match self.shape.k {
            1 => 0,
            _ => u128::from(self.k.div_rem_assign(q)) << bits,
        };
        let below = x[whole] & ((1 << bits) - 1);
        x.truncate(whole);
        x.extend([below | top as u64, (top >> 64) as u64]);
    }

    fn reduce(&self, out: &mut [u64], x: &mut Vec<u64>, q: &mut Vec<u64>) {
        let (c, mut is_negative) = (self.shape.c, false);
        while limbs::compare(x, &self.modulus).is_ge() {
            integer::trim(x);
            x.resize(x.len().max(self.shape.n as usize / 64 + 1), 0);
            self.split(x, q);
            integer::trim(q);
            if q.is_empty() {
                // Only a negative c leaves a gap between the modulus and k·2^n.
                limbs::sub_assign(x, &self.modulus);
                break;
            }
            if c.unsigned_abs() > 1 {
                let carry = limbs::mul_1(q, c.unsigned_abs(), 0, self.cx.kernel());
                q.push(carry);
            }
            x.resize(x.len().max(q.len()) + 1, 0);
            if c < 0 {
                limbs::add_assign(x, q);
            } else if limbs::sub_assign(x, q) != 0 {
                limbs::negate(x);
                is_negative = !is_negative;
            }
        }
        x.resize(out.len(), 0);
        if is_negative && !limbs::trimmed(x).is_empty() {
            out.copy_from_slice(&self.modulus);
            limbs::sub_assign(out, x);
        } else {
            out.copy_from_slice(x);
        }
    }
}

impl Arithmetic for Folding {
    fn words(&self) -> usize {
        self.modulus.len()
    }

    fn radix_bits(&self, _lane: usize) -> u64 {
        0
    }

    fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let [product, quotient] = &mut *self.scratch.borrow_mut();
        product.resize(2 * out.len(), 0);
        integer::mul_limbs(product, a, b, &self.cx);
        self.reduce(out, product, quotient);
    }

    fn square(&self, out: &mut [u64], a: &[u64]) {
        self.mul(out, a, a);
    }

    fn add(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        out.copy_from_slice(a);
        if limbs::add_assign(out, b) != 0 || limbs::compare(out, &self.modulus).is_ge() {
            limbs::sub_assign(out, &self.modulus);
        }
    }

    fn sub(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        out.copy_from_slice(a);
        if limbs::sub_assign(out, b) != 0 {
            limbs::add_assign(out, &self.modulus);
        }
    }
}
