//! `phi`.

use crate::{
    api,
    cli::{
        answer::Answer,
        app::App,
        arguments::{self, Args},
        command::Command,
        solver::Function,
        stream,
    },
    tuning::stream::HEAVY_FACTOR_BITS,
};

pub(super) const COMMAND: Command = Command {
    name: "phi",
    aliases: &["totient"],
    summary: "Euler's totient",
    examples: &["$ numth phi 561", "320"],
    unfinished: "timed out",
    arguments: || vec![arguments::numbers()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["n"], |[n], cx| Ok(Answer::result(api::phi(n, cx)?)));
    stream::solve(&solver.heavy_above(HEAVY_FACTOR_BITS), args, app)
}
