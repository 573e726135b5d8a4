//! `phi`.

use crate::{
    api,
    cli::{
        answer::Answer,
        app::App,
        arguments::{self, Args},
        command::Command,
        solver::Function,
        stream::{self, Mode},
    },
    textbook,
    tuning::stream::HEAVY_FACTOR_BITS,
};

pub(super) const COMMAND: Command = Command {
    name: "phi",
    aliases: &["totient"],
    summary: "Euler's totient",
    examples: &["$ numth phi 561", "320"],
    unfinished: "timed out",
    arguments: || {
        vec![
            arguments::numbers(),
            arguments::known(),
            arguments::explain(),
        ]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mode = Mode::of(args);
    let phi = match mode {
        Mode::Fast => api::phi,
        Mode::Textbook => textbook::phi,
    };
    let solver = Function::new(&["n"], |[n], cx| Ok(Answer::result(phi(n, cx)?)));
    stream::run(
        &solver.heavy_above(HEAVY_FACTOR_BITS),
        args.operands(),
        mode.schedule(),
        app,
    )
}
