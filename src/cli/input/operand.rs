//! From an argument or a token to its value.

use std::{borrow::Cow, ffi::OsString, path::Path, time::Instant};

use super::{Input, digits, reader::read_number};
use crate::{
    Context, Error, Result,
    cli::{
        output::{Origin, Page},
        persona::Persona,
    },
    text::{
        self, Fault, Item, Parsed, Template, Token, excerpt,
        scan::{Dialect, Scanner},
    },
};

/// The line number of an item that came from the command line.
const ARGUMENT: u64 = 0;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::cli) enum Operand {
    /// `-`.
    Stdin,
    Number(Item),
}

/// The operands in `arguments`. One argument may hold several, as in `12;18` or `"$(seq 3)"`, and
/// several may hold one, as in `$(echo 2^256 | bc)`.
pub(in crate::cli) fn operands(arguments: Vec<OsString>) -> Vec<Operand> {
    let number = |token: Token| {
        Operand::Number(Item {
            line: ARGUMENT,
            token,
        })
    };
    if Persona::current() == Persona::GnuFactor {
        let strictly = |argument: &OsString| number(digits::token(argument.as_encoded_bytes()));
        return arguments.iter().map(strictly).collect();
    }
    let mut operands = Vec::with_capacity(arguments.len());
    for argument in text::rejoin(arguments.into_iter().map(OsString::into_encoded_bytes)) {
        if argument == b"-" {
            operands.push(Operand::Stdin);
            continue;
        }
        let items = Scanner::scan(&argument, Dialect::Argument);
        if items.is_empty() || argument.starts_with(b"@") {
            operands.push(number(Token::Text(argument)));
        } else {
            operands.extend(items.into_iter().map(|item| number(item.token)));
        }
    }
    operands
}

/// Where `items`, which make one problem, came from.
pub(in crate::cli) fn origin(items: &[Item]) -> Origin {
    let starts = items.iter().take(60).map(|item| {
        let text = item.token.text();
        text[..text.len().min(256)].to_vec()
    });
    let line = items.first().map(|item| item.line);
    let is_key = items
        .iter()
        .any(|item| matches!(item.token, Token::Refused(_, Fault::Key)));
    Origin {
        file: None,
        line: line.filter(|&line| line != ARGUMENT),
        input: line
            .filter(|_| !is_key)
            .map(|_| excerpt(&starts.collect::<Vec<_>>().join(&b' '))),
    }
}

impl Input {
    /// Refuses an option for stdin if these operands leave stdin unread.
    pub(in crate::cli) fn check_operands(&self, operands: &[Operand]) -> anyhow::Result<()> {
        let is_stream = operands.is_empty() || operands.contains(&Operand::Stdin);
        let is_number = |operand: &Operand| matches!(operand, Operand::Number(item) if file_of(item) == Some(b"-"));
        self.check_use(is_stream || operands.iter().any(is_number), is_stream)
    }

    pub(in crate::cli) fn value(&self, item: &Item, cx: &Context) -> Result<Parsed> {
        let cx = &*self.with_timeout(cx);
        let Some(path) = file_of(item) else {
            return item.token.value(cx);
        };
        #[cfg(unix)]
        let path = <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(path);
        #[cfg(not(unix))]
        let path = &*String::from_utf8_lossy(path);
        read_number(Path::new(path), self, cx).map_err(|error| match error.downcast_ref() {
            Some(&Error::Unfinished(stop)) => stop.into(),
            _ => Error::invalid(format!("{error:#}")),
        })
    }

    /// The item's value. An error or a doubt about it goes on the page.
    pub(in crate::cli) fn evaluate(
        &self,
        item: &Item,
        page: &mut Page<'_>,
        cx: &Context,
    ) -> Option<Parsed> {
        report(
            self.value(item, cx),
            || origin(std::slice::from_ref(item)),
            page,
        )
    }

    /// The template that the item is, if it is an expression in n.
    pub(in crate::cli) fn template(&self, item: &Item, cx: &Context) -> Result<Option<Template>> {
        match &item.token {
            Token::Text(text) => text::template(text, &self.with_timeout(cx)),
            _ => Ok(None),
        }
    }

    /// `cx` for a search that starts now.
    pub(in crate::cli) fn with_timeout<'a>(&self, cx: &'a Context) -> Cow<'a, Context> {
        match self
            .timeout
            .and_then(|timeout| Instant::now().checked_add(timeout))
        {
            Some(deadline) => Cow::Owned(cx.clone().with_deadline(deadline)),
            None => Cow::Borrowed(cx),
        }
    }
}

pub(super) fn report(
    parsed: Result<Parsed>,
    origin: impl Fn() -> Origin,
    page: &mut Page<'_>,
) -> Option<Parsed> {
    let parsed = parsed.map_err(|error| page.reject(&origin(), error)).ok()?;
    if let Some(doubt) = parsed.reading.doubt() {
        page.doubt(&origin(), doubt);
    }
    Some(parsed)
}

/// The FILE of an argument `@FILE`.
fn file_of(item: &Item) -> Option<&[u8]> {
    match &item.token {
        Token::Text(text) if item.line == ARGUMENT => text.strip_prefix(b"@"),
        _ => None,
    }
}
