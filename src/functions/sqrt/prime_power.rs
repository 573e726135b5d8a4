//! Square roots modulo a prime power.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::{
    Context, Result, integer,
    modular::{Residues, crt::Congruence, jacobi::jacobi, sqrt_mod_prime},
};

/// The congruence x ≡ r for which x² ≡ a (mod p^e) exactly if x ≡ ±r.
///
/// With a = p^v·u ≢ 0, v must be even and x = p^(v/2)·y, where y² ≡ u (mod p^(e−v)).
pub(super) fn root(a: &BigUint, p: &BigUint, e: u64, cx: &Context) -> Result<Option<Congruence>> {
    let a = integer::rem(a, &integer::pow(p, e, cx), cx);
    if a.is_zero() {
        let modulus = integer::pow(p, e.div_ceil(2), cx);
        return Ok(Some(Congruence {
            residue: a,
            modulus,
        }));
    }
    let (u, v) = integer::remove_factor(&a, p, cx);
    let is_square = if p.is_even() {
        !u.bit(1) && !u.bit(2)
    } else {
        jacobi(&u.clone().into(), p, cx)? == 1
    };
    if v.is_odd() || !is_square {
        return Ok(None);
    }
    let k = e - v;
    let power = integer::pow(p, k, cx);
    let residues = Residues::new(&power, cx);
    let y = if p.is_odd() && k == 1 {
        sqrt_mod_prime(&u, p, cx)?
    } else {
        residues.mul(&u, &inverse_root(&u, p, k, cx)?)
    };
    assert!(residues.square(&y) == u, "a square root failed its check");
    // Adding 2^(k−1) to y leaves y² mod 2^k as it is.
    let period = if p.is_even() && k > 1 {
        &power >> 1u8
    } else {
        power.clone()
    };
    let scale = integer::pow(p, v / 2, cx);
    Ok(Some(Congruence {
        residue: integer::mul(&integer::rem(&y, &period, cx), &scale, cx),
        modulus: integer::mul(&period, &scale, cx),
    }))
}

/// A z with u·z² ≡ 1 (mod p^k), for a square unit u, by Newton's step z ← z·(3 − u·z²)/2. It
/// doubles the precision, less two digits when p = 2.
fn inverse_root(u: &BigUint, p: &BigUint, k: u64, cx: &Context) -> Result<BigUint> {
    if p.is_even() && k <= 3 {
        return Ok(BigUint::one());
    }
    let power = integer::pow(p, k, cx);
    let residues = Residues::new(&power, cx);
    let u = residues.reduce(u);
    if k == 1 {
        return residues.inverse(&sqrt_mod_prime(&u, p, cx)?);
    }
    let z = inverse_root(&u, p, k.div_ceil(2) + u64::from(p.is_even()), cx)?;
    cx.check()?;
    let error = residues.mul(&u, &residues.square(&z));
    Ok(residues.mul(&z, &residues.halve(residues.sub(&3u8.into(), &error))))
}
