//! Rows of 64-bit limbs: sums, differences and schoolbook products.
//!
//! A row is a little-endian slice of limbs, and may have leading zeros. β stands for 2^64.

#[cfg(x86_kernels)]
mod adx;
pub(super) mod columns;
mod fma;
mod ifma;
mod portable;
mod schoolbook;
mod scratch;
#[cfg(test)]
mod tests;
mod word_divisor;

use std::cmp::Ordering;

use num_bigint::BigUint;
pub(crate) use portable::{add_combination, sub_combination};
pub(crate) use schoolbook::{mul_basecase, sqr_basecase};
pub(crate) use scratch::Scratch;
pub(crate) use word_divisor::WordDivisor;

use super::Kernel;

/// The number that a row stands for. The way back is `BigUint::to_u64_digits`.
#[inline]
pub(crate) fn to_biguint(row: &[u64]) -> BigUint {
    let row = trimmed(row);
    if let [word] = *row {
        return word.into();
    }
    if cfg!(target_endian = "little") {
        // SAFETY: the same bytes, under a type with no invalid values and a weaker alignment.
        let halves = unsafe { std::slice::from_raw_parts(row.as_ptr().cast(), 2 * row.len()) };
        BigUint::from_slice(halves)
    } else {
        let halves = |&limb: &u64| [limb as u32, (limb >> 32) as u32];
        BigUint::new(row.iter().flat_map(halves).collect())
    }
}

/// The row without its leading zeros.
#[inline]
pub(crate) fn trimmed(row: &[u64]) -> &[u64] {
    &row[..row
        .iter()
        .rposition(|&limb| limb != 0)
        .map_or(0, |top| top + 1)]
}

/// Orders two rows of any lengths by value.
#[inline]
pub(crate) fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let (a, b) = (trimmed(a), trimmed(b));
    let by_length = a.len().cmp(&b.len());
    by_length.then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// a += word; returns what is carried out.
#[inline]
pub(crate) fn add_word(a: &mut [u64], mut word: u64) -> u64 {
    for limb in a {
        let carried;
        (*limb, carried) = limb.overflowing_add(word);
        if !carried {
            return 0;
        }
        word = 1;
    }
    word
}

/// a -= word; returns what is borrowed.
#[inline]
pub(crate) fn sub_word(a: &mut [u64], mut word: u64) -> u64 {
    for limb in a {
        let borrowed;
        (*limb, borrowed) = limb.overflowing_sub(word);
        if !borrowed {
            return 0;
        }
        word = 1;
    }
    word
}

/// a += b, for b no longer than a; returns the carry.
#[inline]
pub(crate) fn add_assign(a: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = a.split_at_mut(b.len());
    add_word(high, portable::add_assign(low, b))
}

/// a -= b, for b no longer than a; returns the borrow.
#[inline]
pub(crate) fn sub_assign(a: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = a.split_at_mut(b.len());
    sub_word(high, portable::sub_assign(low, b))
}

/// a <<= bits, for fewer than 64 bits; returns those shifted out.
#[inline]
pub(crate) fn shift_left(a: &mut [u64], bits: u32) -> u64 {
    let mut spill = 0;
    for limb in a {
        (*limb, spill) = (*limb << bits | spill, (*limb >> 1) >> (63 - bits));
    }
    spill
}

/// a >>= bits, for fewer than 64 bits.
#[inline]
pub(crate) fn shift_right(a: &mut [u64], bits: u32) {
    let mut spill = 0;
    for limb in a.iter_mut().rev() {
        (*limb, spill) = (*limb >> bits | spill, (*limb << 1) << (63 - bits));
    }
}

/// a = 0 - a; returns the borrow.
#[inline]
pub(crate) fn negate(a: &mut [u64]) -> u64 {
    a.iter_mut().for_each(|limb| *limb = !*limb);
    1 - add_word(a, 1)
}

/// Calls the row function of this name that suits the kernel.
macro_rules! dispatch {
    ($kernel:expr, $function:ident($($argument:expr),*)) => {
        match $kernel {
            #[cfg(x86_kernels)]
            Kernel::Avx2(cpu) => adx::$function(cpu, $($argument),*),
            #[cfg(x86_kernels)]
            Kernel::Avx512f(cpu) => adx::$function(cpu.avx2(), $($argument),*),
            #[cfg(x86_kernels)]
            Kernel::Avx512(cpu) => adx::$function(cpu.avx2(), $($argument),*),
            scalar_kernels!() => portable::$function($($argument),*),
        }
    };
}

/// a = a·word + carry; returns the limb carried out.
#[inline(always)]
pub(crate) fn mul_1(a: &mut [u64], word: u64, carry: u64, kernel: Kernel) -> u64 {
    dispatch!(kernel, mul_1(a, word, carry))
}

/// sum += a·word, for rows of one length; returns the limb carried out.
#[inline(always)]
pub(crate) fn addmul_1(sum: &mut [u64], a: &[u64], word: u64, kernel: Kernel) -> u64 {
    debug_assert_eq!(sum.len(), a.len());
    dispatch!(kernel, addmul_1(sum, a, word))
}

/// rest -= a·word, for rows of one length; returns the limb borrowed.
#[inline(always)]
pub(crate) fn submul_1(rest: &mut [u64], a: &[u64], word: u64, kernel: Kernel) -> u64 {
    debug_assert_eq!(rest.len(), a.len());
    dispatch!(kernel, submul_1(rest, a, word))
}
