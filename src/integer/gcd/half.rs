//! The half-gcd: Lehmer's idea, applied recursively.
//!
//! Steps that halve the top part of two numbers are valid for the whole numbers, by the lemma in
//! `lehmer`. So two recursive calls on half the length, each followed by a few products, halve a
//! pair. Stopping *above* a floor means that no step ever has to be undone. This is the form in
//! Möller, "On Schönhage's algorithm and subquadratic integer gcd computation" (2008).

use super::{
    super::thresholds,
    Euclid, Side,
    pair::{Matrix, Pair, RowMultiplier},
};
use crate::kernel::limbs;

impl Euclid<'_> {
    /// Takes the steps that halve the limbs from p up. Returns whether there were any.
    pub(super) fn reduce_by_top(&mut self, pair: &mut Pair, p: usize, rows: &mut [Pair]) -> bool {
        let mut top = Pair::new(pair.a[p..].to_vec(), pair.b[p..].to_vec());
        let m = self.half_gcd(&mut top);
        if m[0].get(Side::B).is_empty() && m[1].get(Side::A).is_empty() {
            return false;
        }
        let mut multiplier = RowMultiplier::new(&m);

        // With ~b = β^p - 1 - b for the low limbs, both differences become sums:
        // (x, y) = (~b, a)·M gives m₁₁a - m₀₁b = y + m₀₁ - m₀₁β^p and m₀₀b - m₁₀a = m₀₀β^p - m₀₀ - x.
        pair.b[..p].iter_mut().for_each(|limb| *limb = !*limb);
        let [mut x, mut y] = multiplier.mul(&pair.b[..p], &pair.a[..p], self.cx);
        for (sum, entry) in [(&mut x, &m[0].a), (&mut y, &m[0].b)] {
            sum.resize(sum.len().max(p + top.len() + 1), 0);
            limbs::add_assign(sum, entry);
            limbs::sub_assign(&mut sum[p..], entry);
        }
        limbs::negate(&mut x);
        limbs::add_assign(&mut y[p..], &top.a);
        limbs::add_assign(&mut x[p..], &top.b);
        *pair = Pair::new(y, x);

        for row in rows {
            *row = match (&*row.a, &*row.b) {
                ([1], [0]) => m[0].clone(),
                ([0], [1]) => m[1].clone(),
                (x, y) => {
                    let [a, b] = multiplier.mul(x, y, self.cx);
                    Pair::new(a, b)
                }
            };
        }
        true
    }

    /// Reduces n limbs to about s = ⌊n/2⌋ + 1, keeping both numbers at least β^s; returns M.
    fn half_gcd(&mut self, pair: &mut Pair) -> Matrix {
        let n = pair.len();
        let s = n / 2 + 1;
        let mut m = [Pair::unit(Side::A, s), Pair::unit(Side::B, s)];
        if pair.shorter_len() <= s {
            return m;
        }
        if n >= thresholds(self.cx).half_gcd {
            self.reduce_by_top(pair, n / 2, &mut m);
            while pair.len() > 3 * n / 4 + 2 {
                if !self.step_above(pair, s, &mut m) {
                    return m;
                }
            }
            if pair.len() > s + 2 {
                self.reduce_by_top(pair, 2 * s + 1 - pair.len(), &mut m);
            }
        }
        while self.step_above(pair, s, &mut m) {}
        m
    }

    /// Makes some progress that leaves both numbers at least β^s. Returns false if there is none
    /// to make, or less than a limb.
    fn step_above(&mut self, pair: &mut Pair, s: usize, m: &mut Matrix) -> bool {
        self.lehmer_step(pair, s, m) || (pair.len() > s + 1 && self.division_step(pair, Some(s), m))
    }
}
