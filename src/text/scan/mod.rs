//! Cuts text into tokens of one number each, however the text arrives in pieces.
//!
//! Bytes gather into a *field* up to the next space. A finished field is *held*, because the next
//! may belong to the same number: after a label or an operator or inside brackets on the same
//! line, and after bc's backslash or OpenSSL's colon on the next. Once *released*, the held text
//! is a token. A line of any length takes no more memory than its longest number.
//!
//! [`lists`] follows the brackets of lists and matrices, and [`rows`] sends the tokens out.

mod delimiters;
mod lists;
mod rows;

use std::mem;

use super::{
    Fault, Item, MAX_TEXT_BYTES, Notation, Title, Token, expression, label,
    pasted::{self, Quoting},
    title, too_long, trim,
    width::{Narrower, narrow},
};
use crate::{Result, kernel::pages, tuning::stream::LONG_FIELD_BYTES};
use delimiters::{is_delimiter, ordinary_length};
use lists::Lists;
use rows::Rows;

/// What separates numbers, beside line ends, tabs and semicolons. Inside a list, spaces and all
/// commas always do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// Spaces, and a comma that ends a field.
    Stream,
    /// The same, and the end of each line outside a list is reported.
    Lines,
    /// As `Lines`, and each row of a bracketed matrix counts as a line.
    Rows,
    /// Spaces and every comma. The ends of rows and empty cells are reported.
    Table,
    /// Only a comma that ends a field: spaces may group digits.
    Argument,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Place {
    InLine,
    InComment,
    AfterCarriageReturn,
}

/// What a row of a table or a list has had since its last number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cell {
    Filled,
    Opened,
    LeftEmpty,
}

pub(crate) struct Scanner {
    dialect: Dialect,
    notation: Notation,
    narrower: Narrower,
    line: u64,
    place: Place,
    field: Vec<u8>,
    held: Vec<u8>,
    held_line: u64,
    /// The unclosed brackets in the held text and the field. Those of lists are not among them.
    open_brackets: usize,
    /// The held text has an unclosed bracket.
    held_is_open: bool,
    /// The held text goes on with this line's first field.
    is_wrapped: bool,
    cell: Cell,
    lists: Lists,
    rows: Rows,
}

impl Scanner {
    pub(crate) fn new(dialect: Dialect, notation: Notation) -> Self {
        Self {
            dialect,
            notation,
            narrower: Narrower::default(),
            line: 1,
            place: Place::InLine,
            field: Vec::new(),
            held: Vec::new(),
            held_line: 1,
            open_brackets: 0,
            held_is_open: false,
            is_wrapped: false,
            cell: Cell::Opened,
            lists: Lists::default(),
            rows: Rows::new(dialect, notation),
        }
    }

    /// All the items of a whole text.
    pub(crate) fn scan(text: &[u8], dialect: Dialect) -> Vec<Item> {
        let (mut scanner, mut items) = (Self::new(dialect, Notation::Grammar), Vec::new());
        scanner.consume(&narrow(text), &mut items);
        scanner.finish(&mut items);
        items
    }

    /// Appends the items that `text` completes. After an error there is no way to carry on.
    pub(crate) fn feed(&mut self, text: &[u8], items: &mut Vec<Item>) -> Result<()> {
        let text = self.narrower.next(text);
        self.consume(&text, items);
        if self.held.len() + self.field.len() > MAX_TEXT_BYTES {
            return Err(too_long(self.line));
        }
        Ok(())
    }

    /// Appends the items that the end of the text completes.
    pub(crate) fn finish(&mut self, items: &mut Vec<Item>) {
        let rest = self.narrower.rest();
        self.consume(&rest, items);
        self.end_line(b'\n', items);
        // A number that was still wrapped ends here too.
        self.end_line(b'\n', items);
        self.refuse_open_list(items);
        self.rows.finish(self.line, items);
    }

    /// The titles that were skipped since the last call.
    pub(crate) fn take_titles(&mut self) -> Vec<Title> {
        self.rows.titles.take()
    }

    /// A line and a doubt about how it was read, if one has come up since the last call.
    pub(crate) fn take_doubt(&mut self) -> Option<(u64, &'static str)> {
        let doubt = "each line is read as a number of its own; for one wrapped number write @-";
        self.rows.wrapped_line.take().map(|line| (line, doubt))
    }

    fn consume(&mut self, mut text: &[u8], items: &mut Vec<Item>) {
        loop {
            if self.is_between_numbers() {
                text = self.plain_words(text, items);
            }
            let Some(&byte) = text.first() else {
                return;
            };
            let mut length = 1;
            match (self.place, byte) {
                (Place::AfterCarriageReturn, _) => {
                    self.place = Place::InLine;
                    length = usize::from(byte == b'\n');
                }
                (_, b'\n' | b'\r') => self.end_line(byte, items),
                (Place::InComment, _) => {
                    length = memchr::memchr2(b'\n', b'\r', text).unwrap_or(text.len());
                }
                _ if self.delimit(byte, items) => {}
                _ => {
                    length += ordinary_length(&text[1..]);
                    self.extend_field(&text[..length]);
                }
            }
            text = &text[length..];
        }
    }

    fn is_between_numbers(&self) -> bool {
        self.field.is_empty()
            && self.held.is_empty()
            && self.place == Place::InLine
            && self.notation == Notation::Grammar
            && self.lists.is_idle()
            && self.rows.is_idle()
            && self.dialect != Dialect::Argument
            && (self.dialect != Dialect::Table || self.cell != Cell::LeftEmpty)
    }

    /// The fast path: takes decimals of one or two words for as long as each is surely complete.
    #[inline(never)]
    fn plain_words<'a>(&mut self, mut text: &'a [u8], items: &mut Vec<Item>) -> &'a [u8] {
        let comma = if self.dialect == Dialect::Table {
            b','
        } else {
            b' '
        };
        let mut line = self.line;
        while let Some((token, length)) = Token::from_prefix(text) {
            let (used, ends_line) = match text[length..] {
                [b'\n', ..] => (1, true),
                [b'\r', b'\n', ..] => (2, true),
                [mark, b'0'..=b'9', ..] if mark == b' ' || mark == comma => (1, false),
                _ => break,
            };
            self.rows.send(Item { line, token }, items);
            if ends_line {
                self.rows.end_row(line, items);
                (line, self.cell) = (line + 1, Cell::Opened);
            }
            text = &text[length + used..];
        }
        self.line = line;
        text
    }

    /// Acts on `byte` if it is a delimiter here, and says whether that used it up.
    fn delimit(&mut self, byte: u8, items: &mut Vec<Item>) -> bool {
        if !is_delimiter(byte) {
            return false;
        }
        let quoting = pasted::quoting(&self.field);
        let is_bracketed = self.open_brackets > 0;
        let follows_comma = self.field.ends_with(b",") && !is_bracketed;
        let is_in_list = self.lists.is_open();
        match byte {
            _ if quoting == Quoting::Open => return false,
            b' ' if self.dialect == Dialect::Argument && !follows_comma && !is_in_list => {
                return self.field.is_empty();
            }
            b' ' => self.end_field(items),
            b'\t' | 0x0b | 0x0c => {
                self.end_field(items);
                // Tabs may indent a wrapped number, and align a label with its number.
                if !(self.is_wrapped || label::is_name(&self.held) || label::is_bare(&self.held)) {
                    self.end_number(items);
                }
            }
            b';' => {
                self.end_cell(items);
                if is_in_list {
                    self.end_list_row(items);
                }
            }
            b',' if is_bracketed => return false,
            b',' if quoting == Quoting::Closed || self.every_comma_separates() => {
                self.end_cell(items);
            }
            b'"' if follows_comma => {
                self.end_field(items);
                return self.place == Place::InComment;
            }
            b'[' | b'{' if self.starts_list() => self.open_list(byte, items),
            b'(' | b'[' | b'{' => {
                self.open_brackets += 1;
                return false;
            }
            b')' | b']' | b'}' if is_bracketed => {
                self.open_brackets -= 1;
                return false;
            }
            b')' | b']' | b'}' if is_in_list => self.close_list(byte, items),
            _ => return false,
        }
        true
    }

    fn every_comma_separates(&self) -> bool {
        self.dialect == Dialect::Table
            || self.notation != Notation::Grammar
            || !self.lists.is_idle()
            || self.ends_in_brackets()
    }

    fn extend_field(&mut self, bytes: &[u8]) {
        let length = self.field.len();
        if length >= LONG_FIELD_BYTES && self.field.capacity() - length < bytes.len() {
            // Grows eightfold to copy seldom: pages that are never touched use no memory.
            let room = MAX_TEXT_BYTES.saturating_sub(length);
            pages::reserve(&mut self.field, (7 * length).min(room));
        }
        self.field.extend_from_slice(bytes);
    }

    fn end_field(&mut self, items: &mut Vec<Item>) {
        let is_separator = |&&c: &&u8| c == b',' && self.open_brackets == 0;
        let commas = self.field.iter().rev().take_while(is_separator).count();
        self.field.truncate(self.field.len() - commas);
        if let Some(&last) = self.field.last()
            && !(last.is_ascii_graphic() && self.field[0].is_ascii_graphic())
        {
            self.field = trim(&self.field).to_vec();
        }
        if pasted::is_comment(&self.field) {
            self.field.clear();
            self.place = Place::InComment;
        }
        if !self.field.is_empty() {
            self.hold_field(items);
        }
        if commas > 0 {
            self.end_number(items);
        }
    }

    fn hold_field(&mut self, items: &mut Vec<Item>) {
        if mem::take(&mut self.is_wrapped) {
            self.held.pop_if(|last| *last == b'\\');
        } else if self.field_joins_held() {
            // Joined as it stands, `c1: 42` would read as a hex dump.
            if !self.held_is_open && pasted::is_open_dump(&self.held) {
                self.held.insert(self.held.len() - 1, b' ');
            }
            self.held.push(b' ');
        } else {
            self.release(items);
            self.held_line = self.line;
        }
        self.held_is_open = self.open_brackets > 0;
        if self.held.is_empty() {
            mem::swap(&mut self.held, &mut self.field);
        } else {
            self.held.append(&mut self.field);
        }
    }

    fn field_joins_held(&self) -> bool {
        let (held, field) = (&self.held[..], &self.field[..]);
        !held.is_empty()
            && self.notation != Notation::Base64
            && (self.held_is_open
                || label::continues(held, field)
                || expression::continues(held, field))
    }

    fn end_cell(&mut self, items: &mut Vec<Item>) {
        self.end_field(items);
        self.end_number(items);
        self.lists.follows_list = false;
        self.cell = match self.cell {
            Cell::Filled => Cell::Opened,
            Cell::Opened | Cell::LeftEmpty => Cell::LeftEmpty,
        };
    }

    fn end_line(&mut self, byte: u8, items: &mut Vec<Item>) {
        self.end_field(items);
        let is_open = self.held.ends_with(b"\\") || pasted::is_open_dump(&self.held);
        if is_open && !self.is_wrapped {
            self.is_wrapped = true;
        } else {
            self.end_number(items);
            self.lists.follows_list = false;
            if !self.lists.is_open() || self.line_ends_list_row() {
                self.rows.end_line(self.line, items);
                self.cell = Cell::Opened;
            }
        }
        self.line += 1;
        self.place = match byte {
            b'\r' => Place::AfterCarriageReturn,
            _ => Place::InLine,
        };
    }

    /// Releases the held text at a separator that no number can span.
    fn end_number(&mut self, items: &mut Vec<Item>) {
        self.release(items);
        self.open_brackets = 0;
    }

    /// Makes a token of the held text.
    fn release(&mut self, items: &mut Vec<Item>) {
        self.held_is_open = false;
        if self.held.is_empty() {
            return;
        }
        self.is_wrapped = false;
        let is_grammar = self.notation == Notation::Grammar;
        let token = match Token::from_digits(&self.held).filter(|_| is_grammar) {
            Some(token) if !self.lists.follows_list => {
                self.held.clear();
                Some(token)
            }
            _ => {
                self.held
                    .shrink_to(2 * self.held.len().max(LONG_FIELD_BYTES));
                let text = mem::take(&mut self.held);
                self.token(text, items)
            }
        };
        if let Some(token) = token {
            let line = self.held_line;
            let follows_gap = mem::replace(&mut self.cell, Cell::Filled) == Cell::LeftEmpty;
            if follows_gap && (self.dialect == Dialect::Table || self.lists.is_open()) {
                self.rows
                    .push(Item::refused(line, "", Fault::EmptyCell), items);
            }
            self.rows.push(Item { line, token }, items);
        }
    }

    /// The token for `text`. None if that is only punctuation, or a list whose items were sent.
    fn token(&mut self, mut text: Vec<u8>, items: &mut Vec<Item>) -> Option<Token> {
        let starts_plainly = matches!(text[0], b'0'..=b'9' | b'-');
        if starts_plainly && self.lists.is_idle() && self.notation == Notation::Grammar {
            return Some(Token::Text(text));
        }
        if self.is_list_suffix(&text) || (title::is_fence(&text) && !self.rows.awaits_numbers()) {
            return None;
        }
        if self.lists.follows_list {
            return Some(Token::Refused(text, Fault::AfterList));
        }
        if self.dialect == Dialect::Table && pasted::is_accounting(&text) {
            return Some(Token::Refused(text, Fault::Accounting));
        }
        if self.scan_tuple(&text, items) {
            return None;
        }
        // numpy prints a whole float as `1.`.
        if self.lists.is_open() && matches!(text[..], [.., b'0'..=b'9', b'.']) {
            text.pop();
        }
        if let Some(value) = pasted::without_type(&text) {
            text = value.into();
        }
        self.rows.note_length(self.held_line, text.len());
        Some(self.notation.token(text))
    }
}
