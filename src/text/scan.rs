//! Cuts text into tokens of one number each, however the text arrives in pieces.
//!
//! Bytes gather into a *field* up to the next space. A finished field is *held*, because the next
//! may belong to the same number: after an operator or inside brackets on the same line, and
//! after bc's backslash or OpenSSL's colon on the next. No byte is looked at twice, and a line of
//! any length takes no more memory than its longest number.

use std::mem;

pub(crate) use super::token::{Item, Token};
use super::{
    MAX_TEXT_BYTES, expression, is_blank,
    pasted::{self, Quoting},
    title,
};
use crate::{Error, Result, integer::radix::word, kernel::pages, tuning::stream::LONG_FIELD_BYTES};

/// What separates numbers, beside line ends, tabs and semicolons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// Spaces, and a comma that ends a field.
    Stream,
    /// The same, and the end of each line is reported.
    Lines,
    /// Spaces and every comma. Line ends and empty cells are reported.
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

/// What a table's row has had since its last number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cell {
    Filled,
    Opened,
    LeftEmpty,
}

pub(crate) struct Scanner {
    dialect: Dialect,
    line: u64,
    place: Place,
    field: Vec<u8>,
    held: Vec<u8>,
    held_line: u64,
    open_brackets: usize,
    /// The held text goes on with this line's first field.
    is_wrapped: bool,
    line_has_tokens: bool,
    cell: Cell,
    /// The first line's items, until it is known whether they are a title.
    first_line: Option<Vec<Item>>,
}

impl Scanner {
    pub(crate) fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            line: 1,
            place: Place::InLine,
            field: Vec::new(),
            held: Vec::new(),
            held_line: 1,
            open_brackets: 0,
            is_wrapped: false,
            line_has_tokens: false,
            cell: Cell::Opened,
            first_line: (dialect != Dialect::Argument).then(Vec::new),
        }
    }

    /// All the items of a whole text.
    pub(crate) fn scan(text: &[u8], dialect: Dialect) -> Result<Vec<Item>> {
        let (mut scanner, mut items) = (Self::new(dialect), Vec::new());
        scanner.feed(text, &mut items)?;
        scanner.finish(&mut items);
        Ok(items)
    }

    /// Appends the items that `text` completes. After an error there is no way to carry on.
    pub(crate) fn feed(&mut self, mut text: &[u8], items: &mut Vec<Item>) -> Result<()> {
        loop {
            if self.is_between_numbers() {
                text = self.plain_words(text, items);
            }
            let Some(&byte) = text.first() else {
                return Ok(());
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
                    self.extend_field(&text[..length])?;
                }
            }
            text = &text[length..];
        }
    }

    /// Appends the items that the end of the text completes.
    pub(crate) fn finish(&mut self, items: &mut Vec<Item>) {
        self.end_line(b'\n', items);
        // A number that was still wrapped ends here too.
        self.end_line(b'\n', items);
    }

    fn is_between_numbers(&self) -> bool {
        self.field.is_empty()
            && self.held.is_empty()
            && self.place == Place::InLine
            && self.first_line.is_none()
            && matches!(self.dialect, Dialect::Stream | Dialect::Lines)
    }

    /// The fast path: takes word-size decimals for as long as each is surely complete.
    fn plain_words<'a>(&mut self, mut text: &'a [u8], items: &mut Vec<Item>) -> &'a [u8] {
        while let Some(window) = text.first_chunk()
            && let Some((value, length)) = word::parse_prefix(window)
        {
            let (rest, ends_line) = match &text[length..] {
                [b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] => (rest, true),
                [b' ', rest @ ..] if rest.first().is_some_and(u8::is_ascii_digit) => (rest, false),
                _ => break,
            };
            let (line, token) = (self.line, Token::Word(value));
            items.push(Item { line, token });
            self.line_has_tokens = true;
            if ends_line {
                self.next_line(items);
            }
            text = rest;
        }
        text
    }

    /// Acts on `byte` if it is a delimiter here, and says whether that used it up.
    fn delimit(&mut self, byte: u8, items: &mut Vec<Item>) -> bool {
        if !is_delimiter(byte) {
            return false;
        }
        let quoting = pasted::quoting(&self.field);
        let follows_comma = self.field.ends_with(b",");
        match byte {
            _ if quoting == Quoting::Open => return false,
            b' ' if self.dialect == Dialect::Argument && !follows_comma => {
                return self.field.is_empty();
            }
            b' ' => self.end_field(items),
            b'\t' | 0x0b | 0x0c => {
                self.end_field(items);
                // The next line of a wrapped number may be indented.
                if !self.is_wrapped {
                    self.release(items);
                }
            }
            b';' => self.end_cell(items),
            b',' if self.dialect == Dialect::Table || quoting == Quoting::Closed => {
                self.end_cell(items);
            }
            b'"' if follows_comma => {
                self.end_field(items);
                return self.place == Place::InComment;
            }
            _ => return false,
        }
        true
    }

    fn extend_field(&mut self, bytes: &[u8]) -> Result<()> {
        if self.held.len() + self.field.len() + bytes.len() > MAX_TEXT_BYTES {
            let (line, limit) = (self.line, MAX_TEXT_BYTES >> 20);
            return Err(Error::TooLarge(format!(
                "line {line}: a number is over the limit of 2^30 bits or {limit} MiB of text"
            )));
        }
        let length = self.field.len();
        if length >= LONG_FIELD_BYTES && self.field.capacity() - length < bytes.len() {
            // Grows eightfold to copy seldom: pages that are never touched use no memory.
            pages::reserve(&mut self.field, (7 * length).min(MAX_TEXT_BYTES - length));
        }
        self.field.extend_from_slice(bytes);
        Ok(())
    }

    fn end_field(&mut self, items: &mut Vec<Item>) {
        let commas = self.field.iter().rev().take_while(|&&c| c == b',').count();
        self.field.truncate(self.field.len() - commas);
        if let Some(&last) = self.field.last()
            && !(last.is_ascii_graphic() && self.field[0].is_ascii_graphic())
        {
            self.field = trim(&self.field).to_vec();
        }
        if self.field.starts_with(b"#") && !pasted::is_placeholder(&self.field) {
            self.field.clear();
            self.place = Place::InComment;
        }
        if !self.field.is_empty() {
            self.hold_field(items);
        }
        if commas > 0 {
            self.release(items);
        }
    }

    fn hold_field(&mut self, items: &mut Vec<Item>) {
        if mem::take(&mut self.is_wrapped) {
            self.held.pop_if(|last| *last == b'\\');
        } else if self.field_joins_held() {
            self.held.push(b' ');
        } else {
            self.release(items);
            self.held_line = self.line;
        }
        for at in memchr::memchr2_iter(b'(', b')', &self.field) {
            self.open_brackets = match self.field[at] {
                b'(' => self.open_brackets + 1,
                _ => self.open_brackets.saturating_sub(1),
            };
        }
        if self.held.is_empty() {
            mem::swap(&mut self.held, &mut self.field);
        } else {
            self.held.append(&mut self.field);
        }
    }

    fn field_joins_held(&self) -> bool {
        !self.held.is_empty()
            && (self.open_brackets > 0
                || expression::wants_more(&self.held)
                || expression::continues(&self.field))
    }

    fn end_cell(&mut self, items: &mut Vec<Item>) {
        self.end_field(items);
        self.release(items);
        self.cell = match self.cell {
            Cell::Filled => Cell::Opened,
            Cell::Opened | Cell::LeftEmpty => Cell::LeftEmpty,
        };
    }

    fn end_line(&mut self, byte: u8, items: &mut Vec<Item>) {
        self.end_field(items);
        self.place = match byte {
            b'\r' => Place::AfterCarriageReturn,
            _ => Place::InLine,
        };
        let is_open = self.held.ends_with(b"\\") || pasted::is_open_dump(&self.held);
        if is_open && !self.is_wrapped {
            self.is_wrapped = true;
            self.line += 1;
            return;
        }
        self.release(items);
        self.end_first_line(items);
        self.cell = Cell::Opened;
        self.next_line(items);
    }

    #[inline]
    fn next_line(&mut self, items: &mut Vec<Item>) {
        let reports_lines = matches!(self.dialect, Dialect::Lines | Dialect::Table);
        if mem::take(&mut self.line_has_tokens) && reports_lines {
            let (line, token) = (self.line, Token::LineEnd);
            items.push(Item { line, token });
        }
        self.line += 1;
    }

    /// Makes a token of the held text.
    fn release(&mut self, items: &mut Vec<Item>) {
        if self.held.is_empty() {
            return;
        }
        let token = match word::parse(&self.held) {
            Some(value) => Token::Word(value),
            None => {
                self.held
                    .shrink_to(2 * self.held.len().max(LONG_FIELD_BYTES));
                Token::Text(mem::take(&mut self.held))
            }
        };
        self.held.clear();
        self.open_brackets = 0;
        self.is_wrapped = false;
        self.line_has_tokens = true;
        let follows_gap = mem::replace(&mut self.cell, Cell::Filled) == Cell::LeftEmpty;
        if follows_gap && self.dialect == Dialect::Table {
            self.push(Token::Text(Vec::new()), items);
        }
        self.push(token, items);
    }

    fn push(&mut self, token: Token, items: &mut Vec<Item>) {
        let item = Item {
            line: self.held_line,
            token,
        };
        let Some(first_line) = &mut self.first_line else {
            return items.push(item);
        };
        first_line.push(item);
        if first_line.len() > title::MAX_TOKENS || title::label(&first_line[0].token).is_none() {
            items.append(first_line);
            self.first_line = None;
        }
    }

    fn end_first_line(&mut self, items: &mut Vec<Item>) {
        let Some(first_line) = self.first_line.take_if(|items| !items.is_empty()) else {
            return;
        };
        let tokens = || first_line.iter().map(|item| &item.token);
        if title::is_title(tokens()) {
            let (line, token) = (first_line[0].line, Token::Title(title::text(tokens())));
            items.push(Item { line, token });
        } else {
            items.extend(first_line);
        }
    }
}

/// Whether `byte` might end a field.
fn is_delimiter(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r' | b' ' | b'"' | b',' | b';')
}

/// A quicker test that every delimiter passes: all but the semicolon sort below the minus sign.
fn is_special(byte: u8) -> bool {
    (byte.wrapping_sub(b'\t') <= b',' - b'\t') | (byte == b';')
}

/// How many bytes at the start of `text` surely belong to one field.
fn ordinary_length(text: &[u8]) -> usize {
    // Whole blocks with no early exit are vectorized.
    let is_ordinary = |block: &&[u8; 32]| !block.iter().fold(false, |any, &c| any | is_special(c));
    let blocks = 32 * text.as_chunks().0.iter().take_while(is_ordinary).count();
    let tail = text[blocks..].iter().take_while(|&&c| !is_delimiter(c));
    blocks + tail.count()
}

fn trim(field: &[u8]) -> &[u8] {
    str::from_utf8(field).map_or(field, |text| text.trim_matches(is_blank).as_bytes())
}
