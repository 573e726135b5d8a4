//! Runs a command over all its problems, on all threads, in input order and constant memory.
//!
//! Each thread takes the next batch from the source, opens a page for it, and solves it there.
//! Batches grow while they are quick and shrink when they are slow. Threads are started only when
//! there is a second batch, so a small run costs no more than it must.

mod batch;
mod problems;

use std::{
    ffi::OsString,
    sync::{Mutex, Once},
    thread::{self, Scope},
    time::Instant,
};

use super::{
    app::App,
    arguments::Args,
    input::Source,
    output::Format,
    solver::{LineSolver, Solver, WordSolver},
};
use crate::{
    context::lock,
    text::Item,
    tuning::stream::{BATCH_ITEMS, BATCH_TIME, BATCHES_PER_THREAD},
};
use batch::Batch;
use problems::Shared;

/// Whether problems may run side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Schedule {
    Parallel,
    /// One at a time, each printed before the next starts, because it writes on stderr.
    Sequential,
}

/// Whether a command computes fast, or by the textbook method that `--explain` shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Fast,
    Textbook,
}

impl Mode {
    pub(super) fn of(args: &Args) -> Self {
        if args.flag("explain") {
            Self::Textbook
        } else {
            Self::Fast
        }
    }

    pub(super) fn schedule(self) -> Schedule {
        match self {
            Self::Fast => Schedule::Parallel,
            Self::Textbook => Schedule::Sequential,
        }
    }
}

struct Stream<'a> {
    app: &'a App,
    solver: &'a dyn Solver,
    schedule: Schedule,
    shared: Shared,
    source: Mutex<Source>,
    helpers: Once,
}

/// [`run`] on the command's operands, in parallel.
pub(super) fn solve(solver: &dyn Solver, args: &Args, app: &App) -> anyhow::Result<()> {
    run(solver, args.operands(), Schedule::Parallel, app)
}

/// Solves the problems that `arguments` give, or that they leave to stdin.
pub(super) fn run(
    solver: &dyn Solver,
    arguments: Vec<OsString>,
    schedule: Schedule,
    app: &App,
) -> anyhow::Result<()> {
    let Some((shared, source)) = problems::arrange(solver, arguments, app)? else {
        return Ok(());
    };
    let stream = Stream {
        app,
        solver,
        schedule: if app.verbosity.is_verbose {
            Schedule::Sequential
        } else {
            schedule
        },
        shared,
        source: Mutex::new(source),
        helpers: Once::new(),
    };
    thread::scope(|scope| stream.work(scope));
    Ok(())
}

impl Stream<'_> {
    fn work<'scope>(&'scope self, scope: &'scope Scope<'scope, '_>) {
        let mut items: Vec<Item> = Vec::new();
        let mut words: Vec<u64> = Vec::new();
        let least = self.solver.lanes();
        let word_cost = usize::from(self.word_solver().is_none() || self.shared.template.is_some());
        let mut size = least;
        loop {
            let mut source = lock(&self.source);
            if !self.is_alone() {
                let room = BATCHES_PER_THREAD * self.app.whole.threads();
                self.app.output.wait_for_room(room);
            }
            let filled = source.fill(&mut items, size, word_cost);
            if let Err(error) = filled {
                return self.app.page().abort(&error);
            }
            if items.is_empty() {
                return;
            }
            let page = self.app.page();
            let (grouping, has_more) = (source.grouping(), source.has_more());
            drop(source);
            if has_more && self.schedule == Schedule::Parallel {
                self.helpers.call_once(|| self.start_helpers(scope));
            }
            if items.len() >= BATCH_ITEMS {
                // A filter may go on for ever without a write that would fail.
                self.app.output.end_if_abandoned();
            }

            let start = Instant::now();
            Batch::new(self, page, grouping).solve(&items, &mut words);
            size = match start.elapsed() {
                taken if taken < BATCH_TIME => (2 * size).min(BATCH_ITEMS),
                taken if taken < 4 * BATCH_TIME => size,
                _ => (size / 8).max(least),
            };
        }
    }

    fn start_helpers<'scope>(&'scope self, scope: &'scope Scope<'scope, '_>) {
        for _ in 1..self.app.whole.threads() {
            // If the system has no more threads to give, those it gave do the work.
            let _ = thread::Builder::new().spawn_scoped(scope, || self.work(scope));
        }
    }

    /// Whether this thread is the only one at work, so that any problem may have them all.
    fn is_alone(&self) -> bool {
        !self.helpers.is_completed()
    }

    fn word_solver(&self) -> Option<&dyn WordSolver> {
        self.solver.word_solver().filter(|_| self.is_plain())
    }

    fn line_solver(&self) -> Option<&dyn LineSolver> {
        let is_whole_problem = self.shared.len() == 0 && self.shared.template.is_none();
        self.solver
            .line_solver()
            .filter(|_| self.is_plain() && is_whole_problem)
    }

    /// Whether answers are bare decimal lines, which the fast paths can write.
    fn is_plain(&self) -> bool {
        self.schedule == Schedule::Parallel && self.app.format == Format::PLAIN
    }
}
