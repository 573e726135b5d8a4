//! `lcm`.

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
    name: "lcm",
    summary: "The least common multiple",
    examples: &["$ numth lcm 140 72", "2520"],
    arguments: || vec![arguments::numbers(), fold::lines()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    fold::run(Operation::Lcm, args, app)
}
