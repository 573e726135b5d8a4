//! `primroot`.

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
    name: "primroot",
    summary: "The least primitive root",
    examples: &["$ numth primroot 41", "6"],
    no: "there is no primitive root",
    unfinished: "timed out",
    arguments: || vec![arguments::numbers(), arguments::known()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["modulus"], |[modulus], cx| {
        Answer::found(
            api::primroot(modulus, cx)?,
            "no primitive root: only 1, 2, 4, p^k and 2p^k for an odd prime p have one",
        )
    });
    stream::solve(&solver.heavy_above(HEAVY_FACTOR_BITS), args, app)
}
