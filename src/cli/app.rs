//! One run of the program: the options common to all commands, turned into contexts and output.

use std::{
    borrow::Cow,
    env,
    sync::{
        Arc, Once, OnceLock,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context as _, anyhow, ensure};

use super::{
    answer::Status,
    arguments::GlobalOptions,
    input::Input,
    memory,
    output::{Bar, Format, Output, Page, Reporter, Verbosity},
    persona::Persona,
    system::{self, Catch},
};
use crate::{
    Context,
    kernel::{Kernel, KernelName},
    text::quote,
    tuning::stream::TICK,
};

/// How long an interrupted search gets to print what it has. Searches need far less; this is for
/// a step that cannot stop, or a reader that has stalled.
const GRACE: Duration = Duration::from_secs(2);

pub(super) struct App {
    pub(super) output: Arc<Output>,
    pub(super) format: Format,
    pub(super) verbosity: Verbosity,
    /// For a problem that has all threads and the progress bar.
    pub(super) whole: Context,
    /// For a problem that runs beside others.
    pub(super) single: Context,
    pub(super) input: Input,
    interrupt: Arc<AtomicBool>,
    signal: Arc<OnceLock<i32>>,
    catch: OnceLock<Catch>,
    watchers: Once,
}

impl App {
    pub(super) fn new(options: &GlobalOptions) -> anyhow::Result<Self> {
        let (format, verbosity) = (options.format, options.verbosity);
        let bar = Arc::new(Bar::default());
        let output = Output::new(Arc::clone(&bar), verbosity, format.base)
            .context("cannot write to stdout")?;
        let output = Arc::new(output);
        memory::end_cleanly_when_exhausted(&output);
        let interrupt: Arc<AtomicBool> = Arc::default();
        let mut cx = Context::default()
            .with_kernel(chosen_kernel()?)
            .with_interrupt(Arc::clone(&interrupt));
        if let Some(threads) = options.threads {
            cx = cx.with_threads(threads);
        }
        if let Some(seed) = options.seed {
            cx = cx.with_wide_seed(seed);
        }
        if !options.known.is_empty() {
            cx = cx.with_known(options.known.iter().map(|k| k.magnitude().clone()));
        }
        let single = cx.for_one_thread();
        Ok(Self {
            output,
            format,
            verbosity,
            whole: cx.with_observer(Arc::new(Reporter::new(verbosity, bar))),
            single: single.with_observer(Arc::new(Reporter::new(verbosity, Arc::default()))),
            input: options.input.clone(),
            interrupt,
            signal: Arc::default(),
            catch: OnceLock::new(),
            watchers: Once::new(),
        })
    }

    /// The next place in the output.
    pub(super) fn page(&self) -> Page<'_> {
        Page::open(&self.output, self.format, &self.single)
    }

    /// `cx` for a problem that starts now.
    pub(super) fn with_timeout<'a>(&self, cx: &'a Context) -> Cow<'a, Context> {
        self.input.with_timeout(cx)
    }

    /// Solves a problem that starts now, with all threads and the progress bar. Under `-v` its
    /// time is shown under its `name`.
    pub(super) fn with_all_threads<R>(
        &self,
        name: impl FnOnce() -> String,
        solve: impl FnOnce(&Context) -> R,
    ) -> R {
        let (start, cx) = (Instant::now(), self.with_timeout(&self.whole));
        let outcome = self.output.bar().during(|| solve(&cx));
        if self.verbosity.is_verbose {
            cx.observer().tried(&name(), "in all", start.elapsed());
        }
        outcome
    }

    pub(super) fn has_timeout(&self) -> bool {
        self.input.timeout.is_some()
    }

    /// Has these signals stop the search instead of the process, once work may be slow.
    pub(super) fn catch(&self, catch: Catch) {
        // A script that is written for GNU factor expects no partial line.
        if Persona::current() == Persona::Numth {
            self.catch.get_or_init(|| catch);
        }
    }

    /// Starts the threads that look after slow work. Word-size problems never need them.
    pub(super) fn expect_slow_work(&self) {
        self.watchers.call_once(|| {
            let (output, catch) = (Arc::clone(&self.output), self.catch.get().copied());
            // Without this thread there is no progress bar, and answers come in larger pieces.
            let _ = thread::Builder::new().spawn(move || tick(&output, catch));
            if let Some(catch) = catch {
                self.watch_signals(catch);
            }
        });
    }

    fn watch_signals(&self, catch: Catch) {
        let output = Arc::clone(&self.output);
        let (interrupt, caught) = (Arc::clone(&self.interrupt), Arc::clone(&self.signal));
        system::on_signal(catch.signals(), move |signal| {
            caught.get_or_init(|| signal);
            interrupt.store(true, Ordering::Relaxed);
            let start = Instant::now();
            while !output.is_idle() && start.elapsed() < GRACE {
                thread::sleep(TICK);
            }
            output.bar().close();
            system::die_by(signal);
        });
    }

    /// After a signal, prints everything up to and including `page` and ends the process.
    pub(super) fn end_if_interrupted(&self, page: &mut Page<'_>) {
        if let Some(&signal) = self.signal.get() {
            page.flush();
            self.output.bar().close();
            system::die_by(signal);
        }
    }

    /// Settles the status of a command that prints only its finds: finding none is a no.
    pub(super) fn end_filter(&self) {
        let has_answer = self.output.tally().has_answer;
        self.page().set_status(Status::yes_if(has_answer));
    }

    /// Settles the status of a command that gives verdicts. Having had no number is an error, so
    /// that it cannot pass for a yes.
    pub(super) fn end_verdicts(&self, is_filter: bool) -> anyhow::Result<()> {
        if is_filter {
            self.end_filter();
            return Ok(());
        }
        let tally = self.output.tally();
        ensure!(
            tally.has_answer || tally.status != Status::Done,
            "there are no numbers in the input"
        );
        Ok(())
    }

    /// Reports what ended the command early, if anything, and gives the status of the whole run.
    pub(super) fn finish(&self, outcome: anyhow::Result<()>) -> Status {
        let mut page = self.page();
        if let Err(error) = outcome {
            page.abort(&error);
        }
        self.end_if_interrupted(&mut page);
        drop(page);
        self.output.finish()
    }
}

/// Prints what is ready and draws the progress bar, for ever. Once the bar is on the screen, the
/// signals that the command does not `catch` wipe it off before they end the process.
fn tick(output: &Arc<Output>, catch: Option<Catch>) {
    let watcher = Once::new();
    loop {
        thread::sleep(TICK);
        output.tick();
        if output.bar().is_shown() {
            watcher.call_once(|| {
                let output = Arc::clone(output);
                system::on_signal(Catch::others(catch), move |signal| {
                    output.bar().close();
                    system::die_by(signal);
                });
            });
        }
    }
}

/// The kernel that `NUMTH_KERNEL` names, or else the best.
fn chosen_kernel() -> anyhow::Result<Kernel> {
    let Some(wanted) = env::var_os("NUMTH_KERNEL").filter(|name| !name.is_empty()) else {
        return Ok(Kernel::best());
    };
    let is_wanted = |name: &KernelName| wanted == *name.to_string();
    let Some(name) = KernelName::ALL.into_iter().find(is_wanted) else {
        let wanted = quote(wanted.as_encoded_bytes());
        return Err(anyhow!(
            "NUMTH_KERNEL is {wanted}, which is no kernel; use portable, avx2 or avx512, or avx512f for AVX-512 without IFMA"
        ));
    };
    Kernel::named(name).ok_or_else(|| {
        let best = Kernel::best().name();
        anyhow!("NUMTH_KERNEL is {name}, which this CPU or build lacks; its best is {best}")
    })
}
