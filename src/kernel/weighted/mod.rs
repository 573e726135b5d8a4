//! Products modulo k·2^n + c by a weighted transform in floating point.
//!
//! A cyclic convolution wraps its high half around to its low half. If the digits are weighted so
//! that going once around multiplies by k·2^n/|c|, the wrapping *is* the reduction modulo
//! k·2^n + c: it costs nothing, and the transform needs no padding (Crandall and Fagin, "Discrete
//! weighted transforms and large-integer arithmetic", 1994).
//!
//! `layout` has the digits, and the bound that makes every product exact. `transform` convolves,
//! and `carry` turns the result back into digits.

mod carry;
mod layout;
mod shape;
#[cfg(test)]
mod tests;
mod transform;

use std::{
    cell::RefCell,
    sync::{Arc, Mutex},
};

use num_bigint::BigUint;
pub(crate) use shape::Shape;

use self::{carry::Carrier, layout::Layout, transform::Transform};
use super::{
    Kernel,
    montgomery::{Arithmetic, Element, LaneSet},
    simd::{Doubled, Doubles, Portable, Simd, specialized},
};
use crate::{
    context::lock,
    tuning::modular::{WEIGHTED_KEPT_DIGITS, WEIGHTED_NANOS},
};

/// Twice as many neighbouring digits as there are lanes: the even ones, and then the odd ones.
type Row<S> = [<S as Simd>::Vector; 2];

#[inline(always)]
fn rows<S: Simd>(x: &[u64]) -> &[Row<S>] {
    S::vectors(x).as_chunks().0
}

#[inline(always)]
fn rows_mut<S: Simd>(x: &mut [u64]) -> &mut [Row<S>] {
    S::vectors_mut(x).as_chunks_mut().0
}

/// About the time of a squaring, if [`arithmetic`] has one.
pub(crate) fn square_nanos(shape: Shape, kernel: Kernel) -> Option<f64> {
    let has_doubles = kernel != Kernel::Portable || Doubled::<Portable>::IS_FAST;
    let layout = Layout::new(shape).filter(|_| has_doubles)?;
    let [once, per_digit, per_round] = WEIGHTED_NANOS;
    Some(once + layout.len as f64 * (per_digit + per_round * f64::from(layout.carry_rounds)))
}

/// The arithmetic for one modulus, unless its k or c is too large or the CPU too plain.
pub(crate) fn arithmetic(shape: Shape, kernel: Kernel) -> Option<Box<dyn Arithmetic>> {
    let layout = Layout::new(shape)?;
    Some(match kernel {
        Kernel::Portable if Doubled::<Portable>::IS_FAST => {
            Weighted::boxed(Doubled(Portable), layout)
        }
        Kernel::Portable => return None,
        #[cfg(x86_kernels)]
        Kernel::Avx2(cpu) => Weighted::boxed(cpu, layout),
        #[cfg(x86_kernels)]
        Kernel::Avx512f(cpu) => Weighted::boxed(cpu, layout),
        #[cfg(x86_kernels)]
        Kernel::Avx512(cpu) => Weighted::boxed(cpu.avx512f(), layout),
        #[cfg(test)]
        Kernel::EmulatedFma => Weighted::boxed(super::simd::Emulated, layout),
        #[cfg(test)]
        Kernel::EmulatedIfma => Weighted::boxed(Doubled(Portable), layout),
    })
}

/// All that is computed once for a modulus and a width of vectors.
struct Tables {
    layout: Layout,
    width: usize,
    transform: Transform,
    weights: Element,
    /// These undo the weights and the transforms' factor.
    scales: Element,
    bases: Element,
    reciprocals: Element,
}

impl Tables {
    /// They cost as much as a hundred products, so the latest are kept for a stream of short powers.
    fn shared(layout: Layout, width: usize, transform: &dyn Fn() -> Transform) -> Arc<Self> {
        static LATEST: Mutex<Option<Arc<Tables>>> = Mutex::new(None);
        let latest = lock(&LATEST).clone();
        if let Some(tables) = latest.filter(|t| t.layout.shape == layout.shape && t.width == width)
        {
            return tables;
        }
        let table = || Element::zeroed(layout.len);
        let mut tables = Self {
            layout,
            width,
            transform: transform(),
            weights: table(),
            scales: table(),
            bases: table(),
            reciprocals: table(),
        };
        for j in 0..layout.len {
            let (at, weight, base) = (tables.index(j), layout.weight(j), layout.base(j) as f64);
            tables.weights[at] = weight.to_bits();
            tables.scales[at] = (2.0 / (weight * layout.len as f64)).to_bits();
            tables.bases[at] = base.to_bits();
            tables.reciprocals[at] = base.recip().to_bits();
        }
        let tables = Arc::new(tables);
        if layout.len <= WEIGHTED_KEPT_DIGITS {
            *lock(&LATEST) = Some(tables.clone());
        }
        tables
    }

    /// Where digit j is in an element.
    fn index(&self, j: usize) -> usize {
        (j & !(2 * self.width - 1)) + j % 2 * self.width + ((j / 2) & (self.width - 1))
    }

    fn store(&self, x: &mut [u64], digits: &[i64]) {
        for (j, &digit) in digits.iter().enumerate() {
            x[self.index(j)] = (digit as f64).to_bits();
        }
    }

    fn load(&self, x: &[u64]) -> Vec<i64> {
        (0..x.len())
            .map(|j| f64::from_bits(x[self.index(j)]) as i64)
            .collect()
    }
}

/// One lane with R = 1.
struct Weighted<S> {
    s: S,
    tables: Arc<Tables>,
    scratch: RefCell<Element>,
}

impl<S: Doubles> Weighted<S> {
    fn new(s: S, layout: Layout) -> Self {
        let transform = || Transform::new(s, layout.len, layout.shape.c < 0);
        Self {
            s,
            tables: Tables::shared(layout, S::WIDTH, &transform),
            scratch: Element::zeroed(layout.len).into(),
        }
    }

    fn boxed(s: S, layout: Layout) -> Box<dyn Arithmetic> {
        Box::new(Self::new(s, layout))
    }

    #[inline(always)]
    fn carrier(&self) -> Carrier<'_, S> {
        Carrier {
            s: self.s,
            bases: rows::<S>(&self.tables.bases),
            reciprocals: rows::<S>(&self.tables.reciprocals),
            wrap: -self.tables.layout.shape.c as f64,
        }
    }

    /// out = the weighted digits of a, transformed.
    #[inline(never)]
    fn forward(&self, out: &mut [u64], a: &[u64]) {
        let s = self.s;
        specialized!(s, {
            let vectors = S::vectors_mut(out);
            let (a, weights) = (S::vectors(a), S::vectors(&self.tables.weights));
            let (a, weights) = (&a[..vectors.len()], &weights[..vectors.len()]);
            for (i, vector) in vectors.iter_mut().enumerate() {
                *vector = s.fmul(a[i], weights[i]);
            }
            self.tables.transform.forward(s, out);
        });
    }

    /// out = a·b, or a² for no b.
    fn product(&self, out: &mut [u64], a: &[u64], b: Option<&[u64]>) {
        let (s, tables, other) = (self.s, &*self.tables, &mut **self.scratch.borrow_mut());
        if let Some(b) = b {
            self.forward(other, b);
        }
        self.forward(out, a);
        specialized!(s, {
            tables.transform.multiply(s, out, b.and(Some(other)));
            tables.transform.inverse(s, out);
            self.carrier().finish_product(out, &tables.scales);
        });
        for _ in 2..tables.layout.carry_rounds {
            other.copy_from_slice(out);
            self.combine(out, other, other, 0.0);
        }
    }

    /// out = a + sign·b.
    #[inline(never)]
    fn combine(&self, out: &mut [u64], a: &[u64], b: &[u64], sign: f64) {
        specialized!(self.s, self.carrier().combine(out, a, b, sign));
    }
}

impl<S: Doubles> Arithmetic for Weighted<S> {
    fn words(&self) -> usize {
        self.tables.layout.len
    }

    fn radix_bits(&self, _lane: usize) -> u64 {
        0
    }

    fn store(&self, x: &mut [u64], _lane: usize, value: &BigUint) {
        self.tables.store(x, &self.tables.layout.digits(value));
    }

    fn load(&self, x: &[u64], _lane: usize) -> BigUint {
        self.tables.layout.value(&self.tables.load(x))
    }

    fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.product(out, a, Some(b));
    }

    fn square(&self, out: &mut [u64], a: &[u64]) {
        self.product(out, a, None);
    }

    fn add(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.combine(out, a, b, 1.0);
    }

    fn sub(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        self.combine(out, a, b, -1.0);
    }

    fn digest(&self, x: &[u64], lane: usize) -> u64 {
        self.load(x, lane).iter_u64_digits().next().unwrap_or(0)
    }

    /// Digits within their limits sum to less than the modulus, and to 0 only if all are 0.
    fn zero_lanes(&self, x: &[u64]) -> LaneSet {
        x.iter().all(|&digit| f64::from_bits(digit) == 0.0).into()
    }
}
