//! Stage 2, by baby steps and giant steps with Montgomery's pairing ("Speeding the Pollard and
//! elliptic curve methods of factorization", 1987).
//!
//! Let f be a coordinate with f(P) = f(−P). If Q has the prime order q = mD ± j modulo p, then
//! f(mD·Q) ≡ f(j·Q), so the product of the differences over all pairs (m, j) is a multiple of p.
//! Each pair costs one product, and serves both signs. The coordinates are fractions; rather than
//! invert, each block brings them all to one denominator, which then drops out of the comparison.

use super::{Fraction, Group, Outcome, Search, pairs::Pairs};
use crate::{Result, factor::divisors::Common, modular::Residue, prime::sieve};

impl<G: Group> Search<'_, '_, G> {
    /// Looks for a prime of `pairs` that is the order of q modulo a factor of n.
    pub(super) fn second_stage(&mut self, q: &G::Element, pairs: &Pairs) -> Result<Outcome> {
        let ring = self.ring;
        let babies = self.baby_steps(q, &pairs.babies)?;
        let (babies, baby_denominator) = self.over_one_denominator(babies, ring.one())?;
        let mut scaled_babies = babies.clone();

        let stride = self.times(q, &[pairs.stride])?;
        let step = self.group.addend(&stride);
        let mut m = pairs.first_giant();
        let mut giant = self.times(&stride, &[m])?;
        for block in 0..pairs.blocks() {
            let rows = pairs.rows(block);
            let rows = rows.chunks(pairs.row_words());
            let mut giants = Vec::with_capacity(rows.len());
            for _ in 0..rows.len() {
                giants.push(self.group.even_coordinate(&giant));
                match m {
                    1 => giant = self.times(&stride, &[2])?,
                    _ => self.group.add(&mut giant, &step),
                }
                m += 1;
                self.ticker.advance(G::ADDITION_COST)?;
            }
            let (giants, denominator) =
                self.over_one_denominator(giants, baby_denominator.clone())?;
            for (scaled, baby) in scaled_babies.iter_mut().zip(&babies) {
                ring.mul(scaled, baby, &denominator);
                self.ticker.tick()?;
            }
            let product = self.differences(giants.iter().zip(rows), &scaled_babies)?;
            match self.common(&product) {
                Common::Nothing => {}
                Common::Divisors(divisors) => return Ok(Outcome::Divisors(divisors)),
                Common::Everything => {
                    let primes: Vec<u64> = sieve::primes(pairs.span(block)).collect();
                    return self.separate(q.clone(), &primes);
                }
            }
        }
        Ok(Outcome::Nothing)
    }

    /// f(j·q) for each j of `babies`, which are odd and rise from 1.
    fn baby_steps(&mut self, q: &G::Element, babies: &[u64]) -> Result<Vec<Fraction>> {
        let gaps = babies.windows(2).map(|pair| pair[1] - pair[0]);
        let mut even_multiples = Vec::new();
        for half_gap in 1..=gaps.clone().max().unwrap_or(0) / 2 {
            let multiple = self.times(q, &[2 * half_gap])?;
            even_multiples.push(self.group.addend(&multiple));
        }
        let mut baby = q.clone();
        let mut steps = vec![self.group.even_coordinate(&baby)];
        for gap in gaps {
            let step = &even_multiples[gap as usize / 2 - 1];
            self.group.add(&mut baby, step);
            steps.push(self.group.even_coordinate(&baby));
            self.ticker.advance(G::ADDITION_COST)?;
        }
        Ok(steps)
    }

    /// The numerators of `scale` times each fraction over the product of all denominators, and
    /// that product.
    fn over_one_denominator(
        &mut self,
        mut fractions: Vec<Fraction>,
        scale: Residue,
    ) -> Result<(Vec<Residue>, Residue)> {
        let ring = self.ring;
        let mut absorb = |others: &mut Residue, fraction: &mut Fraction| {
            ring.mul_assign(&mut fraction.numerator, others);
            ring.mul_assign(others, &fraction.denominator);
            self.ticker.advance(2)
        };
        let (mut earlier, mut later) = (scale, ring.one());
        for fraction in &mut fractions {
            absorb(&mut earlier, fraction)?;
        }
        for fraction in fractions.iter_mut().rev() {
            absorb(&mut later, fraction)?;
        }
        Ok((fractions.into_iter().map(|f| f.numerator).collect(), later))
    }

    /// The product of giant − baby, over the babies whose bits are set in each giant's row.
    fn differences<'r>(
        &mut self,
        rows: impl Iterator<Item = (&'r Residue, &'r [u64])>,
        babies: &[Residue],
    ) -> Result<Residue> {
        let ring = self.ring;
        // Two products take turns, so that neither waits for the one before it.
        let (mut product, mut other) = (ring.one(), ring.one());
        let (mut next, mut difference) = (ring.zero(), ring.loose());
        for (giant, row) in rows {
            for (&word, babies) in row.iter().zip(babies.chunks(64)) {
                let mut bits = word;
                while bits != 0 {
                    let baby = &babies[bits.trailing_zeros() as usize];
                    ring.sub_loose(&mut difference, giant, baby);
                    ring.mul(&mut next, &product, &difference);
                    (product, other, next) = (other, next, product);
                    bits &= bits - 1;
                    self.ticker.tick()?;
                }
            }
        }
        ring.mul_assign(&mut product, &other);
        Ok(product)
    }
}
