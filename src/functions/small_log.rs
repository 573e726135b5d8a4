//! Small discrete logarithms, by Shanks's baby steps and giant steps.

use num_bigint::{BigRng010, BigUint};
use num_traits::One;

use super::odd_part;
use crate::{
    Context, Result,
    context::Purpose,
    integer,
    modular::{Residues, Ring},
    tuning::functions::{UNFACTORED_MODULUS_BITS, UNFACTORED_SEARCH_BOUND},
};

/// The least x ≥ 0 with g^x ≡ h, for a unit g and an odd modulus. It is found if it is below
/// `bound`, in about 2√bound products and with a table of √bound entries.
pub(super) fn search(
    g: &BigUint,
    h: &BigUint,
    bound: u64,
    residues: &Residues,
    cx: &Context,
) -> Result<Option<u64>> {
    let stride = bound.isqrt() + 1;
    let ring = Ring::new(residues.modulus(), cx);
    let mut ticker = ring.ticker("baby and giant steps", 2 * stride);
    // Both walks are shifted by a random unit. Otherwise the powers of 2 modulo 2^k ± 1, for one,
    // would nearly all have the same digest.
    let shift = random_unit(residues.modulus(), cx)?;

    let (mut baby, step) = (ring.residue(&shift), ring.residue(g));
    let mut babies = Vec::with_capacity(stride as usize);
    for j in 0..stride {
        ticker.tick()?;
        babies.push((ring.digest(&baby, 0), j));
        ring.mul_assign(&mut baby, &step);
    }
    babies.sort_unstable();

    let mut giant = ring.residue(&residues.mul(h, &shift));
    let step = ring.residue(&residues.inverse(&residues.pow(g, &stride.into())?)?);
    for i in 0..stride {
        ticker.tick()?;
        let digest = ring.digest(&giant, 0);
        let first = babies.partition_point(|baby| baby.0 < digest);
        for (_, j) in babies[first..].iter().take_while(|baby| baby.0 == digest) {
            let x = i * stride + j;
            if residues.pow(g, &x.into())? == *h {
                return Ok(Some(x));
            }
        }
        ring.mul_assign(&mut giant, &step);
    }
    Ok(None)
}

/// The least x ≥ 0 with g^x ≡ h for a unit g, if a short search finds it. It is worth trying
/// only where the modulus may be hard to factor.
pub(super) fn before_factoring(
    g: &BigUint,
    h: &BigUint,
    residues: &Residues,
    cx: &Context,
) -> Result<Option<u64>> {
    let odd = odd_part(residues.modulus());
    if odd.bits() < UNFACTORED_MODULUS_BITS {
        return Ok(None);
    }
    let odd = Residues::new(&odd, cx);
    let found = search(
        &odd.reduce(g),
        &odd.reduce(h),
        UNFACTORED_SEARCH_BOUND,
        &odd,
        cx,
    )?;
    match found {
        Some(x) if residues.pow(g, &x.into())? == *h => Ok(found),
        _ => Ok(None),
    }
}

fn random_unit(m: &BigUint, cx: &Context) -> Result<BigUint> {
    let mut rng = cx.rng(Purpose::Search)?;
    loop {
        let candidate = rng.random_biguint_below(m);
        if integer::gcd(&candidate, m, cx).is_one() {
            return Ok(candidate);
        }
    }
}
