//! The classic primality tests, each run alone, so that each can be fooled as the textbook says.

pub(crate) mod aks;
mod probabilistic;
#[cfg(test)]
mod tests;
pub(crate) mod trial;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::{Primality, stages::random_bases};
use crate::{Context, Error, Result, integer};

/// A classic primality test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Trial,
    Fermat,
    SolovayStrassen,
    MillerRabin,
    Aks,
}

/// The bases of a probabilistic test. Trial division and AKS have none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Bases {
    /// This many, drawn from 2..=n−2.
    Random(u32),
    Given(Vec<BigInt>),
}

impl Bases {
    /// The bases for n ≥ 4, in 1..n. Multiples of n are left out, since even a prime fails them.
    pub(crate) fn modulo<'a>(
        &'a self,
        n: &'a BigUint,
        cx: &'a Context,
    ) -> Result<Box<dyn Iterator<Item = BigUint> + 'a>> {
        Ok(match self {
            Self::Random(rounds) => Box::new(random_bases(n, *rounds, cx)?),
            Self::Given(bases) => {
                let reduced = bases.iter().map(|base| integer::rem_euclid(base, n, cx));
                if reduced.clone().all(|base| base.is_zero()) {
                    cx.observer()
                        .notice("a base that is a multiple of N tests nothing; give another base");
                }
                Box::new(reduced.filter(|base| !base.is_zero()))
            }
        })
    }

    fn is_empty(&self) -> bool {
        match self {
            Self::Random(rounds) => *rounds == 0,
            Self::Given(bases) => bases.is_empty(),
        }
    }
}

/// Tests n by this method alone. Trial division and AKS prove a prime; the others only pass it.
pub(crate) fn test(n: &BigUint, method: Method, bases: &Bases, cx: &Context) -> Result<Primality> {
    if let Some(verdict) = outside_domain(n, method, bases)? {
        return Ok(verdict);
    }
    match method {
        Method::Trial => Ok(match trial::least_factor(n, |_, _| (), cx)? {
            Some(_) => Primality::Composite,
            None => Primality::Prime,
        }),
        Method::Fermat => probabilistic::fermat(n, bases, cx),
        Method::SolovayStrassen => probabilistic::solovay_strassen(n, bases, cx),
        Method::MillerRabin => probabilistic::miller_rabin(n, bases, cx),
        Method::Aks => Ok(aks::prove(n, cx)?.verdict()),
    }
}

/// The verdict on an n for which the method is not defined: below 4 there is no base to draw, and
/// two of the tests are about odd numbers only. Fermat's is not, and has even pseudoprimes.
pub(crate) fn outside_domain(
    n: &BigUint,
    method: Method,
    bases: &Bases,
) -> Result<Option<Primality>> {
    if bases.is_empty() && !matches!(method, Method::Trial | Method::Aks) {
        return Err(Error::invalid("this test needs at least one round or base"));
    }
    let needs_odd = matches!(method, Method::SolovayStrassen | Method::MillerRabin);
    Ok(match n.to_u8() {
        Some(0 | 1) => Some(Primality::NotPrime),
        Some(2 | 3) => Some(Primality::Prime),
        _ => (needs_odd && n.is_even()).then_some(Primality::Composite),
    })
}
