//! Thresholds of orders and discrete logarithms.
//!
//! To measure one again, time a stream of `numth dlog` problems modulo safe primes of the sizes on
//! either side of it.

/// Bits of a prime order from which rho is used. Baby steps and giant steps start sooner, but rho
/// fills every lane and needs no table.
pub(crate) const RHO_FROM_BITS: u64 = 24;

/// Bits of a prime order from which rho runs long enough to repay starting threads.
pub(crate) const RHO_THREADS_FROM_BITS: u32 = 34;

/// Rho stores about 2^this points. Each costs a lock and a table entry; with fewer, every lane
/// walks on for longer after the collision.
pub(crate) const RHO_STORED_BITS: u32 = 10;

/// Before rho, exponents this many bits shorter than the order are searched directly. Each two bits
/// halve what that adds to the time of a full-length exponent.
pub(crate) const SHORTCUT_MARGIN_BITS: u64 = 12;

/// The most bits that this direct search covers: 2^21 products and a table of 16 MiB.
pub(crate) const SHORTCUT_BOUND_BITS: u64 = 40;

/// Bits of a modulus from which factoring it may cost more than looking for a small answer first.
pub(crate) const UNFACTORED_MODULUS_BITS: u64 = 128;

/// How far that look goes. It costs twice the square root in products: about one modular power at
/// 2048 bits.
pub(crate) const UNFACTORED_SEARCH_BOUND: u64 = 1 << 20;

/// A binomial coefficient is built from its primes while n/k is below this. Past it, sieving up to
/// n costs more than dividing the product of the k terms by k!.
pub(crate) const BINOMIAL_SIEVE_RATIO: u64 = 128;

/// Below this k that quotient is quicker than setting up a sieve.
pub(crate) const BINOMIAL_SIEVE_MIN_K: u64 = 256;
