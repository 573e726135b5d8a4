//! New RSA keys and Diffie-Hellman parameters.
//!
//! A key meets the conditions of FIPS 186-5, appendix A.1.1, for random probable primes. With a
//! modulus of b bits:
//!
//! - 2^16 < e < 2^256, and e is odd and coprime to p − 1 and q − 1;
//! - 2^((b − 1)/2) ≤ p, q < 2^(b/2), which also serves for an odd b;
//! - |p − q| > 2^(b/2 − 100);
//! - 2^(b/2) < d < lcm(p − 1, q − 1).

use std::ops::RangeInclusive;

use num_bigint::{BigInt, BigRng010 as _, BigUint};
use num_traits::One;
use rand::RngExt;

use super::{Key, MAX_KEY_BITS, private::Private};
use crate::{Context, Error, PrimeSpec, Result, context::Purpose, integer, modular, prime, sort};

const RSA_BITS: RangeInclusive<u64> = 512..=MAX_KEY_BITS;
const DH_BITS: RangeInclusive<u64> = 128..=MAX_KEY_BITS;

fn check_size(bits: u64, allowed: &RangeInclusive<u64>) -> Result<()> {
    if allowed.contains(&bits) {
        return Ok(());
    }
    let (least, most) = (allowed.start(), allowed.end());
    Err(Error::invalid(format!(
        "the size must be from {least} to {most} bits"
    )))
}

/// A private key whose modulus has exactly `bits` bits.
pub(crate) fn rsa(bits: u64, e: &BigUint, cx: &Context) -> Result<Key> {
    check_size(bits, &RSA_BITS)?;
    if !e.bit(0) || !(17..=256).contains(&e.bits()) {
        return Err(Error::invalid(
            "the exponent must be odd, above 2^16 and below 2^256, as FIPS 186-5 asks",
        ));
    }
    let root = |bits: u64| BigInt::from(integer::sqrt(&((BigUint::one() << bits) - 1u8), cx));
    let spec = PrimeSpec::range(root(bits - 1) + 1, root(bits));
    let mut rng = cx.rng(Purpose::PrimeCandidates)?;
    let mut primes: Vec<BigUint> = Vec::new();
    loop {
        // Each search has a seed of its own, or under a fixed seed it would repeat the last.
        let search = cx.clone().with_wide_seed(rng.random());
        prime::generate(&spec, 2 - primes.len() as u64, &search, |p| {
            if integer::gcd(&(&p - 1u8), e, cx).is_one() {
                primes.push(p);
            }
            Ok::<(), Error>(())
        })?;
        if primes.len() < 2 {
            continue;
        }
        sort::by(&mut primes, |p, q| q.cmp(p));
        let (n, private) = Private::derive(std::mem::take(&mut primes), e, cx)?;
        if !has_close_primes(&private, bits) && private.d.bits() > bits.div_ceil(2) {
            check_round_trip(&rng.random_biguint_below(&n), &n, e, &private, cx)?;
            return Key::rsa(n, e.clone(), Some(private));
        }
    }
}

/// Whether the two primes of a modulus of `bits` bits are closer than FIPS 186-5 allows.
pub(super) fn has_close_primes(private: &Private, bits: u64) -> bool {
    let [p, q] = &private.primes[..] else {
        return false;
    };
    p.max(q) - p.min(q) <= BigUint::one() << bits.div_ceil(2).saturating_sub(100)
}

/// Encrypts `message`, and decrypts it by the Chinese remainder theorem as the key's users will.
fn check_round_trip(
    message: &BigUint,
    n: &BigUint,
    e: &BigUint,
    private: &Private,
    cx: &Context,
) -> Result<()> {
    let ciphertext = modular::pow(message, e, n, cx)?;
    let (p, q) = (&private.primes[0], &private.primes[1]);
    let mod_p = modular::pow(&ciphertext, &private.exponents[0], p, cx)?;
    let mod_q = modular::pow(&ciphertext, &private.exponents[1], q, cx)?;
    // As q < p, the difference is not negative.
    let lift = (mod_p + p - &mod_q) * &private.coefficients[0] % p;
    match lift * q + mod_q == *message {
        true => Ok(()),
        false => Err(Error::invalid(
            "the new key failed to decrypt what it encrypted; the hardware may be faulty",
        )),
    }
}

/// Gives `sink` `count` sets of parameters. Each has a safe prime p ≡ 23 mod 24 of exactly `bits`
/// bits, so that the generator 2 is a square and has the prime order (p − 1)/2.
pub(crate) fn dh(
    bits: u64,
    count: u64,
    cx: &Context,
    sink: &mut dyn FnMut(Key) -> Result<()>,
) -> Result<()> {
    check_size(bits, &DH_BITS)?;
    let spec = PrimeSpec::bits(bits).for_generator_two();
    prime::generate(&spec, count, cx, |p| sink(Key::dh(p, 2u8.into(), None)?)).map(drop)
}
