//! Discrete logarithms modulo any m, by the method of Pohlig and Hellman.
//!
//! The primes that g shares with m only delay the start of the cycle of its powers, and are dealt
//! with first. What remains is a problem in the units modulo each prime power p^e of m. There it
//! falls apart into one in a group of order p^j, which p-adic arithmetic solves for any p, and one
//! for each prime power q^e of the order of g modulo p. That costs about e·√q products, or
//! whatever index calculus costs modulo p. Each gives a congruence for x, and the Chinese remainder
//! theorem joins them.
//!
//! Whether h lies in each of these groups is settled before any search starts, so no search runs
//! for a logarithm that does not exist.

mod index_calculus;
mod rho;
mod subgroup;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};
use subgroup::Subgroup;

use super::{
    expand, odd_part,
    order::{components, order_exponent, order_in_field},
    small_log,
};
use crate::{
    Context, Result,
    error::positive,
    factor, integer,
    modular::{Residues, crt::Congruence, jacobi::jacobi},
    sort,
};

/// The least x ≥ 0 with g^x ≡ h (mod m).
pub(crate) fn dlog(h: &BigInt, g: &BigInt, m: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    let m = positive(m, "the modulus")?;
    let (g, h) = (integer::rem_euclid(g, m, cx), integer::rem_euclid(h, m, cx));
    let residues = Residues::new(m, cx);
    // The part of m that powers of g come to be multiples of. Until they are, gcd(g^x, m) grows
    // with each x, so at most one such x can give gcd(h, m).
    let shared = integer::gcd(&residues.pow(&g, &m.bits().into())?, m, cx);
    let reached = integer::gcd(&h, &shared, cx);
    let start = least_power_divisible(&g, &reached, cx)?;
    let first = residues.pow(&g, &start)?;
    if first == h {
        return Ok(Some(start));
    }
    if reached != shared {
        return Ok(None);
    }

    let (coprime, _) = integer::div_rem(m, &shared, cx);
    let units = Residues::new(&coprime, cx);
    let rest = units.mul(&units.reduce(&h), &units.inverse(&first)?);
    let Some(steps) = log_of_unit(&units.reduce(&g), &rest, &units, cx)? else {
        return Ok(None);
    };
    let x = start + steps;
    assert!(residues.pow(&g, &x)? == h, "a logarithm failed its check");
    Ok(Some(x))
}

/// The least x with d | g^x, given that there is one.
fn least_power_divisible(g: &BigUint, d: &BigUint, cx: &Context) -> Result<BigUint> {
    let residues = Residues::new(d, cx);
    let g = residues.reduce(g);
    let (mut low, mut high) = (0, d.bits() - 1);
    while low < high {
        let middle = low.midpoint(high);
        if residues.pow(&g, &middle.into())?.is_zero() {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    Ok(low.into())
}

/// The least x ≥ 0 with g^x ≡ h, for a unit g.
fn log_of_unit(
    g: &BigUint,
    h: &BigUint,
    units: &Residues,
    cx: &Context,
) -> Result<Option<BigUint>> {
    if !integer::gcd(h, units.modulus(), cx).is_one() {
        return Ok(None);
    }
    let odd = odd_part(units.modulus());
    let symbol = |a: &BigUint| jacobi(&a.clone().into(), &odd, cx);
    if symbol(h)? == -1 && symbol(g)? == 1 {
        return Ok(None);
    }
    if let Some(x) = small_log::before_factoring(g, h, units, cx)? {
        return Ok(Some(x.into()));
    }
    let mut subgroups = Vec::new();
    for (p, e) in factor::prime_powers(units.modulus(), cx)? {
        let Some(more) = subgroups_modulo(g, h, &p, e, cx)? else {
            return Ok(None);
        };
        subgroups.extend(more);
    }
    // The cheap ones first: they may show a contradiction, or already fix x.
    sort::by_key(&mut subgroups, |subgroup| {
        subgroup.nanos().unwrap_or(u64::MAX)
    });
    let mut known = Congruence::any();
    for subgroup in subgroups {
        let Some(found) = subgroup.solve(&known, cx)? else {
            return Ok(None);
        };
        let Some(joined) = known.and(found, cx)? else {
            return Ok(None);
        };
        known = joined;
    }
    Ok(Some(known.residue))
}

/// The problems that g^x ≡ h (mod p^e) falls into, or `None` if it fails even modulo p.
fn subgroups_modulo(
    g: &BigUint,
    h: &BigUint,
    p: &BigUint,
    e: u64,
    cx: &Context,
) -> Result<Option<Vec<Subgroup>>> {
    let field = Residues::new(p, cx);
    let (g_mod_p, h_mod_p) = (field.reduce(g), field.reduce(h));
    let factors = order_in_field(&g_mod_p, &field, cx)?;
    let order = expand(&factors, cx);
    // The units of a field are cyclic, so g generates all whose order divides its own.
    if !field.pow(&h_mod_p, &order)?.is_one() {
        return Ok(None);
    }
    let generators = components(&g_mod_p, &factors, &field, cx)?;
    let targets = components(&h_mod_p, &factors, &field, cx)?;
    let problems = generators.into_iter().zip(targets).zip(factors);
    let mut subgroups: Vec<_> = problems
        .map(|((g, h), (q, e))| Subgroup {
            modulus: p.clone(),
            g,
            h,
            q,
            e,
        })
        .collect();
    if e > 1 {
        let modulus = integer::pow(p, e, cx);
        let residues = Residues::new(&modulus, cx);
        let g = residues.pow(&residues.reduce(g), &order)?;
        let h = residues.pow(&residues.reduce(h), &order)?;
        let e = order_exponent(&g, p, e, &residues, cx);
        subgroups.push(Subgroup {
            modulus,
            g,
            h,
            q: p.clone(),
            e,
        });
    }
    Ok(Some(subgroups))
}
