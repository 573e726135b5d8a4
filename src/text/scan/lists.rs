//! Lists and matrices in brackets, as Python, numpy, JSON and PARI print them.
//!
//! A square or curly bracket opens a list where a number could start. A round one may as well start
//! an expression, so its text is held like any other, and scanned again if it proves to be a tuple.

use std::mem;

use super::{Cell, Dialect, Place, Scanner};
use crate::text::{Fault, Item, label};

/// Deeper brackets open no list. This bounds how often a tuple's text is scanned.
const MAX_DEPTH: usize = 8;

/// What is printed around a list, as in `array([1, 2])`.
const WRAPPERS: [&str; 9] = [
    "", "array", "np.array", "matrix", "Matrix", "Mat", "vector", "Vecsmall", "List",
];

#[derive(Default)]
pub(super) struct Lists {
    /// The bracket that closes each open list, the outermost first.
    closers: Vec<u8>,
    /// Where the outermost was opened.
    line: u64,
    /// A list has closed on this line, with no separator since. In R's `[1] 12 18` it is an index.
    pub(super) follows_list: bool,
}

impl Lists {
    pub(super) fn is_open(&self) -> bool {
        !self.closers.is_empty()
    }

    pub(super) fn is_idle(&self) -> bool {
        !self.is_open() && !self.follows_list
    }
}

impl Scanner {
    /// Whether a square or curly bracket here opens a list. Otherwise it is part of a field, as in
    /// `x[0] = 5` and `Mass [kg]`.
    pub(super) fn starts_list(&self) -> bool {
        let field = self.unlabelled_field();
        let is_placed = match self.open_brackets {
            0 => field.is_empty(),
            1 => !self.held_is_open && is_wrapper(field),
            _ => false,
        };
        let is_in_title = self.rows.awaits_numbers()
            && (self.rows.holds_prose() || (self.field.is_empty() && label::is_name(&self.held)));
        is_placed && !is_in_title && self.lists.closers.len() < MAX_DEPTH
    }

    /// The field without a label, or without the end of one that the held text starts.
    fn unlabelled_field(&self) -> &[u8] {
        let field = self.field.as_slice();
        match field {
            [b'=' | b':', rest @ ..] if label::is_name(&self.held) => rest,
            _ => label::strip(field).unwrap_or(field),
        }
    }

    pub(super) fn open_list(&mut self, bracket: u8, items: &mut Vec<Item>) {
        let is_wrapped = self.open_brackets > 0;
        if label::is_bare(&self.held) || label::continues(&self.held, &self.field) {
            self.held.clear();
        }
        self.field.clear();
        self.end_number(items);
        if is_wrapped {
            self.push_list(b')', items);
        }
        self.push_list(if bracket == b'[' { b']' } else { b'}' }, items);
    }

    fn push_list(&mut self, closer: u8, items: &mut Vec<Item>) {
        self.rows.expect_numbers(items);
        if self.lists.is_open() {
            self.end_list_row(items);
        } else {
            self.lists.line = self.line;
        }
        self.lists.closers.push(closer);
        self.lists.follows_list = false;
        self.cell = Cell::Opened;
    }

    pub(super) fn close_list(&mut self, bracket: u8, items: &mut Vec<Item>) {
        self.end_field(items);
        if self.place == Place::InComment {
            return;
        }
        self.end_number(items);
        if self.lists.closers.pop() != Some(bracket) {
            let item = Item::refused(self.line, [bracket], Fault::WrongBracket);
            self.rows.push(item, items);
        }
        self.end_list_row(items);
        self.lists.follows_list = true;
        self.cell = Cell::Filled;
    }

    pub(super) fn end_list_row(&mut self, items: &mut Vec<Item>) {
        if matches!(self.dialect, Dialect::Rows | Dialect::Table) {
            self.rows.end_line(self.line, items);
        }
        self.cell = Cell::Opened;
    }

    /// Whether a line end in a list ends a row, as in `[1 2` above `3 4]`. In nested lists and
    /// after a comma it only wraps a long row.
    pub(super) fn line_ends_list_row(&self) -> bool {
        self.dialect == Dialect::Table && self.lists.closers.len() == 1 && self.cell == Cell::Filled
    }

    pub(super) fn refuse_open_list(&mut self, items: &mut Vec<Item>) {
        let opener = match self.lists.closers.first() {
            None => return,
            Some(b')') => "(",
            Some(b']') => "[",
            Some(_) => "{",
        };
        let item = Item::refused(self.lists.line, opener, Fault::UnclosedList);
        self.rows.push(item, items);
    }

    /// Whether `text` only describes its list: numpy's type, or PARI's mark of a column, which
    /// matters in a matrix alone.
    pub(super) fn is_list_suffix(&self, text: &[u8]) -> bool {
        (text == b"~" && self.lists.follows_list && self.dialect != Dialect::Table)
            || (text.starts_with(b"dtype=") && self.lists.closers.last() == Some(&b')'))
    }

    /// Whether the number in hand starts and ends with a round bracket, so that a comma after it
    /// cannot mark thousands.
    pub(super) fn ends_in_brackets(&self) -> bool {
        let start = if self.held_is_open {
            &self.held
        } else {
            &self.field
        };
        start.starts_with(b"(") && self.field.ends_with(b")")
    }

    /// If `text` is a tuple, or the first line of one, scans it as a list and says so.
    pub(super) fn scan_tuple(&mut self, text: &[u8], items: &mut Vec<Item>) -> bool {
        let unlabelled = label::strip(text).unwrap_or(text);
        let Some(body) = unlabelled.strip_prefix(b"(") else {
            return false;
        };
        if self.lists.closers.len() >= MAX_DEPTH || self.rows.holds_prose() || !is_tuple(body) {
            return false;
        }
        let outer = (
            mem::take(&mut self.field),
            mem::take(&mut self.open_brackets),
            mem::replace(&mut self.place, Place::InLine),
        );
        self.push_list(b')', items);
        self.consume(body, items);
        self.end_field(items);
        self.release(items);
        (self.field, self.open_brackets, self.place) = outer;
        true
    }
}

fn is_wrapper(field: &[u8]) -> bool {
    let name = field.strip_suffix(b"(");
    WRAPPERS.iter().any(|known| name == Some(known.as_bytes()))
}

/// Whether `body`, which follows a round bracket, is the rest of a tuple or of its first line.
fn is_tuple(body: &[u8]) -> bool {
    if body.is_empty() {
        return true;
    }
    let (mut depth, mut has_comma, mut marks_thousands) = (1usize, false, true);
    for (at, &byte) in body.iter().enumerate() {
        match byte {
            b'(' => depth += 1,
            b')' if depth == 1 && at + 1 < body.len() => return false,
            b')' => depth -= 1,
            b',' if depth == 1 => {
                has_comma = true;
                let group = body[at + 1..].iter().take_while(|c| c.is_ascii_digit());
                let is_group =
                    matches!((group.count(), body.get(at + 1)), (3, _) | (2, Some(b'0')));
                marks_thousands &= is_group && body[..at].last().is_some_and(u8::is_ascii_digit);
            }
            _ => {}
        }
    }
    if !body.iter().any(u8::is_ascii_digit) {
        return false;
    }
    if depth > 0 {
        return body.ends_with(b",");
    }
    // `(101,103)` is a pair, but `(1,000)` and `(1,234+5)` are numbers.
    let mut parts = body[..body.len() - 1].split(|&c| c == b',');
    let is_integer = |part: &[u8]| {
        let digits = part.strip_prefix(b"-").unwrap_or(part);
        digits.iter().all(u8::is_ascii_digit) && (digits.len() == 1 || !digits.starts_with(b"0"))
    };
    has_comma && (!marks_thousands || parts.all(is_integer))
}
