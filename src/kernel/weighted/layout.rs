//! How a residue is cut into digits, and why the products of so many digits are exact.
//!
//! With L digits, digit j counts units of P_j = k·2^⌈jn/L⌉, except that P_0 = 1. Its base is
//! P_(j+1)/P_j, and it is kept between −9/16 and 9/16 of that.
//!
//! **The error.** Percival ("Rapid multiplication modulo the sum and difference of highly composite
//! numbers", 2003) bounds the error of each term of a convolution by ‖x‖·‖y‖ times the sum of the
//! relative errors of all the layers of all three transforms. In units of ε = 2^−53, a sum adds 1, a
//! complex product √5, and a twiddle's own error 3.5, so a pass of radix 4 adds less than 4 for each
//! of its two layers. [`relative_error`] allows for the other passes and for the weights, and
//! doubles the total since two digits share a complex number. L is the least length for which that
//! bound is below a half even with every digit at its limit.

use std::iter::zip;

use num_bigint::{BigInt, BigUint};

use super::Shape;
use crate::{
    kernel::limbs::{self, WordDivisor},
    tuning::modular::{WEIGHTED_LEAST_DIGIT_BITS, WEIGHTED_UP_TO_BITS},
};

/// The share of its base by which a digit may pass a half.
const SLACK: f64 = 1.0 / 16.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub(super) shape: Shape,
    /// A power of two or three times one, and at least 64.
    pub(super) len: usize,
    /// Rounds of carries that bring the digits of a product within their limits.
    pub(super) carry_rounds: u32,
}

/// Of a product by transforms of this length, relative to ‖x‖·‖y‖.
fn relative_error(len: usize) -> f64 {
    let (layers, odd_passes, weights, pointwise) = (4.0 * (len as f64).log2(), 16.0, 24.0, 16.0);
    2.0 * (3.0 * (layers + odd_passes + weights) + pointwise) * (f64::EPSILON / 2.0)
}

impl Layout {
    /// The shortest exact layout, unless k or c leave too few bits for a digit.
    pub(super) fn new(shape: Shape) -> Option<Self> {
        let (k, c) = (shape.k as f64, shape.c.unsigned_abs() as f64);
        // The mean of (k^(1−t)·c^t)² for t from 0 to 1.
        let mean = match k == c {
            true => k * k,
            false => (k * k - c * c) / (2.0 * (k / c).ln()),
        };
        let mut len = 64;
        loop {
            let least_base = (shape.n / len as u64).min(64) as i32;
            if least_base < WEIGHTED_LEAST_DIGIT_BITS || shape.n > WEIGHTED_UP_TO_BITS {
                return None;
            }
            // A digit's base times its weight is below 2·2^(n/L)·k^(1−j/L)·c^(j/L).
            let digit = (0.5 + SLACK) * (shape.n as f64 / len as f64 + 1.0).exp2();
            let norm_squared = digit * digit * (len as f64 * mean + k.max(c).powi(2));
            if norm_squared * relative_error(len) < 0.5 {
                let carry_rounds = carry_rounds(norm_squared, 2f64.powi(least_base), c)?;
                return Some(Self {
                    shape,
                    len,
                    carry_rounds,
                });
            }
            len += len / if len.is_power_of_two() { 2 } else { 3 };
        }
    }

    /// ⌈jn/L⌉.
    fn place(&self, j: usize) -> u64 {
        (j as u64 * self.shape.n).div_ceil(self.len as u64)
    }

    fn bits(&self, j: usize) -> u32 {
        (self.place(j + 1) - self.place(j)) as u32
    }

    pub(super) fn base(&self, j: usize) -> i64 {
        (if j == 0 { self.shape.k as i64 } else { 1 }) << self.bits(j)
    }

    /// P_j/X^j, where X^L = k·2^n/|c|. It is at least 1.
    pub(super) fn weight(&self, j: usize) -> f64 {
        let (Shape { k, n, c }, len) = (self.shape, self.len as f64);
        let excess = (self.place(j) * self.len as u64 - j as u64 * n) as f64 / len;
        let ratio = c.unsigned_abs() as f64 / k as f64;
        match j {
            0 => 1.0,
            _ => excess.exp2() * k as f64 * ratio.powf(j as f64 / len),
        }
    }

    /// The digits of a value below the modulus.
    pub(super) fn digits(&self, value: &BigUint) -> Vec<i64> {
        let mut row = value.to_u64_digits();
        row.resize(self.shape.n as usize / 64 + 3, 0);
        let mut carry = WordDivisor::new(self.shape.k).div_rem_assign(&mut row) as i64;
        let field = |j: usize| {
            let (limb, shift) = (self.place(j) as usize / 64, self.place(j) % 64);
            let pair = u128::from(row[limb + 1]) << 64 | u128::from(row[limb]);
            (pair >> shift) as i64 & ((1 << self.bits(j)) - 1)
        };
        let mut digits = vec![0; self.len];
        for (j, digit) in digits.iter_mut().enumerate() {
            let base = self.base(j);
            *digit = carry + field(j) * (base >> self.bits(j));
            carry = i64::from(2 * *digit > base);
            *digit -= carry * base;
        }
        digits[0] -= self.shape.c * (carry + field(self.len));
        digits
    }

    /// The value of some digits, from 0 to the modulus.
    pub(super) fn value(&self, digits: &[i64]) -> BigUint {
        let Shape { k, n, c } = self.shape;
        let (mut row, mut carry) = (vec![0; n as usize / 64 + 2], 0);
        for (j, digit) in zip(1.., &digits[1..]) {
            let (sum, bits) = (digit + carry, self.bits(j));
            let field = ((sum & ((1 << bits) - 1)) as u128) << (self.place(j) % 64);
            let limb = self.place(j) as usize / 64;
            row[limb] |= field as u64;
            row[limb + 1] |= (field >> 64) as u64;
            carry = sum >> bits;
        }
        let modulus = (BigInt::from(k) << n) + c;
        let mut value = BigInt::from(limbs::to_biguint(&row) * k) + (digits[0] - c * carry);
        if value < BigInt::ZERO {
            value += modulus;
        } else if value >= modulus {
            value -= modulus;
        }
        value.into_parts().1
    }
}

/// A round carries from each even digit to the next, and from that into the one after, where the
/// carry stays. The carry out of the top digit is multiplied by c.
fn carry_rounds(mut largest: f64, base: f64, c: f64) -> Option<u32> {
    let mut odd = largest;
    for rounds in 1..8 {
        let excess = c * ((odd + largest / base + 1.0) / base + 1.0);
        // The second condition covers sums, and the digits of a value.
        if excess <= SLACK * base && 2.0 * c <= SLACK * base {
            return Some(rounds.max(2));
        }
        (largest, odd) = (base / 2.0 + excess, base / 2.0);
    }
    None
}
