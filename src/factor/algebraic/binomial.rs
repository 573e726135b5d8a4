//! The cyclotomic and Aurifeuillian factors of aᵏ ± bᵏ.
//!
//! Let ζ = a/b modulo n. The primes modulo which ζ has the order d are those of Φ_d(a, b), so the
//! gcds with ζᵈ − 1, for ascending d, take the cyclotomic factors off one by one.
//!
//! Such a factor M splits again if ζ has two square roots modulo M that are found in different
//! ways. Write ab = s²t with t squarefree, and let u be the odd part of t and m that of d. If u
//! divides d, then ω = ζ^(d/u) is a primitive u-th root of unity, and Gauss's sum G = Σ ω^(j²) over
//! j < u has G² = ±u. If t is even and 4 divides d, then i = ζ^(d/4) has (1 + i)² = 2i, and G takes
//! that factor too. Now r = sG/b has r² = ζ times a fourth root of unity. In the cases of
//! Aurifeuille that product has the order m or 2m, so rᵐ is ±1 or ±i. The sign is + modulo the
//! primes of one factor and − modulo those of the other.
//!
//! See Allombert and Belabas, "Practical Aurifeuillian factorization" (2008).

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{SMALL_BY_BITS, divisors_of, small_magnitude};
use crate::{
    Context, Result, factor::word, integer, modular::Residues, tuning::factor::ALGEBRAIC_REACH,
};

/// aᵏ − bᵏ, for coprime a and b. With k even it stands for both a^(k/2) ± b^(k/2).
pub(in crate::factor) struct Binomial {
    a: BigUint,
    b: BigUint,
    k: u64,
}

impl Binomial {
    /// x² − y², if the coprime x and y are powers with a common exponent.
    pub(in crate::factor) fn of_terms(
        x: &BigUint,
        y: &BigUint,
        cx: &Context,
    ) -> Result<Option<Self>> {
        // Every exponent suits 1, and every one divides 0.
        let as_power = |x: &BigUint| match x.is_one() {
            true => Ok(Some((BigUint::one(), 0))),
            false => integer::perfect_power(x, cx),
        };
        let Some((a, i)) = as_power(x)? else {
            return Ok(None);
        };
        let Some((b, j)) = as_power(y)? else {
            return Ok(None);
        };
        let common = i.gcd(&j);
        Ok((common > 1).then(|| Self {
            a: integer::pow(&a, i / common, cx),
            b: integer::pow(&b, j / common, cx),
            k: 2 * common,
        }))
    }

    /// The baseᵏ − 1 that the modulus divides, if there is one of moderate length.
    pub(super) fn with_base(base: u64, residues: &Residues, cx: &Context) -> Result<Option<Self>> {
        let (n, a) = (residues.modulus(), BigUint::from(base));
        let stride = ((n.bits() - SMALL_BY_BITS - 1) as f64 / (base as f64).log2()) as u64;
        let giant = integer::pow(&a, stride, cx);
        let mut power = giant.clone();
        for step in 2..=ALGEBRAIC_REACH {
            cx.check()?;
            power = residues.mul(&power, &giant);
            let Some(small) = small_magnitude(&power, n).filter(|small| !small.is_zero()) else {
                continue;
            };
            let (rest, past) = integer::remove_factor(&small, &a, cx);
            if rest.is_one() {
                let (b, k) = (rest, 2 * (step * stride - past));
                return Ok(Some(Self { a, b, k }));
            }
        }
        Ok(None)
    }

    /// What n has in common with each algebraic factor. Some may be 1 or n itself.
    pub(in crate::factor) fn divisors(&self, n: &BigUint, cx: &Context) -> Result<Vec<BigUint>> {
        let (residues, k) = (Residues::new(n, cx), &self.k.into());
        let value = residues.sub(&residues.pow(&self.a, k)?, &residues.pow(&self.b, k)?);
        let shared = integer::gcd(n, &value, cx);
        let residues = Residues::new(&shared, cx);
        let zeta = residues.mul(&self.a, &residues.inverse(&self.b)?);
        let (mut divisors, mut rest) = (Vec::new(), shared.clone());
        for d in divisors_of(self.k, cx) {
            if rest.is_one() {
                break;
            }
            cx.check()?;
            let power = Residues::new(&rest, cx).pow(&zeta, &d.into())?;
            let factor = integer::gcd(&rest, &(power + &rest - 1u8), cx);
            if !factor.is_one() {
                rest = integer::div_rem(&rest, &factor, cx).0;
                let halves = self.aurifeuillian(&zeta, d, &factor, cx)?;
                divisors.push(factor);
                divisors.extend(halves);
            }
        }
        Ok(divisors)
    }

    /// Divisors of `factor`, modulo whose primes ζ has the order d. One is an Aurifeuillian factor
    /// if there are any.
    fn aurifeuillian(
        &self,
        zeta: &BigUint,
        d: u64,
        factor: &BigUint,
        cx: &Context,
    ) -> Result<Vec<BigUint>> {
        let Some((s, t)) = self.square_and_kernel(d, cx) else {
            return Ok(Vec::new());
        };
        let (twos, u) = (d.trailing_zeros(), t >> t.trailing_zeros());
        if twos != [2, 0, 2, 1][t as usize % 4] {
            return Ok(Vec::new());
        }
        let ring = Residues::new(factor, cx);
        let power = |exponent: u64| ring.pow(zeta, &exponent.into());
        let mut root = gauss_sum(power(d / u)?, u, &ring, cx)?;
        let mut units = vec![BigUint::one()];
        if t.is_even() {
            let i = power(d / 4)?;
            root = ring.mul(&root, &(&i + 1u8));
            units.push(i);
        }
        let root = ring.mul(&ring.mul(&root, &s), &ring.inverse(&self.b)?);
        let sign = ring.pow(&root, &(d >> twos).into())?;
        let where_equal = |unit| integer::gcd(factor, &ring.sub(&sign, unit), cx);
        Ok(units.iter().map(where_equal).collect())
    }

    /// (s, t) with ab = s²t, if there is such a t that is squarefree and divides d.
    fn square_and_kernel(&self, d: u64, cx: &Context) -> Option<(BigUint, u64)> {
        let product = integer::mul(&self.a, &self.b, cx);
        let mut primes = word::factor(d, cx.kernel()).to_vec();
        primes.dedup();
        let has_odd_exponent =
            |&p: &u64| integer::remove_factor(&product, &p.into(), cx).1.is_odd();
        let t: u64 = primes.into_iter().filter(has_odd_exponent).product();
        Some((integer::exact_sqrt(&(product / t), cx)?, t))
    }
}

/// The sum of ω^(j²) over j < count.
fn gauss_sum(omega: BigUint, count: u64, ring: &Residues, cx: &Context) -> Result<BigUint> {
    let omega_squared = ring.square(&omega);
    let (mut sum, mut term, mut ratio) = (BigUint::ZERO, BigUint::one(), omega);
    for _ in 0..count {
        cx.check()?;
        sum = ring.add(&sum, &term);
        term = ring.mul(&term, &ratio);
        ratio = ring.mul(&ratio, &omega_squared);
    }
    Ok(sum)
}
