//! The factoring strategy, P-1 and ECM.

use std::time::Duration;

/// Trial division tries the primes below this bound, for a number of `bits` bits. A prime found
/// here saves a primality test and a batch of curves; the bound keeps the division near a tenth of
/// one such test. Measure with `factor -v` on primes of 200 to 100,000 bits.
pub(crate) fn trial_bound(bits: u64) -> u64 {
    (bits.saturating_mul(bits) / 128).clamp(TRIAL_FIRST_BLOCK, 1 << 32)
}

/// Where the first block of trial division ends. Time a stream of random 160-bit numbers.
pub(crate) const TRIAL_FIRST_BLOCK: u64 = 1 << 12;

/// The most integers in one block of trial division: the product of its primes has 1.44 times as
/// many bits. Longer blocks suit huge numbers, but delay the answer to a timeout.
pub(crate) const TRIAL_LONGEST_BLOCK: u64 = 1 << 20;

/// Bits from which a remainder tree beats dividing by one word after another. Time
/// `factor --method trial` on numbers of that size with a 24-bit factor.
pub(crate) const TRIAL_TREE_BITS: u64 = 40_000;

/// Steps of the short Fermat search, for a number of `bits` bits: a microsecond where the sieve
/// needs a millisecond, and a tenth of a primality test for a 2048-bit number.
pub(crate) fn fermat_steps(bits: u64) -> u64 {
    1 << (bits / 16).clamp(8, 20)
}

/// The most steps of rho between gcds. A gcd of eight lanes costs about 200 steps.
pub(crate) const RHO_LONGEST_BATCH: u64 = 1 << 13;

/// The levels of ECM: the bound of stage 1, and the curves tried before the next level.
///
/// Each bound is the best for the factors whose expected cost is about the work done so far, by
/// Dickman's function with this crate's counts of products; the curves are some 0.7 of the number
/// expected for such a factor. The optimum is flat: half or twice the bound costs under a tenth.
/// The test `curves_needed` measures the rates. Saved effort is matched by bounds, so a level that
/// is raised is run again.
pub(crate) const ECM_LEVELS: [(u64, u64); 20] = [
    (200, 8),
    (600, 8),
    (1_500, 16),
    (3_000, 24),
    (6_000, 40),
    (11_000, 56),
    (22_000, 96),
    (50_000, 176),
    (110_000, 304),
    (250_000, 560),
    (500_000, 720),
    (1_000_000, 1_280),
    (3_000_000, 3_200),
    (6_000_000, 4_000),
    (11_000_000, 6_400),
    (25_000_000, 12_000),
    (50_000_000, 18_000),
    (110_000_000, 30_000),
    (260_000_000, 50_000),
    (850_000_000, u64::MAX),
];

/// B2 over B1 for ECM, which gives stage 2 about a third of the time. Measure with the test
/// `curves_needed`.
pub(crate) const ECM_B2_RATIO: u64 = 70;

/// B2 over B1 for P-1, whose stage 1 is seven times cheaper than a curve's.
pub(crate) const PM1_B2_RATIO: u64 = 20;

/// The B1 of the P-1 run that opens a level of ECM, if any. On random factors P-1 pays less than
/// eight curves at once, so it gets about a thirtieth of the level's time, for the sake of numbers
/// whose factors have a smooth p − 1 by construction.
pub(crate) fn pm1_bound(b1: u64, curves: u64) -> Option<u64> {
    (b1 >= 6_000).then(|| b1 * (curves.min(100_000) / 32))
}

/// The bounds B1 that P-1 tries when it runs alone, before it gives up.
pub(crate) const PM1_LEVELS: [u64; 5] = [1_000, 10_000, 100_000, 1_000_000, 10_000_000];

/// Seconds of ECM before a sieve that would take `sieve_seconds`. More helps numbers with a
/// middle-sized factor, and is lost on those with none. Time streams of random numbers and of
/// semiprimes, from 130 to 230 bits.
pub(crate) fn ecm_seconds_before(sieve_seconds: f64) -> f64 {
    0.03 * sieve_seconds + 0.1 * sieve_seconds.min(0.02)
}

/// Seconds of ECM after which the user is told that a number is beyond the sieve.
pub(crate) const QUIET_SECONDS: f64 = 0.2;

/// The time of an average product of ECM with its share of the additions, in squarings. Measure
/// with `factor -v --method ecm --curves 8 --b1 1e5` at 150, 330 and 1000 bits.
pub(crate) const ECM_PRODUCT_SQUARINGS: f64 = 1.4;

/// Bits from which a search runs under a watchdog, as single steps begin to take 50 ms.
pub(crate) const WATCHDOG_BITS: u64 = 1 << 17;

/// How long such a search may be silent after a stop. The answer comes within twice this.
pub(crate) const WATCHDOG_GRACE: Duration = Duration::from_millis(100);

/// Seconds of work from which a level of curves is worth waking other threads.
pub(crate) const THREADED_SECONDS: f64 = 1e-3;

/// Integers whose primes make one multiplier of stage 1. A longer one spreads the cost of the
/// table of odd multiples; a shorter one is sooner followed by a gcd.
pub(crate) const STAGE_1_CHUNK: u64 = 1 << 15;

/// Bytes that one thread may hold in a table of either stage. It binds only for large numbers or
/// bounds, where less means more additions for each prime.
pub(crate) const TABLE_BYTES: u64 = 32 << 20;

/// Giant steps in one block of stage 2. Each block costs a product per baby step, and a gcd.
pub(crate) const STAGE_2_GIANTS: u64 = 512;

/// Blocks of stage 2 whose pairs are kept for the next curves, at up to 180 KiB each. The others
/// are sieved again for every batch, which adds about a tenth to their cost.
pub(crate) const STAGE_2_KEPT_BLOCKS: u64 = 256;

/// The longest that a saved record waits to be forced to disk.
pub(crate) const SYNC_INTERVAL: Duration = Duration::from_secs(5);

/// The time between looks at the other processes' files, once a run has lasted `elapsed`. Work
/// done after another has the answer is lost, but a network folder is slow to list.
pub(crate) fn poll_interval(elapsed: Duration) -> Duration {
    (Duration::from_millis(1) + elapsed / 400).min(Duration::from_secs(2))
}

/// Bits from which a sieve is saved and shared. A smaller one takes milliseconds, and has too few
/// units to share evenly.
pub(crate) const SAVED_SIEVE_BITS: u64 = 150;

/// The estimated part of the sieving at which one shard loads everyone's relations. The others
/// sieve on meanwhile, and overshoot if it is too late. Count the units of four shards at 70 digits.
pub(crate) const COLLECT_AT: f64 = 0.6;

/// The estimated part of the sieving at which a shard takes the collector for lost.
pub(crate) const COLLECTOR_LOST_AT: f64 = 1.3;

/// Seconds that a shard waits for another's linear algebra before it does its own.
pub(crate) fn patience_seconds(sieve_seconds: f64) -> f64 {
    5.0 + sieve_seconds / 30.0
}
