//! The inner loops of the quadratic sieve.
//!
//! The interval of one polynomial is a single block of under 2^16 bytes, so that it stays in the
//! nearest caches and a position is a 16-bit number. Primes shorter than the block are held in
//! 16-bit lanes (`chunks`), the others in 32-bit lanes (`buckets`). Both turn their roots into
//! lists of positions by vector compression, which leaves the block itself one addition per hit
//! and no branch to mispredict.

mod block;
mod buckets;
mod chunks;
#[cfg(test)]
mod tests;

pub(crate) use block::{Block, MARK, Marks};
pub(crate) use buckets::{BATCH, Buckets, GROUP};
pub(crate) use chunks::{CHUNK, Chunks};

/// A change of polynomial: every root moves by its prime's entry in one row of steps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Move {
    pub(crate) row: usize,
    pub(crate) direction: Direction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Up,
    Down,
}

/// How many items come before the first that starts a cache line.
fn to_cache_line<T>(items: &[T]) -> usize {
    items.as_ptr().addr().wrapping_neg() % 64 / size_of::<T>()
}

/// Evaluates the body compiled for the kernel, with `$s` bound to its back end.
macro_rules! with_simd {
    ($kernel:expr, |$s:ident| $body:expr) => {{
        use $crate::kernel::simd::{Portable, Simd as _, specialized};
        match $kernel {
            #[cfg(x86_kernels)]
            Kernel::Avx2($s) => specialized!($s, $body),
            #[cfg(x86_kernels)]
            Kernel::Avx512f($s) => specialized!($s, $body),
            #[cfg(x86_kernels)]
            Kernel::Avx512($s) => specialized!($s, $body),
            scalar_kernels!() => {
                let $s = Portable;
                specialized!($s, $body)
            }
        }
    }};
}
use with_simd;
