//! The factoring strategy, P-1, P+1 and ECM.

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

/// Bits from which a part is searched for algebraic factors. Below, the search would cost a
/// hundredth of the sieve.
pub(crate) const ALGEBRAIC_BITS: u64 = 150;

/// A part shows its form if it divides a bᵏ ± 1 of up to about so many times its own length. Each
/// costs a product for every base. A cyclotomic value has at least a fifth of the length.
pub(crate) const ALGEBRAIC_REACH: u64 = 16;

/// The largest base b that is tried before any curve: a small fraction of a primality test's time.
pub(crate) fn first_bases(bits: u64) -> u64 {
    (bits / 24).min(12).max(bits / 256)
}

/// The largest base that is tried after `seconds` of curves: in a hundredth of that time, and a
/// five-hundredth of the sieve's. The published tables of bᵏ ± 1 end at about 10,000.
pub(crate) fn largest_base(bits: u64, seconds: f64, sieve_seconds: f64) -> u64 {
    let nanos = 1e9 * (seconds / 100.0).min(sieve_seconds / 500.0);
    let nanos_per_base = ALGEBRAIC_REACH as f64 * super::polynomial::coefficient_nanos(bits);
    ((nanos / nanos_per_base) as u64).min(10_000)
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
    (500_000, 624),
    (1_000_000, 920),
    (3_000_000, 1_856),
    (6_000_000, 2_200),
    (11_000_000, 3_584),
    (25_000_000, 6_800),
    (50_000_000, 10_000),
    (110_000_000, 17_000),
    (260_000_000, 28_000),
    (850_000_000, u64::MAX),
];

/// The least default of B2 over B1 for ECM, which gives a stage 2 by pairs about a third of the
/// time. Measure with the test `curves_needed`.
pub(crate) const ECM_B2_RATIO: u64 = 70;

/// The same for P-1 and P+1, whose stage 1 is several times cheaper than a curve's.
pub(crate) const PM1_B2_RATIO: u64 = 20;

/// The default B2 of ECM, for the least expected time per factor by Dickman's function. Product
/// trees pay from B1 = 500,000, and past the highest ratio they outgrow their memory. The optimum
/// is flat: half or twice the ratio costs under a twentieth.
pub(crate) fn ecm_b2(b1: u64) -> u64 {
    b1.saturating_mul((b1 / 4000).clamp(ECM_B2_RATIO, 1000))
}

/// The default B2 of P+1, whose stage 1 costs a quarter of a curve's.
pub(crate) fn pp1_b2(b1: u64) -> u64 {
    ecm_b2(b1 / 4).max(b1 * PM1_B2_RATIO)
}

/// The default B2 of P-1, which gives stage 2 about a third of the time.
pub(crate) fn pm1_b2(b1: u64) -> u64 {
    b1.saturating_mul(b1.isqrt().clamp(PM1_B2_RATIO, 10_000))
}

/// The B1 of the run that opens each level of ECM: P-1 at the even levels, and P+1 at the odd ones.
///
/// On random factors they pay less than curves do. They are for numbers that were built with a
/// smooth p − 1 or p + 1, and take about a fifth of the first seconds and a fiftieth later on,
/// since one run cannot be shared between threads.
#[rustfmt::skip]
pub(crate) const OPENINGS: [Option<u64>; ECM_LEVELS.len()] = [
    None,                  None,
    Some(10_000),          Some(5_000),
    Some(100_000),         Some(50_000),
    Some(1_000_000),       Some(500_000),
    Some(10_000_000),      Some(3_000_000),
    Some(30_000_000),      Some(10_000_000),
    Some(200_000_000),     Some(100_000_000),
    Some(1_000_000_000),   Some(1_000_000_000),
    Some(10_000_000_000),  Some(10_000_000_000),
    Some(100_000_000_000), None,
];

/// Where the sieve will follow, each opening comes so many levels later, and so costs some 3%.
pub(crate) const OPENINGS_DELAY: usize = 2;

/// The bounds B1 that P-1 or P+1 tries when it runs alone, before it gives up.
pub(crate) const SOLO_LEVELS: [u64; 5] = [1_000, 10_000, 100_000, 1_000_000, 10_000_000];

/// The bits of the further power of the prime p that stage 1 of P-1 and P+1 takes, for a number of
/// `bits` bits. A high power is the likelier the smaller p is, so p gets a share of 1/p, and the
/// primes of one digit all that a factor could have. From B1 = 90,000 the budget grows more slowly.
pub(crate) fn extra_power_bits(p: u64, b1: u64, bits: u64) -> u64 {
    let budget = b1.min(300 * b1.isqrt());
    bits.min(if p < 10 {
        b1.max(4096)
    } else {
        budget / (4 * p)
    })
}

/// About what those powers add to stage 1.
pub(crate) const EXTRA_POWERS_SHARE: f64 = 0.1;

/// Seconds of ECM before a sieve that would take `sieve_seconds`. More helps numbers with a
/// middle-sized factor, and is lost on those with none. For random integers of 60 to 90 digits the
/// expected time is least, and flat, from a share of 0.1 to 0.2; a semiprime would want none. Time
/// streams of both kinds.
pub(crate) fn ecm_seconds_before(sieve_seconds: f64, looks_random: bool) -> f64 {
    let share = if looks_random { 0.15 } else { 0.03 };
    share * sieve_seconds + 0.1 * sieve_seconds.min(0.02)
}

/// Seconds of curves after which they pause for a wider search for algebraic factors. At the first
/// pause the user is told if the number is beyond the sieve.
pub(crate) const PAUSE_SECONDS: [f64; 2] = [0.2, 5.0];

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

/// Bytes that the polynomials of stage 2 may take, on all threads together. With less, its time
/// grows with B2 rather than with the square root. Recycled scratch space adds up to a fifth.
pub(crate) const STAGE_2_BYTES: u64 = 640 << 20;

/// The B2 up to which product trees never pay, and memory is no concern.
pub(crate) const SMALL_B2: u64 = 1_000_000;

/// Blocks of giant steps that share one evaluation in stage 2. More save time only when memory
/// limits the blocks, and their roots take memory too.
pub(crate) const TREE_BLOCKS: u64 = 4;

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
