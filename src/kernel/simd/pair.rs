//! Two doubles in plain Rust, which a compiler may keep in one register.

use super::{Doubled, Doubles, Portable, Shuffle};

type V = [u64; 2];

impl Doubled<Portable> {
    /// Whether a fused product is one instruction. Elsewhere it is a slow call to a library.
    pub(crate) const IS_FAST: bool = cfg!(any(target_arch = "aarch64", target_feature = "fma"));
}

impl Shuffle for Doubled<Portable> {
    methods! {
        inline(always);
        fn raise(here: V, below: V, lanes: usize) -> V = [here, [below[1], here[0]], below][lanes];
        fn select(control: V, set: V, clear: V) -> V = [
            if control[0] >> 63 == 1 { set[0] } else { clear[0] },
            if control[1] >> 63 == 1 { set[1] } else { clear[1] },
        ];
        fn part_halves(x: V, y: V, _nodes: usize) -> [V; 2] = [[x[0], y[0]], [x[1], y[1]]];
        fn join_halves(x: V, y: V, _nodes: usize) -> [V; 2] = [[x[0], y[0]], [x[1], y[1]]];
        fn per_node(words: &[u64]) -> V = [words[0], words[words.len() - 1]];
    }
}

/// Evaluates the body in each lane, with the operands as doubles.
macro_rules! in_each_lane {
    ($($operand:ident)+ => $body:expr) => {
        [in_each_lane!(0, $($operand)+ => $body), in_each_lane!(1, $($operand)+ => $body)]
    };
    ($lane:literal, $($operand:ident)+ => $body:expr) => {{
        $(let $operand = f64::from_bits($operand[$lane]);)+
        $body.to_bits()
    }};
}

impl Doubles for Doubled<Portable> {
    methods! {
        inline(always);
        fn fadd(a: V, b: V) -> V = in_each_lane!(a b => a + b);
        fn fsub(a: V, b: V) -> V = in_each_lane!(a b => a - b);
        fn fmul(a: V, b: V) -> V = in_each_lane!(a b => a * b);
        fn fma(a: V, b: V, c: V) -> V = in_each_lane!(a b c => a.mul_add(b, c));
        fn fms(a: V, b: V, c: V) -> V = in_each_lane!(a b c => a.mul_add(b, -c));
        fn fnma(a: V, b: V, c: V) -> V = in_each_lane!(a b c => (-a).mul_add(b, c));
        fn load_singles(singles: &[f32]) -> V =
            [f64::from(singles[0]).to_bits(), f64::from(singles[1]).to_bits()];
    }
}
