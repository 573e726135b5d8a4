use std::cell::Cell;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Euclid, One, Signed, Zero};
use rand::{RngExt, rngs::ChaCha8Rng};

use super::*;
use crate::testing::{context, contexts, contexts_with_emulated, edge_limbs, edge_number, rng};

thread_local! {
    /// Stands in for the kernel's thresholds on this thread.
    pub(super) static FORCED: Cell<Option<Thresholds>> = const { Cell::new(None) };
}

/// So low that operands of a few limbs reach every method, and recurse deeply.
const LOWEST: Thresholds = Thresholds {
    karatsuba: 2,
    ntt: 12,
    reused_ntt: 6,
    barrett: 2,
    newton: 2,
    half_gcd: 4,
    gcd: 4,
    threads: usize::MAX,
    ntt_split: 256,
};

/// Runs the check on every kernel, with its own thresholds and with the lowest.
fn everywhere(mut check: impl FnMut(&Context)) {
    for cx in contexts() {
        for forced in [Some(LOWEST), None] {
            FORCED.set(forced);
            check(&cx);
        }
    }
}

/// Small lengths, and those around every threshold in force.
fn lengths(cx: &Context) -> Vec<usize> {
    let t = thresholds(cx);
    let crossovers = [
        t.karatsuba,
        t.ntt,
        t.reused_ntt,
        t.barrett,
        t.newton,
        t.half_gcd,
        t.gcd,
    ];
    let around = crossovers.into_iter().flat_map(|len| len - 1..=len + 1);
    let mut lengths: Vec<_> = around
        .chain([1, 2, 3, 5, 31, 63, 64, 65, 128, 129])
        .collect();
    lengths.sort_unstable();
    lengths.dedup();
    lengths
}

fn ones(limbs: usize) -> BigUint {
    (BigUint::one() << (64 * limbs)) - 1u8
}

/// A number of this many limbs, often of a shape that strains carries or estimates.
fn awkward(rng: &mut ChaCha8Rng, limbs: usize) -> BigUint {
    let bits = 64 * limbs as u64 - rng.random_range(0..64);
    match rng.random_range(0..8) {
        0 => ones(limbs),
        1 => ones(limbs - 1) + 1u8,
        2 => ones(limbs - 1) + 2u8,
        _ => edge_number(rng, bits),
    }
}

#[test]
fn every_method_multiplies_like_num_bigint() {
    use MulMethod::{Auto, Karatsuba, Ntt, Schoolbook};
    let mut rng = rng(1);
    everywhere(|cx| {
        for &m in &lengths(cx) {
            for n in [1, 2, m / 5 + 1, m / 2 + 1, m.div_ceil(2), m, m + 1, 9 * m] {
                let (a, b) = (awkward(&mut rng, m), awkward(&mut rng, n));
                let (product, square) = (&a * &b, &a * &a);
                for method in [Auto, Schoolbook, Karatsuba, Ntt] {
                    assert!(
                        mul_with(&a, &b, method, cx) == product,
                        "{method:?}, {m} by {n}"
                    );
                    assert!(
                        mul_with(&a, &a, method, cx) == square,
                        "{method:?}, {m} squared"
                    );
                    assert!(mul_with(&a, &BigUint::ZERO, method, cx).is_zero());
                }
            }
        }
    });
}

/// (β^m - 1)(β^n - 1) has the largest coefficients possible, and a closed form.
fn assert_all_ones_product(m: usize, n: usize, cx: &Context) {
    let expected = ones(m + n) - ones(m) - ones(n);
    assert!(
        mul_with(&ones(m), &ones(n), MulMethod::Ntt, cx) == expected,
        "{m} by {n}"
    );
}

#[test]
fn transforms_of_every_shape_are_exact() {
    let mut rng = rng(2);
    let modulus = (1u64 << 61) - 1;
    let shapes = (6..13).flat_map(|log| (8..16).map(move |top| top << log >> 3));
    let shapes: Vec<usize> = shapes.chain([40_000, 1 << 16]).collect();
    everywhere(|cx| {
        for &len in &shapes {
            for (m, n) in [
                (len / 2, len / 2),
                (len / 2 + 1, len / 2 + 1),
                (len / 4, len - len / 4),
            ] {
                assert_all_ones_product(m, n, cx);
                let [a, b] = [m, n].map(|len| limbs::to_biguint(&edge_limbs(&mut rng, len)));
                let product = mul_with(&a, &b, MulMethod::Ntt, cx);
                assert_eq!(
                    product % modulus,
                    (a % modulus) * (b % modulus) % modulus,
                    "{m} by {n}"
                );
            }
        }
    });
}

#[test]
fn the_transform_is_exact_at_every_depth() {
    let mut rng = rng(30);
    for cx in contexts_with_emulated() {
        FORCED.set(Some(LOWEST));
        for len in [12, 32, 33, 48, 64, 100, 128, 256, 400, 512, 1024, 9000] {
            let a = limbs::to_biguint(&edge_limbs(&mut rng, len));
            assert!(mul(&a, &ones(len), &cx) == (&a << (64 * len)) - &a, "{len}");
            assert_all_ones_product(len, len, &cx);
        }
    }
}

#[test]
fn narrow_digits_give_the_same_products() {
    let mut rng = rng(3);
    for cx in contexts_with_emulated() {
        for len in [1, 14, 15, 16, 59, 60, 61, 500, 1920] {
            let (a, b) = (edge_limbs(&mut rng, len), vec![u64::MAX; len]);
            let expected = limbs::to_biguint(&a) * ones(len);
            let mut product = vec![0; 2 * len];
            // So many terms that whole limbs are ruled out.
            let layout = ntt::Layout::product(len, len, (1 << 23) / len as u64);
            assert!(layout.limbs() < layout.len());
            ntt::Spectrum::new(&a, layout, &cx).mul(&mut product, &b, &cx);
            assert!(limbs::to_biguint(&product) == expected, "{len}");
        }
    }
}

#[test]
#[ignore = "takes two gigabytes of memory and many seconds"]
fn the_largest_operands_are_exact() {
    let is_whole = |&len: &usize| ntt::Layout::product(len, len, 1).limbs().is_power_of_two();
    let last_whole = (0..1 << 22).rev().find(is_whole).unwrap();
    for cx in contexts() {
        for len in [last_whole, last_whole + 1, 1 << 23] {
            assert_all_ones_product(len, len, &cx);
        }
    }
    let (cx, mut rng) = (context(), rng(4));
    let [q, d] = [(); 2].map(|()| limbs::to_biguint(&edge_limbs(&mut rng, 1 << 23)));
    let r = &d - 1u8;
    assert!(div_rem(&(mul(&q, &d, &cx) + &r), &d, &cx) == (q, r));
}

#[test]
fn division_recovers_quotient_and_remainder() {
    let mut rng = rng(5);
    everywhere(|cx| {
        for &n in &lengths(cx) {
            for m in [1, 2, n / 8 + 1, n / 3 + 1, n, n + 1, 3 * n + 2] {
                let (d, q) = (awkward(&mut rng, n), awkward(&mut rng, m));
                let (divisor, multiple) = (Divisor::new(&d, cx), &q * &d);
                for r in [BigUint::ZERO, &d - 1u8, awkward(&mut rng, n) % &d] {
                    let (a, expected) = (&multiple + &r, (q.clone(), r));
                    assert!(div_rem(&a, &d, cx) == expected, "{m} over {n}");
                    assert!(
                        divisor.div_rem(&a, cx) == expected,
                        "{m} over {n}, prepared"
                    );
                    assert!(
                        rem(&a, &d, cx) == expected.1 && divisor.rem(&expected.1, cx) == expected.1
                    );
                }
            }
        }
    });
}

#[test]
fn long_division_handles_every_pattern_of_extreme_limbs() {
    const LIMBS: [u64; 5] = [0, 1, 1 << 63, u64::MAX - 1, u64::MAX];
    let cx = context();
    let number = |index: usize, len: u32| {
        limbs::to_biguint(&Vec::from_iter(
            (0..len).map(|i| LIMBS[index / 5usize.pow(i) % 5]),
        ))
    };
    for d in (1..125).map(|index| number(index, 3)) {
        for a in (0..625).map(|index| number(index, 4)) {
            assert_eq!(div_rem(&a, &d, &cx), a.div_rem(&d));
        }
    }
}

fn small_pairs() -> impl Iterator<Item = (BigInt, BigInt)> {
    (-40..=40).flat_map(|a| (-40..=40).map(move |b| (a.into(), b.into())))
}

#[test]
fn euclidean_remainders_are_never_negative() {
    let cx = context();
    for (a, d) in small_pairs().filter(|(_, d)| !d.is_zero()) {
        let (q, r) = div_rem_euclid(&a, &d, &cx);
        assert_eq!(rem_euclid(&a, d.magnitude(), &cx), r);
        assert_eq!((q, r.into()), Euclid::div_rem_euclid(&a, &d));
    }
}

/// The identity and the bounds prove g and fix both cofactors.
fn assert_extended_gcd(a: &BigInt, b: &BigInt, cx: &Context) {
    let (g, x, y) = extended_gcd(a, b, cx);
    assert!(gcd(a.magnitude(), b.magnitude(), cx) == g);
    let g = BigInt::from(g);
    assert!(a * &x + b * &y == g && a.is_multiple_of(&g) && b.is_multiple_of(&g));
    if a.abs() == b.abs() {
        return assert_eq!((x, y), (BigInt::ZERO, b.signum()));
    }
    for (cofactor, own, other) in [(x, a, b), (y, b, a)] {
        if other.is_zero() || other.abs() == 2 * &g {
            assert_eq!(cofactor, own.signum());
        } else {
            assert!(2 * &g * cofactor.abs() < other.abs());
        }
    }
}

#[test]
fn small_cofactors_follow_the_documented_rules() {
    let cx = context();
    let scale = BigInt::from(ones(3));
    for (a, b) in small_pairs() {
        assert_extended_gcd(&a, &b, &cx);
        assert_extended_gcd(&(&a * &scale), &(&b * &scale), &cx);
        assert_eq!(
            BigInt::from(lcm(a.magnitude(), b.magnitude(), &cx)),
            a.lcm(&b)
        );
    }
}

/// The pair of about this many limbs on which Euclid's algorithm finds these quotients.
fn with_quotients(limbs: usize, mut quotient: impl FnMut() -> BigUint) -> (BigUint, BigUint) {
    let (mut a, mut b) = (BigUint::one(), BigUint::ZERO);
    while limb_count(&a) < limbs {
        (a, b) = (quotient() * &a + b, a);
    }
    (a, b)
}

#[test]
fn gcds_of_hard_pairs() {
    let mut rng = rng(6);
    everywhere(|cx| {
        for &n in &lengths(cx) {
            let fibonacci = with_quotients(n, BigUint::one);
            let lumpy = with_quotients(n, || {
                let bits = 1 << rng.random_range(0..(32 * n).ilog2());
                edge_number(&mut rng, bits)
            });
            let [a, b, short, common] =
                [n, n, n / 3 + 1, n / 2 + 1].map(|len| awkward(&mut rng, len));
            let shared = (&a * &common, &b * &common);
            let close = (&a + &short, a.clone());
            for (a, b) in [
                fibonacci,
                lumpy,
                shared,
                close,
                (short, a.clone()),
                (a, b),
                (ones(2 * n), ones(n + 3)),
            ] {
                assert_extended_gcd(&a.into(), &b.into(), cx);
            }
        }
    });
}

#[test]
#[ignore = "a soak of ten seconds or more, best run with debug assertions"]
fn random_thresholds_change_no_result() {
    let (mut rng, contexts) = (rng(10), Vec::from_iter(contexts()));
    for cx in contexts.iter().cycle().take(30_000) {
        let mut length = |least: usize, log: u32| {
            let bound = 2 << rng.random_range(0..log);
            least + rng.random_range(0..bound)
        };
        let [karatsuba, ntt, reused_ntt, barrett, newton] = [(); 5].map(|()| length(2, 7));
        let (half_gcd, gcd) = (length(4, 6), length(4, 6));
        let forced = Thresholds {
            karatsuba,
            ntt,
            reused_ntt,
            barrett,
            newton,
            half_gcd,
            gcd,
            ..LOWEST
        };
        FORCED.set(Some(forced));
        let [a, b, c] = [(); 3]
            .map(|()| length(1, 9))
            .map(|len| awkward(&mut rng, len));
        let sum = &a * &b + &c;
        assert!(mul(&a, &b, cx) + &c == sum, "{forced:?}");
        let expected = sum.div_rem(&b);
        assert!(div_rem(&sum, &b, cx) == expected, "{forced:?}");
        assert!(
            Divisor::new(&b, cx).div_rem(&sum, cx) == expected,
            "{forced:?}"
        );
        assert_extended_gcd(&sum.into(), &a.into(), cx);
    }
}

#[test]
fn reported_steps_lead_to_the_gcd() {
    let mut rng = rng(7);
    everywhere(|cx| {
        let (a, b) = with_quotients(40, || {
            (rng.random::<u64>() >> rng.random_range(0..64) | 1).into()
        });
        let mut pair = [a.clone(), b.clone()];
        let replay = |side: Side, q: u64| {
            assert!(q > 0);
            pair[side as usize] -= &pair[1 - side as usize] * q;
        };
        assert!(gcd_with_steps(&a, &b, replay, cx).is_one());
        assert!((&pair[0] + &pair[1]).is_one());
    });
}

#[test]
fn roots_change_exactly_at_powers() {
    let mut rng = rng(8);
    everywhere(|cx| {
        for k in [1, 2, 3, 5, 16, 67] {
            for bits in [2, 20, 39, 40, 41, 42, 63, 64, 65, 81, 200, 3000 / k] {
                for r in [edge_number(&mut rng, bits), BigUint::one() << bits] {
                    let power = r.pow(k as u32);
                    assert_eq!(pow(&r, k, cx), power);
                    assert_eq!(root(&power, k, cx), r);
                    assert_eq!(root(&(&power - 1u8), k, cx), &r - 1u8);
                }
            }
        }
    });
    let cx = context();
    for n in 0..5000u32 {
        let exact = Some(n.isqrt()).filter(|r| r * r == n);
        assert_eq!(exact_sqrt(&n.into(), &cx), exact.map(BigUint::from));
        assert_eq!(root(&n.into(), u64::MAX, &cx), n.min(1).into());
    }
    assert!(pow(&BigUint::ZERO, 0, &cx).is_one() && pow(&BigUint::one(), u64::MAX, &cx).is_one());
}

#[test]
fn small_perfect_powers_are_those_that_can_be_listed() {
    const LIMIT: u64 = 80_000;
    let cx = context();
    let mut expected = vec![None; LIMIT as usize];
    for r in (2..=LIMIT.isqrt()).rev() {
        for k in (2..).take_while(|&k| r.pow(k) < LIMIT) {
            expected[r.pow(k) as usize] = Some((BigUint::from(r), u64::from(k)));
        }
    }
    for (n, expected) in expected.into_iter().enumerate() {
        assert_eq!(perfect_power(&n.into(), &cx).unwrap(), expected, "{n}");
    }
}

#[test]
fn large_perfect_powers_get_their_largest_exponent() {
    let cx = context();
    let mersenne = |bits: u32| (BigUint::one() << bits) - 1u8;
    let small = [2u32, 3, 12, 251, 257, 257 * 263].map(BigUint::from);
    for base in small.into_iter().chain([
        mersenne(61),
        mersenne(89),
        mersenne(521),
        mersenne(127) * 8u8,
    ]) {
        for k in [2, 3, 12, 35, 251, 257, 2 * 263] {
            let n = pow(&base, k, &cx);
            assert_eq!(perfect_power(&n, &cx).unwrap(), Some((base.clone(), k)));
            assert_eq!(perfect_power(&(n * 65_537u32), &cx).unwrap(), None);
        }
    }
    let three = BigUint::from(3u8);
    let found = perfect_power(&pow(&three, 1_000_000, &cx), &cx).unwrap();
    assert_eq!(found, Some((three, 1_000_000)));
}

#[test]
fn factors_are_removed_with_their_multiplicity() {
    let cx = context();
    for p in [2u8.into(), 8u8.into(), 3u8.into(), 10u8.into(), ones(3)] {
        for rest in [BigUint::one(), &p - 1u8, p.pow(9) + 1u8] {
            for e in (0..40).chain([1000]) {
                assert_eq!(
                    remove_factor(&(p.pow(e) * &rest), &p, &cx),
                    (rest.clone(), e.into())
                );
            }
        }
    }
}

#[test]
fn trees_agree_with_one_at_a_time() {
    let (cx, mut rng) = (context(), rng(9));
    for count in [0, 1, 2, 3, 7, 100] {
        let mut leaf = |_| {
            let bits = 1 << rng.random_range(0..11);
            edge_number(&mut rng, bits)
        };
        let leaves: Vec<_> = (0..count).map(&mut leaf).collect();
        let (all, n): (BigUint, _) = (leaves.iter().product(), edge_number(&mut rng, 9000));
        let tree = ProductTree::new(leaves.clone(), &cx);
        assert_eq!(
            tree.remainders(&n, &cx),
            Vec::from_iter(leaves.iter().map(|m| &n % m))
        );
        assert_eq!(
            cofactor_remainders(leaves.clone(), &cx).unwrap(),
            Vec::from_iter(leaves.iter().map(|m| &all / m % m))
        );
        assert_eq!(product(leaves.clone(), &cx), all);
        assert!(product([leaves, vec![BigUint::ZERO]].concat(), &cx).is_zero());
    }
    let mut expected = BigUint::one();
    for n in 0..600u64 {
        expected *= n.max(1);
        assert_eq!(factorial(n, &cx), expected);
        assert_eq!(product_of_words(1..=n, &cx), expected);
    }
    assert!(product_of_words([u64::MAX, u64::MAX, 0, 5], &cx).is_zero());
    let late = context().with_deadline(std::time::Instant::now());
    let stopped = cofactor_remainders(vec![BigUint::one(); 2], &late);
    assert_eq!(stopped, Err(crate::Stop::Timeout));
}
