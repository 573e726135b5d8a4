//! How a command's arguments and stdin make problems.

use std::ffi::OsString;

use anyhow::bail;
use num_bigint::BigInt;

use crate::{
    Error, Result,
    cli::{
        app::App,
        input::{self, Grouping, Operand, Source},
        solver::{Arity, Solver},
    },
};

/// The operands around a `-`, which every problem shares.
#[derive(Default)]
pub(super) struct Template {
    pub(super) before: Vec<BigInt>,
    pub(super) after: Vec<BigInt>,
}

impl Template {
    pub(super) fn len(&self) -> usize {
        self.before.len() + self.after.len()
    }
}

/// `None` if a shared operand is bad, which has then been reported.
pub(super) fn arrange(
    solver: &dyn Solver,
    arguments: Vec<OsString>,
    app: &App,
) -> anyhow::Result<Option<(Template, Source)>> {
    let operands = input::operands(arguments);
    let is_hole = |operand: &Operand| *operand == Operand::Stdin;
    let (arity, hole) = (solver.arity(), operands.iter().position(is_hole));
    let grouping = match (&arity, hole) {
        (Arity::Each, _) => Grouping::Each,
        (Arity::Pair, _) if operands.len() == hole.iter().len() => Grouping::LineOrColumn,
        _ if operands.is_empty() => Grouping::Line,
        (Arity::Many, _) | (_, None) => Grouping::All,
        (Arity::Fixed(counts), Some(_)) if operands.len() == 1 && !counts.contains(&1) => {
            Grouping::Line
        }
        (_, Some(hole)) => {
            if operands[hole + 1..].iter().any(is_hole) {
                bail!("only one operand can be -; for several, give a problem a line on stdin");
            }
            let grouping = match arity {
                Arity::ManyPerLine => Grouping::Line,
                _ => Grouping::Each,
            };
            check_arity(solver, operands.len())?;
            let source = Source::new(Vec::new(), grouping);
            return Ok(template(&operands, hole, app).map(|template| (template, source)));
        }
    };
    Ok(Some((Template::default(), Source::new(operands, grouping))))
}

fn template(operands: &[Operand], hole: usize, app: &App) -> Option<Template> {
    let mut page = app.page();
    let items = operands.iter().filter_map(|operand| match operand {
        Operand::Number(item) => Some(item),
        Operand::Stdin => None,
    });
    let values = items.map(|item| input::evaluate(item, &mut page, &app.whole));
    let mut before: Vec<BigInt> = values.collect::<Option<_>>()?;
    let after = before.split_off(hole);
    Some(Template { before, after })
}

pub(super) fn check_arity(solver: &dyn Solver, count: usize) -> Result<()> {
    let counts = match solver.arity() {
        Arity::Fixed(counts) => counts,
        Arity::Pair => 2..=2,
        Arity::Each | Arity::Many | Arity::ManyPerLine => return Ok(()),
    };
    if counts.contains(&count) {
        return Ok(());
    }
    let needed = match counts.into_inner() {
        (1, 1) => "1 number".into(),
        (least, most) if least == most => format!("{most} numbers"),
        (least, most) => format!("{least} or {most} numbers"),
    };
    let names = solver.names().join(", ");
    Err(Error::invalid(format!(
        "needs {needed} ({names}), not {count}"
    )))
}
