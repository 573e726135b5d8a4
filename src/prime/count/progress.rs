//! Progress that several threads make together.

use std::{
    sync::atomic::{AtomicU64, Ordering},
    time::{Duration, Instant},
};

use crate::{Context, Stop, observer::Progress};

/// A stage that ends sooner reports nothing, so that a stream of small counts floods no observer.
const QUIET_START: Duration = Duration::from_millis(100);

/// The progress of one part of a count, which any thread may advance.
pub(super) struct SharedProgress<'a> {
    name: &'static str,
    done: AtomicU64,
    total: u64,
    start: Instant,
    cx: &'a Context,
}

impl<'a> SharedProgress<'a> {
    pub(super) fn new(name: &'static str, total: u64, cx: &'a Context) -> Self {
        let done = AtomicU64::new(0);
        Self {
            name,
            done,
            total,
            start: Instant::now(),
            cx,
        }
    }

    /// Records `work` more, and fails if it is time to stop.
    pub(super) fn advance(&self, work: u64) -> Result<(), Stop> {
        let before = self.done.fetch_add(work, Ordering::Relaxed);
        let (done, step) = (before + work, self.total / 500 + 1);
        if done / step > before / step && self.start.elapsed() > QUIET_START {
            self.cx.observer().progress(Progress {
                stage: self.name,
                done: done.min(self.total),
                total: Some(self.total),
            });
        }
        self.cx.check()
    }
}
