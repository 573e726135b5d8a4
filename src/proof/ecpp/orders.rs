//! The orders of the curves with a given discriminant, and their small factors.

use std::{
    iter::zip,
    sync::{Arc, Mutex},
};

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use crate::{
    Context, Stop,
    context::lock,
    integer::{self, ProductTree},
    modular::Residues,
    prime::sieve,
    tuning::proof::PRIMORIAL_SEGMENT,
};

/// Solves 4n = t² + |D|·v² for many D, by Cornacchia's method: if there is a t, it is the first
/// remainder below 2√n in Euclid's algorithm on 2n and √D.
pub(super) struct NormEquation<'a> {
    n: &'a BigUint,
    twice: BigUint,
    bound: BigUint,
    cx: &'a Context,
}

impl<'a> NormEquation<'a> {
    pub(super) fn new(n: &'a BigUint, cx: &'a Context) -> Self {
        Self {
            n,
            twice: n << 1u8,
            bound: integer::sqrt(&(n << 2u8), cx),
            cx,
        }
    }

    /// The traces of the curves with discriminant −`size`, given its square root modulo n.
    pub(super) fn traces(&self, size: u32, root: BigUint) -> Vec<BigInt> {
        let root = match root.bit(0) == (size % 2 == 1) {
            true => root,
            false => self.n - root,
        };
        let t = integer::first_remainder_up_to(&self.twice, &root, &self.bound, self.cx);
        let traces = self.related(size, t).unwrap_or_default();
        traces.into_iter().flat_map(|t| [-&t, t]).collect()
    }

    /// If t solves the equation: it, and the traces that the field's units give, up to sign.
    pub(super) fn related(&self, size: u32, t: BigUint) -> Option<Vec<BigInt>> {
        let rest = (&self.twice << 1u8) - integer::mul(&t, &t, self.cx);
        if !integer::rem_word(&rest, size.into()).is_zero() {
            return None;
        }
        let v = BigInt::from(integer::exact_sqrt(&(rest / size), self.cx)?);
        let t = BigInt::from(t);
        Some(match size {
            3 => vec![(&t + 3 * &v) / 2, (&t - 3 * &v) / 2, t],
            4 => vec![2 * v, t],
            _ => vec![t],
        })
    }
}

/// Each number without its prime factors up to `bound`.
///
/// The product of those primes is reduced modulo the product of the numbers, and then down a tree
/// to each, which leaves one gcd (Franke, Kleinjung, Morain and Wirth, "Proving the primality of
/// very large numbers with fastECPP", 2004).
pub(super) fn without_small_factors(
    numbers: Vec<BigUint>,
    bound: u64,
    cx: &Context,
) -> Result<Vec<BigUint>, Stop> {
    let tree = ProductTree::new(numbers.clone(), cx);
    let primorial = if bound <= PRIMORIAL_SEGMENT {
        product_of_primes(0, bound, cx)
    } else {
        let product = integer::product(numbers.clone(), cx);
        let residues = Residues::new(&product, cx);
        let starts = (0..bound).step_by(PRIMORIAL_SEGMENT as usize);
        let parts = cx.map(starts.collect(), |start| {
            cx.check()?;
            Ok(residues.reduce(&product_of_primes(start, start + PRIMORIAL_SEGMENT, cx)))
        });
        let times = |all: BigUint, part: Result<BigUint, Stop>| Ok(residues.mul(&all, &part?));
        Arc::new(parts.into_iter().try_fold(BigUint::one(), times)?)
    };
    let pairs = zip(numbers, tree.remainders(&primorial, cx));
    Ok(cx.map(pairs.collect(), |(mut number, mut common)| {
        loop {
            common = integer::gcd(&common, &number, cx);
            if common.is_one() {
                return number;
            }
            (number, _) = integer::div_rem(&number, &common, cx);
        }
    }))
}

/// Of the primes above `start` and up to `end`. Every step needs the same few, so they are kept.
fn product_of_primes(start: u64, end: u64, cx: &Context) -> Arc<BigUint> {
    static KEPT: Mutex<Vec<([u64; 2], Arc<BigUint>)>> = Mutex::new(Vec::new());
    if let Some((_, product)) = lock(&KEPT).iter().find(|(ends, _)| *ends == [start, end]) {
        return product.clone();
    }
    // Not under the lock: this thread may be given a job that needs it while it waits for help.
    let product = Arc::new(integer::product_of_words(
        sieve::primes(start + 1..=end),
        cx,
    ));
    let mut kept = lock(&KEPT);
    kept.retain(|(ends, _)| *ends != [start, end]);
    kept.push(([start, end], product.clone()));
    product
}
