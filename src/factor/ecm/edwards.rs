//! The group law of −x² + y² = 1 + d·x²y², in the extended coordinates of Hisil, Wong, Carter and
//! Dawson ("Twisted Edwards curves revisited", 2008).
//!
//! Their doubling and their dedicated addition do not use d, so a point alone names its curve.
//! Both end in four values E, F, G, H, from which X = EF, Y = GH, Z = FG and T = EH. Only an
//! addition reads T, so a doubling costs 7 products and an addition 8 more. Where an addition is
//! undefined modulo p it gives zeros, which reveal p just as the identity does.

use num_bigint::BigUint;

use crate::{
    Result,
    factor::stages::{Fraction, Multiples, residue_bytes},
    modular::{Loose, Residue, Ring},
    ticker::Ticker,
    tuning::factor::TABLE_BYTES,
};

const ADDITION_PRODUCTS: u64 = 8;
const DOUBLING_PRODUCTS: u64 = 7;

/// (X/Z, Y/Z), with T = XY/Z.
#[derive(Clone)]
pub(super) struct Point {
    pub(super) x: Residue,
    pub(super) y: Residue,
    pub(super) z: Residue,
    pub(super) t: Residue,
}

/// Y + X, Y − X, 2Z and 2T.
pub(super) struct Addend {
    sum: Loose,
    difference: Loose,
    z2: Loose,
    t2: Loose,
}

#[derive(Clone, Copy)]
enum Sign {
    Plus,
    Minus,
}

/// Whether a result needs its T.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Projective,
    Extended,
}

/// A curve in each lane, with room for the intermediate values.
pub(super) struct Curves<'a> {
    ring: &'a Ring,
    residues: [Residue; 5],
    loose: [Loose; 4],
}

impl<'a> Curves<'a> {
    pub(super) fn new(ring: &'a Ring) -> Self {
        Self {
            ring,
            residues: std::array::from_fn(|_| ring.zero()),
            loose: std::array::from_fn(|_| ring.loose()),
        }
    }

    /// p = 2p: E = 2XY, G = Y² − X², H = Y² + X² and F = 2Z² − G. Taking E from (X + Y)² would
    /// turn a product into a square, but cost more than that in reduced additions.
    #[inline]
    fn double(&mut self, p: &mut Point, form: Form) {
        let (ring, [xx, yy, zz, e, g], [x2, f, h, _]) =
            (self.ring, &mut self.residues, &mut self.loose);
        ring.add_loose(x2, &p.x, &p.x);
        ring.square(xx, &p.x);
        ring.square(yy, &p.y);
        ring.square(zz, &p.z);
        ring.sub(g, yy, xx);
        ring.add_loose(h, yy, xx);
        let zz2 = xx;
        ring.add(zz2, zz, zz);
        ring.mul(e, x2, &p.y);
        ring.sub_loose(f, zz2, g);
        finish(ring, p, [e, f, g, h], form);
    }

    /// p = p ± q, for p in extended form.
    #[inline]
    fn add_signed(&mut self, p: &mut Point, sign: Sign, q: &Addend, form: Form) {
        let (ring, [a, b, c, d, _], [e, f, g, h]) =
            (self.ring, &mut self.residues, &mut self.loose);
        let (sum, difference, d_plus_c, d_minus_c) = match sign {
            Sign::Plus => (&q.sum, &q.difference, &mut *e, &mut *h),
            Sign::Minus => (&q.difference, &q.sum, &mut *h, &mut *e),
        };
        ring.sub_loose(f, &p.y, &p.x);
        ring.add_loose(g, &p.y, &p.x);
        ring.mul(c, &p.z, &q.t2);
        ring.mul(d, &p.t, &q.z2);
        ring.mul(a, f, sum);
        ring.mul(b, g, difference);
        ring.add_loose(d_plus_c, d, c);
        ring.sub_loose(d_minus_c, d, c);
        ring.sub_loose(f, b, a);
        ring.add_loose(g, b, a);
        finish(ring, p, [e, f, g, h], form);
    }

    /// p, 3p, 5p, …: as many as `count`, and the one at `wanted` also as a point.
    fn odd_multiples(
        &mut self,
        p: &Point,
        count: usize,
        wanted: usize,
        ticker: &mut Ticker,
    ) -> Result<(Vec<Addend>, Point)> {
        let (mut table, mut kept) = (vec![self.addend(p)], p.clone());
        if count > 1 {
            let (mut twice, mut multiple) = (p.clone(), p.clone());
            self.double(&mut twice, Form::Extended);
            let twice = self.addend(&twice);
            for index in 1..count {
                self.add(&mut multiple, &twice);
                table.push(self.addend(&multiple));
                if index == wanted {
                    kept = multiple.clone();
                }
                ticker.advance(ADDITION_PRODUCTS)?;
            }
        }
        Ok((table, kept))
    }

    /// The width of window with the fewest additions, for the table and for `bits` bits.
    fn window(&self, bits: u64) -> u64 {
        let room = TABLE_BYTES / (4 * residue_bytes(&self.ring.moduli()[0]));
        let fitting = (2..=9).filter(|width| 1 << (width - 2) <= room);
        let additions = |width: &u64| (3 << (width - 2)) / 2 + bits / (width + 1);
        fitting.min_by_key(additions).unwrap_or(2)
    }

    fn addend(&self, p: &Point) -> Addend {
        let ring = self.ring;
        let [mut sum, mut difference, mut z2, mut t2] = std::array::from_fn(|_| ring.loose());
        ring.add_loose(&mut sum, &p.y, &p.x);
        ring.sub_loose(&mut difference, &p.y, &p.x);
        ring.add_loose(&mut z2, &p.z, &p.z);
        ring.add_loose(&mut t2, &p.t, &p.t);
        Addend {
            sum,
            difference,
            z2,
            t2,
        }
    }

    /// p += q, for p ≠ q.
    fn add(&mut self, p: &mut Point, q: &Addend) {
        self.add_signed(p, Sign::Plus, q, Form::Extended);
    }

    /// k·p, for k > 0.
    pub(super) fn multiply(
        &mut self,
        p: &Point,
        k: &BigUint,
        ticker: &mut Ticker,
    ) -> Result<Point> {
        let width = self.window(k.bits());
        let mut digits = signed_digits(k, width);
        let Some(top) = digits.pop() else {
            unreachable!("k is positive");
        };
        let (table, mut sum) = self.odd_multiples(p, 1 << (width - 2), top.index, ticker)?;
        for position in (0..top.position).rev() {
            let form = match position {
                0 => Form::Extended,
                _ => Form::Projective,
            };
            if let Some(digit) = digits.pop_if(|digit| digit.position == position) {
                self.double(&mut sum, Form::Extended);
                self.add_signed(&mut sum, digit.sign, &table[digit.index], form);
                ticker.advance(ADDITION_PRODUCTS)?;
            } else {
                self.double(&mut sum, form);
            }
            ticker.advance(DOUBLING_PRODUCTS)?;
        }
        Ok(sum)
    }
}

#[inline]
fn finish(ring: &Ring, p: &mut Point, [e, f, g, h]: [&Loose; 4], form: Form) {
    ring.mul(&mut p.y, g, h);
    ring.mul(&mut p.x, e, f);
    ring.mul(&mut p.z, f, g);
    if form == Form::Extended {
        ring.mul(&mut p.t, e, h);
    }
}

/// The coordinate y of the multiples of a point, which is the same at a point and its negative.
pub(super) struct Walk<'a> {
    curves: Curves<'a>,
    first: &'a Point,
    /// k and k times the first point, once the walk has begun.
    reached: Option<(u64, Point)>,
    /// The multiples by the gaps that have been met, each at the index of its gap.
    gaps: Vec<Option<Addend>>,
}

impl<'a> Walk<'a> {
    pub(super) fn new(ring: &'a Ring, first: &'a Point) -> Self {
        Self {
            curves: Curves::new(ring),
            first,
            reached: None,
            gaps: Vec::new(),
        }
    }
}

impl Multiples for Walk<'_> {
    fn coordinate(&mut self, k: u64, ticker: &mut Ticker) -> Result<Fraction> {
        let point = match self.reached.take() {
            // The addition is undefined for equal points.
            Some((before, mut point)) if k != 2 * before => {
                let gap = (k - before) as usize;
                self.gaps.resize_with(self.gaps.len().max(gap + 1), || None);
                let step = match &mut self.gaps[gap] {
                    Some(step) => step,
                    unmet => {
                        let multiple = self.curves.multiply(self.first, &gap.into(), ticker)?;
                        unmet.insert(self.curves.addend(&multiple))
                    }
                };
                self.curves.add(&mut point, step);
                ticker.advance(ADDITION_PRODUCTS)?;
                point
            }
            _ => self.curves.multiply(self.first, &k.into(), ticker)?,
        };
        let (numerator, denominator) = (point.y.clone(), point.z.clone());
        self.reached = Some((k, point));
        Ok(Fraction {
            numerator,
            denominator,
        })
    }
}

/// ±(2·index + 1)·2^position.
struct Digit {
    position: u64,
    sign: Sign,
    index: usize,
}

/// Digits that sum to k, lowest first, at least `width` places apart and each of a size below
/// 2^(width − 1). The highest is positive.
fn signed_digits(k: &BigUint, width: u64) -> Vec<Digit> {
    let mut limbs = k.to_u64_digits();
    limbs.extend([0; 2]);
    let bits_from = |position: u64| {
        let limb = (position / 64) as usize;
        let both = u128::from(limbs[limb]) | u128::from(limbs[limb + 1]) << 64;
        (both >> (position % 64)) as usize & ((1 << width) - 1)
    };
    let mut digits = Vec::new();
    let (mut position, mut carry) = (0, 0);
    while position < k.bits() || carry == 1 {
        let window = bits_from(position) + carry;
        if window % 2 == 0 {
            position += 1;
            continue;
        }
        carry = window >> (width - 1);
        let (sign, size) = match carry {
            0 => (Sign::Plus, window),
            _ => (Sign::Minus, (1 << width) - window),
        };
        let index = size / 2;
        digits.push(Digit {
            position,
            sign,
            index,
        });
        position += width;
    }
    digits
}
