//! Products, greatest common divisors and inverses of one and two words.

/// The low and high halves of a·b.
#[inline(always)]
pub(crate) fn mul_u128(a: u128, b: u128) -> (u128, u128) {
    const LOW: u128 = u64::MAX as u128;
    let (a0, a1, b0, b1) = (a & LOW, a >> 64, b & LOW, b >> 64);
    let low = a0 * b0;
    let left = a1 * b0 + (low >> 64);
    let right = a0 * b1 + (left & LOW);
    let high = a1 * b1 + (left >> 64) + (right >> 64);
    (right << 64 | low & LOW, high)
}

/// gcd(a, b), by the binary algorithm.
#[inline]
pub(crate) fn gcd(mut a: u64, mut b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let common_twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    b >>= b.trailing_zeros();
    while a != b {
        // Negating keeps the trailing zeros, so counting them need not wait for the comparison.
        let twos = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (a.abs_diff(b) >> twos, a.min(b));
    }
    a << common_twos
}

/// gcd(a, b).
#[inline]
pub(crate) fn gcd_u128(mut a: u128, mut b: u128) -> u128 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let common_twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    b >>= b.trailing_zeros();
    while (a | b) >> 64 != 0 {
        if a == b {
            return a << common_twos;
        }
        let twos = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (a.abs_diff(b) >> twos, a.min(b));
    }
    u128::from(gcd(a as u64, b as u64)) << common_twos
}

/// 1/a mod m, in 0..m, if gcd(a, m) = 1. Needs m > 0, odd or even.
#[inline]
pub(crate) fn inverse(a: u64, m: u64) -> Option<u64> {
    // Euclid's cofactors alternate in sign, so only magnitudes are kept: r = -xa and s = ya mod m.
    let (mut r, mut s) = (m, a % m);
    let (mut x, mut y) = (0, 1);
    loop {
        if s <= 1 {
            return (s == 1 || m == 1).then(|| y % m);
        }
        (r, x) = (r % s, x + r / s * y);
        if r <= 1 {
            return (r == 1).then(|| m - x);
        }
        (s, y) = (s % r, y + s / r * x);
    }
}
