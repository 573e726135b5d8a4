//! Structured Gaussian elimination: fewer unknowns, in longer equations.
//!
//! An unknown that occurs in w equations is removed by subtracting multiples of the shortest from
//! the others. That lengthens w − 1 equations, so the rare unknowns go first, and the elimination
//! ends where the added terms would cost Lanczos' method more than one step fewer saves. All of it
//! is over the integers (LaMacchia and Odlyzko, "Solving large sparse linear systems over finite
//! fields", 1990).

use std::mem;

use num_bigint::BigUint;
use num_traits::Zero;

use super::Row;
use crate::{
    Context, Stop,
    modular::Residues,
    tuning::functions::{LANCZOS_TERMS_PER_UNKNOWN, MOST_MERGED_ROWS},
};

/// The unknown whose value is 1. It is never eliminated, and keeps its number.
pub(super) const BASE: u32 = 0;

/// Only equations whose coefficients are below this are combined, so that none can overflow.
const COEFFICIENT_LIMIT: u32 = 1 << 15;

/// By how many the equations outnumber their unknowns, once every equation that has an unknown to
/// itself is set aside: such a one tells nothing about the others.
pub(super) fn excess(rows: &[Row], unknowns: usize) -> usize {
    let mut weights = weights(rows, unknowns);
    let mut core: Vec<&Row> = rows.iter().collect();
    loop {
        let before = core.len();
        core.retain(|row| {
            let stays = row.iter().all(|term| weights[term.0 as usize] > 1);
            if !stays {
                row.iter().for_each(|term| weights[term.0 as usize] -= 1);
            }
            stays
        });
        if core.len() == before {
            return before.saturating_sub(weights.iter().filter(|&&weight| weight > 0).count());
        }
    }
}

/// The number of equations in which each unknown occurs.
fn weights(rows: &[Row], unknowns: usize) -> Vec<u32> {
    let mut weights = vec![0; unknowns];
    for row in rows {
        row.iter().for_each(|term| weights[term.0 as usize] += 1);
    }
    weights
}

/// A smaller system, and the way back from its solution.
pub(super) struct Reduced {
    rows: Vec<Row>,
    /// The original number of each unknown of `rows`.
    kept: Vec<u32>,
    /// In order, each eliminated unknown and the equation that gives it, with a coefficient of ±1.
    pivots: Vec<(u32, Row)>,
    original_unknowns: usize,
}

impl Reduced {
    /// Keeps at most `spare` more equations than unknowns.
    pub(super) fn new(
        rows: &[Row],
        unknowns: usize,
        spare: usize,
        cx: &Context,
    ) -> Result<Self, Stop> {
        let mut reduced = Self {
            rows: rows.to_vec(),
            kept: Vec::new(),
            pivots: Vec::new(),
            original_unknowns: unknowns,
        };
        let mut most_rows = 1;
        while most_rows <= MOST_MERGED_ROWS {
            cx.check()?;
            let eliminated = reduced.pass(most_rows);
            if eliminated <= reduced.rows.len() / 64 {
                most_rows += 1 + most_rows / 4;
            }
        }
        while reduced.pass(1) > 0 {}
        reduced.renumber();
        reduced.drop_longest(spare);
        Ok(reduced)
    }

    pub(super) fn rows(&self) -> &[Row] {
        &self.rows
    }

    pub(super) fn unknowns(&self) -> usize {
        self.kept.len()
    }

    /// Eliminates unknowns that occur in at most `most_rows` equations, no two of them in the same
    /// one. Returns how many.
    fn pass(&mut self, most_rows: u32) -> usize {
        let weights = weights(&self.rows, self.original_unknowns);
        let mut occurrences = vec![Vec::new(); weights.len()];
        let mut terms = 0;
        for (index, row) in self.rows.iter().enumerate() {
            terms += row.len();
            for &(unknown, coefficient) in row {
                if weights[unknown as usize] <= most_rows && unknown != BASE {
                    occurrences[unknown as usize].push((index, coefficient));
                }
            }
        }
        // Lanczos' method costs n·(terms + c·n), so this many more terms cancel one unknown fewer.
        let most_fill = terms / self.rows.len().max(1) + 2 * LANCZOS_TERMS_PER_UNKNOWN;

        let before = self.rows.len();
        let mut is_changed = vec![false; before];
        // The unknowns that were met last are the rarest.
        for (unknown, occurrences) in occurrences.iter().enumerate().rev() {
            if occurrences.iter().any(|&(index, _)| is_changed[index]) {
                continue;
            }
            let Some((chosen, sign)) = self.pivot(occurrences, most_fill) else {
                continue;
            };
            let pivot = mem::take(&mut self.rows[chosen]);
            for &(index, coefficient) in occurrences {
                is_changed[index] = true;
                if index != chosen {
                    self.rows[index] = add_multiple(&self.rows[index], -sign * coefficient, &pivot);
                }
            }
            self.pivots.push((unknown as u32, pivot));
        }
        self.rows.retain(|row| !row.is_empty());
        before - self.rows.len()
    }

    /// The shortest of these equations with a coefficient of ±1, if eliminating by it pays.
    fn pivot(&self, occurrences: &[(usize, i32)], most_fill: usize) -> Option<(usize, i32)> {
        let units = occurrences
            .iter()
            .filter(|(_, coefficient)| coefficient.abs() == 1);
        let &(chosen, sign) = units.min_by_key(|&&(index, _)| self.rows[index].len())?;
        // About a third of the terms are common unknowns, which the other equations have already.
        let fill = occurrences.len().saturating_sub(2) * self.rows[chosen].len() * 2 / 3;
        let is_small = |&(index, _): &(usize, i32)| {
            let row = &self.rows[index];
            row.iter()
                .all(|term| term.1.unsigned_abs() < COEFFICIENT_LIMIT)
        };
        (fill <= most_fill && occurrences.iter().all(is_small)).then_some((chosen, sign))
    }

    /// Numbers the remaining unknowns from 0, in their order.
    fn renumber(&mut self) {
        let mut numbers = weights(&self.rows, self.original_unknowns);
        for (unknown, number) in (0..).zip(&mut numbers) {
            if *number > 0 || unknown == BASE {
                *number = self.kept.len() as u32;
                self.kept.push(unknown);
            }
        }
        for (unknown, _) in self.rows.iter_mut().flatten() {
            *unknown = numbers[*unknown as usize];
        }
    }

    /// Drops surplus equations, the longest first, but none with a rare unknown.
    fn drop_longest(&mut self, spare: usize) {
        let mut weights = weights(&self.rows, self.kept.len());
        let mut surplus = self.rows.len().saturating_sub(self.kept.len() + spare);
        let mut by_length: Vec<u64> = (0..)
            .zip(&self.rows)
            .map(|(index, row)| (row.len() as u64) << 32 | index)
            .collect();
        by_length.sort_unstable();
        for &key in by_length.iter().rev() {
            let row = &mut self.rows[key as u32 as usize];
            if surplus > 0 && row.iter().all(|term| weights[term.0 as usize] > 3) {
                mem::take(row)
                    .iter()
                    .for_each(|term| weights[term.0 as usize] -= 1);
                surplus -= 1;
            }
        }
        self.rows.retain(|row| !row.is_empty());
    }

    /// The value of each original unknown that the equations fix, from those of the smaller system.
    pub(super) fn substitute_back(
        &self,
        solution: Vec<BigUint>,
        residues: &Residues,
    ) -> Vec<Option<BigUint>> {
        let mut values = vec![None; self.original_unknowns];
        for (&unknown, value) in self.kept.iter().zip(solution) {
            values[unknown as usize] = Some(value);
        }
        for (unknown, row) in self.pivots.iter().rev() {
            values[*unknown as usize] = solve_for(*unknown, row, &values, residues);
        }
        values
    }
}

/// The value of an unknown whose coefficient is ±1, if all others in the equation have one.
fn solve_for(
    unknown: u32,
    row: &Row,
    values: &[Option<BigUint>],
    residues: &Residues,
) -> Option<BigUint> {
    let is_negative = row.contains(&(unknown, -1));
    let (mut same_side, mut other_side) = (BigUint::zero(), BigUint::zero());
    for &(other, coefficient) in row.iter().filter(|term| term.0 != unknown) {
        let term = values[other as usize].as_ref()? * coefficient.unsigned_abs();
        if (coefficient < 0) == is_negative {
            same_side += term;
        } else {
            other_side += term;
        }
    }
    Some(residues.sub(&residues.reduce(&other_side), &residues.reduce(&same_side)))
}

/// row + factor·other.
fn add_multiple(row: &Row, factor: i32, other: &Row) -> Row {
    let mut sum = Row::with_capacity(row.len() + other.len());
    let mut rest = row.iter().copied().peekable();
    for &(unknown, coefficient) in other {
        while let Some(term) = rest.next_if(|term| term.0 < unknown) {
            sum.push(term);
        }
        let own = rest
            .next_if(|term| term.0 == unknown)
            .map_or(0, |term| term.1);
        if own + factor * coefficient != 0 {
            sum.push((unknown, own + factor * coefficient));
        }
    }
    sum.extend(rest);
    sum
}
