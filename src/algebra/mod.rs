//! Matrices and polynomials over the integers, and sparse matrices mod 2.

mod bits;
pub(crate) mod gf2;
mod lists;
mod matmul;
mod matrix;
pub(crate) mod polymul;
pub(crate) mod reduce;
#[cfg(test)]
pub(crate) mod samples;
pub(crate) mod size;

pub(crate) use lists::Lists;
pub(crate) use matmul::{MatmulMethod, matmul};
pub use matrix::Matrix;
pub(crate) use polymul::polymul;
