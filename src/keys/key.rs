//! The numbers of a key.

use std::fmt;

use num_bigint::BigUint;
use num_traits::Zero;

use super::{MAX_KEY_BITS, private::Private};
use crate::{Context, Error, Result};

/// An RSA key, public or private, or Diffie-Hellman parameters. `Debug` shows none of its numbers.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key {
    pub(super) numbers: Numbers,
    /// The comment of an ssh key, or the `kid` of a JWK.
    pub(super) comment: Vec<u8>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Numbers {
    Rsa(Rsa),
    Dh(Dh),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Rsa {
    pub(super) n: BigUint,
    pub(super) e: BigUint,
    pub(super) private: Option<Box<Private>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Dh {
    pub(super) p: BigUint,
    pub(super) g: BigUint,
    /// The order of g, which only X9.42 states.
    pub(super) q: Option<BigUint>,
}

impl Key {
    /// The public RSA key with modulus `n` and exponent `e`, however weak.
    ///
    /// # Errors
    /// [`Error::Invalid`] if `n` is below 2, and [`Error::TooLarge`] above 32,768 bits.
    pub fn from_modulus(n: BigUint, e: BigUint) -> Result<Self> {
        Self::rsa(n, e, None)
    }

    /// The private RSA key with these primes, and the least private exponent that inverts `e`.
    ///
    /// # Errors
    /// [`Error::Invalid`] unless there are two or more distinct primes and `e` has an inverse, and
    /// [`Error::TooLarge`] above 32,768 bits.
    pub fn from_primes(primes: Vec<BigUint>, e: BigUint, cx: &Context) -> Result<Self> {
        let least_bits = primes.iter().map(|p| p.bits().saturating_sub(1)).sum();
        check_bits(e.bits().max(least_bits))?;
        super::private::check_primes(&primes, cx)?;
        let (n, private) = Private::derive(primes, &e, cx)?;
        Self::rsa(n, e, Some(private))
    }

    pub(super) fn rsa(n: BigUint, e: BigUint, private: Option<Private>) -> Result<Self> {
        if let Some(private) = &private {
            private.check_ranges()?;
        }
        let private = private.map(Box::new);
        Self::checked(Numbers::Rsa(Rsa { n, e, private }))
    }

    pub(super) fn dh(p: BigUint, g: BigUint, q: Option<BigUint>) -> Result<Self> {
        if q.as_ref().is_some_and(Zero::is_zero) {
            return Err(Error::invalid("the order of the subgroup is 0"));
        }
        check_bits(q.as_ref().map_or(0, BigUint::bits))?;
        Self::checked(Numbers::Dh(Dh { p, g, q }))
    }

    fn checked(numbers: Numbers) -> Result<Self> {
        let comment = Vec::new();
        let key = Self { numbers, comment };
        for (_, number) in key.fields() {
            check_bits(number.bits())?;
        }
        if key.modulus().bits() < 2 {
            return Err(Error::invalid("the modulus of a key must be at least 2"));
        }
        Ok(key)
    }

    pub(super) fn with_comment(self, comment: &[u8]) -> Self {
        let comment = comment.into();
        Self { comment, ..self }
    }

    /// The `n` of an RSA key, or the `p` of Diffie-Hellman parameters.
    pub fn modulus(&self) -> &BigUint {
        match &self.numbers {
            Numbers::Rsa(rsa) => &rsa.n,
            Numbers::Dh(dh) => &dh.p,
        }
    }

    /// The numbers under their usual names: `n` and `e`, and for a private key `d`, `p`, `q` and
    /// any further primes from `r3` on; or `p` and `g`, and `q` if the parameters state it.
    pub fn fields(&self) -> Vec<(String, &BigUint)> {
        let mut fields = match &self.numbers {
            Numbers::Rsa(Rsa { n, e, .. }) => vec![("n".into(), n), ("e".into(), e)],
            Numbers::Dh(Dh { p, g, .. }) => vec![("p".into(), p), ("g".into(), g)],
        };
        if let Numbers::Dh(Dh { q: Some(q), .. }) = &self.numbers {
            fields.push(("q".into(), q));
        }
        if let Some(private) = self.private() {
            let name = |index| match index {
                0 => "p".into(),
                1 => "q".into(),
                _ => format!("r{}", index + 1),
            };
            fields.push(("d".into(), &private.d));
            fields.extend((0..).map(name).zip(&private.primes));
        }
        fields
    }

    /// Whether it holds a secret.
    pub fn is_private(&self) -> bool {
        self.private().is_some()
    }

    /// The key without its secrets.
    #[must_use]
    pub fn into_public(mut self) -> Self {
        if let Numbers::Rsa(rsa) = &mut self.numbers {
            rsa.private = None;
        }
        self
    }

    pub(super) fn private(&self) -> Option<&Private> {
        match &self.numbers {
            Numbers::Rsa(rsa) => rsa.private.as_deref(),
            Numbers::Dh(_) => None,
        }
    }

    pub(crate) fn algorithm(&self) -> &'static str {
        match self.numbers {
            Numbers::Rsa(_) => "RSA",
            Numbers::Dh(_) => "DH",
        }
    }

    pub(crate) fn comment(&self) -> &[u8] {
        &self.comment
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Key")
            .field("algorithm", &self.algorithm())
            .field("bits", &self.modulus().bits())
            .field("is_private", &self.is_private())
            .finish_non_exhaustive()
    }
}

pub(super) fn check_bits(bits: u64) -> Result<()> {
    if bits > MAX_KEY_BITS {
        let cause = format!("the key is over the limit of {MAX_KEY_BITS} bits");
        return Err(Error::TooLarge(cause));
    }
    Ok(())
}
