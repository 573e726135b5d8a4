//! The checks on Diffie-Hellman parameters.
//!
//! Logarithms are as easy as the largest prime in the generator's order (Pohlig and Hellman 1978).
//! Unless p is safe or the parameters state that prime, the small primes of p − 1 are sought, and
//! the parameters are weak only if those prove it.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::{Weakness, modulus::ecm_options};
use crate::{
    Context, Result, factor, integer,
    keys::key::Dh,
    modular, prime,
    tuning::keys::{DH_CURVES, DH_ECM_BOUND},
};

/// The least order that NIST SP 800-56A allows with a prime of 2048 bits.
const SUBGROUP_BITS: u64 = 224;

pub(super) fn examine(Dh { p, g, q }: &Dh, cx: &Context) -> Result<Option<Weakness>> {
    let half = p >> 1u8;
    let order = q.as_ref().unwrap_or(&half);
    let mut verdicts = prime::test_many(&[p.clone(), order.clone()], 1, cx).into_iter();
    let mut is_prime = || {
        verdicts
            .next()
            .map_or(Ok(false), |verdict| verdict.map(prime::Primality::passed))
    };
    if !is_prime()? {
        return Ok(Some(Weakness::CompositePrime));
    }
    let (has_prime_order, g) = (is_prime()?, integer::rem(g, p, cx));
    let is_large = |order: &BigUint| order.bits() >= SUBGROUP_BITS;
    let kills = |exponent: &BigUint| modular::pow(&g, exponent, p, cx).map(|power| power.is_one());
    let is_sound = if g.is_zero() || kills(&2u8.into())? {
        false
    } else if has_prime_order && (*order == half || kills(order)?) {
        is_large(order)
    } else {
        let found = factor::factor(&(p - 1u8), &ecm_options(DH_ECM_BOUND, DH_CURVES), cx)?;
        cx.check()?;
        let primes = found
            .primes()
            .iter()
            .map(|(prime, exponent)| (prime, *exponent));
        let rest = found.unsplit().map(|(rest, _)| (rest, 1));
        let small_parts = primes.chain(rest).filter(|(part, _)| !is_large(part));
        !kills(&factor::power_product(small_parts, cx))?
    };
    Ok((!is_sound).then_some(Weakness::SmallSubgroup))
}
