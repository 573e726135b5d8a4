//! Hexadecimal conversion: a limb is sixteen digits, converted eight at a time in the bytes of a word.

use num_bigint::BigUint;

use super::word::{EACH_BYTE, ZEROS, eight_bytes, padded};
use crate::kernel::{
    limbs::{self, Scratch},
    pages,
};

pub(super) fn parse(digits: &[u8]) -> BigUint {
    let (first, whole) = digits.as_rchunks::<16>();
    let first = parse_limb(&padded(first));
    if whole.is_empty() {
        return first.into();
    }
    let mut row = Scratch::new(whole.len() + 1);
    for (limb, digits) in row.iter_mut().zip(whole.iter().rev()) {
        *limb = parse_limb(digits);
    }
    row[whole.len()] = first;
    limbs::to_biguint(&row)
}

/// Appends n in lower-case hexadecimal, without a prefix.
pub(crate) fn write_hex(n: &BigUint, text: &mut Vec<u8>) {
    let mut limbs = n.iter_u64_digits().rev();
    let top = limbs.next().unwrap_or(0);
    // The extra byte is for a newline, which would otherwise reallocate a long text.
    pages::reserve(text, 16 * limbs.len() + 17);
    text.extend_from_slice(&limb_digits(top)[(top | 1).leading_zeros() as usize / 4..]);
    limbs.for_each(|limb| text.extend_from_slice(&limb_digits(limb)));
}

#[inline]
fn parse_limb(digits: &[u8; 16]) -> u64 {
    let half = |start: usize| {
        let text = u64::from_be_bytes(eight_bytes(&digits[start..]));
        // Letters of either case have bit 6 set, and count from 1 in their low bits.
        let ones = (text & (0xf * EACH_BYTE)) + 9 * (text >> 6 & EACH_BYTE);
        let pairs = (ones | ones >> 4) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs | pairs >> 8) & 0x0000_ffff_0000_ffff;
        (fours | fours >> 16) & 0xffff_ffff
    };
    half(0) << 32 | half(8)
}

#[inline]
fn limb_digits(word: u64) -> [u8; 16] {
    let half = |eight: u64| {
        let fours = (eight | eight << 16) & 0x0000_ffff_0000_ffff;
        let pairs = (fours | fours << 8) & 0x00ff_00ff_00ff_00ff;
        let ones = (pairs | pairs << 4) & (0xf * EACH_BYTE);
        let letters = (ones + 6 * EACH_BYTE) >> 4 & EACH_BYTE;
        u128::from(ones + ZEROS + letters * u64::from(b'a' - b'9' - 1))
    };
    (half(word >> 32) << 64 | half(word & 0xffff_ffff)).to_be_bytes()
}
