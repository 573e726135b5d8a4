//! Products by number-theoretic transforms.
//!
//! A row of limbs is a polynomial at x = β. Two polynomials are multiplied modulo each of three
//! 50-bit primes, by evaluating, multiplying the values and interpolating; the Chinese remainder
//! theorem then gives the true coefficients, and carrying gives the product. This is Pollard's
//! method ("The fast Fourier transform in a finite field", 1971). It is exact as long as every
//! coefficient is below the product of the primes, which [`Layout`] asserts.

mod carry;
mod layout;
mod transform;

use std::ptr;

pub(super) use layout::Layout;

use super::fork;
use crate::{
    Context,
    kernel::{
        Kernel,
        limbs::{self, Scratch},
        ntt::Field,
    },
    tuning::integer::NTT_SLICE_RATIO,
};

/// product = a·b, for a at least as long as b, and b not empty.
pub(super) fn mul(product: &mut [u64], a: &[u64], b: &[u64], cx: &Context) {
    if is_balanced(a.len(), b.len()) {
        let layout = Layout::product(a.len(), b.len(), 1);
        let mut rows = convolve(a, b, layout, cx);
        return carry::recombine(product, thirds(&mut rows), layout, cx.kernel(), cx);
    }
    let slice = (NTT_SLICE_RATIO * b.len()).next_power_of_two() - b.len();
    let slice = slice.min(a.len());
    let spectrum = Spectrum::new(b, Layout::product(slice, b.len(), 1), cx);
    let (low, high) = product.split_at_mut(a.len());
    high.copy_from_slice(&mul_slices(low, a, a.len().div_ceil(slice), &spectrum, cx));
}

/// Whether factors of these lengths are multiplied whole, and not in slices.
pub(super) fn is_balanced(a: usize, b: usize) -> bool {
    a.max(b) / NTT_SLICE_RATIO <= a.min(b)
}

/// Replaces two balanced factors, the first `cut` limbs of the row and the rest, by their product.
/// Sharing the row spares a long product its own pages.
pub(super) fn mul_in_place(row: &mut [u64], cut: usize, cx: &Context) {
    let (a, b) = row.split_at(cut);
    let layout = Layout::product(a.len(), b.len(), 1);
    let mut rows = convolve(a, if a == b { a } else { b }, layout, cx);
    carry::recombine(row, thirds(&mut rows), layout, cx.kernel(), cx);
}

/// The coefficients of a·b modulo each prime.
fn convolve(a: &[u64], b: &[u64], layout: Layout, cx: &Context) -> Scratch {
    let a_digits = layout.digits(a);
    let b_digits = (!ptr::eq(a, b)).then(|| layout.digits(b));
    let coefficients = |field: Field, _, row: &mut [u64]| {
        transform::evaluate(field, row, &a_digits, cx);
        if let Some(b_digits) = &b_digits {
            let mut other = Scratch::new(row.len());
            transform::evaluate(field, &mut other, b_digits, cx);
            field.mul(row, &other);
        } else {
            field.square(row);
        }
        transform::interpolate(field, row, cx);
    };
    for_each_prime(layout, cx.kernel(), &coefficients, cx)
}

/// Multiplies b by a, cut into `count` even slices, each at least as long as b. The low limbs go to
/// `low`, which is as long as a, and the rest are returned.
fn mul_slices(low: &mut [u64], a: &[u64], count: usize, b: &Spectrum, cx: &Context) -> Vec<u64> {
    if count == 1 {
        let mut product = Scratch::new(a.len() + b.limbs);
        b.mul(&mut product, a, cx);
        low.copy_from_slice(&product[..a.len()]);
        return product[a.len()..].to_vec();
    }
    let left_count = count / 2;
    let cut = a.len() / count * left_count + (a.len() % count).min(left_count);
    let (left, right) = low.split_at_mut(cut);
    let (overlap, mut high) = fork(
        a.len(),
        || mul_slices(left, &a[..cut], left_count, b, cx),
        || mul_slices(right, &a[cut..], count - left_count, b, cx),
        cx,
    );
    limbs::add_word(&mut high, limbs::add_assign(right, &overlap));
    high
}

/// A number's values modulo all three primes, kept for use in several products.
#[derive(Debug)]
pub(super) struct Spectrum {
    layout: Layout,
    kernel: Kernel,
    limbs: usize,
    values: Scratch,
}

impl Spectrum {
    pub(super) fn new(a: &[u64], layout: Layout, cx: &Context) -> Self {
        let (kernel, digits) = (cx.kernel(), layout.digits(a));
        let evaluate = |field, _, row: &mut [u64]| transform::evaluate(field, row, &digits, cx);
        let values = for_each_prime(layout, kernel, &evaluate, cx);
        Self {
            layout,
            kernel,
            limbs: a.len(),
            values,
        }
    }

    pub(super) fn layout(&self) -> Layout {
        self.layout
    }

    fn row(&self, prime: usize) -> &[u64] {
        &self.values[prime * self.layout.len()..][..self.layout.len()]
    }

    /// product = self·b, for a b that the layout allows for and a `product` long enough.
    pub(super) fn mul(&self, product: &mut [u64], b: &[u64], cx: &Context) {
        let digits = self.layout.digits(b);
        let values = |field: Field, prime, row: &mut [u64]| {
            transform::evaluate(field, row, &digits, cx);
            field.mul(row, self.row(prime));
        };
        from_values(product, self.layout, self.kernel, &values, cx);
    }

    /// sum = a·b + c·d, for spectra [a, b, c, d] of one layout and a `sum` long enough.
    pub(super) fn dot(sum: &mut [u64], factors: [&Self; 4], cx: &Context) {
        let Self { layout, kernel, .. } = *factors[0];
        debug_assert!(
            factors
                .iter()
                .all(|f| (f.layout, f.kernel) == (layout, kernel))
        );
        let values = |field: Field, prime, row: &mut [u64]| {
            field.dot(row, factors.map(|factor| factor.row(prime)));
        };
        from_values(sum, layout, kernel, &values, cx);
    }
}

/// Fills a row, given its field and the index of its prime.
type Fill<'a> = dyn Fn(Field, usize, &mut [u64]) + Sync + 'a;

/// Three rows, one after another.
fn for_each_prime(layout: Layout, kernel: Kernel, fill: &Fill, cx: &Context) -> Scratch {
    let mut rows = Scratch::new(3 * layout.len());
    let [first, second, third] = thirds(&mut rows);
    let job = |prime, row: &mut [u64]| fill(Field::new(prime, kernel), prime, row);
    let others = || fork(layout.len(), || job(1, second), || job(2, third), cx);
    fork(layout.len(), || job(0, first), others, cx);
    rows
}

fn thirds(rows: &mut [u64]) -> [&mut [u64]; 3] {
    let (first, rest) = rows.split_at_mut(rows.len() / 3);
    let (second, third) = rest.split_at_mut(first.len());
    [first, second, third]
}

/// Sets `product` to the number whose values, each a product of two values, `values` gives.
fn from_values(product: &mut [u64], layout: Layout, kernel: Kernel, values: &Fill, cx: &Context) {
    let coefficients = |field, prime, row: &mut [u64]| {
        values(field, prime, row);
        transform::interpolate(field, row, cx);
    };
    let mut rows = for_each_prime(layout, kernel, &coefficients, cx);
    carry::recombine(product, thirds(&mut rows), layout, kernel, cx);
}
