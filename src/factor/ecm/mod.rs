//! Lenstra's elliptic curve method: the two [stages](super::stages) on a curve in each lane.
//!
//! Modulo p, each curve has its own order near p + 1, so each is a fresh chance that the order is
//! smooth. The curves come from a [family] whose orders are multiples of 12, in the
//! [Edwards form](edwards) that has the cheapest arithmetic. Nothing is ever inverted.

mod edwards;
mod family;

use edwards::Curves;
use num_bigint::BigUint;

use super::{
    divisors::Common,
    stages::{Bounds, Plan, Search},
};
use crate::{
    Context, Result,
    modular::{LANES, Ring},
    ticker::Ticker,
};

/// Modulo smaller primes too many curves of the family degenerate to tell those primes apart.
pub(super) const LEAST_PRIME: u64 = 1 << 10;

/// About how many products a batch of curves takes.
pub(super) fn products(bounds: Bounds) -> f64 {
    family::PRODUCTS + bounds.products(8.0)
}

/// Up to [`LANES`] curves. Batches with different numbers have different curves.
#[derive(Clone, Copy)]
pub(super) struct Batch {
    /// At least 1.
    pub(super) number: u64,
    pub(super) curves: usize,
}

/// The proper divisors of the odd composite n that a batch of curves finds, if any.
pub(super) fn search(
    n: &BigUint,
    batch: Batch,
    plan: &Plan,
    ticker: &mut Ticker,
    cx: &Context,
) -> Result<Vec<BigUint>> {
    let ring = &Ring::with_lanes(&[n; LANES], cx);

    let mut search = Search {
        group: Curves::new(ring),
        ring,
        lanes: batch.curves,
        ticker,
        cx,
    };
    // The way to the curves can itself meet the identity modulo every prime of n, if all are
    // small. Halving the number retraces that way, to where the primes still differ.
    for halvings in 0..=batch.number.ilog2() {
        let start = family::points(ring, batch.number >> halvings, search.ticker)?;
        match search.run(start, plan)? {
            Common::Nothing => break,
            Common::Divisors(divisors) => return Ok(divisors),
            Common::Everything => {}
        }
    }
    Ok(Vec::new())
}
