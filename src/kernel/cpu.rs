//! Which kernels this CPU can run, as values that exist only when it can.

use std::{fmt, sync::OnceLock};

#[cfg(x86_kernels)]
use super::simd::{Avx2, Avx512, Avx512f, Simd};
use crate::tuning::kernels::{self, Tuning};

/// A set of inner loops that this CPU can run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kernel {
    Portable,
    #[cfg(x86_kernels)]
    Avx2(Avx2),
    #[cfg(x86_kernels)]
    Avx512f(Avx512f),
    #[cfg(x86_kernels)]
    Avx512(Avx512),
    /// The arithmetic of `avx512f`, on vectors in plain Rust.
    #[cfg(test)]
    EmulatedFma,
    /// The arithmetic of `avx512`, on vectors in plain Rust.
    #[cfg(test)]
    EmulatedIfma,
}

/// A kernel, whether or not this CPU can run it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KernelName {
    Portable,
    Avx2,
    Avx512f,
    Avx512,
}

impl KernelName {
    /// Slowest first.
    pub(crate) const ALL: [Self; 4] = [Self::Portable, Self::Avx2, Self::Avx512f, Self::Avx512];
}

impl fmt::Display for KernelName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Portable => "portable",
            Self::Avx2 => "avx2",
            Self::Avx512f => "avx512f",
            Self::Avx512 => "avx512",
        })
    }
}

impl Kernel {
    /// The named kernel, if this CPU and this build have it.
    pub(crate) fn named(name: KernelName) -> Option<Self> {
        match name {
            KernelName::Portable => Some(Self::Portable),
            #[cfg(x86_kernels)]
            KernelName::Avx2 => Avx2::detect().map(Self::Avx2),
            #[cfg(x86_kernels)]
            KernelName::Avx512f => Avx512f::detect().map(Self::Avx512f),
            #[cfg(x86_kernels)]
            KernelName::Avx512 => Avx512::detect().map(Self::Avx512),
            #[cfg(not(x86_kernels))]
            KernelName::Avx2 | KernelName::Avx512f | KernelName::Avx512 => None,
        }
    }

    /// Every kernel that this CPU can run, slowest first.
    pub(crate) fn available() -> impl DoubleEndedIterator<Item = Self> {
        KernelName::ALL.into_iter().filter_map(Self::named)
    }

    /// The real kernels and the emulated ones, which are a hundred times slower.
    #[cfg(test)]
    pub(crate) fn with_emulated() -> impl Iterator<Item = Self> {
        Self::available().chain([Self::EmulatedFma, Self::EmulatedIfma])
    }

    #[cfg(test)]
    pub(crate) fn is_emulated(self) -> bool {
        matches!(self, Self::EmulatedFma | Self::EmulatedIfma)
    }

    pub(crate) fn best() -> Self {
        Self::available().next_back().unwrap_or(Self::Portable)
    }

    #[inline]
    pub(crate) fn name(self) -> KernelName {
        match self {
            Self::Portable => KernelName::Portable,
            #[cfg(x86_kernels)]
            Self::Avx2(_) => KernelName::Avx2,
            #[cfg(x86_kernels)]
            Self::Avx512f(_) => KernelName::Avx512f,
            #[cfg(x86_kernels)]
            Self::Avx512(_) => KernelName::Avx512,
            #[cfg(test)]
            Self::EmulatedFma => KernelName::Avx512f,
            #[cfg(test)]
            Self::EmulatedIfma => KernelName::Avx512,
        }
    }

    /// The thresholds and costs that were measured on this kernel.
    #[inline]
    pub(crate) fn tuning(self) -> &'static Tuning {
        match self.name() {
            KernelName::Portable => &kernels::PORTABLE,
            KernelName::Avx2 => &kernels::AVX2,
            KernelName::Avx512f => &kernels::AVX512F,
            KernelName::Avx512 => &kernels::AVX512,
        }
    }

    /// The kernel that serves as well where the newer AVX-512 adds nothing.
    #[inline(always)]
    pub(super) fn without_ifma(self) -> Self {
        #[cfg(x86_kernels)]
        if let Self::Avx512(cpu) = self {
            return Self::Avx512f(cpu.avx512f());
        }
        self
    }

    /// Runs plain code compiled for this kernel's instructions. Only code inlined into `body`
    /// gains: mark the closure and what it calls `#[inline(always)]`. It is compiled three times.
    #[inline(always)]
    pub(crate) fn specialize<R>(self, body: impl FnOnce() -> R) -> R {
        match self {
            #[cfg(x86_kernels)]
            Self::Avx2(cpu) => cpu.specialize(body),
            #[cfg(x86_kernels)]
            Self::Avx512f(cpu) => cpu.specialize(body),
            #[cfg(x86_kernels)]
            Self::Avx512(cpu) => cpu.avx512f().specialize(body),
            scalar_kernels!() => body(),
        }
    }

    /// As [`specialize`](Self::specialize), for code that counts bits, which only the newer
    /// AVX-512 does in vectors.
    #[inline(always)]
    pub(crate) fn specialize_for_popcount<R>(self, body: impl FnOnce() -> R) -> R {
        match self {
            #[cfg(x86_kernels)]
            Self::Avx2(cpu) => cpu.specialize(body),
            #[cfg(x86_kernels)]
            Self::Avx512f(cpu) => cpu.avx2().specialize(body),
            #[cfg(x86_kernels)]
            Self::Avx512(cpu) => cpu.specialize(body),
            scalar_kernels!() => body(),
        }
    }
}

/// A table that is made on first use, once for each kernel.
pub(crate) struct PerKernel<T>([OnceLock<T>; KernelName::ALL.len()]);

impl<T> PerKernel<T> {
    pub(crate) const fn new() -> Self {
        Self([const { OnceLock::new() }; _])
    }

    #[inline]
    pub(crate) fn get_or_init(&self, kernel: Kernel, make: impl FnOnce() -> T) -> &T {
        self.0[kernel.name() as usize].get_or_init(make)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_the_kernels_under_test() {
        let real: Vec<_> = Kernel::available().map(Kernel::name).collect();
        let names: Vec<_> = real.iter().map(KernelName::to_string).collect();
        println!("real kernels under test: {}", names.join(" "));
        // Each instruction set includes those before it.
        assert_eq!(real, KernelName::ALL[..real.len()]);
        assert_eq!(Some(&Kernel::best().name()), real.last());
    }
}
