//! Fermat's method: n = a² − b² = (a − b)(a + b), for a rising from √n.
//!
//! It finds n = pq after about (p − q)²/(8√n) steps, so at once if p and q share their upper
//! halves. Modulo each small m, a² − n is a square for only about half of all a. Those verdicts
//! repeat with period m, so a few shifted words rule on 64 values of a at a time, and about one
//! value in a million is left to be tried in full.

use num_bigint::BigUint;

use crate::{Context, Result, Stop, integer, ticker::Ticker};

const MODULI: [u32; 17] = [
    64, 63, 55, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 25,
];

/// The time that the filters take for one value of a.
const STEP_NANOS: f64 = 0.25;

/// A proper divisor of the odd composite n, if about `steps` values of a reveal one.
pub(super) fn search(n: &BigUint, steps: u64, cx: &Context) -> Result<BigUint> {
    let first = integer::sqrt(&(n - 1u8), cx) + 1u8;
    let mut filters = MODULI.map(|m| Filter::new(m, n, &first));
    let mut ticker = Ticker::new(STEP_NANOS, cx).with_progress("Fermat", None);
    for done in (0..steps).step_by(64) {
        ticker.advance(64)?;
        let mut candidates = filters
            .iter_mut()
            .fold(u64::MAX, |all, f| all & f.next_word());
        while candidates != 0 {
            cx.check()?;
            let a = &first + done + candidates.trailing_zeros();
            if let Some(b) = integer::exact_sqrt(&(integer::mul(&a, &a, cx) - n), cx) {
                return Ok(a - b);
            }
            candidates &= candidates - 1;
        }
    }
    Err(Stop::Exhausted.into())
}

/// The values of a for which a² − n is a square modulo m ≤ 64.
struct Filter {
    m: u32,
    /// Bit i is the verdict on a ≡ i.
    verdicts: u128,
    /// The next a, modulo m.
    a: u32,
    /// 64 mod m.
    advance: u32,
}

impl Filter {
    #[inline]
    fn new(m: u32, n: &BigUint, first: &BigUint) -> Self {
        let reduce = |x: &BigUint| integer::rem_word(x, m.into()) as u32;
        let squares = (0..=m / 2).fold(0u128, |set, b| set | 1 << (b * b % m));
        // Bit r of this tells whether r − n is a square.
        let shifted = (squares | squares << m) >> (m - reduce(n));
        let mut verdicts = (0..m).fold(0, |set, a| set | (shifted >> (a * a % m) & 1) << a);
        let mut length = m;
        while length < u128::BITS {
            verdicts |= verdicts << length;
            length *= 2;
        }
        Self {
            m,
            verdicts,
            a: reduce(first),
            advance: 64 % m,
        }
    }

    /// The verdicts on the next 64 values.
    #[inline]
    fn next_word(&mut self) -> u64 {
        let word = (self.verdicts >> (self.a % 64)) as u64;
        self.a += self.advance;
        self.a = self.a.min(self.a.wrapping_sub(self.m));
        word
    }
}
