//! Which moduli share primes, and with whom, in quasi-linear time.
//!
//! A batch gcd gives the part of each modulus that it shares with the rest (Heninger, Durumeric,
//! Wustrow and Halderman 2012). To name a partner, that part becomes a query. Queries are tested
//! many at a time against the product of half of the suspects, then of a quarter, and so on.

use std::{ops::Range, time::Instant};

use num_bigint::BigUint;
use num_traits::One;

use crate::{
    Context, Result, functions,
    integer::{self, ProductTree},
    observer::Progress,
};

/// A part of a suspect's modulus, for which no partner has been named.
struct Query {
    owner: usize,
    part: BigUint,
}

struct Search<'a> {
    suspects: Vec<BigUint>,
    /// Each query that has been answered, with its partner.
    answered: Vec<(Query, usize)>,
    cx: &'a Context,
}

/// For each of the distinct moduli, enough others to account for all its shared primes: each as an
/// index and a common divisor.
pub(super) fn partners(moduli: &[&BigUint], cx: &Context) -> Result<Vec<Vec<(usize, BigUint)>>> {
    let (stage, start) = ("comparing the moduli", Instant::now());
    cx.observer().progress(Progress {
        stage,
        done: moduli.len() as u64,
        total: None,
    });
    let parts = functions::batch_gcd(&moduli.iter().map(|&n| n.clone()).collect::<Vec<_>>(), cx)?;
    let (indices, parts): (Vec<usize>, Vec<BigUint>) = parts
        .into_iter()
        .enumerate()
        .filter(|(_, part)| !part.is_one())
        .unzip();
    let mut queries: Vec<Query> = (0..)
        .zip(parts)
        .map(|(owner, part)| Query { owner, part })
        .collect();
    let mut search = Search {
        suspects: indices.iter().map(|&index| moduli[index].clone()).collect(),
        answered: Vec::new(),
        cx,
    };
    let mut partners = vec![Vec::new(); moduli.len()];
    while !queries.is_empty() {
        queries = search.within(0..indices.len(), queries)?;
        debug_assert!(queries.is_empty(), "every shared prime has a partner");
        queries.clear();
        for (Query { owner, mut part }, partner) in search.answered.drain(..) {
            let mut common = integer::gcd(&part, &search.suspects[partner], cx);
            partners[indices[owner]].push((indices[partner], common.clone()));
            while !common.is_one() {
                part = integer::div_rem(&part, &common, cx).0;
                common = integer::gcd(&part, &common, cx);
            }
            queries.extend((!part.is_one()).then_some(Query { owner, part }));
        }
    }
    cx.observer().tried(stage, "done", start.elapsed());
    Ok(partners)
}

fn halves(range: &Range<usize>) -> (Range<usize>, Range<usize>) {
    let middle = range.start.midpoint(range.end);
    (range.start..middle, middle..range.end)
}

impl Search<'_> {
    /// Answers queries whose owners are in `range` from that range, and returns the others.
    fn within(&mut self, range: Range<usize>, queries: Vec<Query>) -> Result<Vec<Query>> {
        if range.len() < 2 || queries.is_empty() {
            return Ok(queries);
        }
        let (left, right) = halves(&range);
        let (of_left, of_right) = queries
            .into_iter()
            .partition(|query| left.contains(&query.owner));
        let mut open = Vec::new();
        for (queries, own, other) in [(of_left, &left, &right), (of_right, &right, &left)] {
            let queries = self.within(own.clone(), queries)?;
            let (hits, misses) = self.test(other, queries)?;
            self.locate(other.clone(), hits)?;
            open.extend(misses);
        }
        Ok(open)
    }

    /// Answers queries that are known to have a partner in `range`.
    fn locate(&mut self, range: Range<usize>, queries: Vec<Query>) -> Result<()> {
        if range.len() == 1 || queries.is_empty() {
            self.answered
                .extend(queries.into_iter().map(|query| (query, range.start)));
            return Ok(());
        }
        let (left, right) = halves(&range);
        let (hits, misses) = self.test(&left, queries)?;
        self.locate(left, hits)?;
        self.locate(right, misses)
    }

    /// The queries that share a prime with a suspect in `range`, and those that do not.
    fn test(&self, range: &Range<usize>, queries: Vec<Query>) -> Result<(Vec<Query>, Vec<Query>)> {
        let (cx, mut hits, mut misses) = (self.cx, Vec::new(), Vec::new());
        cx.check()?;
        if !queries.is_empty() {
            let product = integer::product(self.suspects[range.clone()].to_vec(), cx);
            let parts = queries.iter().map(|query| query.part.clone()).collect();
            for (remainder, query) in ProductTree::new(parts, cx)
                .remainders(&product, cx)
                .iter()
                .zip(queries)
            {
                match integer::gcd(&query.part, remainder, cx).is_one() {
                    true => misses.push(query),
                    false => hits.push(query),
                }
            }
        }
        Ok((hits, misses))
    }
}
