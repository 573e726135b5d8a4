//! A template at many small n at once, in machine integers.
//!
//! Each instruction runs on a whole column of values, so a function that factors gets all its
//! numbers together, and consecutive ones are sieved. A value is `None` once anything overflows or
//! fails; the general evaluator then gives the answer, or the message.

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{
    Binary, Instruction, Operation, Unary,
    evaluate::apply_if_small,
    functions::{Function, OnWords},
    size::Value,
};
use crate::{Context, factor, prime};

type Column = Vec<Option<i128>>;

pub(super) fn run(instructions: &[Instruction<'_>], n: &[u64], cx: &Context) -> Column {
    let mut stack: Vec<Column> = Vec::new();
    for instruction in instructions {
        let column = match instruction {
            Instruction::Literal(_) => unreachable!("a template's literals are constants"),
            Instruction::Constant(value) => vec![value.to_i128(); n.len()],
            Instruction::Variable => n.iter().map(|&n| Some(n.into())).collect(),
            &Instruction::Apply(operation) => {
                let mut operands = stack.split_off(stack.len() - operation.operands());
                let (first, others) = operands.split_first_mut().expect("there is an operand");
                apply(operation, first, others, cx);
                operands.swap_remove(0)
            }
        };
        stack.push(column);
    }
    stack.pop().expect("a program leaves one value")
}

/// Replaces the first operand by the result.
fn apply(operation: Operation, first: &mut Column, others: &[Column], cx: &Context) {
    match operation {
        Operation::Unary(Unary::Negate) => {
            first
                .iter_mut()
                .for_each(|a| *a = a.and_then(i128::checked_neg));
        }
        Operation::Binary(operator) => {
            for (a, &b) in first.iter_mut().zip(&others[0]) {
                *a = a.zip(b).and_then(|(a, b)| binary(operator, a, b));
            }
        }
        Operation::Call(
            &Function {
                on_words: Some(method),
                ..
            },
            _,
        ) => {
            call(method, first, others.first(), cx);
        }
        _ => {
            for (row, a) in first.iter_mut().enumerate() {
                let operands = [*a]
                    .into_iter()
                    .chain(others.iter().map(|column| column[row]));
                let operands = operands.map(|n| Some(Value::Exact(n?.into())));
                *a = operands.collect::<Option<_>>().and_then(|operands| {
                    apply_if_small(operation, operands, i128::BITS, cx)?.to_i128()
                });
            }
        }
    }
}

fn binary(operator: Binary, a: i128, b: i128) -> Option<i128> {
    let count = || u32::try_from(b).ok();
    match operator {
        Binary::Add => a.checked_add(b),
        Binary::Subtract => a.checked_sub(b),
        Binary::Multiply => a.checked_mul(b),
        Binary::Divide => (a.checked_rem(b)? == 0).then(|| a / b),
        Binary::FloorDivide => a.checked_div(b).map(|_| Integer::div_floor(&a, &b)),
        Binary::Remainder => a.checked_rem_euclid(b),
        Binary::Power => a.checked_pow(count()?),
        Binary::ShiftLeft => a.checked_mul(2i128.checked_pow(count()?)?),
        Binary::ShiftRight => a.checked_shr(count()?),
    }
}

fn call(method: OnWords, first: &mut Column, second: Option<&Column>, cx: &Context) {
    // Both methods need a positive word. The 1 that stands for anything else gets no result.
    let words: Vec<u64> = (first.iter_mut())
        .map(|n| {
            *n = n.filter(|&n| (1..=u64::MAX.into()).contains(&n));
            n.map_or(1, |n| n as u64)
        })
        .collect();
    match method {
        OnWords::Primality => {
            let mut verdicts = vec![false; words.len()];
            prime::word::are_prime(&words, &mut verdicts, cx.kernel());
            for (n, is_prime) in first.iter_mut().zip(verdicts) {
                *n = n.map(|_| is_prime.into());
            }
        }
        OnWords::Factors(function) => {
            factor::word::factor_many(&words, cx.kernel(), |row, primes| {
                let k = second.map_or(Some(1), |column| column[row]?.try_into().ok());
                first[row] = first[row].and(k).and_then(|k| function(primes, k));
            });
        }
    }
}
