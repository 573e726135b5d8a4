//! Factors that are transformed once for many products.

use super::{
    mul::transform_pays,
    mul_limbs,
    ntt::{Layout, Spectrum},
    thresholds,
};
use crate::{
    Context,
    kernel::limbs::{self, Scratch},
    tuning::integer::NTT_SLICE_RATIO,
};

/// Whether one transform of each factor is the best way to multiply rows of these lengths.
pub(super) fn spectrum_pays(a: usize, b: usize, cx: &Context) -> bool {
    transform_pays(a, b, thresholds(cx).reused_ntt) && a.max(b) / (2 * NTT_SLICE_RATIO) <= a.min(b)
}

/// A number, prepared for multiplying others of about one length.
#[derive(Debug)]
pub(crate) struct Multiplier {
    row: Vec<u64>,
    other_len: usize,
    spectrum: Option<Spectrum>,
}

impl Multiplier {
    /// Fastest for other factors of `other_len` limbs, or somewhat fewer.
    pub(crate) fn new(row: Vec<u64>, other_len: usize, cx: &Context) -> Self {
        let spectrum = spectrum_pays(row.len(), other_len, cx)
            .then(|| Spectrum::new(&row, Layout::product(row.len(), other_len, 1), cx));
        Self {
            row,
            other_len,
            spectrum,
        }
    }

    pub(crate) fn row(&self) -> &[u64] {
        &self.row
    }

    /// product = self·other, where `product` is as long as both together.
    pub(crate) fn mul(&self, product: &mut [u64], other: &[u64], cx: &Context) {
        match &self.spectrum {
            Some(spectrum) if (self.other_len / 4..=self.other_len).contains(&other.len()) => {
                spectrum.mul(product, other, cx);
            }
            _ => mul_limbs(product, &self.row, other, cx),
        }
    }
}

/// A number d, prepared for taking multiples of it from numbers that are close to them.
///
/// A difference known to be small is fixed by its residue modulo β^n - 1, and a cyclic transform
/// gives that at about half the length of the whole product.
#[derive(Debug)]
pub(super) enum Subtractor {
    Whole(Multiplier),
    Wrapped(Vec<u64>, Spectrum),
}

impl Subtractor {
    /// For multiples q·d where q has about `q_len` limbs.
    pub(super) fn new(d: Vec<u64>, q_len: usize, cx: &Context) -> Self {
        if spectrum_pays(d.len(), q_len, cx) {
            let layout = Layout::wrapped(d.len(), 1);
            if layout.len() < Layout::product(d.len(), q_len, 1).len() {
                let spectrum = Spectrum::new(&d, layout, cx);
                return Self::Wrapped(d, spectrum);
            }
        }
        Self::Whole(Multiplier::new(d, q_len, cx))
    }

    pub(super) fn row(&self) -> &[u64] {
        match self {
            Self::Whole(d) => d.row(),
            Self::Wrapped(d, _) => d,
        }
    }

    /// a -= q·d, given that the difference is at least 0 and below 2^63·d.
    pub(super) fn subtract(&self, a: &mut [u64], q: &[u64], cx: &Context) {
        let q = limbs::trimmed(q);
        match self {
            Self::Wrapped(d, spectrum) if q.len() > d.len() / 16 => {
                subtract_wrapped(a, q, d[0], spectrum, cx);
            }
            _ => {
                let mut product = Scratch::new(self.row().len() + q.len());
                match self {
                    Self::Whole(d) => d.mul(&mut product, q, cx),
                    Self::Wrapped(d, _) => mul_limbs(&mut product, d, q, cx),
                }
                let borrow = limbs::sub_assign(a, limbs::trimmed(&product));
                debug_assert_eq!(borrow, 0);
            }
        }
    }
}

fn subtract_wrapped(a: &mut [u64], q: &[u64], d_low: u64, d: &Spectrum, cx: &Context) {
    let n = d.layout().limbs();
    let low = a[0].wrapping_sub(q[0].wrapping_mul(d_low));
    let mut product = Scratch::new(n + 2);
    if q.len() > n {
        d.mul(&mut product, wrap(&mut q.to_vec(), n), cx);
    } else {
        d.mul(&mut product, q, cx);
    }

    // Modulo β^n - 1, the complement of a row is its negative.
    let r = wrap(&mut product, n);
    r.iter_mut().for_each(|limb| *limb = !*limb);
    add_wrapping(r, a);
    if r.iter().all(|&limb| limb == u64::MAX) {
        r.fill(0);
    }

    // The difference is r + j·(β^n - 1) for a small j, which its low limb determines.
    let j = r[0].wrapping_sub(low);
    product[n..].copy_from_slice(&[j, 0]);
    limbs::sub_word(&mut product, j);
    let difference = limbs::trimmed(&product);
    a[..difference.len()].copy_from_slice(difference);
    a[difference.len()..].fill(0);
}

/// The first n limbs of the row, after adding the others to them modulo β^n - 1.
fn wrap(row: &mut [u64], n: usize) -> &mut [u64] {
    let (low, high) = row.split_at_mut(n);
    add_wrapping(low, high);
    low
}

/// sum += a modulo β^n - 1, where `sum` has n limbs.
fn add_wrapping(sum: &mut [u64], a: &[u64]) {
    for stretch in a.chunks(sum.len()) {
        let carry = limbs::add_assign(sum, stretch);
        limbs::add_word(sum, carry);
    }
}
