//! Products of polynomials, by Kronecker substitution.
//!
//! If every coefficient of P·Q is below 2^(s-1) in magnitude, they are the digits of the integer
//! P(2^s)·Q(2^s) in base 2^s, taken from -2^(s-1) up. So one integer product does the work.
//!
//! The substitution pads every coefficient to the size of the largest, zeros too. Where that
//! would be wasteful the polynomials are first taken apart, by the size of their coefficients and
//! at long runs of zeros, and each pair of parts is multiplied in the cheaper way: by
//! substitution, or term by term.

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{Signed, Zero};

use super::{bits, reduce, size};
use crate::{
    Context, Error, Result,
    error::MAX_BITS,
    integer,
    kernel::limbs,
    tuning::algebra::{MAX_PADDING, SLOT_NS, TERM_PRODUCT_NS, product_ns},
};

/// P·Q, reduced if there is a modulus. It always has `p.len() + q.len() - 1` coefficients, so the
/// degrees may run up or down, the same way in all three.
pub(crate) fn polymul(
    p: &[BigInt],
    q: &[BigInt],
    modulus: Option<&BigUint>,
    cx: &Context,
) -> Result<Vec<BigInt>> {
    check_not_empty([p, q])?;
    let (p, q) = (
        reduce::shrunk(p, modulus, cx)?,
        reduce::shrunk(q, modulus, cx)?,
    );
    let (p_classes, q_classes) = (size_classes(&p), size_classes(&q));
    let mut jobs = Vec::new();
    for p in &p_classes {
        for q in &q_classes {
            jobs.extend(Job::new(Part::new(p), Part::new(q)).split_at_gaps());
        }
    }
    Error::check_size(jobs.iter().map(Job::product_bits).max().unwrap_or(0))?;
    size::check_total(jobs.iter().map(Job::total_bits).sum())?;

    let mut product = vec![BigInt::ZERO; p.len() + q.len() - 1];
    for job in jobs {
        job.add_to(&mut product, cx)?;
    }
    reduce::reduce(&mut product, modulus, cx)?;
    Ok(product)
}

/// Fails if a polynomial has no coefficients.
pub(crate) fn check_not_empty<const N: usize>(polynomials: [&[BigInt]; N]) -> Result<()> {
    if polynomials.iter().any(|p| p.is_empty()) {
        return Err(Error::invalid(
            "a polynomial needs at least one coefficient",
        ));
    }
    Ok(())
}

/// A nonzero coefficient and its place.
type Term<'a> = (usize, &'a BigInt);

/// The terms, in classes within which padding to the largest wastes little.
fn size_classes(coefficients: &[BigInt]) -> Vec<Vec<Term<'_>>> {
    let mut rest: Vec<Term> = coefficients
        .iter()
        .enumerate()
        .filter(|(_, c)| !c.is_zero())
        .collect();
    let mut classes = Vec::new();
    while !rest.is_empty() {
        let largest = Part::new(&rest).bits;
        let mean = rest.iter().map(|(_, c)| c.bits().max(64)).sum::<u64>() / rest.len() as u64;
        if largest <= MAX_PADDING * mean {
            classes.push(rest);
            break;
        }
        let is_large = |(_, c): &mut Term| MAX_PADDING * c.bits() > largest;
        classes.push(rest.extract_if(.., is_large).collect());
    }
    classes
}

/// Some terms of a polynomial: at least one, in order.
#[derive(Clone, Copy)]
struct Part<'a> {
    terms: &'a [Term<'a>],
    /// The size of the largest coefficient.
    bits: u64,
}

impl<'a> Part<'a> {
    fn new(terms: &'a [Term<'a>]) -> Self {
        let bits = size::max_bits(terms.iter().map(|&(_, c)| c));
        Self { terms, bits }
    }

    fn first(self) -> usize {
        self.terms[0].0
    }

    /// The places from the first term to the last.
    fn span(self) -> usize {
        self.terms[self.terms.len() - 1].0 - self.first() + 1
    }

    /// The value at 2^slot, after division by the lowest power.
    fn substitute(self, slot: u64) -> BigInt {
        let magnitudes_with = |sign| {
            let mut row = Vec::new();
            for &(place, c) in self.terms.iter().filter(|(_, c)| c.sign() == sign) {
                row.resize((self.span() as u64 * slot / 64) as usize + 2, 0);
                bits::insert(
                    &mut row,
                    (place - self.first()) as u64 * slot,
                    c.iter_u64_digits(),
                );
            }
            BigInt::from(limbs::to_biguint(&row))
        };
        magnitudes_with(Sign::Plus) - magnitudes_with(Sign::Minus)
    }
}

/// The product of two parts.
struct Job<'a> {
    long: Part<'a>,
    short: Part<'a>,
}

impl<'a> Job<'a> {
    fn new(a: Part<'a>, b: Part<'a>) -> Self {
        let (long, short) = if a.span() >= b.span() { (a, b) } else { (b, a) };
        Self { long, short }
    }

    /// Jobs whose products do not overlap, so that their spans add up to no more than this one's.
    fn split_at_gaps(self) -> impl Iterator<Item = Self> {
        let reach = self.short.span().max(64);
        let runs = self.long.terms.chunk_by(move |a, b| b.0 - a.0 <= reach);
        runs.map(move |run| Self::new(Part::new(run), self.short))
    }

    fn span(&self) -> usize {
        self.long.span() + self.short.span() - 1
    }

    fn pairs(&self) -> f64 {
        self.long.terms.len() as f64 * self.short.terms.len() as f64
    }

    /// A bound on each coefficient of the product.
    fn product_bits(&self) -> u64 {
        let terms = self.long.terms.len().min(self.short.terms.len());
        size::dot_product_bits(self.long.bits, self.short.bits, terms)
    }

    /// A bound on all of them together.
    fn total_bits(&self) -> f64 {
        self.pairs().min(self.span() as f64) * self.product_bits() as f64
    }

    fn add_to(&self, product: &mut [BigInt], cx: &Context) -> Result<()> {
        let slot = self.product_bits() + 1;
        let packed_bits = |part: Part| part.span() as f64 * slot as f64;
        let (long_bits, short_bits) = (packed_bits(self.long), packed_bits(self.short));
        let substitution_ns = product_ns(long_bits, short_bits) + SLOT_NS * self.span() as f64;
        let pair_ns = TERM_PRODUCT_NS + product_ns(self.long.bits as f64, self.short.bits as f64);
        if self.pairs() * pair_ns <= substitution_ns {
            self.add_term_by_term(product, cx)
        } else if long_bits + short_bits > MAX_BITS as f64 && self.long.terms.len() > 1 {
            let halves = self.long.terms.chunks(self.long.terms.len().div_ceil(2));
            halves
                .map(Part::new)
                .try_for_each(|half| Self::new(half, self.short).add_to(product, cx))
        } else {
            cx.check()?;
            self.add_by_substitution(slot, product, cx);
            Ok(())
        }
    }

    fn add_term_by_term(&self, product: &mut [BigInt], cx: &Context) -> Result<()> {
        for &(i, a) in self.short.terms {
            cx.check()?;
            for &(j, b) in self.long.terms {
                add(&mut product[i + j], integer::mul_signed(a, b, cx));
            }
        }
        Ok(())
    }

    fn add_by_substitution(&self, slot: u64, product: &mut [BigInt], cx: &Context) {
        let (a, b) = (self.long.substitute(slot), self.short.substitute(slot));
        // Passing the same reference twice selects the faster squaring.
        let packed = integer::mul_signed(&a, if a == b { &a } else { &b }, cx);
        let (is_negative, row) = (packed.is_negative(), packed.magnitude().to_u64_digits());
        drop((a, b, packed));

        let mut digit = vec![0; slot.div_ceil(64) as usize];
        let mut carry = 0;
        let product = &mut product[self.long.first() + self.short.first()..][..self.span()];
        for (place, sum) in (0..).zip(product) {
            bits::extract_signed(&mut digit, &row, place * slot, slot);
            // A digit that reads as negative has borrowed from the next.
            let borrowed = digit[digit.len() - 1] >> 63;
            limbs::add_word(&mut digit, carry);
            carry = borrowed;
            let coefficient = bits::from_twos_complement(&mut digit);
            add(
                sum,
                if is_negative {
                    -coefficient
                } else {
                    coefficient
                },
            );
        }
    }
}

/// sum += term, without a copy if the sum is zero.
fn add(sum: &mut BigInt, term: BigInt) {
    if sum.is_zero() {
        *sum = term;
    } else {
        *sum += term;
    }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;
    use rand::RngExt;

    use super::*;
    use crate::{
        algebra::samples::{Sizes, numbers},
        testing::{context, contexts, rng},
    };

    fn schoolbook(p: &[BigInt], q: &[BigInt]) -> Vec<BigInt> {
        let mut product = vec![BigInt::ZERO; p.len() + q.len() - 1];
        for (i, a) in p.iter().enumerate() {
            for (j, b) in q.iter().enumerate() {
                product[i + j] += a * b;
            }
        }
        product
    }

    #[test]
    fn agrees_with_the_schoolbook_on_every_mix_of_sizes() {
        let rng = &mut rng(1);
        for cx in contexts() {
            for _ in 0..150 {
                let [p, q] = [(); 2].map(|()| {
                    let (length, sizes) = (1 << rng.random_range(0..9), Sizes::random(rng));
                    let length = rng.random_range(1..=length);
                    numbers(rng, length, sizes)
                });
                let expected = schoolbook(&p, &q);
                assert_eq!(polymul(&p, &q, None, &cx).unwrap(), expected);
                assert_eq!(polymul(&p, &p, None, &cx).unwrap(), schoolbook(&p, &p));

                let modulus = numbers(rng, 1, Sizes::UpTo(150)).remove(0).abs() + 1;
                let expected: Vec<_> = expected.iter().map(|c| c.mod_floor(&modulus)).collect();
                assert_eq!(
                    polymul(&p, &q, Some(modulus.magnitude()), &cx).unwrap(),
                    expected
                );
            }
        }
    }

    #[test]
    fn coefficients_that_fill_their_slots() {
        let cx = context();
        for bits in 1..140u32 {
            let full: BigInt = (BigInt::from(1) << bits) - 1;
            let p = vec![full.clone(); 32];
            for q in [
                vec![-&full; 32],
                vec![&full * 2 + 1; 32],
                [full.clone(), -&full]
                    .into_iter()
                    .cycle()
                    .take(32)
                    .collect(),
            ] {
                assert_eq!(
                    polymul(&p, &q, None, &cx).unwrap(),
                    schoolbook(&p, &q),
                    "{bits}"
                );
            }
        }
    }

    /// Padded to its largest coefficient, either factor would take 25 GB.
    #[test]
    fn a_huge_coefficient_pads_no_others() {
        let mut p = vec![BigInt::from(3); 100_000];
        p[7] <<= 2_000_000;
        let mut q = vec![BigInt::ZERO; 100_000];
        (q[0], q[99_999]) = (1.into(), 2.into());
        let product = polymul(&p, &q, None, &context()).unwrap();
        assert_eq!(product[..99_999], p[..99_999]);
        assert_eq!(product[99_999], 9.into());
        assert_eq!(product[100_006], &p[7] * 2);

        let refusal = polymul(&p, &p[8..], None, &context());
        assert!(matches!(refusal, Err(Error::TooLarge(_))));
    }

    #[test]
    fn refuses_no_coefficients_and_a_zero_modulus() {
        let (one, cx) = ([BigInt::from(1)], context());
        assert!(matches!(
            polymul(&[], &one, None, &cx),
            Err(Error::Invalid(_))
        ));
        let zero = Some(&BigUint::ZERO);
        assert!(matches!(
            polymul(&one, &one, zero, &cx),
            Err(Error::Invalid(_))
        ));
    }
}
