//! Roots modulo an odd prime n.
//!
//! x^((n−1)/2) is 1 at the squares and −1 at the other units, so its gcds with f collect f's roots
//! of each kind, once each. Moving the roots by a constant sorts them afresh, until the factors are
//! small enough for a formula (Berlekamp, "Factoring polynomials over large finite fields", 1970).

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Polynomial, PolynomialRing};
use crate::{
    Result, Stop, integer,
    modular::{Exponents, Residues, Ring, jacobi::jacobi, sqrt_mod_prime},
};

/// Each try parts two roots with a chance of a half. After this many, n is surely composite.
const MOST_TRIES: u32 = 128;

impl PolynomialRing<'_> {
    /// Up to `wanted` different roots of f, which is not zero: fewer only if it has no more. The
    /// first costs little more than one power modulo f.
    pub(crate) fn roots(&self, f: &Polynomial, wanted: usize) -> Result<Vec<BigUint>> {
        let field = Residues::new(self.n, self.cx);
        let (mut roots, mut factors) = (Vec::new(), vec![(self.monic(f)?, 0)]);
        // A factor's roots are those of f, less the number of tries that it has been through.
        while roots.len() < wanted
            && let Some((factor, tries)) = factors.pop()
        {
            let (offset, is_last) = (field.reduce(&tries.into()), roots.len() + 1 == wanted);
            let mut found = |root: &BigUint| roots.push(field.add(root, &offset));
            if factor.len() <= 3 {
                self.roots_by_formula(&factor, &field)?
                    .iter()
                    .for_each(found);
                continue;
            }
            if factor.len() == 4
                && is_last
                && let Some(root) = self.root_of_cubic(&factor, &field)?
            {
                found(&root);
                continue;
            }
            if tries == MOST_TRIES {
                return Err(Stop::Exhausted.into());
            }
            if factor.coefficient(0).is_zero() {
                found(&BigUint::ZERO);
            }
            let character = self.power_of_x(&(self.n >> 1u8), &factor)?;
            let mut parts = [
                self.gcd(&factor, &self.sub(&character, &self.one()))?,
                self.gcd(&factor, &self.add(&character, &self.one()))?,
            ];
            // The shorter one is taken first.
            if parts[0].len() < parts[1].len() {
                parts.swap(0, 1);
            }
            for part in &parts {
                factors.push((self.at_x_plus_one(part), tries + 1));
            }
        }
        roots.truncate(wanted);
        Ok(roots)
    }

    /// For a monic f of degree at most 2.
    fn roots_by_formula(&self, f: &Polynomial, field: &Residues) -> Result<Vec<BigUint>> {
        let negated = |i| field.sub(&BigUint::ZERO, &f.coefficient(i));
        if f.len() < 3 {
            return Ok(Vec::from_iter((f.len() == 2).then(|| negated(0))));
        }
        let centre = field.halve(negated(1));
        let square = field.add(&field.square(&centre), &negated(0));
        Ok(match jacobi(&square.clone().into(), self.n, self.cx)? {
            0 => vec![centre],
            1 => {
                let radius = sqrt_mod_prime(&square, self.n, self.cx)?;
                vec![field.add(&centre, &radius), field.sub(&centre, &radius)]
            }
            _ => Vec::new(),
        })
    }

    /// One root of a monic cubic that has three, at an eighth of the cost of a power modulo it.
    /// `None` where the method does not apply, as for n ≡ ±1 (mod 9).
    ///
    /// Cardano's root of y³ − 3m·y + q is u + m/u, where u³ + (m/u)³ = −q. Then β = u²/m is in a
    /// cyclic group of order n ± 1, and the trace of β³ is q²/m³ − 2. If 3 divides that order just
    /// once, a cube root is a power, whose trace V is a term of a Lucas sequence. Since
    /// y² = m·(V + 2), the cubic becomes linear.
    pub(super) fn root_of_cubic(
        &self,
        f: &Polynomial,
        field: &Residues,
    ) -> Result<Option<BigUint>> {
        let third_of_order = (self.n + 1u8) / 3u8;
        let exponent = match integer::rem_word(self.n, 9) {
            5 | 7 => (third_of_order + 1u8) / 3u8,
            2 | 4 => third_of_order / 3u8,
            _ => return Ok(None),
        };
        let value = |x: &BigUint| {
            let horner = |sum: BigUint, i| field.add(&field.mul(&sum, x), &f.coefficient(i));
            (0..4).rfold(BigUint::ZERO, horner)
        };
        let third = field.inverse(&3u8.into())?;
        let centre = field.sub(&BigUint::ZERO, &field.mul(&f.coefficient(2), &third));
        let m = field.sub(
            &field.square(&centre),
            &field.mul(&f.coefficient(1), &third),
        );
        let q = value(&centre);
        let Ok(m_inverse) = field.inverse(&m) else {
            return Ok(None);
        };
        let ratio = field.mul(&q, &m_inverse);
        let trace = field.mul(&field.square(&ratio), &m_inverse) + self.n - 2u8;
        let ring = Ring::new(self.n, self.cx);
        let (v, _) = ring.lucas_v(&ring.residue(&trace), &Exponents::new(&[exponent]), "roots")?;
        let scale = field.inverse(&field.sub(&1u8.into(), &ring.value(&v))).ok();
        let root = scale.map(|scale| field.add(&centre, &field.mul(&ratio, &scale)));
        Ok(root.filter(|root| value(root).is_zero()))
    }

    /// f(x + 1), by Horner's rule.
    fn at_x_plus_one(&self, f: &Polynomial) -> Polynomial {
        (0..f.len()).rfold(self.polynomial([]), |sum, i| {
            self.add(&self.add(&sum.shifted(1), &sum), &f.part(i..i + 1))
        })
    }
}
