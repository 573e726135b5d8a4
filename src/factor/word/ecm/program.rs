//! The sequence of point operations that makes up one curve's work. It depends only on the
//! bounds, so it is worked out once, when first needed, and every curve follows it.

use std::sync::OnceLock;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::{
    prime::word::is_prime,
    tuning::word::{ECM_LEVELS, EcmLevel},
};

const MAX_WINDOW: u32 = 5;

/// The odd multiples of the widest window, and twice the point.
pub(super) const SLOTS: usize = (1 << (MAX_WINDOW - 1)) + 1;

/// The most points, baby and giant, that stage 2 keeps.
pub(super) const MAX_POINTS: usize = 128;

/// An operation on the current point. Slots hold other points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Double,
    Negate,
    /// The slot must hold a point other than the current one.
    Add(u8),
    Load(u8),
    Store(u8),
    /// Keeps x, which is zero modulo each prime that stage 1 has found.
    EndStageOne,
    /// Keeps y for stage 2.
    Record,
}

pub(super) struct Program {
    pub(super) operations: Vec<Operation>,
    /// This many of the recorded points are baby steps. The giant steps follow them.
    pub(super) babies: usize,
}

impl Program {
    pub(super) fn of_level(level: usize) -> &'static Self {
        static PROGRAMS: [OnceLock<Program>; ECM_LEVELS.len()] =
            [const { OnceLock::new() }; ECM_LEVELS.len()];
        PROGRAMS[level].get_or_init(|| Self::new(&ECM_LEVELS[level]))
    }

    pub(super) fn new(level: &EcmLevel) -> Self {
        let multiplier = stage_one_multiplier(level.b1);
        let chains = (1..=MAX_WINDOW).map(|window| multiply(&multiplier, window));
        let additions = |operations: &Vec<Operation>| {
            let is_addition = |operation: &&Operation| matches!(operation, Operation::Add(_));
            operations.iter().filter(is_addition).count()
        };
        let mut operations = chains.min_by_key(additions).unwrap_or_default();
        operations.push(Operation::EndStageOne);
        let babies = add_baby_steps(&mut operations, level.stride);
        add_giant_steps(&mut operations, level.giants);
        assert!(babies + level.giants <= MAX_POINTS);
        Self { operations, babies }
    }
}

/// lcm(1, ..., b1), times the 4 that divides every group order for a start.
fn stage_one_multiplier(b1: u64) -> BigUint {
    let prime_powers = (2..=b1).filter(|&p| is_prime(p)).map(|p| p.pow(b1.ilog(p)));
    prime_powers.fold(BigUint::from(4u8), |product, power| product * power)
}

/// The digits of k from the lowest: zero, or odd and below 2^window in magnitude.
fn signed_digits(k: &BigUint, window: u32) -> Vec<i32> {
    let (mut digits, mut carry) = (Vec::new(), 0);
    while (digits.len() as u64) < k.bits() || carry != 0 {
        let bit = |offset: u32| i32::from(k.bit(digits.len() as u64 + u64::from(offset)));
        if bit(0) == carry {
            digits.push(0);
            continue;
        }
        let value = carry + (0..=window).map(|i| bit(i) << i).sum::<i32>();
        carry = value >> window;
        digits.push(value - (carry << (window + 1)));
        digits.extend((0..window).map(|_| 0));
    }
    digits
}

/// P -> ±kP, for k > 2^window. Slot i holds (2i + 1)P. To subtract, the current point is negated
/// instead, since the sign of the result does not matter.
fn multiply(k: &BigUint, window: u32) -> Vec<Operation> {
    let mut operations = vec![Operation::Store(0)];
    let twice = 1 << (window - 1);
    if window > 1 {
        operations.extend([
            Operation::Double,
            Operation::Store(twice),
            Operation::Load(0),
        ]);
        operations
            .extend((1..twice).flat_map(|slot| [Operation::Add(twice), Operation::Store(slot)]));
    }
    let mut sign = None;
    for digit in signed_digits(k, window).into_iter().rev() {
        if sign.is_some() {
            operations.push(Operation::Double);
        }
        if digit != 0 {
            let slot = (digit.unsigned_abs() / 2) as u8;
            match sign.replace(digit.signum()) {
                None => operations.push(Operation::Load(slot)),
                Some(sign) if sign == digit.signum() => operations.push(Operation::Add(slot)),
                Some(_) => operations.extend([Operation::Negate, Operation::Add(slot)]),
            }
        }
    }
    operations
}

/// Q -> -wQ, recording jQ for each j < w that is 1 mod 6 and prime to w, and counting those.
/// Every number prime to w is iw + j or iw - j for one of them. Needs 6 | w.
fn add_baby_steps(operations: &mut Vec<Operation>, w: u32) -> usize {
    use Operation::*;
    operations.extend([Store(0), Double, Add(0), Double, Store(1), Load(0)]);
    let mut babies = 0;
    for j in (1..w).step_by(6) {
        if j.gcd(&w) == 1 {
            operations.push(Record);
            babies += 1;
        }
        operations.push(Add(1));
    }
    operations.extend([Negate, Add(0)]);
    babies
}

/// Records the first multiples of the current point.
fn add_giant_steps(operations: &mut Vec<Operation>, giants: usize) {
    use Operation::*;
    operations.extend([Store(0), Record]);
    operations.extend((2..=giants).flat_map(|i| [if i == 2 { Double } else { Add(0) }, Record]));
}
