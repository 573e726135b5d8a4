//! From a position that the sieve marked to a relation.
//!
//! The roots tell which primes divide g(x), so the division is exact and can be done modulo 2^128,
//! by multiplying with an inverse. A floating-point copy of the quotient says whether it is small
//! enough to be of use, and hence whether those low bits are all of it. So the work does not grow
//! with n. What is left may be two large primes: such cofactors wait, and are split many at a time.

use std::{f64::consts::SQRT_2, ops::RangeInclusive};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    Parameters,
    factor_base::FactorBase,
    polynomial::Family,
    relation::{Found, MINUS_ONE, NO_PRIME, Relations},
    wide::Wide,
};
use crate::{
    factor::word::split_many, kernel::Kernel, modular::word::Word, prime::word::are_prime,
};

/// Enough cofactors to fill the vector lanes, and few enough to split in some milliseconds.
const MOST_WAITING: usize = 256;

/// Tries candidates, and keeps the relations among them.
pub(super) struct Examiner {
    kernel: Kernel,
    discriminant: Outline,
    /// 1/A.
    scale: Outline,
    largest_prime: u64,
    large_bound: u64,
    cofactor_bound: u64,
    /// The most bits of an estimated cofactor that is one large prime, and of one that is two.
    single_bits: i32,
    double_bits: RangeInclusive<i32>,
    /// The primes of the current candidate.
    pub(super) primes: Vec<u32>,
    found: Relations,
    /// Would-be relations, whose cofactors have yet to be split into two large primes.
    waiting: Relations,
    cofactors: Vec<u64>,
}

/// A number known by its value mod 2^128 and by its leading bits.
#[derive(Clone, Copy, Default)]
struct Outline {
    low: u128,
    rough: f64,
}

/// A root y and the value 4·g(x) that belongs to it.
pub(super) struct Value {
    root: Wide,
    is_negative: bool,
    size: Outline,
}

/// log₂ |x| to the nearest integer.
#[inline]
pub(super) fn rounded_log(x: f64) -> i32 {
    ((x.abs() * SQRT_2).to_bits() >> 52) as i32 - 1023
}

impl Examiner {
    pub(super) fn new(
        base: &FactorBase,
        parameters: Parameters,
        slack: u32,
        kernel: Kernel,
    ) -> Self {
        let largest_prime = u64::from(base.largest());
        let large_bound = largest_prime.pow(2).min(parameters.large_bound.into());
        let double_bits =
            rounded_log(largest_prime.pow(2) as f64)..=(parameters.cofactor_bits + slack) as i32;
        let low = &base.discriminant & BigUint::from(u128::MAX);
        Self {
            kernel,
            discriminant: Outline {
                low: low.to_u128().unwrap_or_default(),
                rough: base.discriminant.to_f64().unwrap_or_default(),
            },
            scale: Outline::default(),
            largest_prime,
            large_bound,
            single_bits: rounded_log(large_bound as f64) + slack as i32,
            double_bits,
            cofactor_bound: 1 << parameters.cofactor_bits,
            primes: Vec::new(),
            found: Relations::default(),
            waiting: Relations::default(),
            cofactors: Vec::new(),
        }
    }

    /// The most bits of a useful value that the sieved primes may leave unexplained.
    pub(super) fn most_bits_left(&self) -> i32 {
        self.single_bits.max(*self.double_bits.end())
    }

    pub(super) fn start_family(&mut self, family: &Family) {
        self.scale = Outline {
            low: family.a.low_bits().radix_inverse(),
            rough: family.a.to_f64().recip(),
        };
    }

    /// About 4·g(x), given about y = 2Ax + B.
    #[inline]
    pub(super) fn rough_value(&self, root: f64) -> f64 {
        (root * root - self.discriminant.rough) * self.scale.rough
    }

    #[inline]
    pub(super) fn value_at(&self, family: &Family, position: u16) -> Value {
        let root = family.root_at(position.into());
        let rough = self.rough_value(root.to_f64());
        let square = root.low_bits().wrapping_mul(root.low_bits());
        let low = (square.wrapping_sub(self.discriminant.low)).wrapping_mul(self.scale.low);
        let is_negative = rough < 0.0;
        let size = Outline {
            low: std::hint::select_unpredictable(is_negative, low.wrapping_neg(), low),
            rough: rough.abs(),
        };
        Value {
            root,
            is_negative,
            size,
        }
    }

    /// Whether a value is worth dividing, if its odd primes in the factor base make about so many
    /// bits. A cofactor too large for one large prime may be too small for two.
    #[inline]
    pub(super) fn is_promising(&self, value: &Value, explained_bits: i32) -> bool {
        let twos = value.size.low.trailing_zeros() as i32;
        let left = rounded_log(value.size.rough) - twos - explained_bits;
        (left <= self.single_bits) | self.double_bits.contains(&left)
    }

    /// Tries a value, given in `self.primes` the odd primes outside A that divide it.
    pub(super) fn examine(&mut self, family: &Family, value: &Value) {
        let twos = value.size.low.trailing_zeros();
        let Some(rest) = self.divide_once(value.size, twos) else {
            return;
        };
        self.primes.extend_from_slice(&family.primes);
        let Some(cofactor) = self.divide_again(rest) else {
            return;
        };
        let is_single =
            cofactor == 1 || (self.largest_prime < cofactor && cofactor <= self.large_bound);
        let may_be_double = self.largest_prime.pow(2) < cofactor && cofactor < self.cofactor_bound;
        if !is_single && !may_be_double {
            return;
        }
        self.primes.extend((0..twos).map(|_| 2));
        self.primes.extend(value.is_negative.then_some(MINUS_ONE));
        let relation = Found {
            root: value.root.abs(),
            smooth: &self.primes,
            large: [NO_PRIME, cofactor as u32],
        };
        if is_single {
            self.found.push(relation);
        } else {
            self.waiting.push(relation);
            self.cofactors.push(cofactor);
            if self.cofactors.len() == MOST_WAITING {
                self.settle_cofactors();
            }
        }
    }

    /// |4g(x)| without its twos and with each of `self.primes` divided out once, if that is small.
    #[inline]
    fn divide_once(&self, Outline { low, rough }: Outline, twos: u32) -> Option<u128> {
        let (mut product, mut rough_product) = (1u128, (1u64 << (twos % 64)) as f64);
        for &p in &self.primes {
            product = product.wrapping_mul(p.into());
            rough_product *= f64::from(p);
        }
        let rest = low
            .wrapping_mul(product.radix_inverse())
            .checked_shr(twos)?;
        let leading = (rest >> 64) as u64 as f64 * (1u128 << 64) as f64 + rest as u64 as f64;
        ((leading * rough_product - rough).abs() < rough * 1e-6).then_some(rest)
    }

    /// Divides out any further powers of `self.primes`, and notes them there.
    #[inline]
    fn divide_again(&mut self, mut rest: u128) -> Option<u64> {
        let (mut next, count) = (0, self.primes.len());
        while rest > u64::MAX.into() {
            let &p = self.primes[..count].get(next)?;
            if rest.is_multiple_of(p.into()) {
                rest /= u128::from(p);
                self.primes.push(p);
            } else {
                next += 1;
            }
        }
        let mut rest = rest as u64;
        for index in next..count {
            let p = self.primes[index];
            while rest.is_multiple_of(p.into()) {
                rest /= u64::from(p);
                self.primes.push(p);
            }
        }
        Some(rest)
    }

    /// The relations found, plus the candidates whose cofactors are not yet split.
    pub(super) fn backlog(&self) -> usize {
        self.found.len() + self.waiting.len()
    }

    /// All that was found. The caller clears it.
    pub(super) fn harvest(&mut self) -> &mut Relations {
        if !self.cofactors.is_empty() {
            self.settle_cofactors();
        }
        &mut self.found
    }

    /// Keeps the waiting relations whose cofactors are two large primes.
    fn settle_cofactors(&mut self) {
        let mut is_prime = vec![false; self.cofactors.len()];
        are_prime(&self.cofactors, &mut is_prime, self.kernel);
        let composites = || (0..is_prime.len()).filter(|&index| !is_prime[index]);
        let mut factors: Vec<u64> = composites().map(|index| self.cofactors[index]).collect();
        split_many(&mut factors, self.kernel);
        for (index, smaller) in composites().zip(factors) {
            let larger = self.cofactors[index] / smaller;
            if self.largest_prime < smaller && larger <= self.large_bound {
                let large = [smaller as u32, larger as u32];
                let waiting = self.waiting.get(index);
                self.found.push(Found { large, ..waiting });
            }
        }
        self.waiting.clear();
        self.cofactors.clear();
    }
}
