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
    kernel::limbs,
    tuning::integer::DECIMAL_LEAF_DIGITS,
};

pub(super) fn parse(digits: &[u8], cx: &Context) -> BigUint {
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
    if let Ok(small) = u128::try_from(n) {
        return write_two_words(small, text);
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

fn write_two_words(n: u128, text: &mut Vec<u8>) {
    let (high, mut low) = (n / u128::from(WORD_POWER), [0; WORD_DIGITS]);
    match u64::try_from(high) {
        Ok(high) => word::append(high, text),
        Err(_) => write_two_words(high, text),
    }
    word::write_padded((n - high * u128::from(WORD_POWER)) as u64, &mut low);
    text.extend_from_slice(&low);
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
