//! Primality proofs.
//!
//! The times are those of one core of a Zen 5 with IFMA. They serve for every kernel, since a
//! certificate must not depend on it, and only their ratios steer choices. To measure a change:
//! `numth genprime 2048 -n 8 --seed 1 | numth prove -j 1 -v`.

/// The most bits in a number that gets a certificate, which is 5,000 digits. The time grows as the
/// fourth power, and here it is some hours.
pub(crate) const LARGEST_CERTIFIED_BITS: u64 = 16_610;

/// The first tier of discriminants: the bits that it is for, and its largest size and degree. It
/// should hold some ten times the orders that a step needs.
pub(crate) const FIRST_TIER_BITS: u64 = 256;
pub(crate) const FIRST_TIER_SIZE: usize = 1 << 12;
pub(crate) const FIRST_TIER_DEGREE: u32 = 8;

/// No tier goes past this degree, where a discriminant seldom repays Cornacchia's method.
pub(crate) const LARGEST_DEGREE: u32 = 128;

/// The share of a curve's cost that counts against its discriminant. It is below 1 since the orders
/// with costly curves are tested last.
pub(crate) const CURVE_WEIGHT: f64 = 0.5;

/// Tiers that a step looks through before the one above it is done again.
pub(crate) const TIERS_BEFORE_BACKTRACKING: usize = 2;

/// How many probable primes a step's first batch of orders is expected to hold. More orders cost
/// more square roots, and the best of them gains more bits.
pub(crate) const FIRST_BATCH_PRIMES: f64 = 1.2;
/// The same for the batches after it, whose orders cost more.
pub(crate) const LATER_BATCH_PRIMES: f64 = 0.7;

/// Discriminants that a thread takes at a time.
pub(crate) const CORNACCHIA_JOB: usize = 16;

/// About how often a step shares out its work, at the cost of waking the threads.
pub(crate) const STAGES_PER_STEP: f64 = 2.0;

/// The range of primes in one factor of the primorial: a job for a thread, of about 0.7 MiB.
pub(crate) const PRIMORIAL_SEGMENT: u64 = 1 << 22;

fn kibibits(bits: u64) -> f64 {
    bits as f64 / 1024.0
}

/// The primes up to this are removed from the orders. Doubling it saves about 7% of the rest of a
/// step, so it should take about a tenth. The limit keeps the primorial within 12 MiB.
pub(crate) fn smoothness_bound(bits: u64) -> u64 {
    (bits.pow(3) >> 12)
        .next_power_of_two()
        .clamp(1 << 10, 1 << 26)
}

/// One order in this many is a smooth number times a prime, by Mertens' theorem.
pub(crate) fn orders_per_prime(bits: u64) -> f64 {
    bits as f64 / (1.781 * f64::from(smoothness_bound(bits).ilog2()))
}

/// The bits that a step gains.
pub(crate) fn step_gain(bits: u64) -> f64 {
    1.4 * f64::from(smoothness_bound(bits).ilog2())
}

/// Prime discriminants below this are in so many discriminants that their roots cost little.
pub(crate) fn shared_roots(bits: u64) -> f64 {
    bits as f64 / 4.0
}

/// One power among eight.
pub(crate) fn power_nanos(bits: u64) -> f64 {
    let size = kibibits(bits);
    bits as f64 * (2.0 + size * (5.0 + size * 21.0))
}

pub(crate) fn cornacchia_nanos(bits: u64) -> f64 {
    let size = kibibits(bits);
    1000.0 + size * (2000.0 + size * 600.0)
}

/// One root of a polynomial of this prime degree. Cubics have a formula for this share of the
/// moduli in question.
pub(crate) fn root_nanos(degree: u32, bits: u64, cubic_share: f64) -> f64 {
    let general = 2.2 * f64::from(degree).powi(2);
    let products = match degree {
        2 => 1.6,
        3 => 2.3 * cubic_share + general * (1.0 - cubic_share),
        _ => general,
    };
    let size = kibibits(bits);
    products * bits as f64 * (50.0 + size * (20.0 + size * 25.0))
}

/// The values of j at all classes of the discriminant −`size`.
pub(crate) fn class_polynomial_nanos(size: u32, classes: u32, degree: u32) -> f64 {
    let precision = 6.0 * f64::from(size).sqrt() + 16.0 * f64::from(degree) + 100.0;
    let (products, size) = (40.0 + 2.0 * precision.sqrt(), precision / 1024.0);
    (f64::from(classes) / 2.0 + 1.0) * products * (400.0 + size * (300.0 + size * 100.0))
}

/// A whole step, with its curve and its verification.
pub(crate) fn step_nanos(bits: u64) -> f64 {
    (3.0 * orders_per_prime(bits) + 45.0) * power_nanos(bits) + 500.0 * bits as f64
}

/// A whole proof. It rises with the bits, so that progress never runs backwards.
pub(crate) fn proof_nanos(bits: u64) -> f64 {
    1e8 * kibibits(bits).powf(3.7)
}

/// How far N ± 1 is trial divided. This covers n! ± 1 and n# ± 1 at a small part of the cost of
/// one power.
pub(crate) fn neighbour_trial_bound(bits: u64) -> u64 {
    2 * bits + 1024
}

/// Bits up to which that takes well under a second.
pub(crate) const QUICK_NEIGHBOUR_BITS: u64 = 1 << 20;

/// How far it is divided before ECPP takes over: about a hundredth of that time, and at most some
/// seconds. This finds the b of k·b^n ± 1.
pub(crate) fn deep_trial_bound(bits: u64) -> u64 {
    (bits * bits / 16).min(1 << 26)
}

/// Bits up to which a proof takes milliseconds, and is finished even after the deadline.
pub(crate) const INSTANT_PROOF_BITS: u64 = 512;

/// Bits from which k·2^n ± 1 with a word for k gets its own test even when no proof is asked for,
/// and from which a proof looks at N ± 1 before any probable-prime test. Below, a test to base 2 is
/// the faster way to reject a composite.
pub(crate) const SPECIAL_TEST_FROM_BITS: u64 = 2048;
