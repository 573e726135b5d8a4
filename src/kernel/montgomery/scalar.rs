//! Montgomery products of a single number on 64-bit limbs, with R = βⁿ for β = 2^64.
//!
//! Elements are always below N. Short moduli get unrolled columns, in which the product and the
//! reduction share their sums (Koç, Acar and Kaliski, "Analyzing and comparing Montgomery
//! multiplication algorithms", 1996). The rest take a whole product and then clear its lower half.

use std::cell::RefCell;

use num_bigint::BigUint;

use super::Arithmetic;
use crate::kernel::{
    Kernel, digits, first,
    limbs::{
        self,
        columns::{self, Column},
    },
};

/// The arithmetic for one odd modulus.
pub(super) fn arithmetic(modulus: &BigUint, kernel: Kernel) -> Box<dyn Arithmetic> {
    let modulus = modulus.to_u64_digits();
    macro_rules! by_length {
        ($($length:literal)+) => {
            match modulus.len() {
                $($length => Box::new(Limbs::<$length>::new(modulus, kernel)),)+
                _ => Box::new(Limbs::<ANY_LENGTH>::new(modulus, kernel)),
            }
        };
    }
    by_length!(1 2 3 4 5 6 7 8)
}

const ANY_LENGTH: usize = 0;

struct Limbs<const N: usize> {
    modulus: Vec<u64>,
    /// −1/N mod β.
    inverse: u64,
    kernel: Kernel,
    product: RefCell<Vec<u64>>,
}

impl<const N: usize> Limbs<N> {
    fn new(modulus: Vec<u64>, kernel: Kernel) -> Self {
        Self {
            inverse: digits::negated_inverse(modulus[0]),
            product: vec![0; 2 * (modulus.len() - N)].into(),
            modulus,
            kernel,
        }
    }

    #[inline(always)]
    fn length(&self) -> usize {
        if N == ANY_LENGTH {
            self.modulus.len()
        } else {
            N
        }
    }

    /// x = x + overflow·R mod N, for a sum below 2N.
    #[inline(always)]
    fn settle(&self, x: &mut [u64], overflow: bool) {
        let (x, modulus) = (&mut x[..self.length()], &self.modulus[..self.length()]);
        if N == ANY_LENGTH {
            if overflow || limbs::compare(x, modulus).is_ge() {
                limbs::sub_assign(x, modulus);
            }
            return;
        }
        // No branch: it would go wrong half the time, which costs as much as a short product.
        let mut lessened = [0; N];
        let borrow = chain(&mut lessened, x, modulus, u64::overflowing_sub);
        for (j, limb) in x.iter_mut().enumerate() {
            *limb = std::hint::select_unpredictable(borrow && !overflow, *limb, lessened[j]);
        }
    }

    /// out = t/R.
    fn reduce(&self, out: &mut [u64], t: &mut [u64]) {
        let n = self.modulus.len();
        if n >= self.kernel.tuning().schoolbook.columns_from_limbs {
            let overflow = columns::clear_lower_half(t, &self.modulus, self.inverse);
            out.copy_from_slice(&t[n..]);
            return self.settle(out, overflow != 0);
        }
        // Each row's carry is parked in the limb that the row has cleared.
        for i in 0..n {
            let q = t[i].wrapping_mul(self.inverse);
            t[i] = limbs::addmul_1(&mut t[i..i + n], &self.modulus, q, self.kernel);
        }
        out.copy_from_slice(&t[n..]);
        let carry = limbs::add_assign(out, &t[..n]);
        self.settle(out, carry != 0);
    }

    /// out = a·b/R, where b is a if `SQUARE`.
    #[inline(always)]
    fn mul_unrolled<const SQUARE: bool>(&self, out: &mut [u64], a: &[u64; N], b: &[u64; N]) {
        let (modulus, mut column) = (first::<_, N>(&self.modulus), Column::default());
        let (mut quotient, mut result) = ([0; N], [0; N]);
        unrolled!(j < 2 * N, {
            let lowest = (j + 1).saturating_sub(N);
            if SQUARE {
                let mut cross = Column::default();
                cross.add_terms(a, a, j, [lowest, j.div_ceil(2)]);
                column.add_twice(cross);
                column.add_terms(a, a, j, [j.div_ceil(2), j / 2 + 1]);
            } else {
                column.add_terms(a, b, j, [lowest, N.min(j + 1)]);
            }
            column.add_terms(&quotient, modulus, j, [lowest, N.min(j)]);
            if j < N {
                quotient[j] = column.limb().wrapping_mul(self.inverse);
                column.add_product(quotient[j], modulus[0]);
                column.advance();
            } else {
                result[j - N] = column.advance();
            }
        });
        self.settle(&mut result, column.limb() != 0);
        out.copy_from_slice(&result);
    }
}

/// t += a·word; returns the limb carried out.
#[inline(always)]
fn add_row(t: &mut [u64], a: &[u64], word: u64) -> u64 {
    let mut carry = 0;
    for (j, limb) in t.iter_mut().enumerate() {
        let total = u128::from(a[j]) * u128::from(word) + u128::from(*limb) + u128::from(carry);
        (*limb, carry) = (total as u64, (total >> 64) as u64);
    }
    carry
}

/// out = a ± b, as `step` adds or subtracts; returns the carry or borrow.
#[inline(always)]
fn chain(out: &mut [u64], a: &[u64], b: &[u64], step: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    let mut carry = false;
    for (j, out) in out.iter_mut().enumerate() {
        let (partial, first) = step(a[j], b[j]);
        let (total, second) = step(partial, carry.into());
        (*out, carry) = (total, first | second);
    }
    carry
}

impl<const N: usize> Arithmetic for Limbs<N> {
    fn words(&self) -> usize {
        self.length()
    }

    fn radix_bits(&self, _lane: usize) -> u64 {
        64 * self.length() as u64
    }

    fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        if N == ANY_LENGTH {
            let mut t = self.product.borrow_mut();
            limbs::mul_basecase(&mut t, a, b, self.kernel);
            return self.reduce(out, &mut t);
        }
        self.mul_unrolled::<false>(out, first(a), first(b));
    }

    fn square(&self, out: &mut [u64], a: &[u64]) {
        if N != ANY_LENGTH {
            return self.mul_unrolled::<true>(out, first(a), first(a));
        }
        let mut t = self.product.borrow_mut();
        limbs::sqr_basecase(&mut t, a, self.kernel);
        self.reduce(out, &mut t);
    }

    fn add(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let n = self.length();
        let carry = chain(&mut out[..n], &a[..n], &b[..n], u64::overflowing_add);
        self.settle(out, carry);
    }

    fn sub(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let n = self.length();
        let borrow = chain(&mut out[..n], &a[..n], &b[..n], u64::overflowing_sub);
        add_row(&mut out[..n], &self.modulus[..n], borrow.into());
    }
}
