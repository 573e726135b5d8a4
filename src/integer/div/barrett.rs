//! Division by multiplying with a reciprocal, which Newton's method finds.
//!
//! Let d have n limbs, so that β^(n-1) ≤ d < β^n, and let v fall short of V = β^(n+k)/d by less
//! than 4. For a < β^(n+k), put A = a/β^(n-1), so that a/d = A·V/β^(k+1). Then the estimate
//!
//! ```text
//! q = ⌊⌊A⌋·v / β^(k+1)⌋
//! ```
//!
//! is never above ⌊a/d⌋ and at most 5 below it (Barrett, 1986).
//!
//! Proof. ⌊A⌋ ≤ A and v ≤ V, so q ≤ ⌊a/d⌋. On the other side, A and V are at most β^(k+1), so
//!
//! ```text
//! A·V - ⌊A⌋·v = (A - ⌊A⌋)·V + ⌊A⌋·(V - v) < V + 4A ≤ 5β^(k+1).
//! ```
//!
//! Hence ⌊A⌋·v/β^(k+1) > a/d - 5, and rounding both sides down gives q ≥ ⌊a/d⌋ - 5.
//!
//! Longer dividends yield their quotient k limbs at a time. See also chapters 2 and 3 of Brent and
//! Zimmermann, Modern Computer Arithmetic.

use super::{
    super::{
        mul_limbs, mul_to_vec,
        multiplier::{Multiplier, Subtractor},
        thresholds, trim,
    },
    Divisor,
};
use crate::{
    Context,
    kernel::limbs::{self, Scratch},
};

/// The most by which an estimate falls short: 5 as proved above, and 1 for a shortened v.
const MAX_SHORTFALL: u32 = 6;

#[derive(Debug)]
pub(super) struct Barrett {
    d: Subtractor,
    v: Multiplier,
    k: usize,
}

impl Barrett {
    pub(super) fn new(d: Vec<u64>, k: usize, cx: &Context) -> Self {
        let v = Multiplier::new(reciprocal(&d, k, cx), k + 1, cx);
        Self {
            d: Subtractor::new(d, k + 1, cx),
            v,
            k,
        }
    }

    /// Replaces a by the remainder and returns the quotient.
    pub(super) fn div_rem(&self, a: &mut Vec<u64>, cx: &Context) -> Vec<u64> {
        let n = self.d.row().len();
        let mut quotient = vec![0; (a.len() + 1).saturating_sub(n)];
        while a.len() >= n {
            let start = a.len().saturating_sub(n + self.k);
            self.reduce_block(&mut a[start..], &mut quotient[start..], cx);
            trim(a);
            if start == 0 {
                break;
            }
        }
        quotient
    }

    /// quotient += ⌊a/d⌋ and a = a mod d, for an a of n to n + k limbs.
    fn reduce_block(&self, a: &mut [u64], quotient: &mut [u64], cx: &Context) {
        let d = self.d.row();
        let top = &a[d.len() - 1..];
        // A short block needs only the top of v. The limbs that are cut off, times `top`, are
        // below β^k, so they lower the estimate by at most 1.
        let cut = if top.len() < self.k / 4 {
            self.k - top.len()
        } else {
            0
        };
        let v = &self.v.row()[cut..];
        let mut product = Scratch::new(top.len() + v.len());
        if cut == 0 {
            self.v.mul(&mut product, top, cx);
        } else {
            mul_limbs(&mut product, top, v, cx);
        }
        let estimate = limbs::trimmed(&product[self.k + 1 - cut..]);
        self.d.subtract(a, estimate, cx);
        limbs::add_assign(quotient, estimate);

        let rest_len = a.len().min(d.len() + 1);
        let rest = &mut a[..rest_len];
        let mut shortfall = 0;
        while limbs::compare(rest, d).is_ge() {
            shortfall += 1;
            assert!(shortfall <= MAX_SHORTFALL, "Barrett's bound must hold");
            limbs::sub_assign(rest, d);
            limbs::add_word(quotient, 1);
        }
    }
}

/// A v with β^(n+k)/d - 4 < v ≤ β^(n+k)/d, where d has n limbs and k is at least 1.
fn reciprocal(d: &[u64], k: usize, cx: &Context) -> Vec<u64> {
    // Dropping the limbs below the top k + 2 lowers d by a fraction under β^-(k+1), and so raises
    // the reciprocal, which is at most β^(k+1), by less than 1. Taking 1 off makes up for that,
    // and leaves v short by less than 2 + 1.
    let top = &d[d.len().saturating_sub(k + 2)..];
    let mut v = if k < thresholds(cx).barrett.max(3) {
        let divisor = Divisor::with_block(top.to_vec(), None, cx);
        divisor.div_rem_limbs(&mut power_of_beta(top.len() + k), cx)
    } else {
        newton_step(top, k, cx)
    };
    limbs::sub_word(&mut v, (top.len() < d.len()).into());
    trim(&mut v);
    v
}

/// As `reciprocal`, but short by less than 2, from one of half the precision.
///
/// If w·d = β^(n+h) - e, then β^(n+k)/d = β^(k-h)·(w + e/d). Taking w/β^(n+h) for 1/d there loses
/// β^(k-h)·e²/(d·β^(n+h)), which is below 16/β as e < 4d < 4β^n and 2h > k. Shortening e loses at
/// most 1/β more, and rounding down less than 1.
fn newton_step(d: &[u64], k: usize, cx: &Context) -> Vec<u64> {
    let (n, h) = (d.len(), k / 2 + 1);
    let w = reciprocal(d, h, cx);
    let mut e = power_of_beta(n + h);
    Subtractor::new(d.to_vec(), w.len(), cx).subtract(&mut e, &w, cx);

    // The limbs of e below this one add less than 1/β to the correction.
    let cut = (n + h).saturating_sub(k + 2);
    let correction = mul_to_vec(limbs::trimmed(&e[cut..]), &w, cx);
    let mut v = vec![0; k + 2];
    v[k - h..][..w.len()].copy_from_slice(&w);
    limbs::add_assign(&mut v, correction.get(n + 2 * h - k - cut..).unwrap_or(&[]));
    v
}

fn power_of_beta(exponent: usize) -> Vec<u64> {
    let mut power = vec![0; exponent + 1];
    power[exponent] = 1;
    power
}
