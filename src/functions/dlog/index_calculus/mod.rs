//! Index calculus in a prime field, by the Gaussian integer method (Coppersmith, Odlyzko and
//! Schroeppel, "Discrete logarithms in GF(p)", 1986), in the form of LaMacchia and Odlyzko
//! ("Computation of discrete logarithms in prime fields", 1991).
//!
//! Logarithms turn products into sums, so each way of writing one residue as two products of small
//! primes is a linear equation in the logarithms of those primes. There are three stages.
//!
//! 1. **Relations.** Choose a small d for which −d has a square root m modulo p, and write
//!    m ≡ T/V with T and V near √p. For coprime a and b,
//!
//!    ```text
//!    a·V − b·T ≡ V·(a − b·m)  (mod p).
//!    ```
//!
//!    The left side is only about √p, and a sieve finds the pairs for which it is smooth. On the
//!    right, a − b·m is the image of a − b·√−d, whose norm a² + d·b² is tiny, and whose prime
//!    ideals each get an unknown logarithm of their own.
//! 2. **Linear algebra.** The equations are solved modulo M, the power of the large prime q that
//!    divides p − 1. As M is prime to 2 and to the class number, signs, units and ideals that are
//!    not principal make no difference. Gaussian elimination removes the rare unknowns, and
//!    Lanczos' method solves for the rest.
//! 3. **Individual logarithms.** Any y is u/v for every (u, v) in a lattice of determinant p. The
//!    same sieve finds a point at which both have only primes of known logarithm.
//!
//! The time depends on p and hardly on q. Each logarithm is checked by a power, so bad luck in any
//! stage costs only time.

mod eliminate;
mod individual;
mod lanczos;
mod lattice;
mod relations;
mod sieve;
#[cfg(test)]
mod tests;

use num_bigint::BigUint;
use num_traits::One;

use self::{eliminate::Reduced, individual::Logarithms, relations::Relations, sieve::FactorBase};
use crate::{
    Context, Result, integer,
    modular::Residues,
    tuning::functions::{IndexCalculus, SPARE_RELATIONS},
};

/// The longest p, in bits. A little beyond it the sieved values pass 127 bits.
pub(super) const MAX_MODULUS_BITS: u64 = 200;

/// The shortest q, in bits. Lanczos' method fails with a probability of about its steps over q.
pub(super) const MIN_ORDER_BITS: u64 = 28;

/// An equation Σ coefficient·log = 0, as (unknown, coefficient) by ascending unknown.
type Row = Vec<(u32, i32)>;

/// log_g h modulo the order of g, which is a power of the prime q. h is a power of g.
pub(super) fn log(
    g: &BigUint,
    h: &BigUint,
    q: &BigUint,
    field: &Residues,
    cx: &Context,
) -> Result<BigUint> {
    let p = field.modulus();
    assert!(p.bits() <= MAX_MODULUS_BITS && q.bits() >= MIN_ORDER_BITS);
    let mut bits = p.bits();
    loop {
        let factor_base = FactorBase::new(IndexCalculus::for_bits(bits));
        if let Some(x) = log_with(&factor_base, [g, h], q, field, cx)? {
            return Ok(x);
        }
        // A field with unusually few smooth values is taken as a longer one.
        bits += 8;
    }
}

/// As [`log`], unless the logarithms of this factor base cannot be found.
fn log_with(
    factor_base: &FactorBase,
    [g, h]: [&BigUint; 2],
    q: &BigUint,
    field: &Residues,
    cx: &Context,
) -> Result<Option<BigUint>> {
    let group_order = field.modulus() - 1u8;
    let (cofactor, e) = integer::remove_factor(&group_order, q, cx);
    let modulus = integer::pow(q, e, cx);
    let exponents = Residues::new(&modulus, cx);

    // Logarithms are to the base of the first prime that is no q-th power.
    let mut base = 2;
    while field.pow(&base.into(), &(&group_order / q))?.is_one() {
        base += 1;
    }

    let mut relations = Relations::new(base, factor_base, field, cx)?;
    if !relations.gather(cx)? {
        return Ok(None);
    }
    let reduced = Reduced::new(relations.rows(), relations.unknowns(), SPARE_RELATIONS, cx)?;
    let solution = lanczos::solve(reduced.rows(), reduced.unknowns(), &modulus, cx)?;
    let logarithms = Logarithms {
        of_primes: relations.of_primes(reduced.substitute_back(solution, &exponents)),
        base,
        cofactor: &cofactor,
        factor_base,
        field,
        exponents: &exponents,
    };
    if !logarithms.are_sound()? {
        return Ok(None);
    }

    // Unless g has the whole order M, both logarithms are multiples of M over its order.
    let (log_g, log_h) = (logarithms.of(g, cx)?, logarithms.of(h, cx)?);
    let common = integer::gcd(&log_g, &modulus, cx);
    let order = &modulus / &common;
    let residues = Residues::new(&order, cx);
    let inverse = residues.inverse(&(log_g / &common))?;
    Ok(Some(residues.mul(&(log_h / &common), &inverse)))
}
