//! What a caller knows about the numbers that are to be factored.

use num_bigint::BigUint;

/// Numbers that may share a factor with one that is being factored. A hint is only ever used
/// through a gcd, so a wrong one is harmless.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Hint {
    /// A number offered for this purpose. Every method of factoring uses it.
    Known(BigUint),
    /// An operand of a product, quotient or power. Only the default strategy uses it.
    Operand(BigUint),
    /// The magnitudes of the two terms of a sum or difference. If they are aⁿ and bⁿ, the default
    /// strategy uses the algebraic factors of aⁿ ± bⁿ.
    Terms(BigUint, BigUint),
}
