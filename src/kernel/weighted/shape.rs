//! Recognizing k·2^n + c.

use num_bigint::{BigInt, BigUint};

/// A number k·2^n + c, with k odd.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    pub(crate) k: u64,
    pub(crate) n: u64,
    pub(crate) c: i64,
}

impl Shape {
    /// The shape with n ≥ 128, if the number has one. Nearly all others fail at their second limb.
    pub(crate) fn of(number: &BigUint) -> Option<Self> {
        let mut limbs = number.iter_u64_digits();
        let c = limbs.next()? as i64;
        if limbs.next()? != (c >> 63) as u64 {
            return None;
        }
        let (_, multiple) = (BigInt::from(number.clone()) - c).into_parts();
        let n = multiple.trailing_zeros()?;
        let k = (multiple >> n).try_into().ok()?;
        Some(Self { k, n, c })
    }
}
