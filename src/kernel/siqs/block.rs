//! The bytes that are sieved, and the search for those that stand out.

use super::{to_cache_line, with_simd};
use crate::kernel::{Kernel, simd::Narrow};

/// A byte that reaches this value marks a candidate.
pub(crate) const MARK: u8 = 128;

/// Room for every 16-bit position, so that no index needs a check.
const BYTES: usize = 1 << 16;

/// A sum of logarithms for each position of the interval.
pub(crate) struct Block {
    /// Longer than needed: the block is the part that starts on a cache line.
    bytes: Vec<u8>,
    start: usize,
    length: usize,
}

impl Block {
    /// So many neighbours start from the same value.
    pub(crate) const SEGMENT: usize = 256;

    /// A block of whole segments.
    pub(crate) fn new(length: usize) -> Self {
        assert!(length < BYTES && length.is_multiple_of(Self::SEGMENT));
        let bytes = vec![0; BYTES + 64];
        let start = to_cache_line(&bytes);
        Self {
            bytes,
            start,
            length,
        }
    }

    #[inline]
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.bytes[self.start..][..self.length]
    }

    /// Sets the bytes of each segment to its value.
    pub(crate) fn reset(&mut self, values: &[u8], kernel: Kernel) {
        let (segments, _) = self.bytes[self.start..][..self.length].as_chunks_mut();
        kernel.specialize(
            #[inline(always)]
            || {
                for (segment, &value) in segments.iter_mut().zip(values) {
                    *segment = [value; Self::SEGMENT];
                }
            },
        );
    }

    /// Adds `log` at each position.
    #[inline(never)]
    pub(super) fn add(&mut self, positions: &[u16], log: u8) {
        let bytes = &mut self.bytes[self.start..][..BYTES];
        let mut add = |position: u16| {
            let byte = &mut bytes[usize::from(position)];
            *byte = byte.wrapping_add(log);
        };
        let (unrolled, rest) = positions.as_chunks::<8>();
        for eight in unrolled {
            for &position in eight {
                add(position);
            }
        }
        for &position in rest {
            add(position);
        }
    }

    /// The positions whose bytes have reached [`MARK`], in any order.
    pub(crate) fn marked<'a>(&self, marks: &'a mut Marks, kernel: Kernel) -> &'a [u32] {
        let (lines, _) = self.bytes().as_chunks();
        with_simd!(kernel, |s| marks.set_bits(
            lines,
            #[inline(always)]
            |line| s.top_bits(line)
        ))
    }
}

/// Scratch space for turning sparse masks into lists.
#[derive(Default)]
pub(crate) struct Marks {
    masks: Vec<(u64, u32)>,
    indices: Vec<u32>,
}

impl Marks {
    /// 64·i + j for every bit j of `mask(items[i])`, in any order.
    ///
    /// A branch on each mask would be mispredicted once per bit. Instead the masks that are not
    /// zero are gathered, and then sifted again and again, losing one bit each time.
    #[inline(always)]
    pub(super) fn set_bits<T>(&mut self, items: &[T], mask: impl Fn(&T) -> u64) -> &[u32] {
        if self.masks.len() < items.len() {
            self.masks.resize(items.len(), (0, 0));
        }
        let masks = &mut self.masks[..items.len()];
        let mut live = 0;
        for (i, item) in items.iter().enumerate() {
            let bits = mask(item);
            masks[live] = (bits, 64 * i as u32);
            live += usize::from(bits != 0);
        }
        let mut count = 0;
        while live > 0 {
            if self.indices.len() < count + live {
                self.indices.resize(count + live, 0);
            }
            let indices = &mut self.indices[count..count + live];
            count += live;
            live = 0;
            for (i, index) in indices.iter_mut().enumerate() {
                let (bits, base) = masks[i];
                *index = base + bits.trailing_zeros();
                let rest = bits & bits.wrapping_sub(1);
                masks[live] = (rest, base);
                live += usize::from(rest != 0);
            }
        }
        &self.indices[..count]
    }
}
