//! The plain methods behind `--explain`, which report each step they take.
//!
//! Each function finds its answer by the steps that it shows, and that answer is the fast path's.
//! The working is ASCII, and its arithmetic is written in the syntax of `numth eval`.

mod euclid;
mod karatsuba;
mod lucas;
mod powering;
mod primality;
mod rho;
mod strong;
#[cfg(test)]
mod tests;
mod working;

pub(crate) use euclid::{extended_gcd, gcd, inverse};
pub(crate) use karatsuba::mul;
pub(crate) use powering::modexp;
pub(crate) use primality::{isprime, isprime_by};
pub(crate) use rho::factor;
