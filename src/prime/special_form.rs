//! Tests that decide N = k·2^n ± 1, for an odd k < 2^n, with about one squaring for each bit.
//!
//! Both find an element of order 2^n modulo every prime p that divides N: among the units for
//! N = k·2^n + 1, and among the elements of norm 1 in a quadratic extension for k·2^n − 1. Then
//! p ≥ 2^n − 1, which leaves no room for a second factor. If N is prime, the k-th power of any
//! non-square is such an element, and Jacobi symbols find one.
//!
//! See Crandall and Pomerance, Prime Numbers, §4.1 and §4.2, and Rödseth, "A note on primality
//! tests for N = h·2^n − 1" (1994).

use num_bigint::BigUint;
use num_traits::One;

use super::word;
use crate::{
    Context, Stop, integer,
    modular::{Exponents, Ring, jacobi::jacobi_small},
};

/// N as k·2^n ± 1.
pub(crate) struct Form {
    k: BigUint,
    n: u64,
    is_plus: bool,
}

impl Form {
    /// For a number of more than a word.
    pub(crate) fn of(number: &BigUint) -> Option<Self> {
        let is_plus = !number.bit(1);
        if number.bits() <= 64 || !number.bit(0) {
            return None;
        }
        let even = if is_plus { number - 1u8 } else { number + 1u8 };
        let n = even.trailing_zeros()?;
        (even.bits() <= 2 * n).then(|| Self {
            k: even >> n,
            n,
            is_plus,
        })
    }

    pub(crate) fn test_name(&self) -> &'static str {
        match (self.is_plus, self.k.is_one()) {
            (true, true) => "Pepin test",
            (true, false) => "Proth test",
            (false, true) => "Lucas-Lehmer test",
            (false, false) => "Lucas-Lehmer-Riesel test",
        }
    }

    /// Whether the number with this form is prime.
    pub(super) fn is_prime(&self, number: &BigUint, cx: &Context) -> Result<bool, Stop> {
        // 2^ab − 1 is a multiple of 2^a − 1, and for an odd b, 2^ab + 1 is one of 2^a + 1.
        let is_algebraic = match self.is_plus {
            true => !self.n.is_power_of_two(),
            false => !word::is_prime(self.n),
        };
        if self.k.is_one() && is_algebraic {
            return Ok(false);
        }
        // A square has no Jacobi symbol of −1. One that is 3 modulo 4 is no square.
        if self.is_plus && integer::exact_sqrt(number, cx).is_some() {
            return Ok(false);
        }
        let symbol = |a| jacobi_small(a, number);
        let suits = |&a: &i64| match self.is_plus {
            true => symbol(a) == -1,
            false => symbol(a - 2) == 1 && symbol(a + 2) == -1,
        };
        let mut seed = 3;
        while !suits(&seed) {
            cx.check()?;
            if symbol(seed) == 0 {
                return Ok(false);
            }
            seed += 1;
        }

        let ring = Ring::new(number, cx);
        let (seed, k) = (
            ring.residue(&seed.unsigned_abs().into()),
            Exponents::new(&[&self.k]),
        );
        let mut ticker = ring.ticker(self.test_name(), self.n);
        if self.is_plus {
            let mut power = ring.pow_each(&seed, &k)?;
            for _ in 1..self.n {
                ticker.tick()?;
                ring.square_assign(&mut power);
            }
            return Ok(ring.value(&power) + 1u8 == *number);
        }
        // The trace of α² is that of α, squared, less 2. It is 0 where α has order 4.
        let (mut trace, _) = ring.lucas_v(&seed, &k, self.test_name())?;
        let two = ring.residue(&2u8.into());
        for _ in 2..self.n {
            ticker.tick()?;
            ring.square_assign(&mut trace);
            ring.sub_assign(&mut trace, &two);
        }
        Ok(ring.zero_lanes(&trace) != 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{context, contexts};

    fn verdict(k: impl Into<BigUint>, n: u64, is_plus: bool, cx: &Context) -> (BigUint, bool) {
        let even = k.into() << n;
        let number = if is_plus { even + 1u8 } else { even - 1u8 };
        let is_prime = Form::of(&number).unwrap().is_prime(&number, cx).unwrap();
        (number, is_prime)
    }

    #[test]
    fn two_word_numbers_agree_with_baillie_psw() {
        let cx = context();
        let ks = (1..40u64)
            .step_by(2)
            .chain([15_015, (1 << 62) + 1, (1 << 62) - 1]);
        for (k, is_plus) in ks.flat_map(|k| [(k, true), (k, false)]) {
            for n in 65..=u64::from(127 - k.ilog2()) {
                let (number, is_prime) = verdict(k, n, is_plus, &cx);
                let expected = word::is_probable_prime(number.try_into().unwrap());
                assert_eq!(is_prime, expected, "{k} {n} {is_plus}");
            }
        }
    }

    #[test]
    fn known_primes_pass_and_their_neighbours_fail() {
        for cx in contexts() {
            for (k, prime, composite, is_plus) in [
                (1u32, 4253, 4259, false),
                (3, 3276, 3277, false),
                (3, 3912, 3913, true),
                (5, 3313, 3315, true),
            ] {
                assert!(verdict(k, prime, is_plus, &cx).1);
                assert!(!verdict(k, composite, is_plus, &cx).1);
            }
            assert!(!verdict(1u8, 4096, true, &cx).1);
        }
    }

    #[test]
    fn squares_and_twin_products_are_composite() {
        let (cx, p) = (context(), (BigUint::one() << 127u8) - 1u8);
        for number in [&p * &p, &p * (&p + 2u8)] {
            let form = Form::of(&number).unwrap();
            assert_eq!(form.is_prime(&number, &cx), Ok(false));
        }
    }

    #[test]
    fn k_must_be_below_the_power_of_two() {
        let has_form = |k: u128| Form::of(&((BigUint::from(k) << 70u8) + 1u8)).is_some();
        assert!(has_form((1 << 70) - 1) && !has_form((1 << 70) + 1));
    }
}
