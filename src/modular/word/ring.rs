//! Montgomery arithmetic for any odd modulus that fits the word.
//!
//! With R = 2^BITS, the residue a is held as aR mod n, always in 0..n. A product t is reduced by
//! subtracting the multiple qn that agrees with it in the low word: (t - qn)/R is the difference
//! of the two high words, which lies in -n..n and so needs no spare bit, however large n is.

use std::{fmt::Debug, hint::select_unpredictable};

use num_traits::{PrimInt, WrappingAdd, WrappingMul, WrappingNeg, WrappingSub};

use crate::integer::word::mul_u128;
use crate::kernel::words::{Rings, inverse_mod_radix};

/// `u64` or `u128`.
pub(crate) trait Word:
    PrimInt + WrappingAdd + WrappingSub + WrappingMul + WrappingNeg + Into<u128> + Debug
{
    const BITS: u32;

    /// The low and high words of the product.
    fn wide_mul(self, other: Self) -> (Self, Self);

    /// 1/self mod 2^BITS, for odd self.
    fn radix_inverse(self) -> Self;

    /// The low word of a value.
    fn truncate(value: u128) -> Self;
}

impl Word for u64 {
    const BITS: u32 = 64;

    #[inline(always)]
    fn wide_mul(self, other: Self) -> (Self, Self) {
        let product = u128::from(self) * u128::from(other);
        (product as u64, (product >> 64) as u64)
    }

    #[inline(always)]
    fn radix_inverse(self) -> Self {
        inverse_mod_radix(self)
    }

    #[inline(always)]
    fn truncate(value: u128) -> Self {
        value as u64
    }
}

impl Word for u128 {
    const BITS: u32 = 128;

    #[inline(always)]
    fn wide_mul(self, other: Self) -> (Self, Self) {
        mul_u128(self, other)
    }

    #[inline(always)]
    fn radix_inverse(self) -> Self {
        let half = u128::from(inverse_mod_radix(self as u64));
        half.wrapping_mul(2u128.wrapping_sub(self.wrapping_mul(half)))
    }

    #[inline(always)]
    fn truncate(value: u128) -> Self {
        value
    }
}

/// The integers modulo an odd n. All operands and results are in Montgomery form and below n,
/// so residues can be compared with `==`, and zero is 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ring<W> {
    n: W,
    /// 1/n mod R.
    inverse: W,
    /// R mod n.
    one: W,
    /// R^2 mod n.
    radix: W,
}

pub(crate) type Ring64 = Ring<u64>;
pub(crate) type Ring128 = Ring<u128>;

impl<W: Word> Ring<W> {
    /// Needs odd n. Inlined so that a caller who never enters a number does not pay for R^2.
    #[inline(always)]
    pub(crate) fn new(n: W) -> Self {
        assert!(n & W::one() == W::one(), "a Montgomery modulus is odd");
        let one = n.wrapping_neg() % n;
        let mut ring = Self {
            n,
            inverse: n.radix_inverse(),
            one,
            radix: one,
        };
        ring.radix = ring.add(one, one);
        for _ in 0..W::BITS.ilog2() {
            ring.radix = ring.square(ring.radix);
        }
        ring
    }

    #[inline(always)]
    pub(crate) fn modulus(&self) -> W {
        self.n
    }

    #[inline(always)]
    pub(crate) fn one(&self) -> W {
        self.one
    }

    /// The Montgomery form of a, which need not be below n.
    #[inline(always)]
    pub(crate) fn enter(&self, a: W) -> W {
        self.mul(a, self.radix)
    }

    /// The number in 0..n whose Montgomery form is a.
    #[inline(always)]
    pub(crate) fn leave(&self, a: W) -> W {
        self.mul(a, W::one())
    }

    #[inline(always)]
    pub(crate) fn add(&self, a: W, b: W) -> W {
        let room = self.n.wrapping_sub(&b);
        select_unpredictable(a < room, a.wrapping_add(&b), a.wrapping_sub(&room))
    }

    #[inline(always)]
    pub(crate) fn sub(&self, a: W, b: W) -> W {
        let raised = a.wrapping_add(&self.n).wrapping_sub(&b);
        select_unpredictable(a < b, raised, a.wrapping_sub(&b))
    }

    #[inline(always)]
    pub(crate) fn neg(&self, a: W) -> W {
        self.sub(W::zero(), a)
    }

    /// ab/R mod n. It is enough that ab < nR.
    #[inline(always)]
    pub(crate) fn mul(&self, a: W, b: W) -> W {
        let (low, high) = a.wide_mul(b);
        let q = low.wrapping_mul(&self.inverse);
        self.sub(high, q.wide_mul(self.n).1)
    }

    #[inline(always)]
    pub(crate) fn square(&self, a: W) -> W {
        self.mul(a, a)
    }

    /// base^exponent. From the low bit up, so that the products overlap the squarings.
    #[inline]
    pub(crate) fn pow(&self, mut base: W, mut exponent: W) -> W {
        let mut power = self.one;
        while !exponent.is_zero() {
            let is_odd = exponent & W::one() == W::one();
            power = self.mul(power, select_unpredictable(is_odd, base, self.one));
            base = self.square(base);
            exponent = exponent >> 1;
        }
        power
    }
}

/// A single lane, for any CPU.
impl<W: Word> Rings for Ring<W> {
    type Cpu = ();
    type Residues = W;

    const COUNT: usize = 1;
    const RADIX_BITS: u32 = W::BITS;
    const MODULUS_BITS: u32 = W::BITS;

    #[inline(always)]
    fn specialize<R>((): (), body: impl FnOnce() -> R) -> R {
        body()
    }

    #[inline(always)]
    fn with_moduli<V: Copy + Into<u128>>((): (), moduli: &[V]) -> Self {
        Self::new(W::truncate(moduli[0].into()))
    }

    #[inline(always)]
    fn load<V: Copy + Into<u128>>(&self, values: &[V]) -> W {
        W::truncate(values[0].into())
    }

    #[inline(always)]
    fn store(&self, term: W, values: &mut [u128]) {
        values[0] = term.into();
    }

    #[inline(always)]
    fn add(&self, a: W, b: W) -> W {
        Ring::add(self, a, b)
    }

    #[inline(always)]
    fn sub(&self, a: W, b: W) -> W {
        Ring::sub(self, a, b)
    }

    #[inline(always)]
    fn mul(&self, a: W, b: W) -> W {
        Ring::mul(self, a, b)
    }

    #[inline(always)]
    fn congruent(&self, a: W, b: W) -> u32 {
        (a == b).into()
    }

    #[inline(always)]
    fn select(&self, words: &[u64], bit: u32, set: W, clear: W) -> W {
        select_unpredictable(words[0] & 1 << bit != 0, set, clear)
    }
}
