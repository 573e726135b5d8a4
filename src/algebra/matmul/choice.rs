//! Which method is fastest for two matrices, from the sizes of their entries.
//!
//! Strassen's algorithm and the multi-modular method both treat every entry as if it were the
//! largest. So entries above a *cut* may be set aside as outliers and multiplied one by one.

use std::num::Wrapping;

use num_bigint::BigInt;
use num_traits::Zero;

use super::{
    classical::Entry,
    multimodular,
    strassen::Recursion,
    view::{Shape, View},
};
use crate::{
    Context, Stop,
    algebra::size::dot_product_bits,
    integer,
    tuning::algebra::{
        DOT_TERM_NS, DOUBLE_WORD_CROSSOVER, DOUBLE_WORD_PRODUCT_NS, TERM_PRODUCT_NS,
        WORD_CROSSOVER, WORD_PRODUCT_NS, product_ns, strassen_crossover,
    },
};

/// A way to multiply matrices whose entries have at most some size.
#[derive(Clone, Copy)]
pub(super) enum Method {
    Words(Recursion),
    DoubleWords(Recursion),
    Integers(Recursion),
    Multimodular(multimodular::Parameters),
}

impl Method {
    /// Strassen's algorithm down to its crossover, on the smallest type that holds the product.
    /// The sizes are those of the largest and of a typical entry in each factor.
    pub(super) fn strassen(shape: Shape, largest: [u64; 2], [a_bits, b_bits]: [u64; 2]) -> Self {
        let recursion = |crossover, product_ns| Recursion {
            crossover,
            product_ns,
        };
        match dot_product_bits(largest[0], largest[1], shape.depth) {
            ..64 => Self::Words(recursion(WORD_CROSSOVER, WORD_PRODUCT_NS)),
            64..128 => Self::DoubleWords(recursion(DOUBLE_WORD_CROSSOVER, DOUBLE_WORD_PRODUCT_NS)),
            _ => Self::Integers(recursion(
                strassen_crossover(a_bits.min(b_bits)),
                DOT_TERM_NS + product_ns(a_bits as f64, b_bits as f64),
            )),
        }
    }

    /// The same with another crossover, if it has one.
    pub(super) fn with_crossover(mut self, crossover: usize) -> Self {
        if let Self::Words(recursion) | Self::DoubleWords(recursion) | Self::Integers(recursion) =
            &mut self
        {
            recursion.crossover = crossover;
        }
        self
    }

    fn ns(self, shape: Shape) -> f64 {
        match self {
            Self::Words(recursion) | Self::DoubleWords(recursion) | Self::Integers(recursion) => {
                recursion.ns(shape)
            }
            Self::Multimodular(parameters) => parameters.ns(),
        }
    }

    /// A·B, row after row.
    pub(super) fn multiply(
        self,
        a: View<BigInt>,
        b: View<BigInt>,
        cx: &Context,
    ) -> Result<Vec<BigInt>, Stop> {
        match self {
            Self::Words(recursion) => in_words::<i64>(recursion, a, b, cx),
            Self::DoubleWords(recursion) => in_words::<i128>(recursion, a, b, cx),
            Self::Integers(recursion) => recursion.multiply(a, b, cx),
            Self::Multimodular(parameters) => parameters.multiply(a, b, cx),
        }
    }
}

fn in_words<W>(
    recursion: Recursion,
    a: View<BigInt>,
    b: View<BigInt>,
    cx: &Context,
) -> Result<Vec<BigInt>, Stop>
where
    W: Into<BigInt> + for<'a> TryFrom<&'a BigInt>,
    Wrapping<W>: Entry,
{
    let word = |entry| Wrapping(W::try_from(entry).ok().expect("the entries were measured"));
    let [left, right]: [Vec<_>; 2] = [a, b].map(|matrix| matrix.entries().map(word).collect());
    let product = recursion.multiply(View::new(&left, a.width), View::new(&right, b.width), cx)?;
    Ok(product.into_iter().map(|entry| entry.0.into()).collect())
}

/// A division of a matrix into small entries and outliers.
#[derive(Clone, Copy, Default)]
struct Cut {
    /// The size of the largest small entry.
    bits: u64,
    outliers: f64,
    /// Of all outliers together.
    outlier_bits: f64,
}

impl Cut {
    /// The cuts at powers of two that differ, from the one without outliers down to the one at 0.
    fn all(matrix: View<BigInt>) -> Vec<Self> {
        let mut classes = [(0, 0u64, 0); 65];
        for bits in matrix.entries().map(BigInt::bits) {
            let (largest, count, total) = &mut classes[(u64::BITS - bits.leading_zeros()) as usize];
            (*largest, *count, *total) = (bits.max(*largest), *count + 1, *total + bits);
        }
        let (mut cuts, mut cut) = (Vec::new(), Self::default());
        for &(bits, count, total) in classes.iter().rev().filter(|class| class.0 > 0) {
            cuts.push(Self { bits, ..cut });
            cut.outliers += count as f64;
            cut.outlier_bits += total as f64;
        }
        cuts.push(cut);
        cuts
    }

    fn mean_bits(self) -> f64 {
        self.outlier_bits / self.outliers.max(1.0)
    }

    /// The matrix with zeros for the outliers, if it has any.
    fn small_entries(self, matrix: View<BigInt>) -> Option<Vec<BigInt>> {
        let small = |n: &BigInt| {
            if n.bits() > self.bits {
                BigInt::ZERO
            } else {
                n.clone()
            }
        };
        (self.outliers > 0.0).then(|| matrix.entries().map(small).collect())
    }
}

/// A·B, row after row, by whatever promises to be fastest.
pub(super) fn fastest(a: View<BigInt>, b: View<BigInt>, cx: &Context) -> Result<Vec<BigInt>, Stop> {
    let shape = Shape::of(a, b);
    let (a_cuts, b_cuts) = (Cut::all(a), Cut::all(b));
    let (a_nonzero, b_nonzero) = (a_cuts[a_cuts.len() - 1], b_cuts[b_cuts.len() - 1]);
    let (a_mean, b_mean) = (a_nonzero.mean_bits(), b_nonzero.mean_bits());

    // The classical method pays for each entry at its own size, so it needs no cut.
    let classical = Method::Integers(Recursion {
        crossover: usize::MAX,
        product_ns: DOT_TERM_NS + product_ns(a_mean, b_mean),
    });
    let mut best = (classical.ns(shape), classical, a_cuts[0], b_cuts[0]);
    for &a_cut in &a_cuts {
        for &b_cut in &b_cuts {
            let outliers_ns = |cut: Cut, partners: usize, partner_bits| {
                cut.outliers
                    * partners as f64
                    * (TERM_PRODUCT_NS + product_ns(cut.mean_bits(), partner_bits))
            };
            let outliers_ns =
                outliers_ns(a_cut, shape.width, b_mean) + outliers_ns(b_cut, shape.height, a_mean);
            let bits = [a_cut.bits, b_cut.bits];
            let multimodular = multimodular::Parameters::new(shape, bits).map(Method::Multimodular);
            for method in multimodular
                .into_iter()
                .chain([Method::strassen(shape, bits, bits)])
            {
                let ns = method.ns(shape) + outliers_ns;
                if ns < best.0 {
                    best = (ns, method, a_cut, b_cut);
                }
            }
        }
    }

    let (_, method, a_cut, b_cut) = best;
    let (small_a, small_b) = (a_cut.small_entries(a), b_cut.small_entries(b));
    let small_a = small_a
        .as_ref()
        .map_or(a, |small| View::new(small, a.width));
    let small_b = small_b
        .as_ref()
        .map_or(b, |small| View::new(small, b.width));
    let mut product = method.multiply(small_a, small_b, cx)?;
    for (i, k, outlier) in outliers(a, a_cut) {
        add_multiple(
            product[i * b.width..].iter_mut(),
            outlier,
            b.row(k).iter(),
            cx,
        )?;
    }
    for (k, j, outlier) in outliers(b, b_cut) {
        add_multiple(
            product[j..].iter_mut().step_by(b.width),
            outlier,
            small_a.column(k),
            cx,
        )?;
    }
    Ok(product)
}

/// The outliers, each after its row and column.
fn outliers(matrix: View<'_, BigInt>, cut: Cut) -> impl Iterator<Item = (usize, usize, &BigInt)> {
    let large = matrix
        .entries()
        .enumerate()
        .filter(move |(_, n)| n.bits() > cut.bits);
    large
        .take(cut.outliers as usize)
        .map(move |(index, n)| (index / matrix.width, index % matrix.width, n))
}

/// sums += factor·terms.
fn add_multiple<'a>(
    sums: impl Iterator<Item = &'a mut BigInt>,
    factor: &BigInt,
    terms: impl Iterator<Item = &'a BigInt>,
    cx: &Context,
) -> Result<(), Stop> {
    for (sum, term) in sums.zip(terms).filter(|(_, term)| !term.is_zero()) {
        *sum += integer::mul_signed(factor, term, cx);
    }
    cx.check()
}
