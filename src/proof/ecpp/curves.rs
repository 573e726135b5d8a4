//! From links to steps: a curve with the promised order, and a point on it.
//!
//! The discriminant fixes the curve up to a twist. Of a curve and its quadratic twist one has the
//! order N + 1 − W and the other N + 1 + W, and a step chooses between them by whether
//! L = T³ + A·T + B is a square.

use std::iter::zip;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

use super::{descent::Link, invariant::j_invariant, orders::NormEquation};
use crate::{
    Context, Error, Result,
    modular::{
        Residues,
        jacobi::{jacobi, least_nonresidue},
    },
    proof::{
        certificate::{Curve, Group, Step, centred, reduced},
        verify::{self, Claim},
    },
};

/// How many small numbers are tried for a B or a T. Modulo a prime, a third or more will do.
const MOST_TRIES: u32 = 1 << 16;

/// A step for each of as many links as a ring has lanes; `None` where no curve is found.
pub(super) fn steps(links: &[&Link], cx: &Context) -> Result<Vec<Option<Step>>> {
    let first_guess = |link| match curve(link, cx) {
        Ok(Some(curve)) => step(link, curve, 1, cx),
        Ok(None) | Err(Error::NotInvertible(_)) => Ok(None),
        Err(error) => Err(error),
    };
    let guesses = cx.map(links.to_vec(), first_guess);
    let mut steps = guesses.into_iter().collect::<Result<Vec<_>>>()?;

    let (mut indices, mut claims) = (Vec::new(), Vec::new());
    for (index, guess) in steps.iter().enumerate() {
        if let Some(guess) = guess
            && let Ok(claim) = Claim::new(links[index].n.clone(), guess, cx)
        {
            indices.push(index);
            claims.push(claim);
        }
    }
    let outcomes = verify::check_powers(&Vec::from_iter(&claims), cx)?;
    // Where the guess fails, the other twist is right.
    for (index, _) in zip(indices, outcomes).filter(|(_, outcome)| outcome.is_err()) {
        if let Some(Group::Curve { curve, .. }) = steps[index].take().map(|guess| guess.group) {
            steps[index] = step(links[index], curve, -1, cx)?;
        }
    }
    Ok(steps)
}

/// The step with the least T for which L has this Jacobi symbol.
fn step(link: &Link, curve: Curve, symbol: i32, cx: &Context) -> Result<Option<Step>> {
    // Where A or B is 0, a smaller T may give a point of order 3, 4 or 6.
    for t in (3..MOST_TRIES).map(BigInt::from) {
        cx.check()?;
        let [_, _, l] = curve.at(&t, &link.n);
        if jacobi(&l.into(), &link.n, cx)? == symbol {
            let w = link.trace.clone();
            return Ok(Some(Step {
                s: link.cofactor(),
                group: Group::Curve { w, curve, t },
                stated_r: None,
            }));
        }
    }
    Ok(None)
}

/// A curve whose trace is the link's, or its negative.
fn curve(link: &Link, cx: &Context) -> Result<Option<Curve>> {
    let (n, zero) = (&link.n, BigInt::zero);
    Ok(match link.factors[..] {
        [-3] => sextic_twist(link, cx)?.map(|b| Curve::Coefficients { a: zero(), b }),
        // The trace of y² = x³ + A·x is twice an odd number just if A is a square.
        [-4] => match link.trace.magnitude().bit(1) {
            true => Some(1),
            false => least_nonresidue(n),
        }
        .map(|a| Curve::Coefficients {
            a: a.into(),
            b: zero(),
        }),
        _ => j_invariant(&link.factors, &link.roots, n, cx)?
            .map(|j| Curve::Invariant(centred(&j.into(), n))),
    })
}

/// The B for y² = x³ + B. The trace is even for B = 1, and modulo n it is that one times
/// B^((n−1)/6), since it is the coefficient of x^(n−1) in (x³ + B)^((n−1)/2).
fn sextic_twist(link: &Link, cx: &Context) -> Result<Option<BigInt>> {
    let (n, residues) = (&link.n, Residues::new(&link.n, cx));
    let traces = NormEquation::new(n, cx).related(3, link.trace.magnitude().clone());
    let Some(of_one) = traces.into_iter().flatten().find(Integer::is_even) else {
        return Ok(None);
    };
    let (of_one, exponent) = (reduced(&of_one, n), n / 6u8);
    for b in (1..MOST_TRIES).map(BigUint::from) {
        let trace = residues.mul(&of_one, &residues.pow(&b, &exponent)?);
        if centred(&trace.into(), n).magnitude() == link.trace.magnitude() {
            return Ok(Some(b.into()));
        }
    }
    Ok(None)
}
