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
        solver::{Arity, Solver, WordSolver},
        stream,
    },
    text,
};

pub(super) const COMMAND: Command = Command {
    name: "eval",
    summary: "Evaluate expressions, or convert between bases",
    details: "\
        The operators, tightest first: n! and n# (factorial and primorial); ^ or **; the signs; \
        * / // and % or mod; + and -; << and >>. / must be exact, and // rounds down. a^b % m is a \
        modular power, so b may be huge or negative.\n\n\
        An expression in n runs once for each number on stdin. Every command reads the same \
        expressions.",
    reference: || format!("Functions:\n{}", text::function_list()),
    examples: &[
        "$ numth eval '2^64-1' '11#+1' 1e6",
        "18446744073709551615",
        "2311",
        "1000000",
        "$ numth eval --hex 65537",
        "0x10001",
        "$ numth eval 'binomial(40, 20)' '17^-1 mod phi(61*53)'",
        "137846528820",
        "2753",
        "$ seq 4 6 | numth eval 'sigma(n) - n'",
        "3",
        "1",
        "6",
    ],
    arguments: || vec![arguments::numbers(), arguments::known()],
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

    fn word_solver(&self) -> Option<&dyn WordSolver> {
        Some(self)
    }
}

impl WordSolver for Eval {
    fn solve_words(&self, words: &[u64], _: &[u64], page: &mut Page<'_>, _: &Context) {
        page.word_lines(|lines| words.iter().for_each(|&n| lines.number(n, b"\n")));
    }

    fn prints_operand(&self) -> bool {
        true
    }
}
