//! The sum, product, gcd or lcm of a stream of numbers.

use std::borrow::Cow;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed, Zero};

use super::{MulMethod, gcd, lcm, mul_with, word};
use crate::{Context, Error, Result};

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Sum,
    Mul(MulMethod),
    Gcd,
    Lcm,
}

impl Operation {
    pub(crate) fn fold(self, numbers: &[BigInt], cx: &Context) -> Result<BigInt> {
        let mut fold = Fold::new(self);
        for n in numbers {
            fold.push(Cow::Borrowed(n), cx)?;
        }
        fold.finish(cx)
    }

    /// The limbs of the result for two numbers of two words, with no allocation.
    pub(crate) fn of_pair(self, a: u128, b: u128) -> [u64; 4] {
        let (low, high) = match self {
            Self::Sum => (a.wrapping_add(b), a.checked_add(b).is_none().into()),
            Self::Mul(_) => word::mul_u128(a, b),
            Self::Gcd => (word::gcd_u128(a, b), 0),
            Self::Lcm => word::mul_u128(a / word::gcd_u128(a, b).max(1), b),
        };
        [
            low as u64,
            (low >> 64) as u64,
            high as u64,
            (high >> 64) as u64,
        ]
    }
}

/// Partial results, each over twice as long as the next. Operands thus meet others of their own
/// size, as in a balanced tree, and a stream is never held in memory. A result over the
/// size limit is refused.
pub(crate) struct Fold<'a> {
    operation: Operation,
    partials: Vec<Cow<'a, BigInt>>,
}

impl<'a> Fold<'a> {
    pub(crate) fn new(operation: Operation) -> Self {
        Self {
            operation,
            partials: Vec::new(),
        }
    }

    pub(crate) fn push(&mut self, n: Cow<'a, BigInt>, cx: &Context) -> Result<()> {
        // Most sums are short, and are best added to in place.
        if let (Operation::Sum, Some(sum)) = (self.operation, self.partials.last_mut())
            && sum.bits() <= 128
            && n.bits() <= 64
        {
            *sum.to_mut() += &*n;
            return Ok(());
        }
        let mut top = n;
        while let Some(below) = self.partials.pop_if(|below| below.bits() <= 2 * top.bits()) {
            top = Cow::Owned(self.combine(&below, &top, cx)?);
        }
        self.partials.push(top);
        Ok(())
    }

    pub(crate) fn finish(mut self, cx: &Context) -> Result<BigInt> {
        let mut result = match (self.partials.pop(), self.operation) {
            (Some(top), _) => top,
            (None, Operation::Sum | Operation::Gcd) => Cow::Owned(BigInt::zero()),
            (None, _) => Cow::Owned(BigInt::one()),
        };
        while let Some(below) = self.partials.pop() {
            result = Cow::Owned(self.combine(&below, &result, cx)?);
        }
        Ok(match self.operation {
            Operation::Gcd | Operation::Lcm if result.is_negative() => result.abs(),
            _ => result.into_owned(),
        })
    }

    fn combine(&self, a: &BigInt, b: &BigInt, cx: &Context) -> Result<BigInt> {
        let (sign, x, y) = (a.sign() * b.sign(), a.magnitude(), b.magnitude());
        let result = match self.operation {
            Operation::Sum => a + b,
            Operation::Mul(_) if sign == Sign::NoSign => BigInt::zero(),
            Operation::Mul(method) => {
                Error::check_size(a.bits() + b.bits() - 1)?;
                BigInt::from_biguint(sign, mul_with(x, y, method, cx))
            }
            Operation::Gcd => gcd(x, y, cx).into(),
            Operation::Lcm => lcm(x, y, cx).into(),
        };
        Error::check_size(result.bits())?;
        Ok(result)
    }
}
