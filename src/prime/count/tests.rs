use std::{num::NonZeroUsize, time::Instant};

use num_integer::Roots;
use rand::RngExt;

use super::*;
use crate::{
    Error,
    prime::sieve::{primes_up_to, wheel::TURN},
    testing::{context, contexts, rng},
    tuning::sieve::L1_BLOCK_BYTES,
};

/// π(10^k), from k = 0.
const POWERS_OF_TEN: [u64; 20] = [
    0,
    4,
    25,
    168,
    1_229,
    9_592,
    78_498,
    664_579,
    5_761_455,
    50_847_534,
    455_052_511,
    4_118_054_813,
    37_607_912_018,
    346_065_536_839,
    3_204_941_750_802,
    29_844_570_422_669,
    279_238_341_033_925,
    2_623_557_157_654_233,
    24_739_954_287_740_860,
    234_057_667_276_344_607,
];

fn pi_from(primes: &[u32], x: u64) -> u64 {
    primes.partition_point(|&p| u64::from(p) <= x) as u64
}

#[test]
fn every_small_x_with_every_y() {
    let (primes, cx) = (primes_up_to(3000), context());
    for x in 0..3000 {
        assert_eq!(pi(x, &cx).unwrap(), pi_from(&primes, x));
        for y in x.cbrt().max(5)..=x.isqrt() {
            assert_eq!(
                combinatorial::pi(x, y, &cx),
                Ok(pi_from(&primes, x)),
                "{x} {y}"
            );
        }
    }
}

#[test]
fn beside_powers_of_primes() {
    let (limit, rng) = (20_000_000, &mut rng(1));
    let primes = primes_up_to(limit as u32);
    let powers = |&p: &u32| (2..=5).filter_map(move |e| u64::from(p).checked_pow(e));
    let powers = primes
        .iter()
        .flat_map(powers)
        .filter(|x| (200..limit).contains(x));
    let all: Vec<_> = contexts().collect();
    for (x, cx) in powers.flat_map(|x| [x - 1, x]).zip(all.iter().cycle()) {
        let y = rng.random_range(x.cbrt()..=x.isqrt());
        assert_eq!(
            combinatorial::pi(x, y, cx),
            Ok(pi_from(&primes, x)),
            "{x} {y}"
        );
        assert_eq!(pi(x, cx).unwrap(), pi_from(&primes, x), "{x}");
    }
}

#[test]
fn a_sieve_that_ends_at_the_edge_of_a_segment() {
    let (cx, y) = (context(), 3000);
    for edge in [1, 2, 8].map(|segments| segments * TURN * L1_BLOCK_BYTES as u64) {
        let start = (edge - 2) * (y + 1);
        let before = pi(start, &cx).unwrap();
        for x in (start..).step_by(y as usize + 1).take(4) {
            let expected = before + by_sieve(start + 1..=x, &cx).unwrap();
            assert_eq!(combinatorial::pi(x, y, &cx), Ok(expected), "{x}");
        }
    }
}

#[test]
fn powers_of_ten_on_every_kernel_and_any_number_of_threads() {
    for (cx, threads) in contexts().zip([3, 2, 1]) {
        let cx = cx.with_threads(NonZeroUsize::new(threads).unwrap());
        for k in 0..=13 {
            assert_eq!(pi(10u64.pow(k), &cx).unwrap(), POWERS_OF_TEN[k as usize]);
        }
    }
}

#[test]
fn a_table_of_pi_that_takes_several_windows() {
    let x = 10u64.pow(14);
    assert!(x.isqrt() > width_at(0));
    assert_eq!(pi(x, &context()).unwrap(), POWERS_OF_TEN[14]);
}

#[test]
#[ignore = "takes minutes"]
fn the_largest_published_values() {
    let powers = (16..20).map(|k| (10u64.pow(k), POWERS_OF_TEN[k as usize]));
    for (x, expected) in powers.chain([(u64::MAX, 425_656_284_035_217_743)]) {
        assert_eq!(pi(x, &context()).unwrap(), expected);
    }
}

#[test]
fn ranges_agree_with_differences() {
    let (rng, cx) = (&mut rng(2), context());
    for bits in 10..42 {
        let low = rng.random_range(1..1 << bits);
        let high = low + rng.random_range(0..1 << bits.min(25));
        let expected = pi(high, &cx).unwrap() - pi(low - 1, &cx).unwrap();
        assert_eq!(by_sieve(low..=high, &cx), Ok(expected), "{low} to {high}");
        assert_eq!(count(low..=high, &cx).unwrap(), expected, "{low} to {high}");
    }
    assert_eq!(count(u64::MAX - 58..=u64::MAX, &cx).unwrap(), 1);
    assert_eq!(count(RangeInclusive::new(u64::MAX, 0), &cx).unwrap(), 0);
    assert_eq!(
        count(3..=10u64.pow(12), &cx).unwrap(),
        POWERS_OF_TEN[12] - 1
    );
}

#[test]
fn stops_at_the_deadline() {
    let late = context().with_deadline(Instant::now());
    for outcome in [
        pi(u64::MAX, &late),
        count(1 << 63..=(1 << 63) + 1000, &late),
    ] {
        assert!(matches!(outcome, Err(Error::Unfinished(Stop::Timeout))));
    }
}
