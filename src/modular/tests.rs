//! Rings and powers against num-bigint.

use std::time::{Duration, Instant};

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::One;
use rand::{RngExt, rngs::ChaCha8Rng};

use super::{dividing::Dividing, folding::Folding, plan::Chain, *};
use crate::{
    Error, Stop,
    kernel::{
        Kernel, montgomery,
        weighted::{self, Shape},
    },
    testing::{self, edge_number},
};

fn up_to(rng: &mut ChaCha8Rng, most_bits: u64) -> BigUint {
    let bits = rng.random_range(1..=most_bits);
    edge_number(rng, bits)
}

fn odd(rng: &mut ChaCha8Rng, bits: u64) -> BigUint {
    edge_number(rng, bits) | BigUint::one()
}

/// Checks a batch and each of its problems alone, on every kernel.
fn check(problems: Vec<[BigUint; 3]>) {
    let expected: Vec<_> = problems.iter().map(|[a, e, m]| a.modpow(e, m)).collect();
    let signed: Vec<_> = problems
        .iter()
        .map(|p| p.clone().map(BigInt::from))
        .collect();
    for cx in testing::contexts() {
        for (i, batched) in modexp_many(&signed, &cx).into_iter().enumerate() {
            let [a, e, m] = &problems[i];
            assert_eq!(batched.unwrap(), expected[i], "{a} {e} {m}");
            assert_eq!(pow(a, e, m, &cx).unwrap(), expected[i], "{a} {e} {m}");
        }
    }
}

#[test]
fn moduli_of_one_and_two_words_with_exponents_of_any_length() {
    let (rng, mut problems) = (&mut testing::rng(11), Vec::new());
    for modulus_bits in [1, 2, 63, 64, 65, 127, 128] {
        for exponent_bits in [1, 3, 4, 5, 64, 65, 128, 129, 1000] {
            let all_ones = |bits: u64| (BigUint::one() << bits) - 1u8;
            let (modulus, exponent) = (odd(rng, modulus_bits), edge_number(rng, exponent_bits));
            problems.push([
                all_ones(128),
                all_ones(exponent_bits),
                all_ones(modulus_bits),
            ]);
            problems.push([edge_number(rng, 200), exponent.clone(), &modulus << 70u8]);
            problems.push([edge_number(rng, modulus_bits), exponent, modulus]);
        }
    }
    check(problems);
}

#[test]
fn all_small_operands_of_either_sign() {
    let cx = testing::context();
    for (a, e, m) in (-9..=17i64)
        .flat_map(|a| (-4..=9i64).flat_map(move |e| (-1..=33i64).map(move |m| (a, e, m))))
    {
        let found = modexp(&a.into(), &e.into(), &m.into(), &cx);
        let power = a.pow(e.unsigned_abs() as u32);
        let solves = |x: &i64| match e < 0 {
            true => (x * power - 1) % m == 0,
            false => (x - power) % m == 0,
        };
        match (found, (0..m).find(solves)) {
            (Ok(found), Some(x)) => assert_eq!(BigInt::from(found), x.into(), "{a} {e} {m}"),
            (Err(Error::Invalid(_)), None) => assert!(m < 1),
            (Err(Error::NotInvertible(g)), None) => assert_eq!(BigInt::from(g), a.gcd(&m).into()),
            outcome => panic!("{a} {e} {m}: {outcome:?}"),
        }
    }
}

#[test]
fn mixed_batches() {
    let rng = &mut testing::rng(1);
    for most in [70, 140, 600, 2200] {
        let problem = |_| [most + 70, most.min(700), most].map(|bits| up_to(rng, bits));
        check((0..60).map(problem).collect());
    }
}

#[test]
fn like_batches_with_special_bases_and_exponents() {
    let rng = &mut testing::rng(2);
    for (bits, count) in [
        (129, 8),
        (204, 5),
        (205, 11),
        (521, 8),
        (1024, 9),
        (4096, 8),
    ] {
        let shared = edge_number(rng, 150);
        let exponents: [&dyn Fn(u32) -> BigUint; 6] = [
            &|_| BigUint::ZERO,
            &|_| 65537u32.into(),
            &|_| shared.clone(),
            &|lane| lane.into(),
            &|lane| BigUint::one() << (120 + lane),
            &|lane| (&shared * (lane + 1)) >> lane,
        ];
        for exponent in exponents {
            check(
                (0..count)
                    .map(|i| [2u8.into(), exponent(i), odd(rng, bits)])
                    .collect(),
            );
            check(
                (0..count)
                    .map(|i| [up_to(rng, bits) - 1u8, exponent(i), odd(rng, bits)])
                    .collect(),
            );
        }
    }
}

#[test]
fn moduli_with_many_twos() {
    let rng = &mut testing::rng(3);
    let mut problems = Vec::new();
    for twos in (1..=140).chain([255, 256, 257, 1000]) {
        for (exponent_bits, odd_bits) in [(8, 1), (20, 200), (twos + 9, 1), (twos + 9, 70)] {
            let (base, exponent) = (up_to(rng, twos + 80), up_to(rng, exponent_bits));
            problems.push([base, exponent, odd(rng, odd_bits) << twos]);
        }
    }
    check(problems);
}

#[test]
fn either_side_of_the_kernels_range() {
    let rng = &mut testing::rng(4);
    let sizes = Kernel::available()
        .map(plan::dividing_from_bits)
        .flat_map(|bits| [bits - 1, bits]);
    check(
        sizes
            .map(|bits| [edge_number(rng, bits), 45u8.into(), odd(rng, bits)])
            .collect(),
    );
}

#[test]
fn dividing_conforms() {
    let rng = &mut testing::rng(5);
    for bits in [1, 64, 65, 1000, 30_000] {
        let modulus = odd(rng, bits);
        montgomery::tests::conform(
            &Dividing::new(&modulus, &testing::context()),
            &[&modulus],
            rng,
        );
    }
}

fn shaped(Shape { k, n, c }: Shape) -> BigUint {
    ((BigInt::from(k) << n) + c).into_parts().1
}

#[test]
fn folding_conforms() {
    let rng = &mut testing::rng(6);
    for cx in testing::contexts() {
        for k in [1, 3, (1 << 32) + 1, u64::MAX] {
            for c in [1, -1, 19, -189, i64::MAX, -i64::MAX] {
                for n in [128, 129, 191, 192, 1000] {
                    let modulus = shaped(Shape { k, n, c });
                    let folding = Folding::new(&modulus, Shape { k, n, c }, &cx);
                    montgomery::tests::conform(&folding, &[&modulus], rng);
                }
            }
        }
    }
}

#[test]
fn moduli_of_special_shapes_alone_and_in_a_batch() {
    let rng = &mut testing::rng(7);
    for (k, c) in [
        (1u64, -1i64),
        (3, 1),
        (1, -19),
        (123_456_789, -1),
        (5, 1 << 40 | 1),
        (2, 2),
    ] {
        for n in [521, 1279, 3000, 9001] {
            let modulus = shaped(Shape { k, n, c });
            let problem = |base: BigUint| [base, 1_234_567u32.into(), modulus.clone()];
            check(
                [2u8.into(), &modulus - 1u8, edge_number(rng, n)]
                    .map(problem)
                    .into(),
            );
        }
    }
}

#[test]
fn a_failed_problem_leaves_its_neighbours_alone() {
    let m = (BigInt::one() << 200u8) + 2u8;
    let problems = [[3, 5], [2, -1], [-3, 3]].map(|[a, e]| [a.into(), e.into(), m.clone()]);
    let answers = modexp_many(&problems, &testing::context());
    assert!(matches!(answers[1], Err(Error::NotInvertible(_))));
    let values = [0, 2].map(|i| BigInt::from(answers[i].as_ref().unwrap().clone()));
    assert_eq!(values, [243.into(), m - 27u8]);
}

#[test]
fn a_deadline_ends_one_long_powering() {
    let exponent = (BigUint::one() << 10_000_000u32) - 1u8;
    let odd_moduli = [64u32, 128, 1000, 100_000].map(|bits| (BigUint::one() << bits) - 3u8);
    for modulus in odd_moduli
        .into_iter()
        .chain([BigUint::one() << 4_000_000u32])
    {
        for base in [2u8, 3]
            .into_iter()
            .filter(|&base| base == 3 || modulus.is_odd())
        {
            let cx = testing::context().with_deadline(Instant::now() + Duration::from_millis(10));
            let outcome = pow(&base.into(), &exponent, &modulus, &cx);
            assert!(matches!(outcome, Err(Error::Unfinished(Stop::Timeout))));
        }
    }
}

#[test]
fn unlike_chains_do_not_share_a_vector() {
    let chain = |modulus_bits, length| Chain {
        modulus_bits,
        length,
    };
    let mut chains = vec![chain(8192, 8192), chain(1024, 100_000)];
    chains.extend([chain(1024, 17); 7]);
    for kernel in Kernel::available() {
        let groups = plan::group(chains.clone(), |&chain| chain, kernel);
        assert_eq!([groups[0].len(), groups[1].len()], [1, 1]);
        assert_eq!(groups.concat().len(), chains.len());
    }
}

#[test]
#[ignore = "prints the measurements behind the costs and thresholds in the tuning file"]
fn squaring_times() {
    let nanos = |arithmetic: Box<dyn montgomery::Arithmetic>, n: &BigUint| {
        let mut x = montgomery::Element::zeroed(arithmetic.words());
        arithmetic.store(&mut x, 0, &(n >> 9u8));
        let (mut y, pairs) = (x.clone(), 2 + 100_000_000 / n.bits().pow(2));
        let mut run = || {
            let start = Instant::now();
            for _ in 0..pairs {
                arithmetic.square(&mut y, &x);
                arithmetic.square(&mut x, &y);
            }
            start.elapsed().as_nanos() as u64 / (2 * pairs)
        };
        (0..5).map(|_| run()).min()
    };
    for cx in testing::contexts() {
        for bits in (7..=15).flat_map(|log| [1u32 << log, 3 << log >> 1]) {
            let n = BigUint::from(3u8).pow(bits) % (BigUint::one() << bits);
            let single = nanos(montgomery::single(&n, cx.kernel()), &n);
            let lanes =
                montgomery::side_by_side(&[&n; LANES], cx.kernel()).and_then(|a| nanos(a, &n));
            let dividing = nanos(Box::new(Dividing::new(&n, &cx)), &n);
            println!("{bits} bits, ns: one {single:?}, eight {lanes:?}, dividing {dividing:?}");
            for k in [1, 3, 301] {
                let (n, c) = (bits.into(), -1);
                let (shape, n) = (Shape { k, n, c }, (BigUint::from(k) << bits) - 1u8);
                let folding = nanos(Box::new(Folding::new(&n, shape, &cx)), &n);
                let weighted = weighted::arithmetic(shape, cx.kernel()).and_then(|a| nanos(a, &n));
                println!("  {k}*2^n-1: folding {folding:?}, weighted {weighted:?}");
            }
        }
    }
}
