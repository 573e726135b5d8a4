//! Butterflies of the number-theoretic transform.
//!
//! The transform walks a tree of factors. With twiddles w[0] = 1, w[2j]² = w[j] and
//! w[2j+1]² = -w[j], node j of length n stands for the modulus x^n - w[j]², and its children 2j
//! and 2j+1 for x^(n/2) - w[j] and x^(n/2) + w[j]. So node 0 is x^n - 1, node 1 is x^n + 1, and one
//! table of twiddles serves every length. Blocks too deep in the tree for that table make their
//! own, which keeps the table small enough to stay in cache.
//!
//! Residues are reduced lazily, after Harvey, "Faster arithmetic for number-theoretic
//! transforms" (2014). Their form depends on the kernel, so a row must stay with one [`Field`].

mod butterflies;
mod fma;
mod ifma;
mod prime;
mod residues;
mod rows;
mod scalar;

pub(crate) use prime::Direction;
use prime::{NODE_BITS, PRIMES};
use residues::Residues;

#[cfg(test)]
use super::simd::Emulated;
use super::{
    Kernel, PerKernel,
    limbs::Scratch,
    simd::{Simd, specialized},
};
use crate::tuning::integer::NTT_TABLE_LEN;

/// Every row's length is a multiple of this.
pub(crate) const MIN_LEN: usize = 64;

/// The longest transform for which the primes have roots of unity.
pub(crate) const MAX_LEN: usize = 1 << NODE_BITS;

/// The primes p₀ < p₁ < p₂.
pub(crate) const MODULI: [u64; 3] = [PRIMES[0].p, PRIMES[1].p, PRIMES[2].p];

/// Evaluates `$body` compiled for the kernel, where `$modulo(prime)` makes its [`Residues`].
macro_rules! with_residues {
    ($kernel:expr, |$modulo:ident| $body:expr) => {
        match $kernel {
            Kernel::Portable => {
                let $modulo = scalar::Scalar::new;
                $body
            }
            #[cfg(x86_kernels)]
            Kernel::Avx2(cpu) => with_residues!(cpu, fma::Signed<_, 4>, $modulo, $body),
            #[cfg(x86_kernels)]
            Kernel::Avx512f(cpu) => with_residues!(cpu, fma::Signed<_, 8>, $modulo, $body),
            #[cfg(x86_kernels)]
            Kernel::Avx512(cpu) => with_residues!(cpu, ifma::Montgomery<_>, $modulo, $body),
            #[cfg(test)]
            Kernel::EmulatedFma => with_residues!(Emulated, fma::Signed<_, 8>, $modulo, $body),
            #[cfg(test)]
            Kernel::EmulatedIfma => with_residues!(Emulated, ifma::Montgomery<_>, $modulo, $body),
        }
    };
    ($simd:expr, $kind:ty, $modulo:ident, $body:expr) => {
        specialized!($simd, {
            let $modulo = std::convert::identity(
                #[inline(always)]
                |prime| <$kind>::new($simd, prime),
            );
            $body
        })
    };
}

/// Rows of residues modulo one of the primes, on one kernel.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    kernel: Kernel,
    index: usize,
}

impl Field {
    /// The field modulo `MODULI[index]`.
    #[inline]
    pub(crate) fn new(index: usize, kernel: Kernel) -> Self {
        Self { kernel, index }
    }

    #[inline]
    fn prime(self) -> &'static prime::Prime {
        &PRIMES[self.index]
    }

    /// Sets the row to the limbs, followed by zeros.
    pub(crate) fn load(self, row: &mut [u64], limbs: &[u64]) {
        with_residues!(self.kernel, |modulo| rows::load(
            modulo(self.prime()),
            row,
            limbs
        ))
    }

    /// row += other, as far as both reach, for rows of coefficients.
    pub(crate) fn add(self, row: &mut [u64], other: &[u64]) {
        with_residues!(self.kernel, |modulo| rows::add(
            modulo(self.prime()),
            row,
            other
        ))
    }

    /// row -= other, as far as both reach, for rows of coefficients.
    pub(crate) fn sub(self, row: &mut [u64], other: &[u64]) {
        with_residues!(self.kernel, |modulo| rows::sub(
            modulo(self.prime()),
            row,
            other
        ))
    }

    /// row *= 2^exponent.
    pub(crate) fn shift(self, row: &mut [u64], exponent: i32) {
        let c = self.prime().power_of_two(exponent);
        with_residues!(self.kernel, |modulo| rows::scale(
            modulo(self.prime()),
            row,
            c
        ))
    }

    /// row *= other, for rows of values. This and the next two leave a constant factor in the
    /// result, which [`mixed_radix`] takes out.
    pub(crate) fn mul(self, row: &mut [u64], other: &[u64]) {
        with_residues!(self.kernel, |modulo| rows::mul(
            modulo(self.prime()),
            row,
            other
        ))
    }

    /// row *= row, for a row of values.
    pub(crate) fn square(self, row: &mut [u64]) {
        with_residues!(self.kernel, |modulo| rows::square(
            modulo(self.prime()),
            row
        ))
    }

    /// row = a·b + c·d, for rows of values [a, b, c, d].
    pub(crate) fn dot(self, row: &mut [u64], factors: [&[u64]; 4]) {
        with_residues!(self.kernel, |modulo| rows::dot(
            modulo(self.prime()),
            row,
            factors
        ))
    }

    /// The two layers between `node` and its four grandchildren, which are the row's quarters.
    pub(crate) fn two_layers(self, direction: Direction, row: &mut [u64], node: usize) {
        let [w, left, right] =
            [node, 2 * node, 2 * node + 1].map(|node| self.prime().twiddle(direction, node));
        with_residues!(self.kernel, |modulo| {
            let l = modulo(self.prime());
            let twiddles = [l.encode(w), l.encode(left), l.encode(right)];
            let row = rows::vectors(row);
            // Each arm gets its own loop, with no test inside.
            match direction {
                Direction::Forward => butterflies::radix_4(l, Direction::Forward, row, twiddles),
                Direction::Inverse => butterflies::radix_4(l, Direction::Inverse, row, twiddles),
            }
        })
    }

    /// All the layers below `node`, for a row that fits in cache and whose length is a power of two.
    pub(crate) fn all_layers(self, direction: Direction, row: &mut [u64], node: usize) {
        debug_assert!(row.len().is_power_of_two() && row.len() >= MIN_LEN);
        let shared = self.twiddles(direction);
        if (node + 1) * (row.len() / 2) <= shared.len() {
            return self.block(direction, row, node, shared);
        }
        let mut own = Scratch::new(row.len());
        with_residues!(self.kernel, |modulo| {
            rows::subtree_twiddles(modulo(self.prime()), direction, &mut own, node, shared)
        });
        self.block(direction, row, 1, &own);
    }

    fn block(self, direction: Direction, row: &mut [u64], node: usize, twiddles: &[u64]) {
        with_residues!(self.kernel, |modulo| {
            butterflies::block(
                modulo(self.prime()),
                direction,
                rows::vectors(row),
                node,
                twiddles,
            )
        })
    }

    /// The first twiddles, made on first use.
    fn twiddles(self, direction: Direction) -> &'static [u64] {
        static TABLES: [[PerKernel<Scratch>; 2]; MODULI.len()] =
            [const { [const { PerKernel::new() }; 2] }; _];
        TABLES[self.index][direction as usize].get_or_init(self.kernel, || {
            let mut table = Scratch::new(NTT_TABLE_LEN);
            with_residues!(self.kernel, |modulo| {
                rows::first_twiddles(modulo(self.prime()), direction, &mut table)
            });
            table
        })
    }
}

/// Takes the coefficients of a product, times 2^exponent, modulo each prime. Leaves in their place
/// the limbs v such that each coefficient is v₀ + p₀·(v₁ + p₁·v₂).
pub(crate) fn mixed_radix(residues: [&mut [u64]; 3], exponent: u32, kernel: Kernel) {
    with_residues!(kernel, |modulo| {
        let fields = [modulo(&PRIMES[0]), modulo(&PRIMES[1]), modulo(&PRIMES[2])];
        rows::mixed_radix(fields, residues, exponent)
    })
}
