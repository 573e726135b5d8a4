//! Expressions, parsed by recursive descent into postfix order.
//!
//! ```text
//! shift   = sum { "<<" sum }
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/" | "%") signed }
//! signed  = ("+" | "-") signed | postfix [ "^" signed ]
//! postfix = (literal | "(" shift ")") { "!" | "#" }
//! ```

use super::{
    Reading, is_blank,
    literal::{Literal, not_a_number},
    quote,
};
use crate::{Error, Result};

const MAX_DEPTH: usize = 256;
const MAX_INSTRUCTIONS: usize = 1 << 21;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unary {
    Negate,
    Factorial,
    Primorial,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Binary {
    Shift,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
}

/// `**` stands before `*`, which it starts with.
const SPELLINGS: [(&str, Binary); 10] = [
    ("<<", Binary::Shift),
    ("+", Binary::Add),
    ("-", Binary::Subtract),
    ("−", Binary::Subtract),
    ("**", Binary::Power),
    ("^", Binary::Power),
    ("*", Binary::Multiply),
    ("×", Binary::Multiply),
    ("/", Binary::Divide),
    ("%", Binary::Remainder),
];

/// The operators that group to the left, loosest first.
const LEVELS: [&[Binary]; 3] = [
    &[Binary::Shift],
    &[Binary::Add, Binary::Subtract],
    &[Binary::Multiply, Binary::Divide, Binary::Remainder],
];

/// The operator that starts `text`, and its length.
fn leading_operator(text: &[u8]) -> Option<(Binary, usize)> {
    let found = SPELLINGS
        .iter()
        .find(|(spelling, _)| text.starts_with(spelling.as_bytes()));
    found.map(|&(spelling, operator)| (operator, spelling.len()))
}

/// Whether `text` ends in an operator that still needs its right operand.
pub(super) fn wants_more(text: &[u8]) -> bool {
    SPELLINGS
        .iter()
        .any(|(spelling, _)| text.ends_with(spelling.as_bytes()))
}

/// Whether `field` can only be the continuation of an expression: `-` is, `-3` is not.
pub(super) fn continues(field: &[u8]) -> bool {
    match leading_operator(field) {
        Some((Binary::Add | Binary::Subtract, length)) => length == field.len(),
        Some(_) => true,
        None => field.starts_with(b"!"),
    }
}

#[derive(Debug)]
pub(super) enum Instruction<'a> {
    Push(Literal<'a>),
    Unary(Unary),
    Binary(Binary),
}

/// Instructions for a stack machine, which leave exactly one value.
#[derive(Debug, Default)]
pub(super) struct Program<'a> {
    pub(super) instructions: Vec<Instruction<'a>>,
    pub(super) reading: Reading,
}

impl<'a> From<Literal<'a>> for Program<'a> {
    fn from(literal: Literal<'a>) -> Self {
        Self {
            reading: literal.reading,
            instructions: vec![Instruction::Push(literal)],
        }
    }
}

impl<'a> Program<'a> {
    pub(super) fn parse(text: &'a str) -> Result<Self> {
        if text.is_empty() {
            return Err(Error::invalid("empty, where a number is needed"));
        }
        let mut parser = Parser {
            rest: text,
            depth: 0,
            program: Self::default(),
        };
        parser.level(0)?;
        match parser.peek() {
            None => Ok(parser.program),
            Some(found) => Err(unexpected(found)),
        }
    }
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
    program: Program<'a>,
}

impl<'a> Parser<'a> {
    fn level(&mut self, level: usize) -> Result<()> {
        let Some(operators) = LEVELS.get(level) else {
            return self.signed();
        };
        self.level(level + 1)?;
        while let Some(operator) = self.take_operator(operators) {
            self.level(level + 1)?;
            self.emit(Instruction::Binary(operator))?;
        }
        Ok(())
    }

    fn signed(&mut self) -> Result<()> {
        if let Some(sign) = self.take_operator(&[Binary::Add, Binary::Subtract]) {
            self.nested(Self::signed)?;
            if sign == Binary::Subtract {
                self.emit(Instruction::Unary(Unary::Negate))?;
            }
            return Ok(());
        }
        self.postfix()?;
        if let Some(power) = self.take_operator(&[Binary::Power]) {
            self.nested(Self::signed)?;
            self.emit(Instruction::Binary(power))?;
        }
        Ok(())
    }

    fn postfix(&mut self) -> Result<()> {
        self.atom()?;
        loop {
            if self.take('#') {
                self.emit(Instruction::Unary(Unary::Primorial))?;
            } else if !self.take('!') {
                return Ok(());
            } else if self.take('!') {
                let cause = "n!! is ambiguous; for the factorial of a factorial write (n!)!";
                return Err(Error::invalid(cause));
            } else {
                self.emit(Instruction::Unary(Unary::Factorial))?;
            }
        }
    }

    fn atom(&mut self) -> Result<()> {
        if self.take('(') {
            self.nested(|parser| parser.level(0))?;
            if self.take(')') {
                return Ok(());
            }
            let unclosed = || Error::invalid("a bracket is opened and never closed");
            return Err(self.peek().map_or_else(unclosed, unexpected));
        }
        match self.peek() {
            Some('0'..='9') => {
                let (literal, rest) = Literal::take(self.rest)?;
                self.rest = rest;
                self.program.reading = self.program.reading.max(literal.reading);
                self.emit(Instruction::Push(literal))
            }
            Some(found) if found.is_alphanumeric() => Err(not_a_number(self.rest)),
            Some(found) => Err(unexpected(found)),
            None => Err(Error::invalid("a number is missing at the end")),
        }
    }

    fn nested(&mut self, part: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        if self.depth == MAX_DEPTH {
            let cause = format!("nested deeper than the limit of {MAX_DEPTH}");
            return Err(Error::TooLarge(cause));
        }
        self.depth += 1;
        part(self)?;
        self.depth -= 1;
        Ok(())
    }

    fn emit(&mut self, instruction: Instruction<'a>) -> Result<()> {
        if self.program.instructions.len() == MAX_INSTRUCTIONS {
            let cause = "longer than the limit of 2^21 numbers and operators";
            return Err(Error::TooLarge(cause.into()));
        }
        self.program.instructions.push(instruction);
        Ok(())
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start_matches(is_blank);
        self.rest.chars().next()
    }

    fn take(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        if found {
            self.rest = &self.rest[wanted.len_utf8()..];
        }
        found
    }

    fn take_operator(&mut self, wanted: &[Binary]) -> Option<Binary> {
        self.peek()?;
        let (operator, length) = leading_operator(self.rest.as_bytes())?;
        wanted.contains(&operator).then(|| {
            self.rest = &self.rest[length..];
            operator
        })
    }
}

fn unexpected(found: char) -> Error {
    let fix = match found {
        '0'..='9' | '(' => "; an operator is missing before it",
        ',' => "; for a list, put a space after each comma",
        '\\' => "; a wrapped number is cut short",
        '–' | '—' => "; for a minus sign write -",
        '@' => "; @FILE must be a whole argument",
        _ => "",
    };
    let found = quote(found.to_string().as_bytes());
    Error::invalid(format!("unexpected {found}{fix}"))
}
