//! Roots and points in geometric progression, which need no product tree.
//!
//! Multiplying all roots of f by ρ only scales its coefficients. So the polynomial whose roots are
//! those of f times 1, ρ, …, ρ^(k−1) is built by doubling k, in the time of a few products.
//!
//! To evaluate f at the points a·ρᵐ, let C(i) = i(i − 1)/2, so that C(j + m) = C(j) + C(m) + jm.
//! For any c, and with g(i) = ρ^C(i − c),
//!
//! ```text
//! f(a·ρᵐ) · g(m) = Σⱼ fⱼ·(a·ρᶜ)ʲ·ρ^−C(j) · g(j + m).
//! ```
//!
//! That is one middle product for a whole block of m: Bluestein's chirp transform. As g does not
//! depend on a, it is transformed once for all blocks; and with c at its middle it is symmetric.

use std::mem;

use num_bigint::BigUint;
use num_traits::One;

use super::{Polynomial, PolynomialRing, middle::MiddleFactor};
use crate::{
    Result, Stop,
    modular::{self, Residues},
    ticker::Ticker,
};

/// The values of one polynomial along a geometric progression, block by block.
pub(crate) struct GeometricValues<'a> {
    ring: &'a PolynomialRing<'a>,
    g: MiddleFactor,
    /// The coefficients of f with their weights, for the latest block.
    weighted: Polynomial,
    block: usize,
    /// What a is multiplied by from one block to the next.
    shift: BigUint,
    has_begun: bool,
}

/// The sequence aⁱ·ρ^C(i), as rows of limbs.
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

    /// Prepares to evaluate f ≠ 0 at a, aρ, aρ², …, `block` points at a time. Both a and
    /// ρ are units below n.
    pub(crate) fn geometric_values(
        &'a self,
        f: &Polynomial,
        [a, rho]: [&BigUint; 2],
        block: usize,
        ticker: &mut Ticker,
    ) -> Result<GeometricValues<'a>> {
        let (degree, residues) = (f.len() - 1, Residues::new(self.n, self.cx));
        let half = (degree + block).div_ceil(2);
        let upper = self.terms(half, &mut self.chirp(rho, rho), ticker)?;
        let mut g = upper.reversed(half);
        g.limbs
            .extend_from_slice(&upper.limbs[..(degree + block - half) * self.width()]);
        drop(upper);
        let start = residues.mul(a, &residues.pow(rho, &(half - 1).into())?);
        let mut weights = self.chirp(&start, &residues.inverse(rho)?);
        Ok(GeometricValues {
            ring: self,
            g: self.middle_factor(&g, f.len(), degree..degree + block),
            weighted: self.weighted(f.clone(), &mut weights, ticker)?,
            block,
            shift: residues.pow(rho, &block.into())?,
            has_begun: false,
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

    /// The next `count` terms of the chirp, as coefficients.
    fn terms(
        &self,
        count: usize,
        chirp: &mut Chirp,
        ticker: &mut Ticker,
    ) -> Result<Polynomial, Stop> {
        let (mut limbs, mut room) = (Vec::with_capacity(count * self.width()), Default::default());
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
    /// The first `count` values of the next block, each times a unit.
    pub(crate) fn next(&mut self, count: usize, ticker: &mut Ticker) -> Result<Vec<BigUint>> {
        assert!(count <= self.block);
        let (ring, len) = (self.ring, self.weighted.len());
        if mem::replace(&mut self.has_begun, true) {
            let mut powers = ring.chirp(&self.shift, &BigUint::one());
            self.weighted = ring.weighted(self.weighted.clone(), &mut powers, ticker)?;
        }
        ring.count(len + self.block, ticker)?;
        let wanted = len - 1..len - 1 + count;
        let values = ring.mul_middle(&self.g, &self.weighted.reversed(len), wanted);
        Ok((0..count).map(|m| values.coefficient(m)).collect())
    }
}
