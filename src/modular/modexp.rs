//! Powers modulo any positive integer.
//!
//! The modulus is split as m·2^k with m odd. The power mod m is taken in a Montgomery ring, beside
//! others where that pays, the power mod 2^k by [`TwoAdic`], and the two are then combined.

use std::{
    borrow::{Borrow, Cow},
    iter::zip,
};

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive, Zero};

use super::{
    Exponents, Ring,
    inverse::inverse,
    plan::{self, Chain},
    two_adic::TwoAdic,
    word::{self, Word},
};
use crate::{
    Context, Error, Result, Stop, error::positive, integer, ticker::Ticker,
    tuning::modular::WORD_POWER_LIMB_NANOS,
};

/// base^exponent mod modulus, where 0^0 = 1.
pub(crate) fn pow(
    base: &BigUint,
    exponent: &BigUint,
    modulus: &BigUint,
    cx: &Context,
) -> Result<BigUint> {
    Ok(Problem::new(Cow::Borrowed(base), exponent, modulus, cx)?.solve(cx)?)
}

/// As [`pow`], for operands of either sign. A negative exponent takes the base's inverse.
pub(crate) fn modexp(
    base: &BigInt,
    exponent: &BigInt,
    modulus: &BigInt,
    cx: &Context,
) -> Result<BigUint> {
    Ok(Problem::signed(base, exponent, modulus, cx)?.solve(cx)?)
}

/// [`modexp`] of each `[base, exponent, modulus]`, on this thread and up to eight at a time.
pub(crate) fn modexp_many(
    problems: &[impl Borrow<[BigInt; 3]>],
    cx: &Context,
) -> Vec<Result<BigUint>> {
    let mut answers = Vec::with_capacity(problems.len());
    let (mut short, mut words, mut waiting) = (Vec::new(), Vec::new(), Vec::new());
    for (index, [base, exponent, modulus]) in problems.iter().map(Borrow::borrow).enumerate() {
        let problem = Problem::signed(base, exponent, modulus, cx);
        answers.push(problem.and_then(|problem| {
            match problem.in_words() {
                Some(operands) => {
                    words.push(operands);
                    short.push((index, problem));
                }
                None if problem.odd.bits() == 1 => return Ok(problem.solve(cx)?),
                None => waiting.push((index, problem)),
            }
            Ok(BigUint::ZERO)
        }));
    }
    for ((index, problem), power) in zip(short, word::pow_many(&words)) {
        answers[index] = problem.finish(power.into(), cx).map_err(Error::from);
    }
    for group in plan::group(waiting, |(_, problem)| problem.chain(), cx.kernel()) {
        if let [(index, problem)] = &group[..] {
            answers[*index] = problem.solve(cx).map_err(Error::from);
            continue;
        }
        let (indices, group): (Vec<_>, Vec<_>) = group.into_iter().unzip();
        let mut powers = odd_powers(&group, cx).map(Vec::into_iter);
        for (index, problem) in zip(indices, &group) {
            let power = powers
                .as_mut()
                .map(|powers| powers.next().unwrap_or_default());
            let answer = power
                .map_err(|stop| *stop)
                .and_then(|power| problem.finish(power, cx));
            answers[index] = answer.map_err(Error::from);
        }
    }
    answers
}

/// base^exponent mod odd·2^twos.
struct Problem<'a> {
    /// No longer than the modulus.
    base: Cow<'a, BigUint>,
    exponent: &'a BigUint,
    odd: Cow<'a, BigUint>,
    twos: u64,
}

impl<'a> Problem<'a> {
    fn new(
        base: Cow<'a, BigUint>,
        exponent: &'a BigUint,
        modulus: &'a BigUint,
        cx: &Context,
    ) -> Result<Self> {
        Error::check_modulus(modulus)?;
        let twos = modulus.trailing_zeros().unwrap_or(0);
        let odd = match twos {
            0 => Cow::Borrowed(modulus),
            _ => Cow::Owned(modulus >> twos),
        };
        let base = match base.bits() > modulus.bits() {
            true => Cow::Owned(integer::rem(&base, modulus, cx)),
            false => base,
        };
        Ok(Self {
            base,
            exponent,
            odd,
            twos,
        })
    }

    fn signed(
        base: &'a BigInt,
        exponent: &'a BigInt,
        modulus: &'a BigInt,
        cx: &Context,
    ) -> Result<Self> {
        let modulus = positive(modulus, "the modulus")?;
        let base = if exponent.is_negative() {
            Cow::Owned(inverse(base, modulus, cx)?)
        } else if base.is_negative() {
            Cow::Owned(integer::rem_euclid(base, modulus, cx))
        } else {
            Cow::Borrowed(base.magnitude())
        };
        Self::new(base, exponent.magnitude(), modulus, cx)
    }

    fn chain(&self) -> Chain {
        Chain {
            modulus_bits: self.odd.bits(),
            length: self.exponent.bits(),
        }
    }

    fn solve(&self, cx: &Context) -> Result<BigUint, Stop> {
        let power = match self.odd.bits() {
            ..=1 => BigUint::ZERO,
            2..=64 => self.odd_power_in_words::<u64>(cx)?,
            65..=128 => self.odd_power_in_words::<u128>(cx)?,
            _ => odd_powers(std::slice::from_ref(self), cx)?.swap_remove(0),
        };
        self.finish(power, cx)
    }

    /// The base, the exponent and the odd part, if each fits two words.
    fn in_words(&self) -> Option<[u128; 3]> {
        Some([
            self.base.to_u128()?,
            self.exponent.to_u128()?,
            self.odd.to_u128()?,
        ])
    }

    /// The power mod an odd part that fits a `W`.
    fn odd_power_in_words<W: Word>(&self, cx: &Context) -> Result<BigUint, Stop> {
        let narrow = |n: &BigUint| {
            n.to_u128()
                .filter(|_| n.bits() <= W::BITS.into())
                .map(W::truncate)
        };
        let reduced = |n: &BigUint| narrow(n).or_else(|| narrow(&integer::rem(n, &self.odd, cx)));
        let [odd, base] = [&self.odd, &self.base].map(|n| reduced(n).expect("it fits"));
        let ring = word::Ring::new(odd);
        let power = match narrow(self.exponent) {
            Some(exponent) => ring.pow(ring.enter(base), exponent),
            None => {
                let mut limbs = self.exponent.iter_u64_digits();
                let mut ticker = Ticker::new(WORD_POWER_LIMB_NANOS, cx)
                    .with_progress("powering", Some(limbs.len() as u64));
                ring.pow_long(ring.enter(base), &mut limbs, &mut ticker)?
            }
        };
        Ok(ring.leave(power).into().into())
    }

    /// The answer, from the power mod the odd part.
    fn finish(&self, odd_power: BigUint, cx: &Context) -> Result<BigUint, Stop> {
        if self.twos.is_zero() {
            return Ok(odd_power);
        }
        let ring = TwoAdic::new(self.twos, cx);
        ring.combine(ring.pow(&self.base, self.exponent)?, odd_power, &self.odd)
    }
}

/// The powers mod the odd parts, of as many problems as a ring has lanes.
fn odd_powers(problems: &[Problem], cx: &Context) -> Result<Vec<BigUint>, Stop> {
    let moduli: Vec<_> = problems.iter().map(|problem| &*problem.odd).collect();
    let exponents: Vec<_> = problems.iter().map(|problem| problem.exponent).collect();
    let (ring, exponents) = (Ring::with_lanes(&moduli, cx), Exponents::new(&exponents));
    let powers = if problems
        .iter()
        .all(|problem| problem.base.to_u8() == Some(2))
    {
        ring.pow_of_two(&exponents)?
    } else {
        let bases = ring.residues(|lane| problems[lane].base.clone().into_owned());
        ring.pow_each(&bases, &exponents)?
    };
    Ok(ring.values(&powers))
}
