//! Numbers that are far beyond the sieve, and have something special that gives them away.

use rand::RngExt;

use super::*;
use crate::hint::Hint;

fn big(n: u64) -> BigUint {
    n.into()
}

/// The default strategy with no curves, and so no hope but the number's form and the hints.
fn without_search(n: &BigUint, hints: impl IntoIterator<Item = Hint>) -> Factorization {
    let options = FactorOptions {
        curves: Some(0),
        ..by(Auto)
    };
    factor(n, &options, &testing::context().with_hints(hints)).unwrap()
}

/// A prime 2·`multiple`·r + `sign`, where r is a product of 250 bits of primes below `bound`.
fn smooth_neighbour(multiple: &BigUint, bound: u64, sign: i8, rng: &mut ChaCha8Rng) -> BigUint {
    let (primes, cx): (Vec<u64>, _) = (sieve::primes(2..=bound).collect(), testing::context());
    loop {
        let (mut even, mut left) = (multiple * 2u8, primes.clone());
        while even.bits() < 250 {
            even *= left.swap_remove(rng.random_range(0..left.len()));
        }
        let p = if sign > 0 { even + 1u8 } else { even - 1u8 };
        if prime::is_prime(&p, &cx).unwrap() {
            return p;
        }
    }
}

#[test]
fn an_aurifeuillian_number_falls_apart() {
    let half = (big(1) << 283) + 1u8;
    let (low, high) = (&half - (big(1) << 142), &half + (big(1) << 142));
    let (n, expected) = known([(big(5), 1), (low / 5u8, 1), (high, 1)]);
    assert_eq!(n, (big(1) << 566) + 1u8);
    assert_eq!(without_search(&n, []), expected);
}

#[test]
fn hints_count_through_their_gcd_and_wrong_ones_do_no_harm() {
    let (_, primes) = product_of(1, &[200, 201, 202]);
    let [p, q, r] = [0, 1, 2].map(|i| primes.primes()[i].0.clone());
    let (n, expected) = known([(big(3), 2), (p.clone(), 3), (q.clone(), 1), (r.clone(), 2)]);
    let wrong = [big(0), big(1), big(35), n.clone(), &n * &n].map(Hint::Known);
    let terms = [(big(0), n.clone()), (big(1), big(1)), (big(9), big(4))];
    let useless = || {
        wrong
            .clone()
            .into_iter()
            .chain(terms.clone().map(|(x, y)| Hint::Terms(x, y)))
    };
    assert_eq!(without_search(&n, useless()).primes(), [(big(3), 2)]);
    let right = [Hint::Known(&p * 77u8), Hint::Operand(&q * &p)];
    assert_eq!(without_search(&n, useless().chain(right)), expected);
}

#[test]
fn the_terms_of_a_sum_give_its_algebraic_factors() {
    let (p, q) = (
        random_prime(&mut testing::rng(1), 200),
        random_prime(&mut testing::rng(2), 210),
    );
    // 6·(a² − b²), with a − b = p and a + b = q.
    let [x, y] = [(&q + &p) / 2u8, (&q - &p) / 2u8].map(|term| term.pow(2) * 6u8);
    let (n, expected) = known([(big(2), 1), (big(3), 1), (p, 1), (q, 1)]);
    assert!(without_search(&n, []).unsplit().is_some());
    assert_eq!(without_search(&n, [Hint::Terms(x, y)]), expected);
}

#[test]
fn a_forced_method_takes_only_what_was_offered() {
    let (n, expected) = product_of(2, &[200, 201]);
    let p = expected.primes()[0].0.clone();
    let options = FactorOptions {
        b1: Some(10),
        ..by(Pm1)
    };
    let with = |hint| factor(&n, &options, &testing::context().with_hints([hint])).unwrap();
    assert!(with(Hint::Operand(p.clone())).unsplit().is_some());
    assert_eq!(with(Hint::Known(p)), expected);
}

#[test]
fn high_powers_of_small_primes_count_as_smooth() {
    let (cx, rng) = (testing::context(), &mut testing::rng(3));
    let cofactor = random_prime(rng, 200);
    for power in [
        big(2).pow(189),
        big(3).pow(50) * big(7).pow(40),
        big(19).pow(9),
    ] {
        for (method, sign) in [(Pm1, 1), (Pp1, -1)] {
            let p = smooth_neighbour(&power, 3000, sign, rng);
            let (n, expected) = known([(p, 1), (cofactor.clone(), 1)]);
            let options = FactorOptions {
                b1: Some(3000),
                b2: Some(3000),
                ..by(method)
            };
            assert_eq!(factor(&n, &options, &cx).unwrap(), expected, "{method:?}");
        }
    }
}

#[test]
fn the_default_strategy_tries_both_neighbours_within_a_hundred_curves() {
    let (cx, rng) = (testing::context(), &mut testing::rng(4));
    // A repeated prime is one more for stage 2.
    for (multiple, bound, sign) in [(17_989 * 17_989, 18_000, 1), (99_991, 5000, -1)] {
        let p = smooth_neighbour(&big(multiple), bound, sign, rng);
        let (n, expected) = known([(p, 1), (random_prime(rng, 150), 1)]);
        let options = FactorOptions {
            curves: Some(100),
            ..by(Auto)
        };
        assert_eq!(factor(&n, &options, &cx).unwrap(), expected);
    }
}
