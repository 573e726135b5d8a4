//! The relations gathered so far, as a graph whose cycles are counted as they close.
//!
//! Each large prime is a vertex, and so is "no prime". A relation is an edge between its two: a
//! loop if it has none. Along a cycle every large prime comes twice, so each independent cycle is
//! worth one relation without large primes.

use std::{
    cell::Cell,
    collections::{HashMap, HashSet},
    hash::{BuildHasherDefault, Hasher},
};

use num_bigint::BigUint;

use super::{
    Parameters,
    factor_base::FactorBase,
    forecast::Census,
    relation::{Found, MINUS_ONE, NO_PRIME, Relation, Relations},
    wide::Wide,
};
use crate::tuning::siqs as tuning;

/// What became of a relation offered to a [`Pool`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    New,
    Duplicate,
    Invalid,
}

/// The keys are random already, so one multiplication spreads them well enough.
#[derive(Default)]
struct WordHasher(u64);

impl Hasher for WordHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u32(byte.into()));
    }

    fn write_u32(&mut self, word: u32) {
        self.write_u64(word.into());
    }

    fn write_u64(&mut self, word: u64) {
        self.0 = (self.0 ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    fn finish(&self) -> u64 {
        self.0 ^ self.0 >> 32
    }
}

type Quick = BuildHasherDefault<WordHasher>;

/// The relations gathered so far.
pub(crate) struct Pool {
    discriminant: BigUint,
    pub(super) columns: Columns,
    pub(super) relations: Relations,
    /// The low bits of every root. Two that agree only by chance cost one relation.
    seen: HashSet<u64, Quick>,
    vertices: HashMap<u32, u32, Quick>,
    /// The two vertices of each relation.
    pub(super) edges: Vec<[u32; 2]>,
    /// A union-find forest of the vertices.
    leaders: Vec<u32>,
    pub(super) cycles: usize,
    wanted_cycles: usize,
    share: f64,
    census: Census,
    /// How many relations there were at the last forecast, and how many it said would be needed.
    forecast: Cell<(usize, f64)>,
}

impl Pool {
    pub(super) fn new(base: &FactorBase, parameters: Parameters) -> Self {
        let room = 4 * base.primes.len();
        let mut vertices = HashMap::with_capacity_and_hasher(room, Quick::default());
        vertices.insert(NO_PRIME, 0);
        Self {
            discriminant: base.discriminant.clone(),
            columns: Columns::new(base),
            relations: Relations::default(),
            seen: HashSet::with_capacity_and_hasher(room, Quick::default()),
            vertices,
            edges: Vec::with_capacity(room),
            leaders: vec![0],
            cycles: 0,
            wanted_cycles: tuning::first_attempt_cycles(base.primes.len()),
            share: 1.0,
            census: Census::new(base.largest(), parameters.large_bound),
            forecast: Cell::new((0, f64::INFINITY)),
        }
    }

    /// Verifies a relation, and keeps it if it is true and new.
    pub(crate) fn add(&mut self, relation: &Relation) -> Verdict {
        let primes = &relation.primes;
        let (smooth, large) =
            primes.split_at(primes.partition_point(|&p| p <= self.columns.largest));
        let large = match *large {
            [] => [NO_PRIME; 2],
            [p] => [NO_PRIME, p],
            [p, q] => [p, q],
            _ => return Verdict::Invalid,
        };
        let Some(root) = Wide::from_biguint(&relation.root) else {
            return Verdict::Invalid;
        };
        // No true relation has more primes than its value has bits.
        let well_formed = primes.len() as u64 <= 2 * Wide::BITS && primes.is_sorted();
        if !well_formed || !smooth.iter().all(|&p| self.columns.has_prime(p)) {
            return Verdict::Invalid;
        }
        let (mut product, mut word) = (BigUint::from(1u8), 1u64);
        for p in primes.iter().copied().map(u64::from) {
            word = word.checked_mul(p).unwrap_or_else(|| {
                product *= word;
                p
            });
        }
        product *= word;
        let square = &relation.root * &relation.root;
        let (difference, sign) = match square < self.discriminant {
            true => (&self.discriminant - square, &[MINUS_ONE][..]),
            false => (square - &self.discriminant, &[][..]),
        };
        if difference != product {
            return Verdict::Invalid;
        }
        let smooth = &[smooth, sign].concat();
        self.insert(Found {
            root,
            smooth,
            large,
        })
    }

    /// Moves in relations that are known to be true.
    pub(super) fn take(&mut self, found: &mut Relations) {
        for relation in found.iter() {
            self.insert(relation);
        }
        found.clear();
    }

    /// Keeps a relation that is known to be true, if it is new.
    #[inline]
    fn insert(&mut self, relation: Found<'_>) -> Verdict {
        if !self.seen.insert(relation.root.low_bits() as u64) {
            return Verdict::Duplicate;
        }
        self.relations.push(relation);
        self.census.count(relation.large);
        let edge = relation.large.map(|p| self.vertex(p));
        self.edges.push(edge);
        let [first, second] = edge.map(|vertex| self.leader(vertex));
        self.leaders[first.max(second) as usize] = first.min(second);
        self.cycles += usize::from(first == second);
        Verdict::New
    }

    #[inline]
    fn vertex(&mut self, prime: u32) -> u32 {
        *self.vertices.entry(prime).or_insert_with(|| {
            let vertex = self.leaders.len() as u32;
            self.leaders.push(vertex);
            vertex
        })
    }

    #[inline]
    fn leader(&mut self, mut vertex: u32) -> u32 {
        while self.leaders[vertex as usize] != vertex {
            let grandparent = self.leaders[self.leaders[vertex as usize] as usize];
            self.leaders[vertex as usize] = grandparent;
            vertex = grandparent;
        }
        vertex
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.leaders.len()
    }

    /// The part of all the sieving that is done, from 0 to 1 and linear in time.
    pub(crate) fn progress(&self) -> f64 {
        if self.has_enough() {
            return 1.0;
        }
        let count = self.relations.len();
        let (then, mut total) = self.forecast.get();
        if count > then + tuning::forecast_interval(then, total as usize) {
            total = count as f64 * self.census.growth_needed(self.cycles, self.wanted_cycles);
            self.forecast.set((count, total));
        }
        (count as f64 / total).min(0.999)
    }

    /// Makes [`super::Sieve::run`] stop once this part of the sieving is done; 1 asks for the factors.
    pub(crate) fn aim_at(&mut self, share: f64) {
        self.share = share;
    }

    /// The progress as a part of what [`aim_at`](Self::aim_at) asked for.
    pub(super) fn progress_of_share(&self) -> f64 {
        match self.share < 1.0 {
            true => self.progress() / (self.share * tuning::SHARE_MARGIN),
            false => self.progress(),
        }
    }

    pub(super) fn wants_the_factors(&self) -> bool {
        self.share >= 1.0 || self.has_enough()
    }

    pub(super) fn has_enough(&self) -> bool {
        self.cycles >= self.wanted_cycles
    }

    /// Whether the sieving can stop.
    pub(super) fn has_its_share(&self) -> bool {
        self.has_enough() || (self.share < 1.0 && self.progress_of_share() >= 1.0)
    }

    pub(super) fn want_more(&mut self, cycles: usize) {
        self.wanted_cycles = self.cycles + cycles;
        self.forecast.set((0, f64::INFINITY));
    }
}

/// Numbers the factors of the smooth parts: −1, 2, and then the factor base.
pub(super) struct Columns {
    /// The column of p at ⌈p/2⌉, or of −1 at 0; 0 for odd numbers outside the factor base.
    table: Vec<u32>,
    pub(super) factors: Vec<u32>,
    largest: u32,
}

impl Columns {
    fn new(base: &FactorBase) -> Self {
        let factors = [&[MINUS_ONE, 2], &base.primes[..]].concat();
        let mut table = vec![0; Self::slot(base.largest()) + 1];
        for (column, &p) in factors.iter().enumerate() {
            table[Self::slot(p)] = column as u32;
        }
        Self {
            table,
            factors,
            largest: base.largest(),
        }
    }

    #[inline]
    fn slot(factor: u32) -> usize {
        factor as usize / 2 + usize::from(factor > 2)
    }

    #[inline]
    pub(super) fn of(&self, factor: u32) -> usize {
        self.table[Self::slot(factor)] as usize
    }

    fn has_prime(&self, p: u32) -> bool {
        p != MINUS_ONE && self.factors[self.of(p)] == p
    }
}
