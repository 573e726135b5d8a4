//! RSA keys and Diffie-Hellman parameters: reading and writing them, making them, and auditing them.

pub(crate) mod audit;
pub(crate) mod format;
pub(crate) mod generate;
mod key;
mod private;
#[cfg(test)]
mod tests;

pub use audit::{Finding, Weakness};
pub use format::KeyFormat;
pub use key::Key;

/// The most bits in any number of a key. OpenSSL and OpenSSH stop at half of it.
const MAX_KEY_BITS: u64 = 32_768;

/// A smaller modulus is weak: NIST SP 800-131A asks for this much since 2014.
pub(crate) const SOUND_BITS: u64 = 2048;
