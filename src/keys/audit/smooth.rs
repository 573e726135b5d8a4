//! Stage 1 of Pollard's P-1 and of Williams' P+1, with another modulus in each lane.
//!
//! Let E be a product of small primes. If p − 1 divides E, then p divides x^E − 1. If p + 1 divides
//! E, then p divides V(E) − 2 for the Lucas sequence with V(1) = x, provided that x² − 4 is no
//! square modulo p. That holds for half of all x, so P+1 needs several starts (Williams 1982).

use std::iter;

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::{Evidence, Weakness};
use crate::{
    Context, Result, integer,
    modular::{self, Exponents, Residue, Ring},
    prime::sieve,
};

/// Fractions x whose x² − 4 are independent modulo squares. The first two are Montgomery's: they
/// succeed whenever 3, or 4, divides p + 1.
const LUCAS_STARTS: [(u8, u8); 7] = [(2, 7), (6, 5), (3, 1), (6, 1), (5, 1), (9, 1), (11, 1)];

#[derive(Clone, Copy)]
pub(super) enum Group {
    MinusOne,
    PlusOne,
}

/// E = lcm(1, …, B)·(B/16)!. The factorial is for the smallest primes, which often repeat.
pub(super) struct Exponent {
    group: Group,
    bound: u64,
    /// Ascending, with repeats.
    primes: Vec<u64>,
    value: BigUint,
}

impl Exponent {
    pub(super) fn new(group: Group, bound: u64, cx: &Context) -> Self {
        let repeated = |p: u64| {
            let multiples = iter::successors(Some(bound / 16 / p), |count| Some(count / p));
            let in_factorial: u64 = multiples.take_while(|&count| count > 0).sum();
            iter::repeat_n(p, bound.ilog(p) as usize + in_factorial as usize)
        };
        let primes: Vec<u64> = sieve::primes(2..=bound).flat_map(repeated).collect();
        let value = integer::product_of_words(primes.iter().copied(), cx);
        Self {
            group,
            bound,
            primes,
            value,
        }
    }

    /// How many starts each modulus gets: for P+1, two at a bound of 2^10 and one more as it doubles.
    pub(super) fn starts(&self) -> usize {
        match self.group {
            Group::MinusOne => 1,
            Group::PlusOne => {
                (self.bound.max(1 << 10).ilog2() as usize - 8).min(LUCAS_STARTS.len())
            }
        }
    }

    /// What each lane finds, given its modulus, which has no small factor, and the number of its start.
    pub(super) fn search(
        &self,
        lanes: &[(&BigUint, usize)],
        cx: &Context,
    ) -> Result<Vec<Option<Evidence>>> {
        let moduli: Vec<&BigUint> = lanes.iter().map(|&(n, _)| n).collect();
        let starts = lanes.iter().map(|&(n, start)| self.start(start, n, cx));
        let starts: Vec<BigUint> = starts.collect::<Result<_>>()?;
        let ring = Ring::with_lanes(&moduli, cx);
        let end = self.raise(
            &ring,
            &ring.residues(|lane| starts[lane].clone()),
            &self.value,
        )?;
        let weakness = match self.group {
            Group::MinusOne => Weakness::SmoothPMinusOne,
            Group::PlusOne => Weakness::SmoothPPlusOne,
        };
        let judge = |((n, start), end): ((&BigUint, &BigUint), BigUint)| {
            Ok(match self.common(n, &end, cx) {
                common if common.is_one() => None,
                common if common == *n => Some((weakness, self.separate(n, start, cx)?)),
                common => Some((weakness, Some(common))),
            })
        };
        moduli
            .into_iter()
            .zip(&starts)
            .zip(ring.values(&end))
            .map(judge)
            .collect()
    }

    fn start(&self, number: usize, n: &BigUint, cx: &Context) -> Result<BigUint> {
        match self.group {
            Group::MinusOne => Ok(3u8.into()),
            Group::PlusOne => {
                let (top, bottom) = LUCAS_STARTS[number];
                modular::inverse::divide(&BigInt::from(top), &BigInt::from(bottom), n, cx)
            }
        }
    }

    fn raise(&self, ring: &Ring, x: &Residue, exponent: &BigUint) -> Result<Residue> {
        match self.group {
            Group::MinusOne => ring.pow(x, exponent),
            Group::PlusOne => Ok(ring.lucas_v(x, &Exponents::new(&[exponent]), "P+1")?.0),
        }
    }

    /// The part of n modulo which x is the identity.
    fn common(&self, n: &BigUint, x: &BigUint, cx: &Context) -> BigUint {
        let identity: u8 = match self.group {
            Group::MinusOne => 1,
            Group::PlusOne => 2,
        };
        integer::gcd(n, &(x + n - identity), cx)
    }

    /// When all primes of n are found at once, bisects E for a part that finds only some.
    fn separate(&self, n: &BigUint, start: &BigUint, cx: &Context) -> Result<Option<BigUint>> {
        let ring = Ring::new(n, cx);
        let (mut x, mut primes) = (ring.residue(start), &self.primes[..]);
        while primes.len() > 1 {
            let (low, high) = primes.split_at(primes.len() / 2);
            let y = self.raise(
                &ring,
                &x,
                &integer::product_of_words(low.iter().copied(), cx),
            )?;
            match self.common(n, &ring.value(&y), cx) {
                common if common.is_one() => (x, primes) = (y, high),
                common if common == *n => primes = low,
                common => return Ok(Some(common)),
            }
        }
        Ok(None)
    }
}
