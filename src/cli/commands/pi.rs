//! `pi`.

use num_bigint::BigInt;

use crate::{
    Error, api,
    cli::{
        answer::{Answer, Value},
        app::App,
        arguments::{self, Args},
        command::Command,
        solver::Function,
        stream,
    },
    prime::count::Estimate,
    tuning::stream::HEAVY_COUNT_BITS,
};

pub(super) const COMMAND: Command = Command {
    name: "pi",
    summary: "The number of primes up to N",
    examples: &[
        "$ numth pi 1e10",
        "455052511",
        "$ numth pi --estimates 1000",
        "168 li(x)=178 (+10) x/ln(x)=145 (-23) x/(ln(x)-1)=169 (+1)",
    ],
    unfinished: "timed out",
    arguments: || {
        vec![
            arguments::numbers(),
            arguments::flag(
                "estimates",
                "Add li(x), x/ln x and x/(ln x - 1), rounded, with their errors",
            ),
        ]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let estimates: &[Estimate] = if args.flag("estimates") {
        &Estimate::ALL
    } else {
        &[]
    };
    let solver = Function::new(&["x"], |[x], cx| {
        let too_large = || Error::TooLarge("pi counts only below 2^64".into());
        let x = u64::try_from(x.max(&BigInt::ZERO)).map_err(|_| too_large())?;
        let count = BigInt::from(api::pi(x, cx)?);
        let mut answer = Answer::result(count.clone());
        for estimate in estimates {
            if let Some(value) = estimate.rounded(x).map(BigInt::from) {
                let (name, error) = (estimate.name(), &value - &count);
                answer = answer.and(name, Value::Estimate { value, error });
            }
        }
        Ok(answer)
    });
    stream::solve(&solver.heavy_above(HEAVY_COUNT_BITS), args, app)
}
