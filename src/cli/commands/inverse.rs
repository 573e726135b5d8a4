//! `inverse`.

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
    error::positive,
    textbook,
};

pub(super) const COMMAND: Command = Command {
    name: "inverse",
    aliases: &["modinv"],
    summary: "The inverse of A modulo M",
    details: "\
        Prints the inverse, from 0 to M-1. If there is none, the common factor goes to stderr.",
    synopsis: "[A M]",
    examples: &["$ numth inverse 3 11", "4"],
    no: "there is no inverse",
    arguments: || vec![arguments::problem(), arguments::explain()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mode = Mode::of(args);
    let solver = Function::new(&["a", "modulus"], |[a, modulus], cx| {
        Ok(Answer::result(match mode {
            Mode::Fast => api::inverse(a, modulus, cx)?,
            Mode::Textbook => textbook::inverse(a, positive(modulus, "the modulus")?, cx)?,
        }))
    });
    stream::run(&solver, args.operands(), mode.schedule(), app)
}
