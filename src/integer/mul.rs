//! Products, by the method that suits the sizes.

use num_bigint::{BigInt, BigUint};

use super::{karatsuba, limb_count, ntt, thresholds, trim};
use crate::{
    Context,
    kernel::limbs::{self, Scratch},
};

/// How to multiply.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum MulMethod {
    /// The fastest method for the operands' sizes.
    #[default]
    Auto,
    /// Every limb times every limb.
    Schoolbook,
    /// Three half-size products in place of four, recursively.
    Karatsuba,
    /// A convolution by number-theoretic transforms.
    Ntt,
}

/// a·b. Equal factors are noticed, and squared.
#[inline]
pub(crate) fn mul(a: &BigUint, b: &BigUint, cx: &Context) -> BigUint {
    // One pass over the other factor costs less than copying it into a row and back.
    match (u64::try_from(a), u64::try_from(b)) {
        (Ok(a), Ok(b)) => (u128::from(a) * u128::from(b)).into(),
        (Ok(word), Err(_)) => b * word,
        (Err(_), Ok(word)) => a * word,
        _ => mul_with(a, b, MulMethod::Auto, cx),
    }
}

/// a·b.
#[inline]
pub(crate) fn mul_signed(a: &BigInt, b: &BigInt, cx: &Context) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), mul(a.magnitude(), b.magnitude(), cx))
}

/// a·b by the given method.
pub(crate) fn mul_with(a: &BigUint, b: &BigUint, method: MulMethod, cx: &Context) -> BigUint {
    const ON_STACK: usize = 32;
    let (a_len, b_len) = (limb_count(a), limb_count(b));
    let len = a_len + b_len;
    if method == MulMethod::Auto
        && len > ON_STACK
        && transform_pays(a_len, b_len, thresholds(cx).ntt)
        && ntt::is_balanced(a_len, b_len)
    {
        let mut row = Scratch::new(len);
        copy_limbs(&mut row[..a_len], a);
        copy_limbs(&mut row[a_len..], b);
        ntt::mul_in_place(&mut row, a_len, cx);
        return limbs::to_biguint(&row);
    }
    let (mut stack, mut heap);
    let space: &mut [u64] = if 2 * len <= ON_STACK {
        stack = [0; ON_STACK];
        &mut stack[..2 * len]
    } else {
        heap = Scratch::new(2 * len);
        &mut heap
    };
    let (product, factors) = space.split_at_mut(len);
    let (left, right) = factors.split_at_mut(a_len);
    let left = copy_limbs(left, a);
    let right = if a == b { left } else { copy_limbs(right, b) };
    mul_limbs_with(product, left, right, method, cx);
    limbs::to_biguint(product)
}

#[inline]
fn copy_limbs<'a>(row: &'a mut [u64], n: &BigUint) -> &'a [u64] {
    row.iter_mut()
        .zip(n.iter_u64_digits())
        .for_each(|(to, limb)| *to = limb);
    row
}

/// product = a·b, where `product` is as long as both together. The same row twice is squared.
#[inline]
pub(crate) fn mul_limbs(product: &mut [u64], a: &[u64], b: &[u64], cx: &Context) {
    mul_limbs_with(product, a, b, MulMethod::Auto, cx);
}

/// a·b, without leading zeros.
pub(crate) fn mul_to_vec(a: &[u64], b: &[u64], cx: &Context) -> Vec<u64> {
    let mut product = vec![0; a.len() + b.len()];
    mul_limbs(&mut product, a, b, cx);
    trim(&mut product);
    product
}

/// Whether factors of these lengths are past a threshold for the transform.
#[inline]
pub(super) fn transform_pays(a: usize, b: usize, threshold: usize) -> bool {
    (a + b) / 2 >= threshold && a.min(b) > threshold / 2
}

fn mul_limbs_with(product: &mut [u64], a: &[u64], b: &[u64], method: MulMethod, cx: &Context) {
    assert_eq!(product.len(), a.len() + b.len());
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if b.is_empty() {
        return product.fill(0);
    }
    let (from, kernel) = (thresholds(cx), cx.kernel());
    match method {
        MulMethod::Auto if transform_pays(a.len(), b.len(), from.ntt) => {
            ntt::mul(product, a, b, cx)
        }
        MulMethod::Auto if b.len() >= from.karatsuba => {
            karatsuba::mul(product, a, b, from.karatsuba, kernel);
        }
        MulMethod::Auto | MulMethod::Schoolbook => limbs::mul_basecase(product, a, b, kernel),
        // When asked for, the split is made at least once, given two limbs to split.
        MulMethod::Karatsuba => {
            karatsuba::mul(product, a, b, b.len().clamp(2, from.karatsuba), kernel);
        }
        MulMethod::Ntt => ntt::mul(product, a, b, cx),
    }
}
