//! `fingerprint`.

use std::path::PathBuf;

use anyhow::Context as _;
use clap::ValueHint;

use crate::{
    Fingerprint,
    cli::{
        answer::{Answer, Value},
        app::App,
        arguments::{self, Args},
        command::Command,
        input,
        output::Problem,
    },
};

pub(super) const COMMAND: Command = Command {
    name: "fingerprint",
    summary: "Make or check a short random fingerprint of a file",
    details: "\
        The token holds the file's length, fresh random primes and its residues. A different \
        file passes with probability below 2^-128, unless it was made by someone who had seen \
        the token.",
    examples: &[
        "$ seq 1000 | numth fingerprint > token",
        "$ seq 1000 | numth fingerprint --check \"$(cat token)\"",
        "equal",
    ],
    no: "--check found a different file",
    arguments: || {
        vec![
            arguments::file("file", "FILE", "The file, or - for stdin").default_value("-"),
            arguments::option(
                "check",
                "TOKEN",
                "Say whether the file is the one that TOKEN was made from",
            )
            .value_hint(ValueHint::Other),
        ]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let (path, token): (PathBuf, Option<String>) = (args.required("file"), args.value("check"));
    let expected: Option<Fingerprint> = token.as_deref().map(str::parse).transpose()?;
    let (file, cx) = (input::open(&path)?, &app.whole);
    let answer = match expected {
        Some(expected) => expected.matches(file, cx).map(Answer::equality),
        None => Fingerprint::of(file, cx)
            .map(|token| Answer::result(Value::Text(token.to_string().into()))),
    };
    let answer = answer.with_context(|| format!("cannot read {}", input::name(&path)))?;
    app.page().answer(Problem::NONE, &answer, cx);
    Ok(())
}
