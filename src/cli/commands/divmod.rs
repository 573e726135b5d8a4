//! `divmod`.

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
    name: "divmod",
    summary: "The quotient and remainder of A by B",
    details: "\
        Prints q and r with A = qB + r and 0 <= r < |B|.",
    synopsis: "[A B]",
    examples: &["$ numth divmod -117 31", "-4 7"],
    arguments: || vec![arguments::problem()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let solver = Function::new(&["a", "b"], |[a, b], cx| {
        let (quotient, remainder) = api::divmod(a, b, cx)?;
        Ok(Answer::named("quotient", quotient).and("remainder", remainder))
    });
    stream::solve(&solver, args, app)
}
