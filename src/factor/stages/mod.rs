//! The two stages that P-1 and ECM share.
//!
//! Both work in a group defined modulo n, which is really one group for each prime p of n. Stage 1
//! multiplies an element by every prime power up to B1. If the element's order modulo p has no
//! larger factor, the result Q is the identity modulo p, and a gcd with n shows p. Stage 2 allows
//! the order one more prime, up to B2: see [`pairing`].
//!
//! When all the primes of n show at once, the gcd is n. The primes just used are then halved until
//! the factors part, or until one prime q is left that completes every order. In that case the
//! search starts again from q times the first element, where the orders must differ elsewhere.

mod pairing;
mod pairs;

use std::{iter, ops::RangeInclusive};

use num_bigint::BigUint;
use pairs::Pairs;

use super::divisors::Common;
use crate::{
    Context, Result, integer,
    modular::{Residue, Ring},
    prime::sieve,
    ticker::Ticker,
    tuning::factor::STAGE_1_CHUNK,
};

/// A group modulo n in each lane of a ring, written additively.
pub(super) trait Group {
    type Element: Clone;
    /// An element, in the form in which it is cheapest to add.
    type Addend;
    /// Products in the ring for one addition.
    const ADDITION_COST: u64;

    fn addend(&self, p: &Self::Element) -> Self::Addend;

    /// p += q, for p ≠ q.
    fn add(&mut self, p: &mut Self::Element, q: &Self::Addend);

    /// k·p, for k > 0.
    fn multiply(
        &mut self,
        p: &Self::Element,
        k: &BigUint,
        ticker: &mut Ticker,
    ) -> Result<Self::Element>;

    /// A residue that is zero where p is the identity.
    fn identity_test(&self, p: &Self::Element) -> Residue;

    /// A coordinate f with f(p) = f(q) just when q = ±p.
    fn even_coordinate(&self, p: &Self::Element) -> Fraction;
}

pub(super) struct Fraction {
    pub(super) numerator: Residue,
    pub(super) denominator: Residue,
}

/// The bounds of the two stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Bounds {
    pub(super) b1: u64,
    /// At least `b1`, which means no stage 2.
    pub(super) b2: u64,
}

impl Bounds {
    /// About how many products both stages take, if stage 1 takes `per_bit` for each bit.
    pub(super) fn products(self, per_bit: f64) -> f64 {
        let (b1, b2) = (self.b1 as f64, self.b2 as f64);
        let pairs = 0.85 * (b2 - b1) / (b2.ln() - 1.0).max(1.0);
        b1 * std::f64::consts::LOG2_E * per_bit + pairs + 8.0 * (b2 - b1).sqrt()
    }
}

/// What can be worked out once for all searches with the same bounds and size of n.
pub(super) struct Plan {
    b1: u64,
    pairs: Option<Pairs>,
}

impl Plan {
    pub(super) fn new(bounds: Bounds, n: &BigUint) -> Self {
        Self {
            b1: bounds.b1,
            pairs: (bounds.b2 > bounds.b1).then(|| Pairs::new(bounds, residue_bytes(n))),
        }
    }
}

/// About the size of a residue modulo n in eight lanes.
pub(super) fn residue_bytes(n: &BigUint) -> u64 {
    64 * (n.bits() / 52 + 2)
}

/// One run of both stages.
pub(super) struct Search<'a, 'w, G> {
    pub(super) group: G,
    pub(super) ring: &'a Ring,
    /// How many of the ring's lanes count.
    pub(super) lanes: usize,
    pub(super) ticker: &'a mut Ticker<'w>,
    pub(super) cx: &'a Context,
}

/// How a pass over some primes ended.
enum Outcome {
    Nothing,
    Divisors(Vec<BigUint>),
    /// This prime completed the order modulo every factor.
    Tie(u64),
}

impl<G: Group> Search<'_, '_, G> {
    /// What `start` reveals of n: everything, if it has the same smooth order modulo all primes.
    pub(super) fn run(&mut self, mut start: G::Element, plan: &Plan) -> Result<Common> {
        // Each tie takes a prime out of the orders, unless an undefined addition caused it.
        for _ in 0..self.ring.moduli()[0].bits() {
            match self.both_stages(&start, plan)? {
                Outcome::Nothing => return Ok(Common::Nothing),
                Outcome::Divisors(divisors) => return Ok(Common::Divisors(divisors)),
                Outcome::Tie(q) => start = self.times(&start, &[q])?,
            }
            match self.identities(&start) {
                Common::Nothing => {}
                common => return Ok(common),
            }
        }
        Ok(Common::Everything)
    }

    fn both_stages(&mut self, start: &G::Element, plan: &Plan) -> Result<Outcome> {
        let mut q = start.clone();
        for low in (0..plan.b1).step_by(STAGE_1_CHUNK as usize) {
            let primes = with_repeats(low + 1..=plan.b1.min(low + STAGE_1_CHUNK), plan.b1);
            let next = self.times(&q, &primes)?;
            match self.identities(&next) {
                Common::Nothing => q = next,
                Common::Divisors(divisors) => return Ok(Outcome::Divisors(divisors)),
                Common::Everything => return self.separate(q, &primes),
            }
        }
        match &plan.pairs {
            Some(pairs) => self.second_stage(&q, pairs),
            None => Ok(Outcome::Nothing),
        }
    }

    /// Finds the first of `primes` at which multiplying q by them one by one reveals anything.
    fn separate(&mut self, mut q: G::Element, mut primes: &[u64]) -> Result<Outcome> {
        while !primes.is_empty() {
            let half = primes.len().div_ceil(2).min(STAGE_1_CHUNK as usize);
            let (first, rest) = primes.split_at(half);
            let next = self.times(&q, first)?;
            match (self.identities(&next), first) {
                (Common::Nothing, _) => (q, primes) = (next, rest),
                (Common::Divisors(divisors), _) => return Ok(Outcome::Divisors(divisors)),
                (Common::Everything, &[prime]) => return Ok(Outcome::Tie(prime)),
                (Common::Everything, _) => primes = first,
            }
        }
        Ok(Outcome::Nothing)
    }

    /// p times the product of `factors`.
    fn times(&mut self, p: &G::Element, factors: &[u64]) -> Result<G::Element> {
        let k = integer::product_of_words(factors.iter().copied(), self.cx);
        self.group.multiply(p, &k, self.ticker)
    }

    fn identities(&self, p: &G::Element) -> Common {
        self.common(&self.group.identity_test(p))
    }

    fn common(&self, x: &Residue) -> Common {
        Common::of(self.ring, x, self.lanes, self.cx)
    }
}

/// The primes in `range`, each as often as it has powers up to `b1`.
fn with_repeats(range: RangeInclusive<u64>, b1: u64) -> Vec<u64> {
    let repeated = |p| iter::repeat_n(p, b1.ilog(p) as usize);
    sieve::primes(range).flat_map(repeated).collect()
}
