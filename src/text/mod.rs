//! Text to integers.
//!
//! Input goes one way: [`decode`] makes UTF-8 of a file as it was saved, [`scan`] or [`column`]
//! cuts that into tokens of one number each, and [`parse`] gives a token its value.

mod arguments;
pub(crate) mod column;
pub(crate) mod decode;
mod expression;
#[cfg(any(test, fuzzing))]
pub(crate) mod fuzz;
mod label;
mod literal;
mod notation;
mod pasted;
mod quote;
pub(crate) mod row;
pub(crate) mod scan;
#[cfg(test)]
mod tests;
mod title;
mod token;
mod width;
pub(crate) mod wrapped;

use num_bigint::BigInt;

use crate::{Context, Error, Result, hint::Hint, integer::radix::word};
pub(crate) use arguments::rejoin;
use expression::Program;
pub(crate) use expression::{Template, function_list};
use literal::Literal;
pub(crate) use notation::{Notation, from_bytes};
pub(crate) use quote::{escape, excerpt, quote};
pub(crate) use title::Title;
pub(crate) use token::{Fault, Item, Token};

/// The most bytes in one number's text: room for 2^30 bits in decimal with thousands groups.
pub(crate) const MAX_TEXT_BYTES: usize = 448 << 20;

/// A value, and what its text says besides.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Parsed {
    pub(crate) value: BigInt,
    pub(crate) reading: Reading,
    /// The parts of an expression that may help to factor its value.
    pub(crate) hints: Vec<Hint>,
}

impl From<BigInt> for Parsed {
    #[inline]
    fn from(value: BigInt) -> Self {
        Self {
            value,
            reading: Reading::Certain,
            hints: Vec::new(),
        }
    }
}

/// Whether the writer could have meant something else.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reading {
    #[default]
    Certain,
    /// The one number of a file that also has a title.
    BelowTitle,
    /// Digit groups such as `101,103`.
    CouldBeList,
}

impl Reading {
    /// What the user should be told.
    pub(crate) fn doubt(self) -> Option<&'static str> {
        match self {
            Self::Certain => None,
            Self::BelowTitle => Some("the title above the number is skipped"),
            Self::CouldBeList => Some("read as one number, not as a list"),
        }
    }
}

impl Token {
    /// The number that the token stands for.
    pub(crate) fn value(&self, cx: &Context) -> Result<Parsed> {
        match self {
            &Self::Word(value) => Ok(BigInt::from(value).into()),
            Self::DoubleWord(_) => Ok(BigInt::from(self.small_value().unwrap_or_default()).into()),
            Self::Text(text) => parse(text, cx),
            Self::Refused(cause, Fault::Key) => Err(Error::invalid(String::from_utf8_lossy(cause))),
            Self::Refused(_, fault) => Err(Error::invalid(fault.to_string())),
            Self::LineEnd => Err(Error::invalid("a number is missing")),
        }
    }
}

/// The value of one number, in any of the forms that the manual lists.
pub(crate) fn parse(text: &[u8], cx: &Context) -> Result<Parsed> {
    if let [b'-', digits @ ..] = text
        && let Some(magnitude) = word::parse(digits)
    {
        return Ok((-BigInt::from(magnitude)).into());
    }
    if let Some((sign, literal)) = Literal::plain(text) {
        return Ok(BigInt::from_biguint(sign, literal.value(cx)?).into());
    }
    let text = width::narrow(text);
    let program = compile(&text)?;
    if program.has_variable() {
        return Err(Error::invalid(if program.is_template() {
            "an expression in n must be the only operand of a command that takes one number"
        } else {
            "not a number; to read the numbers on stdin as they are, leave it out"
        }));
    }
    expression::evaluate(&program, cx)
}

/// The template that `text` is, if it is an expression in n.
pub(crate) fn template(text: &[u8], cx: &Context) -> Result<Option<Template>> {
    let text = width::narrow(text);
    if !text.contains(&b'n') {
        return Ok(None);
    }
    let program = compile(&text).ok().filter(Program::is_template);
    program
        .map(|program| Template::new(&program, cx))
        .transpose()
}

/// About log2 of a number's magnitude, erring low, if that can be told without computing it.
pub(crate) fn estimate_log2(text: &[u8], cx: &Context) -> Option<f64> {
    match Literal::plain(text) {
        Some((_, literal)) => Some(literal.log2()),
        None => expression::estimate(&compile(&width::narrow(text)).ok()?, cx),
    }
}

fn compile(text: &[u8]) -> Result<Program<'_>> {
    let text = printable(text).ok_or_else(binary_data)?;
    let text = pasted::unquote(text.trim_matches(is_blank));
    let labelled = label::strip(text.as_bytes()).map(|value| &text[text.len() - value.len()..]);
    let value = labelled.unwrap_or(text);
    if pasted::is_placeholder(value.as_bytes()) {
        return Err(Error::invalid(
            "not a number, but the mark of a missing or failed value",
        ));
    }
    let value = match (pasted::openssl_number(text), labelled) {
        (Some(Ok(literal)), _) => return Ok(literal.into()),
        (Some(Err(error)), value) if !value.is_some_and(pasted::is_no_dump) => return Err(error),
        (_, None) => return expression::parse(text),
        (_, Some(value)) => pasted::without_echo(pasted::unquote(value.trim_matches(is_blank))),
    };
    if value.is_empty() {
        return Err(Error::invalid("a label with no number after it"));
    }
    if pasted::is_date(value.as_bytes()) {
        return Err(Error::invalid(Fault::Date.to_string()));
    }
    match pasted::openssl_number(value) {
        Some(literal) => Ok(literal?.into()),
        None => expression::parse(value),
    }
}

fn printable(text: &[u8]) -> Option<&str> {
    let is_binary = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    let text = str::from_utf8(text).ok()?;
    (!text.as_bytes().iter().any(is_binary)).then_some(text)
}

fn binary_data() -> Error {
    Error::invalid("binary data, not a number; save the input as UTF-8 or UTF-16 text")
}

fn too_long(line: u64) -> Error {
    let limit = MAX_TEXT_BYTES >> 20;
    Error::TooLarge(format!(
        "line {line}: a number is over the limit of 2^30 bits or {limit} MiB of text"
    ))
}

/// White space, and the invisible marks that editors and calculators put around a number.
fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
}

fn trim(text: &[u8]) -> &[u8] {
    match text {
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => text,
        _ => str::from_utf8(text).map_or(text, |text| text.trim_matches(is_blank).as_bytes()),
    }
}
