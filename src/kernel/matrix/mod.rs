//! The product of floating-point matrices, for entries that are integers and sums that stay exact.

use std::array;

#[cfg(test)]
use super::simd::Emulated;
use super::{
    Kernel,
    simd::{Doubles, specialized},
};

/// The width of the right factor must be a multiple of this.
pub(crate) const WIDTH_STEP: usize = 32;

/// The rows of a tile, the piece of the product that is summed in registers.
const TILE_ROWS: usize = 6;

/// product = left·right, all stored row after row; `right` and `product` have `width` columns.
pub(crate) fn multiply(
    product: &mut [f64],
    left: &[f64],
    right: &[f32],
    width: usize,
    kernel: Kernel,
) {
    match kernel {
        Kernel::Portable => by_tiles(product, left, right, width, portable_tile),
        #[cfg(x86_kernels)]
        Kernel::Avx2(cpu) => in_vectors::<_, 8>(cpu, product, left, right, width),
        #[cfg(x86_kernels)]
        Kernel::Avx512f(cpu) => in_vectors::<_, 32>(cpu, product, left, right, width),
        #[cfg(x86_kernels)]
        Kernel::Avx512(cpu) => in_vectors::<_, 32>(cpu.avx512f(), product, left, right, width),
        #[cfg(test)]
        Kernel::EmulatedFma | Kernel::EmulatedIfma => {
            in_vectors::<_, 32>(Emulated, product, left, right, width);
        }
    }
}

/// A tile's width is chosen to fill three quarters of the vector registers.
fn in_vectors<S: Doubles, const COLUMNS: usize>(
    s: S,
    product: &mut [f64],
    left: &[f64],
    right: &[f32],
    width: usize,
) {
    const MOST_VECTORS: usize = 4;
    let tile = |panels: Panels<COLUMNS>| {
        specialized!(s, {
            let mut sums = [[s.splat(0); MOST_VECTORS]; TILE_ROWS];
            for k in 0..panels.depth() {
                let right = &panels.right[k * panels.stride];
                unrolled!(j < COLUMNS / S::WIDTH, {
                    let b = s.load_singles(&right[j * S::WIDTH..]);
                    unrolled!(i < TILE_ROWS, {
                        sums[i][j] = s.fma(s.constant(panels.rows[i][k]), b, sums[i][j]);
                    }, 0 1 2 3 4 5);
                }, 0 1 2 3);
            }
            let mut bits = [[0; COLUMNS]; TILE_ROWS];
            unrolled!(i < TILE_ROWS, {
                for j in 0..COLUMNS / S::WIDTH {
                    s.store(&mut bits[i][j * S::WIDTH..], sums[i][j]);
                }
            });
            bits
        })
    };
    by_tiles(product, left, right, width, tile);
}

/// Some rows of the left factor and some columns of the right.
struct Panels<'a, const COLUMNS: usize> {
    rows: [&'a [f64]; TILE_ROWS],
    right: &'a [[f32; COLUMNS]],
    /// From one row of `right` to the next.
    stride: usize,
}

impl<const COLUMNS: usize> Panels<'_, COLUMNS> {
    #[inline(always)]
    fn depth(&self) -> usize {
        let depth = self.rows[0].len();
        unrolled!(i < TILE_ROWS, { assert!(self.rows[i].len() == depth) });
        depth
    }
}

/// `tile` gives the bits of its sums.
fn by_tiles<const COLUMNS: usize>(
    product: &mut [f64],
    left: &[f64],
    right: &[f32],
    width: usize,
    tile: impl Fn(Panels<COLUMNS>) -> [[u64; COLUMNS]; TILE_ROWS],
) {
    let (height, depth) = (product.len() / width, right.len() / width);
    assert!(width.is_multiple_of(WIDTH_STEP) && left.len() == height * depth);
    for column in (0..width).step_by(COLUMNS) {
        for (top, rows) in (0..)
            .step_by(TILE_ROWS)
            .zip(product.chunks_mut(TILE_ROWS * width))
        {
            let sums = tile(Panels {
                // Below the matrix the last row repeats, and its sums are dropped.
                rows: array::from_fn(|i| &left[(top + i).min(height - 1) * depth..][..depth]),
                right: right[column..].as_chunks().0,
                stride: width / COLUMNS,
            });
            for (row, sums) in rows.chunks_mut(width).zip(&sums) {
                row[column..][..COLUMNS].copy_from_slice(&sums.map(f64::from_bits));
            }
        }
    }
}

fn portable_tile(panels: Panels<4>) -> [[u64; 4]; TILE_ROWS] {
    let mut sums = [[0.0; 4]; TILE_ROWS];
    for k in 0..panels.depth() {
        let right = &panels.right[k * panels.stride];
        for (row, left) in sums.iter_mut().zip(panels.rows) {
            for (sum, &b) in row.iter_mut().zip(right) {
                *sum += left[k] * f64::from(b);
            }
        }
    }
    sums.map(|row| row.map(f64::to_bits))
}
