use num_bigint::BigUint;

use super::{Radix, count_digits, parse, word, write_decimal, write_hex};
use crate::{
    Context,
    testing::{context, contexts, edge_number, rng},
    tuning::integer::DECIMAL_LEAF_DIGITS,
};

fn decimal(n: &BigUint, cx: &Context) -> String {
    let mut text = b"0".to_vec();
    write_decimal(n, &mut text, cx);
    String::from_utf8(text.split_off(1)).unwrap()
}

fn assert_decimal(n: &BigUint, text: &str, cx: &Context) {
    assert_eq!(count_digits(n, cx), text.len() as u64);
    assert!(decimal(n, cx) == text, "printing {} digits", text.len());
    assert!(
        parse(text.as_bytes(), Radix::Decimal, cx) == *n,
        "parsing {} digits",
        text.len()
    );
}

/// Every short length, and the lengths around each change of level.
fn lengths() -> impl Iterator<Item = usize> {
    let around = |level: u32| [2usize, 3].map(|halves| (DECIMAL_LEAF_DIGITS << level) * halves / 2);
    (1..800).chain((0..6).flat_map(around).flat_map(|len| len - 1..=len + 1))
}

#[test]
fn powers_of_ten_and_their_neighbours() {
    for len in lengths() {
        let power = BigUint::from(10u8).pow(len as u32);
        let zeros = "0".repeat(len - 1);
        for cx in contexts() {
            assert_decimal(&(&power - 1u8), &"9".repeat(len), &cx);
            assert_decimal(&power, &format!("1{zeros}0"), &cx);
            assert_decimal(&(&power + 1u8), &format!("1{zeros}1"), &cx);
        }
    }
}

#[test]
fn decimal_agrees_with_num_bigint() {
    let mut rng = rng(1);
    for len in lengths() {
        let bits = len as u64 * 3322 / 1000;
        for n in [
            edge_number(&mut rng, bits),
            (BigUint::from(1u8) << bits) - 1u8,
        ] {
            let text = n.to_string();
            contexts().for_each(|cx| assert_decimal(&n, &text, &cx));
        }
    }
}

#[test]
fn numbers_past_the_kept_powers_survive_the_round_trip() {
    let cx = context();
    let text = "9081726354".repeat(450_000);
    let n = parse(text.as_bytes(), Radix::Decimal, &cx);
    let modulus = 1_000_000_007u64;
    let residue = text
        .bytes()
        .fold(0, |r, digit| (10 * r + u64::from(digit - b'0')) % modulus);
    assert_eq!(&n % modulus, residue.into());
    assert!(decimal(&n, &cx) == text);
}

#[test]
fn every_group_of_four_digits_is_printed_in_every_place() {
    let mut digits = [0; word::WORD_DIGITS];
    for four in 0..10_000 {
        let word = four * 1_0001_0001_0001 + four % 1000 * 10u64.pow(16);
        word::write_padded(word, &mut digits);
        assert_eq!(digits, format!("{word:019}").as_bytes());
        assert_eq!(word::parse_padded(&digits), word);
    }
}

#[test]
fn power_of_two_radices_agree_with_num_bigint() {
    let (mut rng, cx) = (rng(2), context());
    for n in (1..400)
        .map(|bits| edge_number(&mut rng, bits))
        .chain([BigUint::ZERO])
    {
        let mut hex = Vec::new();
        write_hex(&n, &mut hex);
        assert_eq!(hex, n.to_str_radix(16).as_bytes());
        assert_eq!(parse(&hex.to_ascii_uppercase(), Radix::Hex, &cx), n);
        for radix in [Radix::Binary, Radix::Octal, Radix::Decimal, Radix::Hex] {
            let text = format!("000{}", n.to_str_radix(radix as u32));
            assert_eq!(parse(text.as_bytes(), radix, &cx), n);
        }
    }
    assert_eq!(decimal(&BigUint::ZERO, &cx), "0");
}
