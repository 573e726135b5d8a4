//! The lines of a state file, as `docs/long-runs.md` describes them.

use std::str::FromStr;

use num_bigint::BigUint;

use crate::factor::{
    Shard,
    schedule::Attempt,
    siqs::{Parameters, Relation},
    stages::Bounds,
};
use crate::integer::radix;

/// The version of the format that is written, and the newest that is read. Version 2 added
/// the record `pp1`.
pub(super) const VERSION: u64 = 2;

const MAGIC: &str = "numth-state";

/// A space and eight hexadecimal digits end each line.
const CHECKSUM_BYTES: usize = 9;

/// The number being sieved and the parameters, which together give the units their meaning.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SieveKey {
    pub(super) part: BigUint,
    pub(super) parameters: [u32; Parameters::WORDS],
}

/// One line.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Record<'a> {
    /// The first line: whose file this is.
    Header { n: BigUint, shard: Shard },
    /// A divisor of the number.
    Factor(BigUint),
    /// An attempt that found no factor of this part.
    Attempt { part: BigUint, attempt: Attempt },
    /// A finished unit of the sieve. Its relations stay text until they are needed.
    Unit {
        key: SieveKey,
        number: u64,
        relations: &'a [u8],
    },
    /// The writer is loading all relations for this part.
    Collecting(BigUint),
    /// The writer has enough relations for this part.
    Solving(BigUint),
}

impl<'a> Record<'a> {
    /// The whole line, with its checksum and its newline.
    pub(super) fn to_line(&self) -> Vec<u8> {
        let mut line = match self {
            Self::Header { n, shard } => format!("{MAGIC} {VERSION} {n:#x} {shard}"),
            Self::Factor(divisor) => format!("factor {divisor:#x}"),
            Self::Attempt { part, attempt } => match attempt {
                Attempt::Pm1(Bounds { b1, b2 }) => format!("pm1 {part:#x} {b1} {b2}"),
                Attempt::Pp1(Bounds { b1, b2 }) => format!("pp1 {part:#x} {b1} {b2}"),
                Attempt::Curves {
                    bounds: Bounds { b1, b2 },
                    batch,
                    count,
                } => {
                    format!("curves {part:#x} {b1} {b2} {batch} {count}")
                }
            },
            Self::Unit { key, number, .. } => {
                let parameters = key.parameters.map(|word| word.to_string()).join(",");
                format!("unit {:#x} {parameters} {number}", key.part)
            }
            Self::Collecting(part) => format!("collecting {part:#x}"),
            Self::Solving(part) => format!("solving {part:#x}"),
        }
        .into_bytes();
        if let Self::Unit { relations, .. } = self {
            line.extend_from_slice(relations);
        }
        let checksum = checksum(&line);
        line.extend(checksum.bytes().chain([b'\n']));
        line
    }

    /// Reads a line without its newline; `None` if it is damaged.
    pub(super) fn parse(line: &'a [u8]) -> Option<Self> {
        let (text, written) = line.split_at(line.len().checked_sub(CHECKSUM_BYTES)?);
        if written != checksum(text).as_bytes() {
            return None;
        }
        let mut fields = Fields(text);
        Some(match fields.word()? {
            MAGIC => {
                fields
                    .parsed::<u64>()
                    .filter(|version| (1..=VERSION).contains(version))?;
                let (n, shard) = (fields.big()?, fields.parsed()?);
                Self::Header { n, shard }
            }
            "factor" => Self::Factor(fields.big()?),
            "pm1" => Self::Attempt {
                part: fields.big()?,
                attempt: Attempt::Pm1(fields.bounds()?),
            },
            "pp1" => Self::Attempt {
                part: fields.big()?,
                attempt: Attempt::Pp1(fields.bounds()?),
            },
            "curves" => Self::Attempt {
                part: fields.big()?,
                attempt: Attempt::Curves {
                    bounds: fields.bounds()?,
                    batch: fields.parsed()?,
                    count: fields.parsed()?,
                },
            },
            "unit" => {
                let (part, mut words) = (fields.big()?, Vec::new());
                decimals(fields.bytes()?, &mut words)?;
                let parameters = words.try_into().ok()?;
                Self::Unit {
                    key: SieveKey { part, parameters },
                    number: fields.parsed()?,
                    relations: fields.0,
                }
            }
            "collecting" => Self::Collecting(fields.big()?),
            "solving" => Self::Solving(fields.big()?),
            _ => return None,
        })
    }
}

/// The version that a first line claims. A later format may change all that follows it.
pub(super) fn version(first_line: &[u8]) -> Option<u64> {
    let mut fields = Fields(first_line);
    fields.word().filter(|&word| word == MAGIC)?;
    fields.parsed()
}

/// How the names of n's files begin.
pub(super) fn name_prefix(n: &BigUint) -> String {
    format!("{:08x}-", crc32fast::hash(format!("{n:#x}").as_bytes()))
}

fn checksum(text: &[u8]) -> String {
    format!(" {:08x}", crc32fast::hash(text))
}

/// The text of a unit's relations: ` root:p,p,p` for each.
pub(super) fn write_relations(relations: &[Relation]) -> Vec<u8> {
    let mut text = Vec::with_capacity(160 * relations.len());
    for relation in relations {
        text.extend_from_slice(b" 0x");
        radix::write_hex(&relation.root, &mut text);
        text.push(b':');
        for (index, &p) in relation.primes.iter().enumerate() {
            if index > 0 {
                text.push(b',');
            }
            radix::word::append(p.into(), &mut text);
        }
    }
    text
}

/// Gives `accept` each relation in such a text, and tells whether all were well formed and accepted.
pub(super) fn read_relations(text: &[u8], mut accept: impl FnMut(&Relation) -> bool) -> bool {
    let mut relation = Relation {
        root: BigUint::ZERO,
        primes: Vec::new(),
    };
    let mut read = |field: &[u8]| {
        let (root, primes) = field.split_at(memchr::memchr(b':', field)?);
        relation.root = hexadecimal(root)?;
        decimals(&primes[1..], &mut relation.primes)?;
        accept(&relation).then_some(())
    };
    let (mut fields, mut is_sound) = (Fields(text), true);
    while let Some(field) = fields.bytes() {
        is_sound &= read(field).is_some();
    }
    is_sound
}

/// What is left of a line, whose fields are separated by one space.
struct Fields<'a>(&'a [u8]);

impl<'a> Fields<'a> {
    fn bytes(&mut self) -> Option<&'a [u8]> {
        let text = self.0.strip_prefix(b" ").unwrap_or(self.0);
        let (field, rest) = text.split_at(memchr::memchr(b' ', text).unwrap_or(text.len()));
        self.0 = rest;
        (!text.is_empty()).then_some(field)
    }

    fn word(&mut self) -> Option<&'a str> {
        str::from_utf8(self.bytes()?).ok()
    }

    fn parsed<T: FromStr>(&mut self) -> Option<T> {
        self.word()?.parse().ok()
    }

    fn big(&mut self) -> Option<BigUint> {
        hexadecimal(self.bytes()?)
    }

    fn bounds(&mut self) -> Option<Bounds> {
        let (b1, b2) = (self.parsed()?, self.parsed()?);
        Some(Bounds { b1, b2 })
    }
}

/// Several times faster than num-bigint's parser, which would dominate the loading of relations.
fn hexadecimal(field: &[u8]) -> Option<BigUint> {
    let digits = field.strip_prefix(b"0x")?;
    let mut limbs = Vec::with_capacity(digits.len().div_ceil(8));
    for chunk in digits.rchunks(8) {
        // The low four bits of a letter are 9 short of its value.
        let value = |digit: &u8| u32::from((digit & 15) + 9 * (digit >> 6));
        limbs.push(chunk.iter().fold(0, |limb, digit| limb << 4 | value(digit)));
    }
    let is_valid = digits
        .iter()
        .fold(true, |all, digit| all & digit.is_ascii_hexdigit());
    is_valid.then(|| BigUint::new(limbs))
}

/// Replaces `numbers` by those in `field`, which are separated by commas.
fn decimals(field: &[u8], numbers: &mut Vec<u32>) -> Option<()> {
    numbers.clear();
    let mut number = 0u32;
    for &byte in field {
        match byte {
            b'0'..=b'9' => number = number.checked_mul(10)?.checked_add((byte - b'0').into())?,
            b',' => numbers.push(std::mem::take(&mut number)),
            _ => return None,
        }
    }
    numbers.extend((!field.is_empty()).then_some(number));
    Some(())
}
