//! Middle products: those of which the lowest limbs are not needed.
//!
//! A cyclic transform of n limbs adds what lies past limb n to the low end of the product. If that
//! end is not wanted, the transform can be shorter than the product (Hanrot, Quercia and
//! Zimmermann, "The middle product algorithm I", 2004).

use std::ops::Range;

use super::{
    Multiplier,
    multiplier::spectrum_pays,
    ntt::{Layout, Spectrum},
};
use crate::{Context, kernel::limbs::Scratch};

/// A number, prepared for products of which only some limbs are wanted.
pub(crate) struct MiddleMultiplier(Method);

enum Method {
    Whole(Multiplier),
    Wrapped(Spectrum),
}

impl MiddleMultiplier {
    /// For other factors of at most `other_len` limbs.
    pub(crate) fn new(row: &[u64], other_len: usize, wanted: Range<usize>, cx: &Context) -> Self {
        if spectrum_pays(row.len(), other_len, cx) {
            let wrapping = (row.len() + other_len).saturating_sub(wanted.start);
            let layout = Layout::wrapped(wrapping.max(wanted.end).max(row.len()).max(other_len), 1);
            if layout.len() < Layout::product(row.len(), other_len, 1).len() {
                return Self(Method::Wrapped(Spectrum::new(row, layout, cx)));
            }
        }
        Self(Method::Whole(Multiplier::new(row.to_vec(), other_len, cx)))
    }

    /// Up to the last wanted limb: the product, plus an error below β^`wanted.start`. Limbs past
    /// the end of the result are zero.
    pub(crate) fn mul(&self, other: &[u64], cx: &Context) -> Scratch {
        let mut product;
        match &self.0 {
            Method::Whole(factor) => {
                product = Scratch::new(factor.row().len() + other.len());
                factor.mul(&mut product, other, cx);
            }
            Method::Wrapped(spectrum) => {
                product = Scratch::new(spectrum.layout().limbs() + 2);
                spectrum.mul(&mut product, other, cx);
            }
        }
        product
    }
}
