//! Which method to try next.
//!
//! The [`PartialFactorization`] holds the number as primes and parts. Every new part is
//! *examined*: trial division, a test for perfect powers, the caller's hints, a test for primality.
//! The smallest composite is then *split*, and its pieces are new parts.
//!
//! By default, splitting looks for algebraic factors and for close primes, then tries P-1, P+1 and
//! ECM for a share of the time that the sieve would need, and then sieves. Rho is not among them:
//! eight small curves cost less than the walk that would find as much.

use std::{mem, ops::RangeInclusive, time::Instant};

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::{
    FactorMethod, FactorOptions, Factorization, algebraic, ecm, fermat, hints, levels,
    partial::{Part, PartialFactorization, take_smallest},
    report, rho,
    schedule::{self, Fallback},
    siqs,
    stages::Costs,
    state::{self, Journal},
    trial, word,
};
use crate::{
    Context, Error, Result, Stop, integer,
    observer::Progress,
    prime,
    tuning::factor::{
        ALGEBRAIC_BITS, PAUSE_SECONDS, SAVED_SIEVE_BITS, ecm_seconds_before, fermat_steps,
        first_bases, largest_base, trial_bound,
    },
};

/// Tells whether the primes found so far are all that the caller needs.
pub(crate) type Enough<'a> = &'a dyn Fn(&[(BigUint, u64)]) -> bool;

/// The factoring of one number.
pub(super) struct Strategy<'a> {
    n: &'a BigUint,
    options: &'a FactorOptions,
    partial: PartialFactorization,
    /// Opened by the first part that is worth saving.
    journal: Option<Journal>,
    /// The hints are used once, on what trial division leaves of the number.
    has_unused_hints: bool,
    /// Said once, if a part turns out to be beyond the sieve.
    warning: Option<&'static str>,
    cx: &'a Context,
}

/// What examining a part has shown.
enum Finding {
    Prime,
    Composite,
    /// The part has lost primes or been replaced by its root, and is to be examined again.
    Reduced,
    /// The hints have given these proper divisors.
    Divisors(Vec<BigUint>),
}

impl<'a> Strategy<'a> {
    /// For n > 0.
    pub(super) fn new(n: &'a BigUint, options: &'a FactorOptions, cx: &'a Context) -> Self {
        Self {
            n,
            options,
            partial: PartialFactorization::new(n),
            journal: None,
            has_unused_hints: true,
            warning: Some(
                "a composite of over 110 digits is beyond the sieve; ECM goes on, but seldom \
                 finds a factor of over 50 digits (a timeout or a count of curves sets a limit)",
            ),
            cx,
        }
    }

    pub(super) fn run(mut self, enough: Enough<'_>) -> Result<Factorization> {
        let stop = match self.settle_parts(enough) {
            Ok(()) => Stop::Exhausted,
            Err(Error::Unfinished(stop)) => stop,
            Err(error) => return Err(error),
        };
        let found = self.partial.close(stop, self.cx);
        if let Some(journal) = &self.journal {
            journal.sync()?;
        }
        Ok(found)
    }

    fn settle_parts(&mut self, enough: Enough<'_>) -> Result<()> {
        while !enough(&self.partial.primes) {
            if let Some(mut part) = take_smallest(&mut self.partial.unexamined) {
                match self.examine(&mut part) {
                    Ok(Finding::Prime) => {
                        self.partial.add_prime(part.value, part.exponent, self.cx)
                    }
                    Ok(Finding::Composite) => self.partial.composite.push(part),
                    Ok(Finding::Reduced) => self.partial.add_part(part),
                    Ok(Finding::Divisors(divisors)) => {
                        self.partial.split(&part, &divisors, self.cx)
                    }
                    Err(error) => return self.put_back(part, error),
                }
            } else if let Some(mut part) = take_smallest(&mut self.partial.composite) {
                match self.split(&mut part) {
                    Ok(divisors) => self.partial.split(&part, &divisors, self.cx),
                    Err(Error::Unfinished(Stop::Exhausted)) => self.partial.abandoned.push(part),
                    Err(error) => return self.put_back(part, error),
                }
            } else {
                break;
            }
        }
        Ok(())
    }

    fn put_back(&mut self, part: Part, error: Error) -> Result<()> {
        self.partial.add_part(part);
        Err(error)
    }

    fn examine(&mut self, part: &mut Part) -> Result<Finding> {
        let (cx, bits) = (self.cx, part.value.bits());
        let bound = |bits| match self.options.method {
            FactorMethod::Auto | FactorMethod::Trial => trial_bound(bits),
            FactorMethod::Ecm => ecm::LEAST_PRIME,
            _ => 0,
        };
        if self.fits_words(part) {
            return self.examine_words(part);
        }
        // While blocks yield primes the number may be smooth, however far it has shrunk.
        while part.least_prime < bound(bits)
            && !part.value.is_one()
            && self.divide(part, bound(bits))?
        {}
        if part.value.bits() < bits {
            return Ok(Finding::Reduced);
        }
        if let Some((root, exponent)) = integer::perfect_power(&part.value, cx)? {
            (part.value, part.exponent) = (root, part.exponent * exponent);
            return Ok(Finding::Reduced);
        }
        while part.least_prime < bound(part.value.bits()) {
            if self.divide(part, bound(part.value.bits()))? {
                return Ok(Finding::Reduced);
            }
        }
        let started = Instant::now();
        if mem::take(&mut self.has_unused_hints) {
            let divisors = hints::divisors(&part.value, self.options.method, cx)?;
            if !divisors.is_empty() {
                report::divisors("hints", &part.value, &divisors, started, cx);
                return Ok(Finding::Divisors(divisors));
            }
        }
        let (finding, outcome) = match prime::is_prime(&part.value, cx)? {
            true => (Finding::Prime, "prime"),
            false => (Finding::Composite, "composite"),
        };
        report::tried("primality test", part.value.bits(), outcome, started, cx);
        Ok(finding)
    }

    /// Whether the routines for one and two words take over.
    fn fits_words(&self, part: &Part) -> bool {
        self.options.method == FactorMethod::Auto && part.value.bits() <= 128
    }

    fn examine_words(&mut self, part: &mut Part) -> Result<Finding> {
        let (cx, bits, started) = (self.cx, part.value.bits(), Instant::now());
        let mut found = word::factor_wide(part.value.to_u128().unwrap_or(1), cx.kernel());
        // Two words hold at most one prime above 2^64, and so far it has only passed Baillie-PSW.
        let probable = found.primes.last().filter(|&&p| p > u64::MAX.into());
        let is_refuted = probable.map_or(Ok(false), |&p| self.fails_random_round(p));
        if !matches!(is_refuted, Ok(false)) {
            found.rest = found.primes.pop();
        }
        for &p in found.primes.iter() {
            self.partial.add_prime(p.into(), part.exponent, cx);
        }
        part.value = found.rest.unwrap_or(1).into();
        is_refuted?;
        let (finding, outcome) = match found.rest {
            Some(_) => (Finding::Composite, "a composite is left"),
            None => (Finding::Reduced, "factored"),
        };
        report::tried("word methods", bits, outcome, started, cx);
        Ok(finding)
    }

    fn fails_random_round(&self, n: u128) -> Result<bool> {
        Ok(!prime::passes_random_rounds(n, 1, self.cx)?)
    }

    /// Divides by the next block of primes, short of `bound`, and tells whether any went in.
    fn divide(&mut self, part: &mut Part, bound: u64) -> Result<bool> {
        let (cx, bits, started) = (self.cx, part.value.bits(), Instant::now());
        let block = trial::block(part.least_prime, bound);
        let powers = trial::divide(&mut part.value, block.clone(), cx)?;
        part.least_prime = block.end;
        if block.start > 3 {
            let (stage, done, total) = ("trial division", block.end, Some(bound));
            cx.observer().progress(Progress { stage, done, total });
        }
        let found = powers.len();
        if found > 0 || block.end == bound {
            let outcome = format!("{found} primes below {}", block.end);
            report::tried("trial division", bits, &outcome, started, cx);
        }
        let in_number = |(p, exponent)| (p, exponent * part.exponent);
        self.partial
            .primes
            .extend(powers.into_iter().map(in_number));
        Ok(found > 0)
    }

    /// Proper divisors of a composite part, or [`Stop::Exhausted`] if the method gives up.
    fn split(&mut self, part: &mut Part) -> Result<Vec<BigUint>> {
        let cx = self.cx;
        cx.check()?;
        if self.fits_words(part) {
            return report::search("SIQS", &part.value, || siqs::split(&part.value, cx), cx);
        }
        if let (None, Some(folder)) = (&self.journal, &self.options.state) {
            self.journal = Some(Journal::open(folder, self.n, self.options.shard, cx)?);
        }
        if let Some(journal) = &self.journal {
            if let Some(divisor) = journal.divisor_of(&part.value, cx) {
                return Ok(vec![divisor]);
            }
            journal.begin()?;
        }
        let n = &part.value;
        let divisors = match self.options.method {
            FactorMethod::Auto => self.split_by_any_method(part),
            FactorMethod::Trial => {
                let search = || trial::search(n, &mut part.least_prime, cx);
                report::search("trial division", n, search, cx)
            }
            FactorMethod::Rho => report::search("rho", n, || rho::search(n, cx), cx),
            FactorMethod::Fermat => self.fermat(n, u64::MAX),
            FactorMethod::Pm1 | FactorMethod::Pp1 | FactorMethod::Ecm => {
                self.levels(part, Fallback::None, f64::INFINITY)
            }
            FactorMethod::Siqs => self.sieve(n),
        }?;
        if let Some(journal) = &self.journal {
            journal.save_divisors(&divisors, cx)?;
        }
        Ok(divisors)
    }

    fn split_by_any_method(&mut self, part: &mut Part) -> Result<Vec<BigUint>> {
        let bits = part.value.bits();
        let (fallback, sieve_seconds) = match bits <= siqs::MAX_BITS {
            true => (Fallback::Sieve, siqs::estimated_seconds(bits)),
            false => (Fallback::None, f64::INFINITY),
        };
        let ecm_seconds = ecm_seconds_before(sieve_seconds, self.looks_random(part));
        let mut tried_base = first_bases(bits);
        let mut outcome = self.algebraic(&part.value, 2..=tried_base);
        outcome = or_else(outcome, || self.fermat(&part.value, fermat_steps(bits)));
        for seconds in PAUSE_SECONDS {
            let bases = tried_base + 1..=largest_base(bits, seconds, sieve_seconds);
            tried_base = tried_base.max(*bases.end());
            outcome = or_else(outcome, || {
                self.levels(part, fallback, ecm_seconds.min(seconds))
            });
            outcome = or_else(outcome, || self.algebraic(&part.value, bases));
            if !matches!(outcome, Err(Error::Unfinished(Stop::Exhausted))) {
                return outcome;
            }
            let is_endless = fallback == Fallback::None && self.options.curves.is_none();
            if let Some(warning) = self.warning.take_if(|_| is_endless) {
                self.cx.observer().notice(warning);
            }
        }
        outcome = self.levels(part, fallback, ecm_seconds);
        match fallback {
            Fallback::Sieve => or_else(outcome, || self.sieve(&part.value)),
            Fallback::None => outcome,
        }
    }

    /// Whether the part is as likely as any integer to have a factor that curves would find. A
    /// number that has shown no prime was probably made to be hard, and one whose saved sieve is
    /// under way has had its curves.
    fn looks_random(&self, part: &Part) -> bool {
        let is_sieved = |journal: &Journal| journal.has_sieved(&part.value);
        !self.partial.primes.is_empty() && !self.journal.as_ref().is_some_and(is_sieved)
    }

    fn algebraic(&self, n: &BigUint, bases: RangeInclusive<u64>) -> Result<Vec<BigUint>> {
        if n.bits() < ALGEBRAIC_BITS || bases.is_empty() {
            return Err(Stop::Exhausted.into());
        }
        let method = format!("algebraic factors, bases to {}", bases.end());
        let search = || algebraic::search(n, self.n, bases, self.cx);
        report::search(&method, n, search, self.cx)
    }

    fn fermat(&self, n: &BigUint, steps: u64) -> Result<Vec<BigUint>> {
        let search = || Ok(vec![fermat::search(n, steps, self.cx)?]);
        report::search("Fermat", n, search, self.cx)
    }

    /// P-1, P+1 and ECM, until the part has had about `seconds` of one core's time in all.
    fn levels(&self, part: &mut Part, fallback: Fallback, seconds: f64) -> Result<Vec<BigUint>> {
        let costs = Costs::new(part.value.bits(), self.cx);
        let levels = schedule::levels(self.options, fallback, seconds, costs);
        levels::search(part, &levels, self.journal.as_ref(), self.cx)
    }

    fn sieve(&self, n: &BigUint) -> Result<Vec<BigUint>> {
        let cx = self.cx;
        if n.bits() > siqs::MAX_BITS {
            let advice = "a composite of over 110 digits is beyond the sieve: try ECM";
            cx.observer().notice(advice);
            return Err(Stop::Exhausted.into());
        }

        let search = || match &self.journal {
            Some(journal) if n.bits() >= SAVED_SIEVE_BITS => state::sieve(n, journal, cx),
            _ => siqs::split(n, cx),
        };
        report::search("SIQS", n, search, cx)
    }
}

/// The outcome of one method, or of the next if that one gave up.
fn or_else<T>(outcome: Result<T>, next: impl FnOnce() -> Result<T>) -> Result<T> {
    match outcome {
        Err(Error::Unfinished(Stop::Exhausted)) => next(),
        outcome => outcome,
    }
}
