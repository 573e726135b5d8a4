//! Primality at any size: certain for a word, and above that trial division, Baillie-PSW and
//! Miller-Rabin rounds to random bases.

use std::slice;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Primality, special_form::Form, stages, word};
use crate::{
    Context, Error, Result,
    kernel::montgomery::Reject,
    kernel::weighted::Shape,
    modular::{plan, word::Ring128},
    tuning::proof::SPECIAL_TEST_FROM_BITS,
};

/// What trial division, Baillie-PSW and `rounds` random bases say of n.
pub(crate) fn test(n: &BigUint, rounds: u32, cx: &Context) -> Result<Primality> {
    match n.to_u128() {
        Some(short) => test_short(short, rounds, cx),
        None => test_many(slice::from_ref(n), rounds, cx).swap_remove(0),
    }
}

/// Whether n is prime, or passes Baillie-PSW and one random round.
pub(crate) fn is_prime(n: &BigUint, cx: &Context) -> Result<bool> {
    Ok(test(n, 1, cx)?.passed())
}

/// [`test`] of each number, up to eight at a time.
pub(crate) fn test_many(numbers: &[BigUint], rounds: u32, cx: &Context) -> Vec<Result<Primality>> {
    let form = |n: &BigUint| {
        let is_worth_it = n.bits() >= SPECIAL_TEST_FROM_BITS && Shape::of(n).is_some();
        is_worth_it.then(|| Form::of(n)).flatten()
    };
    let is_long = |n: &&BigUint| n.bits() > 128 && n.bit(0) && form(n).is_none();
    let long: Vec<_> = numbers.iter().filter(is_long).collect();
    let mut long_verdicts = test_long(&long, rounds, cx).into_iter();
    let verdict = |n: &BigUint| match n.to_u128() {
        Some(short) => test_short(short, rounds, cx),
        None if is_long(&n) => long_verdicts
            .next()
            .expect("a verdict for each long number"),
        // A test that is run only because it is faster changes no verdict's wording.
        None => match form(n) {
            Some(form) if test_form(n, &form, cx)?.passed() => Ok(Primality::ProbablePrime),
            _ => Ok(Primality::Composite),
        },
    };
    numbers.iter().map(verdict).collect()
}

/// The certain verdict on a number that has this form.
pub(crate) fn test_form(n: &BigUint, form: &Form, cx: &Context) -> Result<Primality> {
    Ok(match !has_small_factor(n, cx)? && form.is_prime(n, cx)? {
        true => Primality::Prime,
        false => Primality::Composite,
    })
}

/// Whether a brief trial division shows that n, of more than a word, is composite.
pub(crate) fn has_small_factor(n: &BigUint, cx: &Context) -> Result<bool> {
    Ok(!n.bit(0) || divide(&[n], cx)? == [false])
}

fn test_short(n: u128, rounds: u32, cx: &Context) -> Result<Primality> {
    if n < 2 {
        return Ok(Primality::NotPrime);
    } else if !word::is_probable_prime(n) {
        return Ok(Primality::Composite);
    } else if n <= u64::MAX.into() {
        return Ok(Primality::Prime);
    }
    Ok(match passes_random_rounds(n, rounds, cx)? {
        true => Primality::ProbablePrime,
        false => Primality::Composite,
    })
}

/// Whether the odd n > 3 is a strong probable prime to `rounds` random bases.
pub(crate) fn passes_random_rounds(n: u128, rounds: u32, cx: &Context) -> Result<bool> {
    let (ring, bases) = (
        Ring128::new(n),
        stages::random_bases(&n.into(), rounds, cx)?,
    );
    for base in bases.filter_map(|base| base.to_u128()) {
        cx.check()?;
        if !word::is_strong_probable_prime(&ring, ring.enter(base)) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Says of each number whether it may still be prime.
type Stage<'a> = &'a dyn Fn(&[&BigUint], &Context) -> Result<Vec<bool>>;

/// For odd numbers of more than two words. Verdicts reached before a stop are kept.
fn test_long(numbers: &[&BigUint], rounds: u32, cx: &Context) -> Vec<Result<Primality>> {
    let mut verdicts: Vec<_> = numbers.iter().map(|_| Ok(Primality::Composite)).collect();
    let mut open: Vec<usize> = (0..numbers.len()).collect();
    let mut apply = |stage: Stage, tests: f64| {
        let subjects: Vec<_> = open.iter().map(|&index| numbers[index]).collect();
        if subjects.is_empty() {
            return Ok(());
        }
        let nanos: f64 = subjects
            .iter()
            .map(|n| stages::test_nanos(n.bits(), cx.kernel()))
            .sum();
        let mut passed = stage(&subjects, &plan::threads_for(nanos * tests, cx))?.into_iter();
        open.retain(|_| passed.next() == Some(true));
        Ok(())
    };
    let outcome = apply(&divide, 0.0)
        .and_then(|()| apply(&|numbers, cx| Ok(stages::screen(numbers, cx)?), 1.0))
        .and_then(|()| {
            apply(
                &|numbers, cx| stages::confirm(numbers, &|_| rounds, cx),
                2.0 + f64::from(rounds),
            )
        });
    for index in open {
        verdicts[index] = outcome
            .as_ref()
            .map(|()| Primality::ProbablePrime)
            .map_err(Error::duplicate);
    }
    verdicts
}

/// Whether each number is free of small odd factors.
fn divide(numbers: &[&BigUint], cx: &Context) -> Result<Vec<bool>> {
    // Of random odd numbers, about one in eight has no factor among the first primes.
    let tests = numbers.len() as f64 / 8.0;
    let depth = |n: &BigUint| stages::trial_depth(n.bits(), tests, Reject::Zero, cx.kernel());
    let deepest = numbers.iter().map(|n| depth(n)).fold(3, u32::max);
    let trial = stages::trial_division(deepest, Reject::Zero, cx.kernel());
    let survives = |n: &&BigUint| {
        cx.check()?;
        Ok(!trial.rejects(&n.to_u64_digits(), depth(n)))
    };
    numbers.iter().map(survives).collect()
}

#[cfg(test)]
mod tests {
    use std::time::{Duration, Instant};

    use num_traits::One;

    use super::*;
    use crate::{Stop, testing};

    fn mersenne(exponent: u32) -> BigUint {
        (BigUint::one() << exponent) - 1u8
    }

    /// 2^p − 1 is a strong probable prime to base 2 for every prime p, so the composite ones with
    /// no small factor are left to the Lucas test. Proth primes take the longest strong tests.
    #[test]
    fn mersenne_and_proth_numbers_alone_and_in_one_batch() {
        let mersenne_exponents = [61, 89, 107, 127, 521, 607, 1279];
        let proth_exponents = [66, 189, 201, 209, 276, 353, 408, 438, 534];
        let mersennes = (60..=610).chain([1277, 1279]);
        let (numbers, expected): (Vec<_>, Vec<_>) = mersennes
            .map(|p| (mersenne(p), mersenne_exponents.contains(&p)))
            .chain((60..=600).map(|k| (mersenne(k) * 3u8 + 4u8, proth_exponents.contains(&k))))
            .unzip();
        for cx in testing::contexts() {
            for rounds in [0, 3] {
                let batch = test_many(&numbers, rounds, &cx)
                    .into_iter()
                    .map(|v| v.unwrap().passed());
                assert_eq!(batch.collect::<Vec<_>>(), expected);
            }
            let alone = numbers.iter().map(|n| is_prime(n, &cx).unwrap());
            assert_eq!(alone.collect::<Vec<_>>(), expected);
        }
    }

    #[test]
    fn only_a_word_is_certainly_prime() {
        use Primality::*;
        let small = [0u8, 1, 2].map(BigUint::from);
        let large = [
            mersenne(61),
            mersenne(89),
            mersenne(521),
            mersenne(521) + 1u8,
        ];
        let verdicts = test_many(&[&small[..], &large].concat(), 70, &testing::context());
        let verdicts: Vec<_> = verdicts.into_iter().map(Result::unwrap).collect();
        assert_eq!(
            verdicts,
            [
                NotPrime,
                NotPrime,
                Prime,
                Prime,
                ProbablePrime,
                ProbablePrime,
                Composite
            ]
        );
    }

    #[test]
    fn seeded_bases_depend_on_the_number_alone() {
        let cx = testing::context();
        let bases = |n: u8| {
            stages::random_bases(&n.into(), 200, &cx)
                .unwrap()
                .collect::<Vec<_>>()
        };
        let (mut first, _, again) = (bases(7), bases(11), bases(7));
        assert_eq!(first, again);
        crate::sort::ascending(&mut first);
        first.dedup();
        assert_eq!(first, [2u8, 3, 4, 5].map(BigUint::from));
    }

    #[test]
    fn a_deadline_ends_huge_numbers_and_endless_rounds() {
        for (exponent, rounds) in [(1_257_787, 1), (521, u32::MAX), (127, u32::MAX)] {
            let cx = testing::context().with_deadline(Instant::now() + Duration::from_millis(20));
            let outcome = test(&mersenne(exponent), rounds, &cx);
            assert!(matches!(outcome, Err(Error::Unfinished(Stop::Timeout))));
        }
    }
}
