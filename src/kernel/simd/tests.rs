//! The emulation against the real instructions, where the CPU has them.
#![cfg(x86_kernels)]

use rand::RngExt;

use super::*;
use crate::testing::{edge_limbs, rng};

fn words<S: Simd>(s: S, vectors: &[S::Vector]) -> Vec<u64> {
    let mut words = vec![0; 8 * vectors.len()];
    for (i, &vector) in vectors.iter().enumerate() {
        s.store(&mut words[8 * i..], vector);
    }
    words
}

fn on_doubles<S: Doubles>(s: S, input: &[u64]) -> Vec<u64> {
    let [a, b, c] = [0, 8, 16].map(|at| s.load(&input[at..]));
    let [x, y, z] = [a, b, c].map(|v| s.to_doubles(s.low_bits(v, 52)));
    let counts = s.low_bits(c, 6);
    let mut results = vec![s.add(a, b), s.sub(a, b), s.xor(a, b), s.mul_halves(a, b)];
    results.extend([s.shift_left(a, counts), s.shift_right(a, counts)]);
    results.extend([s.select(a, b, c), s.ones_in(s.zero_lanes(a))]);
    results.extend([0, 31, 63].map(|bit| s.select_by_bit(a, bit, b, c)));
    results.extend((0..=8).map(|lanes| s.raise(a, b, lanes)));
    results.extend([1, 2, 4, 8].map(|nodes| s.per_node(&input[..nodes])));
    results.extend([s.part_halves(a, b, 2), s.join_halves(a, b, 2)].concat());
    results.extend([s.fadd(x, y), s.fsub(x, y), s.fmul(x, y)]);
    results.extend([s.fma(x, y, z), s.fms(x, y, z), s.fnma(x, y, z)]);
    words(s, &results)
}

fn on_digits<S: Ifma>(s: S, input: &[u64], bytes: &[u8]) -> (Vec<u64>, Vec<u8>) {
    let [a, b, c] = [0, 8, 16].map(|at| s.load(&input[at..]));
    let mut results = vec![s.add_low(a, b, c), s.add_high(a, b, c), s.signed_carry(a)];
    results.extend([s.min(a, b), s.ones_in(s.lanes_above(a, b)), s.twins(input)]);
    results.push(s.low_bits(s.unpack_digits(bytes), IFMA_BITS));
    let mut packed = bytes.to_vec();
    s.pack_digits(&mut packed, s.low_bits(a, IFMA_BITS));
    (words(s, &results), packed)
}

#[test]
fn the_emulation_agrees_with_the_cpu() {
    let mut rng = rng(1);
    for length in (0..60).cycle().take(600) {
        let input = edge_limbs(&mut rng, 24);
        let bytes: Vec<u8> = (0..length).map(|_| rng.random()).collect();
        if let Some(cpu) = Avx512f::detect() {
            assert_eq!(on_doubles(cpu, &input), on_doubles(Emulated, &input));
        }
        if let Some(cpu) = Avx512::detect() {
            assert_eq!(
                on_digits(cpu, &input, &bytes),
                on_digits(Emulated, &input, &bytes)
            );
        }
    }
}
