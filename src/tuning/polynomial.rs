//! Polynomials modulo n.

/// Limbs of a product from which two threads share the reduction of its coefficients.
pub(crate) const REDUCTION_JOB_LIMBS: usize = 1 << 14;

/// The degree of the modulus from which powers take three long products for each bit, rather than
/// 1.5·degree² Montgomery products.
pub(crate) const KRONECKER_POWER_DEGREE: usize = 24;
