//! `prevprime`.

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
    tuning::stream::HEAVY_SEARCH_BITS,
};

pub(super) const COMMAND: Command = Command {
    name: "prevprime",
    summary: "The nearest prime below",
    examples: &["$ numth prevprime '2^64'", "18446744073709551557"],
    no: "there is no prime below a number",
    unfinished: "timed out",
    arguments: || vec![arguments::numbers()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["n"], |[n], cx| {
        Answer::found(api::prevprime(n, cx)?, "there is no prime below it")
    });
    stream::solve(&solver.heavy_above(HEAVY_SEARCH_BITS), args, app)
}
