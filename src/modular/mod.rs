//! Arithmetic modulo an integer.
//!
//! Which type to use:
//!
//! | Type | Modulus | Values | Use it for |
//! |---|---|---|---|
//! | [`word::Ring64`], [`word::Ring128`] | odd, of one or two words | words in Montgomery form | small moduli: nothing is allocated, and a ring costs a division to build |
//! | [`Ring::new`] | odd, any size | [`Residue`], in the kernel's layout | a long chain of products: entering and leaving each cost a few products |
//! | [`Ring::with_lanes`] | up to eight, odd, of like size | the same, one in each lane | eight chains with the same steps, at a fraction of the cost of each alone |
//! | [`Residues`] | any, even too | `BigUint` in 0..m | a few products between other work: no change of form, but each allocates and divides |
//! | [`pow`] | any | `BigUint` | one power; it picks among the others |
//!
//! A [`Residue`] means something only to the ring that made it. A [`Loose`] is a sum or difference
//! that was not reduced: it is cheaper to make, and may only be multiplied.

pub(crate) mod crt;
mod dividing;
mod exponents;
mod folding;
pub(crate) mod inverse;
pub(crate) mod jacobi;
mod lucas;
mod modexp;
pub(crate) mod plan;
pub(crate) mod polynomial;
mod power;
mod residues;
mod ring;
mod sqrt;
#[cfg(test)]
mod tests;
mod two_adic;
pub(crate) mod word;

pub(crate) use exponents::Exponents;
pub(crate) use modexp::{modexp, modexp_many, pow};
pub(crate) use residues::Residues;
pub(crate) use ring::{LANES, LaneSet, Loose, Residue, Ring};
pub(crate) use sqrt::sqrt_mod_prime;
