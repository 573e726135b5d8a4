//! The value of an expression, refused from size estimates before any real work.
//!
//! A first pass computes what is small and quick, and only estimates the size of the rest, so that
//! `3^(6*10^8) * 3^(6*10^8)` is refused without computing either power. Most expressions end
//! there. The second pass computes everything, and checks each step again on its true operands.
//!
//! On the way, the operands of products, quotients, powers and sums are kept as [`Hint`]s for
//! whatever factors the value: a function in the same expression, or the command.

use std::{borrow::Cow, ops::RangeInclusive};

use num_bigint::{BigInt, BigUint};

use super::{
    Binary, Instruction, Operation, Program, arithmetic,
    functions::Work,
    size::{self, Size, Value},
};
use crate::{Context, Error, Result, hint::Hint, text::Parsed};

/// The first pass computes values up to this many bits.
const SMALL_BITS: f64 = 4096.0;

/// A search on arguments of this many bits takes a few milliseconds at most.
const QUICK_SEARCH_BITS: u64 = 32;

/// A shorter operand is found at once without a hint; a longer one is beyond testing for primality.
const HINT_BITS: RangeInclusive<u64> = 33..=1 << 20;

/// Each hint costs the factoring a gcd.
const MAX_HINTS: usize = 1024;

pub(in crate::text) fn evaluate(program: &Program<'_>, cx: &Context) -> Result<Parsed> {
    let (value, hints) = run(&program.instructions, None, &[], cx)?;
    Ok(Parsed {
        value,
        reading: program.reading,
        hints,
    })
}

/// About log2 of the value's magnitude, if the first pass alone finds that.
pub(in crate::text) fn estimate(program: &Program<'_>, cx: &Context) -> Option<f64> {
    let value = Machine::first_pass(cx).run(&program.instructions, None);
    Some(value.ok()?.size()?.0)
}

/// The value at n, if the first pass alone finds it.
#[cfg(any(test, fuzzing))]
pub(in crate::text) fn evaluate_small(
    program: &Program<'_>,
    n: Option<&BigInt>,
    cx: &Context,
) -> Option<BigInt> {
    let value = Machine::first_pass(cx).run(&program.instructions, n);
    value.ok()?.exact().cloned()
}

/// The value at n, and `hints` with those found on the way.
pub(super) fn run(
    instructions: &[Instruction<'_>],
    n: Option<&BigInt>,
    hints: &[Hint],
    cx: &Context,
) -> Result<(BigInt, Vec<Hint>)> {
    for pass in [Pass::UpTo(SMALL_BITS), Pass::Whole] {
        let hints = hints.to_vec();
        let mut machine = Machine { pass, hints, cx };
        if let Value::Exact(value) = machine.run(instructions, n)? {
            return Ok((value, machine.hints));
        }
    }
    unreachable!("the second pass defers nothing")
}

/// One operation's value, if it is quick to find and has no more than about `bits` bits.
pub(super) fn apply_if_small(
    operation: Operation,
    mut operands: Vec<Value>,
    bits: u32,
    cx: &Context,
) -> Option<BigInt> {
    let mut machine = Machine::first_pass(cx);
    machine.pass = Pass::UpTo(bits.into());
    match machine.apply(operation, &mut operands) {
        Ok(Value::Exact(value)) => Some(value),
        _ => None,
    }
}

#[derive(Clone, Copy)]
enum Pass {
    /// Defers values of more bits, and searches that may be slow.
    UpTo(f64),
    Whole,
}

struct Machine<'a> {
    pass: Pass,
    hints: Vec<Hint>,
    cx: &'a Context,
}

impl<'a> Machine<'a> {
    fn first_pass(cx: &'a Context) -> Self {
        let (pass, hints) = (Pass::UpTo(SMALL_BITS), Vec::new());
        Self { pass, hints, cx }
    }

    fn run(&mut self, instructions: &[Instruction<'_>], n: Option<&BigInt>) -> Result<Value> {
        let mut stack: Vec<Value> = Vec::new();
        for instruction in instructions {
            let value = match instruction {
                Instruction::Literal(literal) => match Size(literal.log2()) {
                    size if self.defers(size) => {
                        size.check().map(|()| Value::Deferred(Some(size)))?
                    }
                    _ => Value::Exact(literal.value(self.cx)?.into()),
                },
                Instruction::Constant(value) => self.known(value),
                Instruction::Variable => self.known(n.ok_or_else(stray_variable)?),
                &Instruction::Apply(operation) => {
                    let first = stack.len() - operation.operands();
                    let value = self.apply(operation, &mut stack[first..])?;
                    stack.truncate(first);
                    value
                }
            };
            stack.push(value);
        }
        Ok(stack.pop().expect("a program leaves one value"))
    }

    fn defers(&self, size: Size) -> bool {
        matches!(self.pass, Pass::UpTo(bits) if size.0 > bits)
    }

    fn known(&self, value: &BigInt) -> Value {
        match Size(value.bits() as f64 - 1.0) {
            size if self.defers(size) => Value::Deferred(Some(size)),
            _ => Value::Exact(value.clone()),
        }
    }

    fn apply(&mut self, operation: Operation, operands: &mut [Value]) -> Result<Value> {
        let size = match operation {
            Operation::Unary(operator) => size::unary(operator, &operands[0]),
            Operation::Binary(operator) => size::binary(operator, &operands[0], &operands[1]),
            // An estimate is too rough to tell 0 and 1 from their neighbours.
            Operation::Call(function, _) => {
                (function.size)(operands, self.cx).filter(|size| size.0 > 16.0)
            }
        };
        size.map(Size::check).transpose()?;
        let is_search = matches!(operation, Operation::Call(f, _) if f.work == Work::Search);
        let is_ready = |operand: &Value| match (operand, self.pass) {
            (Value::Exact(n), Pass::UpTo(_)) if is_search => n.bits() <= QUICK_SEARCH_BITS,
            _ => operand.exact().is_some(),
        };
        if size.is_some_and(|size| self.defers(size)) || !operands.iter().all(is_ready) {
            return Ok(Value::Deferred(size));
        }
        let value = self.compute(operation, operands)?;
        Error::check_size(value.bits())?;
        Ok(Value::Exact(value))
    }

    fn compute(&mut self, operation: Operation, operands: &mut [Value]) -> Result<BigInt> {
        let take = |operand: &mut Value| match operand {
            Value::Exact(value) => std::mem::take(value),
            Value::Deferred(_) => unreachable!("an operation waits for its operands"),
        };
        match operation {
            Operation::Unary(operator) => {
                arithmetic::unary(operator, take(&mut operands[0]), self.cx)
            }
            Operation::Binary(operator) => {
                let (a, b) = (take(&mut operands[0]), take(&mut operands[1]));
                self.keep_hints(operator, a.magnitude(), b.magnitude());
                arithmetic::binary(operator, a, b, self.cx)
            }
            Operation::Call(function, _) => {
                let arguments: Vec<BigInt> = operands.iter_mut().map(take).collect();
                let mut cx = Cow::Borrowed(self.cx);
                if function.work == Work::Search && !self.hints.is_empty() {
                    cx = Cow::Owned(self.cx.clone().with_hints(self.hints.iter().cloned()));
                }
                // A command would take "no inverse" for its own verdict, with status 1.
                (function.value)(&arguments, &cx).map_err(|error| match error {
                    Error::NotInvertible(_) => Error::invalid(error.to_string()),
                    error => error,
                })
            }
        }
    }

    fn keep_hints(&mut self, operator: Binary, a: &BigUint, b: &BigUint) {
        let is_useful = |n: &&BigUint| HINT_BITS.contains(&n.bits());
        let operands = match operator {
            _ if self.hints.len() >= MAX_HINTS => return,
            Binary::Multiply | Binary::Divide | Binary::FloorDivide => &[a, b][..],
            Binary::Power => &[a],
            Binary::Add | Binary::Subtract if is_useful(&a.max(b)) => {
                return self.hints.push(Hint::Terms(a.clone(), b.clone()));
            }
            _ => return,
        };
        let useful = operands.iter().copied().filter(is_useful);
        self.hints.extend(useful.cloned().map(Hint::Operand));
    }
}

fn stray_variable() -> Error {
    Error::invalid("n has no value here")
}
