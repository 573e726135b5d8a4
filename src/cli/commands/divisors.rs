//! `divisors`.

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
    name: "divisors",
    summary: "The divisors, ascending",
    examples: &["$ numth divisors 12", "12: 1 2 3 4 6 12"],
    unfinished: "timed out",
    arguments: || vec![arguments::numbers(), arguments::known()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["n"], |[n], cx| {
        Ok(Answer::result(api::divisors(n, cx)?).labelled())
    });
    stream::solve(&solver.heavy_above(HEAVY_FACTOR_BITS), args, app)
}
