//! Matrix and coefficient files.

use std::path::Path;

use anyhow::{Context as _, bail, ensure};
use num_bigint::BigInt;

use super::{Input, name, origin, reader::Reader};
use crate::{
    Context, Error,
    algebra::Matrix,
    cli::output::{Origin, Page},
    text::{Item, Token, scan::Dialect},
};

/// The most entries in one file. An endless file is refused here.
const MAX_ENTRIES: usize = 1 << 26;

/// A row a line, all of one length.
pub(in crate::cli) fn read_matrix(
    path: &Path,
    input: &Input,
    page: &mut Page<'_>,
    cx: &Context,
) -> anyhow::Result<Matrix> {
    let (mut width, mut rows) = (0, 0);
    let entries = read_rows(path, input, page, cx, |line, entries| {
        let length = entries - rows * width;
        rows += 1;
        if rows == 1 {
            width = length;
        }
        let file = name(path);
        ensure!(
            length == width,
            "{file}: line {line}: row {rows} has {length} entries, but row 1 has {width}"
        );
        Ok(())
    })?;
    Ok(Matrix::new(width, entries)?)
}

/// All entries, however they are spread over lines.
pub(in crate::cli) fn read_coefficients(
    path: &Path,
    input: &Input,
    page: &mut Page<'_>,
    cx: &Context,
) -> anyhow::Result<Vec<BigInt>> {
    read_rows(path, input, page, cx, |_, _| Ok(()))
}

/// All entries. After each row, `row_ended` gets its line and the count of entries so far.
fn read_rows(
    path: &Path,
    input: &Input,
    page: &mut Page<'_>,
    cx: &Context,
    mut row_ended: impl FnMut(u64, usize) -> anyhow::Result<()>,
) -> anyhow::Result<Vec<BigInt>> {
    let file = name(path);
    let origin = |item: &Item| Origin {
        file: Some(file.clone()),
        ..origin(std::slice::from_ref(item))
    };
    let mut reader = Reader::open(path, Dialect::Table, input)?;
    let (mut items, mut entries): (Vec<Item>, Vec<BigInt>) = (Vec::new(), Vec::new());
    let (mut row_start, mut is_finished) = (0, false);
    while !is_finished {
        is_finished = !reader.read(&mut items)?;
        entries
            .try_reserve(items.len())
            .with_context(|| format!("{file}: too many entries"))?;
        for item in items.drain(..) {
            if let Token::Word(value) = item.token {
                entries.push(value.into());
                continue;
            }
            if item.token == Token::LineEnd {
                if entries.len() > row_start {
                    row_ended(item.line, entries.len())?;
                }
                row_start = entries.len();
                continue;
            }
            match input.value(&item, cx) {
                Err(error @ Error::Unfinished(_)) => return Err(error.into()),
                Err(error) if !item.token.is_skippable() => bail!("{}{error}", origin(&item)),
                parsed => {
                    let parsed = super::operand::report(parsed, || origin(&item), page);
                    entries.extend(parsed.map(|parsed| parsed.value));
                }
            }
        }
        if entries.len() > MAX_ENTRIES {
            let cause = format!("{file}: more than the limit of 2^26 entries");
            return Err(Error::TooLarge(cause).into());
        }
    }
    ensure!(!entries.is_empty(), "{file}: there are no numbers in it");
    Ok(entries)
}
