//! Reciprocal series, remainders and gcds.
//!
//! Writing a = q·f + r backwards puts r at the far end, so the reversed quotient is the start of
//! the power series rev(a)/rev(f). With that reciprocal known, a division is two products (von zur
//! Gathen and Gerhard, Modern Computer Algebra, §9.1).

use super::{Polynomial, PolynomialRing};
use crate::{Result, modular::inverse::inverse};

/// A polynomial other than zero, prepared for dividing by it many times.
pub(crate) struct PolynomialDivisor {
    pub(super) f: Polynomial,
    /// 1/rev(f), to as many terms as the longest quotient has.
    pub(super) reciprocal: Polynomial,
    quotient_len: usize,
}

impl PolynomialRing<'_> {
    /// The first `len` terms of the power series 1/a. Each of Newton's steps doubles them: if
    /// a·v = 1 + e·x^k, then the next k terms are those of −e·v.
    pub(crate) fn reciprocal(&self, a: &Polynomial, len: usize) -> Result<Polynomial> {
        if len <= 1 {
            let first = inverse(&a.coefficient(0).into(), self.n, self.cx)?;
            return Ok(self.polynomial([first]).part(0..len));
        }
        let known = len.div_ceil(2);
        let v = self.reciprocal(a, known)?;
        self.cx.check()?;
        let e = self.mul_part(a, &v, known..len);
        Ok(self.sub(&v, &self.mul_part(&e, &v, 0..len - known).shifted(known)))
    }

    /// Prepares f, which is not zero, for dividends of up to `dividend_len` coefficients.
    pub(crate) fn divisor(&self, f: Polynomial, dividend_len: usize) -> Result<PolynomialDivisor> {
        assert!(!f.is_zero(), "division by zero");
        let quotient_len = (dividend_len + 1).saturating_sub(f.len());
        Ok(PolynomialDivisor {
            reciprocal: self.reciprocal(&f.reversed(f.len()), quotient_len)?,
            f,
            quotient_len,
        })
    }

    pub(crate) fn rem(&self, a: &Polynomial, divisor: &PolynomialDivisor) -> Polynomial {
        let degree = divisor.f.len() - 1;
        let len = a.len().saturating_sub(degree);
        assert!(len <= divisor.quotient_len, "the dividend is too long");
        let top = a.part(degree..a.len()).reversed(len);
        let quotient = self.mul_part(&top, &divisor.reciprocal, 0..len);
        let multiple = self.mul_part(&quotient.reversed(len), &divisor.f, 0..degree);
        self.sub(&a.part(0..degree), &multiple)
    }

    /// a divided by its leading coefficient; zero stays zero.
    pub(crate) fn monic(&self, a: &Polynomial) -> Result<Polynomial> {
        if a.is_zero() {
            return Ok(a.clone());
        }
        let leading = a.part(a.len() - 1..a.len());
        Ok(self.mul(a, &self.reciprocal(&leading, 1)?))
    }

    /// The monic gcd, by Euclid's algorithm: its time is quadratic in the degree.
    pub(crate) fn gcd(&self, a: &Polynomial, b: &Polynomial) -> Result<Polynomial> {
        let (mut a, mut b) = (a.clone(), b.clone());
        while !b.is_zero() {
            self.cx.check()?;
            let divisor = self.divisor(b, a.len())?;
            b = self.rem(&a, &divisor);
            a = divisor.f;
        }
        self.monic(&a)
    }
}
