//! Arithmetic on single coefficients, as rows of w limbs.
//!
//! Reducing the coefficients is about half of a product's time. Each step of a long division waits
//! for the one before, so a short modulus gets a table of β^(k+2) mod n instead, where β = 2^64.
//! The high limbs of a sum s, each times its row of the table, give a number of about w + 2 limbs
//! that is congruent to s·β². Two steps of Montgomery's reduction then divide by β².

use std::iter::{self, zip};

use num_bigint::BigUint;

use super::PolynomialRing;
use crate::{
    Context, Stop,
    integer::{self, Divisor},
    kernel::limbs,
    modular::word::Word,
    ticker::Ticker,
    tuning::polynomial::TABULATED_LIMBS,
};

/// The rows β^(k+2) mod n for k from w − 1 to 2w, or none if n is long.
pub(super) fn reduction_table(width: usize, divisor: &Divisor, cx: &Context) -> Vec<u64> {
    let mut table = Vec::new();
    if width <= TABULATED_LIMBS {
        let mut power = BigUint::from(1u8) << (64 * width);
        for _ in 0..width + 2 {
            power = divisor.rem(&(power << 64), cx);
            table.extend(power.iter_u64_digits().chain(iter::repeat(0)).take(width));
        }
    }
    table
}

impl PolynomialRing<'_> {
    /// row = sum mod n, for a sum of up to 2w + 1 limbs. `room` is scratch space.
    pub(super) fn reduce(&self, row: &mut [u64], sum: &[u64], room: &mut Vec<u64>) {
        let (w, kernel) = (self.width(), self.cx.kernel());
        room.clear();
        if self.table.is_empty() {
            room.extend_from_slice(sum);
            self.divisor.div_rem_limbs(room, self.cx);
            room.resize(w, 0);
            return row.copy_from_slice(room);
        }
        let (low, high) = sum.split_at(sum.len().min(w - 1));
        room.resize(w + 3, 0);
        room[2..][..low.len()].copy_from_slice(low);
        let mut carries = 0u128;
        for (&limb, power) in zip(high, self.table.chunks_exact(w)) {
            carries += u128::from(limbs::addmul_1(&mut room[..w], power, limb, kernel));
        }
        limbs::add_assign(&mut room[w..], &[carries as u64, (carries >> 64) as u64]);
        let inverse = self.n_row[0].radix_inverse().wrapping_neg();
        for i in 0..2 {
            let (window, above) = room[i..].split_at_mut(w);
            let q = window[0].wrapping_mul(inverse);
            limbs::add_word(above, limbs::addmul_1(window, &self.n_row, q, kernel));
        }
        // The low limbs and the two steps each add less than n, and the table next to nothing.
        let rest = &mut room[2..];
        while limbs::compare(rest, &self.n_row).is_ge() {
            limbs::sub_assign(rest, &self.n_row);
        }
        row.copy_from_slice(&rest[..w]);
    }

    /// x = x·y mod n.
    pub(super) fn mul_row(&self, x: &mut [u64], y: &[u64], [product, room]: &mut [Vec<u64>; 2]) {
        product.resize(self.width() + y.len(), 0);
        integer::mul_limbs(product, x, y, self.cx);
        self.reduce(x, product, room);
    }

    /// A number below n, as a row.
    pub(super) fn row(&self, x: &BigUint) -> Vec<u64> {
        let mut row = x.to_u64_digits();
        row.resize(self.width(), 0);
        row
    }

    /// The product modulo n of numbers below n.
    pub(crate) fn product_of(
        &self,
        values: &[BigUint],
        ticker: &mut Ticker,
    ) -> Result<BigUint, Stop> {
        let (mut product, mut factor) = (self.row(&1u8.into()), Vec::new());
        let room = &mut Default::default();
        for value in values {
            self.count(1, ticker)?;
            factor.clear();
            factor.extend(value.iter_u64_digits());
            self.mul_row(&mut product, &factor, room);
        }
        Ok(limbs::to_biguint(&product))
    }
}
