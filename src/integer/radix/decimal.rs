//! Decimal conversion by divide and conquer: n = high·10^k + low, where low has k digits.

use num_bigint::BigUint;

use super::{
    leaf,
    powers::{Level, Powers},
    word::{self, WORD_DIGITS, WORD_POWER},
};
use crate::{
    Context,
    integer::{fork, pow, trim},
    kernel::limbs::{self, WordDivisor},
    tuning::integer::DECIMAL_LEAF_DIGITS,
};

pub(super) fn parse(digits: &[u8], cx: &Context) -> BigUint {
    if digits.len() <= WORD_DIGITS {
        return word::parse_padded(&word::padded(digits)).into();
    }
    if digits.len() <= DECIMAL_LEAF_DIGITS {
        return limbs::to_biguint(leaf::parse(digits, &mut [0; _], cx.kernel()));
    }
    limbs::to_biguint(&parse_limbs(digits, &Powers::new(digits.len(), cx)))
}

fn parse_limbs(digits: &[u8], powers: &Powers) -> Vec<u64> {
    if digits.len() <= DECIMAL_LEAF_DIGITS {
        return leaf::parse(digits, &mut [0; _], powers.cx.kernel()).to_vec();
    }
    let level = Level::splitting(digits.len());
    let (high, low) = digits.split_at(digits.len() - level.digits());
    let (high, low) = fork(
        digits.len() / WORD_DIGITS,
        || parse_limbs(high, powers),
        || parse_limbs(low, powers),
        powers.cx,
    );
    let mut n = vec![0; level.shift() + powers.row(level).len() + high.len()];
    powers.mul(&mut n[level.shift()..], &high, level);
    limbs::add_assign(&mut n, &low);
    trim(&mut n);
    n
}

/// Appends n in decimal.
pub(crate) fn write_decimal(n: &BigUint, text: &mut Vec<u8>, cx: &Context) {
    if let Ok(value) = u64::try_from(n) {
        return word::append(value, text);
    }
    if n.iter_u64_digits().len() <= SHORT_LIMBS {
        let mut row = [0; SHORT_LIMBS];
        row.iter_mut()
            .zip(n.iter_u64_digits())
            .for_each(|(to, limb)| *to = limb);
        return write_short_decimal(row, text);
    }
    // The multiplier is log₁₀ 2, rounded up, so the count is never too small.
    let len = ((u128::from(n.bits()) * 0x4d10_4d42_7de7_fbcd) >> 64) as usize + 1;
    let start = text.len();
    // The extra byte is for a newline, which would otherwise reallocate a long text.
    text.reserve(len + 1);
    text.resize(start + len, 0);
    write_limbs(n.to_u64_digits(), &mut text[start..], &Powers::new(len, cx));
    let zeros = text[start..]
        .iter()
        .take_while(|&&digit| digit == b'0')
        .count();
    text.drain(start..start + zeros);
}

/// How many decimal digits n has; 0 has one.
pub(crate) fn count_digits(n: &BigUint, cx: &Context) -> u64 {
    let dropped = n.bits().saturating_sub(64);
    let top = u64::try_from(n >> dropped).expect("64 bits are left");
    if dropped == 0 {
        return u64::from(top.max(1).ilog10()) + 1;
    }
    // Up to 2^30 bits this is within 10^-6, so only a number near a power of ten is compared to it.
    let log = (top as f64).log10() + dropped as f64 * std::f64::consts::LOG10_2;
    if (log - log.round()).abs() > 1e-5 {
        return log as u64 + 1;
    }
    let near = log.round() as u64;
    near + u64::from(*n >= pow(&10u8.into(), near, cx))
}

/// The limbs of a product of two numbers of two words.
const SHORT_LIMBS: usize = 4;

/// Appends a short number in decimal, with no allocation: each division by 10^19 gives a group.
pub(crate) fn write_short_decimal(mut row: [u64; SHORT_LIMBS], text: &mut Vec<u8>) {
    const DIVISOR: WordDivisor = WordDivisor::new(WORD_POWER);
    let mut groups = [[0; WORD_DIGITS]; SHORT_LIMBS];
    let (mut first, mut len) = (SHORT_LIMBS, limbs::trimmed(&row).len());
    while len > 1 {
        let mut rest = 0;
        for limb in row[..len].iter_mut().rev() {
            // The top bit of 10^19 is set, so it needs no shift.
            (*limb, rest) = DIVISOR.div_rem_normalized(rest, *limb);
        }
        first -= 1;
        word::write_padded(rest, &mut groups[first]);
        len -= usize::from(row[len - 1] == 0);
    }
    word::append(row[0], text);
    text.extend_from_slice(groups[first..].as_flattened());
}

/// Fills `digits` with n, padded with zeros.
fn write_limbs(mut n: Vec<u64>, digits: &mut [u8], powers: &Powers) {
    trim(&mut n);
    if n.is_empty() {
        return digits.fill(b'0');
    }
    if digits.len() <= DECIMAL_LEAF_DIGITS {
        return leaf::write(&n, digits, powers.cx);
    }
    let (level, limbs) = (Level::splitting(digits.len()), n.len());
    let mut above_shift = n.split_off(level.shift().min(limbs));
    let high = powers.div_rem(&mut above_shift, level);
    n.extend(above_shift);
    let (high_digits, low_digits) = digits.split_at_mut(digits.len() - level.digits());
    fork(
        limbs,
        || write_limbs(high, high_digits, powers),
        || write_limbs(n, low_digits, powers),
        powers.cx,
    );
}
