//! Powering in a ring, from the exponent's top bit down.
//!
//! A window starts at a place where some lane's exponent has a one, and ends at the last such place
//! within its width. With a single exponent this is the sliding-window method, which needs only
//! the odd powers of the base; with eight it becomes the fixed-window one (Menezes, van Oorschot
//! and Vanstone, "Handbook of Applied Cryptography", §14.6.1).

use num_bigint::BigUint;
use num_traits::One;

use super::{Exponents, Residue, Ring};
use crate::{Result, Stop, tuning::modular::POWER_TABLE_BYTES};

impl Ring {
    /// base^exponent in every lane.
    pub(crate) fn pow(&self, base: &Residue, exponent: &BigUint) -> Result<Residue> {
        Ok(self.pow_each(base, &Exponents::new(&[exponent]))?)
    }

    /// Each lane's base to that lane's exponent.
    pub(crate) fn pow_each(&self, base: &Residue, exponents: &Exponents) -> Result<Residue, Stop> {
        let table = Powers::new(self, base, exponents)?;
        let window_below = |high: u64| {
            let lowest = high.saturating_sub(table.width);
            (lowest..high).find(|&place| exponents.ones_at(place) != 0)
        };
        let mut high = exponents.length();
        let Some(low) = window_below(high) else {
            return Ok(self.one());
        };
        let (mut x, mut gathered) = (self.zero(), self.zero());
        x.set(table.look_up(self, exponents, low, high, &mut gathered));
        high = low;

        let mut ticker = self.ticker("powering", high);
        while high > 0 {
            let window = match exponents.ones_at(high - 1) {
                0 => None,
                _ => window_below(high),
            };
            let low = window.unwrap_or(high - 1);
            for _ in low..high {
                ticker.tick()?;
                self.square_assign(&mut x);
            }
            if window.is_some() {
                self.mul_assign(
                    &mut x,
                    table.look_up(self, exponents, low, high, &mut gathered),
                );
            }
            high = low;
        }
        Ok(x)
    }

    /// 2 to each lane's exponent. Multiplying by the base is only a doubling.
    pub(crate) fn pow_of_two(&self, exponents: &Exponents) -> Result<Residue, Stop> {
        // The top few bits give a power no longer than the modulus, which needs no squarings.
        let (high, skipped) = (exponents.length(), self.modulus_bits().ilog2());
        if high == 0 {
            return Ok(self.one());
        }
        let low = high.saturating_sub(u64::from(skipped).saturating_sub(2).max(1));
        let mut x = self.residues(|lane| BigUint::one() << exponents.window(lane, low, high));
        if low == 0 {
            return Ok(x);
        }
        let (mut doubled, mut ticker) = (self.loose(), self.ticker("powering", low));
        self.square_assign(&mut x);
        for place in (1..low).rev() {
            ticker.tick()?;
            match exponents.ones_at(place) {
                0 => self.square_assign(&mut x),
                lanes => {
                    self.double(&mut doubled, &x, lanes);
                    self.square(&mut x, &doubled);
                }
            }
        }
        let (mut twice, mut power, odd) = (self.zero(), self.zero(), exponents.ones_at(0));
        self.add(&mut twice, &x, &x);
        self.gather(
            &mut power,
            |lane| if odd >> lane & 1 == 1 { &twice } else { &x },
        );
        Ok(power)
    }
}

/// The powers of a base that windows of `width` bits can ask for.
struct Powers {
    width: u64,
    /// The odd powers for a shared exponent, and otherwise all from the 0th.
    entries: Vec<Residue>,
}

impl Powers {
    fn new(ring: &Ring, base: &Residue, exponents: &Exponents) -> Result<Self, Stop> {
        let odd_only = u64::from(exponents.is_shared());
        let (length, weight) = (exponents.length(), exponents.weight());
        let size = |width: u64| 1usize << (width - odd_only);
        let fits = |&width: &u64| size(width) <= POWER_TABLE_BYTES / base.bytes() || width <= 3;
        let products = |&width: &u64| size(width) as u64 + weight.min(length / (width + odd_only));
        let width = (1..=12).take_while(fits).min_by_key(products).unwrap_or(1);

        let (mut entries, mut stride) = (vec![base.clone()], base.clone());
        if !exponents.is_shared() {
            entries.insert(0, ring.one());
        } else if width > 1 {
            ring.square(&mut stride, base);
        }
        let mut ticker = ring.ticker("tabulating powers", size(width) as u64);
        for next in entries.len()..size(width) {
            ticker.tick()?;
            let mut entry = ring.zero();
            ring.mul(&mut entry, &entries[next - 1], &stride);
            entries.push(entry);
        }
        Ok(Self { width, entries })
    }

    /// Each lane's base to the number in places `low..high` of its exponent.
    fn look_up<'a>(
        &'a self,
        ring: &Ring,
        exponents: &Exponents,
        low: u64,
        high: u64,
        room: &'a mut Residue,
    ) -> &'a Residue {
        if exponents.is_shared() {
            return &self.entries[exponents.window(0, low, high) / 2];
        }
        ring.gather(room, |lane| {
            &self.entries[exponents.window(lane, low, high)]
        });
        room
    }
}
