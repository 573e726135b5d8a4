//! Products of real polynomials modulo x^L − σ, where σ = ±1.
//!
//! With y = x², such a polynomial is E(y) + x·O(y), and is held as the complex polynomial
//! Z = E + i·O modulo y^(L/2) − σ. A *row* is W neighbouring coefficients of Z: a vector of real
//! parts and one of imaginary parts.
//!
//! Each pass splits every remainder modulo some y^m − ζ into 2, 3 or 4 shorter ones, until each row
//! is one, modulo y^W − ζ. The conjugate of the row for 1/ζ is then E − i·O modulo the same
//! polynomial, so the two rows together give E and O. They are finished side by side in registers:
//! the last layers, the products, and the first layers of the way back.

use std::f64::consts::FRAC_PI_2;

use super::{Row, rows, rows_mut};
use crate::kernel::{montgomery::Element, simd::Doubles};

/// The twiddles for one length and sign. An angle e stands for e^(2πi·e/L).
pub(super) struct Transform {
    passes: Vec<Pass>,
    /// The rows for ζ and 1/ζ, which may be the same.
    pairs: Vec<[usize; 2]>,
    /// For each pair, a row of twiddles for each layer, and one of −(1 + y)/4 at the points y.
    pair_twiddles: Element,
}

struct Pass {
    radix: usize,
    /// Rows in each of the shorter remainders.
    stride: usize,
    /// For each remainder, the powers of a root of its ζ, from the first to before the radix.
    twiddles: Vec<[f64; 2]>,
}

/// e^(2πi·angle/turn), computed within an eighth of a turn, where the angle's error is least.
fn unit(angle: usize, turn: usize) -> [f64; 2] {
    let quadrant = (8 * angle + turn) / (2 * turn);
    let rest = (4 * angle) as f64 - (quadrant * turn) as f64;
    let (sin, cos) = (FRAC_PI_2 * (rest / turn as f64)).sin_cos();
    [[cos, sin], [-sin, cos], [-cos, -sin], [sin, -cos]][quadrant % 4]
}

impl Transform {
    pub(super) fn new<S: Doubles>(s: S, len: usize, is_cyclic: bool) -> Self {
        let width = S::WIDTH;
        let (mut angles, mut passes) = (vec![if is_cyclic { 0 } else { len / 2 }], Vec::new());
        let mut stride = len / (2 * width);
        while stride > 1 {
            let radix = match stride.trailing_zeros() % 2 {
                _ if stride.is_multiple_of(3) => 3,
                1 => 2,
                _ => 4,
            };
            let (mut twiddles, mut next) = (Vec::new(), Vec::new());
            for root in angles.iter().map(|angle| angle / radix) {
                twiddles.extend((1..radix).map(|power| unit(root * power, len)));
                next.extend((0..radix).map(|child| root + child * len / radix));
            }
            (stride, angles) = (stride / radix, next);
            passes.push(Pass {
                radix,
                stride,
                twiddles,
            });
        }

        let mut row_of = vec![0; len / width];
        for (row, angle) in angles.iter().enumerate() {
            row_of[angle / width] = row;
        }
        let (mut pairs, mut words) = (Vec::new(), Vec::new());
        let mut push_row = |angles: &[u64], change: fn([f64; 2]) -> [f64; 2]| {
            let values = Vec::from_iter(
                angles
                    .iter()
                    .map(|&angle| change(unit(angle as usize, len))),
            );
            for part in 0..2 {
                words.extend(values.iter().map(|value| value[part].to_bits()));
            }
        };
        for (row, &angle) in angles.iter().enumerate() {
            let opposite = row_of[(len - angle) % len / width];
            if row > opposite {
                continue;
            }
            pairs.push([row, opposite]);
            // The angles go through the shuffles that their remainders will.
            let (mut low, mut high) = (vec![angle as u64; width], vec![angle as u64; width]);
            for layer in 0..width.ilog2() {
                let [halved, _] = s.part_halves(s.load(&low), s.load(&high), 2 << layer);
                s.store(&mut low, s.high_bits(halved, 1));
                s.store(&mut high, s.add(s.load(&low), s.splat(len as u64 / 2)));
                push_row(&low, |twiddle| twiddle);
            }
            let [points, _] = s.part_halves(s.load(&low), s.load(&high), 2);
            s.store(&mut low, points);
            push_row(&low, |[re, im]| [-(1.0 + re) / 4.0, -im / 4.0]);
        }
        let mut pair_twiddles = Element::zeroed(words.len());
        pair_twiddles.copy_from_slice(&words);
        Self {
            passes,
            pairs,
            pair_twiddles,
        }
    }

    /// From coefficients to a remainder in each row.
    #[inline(always)]
    pub(super) fn forward<S: Doubles>(&self, s: S, x: &mut [u64]) {
        for pass in &self.passes {
            pass.run::<S, false>(s, rows_mut::<S>(x));
        }
    }

    /// The way back, times the number of rows.
    #[inline(always)]
    pub(super) fn inverse<S: Doubles>(&self, s: S, x: &mut [u64]) {
        for pass in self.passes.iter().rev() {
            pass.run::<S, true>(s, rows_mut::<S>(x));
        }
    }

    /// Multiplies each remainder by that of `other`, or by itself, and by W.
    ///
    /// At a point y, let A = E + i·O and B = E − i·O. The product has E₁E₂ + y·O₁O₂ for E and
    /// E₁O₂ + O₁E₂ for O. So its A is A₁A₂ + (1 + y)·O₁O₂, and its B likewise.
    #[inline(always)]
    pub(super) fn multiply<S: Doubles>(&self, s: S, x: &mut [u64], other: Option<&[u64]>) {
        let (z, x, layers) = (Complex(s), rows_mut::<S>(x), S::WIDTH.ilog2() as usize);
        let all_twiddles = rows::<S>(&self.pair_twiddles);
        for (index, &pair) in self.pairs.iter().enumerate() {
            let twiddles = &all_twiddles[index * (layers + 1)..][..layers + 1];
            let [a, b] = z.evaluate(x, pair, twiddles);
            let [other_a, other_b] = match other {
                Some(other) => z.evaluate(rows::<S>(other), pair, twiddles),
                None => [a, b],
            };
            let odd_parts = z.mul(z.sub(a, b), z.sub(other_a, other_b));
            let common = z.mul(odd_parts, twiddles[layers]);
            let (a, b) = (z.mul_add(a, other_a, common), z.mul_add(b, other_b, common));

            let [mut low, mut high] = z.join(a, b, 2);
            for layer in (0..layers).rev() {
                let difference = z.mul_conjugate(z.sub(low, high), twiddles[layer]);
                [low, high] = z.join(z.add(low, high), difference, 2 << layer);
            }
            x[pair[1]] = z.conjugate(high);
            x[pair[0]] = low;
        }
    }
}

impl Pass {
    #[inline(always)]
    fn run<S: Doubles, const INVERSE: bool>(&self, s: S, x: &mut [Row<S>]) {
        match self.radix {
            2 => self.run_radix::<S, 2, INVERSE>(Complex(s), x),
            3 => self.run_radix::<S, 3, INVERSE>(Complex(s), x),
            _ => self.run_radix::<S, 4, INVERSE>(Complex(s), x),
        }
    }

    #[inline(always)]
    #[allow(clippy::needless_range_loop, reason = "these loops must unroll")]
    fn run_radix<S: Doubles, const RADIX: usize, const INVERSE: bool>(
        &self,
        z: Complex<S>,
        x: &mut [Row<S>],
    ) {
        let stride = self.stride;
        for block in 0..self.twiddles.len() / (RADIX - 1) {
            let x = &mut x[block * RADIX * stride..][..RADIX * stride];
            let twiddles = &self.twiddles[block * (RADIX - 1)..][..RADIX - 1];
            let mut powers = [z.splat([1.0, 0.0]); 4];
            for t in 1..RADIX {
                powers[t] = z.splat(twiddles[t - 1]);
            }
            for i in 0..stride {
                let mut v = powers;
                for t in 0..RADIX {
                    v[t] = x[i + t * stride];
                    if t > 0 && !INVERSE {
                        v[t] = z.mul(v[t], powers[t]);
                    }
                }
                let v = z.butterfly::<RADIX>(v);
                for t in 0..RADIX {
                    // The inverse of a transform is the same one, with its results in reverse.
                    let value = match INVERSE && t > 0 {
                        true => z.mul_conjugate(v[RADIX - t], powers[t]),
                        false => v[t],
                    };
                    x[i + t * stride] = value;
                }
            }
        }
    }
}

/// Arithmetic on a complex number in each lane.
#[derive(Clone, Copy)]
struct Complex<S>(S);

impl<S: Doubles> Complex<S> {
    /// E + i·O and E − i·O at the W points of a pair of rows.
    #[inline(always)]
    #[allow(clippy::needless_range_loop, reason = "this loop must unroll")]
    fn evaluate(self, x: &[Row<S>], pair: [usize; 2], twiddles: &[Row<S>]) -> [Row<S>; 2] {
        let (mut a, mut b) = (x[pair[0]], self.conjugate(x[pair[1]]));
        for layer in 0..S::WIDTH.ilog2() as usize {
            let [low, high] = self.part(a, b, 2 << layer);
            let high = self.mul(high, twiddles[layer]);
            (a, b) = (self.add(low, high), self.sub(low, high));
        }
        self.part(a, b, 2)
    }

    /// The values at the roots of unity, of a polynomial with the first RADIX coefficients.
    #[inline(always)]
    fn butterfly<const RADIX: usize>(self, [a, b, c, d]: [Row<S>; 4]) -> [Row<S>; 4] {
        let s = self.0;
        match RADIX {
            2 => [self.add(a, b), self.sub(a, b), c, d],
            3 => {
                let (sum, [re, im]) = (self.add(b, c), self.sub(b, c));
                let (half, sine) = (s.constant(0.5), s.constant(0.866_025_403_784_438_6));
                let middle = [s.fnma(half, sum[0], a[0]), s.fnma(half, sum[1], a[1])];
                let up = [s.fnma(sine, im, middle[0]), s.fma(sine, re, middle[1])];
                let down = [s.fma(sine, im, middle[0]), s.fnma(sine, re, middle[1])];
                [self.add(a, sum), up, down, d]
            }
            _ => {
                let (even, odd) = (self.add(a, c), self.add(b, d));
                let (middle, [re, im]) = (self.sub(a, c), self.sub(b, d));
                let up = [s.fsub(middle[0], im), s.fadd(middle[1], re)];
                let down = [s.fadd(middle[0], im), s.fsub(middle[1], re)];
                [self.add(even, odd), up, self.sub(even, odd), down]
            }
        }
    }

    #[inline(always)]
    fn splat(self, [re, im]: [f64; 2]) -> Row<S> {
        [self.0.constant(re), self.0.constant(im)]
    }

    #[inline(always)]
    fn add(self, a: Row<S>, b: Row<S>) -> Row<S> {
        [self.0.fadd(a[0], b[0]), self.0.fadd(a[1], b[1])]
    }

    #[inline(always)]
    fn sub(self, a: Row<S>, b: Row<S>) -> Row<S> {
        [self.0.fsub(a[0], b[0]), self.0.fsub(a[1], b[1])]
    }

    #[inline(always)]
    fn conjugate(self, [re, im]: Row<S>) -> Row<S> {
        [re, self.0.fsub(self.0.constant(-0.0), im)]
    }

    #[inline(always)]
    fn mul(self, a: Row<S>, b: Row<S>) -> Row<S> {
        let s = self.0;
        let re = s.fnma(a[1], b[1], s.fmul(a[0], b[0]));
        [re, s.fma(a[1], b[0], s.fmul(a[0], b[1]))]
    }

    /// a·b + c.
    #[inline(always)]
    fn mul_add(self, a: Row<S>, b: Row<S>, c: Row<S>) -> Row<S> {
        let s = self.0;
        let re = s.fnma(a[1], b[1], s.fma(a[0], b[0], c[0]));
        [re, s.fma(a[1], b[0], s.fma(a[0], b[1], c[1]))]
    }

    /// a times the conjugate of b.
    #[inline(always)]
    fn mul_conjugate(self, a: Row<S>, b: Row<S>) -> Row<S> {
        let s = self.0;
        let re = s.fma(a[1], b[1], s.fmul(a[0], b[0]));
        [re, s.fnma(a[0], b[1], s.fmul(a[1], b[0]))]
    }

    #[inline(always)]
    fn part(self, a: Row<S>, b: Row<S>, nodes: usize) -> [Row<S>; 2] {
        let re = self.0.part_halves(a[0], b[0], nodes);
        let im = self.0.part_halves(a[1], b[1], nodes);
        [[re[0], im[0]], [re[1], im[1]]]
    }

    #[inline(always)]
    fn join(self, a: Row<S>, b: Row<S>, nodes: usize) -> [Row<S>; 2] {
        let re = self.0.join_halves(a[0], b[0], nodes);
        let im = self.0.join_halves(a[1], b[1], nodes);
        [[re[0], im[0]], [re[1], im[1]]]
    }
}
