//! What a caller may ask of a factorization.

use std::{fmt, path::PathBuf, str::FromStr};

use crate::{Error, Result};

/// The largest bound of either stage of P-1, P+1 and ECM. Reaching it would take months.
pub(super) const MAX_BOUND: u64 = 1_000_000_000_000_000;

/// How composites are split. Under every method, factors of 2 and perfect powers are taken out
/// first and each part is tested for primality.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FactorMethod {
    /// Each of the others, for as long as it is likely to pay.
    #[default]
    Auto,
    /// Trial division.
    Trial,
    /// Pollard's rho, in Brent's form.
    Rho,
    /// Fermat's difference of squares.
    Fermat,
    /// Pollard's P-1.
    Pm1,
    /// The elliptic curve method.
    Ecm,
    /// The self-initializing quadratic sieve.
    Siqs,
    /// Williams' P+1.
    Pp1,
}

/// How to factor. The default chooses everything itself and writes no file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FactorOptions {
    /// How composites are split.
    pub method: FactorMethod,
    /// The bound of stage 1 of P-1, P+1 and ECM. By default it rises as the search goes on.
    pub b1: Option<u64>,
    /// The bound of stage 2; one that is not above `b1` leaves stage 2 out.
    pub b2: Option<u64>,
    /// How many ECM curves to try, all shards and earlier saved runs together.
    pub curves: Option<u64>,
    /// A folder in which to save progress, and from which to resume.
    pub state: Option<PathBuf>,
    /// The part of the work that this process takes. Needs `state`.
    pub shard: Option<Shard>,
}

impl FactorOptions {
    /// Refuses options that are out of range, or that the method would ignore. The error has
    /// `prefix` for the `@` before each name: nothing for these fields, dashes for a command line.
    pub(crate) fn validate(&self, prefix: &str) -> Result<()> {
        use FactorMethod::{Auto, Ecm, Pm1, Pp1, Siqs};
        let refuse = |cause: &str| Err(Error::invalid(cause.replace('@', prefix)));
        let mut bounds = self.b1.iter().chain(&self.b2).peekable();
        if bounds.peek().is_some() && !matches!(self.method, Auto | Pm1 | Pp1 | Ecm) {
            return refuse("@b1 and @b2 steer P-1, P+1 and ECM: use @method pm1, pp1, ecm or auto");
        }
        if bounds.any(|&bound| bound > MAX_BOUND) {
            return refuse("@b1 and @b2 must be at most 10^15");
        }
        if self.b1.is_some_and(|b1| b1 < 2) {
            return refuse("@b1 must be at least 2");
        }
        if self.curves.is_some() && !matches!(self.method, Auto | Ecm) {
            return refuse("@curves steers ECM: use @method ecm or auto");
        }
        if self.shard.is_some() && self.state.is_none() {
            return refuse("@shard needs a folder for its work: add @state DIR");
        }
        if self.shard.is_some() && !matches!(self.method, Auto | Ecm | Siqs) {
            return refuse("@shard divides ECM and the sieve: use @method ecm, siqs or auto");
        }
        Ok(())
    }
}

/// One of several processes that share a factorization, written `I/N` with I from 1 to N.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shard {
    index: u32,
    count: u32,
}

impl Shard {
    /// The process that does all the work.
    pub(super) const WHOLE: Self = Self { index: 1, count: 1 };

    /// Shard `index` of `count`, for 1 ≤ `index` ≤ `count` ≤ 65,536.
    pub fn new(index: u32, count: u32) -> Result<Self> {
        if (1..=count).contains(&index) && count <= 1 << 16 {
            return Ok(Self { index, count });
        }
        Err(Self::malformed())
    }

    pub(super) fn count(self) -> u64 {
        self.count.into()
    }

    /// Whether the piece of work with this number falls to this shard.
    pub(super) fn takes(self, number: u64) -> bool {
        number % self.count() == u64::from(self.index - 1)
    }

    /// The first number from `start` on that falls to this shard; every N-th after it does too.
    pub(super) fn first_from(self, start: u64) -> u64 {
        let (own, count) = (u64::from(self.index - 1), self.count());
        start + (own + count - start % count) % count
    }

    fn malformed() -> Error {
        Error::invalid("a shard is I/N with I from 1 to N and N at most 65536, such as 2/8")
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (index, count) = text.split_once('/').ok_or_else(Self::malformed)?;
        let number = |digits: &str| digits.parse().map_err(|_| Self::malformed());
        Self::new(number(index)?, number(count)?)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}
