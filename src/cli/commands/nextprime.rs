//! `nextprime`.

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
    name: "nextprime",
    summary: "The nearest prime above",
    examples: &["$ numth nextprime 1e20", "100000000000000000039"],
    unfinished: "timed out",
    arguments: || vec![arguments::numbers()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["n"], |[n], cx| Ok(Answer::result(api::nextprime(n, cx)?)));
    stream::solve(&solver.heavy_above(HEAVY_SEARCH_BITS), args, app)
}
