//! Recognizing n = r^k.
//!
//! A small prime factor settles most cases, since k must divide its multiplicity. Otherwise r is
//! large and k is bounded, and each k is screened: a small one by power residues, which costs a
//! pass over n, and a large one by finding the only possible r as a 2-adic root, which costs
//! products only as long as r (Bernstein, "Detecting perfect powers in essentially linear time").

use num_bigint::BigUint;
use num_traits::One;

use super::{exact_sqrt, mul, pow, rem_word, remove_factor, root};
use crate::{
    Context, Result,
    kernel::{limbs, words::inverse_mod_radix},
};

/// Trial division, and screening by power residues, stop at 2 to this power.
const SMALL_BITS: u32 = 8;
const SMALL: u64 = 1 << SMALL_BITS;

/// A prime modulo which a candidate's power is compared with n before it is computed in full.
const CHECK_PRIME: u64 = u32::MAX as u64 - 4;

/// (r, k) with n = r^k and k as large as possible, if that is at least 2. None for 0 and 1.
pub(crate) fn perfect_power(n: &BigUint, cx: &Context) -> Result<Option<(BigUint, u64)>> {
    if n.bits() < 3 {
        return Ok(None);
    }
    // Every exponent divides this multiplicity. Without a small factor it is 0, which bars none.
    let mut multiplicity = small_factor(n).map_or(0, |p| remove_factor(n, &p.into(), cx).1);
    let (mut base, mut exponent) = (Base::new(n.clone()), 1);
    let largest_exponent = |base: &Base, multiplicity: u64| match multiplicity {
        0 => base.n.bits() / u64::from(SMALL_BITS),
        _ => multiplicity,
    };
    let mut k = 2;
    while k <= largest_exponent(&base, multiplicity) {
        if multiplicity.is_multiple_of(k) && is_rough(k) {
            cx.check()?;
            if let Some(root) = base.exact_root(k, cx) {
                (base, exponent, multiplicity) = (Base::new(root), exponent * k, multiplicity / k);
                continue;
            }
        }
        k += 1;
    }
    Ok((exponent > 1).then_some((base.n, exponent)))
}

/// Whether k has no proper factor below [`SMALL`]: so, up to the square of that, whether it is prime.
fn is_rough(k: u64) -> bool {
    let mut divisors = (3..SMALL).step_by(2).take_while(|d| d * d <= k);
    k == 2 || (k % 2 == 1 && divisors.all(|d| !k.is_multiple_of(d)))
}

/// The least prime below [`SMALL`] that divides n.
fn small_factor(n: &BigUint) -> Option<u64> {
    const PER_WORD: u64 = (64 / SMALL_BITS) as u64;
    if !n.bit(0) {
        return Some(2);
    }
    (3..SMALL).step_by(2 * PER_WORD as usize).find_map(|start| {
        let mut odd = (start..SMALL).step_by(2).take(PER_WORD as usize);
        let residue = rem_word(n, odd.clone().product());
        odd.find(|&d| residue.is_multiple_of(d))
    })
}

/// x^exponent, by the given product.
fn power_by<T: Clone>(x: &T, exponent: u64, product: impl Fn(&T, &T) -> T) -> T {
    (0..exponent.ilog2()).rev().fold(x.clone(), |power, bit| {
        let square = product(&power, &power);
        if exponent >> bit & 1 == 1 {
            product(&square, x)
        } else {
            square
        }
    })
}

/// n^exponent mod q, for q below 2^32.
fn power_residue(n: &BigUint, exponent: u64, q: u64) -> u64 {
    power_by(&rem_word(n, q), exponent, |x, y| x * y % q)
}

/// A number whose roots are sought.
struct Base {
    n: BigUint,
    twos: u64,
    odd: BigUint,
    check: u64,
}

impl Base {
    fn new(n: BigUint) -> Self {
        let twos = n.trailing_zeros().unwrap_or(0);
        let odd = &n >> twos;
        Self {
            check: rem_word(&odd, CHECK_PRIME),
            n,
            twos,
            odd,
        }
    }

    /// For a k that divides the number of twos, and is 2 or odd.
    fn exact_root(&self, k: u64, cx: &Context) -> Option<BigUint> {
        let bits = self.odd.bits().div_ceil(k);
        if k == 2 {
            return exact_sqrt(&self.n, cx);
        }
        let candidate = if k < SMALL && bits > 64 {
            self.passes_residues(k).then(|| root(&self.odd, k, cx))?
        } else {
            two_adic_root(&self.odd, k, bits, cx)
        };
        let is_root = candidate.bits() == bits
            && power_residue(&candidate, k, CHECK_PRIME) == self.check
            && pow(&candidate, k, cx) == self.odd;
        is_root.then(|| candidate << (self.twos / k))
    }

    /// Modulo a prime q = 1 (mod k), only one nonzero residue in k is a k-th power.
    fn passes_residues(&self, k: u64) -> bool {
        let primes = (2 * k + 1..SMALL * SMALL)
            .step_by(2 * k as usize)
            .filter(|&q| is_rough(q));
        primes
            .take(8)
            .all(|q| power_residue(&self.odd, (q - 1) / k, q) <= 1)
    }
}

/// The r below 2^bits with r^k = n modulo that, for odd n and k.
///
/// Newton's step y += y·(1 - n·y^k)/k doubles the correct low bits of y = n^(-1/k), and then
/// r = n·y^(k-1). The step z += z·(1 - k·z) does the same for z = 1/k.
fn two_adic_root(n: &BigUint, k: u64, bits: u64, cx: &Context) -> BigUint {
    let wrapping = |x: &u64, y: &u64| x.wrapping_mul(*y);
    let n_low = n.iter_u64_digits().next().unwrap_or(1);
    // Odd words form a group of exponent 2^62, so 1/k as an exponent is the word z.
    let z = inverse_mod_radix(k);
    if bits <= 64 {
        return (power_by(&n_low, z, wrapping) & u64::MAX >> (64 - bits)).into();
    }

    let low =
        |x: &BigUint, len: usize| limbs::to_biguint(&Vec::from_iter(x.iter_u64_digits().take(len)));
    let len = bits.div_ceil(64) as usize;
    let n = low(n, len);
    let mut y = BigUint::from(power_by(&n_low, z.wrapping_neg(), wrapping));
    let mut z = BigUint::from(z);
    for halvings in (0..len.next_power_of_two().ilog2()).rev() {
        let len = len.div_ceil(1 << halvings);
        let product = |x: &BigUint, y: &BigUint| low(&mul(x, y, cx), len);
        let one_minus = |x: BigUint| (BigUint::one() << (64 * len)) + 1u8 - x;
        z += product(&z, &one_minus(product(&z, &k.into())));
        let error = one_minus(product(&low(&n, len), &power_by(&y, k, product)));
        y += product(&product(&y, &z), &error);
    }
    let product = |x: &BigUint, y: &BigUint| low(&mul(x, y, cx), len);
    product(&n, &power_by(&y, k - 1, product)) & ((BigUint::one() << bits) - 1u8)
}
