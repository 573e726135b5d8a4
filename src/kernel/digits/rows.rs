//! Blocks of schoolbook rows for one number in each lane, on [`fma`].
//!
//! A block of K rows keeps a window of K open columns in registers, and takes the digits of the
//! other factor two at a time, so that all but two of its 2K products come in pairs.
//!
//! Where the other factor y is a constant, one product can stand for two (after Winograd, "A new
//! algorithm for inner product", 1968). Two rows give column k the terms x₀·y[k] + x₁·y[k−1], and
//!
//! ```text
//! (x₀ − y[k−1])·(y[k] − x₁)  =  x₀·y[k] + x₁·y[k−1]  −  x₀·x₁  −  y[k−1]·y[k]
//! ```
//!
//! Of the excess, x₀·x₁ is the same in every column, and the rest is known in advance.

use std::cell::Cell;

use super::fma::{self, BITS, CARRY_OFFSET, HIGH_BIAS, LOW_BIAS, SIGN_OFFSET};
use crate::kernel::{
    first,
    simd::{Doubles, specialized},
};

const MOST_ROWS: usize = 8;

/// Evaluates the body with `$height` a constant: the length of x, from 1 to `TALLEST`.
macro_rules! with_height {
    ($x:ident, $height:ident, $body:expr) => {
        with_height!($x, $height, $body, 1 2 3 4 5 6 7 8)
    };
    ($x:ident, $height:ident, $body:expr, $($value:literal)+) => {
        match $x.len() {
            $($value if const { $value <= TALLEST } => {
                const $height: usize = $value;
                $body
            })+
            _ => unreachable!("no block has this height"),
        }
    };
}

/// Adds the biased parts of x·y to the columns t.
#[inline(always)]
pub(in crate::kernel) fn add_rows<S: Doubles, const TALLEST: usize>(
    s: S,
    t: &mut [S::Vector],
    x: &[S::Vector],
    y: &[S::Vector],
) {
    with_height!(x, K, add_block::<S, K>(s, t, first(x), y));
}

fn add_block<S: Doubles, const K: usize>(
    s: S,
    t: &mut [S::Vector],
    x: &[S::Vector; K],
    y: &[S::Vector],
) {
    specialized!(s, {
        let (x, t, (pairs, odd)) = (*x, &mut t[..K + y.len()], y.as_chunks());
        let mut window = [s.splat(0); MOST_ROWS + 2];
        unrolled!(k < K, { window[k] = t[k] });
        // Two views of t, so that the loop needs one index and no checks.
        let cells = Cell::from_mut(t).as_slice_of_cells();
        let closing = &cells.as_chunks::<2>().0[..pairs.len()];
        let opening = &cells[K..].as_chunks::<2>().0[..pairs.len()];
        for j in 0..pairs.len() {
            let [y0, y1] = pairs[j];
            (window[K], window[K + 1]) = (opening[j][0].get(), opening[j][1].get());
            add_parts(s, &mut window, fma::product(s, x[0], y0));
            unrolled!(k < K - 1, {
                let parts = fma::two_products(s, [x[k + 1], y0], [x[k], y1]);
                add_parts(s, &mut window[k + 1..], parts);
            });
            add_parts(s, &mut window[K..], fma::product(s, x[K - 1], y1));
            closing[j][0].set(window[0]);
            closing[j][1].set(window[1]);
            unrolled!(k < K, { window[k] = window[k + 2] });
        }
        let t = &mut t[2 * pairs.len()..];
        if let &[y] = odd {
            window[K] = t[K];
            unrolled!(k < K, {
                add_parts(s, &mut window[k..], fma::product(s, x[k], y))
            });
            t[K] = window[K];
        }
        unrolled!(k < K, { t[k] = window[k] });
    });
}

/// As [`add_rows`] with half the products, for an even number of rows and a y that ends in an extra
/// zero. Besides their biases, the columns get an excess that depends on y alone.
#[inline(always)]
pub(in crate::kernel) fn add_paired_rows<S: Doubles, const TALLEST: usize>(
    s: S,
    t: &mut [S::Vector],
    x: &[S::Vector],
    y: &[S::Vector],
) {
    with_height!(x, K, add_paired_block::<S, K>(s, t, first(x), y), 2 4 6 8);
}

fn add_paired_block<S: Doubles, const K: usize>(
    s: S,
    t: &mut [S::Vector],
    x: &[S::Vector; K],
    y: &[S::Vector],
) {
    specialized!(s, {
        let (x, zero, t) = (*x, s.splat(0), &mut t[..K - 1 + y.len()]);
        // A column at place k of the window has yet to get excess[k] from the products x₀·x₁.
        let (mut excess, mut window) = (x, x);
        unrolled!(k < K / 2, {
            let [low, high] = fma::signed_product(s, x[2 * k], s.fsub(zero, x[2 * k + 1]));
            excess[2 * k] = if k == 0 {
                low
            } else {
                s.add(excess[2 * k - 1], low)
            };
            excess[2 * k + 1] = s.add(excess[2 * k], high);
        });
        unrolled!(k < K - 1, { window[k] = s.sub(t[k], excess[k]) });
        let cells = Cell::from_mut(t).as_slice_of_cells();
        let (closing, opening, mut below) = (&cells[..y.len()], &cells[K - 1..][..y.len()], zero);
        for (j, &here) in y.iter().enumerate() {
            window[K - 1] = s.sub(opening[j].get(), excess[K - 1]);
            unrolled!(k < K / 2, {
                let factors = [s.fsub(x[2 * k], below), s.fsub(here, x[2 * k + 1])];
                add_parts(
                    s,
                    &mut window[2 * k..],
                    fma::signed_product(s, factors[0], factors[1]),
                );
            });
            closing[j].set(window[0]);
            unrolled!(k < K - 1, { window[k] = window[k + 1] });
            below = here;
        }
        unrolled!(k < K - 1, { t[y.len() + k] = s.add(window[k], excess[k]) });
    });
}

/// Adds the biased parts of the products x[i]·x[j] with i < j to the columns t.
#[inline(always)]
pub(in crate::kernel) fn add_cross_products<S: Doubles, const TALLEST: usize>(
    s: S,
    t: &mut [S::Vector],
    x: &[S::Vector],
) {
    with_height!(x, K, {
        let (x, t) = (*first::<_, K>(x), &mut t[..2 * K]);
        unrolled!(column < 2 * K - 2, {
            let rows = (column + 1).saturating_sub(K)..column.div_ceil(2);
            add_column(s, &mut t[column..], &x, &x, column, rows);
        });
    });
}

/// The K lowest digits of x·y, as doubles.
#[inline(always)]
pub(in crate::kernel) fn low_product<S: Doubles, const K: usize>(
    s: S,
    x: &[S::Vector; K],
    y: &[S::Vector; K],
) -> [S::Vector; K] {
    let mut columns = [s.splat(SIGN_OFFSET - CARRY_OFFSET); MOST_ROWS + 1];
    let (mut digits, mut carry) = (*x, s.splat(CARRY_OFFSET));
    unrolled!(k < K, {
        add_column(s, &mut columns[k..], x, y, k, 0..k + 1);
        let (lows, highs) = ((k + 1).div_ceil(2) as u64, k.div_ceil(2) as u64);
        let bias = lows
            .wrapping_mul(LOW_BIAS)
            .wrapping_add(highs.wrapping_mul(HIGH_BIAS));
        let total = s.add(s.sub(columns[k], s.splat(bias)), carry);
        (digits[k], carry) = (
            s.to_doubles(s.low_bits(total, BITS)),
            s.high_bits(total, BITS),
        );
    });
    let _ = carry;
    digits
}

/// Adds x[i]·y[column − i] for each of the rows to the first two of t, with one bias for every two.
#[inline(always)]
fn add_column<S: Doubles>(
    s: S,
    t: &mut [S::Vector],
    x: &[S::Vector],
    y: &[S::Vector],
    column: usize,
    rows: std::ops::Range<usize>,
) {
    let mut i = rows.start;
    while i + 1 < rows.end {
        let second = [x[i + 1], y[column - i - 1]];
        add_parts(s, t, fma::two_products(s, [x[i], y[column - i]], second));
        i += 2;
    }
    if i < rows.end {
        add_parts(s, t, fma::product(s, x[i], y[column - i]));
    }
}

#[inline(always)]
fn add_parts<S: Doubles>(s: S, t: &mut [S::Vector], [low, high]: [S::Vector; 2]) {
    (t[0], t[1]) = (s.add(t[0], low), s.add(t[1], high));
}
