//! The plain methods behind `--explain`, which report each step they take.
//!
//! Each function finds its answer by the steps that it shows, and that answer is the fast path's.
//! The working is ASCII, and its arithmetic is written in the syntax of `numth eval`.

mod congruences;
mod euclid;
mod karatsuba;
mod lucas;
mod powering;
mod primality;
mod reciprocity;
mod rho;
mod roots;
mod strong;
#[cfg(test)]
mod tests;
mod totient;
mod working;

pub(crate) use congruences::crt;
pub(crate) use euclid::{extended_gcd, gcd, inverse};
pub(crate) use karatsuba::mul;
pub(crate) use powering::modexp;
pub(crate) use primality::{isprime, isprime_by};
pub(crate) use reciprocity::jacobi;
pub(crate) use rho::factor;
pub(crate) use roots::sqrtmod;
pub(crate) use totient::phi;
