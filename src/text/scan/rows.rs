//! Tokens on their way out of the scanner: titles are taken out, and the ends of rows put in.

use std::mem;

use super::Dialect;
use crate::text::{
    Fault, Item, Notation, Token, label,
    title::{self, Line, MAX_TITLES, Titles},
};

pub(super) struct Rows {
    notation: Notation,
    reports_ends: bool,
    has_tokens: bool,
    /// Above the first number: this line's items, until it is known whether they are a title.
    undecided: Option<Vec<Item>>,
    pub(super) titles: Titles,
    /// A label alone on its line, whose number may be on the next.
    label: Option<Item>,
    /// The last token's line, if it was as long as a line of wrapped hex or base64.
    full_line: Option<u64>,
    /// Such a line that had a shorter one after it.
    pub(super) wrapped_line: Option<u64>,
}

impl Rows {
    pub(super) fn new(dialect: Dialect, notation: Notation) -> Self {
        Self {
            notation,
            reports_ends: matches!(dialect, Dialect::Lines | Dialect::Rows | Dialect::Table),
            has_tokens: false,
            undecided: (dialect != Dialect::Argument).then(Vec::new),
            titles: Titles::default(),
            label: None,
            full_line: None,
            wrapped_line: None,
        }
    }

    /// Whether tokens can go straight out, through [`Self::send`] and [`Self::end_row`].
    pub(super) fn is_idle(&self) -> bool {
        self.undecided.is_none() && self.label.is_none()
    }

    /// Whether there has been nothing but titles so far.
    pub(super) fn awaits_numbers(&self) -> bool {
        self.undecided.is_some()
    }

    /// Whether this line has started like a title.
    pub(super) fn holds_prose(&self) -> bool {
        self.undecided.as_ref().is_some_and(|line| !line.is_empty())
    }

    /// Stops looking for titles.
    pub(super) fn expect_numbers(&mut self, items: &mut Vec<Item>) {
        for item in self.undecided.take().into_iter().flatten() {
            self.send(item, items);
        }
    }

    pub(super) fn push(&mut self, item: Item, items: &mut Vec<Item>) {
        if let Some(line) = &mut self.undecided {
            let could_be_title = match line.len() {
                0 => title::is_prose_token(&item.token, self.notation),
                tokens => tokens < MAX_TITLES,
            };
            if could_be_title {
                return line.push(item);
            }
            self.expect_numbers(items);
        }
        let value = match &item.token {
            Token::Text(text) => label::strip(text).map(<[u8]>::len),
            _ => None,
        };
        // A label that is followed by another has lost its number, and is sent on to be refused.
        if let Some(earlier) = self.label.take()
            && (value.is_some() || earlier.line == item.line)
        {
            self.send(earlier, items);
        }
        if value == Some(0) && !self.has_tokens {
            self.label = Some(item);
        } else {
            self.send(item, items);
        }
    }

    #[inline]
    pub(super) fn send(&mut self, item: Item, items: &mut Vec<Item>) {
        self.has_tokens = true;
        items.push(item);
    }

    pub(super) fn note_length(&mut self, line: u64, length: usize) {
        if self.notation.is_wrapping_width(length) {
            self.full_line.get_or_insert(line);
        } else if let Some(full_line) = self.full_line.take() {
            self.wrapped_line.get_or_insert(full_line);
        }
    }

    pub(super) fn end_line(&mut self, line: u64, items: &mut Vec<Item>) {
        if let Some(undecided) = &mut self.undecided
            && let Some(first) = undecided.first()
        {
            let (line, text) = (first.line, title::joined(undecided));
            match Line::of_items(undecided, self.notation) {
                Line::Title if !self.titles.is_full() => {
                    undecided.clear();
                    self.titles.push(line, text);
                }
                Line::TitleWithNumber => {
                    undecided.clear();
                    self.titles.end();
                    self.send(Item::refused(line, text, Fault::TitleWithNumber), items);
                }
                _ => self.expect_numbers(items),
            }
        }
        self.end_row(line, items);
    }

    #[inline]
    pub(super) fn end_row(&mut self, line: u64, items: &mut Vec<Item>) {
        if mem::take(&mut self.has_tokens) && self.reports_ends {
            let token = Token::LineEnd;
            items.push(Item { line, token });
        }
    }

    pub(super) fn finish(&mut self, line: u64, items: &mut Vec<Item>) {
        let refusal = self.undecided.take().and_then(|_| self.titles.refusal());
        if let Some(item) = self.label.take().or(refusal) {
            self.send(item, items);
        }
        self.end_row(line, items);
    }
}
