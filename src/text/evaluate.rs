//! The value of an expression, refused from size estimates before any real work.
//!
//! A first pass computes small values and only estimates the logarithm of large ones, so that
//! `3^(6*10^8) * 3^(6*10^8)` is refused without computing either power. Most expressions end
//! there. The second pass computes everything, and checks each step again on its true operands.

use std::f64::consts::{LOG2_E, TAU};

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{
    expression::{Binary, Instruction, Program, Unary},
    literal::Literal,
};
use crate::{Context, Error, Result, integer, prime};

/// The first pass computes values up to this many bits.
const SMALL_BITS: f64 = 4096.0;

pub(super) fn evaluate(program: &Program<'_>, cx: &Context) -> Result<BigInt> {
    match run::<Rough>(program, cx)? {
        Rough::Exact(value) => Ok(value),
        Rough::Large(_) => run::<BigInt>(program, cx),
    }
}

/// About log2 of the value's magnitude, if the first pass alone finds that.
pub(super) fn estimate(program: &Program<'_>, cx: &Context) -> Option<f64> {
    Some(run::<Rough>(program, cx).ok()?.size()?.0)
}

/// The value, if the first pass alone finds it.
#[cfg(any(test, fuzzing))]
pub(super) fn evaluate_small(program: &Program<'_>, cx: &Context) -> Option<BigInt> {
    match run::<Rough>(program, cx) {
        Ok(Rough::Exact(value)) => Some(value),
        _ => None,
    }
}

trait Value: Sized {
    fn literal(literal: &Literal<'_>, cx: &Context) -> Result<Self>;
    fn unary(self, operator: Unary, cx: &Context) -> Result<Self>;
    fn binary(self, operator: Binary, right: Self, cx: &Context) -> Result<Self>;
}

fn run<V: Value>(program: &Program<'_>, cx: &Context) -> Result<V> {
    let mut stack: Vec<V> = Vec::new();
    let pop = |stack: &mut Vec<V>| stack.pop().expect("the parser balances the stack");
    for instruction in &program.instructions {
        let value = match *instruction {
            Instruction::Push(ref literal) => V::literal(literal, cx)?,
            Instruction::Unary(operator) => pop(&mut stack).unary(operator, cx)?,
            Instruction::Binary(operator) => {
                let right = pop(&mut stack);
                pop(&mut stack).binary(operator, right, cx)?
            }
        };
        stack.push(value);
    }
    Ok(pop(&mut stack))
}

/// About log2 of a value's magnitude, erring a little low. Minus infinity for zero.
#[derive(Clone, Copy)]
struct Size(f64);

impl Size {
    fn of(value: &BigInt) -> Self {
        let dropped = value.bits().saturating_sub(64);
        let top = (value.magnitude() >> dropped).to_f64().unwrap_or(0.0);
        Self(top.log2() + dropped as f64)
    }

    /// The value as a count of factors or bits, capped far beyond the limit.
    fn count(self) -> f64 {
        self.0.min(64.0).exp2()
    }

    fn unary(self, operator: Unary) -> Self {
        let n = self.count().max(1.0);
        match operator {
            Unary::Negate => self,
            // Stirling's formula.
            Unary::Factorial => Self(n * (n.log2() - LOG2_E) + (TAU * n).log2() / 2.0),
            // The logarithms of the primes up to n sum to just under n.
            Unary::Primorial => Self((n - 2.0 * n.sqrt()) * LOG2_E),
        }
    }

    /// `None` where the result can be anything down to zero.
    fn binary(self, operator: Binary, right: Self) -> Option<Self> {
        let (larger, smaller) = (self.0.max(right.0), self.0.min(right.0));
        let cannot_cancel = larger > 1.1 * smaller + 64.0;
        match operator {
            Binary::Add | Binary::Subtract if cannot_cancel => Some(Self(larger)),
            Binary::Multiply => Some(Self(self.0 + right.0)),
            Binary::Power if self.0 > 0.0 => Some(Self(self.0 * right.count())),
            Binary::Shift => Some(Self(self.0 + right.count())),
            _ => None,
        }
    }

    fn is_small(self) -> bool {
        self.0 <= SMALL_BITS
    }

    fn check(self) -> Result<Self> {
        Error::check_size((self.0 + 1.0) as u64).map(|()| self)
    }
}

enum Rough {
    Exact(BigInt),
    Large(Option<Size>),
}

impl Rough {
    fn large(size: Option<Size>) -> Result<Self> {
        size.map(Size::check).transpose().map(Self::Large)
    }

    fn size(&self) -> Option<Size> {
        match self {
            Self::Exact(value) => Some(Size::of(value)),
            Self::Large(size) => *size,
        }
    }
}

impl Value for Rough {
    fn literal(literal: &Literal<'_>, cx: &Context) -> Result<Self> {
        match Size(literal.log2()) {
            size if size.is_small() => BigInt::literal(literal, cx).map(Self::Exact),
            size => Self::large(Some(size)),
        }
    }

    fn unary(self, operator: Unary, cx: &Context) -> Result<Self> {
        let size = self.size().map(|size| size.unary(operator));
        match self {
            Self::Exact(n) if size.is_none_or(Size::is_small) || n.is_negative() => {
                n.unary(operator, cx).map(Self::Exact)
            }
            _ => Self::large(size),
        }
    }

    fn binary(self, operator: Binary, right: Self, cx: &Context) -> Result<Self> {
        let sizes = self.size().zip(right.size());
        let size = sizes.and_then(|(left, right)| left.binary(operator, right));
        let is_count = matches!(operator, Binary::Power | Binary::Shift);
        match (self, right) {
            (Self::Exact(left), Self::Exact(right))
                if size.is_none_or(Size::is_small) || (is_count && right.is_negative()) =>
            {
                left.binary(operator, right, cx).map(Self::Exact)
            }
            _ => Self::large(size),
        }
    }
}

impl Value for BigInt {
    fn literal(literal: &Literal<'_>, cx: &Context) -> Result<Self> {
        literal.value(cx).map(Self::from)
    }

    fn unary(self, operator: Unary, cx: &Context) -> Result<Self> {
        let value = match operator {
            Unary::Negate => return Ok(-self),
            _ if self.is_negative() => {
                return Err(Error::invalid("n! and n# need n to be 0 or more"));
            }
            Unary::Factorial => integer::factorial(count(&self, operator)?, cx),
            Unary::Primorial => prime::sieve::primorial(count(&self, operator)?, cx)?,
        };
        Error::check_size(value.bits())?;
        Ok(value.into())
    }

    fn binary(self, operator: Binary, right: Self, cx: &Context) -> Result<Self> {
        if right.is_positive() || operator == Binary::Multiply {
            let size = Size::of(&self).binary(operator, Size::of(&right));
            size.map(Size::check).transpose()?;
        }
        let value = match operator {
            Binary::Add => self + right,
            Binary::Subtract => self - right,
            Binary::Multiply => integer::mul_signed(&self, &right, cx),
            Binary::Divide => exact_quotient(&self, &right, cx)?,
            Binary::Remainder => divide(&self, &right, cx)?.1,
            Binary::Power => power(self, &right, cx)?,
            Binary::Shift if right.is_negative() => {
                return Err(Error::invalid("a shift must be by 0 or more bits"));
            }
            // Only zero gets this far with a shift that overflows a word.
            Binary::Shift => self << right.to_u64().unwrap_or(0),
        };
        Error::check_size(value.bits())?;
        Ok(value)
    }
}

/// The `n >= 0` of `n!` or `n#`, if the result is within the limit.
fn count(n: &BigInt, operator: Unary) -> Result<u64> {
    Size::of(n).unary(operator).check()?;
    Ok(n.to_u64().expect("a larger n fails the size check"))
}

fn divide(a: &BigInt, b: &BigInt, cx: &Context) -> Result<(BigInt, BigInt)> {
    Error::check_divisor(b)?;
    let (quotient, remainder) = integer::div_rem_euclid(a, b, cx);
    Ok((quotient, remainder.into()))
}

fn exact_quotient(a: &BigInt, b: &BigInt, cx: &Context) -> Result<BigInt> {
    match divide(a, b, cx)? {
        (quotient, remainder) if remainder.is_zero() => Ok(quotient),
        _ => Err(Error::invalid(
            "the division is not exact; divmod gives the quotient and remainder",
        )),
    }
}

fn power(base: BigInt, exponent: &BigInt, cx: &Context) -> Result<BigInt> {
    let is_unit = base.magnitude().is_one();
    if exponent.is_zero() || (is_unit && exponent.is_even()) {
        return Ok(BigInt::one());
    }
    if exponent.is_negative() && !is_unit {
        return Err(Error::invalid("a negative power is not a whole number"));
    }
    if is_unit || base.is_zero() {
        return Ok(base);
    }
    let count = exponent
        .to_u64()
        .expect("a larger exponent fails the size check");
    let sign = if count % 2 == 1 {
        base.sign()
    } else {
        Sign::Plus
    };
    let magnitude = integer::pow(base.magnitude(), count, cx);
    Ok(BigInt::from_biguint(sign, magnitude))
}
