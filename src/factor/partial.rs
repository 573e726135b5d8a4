//! What is known of a number's factors while the search goes on.

use std::{cmp::Reverse, mem};

use num_bigint::BigUint;
use num_traits::One;

use super::{Factorization, divisors, factorization::power_product, schedule::Position};
use crate::{Context, Stop, integer, sort};

/// An odd factor value^exponent of the number, not known to be prime, and the effort spent on it.
/// A part's divisors inherit that effort.
pub(super) struct Part {
    pub(super) value: BigUint,
    pub(super) exponent: u64,
    /// No prime below this divides the value.
    pub(super) least_prime: u64,
    /// The next attempt of P-1, P+1 or ECM.
    pub(super) next_attempt: Position,
}

impl Part {
    pub(super) fn with_value(&self, value: BigUint) -> Self {
        Self { value, ..*self }
    }
}

/// The primes and parts whose product is the number, except a part that is being worked on.
#[derive(Default)]
pub(super) struct PartialFactorization {
    pub(super) primes: Vec<(BigUint, u64)>,
    /// Parts that may be primes or perfect powers.
    pub(super) unexamined: Vec<Part>,
    /// Parts that are neither.
    pub(super) composite: Vec<Part>,
    /// Composites on which the method has given up.
    pub(super) abandoned: Vec<Part>,
}

impl PartialFactorization {
    /// For n > 0, with the factors of 2 taken out.
    pub(super) fn new(n: &BigUint) -> Self {
        let mut partial = Self::default();
        let twos = n.trailing_zeros().unwrap_or(0);
        if twos > 0 {
            partial.primes.push((2u8.into(), twos));
        }
        partial.add_part(Part {
            value: n >> twos,
            exponent: 1,
            least_prime: 3,
            next_attempt: Position::default(),
        });
        partial
    }

    pub(super) fn add_part(&mut self, part: Part) {
        if !part.value.is_one() {
            self.unexamined.push(part);
        }
    }

    /// Replaces a part by the pieces into which its `divisors` cut it.
    pub(super) fn split(&mut self, part: &Part, divisors: &[BigUint], cx: &Context) {
        let pieces = divisors::cut(&part.value, divisors, cx);
        assert!(pieces.len() > 1, "a method must return a proper divisor");
        for piece in pieces {
            self.add_part(part.with_value(piece));
        }
    }

    /// Records p^exponent, and takes p out of the other parts so that it is never sought twice.
    pub(super) fn add_prime(&mut self, p: BigUint, mut exponent: u64, cx: &Context) {
        let mut reduced = Vec::new();
        for parts in [
            &mut self.unexamined,
            &mut self.composite,
            &mut self.abandoned,
        ] {
            parts.retain(|part| {
                let (rest, count) = integer::remove_factor(&part.value, &p, cx);
                if count > 0 {
                    exponent += count * part.exponent;
                    reduced.push(part.with_value(rest));
                }
                count == 0
            });
        }
        reduced.into_iter().for_each(|part| self.add_part(part));
        self.primes.push((p, exponent));
    }

    /// The answer as it stands; `stop` explains any parts that are left.
    pub(super) fn close(&mut self, stop: Stop, cx: &Context) -> Factorization {
        let parts = [&self.unexamined, &self.composite, &self.abandoned];
        let powers = parts.into_iter().flatten();
        let rest = power_product(powers.map(|part| (&part.value, part.exponent)), cx);
        let unsplit = (!rest.is_one()).then_some((rest, stop));
        Factorization::new(mem::take(&mut self.primes), unsplit)
    }
}

/// Removes the smallest part: it is the quickest to settle, and its primes may divide the others.
pub(super) fn take_smallest(parts: &mut Vec<Part>) -> Option<Part> {
    sort::by_key(parts, |part| Reverse(part.value.bits()));
    parts.pop()
}
