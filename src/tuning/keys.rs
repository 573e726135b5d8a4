//! The effort of an audit. These decide what it finds, so they depend on neither kernel nor threads.
//! Measure with `numth audit` on 10,000 keys of 2048 bits, which should take well under two minutes.

use std::ops::RangeInclusive;

/// Every prime below this is tried as a factor. All of them cost a key less than one power does.
pub(crate) const TRIAL_BOUND: u32 = 1 << 20;

/// The bound of P-1 is this much shared among the keys, so that a few keys take a few seconds at
/// most. A key counts by the square of its size, and one of 2048 bits as 1.
pub(crate) const BOUND_TO_SHARE: u64 = 1 << 20;

/// The limits of that bound. At the lower, a key costs about eight powers.
pub(crate) const BOUNDS: RangeInclusive<u64> = 1 << 12..=1 << 17;

/// The bound of P+1 is that of P-1 over this: each step costs twice as much, and it takes several
/// starts.
pub(crate) const PLUS_ONE_DIVISOR: u64 = 4;

/// Steps of Fermat's method for each unit of the bound. They are sieved, and cost next to nothing.
pub(crate) const FERMAT_STEPS_PER_BOUND: u64 = 1 << 8;

/// The curves that look for a small factor, once the bound is above its least.
pub(crate) const CURVES: u64 = 16;

/// Their stage 1 bound is that of P-1 over this, so that they cost about as much as P+1. At the
/// greatest they find most factors of 45 bits.
pub(crate) const ECM_DIVISOR: u64 = 64;

/// The curves spent on p − 1, for a Diffie-Hellman prime that is not safe and has no stated subgroup.
pub(crate) const DH_CURVES: u64 = 64;

/// The stage 1 bound of those.
pub(crate) const DH_ECM_BOUND: u64 = 2000;

/// Moduli in one job of quick tests. They share the long division of the small primes' product.
pub(crate) const MODULI_PER_JOB: usize = 64;
