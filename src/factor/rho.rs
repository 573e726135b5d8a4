//! Pollard's rho method at any size, with a walk y → y² + c of its own in each lane.
//!
//! Cycles are found as Brent does: x is a copy of y taken after each power of two of steps, and
//! the differences x − y are multiplied together so that one gcd serves a batch. A batch is a small
//! part of the walk so far, so two primes seldom close their cycles within one; if they do, and no
//! other lane helps, the walks start again with new constants.

use num_bigint::BigUint;

use super::divisors::Common;
use crate::{
    Context, Result,
    modular::{LANES, Residue, Ring},
    observer::Progress,
    ticker::Ticker,
    tuning::factor::RHO_LONGEST_BATCH,
};

/// Proper divisors of the odd composite n, which is no prime power.
pub(super) fn search(n: &BigUint, cx: &Context) -> Result<Vec<BigUint>> {
    let ring = Ring::with_lanes(&[n; LANES], cx);
    let mut first_constant = 1;
    loop {
        match walk(&ring, first_constant, cx)? {
            Some(divisors) => return Ok(divisors),
            None => first_constant += LANES,
        }
    }
}

/// The divisors that the walks meet first, unless that is n itself.
fn walk(ring: &Ring, first_constant: usize, cx: &Context) -> Result<Option<Vec<BigUint>>> {
    let mut ticker = Ticker::new(ring.square_nanos(), cx);
    let c = ring.residues(|lane| (first_constant + lane).into());
    let (mut y, mut square) = (c.clone(), ring.zero());
    let (mut product, mut difference) = (ring.one(), ring.loose());
    let mut step = |y: &mut Residue| {
        ring.square(&mut square, y);
        ring.add(y, &square, &c);
    };
    let mut length = 1;
    loop {
        let x = y.clone();
        for _ in 0..length {
            step(&mut y);
            ticker.tick()?;
        }
        let batch = (length / 8).clamp(1, RHO_LONGEST_BATCH);
        for compared in (0..length).step_by(batch as usize) {
            for _ in 0..batch {
                step(&mut y);
                ring.sub_loose(&mut difference, &x, &y);
                ring.mul_assign(&mut product, &difference);
                ticker.advance(2)?;
            }
            match Common::of(ring, &product, cx) {
                Common::Nothing => {}
                Common::Divisors(divisors) => return Ok(Some(divisors)),
                Common::Everything => return Ok(None),
            }
            if batch == RHO_LONGEST_BATCH {
                let (stage, done, total) = ("rho", 3 * length + compared, None);
                cx.observer().progress(Progress { stage, done, total });
            }
        }
        length *= 2;
    }
}
