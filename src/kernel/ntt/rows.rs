//! Element-by-element work on rows of residues, for any [`Residues`].

use super::{
    Direction,
    prime::{Constant, NODE_BITS, PRIMES},
    residues::Residues,
};

/// A row as whole vectors.
#[inline(always)]
pub(super) fn vectors<const W: usize>(row: &mut [u64]) -> &mut [[u64; W]] {
    row.as_chunks_mut().0
}

/// Sets each vector of the row from itself and the vector of `other` beside it, as far as both reach.
macro_rules! update {
    ($l:ident, $row:expr, $other:expr, |$x:pat_param, $y:ident| $value:expr) => {{
        let (row, other) = (vectors::<W>($row), $other.as_chunks::<W>().0);
        for i in 0..row.len().min(other.len()) {
            let ($x, $y) = (&row[i], &other[i]);
            let value = $value;
            $l.store(&mut row[i], value);
        }
    }};
}

/// The limbs as settled residues, followed by zeros.
#[inline(always)]
pub(super) fn load<const W: usize, R: Residues<W>>(l: R, row: &mut [u64], limbs: &[u64]) {
    let (body, rest) = row.split_at_mut(limbs.len() / W * W);
    update!(l, body, limbs, |_, limbs| l.load_limbs(limbs));
    rest.fill(0);
    let last = &limbs[body.len()..];
    if !last.is_empty() {
        rest[..last.len()].copy_from_slice(last);
        let vector = &mut vectors(rest)[0];
        l.store(vector, l.load_limbs(vector));
    }
}

/// row += other, all settled.
#[inline(always)]
pub(super) fn add<const W: usize, R: Residues<W>>(l: R, row: &mut [u64], other: &[u64]) {
    update!(l, row, other, |x, y| l.settle(l.add(l.load(x), l.load(y))));
}

/// row -= other, all settled.
#[inline(always)]
pub(super) fn sub<const W: usize, R: Residues<W>>(l: R, row: &mut [u64], other: &[u64]) {
    update!(l, row, other, |x, y| l.settle(l.sub(l.load(x), l.load(y))));
}

/// row *= c.
#[inline(always)]
pub(super) fn scale<const W: usize, R: Residues<W>>(l: R, row: &mut [u64], c: Constant) {
    let c = l.constant(c);
    for x in vectors(row) {
        l.store(x, l.mul(l.load(x), c));
    }
}

/// The settled product of two loose vectors, over 2^SHIFT.
#[inline(always)]
fn product<const W: usize, R: Residues<W>>(l: R, x: &[u64; W], y: &[u64; W]) -> R::Vector {
    l.mul(
        l.load(x),
        l.factor(l.tighten(l.settle_if_cramped(l.load(y)))),
    )
}

/// row *= other.
#[inline(always)]
pub(super) fn mul<const W: usize, R: Residues<W>>(l: R, row: &mut [u64], other: &[u64]) {
    update!(l, row, other, |x, y| product(l, x, y));
}

/// row *= row.
#[inline(always)]
pub(super) fn square<const W: usize, R: Residues<W>>(l: R, row: &mut [u64]) {
    for x in vectors(row) {
        l.store(x, product(l, x, x));
    }
}

/// row = a·b + c·d.
#[inline(always)]
pub(super) fn dot<const W: usize, R: Residues<W>>(
    l: R,
    row: &mut [u64],
    [a, b, c, d]: [&[u64]; 4],
) {
    let row = vectors(row);
    let (a, b) = (&a.as_chunks().0[..row.len()], &b.as_chunks().0[..row.len()]);
    let (c, d) = (&c.as_chunks().0[..row.len()], &d.as_chunks().0[..row.len()]);
    for i in 0..row.len() {
        let sum = l.add(product(l, &a[i], &b[i]), product(l, &c[i], &d[i]));
        l.store(&mut row[i], l.settle(sum));
    }
}

/// to = c·from, both tight.
#[inline(always)]
fn scaled_twiddles<const W: usize, R: Residues<W>>(
    l: R,
    to: &mut [u64],
    from: &[u64],
    c: Constant,
) {
    let c = l.constant(c);
    update!(l, to, from, |_, w| l.tighten(l.mul(l.load(w), c)));
}

/// Fills the table with w[0], w[1] and so on, by w[2^d + i] = w[2^d]·w[i].
#[inline(always)]
pub(super) fn first_twiddles<const W: usize, R: Residues<W>>(
    l: R,
    direction: Direction,
    table: &mut [u64],
) {
    for (node, twiddle) in table[..W].iter_mut().enumerate() {
        *twiddle = l.encode(l.prime().twiddle(direction, node));
    }
    for d in W.ilog2()..table.len().ilog2() {
        let (known, next) = table.split_at_mut(1 << d);
        scaled_twiddles(l, next, known, l.prime().twiddle(direction, 1 << d));
    }
}

/// Fills the table with the twiddles below `node`, renumbered as if that were node 1:
/// table[2^d + i] = w[node·2^d]·w[i].
#[inline(always)]
pub(super) fn subtree_twiddles<const W: usize, R: Residues<W>>(
    l: R,
    direction: Direction,
    table: &mut [u64],
    node: usize,
    w: &[u64],
) {
    let (prime, depth) = (l.prime(), table.len().ilog2() as usize);
    let mut leftmost = [prime.twiddle(direction, node << (depth - 1)); NODE_BITS];
    for d in (1..depth).rev() {
        leftmost[d - 1] = prime.mul(leftmost[d], leftmost[d]);
    }
    // A level narrower than a vector spills into the next, which is written later.
    for (d, &c) in leftmost[..depth].iter().enumerate() {
        scaled_twiddles(l, &mut table[1 << d..], &w[..W.max(1 << d)], c);
    }
}

/// Garner's method: from the residues of x·2^exponent, as products and inverse transforms left
/// them, to the limbs v with x = v₀ + p₀·(v₁ + p₁·v₂).
#[inline(always)]
pub(super) fn mixed_radix<const W: usize, R: Residues<W>>(
    [l0, l1, l2]: [R; 3],
    [r0, r1, r2]: [&mut [u64]; 3],
    exponent: u32,
) {
    const fn inverse(i: usize, j: usize) -> Constant {
        PRIMES[j].invert(PRIMES[j].constant(PRIMES[i].p))
    }
    let over_p0 = const { inverse(0, 1) };
    let over_p1 = const { inverse(1, 2) };
    let over_both = const { PRIMES[2].mul(inverse(0, 2), inverse(1, 2)) };
    let unscale = |i: usize, c| {
        let scale = PRIMES[i].power_of_two(R::SHIFT as i32 - exponent as i32);
        PRIMES[i].mul(scale, c)
    };
    let s0 = l0.constant(unscale(0, PRIMES[0].one));
    let s1 = l1.constant(unscale(1, over_p0));
    let s2 = l2.constant(unscale(2, over_both));
    let (over_p0, over_p1) = (l1.constant(over_p0), l2.constant(over_p1));
    let over_both = l2.constant(over_both);

    let (r0, r1, r2) = (vectors(r0), vectors(r1), vectors(r2));
    for i in 0..r0.len() {
        let (r0, r1, r2) = (&mut r0[i], &mut r1[i], &mut r2[i]);
        let v0 = l0.least(l0.mul(l0.load(r0), s0));
        let v1 = l1.sub(l1.mul(l1.load(r1), s1), l1.mul(v0, over_p0));
        let v1 = l1.least(l1.settle_if_cramped(v1));
        let v2 = l2.sub(l2.mul(l2.load(r2), s2), l2.mul(v0, over_both));
        let v2 = l2.sub(l2.settle_if_cramped(v2), l2.mul(v1, over_p1));
        l0.store_limbs(r0, v0);
        l1.store_limbs(r1, v1);
        l2.store_limbs(r2, l2.least(l2.settle_if_cramped(v2)));
    }
}
