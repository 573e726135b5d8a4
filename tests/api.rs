//! The public API as a user of the library sees it. A change here breaks somebody's program.

use std::{num::NonZeroUsize, ops::ControlFlow, time::Instant};

use numth::{
    Context, Error, FactorMethod, FactorOptions, Fingerprint, Matrix, Primality, PrimeSpec, Result,
    Stop,
    num_bigint::{BigInt, BigUint},
};

fn z(n: i64) -> BigInt {
    n.into()
}

fn n(n: u64) -> BigUint {
    n.into()
}

fn context() -> Context {
    Context::default()
        .with_seed(1)
        .with_threads(NonZeroUsize::MIN)
}

#[test]
fn arithmetic() -> Result<()> {
    let cx = &context();
    assert_eq!(numth::mul(&z(-6), &z(7), cx)?, z(-42));
    assert_eq!(numth::divmod(&z(-117), &z(31), cx)?, (z(-4), n(7)));
    assert_eq!(numth::gcd(&z(-98), &z(420), cx), n(14));
    assert_eq!(
        numth::extended_gcd(&z(240), &z(46), cx),
        (n(2), z(-9), z(47))
    );
    assert_eq!(numth::lcm(&z(140), &z(-72), cx), n(2520));
    assert_eq!(numth::modexp(&z(3), &z(-2), &z(7), cx)?, n(4));
    assert_eq!(numth::inverse(&z(-3), &z(11), cx)?, n(7));
    assert_eq!(numth::moddiv(&z(5), &z(3), &z(7), cx)?, n(4));
    assert_eq!(numth::jacobi(&z(1001), &z(9907), cx)?, -1);
    assert_eq!(
        numth::crt(&[(z(2), z(4)), (z(4), z(6))], cx)?,
        Some((n(10), n(12)))
    );
    assert!(matches!(numth::inverse(&z(4), &z(6), cx), Err(Error::NotInvertible(g)) if g == n(2)));
    assert!(matches!(numth::eval("9^9^9", cx), Err(Error::TooLarge(_))));
    Ok(())
}

#[test]
fn primes() -> Result<()> {
    let cx = &context();
    assert_eq!(numth::isprime(&z(-7), cx)?, Primality::NotPrime);
    assert_eq!(
        numth::genprime(&PrimeSpec::bits(4).safe(), cx)?,
        Some(n(11))
    );
    assert_eq!(
        numth::genprime(&PrimeSpec::range(z(24), z(28)).rsa(), cx)?,
        None
    );
    assert_eq!(numth::nextprime(&z(7), cx)?, n(11));
    assert_eq!(numth::prevprime(&z(2), cx)?, None);
    assert_eq!(numth::pi(100, cx)?, 25);
    let mut seen = Vec::new();
    numth::primes(n(10)..=n(u64::MAX), cx, |prime| {
        seen.push(prime);
        if seen.len() < 2 {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    })?;
    assert_eq!(seen, [n(11), n(13)]);
    Ok(())
}

#[test]
fn factorizations() -> Result<()> {
    let cx = &context();
    let mut options = FactorOptions::default();
    options.method = FactorMethod::Rho;
    let found = numth::factor(&n(12), &options, cx)?;
    assert_eq!(
        (found.primes(), found.unsplit()),
        (&[(n(2), 2), (n(3), 1)][..], None)
    );
    assert!(numth::carmichael(&z(561), cx)?);
    assert_eq!(numth::phi(&z(561), cx)?, n(320));
    assert_eq!(numth::divisors(&z(4), cx)?, [n(1), n(2), n(4)]);
    assert_eq!(numth::sqrtmod(&z(10), &z(13), cx)?, Some(n(6)));
    assert_eq!(numth::order(&z(2), &z(7), cx)?, Some(n(3)));
    assert_eq!(numth::primroot(&z(8), cx)?, None);
    assert_eq!(numth::dlog(&z(8), &z(5), &z(23), cx)?, Some(n(6)));
    assert_eq!(
        numth::batchgcd(&[n(15), n(21), n(143)], cx)?,
        [n(3), n(3), n(1)]
    );

    let hard = numth::eval("(2^127-1)*(2^107-1)", cx)?;
    let late = numth::phi(&hard, &context().with_deadline(Instant::now()));
    assert!(matches!(late, Err(Error::Unfinished(Stop::Timeout))));
    Ok(())
}

#[test]
fn products_and_fingerprints() -> Result<()> {
    let cx = &context();
    let row = Matrix::new(2, vec![z(1), z(2)])?;
    let product = numth::matmul(&row, &Matrix::new(1, vec![z(3), z(4)])?, cx)?;
    assert_eq!((product.height(), product.width()), (1, 1));
    assert_eq!(product.rows().next(), Some(&[z(11)][..]));
    assert_eq!(
        numth::polymul(&[z(1), z(-1)], &[z(1), z(1)], cx)?,
        [z(1), z(0), z(-1)]
    );

    let token = Fingerprint::of(&b"abc"[..], cx).unwrap().to_string();
    assert!(
        token
            .parse::<Fingerprint>()?
            .matches(&b"abc"[..], cx)
            .unwrap()
    );
    Ok(())
}

#[test]
fn keys() {
    use numth::{Key, KeyFormat, Weakness};
    let (cx, e) = (Context::default(), BigUint::from(65_537u32));
    let key = numth::genrsa(512, &e, &cx).unwrap();
    let text = key.write(KeyFormat::Pkcs1, &cx).unwrap();
    assert_eq!(numth::key(text.as_bytes(), &cx).remove(0).unwrap(), key);
    let primes = key.fields()[3..]
        .iter()
        .map(|field| field.1.clone())
        .collect();
    assert_eq!(Key::from_primes(primes, e.clone(), &cx).unwrap(), key);
    assert!(key.is_private() && !format!("{key:?}").contains(&key.fields()[2].1.to_string()));
    let public = Key::from_modulus(key.modulus().clone(), e.clone()).unwrap();
    assert_eq!(key.into_public(), public);

    let keys = [
        Key::from_modulus(15u8.into(), e).unwrap(),
        numth::dhparam(256, &cx).unwrap(),
    ];
    let findings = numth::audit(&keys, &cx).unwrap();
    assert_eq!(findings[0].factors, [3u8, 5].map(BigUint::from));
    assert_eq!(findings[1].weaknesses, [Weakness::Short]);
}

#[test]
fn proofs() -> Result<()> {
    let cx = &context();
    let prime = numth::eval("10^30+57", cx)?;
    assert_eq!(numth::isprime_proved(&prime, cx)?, Primality::Prime);
    assert_eq!(numth::isprime_proved(&z(-7), cx)?, Primality::NotPrime);

    let mut options = numth::ProveOptions::default();
    options.format = numth::CertificateFormat::Pari;
    assert_eq!(numth::prove(&z(91), &options, cx)?, None);
    let certificate = numth::prove(&prime, &options, cx)?.unwrap();
    let verdicts = numth::verify(&(certificate + "[[1009, 5, 4, 1, [1, 1]]]"), cx)?;
    assert_eq!(
        (&verdicts[0].n, verdicts[0].flaw),
        (prime.magnitude(), None)
    );
    assert_eq!(verdicts[1].flaw.unwrap().step(), Some(1));
    assert!(matches!(numth::verify("[[", cx), Err(Error::Invalid(_))));
    Ok(())
}
