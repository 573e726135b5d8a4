//! `nthprime`.

use num_bigint::BigInt;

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
    tuning::stream::HEAVY_NTH_BITS,
};

pub(super) const COMMAND: Command = Command {
    name: "nthprime",
    summary: "The K-th prime",
    details: "The first prime is 2. The answer must be below 2^64.",
    examples: &["$ numth nthprime 1 25 1e9", "2", "97", "22801763489"],
    unfinished: "timed out",
    arguments: || vec![arguments::numbers().value_name("K")],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["k"], |[k], cx| {
        Ok(Answer::result(BigInt::from(api::nthprime(k, cx)?)))
    });
    stream::solve(&solver.heavy_above(HEAVY_NTH_BITS), args, app)
}
