//! Square roots of small numbers modulo one large prime, a root in each lane.
//!
//! This is the method of Tonelli and Shanks. With n − 1 = 2^s·m, the power x = a^((m+1)/2) is a
//! root of a·e, where e = a^m has an order that divides 2^(s−1). Powers of a generator of the
//! elements of order 2^s then clear e, a bit at a time. All lanes take the same steps.

use num_bigint::BigUint;

use crate::{
    Context, Result,
    modular::{self, LANES, Residues, Ring, jacobi::least_nonresidue, sqrt_mod_prime},
    proof::certificate::reduced,
};

pub(super) struct SquareRoots<'a> {
    n: &'a BigUint,
    s: u64,
    /// Of the elements of order 2^s. `None` if s is so large that clearing e would be slow.
    generator: Option<BigUint>,
    cx: &'a Context,
}

impl<'a> SquareRoots<'a> {
    /// `None` if the odd n is seen to be composite.
    pub(super) fn new(n: &'a BigUint, cx: &'a Context) -> Result<Option<Self>> {
        let s = (n - 1u8).trailing_zeros().unwrap_or(0);
        let Some(nonresidue) = least_nonresidue(n) else {
            return Ok(None);
        };
        let generator = match s {
            1 => Some(n - 1u8),
            // Clearing takes s²/2 squarings, and the other method two powers that share no lanes.
            _ if s * s > 8 * n.bits() => None,
            _ => Some(modular::pow(&(nonresidue as u64).into(), &(n >> s), n, cx)?),
        };
        Ok(Some(Self {
            n,
            s,
            generator,
            cx,
        }))
    }

    /// The roots of numbers with Jacobi symbol 1; `None` if n is seen to be composite.
    pub(super) fn of(&self, squares: &[i32]) -> Result<Option<Vec<BigUint>>> {
        let squares = Vec::from_iter(squares.iter().map(|&a| reduced(&a.into(), self.n)));
        let groups = (self.cx).map(squares.chunks(LANES).collect(), |group| {
            match &self.generator {
                Some(generator) => self.in_lanes(group, generator),
                None => (group.iter())
                    .map(|a| sqrt_mod_prime(a, self.n, self.cx))
                    .collect(),
            }
        });
        let roots = groups.into_iter().collect::<Result<Vec<_>>>()?.concat();
        let residues = Residues::new(self.n, self.cx);
        let are_roots = (roots.iter().map(|root| residues.square(root))).eq(squares);
        Ok(are_roots.then_some(roots))
    }

    fn in_lanes(&self, squares: &[BigUint], generator: &BigUint) -> Result<Vec<BigUint>> {
        let ring = Ring::with_lanes(&vec![self.n; squares.len()], self.cx);
        let mut x = ring.residues(|lane| squares[lane].clone());
        let mut e = ring.pow(&x, &(self.n >> (self.s + 1)))?;
        ring.mul_assign(&mut x, &e);
        ring.mul_assign(&mut e, &x);

        let (one, mut z, mut room) = (ring.one(), ring.residue(generator), ring.loose());
        // z has order 2^(k+1), and that of e divides 2^k.
        for k in (1..self.s).rev() {
            self.cx.check()?;
            let mut sign = e.clone();
            (1..k).for_each(|_| ring.square_assign(&mut sign));
            let clear = ring.equal_lanes(&sign, &one);
            ring.mul_assign(&mut x, ring.select(clear, &one, &z, &mut room));
            ring.square_assign(&mut z);
            ring.mul_assign(&mut e, ring.select(clear, &one, &z, &mut room));
        }
        Ok(ring.values(&x))
    }
}
