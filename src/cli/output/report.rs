//! What the library reports while it works, put on stderr.

use std::{sync::Arc, time::Duration};

use super::{
    Bar,
    working::lay_out,
    writer::{print_aside, print_message},
};
use crate::observer::{Observer, Progress, Step};

/// How much the user wants to hear. The two are independent: `-qv` shows only the methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::cli) struct Verbosity {
    pub(in crate::cli) is_quiet: bool,
    pub(in crate::cli) is_verbose: bool,
}

pub(in crate::cli) struct Reporter {
    verbosity: Verbosity,
    bar: Arc<Bar>,
}

impl Reporter {
    pub(in crate::cli) fn new(verbosity: Verbosity, bar: Arc<Bar>) -> Self {
        Self { verbosity, bar }
    }
}

impl Observer for Reporter {
    fn progress(&self, progress: Progress<'_>) {
        if !self.verbosity.is_quiet {
            self.bar.update(progress);
        }
    }

    fn tried(&self, method: &str, outcome: &str, elapsed: Duration) {
        if self.verbosity.is_verbose {
            self.bar.hide();
            print_message(&format!("{method}: {outcome} ({elapsed:.2?})"));
        }
    }

    fn notice(&self, message: &str) {
        if !self.verbosity.is_quiet {
            self.bar.hide();
            print_message(message);
        }
    }

    fn explain(&self, step: &Step) {
        self.bar.hide();
        print_aside(&lay_out(step));
    }
}
