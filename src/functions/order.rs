//! Multiplicative orders and primitive roots.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::{PrimePower, expand, odd_part, small_log, word};
use crate::{
    Context, Result,
    error::positive,
    factor, integer,
    modular::{Residues, jacobi::jacobi},
    prime,
    tuning::functions::{SMALL_PRIME_BOUND, UNFACTORED_MODULUS_BITS},
};

/// The least k ≥ 1 with a^k ≡ 1 (mod m). There is none unless a is prime to m.
pub(crate) fn order(a: &BigInt, m: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    let m = positive(m, "the modulus")?;
    let a = integer::rem_euclid(a, m, cx);
    if let (Some(a), Some(m)) = (a.to_u64(), m.to_u64()) {
        return Ok(word::order(a, m, cx.kernel()).map(BigUint::from));
    }
    if !integer::gcd(&a, m, cx).is_one() {
        return Ok(None);
    }
    let (mut primes, rest) = small_prime_powers(m, cx)?;
    let (root, multiplicity) = integer::perfect_power(&rest, cx)?.unwrap_or((rest, 1));
    let is_easy =
        root.bits() < UNFACTORED_MODULUS_BITS || (multiplicity > 1 && prime::is_prime(&root, cx)?);
    if !is_easy {
        let residues = Residues::new(m, cx);
        if let Some(x) = small_log::before_factoring(&a, &residues.inverse(&a)?, &residues, cx)? {
            return Ok(Some((x + 1).into()));
        }
    }
    let large = factor::prime_powers(&root, cx)?.into_iter();
    primes.extend(large.map(|(p, e)| (p, e * multiplicity)));

    let mut order = BigUint::one();
    for (p, e) in primes {
        let field = Residues::new(&p, cx);
        let in_field = expand(&order_in_field(&field.reduce(&a), &field, cx)?, cx);
        let lift = integer::pow(&p, lifted_exponent(&a, &in_field, &p, e, cx)?, cx);
        order = integer::lcm(&order, &integer::mul(&in_field, &lift, cx), cx);
    }
    Ok(Some(order))
}

/// The powers of the primes up to [`SMALL_PRIME_BOUND`] in m, and what they leave of it.
fn small_prime_powers(m: &BigUint, cx: &Context) -> Result<(Vec<PrimePower>, BigUint)> {
    let (mut found, mut rest) = (Vec::new(), m.clone());
    for p in prime::sieve::primes_up_to(SMALL_PRIME_BOUND) {
        cx.check()?;
        if integer::rem_word(&rest, p.into()) == 0 {
            let e;
            (rest, e) = integer::remove_factor(&rest, &p.into(), cx);
            found.push((p.into(), e));
        }
    }
    Ok((found, rest))
}

/// The j for which a^d ≡ 1 (mod p) has order p^j modulo p^e.
///
/// Once the order is above 2, it gains a factor p with each further power of p in the modulus. So
/// the power is taken only modulo the first of p², p⁴, p⁸, … that shows such an order.
fn lifted_exponent(a: &BigUint, d: &BigUint, p: &BigUint, e: u64, cx: &Context) -> Result<u64> {
    let mut k = 1;
    while k < e {
        k = e.min(2 * k);
        let power = integer::pow(p, k, cx);
        let residues = Residues::new(&power, cx);
        let j = order_exponent(&residues.pow(&residues.reduce(a), d)?, p, k, &residues, cx);
        if k == e || j > u64::from(p.is_even()) {
            return Ok(j + e - k);
        }
    }
    Ok(0)
}

/// The factored order of the unit g modulo a prime p. Of p − 1 only as much is factored as the
/// order needs, so a small subgroup is found in a field of any size.
pub(super) fn order_in_field(
    g: &BigUint,
    field: &Residues,
    cx: &Context,
) -> Result<Vec<PrimePower>> {
    if g.is_one() {
        return Ok(Vec::new());
    }
    let suffices =
        |found: &[PrimePower]| field.pow(g, &expand(found, cx)).is_ok_and(|x| x.is_one());
    let multiple = factor::prime_powers_until(&(field.modulus() - 1u8), &suffices, cx)?;
    let mut order = Vec::new();
    for (mut x, (q, most)) in components(g, &multiple, field, cx)?
        .into_iter()
        .zip(multiple)
    {
        let mut e = 0;
        while e < most && !x.is_one() {
            cx.check()?;
            x = field.pow(&x, &q)?;
            e += 1;
        }
        if e > 0 {
            order.push((q, e));
        }
    }
    Ok(order)
}

/// The j for which g ≡ 1 (mod p) has order p^j modulo p^e. Each p-th power gains exactly one
/// factor p in g − 1, except that the first square of a g ≡ 3 (mod 4) may gain more.
pub(super) fn order_exponent(
    g: &BigUint,
    p: &BigUint,
    e: u64,
    residues: &Residues,
    cx: &Context,
) -> u64 {
    if g.is_one() {
        0
    } else if p.is_even() && g.bit(1) {
        1 + order_exponent(&residues.square(g), p, e, residues, cx)
    } else {
        e - integer::remove_factor(&(g - 1u8), p, cx).1
    }
}

/// g^(n/q^e) for each q^e of n = ∏ `factors`. By halves, k factors cost log k full powers, not k.
pub(super) fn components(
    g: &BigUint,
    factors: &[PrimePower],
    residues: &Residues,
    cx: &Context,
) -> Result<Vec<BigUint>> {
    if factors.len() < 2 {
        return Ok(vec![g.clone(); factors.len()]);
    }
    cx.check()?;
    let (left, right) = factors.split_at(factors.len() / 2);
    let half =
        |kept, dropped| components(&residues.pow(g, &expand(dropped, cx))?, kept, residues, cx);
    Ok([half(left, right)?, half(right, left)?].concat())
}

/// The least generator of the units modulo m. There is one only for 1, 2, 4, and p^e and 2p^e
/// with p an odd prime; modulo 1 it is 0.
pub(crate) fn primitive_root(m: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    let m = positive(m, "the modulus")?;
    if let Some(1 | 2 | 4) = m.to_u8() {
        return Ok(Some(m - 1u8));
    }
    if m.trailing_zeros() > Some(1) {
        return Ok(None);
    }
    let odd = odd_part(m);
    let (p, e) = integer::perfect_power(&odd, cx)?.unwrap_or((odd, 1));
    if !prime::is_prime(&p, cx)? {
        return Ok(None);
    }
    // A generator modulo p² is one modulo every power of p.
    let modulus = integer::pow(&p, e.min(2), cx);
    let residues = Residues::new(&modulus, cx);
    let mut primes = factor::prime_powers(&(&p - 1u8), cx)?;
    primes.extend((e > 1).then(|| (p.clone(), 1)));
    let repeated: Vec<_> = primes.iter().map(|(q, e)| (q.clone(), e - 1)).collect();
    let repeated = expand(&repeated, cx);
    primes.iter_mut().for_each(|(_, e)| *e = 1);

    let mut g = BigUint::one();
    loop {
        cx.check()?;
        g += 1u8 + u8::from(m.is_even());
        if jacobi(&g.clone().into(), &p, cx)? != -1 {
            continue;
        }
        // These are g^(φ/q), for each prime q of φ.
        let powers = components(&residues.pow(&g, &repeated)?, &primes, &residues, cx)?;
        if !powers.iter().any(One::is_one) {
            return Ok(Some(g));
        }
    }
}
