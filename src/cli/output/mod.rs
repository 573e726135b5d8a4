//! Answers on their way out: rendered by any thread, printed in input order.
//!
//! A thread opens a [`Page`] for each batch of problems and renders its answers there. Pages
//! queue in the order they were opened, and whatever the first has published can be printed.

mod base;
mod buffer;
mod file;
mod page;
mod progress;
mod render;
mod report;
mod words;
mod working;
mod writer;

use std::{
    collections::VecDeque,
    io, mem,
    sync::{Arc, Condvar, Mutex, MutexGuard},
    thread,
};

pub(super) use base::Base;
use buffer::Buffer;
pub(super) use buffer::Tally;
pub(super) use file::NewFile;
pub(super) use page::{Origin, Page};
pub(super) use progress::Bar;
pub(super) use render::{Format, Problem, Syntax};
pub(super) use report::{Reporter, Verbosity};
pub(super) use words::WordLines;
use writer::Writer;
pub(super) use writer::{print_aside, print_message, print_usage};

use crate::{
    cli::answer::Status,
    context::lock,
    tuning::stream::{BATCH_BYTES, TICK},
};

pub(super) struct Output {
    queue: Mutex<Queue>,
    /// Signalled when a page leaves the queue.
    advanced: Condvar,
    bar: Arc<Bar>,
}

struct Queue {
    slots: VecDeque<Arc<Mutex<Slot>>>,
    writer: Writer,
    tally: Tally,
    /// Emptied buffers, which spare the next pages from faulting in fresh memory.
    spare: Vec<Vec<u8>>,
}

/// What a page has published and nobody has printed yet.
#[derive(Default)]
struct Slot {
    buffer: Buffer,
    is_closed: bool,
}

impl Output {
    pub(super) fn new(bar: Arc<Bar>, verbosity: Verbosity, base: Base) -> io::Result<Self> {
        let queue = Queue {
            slots: VecDeque::new(),
            writer: Writer::new(verbosity, base, Arc::clone(&bar))?,
            tally: Tally::default(),
            spare: Vec::new(),
        };
        Ok(Self {
            queue: Mutex::new(queue),
            advanced: Condvar::new(),
            bar,
        })
    }

    pub(super) fn bar(&self) -> &Bar {
        &self.bar
    }

    /// The outcome of everything printed so far.
    pub(super) fn tally(&self) -> Tally {
        lock(&self.queue).tally
    }

    /// Prints what was kept for the end, and gives the status of the whole run.
    pub(super) fn finish(&self) -> Status {
        let mut queue = lock(&self.queue);
        let status = queue.tally.status;
        queue.writer.finish(status)
    }

    /// Whether nothing is being computed or printed.
    pub(super) fn is_idle(&self) -> bool {
        self.queue
            .try_lock()
            .is_ok_and(|queue| queue.slots.is_empty())
    }

    /// Waits until fewer than `limit` pages are open or waiting to be printed.
    pub(super) fn wait_for_room(&self, limit: usize) {
        self.wait_until(|queue| queue.slots.len() < limit);
    }

    /// Called now and then during slow work: prints what is ready and draws the bar.
    pub(super) fn tick(&self) {
        self.print_ready();
        self.end_if_abandoned();
        self.bar.draw();
    }

    /// Notices a closed pipe without waiting for the next answer.
    pub(super) fn end_if_abandoned(&self) {
        lock(&self.queue).writer.end_if_abandoned();
    }

    /// Prints what can be printed, for a thread that cannot go on and may itself hold any lock.
    /// Other threads get a moment to finish the pages before its own.
    pub(super) fn salvage(&self) {
        const TRIES: usize = 8;
        for _ in 0..TRIES {
            writer::wait_for_stdout();
            if let Ok(mut queue) = self.queue.try_lock() {
                self.print_from(&mut queue, |slot| slot.try_lock().ok());
            }
            thread::sleep(TICK);
        }
        writer::wait_for_stdout();
        self.bar.close();
    }

    /// A new last slot, and a buffer to fill for it.
    fn enqueue(&self) -> (Arc<Mutex<Slot>>, Buffer) {
        let (slot, mut queue): (Arc<Mutex<Slot>>, _) = (Arc::default(), lock(&self.queue));
        queue.slots.push_back(Arc::clone(&slot));
        let text = queue.spare.pop().unwrap_or_default();
        (
            slot,
            Buffer {
                text,
                ..Buffer::default()
            },
        )
    }

    fn wait_until(&self, is_met: impl Fn(&Queue) -> bool) {
        let queue = lock(&self.queue);
        drop(self.advanced.wait_while(queue, |queue| !is_met(queue)));
    }

    fn print_ready(&self) {
        self.print_from(&mut lock(&self.queue), |slot| Some(lock(slot)));
    }

    fn print_from(&self, queue: &mut Queue, open: fn(&Mutex<Slot>) -> Option<MutexGuard<Slot>>) {
        let take = |mut slot: MutexGuard<Slot>| (mem::take(&mut slot.buffer), slot.is_closed);
        while let Some((mut buffer, is_closed)) =
            queue.slots.front().and_then(|first| open(first)).map(take)
        {
            queue.tally.add(buffer.tally);
            queue.writer.print(&buffer);
            if !is_closed {
                break;
            }
            queue.slots.pop_front();
            if (1..=BATCH_BYTES).contains(&buffer.text.capacity()) {
                buffer.text.clear();
                queue.spare.push(buffer.text);
            }
            self.advanced.notify_all();
        }
    }
}
