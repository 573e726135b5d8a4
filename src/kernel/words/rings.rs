//! Several small Montgomery rings that work in step.

/// `COUNT` rings, each with its own odd modulus n.
///
/// Sums may be left unreduced. Call what `load`, `mul` and `square` return a *term*: an operand
/// of `mul` or `square` may be a sum or difference of up to four terms, and no more.
///
/// Slices hold one entry per lane; further entries are ignored. Code that is generic over this
/// trait runs inside [`Rings::specialize`], is `#[inline(always)]`, and keeps lane arithmetic out
/// of closures, which would be compiled without the vector instructions.
pub(crate) trait Rings: Copy {
    /// Proof that the CPU has the instructions.
    type Cpu: Copy;
    /// One residue per lane.
    type Residues: Copy;

    const COUNT: usize;
    /// Montgomery's R is 2^RADIX_BITS.
    const RADIX_BITS: u32;
    /// The longest modulus.
    const MODULUS_BITS: u32;

    fn specialize<R>(cpu: Self::Cpu, body: impl FnOnce() -> R) -> R;

    fn with_moduli<W: Copy + Into<u128>>(cpu: Self::Cpu, moduli: &[W]) -> Self;

    /// Takes values as they are, not into Montgomery form. Each is below n; or else below 2^31,
    /// with n above 2^10, and then only to be multiplied by another such.
    fn load<W: Copy + Into<u128>>(&self, values: &[W]) -> Self::Residues;

    /// Writes a term as values in 0..n, still in Montgomery form.
    fn store(&self, term: Self::Residues, values: &mut [u128]);

    fn add(&self, a: Self::Residues, b: Self::Residues) -> Self::Residues;

    fn sub(&self, a: Self::Residues, b: Self::Residues) -> Self::Residues;

    /// ab/R mod n.
    fn mul(&self, a: Self::Residues, b: Self::Residues) -> Self::Residues;

    #[inline(always)]
    fn square(&self, a: Self::Residues) -> Self::Residues {
        self.mul(a, a)
    }

    /// A bit for each lane in which two terms are congruent.
    fn congruent(&self, a: Self::Residues, b: Self::Residues) -> u32;

    /// `set` in the lanes whose word has this bit, `clear` in the others.
    fn select(
        &self,
        words: &[u64],
        bit: u32,
        set: Self::Residues,
        clear: Self::Residues,
    ) -> Self::Residues;
}

/// Twice the lanes. A product takes several times longer to finish than to start, so a second,
/// independent one is nearly free.
#[derive(Clone, Copy)]
pub(crate) struct Both<L>(L, L);

impl<L: Rings> Rings for Both<L> {
    type Cpu = L::Cpu;
    type Residues = [L::Residues; 2];

    const COUNT: usize = 2 * L::COUNT;
    const RADIX_BITS: u32 = L::RADIX_BITS;
    const MODULUS_BITS: u32 = L::MODULUS_BITS;

    #[inline(always)]
    fn specialize<R>(cpu: Self::Cpu, body: impl FnOnce() -> R) -> R {
        L::specialize(cpu, body)
    }

    #[inline(always)]
    fn with_moduli<W: Copy + Into<u128>>(cpu: Self::Cpu, moduli: &[W]) -> Self {
        let upper = &moduli[L::COUNT..];
        Self(L::with_moduli(cpu, moduli), L::with_moduli(cpu, upper))
    }

    #[inline(always)]
    fn load<W: Copy + Into<u128>>(&self, values: &[W]) -> Self::Residues {
        [self.0.load(values), self.1.load(&values[L::COUNT..])]
    }

    #[inline(always)]
    fn store(&self, term: Self::Residues, values: &mut [u128]) {
        self.0.store(term[0], values);
        self.1.store(term[1], &mut values[L::COUNT..]);
    }

    #[inline(always)]
    fn add(&self, a: Self::Residues, b: Self::Residues) -> Self::Residues {
        [self.0.add(a[0], b[0]), self.1.add(a[1], b[1])]
    }

    #[inline(always)]
    fn sub(&self, a: Self::Residues, b: Self::Residues) -> Self::Residues {
        [self.0.sub(a[0], b[0]), self.1.sub(a[1], b[1])]
    }

    #[inline(always)]
    fn mul(&self, a: Self::Residues, b: Self::Residues) -> Self::Residues {
        [self.0.mul(a[0], b[0]), self.1.mul(a[1], b[1])]
    }

    #[inline(always)]
    fn square(&self, a: Self::Residues) -> Self::Residues {
        [self.0.square(a[0]), self.1.square(a[1])]
    }

    #[inline(always)]
    fn congruent(&self, a: Self::Residues, b: Self::Residues) -> u32 {
        self.0.congruent(a[0], b[0]) | self.1.congruent(a[1], b[1]) << L::COUNT
    }

    #[inline(always)]
    fn select(
        &self,
        words: &[u64],
        bit: u32,
        set: Self::Residues,
        clear: Self::Residues,
    ) -> Self::Residues {
        [
            self.0.select(words, bit, set[0], clear[0]),
            self.1.select(&words[L::COUNT..], bit, set[1], clear[1]),
        ]
    }
}
