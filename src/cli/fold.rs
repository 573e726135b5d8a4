//! What the commands share that make one result of many numbers.

use std::{borrow::Cow, ffi::OsString, time::Instant};

use clap::Arg;
use num_bigint::BigInt;

use super::{
    answer::{Answer, Solution},
    app::App,
    arguments::{self, Args},
    input::{self, Grouping, Operand, Source},
    output::{Page, Problem},
    solver::{Arity, LineSolver, ShortLine, Solver},
    stream::{self, Schedule},
};
use crate::{
    Context, Error, Result,
    integer::{Fold, MulMethod, Operation, radix},
    text::{self, Item, Token},
    tuning::stream::BATCH_ITEMS,
};

pub(super) fn lines() -> Arg {
    arguments::flag(
        "lines",
        "Give a result for each line of stdin, not one for all of it",
    )
}

/// Folds all the numbers, or with `--lines` those of each line.
pub(super) fn run(operation: Operation, args: &Args, app: &App) -> anyhow::Result<()> {
    if !args.flag("lines") {
        return fold_stream(operation, args.operands(), app);
    }
    let fold = |operands: &[BigInt], cx: &Context| operation.fold(operands, cx);
    let is_own_method = matches!(operation, Operation::Mul(method) if method != MulMethod::Auto);
    let folder = Folder {
        function: &fold,
        arity: Arity::ManyPerLine,
        pair_operation: (!is_own_method).then_some(operation),
    };
    folder.run(Schedule::Parallel, args, app)
}

type Function<'a> = &'a (dyn Fn(&[BigInt], &Context) -> Result<BigInt> + Sync);

/// As [`run`], for a `function` that needs all the numbers of a problem at once.
pub(super) fn run_in_memory(
    function: Function<'_>,
    schedule: Schedule,
    args: &Args,
    app: &App,
) -> anyhow::Result<()> {
    let arity = if args.flag("lines") {
        Arity::ManyPerLine
    } else {
        Arity::Many
    };
    let folder = Folder {
        function,
        arity,
        pair_operation: None,
    };
    folder.run(schedule, args, app)
}

struct Folder<'a> {
    function: Function<'a>,
    arity: Arity,
    /// What `function` computes, if a line of two short numbers may bypass it.
    pair_operation: Option<Operation>,
}

impl Folder<'_> {
    fn run(&self, schedule: Schedule, args: &Args, app: &App) -> anyhow::Result<()> {
        let mut arguments = args.operands();
        if arguments.is_empty() {
            arguments.push("-".into());
        }
        stream::run(self, arguments, schedule, app)
    }
}

impl Solver for Folder<'_> {
    fn names(&self) -> &'static [&'static str] {
        &[]
    }

    fn arity(&self) -> Arity {
        self.arity.clone()
    }

    fn solve(&self, operands: &[BigInt], _: &mut Page<'_>, cx: &Context) -> Solution {
        Ok(Answer::result((self.function)(operands, cx)?))
    }

    fn line_solver(&self) -> Option<&dyn LineSolver> {
        Some(self.pair_operation.as_ref()?)
    }
}

impl LineSolver for Operation {
    fn accepts(&self, operands: &[u128]) -> bool {
        operands.len() == 2
    }

    fn solve_lines(&self, lines: &[ShortLine], text: &mut Vec<u8>) {
        for &[a, b, _] in lines {
            radix::write_short_decimal(self.of_pair(a, b), text);
            text.push(b'\n');
        }
    }
}

fn fold_stream(operation: Operation, arguments: Vec<OsString>, app: &App) -> anyhow::Result<()> {
    let (start, cx) = (Instant::now(), &app.whole);
    let operands = input::operands(arguments);
    if let Operation::Mul(_) = operation {
        check_product_size(&operands, cx)?;
    }
    let mut fold = Fold::new(operation);
    if read_all(operands, app, &mut |n| fold.push(Cow::Owned(n), cx))? == Completeness::Whole {
        let result = fold.finish(cx)?;
        cx.observer()
            .tried("reading and folding", "done", start.elapsed());
        app.page()
            .answer(Problem::NONE, &Answer::result(result), cx);
    }
    Ok(())
}

/// Refuses a product that is surely too large, before any of its factors is computed.
fn check_product_size(operands: &[Operand], cx: &Context) -> Result<()> {
    let log2 = |operand: &Operand| match operand {
        Operand::Number(item) => text::estimate_log2(&item.token.text(), cx),
        Operand::Stdin => None,
    };
    let sum: Option<f64> = operands.iter().map(log2).sum();
    sum.map_or(Ok(()), |log2| Error::check_size(log2 as u64))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Completeness {
    Whole,
    /// Something that may have been a number was not read, so a result would be wrong.
    Damaged,
}

/// Hands each number to `take`, and reports everything else.
pub(super) fn read_all(
    operands: Vec<Operand>,
    app: &App,
    take: &mut dyn FnMut(BigInt) -> Result<()>,
) -> anyhow::Result<Completeness> {
    app.expect_slow_work();
    app.input.check_operands(&operands)?;
    let mut source = Source::new(operands, Grouping::Each, &app.input);
    let mut batch: Vec<Item> = Vec::new();
    let (mut has_number, mut has_skipped, mut has_lost) = (false, false, false);
    loop {
        source.fill(&mut batch, BATCH_ITEMS, 1)?;
        if batch.is_empty() {
            break;
        }
        let mut page = app.page();
        for item in batch.drain(..) {
            if let Token::Word(value) = item.token {
                has_number = true;
                take(value.into())?;
                continue;
            }
            match app.input.evaluate(&item, &mut page, &app.whole) {
                Some(parsed) => {
                    has_number = true;
                    drop(item);
                    take(parsed.value)?;
                }
                None if item.token.is_skippable() => has_skipped = true,
                None => has_lost = true,
            }
        }
    }
    Ok(if has_lost || (has_skipped && !has_number) {
        Completeness::Damaged
    } else {
        Completeness::Whole
    })
}
