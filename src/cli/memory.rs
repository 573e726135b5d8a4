//! The end of a run that is out of memory: the finished answers, one line, and status 2.

use std::{
    cell::Cell,
    process,
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::Duration,
};

use super::{
    answer::Status,
    output::{Output, print_aside},
};
use crate::kernel::Allocator;

static OUTPUT: OnceLock<Arc<Output>> = OnceLock::new();

pub(super) fn end_cleanly_when_exhausted(output: &Arc<Output>) {
    OUTPUT.get_or_init(|| Arc::clone(output));
    Allocator::on_failure(end);
}

fn end() -> ! {
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    thread_local!(static HAS_FAILED: Cell<bool> = const { Cell::new(false) });
    // Printing may need memory too. A thread that fails for the second time leaves it.
    if !HAS_FAILED.replace(true) {
        while IS_ENDING.swap(true, Ordering::Relaxed) {
            thread::sleep(Duration::MAX);
        }
        if let Some(output) = OUTPUT.get() {
            output.salvage();
        }
    }
    print_aside("numth: out of memory; try fewer threads (-j) or a higher limit\n");
    process::exit(Status::Bad.code().into())
}
