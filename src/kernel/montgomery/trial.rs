//! Trial division of one number by many small primes, a vector of them at a time.
//!
//! A few primes share a modulus m below B/2. Montgomery's reduction takes the number's n digits
//! from the lowest, with no division, to a remainder r ≡ N/Bⁿ mod m, and a prime p of m divides N
//! just if it divides r. That holds just if r/p mod B ≤ (B − 1)/p (Granlund and Montgomery,
//! "Division by invariant integers using multiplication", 1994, §9).

use std::{
    iter::{self, zip},
    marker::PhantomData,
};

use super::{Element, ifma_lanes::exact_carry};
#[cfg(test)]
use crate::kernel::simd::Emulated;
use crate::kernel::{
    Kernel, digits,
    simd::{IFMA_BITS, Ifma, Portable, Simd, specialized},
    words::inverse_mod_radix,
};

/// Independent remainders in flight: enough to hide the latency of a step.
const CHAINS: usize = 8;

/// The remainders for which a number is rejected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reject {
    Zero,
    /// For N = 2q + 1 where q must be prime too. N may have at most `bits` bits.
    ZeroOrOne {
        bits: u64,
    },
}

/// Odd primes, prepared for trial division.
pub(crate) struct TrialDivision(Box<dyn Divide>);

impl TrialDivision {
    /// For ascending odd primes below 2^30.
    pub(crate) fn new(primes: &[u32], reject: Reject, kernel: Kernel) -> Self {
        Self(match kernel {
            Kernel::Portable => Box::new(Table::<_, Limbs>::new(Portable, primes, reject)),
            #[cfg(x86_kernels)]
            Kernel::Avx2(cpu) => Box::new(Table::<_, Halves>::new(cpu, primes, reject)),
            #[cfg(x86_kernels)]
            Kernel::Avx512f(cpu) => Box::new(Table::<_, Halves>::new(cpu, primes, reject)),
            #[cfg(x86_kernels)]
            Kernel::Avx512(cpu) => Box::new(Table::<_, IfmaDigits>::new(cpu, primes, reject)),
            #[cfg(test)]
            Kernel::EmulatedFma => Box::new(Table::<_, Halves>::new(Emulated, primes, reject)),
            #[cfg(test)]
            Kernel::EmulatedIfma => Box::new(Table::<_, IfmaDigits>::new(Emulated, primes, reject)),
        })
    }

    /// Whether one of the primes rejects this number. Those above `depth` may be left out.
    pub(crate) fn rejects(&self, limbs: &[u64], depth: u32) -> bool {
        self.0.rejects(limbs, depth)
    }
}

trait Divide: Send + Sync {
    fn rejects(&self, limbs: &[u64], depth: u32) -> bool;
}

/// Digits in base B = 2^`BITS`, and the two products of Montgomery's step.
trait Digits<S: Simd>: Send + Sync {
    const BITS: u32;

    /// a·b mod B, for any a and a digit b.
    fn mul_mod_base(s: S, a: S::Vector, b: S::Vector) -> S::Vector;

    /// (t + a·b)/B for digits a and b, where the division is exact.
    fn exact_carry(s: S, t: S::Vector, a: S::Vector, b: S::Vector) -> S::Vector;
}

/// Nearly whole words, which leave sums their room.
struct Limbs;

impl Digits<Portable> for Limbs {
    const BITS: u32 = 62;

    #[inline(always)]
    fn mul_mod_base(s: Portable, a: u64, b: u64) -> u64 {
        s.low_bits(a.wrapping_mul(b), Self::BITS)
    }

    #[inline(always)]
    fn exact_carry(_: Portable, t: u64, a: u64, b: u64) -> u64 {
        ((u128::from(t) + u128::from(a) * u128::from(b)) >> Self::BITS) as u64
    }
}

/// Digits whose whole products fit in a lane.
struct Halves;

impl<S: Simd> Digits<S> for Halves {
    const BITS: u32 = 32;

    #[inline(always)]
    fn mul_mod_base(s: S, a: S::Vector, b: S::Vector) -> S::Vector {
        s.low_bits(s.mul_halves(a, b), 32)
    }

    #[inline(always)]
    fn exact_carry(s: S, t: S::Vector, a: S::Vector, b: S::Vector) -> S::Vector {
        s.high_bits(s.add(t, s.mul_halves(a, b)), 32)
    }
}

struct IfmaDigits;

impl<S: Ifma> Digits<S> for IfmaDigits {
    const BITS: u32 = IFMA_BITS;

    #[inline(always)]
    fn mul_mod_base(s: S, a: S::Vector, b: S::Vector) -> S::Vector {
        s.add_low(s.splat(0), a, b)
    }

    #[inline(always)]
    fn exact_carry(s: S, t: S::Vector, a: S::Vector, b: S::Vector) -> S::Vector {
        exact_carry(s, t, a, b)
    }
}

struct Table<S, D> {
    simd: S,
    digits: PhantomData<D>,
    reject: Reject,
    blocks: Vec<Block>,
}

/// The primes that are tried in one pass over the digits.
struct Block {
    least_prime: u32,
    /// Rows of [`CHAINS`] vectors: m, −1/m mod B, and −1/Bⁿ mod m. Then, for each prime of a
    /// modulus, a row of 1/p mod B and one of (B − 1)/p.
    rows: Element,
}

const HEADER_ROWS: usize = 3;

type Row<S> = [<S as Simd>::Vector; CHAINS];

impl<S: Simd, D: Digits<S>> Table<S, D> {
    const MASK: u64 = (1 << D::BITS) - 1;
    const ROW: usize = CHAINS * S::WIDTH;

    fn new(simd: S, mut primes: &[u32], reject: Reject) -> Self {
        let mut table = Self {
            simd,
            digits: PhantomData,
            reject,
            blocks: Vec::new(),
        };
        while !primes.is_empty() {
            // Dealt out in rows, the largest primes all fall to the last modulus.
            let mut product = 1u64;
            let fits = |row: &&[u32]| {
                product = product.saturating_mul(row[row.len() - 1].into());
                product < Self::MASK / 2 - 1
            };
            let count = primes
                .chunks(Self::ROW)
                .take_while(fits)
                .map(<[u32]>::len)
                .sum();
            assert!(count > 0, "a prime is too large for a digit");
            table.blocks.push(table.block(&primes[..count]));
            primes = &primes[count..];
        }
        table
    }

    fn block(&self, primes: &[u32]) -> Block {
        let (s, mask) = (self.simd, Self::MASK);
        let mut rows =
            Element::zeroed((HEADER_ROWS + 2 * primes.len().div_ceil(Self::ROW)) * Self::ROW);
        let (header, tests) = rows.split_at_mut(HEADER_ROWS * Self::ROW);
        let (moduli, inverses) = header.split_at_mut(Self::ROW);
        moduli.fill(1);
        inverses[..Self::ROW].fill(mask);
        for (primes, test) in zip(primes.chunks(Self::ROW), tests.chunks_mut(2 * Self::ROW)) {
            let padded = primes.iter().chain(iter::repeat(&primes[0]));
            for (i, p) in zip(0..Self::ROW, padded.map(|&p| u64::from(p))) {
                (test[i], test[Self::ROW + i]) = (inverse_mod_radix(p) & mask, mask / p);
                moduli[i] *= p;
                inverses[i] = inverses[i].wrapping_mul(test[i]) & mask;
            }
        }
        if self.reject != Reject::Zero {
            let header: &mut [Row<S>] = S::vectors_mut(&mut rows).as_chunks_mut().0;
            header[2] = specialized!(s, self.remainders(header, &[1]));
            for i in 0..Self::ROW {
                rows[2 * Self::ROW + i] = rows[i] - rows[2 * Self::ROW + i] % rows[i];
            }
        }
        Block {
            least_prime: primes[0],
            rows,
        }
    }

    /// N/Bⁿ modulo each m, as a number of at most m + 1.
    #[inline(always)]
    fn remainders(&self, header: &[Row<S>], limbs: &[u64]) -> Row<S> {
        let (s, moduli, inverses) = (self.simd, &header[0], &header[1]);
        let bits = match self.reject {
            Reject::Zero => 64 * limbs.len() as u64,
            Reject::ZeroOrOne { bits } => bits,
        };
        let n = bits.div_ceil(D::BITS.into()) as usize;
        let mut remainders = [s.splat(0); CHAINS];
        for j in 0..n {
            let digit = s.splat(digits::at(limbs, j, D::BITS));
            for (i, r) in remainders.iter_mut().enumerate() {
                let t = s.add(*r, digit);
                *r = D::exact_carry(s, t, moduli[i], D::mul_mod_base(s, t, inverses[i]));
            }
        }
        remainders
    }

    /// Whether one of a row's primes divides its digit r.
    #[inline(always)]
    fn divides(&self, [inverses, limits]: &[Row<S>; 2], r: &Row<S>) -> bool {
        let s = self.simd;
        let mut signs = s.splat(1 << 63);
        for i in 0..CHAINS {
            signs = s.and(
                signs,
                s.sub(limits[i], D::mul_mod_base(s, r[i], inverses[i])),
            );
        }
        s.zero_lanes(signs) != 0
    }
}

impl<S: Simd, D: Digits<S>> Divide for Table<S, D> {
    fn rejects(&self, limbs: &[u64], depth: u32) -> bool {
        let s = self.simd;
        specialized!(s, {
            for block in &self.blocks {
                if block.least_prime > depth {
                    break;
                }
                let (header, tests) = S::vectors(&block.rows).as_chunks().0.split_at(HEADER_ROWS);
                let remainders = self.remainders(header, limbs);
                let mut less_one = remainders;
                for (i, r) in less_one.iter_mut().enumerate() {
                    *r = s.add(*r, header[2][i]);
                }
                for test in tests.as_chunks().0 {
                    let is_one = self.reject != Reject::Zero && self.divides(test, &less_one);
                    if is_one | self.divides(test, &remainders) {
                        return true;
                    }
                }
            }
            false
        })
    }
}
