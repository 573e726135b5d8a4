//! How large a value will be, told from its operands before it is computed.

use std::f64::consts::{LOG2_E, TAU};

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::{Binary, Unary};
use crate::{Context, Error, Result, factor};

/// About log2 of a value's magnitude, erring a little low. Minus infinity for zero.
#[derive(Clone, Copy)]
pub(super) struct Size(pub(super) f64);

impl Size {
    pub(super) fn of(value: &BigInt) -> Self {
        if let Some(word) = value.magnitude().to_u64() {
            return Self((word as f64).log2());
        }
        let dropped = value.bits() - 64;
        let top = (value.magnitude() >> dropped).to_f64().unwrap_or(0.0);
        Self(top.log2() + dropped as f64)
    }

    /// The value as a count of factors or bits, capped far beyond the limit.
    fn count(self) -> f64 {
        self.0.min(64.0).exp2()
    }

    pub(super) fn check(self) -> Result<()> {
        Error::check_size((self.0 + 1.0) as u64)
    }
}

/// What is known of an operand.
pub(super) enum Value {
    Exact(BigInt),
    /// Too large or too slow to compute yet. Its size may be unknown too.
    Deferred(Option<Size>),
}

impl Value {
    pub(super) fn exact(&self) -> Option<&BigInt> {
        match self {
            Self::Exact(value) => Some(value),
            Self::Deferred(_) => None,
        }
    }

    pub(super) fn size(&self) -> Option<Size> {
        match self {
            Self::Exact(value) => Some(Size::of(value)),
            Self::Deferred(size) => *size,
        }
    }

    /// The value as a count. None if it is negative, which has a better message than its size.
    fn count(&self) -> Option<f64> {
        let is_negative = self.exact().is_some_and(Signed::is_negative);
        self.size().filter(|_| !is_negative).map(Size::count)
    }
}

pub(super) fn unary(operator: Unary, operand: &Value) -> Option<Size> {
    let n = || Some(operand.count()?.max(1.0));
    match operator {
        Unary::Negate => operand.size(),
        // Stirling's formula.
        Unary::Factorial => n().map(|n| Size(n * (n.log2() - LOG2_E) + (TAU * n).log2() / 2.0)),
        // The logarithms of the primes up to n sum to just under n.
        Unary::Primorial => n().map(|n| Size((n - 2.0 * n.sqrt()) * LOG2_E)),
    }
}

/// `None` where the result can be anything down to zero.
pub(super) fn binary(operator: Binary, left: &Value, right: &Value) -> Option<Size> {
    let (Size(a), Size(b)) = (left.size()?, right.size()?);
    let cannot_cancel = a.max(b) > 1.1 * a.min(b) + 64.0;
    match operator {
        Binary::Add | Binary::Subtract if cannot_cancel => Some(Size(a.max(b))),
        Binary::Multiply => Some(Size(a + b)),
        Binary::Power if a > 0.0 => Some(Size(a * right.count()?)),
        Binary::ShiftLeft => Some(Size(a + right.count()?)),
        _ => None,
    }
}

/// For a function whose value is never much longer than its arguments.
pub(super) fn bounded(_: &[Value], _: &Context) -> Option<Size> {
    None
}

pub(super) fn of_argument(arguments: &[Value], _: &Context) -> Option<Size> {
    arguments[0].size()
}

/// Both sequences grow by the golden ratio.
pub(super) fn fibonacci(arguments: &[Value], _: &Context) -> Option<Size> {
    const LOG2_GOLDEN_RATIO: f64 = 0.694_241_913_6;
    let size = arguments[0].size()?.count() * LOG2_GOLDEN_RATIO - 1.2;
    Some(Size(size))
}

/// With x = k/n at most a half, log2 C(n, k) is n times the entropy of x, less about ½·log2 k.
pub(super) fn binomial(arguments: &[Value], _: &Context) -> Option<Size> {
    let (Size(log_n), Size(log_k)) = match (arguments[0].exact(), arguments[1].exact()) {
        (Some(n), Some(k)) => {
            let (n, k) = crate::functions::reduce_binomial(n, k)?;
            (Size::of(&n.into()), Size::of(&k.into()))
        }
        // Whatever the sign of n, if k is far smaller.
        (None, Some(k)) if k.is_positive() => (arguments[0].size()?, Size::of(k)),
        _ => return None,
    };
    let is_exact = arguments[0].exact().is_some();
    if log_k < 0.0 || !(is_exact || log_k + 8.0 < log_n) {
        return None;
    }
    let x = (log_k - log_n).exp2().max(f64::MIN_POSITIVE);
    let per_factor = log_n - log_k - (1.0 - x) / x * (-x).ln_1p() * LOG2_E;
    Some(Size(
        Size(log_k).count() * per_factor - log_k.min(64.0) / 2.0 - 1.5,
    ))
}

/// Φ_n(x) has degree φ(n), and for |x| ≥ 2 is within a factor of 4 of |x|^φ(n).
pub(super) fn cyclotomic(arguments: &[Value], cx: &Context) -> Option<Size> {
    let log_x = arguments[1].size().filter(|x| x.0 >= 1.0)?.0;
    let degree = match arguments[0].exact().and_then(BigInt::to_u64) {
        Some(n) => {
            let mut primes = factor::word::factor(n, cx.kernel()).to_vec();
            primes.dedup();
            primes.iter().fold(n, |n, p| n / p * (p - 1)) as f64
        }
        // φ(n) is at least √(n/2).
        None => arguments[0].count().filter(|&n| n > 1e19)?.sqrt() / 2.0,
    };
    Some(Size(degree * log_x - 2.0))
}

/// σ_k(n) is at least n^k, and for k ≥ 1 not much more.
pub(super) fn sigma(arguments: &[Value], _: &Context) -> Option<Size> {
    let k = arguments.get(1).map_or(Some(1.0), Value::count)?;
    let log_n = arguments[0].size().filter(|n| n.0 > 0.0)?.0;
    (k >= 1.0).then_some(Size(k * log_n))
}

pub(super) fn root(arguments: &[Value], _: &Context) -> Option<Size> {
    let k = arguments.get(1).map_or(Some(2.0), Value::count)?;
    let size = arguments[0].size().filter(|_| k >= 1.0)?;
    Some(Size(size.0 / k))
}
