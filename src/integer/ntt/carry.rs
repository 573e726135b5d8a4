//! From the coefficients modulo each prime to limbs.
//!
//! Each coefficient is v₀ + p₀·(v₁ + p₁·v₂), with every v less than a digit. So the v's of all
//! the coefficients are the digits of three numbers, and the product is V₀ + p₀·(V₁ + p₁·V₂).

use super::{super::fork, Layout};
use crate::{
    Context,
    kernel::{
        Kernel, limbs,
        ntt::{self, MIN_LEN, MODULI},
    },
    tuning::integer::NTT_CARRY_LEN,
};

/// Sets `product`, which must be long enough, from the rows that interpolation left.
pub(super) fn recombine(
    product: &mut [u64],
    rows: [&mut [u64]; 3],
    layout: Layout,
    kernel: Kernel,
    cx: &Context,
) {
    let (spanned, above) = product.split_at_mut(layout.limbs().min(product.len()));
    let len = spanned.len().div_ceil(layout.limbs_in(MIN_LEN)) * MIN_LEN;
    let carry = carry_rows(spanned, rows.map(|row| &mut row[..len]), layout, kernel, cx);
    above.fill(0);
    let lost = add_carry(above, carry);
    debug_assert_eq!(lost, 0);
}

/// Returns what is carried past the limbs that the rows span.
fn carry_rows(
    product: &mut [u64],
    rows: [&mut [u64]; 3],
    layout: Layout,
    kernel: Kernel,
    cx: &Context,
) -> u128 {
    let [r0, r1, r2] = rows;
    let len = r0.len();
    if len <= NTT_CARRY_LEN {
        ntt::mixed_radix([r0, r1, r2], layout.len().ilog2(), kernel);
        let [v0, v1, v2] = [r0, r1, r2].map(|digits| layout.pack(digits));
        let inner = limbs::addmul_1(v1, v2, MODULI[1], kernel);
        let outer = limbs::addmul_1(v0, v1, MODULI[0], kernel);
        product.copy_from_slice(&v0[..product.len()]);
        return u128::from(inner) * u128::from(MODULI[0]) + u128::from(outer);
    }
    let cut = (len / 2).next_multiple_of(NTT_CARRY_LEN);
    let [(low0, high0), (low1, high1), (low2, high2)] = [r0, r1, r2].map(|r| r.split_at_mut(cut));
    let (low, high) = product.split_at_mut(layout.limbs_in(cut));
    let (middle, top) = fork(
        len,
        || carry_rows(low, [low0, low1, low2], layout, kernel, cx),
        || carry_rows(high, [high0, high1, high2], layout, kernel, cx),
        cx,
    );
    top + add_carry(high, middle)
}

/// row += carry; returns what does not fit.
fn add_carry(row: &mut [u64], mut carry: u128) -> u128 {
    for limb in row {
        if carry == 0 {
            break;
        }
        carry += u128::from(*limb);
        (*limb, carry) = (carry as u64, carry >> 64);
    }
    carry
}
