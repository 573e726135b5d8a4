//! `modexp`.

use num_bigint::BigInt;

use crate::{
    Context, api,
    cli::{
        answer::{Answer, Solution},
        app::App,
        arguments::{self, Args},
        command::Command,
        output::Page,
        solver::{LineSolver, ShortLine, Solver, Weight, exactly},
        stream::{self, Mode},
    },
    integer::radix,
    modular::{self, LANES},
    textbook,
    tuning::stream::LANE_BITS,
};

pub(super) const COMMAND: Command = Command {
    name: "modexp",
    aliases: &["powmod"],
    summary: "A^E mod M",
    details: "\
        Prints A^E mod M, from 0 to M-1. M must be 1 or more. A negative E raises the inverse \
        of A. 0^0 is 1. The time taken depends on the operands: it is not constant-time.",
    synopsis: "[A E M]",
    examples: &[
        "$ numth modexp 7 560 561",
        "1",
        "$ seq 3 | numth modexp - 3 11",
        "1",
        "8",
        "5",
    ],
    no: "E is negative and A has no inverse",
    unfinished: "timed out",
    arguments: || vec![arguments::problem(), arguments::explain()],
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mode = Mode::of(args);
    stream::run(&Modexp(mode), args.operands(), mode.schedule(), app)
}

struct Modexp(Mode);

impl Solver for Modexp {
    fn names(&self) -> &'static [&'static str] {
        &["base", "exponent", "modulus"]
    }

    fn weight(&self, operands: &[BigInt]) -> Weight {
        Weight::lane_up_to(LANE_BITS, operands)
    }

    fn solve(&self, operands: &[BigInt], _: &mut Page<'_>, cx: &Context) -> Solution {
        let [base, exponent, modulus] = exactly(operands);
        Ok(Answer::result(match self.0 {
            Mode::Fast => api::modexp(base, exponent, modulus, cx)?,
            Mode::Textbook => textbook::modexp(base, exponent, modulus, cx)?,
        }))
    }

    fn lanes(&self) -> usize {
        LANES
    }

    fn solve_many(
        &self,
        problems: &[Vec<BigInt>],
        _: &mut Page<'_>,
        cx: &Context,
    ) -> Vec<Solution> {
        let problems: Vec<&[BigInt; 3]> = problems.iter().map(|p| exactly(p)).collect();
        let powers = modular::modexp_many(&problems, cx).into_iter();
        powers.map(|power| Ok(Answer::result(power?))).collect()
    }

    fn line_solver(&self) -> Option<&dyn LineSolver> {
        Some(self)
    }
}

impl LineSolver for Modexp {
    fn accepts(&self, operands: &[u128]) -> bool {
        matches!(operands, [_, _, modulus] if modulus % 2 == 1)
    }

    fn solve_lines(&self, lines: &[ShortLine], text: &mut Vec<u8>) {
        for power in modular::word::pow_many(lines) {
            radix::write_short_decimal([power as u64, (power >> 64) as u64, 0, 0], text);
            text.push(b'\n');
        }
    }
}
