//! Eight Montgomery rings at once, on the 52-bit digits that IFMA multiplies.

use super::{Rings, load_digit};
use crate::kernel::simd::{IFMA_BITS, Ifma};

const DIGIT_MASK: u64 = (1 << IFMA_BITS) - 1;

/// -1/n mod 2^52, by Newton's iteration: if nx = e - 1, then nx(1 + e) = e^2 - 1.
#[inline(always)]
fn negated_inverse<S: Ifma>(s: S, n: S::Vector) -> S::Vector {
    // An odd number is its own inverse to three bits.
    let mut inverse = s.sub(s.splat(0), n);
    let mut error = s.add_low(s.splat(1), n, inverse);
    for _ in 0..5 {
        inverse = s.add_low(inverse, inverse, error);
        error = s.add_low(s.splat(0), error, error);
    }
    inverse
}

/// Moduli of one digit, with residues always in 0..n.
#[derive(Clone, Copy)]
pub(super) struct OneDigit<S: Ifma> {
    s: S,
    n: S::Vector,
    /// 1/n mod 2^52.
    inverse: S::Vector,
}

impl<S: Ifma> Rings for OneDigit<S> {
    type Cpu = S;
    type Residues = S::Vector;

    const COUNT: usize = 8;
    const RADIX_BITS: u32 = IFMA_BITS;
    const MODULUS_BITS: u32 = IFMA_BITS;

    #[inline(always)]
    fn specialize<R>(s: S, body: impl FnOnce() -> R) -> R {
        s.specialize(body)
    }

    #[inline(always)]
    fn with_moduli<W: Copy + Into<u128>>(s: S, moduli: &[W]) -> Self {
        let n = load_digit(s, moduli, 0, IFMA_BITS);
        let inverse = s.sub(s.splat(0), negated_inverse(s, n));
        Self { s, n, inverse }
    }

    #[inline(always)]
    fn load<W: Copy + Into<u128>>(&self, values: &[W]) -> S::Vector {
        load_digit(self.s, values, 0, IFMA_BITS)
    }

    #[inline(always)]
    fn store(&self, term: S::Vector, values: &mut [u128]) {
        let mut words = [0; 8];
        self.s.store(&mut words, term);
        for (lane, value) in values[..8].iter_mut().enumerate() {
            *value = words[lane].into();
        }
    }

    #[inline(always)]
    fn add(&self, a: S::Vector, b: S::Vector) -> S::Vector {
        let (s, sum) = (self.s, self.s.add(a, b));
        s.min(sum, s.sub(sum, self.n))
    }

    #[inline(always)]
    fn sub(&self, a: S::Vector, b: S::Vector) -> S::Vector {
        let (s, difference) = (self.s, self.s.sub(a, b));
        s.min(difference, s.add(difference, self.n))
    }

    #[inline(always)]
    fn mul(&self, a: S::Vector, b: S::Vector) -> S::Vector {
        let (s, zero) = (self.s, self.s.splat(0));
        let q = s.add_low(zero, s.add_low(zero, a, b), self.inverse);
        self.sub(s.add_high(zero, a, b), s.add_high(zero, q, self.n))
    }

    #[inline(always)]
    fn congruent(&self, a: S::Vector, b: S::Vector) -> u32 {
        self.s.zero_lanes(self.s.xor(a, b)).into()
    }

    #[inline(always)]
    fn select(&self, words: &[u64], bit: u32, set: S::Vector, clear: S::Vector) -> S::Vector {
        self.s.select_by_bit(self.s.load(words), bit, set, clear)
    }
}

/// Moduli of `D` digits, two or three.
///
/// Residues are signed, and their digits are neither carried nor reduced until they are next
/// multiplied, so a sum costs one instruction a digit. A term lies in -n..n, so adding 4n puts any
/// operand in 0..=8n. With 64n <= R, a product t is at most nR, and (t + qn)/R - n is a term again.
#[derive(Clone, Copy)]
pub(super) struct Digits<S: Ifma, const D: usize> {
    s: S,
    n: [S::Vector; D],
    four_n: [S::Vector; D],
    /// -1/n mod 2^52.
    inverse: S::Vector,
}

/// The columns of a product, from the lowest. The first 2D are used.
type Columns<V> = [V; 6];

impl<S: Ifma, const D: usize> Digits<S, D> {
    /// Adds each digit's carry to the next. It stays in the digit too, where IFMA ignores it.
    #[inline(always)]
    fn carried(&self, mut a: [S::Vector; D]) -> [S::Vector; D] {
        each_digit!(i < D - 1, {
            a[i + 1] = self.s.add(a[i + 1], self.s.signed_carry(a[i]))
        });
        a
    }

    /// A term brought into 0..n, carried.
    #[inline(always)]
    fn reduced(&self, term: [S::Vector; D]) -> [S::Vector; D] {
        let (mut term, raised) = (self.carried(term), self.carried(self.add(term, self.n)));
        each_digit!(i < D, {
            term[i] = self.s.select(term[D - 1], raised[i], term[i])
        });
        term
    }

    #[inline(always)]
    fn operand(&self, a: [S::Vector; D]) -> [S::Vector; D] {
        self.carried(self.add(a, self.four_n))
    }

    /// What a product is added to: -n in the high half, and 2^52 - 1 in each low column, so that
    /// its carry rounds up to what it will be once the reduction has cleared the column.
    #[inline(always)]
    fn starting_columns(&self) -> Columns<S::Vector> {
        let mut t = [self.s.splat(DIGIT_MASK); 6];
        each_digit!(i < D, { t[D + i] = self.s.sub(self.s.splat(0), self.n[i]) });
        t
    }

    #[inline(always)]
    fn add_product(&self, t: &mut Columns<S::Vector>, place: usize, a: S::Vector, b: S::Vector) {
        t[place] = self.s.add_low(t[place], a, b);
        t[place + 1] = self.s.add_high(t[place + 1], a, b);
    }

    #[inline(always)]
    fn reduce(&self, mut t: Columns<S::Vector>) -> [S::Vector; D] {
        let (s, mut high) = (self.s, self.n);
        each_digit!(i < D, {
            // The column holds one less than its true digit, modulo 2^52.
            let q = s.add_low(self.inverse, t[i], self.inverse);
            t[i + 1] = s.add_high(s.add(t[i + 1], s.signed_carry(t[i])), q, self.n[0]);
            each_digit!(j < D - 1, {
                self.add_product(&mut t, i + j + 1, q, self.n[j + 1])
            });
        });
        each_digit!(i < D, { high[i] = t[D + i] });
        high
    }
}

impl<S: Ifma, const D: usize> Rings for Digits<S, D> {
    type Cpu = S;
    type Residues = [S::Vector; D];

    const COUNT: usize = 8;
    const RADIX_BITS: u32 = IFMA_BITS * D as u32;
    const MODULUS_BITS: u32 = Self::RADIX_BITS - 6;

    #[inline(always)]
    fn specialize<R>(s: S, body: impl FnOnce() -> R) -> R {
        s.specialize(body)
    }

    #[inline(always)]
    fn with_moduli<W: Copy + Into<u128>>(s: S, moduli: &[W]) -> Self {
        let zeros = [s.splat(0); D];
        let mut ring = Self {
            s,
            n: zeros,
            four_n: zeros,
            inverse: zeros[0],
        };
        ring.n = ring.load(moduli);
        let two_n = ring.add(ring.n, ring.n);
        ring.four_n = ring.add(two_n, two_n);
        ring.inverse = negated_inverse(s, ring.n[0]);
        ring
    }

    #[inline(always)]
    fn load<W: Copy + Into<u128>>(&self, values: &[W]) -> Self::Residues {
        let mut digits = self.n;
        each_digit!(i < D, {
            digits[i] = load_digit(self.s, values, i, IFMA_BITS)
        });
        digits
    }

    #[inline(always)]
    fn store(&self, term: Self::Residues, values: &mut [u128]) {
        let (term, mut words) = (self.reduced(term), [0; 8]);
        values[..8].fill(0);
        each_digit!(i < D, {
            self.s.store(&mut words, term[D - 1 - i]);
            for (lane, value) in values[..8].iter_mut().enumerate() {
                *value = *value << IFMA_BITS | u128::from(words[lane] & DIGIT_MASK);
            }
        });
    }

    #[inline(always)]
    fn add(&self, mut a: Self::Residues, b: Self::Residues) -> Self::Residues {
        each_digit!(i < D, { a[i] = self.s.add(a[i], b[i]) });
        a
    }

    #[inline(always)]
    fn sub(&self, mut a: Self::Residues, b: Self::Residues) -> Self::Residues {
        each_digit!(i < D, { a[i] = self.s.sub(a[i], b[i]) });
        a
    }

    #[inline(always)]
    fn mul(&self, a: Self::Residues, b: Self::Residues) -> Self::Residues {
        let (a, b, mut t) = (self.operand(a), self.operand(b), self.starting_columns());
        each_digit!(i < D, {
            each_digit!(j < D, { self.add_product(&mut t, i + j, a[i], b[j]) });
        });
        self.reduce(t)
    }

    /// Only the top digit has room to be doubled, so only its cross products are halved in number.
    #[inline(always)]
    fn square(&self, a: Self::Residues) -> Self::Residues {
        let (a, mut t) = (self.operand(a), self.starting_columns());
        let top = a[D - 1];
        each_digit!(i < D - 1, {
            each_digit!(j < D - 1, { self.add_product(&mut t, i + j, a[i], a[j]) });
            self.add_product(&mut t, i + D - 1, a[i], self.s.add(top, top));
        });
        self.add_product(&mut t, 2 * D - 2, top, top);
        self.reduce(t)
    }

    #[inline(always)]
    fn congruent(&self, a: Self::Residues, b: Self::Residues) -> u32 {
        let (s, a, b, mut differing) = (self.s, self.reduced(a), self.reduced(b), self.s.splat(0));
        each_digit!(i < D, { differing = s.or(differing, s.xor(a[i], b[i])) });
        s.zero_lanes(s.low_bits(differing, IFMA_BITS)).into()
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
