//! Pollard's P-1 method: the two [stages](super::stages) in the units modulo n. Modulo p those
//! have order p − 1, so it finds the primes p for which that is smooth.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{
    divisors::{self, Common},
    stages::{Bounds, Fraction, Group, Plan, Search},
};
use crate::{
    Context, Result,
    modular::{Residue, Ring},
    observer::Silent,
    ticker::Ticker,
};

/// A later base is tried only if the one before has the same order modulo all primes of n, as 2
/// has for the factors of a Mersenne number.
const BASES: [u8; 8] = [3, 5, 7, 11, 13, 17, 19, 23];

/// About how many products a search takes.
pub(super) fn products(bounds: Bounds) -> f64 {
    bounds.products(1.1)
}

/// Proper divisors of the odd composite n; none if no p − 1 is smooth enough.
pub(super) fn search(
    n: &BigUint,
    bounds: Bounds,
    ticker: &mut Ticker,
    cx: &Context,
) -> Result<Vec<BigUint>> {
    // The caller reports the progress of the whole search, not the ring that of each power.
    let quiet = cx.clone().with_observer(Arc::new(Silent));
    let (ring, plan) = (&Ring::new(n, &quiet), Plan::new(bounds, n));
    let mut search = Search {
        group: Units {
            ring,
            one: ring.one(),
        },
        ring,
        lanes: 1,
        ticker,
        cx,
    };
    for base in BASES.map(BigUint::from) {
        if let Some(divisor) = divisors::proper_gcd(n, &base, cx) {
            return Ok(vec![divisor]);
        }
        match search.run(ring.residue(&base), &plan)? {
            Common::Nothing => break,
            Common::Divisors(divisors) => return Ok(divisors),
            Common::Everything => {}
        }
    }
    Ok(Vec::new())
}

struct Units<'a> {
    ring: &'a Ring,
    one: Residue,
}

impl Group for Units<'_> {
    type Element = Residue;
    type Addend = Residue;
    const ADDITION_COST: u64 = 2;

    fn addend(&self, x: &Residue) -> Residue {
        x.clone()
    }

    fn add(&mut self, x: &mut Residue, y: &Residue) {
        self.ring.mul_assign(x, y);
    }

    fn multiply(&mut self, x: &Residue, k: &BigUint, ticker: &mut Ticker) -> Result<Residue> {
        ticker.advance(k.bits() + k.bits() / 10)?;
        self.ring.pow(x, k)
    }

    fn identity_test(&self, x: &Residue) -> Residue {
        let mut difference = self.one.clone();
        self.ring.sub_assign(&mut difference, x);
        difference
    }

    /// x + 1/x.
    fn even_coordinate(&self, x: &Residue) -> Fraction {
        let mut numerator = self.ring.zero();
        self.ring.square(&mut numerator, x);
        self.ring.add_assign(&mut numerator, &self.one);
        Fraction {
            numerator,
            denominator: x.clone(),
        }
    }
}
