use num_integer::Integer;

use super::*;
use crate::{
    factor::{divisors::cut, tests::product_of},
    integer,
    prime::sieve::primes_up_to,
    testing::context,
};

fn big(n: u64) -> BigUint {
    n.into()
}

/// n without its primes below 4096, as trial division leaves it.
fn rough(n: &BigUint) -> BigUint {
    let cx = context();
    let remove = |n, p: u32| integer::remove_factor(&n, &p.into(), &cx).0;
    primes_up_to(4096).into_iter().fold(n.clone(), remove)
}

fn pieces(n: &BigUint, divisors: &[BigUint]) -> Vec<BigUint> {
    cut(n, divisors, &context())
}

/// The pieces of n that its value alone reveals.
fn pieces_by_value(n: &BigUint, largest_base: u64) -> Vec<BigUint> {
    let part = rough(n);
    let divisors = search(&part, n, 2..=largest_base, &context());
    pieces(&part, &divisors.unwrap_or_default())
}

/// Each piece must lie wholly inside or outside each of the known factors.
fn assert_separate(pieces: &[BigUint], factors: impl IntoIterator<Item = BigUint>) {
    for factor in factors {
        for piece in pieces {
            let common = piece.gcd(&factor);
            assert!(common.is_one() || common == *piece, "{factor} cuts {piece}");
        }
    }
}

#[test]
fn cofactors_of_powers_split_into_cyclotomic_values() {
    for (base, k) in [(2, 630u32), (3, 255), (10, 105), (12, 77), (97, 45)] {
        let power = |d: u32| big(base).pow(d);
        let divisors = (1..=k).filter(|d| k % d == 0);
        // What is taken out keeps the number from being next to a power.
        let minus = (power(k) - 1u8) / (base - 1) * 7u8;
        let known = divisors.clone().map(|d| power(d) - 1u8);
        assert_separate(&pieces_by_value(&minus, 100), known);
        let plus = (power(k) + 1u8) * 7u8;
        assert_separate(
            &pieces_by_value(&plus, 100),
            divisors.map(|d| power(d) + 1u8),
        );
    }
}

#[test]
fn a_number_next_to_a_power_shows_any_base() {
    let base = big(1_000_000_007) * 998_244_353u32;
    let n = base.pow(15) + 1u8;
    assert_separate(
        &pieces_by_value(&n, 2),
        [1, 3, 5].map(|d| base.pow(d) + 1u8),
    );
}

#[test]
fn the_classical_aurifeuillian_identities_are_found() {
    let power = |base: u64, k: u32| big(base).pow(k);
    for h in [141, 283, 285u32] {
        let k = h.div_ceil(2);
        let known = [
            (power(2, 2 * h) + 1u8, power(2, h) + 1u8 + power(2, k)),
            (power(3, 3 * h) + 1u8, power(3, h) + 1u8 + power(3, k)),
            (
                power(5, 5 * h) - 1u8,
                power(5, 2 * h) + power(5, h) * 3u8 + 1u8 + power(5, k) * (power(5, h) + 1u8),
            ),
            (
                power(6, 6 * h) + 1u8,
                power(6, 2 * h) + power(6, h) * 3u8 + 1u8 + power(6, k) * (power(6, h) + 1u8),
            ),
        ];
        for (n, factor) in known {
            assert_separate(&pieces_by_value(&(n * 7u8), 12), [factor]);
        }
    }
}

/// Both factors have about half the length of Φ_d(a, b), which no accident would give.
#[test]
fn every_aurifeuillian_case_splits_evenly() {
    let cx = context();
    let squarefree = (2..40u64).filter(|t| (2..8).all(|p| t % (p * p) != 0));
    for t in squarefree {
        let d = 11 * t * if t % 4 == 1 { 1 } else { 2 };
        let k = if t % 4 == 1 { d } else { d / 2 } as u32;
        for (a, b) in [(t * 1009 * 1009, 1), (t * 1009 * 1009, 61 * 61)] {
            let (x, y) = (big(a).pow(k), big(b).pow(k));
            let n = rough(&if t % 4 == 1 { &x - &y } else { &x + &y });
            let binomial = Binomial::of_terms(&x, &y, &cx).unwrap().unwrap();
            let pieces = pieces(&n, &binomial.divisors(&n, &cx).unwrap());
            let degree = (1..d).filter(|j| j.gcd(&d) == 1).count() as f64;
            let longest = pieces.iter().map(BigUint::bits).max().unwrap() as f64;
            assert!(longest < 0.52 * degree * (a as f64).log2(), "t = {t}");
        }
    }
}

#[test]
fn fibonacci_and_lucas_numbers_split() {
    let mut f = vec![big(0), big(1)];
    for k in 2..=1400 {
        f.push(&f[k - 1] + &f[k - 2]);
    }
    let lucas = |k: usize| &f[k - 1] + &f[k + 1];
    for k in (400..440).chain([1001, 1155, 1385]) {
        let divisors = (1..=k).filter(|d| k % d == 0);
        let known = divisors.clone().map(|d| f[d].clone());
        assert_separate(&pieces_by_value(&f[k], 2), known);
        let pieces = pieces_by_value(&lucas(k), 2);
        assert_separate(&pieces, divisors.map(lucas));
        if k % 10 == 5 {
            let x = &f[k / 5];
            assert_separate(&pieces, [(x * x - x) * 5u8 + 1u8]);
        }
    }
}

#[test]
fn other_numbers_have_no_algebraic_factors() {
    let (n, _) = product_of(1, &[100, 101]);
    let outcome = search(&n, &n, 2..=200, &context());
    assert!(matches!(
        outcome,
        Err(crate::Error::Unfinished(Stop::Exhausted))
    ));
}
