//! `jacobi`.

use crate::{
    api,
    cli::{
        answer::{Answer, Value},
        app::App,
        arguments::{self, Args},
        command::Command,
        solver::Function,
        stream::{self, Mode},
    },
    textbook,
};

pub(super) const COMMAND: Command = Command {
    name: "jacobi",
    summary: "The Jacobi symbol of A over an odd N",
    synopsis: "[A N]",
    examples: &["$ numth jacobi 1001 9907", "-1"],
    arguments: || vec![arguments::problem(), arguments::explain()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mode = Mode::of(args);
    let jacobi = match mode {
        Mode::Fast => api::jacobi,
        Mode::Textbook => textbook::jacobi,
    };
    let solver = Function::new(&["a", "n"], |[a, n], cx| {
        Ok(Answer::result(Value::Small(jacobi(a, n, cx)?.into())))
    });
    stream::run(&solver, args.operands(), mode.schedule(), app)
}
