//! Primes under 2^16, thirty-two to a vector.
//!
//! A *chunk* is 32 consecutive primes of the factor base, one in each 16-bit lane, with the two
//! positions at which each first divides the polynomial. Sieving a chunk advances all its positions
//! together, and after each step appends those still inside the block to a list:
//!
//! ```text
//! primes      p₀     p₁     …  p₃₁
//! step 0      r₀     r₁     …  r₃₁          keep those ≤ the last position ─┐
//! step 1      r₀+p₀  r₁+p₁  …  r₃₁+p₃₁      (sums stop at 65535)            ├─> list ─> block[x] += log
//! …           as often as the least prime can hit                          ─┘
//! ```
//!
//! The primes of a chunk are close, so they share one logarithm and waste few steps.

use std::array::from_fn;

use super::{Block, Direction, GROUP, Marks, Move, with_simd};
use crate::kernel::{
    Kernel,
    simd::{LANES_16, Narrow},
};

/// Primes in a [`Chunk`].
pub(crate) const CHUNK: usize = LANES_16;

/// Hits are added to the block once about so many are listed, while the list is still in cache.
const LIST_LENGTH: usize = 1024;

/// So many positions share each load of a chunk.
const SCREENED_TOGETHER: usize = 4;

/// Odd primes, and the first positions at which they divide the polynomial.
#[derive(Clone)]
#[repr(C, align(64))]
struct Chunk {
    roots: [[u16; CHUNK]; 2],
    /// p⁻¹ mod 2^16.
    inverses: [u16; CHUNK],
    /// ⌊65534/p⌋.
    limits: [u16; CHUNK],
    logs: [u16; CHUNK],
    primes: [u16; CHUNK],
}

/// How far the roots of a chunk move, each less than its prime.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct ChunkStep([u16; CHUNK]);

impl Chunk {
    /// All ones in 16 bits: past every position.
    const NOWHERE: u16 = u16::MAX;

    /// At most `limits` in just those lanes where the prime divides one of the distances.
    /// Multiplying by p⁻¹ mod 2^16 maps the multiples of p to their quotients, and so all else higher.
    #[inline(always)]
    fn quotients<S: Narrow>(&self, [first, second]: [S::U16s; 2], s: S) -> S::U16s {
        let inverses = s.load_16(&self.inverses);
        s.min_16(s.mul_16(first, inverses), s.mul_16(second, inverses))
    }

    /// Adds the logarithms of the primes that hit x. Where x lies before a root the distance wraps
    /// around, and may pass for a hit: too seldom to matter to an estimate.
    #[inline(always)]
    fn add_logs<S: Narrow>(&self, sum: S::U16s, x: S::U16s, s: S) -> S::U16s {
        let first = s.sub_16(x, s.load_16(&self.roots[0]));
        let second = s.sub_16(x, s.load_16(&self.roots[1]));
        let quotients = self.quotients([first, second], s);
        s.add_where_at_most(
            sum,
            s.load_16(&self.logs),
            quotients,
            s.load_16(&self.limits),
        )
    }

    /// The lanes whose primes hit x, exactly; `next` holds x + 1. Where x lies before a root the
    /// distance is taken as 65535, which the limits leave out.
    #[inline(always)]
    fn hits<S: Narrow>(&self, next: S::U16s, s: S) -> u64 {
        let one = s.splat_16(1);
        let first = s.sub_16(s.saturating_sub(next, s.load_16(&self.roots[0])), one);
        let second = s.sub_16(s.saturating_sub(next, s.load_16(&self.roots[1])), one);
        let quotients = self.quotients([first, second], s);
        let clamped = s.min_16(quotients, s.load_16(&self.limits));
        s.equal_16(quotients, clamped).into()
    }
}

/// The primes that may hit a block more than once. The smallest of them are not sieved, as they
/// would make most of the hits and tell the least: they are tried on the candidates instead.
pub(crate) struct Chunks {
    chunks: Vec<Chunk>,
    /// Rows of one step per chunk.
    steps: Vec<ChunkStep>,
    unsieved: usize,
    /// The index and value of each prime that is hidden.
    suspended: Vec<(usize, u16)>,
    /// For each sieved chunk, the most hits that a root can have.
    most_hits: Vec<usize>,
    list: Vec<u16>,
    last_position: u16,
}

impl Chunks {
    /// For whole groups of ascending primes, of which the first `unsieved` chunks
    /// are left out of the sieving.
    pub(crate) fn new(
        primes: &[u32],
        unsieved: usize,
        rows: usize,
        block: &Block,
        log: impl Fn(u32) -> u8,
    ) -> Self {
        assert!(primes.len().is_multiple_of(GROUP) && primes.iter().all(|&p| p < 1 << 16));
        let (primes, _) = primes.as_chunks::<CHUNK>();
        // Newton's iteration: p is its own inverse to 3 bits, and each step doubles that.
        let improve = |x: u16, p: u16| x.wrapping_mul(2u16.wrapping_sub(p.wrapping_mul(x)));
        let chunk = |primes: &[u32; CHUNK]| {
            let primes = primes.map(|p| p as u16);
            Chunk {
                roots: [[Chunk::NOWHERE; CHUNK]; 2],
                inverses: primes.map(|p| improve(improve(improve(p, p), p), p)),
                limits: primes.map(|p| (Chunk::NOWHERE - 1) / p),
                logs: from_fn(|i| log(primes[i].into()).into()),
                primes,
            }
        };
        let length = block.bytes().len();
        let most_hits = |primes: &[u32; CHUNK]| length.div_ceil(primes[0] as usize);
        let most_hits: Vec<usize> = primes[unsieved..].iter().map(most_hits).collect();
        Self {
            chunks: primes.iter().map(chunk).collect(),
            steps: vec![ChunkStep::default(); rows * primes.len()],
            unsieved,
            suspended: Vec::new(),
            list: vec![0; LIST_LENGTH + 2 * CHUNK * most_hits.first().unwrap_or(&0)],
            most_hits,
            last_position: (length - 1) as u16,
        }
    }

    /// How many groups of primes there are.
    pub(crate) fn groups(&self) -> usize {
        self.chunks.len() * CHUNK / GROUP
    }

    /// Sets the roots of a group of primes, and its step in each row.
    pub(crate) fn place(
        &mut self,
        group: usize,
        roots: &[[u32; GROUP]; 2],
        steps: &[[u32; GROUP]],
    ) {
        let width = self.chunks.len();
        for part in 0..GROUP / CHUNK {
            let narrow = |all: &[u32; GROUP]| from_fn(|lane| all[part * CHUNK + lane] as u16);
            let index = group * GROUP / CHUNK + part;
            self.chunks[index].roots = roots.each_ref().map(narrow);
            for (row, steps) in steps.iter().enumerate() {
                self.steps[row * width + index] = ChunkStep(narrow(steps));
            }
        }
    }

    /// Hides the primes at these indices, whose steps must be zero, and brings back all others.
    pub(crate) fn suspend_only(&mut self, indices: &[usize]) {
        for (index, prime) in self.suspended.drain(..) {
            self.chunks[index / CHUNK].primes[index % CHUNK] = prime;
        }
        for &index in indices {
            let (chunk, lane) = (&mut self.chunks[index / CHUNK], index % CHUNK);
            let prime = std::mem::take(&mut chunk.primes[lane]);
            self.suspended.push((index, prime));
            chunk.roots[0][lane] = Chunk::NOWHERE;
            chunk.roots[1][lane] = Chunk::NOWHERE;
        }
    }

    /// Moves to the next polynomial, and adds the logarithm of each sieved prime where it hits.
    pub(crate) fn sieve(&mut self, change: Move, block: &mut Block, kernel: Kernel) {
        with_simd!(kernel, |s| {
            self.move_roots(change, s);
            self.add_hits(block, s);
        });
    }

    #[inline(always)]
    fn move_roots<S: Narrow>(&mut self, change: Move, s: S) {
        let steps = &self.steps[change.row * self.chunks.len()..];
        for (chunk, step) in self.chunks.iter_mut().zip(steps) {
            let (primes, step) = (s.load_16(&chunk.primes), s.load_16(&step.0));
            let down = match change.direction {
                Direction::Up => s.sub_16(primes, step),
                Direction::Down => step,
            };
            let minus_primes = s.sub_16(s.splat_16(0), primes);
            let up = s.sub_16(down, primes);
            for roots in &mut chunk.roots {
                let old = s.load_16(roots);
                let new = s.add_where_at_most(s.sub_16(old, up), minus_primes, down, old);
                *roots = s.store_16(new);
            }
        }
    }

    #[inline(always)]
    fn add_hits<S: Narrow>(&mut self, block: &mut Block, s: S) {
        let last = s.splat_16(self.last_position);
        let list = &mut self.list[..];
        let (mut count, mut log) = (0, 0);
        for (chunk, &most_hits) in self.chunks[self.unsieved..].iter().zip(&self.most_hits) {
            let chunk_log = chunk.logs[CHUNK / 2] as u8;
            if chunk_log != log || count > LIST_LENGTH {
                block.add(&list[..count], log);
                (count, log) = (0, chunk_log);
            }
            let primes = s.load_16(&chunk.primes);
            let mut positions = [s.load_16(&chunk.roots[0]), s.load_16(&chunk.roots[1])];
            for _ in 0..most_hits {
                for position in &mut positions {
                    let out = list[count..].first_chunk_mut().expect("sized for a chunk");
                    count += s.keep_at_most(*position, last, out);
                    *position = s.saturating_add(*position, primes);
                }
            }
        }
        block.add(&list[..count], log);
    }

    /// Adds to the byte at each marked position the logarithms of the unsieved primes that hit
    /// it, and lists the positions where that comes to `wanted` or more, with their sums.
    pub(crate) fn screen(
        &self,
        marked: &[u32],
        wanted: u32,
        block: &Block,
        passed: &mut Vec<(u16, u32)>,
        kernel: Kernel,
    ) {
        let (chunks, bytes) = (&self.chunks[..self.unsieved], block.bytes());
        passed.clear();
        with_simd!(kernel, |s| {
            for start in (0..marked.len()).step_by(SCREENED_TOGETHER) {
                // The last few are made up to a full set, and the extra sums ignored.
                let last = marked.len() - 1;
                let mut xs = [0; SCREENED_TOGETHER];
                for (i, x) in xs.iter_mut().enumerate() {
                    *x = marked[last.min(start + i)] as u16;
                }
                let mut sums = [s.splat_16(0); SCREENED_TOGETHER];
                for chunk in chunks {
                    for (sum, &x) in sums.iter_mut().zip(&xs) {
                        *sum = chunk.add_logs(*sum, s.splat_16(x), s);
                    }
                }
                for (i, (&sum, &x)) in sums.iter().zip(&xs).enumerate() {
                    let sum = s.total(sum) + u32::from(bytes[usize::from(x)]);
                    if sum >= wanted && start + i <= last {
                        passed.push((x, sum));
                    }
                }
            }
        });
    }

    /// The indices of the primes that hit x, in any order.
    pub(crate) fn divisors<'a>(&self, x: u16, marks: &'a mut Marks, kernel: Kernel) -> &'a [u32] {
        let (pairs, _) = self.chunks.as_chunks();
        with_simd!(kernel, |s| {
            let next = s.splat_16(x + 1);
            marks.set_bits(
                pairs,
                #[inline(always)]
                |[low, high]| low.hits(next, s) | high.hits(next, s) << CHUNK,
            )
        })
    }
}
