//! Thresholds of modular arithmetic, primality tests and prime searches.
//!
//! Times are on the scale of those in `kernels.rs`; only their ratios steer choices.

use std::time::Duration;

/// Bytes in a table of powers. A wider window saves products, but its table leaves the cache.
pub(crate) const POWER_TABLE_BYTES: usize = 2 << 20;

/// Nanoseconds of work between looks at the deadline; a look costs about 30.
pub(crate) const CHECK_NANOS: f64 = 1e6;
/// Nanoseconds of work between reports of progress, so that a short loop makes none.
pub(crate) const REPORT_NANOS: f64 = 6.4e7;
/// Nanoseconds of work below which waking other threads costs more than it saves.
pub(crate) const THREADED_FROM_NANOS: f64 = 1e6;

/// Nanoseconds to find a small prime and prepare it for trial division or sieving.
pub(crate) const SMALL_PRIME_NANOS: f64 = 12.0;
/// Nanoseconds to find where a small prime first strikes a window, for each kibibit of its height.
pub(crate) const SIEVE_START_NANOS: f64 = 25.0;
/// The largest prime for trial division, at up to 32 bytes each: this bounds the memory.
pub(crate) const DEEPEST_TRIAL: u32 = 1 << 22;
/// The largest prime for sieving a window, at 12 bytes each; for safe primes, half of it. This
/// bounds the memory.
pub(crate) const DEEPEST_SIEVE: u32 = 1 << 24;
/// Terms in a segment of a window, a byte each. Every segment visits every sieving prime,
/// so it should be long, and still fit in L2.
pub(crate) const SEGMENT_LENGTH: u64 = 1 << 18;

/// Nanoseconds of tests in one job of a search, unless a vector of them takes longer. Longer jobs
/// take the threads' shared lock less often.
pub(crate) const JOB_NANOS: f64 = 1e5;
/// A job is also at most this share of the search, so that it runs little past the last prime.
pub(crate) const JOB_SHARE: f64 = 1.0 / 32.0;
/// How long likely primes may wait for their remaining tests. Waiting fills the lanes of those
/// tests and makes threads meet less often, but delays the output.
pub(crate) const LONGEST_WAIT: Duration = Duration::from_millis(200);
/// How many may wait: this bounds the memory.
pub(crate) const MOST_WAITING: usize = 4096;

/// Roughly the time of powering in a ring of one or two words, for each limb of the exponent.
pub(crate) const WORD_POWER_LIMB_NANOS: f64 = 300.0;
/// Nanoseconds for a squaring modulo k·2^n + c by a weighted transform: once, for each digit, and
/// for each digit and round of carries.
pub(crate) const WEIGHTED_NANOS: [f64; 3] = [40.0, 0.6, 0.2];
/// Bits up to which that is used: building the tables cannot be interrupted, and here takes 0.1 s.
pub(crate) const WEIGHTED_UP_TO_BITS: u64 = 1 << 24;
/// The fewest bits in a digit of that transform. With fewer, a whole product and a fold are faster.
pub(crate) const WEIGHTED_LEAST_DIGIT_BITS: i32 = 6;
/// Digits up to which its latest tables are kept, at about 50 bytes each.
pub(crate) const WEIGHTED_KEPT_DIGITS: usize = 1 << 16;
/// Nanoseconds for a fold: once, for each limb, and more for each limb if k is not 1.
pub(crate) const FOLD_NANOS: [f64; 3] = [30.0, 1.0, 2.0];
/// The share of a general modular squaring that is the square itself.
pub(crate) const SQUARE_SHARE: f64 = 0.65;
