//! The innermost loops, once per instruction set, and all of the crate's `unsafe`.
//!
//! Each folder is one family of loops. Its `mod.rs` is the safe interface, which picks
//! `portable`, `avx2` or `avx512` by the [`Kernel`] it is given.

mod allocator;
mod cpu;
pub(crate) mod limbs;
pub(crate) mod matrix;
pub(crate) mod montgomery;
pub(crate) mod ntt;
pub(crate) mod pages;
pub(crate) mod primes;
#[cfg(unix)]
pub(crate) mod signals;
pub(crate) mod siqs;
pub(crate) mod words;

pub use allocator::Allocator;
#[cfg(x86_kernels)]
pub(crate) use cpu::{Avx2, Avx512};
pub(crate) use cpu::{Kernel, KernelName};
