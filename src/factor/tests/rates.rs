//! How often P-1 and ECM succeed. A broken stage 2 or a poor curve gives no wrong answer, only a
//! slow one, so these floors lie above what stage 1 alone can reach.

use super::*;
use crate::{
    factor::{
        ecm::Batch,
        stages::{Bounds, Stage2},
    },
    ticker::Ticker,
    tuning::factor::{ECM_B2_RATIO, ECM_LEVELS},
};

/// How many of `trials` batches of curves find a fresh prime of `bits` bits.
fn ecm_successes(bits: u64, bounds: Bounds, trials: u32, cx: &Context) -> usize {
    let rng = &mut testing::rng(bits);
    let cofactor = random_prime(rng, 130);
    let stage_2 = Stage2::new(bounds, &cofactor, 8, cx);
    let successes = (1..=trials.into()).map(|number| {
        let n = random_prime(rng, bits) * &cofactor;
        let (batch, ticker) = (Batch { number, curves: 8 }, &mut Ticker::new(100.0, cx));
        ecm::search(&n, batch, &stage_2, ticker, cx).unwrap().len()
    });
    successes.filter(|&divisors| divisors > 0).count()
}

#[test]
fn ecm_needs_its_second_stage() {
    let cx = testing::context();
    let successes = |b2| ecm_successes(38, Bounds { b1: 500, b2 }, 100, &cx);
    let (without, with) = (successes(500), successes(35_000));
    assert!(
        (2..20).contains(&without) && with >= 32,
        "{without} and {with} of 100"
    );
}

#[test]
fn pm1_finds_exactly_the_primes_with_smooth_orders() {
    let (b1, b2) = (300, 400_000);
    let cofactor = (BigUint::one() << 127) + 29u8;
    for cx in testing::contexts() {
        let rng = &mut testing::rng(1);
        let (mut by_stage_1, mut by_stage_2) = (0, 0);
        for _ in 0..150 {
            let p = random_prime(rng, 34);
            let finds = |b2| {
                let n = &p * &cofactor;
                let ticker = &mut Ticker::new(100.0, &cx);
                pm1::search(&n, Bounds { b1, b2 }, ticker, &cx)
                    .unwrap()
                    .contains(&p)
            };
            let powers = prime_powers(&(&p - 1u8), &cx).unwrap();
            let powers = powers
                .iter()
                .map(|(q, e)| (u64::try_from(q).unwrap(), *e as u32));
            let large: Vec<_> = powers.filter(|&(q, e)| q.pow(e) > b1).collect();
            match large[..] {
                [] => {
                    assert!(finds(b1), "{p}");
                    by_stage_1 += 1;
                }
                [(q, 1)] if q <= b2 => {
                    assert!(finds(b2), "{p}");
                    by_stage_2 += usize::from(!finds(b1));
                }
                _ => {}
            }
        }
        assert!(
            by_stage_1 > 0 && by_stage_2 > 15,
            "{by_stage_1} and {by_stage_2}"
        );
    }
}

/// Stage 1 has several chunks here, and stage 2 several blocks.
#[test]
fn pm1_reaches_both_bounds() {
    let (cx, b1, b2) = (testing::context(), 70_001, 9_999_991);
    let candidates = (1..).map(|k| 2 * k * b1 * b2 + 1);
    let p = candidates
        .into_iter()
        .find(|&p| prime::word::is_prime(p))
        .unwrap();
    let n = random_prime(&mut testing::rng(2), 200) * p;
    for (b1, b2, found) in [(b1, b2, 2), (b1 - 1, b2, 0), (b1, b2 - b2 / 100, 0)] {
        let options = FactorOptions {
            b1: Some(b1),
            b2: Some(b2),
            ..by(Pm1)
        };
        assert_eq!(factor(&n, &options, &cx).unwrap().primes().len(), found);
    }
}

#[test]
#[ignore = "a measurement for the levels of ECM: run it in release mode with --nocapture"]
fn curves_needed() {
    let cx = testing::context();
    for (&(b1, _), bits) in ECM_LEVELS.iter().zip([34, 42, 48, 54, 60, 65]) {
        for ratio in [ECM_B2_RATIO / 2, ECM_B2_RATIO, ECM_B2_RATIO * 2] {
            let (b2, trials, started) = (b1 * ratio, 1000, Instant::now());
            let successes = ecm_successes(bits, Bounds { b1, b2 }, trials, &cx);
            let curves = -8.0 / (1.0 - successes as f64 / f64::from(trials)).ln();
            let each = started.elapsed() / successes as u32;
            println!("{bits} bits, B1={b1}, B2={b2}: {curves:.0} curves, {each:.1?}");
        }
    }
}
