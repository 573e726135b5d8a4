use std::{
    collections::HashSet,
    num::NonZeroUsize,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use num_bigint::BigUint;
use rand::{RngExt, rngs::ChaCha8Rng};

use super::{polynomial::Family, *};
use crate::{
    prime::sieve::primes_up_to,
    testing::{context, contexts, rng},
};

/// A prime whose top two bits are set.
fn random_prime(bits: u64, rng: &mut ChaCha8Rng) -> BigUint {
    loop {
        let random = (0..bits.div_ceil(32)).map(|_| rng.random()).collect();
        let top = BigUint::from(3u8) << (bits - 2);
        let candidate = BigUint::new(random) % (&top / 3u8) + top;
        if prime::is_prime(&candidate, &context()).unwrap() {
            return candidate;
        }
    }
}

/// The product of random primes of these sizes, and the primes in ascending order.
pub(super) fn product_of_primes(sizes: &[u64], rng: &mut ChaCha8Rng) -> (BigUint, Vec<BigUint>) {
    let mut primes: Vec<BigUint> = sizes.iter().map(|&bits| random_prime(bits, rng)).collect();
    primes.sort();
    (primes.iter().product(), primes)
}

#[test]
fn splits_semiprimes_of_every_size_on_every_kernel() {
    for cx in contexts() {
        let mut rng = rng(1);
        for bits in (40..=130).step_by(6).chain([148]) {
            let (n, primes) = product_of_primes(&[bits / 2, bits - bits / 2], &mut rng);
            assert_eq!(split(&n, &cx).unwrap(), primes, "{n}");
        }
    }
}

fn semiprime(bits: u64) -> (BigUint, Vec<BigUint>) {
    product_of_primes(&[bits / 2, bits - bits / 2], &mut rng(bits))
}

fn sieve_for(n: &BigUint, cx: &Context) -> Sieve {
    Sieve::new(n, Parameters::choose(n).unwrap(), cx).unwrap()
}

fn one_thread(cx: Context) -> Context {
    cx.with_threads(NonZeroUsize::MIN)
}

/// The relations that a run reports until it has this share, or its units end.
fn gather(
    sieve: &mut Sieve,
    units: impl Iterator<Item = u64> + Send,
    share: f64,
    cx: &Context,
) -> Vec<Relation> {
    let mut all = Vec::new();
    sieve.pool().aim_at(share);
    let report = |_, relations, _: &mut Pool| {
        all.extend(relations);
        Ok(())
    };
    assert_eq!(sieve.run(units, report, cx).unwrap(), None);
    all
}

/// A composite of about `bits` bits, in one of the shapes that trouble a sieve.
fn mixed_shape(bits: u64, rng: &mut ChaCha8Rng) -> BigUint {
    let (shape, share) = (rng.random_range(0..9), rng.random_range(4..=bits / 3));
    let mut primes = |sizes: &[u64]| product_of_primes(sizes, rng).0;
    match shape {
        0 => primes(&[bits / 3; 3]),
        1 => primes(&[share]).pow(2) * primes(&[bits - 2 * share]),
        2 => primes(&[share, bits - share]),
        3 => primes(&[bits / 4; 2]).pow(2),
        4 => primes(&[bits / 5]).pow(3) * primes(&[bits / 5]).pow(2),
        5 => primes(&[bits / 2 - 4]).pow(2) * rng.random_range(2..256u32),
        6 => primes(&[bits / 5; 5]),
        7 => {
            let p = primes(&[bits / 2]);
            &p * (&p + 2 * rng.random_range(1..100u32))
        }
        _ => primes(&[bits / 2, bits - bits / 2]),
    }
}

fn assert_splits(n: &BigUint, parts: &[BigUint]) {
    assert!(
        parts.len() > 1 && parts.is_sorted() && parts[0].bits() > 1,
        "{n}"
    );
    assert_eq!(parts.iter().product::<BigUint>(), *n);
}

fn split_mixed_shapes(count: usize, most_bits: u64, seed: u64) {
    let (mut rng, contexts) = (rng(seed), contexts().map(one_thread).collect::<Vec<_>>());
    for cx in contexts.iter().cycle().take(count) {
        let n = mixed_shape(rng.random_range(40..=most_bits), &mut rng);
        assert_splits(
            &n,
            &split(&n, cx).unwrap_or_else(|error| panic!("{n}: {error}")),
        );
    }
}

#[test]
fn splits_numbers_of_mixed_shapes() {
    split_mixed_shapes(300, 110, 1);
}

#[test]
#[ignore = "a soak of some minutes"]
fn soak() {
    split_mixed_shapes(50_000, 100, 2);
    split_mixed_shapes(10_000, 160, 3);
    split_mixed_shapes(200, 200, 4);
}

#[test]
fn separates_three_primes_of_one_size() {
    let (n, primes) = product_of_primes(&[44; 3], &mut rng(3));
    assert_eq!(split(&n, &context()).unwrap(), primes);
}

#[test]
fn refuses_what_it_cannot_split() {
    let cx = context();
    for n in [
        0u8.into(),
        1u8.into(),
        2u8.into(),
        random_prime(200, &mut rng(4)),
    ] {
        assert!(matches!(split(&n, &cx), Err(Error::Invalid(_))), "{n}");
    }
    let n = BigUint::from(3u8) << (MAX_BITS - 1);
    assert!(matches!(split(&n, &cx), Err(Error::TooLarge(_))));
    assert!(Parameters::choose(&n).is_err());
}

#[test]
fn two_large_primes_and_threads_give_the_factors() {
    let (n, primes) = semiprime(tuning::THREADED_BITS + 1);
    for cx in contexts() {
        let cx = cx.with_threads(NonZeroUsize::new(3).unwrap());
        let parameters = Parameters {
            interval: 8192,
            cofactor_bits: 37,
            ..Parameters::choose(&n).unwrap()
        };
        let mut sieve = Sieve::new(&n, parameters, &cx).unwrap();
        assert_eq!(sieve.run_unrecorded(&cx).unwrap(), primes);
        let doubles = sieve.pool().edges.iter().filter(|edge| !edge.contains(&0));
        assert!(doubles.count() > 1000);
    }
}

#[test]
fn the_factor_base_is_that_of_the_definition() {
    let (n, _) = semiprime(166);
    for cx in contexts() {
        let base = sieve_for(&n, &cx).base;
        let with_root = |&p: &u32| {
            let d = u32::try_from(&base.discriminant % p).unwrap();
            Some((p, (0..=p / 2).find(|x| x * x % p == d)?))
        };
        let expected: (Vec<u32>, Vec<u32>) = primes_up_to(base.largest())[1..]
            .iter()
            .filter_map(with_root)
            .unzip();
        assert!(expected == (base.primes, base.roots));
    }
}

/// Saved runs rest on these values. If this fails, the change must be undone, not the test.
#[test]
fn stored_parameters_fix_the_polynomials_for_good() {
    let n: BigUint = "853973422267356706546355087400597418847759303090369"
        .parse()
        .unwrap();
    let parameters = Parameters::from_words([1, 1600, 32768, 7, 2_000_000, 0], &n).unwrap();
    for cx in contexts() {
        let Sieve { base, units, .. } = Sieve::new(&n, parameters, &cx).unwrap();
        let family = |unit| {
            let family = Family::new(&units.a_factors(unit, &base).unwrap(), &base, 32768);
            format!("{:?} {}", family.primes, family.root_at(16384).to_biguint())
        };
        assert_eq!(
            format!(
                "{} {} {} {}",
                base.largest(),
                units.count(),
                family(0),
                family(1000)
            ),
            "29989 46656 [1481, 1511, 937, 797, 1373, 1213, 457] 2367328670223389130575 \
             [683, 709, 1553, 977, 1607, 1213, 857] 2531714792949620903307"
        );
    }
}

#[test]
fn units_never_share_an_a() {
    for bits in [60, 75, 100, 128, 166] {
        let Sieve { base, units, .. } = sieve_for(&semiprime(bits).0, &context());
        let mut seen = HashSet::new();
        for mut factors in (0..units.count()).filter_map(|unit| units.a_factors(unit, &base)) {
            factors.sort_unstable();
            assert!(factors.windows(2).all(|pair| pair[0] < pair[1]));
            assert!(seen.insert(factors));
        }
        assert!(seen.len() as u64 > units.count() * 3 / 4, "{bits} bits");
    }
}

#[test]
fn every_kernel_finds_the_same_true_relations() {
    for bits in [128, 200, 265] {
        let (n, _) = semiprime(bits);
        let of_one_unit = |cx: Context| gather(&mut sieve_for(&n, &cx), 7..8, 0.9, &cx);
        let relations = of_one_unit(context());
        assert!(relations.len() > 10);
        // The portable kernel is too slow for a unit of the largest size.
        assert!(
            contexts()
                .skip(usize::from(bits > 200))
                .all(|cx| of_one_unit(cx) == relations)
        );
        let mut sieve = sieve_for(&n, &context());
        assert!(
            relations
                .iter()
                .all(|relation| sieve.pool().add(relation) == Verdict::New)
        );
    }
}

#[test]
fn the_largest_numbers_give_true_relations() {
    let (n, cx) = (semiprime(MAX_BITS).0, context());
    let parameters = Parameters::choose(&n).unwrap();
    let mut sieve = Sieve::new(&n, parameters, &cx).unwrap();
    let mut siever = siever::Siever::new(&sieve.base, parameters, &sieve.settings, cx.kernel());
    let until_found = |examiner: &mut candidate::Examiner| match examiner.harvest().iter().next() {
        Some(found) => std::ops::ControlFlow::Break(found.to_relation()),
        None => std::ops::ControlFlow::Continue(()),
    };
    let found = siever.sieve_family(&sieve.units.a_factors(0, &sieve.base).unwrap(), until_found);
    assert_eq!(
        sieve.pool().add(&found.break_value().unwrap()),
        Verdict::New
    );
}

#[test]
fn the_pool_refuses_damaged_relations() {
    let (n, cx) = (semiprime(128).0, context());
    let relations = gather(&mut sieve_for(&n, &cx), 0..1, 0.9, &cx);
    let mut sieve = sieve_for(&n, &cx);
    let damages: [fn(&mut Relation); 9] = [
        |r| r.root += 2u8,
        |r| r.root <<= 200,
        |r| r.primes.clear(),
        |r| r.primes.reverse(),
        |r| r.primes.insert(0, 0),
        |r| r.primes.insert(0, 1),
        |r| r.primes.insert(0, 2),
        |r| r.primes.extend([u32::MAX; 3]),
        |r| {
            r.primes.splice(..2, [4]);
            r.primes.sort_unstable();
        },
    ];
    for relation in &relations {
        for damage in damages {
            let mut damaged = relation.clone();
            damage(&mut damaged);
            assert_eq!(sieve.pool().add(&damaged), Verdict::Invalid);
        }
        assert_eq!(sieve.pool().add(relation), Verdict::New);
        assert_eq!(sieve.pool().add(relation), Verdict::Duplicate);
    }
}

#[test]
fn chosen_parameters_are_valid_and_wild_ones_are_not() {
    for bits in MIN_BITS..=MAX_BITS {
        let n = crate::testing::edge_number(&mut rng(bits), bits) | BigUint::from(1u8);
        let parameters = Parameters::choose(&n).unwrap();
        assert_eq!(
            Parameters::from_words(parameters.to_words(), &n).unwrap(),
            parameters
        );
        let wild = [
            [0, 256],
            [0, 1 << 30],
            [0, 1 << 16],
            [1, 64],
            [0, 1],
            [63, u32::MAX],
        ];
        for (index, values) in wild.into_iter().enumerate() {
            for value in values {
                let mut words = parameters.to_words();
                words[index] = value;
                assert!(Parameters::from_words(words, &n).is_err(), "{words:?}");
            }
        }
    }
}

#[test]
fn poor_but_valid_parameters_still_give_the_factors() {
    let (mut rng, cx) = (rng(5), context());
    let (n, primes) = semiprime(76);
    let mut tried = 0;
    while tried < 15 {
        let mut word = |most: u32| rng.random_range(0..=most);
        let words = [
            word(255),
            64 * word(16),
            256 * word(240),
            word(8),
            u32::MAX >> word(28),
            word(62),
        ];
        if let Ok(parameters) = Parameters::from_words(words, &n) {
            let parts = Sieve::new(&n, parameters, &cx)
                .unwrap()
                .run(0.., |_, _, _| Ok(()), &cx);
            assert_eq!(parts.unwrap().unwrap(), primes, "{words:?}");
            tried += 1;
        }
    }
}

#[test]
fn a_run_that_is_out_of_polynomials_starts_again() {
    let ((n, primes), cx) = (semiprime(110), context());
    let parts = sieve_for(&n, &cx).run(u64::MAX - 1.., |_, _, _| Ok(()), &cx);
    assert_eq!(parts.unwrap().unwrap(), primes);
}

#[test]
fn only_trivial_squares_end_a_run_instead_of_hanging_it() {
    let (prime, cx) = (random_prime(100, &mut rng(6)), context());
    let outcome = sieve_for(&prime, &cx).run_unrecorded(&cx);
    assert!(matches!(outcome, Err(Error::Unfinished(Stop::Exhausted))));
}

#[test]
fn blind_shards_together_have_about_enough() {
    let ((n, primes), cx) = (semiprime(170), one_thread(context()));
    for cofactor_bits in [0, 38] {
        let parameters = Parameters {
            cofactor_bits,
            ..Parameters::choose(&n).unwrap()
        };
        let new_sieve = || Sieve::new(&n, parameters, &cx).unwrap();
        let (mut joined, mut gathered) = (new_sieve(), 0);
        let mut needed = None;
        for shard in 0..4 {
            for relation in gather(&mut new_sieve(), (shard..).step_by(4), 0.25, &cx) {
                assert_ne!(joined.pool().add(&relation), Verdict::Invalid);
                gathered += 1;
                needed = needed.or(joined.pool().has_enough().then_some(gathered));
            }
        }
        assert!(joined.pool().progress() > 0.9);
        assert!(gathered < needed.unwrap_or(gathered) * 115 / 100);
        assert_eq!(
            joined
                .run(10_000.., |_, _, _| Ok(()), &cx)
                .unwrap()
                .unwrap(),
            primes
        );
    }
}

#[test]
fn an_interrupt_or_a_failed_report_ends_the_run() {
    let (n, _) = semiprime(200);
    let flag = Arc::new(AtomicBool::new(false));
    let cx = context().with_interrupt(flag.clone());
    let outcome = sieve_for(&n, &cx).run(0.., |_, _, _| Err(Error::invalid("disk full")), &cx);
    assert!(matches!(outcome, Err(Error::Invalid(_))));
    let interrupt = |_, _, _: &mut Pool| {
        flag.store(true, Ordering::Relaxed);
        Ok(())
    };
    let outcome = sieve_for(&n, &cx).run(0.., interrupt, &cx);
    assert!(matches!(outcome, Err(Error::Unfinished(Stop::Interrupted))));
}
