//! Dependencies among the rows of a sparse matrix mod 2.
//!
//! [`Matrix::filtered`] drops the rows that no dependency can hold. What is left goes to Gaussian
//! elimination if it is small, and otherwise to block Lanczos.

mod dense;
mod lanczos;
mod matrix;

pub(crate) use matrix::Matrix;

use crate::{Context, Result, tuning::gf2 as tuning};

/// Up to 64 sets of rows that each add up to zero: bit d of word i puts row i into set d. An
/// unlucky seed gives few or none, but never a false one.
pub(crate) fn dependencies(matrix: &Matrix, seed: u64, cx: &Context) -> Result<Vec<u64>> {
    if matrix.rows.len() > tuning::DENSE_ROWS {
        return lanczos::dependencies(matrix, seed, cx);
    }
    let mut system = dense::System::new(matrix.columns, matrix.rows.len());
    for (unknown, row) in matrix.rows.iter().enumerate() {
        for &column in row {
            system.flip(column as usize, unknown);
        }
    }
    Ok(system.solutions(cx.kernel()))
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::{
        algebra::Lists,
        testing::{context, rng},
    };

    #[test]
    fn both_solvers_find_many_true_dependencies() {
        let (mut rng, cx) = (rng(7), context());
        for columns in [
            1,
            63,
            64,
            300,
            tuning::DENSE_ROWS,
            2 * tuning::DENSE_ROWS,
            6000,
        ] {
            let mut rows = Lists::default();
            for _ in 0..columns + 300 {
                // As with primes, the first columns are the densest.
                let column = |_| (rng.random::<f64>().powi(3) * columns as f64) as u32;
                let mut row: Vec<u32> = (0..45).map(column).collect();
                row.sort_unstable();
                row.dedup();
                rows.push(&row);
            }
            let matrix = Matrix::filtered(&rows, columns, &cx).unwrap();
            let dependencies = dependencies(&matrix, 0, &cx).unwrap();
            let mut sums = vec![0; columns];
            for (&row, word) in matrix.origins.iter().zip(&dependencies) {
                for &column in &rows[row as usize] {
                    sums[column as usize] ^= word;
                }
            }
            assert!(sums.iter().all(|&sum| sum == 0), "{columns} columns");
            let present = dependencies.iter().fold(0, |all, word| all | word);
            assert!(present.count_ones() >= 48, "{columns} columns: {present:b}");
        }
    }
}
