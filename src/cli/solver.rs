//! What a command supplies so that the stream can run it.

use std::ops::RangeInclusive;

use num_bigint::BigInt;

use super::{answer::Solution, output::Page};
use crate::{Context, tuning::stream::HEAVY_BITS};

/// How a problem is best scheduled among its neighbours in a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Weight {
    /// Together with others, through [`Solver::solve_many`].
    Lane,
    /// On one thread, beside others.
    Light,
    /// In its turn, with all threads and the progress bar.
    Heavy,
}

impl Weight {
    /// Heavy if an operand has more than `bits` bits, and light otherwise.
    pub(super) fn heavy_above(bits: u64, operands: &[BigInt]) -> Self {
        if operands.iter().any(|n| n.bits() > bits) {
            Self::Heavy
        } else {
            Self::Light
        }
    }

    /// For a lane if no operand has more than `bits` bits.
    pub(super) fn lane_up_to(bits: u64, operands: &[BigInt]) -> Self {
        match Self::heavy_above(bits, operands) {
            Self::Light => Self::Lane,
            _ => Self::heavy_above(HEAVY_BITS, operands),
        }
    }
}

/// How many numbers make one problem.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Arity {
    /// One, and any number of problems may be given.
    Each,
    /// A few, under the last of the solver's names. A `-` among them runs once per number.
    Fixed(RangeInclusive<usize>),
    /// Two, which may also stand one below the other on stdin.
    Pair,
    /// Any number. A `-` among them stands for all of stdin's.
    Many,
    /// Any number. A `-` among them runs once per line.
    ManyPerLine,
}

pub(super) trait Solver: Sync {
    /// The operands' names in JSON and in messages.
    fn names(&self) -> &'static [&'static str] {
        &["n"]
    }

    fn arity(&self) -> Arity {
        match self.names().len() {
            1 => Arity::Each,
            count => Arity::Fixed(count..=count),
        }
    }

    fn weight(&self, operands: &[BigInt]) -> Weight {
        Weight::heavy_above(HEAVY_BITS, operands)
    }

    /// Only a heavy problem may write lines of its own on `page`.
    fn solve(&self, operands: &[BigInt], page: &mut Page<'_>, cx: &Context) -> Solution;

    /// How many problems that weigh [`Weight::Lane`] take no longer than one.
    fn lanes(&self) -> usize {
        1
    }

    /// The solutions of problems that weigh [`Weight::Lane`].
    fn solve_many(
        &self,
        problems: &[Vec<BigInt>],
        page: &mut Page<'_>,
        cx: &Context,
    ) -> Vec<Solution> {
        let solve = |operands: &Vec<BigInt>| self.solve(operands, page, cx);
        problems.iter().map(solve).collect()
    }

    /// The command's fast path for single words in decimal text, if it has one.
    fn word_solver(&self) -> Option<&dyn WordSolver> {
        None
    }

    /// The command's fast path for lines of short numbers in decimal text, if it has one.
    fn line_solver(&self) -> Option<&dyn LineSolver> {
        None
    }
}

/// A line of up to three numbers that each fit two words, padded with zeros.
pub(super) type ShortLine = [u128; 3];

pub(super) trait LineSolver {
    /// Whether the fast path can answer a line of these numbers.
    fn accepts(&self, operands: &[u128]) -> bool;

    /// Appends the answer to each accepted line, all in a few milliseconds.
    fn solve_lines(&self, lines: &[ShortLine], text: &mut Vec<u8>);
}

pub(super) trait WordSolver {
    /// Answers each of `words`, all in a few milliseconds. `at` has the numbers that a filter prints:
    /// a template's n, or else the words themselves.
    fn solve_words(&self, words: &[u64], at: &[u64], page: &mut Page<'_>, cx: &Context);

    /// Whether the answer is the operand itself.
    fn prints_operand(&self) -> bool {
        false
    }
}

type OfOperands<'a> = dyn Fn(&[BigInt], &Context) -> Solution + Sync + 'a;

/// A command that is one function of a few operands.
pub(super) struct Function<'a> {
    names: &'static [&'static str],
    heavy_bits: u64,
    function: Box<OfOperands<'a>>,
}

impl<'a> Function<'a> {
    pub(super) fn new<const N: usize>(
        names: &'static [&'static str; N],
        function: impl Fn(&[BigInt; N], &Context) -> Solution + Sync + 'a,
    ) -> Self {
        Self {
            names,
            heavy_bits: HEAVY_BITS,
            function: Box::new(move |operands, cx| function(exactly(operands), cx)),
        }
    }

    pub(super) fn heavy_above(self, heavy_bits: u64) -> Self {
        Self { heavy_bits, ..self }
    }
}

impl Solver for Function<'_> {
    fn names(&self) -> &'static [&'static str] {
        self.names
    }

    fn weight(&self, operands: &[BigInt]) -> Weight {
        Weight::heavy_above(self.heavy_bits, operands)
    }

    fn solve(&self, operands: &[BigInt], _: &mut Page<'_>, cx: &Context) -> Solution {
        (self.function)(operands, cx)
    }
}

/// The operands of a problem whose arity is `N`.
pub(super) fn exactly<const N: usize>(operands: &[BigInt]) -> &[BigInt; N] {
    operands.try_into().expect("the stream checks the arity")
}
