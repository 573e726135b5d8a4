//! Columns of the product of two numbers whose digits lie across the lanes, on [`fma`].
//!
//! Column c is the sum of a[j]·b[c − j]. A *tile* of neighbouring columns stays in registers while
//! j runs: each a[j] is broadcast, and the matching digits of b are one unaligned load. Zeros on
//! both sides of a factor spare the loop any cases at its ends. Long factors take two tiles at
//! once, the second with its j a tile ahead, so that both use the same loads.

use super::fma::{self, BITS, HIGH_BIAS, LOW_BIAS};
use crate::kernel::simd::{Doubles, LaneSet, specialized};

/// Columns in a tile.
pub(in crate::kernel) const TILE: usize = 8;

/// Zeros on each side of a factor.
const PADDING: usize = 2 * TILE;

/// Digits from which sharing loads saves more than the tile of zeros that it multiplies at one end.
const SHARED_FROM_DIGITS: usize = 56;

/// The vectors in a tile of the narrowest back end.
const MOST_VECTORS: usize = TILE / 4;

/// Digits as doubles, between zeros.
#[derive(Clone, Copy)]
pub(in crate::kernel) struct Factor<'a> {
    padded: &'a [u64],
    digits: usize,
}

impl<'a> Factor<'a> {
    /// The words that a factor of this many digits takes: whole cache lines.
    pub(in crate::kernel) const fn words(digits: usize) -> usize {
        digits.next_multiple_of(TILE) + 2 * PADDING
    }

    /// Where the digits belong, in such words.
    #[inline(always)]
    pub(in crate::kernel) fn digits_in(words: &mut [u64], digits: usize) -> &mut [u64] {
        &mut words[PADDING..][..digits]
    }

    /// For words that hold the digits in their place, and zeros elsewhere.
    #[inline(always)]
    pub(in crate::kernel) fn new(padded: &'a [u64], digits: usize) -> Self {
        Self { padded, digits }
    }

    /// Converts at least a vector of digits into words whose padding is zero already.
    #[inline(always)]
    pub(in crate::kernel) fn convert<S: Doubles>(
        s: S,
        words: &'a mut [u64],
        digits: &[u64],
    ) -> Self {
        let (doubles, last) = (
            Self::digits_in(words, digits.len()),
            digits.len() - S::WIDTH,
        );
        for vector in 0..digits.len().div_ceil(S::WIDTH) {
            let at = last.min(vector * S::WIDTH);
            s.store(&mut doubles[at..], s.to_doubles(s.load(&digits[at..])));
        }
        Self::new(words, digits.len())
    }
}

/// Sums of biased parts.
struct Tile<S: Doubles> {
    s: S,
    low: [S::Vector; MOST_VECTORS],
    high: [S::Vector; MOST_VECTORS],
    /// How many biases each sum has.
    biases: u64,
}

impl<S: Doubles> Tile<S> {
    const VECTORS: usize = TILE / S::WIDTH;

    #[inline(always)]
    fn new(s: S) -> Self {
        let zeros = [s.splat(0); MOST_VECTORS];
        Self {
            s,
            low: zeros,
            high: zeros,
            biases: 0,
        }
    }

    #[inline(always)]
    fn add(&mut self, vector: usize, [low, high]: [S::Vector; 2]) {
        self.low[vector] = self.s.add(self.low[vector], low);
        self.high[vector] = self.s.add(self.high[vector], high);
    }

    /// Adds to the tile at `column` its terms for the `count` values of j below `end`, and for one
    /// more if that is odd: the caller sees to it that those are zero. Each later tile gets the same
    /// digits of b.
    #[inline(always)]
    fn add_terms<const N: usize>(
        tiles: &mut [Self; N],
        [a, b]: [Factor; 2],
        column: usize,
        end: usize,
        count: usize,
    ) {
        let (s, pairs) = (tiles[0].s, count.div_ceil(2));
        let a = &a.padded[PADDING + end - 2 * pairs..][..2 * pairs + (N - 1) * TILE];
        let b = &b.padded[PADDING + column + 1 - end..][..2 * pairs + TILE - 1];
        for pair in 0..pairs {
            let below = 2 * (pairs - 1 - pair);
            // SAFETY: the slices were cut to end where these do, for the first and the last pair.
            let (a, b) = unsafe {
                let a = a.get_unchecked(below..below + 2 + (N - 1) * TILE);
                (a, b.get_unchecked(2 * pair..2 * pair + TILE + 1))
            };
            for vector in 0..Self::VECTORS {
                let b = &b[vector * S::WIDTH..];
                unrolled!(i < N, {
                    let upper = [s.splat(a[i * TILE + 1]), s.load(b)];
                    let lower = [s.splat(a[i * TILE]), s.load(&b[1..])];
                    tiles[i].add(vector, fma::two_products(s, upper, lower));
                }, 0 1);
            }
        }
        unrolled!(i < N, { tiles[i].biases += pairs as u64 }, 0 1);
    }

    /// Adds the terms a[j]·a[k] with `half` ≤ j < k, doubles the sums, and adds those with j = k.
    #[inline(always)]
    fn complete_square(&mut self, a: Factor, half: usize) {
        let (s, near) = (self.s, &a.padded[PADDING + half - TILE / 2..][..2 * TILE]);
        for vector in 0..Self::VECTORS {
            let (mut terms, mut diagonal) = ([[s.splat(0); 2]; TILE / 2], s.splat(0));
            for i in 0..TILE / 2 {
                // With j = half + i, the tile's column 2i has k = j.
                let b = s.load(&near[TILE / 2 + vector * S::WIDTH - i..]);
                let equal = 1u64 << (2 * i) >> (vector * S::WIDTH);
                let beyond = u64::MAX << (2 * i + 1) >> (vector * S::WIDTH);
                diagonal = s.or(diagonal, s.and(b, s.ones_in(equal as LaneSet)));
                terms[i] = [
                    s.splat(near[TILE / 2 + i]),
                    s.and(b, s.ones_in(beyond as LaneSet)),
                ];
            }
            for i in 0..TILE / 4 {
                self.add(vector, fma::two_products(s, terms[2 * i], terms[2 * i + 1]));
            }
            self.add(vector, [self.low[vector], self.high[vector]]);
            self.add(vector, fma::product(s, diagonal, diagonal));
        }
        self.biases = 2 * (self.biases + TILE as u64 / 4) + 1;
    }

    /// Adds the sums to their columns. `below` holds the high parts of the vector before.
    #[inline(always)]
    fn finish(&self, columns: &mut [u64; TILE], below: &mut S::Vector) {
        let s = self.s;
        for vector in 0..Self::VECTORS {
            let low = s.sub(
                self.low[vector],
                s.splat(self.biases.wrapping_mul(LOW_BIAS)),
            );
            let high = s.sub(
                self.high[vector],
                s.splat(self.biases.wrapping_mul(HIGH_BIAS)),
            );
            let columns = &mut columns[vector * S::WIDTH..];
            let sum = s.add(s.add(s.load(columns), low), s.raise(high, *below, 1));
            s.store(columns, sum);
            *below = high;
        }
    }
}

/// Adds the signed columns of a·b, from number `first`, to as many whole tiles as there are. Unless
/// `first` is 0, that column lacks the high parts from the one below it.
pub(in crate::kernel) fn add_product<S: Doubles>(
    s: S,
    columns: &mut [u64],
    first: usize,
    a: Factor,
    b: Factor,
) {
    specialized!(s, {
        let (mut column, mut below) = (first, s.splat(0));
        let (doubles, singles) = share(columns, a.digits.min(b.digits));
        for [lower, upper] in doubles {
            let (mut tiles, end) = ([Tile::new(s), Tile::new(s)], a.digits.min(column + TILE));
            let count = (end + b.digits).saturating_sub(column + 1).min(end + TILE);
            Tile::add_terms(&mut tiles, [a, b], column, end, count);
            tiles[0].finish(lower, &mut below);
            tiles[1].finish(upper, &mut below);
            column += 2 * TILE;
        }
        for columns in singles {
            let (mut tile, end) = ([Tile::new(s)], a.digits.min(column + TILE));
            let count = (end + b.digits).saturating_sub(column + 1).min(end);
            Tile::add_terms(&mut tile, [a, b], column, end, count);
            tile[0].finish(columns, &mut below);
            column += TILE;
        }
    });
}

/// Adds the signed columns of a² to as many whole tiles as there are.
pub(in crate::kernel) fn add_square<S: Doubles>(s: S, columns: &mut [u64], a: Factor) {
    specialized!(s, {
        let mut below = s.splat(0);
        for (index, columns) in columns.as_chunks_mut().0.iter_mut().enumerate() {
            let (mut tile, column) = ([Tile::new(s)], index * TILE);
            let (start, half) = ((column + 1).saturating_sub(a.digits), column / 2);
            Tile::add_terms(&mut tile, [a, a], column, half, half.saturating_sub(start));
            tile[0].complete_square(a, half);
            tile[0].finish(columns, &mut below);
        }
    });
}

type Columns = [u64; TILE];

/// The tiles that go two at a time, for factors of this length, and the rest.
#[inline(always)]
fn share(columns: &mut [u64], digits: usize) -> (&mut [[Columns; 2]], &mut [Columns]) {
    match columns.as_chunks_mut().0 {
        tiles if digits >= SHARED_FROM_DIGITS => tiles.as_chunks_mut(),
        tiles => (&mut [], tiles),
    }
}

/// Turns whole tiles of signed columns into as many digits, and drops the last carry.
#[inline(always)]
pub(in crate::kernel) fn normalize<S: Doubles>(s: S, digits: &mut [u64], columns: &[u64]) {
    // A carry is far shorter than a digit, so it all but never causes another.
    let (mut below, mut all_bits) = (s.splat(0), s.splat(0));
    for vector in 0..columns.len() / S::WIDTH {
        let column = s.load(&columns[vector * S::WIDTH..]);
        let carries = fma::signed_carry(s, column);
        let sum = s.add(s.low_bits(column, BITS), s.raise(carries, below, 1));
        s.store(&mut digits[vector * S::WIDTH..], sum);
        (below, all_bits) = (carries, s.or(all_bits, sum));
    }
    if !s.is_zero(s.high_bits(all_bits, BITS)) {
        let mut carry = 0;
        for digit in &mut digits[..columns.len()] {
            let total = *digit as i64 + carry;
            (*digit, carry) = (total as u64 & ((1 << BITS) - 1), total >> BITS);
        }
    }
}
