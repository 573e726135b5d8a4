//! The conformance suite: every kind of [`Rings`] against num-bigint.

use num_bigint::BigInt;
use num_integer::Integer;
use rand::{RngExt, rngs::ChaCha8Rng};

use super::*;
use crate::{
    kernel::simd::{Doubles, Emulated, Ifma},
    testing,
};

const LANES: usize = 8;
const ROUNDS: u32 = 16;

/// Moduli, two residues, and the bits that steer a chain.
struct Case([[u128; LANES]; 3], [u64; LANES]);

/// The end of a chain, and the lanes in which its two values are congruent.
type Outcome = ([u128; LANES], u32);

/// Takes two residues through products of sums, as large as the contract allows.
fn chain<L: Rings>(cpu: L::Cpu, Case([moduli, a, b], signs): &Case) -> Outcome {
    L::specialize(
        cpu,
        #[inline(always)]
        || {
            let ring = L::with_moduli(cpu, moduli);
            let (mut a, mut b, mut values) = (ring.load(a), ring.load(b), [0; LANES]);
            for round in 0..ROUNDS {
                let twice = ring.add(a, a);
                let sum = ring.add(twice, ring.add(b, b));
                let x = ring.select(signs, round, sum, ring.sub(ring.sub(b, a), twice));
                (a, b) = (ring.mul(x, sum), ring.square(x));
            }
            ring.store(a, &mut values);
            let same = ring.congruent(a, ring.load(&values));
            assert_eq!(same, (1 << L::COUNT) - 1);
            (values, ring.congruent(a, b))
        },
    )
}

fn plain_chain(Case(numbers, signs): &Case, lane: usize, radix_bits: u32) -> (BigInt, bool) {
    let [n, mut a, mut b] = numbers.map(|lanes| BigInt::from(lanes[lane]));
    let over_radix = (BigInt::from(1) << radix_bits).modinv(&n).unwrap();
    for round in 0..ROUNDS {
        let sum: BigInt = (&a + &b) * 2;
        let x = match signs[lane] >> round & 1 {
            1 => sum.clone(),
            _ => &b - &a * 3,
        };
        a = (&x * sum * &over_radix).mod_floor(&n);
        b = (&x * &x * &over_radix).mod_floor(&n);
    }
    (a.clone(), a == b)
}

fn edge_word(rng: &mut ChaCha8Rng, bits: u32) -> u128 {
    match rng.random_range(0..4) {
        0 => u128::MAX >> (128 - bits),
        _ => testing::edge_number(rng, bits.into()).try_into().unwrap(),
    }
}

/// Checks moduli of every length, with the largest residues and with edge limbs.
fn check(lanes: usize, radix_bits: u32, longest: u32, chain: &dyn Fn(&Case) -> Outcome) {
    let mut rng = testing::rng(1);
    for bits in (2..longest).chain([longest; 20]) {
        let moduli = [(); LANES].map(|()| edge_word(&mut rng, bits) | 1);
        let mut residue = |n| [n - 1, edge_word(&mut rng, bits) % n][rng.random_range(0..2)];
        let numbers = [moduli, moduli.map(&mut residue), moduli.map(&mut residue)];
        let case = Case(numbers, rng.random());
        let (values, equal) = chain(&case);
        for lane in 0..lanes {
            let found = (values[lane].into(), equal >> lane & 1 == 1);
            assert_eq!(
                found,
                plain_chain(&case, lane, radix_bits),
                "modulo {}",
                moduli[lane]
            );
        }
    }
}

fn conform<L: Rings>(cpu: L::Cpu) {
    let longest = L::MODULUS_BITS.min(128);
    check(L::COUNT, L::RADIX_BITS, longest, &|case| {
        chain::<L>(cpu, case)
    });
}

fn conform_on_fma<S: Doubles>(s: S) {
    conform::<Signed<_, 2>>(s);
    conform::<Signed<_, 3>>(s);
}

fn conform_on_ifma<S: Ifma>(s: S) {
    conform::<OneDigit<_>>(s);
    conform::<Digits<_, 2>>(s);
    conform::<Digits<_, 3>>(s);
}

#[test]
fn the_rings_of_every_kernel_conform() {
    for kernel in Kernel::with_emulated() {
        println!("kernel: {kernel:?}");
        match kernel {
            Kernel::Portable => {}
            #[cfg(x86_kernels)]
            Kernel::Avx2(cpu) => conform_on_fma(cpu),
            #[cfg(x86_kernels)]
            Kernel::Avx512f(cpu) => conform_on_fma(cpu),
            #[cfg(x86_kernels)]
            Kernel::Avx512(cpu) => conform_on_ifma(cpu),
            Kernel::EmulatedFma => conform_on_fma(Emulated),
            Kernel::EmulatedIfma => conform_on_ifma(Emulated),
        }
    }
}
