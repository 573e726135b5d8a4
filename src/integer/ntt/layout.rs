//! The length of a transform and the width of its digits.

use std::borrow::Cow;

use crate::kernel::ntt::{MAX_LEN, MIN_LEN, MODULI};

/// The digits' width when whole limbs would overflow the primes. Sixteen such make fifteen limbs.
const NARROW_BITS: usize = 60;

/// How many products of two digits of this width sum to less than the product of the primes.
const fn capacity(digit_bits: usize) -> u64 {
    let [p0, p1, p2] = MODULI;
    let top = ((p0 as u128 * p1 as u128) >> 50) * p2 as u128;
    (top >> (2 * digit_bits - 50)) as u64
}

/// How a product is laid out as a polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::integer) struct Layout {
    /// Coefficients: a multiple of [`MIN_LEN`].
    len: usize,
    digit_bits: usize,
}

impl Layout {
    /// For a sum of `terms` products, of factors with up to a and b limbs.
    pub(in crate::integer) fn product(a: usize, b: usize, terms: u64) -> Self {
        let digit_bits = digit_bits(a.min(b), terms);
        let needed = digit_count(a, digit_bits) + digit_count(b, digit_bits) - 1;
        // Each piece of a length that is no power of two costs a little extra to fold.
        let cost = |&len: &usize| len as u64 * u64::from(len.ilog2() + 6 + len.count_ones());
        let top = needed.next_power_of_two();
        let rounded = |pieces: u32| needed.next_multiple_of((top >> pieces).max(MIN_LEN));
        let len = (1..=4).map(rounded).min_by_key(cost).unwrap_or(top);
        Self::new(len, digit_bits)
    }

    /// For a product modulo β^n - 1, where n = `self.limbs()` is at least `limbs`, and neither
    /// factor is longer than that.
    pub(in crate::integer) fn wrapped(limbs: usize, terms: u64) -> Self {
        let digit_bits = digit_bits(limbs, terms);
        let len = digit_count(limbs, digit_bits).next_power_of_two();
        Self::new(len.max(MIN_LEN), digit_bits)
    }

    fn new(len: usize, digit_bits: usize) -> Self {
        assert!(
            len <= MAX_LEN,
            "the primes have no roots of unity for this length"
        );
        Self { len, digit_bits }
    }

    pub(in crate::integer) fn len(self) -> usize {
        self.len
    }

    /// The limbs that all the coefficients span.
    pub(in crate::integer) fn limbs(self) -> usize {
        self.limbs_in(self.len)
    }

    /// For a multiple of [`MIN_LEN`] digits.
    pub(super) fn limbs_in(self, digits: usize) -> usize {
        digits / 64 * self.digit_bits
    }

    /// The coefficients of the polynomial that stands for this row.
    pub(super) fn digits(self, row: &[u64]) -> Cow<'_, [u64]> {
        if self.digit_bits == 64 {
            return row.into();
        }
        let digit = |index: usize| {
            let (limb, shift) = (
                index / 16 * 15 + index % 16 * NARROW_BITS / 64,
                index % 16 * NARROW_BITS % 64,
            );
            let above = row.get(limb + 1).copied().unwrap_or(0);
            ((u128::from(above) << 64 | u128::from(row[limb])) >> shift) as u64 % (1 << NARROW_BITS)
        };
        (0..digit_count(row.len(), NARROW_BITS))
            .map(digit)
            .collect()
    }

    /// The way back from a multiple of [`MIN_LEN`] digits, in place.
    pub(super) fn pack(self, digits: &mut [u64]) -> &mut [u64] {
        let limbs = self.limbs_in(digits.len());
        if self.digit_bits == NARROW_BITS {
            for limb in 0..limbs {
                let (digit, shift) = (limb + limb / 15, limb % 15 * (64 - NARROW_BITS));
                digits[limb] = digits[digit] >> shift | digits[digit + 1] << (NARROW_BITS - shift);
            }
        }
        &mut digits[..limbs]
    }
}

fn digit_count(limbs: usize, digit_bits: usize) -> usize {
    if digit_bits == 64 {
        limbs
    } else {
        limbs + limbs.div_ceil(15)
    }
}

/// The widest digits that keep the product exact. A coefficient sums, for each term, at most one
/// product of digits per digit of the shorter factor.
fn digit_bits(shorter: usize, terms: u64) -> usize {
    let is_exact = |bits| digit_count(shorter, bits) as u64 * terms <= capacity(bits);
    let bits = if is_exact(64) { 64 } else { NARROW_BITS };
    assert!(
        is_exact(bits),
        "a coefficient could pass the product of the primes"
    );
    bits
}
