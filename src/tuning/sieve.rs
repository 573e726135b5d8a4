//! Listing and counting primes.
//!
//! To measure the sieve again, time `numth -j1 primes LO HI > /dev/null` at several heights.

/// The bytes that are held in registers while the patterns pass over them: eight AVX2 vectors.
pub(crate) const STRIP_BYTES: usize = 256;

/// Up to this prime, multiples are removed by a pattern, at one load for each vector of bytes;
/// above it one by one, at 8 writes for `p` bytes.
pub(crate) const LARGEST_PATTERN_PRIME: u64 = 251;

/// Bytes that stay in the level-1 cache while the primes up to [`L1_PRIME_LIMIT`] cross them.
pub(crate) const L1_BLOCK_BYTES: usize = 32 << 10;

/// A larger prime has too few multiples in such a block to pay for finding the first.
pub(crate) const L1_PRIME_LIMIT: u32 = 6000;

/// Bytes that stay in the level-2 cache while the primes up to [`L2_PRIME_LIMIT`] cross them, and
/// the least size of a window.
pub(crate) const L2_BLOCK_BYTES: usize = 256 << 10;

/// A larger prime has too few multiples in such a block.
pub(crate) const L2_PRIME_LIMIT: u64 = 1 << 17;

/// Bytes that stay in one core's share of the last cache while the primes up to
/// [`L3_PRIME_LIMIT`] cross them.
pub(crate) const L3_BLOCK_BYTES: usize = 2 << 20;

/// A larger prime is not stored, and its multiples go through buckets.
pub(crate) const L3_PRIME_LIMIT: u64 = 1 << 22;

/// The bitmap of one thread's window, which is this large only above 10^16. Each window finds all
/// its sieving primes again, so half of this costs a fifth more time at 10^18.
pub(crate) const MAX_WINDOW_BYTES: u64 = 32 << 20;

/// Large primes that move through a window together: their state stays in the level-1 cache.
pub(crate) const PRIMES_PER_PASS: usize = 1024;

/// In a window up to this size, large primes are crossed off directly, since it stays in cache.
pub(crate) const UNBUCKETED_BYTES: usize = 2 << 20;

/// The bytes of a window that share a bucket: they should stay in cache, but more buckets are
/// slower to fill.
pub(crate) const BUCKET_BLOCK_BYTES: usize = 1 << 20;

/// The multiples in a bucket: several for each cache line of its block, against memory.
pub(crate) const BUCKET_ENTRIES: usize = 64 << 10;

/// A window this many times narrower than the square root of its height is sieved in part and
/// then tested. Time both ways at 10^18, with widths around 10^9 over this.
pub(crate) const NARROW_WINDOW_RATIO: u64 = 32;

/// Bytes of sieve that are turned into primes at once: their text should fill a pipe and stay in
/// the level-2 cache.
pub(crate) const PIECE_BYTES: usize = 4 << 10;

/// Pieces that each thread renders between two rounds of writing: fewer waits against memory.
pub(crate) const PIECES_PER_THREAD: usize = 16;

/// The numbers in the first window of a lazy sequence of primes: one strip.
pub(crate) const FIRST_LAZY_WIDTH: u64 = 7500;

/// Below this, π(x) is quicker by the sieve. Time `numth -j1 pi` on a stream of equal numbers.
pub(crate) const MIN_COMBINATORIAL: u64 = 1 << 18;

/// The y of Deléglise and Rivat for x: more leaves against a shorter sieve. The best multiple of
/// the cube root grows with x; time `numth -j1 pi` from 10^10 to 10^17 to find it.
pub(crate) fn leaf_bound(x: u64) -> u64 {
    let multiple = ((x as f64).log10() / 6.5).powi(3).max(1.5);
    (multiple * (x as f64).cbrt()) as u64
}

/// From this many values of m for each cache line of sieve, the hard leaves pay for a running
/// total at every word, and not only at every line.
pub(crate) const DENSE_COFACTORS_PER_LINE: u64 = 16;

/// For progress reports: one prime's pass over a segment takes as long as this many values of m.
pub(crate) const COFACTORS_PER_PASS: u64 = 2048;

/// The sieve of the hard leaves goes to the threads in at least this many intervals, if it is long.
pub(crate) const HARD_LEAF_INTERVALS: u64 = 512;

/// Easy leaves that one thread looks up at a time: about a millisecond.
pub(crate) const EASY_LEAVES_PER_JOB: u64 = 1 << 20;

/// Roughly the nanoseconds of π(x) on one core, from `numth -j1 pi`.
pub(crate) fn combinatorial_ns(x: u64) -> f64 {
    20_000.0 + 0.08 * (x as f64).powf(2.0 / 3.0)
}

/// Roughly the nanoseconds to sieve `width` numbers near `height`, from `numth -j1 primes --count`.
pub(crate) fn sieve_ns(width: u64, height: u64) -> f64 {
    width as f64 * (0.08 * (height as f64 / 1e9).powf(0.115)).max(0.06)
}
