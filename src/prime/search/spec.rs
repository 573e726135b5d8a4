//! Which random primes are asked for.

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::Form;
use crate::{Error, Result};

const MOST_BITS: u64 = 65_536;

/// The primes from which to draw.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PrimeSpec {
    span: Span,
    pub(super) form: Form,
    pub(super) usage: Usage,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Span {
    Bits(u64),
    Range(BigInt, BigInt),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Usage {
    Any,
    Rsa,
    /// Safe primes ≡ 23 mod 24, modulo which 2 is a square.
    GeneratorTwo,
}

impl PrimeSpec {
    /// The primes of exactly this many bits, from 2 to 65,536.
    pub fn bits(bits: u64) -> Self {
        Self::within(Span::Bits(bits))
    }

    /// The primes from `low` to `high`, both included. `high` must be below 2^65536.
    pub fn range(low: BigInt, high: BigInt) -> Self {
        Self::within(Span::Range(low, high))
    }

    /// Only those p for which (p − 1)/2 is prime too. Above 81 bits, or in a range 2^80 wide, each
    /// is the first from a random start, so one that follows a long gap is likelier than others.
    #[must_use]
    pub fn safe(self) -> Self {
        Self {
            form: Form::Safe,
            ..self
        }
    }

    /// Only those p with gcd(p − 1, 65537) = 1. Of a size in bits, only those with the top two bits
    /// set, so that the product of two has exactly twice the bits; a range stays as it is.
    #[must_use]
    pub fn rsa(self) -> Self {
        Self {
            usage: Usage::Rsa,
            ..self
        }
    }

    /// Only the safe primes ≡ 23 mod 24. For a size above 81 bits.
    pub(crate) fn for_generator_two(self) -> Self {
        Self {
            usage: Usage::GeneratorTwo,
            ..self.safe()
        }
    }

    fn within(span: Span) -> Self {
        Self {
            span,
            form: Form::Plain,
            usage: Usage::Any,
        }
    }

    /// The least and greatest numbers allowed, with 0 for any that is negative.
    pub(super) fn bounds(&self) -> Result<(BigUint, BigUint)> {
        let too_large = || Error::TooLarge("random primes are limited to 65536 bits".into());
        match self.span {
            Span::Bits(..2) => Err(Error::invalid("a prime has at least 2 bits")),
            Span::Bits(bits) if bits > MOST_BITS => Err(too_large()),
            Span::Bits(bits) => {
                let top_two = BigUint::from(if self.usage == Usage::Rsa {
                    0b11u8
                } else {
                    0b10
                });
                Ok((top_two << (bits - 2), (BigUint::one() << bits) - 1u8))
            }
            Span::Range(ref low, ref high) if low > high => Err(Error::invalid(
                "the range's low end is above its high end; give the low end first",
            )),
            Span::Range(ref low, ref high) => {
                match [low, high].map(|n| n.to_biguint().unwrap_or_default()) {
                    [_, high] if high.bits() > MOST_BITS => Err(too_large()),
                    [low, high] => Ok((low, high)),
                }
            }
        }
    }
}
