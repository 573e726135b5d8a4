use num_bigint::BigInt;
use rand::RngExt;

use super::*;
use crate::{kernel::montgomery::tests::conform, testing};

fn modulus(Shape { k, n, c }: Shape) -> BigUint {
    ((BigInt::from(k) << n) + c).into_parts().1
}

/// For some k and c, the largest n that each length takes, and the next.
fn boundaries(longest: usize) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for (k, c) in [
        (1, -1),
        (1, 1),
        (3, 1),
        (3, -1),
        (1, 19),
        (27, -5),
        (301, 1),
        (1001, -1),
    ] {
        let len = |n| Layout::new(Shape { k, n, c }).map(|layout| layout.len);
        let mut n = 400;
        while n < 16 * longest as u64 {
            let here = len(n);
            for step in (0..=n.ilog2()).rev().map(|bit| 1 << bit) {
                n += step * u64::from(here.is_some() && len(n + step) == here);
            }
            n += if here.is_some() { 1 } else { n / 8 };
            shapes.extend([n - 1, n].map(|n| Shape { k, n, c }));
        }
    }
    shapes.retain(|&shape| Layout::new(shape).is_some_and(|layout| layout.len <= longest));
    shapes
}

#[test]
fn shapes_are_recognized_from_their_values() {
    for (k, n, c) in [
        (1, 128, -1),
        (3, 200, 1),
        (u64::MAX, 191, i64::MIN + 1),
        (7, 500, i64::MAX),
    ] {
        let shape = Shape { k, n, c };
        assert_eq!(Shape::of(&modulus(shape)), Some(shape));
    }
    let long_k = (BigUint::from(u128::from(u64::MAX) + 2) << 300u32) + 1u8;
    for other in [1u8.into(), modulus(Shape { k: 1, n: 127, c: 1 }), long_k] {
        assert_eq!(Shape::of(&other), None);
    }
}

#[test]
fn every_length_conforms_at_its_boundaries() {
    let (rng, shapes) = (&mut testing::rng(1), boundaries(1024));
    assert!(
        shapes
            .iter()
            .any(|&shape| Layout::new(shape).unwrap().carry_rounds > 2)
    );
    for kernel in Kernel::with_emulated() {
        for &shape in shapes
            .iter()
            .step_by(if kernel.is_emulated() { 7 } else { 1 })
        {
            if let Some(arithmetic) = arithmetic(shape, kernel) {
                conform(&*arithmetic, &[&modulus(shape)], rng);
            }
        }
    }
}

/// Every digit at its limit, with signs that make the terms of the product as large as they can
/// be: these are the inputs that the bound is for.
fn assert_exact_at_the_limits<S: Doubles>(s: S, shape: Shape) {
    let (layout, rng) = (Layout::new(shape).unwrap(), &mut testing::rng(2));
    let (weighted, modulus) = (Weighted::new(s, layout), modulus(shape));
    let limit = |j| layout.base(j) * 9 / 16;
    let signs: [&mut dyn FnMut(usize) -> bool; 3] =
        [&mut |_| true, &mut |j| j % 2 == 0, &mut |_| rng.random()];
    for is_plus in signs {
        let digit = |j| if is_plus(j) { limit(j) } else { -limit(j) };
        let digits: Vec<_> = (0..layout.len).map(digit).collect();
        let [mut x, mut out] = [(); 2].map(|()| Element::zeroed(layout.len));
        weighted.tables.store(&mut x, &digits);
        let value = layout.value(&digits);
        let cx = &testing::context();
        let square = crate::integer::rem(&crate::integer::mul(&value, &value, cx), &modulus, cx);
        let mut check = |operation: &dyn Fn(&mut [u64]), expected: &BigUint| {
            operation(&mut out);
            let digits = weighted.tables.load(&out);
            assert!(layout.value(&digits) == *expected, "{shape:?}");
            assert!(
                (0..layout.len).all(|j| digits[j].abs() <= limit(j)),
                "{shape:?}"
            );
        };
        check(&|out| weighted.square(out, &x), &square);
        check(&|out| weighted.add(out, &x, &x), &(&value * 2u8 % &modulus));
    }
}

fn assert_all_exact(shapes: impl Iterator<Item = Shape>) {
    for shape in shapes {
        match Kernel::best() {
            #[cfg(x86_kernels)]
            Kernel::Avx2(cpu) => assert_exact_at_the_limits(cpu, shape),
            #[cfg(x86_kernels)]
            Kernel::Avx512f(cpu) => assert_exact_at_the_limits(cpu, shape),
            #[cfg(x86_kernels)]
            Kernel::Avx512(cpu) => assert_exact_at_the_limits(cpu.avx512f(), shape),
            _ => assert_exact_at_the_limits(Doubled(Portable), shape),
        }
    }
}

#[test]
fn the_largest_digits_give_exact_products() {
    assert_all_exact(boundaries(4096).into_iter());
}

#[test]
#[ignore = "a soak of some seconds"]
fn the_largest_digits_give_exact_products_at_every_length() {
    assert_all_exact(boundaries(1 << 20).into_iter());
}
