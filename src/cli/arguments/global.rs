//! The options that every command takes.

use std::num::NonZeroUsize;

use anyhow::ensure;
use clap::Arg;
use num_bigint::BigInt;

use super::{Args, Choices, flag, option, optional_choice, values};
use crate::{
    cli::input::Input,
    cli::output::{Base, Format, Syntax, Verbosity},
    context::Seed,
};

pub(in crate::cli) struct GlobalOptions {
    pub(in crate::cli) format: Format,
    pub(in crate::cli) verbosity: Verbosity,
    pub(in crate::cli) threads: Option<NonZeroUsize>,
    pub(in crate::cli) seed: Option<Seed>,
    pub(in crate::cli) input: Input,
    /// The values of `--known`, which only the commands that factor have.
    pub(in crate::cli) known: Vec<BigInt>,
}

const BASES: Choices<Base> = &[
    ("hex", Base::HexBytes),
    ("base64", Base::Base64),
    ("bytes", Base::Bytes),
];

pub(in crate::cli) fn global_options() -> impl Iterator<Item = Arg> {
    /// They stand after each command's own options in its help.
    const FIRST_PLACE: usize = 100;
    let options = [
        flag("hex", "Print integers in hex, as 0x..."),
        optional_choice(
            "to",
            "FORM",
            BASES,
            "Print integers in whole bytes: as bare hex, as base64, or raw",
        ),
        flag("json", "Print one JSON object per problem"),
        option("threads", "N", "Use N threads [default: all cores]")
            .short('j')
            .value_parser(values::threads),
        option("seed", "N", "Make randomness reproducible; not for keys")
            .value_parser(values::seed),
        option(
            "timeout",
            "T",
            "Give up each search after T: 30, 500ms, 5m, 2h",
        )
        .value_parser(values::duration),
        flag("verbose", "Show the methods tried and their times").short('v'),
        flag(
            "quiet",
            "Print no results or progress; the exit status answers",
        )
        .short('q'),
        flag(
            "version",
            "Print the version; with -v, also the kernel in use",
        )
        .short('V'),
    ];
    let places = options.into_iter().zip(FIRST_PLACE..);
    places.map(|(option, place)| option.global(true).display_order(place))
}

impl Args {
    pub(in crate::cli) fn global_options(&self) -> anyhow::Result<GlobalOptions> {
        let syntax = if self.flag("json") {
            Syntax::Json
        } else {
            Syntax::Text
        };
        let base = if self.flag("hex") {
            Base::Hex
        } else {
            Base::Decimal
        };
        let known = self
            .matches()
            .and_then(|all| all.try_get_many("known").ok()?);
        let to = self.optional_choice("to", BASES);
        ensure!(
            to.is_none() || base == Base::Decimal,
            "--hex and --to both say how to print; give one"
        );
        ensure!(
            to != Some(Base::Bytes) || syntax == Syntax::Text,
            "JSON cannot hold raw bytes; use --to hex or --to base64"
        );
        let (base, (column, from)) = (to.unwrap_or(base), self.input_options());
        Ok(GlobalOptions {
            format: Format { syntax, base },
            verbosity: Verbosity {
                is_quiet: self.flag("quiet"),
                is_verbose: self.flag("verbose"),
            },
            threads: self.value("threads"),
            seed: self.value("seed"),
            known: known.into_iter().flatten().cloned().collect(),
            input: Input {
                column,
                from,
                timeout: self.value("timeout"),
                is_quiet: self.flag("quiet"),
            },
        })
    }
}
