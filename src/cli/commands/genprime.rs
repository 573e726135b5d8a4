//! `genprime`.

use std::ffi::OsString;

use anyhow::ensure;
use clap::{Arg, ValueHint, value_parser};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::{
    Context,
    cli::{
        answer::{Answer, Failure, Solution, Status},
        app::App,
        arguments::{self, Args, values},
        command::Command,
        output::Page,
        solver::{Arity, Solver, Weight},
        stream::{self, Schedule},
    },
    prime::{self, Outcome, PrimeSpec},
    proof,
};

pub(super) const COMMAND: Command = Command {
    name: "genprime",
    summary: "Generate random primes",
    details: "\
        Every prime of the size or range is equally likely, except that --safe above 81 bits \
        searches on from a random start. Each passes Baillie-PSW and at least the random \
        Miller-Rabin rounds that FIPS 186-5 asks at its size. Randomness comes from the \
        operating system; with --seed the primes are reproducible, and not for keys. The \
        arithmetic is not constant-time.",
    examples: &[
        "$ numth genprime 2048 --rsa -n 2 | numth mul --hex > modulus",
        "$ numth genprime --safe --range 100 150",
        "107",
    ],
    no: "there is no such prime",
    unfinished: "timed out",
    arguments,
    run,
    ..Command::DEFAULT
};

fn arguments() -> Vec<Arg> {
    let size = |argument: Arg| {
        argument
            .value_hint(ValueHint::Other)
            .value_parser(value_parser!(OsString))
            .group("size")
    };
    vec![
        size(arguments::operand(
            "BITS",
            "The exact size of the prime, from 2 to 65536 [default: each line of stdin]",
        )),
        size(arguments::option("bits", "BITS", "The same as the operand").short('b')),
        size(arguments::option(
            "range",
            "LO",
            "Draw from the primes from LO to HI, both included",
        ))
        .num_args(2)
        .value_names(["LO", "HI"]),
        arguments::option("count", "K", "Print K primes, drawn independently")
            .short('n')
            .default_value("1")
            .value_parser(values::count),
        arguments::flag("safe", "Make (p-1)/2 prime too"),
        arguments::flag("rsa", "Set the top two bits, and make p-1 coprime to 65537"),
        arguments::flag("prove", "Prove each prime, and with --safe (p-1)/2 too"),
    ]
}

struct Generator {
    has_range: bool,
    count: u64,
    is_safe: bool,
    is_rsa: bool,
    must_prove: bool,
}

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let range: Vec<OsString> = args.values("range");
    let generator = Generator {
        has_range: !range.is_empty(),
        count: args.required("count"),
        is_safe: args.flag("safe"),
        is_rsa: args.flag("rsa"),
        must_prove: args.flag("prove"),
    };
    let operands = [args.operands(), args.values("bits"), range].concat();
    let has_size = !operands.is_empty();
    stream::run(&generator, operands, Schedule::Parallel, app)?;
    let tally = app.output.tally();
    ensure!(
        has_size || tally.has_answer || tally.status != Status::Done,
        "genprime needs a size: give BITS, or --range LO HI"
    );
    Ok(())
}

impl Solver for Generator {
    fn names(&self) -> &'static [&'static str] {
        if self.has_range {
            &["lo", "hi"]
        } else {
            &["bits"]
        }
    }

    fn arity(&self) -> Arity {
        Arity::Fixed(self.names().len()..=self.names().len())
    }

    fn weight(&self, _: &[BigInt]) -> Weight {
        Weight::Heavy
    }

    fn solve(&self, operands: &[BigInt], page: &mut Page<'_>, cx: &Context) -> Solution {
        let mut spec = match operands {
            [lo, hi] => PrimeSpec::range(lo.clone(), hi.clone()),
            _ => PrimeSpec::bits(
                u64::try_from((&operands[0]).max(&BigInt::ZERO)).unwrap_or(u64::MAX),
            ),
        };
        if self.is_safe {
            spec = spec.safe();
        }
        if self.is_rsa {
            spec = spec.rsa();
        }
        if self.must_prove {
            proof::check_provable(match operands {
                [_, hi] => hi.bits(),
                _ => operands[0].to_u64().unwrap_or(0),
            })?;
        }
        let print = |prime| {
            match (self.must_prove, self.is_safe) {
                (false, _) => {}
                (true, false) => proof::confirm(&prime, cx)?,
                (true, true) => proof::confirm_safe(&prime, cx)?,
            }
            page.one_of_many(&Answer::named("prime", prime), cx)
        };
        match prime::generate(&spec, self.count, cx, print)? {
            Outcome::Done => Ok(Answer::NOTHING),
            Outcome::NoSuchPrime => Err(Failure::NoSolution("there is no such prime")),
        }
    }
}
