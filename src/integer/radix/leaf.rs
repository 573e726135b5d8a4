//! Decimal conversion of short numbers, in quadratic time and with no division.
//!
//! To print x < 10^D, take a fraction just below (x + 1)/10^D. Multiplying it by 10^19 lifts the
//! next 19 digits above the point. Every rounding is downward, and all of them together come to far
//! less than 1/10^D, so the fraction stays in [x, x + 1)/10^D and the digits are exactly those of x.

use std::sync::OnceLock;

use num_bigint::BigUint;

use super::word::{self, WORD_DIGITS, WORD_POWER};
use crate::{
    Context, integer,
    kernel::{Kernel, limbs},
    tuning::integer::DECIMAL_LEAF_DIGITS,
};

/// The most groups of 19 digits, and so the most limbs, that a short number has.
pub(super) const MAX_WORDS: usize = DECIMAL_LEAF_DIGITS.div_ceil(WORD_DIGITS);

/// Puts the value of the digits at the start of `row`, and returns that part.
#[inline]
pub(super) fn parse<'a>(digits: &[u8], row: &'a mut [u64; MAX_WORDS], kernel: Kernel) -> &'a [u64] {
    let (first, whole) = digits.as_rchunks::<WORD_DIGITS>();
    row[0] = word::parse_padded(&word::padded(first));
    let mut len = usize::from(row[0] != 0);
    for group in whole {
        row[len] = limbs::mul_1(
            &mut row[..len],
            WORD_POWER,
            word::parse_padded(group),
            kernel,
        );
        len += 1;
    }
    limbs::trimmed(&row[..len])
}

/// Fills `digits` with x, padded with zeros. It must have room, and x no leading zero limbs.
pub(super) fn write(x: &[u64], digits: &mut [u8], cx: &Context) {
    let m = digits.len().div_ceil(WORD_DIGITS);
    let mut successor = [0; MAX_WORDS];
    successor[..x.len()].copy_from_slice(x);
    limbs::add_word(&mut successor[..m], 1);

    let reciprocal = reciprocal(m, cx);
    let mut product = [0; 2 * MAX_WORDS + 3];
    limbs::mul_basecase(
        &mut product[..m + reciprocal.len()],
        &successor[..m],
        reciprocal,
        cx.kernel(),
    );
    let mut fraction = &mut product[m..=2 * m];
    let mut next_group = || {
        let word = limbs::mul_1(fraction, WORD_POWER, 0, cx.kernel());
        // One limb more than there are groups to come is precision enough.
        fraction = &mut std::mem::take(&mut fraction)[1..];
        word
    };

    let (first, whole) = digits.as_rchunks_mut::<WORD_DIGITS>();
    if !first.is_empty() {
        let mut group = [0; WORD_DIGITS];
        word::write_padded(next_group(), &mut group);
        first.copy_from_slice(&group[WORD_DIGITS - first.len()..]);
    }
    for group in whole {
        word::write_padded(next_group(), group);
    }
}

/// ⌊β^(2m+1) / 10^(19m)⌋, which is never exact and has m + 2 limbs.
fn reciprocal(m: usize, cx: &Context) -> &'static [u64] {
    static CACHE: [OnceLock<Vec<u64>>; MAX_WORDS] = [const { OnceLock::new() }; MAX_WORDS];
    CACHE[m - 1].get_or_init(|| {
        let power = integer::pow(&WORD_POWER.into(), m as u64, cx);
        let scale = BigUint::from(1u8) << (64 * (2 * m + 1));
        integer::div_rem(&scale, &power, cx).0.to_u64_digits()
    })
}
