//! Orders and square roots modulo a word, with no allocation.

use std::mem;

use arrayvec::ArrayVec;

use crate::{
    factor::word::factor,
    integer::word::{gcd, inverse},
    kernel::Kernel,
    modular::{jacobi::jacobi_u64, word::Ring64},
    prime::word::is_prime,
};

/// Each prime of n with its exponent.
fn for_each_prime_power(n: u64, kernel: Kernel, mut visit: impl FnMut(u64, u32)) {
    for run in factor(n, kernel).chunk_by(|p, q| p == q) {
        visit(run[0], run.len() as u32);
    }
}

/// The order of a modulo m ≥ 1, if a is prime to m.
pub(super) fn order(a: u64, m: u64, kernel: Kernel) -> Option<u64> {
    if gcd(a, m) != 1 {
        return None;
    }
    let mut order = 1;
    for_each_prime_power(m, kernel, |p, e| {
        let local = order_modulo_power(a, p, e, kernel);
        order *= local / gcd(order, local);
    });
    Some(order)
}

fn order_modulo_power(a: u64, p: u64, e: u32, kernel: Kernel) -> u64 {
    let (modulus, mut order) = (p.pow(e), 1);
    if p == 2 {
        let mut x = a;
        while x % modulus != 1 {
            (x, order) = (x.wrapping_mul(x), 2 * order);
        }
        return order;
    }
    let (ring, group_order) = (Ring64::new(modulus), modulus / p * (p - 1));
    let a = ring.enter(a);
    let mut add_prime = |q: u64, most: u32| {
        let mut x = ring.pow(a, group_order / q.pow(most));
        for left in (0..most).rev() {
            if x == ring.one() {
                break;
            }
            order *= q;
            if left > 0 {
                x = ring.pow(x, q);
            }
        }
    };
    for_each_prime_power(p - 1, kernel, &mut add_prime);
    if e > 1 {
        add_prime(p, e - 1);
    }
    order
}

/// The least x with x² ≡ a (mod m), if there is one. m is odd, above 1 and prime to a.
pub(super) fn least_sqrt(a: u64, m: u64, kernel: Kernel) -> Option<u64> {
    if is_prime(m) {
        return sqrt_modulo_power(a, m, m).map(|root| root.min(m - root));
    }
    // The roots are the sums of ± these, each a root modulo one prime power and 0 modulo the rest.
    let mut parts = ArrayVec::<u64, 15>::new();
    let ring = Ring64::new(m);
    for run in factor(m, kernel).chunk_by(|p, q| p == q) {
        let power = run[0].pow(run.len() as u32);
        let (root, rest) = (sqrt_modulo_power(a, run[0], power)?, m / power);
        let selector = rest * inverse(rest, power)?;
        parts.push(ring.mul(ring.enter(root), selector));
    }
    let mut x = parts.iter().fold(0, |sum, &part| ring.add(sum, part));
    let mut least = x.min(m - x);
    // In the order of a Gray code, each root differs from the one before in one sign.
    for count in 1..1u32 << (parts.len() - 1) {
        let part = &mut parts[count.trailing_zeros() as usize];
        let old = mem::replace(part, m - *part);
        x = ring.sub(ring.sub(x, old), old);
        least = least.min(x).min(m - x);
    }
    Some(least)
}

/// A square root of the unit a modulo a power of the odd prime p, by the method of Tonelli and
/// Shanks, which needs only that the units are a cyclic group.
fn sqrt_modulo_power(a: u64, p: u64, power: u64) -> Option<u64> {
    let (ring, group_order) = (Ring64::new(power), power / p * (p - 1));
    let mut twos = group_order.trailing_zeros();
    let (a, odd) = (ring.enter(a), group_order >> twos);
    let log_order = |mut x: u64| {
        let mut squarings = 0;
        while x != ring.one() {
            (x, squarings) = (ring.square(x), squarings + 1);
        }
        squarings
    };
    // Throughout root² = a·error, and the error's order is a power of 2 that each step lowers.
    let half = ring.pow(a, odd / 2);
    let mut root = ring.mul(a, half);
    let mut error = ring.mul(root, half);
    let mut level = log_order(error);
    if level == twos {
        return None;
    }
    if level > 0 {
        let non_square = (2..p).find(|&z| jacobi_u64(z, p) == -1)?;
        let mut generator = ring.pow(ring.enter(non_square), odd);
        while level > 0 {
            let fix = (level + 1..twos).fold(generator, |x, _| ring.square(x));
            (generator, twos) = (ring.square(fix), level);
            (root, error) = (ring.mul(root, fix), ring.mul(error, generator));
            level = log_order(error);
        }
    }
    Some(ring.leave(root))
}
