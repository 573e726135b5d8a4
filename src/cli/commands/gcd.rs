//! `gcd`.

use num_bigint::BigInt;

use crate::{
    Context, api,
    cli::{
        answer::{Answer, Solution},
        app::App,
        arguments::{self, Args},
        command::Command,
        fold,
        output::Page,
        solver::{Arity, Solver, exactly},
        stream::{self, Mode},
    },
    integer::Operation,
    textbook,
};

pub(super) const COMMAND: Command = Command {
    name: "gcd",
    summary: "The greatest common divisor",
    details: "\
        Prints the greatest common divisor, which is never negative; gcd(0, 0) is 0. The \
        cofactors of --extended are the smallest, as GMP defines them.",
    examples: &[
        "$ numth gcd 98 420",
        "14",
        "$ numth gcd --extended 240 46",
        "2 -9 47",
    ],
    arguments: || {
        vec![
            arguments::numbers(),
            fold::lines(),
            arguments::flag(
                "extended",
                "For two numbers A and B, print g x y with Ax + By = g",
            ),
            arguments::explain(),
        ]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mode = Mode::of(args);
    if args.flag("extended") {
        let arity = if args.flag("lines") {
            Arity::Fixed(2..=2)
        } else {
            Arity::Pair
        };
        return stream::run(
            &ExtendedGcd(mode, arity),
            args.operands(),
            mode.schedule(),
            app,
        );
    }
    match mode {
        Mode::Fast => fold::run(Operation::Gcd, args, app),
        Mode::Textbook => {
            let gcd = |numbers: &[BigInt], cx: &Context| Ok(textbook::gcd(numbers, cx)?.into());
            fold::run_in_memory(&gcd, mode.schedule(), args, app)
        }
    }
}

struct ExtendedGcd(Mode, Arity);

impl Solver for ExtendedGcd {
    fn names(&self) -> &'static [&'static str] {
        &["a", "b"]
    }

    fn arity(&self) -> Arity {
        self.1.clone()
    }

    fn solve(&self, operands: &[BigInt], _: &mut Page<'_>, cx: &Context) -> Solution {
        let [a, b] = exactly(operands);
        let (gcd, x, y) = match self.0 {
            Mode::Fast => api::extended_gcd(a, b, cx),
            Mode::Textbook => textbook::extended_gcd(a, b, cx)?,
        };
        Ok(Answer::named("gcd", gcd).and("x", x).and("y", y))
    }
}
