//! Product trees, and evaluation at many points.
//!
//! Each node holds P = Π(x − r) over its points r. To evaluate h at all of them, the tree is walked
//! down with the fractional part of h/P, as a series in 1/x cut after deg P terms. If P = L·R, then
//! h/L = (h/P)·R, so a child's series is the middle of one product; and at a leaf the series is
//! h(r)/x. This is Bernstein's scaled remainder tree ("Scaled remainder trees", 2004).
//!
//! A series of d terms is held as a polynomial, times x^d.

use num_bigint::BigUint;

use super::{Polynomial, PolynomialRing, division::PolynomialDivisor};
use crate::{Result, Stop, ticker::Ticker, tuning::polynomial::coefficient_nanos};

/// Points, prepared for evaluating polynomials at them all.
pub(crate) struct Points {
    root: Node,
    divisor: PolynomialDivisor,
}

struct Node {
    product: Polynomial,
    children: Option<Box<[Node; 2]>>,
}

impl Node {
    fn degree(&self) -> usize {
        self.product.len() - 1
    }
}

/// Whether a tree keeps more than its root.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Keep {
    Root,
    Everything,
}

impl PolynomialRing<'_> {
    /// Π(x − r) over one or more roots below n.
    pub(crate) fn with_roots(&self, roots: &[BigUint], ticker: &mut Ticker) -> Result<Polynomial> {
        Ok(self.tree(roots, Keep::Root, ticker)?.product)
    }

    /// Prepares one or more points below n.
    pub(crate) fn points(&self, points: &[BigUint], ticker: &mut Ticker) -> Result<Points> {
        let root = self.tree(points, Keep::Everything, ticker)?;
        let divisor = self.divisor(root.product.clone(), 2 * points.len())?;
        self.count(4 * points.len(), ticker)?;
        Ok(Points { root, divisor })
    }

    /// A polynomial of the least degree whose value at each of the points is that of a·b. The
    /// degree of a is below the number of points, and that of b is not above it.
    pub(crate) fn mul_at(
        &self,
        a: &Polynomial,
        b: &Polynomial,
        points: &Points,
        ticker: &mut Ticker,
    ) -> Result<Polynomial> {
        let product = self.mul(a, b);
        self.count(2 * a.len(), ticker)?;
        let rest = self.rem(&product, &points.divisor);
        self.count(4 * a.len(), ticker)?;
        Ok(rest)
    }

    /// The values of h at the points, in order. Its degree is below their number.
    pub(crate) fn evaluate(
        &self,
        h: &Polynomial,
        points: &Points,
        ticker: &mut Ticker,
    ) -> Result<Vec<BigUint>> {
        let degree = points.root.degree();
        assert!(h.len() <= degree, "the polynomial is not reduced");
        let series = self.mul_part(&h.reversed(degree), &points.divisor.reciprocal, 0..degree);
        let mut values = Vec::with_capacity(degree);
        self.descend(&points.root, series.reversed(degree), &mut values, ticker)?;
        Ok(values)
    }

    fn tree(&self, roots: &[BigUint], keep: Keep, ticker: &mut Ticker) -> Result<Node, Stop> {
        if let [root] = roots {
            let product = self.polynomial([self.n - root, 1u8.into()]);
            let children = None;
            return Ok(Node { product, children });
        }
        let (left, right) = roots.split_at(roots.len() / 2);
        let children = [
            self.tree(left, keep, ticker)?,
            self.tree(right, keep, ticker)?,
        ];
        self.count(roots.len(), ticker)?;
        Ok(Node {
            product: self.mul(&children[0].product, &children[1].product),
            children: (keep == Keep::Everything).then(|| Box::new(children)),
        })
    }

    fn descend(
        &self,
        node: &Node,
        series: Polynomial,
        values: &mut Vec<BigUint>,
        ticker: &mut Ticker,
    ) -> Result<(), Stop> {
        let Some([left, right]) = node.children.as_deref() else {
            values.push(series.coefficient(0));
            return Ok(());
        };
        let degree = node.degree();
        self.count(2 * degree, ticker)?;
        // The right child is never the smaller one.
        let factor = self.middle_factor(&series, right.degree() + 1, left.degree()..degree);
        let [of_left, of_right] = [right, left]
            .map(|sibling| self.mul_middle(&factor, &sibling.product, sibling.degree()..degree));
        drop((series, factor));
        self.descend(left, of_left, values, ticker)?;
        self.descend(right, of_right, values, ticker)
    }

    /// Tells the ticker of a product with so many coefficients.
    pub(super) fn count(&self, coefficients: usize, ticker: &mut Ticker) -> Result<(), Stop> {
        ticker.spend(coefficients as f64 * coefficient_nanos(self.n.bits()))
    }
}
