//! Numbers as digits narrower than a limb.

pub(super) mod convolution;
pub(super) mod fma;
pub(super) mod rows;

use num_bigint::BigUint;

use super::{
    Kernel,
    limbs::{addmul_1, to_biguint},
    words::inverse_mod_radix,
};

/// Digit j of a number, counting from the lowest; 0 past its end.
#[inline(always)]
pub(super) fn at(limbs: &[u64], j: usize, digit_bits: u32) -> u64 {
    let place = j * digit_bits as usize;
    let limb = |i: usize| u128::from(if i < limbs.len() { limbs[i] } else { 0 });
    let pair = limb(place / 64 + 1) << 64 | limb(place / 64);
    (pair >> (place % 64)) as u64 & ((1 << digit_bits) - 1)
}

/// The number with these digits, lowest first.
pub(super) fn join(digits: impl ExactSizeIterator<Item = u64>, digit_bits: u32) -> BigUint {
    let digit_bits = digit_bits as usize;
    let mut limbs = vec![0; digits.len() * digit_bits / 64 + 2];
    for (i, digit) in digits.enumerate() {
        let (at, shift) = (i * digit_bits / 64, i * digit_bits % 64);
        let placed = u128::from(digit) << shift;
        limbs[at] |= placed as u64;
        limbs[at + 1] |= (placed >> 64) as u64;
    }
    to_biguint(&limbs)
}

/// −1/n mod 2^64, for odd n.
pub(super) fn negated_inverse(n: u64) -> u64 {
    inverse_mod_radix(n).wrapping_neg()
}

/// The lowest limbs of −1/N, each chosen to clear one limb of 1 + N′·N.
pub(super) fn long_negated_inverse(modulus: &BigUint, length: usize, kernel: Kernel) -> Vec<u64> {
    let mut modulus = modulus.to_u64_digits();
    modulus.resize(length, 0);
    let word_inverse = negated_inverse(modulus[0]);
    let mut rest = vec![0; length];
    rest[0] = 1u64;
    for i in 0..length {
        let limb = rest[i].wrapping_mul(word_inverse);
        addmul_1(&mut rest[i..], &modulus[..length - i], limb, kernel);
        rest[i] = limb;
    }
    rest
}
