//! The discriminants that a step may try, best first.
//!
//! A discriminant of class number h with g genera has *degree* h/g. If its prime discriminants are
//! all squares modulo N, it gives two curve orders with a chance of 1/degree.

use std::sync::OnceLock;

use arrayvec::ArrayVec;

use crate::{Context, Stop, prime::sieve, sort, tuning::proof as tuning};

/// The prime discriminants −4, ±8 and ±p ≡ 1 (mod 4) whose product is a fundamental discriminant,
/// the largest prime first. Those below 2^26 have no more than this.
pub(super) type Factors = ArrayVec<i32, 8>;

#[derive(Debug)]
pub(super) struct Discriminant {
    /// −D.
    pub(super) size: u32,
    pub(super) factors: Factors,
    pub(super) degree: u32,
}

impl Discriminant {
    /// The orders that it is expected to give.
    pub(super) fn orders(&self) -> f64 {
        match self.size {
            3 => 6.0,
            4 => 4.0,
            _ => 2.0 / f64::from(self.degree),
        }
    }

    /// The time to build a curve modulo a number of this size, where this share of cubics are easy.
    pub(super) fn curve_nanos(&self, bits: u64, cubic_share: f64) -> f64 {
        let (mut rest, mut nanos) = (self.degree, 0.0);
        for p in 2..=self.degree {
            while rest % p == 0 {
                (rest, nanos) = (rest / p, nanos + tuning::root_nanos(p, bits, cubic_share));
            }
        }
        let classes = self.degree << (self.factors.len() - 1);
        nanos + tuning::class_polynomial_nanos(self.size, classes, self.degree)
    }

    /// The time that each of its orders adds to a step.
    fn order_nanos(&self, bits: u64) -> f64 {
        let fresh = f64::from(self.factors[0].abs()) / tuning::shared_roots(bits);
        let trying = tuning::cornacchia_nanos(bits) + fresh.min(1.0) * tuning::power_nanos(bits);
        let building = tuning::CURVE_WEIGHT * self.curve_nanos(bits, 2.0 / 3.0);
        trying / self.orders() + building / tuning::orders_per_prime(bits)
    }
}

/// A range of discriminants. Each has twice the degrees and four times the sizes of the one before,
/// and suits numbers twice as long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Tier(usize);

impl Tier {
    const COUNT: usize = 8;

    pub(super) fn for_bits(bits: u64) -> Self {
        // The last takes minutes to compute, and is only ever a resort.
        let fitting = (0..Self::COUNT - 2)
            .map(Self)
            .find(|tier| bits <= tier.bits());
        fitting.unwrap_or(Self(Self::COUNT - 2))
    }

    pub(super) fn wider(self) -> Option<Self> {
        (self.0 + 1 < Self::COUNT).then_some(Self(self.0 + 1))
    }

    fn bits(self) -> u64 {
        tuning::FIRST_TIER_BITS << self.0
    }

    fn largest_size(self) -> usize {
        tuning::FIRST_TIER_SIZE << (2 * self.0)
    }

    pub(super) fn has(self, discriminant: &Discriminant) -> bool {
        discriminant.size as usize <= self.largest_size()
            && discriminant.degree
                <= (tuning::FIRST_TIER_DEGREE << self.0).min(tuning::LARGEST_DEGREE)
    }

    /// Computed once in a process.
    pub(super) fn discriminants(self, cx: &Context) -> Result<&'static [Discriminant], Stop> {
        static TABLES: [OnceLock<Vec<Discriminant>>; Tier::COUNT] =
            [const { OnceLock::new() }; Tier::COUNT];
        if let Some(table) = TABLES[self.0].get() {
            return Ok(table);
        }
        let (mut ranked, typical_bits) = (Vec::new(), self.bits() * 7 / 8);
        for_each_fundamental(self.largest_size(), cx, &mut |discriminant| {
            if self.has(&discriminant) {
                ranked.push((discriminant.order_nanos(typical_bits) as u64, discriminant));
            }
        })?;
        sort::by_key(&mut ranked, |&(nanos, _)| nanos);
        let table = ranked.into_iter().map(|(_, entry)| entry).collect();
        Ok(TABLES[self.0].get_or_init(|| table))
    }
}

/// Visits the fundamental discriminants from −3 to −`limit`.
pub(super) fn for_each_fundamental(
    limit: usize,
    cx: &Context,
    visit: &mut dyn FnMut(Discriminant),
) -> Result<(), Stop> {
    let mut largest_prime = vec![0; limit + 1];
    for p in sieve::primes_up_to(limit as u32) {
        for multiple in largest_prime.iter_mut().step_by(p as usize) {
            *multiple = p;
        }
    }
    let class_numbers = class_numbers(limit, cx)?;
    let discriminant = |size: u32| {
        let factors = factors(size, |n| largest_prime[n as usize])?;
        let degree = u32::from(class_numbers[size as usize]) >> (factors.len() - 1);
        Some(Discriminant {
            size,
            factors,
            degree,
        })
    };
    (3..=limit as u32).filter_map(discriminant).for_each(visit);
    Ok(())
}

/// The factors of −`size`, if that is a fundamental discriminant.
fn factors(size: u32, largest_prime: impl Fn(u32) -> u32) -> Option<Factors> {
    if !(size % 4 == 3 || matches!(size % 16, 4 | 8)) {
        return None;
    }
    let (mut factors, mut rest) = (Factors::new(), -(size as i32));
    while !rest.unsigned_abs().is_power_of_two() {
        let p = largest_prime(rest.unsigned_abs()) as i32;
        factors.push(if p % 4 == 1 { p } else { -p });
        rest /= factors[factors.len() - 1];
        if rest % p == 0 {
            return None;
        }
    }
    factors.extend((rest != 1).then_some(rest));
    Some(factors)
}

/// The factors of one discriminant, if it is fundamental and within the tiers.
pub(super) fn factors_of(size: u32) -> Option<Factors> {
    let largest_prime = |mut n: u32| {
        let mut p = 2;
        while p * p <= n {
            (n, p) = if n.is_multiple_of(p) {
                (n / p, p)
            } else {
                (n, p + 1)
            };
        }
        n
    };
    (size as usize <= Tier(Tier::COUNT - 1).largest_size()).then(|| factors(size, largest_prime))?
}

/// The number of reduced forms (a, ±b, c) with each value of 4ac − b².
fn class_numbers(limit: usize, cx: &Context) -> Result<Vec<u16>, Stop> {
    let mut counts = vec![0u16; limit + 1];
    for a in 1..=(limit / 3).isqrt() {
        cx.check()?;
        for b in 0..=a {
            let mut counts = counts.iter_mut().skip(4 * a * a - b * b).step_by(4 * a);
            // −b gives another reduced form only for 0 < b < a < c.
            if let Some(count) = counts.next() {
                *count += 1;
            }
            let forms = if b == 0 || b == a { 1 } else { 2 };
            counts.for_each(|count| *count += forms);
        }
    }
    Ok(counts)
}
