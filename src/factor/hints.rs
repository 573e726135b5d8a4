//! From the caller's hints to divisors.

use std::slice;

use num_bigint::BigUint;
use num_traits::Zero;

use super::{FactorMethod, algebraic::Binomial, divisors::proper_gcd};
use crate::{Context, Result, hint::Hint, integer};

/// The proper divisors of n that the context's hints reveal. A forced method is to be seen at
/// work, so it gets only what was offered outright.
pub(super) fn divisors(n: &BigUint, method: FactorMethod, cx: &Context) -> Result<Vec<BigUint>> {
    let mut divisors = Vec::new();
    for hint in cx.hints() {
        cx.check()?;
        let related = match hint {
            Hint::Known(number) => slice::from_ref(number),
            _ if method != FactorMethod::Auto => continue,
            Hint::Operand(number) => slice::from_ref(number),
            Hint::Terms(x, y) => &of_terms(x, y, n, cx)?,
        };
        divisors.extend(related.iter().filter_map(|other| proper_gcd(n, other, cx)));
    }
    Ok(divisors)
}

/// Numbers that share with n the factors which x ± y has because of its form.
fn of_terms(x: &BigUint, y: &BigUint, n: &BigUint, cx: &Context) -> Result<Vec<BigUint>> {
    if x.is_zero() || y.is_zero() {
        return Ok(Vec::new());
    }
    let common = integer::gcd(x, y, cx);
    let [x, y] = [x, y].map(|term| integer::div_rem(term, &common, cx).0);
    let mut related = match Binomial::of_terms(&x, &y, cx)? {
        Some(binomial) => binomial.divisors(n, cx)?,
        None => Vec::new(),
    };
    related.push(common);
    Ok(related)
}
