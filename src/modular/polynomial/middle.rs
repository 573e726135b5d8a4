//! Middle products with a factor that is used more than once.

use std::ops::Range;

use super::{Polynomial, PolynomialRing, product::pack};
use crate::integer::MiddleMultiplier;

/// A polynomial, prepared for products of which only some coefficients are wanted.
pub(super) struct MiddleFactor {
    /// None for the zero polynomial.
    packed: Option<MiddleMultiplier>,
    slot: usize,
}

/// The limbs of a slot that holds a sum of `terms` products modulo a number of `bits` bits. A spare
/// bit at the top takes the carry from the limbs that wrap around.
fn slot_limbs(bits: u64, terms: u64) -> u64 {
    (2 * bits + u64::from(terms.next_power_of_two().ilog2()) + 1).div_ceil(64)
}

/// The lengths of the longer factor that just fill the transform of a middle product, ascending, if
/// the shorter one has `terms` coefficients of `bits` bits. One between two costs about the upper.
pub(crate) fn full_lengths(bits: u64, terms: u64) -> impl Iterator<Item = u64> {
    let slot = slot_limbs(bits, terms);
    (2..48).map(move |exponent| ((1 << exponent) - 2) / slot)
}

impl PolynomialRing<'_> {
    /// Prepares a for products with polynomials of up to `other_len` > 0 coefficients, of which the
    /// terms with these exponents are wanted.
    pub(super) fn middle_factor(
        &self,
        a: &Polynomial,
        other_len: usize,
        exponents: Range<usize>,
    ) -> MiddleFactor {
        let slot = slot_limbs(self.n.bits(), a.len().min(other_len) as u64) as usize;
        let wanted = (exponents.start * slot).saturating_sub(1)..exponents.end * slot;
        let other_limbs = (other_len - 1) * slot + self.width();
        let prepare =
            || MiddleMultiplier::new(&pack(a, a.len(), slot), other_limbs, wanted, self.cx);
        let packed = (!a.is_zero()).then(prepare);
        MiddleFactor { packed, slot }
    }

    /// As [`mul_part`](Self::mul_part), for a b and exponents that `a` was prepared for.
    pub(super) fn mul_middle(
        &self,
        a: &MiddleFactor,
        b: &Polynomial,
        exponents: Range<usize>,
    ) -> Polynomial {
        let Some(packed) = a.packed.as_ref().filter(|_| !b.is_zero()) else {
            return self.polynomial([]);
        };
        let product = packed.mul(&pack(b, b.len(), a.slot), self.cx);
        let [start, end] = [exponents.start, exponents.end].map(|i| product.len().min(i * a.slot));
        let mut limbs = vec![0; (end - start).div_ceil(a.slot) * self.width()];
        self.unpack(&mut limbs, &product[start..end], a.slot);
        Polynomial::new(limbs, self.width())
    }
}
