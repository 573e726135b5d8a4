//! Products, quotients, gcds and radix conversion.
//!
//! To measure a value, change it and time `numth mul --lines` on operands of 10^2 to 10^7 digits.
//! Those that depend on the kernel are in `kernels.rs`.

/// Entries in each of the six shared tables of twiddles. Transforms up to twice as long need no
/// others, which saves a product per coefficient; the first transform of a run pays for it.
pub(crate) const NTT_TABLE_LEN: usize = 1 << 13;

/// How many times longer than the other a factor must be before it is cut into slices. A slice
/// costs two transforms where a whole product costs three, but neighbouring slices overlap.
pub(crate) const NTT_SLICE_RATIO: usize = 4;

/// Coefficients that are recombined and carried at a time: three rows of them fit the first-level
/// cache. A multiple of 64.
pub(crate) const NTT_CARRY_LEN: usize = 1024;

/// Limbs of working space that each thread keeps for later products, trading memory for faults.
pub(crate) const SCRATCH_KEPT_LIMBS: usize = 6 << 20;

/// Limbs of working space from which it is put on huge pages, which rounds it up to 2 MiB.
pub(crate) const HUGE_PAGE_LIMBS: usize = 1 << 17;

/// Limbs up to which a product of words grows a limb at a time, and is not split in two.
pub(crate) const PRODUCT_LEAF_LIMBS: usize = 16;

/// Decimal digits up to which conversion is quadratic. Longer numbers split at this times a power
/// of two. It must be a multiple of 64, and at 704 the products just fill their transforms.
pub(crate) const DECIMAL_LEAF_DIGITS: usize = 704;

/// How many powers of ten, with their reciprocals and transforms, are kept between conversions.
/// Each doubles the memory: all twelve take about 20 MiB, once a number has needed them.
pub(crate) const DECIMAL_KEPT_LEVELS: usize = 12;
