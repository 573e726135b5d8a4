//! Exact products of 51-bit digits on the floating-point multipliers, after Emmart, Zheng and
//! Weems, "Faster modular exponentiation using double precision floating point arithmetic on the
//! GPU" (2018).
//!
//! Let B = 2^51, and let a and b be digits below B, held as doubles. Between 2^103 and 2^104 the
//! doubles are the multiples of B, and between 2^52 and 2^53 they are the integers. So
//!
//! ```text
//! h = a·b + 2^103                    rounds to 2^103 + high·B, where high is the nearest to a·b/B
//! l = a·b + (2^103 + 3B − h)         is exactly 3B + low, where low = a·b − high·B
//! ```
//!
//! and a·b = low + high·B, with |low| ≤ B/2. The bits of h and l, read as integers, are high and low
//! plus a constant *bias*. Columns are summed in that form, and lose their biases all at once.
//!
//! A second product can share the two integer additions: h′ = c·d + h is still at most
//! 2^103 + 2(B − 1)² + B < 2^104, the difference h − h′ is exact, and 3B + low + low′ lies from 2B
//! to 4B, that is from 2^52 to 2^53. That makes nine instructions for two products.

use crate::kernel::simd::{Doubles, ROUNDER, Simd};

/// log2 B.
pub(in crate::kernel) const BITS: u32 = 51;

const TWO_103: f64 = (1u128 << 103) as f64;
pub(in crate::kernel) const LOW_BIAS: u64 = ROUNDER.to_bits();
pub(in crate::kernel) const HIGH_BIAS: u64 = TWO_103.to_bits();

const _: () = {
    let largest = (1u128 << BITS) - 1;
    assert!(2 * largest * largest + (1 << BITS) < 1 << 103);
    assert!((TWO_103 + ROUNDER) as u128 == (1 << 103) + (3 << BITS));
    // Biases leave a column's digit alone, and change only its carry.
    assert!((LOW_BIAS | HIGH_BIAS).trailing_zeros() >= BITS);
};

/// The most digits in a factor. A column then sums at most twice as many lows, each at least −B/2,
/// and as many highs, each below B, so with [`SIGN_OFFSET`] and a carry it stays within 64 bits.
pub(in crate::kernel) const MOST_DIGITS: usize = 2040;

/// Added to a signed column, this makes it positive, and its carry larger by [`CARRY_OFFSET`].
pub(in crate::kernel) const SIGN_OFFSET: u64 = 1 << 62;
pub(in crate::kernel) const CARRY_OFFSET: u64 = SIGN_OFFSET >> BITS;

const _: () = {
    let terms = 2 * MOST_DIGITS as u128 + 2;
    assert!(terms << (BITS - 1) <= SIGN_OFFSET as u128);
    assert!(SIGN_OFFSET as u128 + ((3 * terms) << (BITS - 1)) < 1 << 64);
};

/// The biased low and high parts of a·b.
#[inline(always)]
pub(in crate::kernel) fn product<S: Doubles>(s: S, a: S::Vector, b: S::Vector) -> [S::Vector; 2] {
    let high = s.fma(a, b, s.constant(TWO_103));
    let low = s.fms(a, b, s.fsub(high, s.constant(TWO_103 + ROUNDER)));
    [low, high]
}

/// The same for factors of either sign, below B in size, with a high bias of its own: the sum starts
/// in the middle of the doubles that are multiples of B, and moves by less than 2^102.
#[inline(always)]
pub(in crate::kernel) fn signed_product<S: Doubles>(
    s: S,
    a: S::Vector,
    b: S::Vector,
) -> [S::Vector; 2] {
    let high = s.fma(a, b, s.constant(1.5 * TWO_103));
    let low = s.fms(a, b, s.fsub(high, s.constant(1.5 * TWO_103 + ROUNDER)));
    [low, high]
}

/// The low and high parts of a·b + c·d, with the biases of a single product.
#[inline(always)]
pub(in crate::kernel) fn two_products<S: Doubles>(
    s: S,
    [a, b]: [S::Vector; 2],
    [c, d]: [S::Vector; 2],
) -> [S::Vector; 2] {
    let [low, high] = product(s, a, b);
    let higher = s.fma(c, d, high);
    [s.fadd(low, s.fma(c, d, s.fsub(high, higher))), higher]
}

/// ⌊column/B⌋, for a signed column. AVX2 has no signed shift.
#[inline(always)]
pub(in crate::kernel) fn signed_carry<S: Simd>(s: S, column: S::Vector) -> S::Vector {
    let raised = s.high_bits(s.add(column, s.splat(SIGN_OFFSET)), BITS);
    s.sub(raised, s.splat(CARRY_OFFSET))
}
