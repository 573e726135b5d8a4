//! Tests of the strategy and its methods, against numbers built from known primes.

mod rates;
mod soak;
mod structure;

use std::{
    num::NonZeroUsize,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, Instant},
};

use num_bigint::BigUint;
use num_traits::One;
use rand::rngs::ChaCha8Rng;

use super::{FactorMethod::*, *};
use crate::{
    Stop, integer,
    observer::{Observer, Progress},
    prime::{self, sieve},
    testing,
};

pub(super) fn next_prime(from: &BigUint) -> BigUint {
    let cx = testing::context();
    let mut candidate = from | BigUint::one();
    while !prime::is_prime(&candidate, &cx).unwrap() {
        candidate += 2u8;
    }
    candidate
}

/// A random prime of about `bits` bits.
pub(super) fn random_prime(rng: &mut ChaCha8Rng, bits: u64) -> BigUint {
    next_prime(&random_number(rng, bits))
}

fn random_number(rng: &mut ChaCha8Rng, bits: u64) -> BigUint {
    use num_bigint::BigRng010;
    rng.random_biguint(bits - 1) | BigUint::one() << (bits - 1)
}

/// The product of random primes of these sizes, and its factorization.
pub(super) fn product_of(seed: u64, sizes: &[u64]) -> (BigUint, Factorization) {
    let rng = &mut testing::rng(seed);
    known(sizes.iter().map(|&bits| (random_prime(rng, bits), 1)))
}

fn known(powers: impl IntoIterator<Item = (BigUint, u64)>) -> (BigUint, Factorization) {
    let factors = Factorization::new(powers.into_iter().collect(), None);
    let powers = factors.primes().iter().map(|(p, e)| p.pow(*e as u32));
    (powers.product(), factors)
}

pub(super) fn by(method: FactorMethod) -> FactorOptions {
    FactorOptions {
        method,
        ..FactorOptions::default()
    }
}

/// Keeps what is reported, and has flags that can interrupt at the first progress or notice.
#[derive(Default)]
pub(super) struct Recorder {
    pub(super) methods: Mutex<Vec<String>>,
    pub(super) notices: Mutex<Vec<String>>,
    progressed: Arc<AtomicBool>,
    noticed: Arc<AtomicBool>,
}

impl Recorder {
    pub(super) fn with_context() -> (Arc<Self>, Context) {
        let recorder = Arc::new(Self::default());
        (recorder.clone(), testing::context().with_observer(recorder))
    }
}

impl Observer for Recorder {
    fn progress(&self, _: Progress<'_>) {
        self.progressed.store(true, Ordering::Relaxed);
    }

    fn tried(&self, method: &str, _: &str, _: Duration) {
        self.methods.lock().unwrap().push(method.into());
    }

    fn notice(&self, message: &str) {
        self.notices.lock().unwrap().push(message.into());
        self.noticed.store(true, Ordering::Relaxed);
    }
}

fn by_division(n: u64) -> Factorization {
    let (mut primes, mut rest) = (Vec::new(), n);
    for p in 2..=n {
        while rest.is_multiple_of(p) {
            primes.push((p.into(), 1));
            rest /= p;
        }
    }
    Factorization::new(primes, None)
}

#[test]
fn every_method_factors_small_numbers() {
    let cx = testing::context();
    for method in [Auto, Trial, Rho, Fermat, Pm1, Pp1, Ecm, Siqs] {
        for n in 0..1200u64 {
            let found = factor(&n.into(), &by(method), &cx).unwrap();
            assert_eq!(found, by_division(n), "{n} by {method:?}");
        }
    }
}

/// Here every curve and every base finds all the primes at once.
#[test]
fn primes_that_show_together_are_parted() {
    let primes: Vec<u64> = sieve::primes(1024..=1050).collect();
    let contexts: Vec<_> = testing::contexts().collect();
    for (cx, &p) in contexts.iter().cycle().zip(&primes) {
        for &q in &primes {
            let (n, expected) = known([(p.into(), 1), (q.into(), 2), (1163u32.into(), 1)]);
            for (method, b1) in [
                (Rho, None),
                (Pm1, None),
                (Pp1, None),
                (Ecm, None),
                (Ecm, Some(2000)),
            ] {
                let options = FactorOptions { b1, ..by(method) };
                assert_eq!(factor(&n, &options, cx).unwrap(), expected, "{method:?}");
            }
        }
    }
}

#[test]
fn pm1_parts_primes_with_the_same_largest_factor_or_the_same_order() {
    let cx = testing::context();
    let options = FactorOptions {
        b1: Some(1000),
        b2: Some(60_000),
        ..by(Pm1)
    };
    let with_factor = |q: u64, from: u64| {
        let candidates = (from..).map(|k| 2 * k * q + 1);
        candidates
            .into_iter()
            .find(|&p| prime::word::is_prime(p))
            .unwrap()
    };
    // The same prime in stage 1, the same in stage 2, and two in one block of stage 2.
    for (q1, q2) in [(997, 997), (50_021, 50_021), (50_021, 50_023)] {
        let (p1, p2) = (with_factor(q1, 100), with_factor(q2, 300));
        let (n, expected) = known([(p1.into(), 1), (p2.into(), 1)]);
        assert_eq!(factor(&n, &options, &cx).unwrap(), expected);
    }
    // 3 has the order 17 modulo both.
    let (n, expected) = known([(1871u32.into(), 1), (34_511u32.into(), 1)]);
    assert_eq!(factor(&n, &options, &cx).unwrap(), expected);
}

#[test]
fn a_forced_method_is_the_only_one() {
    let cases: [(_, _, &[u64]); 7] = [
        (Trial, "trial division", &[21, 23, 150]),
        (Rho, "rho", &[12, 30, 32, 150]),
        (Fermat, "Fermat", &[22, 23]),
        (Pm1, "P-1", &[14, 18, 150]),
        (Pp1, "P+1", &[14, 18, 150]),
        (Ecm, "ECM", &[25, 32, 150]),
        (Siqs, "SIQS", &[20, 55, 55]),
    ];
    for kernel in crate::kernel::Kernel::available() {
        for (method, name, sizes) in cases {
            let (recorder, cx) = Recorder::with_context();
            let (n, expected) = product_of(1, sizes);
            assert_eq!(
                factor(&n, &by(method), &cx.with_kernel(kernel)).unwrap(),
                expected
            );
            let mut methods = recorder.methods.lock().unwrap();
            assert!(methods.iter().any(|tried| tried.starts_with(name)));
            methods.retain(|tried| !tried.starts_with(name) && !tried.starts_with("primality"));
            // ECM must be rid of the primes modulo which its curves degenerate.
            assert_eq!(methods.len(), usize::from(method == Ecm), "{methods:?}");
        }
    }
}

#[test]
fn fermat_takes_as_many_steps_as_the_gap_needs() {
    let (cx, rng) = (testing::context(), &mut testing::rng(2));
    for gap_bits in 100..114 {
        let p = random_prime(rng, 200);
        let q = next_prime(&(&p + random_number(rng, gap_bits)));
        let n = &p * &q;
        let steps = u64::try_from((&p + &q) / 2u8 - n.sqrt()).unwrap();
        assert_eq!(fermat::search(&n, steps, &cx).unwrap(), p);
        assert!(fermat::search(&n, steps.saturating_sub(64), &cx).is_err());
    }
}

#[test]
fn close_primes_are_found_beyond_the_sieve() {
    let p = random_prime(&mut testing::rng(3), 512);
    let (n, expected) = known([(next_prime(&(&p + (BigUint::one() << 260))), 1), (p, 1)]);
    assert_eq!(
        factor(&n, &by(Auto), &testing::context()).unwrap(),
        expected
    );
}

#[test]
fn huge_smooth_numbers_and_powers() {
    let cx = testing::context();
    let legendre = |p: u64| (1..=20_000u64.ilog(p)).map(|k| 20_000 / p.pow(k)).sum();
    let powers = sieve::primes(2..=20_000).map(|p| (p.into(), legendre(p)));
    let found = prime_powers(&integer::factorial(20_000, &cx), &cx).unwrap();
    assert_eq!(found, powers.collect::<Vec<_>>());

    let found = prime_powers(&(BigUint::one() << 10_000_000), &cx).unwrap();
    assert_eq!(found, [(2u8.into(), 10_000_000)]);

    let mersenne = (BigUint::one() << 89) - 1u8;
    let (n, expected) = known([(mersenne, 1001), (3u8.into(), 65_537), (4093u32.into(), 64)]);
    assert_eq!(prime_powers(&n, &cx).unwrap(), expected.primes());

    let (_, primes) = product_of(4, &[30, 34, 140]);
    let (n, expected) = known(primes.primes.into_iter().map(|(p, _)| p).zip([30, 7, 2]));
    assert_eq!(prime_powers(&n, &cx).unwrap(), expected.primes());
}

#[test]
fn limited_curves_find_the_same_on_any_threads_and_kernel() {
    let options = FactorOptions {
        b1: Some(300),
        curves: Some(43),
        ..by(Ecm)
    };
    let mut outcomes = Vec::new();
    for seed in 0..4 {
        let (n, _) = product_of(seed, &[36, 39, 42, 70]);
        let alone = testing::context().with_threads(NonZeroUsize::MIN);
        let expected = factor(&n, &options, &alone).unwrap();
        for (cx, threads) in testing::contexts().zip([2, 3, 7]) {
            let cx = cx.with_threads(threads.try_into().unwrap());
            assert_eq!(factor(&n, &options, &cx).unwrap(), expected);
        }
        outcomes.push(expected.primes().len());
    }
    assert!(
        outcomes.iter().any(|found| (1..4).contains(found)),
        "{outcomes:?}"
    );
}

#[test]
fn a_stopped_search_keeps_what_it_found() {
    let (hard, _) = product_of(5, &[190, 191]);
    let n = &hard * 12u8;
    for method in [Auto, Trial, Rho, Fermat, Pm1, Pp1, Ecm] {
        let (recorder, cx) = Recorder::with_context();
        let cx = cx.with_interrupt(recorder.progressed.clone());
        let n = if method == Fermat {
            &n / 3u8
        } else {
            n.clone()
        };
        let found = factor(&n, &by(method), &cx).unwrap();
        assert_eq!(
            found.unsplit(),
            Some((&hard, Stop::Interrupted)),
            "{method:?}"
        );
    }
    let late = testing::context().with_deadline(Instant::now());
    let found = factor(&n, &by(Auto), &late).unwrap();
    assert_eq!(found.unsplit(), Some((&(&n / 4u8), Stop::Timeout)));
    assert!(matches!(
        prime_powers(&n, &late),
        Err(Error::Unfinished(Stop::Timeout))
    ));
}

#[test]
fn a_number_beyond_the_sieve_is_announced() {
    let (recorder, cx) = Recorder::with_context();
    let cx = cx.with_interrupt(recorder.noticed.clone());
    let (n, _) = product_of(5, &[200, 201]);
    let found = factor(&n, &by(Auto), &cx).unwrap();
    assert_eq!(found.unsplit(), Some((&n, Stop::Interrupted)));
    let notices = recorder.notices.lock().unwrap();
    assert!(notices.len() == 1 && notices[0].contains("beyond the sieve"));
}

#[test]
fn a_method_that_gives_up_leaves_the_rest() {
    let cx = testing::context();
    let (hard, _) = product_of(6, &[200, 201]);
    let n = hard.pow(2) * 1_000_003u32;
    for (method, curves) in [(Auto, Some(9)), (Ecm, Some(9)), (Pm1, None), (Pp1, None)] {
        let options = FactorOptions {
            b1: Some(500),
            b2: Some(200_000),
            curves,
            ..by(method)
        };
        let found = factor(&n, &options, &cx).unwrap();
        assert_eq!(found.primes(), [(1_000_003u32.into(), 1)]);
        assert_eq!(found.unsplit(), Some((&hard.pow(2), Stop::Exhausted)));
    }
    let found = factor(&hard, &by(Siqs), &cx).unwrap();
    assert_eq!(found.unsplit(), Some((&hard, Stop::Exhausted)));
}

#[test]
fn a_caller_may_be_content_with_some_primes() {
    let (n, all) = product_of(7, &[40, 300, 301]);
    let enough = |primes: &[(BigUint, u64)]| !primes.is_empty();
    let found = prime_powers_until(&n, &enough, &testing::context()).unwrap();
    assert_eq!(found, all.primes()[..1]);
}

#[test]
fn the_schedule_has_exactly_the_curves_asked_for() {
    let costs = stages::Costs::new(200, &testing::context());
    for (b1, curves) in [(None, 0), (None, 1), (None, 100), (Some(5000), 17)] {
        let options = FactorOptions {
            b1,
            curves: Some(curves),
            ..by(Auto)
        };
        let levels = schedule::levels(&options, schedule::Fallback::Sieve, 0.0, costs);
        let attempts = levels
            .iter()
            .flat_map(|r| (0..r.attempts()).map(|i| r.attempt(i)));
        let counts = attempts.map(|attempt| match attempt {
            schedule::Attempt::Curves { count, .. } => count,
            _ => 0,
        });
        assert_eq!(counts.sum::<u64>(), curves);
    }
}

#[test]
fn senseless_options_are_refused() {
    let shard = Shard::new(1, 2).ok();
    for options in [
        FactorOptions {
            b1: Some(1),
            ..by(Ecm)
        },
        FactorOptions {
            b2: Some(u64::MAX),
            ..by(Ecm)
        },
        FactorOptions {
            b1: Some(100),
            ..by(Rho)
        },
        FactorOptions {
            curves: Some(1),
            ..by(Pm1)
        },
        FactorOptions { shard, ..by(Auto) },
        FactorOptions {
            shard,
            state: Some("unused".into()),
            ..by(Rho)
        },
    ] {
        assert!(options.validate("").is_err(), "{options:?}");
    }
    for text in ["", "1", "0/4", "5/4", "1/0", "-1/4", "1/2/3", "1/65537"] {
        assert!(text.parse::<Shard>().is_err(), "{text}");
    }
    assert_eq!("3/4".parse::<Shard>().unwrap().to_string(), "3/4");
}

/// Only the random round looks at the deadline there.
#[test]
fn a_prime_of_two_words_gets_a_random_round() {
    let p = (BigUint::one() << 89) - 1u8;
    let late = testing::context().with_deadline(Instant::now());
    let found = factor(&(&p * 15u8), &by(Auto), &late).unwrap();
    assert_eq!(found.primes(), [(3u8.into(), 1), (5u8.into(), 1)]);
    assert_eq!(found.unsplit(), Some((&p, Stop::Timeout)));
}
