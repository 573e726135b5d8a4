//! The vector operations in which every kernel is written.
//!
//! A back end is one file and one type. A value of that type proves that the CPU has its
//! instructions, so the operations are safe. Code that is generic over these traits names no CPU.
//!
//! | Back end | Lanes | [`Simd`], [`Narrow`] | [`Shuffle`], [`Doubles`] | [`Ifma`] |
//! |---|--:|---|---|---|
//! | `portable` | 1 | yes | | |
//! | `pair` | 2 | [`Simd`] only | yes | |
//! | `avx2` | 4 | yes | yes | |
//! | `avx512f` | 8 | yes | yes | |
//! | `avx512` | 8 | yes | yes | yes |
//! | `emulated`, in tests | 8 | [`Simd`] only | yes | yes |
//!
//! The operations are fast only when inlined into [`specialized!`]. So generic code is
//! `#[inline(always)]` down from there, and keeps vectors out of closures and iterator adaptors,
//! which would be compiled without the instructions.

/// Defines methods that are one expression each.
macro_rules! methods {
    (unsafe $(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty = $body:expr;)+) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $kind),*) -> $result {
            // SAFETY: `self` proves that the CPU has the instructions. Memory is reached only
            // through references of the right length, and only plain numbers are transmuted.
            unsafe { $body }
        }
    )+};
    ($inline:meta; $(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty = $body:expr;)+) => {$(
        #[$inline]
        fn $name(self, $($argument: $kind),*) -> $result {
            $body
        }
    )+};
}

/// Defines `detect` and `enabled` from one list of features, so that they cannot disagree.
#[cfg(x86_kernels)]
macro_rules! features {
    ($($feature:tt),+) => {
        fn is_detected() -> bool {
            $(std::arch::is_x86_feature_detected!($feature))&&+
        }

        $(#[target_feature(enable = $feature)])+
        pub(super) fn enabled<R>(body: impl FnOnce() -> R) -> R {
            body()
        }
    };
}

#[cfg(x86_kernels)]
mod avx2;
#[cfg(x86_kernels)]
mod avx512;
#[cfg(x86_kernels)]
mod avx512f;
mod doubled;
#[cfg(test)]
mod emulated;
mod narrow;
mod pair;
mod portable;
#[cfg(test)]
mod tests;

#[cfg(x86_kernels)]
pub(crate) use avx2::Avx2;
#[cfg(x86_kernels)]
pub(crate) use avx512f::{Avx512, Avx512f};
pub(crate) use doubled::Doubled;
#[cfg(test)]
pub(crate) use emulated::Emulated;
pub(crate) use narrow::{LANES_16, LANES_32, Narrow};
pub(crate) use portable::Portable;

/// Evaluates the body compiled for the instructions of a back end.
macro_rules! specialized {
    ($simd:expr, $body:expr) => {
        $simd.specialize(
            #[inline(always)]
            || $body,
        )
    };
}
pub(crate) use specialized;

/// A set of lanes: bit i stands for lane i.
pub(crate) type LaneSet = u8;

/// Vectors of 64-bit lanes. Sums wrap.
///
/// # Safety
///
/// `Vector` must be `WIDTH` words and nothing else, with every bit pattern valid.
pub(crate) unsafe trait Simd: Copy + Send + Sync + 'static {
    type Vector: Copy + Send + Sync;
    const WIDTH: usize;

    /// Runs `body` in a function that is compiled with this back end's instructions.
    fn specialize<R>(self, body: impl FnOnce() -> R) -> R;

    fn splat(self, word: u64) -> Self::Vector;
    /// All ones in the given lanes, and 0 in the others.
    fn ones_in(self, lanes: LaneSet) -> Self::Vector;
    fn zero_lanes(self, a: Self::Vector) -> LaneSet;

    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Each count is below 64.
    fn shift_left(self, a: Self::Vector, counts: Self::Vector) -> Self::Vector;
    /// Each count is below 64.
    fn shift_right(self, a: Self::Vector, counts: Self::Vector) -> Self::Vector;
    /// The products of the lanes' low 32 bits.
    fn mul_halves(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    #[inline(always)]
    fn is_zero(self, a: Self::Vector) -> bool {
        self.zero_lanes(a) == LaneSet::MAX >> (8 - Self::WIDTH)
    }

    /// a mod 2^bits.
    #[inline(always)]
    fn low_bits(self, a: Self::Vector, bits: u32) -> Self::Vector {
        self.and(a, self.splat((1 << bits) - 1))
    }

    /// ⌊a/2^bits⌋.
    #[inline(always)]
    fn high_bits(self, a: Self::Vector, bits: u32) -> Self::Vector {
        self.shift_right(a, self.splat(bits.into()))
    }

    /// The first `WIDTH` words.
    #[inline(always)]
    fn load(self, words: &[u64]) -> Self::Vector {
        let start = words[..Self::WIDTH].as_ptr().cast::<Self::Vector>();
        // SAFETY: within the words, which by the trait's contract are valid as a vector.
        unsafe { start.read_unaligned() }
    }

    /// Sets the first `WIDTH` words.
    #[inline(always)]
    fn store(self, words: &mut [u64], a: Self::Vector) {
        let start = words[..Self::WIDTH].as_mut_ptr().cast::<Self::Vector>();
        // SAFETY: as in `load`, and the borrow is exclusive.
        unsafe { start.write_unaligned(a) }
    }

    /// The words, which must be aligned, as whole vectors.
    #[inline(always)]
    fn vectors(words: &[u64]) -> &[Self::Vector] {
        let start = words.as_ptr().cast::<Self::Vector>();
        assert!(start.is_aligned());
        // SAFETY: aligned, within the words, and by the trait's contract valid as vectors.
        unsafe { std::slice::from_raw_parts(start, words.len() / Self::WIDTH) }
    }

    #[inline(always)]
    fn vectors_mut(words: &mut [u64]) -> &mut [Self::Vector] {
        let start = words.as_mut_ptr().cast::<Self::Vector>();
        assert!(start.is_aligned());
        // SAFETY: as in `vectors`, and the borrow is exclusive.
        unsafe { std::slice::from_raw_parts_mut(start, words.len() / Self::WIDTH) }
    }
}

/// Moves between lanes. Counts should be known when compiling.
pub(crate) trait Shuffle: Simd {
    /// `here` moved up by 0 to `WIDTH` lanes, with the top lanes of `below` beneath it.
    fn raise(self, here: Self::Vector, below: Self::Vector, lanes: usize) -> Self::Vector;

    /// `set` in the lanes whose `control` has its top bit set, and `clear` in the others.
    fn select(self, control: Self::Vector, set: Self::Vector, clear: Self::Vector) -> Self::Vector;

    /// The same for any bit of `control`.
    #[inline(always)]
    fn select_by_bit(
        self,
        control: Self::Vector,
        bit: u32,
        set: Self::Vector,
        clear: Self::Vector,
    ) -> Self::Vector {
        self.select(
            self.shift_left(control, self.splat((63 - bit).into())),
            set,
            clear,
        )
    }

    /// One layer of a transform within vectors. x and y hold `nodes`/2 polynomials each, as the
    /// layer before left them; the results hold all their low halves and all their high halves.
    fn part_halves(self, x: Self::Vector, y: Self::Vector, nodes: usize) -> [Self::Vector; 2];

    /// Undoes `part_halves`.
    fn join_halves(self, x: Self::Vector, y: Self::Vector, nodes: usize) -> [Self::Vector; 2];

    /// Each of 1, 2, 4 or `WIDTH` words, in the lanes that `part_halves` gave to its polynomial.
    fn per_node(self, words: &[u64]) -> Self::Vector;
}

/// The lanes as doubles, rounded to nearest.
pub(crate) trait Doubles: Shuffle {
    fn fadd(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn fsub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn fmul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// a·b + c, rounded once.
    fn fma(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// a·b − c, rounded once.
    fn fms(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// c − a·b, rounded once.
    fn fnma(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// The first `WIDTH` numbers.
    fn load_singles(self, singles: &[f32]) -> Self::Vector;

    #[inline(always)]
    fn constant(self, value: f64) -> Self::Vector {
        self.splat(value.to_bits())
    }

    /// Integers below 2^52, as doubles.
    #[inline(always)]
    fn to_doubles(self, integers: Self::Vector) -> Self::Vector {
        let two_52 = self.constant(TWO_52);
        self.fsub(self.or(integers, two_52), two_52)
    }
}

/// A double from 2^52 to 2^53 is 2^52 plus the integer in its low bits.
pub(crate) const TWO_52: f64 = (1u64 << 52) as f64;

/// Adding this and taking it away rounds a double of at most 2^51 in size to an integer.
pub(crate) const ROUNDER: f64 = 1.5 * TWO_52;

/// The width of the operands that [`Ifma`] multiplies.
pub(crate) const IFMA_BITS: u32 = 52;

/// Eight lanes with the 52-bit multipliers, which ignore the top 12 bits of their factors.
pub(crate) trait Ifma: Shuffle {
    /// sum + (a·b mod 2^52).
    fn add_low(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// sum + ⌊a·b/2^52⌋.
    fn add_high(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// ⌊a/2^52⌋, for signed a.
    fn signed_carry(self, a: Self::Vector) -> Self::Vector;
    /// The smaller, as unsigned numbers.
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The lanes in which a > b, as unsigned numbers.
    fn lanes_above(self, a: Self::Vector, b: Self::Vector) -> LaneSet;
    /// The first four words, each twice in a row.
    fn twins(self, words: &[u64]) -> Self::Vector;
    /// Up to 52 bytes as eight digits, with stray bits above each.
    fn unpack_digits(self, bytes: &[u8]) -> Self::Vector;
    /// Writes the first bytes, up to 52, of eight digits.
    fn pack_digits(self, bytes: &mut [u8], digits: Self::Vector);
    /// a, but the compiler must place its uses after the instruction that finds `earlier`.
    fn after(self, a: Self::Vector, earlier: Self::Vector) -> Self::Vector;
}
