//! [Stage 2](super::second) with Montgomery's pairing ("Speeding the Pollard and elliptic curve
//! methods of factorization", 1987).
//!
//! Only the pairs (m, j) for which mD + j or mD − j is prime are taken, at one product each. The
//! coordinates are fractions; rather than invert, each block brings them all to one denominator,
//! which then drops out of the comparison.

use super::{Catch, Multiples, pairs::Pairs, second::over_one_denominator};
use crate::{
    Context, Result,
    factor::divisors::Common,
    modular::{Residue, Ring},
    prime::sieve,
    ticker::Ticker,
};

pub(super) fn run(
    pairs: &Pairs,
    ring: &Ring,
    baby_walk: &mut dyn Multiples,
    giant_walk: &mut dyn Multiples,
    ticker: &mut Ticker,
    cx: &Context,
) -> Result<Catch> {
    let babies = pairs
        .babies
        .iter()
        .map(|&j| baby_walk.coordinate(j, ticker));
    let babies = babies.collect::<Result<_>>()?;
    let (babies, baby_denominator) = over_one_denominator(ring, babies, ring.one(), ticker)?;
    let mut scaled_babies = babies.clone();
    let mut steps = pairs.first_giant()..;
    for block in 0..pairs.blocks() {
        let rows = pairs.rows(block);
        let rows = rows.chunks(pairs.row_words());
        let steps = steps.by_ref().take(rows.len());
        let giants = steps.map(|m| giant_walk.coordinate(m, ticker));
        let giants = giants.collect::<Result<_>>()?;
        let (giants, denominator) =
            over_one_denominator(ring, giants, baby_denominator.clone(), ticker)?;
        for (scaled, baby) in scaled_babies.iter_mut().zip(&babies) {
            ring.mul(scaled, baby, &denominator);
            ticker.tick()?;
        }
        let product = differences(ring, giants.iter().zip(rows), &scaled_babies, ticker)?;
        match Common::of(ring, &product, cx) {
            Common::Nothing => {}
            Common::Divisors(divisors) => return Ok(Catch::Divisors(divisors)),
            Common::Everything => {
                return Ok(Catch::Everything(
                    sieve::primes(pairs.span(block)).collect(),
                ));
            }
        }
    }
    Ok(Catch::Nothing)
}

/// The product of giant − baby, over the babies whose bits are set in each giant's row.
fn differences<'r>(
    ring: &Ring,
    rows: impl Iterator<Item = (&'r Residue, &'r [u64])>,
    babies: &[Residue],
    ticker: &mut Ticker,
) -> Result<Residue> {
    // Two products take turns, so that neither waits for the one before it.
    let (mut product, mut other) = (ring.one(), ring.one());
    let (mut next, mut difference) = (ring.zero(), ring.loose());
    for (giant, row) in rows {
        for (&word, babies) in row.iter().zip(babies.chunks(64)) {
            let mut bits = word;
            while bits != 0 {
                let baby = &babies[bits.trailing_zeros() as usize];
                ring.sub_loose(&mut difference, giant, baby);
                ring.mul(&mut next, &product, &difference);
                (product, other, next) = (other, next, product);
                bits &= bits - 1;
                ticker.tick()?;
            }
        }
    }
    ring.mul_assign(&mut product, &other);
    Ok(product)
}
