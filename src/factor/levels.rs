//! Running the levels of P-1, P+1 and ECM on all threads.
//!
//! Threads take a level's attempts in order. A success cancels the later attempts but not the
//! earlier ones, so the outcome is that of the first success, as it would be on one thread.

use std::{
    sync::{
        Mutex, OnceLock, PoisonError,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    time::Instant,
};

use num_bigint::BigUint;
use rand::RngExt;

use super::{
    Shard,
    ecm::{self, Batch},
    partial::Part,
    pm1, pp1, report,
    schedule::{Attempt, History, Level, Position},
    stages::{Bounds, Costs, Stage2},
    state::Journal,
};
use crate::{
    Context, Error, Result, Stop,
    context::{Purpose, lock},
    modular::LANES,
    observer::Progress,
    ticker::Ticker,
    tuning::{factor::THREADED_SECONDS, modular::REPORT_NANOS},
};

/// Proper divisors of `part`, from the attempts of `levels` that it has not had yet.
pub(super) fn search(
    part: &mut Part,
    levels: &[Level],
    journal: Option<&Journal>,
    cx: &Context,
) -> Result<Vec<BigUint>> {
    let random = cx.rng(Purpose::Search)?.random();
    for (number, level) in levels.iter().enumerate().skip(part.next_attempt.level) {
        let is_begun = part.next_attempt.level == number;
        let first = if is_begun {
            part.next_attempt.attempt
        } else {
            0
        };
        if first >= level.attempts() {
            continue;
        }
        let run = Run {
            n: &part.value,
            level,
            stage_2: OnceLock::new(),
            costs: Costs::new(part.value.bits(), cx),
            random,
            share: Share::new(journal, number, first),
            made: History::new(journal.map_or(Vec::new(), |j| j.attempts_on(&part.value, cx))),
            journal,
            taken: AtomicU64::new(0),
            end: AtomicU64::new(level.attempts()),
            products: AtomicU64::new(0),
            curves: AtomicU64::new(0),
            stage: describe(level),
            success: Mutex::new(None),
            failure: Mutex::new(None),
            cx,
        };
        let success = run.on_threads()?;
        let attempt = success.as_ref().map_or(level.attempts(), |s| s.resume_at);
        part.next_attempt = Position {
            level: number,
            attempt,
        };
        if let Some(success) = success {
            return Ok(success.divisors);
        }
    }
    Err(Stop::Exhausted.into())
}

fn describe(level: &Level) -> String {
    let method = match (level.curves, level.opening) {
        (0, Some(Attempt::Pm1(_))) => "P-1",
        (0, Some(Attempt::Pp1(_))) => "P+1",
        _ => "ECM",
    };
    format!("{method}, B1={}", level.bounds.b1)
}

/// The attempts of a level that fall to this process: first, first + step, ….
#[derive(Clone, Copy)]
struct Share {
    first: u64,
    step: u64,
}

impl Share {
    /// Each level starts with another shard, so that one shard does not get every P-1.
    fn new(journal: Option<&Journal>, level: usize, from: u64) -> Self {
        let shard = journal.map_or(Shard::WHOLE, Journal::shard);
        let first = shard.first_from(from + level as u64) - level as u64;
        Self {
            first,
            step: shard.count(),
        }
    }
}

struct Success {
    attempt: u64,
    /// The attempt with which the pieces carry on.
    resume_at: u64,
    divisors: Vec<BigUint>,
}

/// One level on one number.
struct Run<'a> {
    n: &'a BigUint,
    level: &'a Level,
    /// Shared by all batches of curves.
    stage_2: OnceLock<Stage2>,
    costs: Costs,
    random: u64,
    share: Share,
    /// The attempts that the state folder records.
    made: History,
    journal: Option<&'a Journal>,
    /// How many attempts of the share threads have taken.
    taken: AtomicU64,
    /// Attempts from here on are not wanted.
    end: AtomicU64,
    /// The work done, as the products in all lanes that would take as long.
    products: AtomicU64,
    curves: AtomicU64,
    stage: String,
    success: Mutex<Option<Success>>,
    failure: Mutex<Option<Error>>,
    cx: &'a Context,
}

impl Run<'_> {
    fn on_threads(self) -> Result<Option<Success>> {
        let (cx, started) = (self.cx, Instant::now());
        let seconds = 1e-9 * self.level.nanos(self.costs);
        let work = || self.work().inspect_err(|_| self.end.store(0, Relaxed));
        let outcome = if seconds < THREADED_SECONDS || self.level.attempts() == 1 {
            work()
        } else {
            cx.on_each_thread(work).into_iter().collect()
        };
        let outcome = lock(&self.failure).take().map_or(outcome, Err);
        let success = self
            .success
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner);
        let curves = self.curves.into_inner();
        if curves > 0 {
            let by_curves = success.as_ref().filter(|s| s.resume_at > s.attempt);
            let method = format!(
                "{}, B2={}, {curves} curves",
                self.stage, self.level.bounds.b2
            );
            let divisors = by_curves.map_or(&[][..], |s| &s.divisors);
            report::divisors(&method, self.n, divisors, started, cx);
        }
        match outcome {
            // A factor that was found is kept, even if time ran out for an earlier attempt.
            Err(Error::Unfinished(_)) if success.is_some() => Ok(success),
            _ => outcome.map(|()| success),
        }
    }

    fn work(&self) -> Result<()> {
        loop {
            let index = self.share.first + self.taken.fetch_add(1, Relaxed) * self.share.step;
            if index >= self.end.load(Relaxed) {
                return Ok(());
            }
            let attempt = self.level.attempt(index);
            if self.made.covers(self.level.least_substitute(attempt)) {
                self.cx.check()?;
                self.products.fetch_add(
                    (attempt.nanos(self.costs) / self.costs.product) as u64,
                    Relaxed,
                );
                continue;
            }
            let divisors = match self.make(index, attempt) {
                Err(Error::Unfinished(Stop::Exhausted)) => return Ok(()),
                outcome => outcome?,
            };
            if !divisors.is_empty() {
                // P-1 and P+1 stop at their first find, so the pieces get the same run again.
                let is_curves = matches!(attempt, Attempt::Curves { .. });
                self.succeed(index, index + u64::from(is_curves), divisors.clone());
            }
            match self.journal {
                Some(journal) if divisors.is_empty() => journal.save_attempt(self.n, attempt)?,
                Some(journal) => journal.save_divisors(&divisors, self.cx)?,
                None => {}
            }
        }
    }

    /// The divisors that an attempt finds, or [`Stop::Exhausted`] once it is no longer wanted.
    fn make(&self, index: u64, attempt: Attempt) -> Result<Vec<BigUint>> {
        let (n, cx) = (self.n, self.cx);
        let watcher = |products| self.watch(index, products);
        watcher(0)?;
        let ticker = &mut Ticker::new(self.costs.product, cx).with_watcher(&watcher);
        let started = Instant::now();
        let reported = |method: &str, Bounds { b1, b2 }, divisors: Vec<BigUint>| {
            let method = format!("{method}, B1={b1}, B2={b2}");
            report::divisors(&method, n, &divisors, started, cx);
            Ok(divisors)
        };
        match attempt {
            Attempt::Pm1(bounds) => reported("P-1", bounds, pm1::search(n, bounds, ticker, cx)?),
            Attempt::Pp1(bounds) => {
                let (stage_2, seed) = (Stage2::new(bounds, n, LANES, cx), self.random ^ bounds.b1);
                reported("P+1", bounds, pp1::search(n, &stage_2, seed, ticker, cx)?)
            }
            Attempt::Curves {
                bounds,
                batch,
                count,
            } => {
                let batch = Batch {
                    number: self.batch_number(bounds.b1, batch),
                    curves: count as usize,
                };
                let lanes = self.level.curves.min(LANES as u64) as usize;
                let stage_2 = self
                    .stage_2
                    .get_or_init(|| Stage2::new(bounds, n, lanes, cx));
                let divisors = ecm::search(n, batch, stage_2, ticker, cx)?;
                self.curves.fetch_add(count, Relaxed);
                Ok(divisors)
            }
        }
    }

    /// A level starts at a random batch of the family, so that separate runs try other curves.
    /// The set-up grows with the batch's number, so small bounds draw from small numbers.
    fn batch_number(&self, b1: u64, batch: u64) -> u64 {
        let places = (b1.saturating_mul(b1) >> 12).clamp(1, 1 << 40);
        1 + self.random % places + batch
    }

    fn watch(&self, index: u64, products: u64) -> Result<(), Stop> {
        self.cx.check()?;
        if let Some(journal) = self.journal
            && let Some(divisor) = journal
                .news_of(self.n, self.cx)
                .map_err(|error| self.fail(error))?
            && self.end.load(Relaxed) == self.level.attempts()
        {
            self.succeed(0, 0, vec![divisor]);
        }
        if index >= self.end.load(Relaxed) {
            return Err(Stop::Exhausted);
        }
        let before = self.products.fetch_add(products, Relaxed);
        let done = before + products;
        // Reports come when the total of all threads passes a multiple of the stride.
        let stride = ((REPORT_NANOS / 8.0 / self.costs.product) as u64).max(1);
        if before / stride != done / stride {
            let total = self.level.nanos(self.costs) / self.costs.product / self.share.step as f64;
            self.cx.observer().progress(Progress {
                stage: &self.stage,
                done,
                total: (self.level.curves != u64::MAX).then(|| done.max(total as u64)),
            });
        }
        Ok(())
    }

    /// Ends the level because of an error that a [`Ticker`] cannot carry.
    fn fail(&self, error: Error) -> Stop {
        self.end.store(0, Relaxed);
        lock(&self.failure).get_or_insert(error);
        Stop::Exhausted
    }

    fn succeed(&self, attempt: u64, resume_at: u64, divisors: Vec<BigUint>) {
        self.end.fetch_min(attempt, Relaxed);
        let mut success = lock(&self.success);
        if success.as_ref().is_none_or(|first| attempt < first.attempt) {
            *success = Some(Success {
                attempt,
                resume_at,
                divisors,
            });
        }
    }
}
