//! Polynomials modulo n.

/// Limbs of a product from which two threads share the reduction of its coefficients.
pub(crate) const REDUCTION_JOB_LIMBS: usize = 1 << 14;

/// The degree of the modulus from which powers take three long products for each bit, rather than
/// 1.5·degree² Montgomery products.
pub(crate) const KRONECKER_POWER_DEGREE: usize = 24;

/// Limbs of a modulus up to which a table of its residues reduces faster than a division.
pub(crate) const TABULATED_LIMBS: usize = 24;

/// Nanoseconds for each coefficient of a long product modulo a number of `bits` bits. Measure with
/// `factor -v --method ecm --b1 1000 --b2 1e9 --curves 1`.
pub(crate) fn coefficient_nanos(bits: u64) -> f64 {
    let limbs = bits.div_ceil(64) as f64;
    50.0 + limbs * (26.0 + 0.7 * limbs.min(60.0))
}
