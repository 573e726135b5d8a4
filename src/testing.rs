//! Seeded operands and contexts for the unit tests.

use num_bigint::BigUint;
use rand::{RngExt, SeedableRng, rngs::ChaCha8Rng};

use crate::{Context, kernel::Kernel};

pub(crate) fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

/// A seeded context on the best kernel.
pub(crate) fn context() -> Context {
    Context::default().with_seed(1)
}

/// A seeded context for each kernel that this CPU has. A failing test shows which one ran last.
pub(crate) fn contexts() -> impl Iterator<Item = Context> {
    Kernel::available().map(context_on)
}

/// As [`contexts`], with the emulated kernels too: for tests of a kernel's own logic.
pub(crate) fn contexts_with_emulated() -> impl Iterator<Item = Context> {
    Kernel::with_emulated().map(context_on)
}

fn context_on(kernel: Kernel) -> Context {
    println!("kernel: {kernel:?}");
    context().with_kernel(kernel)
}

/// Random limbs, half of them from the values at which carries go wrong.
pub(crate) fn edge_limbs(rng: &mut ChaCha8Rng, count: usize) -> Vec<u64> {
    const EDGES: [u64; 6] = [0, 1, 1 << 63, (1 << 52) - 1, u64::MAX - 1, u64::MAX];
    let mut limb = || match EDGES.get(rng.random_range(0..2 * EDGES.len())) {
        Some(&edge) => edge,
        None => rng.random(),
    };
    (0..count).map(|_| limb()).collect()
}

/// A number of exactly `bits` bits, made of edge limbs.
pub(crate) fn edge_number(rng: &mut ChaCha8Rng, bits: u64) -> BigUint {
    let limbs = edge_limbs(rng, bits.div_ceil(64) as usize);
    let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
    let top = BigUint::from(1u8) << (bits - 1);
    BigUint::from_bytes_le(&bytes) % &top + top
}
