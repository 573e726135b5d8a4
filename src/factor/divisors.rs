//! From residues to divisors, and from divisors to the pieces of a number.

use num_bigint::BigUint;
use num_traits::One;

use crate::{
    Context, integer,
    modular::{Residue, Ring},
};

/// What the lanes of a residue have in common with their one modulus n.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Common {
    Nothing,
    /// Some lanes share these proper divisors with n.
    Divisors(Vec<BigUint>),
    /// Some lanes are zero, and the others share nothing.
    Everything,
}

impl Common {
    pub(super) fn of(ring: &Ring, x: &Residue, cx: &Context) -> Self {
        let n = &ring.moduli()[0];
        let values = ring.values(x);
        let times = |product, value| integer::rem(&integer::mul(&product, value, cx), n, cx);
        if integer::gcd(&values.iter().fold(BigUint::one(), times), n, cx).is_one() {
            return Self::Nothing;
        }
        let gcds = values.iter().map(|value| integer::gcd(value, n, cx));
        let divisors: Vec<_> = gcds.filter(|g| !g.is_one() && g != n).collect();
        if divisors.is_empty() {
            return Self::Everything;
        }
        Self::Divisors(divisors)
    }
}

/// gcd(n, other), if that is a proper divisor of n.
pub(super) fn proper_gcd(n: &BigUint, other: &BigUint, cx: &Context) -> Option<BigUint> {
    Some(integer::gcd(n, other, cx)).filter(|g| !g.is_one() && g != n)
}

/// Pieces whose product is n: each divisor in turn cuts every piece that it shares a part of.
pub(super) fn cut(n: &BigUint, divisors: &[BigUint], cx: &Context) -> Vec<BigUint> {
    let mut pieces = vec![n.clone()];
    for divisor in divisors {
        for i in 0..pieces.len() {
            if let Some(common) = proper_gcd(&pieces[i], divisor, cx) {
                pieces[i] = integer::div_rem(&pieces[i], &common, cx).0;
                pieces.push(common);
            }
        }
    }
    pieces
}
