//! Powers in rings of one and two words.
//!
//! A product there takes about twice as long to finish as to start, so both methods here keep
//! independent products under way.

use std::array;

use super::{Ring, Word};
use crate::{Stop, ticker::Ticker};

/// The powers that [`pow_many`] takes at once.
const TOGETHER: usize = 4;

/// base^exponent mod modulus, for each `[base, exponent, modulus]` with an odd modulus.
pub(crate) fn pow_many(problems: &[[u128; 3]]) -> Vec<u128> {
    let mut powers = Vec::with_capacity(problems.len() + TOGETHER);
    for group in problems.chunks(TOGETHER) {
        let mut lanes = [[0, 0, 1]; TOGETHER];
        lanes[..group.len()].copy_from_slice(group);
        let fits_word = |[base, _, modulus]: &[u128; 3]| (base | modulus) >> 64 == 0;
        powers.extend(match lanes.iter().all(fits_word) {
            true => pow_together::<u64>(&lanes),
            false => pow_together::<u128>(&lanes),
        });
    }
    powers.truncate(problems.len());
    powers
}

/// By fixed windows of four bits, for bases and moduli that fit a `W`.
fn pow_together<W: Word>(lanes: &[[u128; 3]; TOGETHER]) -> [u128; TOGETHER] {
    let rings = lanes.map(|[_, _, modulus]| Ring::new(W::truncate(modulus)));
    let bases: [W; TOGETHER] =
        array::from_fn(|lane| rings[lane].enter(W::truncate(lanes[lane][0])));
    let exponents = lanes.map(|[_, exponent, _]| exponent);
    let longest = exponents.iter().fold(1, |all, exponent| all | exponent);
    let mut table = [rings.map(|ring| ring.one()); 16];
    for digit in 1..=longest.min(15) as usize {
        for lane in 0..TOGETHER {
            table[digit][lane] = rings[lane].mul(table[digit - 1][lane], bases[lane]);
        }
    }
    let entry =
        |window: u32, lane: usize| table[(exponents[lane] >> (4 * window)) as usize % 16][lane];
    let top = longest.ilog2() / 4;
    let mut powers: [W; TOGETHER] = array::from_fn(|lane| entry(top, lane));
    for window in (0..top).rev() {
        for _ in 0..4 {
            for lane in 0..TOGETHER {
                powers[lane] = rings[lane].square(powers[lane]);
            }
        }
        for lane in 0..TOGETHER {
            powers[lane] = rings[lane].mul(powers[lane], entry(window, lane));
        }
    }
    array::from_fn(|lane| rings[lane].leave(powers[lane]).into())
}

impl<W: Word> Ring<W> {
    /// base^exponent, for an exponent of any number of limbs, lowest first. It ticks for each.
    ///
    /// By Yao's method: base^(16^i) goes into the bucket for digit i of the exponent, and the answer
    /// is the product of each bucket to the power of its digit. Only the squarings wait for each other.
    pub(crate) fn pow_long(
        &self,
        mut base: W,
        exponent: &mut dyn Iterator<Item = u64>,
        ticker: &mut Ticker,
    ) -> Result<W, Stop> {
        let mut buckets = [self.one(); 16];
        for limb in exponent {
            ticker.tick()?;
            for place in (0..u64::BITS).step_by(4) {
                let bucket = &mut buckets[(limb >> place) as usize % 16];
                *bucket = self.mul(*bucket, base);
                for _ in 0..4 {
                    base = self.square(base);
                }
            }
        }
        let (mut from_digit_up, mut power) = (self.one(), self.one());
        for &bucket in buckets[1..].iter().rev() {
            from_digit_up = self.mul(from_digit_up, bucket);
            power = self.mul(power, from_digit_up);
        }
        Ok(power)
    }
}
