use num_bigint::BigUint;

use super::*;
use crate::{
    modular::inverse::inverse,
    testing::{context, contexts, edge_limbs, edge_number, rng},
    ticker::Ticker,
    tuning::polynomial::TABULATED_LIMBS,
};

fn odd(bits: u64) -> BigUint {
    edge_number(&mut rng(bits), bits) | BigUint::from(1u8)
}

/// Numbers below n, among them 0 and n − 1.
fn numbers(n: &BigUint, count: usize) -> Vec<BigUint> {
    let rng = &mut rng(count as u64);
    let number = |i: usize| match i % 7 {
        3 => BigUint::ZERO,
        4 | 5 => n - 1u8,
        _ => edge_number(rng, n.bits() + 5) % n,
    };
    (0..count).map(number).collect()
}

fn horner(f: &Polynomial, x: &BigUint, n: &BigUint) -> BigUint {
    let downward = (0..f.len()).rev();
    downward.fold(BigUint::ZERO, |sum, i| (sum * x + f.coefficient(i)) % n)
}

#[test]
fn sums_of_every_length_are_reduced() {
    let (rng, limit) = (&mut rng(1), 64 * TABULATED_LIMBS as u64);
    for cx in contexts() {
        for bits in [2, 63, 64, 65, 128, 500, 512, limit, limit + 1] {
            let n = odd(bits);
            let ring = PolynomialRing::new(&n, &cx);
            for len in 0..=2 * ring.width() + 1 {
                for sum in [edge_limbs(rng, len), vec![u64::MAX; len]] {
                    let mut row = vec![1; ring.width()];
                    ring.reduce(&mut row, &sum, &mut vec![7]);
                    assert_eq!(limbs::to_biguint(&row), limbs::to_biguint(&sum) % &n);
                }
            }
        }
    }
}

/// The largest coefficients fill their slots, and the lengths lie around those that wrap.
#[test]
fn middle_products_are_parts_of_whole_ones() {
    for cx in contexts() {
        for (bits, len) in [
            (60, 256),
            (61, 500),
            (252, 255),
            (252, 256),
            (251, 128),
            (130, 400),
        ] {
            let n = (BigUint::from(1u8) << bits) - 1u8;
            let ring = PolynomialRing::new(&n, &cx);
            let (full, half) = (|len| ring.polynomial(vec![&n - 1u8; len]), len / 2);
            for a in [full(len), ring.polynomial(numbers(&n, len)), full(0)] {
                let factor = ring.middle_factor(&a, half + 1, half..len);
                for b in [
                    full(half + 1),
                    ring.polynomial(numbers(&n, half)),
                    full(1),
                    full(0),
                ] {
                    let expected = ring.mul(&a, &b).part(half..len);
                    assert_eq!(ring.mul_middle(&factor, &b, half..len), expected);
                }
            }
        }
    }
}

#[test]
fn trees_give_the_products_of_the_differences() {
    for cx in contexts() {
        let ticker = &mut Ticker::new(100.0, &cx);
        for (bits, count) in [(5, 1), (64, 2), (65, 3), (128, 17), (250, 120), (1600, 9)] {
            let n = odd(bits);
            let (ring, all) = (
                PolynomialRing::new(&n, &cx),
                numbers(&n, 3 * count - count / 2),
            );
            let (at, roots) = all.split_at(count);
            let (points, mut product) = (ring.points(at, ticker).unwrap(), ring.one());
            for block in roots.chunks(count) {
                let block = ring.with_roots(block, ticker).unwrap();
                product = ring.mul_at(&product, &block, &points, ticker).unwrap();
            }
            let expected = at.iter().map(|x| {
                let times = |product, root| product * (x + &n - root) % &n;
                roots.iter().fold(BigUint::from(1u8), times)
            });
            let values = ring.evaluate(&product, &points, ticker).unwrap();
            assert_eq!(values, expected.collect::<Vec<_>>());
        }
    }
}

#[test]
fn geometric_roots_and_values_agree_with_plain_ones() {
    let (cx, n) = (context(), (BigUint::from(1u8) << 127) - 1u8);
    let (ring, ticker) = (PolynomialRing::new(&n, &cx), &mut Ticker::new(100.0, &cx));
    let (a, rho) = (BigUint::from(12_345u32), &n - 77u8);
    let power = |x: &BigUint, k: usize| x.modpow(&k.into(), &n);
    for count in [1, 2, 3, 12, 77] {
        let f = ring.with_roots(&[5u8.into(), 9u8.into()], ticker).unwrap();
        let f = ring.spread_roots(&f, &rho, count as u64, ticker).unwrap();
        let roots = (0..2 * count).map(|i| power(&rho, i / 2) * [5u8, 9][i % 2] % &n);
        assert_eq!(
            f,
            ring.with_roots(&roots.collect::<Vec<_>>(), ticker).unwrap()
        );

        let mut blocks = ring.geometric_values(&f, [&a, &rho], 40, ticker).unwrap();
        let values = [40, 40, 7].map(|count| blocks.next(count, ticker).unwrap());
        for (m, value) in values.concat().into_iter().enumerate() {
            let i = (m % 40) as isize - (count as isize + 19);
            let unit = power(&rho, ((i * i - i) / 2) as usize);
            let value = value * inverse(&unit.into(), &n, &cx).unwrap() % &n;
            assert_eq!(value, horner(&f, &(&a * power(&rho, m)), &n));
        }
    }
}
