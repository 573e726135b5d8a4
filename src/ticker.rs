//! Deadlines and progress in a long loop of short steps.

use std::mem;

use crate::{
    Context, Stop,
    observer::Progress,
    tuning::modular::{CHECK_NANOS, REPORT_NANOS},
};

/// Is told at each check how many steps were taken since the one before. An error ends the loop.
pub(crate) type Watcher<'a> = &'a dyn Fn(u64) -> Result<(), Stop>;

/// Counts the steps of a loop. It checks the deadline at the first, and then about once a
/// millisecond: reading the clock costs more than many a step.
pub(crate) struct Ticker<'a> {
    cx: &'a Context,
    step_nanos: f64,
    /// Steps since the last check.
    pending: u64,
    /// The value of `pending` at which the next check is due.
    due: u64,
    listener: Listener<'a>,
}

/// Who hears of the steps.
enum Listener<'a> {
    Nobody,
    Observer {
        progress: Progress<'a>,
        reported: u64,
    },
    Watcher(Watcher<'a>),
}

impl<'a> Ticker<'a> {
    /// For steps of about `step_nanos` each. An estimate within a factor of ten will do.
    pub(crate) fn new(step_nanos: f64, cx: &'a Context) -> Self {
        Self {
            cx,
            step_nanos,
            pending: 0,
            due: 0,
            listener: Listener::Nobody,
        }
    }

    /// Also reports the steps to the observer, as the progress of `stage`.
    pub(crate) fn with_progress(self, stage: &'a str, total: Option<u64>) -> Self {
        let (done, reported) = (0, 0);
        let progress = Progress { stage, done, total };
        let listener = Listener::Observer { progress, reported };
        Self { listener, ..self }
    }

    /// Also calls `watcher` at each check, for a loop that is one part of a larger job.
    pub(crate) fn with_watcher(self, watcher: Watcher<'a>) -> Self {
        let listener = Listener::Watcher(watcher);
        Self { listener, ..self }
    }

    /// Counts one step.
    #[inline]
    pub(crate) fn tick(&mut self) -> Result<(), Stop> {
        self.advance(1)
    }

    /// Counts several steps.
    #[inline]
    pub(crate) fn advance(&mut self, steps: u64) -> Result<(), Stop> {
        self.pending += steps;
        if self.pending < self.due {
            return Ok(());
        }
        self.check()
    }

    /// Counts other work, of about `nanos`, as the steps that would take as long.
    pub(crate) fn spend(&mut self, nanos: f64) -> Result<(), Stop> {
        self.advance((nanos / self.step_nanos) as u64)
    }

    #[cold]
    fn check(&mut self) -> Result<(), Stop> {
        let steps = mem::take(&mut self.pending);
        self.due = (CHECK_NANOS / self.step_nanos) as u64;
        self.cx.check()?;
        match &mut self.listener {
            Listener::Nobody => {}
            Listener::Observer { progress, reported } => {
                progress.done += steps;
                if (progress.done - *reported) as f64 * self.step_nanos >= REPORT_NANOS {
                    *reported = progress.done;
                    self.cx.observer().progress(*progress);
                }
            }
            Listener::Watcher(watcher) => watcher(steps)?,
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::{cell::RefCell, time::Instant};

    use super::*;
    use crate::testing;

    #[test]
    fn a_watcher_hears_of_every_step_once_a_millisecond() {
        let (cx, heard) = (testing::context(), RefCell::new(Vec::new()));
        let watcher = |steps| {
            heard.borrow_mut().push(steps);
            Ok(())
        };
        let mut ticker = Ticker::new(CHECK_NANOS / 10.0, &cx).with_watcher(&watcher);
        (0..25).try_for_each(|_| ticker.tick()).unwrap();
        ticker.advance(100).unwrap();
        assert_eq!(heard.into_inner(), [1, 10, 10, 104]);
    }

    #[test]
    fn a_deadline_that_has_passed_stops_the_first_step() {
        let cx = testing::context().with_deadline(Instant::now());
        assert_eq!(Ticker::new(1.0, &cx).tick(), Err(Stop::Timeout));
    }
}
