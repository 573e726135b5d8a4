//! Montgomery rings of one and two words in the lanes of a vector, on signed digits in doubles.
//!
//! A residue is the sum of x[i]·Bⁱ for B = 2^45, where the x[i] are integers of either sign. They
//! have room to spare, so a sum costs one instruction a digit. Products go column by column. Adding
//! M = 1.5·2^52·B rounds a running sum to a multiple of B, as long as it stays within 2^51·B, and a
//! second FMA recovers exactly the part of each product that was rounded off, at most B/2.
//!
//! The lower digits of a *term* are at most 1.25B in size, so those of an operand are at most 5B,
//! and its top digit is at most B/32. A column has at most two products of lower digits, two with a
//! top digit, and two of a quotient digit (at most B/2) with a digit of n: under 52B², which is
//! within 2^51·B. Its low parts and carry then come to less than 2^51, which is exact and leaves the
//! product by 1/n small enough to round. A digit of the result sums at most two parts of B/2 and
//! less than B/4; the lowest of three digits is carried once more to make that so. In value, a
//! product is at most (4n·4n + ¾R·n)/R < n in size, as R ≥ 128n.

use std::convert::identity;

use super::{Rings, inverse_mod_radix, load_digit};
use crate::kernel::simd::{Doubles, ROUNDER};

const BITS: u32 = 45;
const BASE: f64 = (1u64 << BITS) as f64;
const OFFSET: f64 = ROUNDER * BASE;

const _: () = assert!(52 < 1 << (51 - BITS));

/// One-word moduli in two digits, or two-word moduli in three.
#[derive(Clone, Copy)]
pub(super) struct Signed<S: Doubles, const D: usize> {
    s: S,
    n: [S::Vector; D],
    /// The digits of n, each times B.
    scaled_n: [S::Vector; D],
    /// (-1/n mod B)/B, from -1/2 to 1/2.
    inverse: S::Vector,
}

/// A column's sum, as `high` − M + `low`.
struct Column<S: Doubles> {
    s: S,
    high: S::Vector,
    low: S::Vector,
}

impl<S: Doubles> Column<S> {
    /// Adding −0 changes nothing, so the compiler drops the first addition.
    #[inline(always)]
    fn new(s: S) -> Self {
        Self {
            s,
            high: s.constant(OFFSET),
            low: s.constant(-0.0),
        }
    }

    #[inline(always)]
    fn add_product(&mut self, a: S::Vector, b: S::Vector) {
        let (s, higher) = (self.s, self.s.fma(a, b, self.high));
        self.low = s.fadd(self.low, s.fma(a, b, s.fsub(self.high, higher)));
        self.high = higher;
    }
}

impl<S: Doubles, const D: usize> Signed<S, D> {
    /// The top digits of one word have 22 bits at most, so their product needs no rounding.
    const fn is_short(column: usize) -> bool {
        D == 2 && column == 2
    }

    /// a·b/R; or, if `SQUARE`, a²/R given b = 2a.
    #[inline(always)]
    fn product<const SQUARE: bool>(&self, a: [S::Vector; D], b: [S::Vector; D]) -> [S::Vector; D] {
        let s = self.s;
        let (offset, over_base) = (s.constant(OFFSET), s.constant(1.0 / BASE));
        // The carry is kept times B, and the quotient digits over B.
        let (mut carry, mut quotient, mut result) = (offset, self.n, self.n);
        macro_rules! terms {
            ($column:ident, $j:literal: $($i:literal)+) => {
                $(if const { $i < D && $i <= $j && $j < $i + D && !Self::is_short($j) } {
                    let (i, k) = identity(($i, usize::wrapping_sub($j, $i)));
                    if const { !SQUARE || 2 * $i < $j } {
                        $column.add_product(a[i], b[k]);
                    } else if const { 2 * $i == $j } {
                        $column.add_product(a[i], a[i]);
                    }
                })+
                $(if const { $i < D && $i < $j && $j < $i + D } {
                    let (i, k) = identity(($i, usize::wrapping_sub($j, $i)));
                    $column.add_product(quotient[i], self.scaled_n[k]);
                })+
            };
        }
        macro_rules! columns {
            ($($j:literal)+) => {$(if const { $j < 2 * D - 1 } {
                let (j, mut column): (usize, _) = (identity($j), Column::new(s));
                terms!(column, $j: 0 1 2);
                let Column { mut high, mut low, .. } = column;
                if const { Self::is_short($j) } {
                    low = s.fma(a[1], if SQUARE { a[1] } else { b[1] }, low);
                }
                if const { $j > 0 } {
                    low = s.fma(carry, over_base, low);
                }
                if const { $j == D && D > 2 } {
                    let higher = s.fadd(high, low);
                    (low, high) = (s.fadd(low, s.fsub(high, higher)), higher);
                }
                carry = s.fsub(high, offset);
                if const { $j < D } {
                    quotient[j] = self.quotient_digit(low);
                    // The sum is a multiple of B, and so exact.
                    carry = s.fadd(carry, s.fma(quotient[j], self.scaled_n[0], low));
                } else {
                    result[j - D] = low;
                }
            })+};
        }
        columns!(0 1 2 3 4);
        result[D - 1] = s.fmul(carry, over_base);
        result
    }

    /// q/B, for the q of least size that makes low + q·n a multiple of B.
    #[inline(always)]
    fn quotient_digit(&self, low: S::Vector) -> S::Vector {
        let (s, rounder) = (self.s, self.s.constant(ROUNDER));
        s.fms(
            low,
            self.inverse,
            s.fsub(s.fma(low, self.inverse, rounder), rounder),
        )
    }

    /// The value, rounded. It is zero or negative just if the value is.
    #[inline(always)]
    fn estimate(&self, a: [S::Vector; D]) -> S::Vector {
        let (s, mut value) = (self.s, a[D - 1]);
        each_digit!(i < D - 1, {
            value = s.fma(value, s.constant(BASE), a[D - 2 - i])
        });
        // This turns −0 into 0.
        s.fadd(value, s.constant(0.0))
    }

    #[inline(always)]
    fn zero_lanes(&self, a: [S::Vector; D]) -> u32 {
        self.s.zero_lanes(self.estimate(a)).into()
    }
}

impl<S: Doubles, const D: usize> Rings for Signed<S, D> {
    type Cpu = S;
    type Residues = [S::Vector; D];

    const COUNT: usize = S::WIDTH;
    const RADIX_BITS: u32 = BITS * D as u32;
    const MODULUS_BITS: u32 = 64 * (D as u32 - 1);

    #[inline(always)]
    fn specialize<R>(s: S, body: impl FnOnce() -> R) -> R {
        s.specialize(body)
    }

    #[inline(always)]
    fn with_moduli<W: Copy + Into<u128>>(s: S, moduli: &[W]) -> Self {
        const { assert!(Self::MODULUS_BITS + 7 <= Self::RADIX_BITS) };
        let mut inverses = [0; 8];
        for (lane, &n) in moduli[..S::WIDTH].iter().enumerate() {
            let inverse = inverse_mod_radix(n.into() as u64).wrapping_neg() << (64 - BITS);
            inverses[lane] = (inverse as i64 as f64 / (1u128 << 64) as f64).to_bits();
        }
        let zeros = [s.splat(0); D];
        let mut ring = Self {
            s,
            n: zeros,
            scaled_n: zeros,
            inverse: s.load(&inverses),
        };
        ring.n = ring.load(moduli);
        each_digit!(i < D, {
            ring.scaled_n[i] = s.fmul(ring.n[i], s.constant(BASE))
        });
        ring
    }

    #[inline(always)]
    fn load<W: Copy + Into<u128>>(&self, values: &[W]) -> Self::Residues {
        let (s, mut digits) = (self.s, self.n);
        each_digit!(i < D, {
            digits[i] = s.to_doubles(load_digit(s, values, i, BITS))
        });
        digits
    }

    #[inline(always)]
    fn store(&self, term: Self::Residues, values: &mut [u128]) {
        let (s, raised, mut words) = (self.s, self.add(term, self.n), [0; 8]);
        let (sign, rounder) = (self.estimate(term), s.constant(ROUNDER));
        values[..S::WIDTH].fill(0);
        each_digit!(i < D, {
            let digit = s.select(sign, raised[D - 1 - i], term[D - 1 - i]);
            s.store(&mut words, s.sub(s.fadd(digit, rounder), rounder));
            for (lane, value) in values[..S::WIDTH].iter_mut().enumerate() {
                *value = (*value << BITS).wrapping_add_signed((words[lane] as i64).into());
            }
        });
    }

    #[inline(always)]
    fn add(&self, mut a: Self::Residues, b: Self::Residues) -> Self::Residues {
        each_digit!(i < D, { a[i] = self.s.fadd(a[i], b[i]) });
        a
    }

    #[inline(always)]
    fn sub(&self, mut a: Self::Residues, b: Self::Residues) -> Self::Residues {
        each_digit!(i < D, { a[i] = self.s.fsub(a[i], b[i]) });
        a
    }

    #[inline(always)]
    fn mul(&self, a: Self::Residues, b: Self::Residues) -> Self::Residues {
        self.product::<false>(a, b)
    }

    #[inline(always)]
    fn square(&self, a: Self::Residues) -> Self::Residues {
        self.product::<true>(a, self.add(a, a))
    }

    #[inline(always)]
    fn congruent(&self, a: Self::Residues, b: Self::Residues) -> u32 {
        let difference = self.sub(a, b);
        self.zero_lanes(difference)
            | self.zero_lanes(self.add(difference, self.n))
            | self.zero_lanes(self.sub(difference, self.n))
    }

    #[inline(always)]
    fn select(
        &self,
        words: &[u64],
        bit: u32,
        mut set: Self::Residues,
        clear: Self::Residues,
    ) -> Self::Residues {
        let control = self.s.load(words);
        each_digit!(i < D, {
            set[i] = self.s.select_by_bit(control, bit, set[i], clear[i])
        });
        set
    }
}
