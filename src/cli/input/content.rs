//! What an input holds, told from its first bytes.
//!
//! All of stdin, `@FILE` and the files of matrices pass through [`identify`] before they are
//! decoded. A file of keys is turned into their moduli there.

use std::{
    io::{self, Cursor, Read},
    num::NonZeroUsize,
};

use anyhow::{Context as _, bail, ensure};
use memchr::memmem;

use super::key_files::{PREVIEW_BYTES, read_rest};
use crate::{
    Context,
    kernel::Allocator,
    keys::format::{self, Entry},
    sort,
    text::{Fault, Item, Token, decode::read_some, excerpt},
    tuning::stream::READ_BYTES,
};

pub(super) type Bytes = Box<dyn Read + Send>;

/// Files that are often given by mistake, by how they start.
const SIGNATURES: [(&[u8], &str); 5] = [
    (
        b"PK\x03\x04",
        "a spreadsheet or a zip archive; export it as CSV, or unpack it",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "an Office document; export it as CSV or text",
    ),
    (b"\x1f\x8b", "compressed with gzip; unpack it with zcat"),
    (b"%PDF-", "a PDF document; copy the numbers out of it"),
    (b"{\\rtf", "rich text; save it as plain text"),
];

/// How tools start the description that they print before a key.
const PREAMBLES: [&[u8]; 7] = [
    b"Certificate",
    b"Bag Attributes",
    b"CONNECTED(",
    b"Private-Key",
    b"Public-Key",
    b"RSA P",
    b"subject=",
];

pub(super) enum Content {
    Text(Bytes),
    /// The moduli of a file of keys, a line apiece.
    Keys(Vec<Item>),
}

/// What `source` holds, which messages call `name`. It waits for one read at most, unless that
/// brings no number and may well lead to a key.
pub(super) fn identify(mut source: Bytes, name: &str) -> anyhow::Result<Content> {
    let failed = || format!("cannot read {name}");
    let (mut start, mut length) = (Vec::new(), 0);
    let is_key_file = loop {
        start.resize(length + READ_BYTES, 0);
        let count = read_some(&mut source, &mut start[length..]).with_context(failed)?;
        length += count;
        start.truncate(length);
        if count == 0 {
            // A terminal would wait for a second Ctrl-D.
            source = Box::new(io::empty());
            break false;
        } else if format::has_keys(&start) {
            break true;
        } else if length > PREVIEW_BYTES || !may_lead_to_a_key(&start) {
            break false;
        }
    };
    if is_key_file {
        Allocator::wipe_freed_memory();
        read_rest(&mut source, &mut start).with_context(failed)?;
        if let Some(items) = moduli(&start) {
            return Ok(Content::Keys(items));
        }
        ensure!(
            pem_label(&start).is_some(),
            "{name} holds no key in a format that numth reads"
        );
    }
    if let Some(kind) = pem_label(&start) {
        bail!("{name} is a PEM file ({}), not numbers", excerpt(kind));
    }
    if let Some((_, kind)) = SIGNATURES.iter().find(|(mark, _)| start.starts_with(mark)) {
        bail!("{name} is {kind}");
    }
    Ok(Content::Text(Box::new(Cursor::new(start).chain(source))))
}

/// Whether the text so far is only comments, a description of a key, or the first bytes of one.
fn may_lead_to_a_key(text: &[u8]) -> bool {
    let mut lines = text
        .split(|byte| b"\r\n".contains(byte))
        .map(<[u8]>::trim_ascii);
    let Some(first) = lines.find(|line| !line.is_empty() && !line.starts_with(b"#")) else {
        return true;
    };
    let is_cut = lines.next().is_none();
    PREAMBLES.iter().any(|preamble| first.starts_with(preamble))
        || (is_cut
            && matches!(
                first,
                [b'-', b'-', ..] | [b's', b's', ..] | [b'{', b'"', ..]
            ))
}

/// An item for each key of `file`, and for the numbers on lines between them that hold nothing
/// else. `None` if it has no key.
fn moduli(file: &[u8]) -> Option<Vec<Item>> {
    let mut items = Vec::new();
    let mut keep_numbers = |line, text: &[u8]| {
        let fields = text
            .split(|byte| b" \t".contains(byte))
            .filter(|field| !field.is_empty());
        if fields.clone().all(is_number) {
            items.extend(fields.map(|field| Item {
                line,
                token: Token::Text(field.into()),
            }));
        }
    };
    let cx = Context::default().with_threads(NonZeroUsize::MIN);
    let entries = format::read_with_rest(file, &cx, &mut keep_numbers);
    if entries.is_empty() {
        return None;
    }
    for Entry { line, key } in entries {
        let token = match key {
            Ok(key) => Token::Text(format!("{:#x}", key.modulus()).into()),
            Err(cause) => Token::Refused(cause.to_string().into(), Fault::Key),
        };
        items.push(Item { line, token });
    }
    sort::by_key(&mut items, |item| item.line);
    Some(items)
}

/// Narrower than the grammar, since the descriptions of certificates are full of digits.
fn is_number(field: &[u8]) -> bool {
    matches!(field, [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..])
        && field
            .iter()
            .all(|byte| byte.is_ascii_hexdigit() || b"x_,+-*^()".contains(byte))
}

/// The label after `-----BEGIN`.
fn pem_label(text: &[u8]) -> Option<&[u8]> {
    const BEGIN: &[u8] = b"-----BEGIN ";
    let rest = &text[memmem::find(text, BEGIN)? + BEGIN.len()..];
    rest.split(|c| b"-\r\n".contains(c)).next()
}
