//! Logarithms in a cyclic group of prime-power order.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{index_calculus, rho};
use crate::{
    Context, Error, Result,
    functions::small_log,
    integer,
    modular::{Residues, crt::Congruence},
    tuning::functions::{
        IndexCalculus, RHO_FROM_BITS, SHORTCUT_BOUND_BITS, SHORTCUT_NANOS_PER_STEP, rho_nanos,
    },
};

/// The problem g^x ≡ h, where g has order q^e. Either the modulus is a power of the prime q, or it
/// is another prime and the problem has a solution.
pub(super) struct Subgroup {
    pub(super) modulus: BigUint,
    pub(super) g: BigUint,
    pub(super) h: BigUint,
    pub(super) q: BigUint,
    pub(super) e: u64,
}

#[derive(Clone, Copy)]
enum Method {
    /// A digit in base q at a time: p-adically, by baby and giant steps, or by rho.
    Digits,
    IndexCalculus,
}

impl Subgroup {
    /// Roughly the time of the search; `None` if it is beyond every method.
    pub(super) fn nanos(&self) -> Option<u64> {
        self.method().map(|(_, nanos)| nanos as u64)
    }

    /// The fastest method, and roughly its time.
    fn method(&self) -> Option<(Method, f64)> {
        if self.modulus.is_multiple_of(&self.q) {
            return Some((Method::Digits, 0.0));
        }
        let (p_bits, q_bits) = (self.modulus.bits(), self.q.bits());
        let steps = self.e as f64 * self.q.to_f64().unwrap_or(f64::INFINITY).sqrt();
        let by_digits =
            (q_bits <= rho::MAX_ORDER_BITS).then(|| (Method::Digits, steps * rho_nanos(p_bits)));
        if p_bits > index_calculus::MAX_MODULUS_BITS || q_bits < index_calculus::MIN_ORDER_BITS {
            return by_digits;
        }
        let nanos = IndexCalculus::nanos(p_bits);
        by_digits
            .filter(|digits| digits.1 < nanos)
            .or(Some((Method::IndexCalculus, nanos)))
    }

    /// The error for a subgroup that no method can search.
    pub(super) fn refusal(&self) -> Error {
        Error::TooLarge(format!(
            "the logarithm is not small, and is out of reach: the order of the base has a prime \
             factor of {} bits (the limit is {}), modulo a prime of {} bits (the limit is {})",
            self.q.bits(),
            rho::MAX_ORDER_BITS,
            self.modulus.bits(),
            index_calculus::MAX_MODULUS_BITS,
        ))
    }

    /// The solutions, or `None` if there are none, or plainly none among the `known`.
    pub(super) fn solve(&self, known: &Congruence, cx: &Context) -> Result<Option<Congruence>> {
        let residues = Residues::new(&self.modulus, cx);
        let order = integer::pow(&self.q, self.e, cx);
        let reduce = |x: &BigUint| integer::rem(x, &order, cx);
        let (start, stride) = (reduce(&known.residue), reduce(&known.modulus));
        let x = if stride.is_zero() {
            (residues.pow(&self.g, &start)? == self.h).then_some(start)
        } else if self.h.is_one() || self.h == self.g {
            Some(u8::from(!self.h.is_one()).into())
        } else if let Some(steps) = self.shortcut(&start, &stride, &residues, cx)? {
            Some(reduce(&(start + stride * steps)))
        } else {
            let (g, h) = (&self.g, &self.h);
            match self.method().ok_or_else(|| self.refusal())?.0 {
                Method::Digits => self.log(g, h, self.e, &residues, cx)?,
                Method::IndexCalculus => Some(index_calculus::log(g, h, &self.q, &residues, cx)?),
            }
        };
        Ok(x.map(|residue| Congruence {
            residue,
            modulus: order,
        }))
    }

    /// A small y for which x = start + stride·y is a solution. Looking costs little beside a long
    /// search, and finds a short exponent in a group of any size.
    fn shortcut(
        &self,
        start: &BigUint,
        stride: &BigUint,
        residues: &Residues,
        cx: &Context,
    ) -> Result<Option<u64>> {
        let bits = match self.nanos() {
            Some(nanos) if nanos == 0 || self.q.bits() < RHO_FROM_BITS => return Ok(None),
            Some(nanos) => 2 * u64::from((nanos / SHORTCUT_NANOS_PER_STEP + 1).ilog2()),
            None => SHORTCUT_BOUND_BITS,
        };
        let rest = divide_by_power(&self.h, &self.g, start, residues)?;
        small_log::search(
            &residues.pow(&self.g, stride)?,
            &rest,
            1 << bits.min(SHORTCUT_BOUND_BITS),
            residues,
            cx,
        )
    }

    /// log_g h for a g of order q^e: the lower half of its digits in base q, then the upper.
    fn log(
        &self,
        g: &BigUint,
        h: &BigUint,
        e: u64,
        residues: &Residues,
        cx: &Context,
    ) -> Result<Option<BigUint>> {
        cx.check()?;
        if h.is_one() || h == g {
            return Ok(Some(u8::from(!h.is_one()).into()));
        }
        if residues.square(&(g - 1u8)).is_zero() {
            return linear_log(g, h, residues.modulus(), cx);
        }
        if e == 1 {
            return self.prime_order_log(g, h, residues, cx);
        }
        let (low, high) = (e / 2, e - e / 2);
        let (q_low, q_high) = (
            integer::pow(&self.q, low, cx),
            integer::pow(&self.q, high, cx),
        );
        let (g_low, h_low) = (residues.pow(g, &q_high)?, residues.pow(h, &q_high)?);
        let Some(lower) = self.log(&g_low, &h_low, low, residues, cx)? else {
            return Ok(None);
        };
        let rest = divide_by_power(h, g, &lower, residues)?;
        let upper = self.log(&residues.pow(g, &q_low)?, &rest, high, residues, cx)?;
        Ok(upper.map(|upper| lower + integer::mul(&upper, &q_low, cx)))
    }

    /// log_g h for a g of order q, where h is neither 1 nor g.
    fn prime_order_log(
        &self,
        g: &BigUint,
        h: &BigUint,
        residues: &Residues,
        cx: &Context,
    ) -> Result<Option<BigUint>> {
        let bits = self.q.bits();
        match self.q.to_u128() {
            Some(2) => Ok(None),
            Some(q) if bits < RHO_FROM_BITS => {
                Ok(small_log::search(g, h, q as u64, residues, cx)?.map(BigUint::from))
            }
            Some(q) if bits <= rho::MAX_ORDER_BITS => rho::log(g, h, q, residues, cx).map(Some),
            _ => Err(self.refusal()),
        }
    }
}

/// h / g^x.
fn divide_by_power(h: &BigUint, g: &BigUint, x: &BigUint, residues: &Residues) -> Result<BigUint> {
    Ok(residues.mul(h, &residues.inverse(&residues.pow(g, x)?)?))
}

/// log_g h where (g − 1)² ≡ 0 (mod m), so that g^x ≡ 1 + x·(g − 1).
fn linear_log(g: &BigUint, h: &BigUint, m: &BigUint, cx: &Context) -> Result<Option<BigUint>> {
    let common = integer::gcd(&(g - 1u8), m, cx);
    let (target, excess) = integer::div_rem(&(h - 1u8), &common, cx);
    if !excess.is_zero() {
        return Ok(None);
    }
    let (slope, _) = integer::div_rem(&(g - 1u8), &common, cx);
    let (order, _) = integer::div_rem(m, &common, cx);
    let exponents = Residues::new(&order, cx);
    Ok(Some(exponents.mul(&target, &exponents.inverse(&slope)?)))
}
