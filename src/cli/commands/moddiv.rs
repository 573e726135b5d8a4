//! `moddiv`.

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
};

pub(super) const COMMAND: Command = Command {
    name: "moddiv",
    summary: "A divided by B modulo M",
    synopsis: "[A B M]",
    examples: &["$ numth moddiv 5 3 7", "4"],
    no: "B has no inverse",
    arguments: || vec![arguments::problem()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["a", "b", "modulus"], |[a, b, modulus], cx| {
        Ok(Answer::result(api::moddiv(a, b, modulus, cx)?))
    });
    stream::solve(&solver, args, app)
}
