//! Number theory on big integers: the library behind the `numth` command.
//!
//! Each function is named after its command, works on [`num_bigint`]'s types, and takes a
//! [`Context`] last. One that searches ends with [`Error::Unfinished`] at the context's deadline.
//! Nothing here prints, exits or reads the environment, and nothing is constant-time.
//!
//! ```
//! use numth::{Context, FactorOptions};
//!
//! let cx = Context::default();
//! let n = numth::eval("2^67-1", &cx)?;
//! assert!(!numth::isprime(&n, &cx)?.passed());
//!
//! let found = numth::factor(n.magnitude(), &FactorOptions::default(), &cx)?;
//! assert_eq!(found.primes()[0], (193_707_721u32.into(), 1));
//! # Ok::<(), numth::Error>(())
//! ```

// The unit tests check our debug assertions in any profile.
#[cfg(test)]
macro_rules! debug_assert {
    ($($arguments:tt)*) => { assert!($($arguments)*) };
}
#[cfg(test)]
macro_rules! debug_assert_eq {
    ($($arguments:tt)*) => { assert_eq!($($arguments)*) };
}

// Layers, top first. Imports point down this list, never up.
#[doc(hidden)]
pub mod cli;

mod api;

mod keys;

mod text;

mod textbook;

mod functions;

mod proof;

mod factor;

mod check;

mod prime;

mod algebra;

mod modular;

mod integer;

#[allow(unsafe_code, reason = "the one place for it")]
mod kernel;

// The vocabulary that the layers share.
mod context;
mod error;
mod hint;
mod observer;
mod sort;
#[cfg(test)]
mod testing;
mod ticker;
mod tuning;

pub use algebra::Matrix;
pub use api::*;
pub use check::Fingerprint;
pub use context::Context;
pub use error::{Error, Result, Stop};
pub use factor::{FactorMethod, FactorOptions, Factorization, Shard};
#[cfg(fuzzing)]
pub use keys::format::fuzz::read_any_keys;
pub use keys::{Finding, Key, KeyFormat, Weakness};
pub use num_bigint;
pub use prime::{Primality, PrimeSpec};
#[cfg(fuzzing)]
pub use proof::verify_any;
pub use proof::{CertificateFormat, Flaw, ProveOptions, Verdict};
#[cfg(fuzzing)]
pub use text::fuzz::read_any;
