//! A row of CSV such as `2,10,1000`, whose commas separate operands if they cannot group digits.

use std::ops::RangeInclusive;

use super::{
    Fault, Item, Notation, Reading, Token, compile,
    pasted::{Quoting, quoting},
};

/// What the commas in one token do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Commas {
    /// It has none, or it is surely one number, like `1,000,003`.
    Group,
    /// It is no number, like `2,10,1000`.
    Separate,
    /// `2,100,101`.
    Either,
}

impl Commas {
    pub(crate) fn of(token: &Token) -> Self {
        let Some(text) = unquoted(token).filter(|text| cells(text).nth(1).is_some()) else {
            return Self::Group;
        };
        match compile(text).map(|program| program.reading) {
            Ok(Reading::CouldBeList) => Self::Either,
            Ok(_) => Self::Group,
            Err(_) => Self::Separate,
        }
    }
}

/// The cells of `line`, if it is a row of CSV for a command of so many operands.
pub(crate) fn split(line: &[Item], counts: &RangeInclusive<usize>) -> Option<Vec<Item>> {
    // The scanner cuts a row at quoted cells. Anything else between tokens may be a space, and
    // then a comma could be a decimal mark.
    let is_quoted =
        |item: &Item| matches!(item.token, Token::Text(_)) && unquoted(&item.token).is_none();
    if line.len() > 1 && !line.iter().any(is_quoted) {
        return None;
    }
    let mut row = Vec::new();
    let mut is_error = false;
    for item in line {
        let commas = Commas::of(&item.token);
        let Some(text) = unquoted(&item.token).filter(|_| commas != Commas::Group) else {
            row.push(item.clone());
            continue;
        };
        is_error |= commas == Commas::Separate;
        // One cell too many is enough for the error.
        row.extend(
            cells(text)
                .take(1 << 16)
                .map(|cell| match cell.trim_ascii() {
                    [] => {
                        Item::refused(item.line, text.get(..256).unwrap_or(text), Fault::EmptyCell)
                    }
                    cell => Item {
                        line: item.line,
                        token: Notation::Grammar.token(cell.into()),
                    },
                }),
        );
    }
    (is_error || (row.len() > line.len() && !counts.contains(&line.len()))).then_some(row)
}

fn unquoted(token: &Token) -> Option<&[u8]> {
    match token {
        Token::Text(text) if quoting(text) == Quoting::None && !text.starts_with(b"@") => {
            Some(text)
        }
        _ => None,
    }
}

/// The parts between the commas that are outside brackets.
fn cells(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut depth = 0usize;
    text.split(move |&byte| {
        match byte {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        byte == b',' && depth == 0
    })
}
