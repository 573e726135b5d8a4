//! What Ice Lake and Zen 4 add to AVX-512: the 52-bit multipliers, and byte permutations.

use std::{
    arch::{asm, x86_64::*},
    mem::transmute,
};

use super::{Avx512, IFMA_BITS, Ifma, LaneSet};

features! {
    "avx2", "fma", "bmi1", "bmi2", "adx", "lzcnt", "popcnt",
    "avx512f", "avx512vl", "avx512dq", "avx512bw", "avx512cd",
    "avx512ifma", "avx512vbmi", "avx512vbmi2", "avx512vpopcntdq"
}

impl Avx512 {
    pub(in crate::kernel) fn detect() -> Option<Self> {
        is_detected().then_some(Self(()))
    }
}

type V = __m512i;

/// Digits in the odd lanes start in the middle of a byte.
const ODD_LANES: LaneSet = 0b1010_1010;

/// For each byte of a vector of digits, the packed byte that it starts as.
const UNPACK: [u8; 64] = {
    let mut from = [0; 64];
    let mut byte = 0;
    while byte < 64 {
        from[byte] = (byte / 8 * 13 / 2 + byte % 8) as u8;
        byte += 1;
    }
    from
};

/// For each packed byte, its source among the even digits (`parity` 0) or the odd ones, which
/// have been shifted up by half a byte. Byte 7 is always zero.
const fn pack_from(parity: usize) -> [u8; 64] {
    let mut from = [7; 64];
    let mut digit = parity;
    while digit < 8 {
        let mut byte = 0;
        while byte < 7 {
            from[digit * 13 / 2 + byte] = (8 * digit + byte) as u8;
            byte += 1;
        }
        digit += 2;
    }
    from
}

macro_rules! permute_bytes {
    ($bytes:expr, $from:expr) => {
        _mm512_permutexvar_epi8(transmute::<[u8; 64], V>(const { $from }), $bytes)
    };
}

/// A mask of the bytes, as far as eight digits reach.
#[inline(always)]
fn present(bytes: &[u8]) -> __mmask64 {
    (1 << bytes.len().min(IFMA_BITS as usize)) - 1
}

impl Ifma for Avx512 {
    methods! {
        unsafe
        fn add_low(sum: V, a: V, b: V) -> V = _mm512_madd52lo_epu64(sum, a, b);
        fn add_high(sum: V, a: V, b: V) -> V = _mm512_madd52hi_epu64(sum, a, b);
        fn signed_carry(a: V) -> V = _mm512_srai_epi64::<IFMA_BITS>(a);
        fn min(a: V, b: V) -> V = _mm512_min_epu64(a, b);
        fn lanes_above(a: V, b: V) -> LaneSet = _mm512_cmpgt_epu64_mask(a, b);
        fn twins(words: &[u64]) -> V = {
            let [a, b, c, d] = [words[0] as i64, words[1] as i64, words[2] as i64, words[3] as i64];
            _mm512_setr_epi64(a, a, b, b, c, c, d, d)
        };
        fn unpack_digits(bytes: &[u8]) -> V = {
            let packed = _mm512_maskz_loadu_epi8(present(bytes), bytes.as_ptr().cast());
            let digits = permute_bytes!(packed, UNPACK);
            _mm512_mask_srli_epi64::<4>(digits, ODD_LANES, digits)
        };
        fn pack_digits(bytes: &mut [u8], digits: V) -> () = {
            let digits = _mm512_mask_slli_epi64::<4>(digits, ODD_LANES, digits);
            let even = permute_bytes!(digits, pack_from(0));
            let packed = _mm512_or_si512(even, permute_bytes!(digits, pack_from(1)));
            let present = present(bytes);
            _mm512_mask_storeu_epi8(bytes.as_mut_ptr().cast(), present, packed)
        };
        fn after(a: V, earlier: V) -> V = tie(a, earlier);
    }
}

#[inline]
#[target_feature(enable = "avx512f")]
fn tie(mut a: V, earlier: V) -> V {
    // SAFETY: there is no instruction.
    unsafe {
        asm!(
            "/* {} {} */",
            inout(zmm_reg) a,
            in(zmm_reg) earlier,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    a
}
