//! Expressions: [`parse`] compiles one for a stack machine, which [`evaluate`] runs.

mod arithmetic;
mod evaluate;
mod functions;
mod parse;
mod size;
mod template;
mod words;

use num_bigint::BigInt;

use super::{Reading, literal::Literal};
#[cfg(any(test, fuzzing))]
pub(super) use evaluate::evaluate_small;
pub(super) use evaluate::{estimate, evaluate};
#[cfg(test)]
pub(super) use functions::FUNCTIONS;
use functions::Function;
pub(crate) use functions::function_list;
pub(super) use parse::{continues, parse};
pub(crate) use template::Template;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Unary {
    Negate,
    Factorial,
    Primorial,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Binary {
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Remainder,
    Power,
}

/// What replaces the top few values of the stack by one.
#[derive(Clone, Copy)]
enum Operation {
    Unary(Unary),
    Binary(Binary),
    /// With this many arguments.
    Call(&'static Function, usize),
}

enum Instruction<'a> {
    Literal(Literal<'a>),
    /// A part of a template that does not depend on n.
    Constant(BigInt),
    /// The n of a template.
    Variable,
    Apply(Operation),
}

impl Operation {
    fn operands(self) -> usize {
        match self {
            Self::Unary(_) => 1,
            Self::Binary(_) => 2,
            Self::Call(_, count) => count,
        }
    }
}

/// Instructions in postfix order, which leave exactly one value.
#[derive(Default)]
pub(super) struct Program<'a> {
    instructions: Vec<Instruction<'a>>,
    pub(super) reading: Reading,
}

impl Program<'_> {
    pub(super) fn has_variable(&self) -> bool {
        let mut instructions = self.instructions.iter();
        instructions.any(|instruction| matches!(instruction, Instruction::Variable))
    }

    /// Whether this is an expression in n, and more than n alone.
    pub(super) fn is_template(&self) -> bool {
        self.instructions.len() > 1 && self.has_variable()
    }
}

impl<'a> From<Literal<'a>> for Program<'a> {
    fn from(literal: Literal<'a>) -> Self {
        Self {
            reading: literal.reading,
            instructions: vec![Instruction::Literal(literal)],
        }
    }
}
