//! An expression in n, parsed once and evaluated for many n.

use std::ops::Range;

use num_bigint::BigInt;

use super::{Instruction, Program, evaluate::run, words};
use crate::{
    Context, Result,
    hint::Hint,
    sort,
    text::{Parsed, Reading},
};

/// Each instruction may keep a column of values, so a longer template takes one n at a time.
const MAX_WORD_INSTRUCTIONS: usize = 256;

pub(crate) struct Template {
    instructions: Vec<Instruction<'static>>,
    /// From the parts that do not depend on n.
    hints: Vec<Hint>,
    pub(crate) reading: Reading,
}

impl Template {
    /// Computes every part of the program that does not depend on n.
    pub(in crate::text) fn new(program: &Program<'_>, cx: &Context) -> Result<Self> {
        let (mut instructions, mut hints) = (Vec::new(), Vec::new());
        let mut constants = constant_parts(&program.instructions).into_iter().peekable();
        let mut at = 0;
        while let Some(instruction) = program.instructions.get(at) {
            if let Some(part) = constants.next_if(|part| part.start == at) {
                at = part.end;
                let value;
                (value, hints) = run(&program.instructions[part], None, &hints, cx)?;
                instructions.push(Instruction::Constant(value));
                continue;
            }
            at += 1;
            instructions.push(match *instruction {
                Instruction::Apply(operation) => Instruction::Apply(operation),
                _ => Instruction::Variable,
            });
        }
        Ok(Self {
            instructions,
            hints,
            reading: program.reading,
        })
    }

    pub(crate) fn at(&self, n: &Parsed, cx: &Context) -> Result<Parsed> {
        let hints = [&self.hints[..], &n.hints].concat();
        let (value, hints) = run(&self.instructions, Some(&n.value), &hints, cx)?;
        Ok(Parsed {
            hints,
            ..value.into()
        })
    }

    /// The value at each n, where it and every step to it are small and quick. The others, and
    /// errors, are left to [`Self::at`].
    pub(crate) fn at_words(&self, n: &[u64], cx: &Context) -> Vec<Option<i128>> {
        let is_large = |instruction: &Instruction<'_>| {
            matches!(instruction,
            Instruction::Constant(value) if BigInt::bits(value) >= i128::BITS.into())
        };
        if self.instructions.len() > MAX_WORD_INSTRUCTIONS || self.instructions.iter().any(is_large)
        {
            return vec![None; n.len()];
        }
        words::run(&self.instructions, n, cx)
    }
}

/// The longest runs of instructions that compute a value without n, in order.
fn constant_parts(instructions: &[Instruction<'_>]) -> Vec<Range<usize>> {
    let mut parts = Vec::new();
    // For each value on the stack: its instructions, and whether it is constant.
    let mut stack: Vec<(Range<usize>, bool)> = Vec::new();
    for (at, instruction) in instructions.iter().enumerate() {
        let operands = match instruction {
            Instruction::Apply(operation) => stack.split_off(stack.len() - operation.operands()),
            _ => Vec::new(),
        };
        let start = operands.first().map_or(at, |(part, _)| part.start);
        let is_constant = !matches!(instruction, Instruction::Variable)
            && operands.iter().all(|&(_, is_constant)| is_constant);
        if !is_constant {
            let constants = operands.into_iter().filter(|&(_, is_constant)| is_constant);
            parts.extend(constants.map(|(part, _)| part));
        }
        stack.push((start..at + 1, is_constant));
    }
    sort::by_key(&mut parts, |part| part.start);
    parts
}
