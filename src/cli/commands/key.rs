//! `key`.

use std::{ffi::OsString, path::PathBuf};

use anyhow::{Context as _, bail, ensure};
use clap::{Arg, ValueHint, value_parser};
use num_bigint::BigUint;

use crate::{
    Context, Error, Key, KeyFormat,
    cli::{
        answer::Answer,
        app::App,
        arguments::{self, Args, values},
        command::Command,
        fold::{self, Completeness},
        input,
        keys::{self, Destination, FORMATS},
        output::Origin,
    },
    keys::format,
    text::quote,
};

pub(super) const COMMAND: Command = Command {
    name: "key",
    summary: "Show the numbers of a key, convert it, or build one",
    details: "\
        Reads RSA keys and Diffie-Hellman parameters, in PEM or DER, from certificates and \
        requests, in OpenSSH's formats, and as JWK. Each key of the file is shown, with its private \
        numbers if it has any. A key that is built is written as pkcs8 unless --format or --field \
        says otherwise.",
    examples: &[
        "$ numth key --primes 61 53 -e 17 | numth key",
        "n = 3233",
        "e = 17",
        "d = 413",
        "p = 61",
        "q = 53",
        "$ numth key --modulus 3233 -e 17 --format openssh",
        "ssh-rsa AAAAB3NzaC1yc2EAAAABEQAAAAIMoQ==",
    ],
    unfinished: "timed out",
    arguments,
    run,
    ..Command::DEFAULT
};

fn arguments() -> Vec<Arg> {
    vec![
        arguments::file("file", "FILE", "The file of keys [default: stdin]").group("source"),
        arguments::option(
            "primes",
            "P",
            "Build the private key with these primes; - reads them from stdin",
        )
        .num_args(1..)
        .value_parser(value_parser!(OsString))
        .value_hint(ValueHint::Other)
        .groups(["source", "numbers"]),
        arguments::option("modulus", "N", "Build the public key with this modulus")
            .value_parser(values::natural)
            .groups(["source", "numbers"]),
        keys::exponent().requires("numbers"),
        arguments::option(
            "field",
            "NAME",
            "Print just this number: n, e, d, p, q or g",
        )
        .value_hint(ValueHint::Other)
        .conflicts_with("format"),
        arguments::optional_choice("format", "FORMAT", &FORMATS, "Write the key in this format"),
        arguments::flag(
            "public",
            "Write the public half, as SPKI unless --format says otherwise",
        ),
        keys::output(),
    ]
}

/// What is shown of each key.
enum View {
    Numbers,
    Field(String),
    /// In this format, or else the usual one for its algorithm.
    File(Option<KeyFormat>),
}

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mut destination = Destination::new(args, app)?;
    let (built, wants_public) = (build(args, app)?, args.flag("public"));
    let view = match (
        args.value("field"),
        args.optional_choice("format", &FORMATS),
    ) {
        (Some(name), _) => View::Field(name),
        (None, None) if built.is_none() && !wants_public => View::Numbers,
        (None, format) => View::File(format),
    };
    let mut write = |key: Key| {
        let key = if wants_public { key.into_public() } else { key };
        show(&key, &view, &mut destination)
    };
    match built {
        Some(key) => write(key)?,
        None => read(args, app, &mut write)?,
    }
    destination.finish()
}

fn build(args: &Args, app: &App) -> anyhow::Result<Option<Key>> {
    let (primes, e): (Vec<OsString>, _) = (args.values("primes"), keys::chosen_exponent(args));
    if primes.is_empty() {
        let public = args.value("modulus").map(|n| Key::from_modulus(n, e));
        return Ok(public.transpose()?);
    }
    let mut numbers: Vec<BigUint> = Vec::new();
    let completeness = fold::read_all(input::operands(primes), app, &mut |p| {
        numbers.push(p.to_biguint().unwrap_or_default());
        Key::check_prime_count(numbers.len().max(2))
    })?;
    ensure!(
        completeness == Completeness::Whole,
        "no key is built without all its primes"
    );
    let build = |cx: &Context| Key::from_primes(numbers, e, cx);
    Ok(Some(
        app.with_all_threads(|| "building the key".into(), build)?,
    ))
}

/// Gives `write` each key of the file, and reports those that cannot be read or written.
fn read(
    args: &Args,
    app: &App,
    write: &mut dyn FnMut(Key) -> crate::Result<()>,
) -> anyhow::Result<()> {
    let path: PathBuf = args.value("file").unwrap_or_else(|| "-".into());
    let name = input::name(&path);
    let bytes = input::read_key_file(&mut input::open(&path)?);
    let bytes = bytes.with_context(|| format!("cannot read {name}"))?;
    let entries = format::read(&bytes.unwrap_or_default(), &app.with_timeout(&app.whole));
    if entries.is_empty() {
        bail!("{name} holds no key in a format that numth reads");
    }
    for entry in entries {
        if let Err(error) = entry.key.map_err(Error::from).and_then(&mut *write) {
            app.page()
                .reject(&Origin::line_of(&name, entry.line), error);
        }
    }
    Ok(())
}

fn show(key: &Key, view: &View, destination: &mut Destination) -> crate::Result<()> {
    let fields = key.fields();
    let answer = match view {
        View::File(format) => {
            return destination.write_key(key, format.unwrap_or(key.usual_format()));
        }
        View::Numbers => {
            let add = |record: Answer, (name, number): (String, &BigUint)| {
                record.and(name, number.clone())
            };
            fields.into_iter().fold(Answer::record(), add)
        }
        View::Field(wanted) => {
            let Some((_, number)) = fields.iter().find(|(name, _)| name == wanted) else {
                let names: Vec<&str> = fields.iter().map(|(name, _)| name.as_str()).collect();
                let (wanted, names) = (quote(wanted.as_bytes()), names.join(", "));
                return Err(Error::invalid(format!(
                    "the key has no {wanted}, only {names}"
                )));
            };
            Answer::result((*number).clone())
        }
    };
    destination.write_answer(&answer, key);
    Ok(())
}
