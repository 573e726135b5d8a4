//! Products, by Kronecker's substitution.
//!
//! At x = β^s a polynomial is one long integer, with a slot of s limbs for each coefficient. If s
//! leaves room for every coefficient of the product, no slot carries into the next, and a single
//! product of integers holds them all.
//!
//! ```text
//! a       | a₀   0 | a₁   0      | a₂   0      |
//! b       | b₀   0 | b₁   0      |
//! a·b     | a₀b₀   | a₀b₁ + a₁b₀ | a₁b₁ + a₂b₀ | a₂b₁   |
//! ```

use std::{iter::zip, ops::Range, ptr};

use super::{Polynomial, PolynomialRing};
use crate::{integer, kernel::limbs::Scratch, tuning::polynomial::REDUCTION_JOB_LIMBS};

impl PolynomialRing<'_> {
    /// a·b. The same polynomial twice is squared.
    pub(crate) fn mul(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.mul_part(a, b, 0..usize::MAX)
    }

    /// `mul(a, b).part(exponents)`, without reducing the other coefficients.
    pub(crate) fn mul_part(
        &self,
        a: &Polynomial,
        b: &Polynomial,
        exponents: Range<usize>,
    ) -> Polynomial {
        let (a_len, b_len) = (a.len().min(exponents.end), b.len().min(exponents.end));
        let end = (a_len + b_len).saturating_sub(1).min(exponents.end);
        if a_len == 0 || b_len == 0 || end <= exponents.start {
            return self.polynomial([]);
        }
        // A coefficient is a sum of at most `terms` products, each below n².
        let terms = a_len.min(b_len).next_power_of_two();
        let slot = (2 * self.n.bits() + u64::from(terms.ilog2())).div_ceil(64) as usize;
        let left = pack(a, a_len, slot);
        let right = (!ptr::eq(a, b)).then(|| pack(b, b_len, slot));
        let right = right.as_ref().unwrap_or(&left);

        let used = left.len() + right.len();
        let mut product = Scratch::new(used.max(end * slot));
        integer::mul_limbs(&mut product[..used], &left, right, self.cx);
        product[used..].fill(0);

        let mut limbs = vec![0; (end - exponents.start) * self.width()];
        let wanted = &product[exponents.start * slot..end * slot];
        self.unpack(&mut limbs, wanted, slot);
        Polynomial::new(limbs, self.width())
    }

    /// Sets each row to a slot modulo n.
    pub(super) fn unpack(&self, rows: &mut [u64], slots: &[u64], slot: usize) {
        let count = slots.len() / slot;
        if count > 1 && slots.len() > REDUCTION_JOB_LIMBS {
            let (low_rows, high_rows) = rows.split_at_mut(count / 2 * self.width());
            let (low, high) = slots.split_at(count / 2 * slot);
            self.cx.join(
                || self.unpack(low_rows, low, slot),
                || self.unpack(high_rows, high, slot),
            );
            return;
        }
        let mut room = Vec::new();
        for (row, sum) in zip(rows.chunks_mut(self.width()), slots.chunks(slot)) {
            self.reduce(row, sum, &mut room);
        }
    }
}

/// The first `len` coefficients, each at the start of a slot. The last slot has no padding.
pub(super) fn pack(a: &Polynomial, len: usize, slot: usize) -> Scratch {
    let mut packed = Scratch::new((len - 1) * slot + a.width);
    for (slot, row) in zip(packed.chunks_mut(slot), a.rows()) {
        let (value, padding) = slot.split_at_mut(a.width);
        value.copy_from_slice(row);
        padding.fill(0);
    }
    packed
}
