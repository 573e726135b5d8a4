use std::{num::NonZeroUsize, time::Instant};

use super::*;
use crate::{
    prime::word::is_prime,
    testing::{context, contexts},
    tuning::sieve::{L1_PRIME_LIMIT, L2_PRIME_LIMIT, LARGEST_PATTERN_PRIME},
};

fn by_plain_sieve(limit: usize) -> Vec<u64> {
    let mut composite = vec![false; limit + 1];
    let mut primes = Vec::new();
    for n in 2..=limit {
        if !composite[n] {
            primes.push(n as u64);
            (n..=limit)
                .step_by(n)
                .for_each(|multiple| composite[multiple] = true);
        }
    }
    primes
}

fn by_testing(range: RangeInclusive<u64>) -> Vec<u64> {
    range.filter(|&n| is_prime(n)).collect()
}

fn listed(range: RangeInclusive<u64>, cx: &Context) -> Vec<u64> {
    let mut all = Vec::new();
    let render = |primes: &[u64], text: &mut Vec<u8>| {
        text.extend(primes.iter().flat_map(|p| p.to_le_bytes()));
    };
    let emit = |text: &[u8]| {
        all.extend(crate::kernel::primes::words(text));
        Ok::<_, Stop>(())
    };
    list(range, render, emit, cx).unwrap();
    all
}

#[test]
fn every_small_range() {
    let all = by_plain_sieve(130);
    for cx in contexts() {
        for (low, high) in (0..=130).flat_map(|low| (0..=130).map(move |high| (low, high))) {
            let expected: Vec<_> = all
                .iter()
                .copied()
                .filter(|p| (low..=high).contains(p))
                .collect();
            assert_eq!(listed(low..=high, &cx), expected, "{low} to {high}");
            assert!(primes(low..=high).eq(expected));
        }
    }
}

#[test]
fn several_windows_on_any_number_of_threads() {
    let limit = 17_000_000;
    let expected = by_plain_sieve(limit as usize);
    assert!(
        primes_up_to(limit)
            .into_iter()
            .map(u64::from)
            .eq(expected.iter().copied())
    );
    assert!(
        primes(0..=u64::MAX)
            .take(expected.len())
            .eq(expected.iter().copied())
    );
    for (cx, threads) in contexts().zip([1, 2, 5]) {
        let cx = cx.with_threads(NonZeroUsize::new(threads).unwrap());
        assert!(listed(0..=limit.into(), &cx) == expected);
    }
}

#[test]
fn squares_of_the_primes_at_each_change_of_method() {
    for limit in [LARGEST_PATTERN_PRIME, L1_PRIME_LIMIT.into(), L2_PRIME_LIMIT] {
        for p in by_testing(limit - 20..=limit + 40) {
            let range = p * p - 20 * p.min(500)..=p * p;
            let expected = by_testing(range.clone());
            for cx in contexts() {
                assert_eq!(listed(range.clone(), &cx), expected, "{p}");
            }
        }
    }
}

#[test]
fn wide_and_narrow_windows_at_every_height() {
    for bits in (20..=64).step_by(4) {
        let high = u64::MAX >> (64 - bits);
        for width in [0, 1, 100, 5000, 600_000] {
            let expected = by_testing(high - width.min(20_000)..=high);
            for cx in contexts() {
                assert!(
                    listed(high - width..=high, &cx).ends_with(&expected),
                    "{bits} {width}"
                );
            }
        }
    }
    assert!(primes(u64::MAX - 60..=u64::MAX).eq([u64::MAX - 58]));
}

#[test]
fn a_window_that_has_primes_of_every_tier() {
    let high = 1 << 42;
    let range = high - 4 * wheel::TURN * L2_PRIME_LIMIT..=high;
    let expected = by_testing(high - 50_000..=high);
    for cx in contexts() {
        assert!(listed(range.clone(), &cx).ends_with(&expected));
    }
}

#[test]
fn listing_stops_at_the_deadline_and_at_a_failed_write() {
    let late = context().with_deadline(Instant::now());
    assert_eq!(
        list(0..=u64::MAX, |_, _| (), |_| Ok(()), &late),
        Err(Stop::Timeout)
    );
    let refuse = |_: &[u8]| Err(Stop::Exhausted);
    assert_eq!(
        list(0..=u64::MAX, |_, _| (), refuse, &context()),
        Err(Stop::Exhausted)
    );
}

#[test]
fn primorials() {
    let cx = context();
    for n in (0..60).chain([10_000]) {
        let expected: BigUint = by_plain_sieve(n).into_iter().product();
        assert_eq!(primorial(n as u64, &cx).unwrap(), expected);
    }
    for n in [745_000_000, u64::MAX] {
        assert!(matches!(primorial(n, &cx), Err(Error::TooLarge(_))));
    }
}
