//! Factoring two-word numbers, as far as that is cheaper than the quadratic sieve.

use arrayvec::ArrayVec;
use num_integer::Roots;

use super::{Shape, Target, ecm, factor, factor_rough, trial};
use crate::{kernel::Kernel, prime::word::is_probable_prime};

/// What is known of a two-word number's factors. Their product is the number.
pub(crate) struct WideFactors {
    /// Ascending, each as often as it divides. Those above 2^64 have passed Baillie-PSW.
    pub(crate) primes: ArrayVec<u128, 128>,
    /// A composite above 2^64, and no perfect power, that is left for the sieve.
    pub(crate) rest: Option<u128>,
}

/// Factors n > 0 with bounded effort: a millisecond or so at most.
pub(crate) fn factor_wide(n: u128, kernel: Kernel) -> WideFactors {
    let mut factors = WideFactors {
        primes: ArrayVec::new(),
        rest: None,
    };
    if let Ok(n) = u64::try_from(n) {
        let primes = factor(n, kernel);
        factors.primes.extend(primes.iter().map(|&p| u128::from(p)));
    } else {
        let rough = trial::divide_wide(n, |p| factors.primes.push(p.into()));
        factors.add(rough, 0, kernel);
        factors.primes.sort_unstable();
    }
    factors
}

impl WideFactors {
    /// Factors a part that has been through trial division and the curves before `first_curve`.
    fn add(&mut self, n: u128, first_curve: usize, kernel: Kernel) {
        if let Ok(n) = u64::try_from(n) {
            if n > 1 {
                factor_rough(n, kernel, &mut |p| self.primes.push(p.into()));
            }
        } else if is_probable_prime(n) {
            self.primes.push(n);
        } else if let Some((root, exponent)) = perfect_power(n) {
            (0..exponent).for_each(|_| self.add(root, 0, kernel));
        } else {
            let mut target = [Target::new(n, 0)];
            let tuning = &kernel.tuning().wide_curves;
            let curves = first_curve..match n.ilog2() < tuning.short_bits {
                true => tuning.on_short,
                false => tuning.on_long,
            };
            let resume = ecm::search(&mut target, curves, Shape::Unknown, kernel);
            match target[0].factor {
                // Primes that one curve found together are small, and need small bounds to part.
                Some(found) => {
                    self.add(found, 0, kernel);
                    self.add(n / found, resume, kernel);
                }
                // Two parts above 2^64 cannot both divide a two-word number.
                None => self.rest = Some(n),
            }
        }
    }
}

/// n as a root and a prime exponent. After trial division, an eleventh power is too large.
fn perfect_power(n: u128) -> Option<(u128, u32)> {
    const {
        assert!(
            (trial::LEAST_MISSED.isqrt() as u128)
                .checked_pow(11)
                .is_none()
        )
    };
    let mut roots = [2, 3, 5, 7].into_iter().map(|k| (n.nth_root(k), k));
    roots.find(|&(root, k)| root.pow(k) == n)
}
