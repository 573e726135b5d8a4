//! `jacobi`.

use crate::{
    api,
    cli::{
        answer::{Answer, Value},
        app::App,
        arguments::{self, Args},
        command::Command,
        solver::Function,
        stream,
    },
};

pub(super) const COMMAND: Command = Command {
    name: "jacobi",
    summary: "The Jacobi symbol of A over an odd N",
    synopsis: "[A N]",
    examples: &["$ numth jacobi 1001 9907", "-1"],
    arguments: || vec![arguments::problem()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["a", "n"], |[a, n], cx| {
        Ok(Answer::result(Value::Small(api::jacobi(a, n, cx)?.into())))
    });
    stream::solve(&solver, args, app)
}
