//! What an input holds, told from its first bytes.
//!
//! All of stdin, `@FILE` and the files of matrices pass through [`as_text`] before they are
//! decoded. A format that stands for numbers is turned into their text there.

use std::io::{self, Cursor, Read};

use anyhow::{Context as _, bail};
use memchr::memmem;

use crate::{
    text::{decode::read_some, excerpt},
    tuning::stream::READ_BYTES,
};

pub(super) type Bytes = Box<dyn Read + Send>;

/// Files that are often given by mistake, by how they start.
const SIGNATURES: [(&[u8], &str); 7] = [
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
    (
        b"\x30\x81",
        "binary data, perhaps a key or certificate in DER",
    ),
    (
        b"\x30\x82",
        "binary data, perhaps a key or certificate in DER",
    ),
];

/// The text of the numbers in `source`, which messages call `name`. Waits for one read at most.
pub(super) fn as_text(mut source: Bytes, name: &str) -> anyhow::Result<Bytes> {
    let mut start = vec![0; READ_BYTES];
    let length =
        read_some(&mut source, &mut start).with_context(|| format!("cannot read {name}"))?;
    start.truncate(length);
    if start.is_empty() {
        // A terminal would wait for a second Ctrl-D.
        return Ok(Box::new(io::empty()));
    }
    if let Some(kind) = pem_label(&start) {
        bail!("{name} is a PEM file ({}), not numbers", excerpt(kind));
    }
    if let Some((_, kind)) = SIGNATURES.iter().find(|(mark, _)| start.starts_with(mark)) {
        bail!("{name} is {kind}");
    }
    Ok(Box::new(Cursor::new(start).chain(source)))
}

/// The words after `-----BEGIN`.
fn pem_label(text: &[u8]) -> Option<&[u8]> {
    const BEGIN: &[u8] = b"-----BEGIN ";
    let rest = &text[memmem::find(text, BEGIN)? + BEGIN.len()..];
    rest.split(|c| b"-\r\n".contains(c)).next()
}
