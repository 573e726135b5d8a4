//! Integer factorization: the strategy, and a module per method.

mod detached;
mod divisors;
mod ecm;
mod factorization;
mod fermat;
mod ledger;
mod meter;
mod options;
mod pm1;
mod report;
mod rho;
mod rounds;
mod schedule;
mod siqs;
mod smooth;
mod state;
mod strategy;
#[cfg(test)]
mod tests;
mod trial;
pub(crate) mod word;

use num_bigint::BigUint;
use num_traits::Zero;

pub use factorization::Factorization;
pub(crate) use factorization::power_product;
pub use options::{FactorMethod, FactorOptions, Shard};
use strategy::{Enough, Strategy};

use crate::{Context, Error, Result, tuning::factor::DETACHED_BITS};

/// Factors `n`; 0 and 1 have no factors. A search that stops early is no error: it returns what
/// it has found.
pub(crate) fn factor(n: &BigUint, options: &FactorOptions, cx: &Context) -> Result<Factorization> {
    options.validate("")?;
    if n.bits() >= DETACHED_BITS {
        return detached::factor(n, options, cx);
    }
    factor_until(n, options, &|_| false, cx)
}

/// The primes of `n`, ascending, with their exponents: all of them, or an error.
pub(crate) fn prime_powers(n: &BigUint, cx: &Context) -> Result<Vec<(BigUint, u64)>> {
    prime_powers_until(n, &|_| false, cx)
}

/// As [`prime_powers`], but content with the primes found so far once they are `enough`. It is
/// asked between steps, with the primes in any order and their full exponents in `n`.
pub(crate) fn prime_powers_until(
    n: &BigUint,
    enough: Enough<'_>,
    cx: &Context,
) -> Result<Vec<(BigUint, u64)>> {
    let found = factor_until(n, &FactorOptions::default(), enough, cx)?;
    match found.unsplit {
        Some((_, stop)) if !enough(&found.primes) => Err(Error::Unfinished(stop)),
        _ => Ok(found.primes),
    }
}

fn factor_until(
    n: &BigUint,
    options: &FactorOptions,
    enough: Enough<'_>,
    cx: &Context,
) -> Result<Factorization> {
    if n.is_zero() {
        return Ok(Factorization::default());
    }
    let found = Strategy::new(n, options, cx).run(enough)?;
    assert!(found.product(cx) == *n, "the factors must multiply to n");
    Ok(found)
}
