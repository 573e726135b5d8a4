//! `order`.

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
    name: "order",
    summary: "The multiplicative order of A modulo M",
    synopsis: "[A M]",
    examples: &["$ numth order 2 7", "3"],
    no: "A and M share a factor",
    unfinished: "timed out",
    arguments: || vec![arguments::problem(), arguments::known()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["a", "modulus"], |[a, modulus], cx| {
        Answer::found(
            api::order(a, modulus, cx)?,
            "no order: the number shares a factor with the modulus",
        )
    });
    stream::solve(&solver.heavy_above(HEAVY_FACTOR_BITS), args, app)
}
