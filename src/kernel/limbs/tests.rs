use num_bigint::BigUint;

use super::*;
use crate::testing::{edge_limbs, rng};

fn with_top(row: &[u64], top: u64) -> BigUint {
    to_biguint(row) + (BigUint::from(top) << (64 * row.len()))
}

#[test]
fn rows_agree_with_num_bigint() {
    let mut rng = rng(1);
    for (kernel, len) in
        Kernel::available().flat_map(|kernel| (0..800).map(move |i| (kernel, i % 40)))
    {
        let (a, b) = (edge_limbs(&mut rng, len), edge_limbs(&mut rng, len));
        let [word, carry] = edge_limbs(&mut rng, 2)[..] else {
            unreachable!()
        };
        let (x, y) = (to_biguint(&a), to_biguint(&b));
        assert_eq!(x.to_u64_digits(), trimmed(&a));
        assert_eq!(compare(&a, &b), x.cmp(&y));
        let run = |operation: &dyn Fn(&mut [u64]) -> u64| {
            let mut row = a.clone();
            let top = operation(&mut row);
            (row, top)
        };
        let gives = |(row, carry): (Vec<u64>, u64), sum: BigUint| with_top(&row, carry) == sum;
        let takes = |(row, borrow): (Vec<u64>, u64), taken: BigUint| {
            to_biguint(&row) + taken == with_top(&a, borrow)
        };
        assert!(gives(run(&|row| add_assign(row, &b)), &x + &y));
        assert!(gives(
            run(&|row| mul_1(row, word, carry, kernel)),
            &x * word + carry
        ));
        assert!(gives(
            run(&|row| addmul_1(row, &b, word, kernel)),
            &x + &y * word
        ));
        assert!(gives(
            run(&|row| shift_left(row, (word % 64) as u32)),
            &x << (word % 64)
        ));
        assert!(takes(run(&|row| sub_assign(row, &b)), y.clone()));
        assert!(takes(
            run(&|row| submul_1(row, &b, word, kernel)),
            &y * word
        ));

        let divisor = (word >> (carry % 64)).max(1);
        let (quotient, remainder) = run(&|row| WordDivisor::new(divisor).div_rem_assign(row));
        assert_eq!(
            (to_biguint(&quotient), remainder.into()),
            (&x / divisor, &x % divisor)
        );
        assert_eq!(WordDivisor::new(divisor).rem(a.iter().copied()), remainder);
    }
}

#[test]
fn schoolbook_agrees_with_num_bigint() {
    let mut rng = rng(2);
    let lengths = || (0..30).chain([39, 40, 43, 44, 45, 64, 207, 208, 209, 420]);
    for (m, n) in lengths().flat_map(|m| lengths().map(move |n| (m, n))) {
        let edgy = (edge_limbs(&mut rng, m), edge_limbs(&mut rng, n));
        for (a, b) in [edgy, (vec![u64::MAX; m], vec![u64::MAX; n])] {
            let (x, y) = (to_biguint(&a), to_biguint(&b));
            for kernel in Kernel::with_emulated() {
                let mut product = vec![u64::MAX; m + n];
                mul_basecase(&mut product, &a, &b, kernel);
                assert_eq!(to_biguint(&product), &x * &y, "{m} by {n} on {kernel:?}");
                if m == n {
                    sqr_basecase(&mut product, &a, kernel);
                    assert_eq!(to_biguint(&product), &x * &x, "{m} squared on {kernel:?}");
                }
            }
        }
    }
}

#[test]
fn scratch_starts_on_a_cache_line() {
    for len in [1, 7, 100, 100, 5000, 1 << 18] {
        let row = Scratch::new(len);
        assert_eq!((row.len(), row.as_ptr().addr() % 64), (len, 0));
    }
}
