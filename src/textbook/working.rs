//! Writing the working down: sentences, tables cut to length, and numbers cut to width.

use std::{collections::VecDeque, f64::consts::LOG10_2};

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use crate::{
    Context, integer,
    observer::{Step, Table},
};

const FIRST_ROWS: usize = 30;
const LAST_ROWS: usize = 10;

/// The most digits that are written out.
const WHOLE_DIGITS: u64 = 40;

/// The digits kept at each end of a longer number.
const END_DIGITS: usize = 8;

/// How many products, gcds or walks of one problem are worked in full.
pub(super) const MAX_WORKED: usize = 10;

/// Reports a sentence, formatting each argument as a [`Cell`].
macro_rules! say {
    ($cx:expr, $format:literal $(, $cell:expr)* $(,)?) => {{
        let sentence = format!($format $(, $cell.text($cx))*);
        $cx.observer().explain(&crate::observer::Step::Sentence(sentence));
    }};
}

/// The texts of some [`Cell`]s.
macro_rules! cells {
    ($cx:expr $(, $cell:expr)* $(,)?) => {
        vec![$($cell.text($cx)),*]
    };
}

pub(super) use {cells, say};

/// Something that can stand in a sentence or a table.
pub(super) trait Cell {
    fn text(&self, cx: &Context) -> String;
}

impl Cell for BigUint {
    fn text(&self, cx: &Context) -> String {
        let (digits, head) = leading_digits(self, cx);
        if digits <= WHOLE_DIGITS {
            return self.to_string();
        }
        let tail = self % 10u32.pow(END_DIGITS as u32);
        format!(
            "{}...{tail:0END_DIGITS$} ({digits} digits)",
            &head[..END_DIGITS]
        )
    }
}

impl Cell for BigInt {
    fn text(&self, cx: &Context) -> String {
        let sign = if self.is_negative() { "-" } else { "" };
        format!("{sign}{}", self.magnitude().text(cx))
    }
}

impl Cell for u64 {
    fn text(&self, _: &Context) -> String {
        self.to_string()
    }
}

impl Cell for str {
    fn text(&self, _: &Context) -> String {
        self.into()
    }
}

impl<T: Cell> Cell for Option<T> {
    fn text(&self, cx: &Context) -> String {
        self.as_ref().map_or_else(String::new, |cell| cell.text(cx))
    }
}

/// A number as a factor in a formula: in brackets if it is negative.
pub(super) struct Factor<'a>(pub(super) &'a BigInt);

impl Cell for Factor<'_> {
    fn text(&self, cx: &Context) -> String {
        let text = self.0.text(cx);
        if self.0.is_negative() {
            format!("({text})")
        } else {
            text
        }
    }
}

/// How many decimal digits n has, and the first 40 or so, without converting the rest.
pub(super) fn leading_digits(n: &BigUint, cx: &Context) -> (u64, String) {
    let dropped = ((n.bits() as f64 * LOG10_2) as u64).saturating_sub(WHOLE_DIGITS);
    let (head, _) = integer::div_rem(n, &power_of_ten(dropped, cx), cx);
    let head = head.to_string();
    (dropped + head.len() as u64, head)
}

pub(super) fn power_of_ten(exponent: u64, cx: &Context) -> BigUint {
    integer::pow(&10u8.into(), exponent, cx)
}

/// The first and the last rows of a table of any length. Only rows that are kept become text.
pub(super) struct Rows<T> {
    first: Vec<T>,
    omitted: u64,
    last: VecDeque<T>,
}

impl<T> Rows<T> {
    pub(super) fn new() -> Self {
        Self {
            first: Vec::new(),
            omitted: 0,
            last: VecDeque::new(),
        }
    }

    pub(super) fn push(&mut self, row: T) {
        if self.first.len() < FIRST_ROWS {
            return self.first.push(row);
        }
        if self.last.len() == LAST_ROWS {
            self.last.pop_front();
            self.omitted += 1;
        }
        self.last.push_back(row);
    }

    /// Reports the table, unless it is empty.
    pub(super) fn show(
        self,
        header: &[&'static str],
        texts: impl Fn(T) -> Vec<String>,
        cx: &Context,
    ) {
        if self.first.is_empty() {
            return;
        }
        cx.observer().explain(&Step::Table(Table {
            header: header.to_vec(),
            first_rows: self.first.into_iter().map(&texts).collect(),
            omitted: self.omitted,
            last_rows: self.last.into_iter().map(&texts).collect(),
        }));
    }
}

impl<T> FromIterator<T> for Rows<T> {
    fn from_iter<I: IntoIterator<Item = T>>(rows: I) -> Self {
        let mut kept = Self::new();
        rows.into_iter().for_each(|row| kept.push(row));
        kept
    }
}
