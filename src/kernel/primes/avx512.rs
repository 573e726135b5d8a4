//! Bits to numbers with the byte compression of AVX-512 VBMI2.

use std::arch::x86_64::*;

use super::{Layout, SPARE_ROOM, words};
use crate::kernel::simd::Avx512;

pub(super) fn expand(
    bytes: &[u8],
    layout: &Layout,
    base: u64,
    numbers: &mut [u64],
    _cpu: Avx512,
) -> usize {
    // SAFETY: the token proves every feature that the function enables.
    unsafe { compress_offsets(bytes, layout, base, numbers) }
}

#[target_feature(enable = "avx512f,avx512bw,avx512vbmi2,popcnt")]
fn compress_offsets(bytes: &[u8], layout: &Layout, base: u64, numbers: &mut [u64]) -> usize {
    // SAFETY: the array is 64 bytes long.
    let all_offsets = unsafe { _mm512_loadu_si512(layout.offsets.as_ptr().cast()) };
    let stride = _mm512_set1_epi64(layout.stride as i64);
    let mut base = _mm512_set1_epi64(base as i64);
    let mut count = 0;
    for word in words(bytes) {
        let end = count + word.count_ones() as usize;
        let mut offsets = _mm512_maskz_compress_epi8(word, all_offsets);
        loop {
            for eight in numbers[count..count + SPARE_ROOM].as_chunks_mut::<8>().0 {
                let wide = _mm512_cvtepu8_epi64(_mm512_castsi512_si128(offsets));
                // SAFETY: `eight` is 64 bytes long.
                unsafe {
                    _mm512_storeu_si512(eight.as_mut_ptr().cast(), _mm512_add_epi64(base, wide))
                };
                offsets = _mm512_alignr_epi64::<1>(offsets, offsets);
            }
            count += SPARE_ROOM;
            if count >= end {
                break;
            }
        }
        count = end;
        base = _mm512_add_epi64(base, stride);
    }
    count
}
