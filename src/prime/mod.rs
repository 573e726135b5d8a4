//! Primes: testing, generating, listing and counting them.

mod baillie_psw;
pub(crate) mod classic;
pub(crate) mod count;
mod probable;
mod range;
mod search;
pub(crate) mod sieve;
pub(crate) mod special_form;
mod stages;
pub(crate) mod word;

pub(crate) use probable::{
    has_small_factor, is_prime, passes_random_rounds, test, test_form, test_many,
};
pub(crate) use range::{count_between, split_at_word};
pub use search::PrimeSpec;
pub(crate) use search::{Outcome, generate, next_prime, previous_prime, primes_between};

/// What a primality test has established.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Primality {
    /// Certainly prime.
    Prime,
    /// Passed every test that was run, none of which is a proof.
    ProbablePrime,
    /// Certainly the product of two numbers above 1.
    Composite,
    /// Below 2, and so neither prime nor composite.
    NotPrime,
}

impl Primality {
    /// Whether the number is prime or probably so.
    pub fn passed(self) -> bool {
        matches!(self, Self::Prime | Self::ProbablePrime)
    }
}
