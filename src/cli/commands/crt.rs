//! `crt`.

use num_bigint::BigInt;

use crate::{
    Context, Error, api,
    cli::{
        answer::{Answer, Failure, Solution},
        app::App,
        arguments::{self, Args},
        command::Command,
        output::Page,
        solver::{Arity, Solver},
        stream::{self, Mode},
    },
    textbook,
};

pub(super) const COMMAND: Command = Command {
    name: "crt",
    summary: "Solve congruences by the Chinese remainder theorem",
    details: "\
        The numbers are pairs of a residue and a modulus; the moduli need not be coprime. \
        Prints the least solution and the lcm of the moduli. Each line of stdin is one system, \
        unless the operand - makes one of all of it.",
    synopsis: "[R1 M1 R2 M2...]",
    examples: &["$ numth crt 2 3 3 5 2 7", "23 105"],
    no: "the congruences contradict each other",
    arguments: || vec![arguments::numbers(), arguments::explain()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mode = Mode::of(args);
    stream::run(&Crt(mode), args.operands(), mode.schedule(), app)
}

struct Crt(Mode);

impl Solver for Crt {
    fn names(&self) -> &'static [&'static str] {
        &[]
    }

    fn arity(&self) -> Arity {
        Arity::Many
    }

    fn solve(&self, operands: &[BigInt], _: &mut Page<'_>, cx: &Context) -> Solution {
        let (pairs, []) = operands.as_chunks() else {
            let cause = "needs pairs of a residue and a modulus, but one number is left over";
            return Err(Error::invalid(cause).into());
        };
        let pair = |[residue, modulus]: &[BigInt; 2]| (residue.clone(), modulus.clone());
        let congruences: Vec<(BigInt, BigInt)> = pairs.iter().map(pair).collect();
        let crt = match self.0 {
            Mode::Fast => api::crt,
            Mode::Textbook => textbook::crt,
        };
        let (x, lcm) = crt(&congruences, cx)?.ok_or(Failure::NoSolution(
            "no solution: the congruences contradict each other",
        ))?;
        Ok(Answer::named("x", x).and("lcm", lcm))
    }
}
