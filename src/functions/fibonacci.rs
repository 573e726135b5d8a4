//! Fibonacci and Lucas numbers, by doubling the index: two squares for each of its bits, and one
//! product for the last.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::{Context, integer::mul_signed};

/// F(n), where F(−n) = −(−1)^n·F(n).
pub(crate) fn fibonacci(n: i64, cx: &Context) -> BigInt {
    let k = n.unsigned_abs() / 2;
    let (f, before) = pair(k, cx);
    if n % 2 == 0 {
        return mul_signed(&f, &(&f + (before << 1u8)), cx) * n.signum();
    }
    let twice = f << 1u8;
    mul_signed(&(&twice + &before), &(twice - before), cx) + 2 * alternating(k)
}

/// L(n), where L(−n) = (−1)^n·L(n).
pub(crate) fn lucas(n: i64, cx: &Context) -> BigInt {
    let k = n.unsigned_abs() / 2;
    let (f, before) = pair(k, cx);
    let l = &f + (&before << 1u8);
    if n % 2 == 0 {
        return mul_signed(&l, &l, cx) - 2 * alternating(k);
    }
    (mul_signed(&l, &(f * 3u8 + before), cx) - alternating(k)) * n.signum()
}

/// F(k) and F(k − 1), from F(2j − 1) = F(j)² + F(j − 1)² and
/// F(2j + 1) = 4·F(j)² − F(j − 1)² + 2·(−1)^j.
fn pair(k: u64, cx: &Context) -> (BigInt, BigInt) {
    if k == 0 {
        return (BigInt::zero(), BigInt::one());
    }
    let (f, before) = pair(k / 2, cx);
    let (square, lesser) = (mul_signed(&f, &f, cx), mul_signed(&before, &before, cx));
    let below = &square + &lesser;
    let above = (square << 2u8) - lesser + 2 * alternating(k / 2);
    let between = &above - &below;
    if k % 2 == 1 {
        (above, between)
    } else {
        (between, below)
    }
}

/// (−1)^k.
fn alternating(k: u64) -> i32 {
    if k % 2 == 1 { -1 } else { 1 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::context;

    #[test]
    fn both_follow_the_recurrence_in_both_directions() {
        let cx = context();
        for (term, start) in [(fibonacci as fn(_, &_) -> _, [0, 1]), (lucas, [2, 1])] {
            assert_eq!([term(0, &cx), term(1, &cx)], start.map(BigInt::from));
            for n in (-300..300).chain([99_999, 131_071]) {
                assert_eq!(term(n, &cx) + term(n + 1, &cx), term(n + 2, &cx), "{n}");
            }
        }
    }
}
