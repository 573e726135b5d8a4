//! `eval`.

use num_bigint::BigInt;

use crate::{
    Context,
    cli::{
        answer::{Answer, Solution},
        app::App,
        arguments::{self, Args},
        command::Command,
        output::Page,
        solver::{Arity, Solver},
        stream,
    },
};

pub(super) const COMMAND: Command = Command {
    name: "eval",
    summary: "Evaluate expressions, or convert between bases",
    examples: &[
        "$ numth eval '2^64-1' '11#+1' 1e6",
        "18446744073709551615",
        "2311",
        "1000000",
        "$ numth eval --hex 65537",
        "0x10001",
    ],
    arguments: || vec![arguments::numbers()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    stream::solve(&Eval, args, app)
}

struct Eval;

impl Solver for Eval {
    fn names(&self) -> &'static [&'static str] {
        &[]
    }

    fn arity(&self) -> Arity {
        Arity::Each
    }

    fn solve(&self, operands: &[BigInt], _: &mut Page<'_>, _: &Context) -> Solution {
        Ok(Answer::result(operands[0].clone()))
    }
}
