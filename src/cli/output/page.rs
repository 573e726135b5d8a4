//! One thread's place in the output.

use std::{
    fmt,
    sync::{Arc, Mutex},
};

use super::{
    Format, Output, Problem, Queue, Slot, WordLines,
    buffer::{Buffer, Kind},
    lock,
};
use crate::{
    Context, Error, Result, Stop,
    cli::answer::{Answer, Failure, Layout, Shortfall, Status},
    tuning::stream::BATCH_BYTES,
};

/// The input that a message is about.
#[derive(Clone, Debug, Default)]
pub(in crate::cli) struct Origin {
    pub(in crate::cli) file: Option<String>,
    pub(in crate::cli) line: Option<u64>,
    /// An excerpt, safe to print.
    pub(in crate::cli) input: Option<String>,
}

impl Origin {
    pub(in crate::cli) fn line_of(file: &str, line: u64) -> Self {
        Self {
            file: Some(file.into()),
            line: Some(line),
            input: None,
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = &self.file {
            write!(f, "{file}: ")?;
        }
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        if let Some(input) = &self.input {
            write!(f, "'{input}': ")?;
        }
        Ok(())
    }
}

/// Answers are rendered here, and printed once published and once earlier pages are closed.
/// Dropping the page publishes and closes it.
pub(in crate::cli) struct Page<'a> {
    output: &'a Output,
    slot: Arc<Mutex<Slot>>,
    buffer: Buffer,
    format: Format,
    /// For the numbers in messages.
    cx: &'a Context,
}

impl<'a> Page<'a> {
    pub(in crate::cli) fn open(output: &'a Output, format: Format, cx: &'a Context) -> Self {
        let (slot, buffer) = output.enqueue();
        Self {
            output,
            slot,
            buffer,
            format,
            cx,
        }
    }

    pub(in crate::cli) fn answer(&mut self, problem: Problem<'_>, answer: &Answer, cx: &Context) {
        self.set_status(answer.status);
        if answer.layout != Layout::Nothing {
            let format = self.format;
            format.answer(problem, answer, self.lines(), cx);
        }
    }

    /// One of the many answers to a problem, printed without waiting for the rest. It never fails,
    /// but has the type of the library's sinks.
    pub(in crate::cli) fn one_of_many(&mut self, answer: &Answer, cx: &Context) -> Result<()> {
        self.answer(Problem::NONE, answer, cx);
        self.publish();
        Ok(())
    }

    /// Where whole lines of answers can be appended directly.
    pub(in crate::cli) fn lines(&mut self) -> &mut Vec<u8> {
        self.buffer.tally.has_answer = true;
        &mut self.buffer.text
    }

    /// Prints whole lines in their turn, without copying them.
    pub(in crate::cli) fn print(&mut self, lines: &[u8]) {
        self.buffer.tally.has_answer = true;
        self.flush();
        lock(&self.output.queue).writer.print_lines(lines);
    }

    /// Has `render` write word-size answers.
    pub(in crate::cli) fn word_lines(&mut self, render: impl FnOnce(&mut WordLines<'_>)) {
        let before = self.buffer.text.len();
        render(&mut WordLines::new(&mut self.buffer.text));
        self.buffer.tally.has_answer |= self.buffer.text.len() > before;
    }

    pub(in crate::cli) fn set_status(&mut self, status: Status) {
        self.buffer.tally.status = self.buffer.tally.status.max(status);
    }

    /// Reports a problem that has no answer.
    pub(in crate::cli) fn fail(&mut self, origin: &Origin, problem: Problem<'_>, why: &Failure) {
        let cause = self.format.cause(why, self.cx);
        let text = &mut self.buffer.text;
        self.format.failure(origin, problem, &cause, text, self.cx);
        self.say(why.status(), format!("{origin}{cause}"));
    }

    /// Reports input that is no number, or no problem.
    pub(in crate::cli) fn reject(&mut self, origin: &Origin, error: Error) {
        self.fail(origin, Problem::NONE, &error.into());
    }

    /// Says why an answer was partial. The user who interrupted it knows.
    pub(in crate::cli) fn unfinished(&mut self, origin: &Origin, shortfall: Shortfall) {
        if shortfall != Shortfall::Stopped(Stop::Interrupted) {
            self.say(Status::Unfinished, format!("{origin}{shortfall}"));
        }
    }

    /// Reports what ended a command before or between its problems.
    pub(in crate::cli) fn abort(&mut self, error: &anyhow::Error) {
        match error.downcast_ref() {
            Some(&Error::Unfinished(stop)) => self.reject(&Origin::default(), stop.into()),
            _ => self.reject(&Origin::default(), Error::invalid(format!("{error:#}"))),
        }
    }

    pub(in crate::cli) fn doubt(&mut self, origin: &Origin, doubt: &str) {
        self.buffer.say(Kind::Doubt, format!("{origin}{doubt}"));
    }

    pub(in crate::cli) fn say(&mut self, status: Status, message: String) {
        self.set_status(status);
        let kind = match status {
            Status::Bad => Kind::Error,
            _ => Kind::Reason,
        };
        self.buffer.say(kind, message);
    }

    /// Lets what is rendered be printed, even if the rest of the batch turns out slow.
    pub(in crate::cli) fn publish(&mut self) {
        if self.buffer.text.len() > BATCH_BYTES || self.hand_over() > BATCH_BYTES {
            self.flush();
        }
    }

    /// Waits for all earlier pages, and prints this one so far.
    pub(in crate::cli) fn flush(&mut self) {
        if self.buffer.text.len() > BATCH_BYTES {
            // With nothing waiting before it, a long answer is handed over without a copy.
            self.print_published();
        }
        self.hand_over();
        self.print_published();
    }

    fn print_published(&self) {
        self.output.wait_until(|queue| self.heads(queue));
        self.output.print_ready();
    }

    /// Whether every earlier page has been printed.
    pub(in crate::cli) fn is_first(&self) -> bool {
        self.heads(&lock(&self.output.queue))
    }

    fn heads(&self, queue: &Queue) -> bool {
        let is_mine = |slot: &Arc<Mutex<Slot>>| Arc::ptr_eq(slot, &self.slot);
        queue.slots.front().is_some_and(is_mine)
    }

    /// Returns how many bytes now wait to be printed.
    fn hand_over(&mut self) -> usize {
        let waiting = &mut lock(&self.slot).buffer;
        waiting.append(&mut self.buffer);
        waiting.text.len()
    }
}

impl Drop for Page<'_> {
    fn drop(&mut self) {
        self.hand_over();
        lock(&self.slot).is_closed = true;
        self.output.print_ready();
    }
}
