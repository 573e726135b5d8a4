//! The k-th prime: count the primes up to an estimate of it, and sieve the rest of the way.
//!
//! The estimate inverts li(x) − li(√x)/2, the first terms of Riemann's R(x). It is off by about √x,
//! so the sieving takes next to nothing beside the count.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::{count, pi};
use crate::{Context, Error, Result, error::positive, prime::sieve};

/// π(2^64).
const WORD_PRIMES: u64 = 425_656_284_035_217_743;

/// A stretch that should hold at most this many primes is listed, and a longer one only counted.
const LISTED: u64 = 1 << 12;

/// The k-th prime, for k ≥ 1. It must be below 2^64.
pub(crate) fn nth_prime(k: &BigInt, cx: &Context) -> Result<u64> {
    let k = positive(k, "the index of a prime")?.to_u64();
    let k = k.filter(|&k| k <= WORD_PRIMES).ok_or_else(|| {
        Error::TooLarge(format!(
            "primes are counted only below 2^64, where there are {WORD_PRIMES}"
        ))
    })?;
    walk(k, estimate(k), cx)
}

/// The k-th prime, found from any start x.
fn walk(k: u64, mut x: u64, cx: &Context) -> Result<u64> {
    let mut below = pi(x, cx)?;
    loop {
        let mean_gap = u64::from(x.max(4).ilog2()) * 7 / 10;
        if below >= k {
            // A little too far, so that the last stretch is walked upward.
            let lower = x.saturating_sub((below - k + 16) * mean_gap);
            below -= count(lower + 1..=x, cx)?;
            x = lower;
        } else if k - below > LISTED {
            let higher = x.saturating_add((k - below - LISTED / 2) * mean_gap);
            below += count(x + 1..=higher, cx)?;
            x = higher;
        } else {
            let higher = x.saturating_add((k - below + 16) * 2 * mean_gap);
            for prime in sieve::primes(x + 1..=higher) {
                below += 1;
                if below == k {
                    return Ok(prime);
                }
            }
            x = higher;
        }
    }
}

/// By Newton's method, with 1/ln x for the derivative.
fn estimate(k: u64) -> u64 {
    if k <= LISTED {
        return 0;
    }
    let k = k as f64;
    let mut x = k * k.ln();
    for _ in 0..8 {
        x -= (li(x.ln()) - li(x.ln() / 2.0) / 2.0 - k) * x.ln();
    }
    x as u64
}

/// li(x) = γ + ln ln x + Σ (ln x)^n/(n·n!). Below 2^64 the terms are negligible by n = 150.
fn li(ln_x: f64) -> f64 {
    const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;
    let (mut sum, mut term) = (EULER_GAMMA + ln_x.ln(), 1.0);
    for n in (1..150).map(f64::from) {
        term *= ln_x / n;
        sum += term / n;
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::context;

    #[test]
    fn agrees_with_the_list_from_any_start() {
        let (cx, primes) = (context(), sieve::primes_up_to(1_000_000));
        for k in (1..200)
            .chain((200..primes.len()).step_by(997))
            .chain(4090..4100)
        {
            let (expected, k) = (u64::from(primes[k - 1]), k as u64);
            assert_eq!(nth_prime(&k.into(), &cx).unwrap(), expected);
            for start in [0, expected - 1, expected, 700_000] {
                assert_eq!(walk(k, start, &cx).unwrap(), expected);
            }
        }
    }

    #[test]
    fn matches_published_values_and_keeps_to_its_range() {
        let nth = |k: i64| nth_prime(&k.into(), &context());
        assert_eq!(nth(1_000_000_000).unwrap(), 22_801_763_489);
        assert!(nth(0).is_err() && nth(-1).is_err() && nth(WORD_PRIMES as i64 + 1).is_err());
        assert!(estimate(WORD_PRIMES) > u64::MAX - (1 << 34));
    }
}
