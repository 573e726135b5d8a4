//! Trial division by the primes up to the square root.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::{Context, Result, integer, prime::sieve, ticker::Ticker};

/// About one integer in 16 is a prime to try, at a few nanoseconds for each limb of n.
const NANOS_PER_INTEGER_AND_LIMB: f64 = 0.25;

/// The least prime p ≤ √n that divides n. `visit` sees each p that is tried, with n mod p.
pub(crate) fn least_factor(
    n: &BigUint,
    mut visit: impl FnMut(u64, u64),
    cx: &Context,
) -> Result<Option<u64>> {
    // Past 128 bits the divisors run out in principle only: that would take thousands of years.
    let root = n.to_u128().map(|n| n.isqrt() as u64);
    let word = n.to_u64();
    let nanos = NANOS_PER_INTEGER_AND_LIMB * n.bits().div_ceil(64) as f64;
    let mut ticker = Ticker::new(nanos, cx).with_progress("trial division", root);
    let mut previous = 0;
    for p in sieve::primes(2..=root.unwrap_or(u64::MAX)) {
        let remainder = match word {
            Some(n) => n % p,
            None => integer::rem_word(n, p),
        };
        visit(p, remainder);
        if remainder == 0 {
            return Ok(Some(p));
        }
        ticker.advance(p - previous)?;
        previous = p;
    }
    Ok(None)
}
