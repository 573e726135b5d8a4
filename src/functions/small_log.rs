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
    let mut babies = BabySteps::new(stride);
    let first = ring.digest(&baby, 0);
    for j in 0..stride {
        // Where the powers of g come round, repeating them would only crowd the table.
        if j > 0 && ring.digest(&baby, 0) == first && residues.pow(g, &j.into())?.is_one() {
            break;
        }
        ticker.tick()?;
        babies.insert(ring.digest(&baby, 0), j);
        ring.mul_assign(&mut baby, &step);
    }

    let mut giant = ring.residue(&residues.mul(h, &shift));
    let step = ring.residue(&residues.inverse(&residues.pow(g, &stride.into())?)?);
    for i in 0..stride {
        ticker.tick()?;
        for j in babies.matching(ring.digest(&giant, 0)) {
            let x = i * stride + j;
            if residues.pow(g, &x.into())? == *h {
                return Ok(Some(x));
            }
        }
        ring.mul_assign(&mut giant, &step);
    }
    Ok(None)
}

/// A hash table from digests to exponents, with linear probing.
struct BabySteps {
    /// The high half of a hash, and one more than the exponent; 0 if empty.
    slots: Vec<u64>,
}

impl BabySteps {
    /// For exponents below `count`.
    fn new(count: u64) -> Self {
        assert!(count < u32::MAX.into());
        let slots = vec![0; 2 * count as usize];
        Self { slots }
    }

    /// The high half of the digest's hash, and the slots to try for it, in order.
    fn probe(&self, digest: u64) -> (u64, impl Iterator<Item = usize> + use<>) {
        // Multiplying by 2^64 over the golden ratio carries every bit to the top.
        let hash = digest.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        let home = ((hash * self.slots.len() as u64) >> 32) as usize;
        (hash, (home..self.slots.len()).chain(0..home))
    }

    fn insert(&mut self, digest: u64, exponent: u64) {
        let (hash, mut places) = self.probe(digest);
        let free = places.find(|&place| self.slots[place] == 0);
        self.slots[free.expect("half of the slots stay free")] = hash << 32 | (exponent + 1);
    }

    /// The exponents that may have this digest, in the order of their insertion.
    fn matching(&self, digest: u64) -> impl Iterator<Item = u64> {
        let (hash, places) = self.probe(digest);
        let run = places
            .map(|place| self.slots[place])
            .take_while(|&slot| slot != 0);
        run.filter(move |slot| slot >> 32 == hash)
            .map(|slot| u64::from(slot as u32) - 1)
    }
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
