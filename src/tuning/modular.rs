//! Thresholds of modular arithmetic, primality tests and prime searches.
//!
//! Times are from one core of a Zen 5 at 3.5 GHz; only their ratios steer choices. To measure
//! them again: `cargo test --release --lib squaring_times -- --ignored --nocapture`.

use std::time::Duration;

/// Nanoseconds for one modular squaring, as a polynomial in the modulus's size in kibibits.
pub(crate) struct Cost(pub(crate) [f64; 3]);

/// One number on portable limb rows.
pub(crate) const PORTABLE_ROWS: Cost = Cost([5.0, 20.0, 350.0]);
/// One number on `mulx` rows.
#[cfg(x86_kernels)]
pub(crate) const ADX_ROWS: Cost = Cost([5.0, 80.0, 160.0]);
/// One number spread across AVX2 vectors.
#[cfg(x86_kernels)]
pub(crate) const AVX2_SPREAD: Cost = Cost([60.0, 60.0, 125.0]);
/// One number spread across IFMA vectors.
#[cfg(x86_kernels)]
pub(crate) const IFMA_SPREAD: Cost = Cost([45.0, 18.0, 22.0]);
/// Up to four numbers in the lanes of AVX2.
#[cfg(x86_kernels)]
pub(crate) const AVX2_LANES: Cost = Cost([10.0, 80.0, 385.0]);
/// Up to eight numbers in the lanes of IFMA.
#[cfg(x86_kernels)]
pub(crate) const IFMA_LANES: Cost = Cost([12.0, 40.0, 165.0]);

/// Bits from which one number is faster spread across vectors, whose three passes each have a
/// latency, than on limb rows: portable, AVX2, IFMA.
pub(crate) const SPREAD_FROM_BITS: [u64; 3] = [u64::MAX, 1153, 385];

/// Bits from which the integer layer's products and division beat Montgomery products of a single
/// number: portable, AVX2, IFMA.
pub(crate) const DIVIDING_FROM_BITS: [u64; 3] = [14_000, 10_000, 32_000];

/// Bytes in a table of powers. A wider window saves products, but its table leaves the cache.
pub(crate) const POWER_TABLE_BYTES: usize = 2 << 20;

/// Nanoseconds of work between looks at the deadline; a look costs about 30.
pub(crate) const CHECK_NANOS: f64 = 1e6;
/// Nanoseconds of work between reports of progress, so that a short loop makes none.
pub(crate) const REPORT_NANOS: f64 = 6.4e7;
/// Nanoseconds of work below which waking other threads costs more than it saves.
pub(crate) const THREADED_FROM_NANOS: f64 = 1e6;

/// Nanoseconds to try one small prime on each kibibit of a number: portable, AVX2, IFMA. Trial
/// division goes as deep as this makes worthwhile; the optimum is flat, so a factor of two costs
/// about 2%. Measure with `numth genprime 2048 -n 200 --seed 1`.
pub(crate) const TRIAL_NANOS: [f64; 3] = [12.0, 4.5, 0.5];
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
