//! Powers of x modulo a polynomial.
//!
//! Multiplying by x is only a shift, so a power costs a squaring and a remainder for each bit. For
//! a power of x + a, substitute x − a in the modulus.

use num_bigint::BigUint;

use super::{Polynomial, PolynomialRing};
use crate::{
    Result,
    modular::{Residue, Ring},
    tuning::polynomial::KRONECKER_POWER_DEGREE,
};

impl PolynomialRing<'_> {
    /// x^exponent mod f, for a monic f of degree 1 or more.
    pub(crate) fn power_of_x(&self, exponent: &BigUint, f: &Polynomial) -> Result<Polynomial> {
        match f.len() - 1 < KRONECKER_POWER_DEGREE {
            true => self.power_by_schoolbook(exponent, f),
            false => self.power_by_kronecker(exponent, f),
        }
    }

    pub(super) fn power_by_kronecker(
        &self,
        exponent: &BigUint,
        f: &Polynomial,
    ) -> Result<Polynomial> {
        let divisor = self.divisor(f.clone(), 2 * (f.len() - 1))?;
        let mut power = self.one();
        for place in (0..exponent.bits()).rev() {
            self.cx.check()?;
            let square = self.mul(&power, &power);
            power = self.rem(&square.shifted(exponent.bit(place).into()), &divisor);
        }
        Ok(power)
    }

    /// With a Montgomery product for each pair of coefficients, and no allocation in the loop.
    pub(super) fn power_by_schoolbook(
        &self,
        exponent: &BigUint,
        f: &Polynomial,
    ) -> Result<Polynomial> {
        let (ring, degree) = (Ring::new(self.n, self.cx), f.len() - 1);
        let residue = |i| ring.residue(&f.coefficient(i));
        let f: Vec<Residue> = (0..degree).map(residue).collect();
        let (zero, mut term, mut twice) = (ring.zero(), ring.zero(), ring.loose());
        let (mut power, mut next) = (vec![ring.zero(); 2 * degree], vec![ring.zero(); 2 * degree]);
        power[0] = ring.one();
        for place in (0..exponent.bits()).rev() {
            self.cx.check()?;
            let shift = usize::from(exponent.bit(place));
            for i in 0..degree {
                ring.square(&mut next[2 * i + shift], &power[i]);
                next[2 * i + 1 - shift].set(&zero);
            }
            for i in 1..degree {
                ring.add_loose(&mut twice, &power[i], &power[i]);
                for j in 0..i {
                    ring.mul(&mut term, &twice, &power[j]);
                    ring.add_assign(&mut next[i + j + shift], &term);
                }
            }
            for top in (degree..2 * degree - 1 + shift).rev() {
                for (j, coefficient) in f.iter().enumerate() {
                    ring.mul(&mut term, &next[top], coefficient);
                    ring.sub_assign(&mut next[top - degree + j], &term);
                }
            }
            std::mem::swap(&mut power, &mut next);
        }
        Ok(self.polynomial(power[..degree].iter().map(|c| ring.value(c))))
    }
}
