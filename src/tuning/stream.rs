//! Reading and writing streams. Measure with `seq 10000000 | numth factor` and with a stream of
//! `numth gcd --lines`, on one thread and on all.

use std::time::Duration;

/// Bytes per read. Larger reads save system calls, but their tokens no longer fit in L2.
pub(crate) const READ_BYTES: usize = 64 << 10;

/// Most numbers in a batch. The word routines gain up to a few thousand at once; the worst such
/// batch takes about 50 ms, which is the longest that an answer waits inside one.
pub(crate) const BATCH_ITEMS: usize = 4096;

/// Most bytes of text in a batch, and of answers that may wait their turn in one. It bounds the
/// memory per thread.
pub(crate) const BATCH_BYTES: usize = 1 << 20;

/// A batch grows until it takes this long. Longer ones need fewer writes and locks; shorter ones
/// spread the end of a stream more evenly over the threads.
pub(crate) const BATCH_TIME: Duration = Duration::from_millis(4);

/// Batches in flight per thread. More keep the threads busy behind a slow one, and take memory.
pub(crate) const BATCHES_PER_THREAD: usize = 4;

/// How often finished answers are flushed from behind a slow one, and the progress bar is drawn.
pub(crate) const TICK: Duration = Duration::from_millis(25);

/// Operand bits above which a problem is worth every thread, rather than sharing them with its
/// neighbours in the stream. Below it a product is too short to gain from threads.
pub(crate) const HEAVY_BITS: u64 = 1 << 22;

/// The same for a number to be factored: from here the sieve takes tens of milliseconds.
pub(crate) const HEAVY_FACTOR_BITS: u64 = 170;

/// The same for counting primes.
pub(crate) const HEAVY_COUNT_BITS: u64 = 36;

/// The same for the index of a prime.
pub(crate) const HEAVY_NTH_BITS: u64 = 31;

/// The same for a search for the nearest prime.
pub(crate) const HEAVY_SEARCH_BITS: u64 = 2048;

/// Operand bits up to which powers and primality tests share vector lanes. Past it an answer
/// would wait noticeably for its neighbours.
pub(crate) const LANE_BITS: u64 = 4096;

/// Digits that are read in microseconds: room for [`LANE_BITS`] in decimal.
pub(crate) const SHORT_TEXT_BYTES: usize = 1280;

/// Most problems that are solved together, so that trial division leaves enough to fill lanes.
pub(crate) const LANE_GROUP: usize = 64;

/// Bits above which an AKS proof is worth every thread.
pub(crate) const HEAVY_AKS_BITS: u64 = 16;

/// From this length a number's text grows on huge pages. They take a fault per 2 MiB rather than
/// per 4 KiB, and waste up to that much.
pub(crate) const LONG_FIELD_BYTES: usize = 1 << 20;

/// Bits above which a proof takes tens of milliseconds, and is worth every thread.
pub(crate) const HEAVY_PROOF_BITS: u64 = 1024;
