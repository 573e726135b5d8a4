//! `primes`.

use num_bigint::{BigInt, BigUint};

use crate::{
    Context, Error,
    cli::{
        answer::{Answer, Solution},
        app::App,
        arguments::{self, Args},
        command::Command,
        output::{Format, Page},
        solver::{Arity, Solver, Weight},
        stream,
    },
    prime,
};

pub(super) const COMMAND: Command = Command {
    name: "primes",
    summary: "List or count the primes from LO to HI",
    details: "\
        Both ends are included, and the range may be at any height. Above 2^64 the primes are \
        probable primes.",
    synopsis: "[[LO] HI]",
    examples: &[
        "$ numth primes 10 19",
        "11",
        "13",
        "17",
        "19",
        "$ numth primes --count '2^256' '2^256+1000'",
        "10",
    ],
    unfinished: "timed out",
    arguments: || {
        vec![
            arguments::problem(),
            arguments::flag("count", "Print how many there are"),
        ]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let lister = Lister {
        format: app.format,
        only_counts: args.flag("count"),
    };
    stream::solve(&lister, args, app)
}

struct Lister {
    format: Format,
    only_counts: bool,
}

impl Solver for Lister {
    fn names(&self) -> &'static [&'static str] {
        &["lo", "hi"]
    }

    fn arity(&self) -> Arity {
        Arity::Fixed(1..=2)
    }

    fn weight(&self, _: &[BigInt]) -> Weight {
        Weight::Heavy
    }

    fn solve(&self, operands: &[BigInt], page: &mut Page<'_>, cx: &Context) -> Solution {
        let natural = |n: &BigInt| n.to_biguint().unwrap_or_default();
        let (lo, hi) = match operands {
            [lo, hi] => (natural(lo), natural(hi)),
            _ => (BigUint::ZERO, natural(&operands[0])),
        };
        if self.only_counts {
            let count = prime::count_between(&lo, &hi, cx)?;
            return Ok(Answer::result(BigUint::from(count)));
        }
        let (words, above) = prime::split_at_word(&lo, &hi);
        if let Some(words) = words {
            let format = self.format;
            let render = |primes: &[u64], out: &mut Vec<u8>| format.word_primes(primes, out, cx);
            let emit = |lines: &[u8]| {
                page.print(lines);
                Ok::<(), Error>(())
            };
            prime::sieve::list(words, render, emit, cx)?;
        }
        if let Some(first) = above {
            let print = |prime| page.one_of_many(&Answer::named("prime", prime), cx);
            prime::primes_between(&first, &hi, cx, print)?;
        }
        Ok(Answer::NOTHING)
    }
}
