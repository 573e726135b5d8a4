//! `sum`.

use crate::{
    cli::{
        app::App,
        arguments::{self, Args},
        command::Command,
        fold,
    },
    integer::Operation,
};

pub(super) const COMMAND: Command = Command {
    name: "sum",
    summary: "Add integers",
    examples: &[
        "$ numth sum 61 -8",
        "53",
        "$ numth primes 100 | numth sum",
        "1060",
    ],
    arguments: || vec![arguments::numbers(), fold::lines()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    fold::run(Operation::Sum, args, app)
}
