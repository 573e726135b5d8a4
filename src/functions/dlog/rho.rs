//! Pollard's rho method for logarithms in a group of prime order q, in the parallel form of
//! van Oorschot and Wiener ("Parallel collision search with cryptanalytic applications", 1999).
//!
//! Many walks pass through points g^a·h^b. Each step multiplies by one of a few fixed such points,
//! chosen by the current one, so two walks that meet go on together. Some points are distinguished
//! by their digest, and only those are stored. When one is reached twice, g^a·h^b = g^a'·h^b'
//! gives log h = (a − a')/(b' − b). That takes about √(πq/2) steps in all, however many lanes and
//! threads share them, and a few thousand stored points, whatever q is.

use std::{
    array,
    collections::HashMap,
    sync::{Mutex, OnceLock},
};

use num_bigint::BigUint;
use rand::{RngExt, rngs::ChaCha20Rng};

use crate::{
    Context, Result,
    context::Purpose,
    context::lock,
    modular::{LANES, Residues, Ring},
    observer::Progress,
    tuning::functions::{RHO_STORED_BITS, RHO_THREADS_FROM_BITS},
};

/// The longest q, in bits. Its 2^40 steps take hours, and each further ten bits 32 times as long.
pub(super) const MAX_ORDER_BITS: u64 = 80;

/// There are 2^5 multipliers, which makes the walk within 2% as good as a random map.
const MULTIPLIER_BITS: u32 = 5;

/// A walk is thrown elsewhere after 2^6 times the distance between distinguished points, in case it
/// has fallen into a cycle without one.
const LEG_BITS: u32 = 6;

/// The (a, b) of g^a·h^b. They are reduced modulo q only after each leg.
type Exponents = [u128; 2];

struct Search<'a> {
    g: &'a BigUint,
    h: &'a BigUint,
    q: u128,
    field: &'a Residues<'a>,
    /// One point in 2^this is distinguished.
    rarity: u32,
    rng: Mutex<ChaCha20Rng>,
    stored: Mutex<HashMap<u64, Exponents>>,
    answer: OnceLock<BigUint>,
    cx: &'a Context,
}

/// log_g h modulo an odd prime, where g has the large prime order q and h is a power of g.
pub(super) fn log(
    g: &BigUint,
    h: &BigUint,
    q: u128,
    field: &Residues,
    cx: &Context,
) -> Result<BigUint> {
    let search = Search {
        g,
        h,
        q,
        field,
        rarity: (q.ilog2() / 2).saturating_sub(RHO_STORED_BITS),
        rng: cx.rng(Purpose::Search)?.into(),
        stored: Mutex::default(),
        answer: OnceLock::new(),
        cx,
    };
    assert!(q.leading_zeros() > search.rarity + LEG_BITS + 2);
    let multipliers = search.random_points(1 << MULTIPLIER_BITS)?;
    if q.ilog2() < RHO_THREADS_FROM_BITS {
        return search.walk(&multipliers);
    }
    cx.on_each_thread(|| search.walk(&multipliers))
        .swap_remove(0)
}

impl Search<'_> {
    fn random_points(&self, count: usize) -> Result<Vec<(BigUint, Exponents)>> {
        let point = |_| {
            let mut rng = lock(&self.rng);
            let [a, b] = array::from_fn(|_| rng.random_range(0..self.q));
            // A thread that waits inside a long product may take up another walk.
            drop(rng);
            let (g_a, h_b) = (
                self.field.pow(self.g, &a.into())?,
                self.field.pow(self.h, &b.into())?,
            );
            Ok((self.field.mul(&g_a, &h_b), [a, b]))
        };
        (0..count).map(point).collect()
    }

    /// Walks in every lane until some thread has the answer.
    fn walk(&self, multipliers: &[(BigUint, Exponents)]) -> Result<BigUint> {
        let ring = Ring::with_lanes(&[self.field.modulus(); LANES], self.cx);
        let factors: Vec<_> = multipliers.iter().map(|(x, _)| ring.residue(x)).collect();
        let starts = self.random_points(LANES)?;
        let mut points = ring.residues(|lane| starts[lane].0.clone());
        let mut exponents: [Exponents; LANES] = array::from_fn(|lane| starts[lane].1);
        let mut factor = ring.zero();
        loop {
            for _ in 0..1u64 << (self.rarity + LEG_BITS) {
                if let Some(x) = self.answer.get() {
                    return Ok(x.clone());
                }
                self.cx.check()?;
                let mut choices = [0; LANES];
                for (lane, [a, b]) in exponents.iter_mut().enumerate() {
                    // Multiplying by 2^64 over the golden ratio carries every bit to the top.
                    let hash = ring
                        .digest(&points, lane)
                        .wrapping_mul(0x9e37_79b9_7f4a_7c15);
                    if (hash << MULTIPLIER_BITS).leading_zeros() >= self.rarity {
                        self.arrive(hash, [*a, *b])?;
                    }
                    choices[lane] = (hash >> (u64::BITS - MULTIPLIER_BITS)) as usize;
                    let [a_step, b_step] = multipliers[choices[lane]].1;
                    (*a, *b) = (*a + a_step, *b + b_step);
                }
                ring.gather(&mut factor, |lane| &factors[choices[lane]]);
                ring.mul_assign(&mut points, &factor);
            }
            ring.square_assign(&mut points);
            exponents = exponents.map(|pair| pair.map(|exponent| 2 * exponent % self.q));
        }
    }

    /// Stores a distinguished point, and draws the conclusion if it has been reached before.
    fn arrive(&self, hash: u64, exponents: Exponents) -> Result<()> {
        let [a, b] = exponents.map(|exponent| exponent % self.q);
        let mut stored = lock(&self.stored);
        let earlier = stored.insert(hash, [a, b]);
        let count = stored.len() as u64;
        drop(stored);
        if count.is_multiple_of(32) {
            self.cx.observer().progress(Progress {
                stage: "rho",
                done: count,
                total: Some(((self.q.isqrt() * 5 / 4) >> self.rarity) as u64),
            });
        }
        let Some([earlier_a, earlier_b]) = earlier.filter(|pair| pair[1] != b) else {
            return Ok(());
        };
        let q = self.q.into();
        let logs = Residues::new(&q, self.cx);
        let rise = logs.sub(&a.into(), &earlier_a.into());
        let run = logs.sub(&earlier_b.into(), &b.into());
        let x = logs.mul(&rise, &logs.inverse(&run)?);
        // Different points can have one digest.
        if self.field.pow(self.g, &x)? == *self.h {
            self.answer.get_or_init(|| x);
        }
        Ok(())
    }
}
