//! AVX-512 in plain Rust, so that the tests can run every kernel's logic on any machine.
//!
//! Nothing here is inlined: that would cost far more to compile than it saves.

use std::array::from_fn;

use super::{Doubles, IFMA_BITS, Ifma, LaneSet, Shuffle, Simd};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Emulated;

type V = [u64; 8];

const DIGIT_MASK: u64 = (1 << IFMA_BITS) - 1;

fn lanes_where(holds: impl Fn(usize) -> bool) -> LaneSet {
    (0..8).map(|i| LaneSet::from(holds(i)) << i).sum()
}

fn on_doubles(a: V, b: V, c: V, operation: impl Fn(f64, f64, f64) -> f64) -> V {
    let double = f64::from_bits;
    from_fn(|i| operation(double(a[i]), double(b[i]), double(c[i])).to_bits())
}

fn digit_product(a: u64, b: u64) -> u128 {
    u128::from(a & DIGIT_MASK) * u128::from(b & DIGIT_MASK)
}

/// Lane i of the sixteen in x and y.
fn lane(x: V, y: V, i: usize) -> u64 {
    if i < 8 { x[i] } else { y[i - 8] }
}

// SAFETY: the vector is eight words.
unsafe impl Simd for Emulated {
    type Vector = V;
    const WIDTH: usize = 8;

    #[inline(never)]
    fn specialize<R>(self, body: impl FnOnce() -> R) -> R {
        body()
    }

    methods! {
        inline(never);
        fn splat(word: u64) -> V = [word; 8];
        fn ones_in(lanes: LaneSet) -> V = from_fn(|i| u64::from(lanes >> i & 1).wrapping_neg());
        fn zero_lanes(a: V) -> LaneSet = lanes_where(|i| a[i] == 0);
        fn add(a: V, b: V) -> V = from_fn(|i| a[i].wrapping_add(b[i]));
        fn sub(a: V, b: V) -> V = from_fn(|i| a[i].wrapping_sub(b[i]));
        fn and(a: V, b: V) -> V = from_fn(|i| a[i] & b[i]);
        fn or(a: V, b: V) -> V = from_fn(|i| a[i] | b[i]);
        fn xor(a: V, b: V) -> V = from_fn(|i| a[i] ^ b[i]);
        fn shift_left(a: V, counts: V) -> V = from_fn(|i| a[i] << counts[i]);
        fn shift_right(a: V, counts: V) -> V = from_fn(|i| a[i] >> counts[i]);
        fn mul_halves(a: V, b: V) -> V = from_fn(|i| u64::from(a[i] as u32) * u64::from(b[i] as u32));
    }
}

impl Shuffle for Emulated {
    methods! {
        inline(never);
        fn raise(here: V, below: V, lanes: usize) -> V = from_fn(|i| lane(below, here, 8 + i - lanes));
        fn select(control: V, set: V, clear: V) -> V =
            from_fn(|i| if control[i] >> 63 == 1 { set[i] } else { clear[i] });
        fn part_halves(x: V, y: V, _nodes: usize) -> [V; 2] =
            [0, 4].map(|first| from_fn(|i| lane(x, y, first + i / 2 + 8 * (i % 2))));
        fn join_halves(x: V, y: V, _nodes: usize) -> [V; 2] =
            [0, 1].map(|first| from_fn(|i| lane(x, y, first + 2 * i)));
        fn per_node(words: &[u64]) -> V = from_fn(|i| words[i % words.len()]);
    }
}

impl Doubles for Emulated {
    methods! {
        inline(never);
        fn fadd(a: V, b: V) -> V = on_doubles(a, b, b, |a, b, _| a + b);
        fn fsub(a: V, b: V) -> V = on_doubles(a, b, b, |a, b, _| a - b);
        fn fmul(a: V, b: V) -> V = on_doubles(a, b, b, |a, b, _| a * b);
        fn fma(a: V, b: V, c: V) -> V = on_doubles(a, b, c, f64::mul_add);
        fn fms(a: V, b: V, c: V) -> V = on_doubles(a, b, c, |a, b, c| a.mul_add(b, -c));
        fn fnma(a: V, b: V, c: V) -> V = on_doubles(a, b, c, |a, b, c| (-a).mul_add(b, c));
        fn load_singles(singles: &[f32]) -> V = from_fn(|i| f64::from(singles[i]).to_bits());
    }
}

impl Ifma for Emulated {
    methods! {
        inline(never);
        fn add_low(sum: V, a: V, b: V) -> V =
            from_fn(|i| sum[i].wrapping_add(digit_product(a[i], b[i]) as u64 & DIGIT_MASK));
        fn add_high(sum: V, a: V, b: V) -> V =
            from_fn(|i| sum[i].wrapping_add((digit_product(a[i], b[i]) >> IFMA_BITS) as u64));
        fn signed_carry(a: V) -> V = from_fn(|i| (a[i] as i64 >> IFMA_BITS) as u64);
        fn min(a: V, b: V) -> V = from_fn(|i| a[i].min(b[i]));
        fn lanes_above(a: V, b: V) -> LaneSet = lanes_where(|i| a[i] > b[i]);
        fn twins(words: &[u64]) -> V = from_fn(|i| words[i / 2]);
        fn unpack_digits(bytes: &[u8]) -> V = from_fn(|i| {
            let byte = |at: usize| bytes.get(at).copied().filter(|_| at < 52).unwrap_or(0);
            u64::from_le_bytes(from_fn(|k| byte(13 * i / 2 + k))) >> (4 * (i % 2))
        });
        fn pack_digits(bytes: &mut [u8], digits: V) -> () = {
            let nibble = |at: usize| (digits[at / 13] >> (4 * (at % 13)) & 15) as u8;
            for (at, byte) in bytes.iter_mut().take(52).enumerate() {
                *byte = nibble(2 * at) | nibble(2 * at + 1) << 4;
            }
        };
        fn after(a: V, _earlier: V) -> V = a;
    }
}
