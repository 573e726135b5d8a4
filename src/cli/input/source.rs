//! A stream of operands, handed out in batches of whole problems.

use std::{collections::VecDeque, io::Stdin, mem};

use anyhow::{Context as _, bail};

use super::Operand;
use crate::{
    cli::system,
    modular::LANES,
    text::{
        MAX_TEXT_BYTES,
        decode::Decoder,
        scan::{Dialect, Item, Scanner, Token},
    },
    tuning::stream::{BATCH_BYTES, BATCH_ITEMS, SHORT_TEXT_BYTES},
};

/// The most numbers on a line that is one problem. An endless line is refused here.
const MAX_LINE_ITEMS: usize = 1 << 22;

/// The most numbers in a problem that may all be of the longest text. More share that length.
const FEW_ITEMS: usize = 3;

/// Which numbers make one problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::cli) enum Grouping {
    Each,
    /// Those before a [`Token::LineEnd`].
    Line,
    /// All of them. A last [`Token::LineEnd`] is added.
    All,
    /// As `Line`, unless the first line of numbers has only one: then as `All`.
    LineOrColumn,
}

pub(in crate::cli) struct Source {
    grouping: Grouping,
    operands: VecDeque<Operand>,
    stdin: Option<(Decoder<Stdin>, Scanner)>,
    items: Vec<Item>,
    /// The items before this were handed out.
    next: usize,
    /// The items before this are whole problems.
    whole: usize,
    /// The length of the texts after those.
    partial_bytes: usize,
    is_finished: bool,
    failure: Option<anyhow::Error>,
}

impl Source {
    /// The numbers of `operands`, with stdin's in place of the first `-`; stdin's alone if there
    /// are no operands.
    pub(in crate::cli) fn new(mut operands: Vec<Operand>, grouping: Grouping) -> Self {
        if operands.is_empty() {
            operands.push(Operand::Stdin);
        }
        Self {
            grouping,
            operands: operands.into(),
            stdin: None,
            items: Vec::new(),
            next: 0,
            whole: 0,
            partial_bytes: 0,
            is_finished: false,
            failure: None,
        }
    }

    pub(in crate::cli) fn grouping(&self) -> Grouping {
        self.grouping
    }

    /// Whether another batch is ready without reading.
    pub(in crate::cli) fn has_more(&self) -> bool {
        self.next < self.whole
    }

    /// Refills `batch` with whole problems until `budget` is spent. A problem costs 1, a lone word
    /// `word_cost`, and each long text a set of lanes more, since it will not share them.
    /// Waits for input only while it has none; leaves `batch` empty at the end.
    pub(in crate::cli) fn fill(
        &mut self,
        batch: &mut Vec<Item>,
        budget: usize,
        word_cost: usize,
    ) -> anyhow::Result<()> {
        batch.clear();
        let (mut spent, mut bytes) = (0, 0);
        let is_each = self.grouping == Grouping::Each;
        loop {
            if is_each && word_cost == 0 && self.take_words(batch) == BATCH_ITEMS {
                return Ok(());
            }
            for item in &mut self.items[self.next..self.whole] {
                let token = mem::replace(&mut item.token, Token::LineEnd);
                let (ends_problem, cost) = match &token {
                    Token::Word(_) => (is_each, word_cost),
                    Token::Text(text) | Token::Title(text) => {
                        bytes += text.len();
                        spent += LANES * usize::from(text.len() > SHORT_TEXT_BYTES);
                        (is_each, 1)
                    }
                    Token::LineEnd => (true, 1),
                };
                batch.push(Item { token, ..*item });
                self.next += 1;
                if ends_problem {
                    spent += cost;
                    if spent >= budget || bytes >= BATCH_BYTES || batch.len() >= BATCH_ITEMS {
                        return Ok(());
                    }
                }
            }
            if !batch.is_empty() && self.would_wait() {
                return Ok(());
            }
            if self.is_finished {
                let failure = self.failure.take_if(|_| batch.is_empty());
                return failure.map_or(Ok(()), Err);
            }
            if let Err(failure) = self.read_more() {
                (self.failure, self.is_finished) = (Some(failure), true);
            }
        }
    }

    /// The quick way for the words that come next. Returns the new length of the batch.
    fn take_words(&mut self, batch: &mut Vec<Item>) -> usize {
        let ready = self.items[self.next..self.whole].iter();
        let word = |item: &Item| match item.token {
            Token::Word(value) => Some(Item {
                token: Token::Word(value),
                ..*item
            }),
            _ => None,
        };
        let before = batch.len();
        batch.extend(ready.take(BATCH_ITEMS - before).map_while(word));
        self.next += batch.len() - before;
        batch.len()
    }

    fn would_wait(&self) -> bool {
        match self.stdin {
            Some(_) => !system::is_stdin_ready(),
            None => self.operands.front() == Some(&Operand::Stdin),
        }
    }

    fn read_more(&mut self) -> anyhow::Result<()> {
        self.items.drain(..self.next);
        (self.next, self.whole) = (0, 0);
        let old = self.items.len();
        let outcome = self.read_items();
        self.mark_whole_problems(old);
        self.check_partial_problem(old)?;
        outcome
    }

    /// Refuses a problem that does not end, given that the items before `old` were counted.
    fn check_partial_problem(&mut self, old: usize) -> anyhow::Result<()> {
        if self.whole > 0 {
            self.partial_bytes = 0;
        }
        for item in self.items.iter().skip(old.max(self.whole)) {
            if let Token::Text(text) = &item.token {
                self.partial_bytes += text.len();
            }
        }
        let partial = &self.items[self.whole..];
        if partial.len() > MAX_LINE_ITEMS
            || (partial.len() > FEW_ITEMS && self.partial_bytes > MAX_TEXT_BYTES)
        {
            let (line, limit) = (partial[0].line, MAX_TEXT_BYTES >> 20);
            bail!(
                "line {line}: one problem is over the limit of 2^22 numbers or {limit} MiB of text"
            );
        }
        Ok(())
    }

    fn read_items(&mut self) -> anyhow::Result<()> {
        if let Some((decoder, scanner)) = &mut self.stdin {
            match decoder.next_piece().context("cannot read stdin")? {
                Some(piece) => return Ok(scanner.feed(piece, &mut self.items)?),
                None => scanner.finish(&mut self.items),
            }
            self.stdin = None;
            self.operands.retain(|operand| *operand != Operand::Stdin);
        }
        if self.operands.front() == Some(&Operand::Stdin) {
            self.operands.pop_front();
            let dialect = match self.grouping {
                Grouping::Each | Grouping::All => Dialect::Stream,
                Grouping::Line | Grouping::LineOrColumn => Dialect::Lines,
            };
            self.stdin = Some((Decoder::new(super::stdin()?), Scanner::new(dialect)));
            return Ok(());
        }
        while let Some(Operand::Number(item)) = self.operands.front_mut() {
            let token = mem::replace(&mut item.token, Token::LineEnd);
            self.items.push(Item { token, ..*item });
            self.operands.pop_front();
        }
        self.is_finished = self.operands.is_empty();
        Ok(())
    }

    /// Sets `whole`, given that the items before `old` have no line end among them.
    fn mark_whole_problems(&mut self, old: usize) {
        let is_line_end = |item: &Item| item.token == Token::LineEnd;
        let is_title = |item: &&Item| matches!(item.token, Token::Title(_));
        // A title row is its token and a line end.
        let title_length = self.items.first().filter(is_title).map_or(0, |_| 2);
        if self.grouping == Grouping::LineOrColumn
            && let Some(length) = self.items.iter().skip(title_length).position(is_line_end)
        {
            self.grouping = if length == 1 {
                Grouping::All
            } else {
                Grouping::Line
            };
        }
        match self.grouping {
            Grouping::Each => self.whole = self.items.len(),
            Grouping::Line | Grouping::LineOrColumn => {
                let last = self.items[old..].iter().rposition(is_line_end);
                self.whole = last.map_or(0, |last| old + last + 1);
            }
            Grouping::All if self.is_finished => {
                self.items.retain(|item| !is_line_end(item));
                let (line, token) = (0, Token::LineEnd);
                self.items.push(Item { line, token });
                self.whole = self.items.len();
            }
            Grouping::All => {}
        }
    }
}
