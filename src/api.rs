//! The public functions: one for each command that computes. Each is a promise to keep.

use std::ops::{ControlFlow, RangeInclusive};

use num_bigint::{BigInt, BigUint};

use crate::{
    Context, Error, FactorOptions, Factorization, Finding, Key, Matrix, Primality, PrimeSpec,
    ProveOptions, Result, Verdict, algebra, error::positive, functions, integer, keys, modular,
    prime, proof, text,
};

/// The value of a number or expression, written as on the command line: `0xff`, `2^127-1`,
/// `binomial(40, 20)`.
///
/// # Errors
/// [`Error::Invalid`] if it is malformed, and [`Error::TooLarge`] if a value is over 2^30 bits.
pub fn eval(expression: &str, cx: &Context) -> Result<BigInt> {
    Ok(text::parse(expression.as_bytes(), cx)?.value)
}

/// The sum of the numbers; that of none is 0.
///
/// # Errors
/// [`Error::TooLarge`] if it is over 2^30 bits.
pub fn sum(numbers: &[BigInt], cx: &Context) -> Result<BigInt> {
    integer::Operation::Sum.fold(numbers, cx)
}

/// The product of `a` and `b`.
///
/// # Errors
/// [`Error::TooLarge`] if it is sure to be over 2^30 bits.
pub fn mul(a: &BigInt, b: &BigInt, cx: &Context) -> Result<BigInt> {
    Error::check_size((a.bits() + b.bits()).saturating_sub(1))?;
    Ok(integer::mul_signed(a, b, cx))
}

/// `(q, r)` with `a = q*b + r` and `0 <= r < |b|`.
///
/// # Errors
/// [`Error::Invalid`] if `b` is zero.
pub fn divmod(a: &BigInt, b: &BigInt, cx: &Context) -> Result<(BigInt, BigUint)> {
    Error::check_divisor(b)?;
    Ok(integer::div_rem_euclid(a, b, cx))
}

/// The greatest common divisor; that of 0 and 0 is 0.
pub fn gcd(a: &BigInt, b: &BigInt, cx: &Context) -> BigUint {
    integer::gcd(a.magnitude(), b.magnitude(), cx)
}

/// `(g, x, y)` with `a*x + b*y = g = gcd(a, b)`, and the smallest cofactors, as GMP defines them.
pub fn extended_gcd(a: &BigInt, b: &BigInt, cx: &Context) -> (BigUint, BigInt, BigInt) {
    integer::extended_gcd(a, b, cx)
}

/// The least common multiple; 0 if either number is.
pub fn lcm(a: &BigInt, b: &BigInt, cx: &Context) -> BigUint {
    integer::lcm(a.magnitude(), b.magnitude(), cx)
}

/// `base^exponent mod modulus`. A negative exponent raises the inverse. Not constant-time.
///
/// # Errors
/// [`Error::Invalid`] if the modulus is below 1, and [`Error::NotInvertible`].
pub fn modexp(base: &BigInt, exponent: &BigInt, modulus: &BigInt, cx: &Context) -> Result<BigUint> {
    modular::modexp(base, exponent, modulus, cx)
}

/// The `x` in `0..modulus` with `a*x = 1`.
///
/// # Errors
/// [`Error::Invalid`] if the modulus is below 1, and [`Error::NotInvertible`].
pub fn inverse(a: &BigInt, modulus: &BigInt, cx: &Context) -> Result<BigUint> {
    modular::inverse::inverse(a, positive(modulus, "the modulus")?, cx)
}

/// `a` times the inverse of `b`, in `0..modulus`.
///
/// # Errors
/// As for [`inverse`].
pub fn moddiv(a: &BigInt, b: &BigInt, modulus: &BigInt, cx: &Context) -> Result<BigUint> {
    modular::inverse::divide(a, b, positive(modulus, "the modulus")?, cx)
}

/// The Jacobi symbol of `a` over `n`: -1, 0 or 1.
///
/// # Errors
/// [`Error::Invalid`] unless `n` is odd and positive.
pub fn jacobi(a: &BigInt, n: &BigInt, cx: &Context) -> Result<i32> {
    modular::jacobi::jacobi(a, positive(n, "the lower number")?, cx)
}

/// The least solution of the congruences `(residue, modulus)`, and the lcm of their moduli; `None`
/// if they contradict each other.
///
/// # Errors
/// [`Error::Invalid`] if a modulus is below 1.
pub fn crt(congruences: &[(BigInt, BigInt)], cx: &Context) -> Result<Option<(BigUint, BigUint)>> {
    modular::crt::crt(congruences, cx)
}

/// Whether `n` is prime: certain below 2^64, and by Baillie-PSW and a random round above.
pub fn isprime(n: &BigInt, cx: &Context) -> Result<Primality> {
    match n.to_biguint() {
        Some(n) => prime::test(&n, 1, cx),
        None => Ok(Primality::NotPrime),
    }
}

/// Whether `n` is prime, for certain, by the fastest proof that applies.
///
/// # Errors
/// [`Error::TooLarge`] for a probable prime of over 5,000 digits that has no special form.
pub fn isprime_proved(n: &BigInt, cx: &Context) -> Result<Primality> {
    proof::decide(&n.to_biguint().unwrap_or_default(), cx)
}

/// The text of a certificate that `n` is prime, which has been verified; `None` if it is not prime.
///
/// # Errors
/// [`Error::TooLarge`] above 5,000 digits, and [`Error::Io`] for a state folder.
pub fn prove(n: &BigInt, options: &ProveOptions, cx: &Context) -> Result<Option<String>> {
    proof::prove(&n.to_biguint().unwrap_or_default(), options, cx)
}

/// The verdict on each certificate in `text`: Primo's formats 3 and 4, and PARI's ECPP vectors.
///
/// # Errors
/// [`Error::Invalid`] if there is none, or one is malformed or cut off, and [`Error::TooLarge`].
pub fn verify(text: &str, cx: &Context) -> Result<Vec<Verdict>> {
    proof::verify(text, cx).collect()
}

/// A prime drawn uniformly from `spec`; `None` if there is none.
///
/// # Errors
/// [`Error::Invalid`] or [`Error::TooLarge`] if `spec` is outside its limits.
pub fn genprime(spec: &PrimeSpec, cx: &Context) -> Result<Option<BigUint>> {
    let mut found = None;
    prime::generate(spec, 1, cx, |prime| {
        found = Some(prime);
        Ok::<(), Error>(())
    })?;
    Ok(found)
}

/// The least prime above `n`.
pub fn nextprime(n: &BigInt, cx: &Context) -> Result<BigUint> {
    prime::next_prime(n, cx)
}

/// The greatest prime below `n`, if there is one.
pub fn prevprime(n: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    prime::previous_prime(n, cx)
}

/// Gives `visit` each prime in `range`, in order, until it breaks.
pub fn primes(
    range: RangeInclusive<BigUint>,
    cx: &Context,
    mut visit: impl FnMut(BigUint) -> ControlFlow<()>,
) -> Result<()> {
    // An error of `None` is the caller's break.
    let sink = |prime| visit(prime).continue_value().ok_or(None::<Error>);
    match prime::primes_between(range.start(), range.end(), cx, sink) {
        Err(Some(error)) => Err(error),
        Ok(()) | Err(None) => Ok(()),
    }
}

/// The number of primes up to `x`.
pub fn pi(x: u64, cx: &Context) -> Result<u64> {
    prime::count::pi(x, cx)
}

/// The `k`-th prime; the first is 2.
///
/// # Errors
/// [`Error::Invalid`] if `k` is below 1, and [`Error::TooLarge`] if the prime is above 2^64.
pub fn nthprime(k: &BigInt, cx: &Context) -> Result<u64> {
    prime::count::nth_prime(k, cx)
}

/// The prime factors of `n`; none for 0 and 1. A search that is stopped is no error: see
/// [`Factorization::unsplit`].
///
/// # Errors
/// [`Error::Invalid`] if the options contradict each other, and [`Error::Io`] for a state folder.
pub fn factor(n: &BigUint, options: &FactorOptions, cx: &Context) -> Result<Factorization> {
    crate::factor::factor(n, options, cx)
}

/// Whether `n` is a Carmichael number.
pub fn carmichael(n: &BigInt, cx: &Context) -> Result<bool> {
    functions::is_carmichael(n, cx)
}

/// Euler's totient.
///
/// # Errors
/// [`Error::Invalid`] if `n` is below 1.
pub fn phi(n: &BigInt, cx: &Context) -> Result<BigUint> {
    functions::phi(n, cx)
}

/// The positive divisors, ascending.
///
/// # Errors
/// [`Error::Invalid`] if `n` is below 1, and [`Error::TooLarge`] if there are too many to list.
pub fn divisors(n: &BigInt, cx: &Context) -> Result<Vec<BigUint>> {
    functions::divisors(n, cx)
}

/// The least square root of `a`, if it has one.
///
/// # Errors
/// [`Error::Invalid`] if the modulus is below 1, and [`Error::TooLarge`] if there are too many
/// roots to search.
pub fn sqrtmod(a: &BigInt, modulus: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    functions::sqrt_mod(a, modulus, cx)
}

/// The least `k > 0` with `a^k = 1`; `None` if `a` shares a factor with the modulus.
///
/// # Errors
/// [`Error::Invalid`] if the modulus is below 1.
pub fn order(a: &BigInt, modulus: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    functions::order(a, modulus, cx)
}

/// The least primitive root, if there is one.
///
/// # Errors
/// [`Error::Invalid`] if the modulus is below 1.
pub fn primroot(modulus: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    functions::primitive_root(modulus, cx)
}

/// The least `x >= 0` with `g^x = h`, if there is one.
///
/// # Errors
/// [`Error::Invalid`] if the modulus is below 1.
pub fn dlog(h: &BigInt, g: &BigInt, modulus: &BigInt, cx: &Context) -> Result<Option<BigUint>> {
    functions::dlog(h, g, modulus, cx)
}

/// For each number, its gcd with the product of all the others.
pub fn batchgcd(numbers: &[BigUint], cx: &Context) -> Result<Vec<BigUint>> {
    functions::batch_gcd(numbers, cx)
}

/// A private RSA key of `bits` bits with the public exponent `e`, usually 65537. It meets the
/// conditions of FIPS 186-5. Not constant-time.
///
/// # Errors
/// [`Error::Invalid`] unless `bits` is from 512 to 32,768, and `e` is odd, above 2^16 and below 2^256.
pub fn genrsa(bits: u64, e: &BigUint, cx: &Context) -> Result<Key> {
    keys::generate::rsa(bits, e, cx)
}

/// Diffie-Hellman parameters: a safe prime ≡ 23 mod 24 of `bits` bits, and the generator 2.
///
/// # Errors
/// [`Error::Invalid`] unless `bits` is from 128 to 32,768.
pub fn dhparam(bits: u64, cx: &Context) -> Result<Key> {
    let mut found = None;
    keys::generate::dh(bits, 1, cx, &mut |key| {
        found = Some(key);
        Ok(())
    })?;
    Ok(found.expect("every such size has safe primes"))
}

/// Each key in the contents of a file, in any format that the command reads. One that is damaged,
/// encrypted or of another algorithm is an [`Error::Invalid`] that says so.
pub fn key(file: &[u8], cx: &Context) -> Vec<Result<Key>> {
    let entries = keys::format::read(file, cx).into_iter();
    entries.map(|entry| Ok(entry.key?)).collect()
}

/// What is weak about each of the keys. The fewer they are, the further the searches go.
pub fn audit(keys: &[Key], cx: &Context) -> Result<Vec<Finding>> {
    keys::audit::audit(keys, None, cx)
}

/// The product of two matrices.
///
/// # Errors
/// [`Error::Invalid`] if the shapes do not fit, and [`Error::TooLarge`].
pub fn matmul(a: &Matrix, b: &Matrix, cx: &Context) -> Result<Matrix> {
    algebra::matmul(a, b, None, algebra::MatmulMethod::Auto, cx)
}

/// The `p.len() + q.len() - 1` coefficients of a product, in the same order as those given.
///
/// # Errors
/// [`Error::Invalid`] if either has no coefficients, and [`Error::TooLarge`].
pub fn polymul(p: &[BigInt], q: &[BigInt], cx: &Context) -> Result<Vec<BigInt>> {
    algebra::polymul(p, q, None, cx)
}
