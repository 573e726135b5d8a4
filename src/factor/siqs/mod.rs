//! The self-initializing quadratic sieve.
//!
//! To split n, find X² ≡ Y² (mod n) and take gcd(X − Y, n). A small multiplier k makes the
//! discriminant D = kn ≡ 0 or 1 (mod 4). For A and B with B² ≡ D (mod 4A), the values
//!
//! ```text
//! g(x) = ((2Ax + B)² − D) / 4A,    −M ≤ x < M,
//! ```
//!
//! are integers, and at most M·√(D/8) if A is near √(D/2)/M. An odd prime p can divide them only
//! if D is a square mod p, and then does so along two progressions in x, so a sieve finds the x
//! for which g(x) is a product of the first such primes, the *factor base*, and at most two
//! *large primes*. Each gives a *relation*: a root y = 2Ax + B and the primes of y² − D. Cycles of
//! relations cancel the large primes, linear algebra mod 2 picks cycles in which all primes
//! cancel, and their product is the pair of squares.
//!
//! | Stage | Files |
//! |---|---|
//! | Set-up | `parameters`, `multiplier`, `factor_base`, `residues` |
//! | Polynomials | `units` (which A), `polynomial` (each B, and the roots) |
//! | Sieving | `siever`, `candidate`, and the loops in `kernel::siqs` |
//! | Gathering | `run`, `relation`, `pool`, `forecast` |
//! | Solving | `cycles`, `matrix`, `algebra::gf2`, `square_root` |
//!
//! Sources: Contini, *Factoring integers with the self-initializing quadratic sieve* (1997);
//! Silverman, *The multiple polynomial quadratic sieve* (1987); Lenstra and Manasse, *Factoring
//! with two large primes* (1994).

mod candidate;
mod cycles;
mod factor_base;
mod forecast;
mod matrix;
#[cfg(test)]
mod measure;
mod multiplier;
mod parameters;
mod polynomial;
mod pool;
mod relation;
mod residues;
mod run;
mod siever;
mod square_root;
#[cfg(test)]
mod tests;
mod units;
mod wide;

use num_bigint::BigUint;

pub(crate) use self::{
    parameters::Parameters,
    pool::{Pool, Verdict},
    relation::Relation,
    run::Sieve,
};
use crate::{Context, Error, Result, Stop, factor::word, integer, prime, tuning::siqs as tuning};

/// The smallest n that is sieved, in bits. Below it there are too few polynomials.
const MIN_BITS: u64 = 60;

/// The largest n that the sieve accepts, in bits (110 digits).
pub(crate) const MAX_BITS: u64 = 366;

/// How often a run may start again with the settings of a larger number.
const RESTARTS: u64 = 6;
/// How many bits larger that number is, each time.
const RESTART_BITS: u64 = 12;

/// Seconds that one core of the reference machine needs for a number of this size.
pub(crate) fn estimated_seconds(bits: u64) -> f64 {
    tuning::seconds(bits)
}

/// Two or more ascending parts, each over 1 but not always prime, whose product is the composite n.
pub(crate) fn split(n: &BigUint, cx: &Context) -> Result<Vec<BigUint>> {
    Parameters::check_reach(n)?;
    if let Some(parts) = split_without_sieving(n, cx)? {
        return Ok(parts);
    }
    split_from_attempt(0, n, cx)
}

/// A run that has used up its polynomials, or finds only trivial squares, ends as exhausted.
/// The next has a larger factor base and interval, and with them other polynomials.
fn split_from_attempt(first: u64, n: &BigUint, cx: &Context) -> Result<Vec<BigUint>> {
    for attempt in first..=RESTARTS {
        let parameters = Parameters::as_for_size(n, n.bits() + attempt * RESTART_BITS);
        match Sieve::new(n, parameters, cx)?.run_unrecorded(cx) {
            Err(Error::Unfinished(Stop::Exhausted)) => {}
            outcome => return outcome,
        }
    }
    Err(Stop::Exhausted.into())
}

/// Deals with the numbers that no congruence of squares splits, and with those too small for one.
fn split_without_sieving(n: &BigUint, cx: &Context) -> Result<Option<Vec<BigUint>>> {
    if n.bits() < 2 || prime::is_prime(n, cx)? {
        return Err(Error::invalid("the sieve splits only composite numbers"));
    }
    if n.bits() < MIN_BITS {
        let primes = word::factor(n.iter_u64_digits().sum(), cx.kernel());
        return Ok(Some(primes.iter().map(|&p| p.into()).collect()));
    }
    let power = integer::perfect_power(n, cx)?;
    Ok(power.map(|(base, exponent)| vec![base; exponent as usize]))
}
