//! A sparse matrix mod 2, filtered down to what a dependency can use.

use crate::{Context, Result, algebra::Lists, sort, ticker::Ticker, tuning::gf2::LIST_NANOS};

/// Rows beyond the columns and this many more only slow the solver, which finds 64 dependencies.
const MAX_EXCESS: usize = 96;

/// A sparse matrix mod 2.
pub(crate) struct Matrix {
    /// The columns in which each row has a one.
    pub(crate) rows: Lists,
    pub(crate) columns: usize,
    /// The index of each row among those that were given.
    pub(crate) origins: Vec<u32>,
}

impl Matrix {
    /// Drops each row that is alone in some column, as no dependency can hold it, then the heaviest
    /// rows while there are too many, and at last the empty columns.
    pub(crate) fn filtered(rows: &Lists, columns: usize, cx: &Context) -> Result<Self> {
        let mut weights = vec![0u32; columns];
        for &column in rows.iter().flatten() {
            weights[column as usize] += 1;
        }
        let remove = |row: u32, weights: &mut [u32]| {
            for &column in &rows[row as usize] {
                weights[column as usize] -= 1;
            }
        };
        let mut kept: Vec<u32> = (0..rows.len() as u32).collect();
        loop {
            cx.check()?;
            let before = kept.len();
            kept.retain(|&row| {
                let is_alone = rows[row as usize].iter().any(|&c| weights[c as usize] == 1);
                if is_alone {
                    remove(row, &mut weights);
                }
                !is_alone
            });
            let most = weights.iter().filter(|&&weight| weight > 0).count() + MAX_EXCESS;
            if kept.len() > most + MAX_EXCESS {
                sort::by_key(&mut kept, |&row| rows[row as usize].len());
                kept.drain(most..).for_each(|row| remove(row, &mut weights));
            } else if before - kept.len() <= kept.len() / 64 {
                // Another pass would cost more than the few rows that it removed.
                break;
            }
        }
        let mut columns = 0;
        let number = |&weight: &u32| {
            columns += usize::from(weight > 0);
            (columns as u32).wrapping_sub(1)
        };
        let numbers: Vec<u32> = weights.iter().map(number).collect();
        // Rows of one length in a run spare the solver a mispredicted branch for each.
        sort::by_key(&mut kept, |&row| rows[row as usize].len());
        let (mut renumbered, mut row) = (Lists::default(), Vec::new());
        let mut ticker = Ticker::new(LIST_NANOS, cx);
        for &index in &kept {
            ticker.tick()?;
            row.clear();
            row.extend(rows[index as usize].iter().map(|&c| numbers[c as usize]));
            renumbered.push(&row);
        }
        Ok(Self {
            rows: renumbered,
            columns,
            origins: kept,
        })
    }
}
