//! `batchgcd`.

use anyhow::ensure;
use num_bigint::{BigInt, BigUint};
use num_traits::One;

use crate::{
    Error, api,
    cli::{
        answer::Answer,
        app::App,
        arguments::{self, Args},
        command::Command,
        fold, input,
        output::Problem,
    },
};

pub(super) const COMMAND: Command = Command {
    name: "batchgcd",
    summary: "Find the numbers that share a factor with the others",
    details: "\
        Prints each such N with the gcd of N and the product of all the others.",
    examples: &["$ numth batchgcd 15 21 143", "15: 3", "21: 3"],
    no: "no number shares a factor",
    arguments: || vec![arguments::numbers()],
    run,
    ..Command::DEFAULT
};

/// Every number that was read is looked at, even if others were not: a shared factor is a fact.
fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mut numbers: Vec<BigInt> = Vec::new();
    let mut bits = 0;
    fold::read_all(input::operands(args.operands()), app, &mut |n| {
        bits += n.bits().max(u64::BITS.into());
        Error::check_size(bits).map(|()| numbers.push(n))
    })?;
    ensure!(!numbers.is_empty(), "there are no numbers in the input");
    let magnitudes: Vec<BigUint> = numbers.iter().map(|n| n.magnitude().clone()).collect();
    let name = || "remainder tree".into();
    let shared = app.with_all_threads(name, |cx| api::batchgcd(&magnitudes, cx))?;
    let mut page = app.page();
    for (n, gcd) in numbers
        .chunks(1)
        .zip(shared)
        .filter(|(_, gcd)| !gcd.is_one())
    {
        let problem = Problem {
            names: &["n"],
            operands: n,
            at: None,
        };
        page.answer(problem, &Answer::result(gcd).labelled(), &app.whole);
    }
    drop(page);
    app.end_filter();
    Ok(())
}
