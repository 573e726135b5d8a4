//! The equations: one for each pair (a, b) at which a·V − b·T and a² + d·b² are both smooth.

use std::collections::HashMap;

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::{
    Row,
    eliminate::{self, BASE},
    lattice::reduced_basis,
    sieve::{FactorBase, Factors, Form},
};
use crate::{
    Context, Result, Stop, factor,
    integer::word,
    kernel::Kernel,
    modular::{Residues, jacobi::jacobi, sqrt_mod_prime},
    observer::Progress,
    tuning::functions::{MOST_LINES_PER_HALF_WIDTH, RELATIONS_PER_PRIME, SPARE_RELATIONS},
};

/// What has a logarithm to be found.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Unknown {
    Prime(u32),
    /// The ideal of Z[√−d] that a prime and √−d − root generate.
    Ideal {
        prime: u32,
        root: u32,
    },
    /// V.
    Denominator,
}

/// The relations so far, and the sieve that finds more.
pub(super) struct Relations<'a> {
    d: u64,
    /// a·V − b·T.
    form: Form<'a>,
    factor_base: &'a FactorBase,
    next_line: u32,
    rows: Vec<Row>,
    columns: HashMap<Unknown, u32>,
}

impl<'a> Relations<'a> {
    /// The prime `base` is the unknown [`BASE`].
    pub(super) fn new(
        base: u32,
        factor_base: &'a FactorBase,
        field: &Residues,
        cx: &Context,
    ) -> Result<Self> {
        let p = field.modulus();
        let mut d = 1;
        while !is_maximal_order(d) || jacobi(&-BigInt::from(d), p, cx)? != 1 {
            d += 1;
        }
        let [shortest, _] = reduced_basis(&sqrt_mod_prime(&(p - d), p, cx)?, p);
        let [t, v] = shortest.map(|n| n.to_i128().expect("the shortest vector is about √p"));
        Ok(Self {
            d,
            form: Form::new(v, -t, factor_base),
            factor_base,
            next_line: 1,
            rows: Vec::new(),
            columns: HashMap::from([(Unknown::Prime(base), BASE)]),
        })
    }

    pub(super) fn rows(&self) -> &[Row] {
        &self.rows
    }

    pub(super) fn unknowns(&self) -> usize {
        self.columns.len()
    }

    /// Of the values of the unknowns, those that belong to primes.
    pub(super) fn of_primes(&self, mut values: Vec<Option<BigUint>>) -> HashMap<u32, BigUint> {
        let mut logarithms = HashMap::new();
        for (&unknown, &column) in &self.columns {
            if let (Unknown::Prime(l), Some(log)) = (unknown, values[column as usize].take()) {
                logarithms.insert(l, log);
            }
        }
        logarithms
    }

    /// Sieves until the equations that constrain each other outnumber their unknowns. Returns false
    /// if the values grow too large before that.
    pub(super) fn gather(&mut self, cx: &Context) -> Result<bool, Stop> {
        let primes = self.factor_base.primes.len();
        let lines = self.factor_base.sizes.lines_per_job;
        let mut next_count = 2 * primes;
        while self.next_line < MOST_LINES_PER_HALF_WIDTH * self.factor_base.sizes.half_width {
            let starts = (self.next_line..).step_by(lines as usize);
            let jobs: Vec<u32> = starts.take(cx.threads()).collect();
            self.next_line += lines * jobs.len() as u32;
            for found in cx.map(jobs, |start| self.sieve(start, lines, cx)) {
                found?.iter().for_each(|terms| self.add(terms));
            }
            let done = self.rows.len();
            cx.observer().progress(Progress {
                stage: "sieving",
                done: done as u64,
                total: Some((RELATIONS_PER_PRIME * primes).max(done + done / 32) as u64),
            });
            if done >= next_count {
                if eliminate::excess(&self.rows, self.unknowns()) >= SPARE_RELATIONS {
                    return Ok(true);
                }
                next_count = done + done / 32;
            }
        }
        Ok(false)
    }

    fn sieve(
        &self,
        start: u32,
        lines: u32,
        cx: &Context,
    ) -> Result<Vec<Vec<(Unknown, i32)>>, Stop> {
        let mut relations = Vec::new();
        self.form
            .sieve(start..start + lines, cx, &mut |a, b, factors| {
                relations.extend(self.terms(a, b, factors, cx.kernel()));
            })?;
        Ok(relations)
    }

    /// The terms of log(a·V − b·T) − log V − log(a − b·√−d), if the norm is smooth too.
    fn terms(
        &self,
        a: i32,
        b: u32,
        factors: &Factors,
        kernel: Kernel,
    ) -> Option<Vec<(Unknown, i32)>> {
        let (a, b) = (i64::from(a), u64::from(b));
        let norm = self.d.checked_mul(b * b)?.checked_add((a * a) as u64)?;
        let mut terms = vec![(Unknown::Denominator, -1)];
        for l in factor::word::factor(norm, kernel) {
            if l > self.factor_base.sizes.large_bound.into() {
                return None;
            }
            // As a and b are coprime, only one ideal above l divides a − b·√−d.
            let root = a.rem_euclid(l as i64) as u64 * word::inverse(b, l)? % l;
            let (prime, root) = (l as u32, root as u32);
            terms.push((Unknown::Ideal { prime, root }, -1));
        }
        terms.extend(factors.iter().map(|&l| (Unknown::Prime(l), 1)));
        Some(terms)
    }

    fn add(&mut self, terms: &[(Unknown, i32)]) {
        let mut row = Row::with_capacity(terms.len());
        for &(unknown, coefficient) in terms {
            let unused = self.columns.len() as u32;
            let column = *self.columns.entry(unknown).or_insert(unused);
            match row.binary_search_by_key(&column, |term| term.0) {
                Ok(index) => row[index].1 += coefficient,
                Err(index) => row.insert(index, (column, coefficient)),
            }
        }
        self.rows.push(row);
    }
}

/// Whether Z[√−d] has all the integers of its field, so that ideals factor uniquely in it.
fn is_maximal_order(d: u64) -> bool {
    matches!(d % 4, 1 | 2) && (3..=d.isqrt()).all(|k| !d.is_multiple_of(k * k))
}
