//! Montgomery products of one number in each lane, on the floating-point multipliers.
//!
//! As in `ifma_lanes`, this is the schoolbook method with vectors for digits, in blocks of rows.
//! But a product of digits takes four steps here, so finding the quotient digit by digit would
//! leave the multipliers idle. The reduction *folds* instead. With M = B^−h mod N,
//!
//! ```text
//!   t:  [ v: h digits ][ the rest ……………………… ]        v + rest·B^h  ≡  (v·M + rest)·B^h
//!                      [ + v·M: h + n digits ]
//! ```
//!
//! so the lowest h digits are their own quotient, and a fold is one more block of rows. It adds
//! less than N·B^2h, so folds stop short of the middle: with r low digits left, 2h < r. The last
//! three or four go by Montgomery's rule, q = v·N′ mod B^r, for six or ten extra products.
//!
//! A pairing's parts are no larger than those of its two products, so the columns keep their bound.
//! Each fold adds less than N/B to the result, and there are fewer than B/2 of them. With R ≥ 32N
//! the result is therefore below 4N·4N/R + N/2 + N ≤ 2N, as `redundant` requires.
//!
//! As M is a constant, a long fold pairs its rows (see `digits::rows`). Columns start from the value
//! that cancels all the biases and excesses that they are going to get, and that keeps them positive.
//! Those values are found once, by multiplying zeros.

use std::cell::RefCell;

use num_bigint::BigUint;

use super::{
    Arithmetic, Element, LANES,
    redundant::{HEADROOM_BITS, Layout, Multiplier, digit_count},
};
use crate::kernel::{
    digits::{
        self,
        fma::{self, BITS, CARRY_OFFSET, HIGH_BIAS, LOW_BIAS, MOST_DIGITS, SIGN_OFFSET},
        rows::{add_cross_products, add_paired_rows, add_rows, low_product},
    },
    first,
    simd::{Doubles, Simd, specialized},
};

/// The fewest and the most digits that are left after the folds.
const LEAST_UNFOLDED: usize = 3;
const MOST_UNFOLDED: usize = 4;

/// Digits from which pairing a fold's rows saves more than its extra step and its excess cost.
const PAIRED_FROM_DIGITS: usize = 9;

/// The arithmetic for up to eight moduli, unless they are too long. Blocks have at most `TALLEST`
/// rows. `eight` has the same instructions as `s`, and eight lanes.
pub(super) fn arithmetic<S: Doubles, E: Simd, const TALLEST: usize>(
    s: S,
    eight: E,
    moduli: &[&BigUint],
) -> Option<Box<dyn Arithmetic>> {
    const { assert!(E::WIDTH == LANES && TALLEST >= MOST_UNFOLDED) };
    let n = digit_count(moduli, BITS, HEADROOM_BITS + 1).max(LEAST_UNFOLDED);
    if n > MOST_DIGITS {
        return None;
    }
    let layout = Layout::new(eight, moduli, BITS, n);
    let multiplier = Folding::<S, TALLEST>::new(s, &layout.modulus, moduli.len());
    Some(layout.with(multiplier))
}

struct Folding<S, const TALLEST: usize> {
    s: S,
    n: usize,
    /// The rows in each block of a product, and in each fold.
    blocks: Vec<usize>,
    folds: Vec<usize>,
    unfolded: usize,
    /// One for each vector that holds moduli. They take turns, to hide each other's latency.
    groups: RefCell<Vec<Group>>,
}

/// The constants and the scratch space of one vector of lanes. All but the columns are doubles.
struct Group {
    modulus: Element,
    /// The lowest digits of N′.
    inverse: Element,
    /// B^−h mod N and a zero digit, at index h − 1; empty unless a fold has h rows.
    multipliers: Vec<Element>,
    /// What the columns of a product start from, and what those of a square get after doubling.
    product_start: Element,
    square_start: Element,
    factors: [Element; 2],
    columns: Element,
}

impl Group {
    /// Divides 1 by B again and again, in the way of Montgomery. The quotient digits make up N′.
    fn new<S: Doubles>(s: S, element: &[u64], index: usize, folds: &[usize]) -> Self {
        let n = element.len() / LANES;
        let vectors = |count: usize| Element::zeroed(count * S::WIDTH);
        let (mut modulus, mut inverse, mut power) =
            (vectors(n), vectors(MOST_UNFOLDED), vectors(n));
        let mut multipliers = Vec::new();
        for lane in 0..S::WIDTH {
            let lowest = element[index * S::WIDTH + lane];
            (inverse[lane], power[lane]) = (digits::negated_inverse(lowest), 1);
        }
        specialized!(s, {
            let (modulus, inverse) = (S::vectors_mut(&mut modulus), S::vectors_mut(&mut inverse));
            convert(s, modulus, element, index);
            let digit_inverse = s.to_doubles(s.low_bits(inverse[0], BITS));
            for h in 1..=folds
                .iter()
                .fold(MOST_UNFOLDED, |most, &rows| most.max(rows))
            {
                let power = S::vectors_mut(&mut power);
                let [q] = low_product(s, &[s.to_doubles(power[0])], &[digit_inverse]);
                let mut carry = s.splat(0);
                for j in 0..n {
                    let [low, high] = fma::product(s, q, modulus[j]);
                    let column = s.add(s.add(power[j], carry), s.sub(low, s.splat(LOW_BIAS)));
                    carry = s.add(
                        fma::signed_carry(s, column),
                        s.sub(high, s.splat(HIGH_BIAS)),
                    );
                    power[j.saturating_sub(1)] = s.low_bits(column, BITS);
                }
                power[n - 1] = carry;
                if let Some(digit) = inverse.get_mut(h - 1) {
                    *digit = q;
                }
                let mut multiplier = vectors(if folds.contains(&h) { n + 1 } else { 0 });
                for (j, digit) in S::vectors_mut(&mut multiplier)
                    .iter_mut()
                    .take(n)
                    .enumerate()
                {
                    *digit = s.to_doubles(power[j]);
                }
                multipliers.push(multiplier);
            }
        });
        Self {
            modulus,
            inverse,
            multipliers,
            product_start: vectors(2 * n),
            square_start: vectors(2 * n),
            factors: [vectors(n), vectors(n)],
            columns: vectors(2 * n),
        }
    }
}

/// One group's lanes of an element, as doubles.
#[inline(always)]
fn convert<S: Doubles>(s: S, doubles: &mut [S::Vector], element: &[u64], group: usize) {
    let digits = &element.as_chunks::<LANES>().0[..doubles.len()];
    for (j, double) in doubles.iter_mut().enumerate() {
        *double = s.to_doubles(s.load(&digits[j][group * S::WIDTH..]));
    }
}

/// Sets `doubles` to the digits of the first columns, and gives the carry out of them.
#[inline(always)]
fn take_digits<S: Doubles>(s: S, doubles: &mut [S::Vector], columns: &[S::Vector]) -> S::Vector {
    let (columns, mut carry) = (&columns[..doubles.len()], s.splat(0));
    for (j, double) in doubles.iter_mut().enumerate() {
        let total = s.add(columns[j], carry);
        (*double, carry) = (
            s.to_doubles(s.low_bits(total, BITS)),
            s.high_bits(total, BITS),
        );
    }
    carry
}

impl<S: Doubles, const TALLEST: usize> Folding<S, TALLEST> {
    fn new(s: S, modulus: &[u64], lanes: usize) -> Self {
        let n = modulus.len() / LANES;
        let count = n.div_ceil(TALLEST);
        let blocks = (0..count).map(|block| (n + block) / count).collect();
        let (mut folds, mut unfolded) = (Vec::new(), n);
        while unfolded > MOST_UNFOLDED {
            let most = TALLEST.min((unfolded - 1) / 2);
            let rows = if n >= PAIRED_FROM_DIGITS {
                most & !1
            } else {
                most
            };
            folds.push(rows);
            unfolded -= rows;
        }
        let folding = Self {
            s,
            n,
            blocks,
            folds,
            unfolded,
            groups: RefCell::default(),
        };
        for index in 0..lanes.div_ceil(S::WIDTH) {
            let mut group = Group::new(s, modulus, index, &folding.folds);
            group.product_start = folding.cancelling_start(&mut group, Self::multiply_factors);
            group.square_start = folding.cancelling_start(&mut group, Self::square_factor);
            folding.groups.borrow_mut().push(group);
        }
        folding
    }

    /// The start that leaves each column of this product of zeros with its offset alone. A column's
    /// offset and that of its carry cancel, so they change no digit.
    fn cancelling_start(&self, group: &mut Group, product: fn(&Self, &mut Group)) -> Element {
        product(self, group);
        let (zeros, mut place) = ([self.s.splat(0); TALLEST], 0);
        for &rows in &self.folds {
            place += rows;
            self.add_fold(group, place, &zeros[..rows]);
        }
        // The last block comes after the lower columns have given their digits. It leaves only a
        // bias, so the highest of them can give its digit and then its carry.
        let (mut start, used_up) = (group.columns.clone(), (self.n - 1) * S::WIDTH);
        let t = &mut S::vectors_mut(&mut group.columns)[place..];
        add_rows::<S, TALLEST>(
            self.s,
            t,
            &zeros[..self.unfolded],
            S::vectors(&group.modulus),
        );
        start[used_up..].copy_from_slice(&group.columns[used_up..]);
        for (at, word) in start.iter_mut().enumerate() {
            let offset = SIGN_OFFSET - if at < S::WIDTH { 0 } else { CARRY_OFFSET };
            *word = offset.wrapping_sub(*word);
        }
        start
    }

    /// Adds digits·M to the columns from `place`.
    #[inline(always)]
    fn add_fold(&self, group: &mut Group, place: usize, digits: &[S::Vector]) {
        let t = &mut S::vectors_mut(&mut group.columns)[place..];
        let multiplier = S::vectors(&group.multipliers[digits.len() - 1]);
        match self.n >= PAIRED_FROM_DIGITS {
            true => add_paired_rows::<S, TALLEST>(self.s, t, digits, multiplier),
            false => add_rows::<S, TALLEST>(self.s, t, digits, &multiplier[..self.n]),
        }
    }

    /// Sets the group's columns to the product of its factors.
    fn multiply_factors(&self, group: &mut Group) {
        let (s, [x, y]) = (self.s, &group.factors);
        specialized!(s, {
            group.columns.copy_from_slice(&group.product_start);
            let t = S::vectors_mut(&mut group.columns);
            let (x, y, mut start) = (S::vectors(x), S::vectors(y), 0);
            for &rows in &self.blocks {
                add_rows::<S, TALLEST>(s, &mut t[start..], &x[start..][..rows], y);
                start += rows;
            }
        });
    }

    /// Sets the group's columns to the square of its first factor.
    fn square_factor(&self, group: &mut Group) {
        let s = self.s;
        specialized!(s, {
            let (x, t) = (
                S::vectors(&group.factors[0]),
                S::vectors_mut(&mut group.columns),
            );
            t.fill(s.splat(0));
            let mut start = 0;
            for &rows in &self.blocks {
                let (block, above) = x[start..].split_at(rows);
                add_cross_products::<S, TALLEST>(s, &mut t[2 * start..], block);
                if !above.is_empty() {
                    add_rows::<S, TALLEST>(s, &mut t[2 * start + rows..], block, above);
                }
                start += rows;
            }
            let pairs = &mut t.as_chunks_mut::<2>().0[..x.len()];
            let starts = &S::vectors(&group.square_start).as_chunks::<2>().0[..x.len()];
            for (j, pair) in pairs.iter_mut().enumerate() {
                let parts = fma::product(s, x[j], x[j]);
                for k in 0..2 {
                    let rest = s.add(parts[k], starts[j][k]);
                    pair[k] = s.add(s.add(pair[k], pair[k]), rest);
                }
            }
        });
    }

    /// out = t/R, for the columns t of each group.
    fn reduce(&self, out: &mut [u64], groups: &mut [Group]) {
        let (s, n) = (self.s, self.n);
        specialized!(s, {
            let (mut digits, mut place) = ([s.splat(0); TALLEST], 0);
            for &rows in &self.folds {
                for group in &mut *groups {
                    let (low, t) = S::vectors_mut(&mut group.columns)[place..].split_at_mut(rows);
                    t[0] = s.add(t[0], take_digits(s, &mut digits[..rows], low));
                    self.add_fold(group, place + rows, &digits[..rows]);
                }
                place += rows;
            }
            for group in &mut *groups {
                match self.unfolded {
                    LEAST_UNFOLDED => self.cancel::<LEAST_UNFOLDED>(group),
                    _ => self.cancel::<MOST_UNFOLDED>(group),
                }
            }
            let out = &mut out.as_chunks_mut::<LANES>().0[..n];
            for (index, group) in groups.iter().enumerate() {
                let t = &S::vectors(&group.columns)[n - 1..][..n + 1];
                // With its small carry, column n − 1 is a multiple of B: the nearest one.
                let mut carry = s.high_bits(s.add(t[0], s.splat(1 << (BITS - 1))), BITS);
                for (j, digits) in out.iter_mut().enumerate() {
                    let total = s.add(t[j + 1], carry);
                    s.store(&mut digits[index * S::WIDTH..], s.low_bits(total, BITS));
                    carry = s.high_bits(total, BITS);
                }
            }
            for index in groups.len()..LANES / S::WIDTH {
                for digits in &mut *out {
                    s.store(&mut digits[index * S::WIDTH..], s.splat(0));
                }
            }
        });
    }

    /// Adds the multiple of N that clears the last `ROWS` digits of the lower half.
    #[inline(always)]
    fn cancel<const ROWS: usize>(&self, group: &mut Group) {
        let (s, t) = (
            self.s,
            &mut S::vectors_mut(&mut group.columns)[self.n - ROWS..],
        );
        let mut digits = [s.splat(0); ROWS];
        take_digits(s, &mut digits, t);
        let quotient = low_product(s, &digits, first(S::vectors(&group.inverse)));
        add_rows::<S, TALLEST>(s, t, &quotient, S::vectors(&group.modulus));
    }
}

impl<S: Doubles, const TALLEST: usize> Multiplier for Folding<S, TALLEST> {
    const DIGIT_BITS: u32 = BITS;

    fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], _modulus: &[u64]) {
        let (s, mut groups) = (self.s, self.groups.borrow_mut());
        specialized!(s, {
            for (index, group) in groups.iter_mut().enumerate() {
                convert(s, S::vectors_mut(&mut group.factors[0]), a, index);
                convert(s, S::vectors_mut(&mut group.factors[1]), b, index);
                self.multiply_factors(group);
            }
        });
        self.reduce(out, &mut groups);
    }

    fn square(&self, out: &mut [u64], a: &[u64], _modulus: &[u64]) {
        let (s, mut groups) = (self.s, self.groups.borrow_mut());
        specialized!(s, {
            for (index, group) in groups.iter_mut().enumerate() {
                convert(s, S::vectors_mut(&mut group.factors[0]), a, index);
                self.square_factor(group);
            }
        });
        self.reduce(out, &mut groups);
    }
}
