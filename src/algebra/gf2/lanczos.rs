//! Block Lanczos: dependencies among the rows of a large sparse matrix M, mod 2.
//!
//! A = M·Mᵀ is symmetric. For a random block Y of 64 vectors, the iteration solves A·X = A·Y by
//! building blocks V₀ = A·Y, V₁, … whose chosen columns Sᵢ span mutually A-orthogonal spaces, each
//! block from the three before it. It ends after about one step for every 63 rows, with
//! Vₘᵀ·A·Vₘ = 0. Then X − Y and Vₘ are nearly in the kernel of Mᵀ, and a small elimination finds
//! the combinations of them that are. The notation follows Montgomery, *A block Lanczos algorithm
//! for finding dependencies over GF(2)* (1995).

use std::{array::from_fn, ops::Range};

use rand::{RngExt, SeedableRng, rngs::ChaCha8Rng};

use super::{dense::System, matrix::Matrix};
use crate::{Context, Result, algebra::Lists, observer::Progress, tuning::gf2 as tuning};

/// A 64 × 64 matrix: bit j of word i is the entry in row i and column j.
type Square = [u64; 64];

/// What one iteration leaves for the next two.
struct Iteration {
    v: Vec<u64>,
    /// Sᵢ.
    chosen: u64,
    /// Wᵢ^inv = Sᵢ·(Sᵢᵀ·Vᵢᵀ·A·Vᵢ·Sᵢ)⁻¹·Sᵢᵀ.
    w_inv: Square,
    /// Vᵢᵀ·A·Vᵢ.
    vav: Square,
    /// Vᵢᵀ·A²·Vᵢ·Sᵢ·Sᵢᵀ + Vᵢᵀ·A·Vᵢ.
    mixed: Square,
}

/// As [`super::dependencies`].
pub(super) fn dependencies(matrix: &Matrix, seed: u64, cx: &Context) -> Result<Vec<u64>> {
    let pieces = match matrix.rows.weight() / tuning::MATRIX_WEIGHT_PER_THREAD {
        0 | 1 => return iterate(matrix, seed, 1, cx),
        most => most.min(cx.threads()),
    };
    // From inside the pool, handing out a piece does not put this thread to sleep.
    cx.join(|| iterate(matrix, seed, pieces, cx), || ()).0
}

/// Every pass over the matrix or a block is cut into so many `pieces`, one for each thread.
fn iterate(matrix: &Matrix, seed: u64, pieces: usize, cx: &Context) -> Result<Vec<u64>> {
    let rows = &matrix.rows;
    let columns = Lists::inverted(rows.len(), |row| &rows[row], matrix.columns, cx)?;
    let (row_ranges, column_ranges) = (rows.even_ranges(pieces), columns.even_ranges(pieces));
    let times_transpose = |block: &[u64]| {
        let product = |range| sparse_product(&columns, range, block);
        cx.map(column_ranges.clone(), product).concat()
    };
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let y: Vec<u64> = (0..rows.len()).map(|_| rng.random()).collect();
    let v0 = sparse_product(rows, 0..rows.len(), &times_transpose(&y));
    // X − Y, in pieces.
    let mut x: Vec<Vec<u64>> = row_ranges
        .iter()
        .map(|range| y[range.clone()].to_vec())
        .collect();
    let mut v = v0.clone();
    let [mut previous, mut earlier] = [(); 2].map(|()| Iteration {
        v: vec![0; rows.len()],
        chosen: u64::MAX,
        w_inv: [0; 64],
        vav: [0; 64],
        mixed: [0; 64],
    });
    let expected_steps = rows.len() as u64 / 63;
    for done in 0..expected_steps + expected_steps / 16 + 16 {
        cx.check()?;
        if rows.len() >= tuning::PROGRESS_ROWS {
            let (stage, total) = ("linear algebra", Some(expected_steps.max(done)));
            cx.observer().progress(Progress { stage, done, total });
        }
        let halfway = times_transpose(&v);
        let mut products = cx.map(row_ranges.clone(), |range| {
            let av = sparse_product(rows, range.clone(), &halfway);
            let [vav, vv0] = inner_products(&v[range.clone()], [&av, &v0[range]]);
            let [vaav] = inner_products(&av, [&av]);
            (av, [vav, vv0, vaav])
        });
        let total = |k: usize| from_fn(|i| products.iter().fold(0, |sum, part| sum ^ part.1[k][i]));
        let [vav, vv0, vaav]: [Square; 3] = from_fn(total);
        let (chosen, w_inv) = choose_columns(&vav, previous.chosen);
        if chosen == 0 {
            break;
        }
        let mixed = from_fn(|i| vaav[i] & chosen ^ vav[i]);
        let only_chosen = |square: Square| square.map(|row| row & chosen);
        let d = plus_identity(product(&w_inv, &mixed));
        let e = only_chosen(product(&previous.w_inv, &vav));
        let f = plus_identity(product(&previous.vav, &previous.w_inv));
        let f = only_chosen(product(&product(&earlier.w_inv, &f), &previous.mixed));
        let x_step = product(&w_inv, &vv0);
        let parts = products.iter_mut().zip(&mut x).zip(&row_ranges);
        cx.map(parts.collect(), |(((next, _), x), range)| {
            next.iter_mut().for_each(|word| *word &= chosen);
            for (block, factor) in [(&v, &d), (&previous.v, &e), (&earlier.v, &f)] {
                add_product(next, &block[range.clone()], factor);
            }
            add_product(x, &v[range.clone()], &x_step);
        });
        let next: Vec<&[u64]> = products.iter().map(|(next, _)| &next[..]).collect();
        // The recurrence needs every column in one of two successive blocks. That fails only
        // when the space is all but used up.
        let is_last = chosen | previous.chosen != u64::MAX;
        let v = std::mem::replace(&mut v, next.concat());
        earlier = std::mem::replace(
            &mut previous,
            Iteration {
                v,
                chosen,
                w_inv,
                vav,
                mixed,
            },
        );
        if is_last {
            break;
        }
    }
    let x = x.concat();
    let [of_v, of_x] = [&v, &x].map(|block| times_transpose(block));
    let equations = of_v.into_iter().zip(of_x).map(<[u64; 2]>::from);
    let combinations = System::of_pairs(equations).solutions(cx.kernel());
    let mut dependencies = vec![0; rows.len()];
    for (block, combination) in [&v, &x].into_iter().zip(combinations.as_chunks().0) {
        add_product(&mut dependencies, block, combination);
    }
    Ok(dependencies)
}

/// For each list in the range, the sum of the words that it names.
fn sparse_product(lists: &Lists, range: Range<usize>, block: &[u64]) -> Vec<u64> {
    let sum = |list: &[u32]| {
        let (fours, rest) = list.as_chunks::<4>();
        let word = |&index: &u32| block[index as usize];
        let sum = rest.iter().fold(0, |sum, index| sum ^ word(index));
        fours.iter().fold(sum, |sum, [a, b, c, d]| {
            sum ^ (word(a) ^ word(b)) ^ (word(c) ^ word(d))
        })
    };
    range.map(|index| sum(&lists[index])).collect()
}

/// leftᵀ·right for each right block. Words are first summed by each byte of their left word.
fn inner_products<const N: usize>(left: &[u64], rights: [&[u64]; N]) -> [Square; N] {
    let mut sums = [[[0u64; N]; 256]; 8];
    for (i, word) in left.iter().enumerate() {
        let words = rights.map(|right| right[i]);
        for (sums, byte) in sums.iter_mut().zip(word.to_le_bytes()) {
            let sum = &mut sums[usize::from(byte)];
            *sum = from_fn(|k| sum[k] ^ words[k]);
        }
    }
    let mut squares = [[0; 64]; N];
    for (byte, sums) in sums.iter_mut().enumerate() {
        for bit in (0..8).rev() {
            let (without, with) = sums[..2 << bit].split_at_mut(1 << bit);
            for (without, with) in without.iter_mut().zip(with) {
                for k in 0..N {
                    squares[k][8 * byte + bit] ^= with[k];
                    without[k] ^= with[k];
                }
            }
        }
    }
    squares
}

/// sum += block·square, through a table of the sums of each eight rows.
fn add_product(sum: &mut [u64], block: &[u64], square: &Square) {
    let mut tables = [[0u64; 256]; 8];
    for (table, rows) in tables.iter_mut().zip(square.as_chunks::<8>().0) {
        for (bit, row) in rows.iter().enumerate() {
            let (without, with) = table.split_at_mut(1 << bit);
            for (with, without) in with.iter_mut().zip(without) {
                *with = *without ^ row;
            }
        }
    }
    for (sum, word) in sum.iter_mut().zip(block) {
        for (table, byte) in tables.iter().zip(word.to_le_bytes()) {
            *sum ^= table[usize::from(byte)];
        }
    }
}

fn product(left: &Square, right: &Square) -> Square {
    let mut product = [0; 64];
    add_product(&mut product, left, right);
    product
}

fn plus_identity(square: Square) -> Square {
    from_fn(|i| square[i] ^ 1 << i)
}

/// Sᵢ and Wᵢ^inv: Gauss-Jordan elimination on [Vᵀ·A·V | I] keeps as many columns as leave the
/// matrix invertible, and tries first those that the previous step left out.
fn choose_columns(vav: &Square, previous: u64) -> (u64, Square) {
    let with_bit = |bit| (0..64).filter(move |&column| previous >> column & 1 == bit);
    let order: Vec<usize> = with_bit(0).chain(with_bit(1)).collect();
    let mut rows: [u128; 64] = from_fn(|i| u128::from(vav[i]) | 1 << (64 + i));
    let mut chosen = 0;
    for (done, &column) in order.iter().enumerate() {
        let with_bit = |bit: usize| {
            let row = order[done..].iter().find(|&&row| rows[row] >> bit & 1 == 1);
            row.map(|&row| (row, bit))
        };
        let Some((pivot_row, bit)) = with_bit(column).or_else(|| with_bit(64 + column)) else {
            return (0, [0; 64]);
        };
        rows.swap(column, pivot_row);
        let pivot = rows[column];
        for row in &mut rows {
            *row ^= pivot * (*row >> bit & 1);
        }
        if bit == column {
            rows[column] = pivot;
            chosen |= 1 << column;
        }
    }
    (chosen, rows.map(|row| (row >> 64) as u64))
}
