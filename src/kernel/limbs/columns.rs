//! Products of limbs, column by column (Comba, "Exponentiation cryptosystems on the IBM PC", 1990).
//!
//! A row of the schoolbook method needs two carry chains and a load and a store for each product.
//! A column needs one chain of three words and no stores, which plain Rust can express well. Long
//! products are cut into blocks of K rows, so that every column has a fixed, unrolled length.

use super::{add_word, portable};
use crate::kernel::first;

/// The sum of a column's products, and of the carry into it.
#[derive(Clone, Copy, Default)]
pub(in crate::kernel) struct Column {
    low: u128,
    top: u64,
}

/// `top`, but the compiler must find it at this point, and keep `term` until then. It would otherwise
/// count a column's carries in vectors, at three times the cost of adding each from the flags; and
/// on x86-64 it would add the sum to the term, which must first be moved.
#[inline(always)]
#[allow(unused_mut, unused_variables, reason = "on other architectures")]
fn pinned(mut top: u64, term: u128) -> u64 {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    // SAFETY: there is no instruction.
    unsafe {
        std::arch::asm!(
            "/* {} {} {} */",
            inout(reg) top,
            in(reg) term as u64,
            in(reg) (term >> 64) as u64,
            options(nomem, nostack, preserves_flags),
        );
    }
    top
}

impl Column {
    #[inline(always)]
    fn add_wide(&mut self, term: u128) {
        let (low, carry) = self.low.overflowing_add(term);
        (self.low, self.top) = (low, pinned(self.top.wrapping_add(carry as u64), term));
    }

    #[inline(always)]
    pub(in crate::kernel) fn add_product(&mut self, a: u64, b: u64) {
        self.add_wide((a as u128).wrapping_mul(b as u128));
    }

    /// Adds x[i]·y[index − i] for i from `start` to before `end`, which should be constants.
    #[inline(always)]
    pub(in crate::kernel) fn add_terms(
        &mut self,
        x: &[u64],
        y: &[u64],
        index: usize,
        [start, end]: [usize; 2],
    ) {
        let mut i = start;
        while i < end {
            self.add_product(x[i], y[index - i]);
            i += 1;
        }
    }

    /// Adds a limb to a column that has only its carry so far, and so has room for it.
    #[inline(always)]
    fn start_with(&mut self, limb: u64) {
        self.low = self.low.wrapping_add(limb as u128);
    }

    /// Adds twice another sum.
    #[inline(always)]
    pub(in crate::kernel) fn add_twice(&mut self, other: Self) {
        self.add_wide(other.low);
        self.add_wide(other.low);
        self.top = self.top.wrapping_add(other.top << 1);
    }

    #[inline(always)]
    pub(in crate::kernel) fn limb(self) -> u64 {
        self.low as u64
    }

    /// Gives the column's limb, and keeps its carry for the next.
    #[inline(always)]
    pub(in crate::kernel) fn advance(&mut self) -> u64 {
        let limb = self.limb();
        (self.low, self.top) = (self.low >> 64 | (self.top as u128) << 64, 0);
        limb
    }
}

/// The heights of blocks. Rows that are left over go one by one.
const TALL: usize = 8;
const SHORT: usize = 4;

/// Runs `$block` with a constant `$height` for the blocks in `$rows` rows, as long as `$fits`, and
/// then `$single` for each other row.
macro_rules! for_each_block {
    ($start:ident, $height:ident, $rows:expr, $fits:expr, $block:expr, $single:expr) => {
        let mut $start = 0;
        for_each_block!($start, $height = TALL, $rows, $fits, $block);
        for_each_block!($start, $height = SHORT, $rows, $fits, $block);
        for $start in $start..$rows {
            $single
        }
    };
    ($start:ident, $height:ident = $value:expr, $rows:expr, $fits:expr, $block:expr) => {{
        const $height: usize = $value;
        while $start + $height <= $rows && $fits {
            $block;
            $start += $height;
        }
    }};
}

/// product = a·b, for a at least as long as b.
pub(super) fn mul(product: &mut [u64], a: &[u64], b: &[u64]) {
    product.fill(0);
    for_each_block!(
        i,
        K,
        b.len(),
        true,
        add_block::<K>(&mut product[i..], first(&b[i..]), a),
        product[i + a.len()] = portable::addmul_1(&mut product[i..i + a.len()], a, b[i])
    );
}

/// cross = the sum of the products of two different limbs of a, each pair once.
pub(super) fn cross_products(cross: &mut [u64], a: &[u64]) {
    let n = a.len();
    cross.fill(0);
    for_each_block!(
        i,
        K,
        n,
        i + K == n || i + 2 * K <= n,
        {
            let (x, t) = (first(&a[i..]), &mut cross[2 * i..]);
            add_triangle::<K>(t, x);
            if i + K < n {
                add_block::<K>(&mut t[K..], x, &a[i + K..]);
            }
        },
        cross[i + n] = portable::addmul_1(&mut cross[2 * i + 1..i + n], &a[i + 1..], a[i])
    );
}

/// Adds the multiple of the modulus that clears the lower half of t, given −1/modulus mod β.
/// Returns the carry out of t.
pub(in crate::kernel) fn clear_lower_half(t: &mut [u64], modulus: &[u64], inverse: u64) -> u64 {
    let (n, mut overflow) = (modulus.len(), 0);
    for_each_block!(
        i,
        K,
        n,
        true,
        overflow += clear_block::<K>(&mut t[i..], modulus, inverse),
        {
            let q = t[i].wrapping_mul(inverse);
            let carry = portable::addmul_1(&mut t[i..i + n], modulus, q);
            overflow += add_word(&mut t[i + n..], carry);
        }
    );
    overflow
}

/// t += x·y, for y at least as long as x, and a sum that fits.
#[inline(never)]
fn add_block<const K: usize>(t: &mut [u64], x: &[u64; K], y: &[u64]) {
    let (mut column, start, lowest) = (Column::default(), &mut t[..K], first::<_, K>(y));
    unrolled!(j < K, {
        column.start_with(start[j]);
        column.add_terms(x, lowest, j, [0, j + 1]);
        start[j] = column.advance();
    });
    finish_block(t, x, y, column);
}

/// As [`add_block`], with the x that makes the first K limbs zero. Returns the carry out of t.
#[inline(never)]
fn clear_block<const K: usize>(t: &mut [u64], y: &[u64], inverse: u64) -> u64 {
    let (mut column, start, lowest) = (Column::default(), first::<_, K>(t), first::<_, K>(y));
    let mut x = [0; K];
    unrolled!(j < K, {
        column.start_with(start[j]);
        column.add_terms(&x, lowest, j, [0, j]);
        x[j] = column.limb().wrapping_mul(inverse);
        column.add_product(x[j], lowest[0]);
        column.advance();
    });
    finish_block(t, &x, y, column)
}

/// The columns of a block from number K on. Returns the carry out of t.
#[inline(never)]
fn finish_block<const K: usize>(t: &mut [u64], x: &[u64; K], y: &[u64], mut column: Column) -> u64 {
    let (middle, rest) = t[K..].split_at_mut(y.len() - K);
    for (j, limb) in middle.iter_mut().enumerate() {
        // SAFETY: j + 1 + K ≤ y.len(). The compiler cannot see it, and is short of registers.
        let y = unsafe { y.get_unchecked(j + 1..j + 1 + K) };
        column.start_with(*limb);
        column.add_terms(x, y, K - 1, [0, K]);
        *limb = column.advance();
    }
    let ((end, above), highest) = (rest.split_at_mut(K), first::<_, K>(&y[y.len() - K..]));
    unrolled!(j < K, {
        column.start_with(end[j]);
        column.add_terms(x, highest, K + j, [j + 1, K]);
        end[j] = column.advance();
    });
    add_word(above, column.limb())
}

/// t += the products of two different limbs of x, for a sum that fits.
#[inline(never)]
fn add_triangle<const K: usize>(t: &mut [u64], x: &[u64; K]) {
    let (mut column, (t, above)) = (Column::default(), t.split_at_mut(2 * K));
    unrolled!(j < 2 * K, {
        column.start_with(t[j]);
        column.add_terms(x, x, j, [(j + 1).saturating_sub(K), j.div_ceil(2)]);
        t[j] = column.advance();
    });
    add_word(above, column.limb());
}
