//! Square roots modulo m: Tonelli and Shanks modulo each prime, Hensel's lifting to its power, and
//! the Chinese remainder theorem for each choice of signs.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{
    euclid::reduce,
    working::{Cell, MAX_WORKED, Rows, cells, say},
};
use crate::{
    Context, Result,
    error::positive,
    factor, functions, integer,
    modular::{Residues, crt::Congruence},
};

/// The least x ≥ 0 with x² ≡ a (mod m).
pub(crate) fn sqrtmod(a: &BigInt, m: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    let modulus = positive(m, "the modulus")?;
    let square = reduce(a, modulus, cx);
    let powers = factor::prime_powers(modulus, cx)?;
    if powers.len() > MAX_WORKED {
        say!(
            cx,
            "{} has {} prime factors (working not shown).",
            m,
            (powers.len() as u64)
        );
        return functions::sqrt_mod(a, m, cx);
    }
    if powers.len() > 1 {
        let power = |(p, e): &(BigUint, u64)| match e {
            1 => p.text(cx),
            _ => format!("{}^{e}", p.text(cx)),
        };
        let product = powers.iter().map(power).collect::<Vec<_>>().join(" * ");
        say!(cx, "{} = {product}. Solve modulo each of these first.", m);
    }
    // Each root so far, with the residues that were chosen for it.
    let mut roots = vec![(Congruence::any(), Vec::new())];
    let mut periods = Vec::new();
    for (p, e) in &powers {
        let Some(root) = modulo_power(&square, p, *e, cx)? else {
            say!(cx, "So {} has no square root modulo {}.", square, m);
            return Ok(None);
        };
        periods.push(root.modulus.text(cx));
        let (choices, mut longer) = (both_signs(root, cx), Vec::new());
        for (so_far, chosen) in roots {
            for choice in &choices {
                let both = so_far.clone().and(choice.clone(), cx)?;
                let chosen = [&chosen[..], &[choice.residue.text(cx)]].concat();
                longer.push((both.expect("the moduli are coprime"), chosen));
            }
        }
        roots = longer;
    }
    if powers.len() > 1 {
        say!(
            cx,
            "By the Chinese remainder theorem, each choice of residues modulo {} gives one x modulo {}.",
            periods.join(", "),
            roots[0].0.modulus
        );
        // Two long residues already fill a line.
        let is_short = roots
            .iter()
            .all(|(_, chosen)| chosen.join(", ").len() <= 60);
        let texts = |(root, chosen): &(Congruence, Vec<String>)| {
            let chosen = if is_short {
                chosen.join(", ")
            } else {
                "...".into()
            };
            cells![cx, chosen, root.residue]
        };
        Rows::from_iter(&roots).show(&["residues", "x"], texts, cx);
    }
    let least = roots.into_iter().map(|(root, _)| root.residue).min();
    say!(
        cx,
        "The least square root of {} modulo {} is {}.",
        square,
        m,
        least
    );
    Ok(least)
}

/// The root and its negative, if they differ.
fn both_signs(root: Congruence, cx: &Context) -> Vec<Congruence> {
    let Congruence { residue, modulus } = root.clone();
    let negative = Residues::new(&modulus, cx).sub(&BigUint::ZERO, &residue);
    if negative == residue {
        say!(cx, "So x = {} modulo {}.", residue, modulus);
        return vec![root];
    }
    say!(cx, "So x = {} or {} modulo {}.", residue, negative, modulus);
    vec![
        root,
        Congruence {
            residue: negative,
            modulus,
        },
    ]
}

/// The congruence x ≡ r for which x² ≡ a (mod p^e) exactly if x ≡ ±r.
fn modulo_power(a: &BigUint, p: &BigUint, e: u64, cx: &Context) -> Result<Option<Congruence>> {
    let power = |k: u64| integer::pow(p, k, cx);
    let a = integer::rem(a, &power(e), cx);
    say!(cx, "Modulo {}: x^2 = {}.", power(e), a);
    if a.is_zero() {
        let modulus = power(e.div_ceil(2));
        return Ok(Some(Congruence {
            residue: a,
            modulus,
        }));
    }
    let (u, v) = integer::remove_factor(&a, p, cx);
    if v.is_odd() {
        say!(
            cx,
            "That is {}^{v} * {}, but in a square the exponent is even.",
            p,
            u
        );
        return Ok(None);
    }
    let (k, scale) = (e - v, power(v / 2));
    if v > 0 {
        say!(
            cx,
            "That is {}^{v} * {}, so x is {} times a root of {} modulo {}.",
            p,
            u,
            scale,
            u,
            power(k)
        );
    }
    let (root, period) = if p.is_even() {
        (modulo_twos(&u, k, cx)?, power(k.max(2) - 1))
    } else {
        let root = modulo_prime(&integer::rem(&u, p, cx), p, cx)?;
        (root.map(|r| lift(r, &u, p, k, cx)).transpose()?, power(k))
    };
    Ok(root.map(|root| Congruence {
        residue: integer::mul(&root, &scale, cx),
        modulus: integer::mul(&period, &scale, cx),
    }))
}

/// A root of the unit a modulo an odd prime.
fn modulo_prime(a: &BigUint, p: &BigUint, cx: &Context) -> Result<Option<BigUint>> {
    let (field, half) = (Residues::new(p, cx), p >> 1u8);
    let criterion = field.pow(a, &half)?;
    if !criterion.is_one() {
        say!(
            cx,
            "Euler's criterion: {}^{} mod {} is -1, so {} is no square.",
            a,
            half,
            p,
            a
        );
        return Ok(None);
    }
    say!(
        cx,
        "Euler's criterion: {}^{} mod {} is 1, so {} is a square.",
        a,
        half,
        p,
        a
    );
    let s = (p - 1u8).trailing_zeros().unwrap_or(0);
    let q = p >> s;
    let exponent = (&q + 1u8) >> 1u8;
    let mut r = field.pow(a, &exponent)?;
    if s == 1 {
        say!(
            cx,
            "As p is 3 modulo 4, a root is a^((p+1)/4) = {}^{} mod {} = {}.",
            a,
            exponent,
            p,
            r
        );
        return Ok(Some(r));
    }
    let mut z = BigUint::from(2u8);
    while field.pow(&z, &half)?.is_one() {
        z += 1u8;
    }
    say!(
        cx,
        "Tonelli-Shanks: p - 1 = 2^{s} * q with q = {}, and z = {} is no square.",
        q,
        z
    );
    say!(
        cx,
        "Start from M = {s}, c = z^q, t = a^q and r = a^((q+1)/2), so that r^2 = a*t."
    );
    say!(
        cx,
        "Until t is 1, find the least i with t^(2^i) = 1, and let b = c^(2^(M-i-1))."
    );
    say!(cx, "Then M, c, t and r become i, b^2, t*b^2 and r*b.");
    let (mut m, mut c, mut t) = (s, field.pow(&z, &q)?, field.pow(a, &q)?);
    let mut rows = Rows::new();
    while !t.is_one() {
        let (mut i, mut square) = (0, t.clone());
        while !square.is_one() {
            cx.check()?;
            (i, square) = (i + 1, field.square(&square));
        }
        let b = field.pow(&c, &(BigUint::one() << (m - i - 1)))?;
        rows.push((m, [c, t.clone(), r.clone()], Some(i), Some(b.clone())));
        (m, c, r) = (i, field.square(&b), field.mul(&r, &b));
        t = field.mul(&t, &c);
    }
    rows.push((m, [c, t, r.clone()], None, None));
    let texts = |(m, [c, t, r], i, b): (u64, [BigUint; 3], Option<u64>, Option<BigUint>)| {
        cells![cx, m, c, t, r, i, b]
    };
    rows.show(&["M", "c", "t", "r", "i", "b"], texts, cx);
    Ok(Some(r))
}

/// From a root r of the unit a modulo an odd p, the root modulo p^k.
fn lift(mut r: BigUint, a: &BigUint, p: &BigUint, k: u64, cx: &Context) -> Result<BigUint> {
    if k == 1 {
        return Ok(r);
    }
    say!(
        cx,
        "Hensel: the step r -> r - (r^2 - a)/(2*r) takes a root to the modulus squared."
    );
    let (mut rows, mut digits) = (Rows::from_iter([(p.clone(), r.clone())]), 1);
    while digits < k {
        cx.check()?;
        digits = k.min(2 * digits);
        let modulus = integer::pow(p, digits, cx);
        let residues = Residues::new(&modulus, cx);
        let excess = residues.sub(&residues.square(&r), &residues.reduce(a));
        r = residues.sub(&r, &residues.mul(&excess, &residues.inverse(&(&r << 1u8))?));
        rows.push((modulus.clone(), r.clone()));
    }
    rows.show(&["modulus", "r"], |(modulus, r)| cells![cx, modulus, r], cx);
    Ok(r)
}

/// A root of the odd a < 2^k modulo 2^k.
fn modulo_twos(a: &BigUint, k: u64, cx: &Context) -> Result<Option<BigUint>> {
    if a.bit(1) || a.bit(2) {
        say!(cx, "Every odd square is 1 modulo 8, and {} is not.", a);
        return Ok(None);
    }
    let mut r = BigUint::one();
    if k <= 3 {
        say!(cx, "Every odd number squares to 1 modulo 8.");
        return Ok(Some(r));
    }
    say!(
        cx,
        "r = 1 is a root modulo 8. Given one modulo 2^j, either r or r + 2^(j-1) is a"
    );
    say!(cx, "root modulo 2^(j+1).");
    let mut rows = Rows::from_iter([(3, r.clone())]);
    for j in 3..k {
        cx.check()?;
        if integer::mul(&r, &r, cx).bit(j) != a.bit(j) {
            r.set_bit(j - 1, true);
        }
        rows.push((j + 1, r.clone()));
    }
    rows.show(&["j", "r"], |(j, r): (u64, BigUint)| cells![cx, j, r], cx);
    Ok(Some(r))
}
