//! The only writes to stdout and stderr, and the end of the process when stdout fails.
//!
//! Ending here, rather than returning an error, is what makes a closed pipe end the run at once:
//! other threads may be deep in a search or blocked on input.

use std::{
    io::{self, ErrorKind, IsTerminal, Write},
    process,
    sync::{Arc, Mutex},
    thread,
    time::Duration,
};

use super::{
    Bar, Base, Verbosity,
    base::OneResult,
    buffer::{Buffer, Kind, Message},
    lock,
};
use crate::cli::{
    answer::Status,
    persona::Persona,
    system::{self, RawStdout},
};

const MAX_DOUBTS: usize = 5;

/// Held during writes to stdout, and never during an allocation.
static WRITING: Mutex<()> = Mutex::new(());

/// Waits for a write that is under way, however slow its reader.
pub(super) fn wait_for_stdout() {
    drop(lock(&WRITING));
}

pub(super) struct Writer {
    stdout: RawStdout,
    atomic_size: Option<usize>,
    verbosity: Verbosity,
    bar: Arc<Bar>,
    doubts: usize,
    /// Under `--to bytes`, what is printed at the end.
    raw: Option<OneResult>,
}

impl Writer {
    pub(super) fn new(verbosity: Verbosity, base: Base, bar: Arc<Bar>) -> io::Result<Self> {
        let stdout = system::raw_stdout()?;
        Ok(Self {
            atomic_size: system::atomic_write_size(&stdout),
            stdout,
            verbosity,
            bar,
            doubts: 0,
            raw: (base == Base::Bytes).then(OneResult::default),
        })
    }

    pub(super) fn print(&mut self, buffer: &Buffer) {
        let mut printed = 0;
        for message in &buffer.messages {
            self.print_lines(&buffer.text[printed..message.offset]);
            printed = message.offset;
            self.print_message(message);
        }
        self.print_lines(&buffer.text[printed..]);
    }

    pub(super) fn end_if_abandoned(&self) {
        if self.atomic_size.is_some() && !self.verbosity.is_quiet && system::is_stdout_abandoned() {
            self.bar.hide();
            end(&ErrorKind::BrokenPipe.into());
        }
    }

    fn print_message(&mut self, message: &Message) {
        self.doubts += usize::from(message.kind == Kind::Doubt);
        let text = match message.kind {
            Kind::Reason if self.verbosity.is_quiet => return,
            Kind::Doubt if self.doubts > MAX_DOUBTS + 1 => return,
            Kind::Doubt if self.doubts > MAX_DOUBTS => "later numbers are read the same way",
            _ => &message.text,
        };
        self.bar.hide();
        print_message(text);
    }

    /// Prints what was kept for the end, and gives the final status.
    pub(super) fn finish(&mut self, status: Status) -> Status {
        match self.raw.take().map(OneResult::bytes) {
            Some(Some(bytes)) if status == Status::Done => self.print_lines(&bytes),
            Some(None) if status == Status::Done => self.refuse_bytes("there is none"),
            _ => {}
        }
        status
    }

    fn refuse_bytes(&self, cause: &str) -> ! {
        self.bar.hide();
        print_message(&format!(
            "--to bytes needs one result that is not negative, but {cause}"
        ));
        process::exit(Status::Bad.code().into())
    }

    pub(super) fn print_lines(&mut self, mut lines: &[u8]) {
        if let Some(raw) = self.raw.as_mut().filter(|_| !lines.is_empty()) {
            return raw
                .take(lines)
                .unwrap_or_else(|cause| self.refuse_bytes(cause));
        }
        if self.verbosity.is_quiet || lines.is_empty() {
            return;
        }
        if self.bar.is_shown() && self.stdout.is_terminal() {
            self.bar.hide();
        }
        let writing = lock(&WRITING);
        while !lines.is_empty() {
            let length = self
                .atomic_size
                .map_or(lines.len(), |size| fit(lines, size));
            if let Err(error) = write_all(&mut self.stdout, &lines[..length]) {
                drop(writing);
                self.bar.hide();
                end(&error);
            }
            lines = &lines[length..];
        }
    }
}

/// The length of the whole lines that fit in `size` bytes, or of the first if it is longer.
fn fit(lines: &[u8], size: usize) -> usize {
    memchr::memrchr(b'\n', &lines[..size.min(lines.len())])
        .or_else(|| memchr::memchr(b'\n', lines))
        .map_or(lines.len(), |newline| newline + 1)
}

/// Waits out a full pipe, even one that another program left non-blocking.
fn write_all(sink: &mut impl Write, mut bytes: &[u8]) -> io::Result<()> {
    while !bytes.is_empty() {
        match sink.write(bytes) {
            Ok(0) => return Err(ErrorKind::WriteZero.into()),
            Ok(count) => bytes = &bytes[count..],
            Err(error)
                if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) =>
            {
                thread::sleep(Duration::from_millis(1));
            }
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

fn end(error: &io::Error) -> ! {
    if error.kind() == ErrorKind::BrokenPipe {
        process::exit(Status::Done.code().into());
    }
    print_message(&format!("cannot write to stdout: {error}"));
    process::exit(Status::Bad.code().into())
}

/// Prints `text` on stderr in one write. If that fails there is nowhere left to say so.
pub(in crate::cli) fn print_aside(text: &str) {
    let _ = write_all(&mut io::stderr(), text.as_bytes());
}

pub(in crate::cli) fn print_message(message: &str) {
    print_aside(&format!("{}: {message}\n", Persona::current().name()));
}

/// Prints help, or what is wrong with the command line.
pub(in crate::cli) fn print_usage(usage: &clap::Error) -> Status {
    match usage.print() {
        _ if usage.use_stderr() => Status::Bad,
        Ok(()) => Status::Done,
        Err(error) => end(&error),
    }
}

#[cfg(test)]
mod tests {
    use super::fit;

    #[test]
    fn cuts_only_after_whole_lines() {
        assert_eq!(fit(b"12\n34\n56\n", 8), 6);
        assert_eq!(fit(b"12\n34\n56\n", 9), 9);
        assert_eq!(fit(b"123456\n7\n", 4), 7);
    }
}
