//! A run of the sieve: threads gather relations until the pool has enough, then it is solved.

use std::{
    ops::ControlFlow,
    sync::{
        Mutex,
        atomic::{AtomicBool, Ordering},
    },
};

use num_bigint::BigUint;

use super::{
    Parameters, Pool, Relation, candidate::Examiner, cycles::cycles, factor_base::FactorBase,
    matrix, relation::Found, siever::Siever, split_from_attempt, split_without_sieving,
    square_root, units::Units,
};
use crate::{
    Context, Error, Result, Stop,
    algebra::gf2,
    context::lock,
    observer::Progress,
    sort,
    tuning::siqs::{self as tuning, Settings},
};

/// After so many matrices with only trivial dependencies, more of the same relations will not help.
const MAX_SOLVINGS: u64 = 6;
/// A matrix is solved only if it has so many more rows than columns: each halves the risk of
/// finding no factor.
const MIN_EXCESS: usize = 6;
/// Checks the deadline after so many polynomials.
const POLYNOMIALS_PER_CHECK: u32 = 16;
/// Progress is reported in so many steps.
const PROGRESS_STEPS: u64 = 10_000;

/// Is told of each finished unit: its number, its relations, and the pool that now has them.
type Report<'a> = &'a mut (dyn FnMut(u64, Vec<Relation>, &mut Pool) -> Result<()> + Send);

/// One run of the sieve, in pieces that can be saved and shared.
pub(crate) struct Sieve {
    n: BigUint,
    parameters: Parameters,
    pub(super) settings: Settings,
    pub(super) base: FactorBase,
    pub(super) units: Units,
    pool: Pool,
}

/// What the threads share.
struct Shared<'a> {
    units: &'a mut (dyn Iterator<Item = u64> + Send),
    report: Option<Report<'a>>,
    pool: &'a mut Pool,
}

/// The part of a [`Sieve`] that threads only read.
struct Setup<'a> {
    bits: u64,
    parameters: Parameters,
    settings: &'a Settings,
    base: &'a FactorBase,
    units: &'a Units,
}

impl Sieve {
    pub(crate) fn new(n: &BigUint, parameters: Parameters, cx: &Context) -> Result<Self> {
        let base = FactorBase::new(n, parameters, cx)?;
        Ok(Self {
            n: n.clone(),
            parameters,
            settings: tuning::settings(n.bits()),
            units: Units::new(&base, parameters, cx),
            pool: Pool::new(&base, parameters),
            base,
        })
    }

    pub(crate) fn pool(&mut self) -> &mut Pool {
        &mut self.pool
    }

    /// Sieves `units` until n is split as by [`super::split`], or until the pool has the share
    /// that it aims at (`None`). `report` is told of each finished unit, one at a time.
    pub(crate) fn run(
        &mut self,
        mut units: impl Iterator<Item = u64> + Send,
        mut report: impl FnMut(u64, Vec<Relation>, &mut Pool) -> Result<()> + Send,
        cx: &Context,
    ) -> Result<Option<Vec<BigUint>>> {
        if let Some(parts) = split_without_sieving(&self.n, cx)? {
            return Ok(Some(parts));
        }
        match self.gather_and_solve(&mut units, Some(&mut report), cx) {
            Err(Error::Unfinished(Stop::Exhausted)) if self.pool.wants_the_factors() => {
                split_from_attempt(1, &self.n, cx).map(Some)
            }
            Err(Error::Unfinished(Stop::Exhausted)) => Ok(None),
            outcome => outcome,
        }
    }

    /// A whole run that nobody saves, for an n that is neither a prime nor a power.
    pub(super) fn run_unrecorded(&mut self, cx: &Context) -> Result<Vec<BigUint>> {
        let parts = self.gather_and_solve(&mut (0..), None, cx)?;
        Ok(parts.ok_or(Stop::Exhausted)?)
    }

    fn gather_and_solve<'a>(
        &'a mut self,
        units: &'a mut (dyn Iterator<Item = u64> + Send),
        report: Option<Report<'a>>,
        cx: &Context,
    ) -> Result<Option<Vec<BigUint>>> {
        let n = &self.n;
        if let Some(p) = self.base.small_factor(n) {
            let mut parts = vec![p.into(), n / p];
            sort::ascending(&mut parts);
            return Ok(Some(parts));
        }
        let setup = Setup {
            bits: n.bits(),
            parameters: self.parameters,
            settings: &self.settings,
            base: &self.base,
            units: &self.units,
        };
        let shared = Mutex::new(Shared {
            units,
            report,
            pool: &mut self.pool,
        });
        let mut solvings = 0;
        while solvings < MAX_SOLVINGS {
            setup.gather(&shared, cx)?;
            let pool = &mut *lock(&shared).pool;
            if !pool.has_enough() {
                return Ok(None);
            }
            let cycles = cycles(pool, cx)?;
            let matrix = matrix::of_cycles(&cycles, pool, cx)?;
            let shortfall = (matrix.columns + MIN_EXCESS).saturating_sub(matrix.rows.len());
            if shortfall == 0 {
                let dependencies = gf2::dependencies(&matrix, solvings, cx)?;
                let parts = square_root::parts(n, pool, &cycles, &matrix, &dependencies, cx)?;
                if parts.len() > 1 {
                    return Ok(Some(parts));
                }
                solvings += 1;
            }
            pool.want_more(2 * shortfall + (MIN_EXCESS << solvings));
        }
        Err(Stop::Exhausted.into())
    }
}

impl Setup<'_> {
    /// Sieves until the pool has its share.
    fn gather(&self, shared: &Mutex<Shared<'_>>, cx: &Context) -> Result<()> {
        if lock(shared).pool.has_its_share() {
            return Ok(());
        }
        let stop = AtomicBool::new(false);
        let work = || {
            let outcome = self.work(shared, &stop, cx);
            outcome.inspect_err(|_| stop.store(true, Ordering::Relaxed))
        };
        match self.bits < tuning::THREADED_BITS {
            true => work()?,
            false => cx
                .on_each_thread(work)
                .into_iter()
                .collect::<Result<()>>()?,
        }
        match stop.into_inner() {
            true => Ok(()),
            false => Err(Stop::Exhausted.into()),
        }
    }

    /// One thread's loop, until `stop` is set or the units run out.
    fn work(&self, shared: &Mutex<Shared<'_>>, stop: &AtomicBool, cx: &Context) -> Result<()> {
        let mut siever = Siever::new(self.base, self.parameters, self.settings, cx.kernel());
        // Where nobody waits for whole units, relations go in early so that the run ends early.
        let backlog = match lock(shared).report {
            Some(_) => usize::MAX,
            None => tuning::backlog(self.base.primes.len()),
        };
        let mut polynomials = 0u32;
        loop {
            cx.check()?;
            let unit = lock(shared).units.next();
            let Some(unit) = unit.filter(|&unit| unit < self.units.count()) else {
                return Ok(());
            };
            let after_each = |examiner: &mut Examiner| {
                polynomials = polynomials.wrapping_add(1);
                if polynomials.is_multiple_of(POLYNOMIALS_PER_CHECK) && cx.check().is_err() {
                    return ControlFlow::Break(());
                }
                if examiner.backlog() >= backlog {
                    let found = examiner.harvest();
                    let pool = &mut *lock(shared).pool;
                    pool.take(found);
                    if pool.has_its_share() {
                        stop.store(true, Ordering::Relaxed);
                    }
                }
                match stop.load(Ordering::Relaxed) {
                    true => ControlFlow::Break(()),
                    false => ControlFlow::Continue(()),
                }
            };
            if let Some(a_factors) = self.units.a_factors(unit, self.base)
                && siever.sieve_family(&a_factors, after_each).is_break()
            {
                return Ok(cx.check()?);
            }
            if self
                .finish_unit(unit, &mut siever.examiner, shared, cx)?
                .is_break()
            {
                stop.store(true, Ordering::Relaxed);
                return Ok(());
            }
        }
    }

    /// Hands in what is left of a unit, and breaks if the pool then has its share.
    fn finish_unit(
        &self,
        unit: u64,
        examiner: &mut Examiner,
        shared: &Mutex<Shared<'_>>,
        cx: &Context,
    ) -> Result<ControlFlow<()>> {
        let found = examiner.harvest();
        let is_reported = lock(shared).report.is_some();
        let relations = is_reported.then(|| found.iter().map(Found::to_relation).collect());
        let Shared { pool, report, .. } = &mut *lock(shared);
        pool.take(found);
        if let (Some(report), Some(relations)) = (report, relations) {
            report(unit, relations, pool)?;
        }
        if self.bits >= tuning::PROGRESS_BITS {
            cx.observer().progress(Progress {
                stage: "sieving",
                done: (pool.progress_of_share().min(1.0) * PROGRESS_STEPS as f64) as u64,
                total: Some(PROGRESS_STEPS),
            });
        }
        Ok(match pool.has_its_share() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        })
    }
}
