//! From dependencies to congruent squares, and from those to the parts of n.

use num_bigint::BigUint;
use num_traits::One;

use super::{
    Pool,
    pool::Columns,
    relation::{NO_PRIME, Relations},
};
use crate::{
    Context, Result,
    algebra::{Lists, gf2::Matrix},
    integer, prime, sort,
    ticker::Ticker,
    tuning::{gf2::LIST_NANOS, siqs as tuning},
};

/// Dependencies tried side by side. Every other one splits a semiprime, so more would be wasted.
const MOST_TOGETHER: usize = 4;

/// Splits n as far as the dependencies can; a single part means that all of them were trivial.
pub(super) fn parts(
    n: &BigUint,
    pool: &Pool,
    cycles: &Lists,
    matrix: &Matrix,
    dependencies: &[u64],
    cx: &Context,
) -> Result<Vec<BigUint>> {
    let (mut finished, mut open) = (Vec::new(), vec![n.clone()]);
    let Pool {
        relations, columns, ..
    } = pool;
    let present = dependencies.iter().fold(0, |all, word| all | word);
    let present: Vec<u32> = (0..64).filter(|bit| present >> bit & 1 == 1).collect();
    let sum = |dependency: u32| {
        let mut is_used = vec![false; relations.len()];
        for (&cycle, word) in matrix.origins.iter().zip(dependencies) {
            if word >> dependency & 1 == 1 {
                for &relation in &cycles[cycle as usize] {
                    is_used[relation as usize] ^= true;
                }
            }
        }
        sum_of_square_roots(n, relations, columns, &is_used, cx)
    };
    let together = match n.bits() < tuning::THREADED_BITS {
        true => 1,
        false => cx.threads().min(MOST_TOGETHER),
    };
    for sum in present
        .chunks(together)
        .flat_map(|batch| cx.map(batch.to_vec(), sum))
    {
        let sum = sum?;
        for part in std::mem::take(&mut open) {
            let factor = integer::gcd(&sum, &part, cx);
            if factor.is_one() || factor == part {
                open.push(part);
                continue;
            }
            for piece in [part / &factor, factor] {
                match prime::is_prime(&piece, cx)? || integer::perfect_power(&piece, cx)?.is_some()
                {
                    true => finished.push(piece),
                    false => open.push(piece),
                }
            }
        }
        if open.is_empty() {
            break;
        }
    }
    finished.append(&mut open);
    sort::ascending(&mut finished);
    Ok(finished)
}

/// X + Y, where X is the product of the roots of the used relations and Y² that of their primes.
fn sum_of_square_roots(
    n: &BigUint,
    relations: &Relations,
    columns: &Columns,
    is_used: &[bool],
    cx: &Context,
) -> Result<BigUint> {
    let (mut x, mut y) = (Product::new(n), Product::new(n));
    let mut exponents = vec![0u32; columns.factors.len()];
    let mut large = Vec::new();
    let mut ticker = Ticker::new(LIST_NANOS, cx);
    for index in (0..is_used.len()).filter(|&i| is_used[i]) {
        ticker.tick()?;
        let relation = relations.get(index);
        x.include(&relation.root.to_biguint());
        for &p in relation.smooth {
            exponents[columns.of(p)] += 1;
        }
        large.extend(relation.large.into_iter().filter(|&p| p != NO_PRIME));
    }
    large.sort_unstable();
    let halves = columns.factors.iter().zip(exponents);
    let smooth = halves.flat_map(|(p, exponent)| std::iter::repeat_n(p, exponent as usize / 2));
    let mut word = 1u64;
    for &p in smooth.chain(large.iter().step_by(2)) {
        ticker.tick()?;
        word = word.checked_mul(p.into()).unwrap_or_else(|| {
            y.include(word);
            p.into()
        });
    }
    y.include(word);
    let (x, y) = (x.value % n, y.value % n);
    debug_assert_eq!(&x * &x % n, &y * &y % n);
    Ok(x + y)
}

/// A product mod n that is reduced only now and then.
struct Product<'a> {
    value: BigUint,
    modulus: &'a BigUint,
}

impl<'a> Product<'a> {
    /// A division has a fixed cost about that of one this long.
    const UNREDUCED_BITS: u64 = 1024;

    fn new(modulus: &'a BigUint) -> Self {
        let value = BigUint::one();
        Self { value, modulus }
    }

    fn include<T>(&mut self, factor: T)
    where
        BigUint: std::ops::MulAssign<T>,
    {
        self.value *= factor;
        if self.value.bits() > Self::UNREDUCED_BITS {
            self.value %= self.modulus;
        }
    }
}
