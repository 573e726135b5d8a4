//! Text to integers.
//!
//! Input goes one way: [`decode`] makes UTF-8 of a file as it was saved, [`scan`] cuts that into
//! tokens of one number each, and [`parse`] gives a token its value.

pub(crate) mod decode;
mod evaluate;
mod expression;
#[cfg(any(test, fuzzing))]
pub(crate) mod fuzz;
mod literal;
mod pasted;
mod quote;
pub(crate) mod scan;
#[cfg(test)]
mod tests;
mod title;
mod token;
pub(crate) mod wrapped;

use num_bigint::BigInt;

use crate::{Context, Error, Result};
use expression::Program;
use literal::Literal;
pub(crate) use pasted::is_wrapped_argument;
pub(crate) use quote::{excerpt, quote};

/// The most bytes in one number's text: room for 2^30 bits in decimal with thousands groups.
pub(crate) const MAX_TEXT_BYTES: usize = 448 << 20;

/// A value, and how sure the reading of its text is.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Parsed {
    pub(crate) value: BigInt,
    pub(crate) reading: Reading,
}

/// Whether the writer could have meant something else.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reading {
    #[default]
    Certain,
    /// Digit groups such as `101,103`.
    CouldBeList,
}

/// The value of one number, in any of the forms that the manual lists.
pub(crate) fn parse(text: &[u8], cx: &Context) -> Result<Parsed> {
    if let Some((sign, literal)) = Literal::plain(text) {
        return Ok(Parsed {
            value: BigInt::from_biguint(sign, literal.value(cx)?),
            reading: Reading::Certain,
        });
    }
    let program = compile(text)?;
    Ok(Parsed {
        value: evaluate::evaluate(&program, cx)?,
        reading: program.reading,
    })
}

/// About log2 of a number's magnitude, erring low, if that can be told without computing it.
pub(crate) fn estimate_log2(text: &[u8], cx: &Context) -> Option<f64> {
    match Literal::plain(text) {
        Some((_, literal)) => Some(literal.log2()),
        None => evaluate::estimate(&compile(text).ok()?, cx),
    }
}

fn compile(text: &[u8]) -> Result<Program<'_>> {
    let text = printable(text).ok_or_else(|| {
        Error::invalid("binary data, not a number; save the input as UTF-8 or UTF-16 text")
    })?;
    let text = pasted::unquote(text.trim_matches(is_blank));
    match pasted::openssl_number(text) {
        Some(literal) => Ok(Program::from(literal?)),
        None => Program::parse(text),
    }
}

fn printable(text: &[u8]) -> Option<&str> {
    let is_binary = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    let text = str::from_utf8(text).ok()?;
    (!text.as_bytes().iter().any(is_binary)).then_some(text)
}

/// White space, and the invisible marks that editors and calculators put around a number.
fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
}
