//! Why a computation gave no answer.

use std::{fmt, io, path::PathBuf};

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::Zero;

/// The most bits that a number or an intermediate value may have.
pub(crate) const MAX_BITS: u64 = 1 << 30;

/// The result of a computation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a computation gave no answer.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// An operand is outside the function's domain.
    Invalid(String),
    /// An operand, an intermediate value or the answer is over a documented limit.
    TooLarge(String),
    /// A number that had to be inverted shares this factor with the modulus.
    NotInvertible(BigUint),
    /// The search stopped before it had the answer.
    Unfinished(Stop),
    /// A file or folder could not be read or written.
    #[non_exhaustive]
    Io {
        /// The file or folder.
        path: PathBuf,
        /// What the system reported.
        cause: io::Error,
    },
    /// The operating system gave no random numbers, for this reason.
    Randomness(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(cause) | Self::TooLarge(cause) => f.write_str(cause),
            Self::NotInvertible(factor) => {
                write!(
                    f,
                    "no inverse: the common factor with the modulus is {factor}"
                )
            }
            Self::Unfinished(stop) => stop.fmt(f),
            Self::Io { path, cause } => write!(f, "{}: {cause}", path.display()),
            Self::Randomness(cause) => {
                write!(f, "no random numbers from the operating system: {cause}")
            }
        }
    }
}

impl std::error::Error for Error {}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        Self::Unfinished(stop)
    }
}

impl Error {
    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::Invalid(cause.into())
    }

    /// The same error again, for a batch of problems that all fail with it.
    pub(crate) fn duplicate(&self) -> Self {
        match self {
            Self::Invalid(cause) => Self::Invalid(cause.clone()),
            Self::TooLarge(cause) => Self::TooLarge(cause.clone()),
            Self::NotInvertible(factor) => Self::NotInvertible(factor.clone()),
            Self::Unfinished(stop) => Self::Unfinished(*stop),
            Self::Io { path, cause } => Self::Io {
                path: path.clone(),
                cause: io::Error::new(cause.kind(), cause.to_string()),
            },
            Self::Randomness(cause) => Self::Randomness(cause.clone()),
        }
    }

    /// Refuses a modulus of zero.
    pub(crate) fn check_modulus(modulus: &BigUint) -> Result<()> {
        if modulus.is_zero() {
            return Err(Self::below_one("the modulus"));
        }
        Ok(())
    }

    /// Refuses a divisor of zero.
    pub(crate) fn check_divisor(divisor: &BigInt) -> Result<()> {
        if divisor.is_zero() {
            return Err(Self::invalid("division by zero"));
        }
        Ok(())
    }

    fn below_one(name: &str) -> Self {
        Self::Invalid(format!("{name} must be at least 1"))
    }

    /// Refuses a value of `bits` bits if that is over [`MAX_BITS`].
    pub(crate) fn check_size(bits: u64) -> Result<()> {
        if bits > MAX_BITS {
            return Err(Self::TooLarge(
                "the value is over the limit of 2^30 bits".into(),
            ));
        }
        Ok(())
    }
}

/// `n`, if it is at least 1. The error calls it `name`.
pub(crate) fn positive<'a>(n: &'a BigInt, name: &str) -> Result<&'a BigUint> {
    match n.sign() {
        Sign::Plus => Ok(n.magnitude()),
        Sign::NoSign | Sign::Minus => Err(Error::below_one(name)),
    }
}

/// What ended a search early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// The deadline passed.
    Timeout,
    /// The user interrupted it.
    Interrupted,
    /// The chosen method, or the effort allowed to it, was not enough.
    Exhausted,
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Timeout => "timed out",
            Self::Interrupted => "interrupted",
            Self::Exhausted => "the method gave up",
        })
    }
}

impl std::error::Error for Stop {}
