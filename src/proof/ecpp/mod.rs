//! Elliptic curve primality proving.
//!
//! If 4N = W² − D·V² for a negative discriminant D, the theory of complex multiplication gives a
//! curve modulo N with N + 1 − W points. If that order is S·R for a large probable prime R, a point
//! on the curve proves N prime as soon as R is. The order is known before the curve, so there are
//! two phases:
//!
//! 1. `descent` finds a chain of such links down to 2^64, and backs up where it finds none.
//! 2. `curves` builds a curve for each link, all independently.
//!
//! See Atkin and Morain, "Elliptic curves and primality proving" (1993), and Morain, "Implementing
//! the asymptotically fast version of the elliptic curve primality proving algorithm" (2007).
//! Nothing here needs to be trusted: the result goes through `verify`.

mod complex;
mod curves;
mod descent;
mod discriminants;
mod forms;
mod invariant;
mod journal;
mod orders;
mod roots;
#[cfg(test)]
mod tests;

use std::{
    path::Path,
    sync::{Arc, Mutex},
    time::Instant,
};

use num_bigint::BigUint;

use self::{descent::Link, journal::Journal};
use super::certificate::{Certificate, Step};
use crate::{
    Context, Result, Stop,
    context::lock,
    modular::{LANES, plan},
    observer::{Progress, Silent},
    tuning::proof::{self as tuning, TIERS_BEFORE_BACKTRACKING},
};

/// The search for a certificate of one probable prime.
pub(super) struct Prover<'a> {
    n: &'a BigUint,
    chain: Vec<Link>,
    journal: Journal,
    cx: &'a Context,
    /// For the powers within a step, whose progress would hide that of the proof.
    quiet: Context,
}

impl<'a> Prover<'a> {
    /// With a state folder, it starts from what is saved there and adds to it.
    pub(super) fn new(n: &'a BigUint, state: Option<&Path>, cx: &'a Context) -> Result<Self> {
        let journal = match state {
            Some(folder) => Journal::open(folder, n, cx)?,
            None => Journal::default(),
        };
        Ok(Self {
            n,
            chain: Vec::new(),
            journal,
            cx,
            quiet: cx.clone().with_observer(Arc::new(Silent)),
        })
    }

    /// A certificate that has yet to be verified.
    pub(super) fn certificate(&mut self) -> Result<Certificate> {
        loop {
            self.descend()?;
            let steps = self.build_curves()?;
            match steps.iter().position(Option::is_none) {
                Some(index) => self.give_up_step(index)?,
                None => {
                    return Ok(Certificate {
                        n: self.n.clone(),
                        steps: steps.into_iter().flatten().collect(),
                        may_be_cut: false,
                    });
                }
            }
        }
    }

    /// Backs up to before the number that this step is about, or to the start.
    pub(super) fn give_up_step(&mut self, index: usize) -> Result<()> {
        self.chain.truncate(index.max(1));
        match self.chain.pop() {
            Some(link) => self.journal.reject(link.next),
            None => Err(Stop::Exhausted.into()),
        }
    }

    fn descend(&mut self) -> Result<()> {
        let (cx, start, mut dead_ends) = (self.cx, Instant::now(), 0);
        loop {
            let n = self.chain.last().map_or(self.n, |link| &link.next);
            if n.bits() <= 64 {
                break;
            }
            let [left, total] = [n, self.n].map(|n| tuning::proof_nanos(n.bits()) as u64);
            let (stage, done, total) = ("ECPP, orders", total - left, Some(total));
            cx.observer().progress(Progress { stage, done, total });
            cx.check()?;

            if let Some(link) = self.journal.saved_link(n, cx)? {
                self.chain.push(link);
                continue;
            }
            // The first number has nothing to back up to.
            let tiers = match self.chain.len() {
                0 => usize::MAX,
                _ => TIERS_BEFORE_BACKTRACKING,
            };
            if let Some(link) = descent::find_link(n, tiers, self.journal.rejected(), &self.quiet)?
            {
                self.journal.add_link(&link)?;
                self.chain.push(link);
            } else {
                dead_ends += 1;
                self.give_up_step(self.chain.len())?;
            }
        }
        let outcome = format!("{} steps, {dead_ends} dead ends", self.chain.len());
        cx.observer()
            .tried("ECPP, orders", &outcome, start.elapsed());
        Ok(())
    }

    fn build_curves(&mut self) -> Result<Vec<Option<Step>>> {
        let (chain, cx, start) = (&self.chain, self.cx, Instant::now());
        let is_open = |link: &&Link| self.journal.step(link).is_none();
        let open: Vec<_> = chain.iter().filter(is_open).collect();
        let nanos = |link: &&Link| tuning::step_nanos(link.n.bits()) as u64;
        let total: u64 = open.iter().map(nanos).sum();
        let quiet = &*plan::threads_for(total as f64 / tuning::STAGES_PER_STEP, &self.quiet);

        let shared = Mutex::new((&mut self.journal, 0));
        let outcomes = quiet.map(open.chunks(LANES).collect(), |links| {
            let steps = curves::steps(links, quiet)?;
            let (journal, done) = &mut *lock(&shared);
            for (link, step) in links.iter().zip(steps) {
                step.map_or(Ok(()), |step| journal.add_step(&link.n, step))?;
            }
            *done += links.iter().map(nanos).sum::<u64>();
            let (stage, done, total) = ("ECPP, curves", *done, Some(total));
            cx.observer().progress(Progress { stage, done, total });
            Ok(())
        });
        outcomes.into_iter().collect::<Result<()>>()?;
        let outcome = format!("{} built", open.len());
        cx.observer()
            .tried("ECPP, curves", &outcome, start.elapsed());
        Ok(chain
            .iter()
            .map(|link| self.journal.step(link).cloned())
            .collect())
    }
}
