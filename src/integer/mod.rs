//! Arithmetic on integers of any size, in quasi-linear time.
//!
//! Functions on `BigUint` copy their operands into rows of limbs once, and all the work is done on
//! rows. β stands for 2^64. Nothing here checks sizes: callers refuse results that are too large.

#[cfg(test)]
mod crossovers;
mod div;
mod fold;
mod gcd;
mod karatsuba;
mod middle;
mod mul;
mod multiplier;
mod ntt;
mod perfect_power;
mod power;
mod product;
pub(crate) mod radix;
mod root;
#[cfg(test)]
mod tests;
pub(crate) mod word;

pub(crate) use div::{Divisor, div_rem, div_rem_euclid, div_rem_limbs, rem, rem_euclid, rem_word};
pub(crate) use fold::{Fold, Operation};
pub(crate) use gcd::{
    Side, extended_gcd, first_remainder_up_to, gcd, gcd_with_cofactor, gcd_with_steps, lcm,
};
pub(crate) use middle::MiddleMultiplier;
pub(crate) use mul::{MulMethod, mul, mul_limbs, mul_signed, mul_to_vec, mul_with};
pub(crate) use multiplier::Multiplier;
pub(crate) use perfect_power::perfect_power;
pub(crate) use power::{pow, remove_factor};
pub(crate) use product::{ProductTree, cofactor_remainders, factorial, product, product_of_words};
pub(crate) use root::{exact_sqrt, root, sqrt};

use crate::{Context, kernel::limbs, tuning::kernels::Thresholds};

#[inline]
fn thresholds(cx: &Context) -> Thresholds {
    #[cfg(test)]
    if let Some(forced) = tests::FORCED.get() {
        return forced;
    }
    cx.kernel().tuning().integer
}

/// Runs both halves of a job on this many limbs, side by side if that pays.
#[inline]
pub(crate) fn fork<A: Send, B: Send>(
    limbs: usize,
    left: impl FnOnce() -> A + Send,
    right: impl FnOnce() -> B + Send,
    cx: &Context,
) -> (A, B) {
    if limbs < thresholds(cx).threads {
        (left(), right())
    } else {
        cx.join(left, right)
    }
}

/// Drops the leading zeros.
#[inline]
pub(crate) fn trim(row: &mut Vec<u64>) {
    row.truncate(limbs::trimmed(row).len());
}

#[inline]
fn limb_count(n: &num_bigint::BigUint) -> usize {
    n.iter_u64_digits().len()
}
