//! What the transform needs of a way to hold residues.

use super::prime::{Constant, Prime};

/// Residues modulo one prime p, W to a vector.
///
/// Reduction is lazy, so a residue is in one of three nested ranges: *tight*, *settled* or
/// *loose*. Each implementation defines them and shows that they meet the contracts below.
/// In memory a residue is a `u64` whose bits only its implementation understands; zero bits are 0.
pub(super) trait Residues<const W: usize>: Copy {
    type Vector: Copy;
    /// A vector prepared for multiplying by.
    type Factor: Copy;

    /// `mul` also divides by 2 to this power, which `encode` makes up for.
    const SHIFT: u32;

    fn prime(self) -> &'static Prime;

    /// The tight residue by which `mul` multiplies by c: for Montgomery's product, c·R.
    #[inline(always)]
    fn encode(self, c: Constant) -> u64 {
        c.0
    }

    fn splat(self, residue: u64) -> Self::Vector;
    fn load(self, from: &[u64; W]) -> Self::Vector;
    fn store(self, to: &mut [u64; W], v: Self::Vector);

    /// Any limbs, as settled residues.
    fn load_limbs(self, from: &[u64; W]) -> Self::Vector;
    /// The result of `least`, as limbs.
    fn store_limbs(self, to: &mut [u64; W], v: Self::Vector);

    /// Settled + settled is loose.
    fn add(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// Settled - settled is loose.
    fn sub(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// From loose to settled.
    fn settle(self, x: Self::Vector) -> Self::Vector;
    /// As `settle`, unless there is room to skip it in every second layer of butterflies.
    #[inline(always)]
    fn settle_if_cramped(self, x: Self::Vector) -> Self::Vector {
        self.settle(x)
    }
    /// From settled, or from what `settle_if_cramped` gave, to tight.
    fn tighten(self, x: Self::Vector) -> Self::Vector;
    /// Likewise to 0..p, which counts as loose for any prime at least p.
    #[inline(always)]
    fn least(self, x: Self::Vector) -> Self::Vector {
        self.tighten(x)
    }

    /// For a tight w.
    fn factor(self, w: Self::Vector) -> Self::Factor;
    /// Loose × tight is settled.
    fn mul(self, x: Self::Vector, w: Self::Factor) -> Self::Vector;

    /// The shuffles of these names, in `simd::Shuffle`.
    fn part_halves(self, x: Self::Vector, y: Self::Vector, nodes: usize) -> [Self::Vector; 2];
    fn join_halves(self, x: Self::Vector, y: Self::Vector, nodes: usize) -> [Self::Vector; 2];
    fn per_node(self, twiddles: &[u64]) -> Self::Vector;

    /// One encoded residue as a factor for all lanes.
    #[inline(always)]
    fn broadcast(self, residue: u64) -> Self::Factor {
        self.factor(self.splat(residue))
    }

    #[inline(always)]
    fn constant(self, c: Constant) -> Self::Factor {
        self.broadcast(self.encode(c))
    }
}

/// The methods of [`Residues`] that are just those of its back end, `self.s`.
macro_rules! moves_of_back_end {
    ($width:expr) => {
        #[inline(always)]
        fn prime(self) -> &'static Prime {
            self.prime
        }

        #[inline(always)]
        fn splat(self, residue: u64) -> S::Vector {
            self.s.splat(residue)
        }

        #[inline(always)]
        fn load(self, from: &[u64; $width]) -> S::Vector {
            const { assert!($width == S::WIDTH) };
            self.s.load(from)
        }

        #[inline(always)]
        fn store(self, to: &mut [u64; $width], v: S::Vector) {
            self.s.store(to, v);
        }

        #[inline(always)]
        fn part_halves(self, x: S::Vector, y: S::Vector, nodes: usize) -> [S::Vector; 2] {
            self.s.part_halves(x, y, nodes)
        }

        #[inline(always)]
        fn join_halves(self, x: S::Vector, y: S::Vector, nodes: usize) -> [S::Vector; 2] {
            self.s.join_halves(x, y, nodes)
        }

        #[inline(always)]
        fn per_node(self, twiddles: &[u64]) -> S::Vector {
            self.s.per_node(twiddles)
        }
    };
}
pub(super) use moves_of_back_end;
