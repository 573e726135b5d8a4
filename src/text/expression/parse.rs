//! The grammar of expressions, parsed by recursive descent into postfix order.
//!
//! ```text
//! shift   = sum { ("<<" | ">>") sum }
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/" | "//" | "%" | "mod") signed }
//! signed  = ("+" | "-") signed | postfix [ "^" signed ]
//! postfix = atom { "!" | "#" }
//! atom    = literal | "n" | "(" shift ")" | name "(" shift { "," shift } ")"
//! ```

use super::{
    Binary, Instruction, Operation, Program, Unary,
    functions::{Function, POWER_REMAINDER},
};
use crate::{
    Error, Result,
    text::{
        is_blank,
        literal::{Commas, Literal, not_a_number, split_alphanumeric},
        quote,
    },
};

const MAX_DEPTH: usize = 256;
const MAX_INSTRUCTIONS: usize = 1 << 21;

/// `**` and `//` stand before the operators that they start with.
const SPELLINGS: [(&str, Binary); 13] = [
    ("<<", Binary::ShiftLeft),
    (">>", Binary::ShiftRight),
    ("+", Binary::Add),
    ("-", Binary::Subtract),
    ("−", Binary::Subtract),
    ("**", Binary::Power),
    ("^", Binary::Power),
    ("*", Binary::Multiply),
    ("×", Binary::Multiply),
    ("//", Binary::FloorDivide),
    ("/", Binary::Divide),
    ("%", Binary::Remainder),
    ("mod", Binary::Remainder),
];

/// The operators that group to the left, loosest first.
const LEVELS: [&[Binary]; 3] = [
    &[Binary::ShiftLeft, Binary::ShiftRight],
    &[Binary::Add, Binary::Subtract],
    &[
        Binary::Multiply,
        Binary::Divide,
        Binary::FloorDivide,
        Binary::Remainder,
    ],
];

/// The operator that starts `text`, and its length.
fn leading_operator(text: &[u8]) -> Option<(Binary, usize)> {
    if matches!(text, [b'm', b'o', b'd', next, ..] if !next.is_ascii_digit() && !b" (-+".contains(next))
    {
        return None;
    }
    let first = text.first()?;
    for (spelling, operator) in &SPELLINGS {
        let spelling = spelling.as_bytes();
        if spelling[0] == *first && text.starts_with(spelling) {
            return Some((*operator, spelling.len()));
        }
    }
    None
}

/// Whether `field` can only go on with the expression that `held` starts: after an operator or a
/// function's name, or with an operator of its own. `-` does, but `-3` does not.
pub(in crate::text) fn continues(held: &[u8], field: &[u8]) -> bool {
    let is_last = |(spelling, _): &(&str, Binary)| held.ends_with(spelling.as_bytes());
    if !held.last().is_some_and(u8::is_ascii_digit) && SPELLINGS.iter().any(is_last) {
        return true;
    }
    match (field.first(), leading_operator(field)) {
        (_, Some((Binary::Add | Binary::Subtract, length))) => length == field.len(),
        // `mod(…)` and `mod5` could be names.
        (Some(b'm'), Some((_, length))) => length == field.len(),
        (_, Some(_)) | (Some(b'!'), _) => true,
        (Some(b'('), _) => {
            let name = held.rsplit(|c| !c.is_ascii_alphabetic()).next();
            name.is_some_and(|name| Function::named(name).is_some())
        }
        _ => false,
    }
}

pub(in crate::text) fn parse(text: &str) -> Result<Program<'_>> {
    if text.is_empty() {
        return Err(Error::invalid("empty, where a number is needed"));
    }
    if text
        .strip_suffix('-')
        .is_some_and(|digits| digits.bytes().all(|c| c.is_ascii_digit()))
    {
        return Err(Error::invalid("a number is missing after the minus sign"));
    }
    let mut parser = Parser {
        rest: text,
        depth: 0,
        commas: Commas::GroupDigits,
        program: Program::default(),
    };
    parser.level(0)?;
    match parser.peek() {
        None => Ok(parser.program),
        Some(found) => Err(unexpected(found)),
    }
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
    commas: Commas,
    program: Program<'a>,
}

impl<'a> Parser<'a> {
    fn level(&mut self, level: usize) -> Result<()> {
        let Some(operators) = LEVELS.get(level) else {
            return self.signed();
        };
        self.level(level + 1)?;
        while let Some(operator) = self.take_operator(operators) {
            // In `a^b % m` the power is never computed whole: a and b stay on the stack.
            let power = self.program.instructions.pop_if(|last| {
                operator == Binary::Remainder
                    && matches!(last, Instruction::Apply(Operation::Binary(Binary::Power)))
            });
            self.level(level + 1)?;
            self.apply(match power {
                Some(_) => Operation::Call(&POWER_REMAINDER, 3),
                None => Operation::Binary(operator),
            })?;
        }
        Ok(())
    }

    fn signed(&mut self) -> Result<()> {
        if let Some(sign) = self.take_operator(&[Binary::Add, Binary::Subtract]) {
            self.nested(Self::signed)?;
            if sign == Binary::Subtract {
                self.apply(Operation::Unary(Unary::Negate))?;
            }
            return Ok(());
        }
        self.postfix()?;
        if let Some(power) = self.take_operator(&[Binary::Power]) {
            self.nested(Self::signed)?;
            self.apply(Operation::Binary(power))?;
        }
        Ok(())
    }

    fn postfix(&mut self) -> Result<()> {
        self.atom()?;
        loop {
            if self.take('#') {
                self.apply(Operation::Unary(Unary::Primorial))?;
            } else if !self.take('!') {
                return Ok(());
            } else if self.take('!') {
                let cause = "n!! is ambiguous; for the factorial of a factorial write (n!)!";
                return Err(Error::invalid(cause));
            } else {
                self.apply(Operation::Unary(Unary::Factorial))?;
            }
        }
    }

    fn atom(&mut self) -> Result<()> {
        if self.take('(') {
            self.nested(|parser| parser.level(0))?;
            return self.close();
        }
        match self.peek() {
            Some('0'..='9') => {
                let (literal, rest) = Literal::take(self.rest, self.commas)?;
                self.rest = rest;
                self.program.reading = self.program.reading.max(literal.reading);
                self.emit(Instruction::Literal(literal))
            }
            Some(found) if found.is_alphanumeric() => self.name(),
            Some(found) => Err(unexpected(found)),
            None => Err(Error::invalid("a number is missing at the end")),
        }
    }

    fn name(&mut self) -> Result<()> {
        let text = self.rest;
        let (name, rest) = split_alphanumeric(text);
        self.rest = rest;
        if name == "n" {
            return self.emit(Instruction::Variable);
        }
        match (Function::named(name.as_bytes()), self.take('(')) {
            (Some(function), true) => self.nested(|parser| parser.call(function)),
            (Some(function), false) => Err(function.misused()),
            (None, true) => Err(Function::unknown(name)),
            (None, false) => Err(not_a_number(text)),
        }
    }

    /// The arguments after the opening bracket.
    fn call(&mut self, function: &'static Function) -> Result<()> {
        let outside = std::mem::replace(&mut self.commas, Commas::Separate);
        let mut count = 0;
        while count == 0 && self.peek() != Some(')') || count > 0 && self.take(',') {
            self.level(0)?;
            count += 1;
        }
        self.commas = outside;
        self.close()?;
        if !function.takes(count) {
            return Err(function.misused());
        }
        self.apply(Operation::Call(function, count))
    }

    fn close(&mut self) -> Result<()> {
        if self.take(')') {
            return Ok(());
        }
        let unclosed = || Error::invalid("a bracket is opened and never closed");
        Err(self.peek().map_or_else(unclosed, unexpected))
    }

    fn apply(&mut self, operation: Operation) -> Result<()> {
        self.emit(Instruction::Apply(operation))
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
        if !self.rest.as_bytes().first()?.is_ascii_graphic() {
            self.rest = self.rest.trim_start_matches(is_blank);
        }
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
