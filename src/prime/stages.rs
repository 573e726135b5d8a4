//! The stages of a probable-prime test, each on many numbers, across lanes and threads.
//!
//! Nearly every composite that survives trial division fails to base 2, the cheapest test, so that
//! comes first and alone. The tests after it are all but sure to pass, and run side by side.

use std::{
    iter::{self, zip},
    mem,
};

use num_bigint::{BigRng010, BigUint};
use num_traits::ToPrimitive;

use super::{baillie_psw, sieve, word};
use crate::{
    Context, Result, Stop,
    context::Purpose,
    kernel::{
        Kernel,
        montgomery::{Reject, TrialDivision},
    },
    modular::{
        LANES,
        plan::{self, Chain},
    },
    tuning::modular::{DEEPEST_TRIAL, SMALL_PRIME_NANOS},
};

/// The most random bases that are held at once, for each number.
const ROUNDS_AT_ONCE: usize = 64;

const LONGEST_TRIAL_NANOS: f64 = 2e7;

/// The time of one test to base 2, among many.
pub(super) fn test_nanos(bits: u64, kernel: Kernel) -> f64 {
    bits as f64 * plan::best_width(bits, kernel).1
}

/// How deep to divide, when about `tests` numbers of this size will get through. A prime p is
/// worth trying while the share of tests that it saves, 1/p or 2/p, outweighs its cost.
pub(super) fn trial_depth(bits: u64, tests: f64, reject: Reject, kernel: Kernel) -> u32 {
    let classes = if reject == Reject::Zero { 1.0 } else { 2.0 };
    let dividing = kernel.tuning().modular.trial_nanos * (0.25 + bits as f64 / 1024.0);
    let depth = classes * test_nanos(bits, kernel) / (dividing + SMALL_PRIME_NANOS / tests);
    // Trial division never checks the deadline, so its time is capped. About one in 16 of the
    // numbers up to the depth is prime.
    (depth.min(16.0 * LONGEST_TRIAL_NANOS / dividing) as u32).clamp(100, DEEPEST_TRIAL)
}

pub(super) fn trial_division(depth: u32, reject: Reject, kernel: Kernel) -> TrialDivision {
    TrialDivision::new(&sieve::primes_up_to(depth)[1..], reject, kernel)
}

/// Whether each number is a strong probable prime to base 2. Those of more than a word must be
/// odd; the others pass, to be decided by [`confirm`].
pub(super) fn screen(numbers: &[&BigUint], cx: &Context) -> Result<Vec<bool>, Stop> {
    let mut passed = vec![true; numbers.len()];
    let long = (0..numbers.len()).filter(|&index| numbers[index].bits() > 64);
    let groups = grouped(long.map(|index| (index, Test::BaseTwo)), numbers, cx);
    run(groups, numbers, &mut passed, cx)?;
    Ok(passed)
}

/// Whether each screened number passes the Lucas test, and as many strong tests to random bases as
/// `rounds` gives for its bits. For a word, whether it is prime.
pub(super) fn confirm(
    numbers: &[&BigUint],
    rounds: &dyn Fn(u64) -> u32,
    cx: &Context,
) -> Result<Vec<bool>> {
    let mut passed: Vec<_> = numbers
        .iter()
        .map(|n| n.to_u64().is_none_or(word::is_prime))
        .collect();
    let long = (0..numbers.len()).filter(|&index| numbers[index].bits() > 64);
    let mut groups = grouped(long.clone().map(|index| (index, Test::Lucas)), numbers, cx);
    let bases = |n: &BigUint| random_bases(n, rounds(n.bits()), cx);
    let open = long.map(|index| Ok((index, bases(numbers[index])?)));
    let mut open = open.collect::<Result<Vec<_>>>()?;
    while !open.is_empty() {
        let tests = open.iter_mut().flat_map(|(index, bases)| {
            zip(
                iter::repeat(*index),
                bases.take(ROUNDS_AT_ONCE).map(Test::Strong),
            )
        });
        groups.extend(grouped(tests, numbers, cx));
        run(mem::take(&mut groups), numbers, &mut passed, cx)?;
        open.retain(|(index, bases)| passed[*index] && bases.len() > 0);
    }
    Ok(passed)
}

/// Uniform bases from 2 to n − 2. Each number has a generator of its own, so that under a seed
/// they do not depend on what else is being tested.
pub(super) fn random_bases(
    n: &BigUint,
    rounds: u32,
    cx: &Context,
) -> Result<impl ExactSizeIterator<Item = BigUint> + use<>> {
    let (mut rng, count) = (cx.rng(Purpose::Witnesses)?, n - 3u8);
    Ok((0..rounds).map(move |_| rng.random_biguint_below(&count) + 2u8))
}

enum Test {
    BaseTwo,
    Lucas,
    Strong(BigUint),
}

/// Tests of one kind for one ring, each with the index of its number.
type Group = Vec<(usize, Test)>;

fn chain(n: &BigUint) -> Chain {
    Chain {
        modulus_bits: n.bits(),
        length: n.bits(),
    }
}

fn grouped(
    tests: impl Iterator<Item = (usize, Test)>,
    numbers: &[&BigUint],
    cx: &Context,
) -> Vec<Group> {
    plan::group(
        tests.collect(),
        |&(index, _)| chain(numbers[index]),
        cx.kernel(),
    )
}

/// Clears `passed` for each number that fails a test.
fn run(
    groups: Vec<Group>,
    numbers: &[&BigUint],
    passed: &mut [bool],
    cx: &Context,
) -> Result<(), Stop> {
    let outcomes = cx.map(groups.iter().collect(), |group| {
        let (mut moduli, mut bases) = (Vec::with_capacity(LANES), Vec::new());
        for (index, test) in group {
            moduli.push(numbers[*index]);
            if let Test::Strong(base) = test {
                bases.push(base);
            }
        }
        match group[0].1 {
            Test::BaseTwo => baillie_psw::strong_to_base_two(&moduli, cx),
            Test::Lucas => baillie_psw::lucas(&moduli, cx),
            Test::Strong(_) => baillie_psw::strong(&moduli, &bases, cx),
        }
    });
    for (group, lanes) in zip(&groups, outcomes) {
        let lanes = lanes?;
        for (lane, &(index, _)) in group.iter().enumerate() {
            passed[index] &= lanes >> lane & 1 == 1;
        }
    }
    Ok(())
}
