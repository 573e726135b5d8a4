//! The fingerprint of CVE-2017-15361 (Nemec, Sys, Svenda, Klinec and Matyas 2017).
//!
//! The flawed generator makes primes kM + (65537^a mod M), where M is a primorial of 167 or more.
//! So the modulus is a power of 65537 modulo each prime up to 167, and all with one exponent. A
//! random modulus is so with a chance of 2^-154; without comparing the exponents it would be 2^-27.

use std::iter;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::{integer, prime::sieve};

const GENERATOR: u64 = 65_537;
const LAST_PRIME: u64 = 167;

pub(super) fn has_fingerprint(n: &BigUint) -> bool {
    // Each is a logarithm, and the order that it is modulo.
    let mut logarithms: Vec<(usize, usize)> = Vec::new();
    sieve::primes(2..=LAST_PRIME).all(|p| {
        let next = |power: &u64| Some(power * GENERATOR % p).filter(|&next| next != 1);
        let powers: Vec<u64> = iter::successors(Some(1), next).collect();
        let (residue, order) = (integer::rem_word(n, p), powers.len());
        let Some(logarithm) = powers.iter().position(|&power| power == residue) else {
            return false;
        };
        logarithms.push((logarithm, order));
        let agrees = |&(other, its_order): &(usize, usize)| {
            logarithm.abs_diff(other) % order.gcd(&its_order) == 0
        };
        logarithms.iter().all(agrees)
    })
}
