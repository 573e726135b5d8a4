//! The attacks on a modulus alone: first the quick ones, and then searches on what withstands them.

use num_bigint::BigUint;
use num_traits::One;

use super::{
    Evidence, Weakness, in_parallel, proper_gcd, roca,
    smooth::{Exponent, Group},
};
use crate::{
    Context, FactorMethod, FactorOptions, Result, factor,
    integer::{self, ProductTree},
    modular::LANES,
    prime::{self, sieve},
    sort,
    tuning::keys::{
        BOUNDS, CURVES, ECM_DIVISOR, FERMAT_STEPS_PER_BOUND, MODULI_PER_JOB, PLUS_ONE_DIVISOR,
        TRIAL_BOUND,
    },
};

/// Whether a factor of n is within easy reach of ECM, and far below its due share of n.
pub(super) fn is_small(factor: &BigUint, n: &BigUint) -> bool {
    factor.bits() <= 160.min(n.bits() / 8)
}

/// The evidence against each of the distinct moduli.
pub(super) fn examine(moduli: &[&BigUint], bound: u64, cx: &Context) -> Result<Vec<Vec<Evidence>>> {
    if moduli.is_empty() {
        return Ok(Vec::new());
    }
    let primorial = integer::product_of_words(sieve::primes(2..=TRIAL_BOUND.into()), cx);
    let jobs: Vec<&[&BigUint]> = moduli
        .chunks(MODULI_PER_JOB.min(moduli.len().div_ceil(cx.threads())))
        .collect();
    let quick = |moduli: &&[&BigUint], cx: &Context| quick_attacks(moduli, &primorial, bound, cx);
    let mut broken: Vec<Option<Evidence>> =
        in_parallel("testing the moduli", &jobs, &quick, cx)?.concat();
    search(moduli, &mut broken, bound, cx)?;
    let with_roca = |(n, broken): (&&BigUint, Option<Evidence>)| {
        let roca = roca::has_fingerprint(n).then_some((Weakness::Roca, None));
        broken.into_iter().chain(roca).collect()
    };
    Ok(moduli.iter().zip(broken).map(with_roca).collect())
}

fn quick_attacks(
    moduli: &[&BigUint],
    primorial: &BigUint,
    bound: u64,
    cx: &Context,
) -> Result<Vec<Option<Evidence>>> {
    let moduli: Vec<BigUint> = moduli.iter().map(|&n| n.clone()).collect();
    let remainders = ProductTree::new(moduli.clone(), cx).remainders(primorial, cx);
    let verdicts = prime::test_many(&moduli, 0, cx);
    let attack = |((n, remainder), verdict): ((&BigUint, BigUint), Result<prime::Primality>)| {
        if verdict?.passed() {
            return Ok(Some((Weakness::PrimeModulus, None)));
        } else if let Some((root, _)) = integer::perfect_power(n, cx)? {
            return Ok(Some((Weakness::PowerModulus, Some(root))));
        }
        let small = integer::gcd(n, &remainder, cx);
        if !small.is_one() {
            let divides = |&p: &u64| integer::rem_word(&small, p) == 0;
            let least = sieve::primes(2..=TRIAL_BOUND.into()).find(divides);
            return Ok(Some((Weakness::SmallFactor, least.map(BigUint::from))));
        }
        let close = factor::close_factor(n, FERMAT_STEPS_PER_BOUND * bound, cx)?;
        Ok(close.map(|p| (Weakness::ClosePrimes, Some(p))))
    };
    moduli
        .iter()
        .zip(remainders)
        .zip(verdicts)
        .map(attack)
        .collect()
}

/// A search, with the indices of the moduli that it is for.
enum Job<'a> {
    /// A lane for each pair of an index and a start.
    Smooth(&'a Exponent, Vec<(usize, usize)>),
    Curves(usize),
}

/// Fills in `broken` for the moduli that P-1, P+1 or ECM splits.
fn search(
    moduli: &[&BigUint],
    broken: &mut [Option<Evidence>],
    bound: u64,
    cx: &Context,
) -> Result<()> {
    // Lanes run at the pace of the longest modulus among them.
    let mut open: Vec<usize> = (0..moduli.len())
        .filter(|&index| broken[index].is_none())
        .collect();
    sort::by_key(&mut open, |&index| moduli[index].bits());
    let plus_bound = bound / PLUS_ONE_DIVISOR;
    let exponents = [
        Exponent::new(Group::MinusOne, bound, cx),
        Exponent::new(Group::PlusOne, plus_bound, cx),
    ];
    let mut jobs = Vec::new();
    for exponent in &exponents {
        let lanes_of = |&index: &usize| (0..exponent.starts()).map(move |start| (index, start));
        let lanes: Vec<(usize, usize)> = open.iter().flat_map(lanes_of).collect();
        jobs.extend(
            lanes
                .chunks(LANES)
                .map(|lanes| Job::Smooth(exponent, lanes.into())),
        );
    }
    let has_curves = bound > *BOUNDS.start();
    jobs.extend(
        open.iter()
            .filter(|_| has_curves)
            .map(|&index| Job::Curves(index)),
    );

    let run = |job: &Job, cx: &Context| match job {
        Job::Smooth(exponent, lanes) => {
            let starts: Vec<(&BigUint, usize)> = lanes
                .iter()
                .map(|&(index, start)| (moduli[index], start))
                .collect();
            let found = lanes.iter().zip(exponent.search(&starts, cx)?);
            Ok(found
                .filter_map(|(&(index, _), evidence)| Some((index, evidence?)))
                .collect())
        }
        &Job::Curves(index) => {
            let found = small_prime(moduli[index], bound / ECM_DIVISOR, cx)?;
            Ok(Vec::from_iter(
                found.map(|p| (index, (Weakness::SmallFactor, Some(p)))),
            ))
        }
    };
    let stage = format!("P-1 to {bound}, P+1 to {plus_bound}");
    for (index, (weakness, divisor)) in in_parallel(&stage, &jobs, &run, cx)?.concat() {
        // Most small primes are found by their smooth neighbours, but their fault is to be small.
        let is_small = divisor
            .as_ref()
            .is_some_and(|divisor| is_small(divisor, moduli[index]));
        let weakness = if is_small {
            Weakness::SmallFactor
        } else {
            weakness
        };
        broken[index].get_or_insert((weakness, divisor));
    }
    Ok(())
}

fn small_prime(n: &BigUint, b1: u64, cx: &Context) -> Result<Option<BigUint>> {
    let found = factor::factor(n, &ecm_options(b1, CURVES), cx)?;
    cx.check()?;
    Ok(found
        .primes()
        .first()
        .and_then(|(p, _)| proper_gcd(n, p, cx)))
}

pub(super) fn ecm_options(b1: u64, curves: u64) -> FactorOptions {
    FactorOptions {
        method: FactorMethod::Ecm,
        b1: Some(b1),
        curves: Some(curves),
        ..FactorOptions::default()
    }
}
