//! What differs between operating systems: the standard streams and signals.

#[cfg(not(unix))]
pub(super) use other::*;
#[cfg(unix)]
pub(super) use unix::*;

/// The signals that a run may catch in order to print what it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Catch {
    Interrupt,
    /// Also the request to terminate, which job schedulers send.
    InterruptAndTerminate,
}

/// SIGINT and SIGTERM, which have these numbers on every Unix.
const SIGNALS: &[i32] = &[2, 15];

impl Catch {
    pub(super) fn signals(self) -> &'static [i32] {
        match self {
            Self::Interrupt => &SIGNALS[..1],
            Self::InterruptAndTerminate => SIGNALS,
        }
    }

    /// The signals that `catch` leaves alone.
    pub(super) fn others(catch: Option<Self>) -> &'static [i32] {
        &SIGNALS[catch.map_or(0, |catch| catch.signals().len())..]
    }
}

#[cfg(unix)]
mod unix {
    use std::{
        fs::File,
        io,
        os::{fd::AsFd, unix::fs::FileTypeExt},
        process, thread,
    };

    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use signal_hook::{iterator::Signals, low_level::emulate_default_handler};

    use crate::kernel::signals::is_ignored;

    /// Standard output without a buffer, so that each write is one system call.
    pub(in crate::cli) type RawStdout = File;

    pub(in crate::cli) fn raw_stdout() -> io::Result<RawStdout> {
        io::stdout().as_fd().try_clone_to_owned().map(File::from)
    }

    /// If `stdout` is a pipe, the longest write that is never interleaved with another.
    pub(in crate::cli) fn atomic_write_size(stdout: &RawStdout) -> Option<usize> {
        // POSIX promises 512 bytes everywhere.
        const PIPE_BUF: usize = if cfg!(target_os = "linux") { 4096 } else { 512 };
        let kind = stdout.metadata().ok()?.file_type();
        (kind.is_fifo() || kind.is_socket()).then_some(PIPE_BUF)
    }

    /// Whether a read would return at once.
    pub(in crate::cli) fn is_stdin_ready() -> bool {
        is_readable(events(io::stdin(), PollFlags::IN))
    }

    /// macOS cannot poll a terminal and answers `NVAL`, after which a read may well block.
    fn is_readable(events: PollFlags) -> bool {
        events.intersects(PollFlags::IN | PollFlags::HUP | PollFlags::ERR)
            && !events.contains(PollFlags::NVAL)
    }

    /// Whether standard output is a pipe that nobody reads any more.
    pub(in crate::cli) fn is_stdout_abandoned() -> bool {
        events(io::stdout(), PollFlags::OUT).intersects(PollFlags::ERR | PollFlags::HUP)
    }

    fn events(stream: impl AsFd, wanted: PollFlags) -> PollFlags {
        let mut streams = [PollFd::new(&stream, wanted)];
        match poll(&mut streams, Some(&Timespec::default())) {
            Ok(_) => streams[0].revents(),
            Err(_) => PollFlags::empty(),
        }
    }

    /// Calls `handler` on a thread of its own at the first signal. If that cannot be set up, the
    /// signals keep their usual effect. One that was ignored at the start stays so.
    pub(in crate::cli) fn on_signal(caught: &[i32], handler: impl FnOnce(i32) + Send + 'static) {
        let Ok(mut signals) = Signals::new::<_, i32>([]) else {
            return;
        };
        let registry = signals.handle();
        let wait = move || signals.forever().next().map(handler);
        if thread::Builder::new().spawn(wait).is_ok() {
            for &signal in caught.iter().filter(|&&signal| !is_ignored(signal)) {
                let _ = registry.add_signal(signal);
            }
        }
    }

    /// Ends the process by `signal`, so that a calling shell stops too.
    pub(in crate::cli) fn die_by(signal: i32) -> ! {
        let _ = emulate_default_handler(signal);
        process::exit(128 + signal)
    }

    #[test]
    fn a_stream_that_cannot_be_polled_is_not_ready() {
        assert!(is_readable(PollFlags::IN) && is_readable(PollFlags::HUP));
        assert!(!is_readable(PollFlags::NVAL) && !is_readable(PollFlags::empty()));
    }
}

#[cfg(not(unix))]
mod other {
    use std::{io, process};

    pub(in crate::cli) type RawStdout = io::Stdout;

    pub(in crate::cli) fn raw_stdout() -> io::Result<RawStdout> {
        Ok(io::stdout())
    }

    pub(in crate::cli) fn atomic_write_size(_: &RawStdout) -> Option<usize> {
        None
    }

    pub(in crate::cli) fn is_stdin_ready() -> bool {
        false
    }

    pub(in crate::cli) fn is_stdout_abandoned() -> bool {
        false
    }

    pub(in crate::cli) fn on_signal(_: &[i32], _: impl FnOnce(i32) + Send + 'static) {}

    pub(in crate::cli) fn die_by(signal: i32) -> ! {
        process::exit(128 + signal)
    }
}
