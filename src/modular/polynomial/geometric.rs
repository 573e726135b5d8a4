//! Roots and points in geometric progression, which need no product tree.
//!
//! Multiplying all roots of f by ρ only scales its coefficients. So the polynomial whose roots are
//! those of f times 1, ρ, …, ρ^(k−1) is built by doubling k, in the time of a few products.
//!
//! To evaluate f at the points a·ρᵐ, write jm = C(j + m) − C(j) − C(m), where C(i) = i(i − 1)/2:
//!
//! ```text
//! f(a·ρᵐ) · aᵐ·ρ^C(m) = Σⱼ (fⱼ·ρ^−C(j)) · g(j + m),     g(i) = aⁱ·ρ^C(i).
//! ```
//!
//! That is one middle product for all m: Bluestein's chirp transform.

use std::mem;

use num_bigint::BigUint;
use num_traits::One;

use super::{Polynomial, PolynomialRing, middle::MiddleFactor};
use crate::{
    Result, Stop,
    modular::{self, inverse::inverse},
    ticker::Ticker,
};

/// The values of one polynomial along a geometric progression, block by block.
pub(crate) struct GeometricValues<'a> {
    ring: &'a PolynomialRing<'a>,
    /// The weighted coefficients, reversed.
    weighted: MiddleFactor,
    degree: usize,
    chirp: Chirp,
    /// The `degree` terms of g with which the next block starts.
    overlap: Polynomial,
}

/// The sequence g(i) = aⁱ·ρ^C(i), as rows of limbs.
struct Chirp {
    term: Vec<u64>,
    /// The next term over this one.
    step: Vec<u64>,
    /// ρ, unless that is 1.
    ratio: Option<Vec<u64>>,
}

impl<'a> PolynomialRing<'a> {
    /// The polynomial whose roots are those of the monic f times ρ^i, for every i below `count`.
    pub(crate) fn spread_roots(
        &self,
        f: &Polynomial,
        rho: &BigUint,
        count: u64,
        ticker: &mut Ticker,
    ) -> Result<Polynomial> {
        let mut product = f.clone();
        for bit in (0..count.ilog2()).rev() {
            let done = count >> (bit + 1);
            product = self.with_scaled_roots(&product, &product, rho, done, ticker)?;
            if count >> bit & 1 == 1 {
                product = self.with_scaled_roots(&product, f, rho, 2 * done, ticker)?;
            }
        }
        Ok(product)
    }

    /// f times the polynomial whose roots are those of the monic g times ρ^exponent.
    fn with_scaled_roots(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        rho: &BigUint,
        exponent: u64,
        ticker: &mut Ticker,
    ) -> Result<Polynomial> {
        let scale = modular::pow(rho, &exponent.into(), self.n, self.cx)?;
        let mut powers = self.chirp(&scale, &BigUint::one());
        let scaled = self.weighted(g.reversed(g.len()), &mut powers, ticker)?;
        self.count(f.len() + g.len(), ticker)?;
        Ok(self.mul(f, &scaled.reversed(g.len())))
    }

    /// Prepares to evaluate f ≠ 0 at a, aρ, aρ², …, at up to `block` points at a time. Both a and
    /// ρ are units below n.
    pub(crate) fn geometric_values(
        &'a self,
        f: &Polynomial,
        [a, rho]: [&BigUint; 2],
        block: usize,
        ticker: &mut Ticker,
    ) -> Result<GeometricValues<'a>> {
        let degree = f.len() - 1;
        let reciprocal = inverse(&rho.clone().into(), self.n, self.cx)?;
        let mut weights = self.chirp(&BigUint::one(), &reciprocal);
        let weighted = self
            .weighted(f.clone(), &mut weights, ticker)?
            .reversed(f.len());
        let mut chirp = self.chirp(a, rho);
        Ok(GeometricValues {
            ring: self,
            weighted: self.middle_factor(&weighted, degree + block, degree..degree + block),
            degree,
            overlap: self.terms(Vec::new(), degree, &mut chirp, ticker)?,
            chirp,
        })
    }

    fn chirp(&self, a: &BigUint, rho: &BigUint) -> Chirp {
        Chirp {
            term: self.row(&BigUint::one()),
            step: self.row(a),
            ratio: (!rho.is_one()).then(|| self.row(rho)),
        }
    }

    fn advance(&self, chirp: &mut Chirp, room: &mut [Vec<u64>; 2]) {
        self.mul_row(&mut chirp.term, &chirp.step, room);
        if let Some(ratio) = &chirp.ratio {
            self.mul_row(&mut chirp.step, ratio, room);
        }
    }

    /// The coefficients in `limbs`, followed by the next `count` terms of the chirp.
    fn terms(
        &self,
        mut limbs: Vec<u64>,
        count: usize,
        chirp: &mut Chirp,
        ticker: &mut Ticker,
    ) -> Result<Polynomial, Stop> {
        let mut room = Default::default();
        limbs.reserve_exact(count * self.width());
        for _ in 0..count {
            self.count(1, ticker)?;
            limbs.extend_from_slice(&chirp.term);
            self.advance(chirp, &mut room);
        }
        Ok(Polynomial::new(limbs, self.width()))
    }

    /// Each coefficient of f times the next term of the chirp.
    fn weighted(
        &self,
        mut f: Polynomial,
        chirp: &mut Chirp,
        ticker: &mut Ticker,
    ) -> Result<Polynomial, Stop> {
        let mut room = Default::default();
        for row in f.limbs.chunks_exact_mut(self.width()) {
            self.count(1, ticker)?;
            self.mul_row(row, &chirp.term, &mut room);
            self.advance(chirp, &mut room);
        }
        Ok(Polynomial::new(f.limbs, self.width()))
    }
}

impl GeometricValues<'_> {
    /// The next `count` values, at most a block of them, each times a unit.
    pub(crate) fn next(&mut self, count: usize, ticker: &mut Ticker) -> Result<Vec<BigUint>> {
        let (ring, degree) = (self.ring, self.degree);
        // The terms are units, so none was trimmed from the overlap.
        let overlap = mem::take(&mut self.overlap.limbs);
        let terms = ring.terms(overlap, count, &mut self.chirp, ticker)?;
        self.overlap = terms.part(count..count + degree);
        ring.count(degree + count, ticker)?;
        let values = ring.mul_middle(&self.weighted, &terms, degree..degree + count);
        Ok((0..count).map(|m| values.coefficient(m)).collect())
    }
}
