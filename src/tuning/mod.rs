//! Every threshold, with its unit, its trade-off and how to measure it again.

pub(crate) mod algebra;
pub(crate) mod factor;
pub(crate) mod functions;
pub(crate) mod gf2;
pub(crate) mod integer;
pub(crate) mod kernels;
pub(crate) mod keys;
pub(crate) mod modular;
pub(crate) mod polynomial;
pub(crate) mod proof;
pub(crate) mod sieve;
pub(crate) mod siqs;
pub(crate) mod stream;
pub(crate) mod word;
