//! Residues as vectors of digits, which may exceed the modulus.
//!
//! With n digits in base B, R = Bⁿ is at least 16N. Reduced elements are below 2N and loose ones
//! below 4N, so a Montgomery product is below (4N·4N + R·N)/R ≤ 2N and needs no final subtraction
//! (Walter, "Montgomery exponentiation needs no final subtractions", 1999).
//!
//! Digit j of the number in lane i is word `j·WIDTH + i` of an element. This file has all but the
//! products, which come from a [`Multiplier`].

use std::cell::RefCell;

use num_bigint::BigUint;

use super::{Arithmetic, Element, LANES, LaneSet};
use crate::kernel::{
    digits,
    simd::{Simd, specialized},
};

/// log2 of the least R/N.
pub(super) const HEADROOM_BITS: u64 = 4;

/// The fewest digits that leave the headroom for all these moduli.
pub(super) fn digit_count(moduli: &[&BigUint], digit_bits: u32, headroom_bits: u64) -> usize {
    let bits = moduli.iter().map(|n| n.bits()).fold(0, u64::max);
    (bits + headroom_bits).div_ceil(digit_bits.into()) as usize
}

/// The products of a [`Redundant`] arithmetic. `modulus` is laid out as an element.
pub(super) trait Multiplier: Send {
    /// log2 B.
    const DIGIT_BITS: u32;
    /// The number of digits, where that is known when compiling.
    const DIGITS: Option<usize> = None;

    fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], modulus: &[u64]);
    fn square(&self, out: &mut [u64], a: &[u64], modulus: &[u64]);
}

/// The moduli, and the operations that are too rare to be compiled again for each length.
pub(super) struct Layout<S> {
    simd: S,
    digit_bits: u32,
    pub(super) modulus: Element,
    /// 2N + R, with digits of at least B − 1, from which digits subtract without borrowing.
    padded_twice_modulus: Element,
    /// R − 2N.
    negated_twice_modulus: Element,
    scratch: RefCell<Element>,
}

impl<S: Simd> Layout<S> {
    /// For up to `WIDTH` odd moduli. The lanes left over hold 0 throughout.
    pub(super) fn new(simd: S, moduli: &[&BigUint], digit_bits: u32, digit_count: usize) -> Self {
        let [mut modulus, mut padded, mut negated, scratch] =
            [(); 4].map(|()| Element::zeroed(digit_count * S::WIDTH));
        let mask = (1 << digit_bits) - 1;
        for (lane, n) in moduli.iter().enumerate() {
            assert!(n.bits() + HEADROOM_BITS <= digit_count as u64 * u64::from(digit_bits));
            let (limbs, mut below) = (n.to_u64_digits(), 0);
            for j in 0..digit_count {
                let digit = digits::at(&limbs, j, digit_bits);
                let (at, lowest) = (j * S::WIDTH + lane, u64::from(j == 0));
                let twice = (digit << 1 & mask) | below >> (digit_bits - 1);
                modulus[at] = digit;
                padded[at] = twice + mask + lowest;
                negated[at] = mask - twice + lowest;
                below = digit;
            }
        }
        Self {
            simd,
            digit_bits,
            modulus,
            padded_twice_modulus: padded,
            negated_twice_modulus: negated,
            scratch: scratch.into(),
        }
    }

    /// The arithmetic, given products on the same digits.
    pub(super) fn with<M: Multiplier + 'static>(self, multiplier: M) -> Box<dyn Arithmetic> {
        assert_eq!(self.digit_bits, M::DIGIT_BITS);
        Box::new(Redundant {
            layout: self,
            multiplier,
        })
    }

    fn lane(x: &[u64], lane: usize) -> impl ExactSizeIterator<Item = u64> + DoubleEndedIterator {
        x.chunks_exact(S::WIDTH).map(move |digits| digits[lane])
    }

    #[inline(never)]
    fn store(&self, x: &mut [u64], lane: usize, value: &BigUint) {
        let limbs = value.to_u64_digits();
        for j in 0..self.modulus.len() / S::WIDTH {
            x[j * S::WIDTH + lane] = digits::at(&limbs, j, self.digit_bits);
        }
    }

    #[inline(never)]
    fn load(&self, x: &[u64], lane: usize) -> BigUint {
        digits::join(Self::lane(x, lane), self.digit_bits)
    }

    fn gather(&self, out: &mut [u64], sources: &[&[u64]]) {
        let s = self.simd;
        specialized!(s, {
            let out = S::vectors_mut(out);
            let mut views = [&S::vectors(sources[0])[..out.len()]; LANES];
            for (lane, source) in sources[..S::WIDTH].iter().enumerate() {
                views[lane] = &S::vectors(source)[..out.len()];
            }
            for (j, digit) in out.iter_mut().enumerate() {
                *digit = s.splat(0);
                for (lane, view) in views[..S::WIDTH].iter().enumerate() {
                    *digit = s.or(*digit, s.and(view[j], s.ones_in(1 << lane)));
                }
            }
        });
    }

    #[inline(never)]
    fn digest(&self, x: &[u64], lane: usize) -> u64 {
        let modulus = Self::lane(&self.modulus, lane);
        let is_least = Self::lane(x, lane).rev().lt(modulus.rev());
        let excess = if is_least { 0 } else { self.modulus[lane] };
        x[lane].wrapping_sub(excess) & ((1 << self.digit_bits) - 1)
    }

    fn zero_lanes(&self, x: &[u64]) -> LaneSet {
        let s = self.simd;
        specialized!(s, {
            let (mut from_zero, mut from_modulus) = (s.splat(0), s.splat(0));
            let modulus = S::vectors(&self.modulus);
            for (j, &x) in S::vectors(x)[..modulus.len()].iter().enumerate() {
                from_zero = s.or(from_zero, x);
                from_modulus = s.or(from_modulus, s.xor(x, modulus[j]));
            }
            s.zero_lanes(from_zero) | s.zero_lanes(from_modulus)
        })
    }

    /// Takes 2N from x in the lanes where it reaches that.
    fn reduce(&self, x: &mut [u64]) {
        let (s, mut scratch) = (self.simd, self.scratch.borrow_mut());
        specialized!(s, {
            let (x, bits) = (S::vectors_mut(x), self.digit_bits);
            let lessened = &mut S::vectors_mut(&mut scratch)[..x.len()];
            let negated = &S::vectors(&self.negated_twice_modulus)[..x.len()];
            let reached = propagate!(s, bits, lessened, |j| s.add(x[j], negated[j]));
            let choice = s.sub(s.splat(0), reached);
            for (j, x) in x.iter_mut().enumerate() {
                *x = s.xor(*x, s.and(s.xor(*x, lessened[j]), choice));
            }
        });
    }
}

struct Redundant<S, M> {
    layout: Layout<S>,
    multiplier: M,
}

impl<S: Simd, M: Multiplier> Redundant<S, M> {
    #[inline(always)]
    fn digit_count(&self) -> usize {
        M::DIGITS.unwrap_or(self.layout.modulus.len() / S::WIDTH)
    }

    #[inline(always)]
    fn view<'a>(&self, x: &'a [u64]) -> &'a [S::Vector] {
        &S::vectors(x)[..self.digit_count()]
    }

    #[inline(always)]
    fn view_mut<'a>(&self, x: &'a mut [u64]) -> &'a mut [S::Vector] {
        &mut S::vectors_mut(x)[..self.digit_count()]
    }
}

impl<S: Simd, M: Multiplier> Arithmetic for Redundant<S, M> {
    fn words(&self) -> usize {
        self.layout.modulus.len()
    }

    fn radix_bits(&self, _lane: usize) -> u64 {
        self.digit_count() as u64 * u64::from(M::DIGIT_BITS)
    }

    fn store(&self, x: &mut [u64], lane: usize, value: &BigUint) {
        self.layout.store(x, lane, value);
    }

    fn load(&self, x: &[u64], lane: usize) -> BigUint {
        self.layout.load(x, lane)
    }

    fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.multiplier.mul(out, a, b, &self.layout.modulus);
    }

    fn square(&self, out: &mut [u64], a: &[u64]) {
        self.multiplier.square(out, a, &self.layout.modulus);
    }

    fn add(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.add_loose(out, a, b);
        self.layout.reduce(out);
    }

    fn sub(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.sub_loose(out, a, b);
        self.layout.reduce(out);
    }

    fn add_loose(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let s = self.layout.simd;
        specialized!(s, {
            let (out, a, b) = (self.view_mut(out), self.view(a), self.view(b));
            propagate!(s, M::DIGIT_BITS, out, |j| s.add(a[j], b[j]));
        });
    }

    /// out = a − b + 2N.
    fn sub_loose(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let s = self.layout.simd;
        specialized!(s, {
            let (out, a, b) = (self.view_mut(out), self.view(a), self.view(b));
            let padding = self.view(&self.layout.padded_twice_modulus);
            propagate!(s, M::DIGIT_BITS, out, |j| s
                .add(s.sub(a[j], b[j]), padding[j]));
        });
    }

    fn double(&self, out: &mut [u64], a: &[u64], lanes: LaneSet) {
        let s = self.layout.simd;
        specialized!(s, {
            let shifts = s.and(s.ones_in(lanes), s.splat(1));
            let (a, mut carry) = (self.view(a), s.splat(0));
            for (j, digit) in self.view_mut(out).iter_mut().enumerate() {
                let shifted = s.shift_left(a[j], shifts);
                *digit = s.or(s.low_bits(shifted, M::DIGIT_BITS), carry);
                carry = s.high_bits(shifted, M::DIGIT_BITS);
            }
        });
    }

    fn gather(&self, out: &mut [u64], sources: &[&[u64]]) {
        self.layout.gather(out, sources);
    }

    fn digest(&self, x: &[u64], lane: usize) -> u64 {
        self.layout.digest(x, lane)
    }

    fn zero_lanes(&self, x: &[u64]) -> LaneSet {
        self.layout.zero_lanes(x)
    }
}
