//! sshd's moduli file (moduli(5)). A line has seven fields:
//!
//! ```text
//! time            type  tests  trials  bits − 1  generator  prime
//! 20260101120000  2     6      4       2047      2          C3D5…
//! ```

use std::time::{SystemTime, UNIX_EPOCH};

use num_bigint::BigUint;

use super::{Reading, Unread};
use crate::{
    Context, Error, Result,
    keys::{Key, key::Dh},
    prime,
};

const SAFE_PRIME: u64 = 2;

/// The bits for a sieve and for Miller-Rabin.
const TESTS: u64 = 2 | 4;

/// The type of what `ssh-keygen -M generate` writes: a q that is yet to be tested.
const CANDIDATE: u64 = 4;

const TIME_DIGITS: usize = 14;

fn fields(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    line.split(u8::is_ascii_whitespace)
        .filter(|field| !field.is_empty())
}

/// Whether a trimmed line starts with a time and a type.
pub(super) fn starts_line(line: &[u8]) -> bool {
    let is_time = |time: &[u8]| time.iter().all(u8::is_ascii_digit);
    line.split_at_checked(TIME_DIGITS)
        .is_some_and(|(time, rest)| is_time(time) && matches!(rest, [b' ', b'0'..=b'4', b' ', ..]))
}

/// Whether a trimmed line is surely from a moduli file, and no row of numbers.
pub(super) fn is_line(line: &[u8]) -> bool {
    let is_hex = |field: &[u8]| {
        field.iter().all(u8::is_ascii_hexdigit) && field.iter().any(u8::is_ascii_alphabetic)
    };
    starts_line(line) && fields(line).nth(6).is_some_and(is_hex)
}

pub(super) fn read_line(line: &[u8]) -> Reading {
    let fields: Vec<&[u8]> = fields(line).take(8).collect();
    let [_, kind, _, _, size, g, p] = fields[..] else {
        return Err(Unread::damaged("a line of a moduli file has seven fields"));
    };
    let damaged = || Unread::damaged("a field of the moduli file is no number");
    let decimal = |field| str::from_utf8(field).ok()?.parse::<u64>().ok();
    let hex = |field| BigUint::parse_bytes(field, 16).ok_or_else(damaged);
    if decimal(kind) == Some(CANDIDATE) {
        return Err(Unread::damaged(
            "it is a candidate, for ssh-keygen -M screen",
        ));
    }
    let (size, g, p) = (decimal(size).ok_or_else(damaged)?, hex(g)?, hex(p)?);
    if p.bits().checked_sub(1) != Some(size) {
        return Err(Unread::damaged(
            "the prime is cut off, or not of the stated size",
        ));
    }
    Ok(Key::dh(p, g, None)?)
}

/// The line states that p is a safe prime, so that is tested.
pub(super) fn write_line(Dh { p, g, .. }: &Dh, cx: &Context) -> Result<String> {
    const TRIALS: u32 = 4;
    for verdict in prime::test_many(&[p.clone(), p >> 1u8], TRIALS, cx) {
        if !verdict?.passed() {
            return Err(Error::invalid("a moduli file is only for safe primes"));
        }
    }
    let now = SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap_or_default();
    let (time, size) = (timestamp(now.as_secs()), p.bits() - 1);
    Ok(format!(
        "{time} {SAFE_PRIME} {TESTS} {TRIALS} {size} {g:X} {p:X}\n"
    ))
}

/// YYYYMMDDhhmmss in UTC, from the seconds since 1970.
fn timestamp(seconds: u64) -> String {
    let (mut year, mut month, mut day) = (1970u64, 1, seconds / 86_400);
    loop {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let length = match month {
            2 => 28 + u64::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        if day < length {
            break;
        }
        (year, month, day) = (year + month / 12, month % 12 + 1, day - length);
    }
    let (hour, minute, second) = (seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);
    format!(
        "{year}{month:02}{:02}{hour:02}{minute:02}{second:02}",
        day + 1
    )
}

#[test]
fn timestamps_follow_the_calendar() {
    assert_eq!(timestamp(0), "19700101000000");
    assert_eq!(timestamp(951_868_799), "20000229235959");
    assert_eq!(timestamp(4_107_542_400), "21000301000000");
}
