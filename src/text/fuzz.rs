//! What must hold for any input whatever. The fuzzer and the property tests both call this.

use std::{
    io::{self, Read},
    num::NonZeroUsize,
};

use num_bigint::BigInt;

use super::{
    Item, Notation, Template, Title, Token,
    column::{Column, ColumnScanner},
    compile,
    decode::Decoder,
    excerpt,
    expression::{Program, evaluate_small},
    rejoin, row,
    scan::{Dialect, Scanner},
    width::narrow,
    wrapped,
};
use crate::Context;

/// Reads `bytes` in every way that the program can, and panics if an invariant fails. The first
/// byte chooses the length of the reads, and the second how they are scanned.
pub fn read_any(bytes: &[u8]) {
    let [piece, choice, bytes @ ..] = bytes else {
        return;
    };
    let piece = usize::from(piece % 64) + 1;
    let text = decode(bytes, usize::MAX);
    if bytes.starts_with(b"\xff\xfe") || bytes.starts_with(b"\xfe\xff") || !bytes.contains(&0) {
        assert_eq!(
            text,
            decode(bytes, piece),
            "a marked encoding depends on the reads"
        );
    }

    let whole = scan(&text, usize::MAX, *choice);
    assert_eq!(
        whole,
        scan(&text, piece, *choice),
        "the tokens depend on the reads"
    );
    let (items, titles) = whole.unwrap_or_default();
    let is_column = choice % 8 >= 5;
    for title in titles.iter().filter(|_| !is_column) {
        assert!(
            evaluate(&title.text).is_none(),
            "a number is skipped as a title"
        );
    }
    let lines = items.split(|item| item.token == Token::LineEnd);
    let cells: Vec<Item> = lines
        .filter_map(|line| row::split(line, &(2..=3)))
        .flatten()
        .collect();
    for item in items.iter().chain(&cells) {
        if let Token::Text(text) = &item.token {
            evaluate(text);
        }
    }
    evaluate(&text);
    if let Ok((text, _)) = wrapped::unwrap(&text) {
        evaluate(&text);
    }
    rejoin(text.split(|&c| c == b' ').map(Vec::from));
}

/// The items and titles of `text`, fed in pieces. None if it lacks the column.
fn scan(text: &[u8], piece: usize, choice: u8) -> Option<(Vec<Item>, Vec<Title>)> {
    let notation = match choice / 8 % 8 {
        0 => Notation::Base64,
        1 => Notation::Hex,
        _ => Notation::Grammar,
    };
    let dialects = [
        Dialect::Stream,
        Dialect::Lines,
        Dialect::Rows,
        Dialect::Table,
        Dialect::Argument,
    ];
    let (choice, mut items) = (usize::from(choice % 8), Vec::new());
    if let Some(&dialect) = dialects.get(choice) {
        let mut scanner = Scanner::new(dialect, notation);
        for part in text.chunks(piece) {
            scanner.feed(part, &mut items).expect("the text is short");
        }
        scanner.finish(&mut items);
        return Some((items, scanner.take_titles()));
    }
    let number = NonZeroUsize::new(choice - dialects.len());
    let column = number.map_or(Column::Named("b".into()), Column::Numbered);
    let mut scanner = ColumnScanner::new(column, notation, true);
    for part in text.chunks(piece) {
        scanner.feed(part, &mut items).ok()?;
    }
    scanner.finish(&mut items).ok()?;
    Some((items, scanner.take_titles()))
}

/// Values over a few thousand bits are only estimated: they are legal, and slow.
fn evaluate(text: &[u8]) -> Option<BigInt> {
    let shown = excerpt(text);
    assert!(shown.chars().count() <= 61 && !shown.contains(char::is_control));
    let cx = Context::default().with_threads(NonZeroUsize::MIN);
    let text = narrow(text);
    let program = compile(&text).ok()?;
    if program.is_template() {
        check_template(&program, &cx);
    }
    let value = evaluate_small(&program, None, &cx)?;
    let again = super::parse(value.to_string().as_bytes(), &cx);
    assert_eq!(again.expect("a value reads back").value, value);
    Some(value)
}

/// A template has the same values in machine integers, with its constants computed, and as parsed.
fn check_template(program: &Program<'_>, cx: &Context) {
    let at = [0, 1, 2, 12, 97, 1 << 31, u64::MAX];
    let values = at.map(|n| evaluate_small(program, Some(&n.into()), cx));
    // Without one value, the constants might be slow.
    if values.iter().all(Option::is_none) {
        return;
    }
    let template = Template::new(program, cx).expect("the constants have values");
    for ((n, value), small) in at.iter().zip(values).zip(template.at_words(&at, cx)) {
        if value.is_some() || small.is_some() {
            let general = template
                .at(&BigInt::from(*n).into(), cx)
                .expect("it has a value")
                .value;
            assert!(value.is_none_or(|value| value == general), "at {n}");
            assert!(small.is_none_or(|small| general == small.into()), "at {n}");
        }
    }
}

/// The text of `bytes`, when a read brings at most `piece` of them.
pub(super) fn decode(bytes: &[u8], piece: usize) -> Vec<u8> {
    struct Trickle<'a>(&'a [u8], usize);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            let length = buffer.len().min(self.1);
            self.0.read(&mut buffer[..length])
        }
    }

    let (mut decoder, mut text) = (Decoder::new(Trickle(bytes, piece)), Vec::new());
    while let Some(part) = decoder.next_piece().expect("memory can be read") {
        text.extend_from_slice(part);
    }
    text
}
