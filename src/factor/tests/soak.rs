//! Random numbers of the shapes on which sieves are known to hang or fail.

use std::ops::RangeInclusive;

use rand::RngExt;

use super::*;

/// Primes and exponents that multiply to about `bits` bits, or none for a number drawn uniformly.
fn shape(rng: &mut ChaCha8Rng, bits: u64) -> Vec<(BigUint, u64)> {
    let small = rng.random_range(2..=16);
    let uneven = rng.random_range(8..=bits / 2);
    let sizes = match rng.random_range(0..11) {
        0 | 1 => return Vec::new(),
        2 | 3 => vec![(bits / 2, 1), (bits - bits / 2, 1)],
        4 => vec![(uneven, 1), (bits - uneven, 1)],
        5 => vec![(bits / 3, 1); 3],
        6 => vec![(bits / 3, 2), (bits / 3, 1)],
        7 => vec![(bits / 4, 2); 2],
        8 => vec![(small, 1), ((bits - small) / 2, 1), ((bits - small) / 2, 1)],
        9 => (0..5)
            .map(|_| (bits / 7, rng.random_range(1..=2)))
            .collect(),
        _ => {
            let p = random_prime(rng, bits / 2);
            let q = next_prime(&(&p + random_number(rng, uneven)));
            return vec![(p, 1), (q, 1)];
        }
    };
    let power = |(bits, exponent)| (random_prime(rng, bits), exponent);
    sizes.into_iter().map(power).collect()
}

/// Factors a number for each seed, by the strategy and by the sieve alone, on the kernels in turn.
fn soak(seeds: std::ops::Range<u64>, sizes: RangeInclusive<u64>) {
    let contexts: Vec<_> = testing::contexts().collect();
    for (seed, cx) in seeds.zip(contexts.iter().cycle()) {
        let rng = &mut testing::rng(seed);
        let bits = rng.random_range(sizes.clone());
        let (n, expected) = match shape(rng, bits) {
            powers if powers.is_empty() => (random_number(rng, bits), None),
            powers => {
                let (n, factors) = known(powers);
                (n, Some(factors))
            }
        };
        let [auto, sieved] = [Auto, Siqs].map(|method| {
            // Only a hang comes near this.
            let cx = cx
                .clone()
                .with_deadline(Instant::now() + Duration::from_secs(300));
            let found = factor(&n, &by(method), &cx).unwrap();
            assert_eq!(found.unsplit(), None, "{n} by {method:?}");
            found
        });
        assert_eq!(auto, sieved, "{n}");
        assert!(expected.is_none_or(|expected| expected == auto), "{n}");
        for (p, _) in auto.primes() {
            assert!(BigUint::from(3u8).modpow(p, p) == 3u8 % p, "{p} in {n}");
        }
    }
}

#[test]
fn a_slice_of_the_soak() {
    soak(0..150, 40..=120);
    soak(300..306, 130..=155);
}

#[test]
#[ignore = "takes a minute or two in release mode"]
fn a_tenth_of_the_soak() {
    soak(300_000..310_000, 40..=160);
    soak(400_000..400_050, 160..=200);
}

#[test]
#[ignore = "takes about a quarter of an hour of one core in release mode"]
fn the_full_soak() {
    soak(1000..101_000, 40..=160);
    soak(200_000..200_500, 160..=200);
}
