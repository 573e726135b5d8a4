//! The time and memory that the stages take.

use num_bigint::BigUint;

use super::{Bounds, chirp::Chirp, pairs, trees::Trees};
use crate::{
    Context,
    modular::{LANES, plan},
    tuning::{
        factor::{ECM_PRODUCT_SQUARINGS, SMALL_B2, STAGE_2_BYTES, TABLE_BYTES},
        polynomial::coefficient_nanos,
    },
};

/// What the work on a number of one size costs. All times are in nanoseconds.
#[derive(Clone, Copy)]
pub(in crate::factor) struct Costs {
    pub(super) bits: u64,
    /// A product in all lanes, with its share of the additions.
    pub(in crate::factor) product: f64,
    /// A squaring in a ring of one lane.
    pub(in crate::factor) single: f64,
    /// One coefficient of a product of polynomials.
    pub(super) coefficient: f64,
}

impl Costs {
    pub(in crate::factor) fn new(bits: u64, cx: &Context) -> Self {
        let (_, per_lane) = plan::best_width(bits, cx.kernel());
        Self {
            bits,
            product: per_lane * LANES as f64 * ECM_PRODUCT_SQUARINGS,
            single: plan::single_nanos(bits, cx.kernel()),
            coefficient: coefficient_nanos(bits),
        }
    }

    /// The bits in the product of all prime powers up to B1.
    pub(in crate::factor) fn stage_1_bits(bounds: Bounds) -> f64 {
        bounds.b1 as f64 * std::f64::consts::LOG2_E
    }

    /// Stage 2 of ECM or P+1 in all lanes, with the memory that each of a few threads has.
    pub(in crate::factor) fn stage_2(self, bounds: Bounds) -> f64 {
        let trees = Trees::new(bounds, LANES, self, STAGE_2_BYTES / 4);
        let by_pairs = self.pairing(bounds, LANES);
        trees.map_or(by_pairs, |trees| trees.nanos.min(by_pairs))
    }

    /// The same for P-1.
    pub(in crate::factor) fn chirp(self, bounds: Bounds) -> f64 {
        match bounds.b2 > bounds.b1 {
            true => Chirp::new(bounds, self, STAGE_2_BYTES / 4).nanos,
            false => 0.0,
        }
    }

    pub(super) fn pairing(self, bounds: Bounds, lanes: usize) -> f64 {
        let one_by_one = lanes as f64 * self.single * ECM_PRODUCT_SQUARINGS;
        pairs::products(bounds) * self.product.min(one_by_one)
    }

    /// The size of one coefficient of a polynomial.
    pub(super) fn coefficient_bytes(self) -> u64 {
        8 * self.bits.div_ceil(64)
    }
}

/// The memory that one thread's stage 2 may take.
pub(in crate::factor) fn allowance(bounds: Bounds, cx: &Context) -> u64 {
    // Counting the threads would be much of a short run.
    match bounds.b2 <= SMALL_B2 {
        true => TABLE_BYTES,
        false => STAGE_2_BYTES / cx.threads_in_all().max(2) as u64,
    }
}

/// About the size of a residue modulo n in eight lanes.
pub(in crate::factor) fn residue_bytes(n: &BigUint) -> u64 {
    64 * (n.bits() / 52 + 2)
}
