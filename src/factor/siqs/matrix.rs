//! The exponents of the cycles mod 2.

use super::Pool;
use crate::{
    Context, Result,
    algebra::{Lists, gf2::Matrix},
    ticker::Ticker,
    tuning::gf2::LIST_NANOS,
};

/// A row for each cycle that a dependency can use, and a column for each prime.
pub(super) fn of_cycles(cycles: &Lists, pool: &Pool, cx: &Context) -> Result<Matrix> {
    let columns = pool.columns.factors.len();
    let mut is_odd = vec![false; columns];
    let (mut rows, mut row) = (Lists::default(), Vec::new());
    let mut ticker = Ticker::new(LIST_NANOS, cx);
    for cycle in cycles.iter() {
        ticker.tick()?;
        row.clear();
        for &relation in cycle {
            let smooth = pool.relations.get(relation as usize).smooth.iter();
            row.extend(smooth.map(|&p| pool.columns.of(p) as u32));
        }
        for &column in &row {
            is_odd[column as usize] ^= true;
        }
        let mut odd = 0;
        for i in 0..row.len() {
            row[odd] = row[i];
            odd += usize::from(std::mem::take(&mut is_odd[row[i] as usize]));
        }
        rows.push(&row[..odd]);
    }
    Matrix::filtered(&rows, columns, cx)
}
