//! The options of every command that reads numbers from stdin.

use anyhow::{Context as _, ensure};
use clap::{Arg, ArgAction};

use super::{Args, Choices, OPERANDS, option, optional_choice};
use crate::{
    cli::input::Encoding,
    text::{Notation, column::Column},
};

const ENCODINGS: Choices<Encoding> = &[
    ("hex", Encoding::Text(Notation::Hex)),
    ("base64", Encoding::Text(Notation::Base64)),
    ("bytes", Encoding::Bytes),
];

/// Whether `argument` is a list of numbers, for which stdin can stand.
pub(in crate::cli) fn takes_stdin(argument: &Arg) -> bool {
    argument.get_id() == OPERANDS && matches!(argument.get_action(), ArgAction::Append)
}

pub(in crate::cli) fn input_options() -> [Arg; 2] {
    [
        option(
            "column",
            "K|NAME",
            "Read only this column of a table, counting from 1",
        )
        .value_parser(column),
        optional_choice(
            "from",
            "FORM",
            ENCODINGS,
            "Read stdin as bare hex, as base64, or as the bytes of one number",
        ),
    ]
}

fn column(text: &str) -> anyhow::Result<Column> {
    let text = text.trim();
    ensure!(!text.is_empty(), "a column needs a number or a name");
    let digits = text.strip_prefix('-').unwrap_or(text);
    if !digits.bytes().all(|c| c.is_ascii_digit()) {
        return Ok(Column::Named(text.into()));
    }
    let number = text.parse().ok().context("columns are counted from 1")?;
    Ok(Column::Numbered(number))
}

impl Args {
    /// `--column` and `--from`, if the command has them.
    pub(super) fn input_options(&self) -> (Option<Column>, Option<Encoding>) {
        let has = |name: &str| {
            self.matches()
                .is_some_and(|all| all.ids().any(|id| id == name))
        };
        (
            has("column").then(|| self.value("column")).flatten(),
            has("from")
                .then(|| self.optional_choice("from", ENCODINGS))
                .flatten(),
        )
    }
}
