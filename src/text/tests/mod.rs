mod expressions;
mod forms;
mod functions;
mod streams;
mod tables;

use num_bigint::BigInt;
use proptest::test_runner::{Config, RngSeed};

use super::{Item, Title, Token, parse};
use crate::testing::context;

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

fn value(text: &str) -> BigInt {
    match parse(text.as_bytes(), &context()) {
        Ok(parsed) => parsed.value,
        Err(error) => panic!("{text:?}: {error}"),
    }
}

fn assert_values(cases: &[(&str, i64)]) {
    for &(text, expected) in cases {
        assert_eq!(value(text), expected.into(), "{text:?}");
    }
}

/// Each text is refused with a message that has the given words in it.
fn assert_errors(cases: &[(&str, &str)]) {
    for &(text, cause) in cases {
        let shown = super::excerpt(text.as_bytes());
        let error = parse(text.as_bytes(), &context()).expect_err(&shown);
        assert!(error.to_string().contains(cause), "{shown}: {error}");
    }
}

/// The titles in angle brackets and then the tokens, with `|` between them. A line end is `$`, and
/// a refusal its fault after a `!`.
fn show(titles: &[Title], items: &[Item]) -> String {
    let title = |title: &Title| format!("<{}>", String::from_utf8_lossy(&title.text));
    let token = |item: &Item| match &item.token {
        Token::LineEnd => "$".into(),
        Token::Refused(_, fault) => format!("!{fault:?}"),
        token => String::from_utf8_lossy(&token.text()).into(),
    };
    let all = titles.iter().map(title).chain(items.iter().map(token));
    all.collect::<Vec<String>>().join("|")
}
