//! `carmichael`.

use crate::{
    api,
    cli::{
        answer::{Answer, Status},
        app::App,
        arguments::{self, Args},
        command::Command,
        solver::Function,
        stream,
    },
    tuning::stream::HEAVY_FACTOR_BITS,
};

pub(super) const COMMAND: Command = Command {
    name: "carmichael",
    summary: "Test for Carmichael numbers",
    details: "\
        Uses Korselt's criterion: N is composite and squarefree, and p-1 divides N-1 for each \
        prime p that divides N.",
    examples: &[
        "$ seq 2000 | numth carmichael --filter",
        "561",
        "1105",
        "1729",
    ],
    no: "a number is not a Carmichael number; with --filter, none is",
    unfinished: "timed out",
    arguments: || {
        vec![
            arguments::numbers(),
            arguments::filter(),
            arguments::known(),
        ]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let is_filter = args.flag("filter");
    let solver = Function::new(&["n"], |[n], cx| {
        let answer = if api::carmichael(n, cx)? {
            Answer::verdict("carmichael", Status::Done)
        } else {
            Answer::verdict("not carmichael", Status::No)
        };
        Ok(if is_filter {
            answer.filtered()
        } else {
            answer.labelled()
        })
    });
    stream::solve(&solver.heavy_above(HEAVY_FACTOR_BITS), args, app)?;
    app.end_verdicts(is_filter)
}
