//! The tests of Fermat, Solovay and Strassen, and Miller and Rabin, for n ≥ 4.

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::Bases;
use crate::{
    Context, Result,
    modular::{self, Residues, jacobi::jacobi},
    prime::Primality,
};

/// Bases raised together: enough to fill the lanes of several threads.
const BATCH: usize = 64;

/// A prime has a^(n−1) ≡ 1.
pub(super) fn fermat(n: &BigUint, bases: &Bases, cx: &Context) -> Result<Primality> {
    run(n, n - 1u8, bases, |_, power| Ok(power.is_one()), cx)
}

/// An odd prime has a^((n−1)/2) ≡ (a/n) ≠ 0.
pub(super) fn solovay_strassen(n: &BigUint, bases: &Bases, cx: &Context) -> Result<Primality> {
    let minus_one = n - 1u8;
    let passes = |base: &BigInt, power: BigUint| {
        Ok(match jacobi(base, n, cx)? {
            1 => power.is_one(),
            -1 => power == minus_one,
            _ => false,
        })
    };
    run(n, &minus_one >> 1u8, bases, passes, cx)
}

/// An odd prime n = 2^s·d + 1 has a^d ≡ 1, or a^(2^i·d) ≡ −1 for some i < s.
pub(super) fn miller_rabin(n: &BigUint, bases: &Bases, cx: &Context) -> Result<Primality> {
    let minus_one = n - 1u8;
    let s = minus_one.trailing_zeros().unwrap_or(0);
    let residues = Residues::new(n, cx);
    let passes = |_: &BigInt, mut power: BigUint| {
        if power.is_one() {
            return Ok(true);
        }
        for _ in 1..s {
            if power == minus_one {
                break;
            }
            cx.check()?;
            power = residues.square(&power);
        }
        Ok(power == minus_one)
    };
    run(n, &minus_one >> s, bases, passes, cx)
}

/// Whether `passes(a, a^exponent mod n)` for every base a.
fn run(
    n: &BigUint,
    exponent: BigUint,
    bases: &Bases,
    passes: impl Fn(&BigInt, BigUint) -> Result<bool>,
    cx: &Context,
) -> Result<Primality> {
    let problem = |base: BigUint| [base, exponent.clone(), n.clone()].map(BigInt::from);
    let mut problems = bases.modulo(n, cx)?.map(problem);
    // Nearly every composite fails the first base, so that one goes alone.
    let mut batch: Vec<_> = problems.next().into_iter().collect();
    while !batch.is_empty() {
        cx.check()?;
        for ([base, ..], power) in batch.iter().zip(modular::modexp_many(&batch, cx)) {
            if !passes(base, power?)? {
                return Ok(Primality::Composite);
            }
        }
        batch = problems.by_ref().take(BATCH).collect();
    }
    Ok(Primality::ProbablePrime)
}
