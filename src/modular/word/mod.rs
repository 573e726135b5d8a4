//! Montgomery rings of one and two words, and gcds and inverses of words.

mod power;
mod ring;
#[cfg(test)]
mod tests;

pub(crate) use power::pow_many;
pub(crate) use ring::{Ring, Ring64, Ring128, Word};

pub(crate) use crate::integer::word::{gcd, gcd_u128, inverse};
