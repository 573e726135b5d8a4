//! Decimal text of one-word numbers, eight digits at a time and without allocation.
//!
//! Eight ASCII digits are one little-endian `u64`, first digit lowest. Each step of reading treats
//! it as lanes of one, two or four digits, and works on all lanes with one multiplication.

/// The most decimal digits that always fit a word.
pub(super) const WORD_DIGITS: usize = 19;
pub(super) const WORD_POWER: u64 = 10u64.pow(WORD_DIGITS as u32);

pub(super) const EACH_BYTE: u64 = u64::MAX / 0xff;
pub(super) const ZEROS: u64 = b'0' as u64 * EACH_BYTE;
const EIGHT_DIGITS: u64 = 100_000_000;
const POWERS_OF_TEN: [u64; 9] = {
    let mut powers = [1; 9];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};

/// Enough bytes for the longest word and what follows it.
pub(crate) const WINDOW: usize = 24;

/// The value and length of the digits that start `text`, if there are some, they fit a word and
/// they end inside the window.
#[inline(always)]
pub(crate) fn parse_prefix(text: &[u8; WINDOW]) -> Option<(u64, usize)> {
    let mut value: u64 = 0;
    for (index, &bytes) in text.as_chunks::<8>().0.iter().enumerate() {
        let digits = u64::from_le_bytes(bytes) ^ ZEROS;
        let count = leading_digits(digits);
        if count == 0 {
            return (index > 0).then_some((value, 8 * index));
        }
        value = value
            .checked_mul(POWERS_OF_TEN[count as usize])?
            .checked_add(join_digits(digits << (64 - 8 * count)))?;
        if count < 8 {
            return Some((value, 8 * index + count as usize));
        }
    }
    None
}

/// Enough bytes for the longest number of two words and what follows it.
pub(crate) const DOUBLE_WINDOW: usize = 40;

/// As [`parse_prefix`], for 16 digits or more that fit two words.
pub(crate) fn parse_double_prefix(text: &[u8; DOUBLE_WINDOW]) -> Option<(u128, usize)> {
    let mut value: u128 = 0;
    for (index, &bytes) in text.as_chunks::<8>().0.iter().enumerate() {
        let digits = u64::from_le_bytes(bytes) ^ ZEROS;
        let count = leading_digits(digits);
        let group = join_digits(digits.unbounded_shl(64 - 8 * count));
        value = value
            .checked_mul(POWERS_OF_TEN[count as usize].into())?
            .checked_add(group.into())?;
        if count < 8 {
            return (index >= 2).then_some((value, 8 * index + count as usize));
        }
    }
    None
}

/// How many bytes in a row, from the lowest, are at most 9.
#[inline]
fn leading_digits(bytes: u64) -> u32 {
    // Adding 118 sets the top bit of a byte over 9. A carry only corrupts later bytes.
    let others = (bytes.wrapping_add(0x7676_7676_7676_7676) | bytes) & 0x8080_8080_8080_8080;
    others.trailing_zeros() / 8
}

/// The value of `text`, if it is all digits and fits a word.
pub(crate) fn parse(text: &[u8]) -> Option<u64> {
    let mut window = [0; WINDOW];
    window.get_mut(..text.len())?.copy_from_slice(text);
    let (value, length) = parse_prefix(&window)?;
    (length == text.len()).then_some(value)
}

/// The value of exactly 19 digits.
#[inline]
pub(super) fn parse_padded(digits: &[u8; WORD_DIGITS]) -> u64 {
    let at = |start: usize| u64::from_le_bytes(eight_bytes(&digits[start..])) ^ ZEROS;
    (join_digits(at(0) << 40) * EIGHT_DIGITS + join_digits(at(3))) * EIGHT_DIGITS
        + join_digits(at(11))
}

/// Up to N digits, with zeros in front.
#[inline]
pub(super) fn padded<const N: usize>(digits: &[u8]) -> [u8; N] {
    let mut all = [b'0'; N];
    all[N - digits.len()..].copy_from_slice(digits);
    all
}

#[inline]
pub(super) fn eight_bytes(digits: &[u8]) -> [u8; 8] {
    digits.as_chunks().0[0]
}

/// The value of eight digits from 0 to 9. Neighbours merge into pairs, fours, and all eight.
#[inline]
fn join_digits(digits: u64) -> u64 {
    let pairs = digits.wrapping_mul(10 << 8 | 1) >> 8;
    let fours = (pairs & 0x00ff_00ff_00ff_00ff).wrapping_mul(100 << 16 | 1) >> 16;
    (fours & 0x0000_ffff_0000_ffff).wrapping_mul(10_000 << 32 | 1) >> 32
}

/// The four digits of each number below 10^4. Two loads are half the work of computing eight.
static FOUR_DIGITS: [u32; 10_000] = {
    let mut table = [0; 10_000];
    let mut n: u32 = 0;
    while n < 10_000 {
        table[n as usize] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    table
};

/// The eight digits of `value < 10^8`.
#[inline]
fn split_digits(value: u64) -> u64 {
    let [high, low] = [value as u32 / 10_000, value as u32 % 10_000];
    u64::from(FOUR_DIGITS[high as usize]) | u64::from(FOUR_DIGITS[low as usize]) << 32
}

/// Appends `value` in decimal.
pub(crate) fn append(value: u64, text: &mut Vec<u8>) {
    let mut window = [0; WINDOW];
    let length = write(value, &mut window);
    text.extend_from_slice(&window[..length]);
}

/// Writes a value below [`WORD_POWER`] as exactly 19 digits.
#[inline]
pub(super) fn write_padded(value: u64, digits: &mut [u8; WORD_DIGITS]) {
    let text = |eight: u64| (split_digits(eight) | ZEROS).to_le_bytes();
    let upper = value / EIGHT_DIGITS;
    digits[..3].copy_from_slice(&text(upper / EIGHT_DIGITS)[5..]);
    digits[3..11].copy_from_slice(&text(upper % EIGHT_DIGITS));
    digits[11..].copy_from_slice(&text(value % EIGHT_DIGITS));
}

/// Writes `value` at the start of `window`, overwriting the rest of it, and returns its length.
#[inline(always)]
pub(crate) fn write(value: u64, window: &mut [u8; WINDOW]) -> usize {
    if value < EIGHT_DIGITS {
        return write_leading(value, window);
    }
    let (high, low) = (value / EIGHT_DIGITS, value % EIGHT_DIGITS);
    let length = if high < EIGHT_DIGITS {
        write_leading(high, window)
    } else {
        let length = write_leading(high / EIGHT_DIGITS, window);
        write_eight(high % EIGHT_DIGITS, window, length)
    };
    write_eight(low, window, length)
}

/// For each small number, a space and its digits, and in the last byte their length.
static SPACED: [[u8; 8]; 4096] = {
    let mut table = [[b' '; 8]; 4096];
    let mut n: usize = 0;
    while n < table.len() {
        let length = if n == 0 { 2 } else { n.ilog10() as usize + 2 };
        let (mut place, mut rest) = (length - 1, n);
        while place > 0 {
            table[n][place] = b'0' + (rest % 10) as u8;
            (place, rest) = (place - 1, rest / 10);
        }
        table[n][7] = length as u8;
        n += 1;
    }
    table
};

/// As [`write()`] with a space first, and quickest where `value` is nearly always small.
#[inline]
pub(crate) fn write_spaced(value: u64, window: &mut [u8; WINDOW + 1]) -> usize {
    if let Some(text) = usize::try_from(value).ok().and_then(|n| SPACED.get(n)) {
        window[..8].copy_from_slice(text);
        return text[7].into();
    }
    let [space, digits @ ..] = window;
    *space = b' ';
    1 + write(value, digits)
}

#[inline]
fn write_leading(value: u64, window: &mut [u8; WINDOW]) -> usize {
    let digits = split_digits(value);
    let zeros = (digits | 1 << 56).trailing_zeros() / 8;
    window[..8].copy_from_slice(&((digits | ZEROS) >> (8 * zeros)).to_le_bytes());
    8 - zeros as usize
}

#[inline]
fn write_eight(value: u64, window: &mut [u8; WINDOW], at: usize) -> usize {
    window[at..at + 8].copy_from_slice(&(split_digits(value) | ZEROS).to_le_bytes());
    at + 8
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::testing;

    #[test]
    fn agrees_with_the_standard_library() {
        let mut rng = testing::rng(1);
        let edges = (0..20).flat_map(|k| [10u64.pow(k) - 1, 10u64.pow(k), 10u64.pow(k) + 1]);
        let random = (0..100_000).map(|i| rng.random::<u64>() >> (i % 64));
        for value in edges.chain(0..20_000).chain(random).chain([u64::MAX]) {
            let (mut window, mut spaced) = ([0; WINDOW], [0; WINDOW + 1]);
            let length = write(value, &mut window);
            assert_eq!(&window[..length], value.to_string().as_bytes());
            assert_eq!(parse(&window[..length]), Some(value));
            let length = write_spaced(value, &mut spaced);
            assert_eq!(&spaced[..length], format!(" {value}").as_bytes());
        }
    }

    #[test]
    fn reads_two_words_up_to_their_limit() {
        let read = |digits: &str| {
            let text = format!("{digits:<DOUBLE_WINDOW$}");
            parse_double_prefix(text.as_bytes().first_chunk().unwrap())
        };
        let powers = (16..39).flat_map(|k| [10u128.pow(k) - 1, 10u128.pow(k)]);
        for value in powers.chain([1 << 64, u128::MAX]) {
            let digits = value.to_string();
            assert_eq!(read(&digits), Some((value, digits.len())));
        }
        let too_large = "340282366920938463463374607431768211456";
        for digits in ["", "x", too_large, &"9".repeat(39), &"1".repeat(40)] {
            assert_eq!(read(digits), None);
        }
    }

    #[test]
    fn takes_only_digits_that_fit() {
        assert_eq!(parse(b"00000000000000000000097"), Some(97));
        assert_eq!(parse(b"18446744073709551616"), None);
        assert_eq!(parse(b"000000000000000000000097"), None);
        assert_eq!(parse(b""), None);
        for byte in (0..=255u8).filter(|byte| !byte.is_ascii_digit()) {
            assert_eq!(parse(&[b'1', byte, b'2']), None);
        }
    }
}
