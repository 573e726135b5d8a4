//! A basis of short cycles for the graph of large primes.
//!
//! Each edge outside a spanning forest closes one cycle. A breadth-first forest, grown from the
//! busy vertex "no prime", keeps those cycles short and so the matrix sparse.

use super::Pool;
use crate::{Context, Result, algebra::Lists, ticker::Ticker, tuning::gf2::LIST_NANOS};

/// A vertex's place in the forest.
#[derive(Clone, Copy)]
struct Link {
    depth: u32,
    parent: u32,
    /// The edge to the parent.
    edge: u32,
}

const NONE: u32 = u32::MAX;

/// For each cycle, the indices of its relations.
pub(super) fn cycles(pool: &Pool, cx: &Context) -> Result<Lists> {
    let links = spanning_forest(&pool.edges, pool.vertex_count(), cx)?;
    let (mut cycles, mut cycle) = (Lists::default(), Vec::new());
    let mut ticker = Ticker::new(LIST_NANOS, cx);
    for (edge, &ends) in (0..).zip(&pool.edges) {
        ticker.tick()?;
        if ends.iter().any(|&end| links[end as usize].edge == edge) {
            continue;
        }
        cycle.clear();
        cycle.push(edge);
        let [mut deeper, mut other] = ends;
        while deeper != other {
            if links[deeper as usize].depth < links[other as usize].depth {
                (deeper, other) = (other, deeper);
            }
            cycle.push(links[deeper as usize].edge);
            deeper = links[deeper as usize].parent;
        }
        cycles.push(&cycle);
    }
    Ok(cycles)
}

fn spanning_forest(edges: &[[u32; 2]], vertices: usize, cx: &Context) -> Result<Vec<Link>> {
    let edges_at = Lists::inverted(edges.len(), |edge| edges[edge], vertices, cx)?;
    let unreached = Link {
        depth: NONE,
        parent: NONE,
        edge: NONE,
    };
    let mut links = vec![unreached; vertices];
    let (mut queue, mut next) = (Vec::with_capacity(vertices), 0);
    let mut ticker = Ticker::new(LIST_NANOS, cx);
    for root in 0..vertices {
        if links[root].depth != NONE {
            continue;
        }
        links[root].depth = 0;
        queue.push(root as u32);
        while let Some(&parent) = queue.get(next) {
            next += 1;
            let depth = links[parent as usize].depth + 1;
            for &edge in &edges_at[parent as usize] {
                ticker.tick()?;
                let [first, second] = edges[edge as usize];
                let child = first ^ second ^ parent;
                if links[child as usize].depth == NONE {
                    links[child as usize] = Link {
                        depth,
                        parent,
                        edge,
                    };
                    queue.push(child);
                }
            }
        }
    }
    Ok(links)
}
