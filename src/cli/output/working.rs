//! The working of `--explain`, laid out in 80 columns.

use std::fmt::Write;

use crate::observer::{Step, Table};

const COLUMNS: usize = 80;

/// Whole lines.
pub(super) fn lay_out(step: &Step) -> String {
    match step {
        Step::Sentence(sentence) => wrapped(sentence),
        Step::Table(table) => aligned(table),
    }
}

/// Broken at spaces, but not between an abbreviated number and its count of digits. A formula that
/// is longer than a line is broken after its operator.
fn wrapped(sentence: &str) -> String {
    let mut parts: Vec<String> = Vec::new();
    let mut fields = sentence.split(' ').peekable();
    while let Some(field) = fields.next() {
        match (
            fields.next_if(|next| next.starts_with("digits)")),
            parts.last_mut(),
        ) {
            (Some(unit), Some(number)) => *number += &format!(" {field} {unit}"),
            _ if field.len() + 2 > COLUMNS => {
                parts.extend(field.split_inclusive(['*', '^', '/']).map(String::from));
            }
            _ => parts.push(field.into()),
        }
    }
    fill(parts.into_iter(), "", " ", "  ")
}

/// The parts with `gap` between them, on as few lines as they fit.
fn fill(parts: impl Iterator<Item = String>, start: &str, gap: &str, indent: &str) -> String {
    let (mut text, mut line) = (String::new(), String::from(start));
    for (index, part) in parts.enumerate() {
        if index > 0 && line.len() + gap.len() + part.len() > COLUMNS {
            let _ = writeln!(text, "{}", line.trim_end());
            line = indent.into();
        } else if index > 0 {
            line += gap;
        }
        line += &part;
    }
    text + line.trim_end() + "\n"
}

/// The table indented, with its columns flush right under a rule. If that is too wide, each row
/// takes several lines, and each cell has its column's name: no digit is given up.
fn aligned(table: &Table) -> String {
    let header: Vec<String> = table.header.iter().map(|&name| name.into()).collect();
    let mut widths: Vec<usize> = vec![0; header.len()];
    let rows = table.first_rows.iter().chain(&table.last_rows);
    for row in rows.chain([&header]) {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.len().max(*width);
        }
    }
    let fits = widths.iter().map(|width| 2 + width).sum::<usize>() <= COLUMNS;
    let lines = |row: &Vec<String>| {
        if fits {
            let cells = row.iter().zip(&widths);
            return fill(
                cells.map(|(cell, width)| format!("{cell:>width$}")),
                "  ",
                "  ",
                "",
            );
        }
        let cells = header.iter().zip(row).filter(|(_, cell)| !cell.is_empty());
        fill(
            cells.map(|(name, cell)| format!("{name} = {cell}")),
            "  ",
            "   ",
            "      ",
        )
    };
    let mut text = String::new();
    if fits {
        text += &lines(&header);
        text += &lines(&widths.iter().map(|&width| "-".repeat(width)).collect());
    }
    text.extend(table.first_rows.iter().map(lines));
    if table.omitted > 0 {
        let plural = if table.omitted == 1 { "" } else { "s" };
        let _ = writeln!(text, "  ... {} row{plural} left out ...", table.omitted);
    }
    text.extend(table.last_rows.iter().map(lines));
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    fn table(last: &str) -> Table {
        let row = |a: &str, b: &str| vec![a.to_string(), b.to_string()];
        Table {
            header: vec!["i", "x"],
            first_rows: vec![row("1", "")],
            omitted: 98,
            last_rows: vec![row(last, last)],
        }
    }

    #[test]
    fn aligns_columns_across_the_gap() {
        let expected = "    i    x\n  ---  ---\n    1\n  ... 98 rows left out ...\n  100  100\n";
        assert_eq!(aligned(&table("100")), expected);
    }

    #[test]
    fn folds_the_rows_of_a_wide_table() {
        let long = "7".repeat(39);
        let expected =
            format!("  i = 1\n  ... 98 rows left out ...\n  i = {long}\n      x = {long}\n");
        assert_eq!(aligned(&table(&long)), expected);
    }

    #[test]
    fn keeps_a_number_with_its_length() {
        let start = "a".repeat(70);
        let expected = format!("{start}\n  1...2 (50 digits).\n");
        assert_eq!(wrapped(&format!("{start} 1...2 (50 digits).")), expected);
    }
}
