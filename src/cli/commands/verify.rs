//! `verify`.

use std::path::{Path, PathBuf};

use anyhow::Context as _;

use crate::{
    Error, Result, Verdict,
    cli::{
        answer::{Answer, Status, Value},
        app::App,
        arguments::{self, Args},
        command::Command,
        input,
        output::{Origin, Problem, Syntax},
    },
    proof::{self, Splitter},
    text::decode::Decoder,
};

pub(super) const COMMAND: Command = Command {
    name: "verify",
    summary: "Check primality certificates",
    details: "\
        Reads Primo's formats 3 and 4, and PARI/GP's ECPP vectors; a file may hold many. Prints \
        \"N: prime\" for each, or \"N: not proved\" with the failing step on stderr. That says \
        nothing about N itself.",
    examples: &[
        "$ numth prove --format pari '10^20+39' | numth verify",
        "100000000000000000039: prime",
    ],
    no: "a certificate proves nothing",
    unfinished: "timed out",
    arguments: || {
        let files = arguments::file("files", "FILE", "The certificates, or - for stdin");
        vec![files.num_args(1..).default_value("-")]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    app.expect_slow_work();
    for path in args.values::<PathBuf>("files") {
        if let Err(error) = verify_file(&path, app) {
            app.page().abort(&error);
        }
    }
    Ok(())
}

/// Ends at the first certificate that cannot be read, since nothing shows where the next begins.
fn verify_file(path: &Path, app: &App) -> anyhow::Result<()> {
    let origin = Origin {
        file: Some(input::name(path)),
        ..Origin::default()
    };
    let receive = &mut |text: &str, lines_before| {
        for certificate in proof::read(text, lines_before) {
            let (certificate, name) = (certificate?, || input::name(path));
            let verdict = app.with_all_threads(name, |cx| proof::judge(certificate, cx));
            report(verdict, &origin, app);
        }
        Ok(())
    };
    let (mut decoder, mut splitter) = (Decoder::new(input::open(path)?), Splitter::default());
    let cannot_read = || format!("cannot read {}", input::name(path));
    let outcome: Result<(), Error> = loop {
        let Some(piece) = decoder.next_piece().with_context(cannot_read)? else {
            break splitter.finish(receive);
        };
        if let Err(error) = splitter.push(piece, receive) {
            break Err(error);
        }
    };
    outcome.unwrap_or_else(|error| app.page().reject(&origin, error));
    Ok(())
}

fn report(verdict: Result<Verdict>, origin: &Origin, app: &App) {
    let mut page = app.page();
    let Verdict { n, flaw } = match verdict {
        Ok(verdict) => verdict,
        Err(error) => return page.reject(origin, error),
    };
    let problem = Problem {
        names: &["n"],
        operands: &[n.into()],
        at: None,
    };
    let Some(flaw) = flaw else {
        let answer = Answer::verdict("prime", Status::Done);
        return page.answer(problem, &answer.labelled(), &app.whole);
    };
    let mut answer = Answer::verdict("not proved", Status::No).labelled();
    if app.format.syntax == Syntax::Json {
        answer = answer.and("reason", Value::Text(flaw.to_string().into()));
    }
    page.answer(problem, &answer, &app.whole);
    page.say(Status::No, format!("{origin}{flaw}"));
}
