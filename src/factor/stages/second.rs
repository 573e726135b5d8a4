//! Stage 2 by baby steps and giant steps, for ECM and P+1.
//!
//! Let f be a coordinate with f(P) = f(−P). Every prime in (B1, B2] is mD ± j, for a giant step m
//! and a baby step j ≤ D/2 that is prime to the stride D. If Q has that order modulo p, then
//! f(mD·Q) ≡ f(j·Q), so p divides the product of the differences over all pairs (m, j). That product
//! is taken [pair by pair](super::pairing) or [by polynomials](super::trees).

use num_bigint::BigUint;
use num_traits::Zero;

use super::{
    Bounds, Costs,
    cost::{allowance, residue_bytes},
    pairing,
    pairs::Pairs,
    trees::Trees,
};
use crate::{
    Context, Result,
    factor::divisors::proper_gcd,
    modular::{Residue, Ring, polynomial::PolynomialRing},
    ticker::Ticker,
};

/// What a stage 2 has found.
pub(in crate::factor) enum Catch {
    Nothing,
    Divisors(Vec<BigUint>),
    /// All primes of n at once: modulo each, the order divides one of these numbers.
    Everything(Vec<u64>),
}

pub(in crate::factor) struct Fraction {
    pub(in crate::factor) numerator: Residue,
    pub(in crate::factor) denominator: Residue,
}

/// A walk through the multiples of one element P.
pub(in crate::factor) trait Multiples {
    /// f(k·P). Each k is above the one before, by a small multiple of the walk's step.
    fn coordinate(&mut self, k: u64, ticker: &mut Ticker) -> Result<Fraction>;
}

/// The form of stage 2 that suits some bounds and a size of n, worked out once for all curves.
pub(in crate::factor) struct Stage2 {
    pub(in crate::factor) bounds: Bounds,
    pub(super) form: Option<Form>,
}

pub(super) enum Form {
    Pairing(Pairs),
    Trees(Trees),
}

impl Stage2 {
    /// For rings of about so many lanes.
    pub(in crate::factor) fn new(bounds: Bounds, n: &BigUint, lanes: usize, cx: &Context) -> Self {
        let costs = Costs::new(n.bits(), cx);
        let choose = || match Trees::new(bounds, lanes, costs, allowance(bounds, cx)) {
            Some(trees) if trees.nanos < costs.pairing(bounds, lanes) => Form::Trees(trees),
            _ => Form::Pairing(Pairs::new(bounds, residue_bytes(n))),
        };
        let form = (bounds.b2 > bounds.b1).then(choose);
        Self { bounds, form }
    }

    /// D.
    pub(in crate::factor) fn stride(&self) -> u64 {
        match &self.form {
            None => 1,
            Some(Form::Pairing(pairs)) => pairs.stride,
            Some(Form::Trees(trees)) => trees.stride,
        }
    }

    /// `babies` walks the multiples of Q in steps of 2, and `giants` those of D·Q in steps of 1.
    pub(in crate::factor) fn run(
        &self,
        ring: &Ring,
        [babies, giants]: [&mut dyn Multiples; 2],
        ticker: &mut Ticker,
        cx: &Context,
    ) -> Result<Catch> {
        match &self.form {
            None => Ok(Catch::Nothing),
            Some(Form::Pairing(pairs)) => pairing::run(pairs, ring, babies, giants, ticker, cx),
            Some(Form::Trees(trees)) => trees.run(ring, babies, giants, ticker, cx),
        }
    }
}

/// Multiplies each numerator by `scale` and by all the other denominators. Returns those
/// numerators, and the product of the denominators.
pub(super) fn over_one_denominator(
    ring: &Ring,
    mut fractions: Vec<Fraction>,
    scale: Residue,
    ticker: &mut Ticker,
) -> Result<(Vec<Residue>, Residue)> {
    let mut absorb = |others: &mut Residue, fraction: &mut Fraction| {
        ring.mul_assign(&mut fraction.numerator, others);
        ring.mul_assign(others, &fraction.denominator);
        ticker.advance(2)
    };
    let (mut earlier, mut later) = (scale, ring.one());
    for fraction in &mut fractions {
        absorb(&mut earlier, fraction)?;
    }
    for fraction in fractions.iter_mut().rev() {
        absorb(&mut later, fraction)?;
    }
    Ok((fractions.into_iter().map(|f| f.numerator).collect(), later))
}

/// What the values of a polynomial share with n. If each shares all of n or nothing, `multipliers`
/// tells what the first zero stands for, given its index.
pub(super) fn catch_in(
    values: &[BigUint],
    n: &BigUint,
    multipliers: &dyn Fn(usize) -> Vec<u64>,
    ticker: &mut Ticker,
    cx: &Context,
) -> Result<Catch> {
    let product = PolynomialRing::new(n, cx).product_of(values, ticker)?;
    if !product.is_zero() {
        let divisor = proper_gcd(n, &product, cx);
        return Ok(divisor.map_or(Catch::Nothing, |divisor| Catch::Divisors(vec![divisor])));
    }
    for value in values {
        cx.check()?;
        if let Some(divisor) = proper_gcd(n, value, cx) {
            return Ok(Catch::Divisors(vec![divisor]));
        }
    }
    let zero = values.iter().position(Zero::is_zero);
    Ok(zero.map_or(Catch::Nothing, |index| {
        Catch::Everything(multipliers(index))
    }))
}
