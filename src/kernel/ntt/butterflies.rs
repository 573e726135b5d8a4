//! Layers of butterflies, for any [`Residues`].
//!
//! Forward layers take and give loose residues; inverse layers take and give settled ones.
//! The loops count plainly, as iterator adaptors are not reliably inlined into vector code.

use super::{Direction, residues::Residues};

/// How many pairs of vectors go through the last layers together, to hide latency.
const PAIRS: usize = 4;

/// (x + w·y, x - w·y), where the caller has seen to the range of x.
#[inline(always)]
fn split<const W: usize, R: Residues<W>>(
    l: R,
    x: R::Vector,
    y: R::Vector,
    w: R::Factor,
) -> [R::Vector; 2] {
    let t = l.mul(y, w);
    [l.add(x, t), l.sub(x, t)]
}

/// (x + y, w·(x - y)), where the caller sees to the range of the sum.
#[inline(always)]
fn merge<const W: usize, R: Residues<W>>(
    l: R,
    x: R::Vector,
    y: R::Vector,
    w: R::Factor,
) -> [R::Vector; 2] {
    [l.add(x, y), l.mul(l.sub(x, y), w)]
}

/// One layer: between a node, whose twiddle is w, and its children.
#[inline(always)]
fn radix_2<const W: usize, R: Residues<W>>(
    l: R,
    direction: Direction,
    row: &mut [[u64; W]],
    w: u64,
) {
    let w = l.broadcast(w);
    let (low, high) = row.split_at_mut(row.len() / 2);
    for i in 0..low.len() {
        let (low, high) = (&mut low[i], &mut high[i]);
        let [x, y] = match direction {
            Direction::Forward => split(l, l.settle(l.load(low)), l.load(high), w),
            Direction::Inverse => {
                let [x, y] = merge(l, l.load(low), l.load(high), w);
                [l.settle(x), y]
            }
        };
        l.store(low, x);
        l.store(high, y);
    }
}

/// Two layers: between a node and its grandchildren, given its twiddle and its children's.
#[inline(always)]
pub(super) fn radix_4<const W: usize, R: Residues<W>>(
    l: R,
    direction: Direction,
    row: &mut [[u64; W]],
    twiddles: [u64; 3],
) {
    let w = l.broadcast(twiddles[0]);
    let (left, right) = (l.broadcast(twiddles[1]), l.broadcast(twiddles[2]));
    let quarter = row.len() / 4;
    let (a, rest) = row.split_at_mut(quarter);
    let (b, rest) = rest.split_at_mut(quarter);
    let (c, d) = rest.split_at_mut(quarter);
    let d = &mut d[..quarter];
    for i in 0..quarter {
        let (a, b, c, d) = (&mut a[i], &mut b[i], &mut c[i], &mut d[i]);
        let (x0, x1, x2, x3) = (l.load(a), l.load(b), l.load(c), l.load(d));
        let [z0, z1, z2, z3] = match direction {
            Direction::Forward => {
                let [y0, y2] = split(l, l.settle(x0), x2, w);
                let [y1, y3] = split(l, l.settle_if_cramped(x1), x3, w);
                let [z0, z1] = split(l, l.settle_if_cramped(y0), y1, left);
                let [z2, z3] = split(l, l.settle_if_cramped(y2), y3, right);
                [z0, z1, z2, z3]
            }
            Direction::Inverse => {
                let [y0, y1] = merge(l, x0, x1, left);
                let [y2, y3] = merge(l, x2, x3, right);
                let [z0, z2] = merge(l, l.settle_if_cramped(y0), l.settle_if_cramped(y2), w);
                let [z1, z3] = merge(l, y1, y3, w);
                [l.settle(z0), l.settle(z1), z2, z3]
            }
        };
        l.store(a, z0);
        l.store(b, z1);
        l.store(c, z2);
        l.store(d, z3);
    }
}

/// The layer at which each pair of vectors holds `NODES` polynomials, if lanes are that many.
/// The first pair descends from `node`, and the others from the nodes after it.
#[inline(always)]
fn leaf_layer<const W: usize, R: Residues<W>, const NODES: usize>(
    l: R,
    direction: Direction,
    pairs: &mut [[R::Vector; 2]; PAIRS],
    node: usize,
    twiddles: &[u64],
) {
    if NODES > W {
        return;
    }
    let twiddles = &twiddles[node * NODES..][..PAIRS * NODES];
    let may_skip = NODES == 2 || NODES == 8;
    for i in 0..PAIRS {
        let w = l.factor(l.per_node(&twiddles[i * NODES..][..NODES]));
        let [x, y] = pairs[i];
        pairs[i] = match direction {
            Direction::Forward => {
                let [x, y] = if NODES > 1 {
                    l.part_halves(x, y, NODES)
                } else {
                    [x, y]
                };
                let x = if may_skip {
                    l.settle_if_cramped(x)
                } else {
                    l.settle(x)
                };
                split(l, x, y, w)
            }
            Direction::Inverse => {
                let [x, y] = merge(l, x, y, w);
                let x = if may_skip {
                    l.settle_if_cramped(x)
                } else {
                    l.settle(x)
                };
                if NODES > 1 {
                    l.join_halves(x, y, NODES)
                } else {
                    [x, y]
                }
            }
        };
    }
}

/// All layers below the nodes of two vectors each, of which the first is `node`. The values
/// are left in an order that only the inverse needs to know.
#[inline(always)]
fn leaves<const W: usize, R: Residues<W>>(
    l: R,
    direction: Direction,
    row: &mut [[u64; W]],
    node: usize,
    twiddles: &[u64],
) {
    let (groups, _) = row.as_chunks_mut::<{ 2 * PAIRS }>();
    for (index, group) in groups.iter_mut().enumerate() {
        let node = node + index * PAIRS;
        let mut pairs = [[l.splat(0); 2]; PAIRS];
        for i in 0..PAIRS {
            pairs[i] = [l.load(&group[2 * i]), l.load(&group[2 * i + 1])];
        }
        match direction {
            Direction::Forward => {
                leaf_layer::<W, R, 1>(l, direction, &mut pairs, node, twiddles);
                leaf_layer::<W, R, 2>(l, direction, &mut pairs, node, twiddles);
                leaf_layer::<W, R, 4>(l, direction, &mut pairs, node, twiddles);
                leaf_layer::<W, R, 8>(l, direction, &mut pairs, node, twiddles);
            }
            Direction::Inverse => {
                leaf_layer::<W, R, 8>(l, direction, &mut pairs, node, twiddles);
                leaf_layer::<W, R, 4>(l, direction, &mut pairs, node, twiddles);
                leaf_layer::<W, R, 2>(l, direction, &mut pairs, node, twiddles);
                leaf_layer::<W, R, 1>(l, direction, &mut pairs, node, twiddles);
            }
        }
        for i in 0..PAIRS {
            l.store(&mut group[2 * i], pairs[i][0]);
            l.store(&mut group[2 * i + 1], pairs[i][1]);
        }
    }
}

/// The two layers below all the descendants of `node` at this depth.
#[inline(always)]
fn sweep<const W: usize, R: Residues<W>>(
    l: R,
    direction: Direction,
    row: &mut [[u64; W]],
    node: usize,
    depth: u32,
    w: &[u64],
) {
    let len = row.len() >> depth;
    for i in 0..1 << depth {
        let (j, part) = ((node << depth) + i, &mut row[i * len..][..len]);
        radix_4(l, direction, part, [w[j], w[2 * j], w[2 * j + 1]]);
    }
}

/// The whole transform below `node`, breadth first, with twiddles from the table `w`.
#[inline(always)]
pub(super) fn block<const W: usize, R: Residues<W>>(
    l: R,
    direction: Direction,
    row: &mut [[u64; W]],
    node: usize,
    w: &[u64],
) {
    let depth = (row.len() / 2).ilog2();
    let odd = depth % 2;
    match direction {
        Direction::Forward => {
            if odd == 1 {
                radix_2(l, direction, row, w[node]);
            }
            for pass in 0..depth / 2 {
                sweep(l, direction, row, node, odd + 2 * pass, w);
            }
            leaves(l, direction, row, node << depth, w);
        }
        Direction::Inverse => {
            leaves(l, direction, row, node << depth, w);
            for pass in (0..depth / 2).rev() {
                sweep(l, direction, row, node, odd + 2 * pass, w);
            }
            if odd == 1 {
                radix_2(l, direction, row, w[node]);
            }
        }
    }
}
