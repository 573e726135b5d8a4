use std::{num::NonZeroUsize, time::Instant};

use num_bigint::{BigRng010, BigUint};
use num_integer::Integer;
use rand::RngExt;

use super::*;
use crate::{
    Error, Stop, prime,
    testing::{context, contexts, rng},
};

fn next_prime(n: BigUint) -> BigUint {
    prime::next_prime(&n.into(), &context()).unwrap()
}

/// The first prime p = k·divisor + 1 from about `start`.
fn field_with(divisor: &BigUint, start: &BigUint) -> BigUint {
    let step = divisor * 2u8;
    let mut p = start.prev_multiple_of(&step).max(step.clone()) + 1u8;
    while !prime::is_prime(&p, &context()).unwrap() {
        p += &step;
    }
    p
}

/// Recovers a random exponent in the subgroup of order q^e.
fn assert_recovers(p: &BigUint, q: &BigUint, e: u32, cx: &Context) {
    let (mut rng, order) = (rng(p.bits()), q.pow(e));
    let g = rng.random_biguint_below(p).modpow(&((p - 1u8) / &order), p);
    let x = rng.random_biguint_below(&order);
    let found = log(&g, &g.modpow(&x, p), q, &Residues::new(p, cx), cx);
    assert_eq!(found.unwrap(), x, "modulo {p}");
}

fn assert_recovers_at(bits: u64, q_bits: u64, seed: u64, cx: &Context) {
    let mut rng = rng(seed);
    let mut random = |bits: u64| rng.random_biguint(bits - 1) | BigUint::one() << (bits - 1);
    let q = next_prime(random(q_bits));
    assert_recovers(
        &field_with(&q, &(random(bits - 1) + random(bits - 1) / 2u8)),
        &q,
        1,
        cx,
    );
}

#[test]
fn fields_of_each_small_size_on_every_kernel() {
    for (index, cx) in contexts().enumerate() {
        let cx = cx.with_threads(NonZeroUsize::new(1 + index % 3).unwrap());
        for bits in (32 + 4 * index as u64..=84).step_by(20) {
            assert_recovers_at(bits, MIN_ORDER_BITS, bits, &cx);
            assert_recovers_at(bits, bits - 2, bits + 1, &cx);
        }
    }
}

#[test]
fn a_repeated_prime_in_the_group_order() {
    let (cx, q) = (context(), next_prime(BigUint::one() << 30));
    let p = field_with(&q.pow(2), &BigUint::one());
    assert_recovers(&p, &q, 1, &cx);
    assert_recovers(&p, &q, 2, &cx);
}

/// Modulo n² + 1, V is 1.
#[test]
fn fields_of_special_shape() {
    let cx = context();
    let is_prime = |n: &BigUint| prime::is_prime(n, &cx).unwrap();
    let candidates = (1u64 << 33..).map(|q| (BigUint::from(q), BigUint::from(2 * q).pow(2) + 1u8));
    let (q, p) = { candidates }
        .find(|(q, p)| is_prime(q) && is_prime(p))
        .unwrap();
    assert_recovers(&p, &q, 2, &cx);

    // Here 2 has order 89, so its logarithm is 0 and it cannot be the base.
    let p = (BigUint::one() << 89) - 1u8;
    assert_recovers(&p, &2_931_542_417u64.into(), 1, &cx);
}

#[test]
fn a_factor_base_that_is_too_small_is_given_up() {
    let (cx, q) = (context(), next_prime(BigUint::one() << 90));
    let p = field_with(&q, &BigUint::one());
    let g = BigUint::from(3u8).modpow(&((&p - 1u8) / &q), &p);
    let factor_base = FactorBase::new(IndexCalculus::for_bits(32));
    let found = log_with(&factor_base, [&g, &g], &q, &Residues::new(&p, &cx), &cx);
    assert_eq!(found.unwrap(), None);
}

#[test]
fn planted_systems_are_solved_at_every_width_of_modulus() {
    let (cx, mut rng) = (context(), rng(1));
    for bits in [40, 64, 127, 128, 191, 192, 200] {
        let modulus = prime::previous_prime(&(num_bigint::BigInt::one() << bits), &cx)
            .unwrap()
            .unwrap();
        let residues = Residues::new(&modulus, &cx);
        // Small values of either sign, so that the term in x₀ = 1 can balance each equation.
        let mut planted: Vec<i32> = (0..60).map(|_| rng.random_range(-99..100)).collect();
        planted[0] = 1;
        let mut equation = |_| {
            let mut row = vec![(0, 0)];
            for unknown in 1..60 {
                if rng.random_ratio(3, 3 + unknown) {
                    let coefficient = [-1, 1, 1, 3][rng.random_range(0..4)];
                    row.push((unknown, coefficient));
                    row[0].1 -= coefficient * planted[unknown as usize];
                }
            }
            row
        };
        let rows: Vec<Row> = (0..150).map(&mut equation).collect();
        let expected: Vec<_> = planted
            .iter()
            .map(|&x| integer::rem_euclid(&x.into(), &modulus, &cx))
            .collect();
        assert_eq!(lanczos::solve(&rows, 60, &modulus, &cx).unwrap(), expected);

        let reduced = Reduced::new(&rows, 60, 20, &cx).unwrap();
        assert!(reduced.unknowns() < 60);
        let solution = lanczos::solve(reduced.rows(), reduced.unknowns(), &modulus, &cx).unwrap();
        let values = reduced.substitute_back(solution, &residues);
        assert!(values.into_iter().eq(expected.into_iter().map(Some)));
    }
}

#[test]
fn the_largest_field_stops_at_the_deadline() {
    let q = next_prime(BigUint::one() << 190);
    let p = field_with(&q, &(BigUint::one() << (MAX_MODULUS_BITS - 1)));
    let cx = context().with_deadline(Instant::now() + std::time::Duration::from_millis(50));
    let g = BigUint::from(3u8).modpow(&((&p - 1u8) / &q), &p);
    let found = log(&g, &(&g * &g % &p), &q, &Residues::new(&p, &cx), &cx);
    assert!(matches!(found, Err(Error::Unfinished(Stop::Timeout))));
}

#[test]
#[ignore = "a soak of a minute"]
fn soak_index_calculus() {
    let mut sizes = rng(7);
    for seed in 0..2000 {
        let bits = sizes.random_range(MIN_ORDER_BITS + 3..100);
        assert_recovers_at(
            bits,
            sizes.random_range(MIN_ORDER_BITS..bits - 1),
            seed,
            &context(),
        );
    }
}
