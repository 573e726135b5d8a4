//! Proofs of primality.
//!
//! | File | Has |
//! |---|---|
//! | `neighbours` | Proofs from the factors of N − 1 or N + 1 |
//! | `ecpp/` | The prover for any prime, which makes certificates |
//! | `certificate`, `format/` | What a certificate says, and its text |
//! | `verify/` | The verifier |
//!
//! The tests for k·2^n ± 1 are in `prime/`, since they also beat the probable-prime tests.

mod certificate;
mod ecpp;
mod format;
mod neighbours;
#[cfg(test)]
mod tests;
mod verify;

use std::{num::NonZeroUsize, path::PathBuf, time::Instant};

use num_bigint::BigUint;

pub use format::CertificateFormat;
pub(crate) use format::{Splitter, read};
pub use verify::Flaw;

use self::{certificate::Certificate, ecpp::Prover, neighbours::Side};
use crate::{
    Context, Error, Factorization, Result, Stop,
    factor::power_product,
    prime::{self, Primality, special_form},
    tuning::proof::{
        INSTANT_PROOF_BITS, LARGEST_CERTIFIED_BITS, QUICK_NEIGHBOUR_BITS, SPECIAL_TEST_FROM_BITS,
        deep_trial_bound,
    },
};

/// Certificates that the verifier may refuse before the prover gives up. Each refusal takes a
/// false record in a state folder, or a pseudoprime that passed for a prime in every way.
const MOST_REFUSALS: usize = 16;

/// How to make a certificate. The default is Primo's format, and writes no file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProveOptions {
    /// How the certificate is written.
    pub format: CertificateFormat,
    /// A folder in which to save each step, and from which to resume.
    pub state: Option<PathBuf>,
}

/// What the verifier makes of one certificate.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// The number that the certificate is about.
    pub n: BigUint,
    /// `None` if `n` is proved prime. A flaw says nothing about `n` itself.
    pub flaw: Option<Flaw>,
}

/// Whether n is prime, for certain, by the fastest method that applies.
pub(crate) fn decide(n: &BigUint, cx: &Context) -> Result<Primality> {
    let start = Instant::now();
    let decided = |method, verdict: Primality| {
        let outcome = if verdict.passed() {
            "prime"
        } else {
            "composite"
        };
        cx.observer().tried(method, outcome, start.elapsed());
        Ok(verdict)
    };
    if let Some(form) = special_form::Form::of(n) {
        return decided(form.test_name(), prime::test_form(n, &form, cx)?);
    }
    // The N ± 1 tests reject a composite about as fast, so a large number tries them first.
    let is_large = n.bits() >= SPECIAL_TEST_FROM_BITS;
    if is_large && prime::has_small_factor(n, cx)? {
        return Ok(Primality::Composite);
    }
    let screen = || match prime::test(n, 0, cx) {
        Ok(Primality::ProbablePrime) => Ok(None),
        certain => certain.map(Some),
    };
    if !is_large && let Some(certain) = screen()? {
        return Ok(certain);
    }
    let mut parts = Vec::new();
    for (method, side) in [("N-1", Side::Below), ("N+1", Side::Above)] {
        let part = neighbours::Part::new(n, side, cx)?;
        match part.test()? {
            Some(verdict) => return decided(method, verdict),
            None => parts.push((method, part)),
        }
    }
    if is_large && let Some(certain) = screen()? {
        return Ok(certain);
    }
    let subproof = |factor: &BigUint| match decide(factor, cx) {
        Err(Error::TooLarge(_)) => Ok(false),
        verdict => Ok(verdict?.passed()),
    };
    // Only when neither neighbour is easy is either looked into further.
    for (method, mut part) in parts {
        part.add_small_primes(deep_trial_bound(n.bits()))?;
        part.add_large_prime(&subproof)?;
        if let Some(verdict) = part.test()? {
            return decided(method, verdict);
        }
    }
    check_provable(n.bits()).map_err(|cause| {
        Error::TooLarge(format!("a probable prime of no special form; {cause}"))
    })?;
    certify(n, &ProveOptions::default(), cx)?;
    Ok(Primality::Prime)
}

/// Refuses a size at which a general proof is out of reach.
pub(crate) fn check_provable(bits: u64) -> Result<()> {
    if bits > LARGEST_CERTIFIED_BITS {
        let cause = "too large for a certificate in any sensible time: the limit is 5000 digits";
        return Err(Error::TooLarge(cause.into()));
    }
    Ok(())
}

/// Proves a number that was found to be a probable prime.
pub(crate) fn confirm(p: &BigUint, cx: &Context) -> Result<()> {
    expect_prime(p, decide(p, cx)?)
}

/// As [`confirm`], for both p and (p − 1)/2. Once that is proved, p needs only a power.
pub(crate) fn confirm_safe(p: &BigUint, cx: &Context) -> Result<()> {
    let half = p >> 1u8;
    confirm(&half, cx)?;
    if p.bits() <= 64 {
        return confirm(p, cx);
    }
    let mut part = neighbours::Part::new(p, Side::Below, cx)?;
    part.add_large_prime(&|factor| Ok(*factor == half))?;
    match part.test()? {
        Some(verdict) => expect_prime(p, verdict),
        None => confirm(p, cx),
    }
}

fn expect_prime(p: &BigUint, verdict: Primality) -> Result<()> {
    match verdict {
        Primality::Prime => Ok(()),
        _ => Err(Error::invalid(format!(
            "{p} passes Baillie-PSW but is composite; no such number was known"
        ))),
    }
}

/// The same factorization with every prime proved. If the proofs are stopped, the primes that are
/// not proved join the part that is not split.
pub(crate) fn confirm_factors(found: &Factorization, cx: &Context) -> Result<Factorization> {
    // A search that has timed out should not lose the small factors that it found.
    let unhurried = (Context::default().with_kernel(cx.kernel())).with_threads(NonZeroUsize::MIN);
    let (mut proved, mut stop) = (Vec::new(), found.unsplit().map(|(_, stop)| stop));
    let mut rest = Vec::from_iter(found.unsplit().map(|(rest, _)| (rest, 1)));
    for (p, exponent) in found.primes() {
        let is_instant = p.bits() <= INSTANT_PROOF_BITS;
        match confirm(p, if is_instant { &unhurried } else { cx }) {
            Ok(()) => proved.push((p.clone(), *exponent)),
            Err(Error::Unfinished(cause)) => {
                stop = Some(cause);
                rest.push((p, *exponent));
            }
            Err(error) => return Err(error),
        }
    }
    let unsplit = stop.map(|stop| (power_product(rest.into_iter(), cx), stop));
    Ok(Factorization::new(proved, unsplit))
}

/// The text of a verified certificate; `None` if n is not prime.
pub(crate) fn prove(n: &BigUint, options: &ProveOptions, cx: &Context) -> Result<Option<String>> {
    if let Err(error) = check_provable(n.bits()) {
        return match prime::has_small_factor(n, cx)? {
            true => Ok(None),
            false => Err(error),
        };
    }
    if !prime::is_prime(n, cx)? {
        return Ok(None);
    }
    certify(n, options, cx).map(Some)
}

/// Whether [`decide`] can settle the odd n without a certificate, as far as a quick look shows.
pub(crate) fn has_short_proof(n: &BigUint, cx: &Context) -> Result<bool> {
    let is_enough = |side| neighbours::Part::new(n, side, cx).map(|part| part.is_enough());
    let is_quick = n.bits() <= QUICK_NEIGHBOUR_BITS;
    Ok(special_form::Form::of(n).is_some()
        || (is_quick && (is_enough(Side::Below)? || is_enough(Side::Above)?)))
}

/// For a probable prime. The text is read back, so that what is verified is what will be printed.
fn certify(n: &BigUint, options: &ProveOptions, cx: &Context) -> Result<String> {
    let mut prover = Prover::new(n, options.state.as_deref(), cx)?;
    for _ in 0..MOST_REFUSALS {
        let text = options.format.write(&prover.certificate()?);
        let verdict = verify(&text, cx).next().ok_or(Stop::Exhausted)??;
        assert!(verdict.n == *n, "a certificate must be about its number");
        match verdict.flaw {
            None => return Ok(text),
            Some(flaw) => prover.give_up_step(flaw.step.unwrap_or(0))?,
        }
    }
    Err(Stop::Exhausted.into())
}

/// The verdict on each certificate in a text. There is at least one item, and an error in reading
/// is the last.
pub(crate) fn verify(text: &str, cx: &Context) -> impl Iterator<Item = Result<Verdict>> {
    read(text, 0).map(|certificate| judge(certificate?, cx))
}

pub(crate) fn judge(certificate: Certificate, cx: &Context) -> Result<Verdict> {
    let start = Instant::now();
    let flaw = verify::find_flaw(&certificate, cx)?;
    let count = certificate.steps.len();
    if certificate.may_be_cut && flaw.is_some_and(|flaw| flaw.step().unwrap_or(count) == count) {
        return Err(Error::invalid(
            "the certificate is cut off in its last line",
        ));
    }
    (cx.observer()).tried("verifying", &format!("{count} steps"), start.elapsed());
    let n = certificate.n;
    Ok(Verdict { n, flaw })
}

/// Reads and verifies whatever the bytes hold, for a moment, and checks any number that is proved.
#[cfg(any(test, fuzzing))]
pub fn verify_any(bytes: &[u8]) {
    let cx = Context::default().with_threads(NonZeroUsize::MIN);
    let brief = (cx.clone()).with_deadline(Instant::now() + std::time::Duration::from_millis(200));
    for verdict in verify(&String::from_utf8_lossy(bytes), &brief).flatten() {
        let is_prime = || prime::is_prime(&verdict.n, &cx).expect("no deadline");
        assert!(
            verdict.flaw.is_some() || is_prime(),
            "a composite was proved prime"
        );
    }
}
