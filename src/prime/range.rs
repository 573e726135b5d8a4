//! The primes of a range at any height: sieved below 2^64, and searched for above.

use std::ops::RangeInclusive;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{count, primes_between};
use crate::{Context, Error, Result};

/// The number of primes in `lo..=hi`.
pub(crate) fn count_between(lo: &BigUint, hi: &BigUint, cx: &Context) -> Result<u64> {
    let (words, above) = split_at_word(lo, hi);
    let mut total = words.map_or(Ok(0), |words| count::count(words, cx))?;
    if let Some(first) = above {
        primes_between(&first, hi, cx, |_| {
            total += 1;
            Ok::<(), Error>(())
        })?;
    }
    Ok(total)
}

/// The part of `lo..=hi` that fits in words, and the start of the part that does not.
pub(crate) fn split_at_word(
    lo: &BigUint,
    hi: &BigUint,
) -> (Option<RangeInclusive<u64>>, Option<BigUint>) {
    let last = hi.to_u64().unwrap_or(u64::MAX);
    let above = lo.clone().max(BigUint::from(1u8) << u64::BITS);
    (
        lo.to_u64().map(|first| first..=last),
        (above <= *hi).then_some(above),
    )
}
