//! Lanes taken one after another, where vectors are lacking or would be mostly empty.

use std::{iter::zip, ops::Range};

use num_bigint::BigUint;

use super::{Arithmetic, Element, LaneSet};

/// Several arithmetics of one lane each, as one. An element is theirs, end to end.
pub(crate) struct Serial {
    parts: Vec<Part>,
}

struct Part {
    arithmetic: Box<dyn Arithmetic>,
    words: Range<usize>,
}

impl Part {
    #[inline(always)]
    fn of<'a>(&self, x: &'a [u64]) -> &'a [u64] {
        &x[self.words.clone()]
    }

    #[inline(always)]
    fn of_mut<'a>(&self, x: &'a mut [u64]) -> &'a mut [u64] {
        &mut x[self.words.clone()]
    }
}

/// Defines operations that each part does on its own share of the operands.
macro_rules! part_by_part {
    ($($name:ident($($operand:ident),+);)+) => {$(
        fn $name(&self, out: &mut [u64], $($operand: &[u64]),+) {
            for part in &self.parts {
                part.arithmetic.$name(part.of_mut(out), $(part.of($operand)),+);
            }
        }
    )+};
}

impl Serial {
    pub(crate) fn new(parts: impl Iterator<Item = Box<dyn Arithmetic>>) -> Self {
        let mut end = 0usize;
        let place = |arithmetic: Box<dyn Arithmetic>| {
            let start = end.next_multiple_of(Element::LINE_WORDS);
            end = start + arithmetic.words();
            Part {
                arithmetic,
                words: start..end,
            }
        };
        Self {
            parts: parts.map(place).collect(),
        }
    }
}

impl Arithmetic for Serial {
    part_by_part! {
        mul(a, b);
        square(a);
        add(a, b);
        sub(a, b);
        add_loose(a, b);
        sub_loose(a, b);
    }

    fn words(&self) -> usize {
        self.parts.last().map_or(0, |part| part.words.end)
    }

    fn radix_bits(&self, lane: usize) -> u64 {
        let part = &self.parts[lane];
        part.arithmetic.radix_bits(0)
    }

    fn store(&self, x: &mut [u64], lane: usize, value: &BigUint) {
        let part = &self.parts[lane];
        part.arithmetic.store(part.of_mut(x), 0, value);
    }

    fn load(&self, x: &[u64], lane: usize) -> BigUint {
        let part = &self.parts[lane];
        part.arithmetic.load(part.of(x), 0)
    }

    fn digest(&self, x: &[u64], lane: usize) -> u64 {
        let part = &self.parts[lane];
        part.arithmetic.digest(part.of(x), 0)
    }

    fn double(&self, out: &mut [u64], a: &[u64], lanes: LaneSet) {
        for (i, part) in self.parts.iter().enumerate() {
            part.arithmetic
                .double(part.of_mut(out), part.of(a), lanes >> i);
        }
    }

    fn gather(&self, out: &mut [u64], sources: &[&[u64]]) {
        for (part, source) in zip(&self.parts, sources) {
            part.of_mut(out).copy_from_slice(part.of(source));
        }
    }

    fn zero_lanes(&self, x: &[u64]) -> LaneSet {
        let add = |lanes, part: &Part| lanes << 1 | part.arithmetic.zero_lanes(part.of(x));
        self.parts.iter().rev().fold(0, add)
    }
}
