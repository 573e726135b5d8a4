//! What the library reports while it works, put on stderr.

use std::{fmt::Write, sync::Arc, time::Duration};

use super::{
    Bar,
    writer::{print_aside, print_message},
};
use crate::observer::{Observer, Progress, Step, Table};

/// How much the user wants to hear. The two are independent: `-qv` shows only the methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::cli) struct Verbosity {
    pub(in crate::cli) is_quiet: bool,
    pub(in crate::cli) is_verbose: bool,
}

pub(in crate::cli) struct Reporter {
    verbosity: Verbosity,
    bar: Arc<Bar>,
}

impl Reporter {
    pub(in crate::cli) fn new(verbosity: Verbosity, bar: Arc<Bar>) -> Self {
        Self { verbosity, bar }
    }
}

impl Observer for Reporter {
    fn progress(&self, progress: Progress<'_>) {
        if !self.verbosity.is_quiet {
            self.bar.update(progress);
        }
    }

    fn tried(&self, method: &str, outcome: &str, elapsed: Duration) {
        if self.verbosity.is_verbose {
            self.bar.hide();
            print_message(&format!("{method}: {outcome} ({elapsed:.2?})"));
        }
    }

    fn notice(&self, message: &str) {
        if !self.verbosity.is_quiet {
            self.bar.hide();
            print_message(message);
        }
    }

    fn explain(&self, step: &Step) {
        self.bar.hide();
        print_aside(&match step {
            Step::Sentence(sentence) => format!("{sentence}\n"),
            Step::Table(table) => aligned(table),
        });
    }
}

/// The table indented, with its columns flush right under a rule.
fn aligned(table: &Table) -> String {
    let header: Vec<String> = table.header.iter().map(|&name| name.into()).collect();
    let mut widths: Vec<usize> = vec![0; header.len()];
    let rows = table.first_rows.iter().chain(&table.last_rows);
    for row in rows.chain([&header]) {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.chars().count().max(*width);
        }
    }
    let rule: Vec<String> = widths.iter().map(|&width| "-".repeat(width)).collect();
    let line = |row: &Vec<String>| {
        let mut line = String::new();
        for (cell, width) in row.iter().zip(&widths) {
            let _ = write!(line, "  {cell:>width$}");
        }
        format!("{}\n", line.trim_end())
    };
    let top = [&header, &rule].into_iter().chain(&table.first_rows);
    let mut text: String = top.map(line).collect();
    if table.omitted > 0 {
        let plural = if table.omitted == 1 { "" } else { "s" };
        let _ = writeln!(text, "  ... {} row{plural} left out ...", table.omitted);
    }
    text.extend(table.last_rows.iter().map(line));
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn aligns_columns_across_the_gap() {
        let row = |a: &str, b: &str| vec![a.to_string(), b.to_string()];
        let table = Table {
            header: vec!["i", "x²"],
            first_rows: vec![row("1", "4")],
            omitted: 98,
            last_rows: vec![row("100", "")],
        };
        let expected = "    i  x²\n  ---  --\n    1   4\n  ... 98 rows left out ...\n  100\n";
        assert_eq!(aligned(&table), expected);
    }
}
