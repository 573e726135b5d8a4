//! The logarithm of any residue, from those of the small primes.

use std::{
    collections::HashMap,
    sync::{
        OnceLock,
        atomic::{AtomicU64, Ordering},
    },
};

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::{
    lattice::reduced_basis,
    sieve::{FactorBase, Factors, Form},
};
use crate::{Context, Result, modular::Residues, observer::Progress};

/// The primes whose logarithms are checked before any is used.
const SAMPLES: usize = 16;

/// Lattice k is that of y·base^(k·this): a power so large that it looks random.
const SHIFT: u64 = 0x9e37_79b9_7f4a_7c15;

/// The logarithms of primes modulo M, where p − 1 = M·cofactor. A few may be wrong.
pub(super) struct Logarithms<'a> {
    pub(super) of_primes: HashMap<u32, BigUint>,
    pub(super) base: u32,
    pub(super) cofactor: &'a BigUint,
    pub(super) factor_base: &'a FactorBase,
    /// Modulo p.
    pub(super) field: &'a Residues<'a>,
    /// Modulo M.
    pub(super) exponents: &'a Residues<'a>,
}

impl Logarithms<'_> {
    /// Whether at least three quarters of a sample of the factor base have a right logarithm.
    pub(super) fn are_sound(&self) -> Result<bool> {
        let primes = &self.factor_base.primes;
        let (mut right, mut sampled) = (0, 0);
        for l in primes.iter().step_by(primes.len().div_ceil(SAMPLES)) {
            sampled += 1;
            if let Some(log) = self.of_primes.get(l) {
                right += u32::from(self.is_log(&(*l).into(), log)?);
            }
        }
        Ok(4 * right >= 3 * sampled)
    }

    fn is_log(&self, y: &BigUint, log: &BigUint) -> Result<bool> {
        let power = self.field.pow(&self.base.into(), &(log * self.cofactor))?;
        Ok(power == self.field.pow(y, self.cofactor)?)
    }

    /// The logarithm of the unit y.
    pub(super) fn of(&self, y: &BigUint, cx: &Context) -> Result<BigUint> {
        let (lattices, answer) = (AtomicU64::new(1), OnceLock::new());
        let search = || loop {
            if let Some(log) = answer.get() {
                return Ok(BigUint::clone(log));
            }
            let done = lattices.fetch_add(1, Ordering::Relaxed);
            let (stage, total) = ("individual logarithms", None);
            cx.observer().progress(Progress { stage, done, total });
            let shift = BigUint::from(done) * SHIFT;
            let shifted = self
                .field
                .mul(y, &self.field.pow(&self.base.into(), &shift)?);
            if let Some(log) = self.by_fraction(&shifted, cx)? {
                answer.get_or_init(|| self.exponents.sub(&log, &self.exponents.reduce(&shift)));
            }
        };
        cx.on_each_thread(search).swap_remove(0)
    }

    /// Sieves the short points of the lattice of y for a fraction u/v of known primes.
    fn by_fraction(&self, y: &BigUint, cx: &Context) -> Result<Option<BigUint>> {
        let [short, long] = reduced_basis(y, self.field.modulus());
        let form = |i: usize| {
            Some(Form::new(
                short[i].to_i128()?,
                long[i].to_i128()?,
                self.factor_base,
            ))
        };
        let (Some(numerator), Some(denominator)) = (form(0), form(1)) else {
            return Ok(None);
        };
        let (mut below, mut candidates) = (denominator.line(1, cx.kernel()), Vec::new());
        let lines = 1..1 + self.factor_base.sizes.lines_per_job;
        numerator.sieve(lines, cx, &mut |a, b, above| {
            if above.iter().all(|l| self.of_primes.contains_key(l)) {
                below.advance_to(b);
                let below = below.factor(a);
                candidates.extend(below.and_then(|below| self.of_fraction(above, &below)));
            }
        })?;
        for log in candidates {
            if self.is_log(y, &log)? {
                return Ok(Some(log));
            }
        }
        Ok(None)
    }

    fn of_fraction(&self, above: &Factors, below: &Factors) -> Option<BigUint> {
        let sum = |primes: &Factors| {
            let add = |sum, l| Some(self.exponents.add(&sum, self.of_primes.get(l)?));
            primes.iter().try_fold(BigUint::zero(), add)
        };
        Some(self.exponents.sub(&sum(above)?, &sum(below)?))
    }
}
