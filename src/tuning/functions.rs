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

/// Roughly the time of rho modulo a prime of these bits, over the square root of the order.
pub(crate) fn rho_nanos(bits: u64) -> f64 {
    15.0 + (bits as f64 / 100.0).powi(2)
}

/// Before a long search, short exponents are sought directly, with a baby step for each this many
/// nanoseconds that the search would take. That adds a few percent to it.
pub(crate) const SHORTCUT_NANOS_PER_STEP: u64 = 2000;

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

/// The primes up to this are divided out of a modulus to see whether it is easy to factor.
pub(crate) const SMALL_PRIME_BOUND: u32 = 256;

/// The sizes of index calculus for one field.
#[derive(Clone, Copy)]
pub(crate) struct IndexCalculus {
    /// Of the factor base: a shorter sieve against a larger matrix.
    pub(crate) bound: u32,
    /// Of the one larger prime in a value: more relations against more values to factor.
    pub(crate) large_bound: u32,
    /// Of a line of the sieve: larger values against more time in starting lines.
    pub(crate) half_width: u32,
    /// Lines that a thread sieves at once: a small part of all that are needed.
    pub(crate) lines_per_job: u32,
}

impl IndexCalculus {
    /// For a prime of these bits. Time is flat from two thirds of this bound to twice it, and rises
    /// steeply below that.
    pub(crate) fn for_bits(bits: u64) -> Self {
        let bound = (4.5 + bits.max(48) as f64 / 15.0).exp2() as u32;
        let half_width = (2 * bound).clamp(1 << 10, 1 << 18).next_multiple_of(64);
        Self {
            bound,
            large_bound: 24 * bound,
            half_width,
            lines_per_job: (half_width / 64).min(256),
        }
    }

    /// Roughly the time on one core.
    pub(crate) fn nanos(bits: u64) -> f64 {
        3e6 * (bits.saturating_sub(48) as f64 / 10.0).exp2()
    }
}

/// Smaller primes are not sieved with: they would take most of the time and tell little.
pub(crate) const LEAST_SIEVED_PRIME: u32 = 20;

/// The bits of a value that are put down to those primes, and to powers, which are not sieved with
/// either: fewer relations missed against more values to factor.
pub(crate) const SIEVE_SLACK_BITS: u32 = 7;

/// The sieve gives up after this many lines for each unit of their half-width: by then the values
/// have grown, and few are smooth.
pub(crate) const MOST_LINES_PER_HALF_WIDTH: u32 = 4;

/// For progress reports: the relations that are needed for each prime of the factor base.
pub(crate) const RELATIONS_PER_PRIME: usize = 10;

/// Equations beyond the number of unknowns, which make it likely that they fix all of them.
pub(crate) const SPARE_RELATIONS: usize = 24;

/// An unknown that occurs in more equations is not eliminated.
pub(crate) const MOST_MERGED_ROWS: u32 = 24;

/// In a step of Lanczos' method, the products on each unknown cost as much as this many terms.
pub(crate) const LANCZOS_TERMS_PER_UNKNOWN: usize = 20;

/// The terms of a sparse product that repay handing them to a thread.
pub(crate) const LANCZOS_TERMS_PER_JOB: usize = 1 << 16;
