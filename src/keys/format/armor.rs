//! Base64 between a BEGIN and an END line: PEM (RFC 7468) and the ssh public key file (RFC 4716).
//!
//! Reading is lax, as RFC 7468 allows: any indentation, line length and line end will do.

use base64ct::{Base64, Encoding};
use memchr::memmem;
use zeroize::Zeroizing;

use super::Unread;

/// PEM's dashes, and RFC 4716's.
const OPENINGS: [&[u8]; 2] = [b"-----BEGIN ", b"---- BEGIN "];

/// Many times the longest key or certificate.
const MAX_BODY_BYTES: usize = 1 << 20;

/// For a trimmed line.
pub(super) fn starts_block(line: &[u8]) -> bool {
    OPENINGS.iter().any(|opening| line.starts_with(opening))
}

/// Whether a trimmed line is the last of a key or a certificate.
pub(super) fn ends_key(line: &[u8]) -> bool {
    line.starts_with(b"-----END ")
        && (line.ends_with(b" KEY-----") || line.ends_with(b" CERTIFICATE-----"))
}

pub(super) struct Block<'a> {
    pub(super) label: &'a [u8],
    /// Headers and base64; `None` if the block has no end.
    body: Option<&'a [u8]>,
    /// How much text it takes, never 0.
    pub(super) length: usize,
}

impl<'a> Block<'a> {
    /// For text whose first line [`starts_block`].
    pub(super) fn at_start_of(text: &'a [u8]) -> Self {
        let rest = &text.trim_ascii_start()[OPENINGS[0].len()..];
        let (label, rest) = split_while(rest, |byte| byte != b'-' && byte != b'\n');
        let (_, rest) = split_while(rest, |byte| byte == b'-');
        let label = label.trim_ascii();
        let start = text.len() - rest.len();
        let is_edge = |&at: &usize| {
            let after = rest[at + 4..].get(1..).unwrap_or_default();
            after.starts_with(b"END ") || after.starts_with(b"BEGIN ")
        };
        let edge = memmem::find_iter(rest, b"----")
            .find(is_edge)
            .unwrap_or(rest.len());
        let (body, closing) = rest.split_at(edge);
        let after_label = closing
            .get(5..)
            .and_then(|line| line.strip_prefix(b"END ")?.strip_prefix(label));
        match after_label.map(<[u8]>::trim_ascii_start) {
            Some(dashes) => {
                // The next block may follow on the same line, where a file lacked its last newline.
                let count = dashes
                    .iter()
                    .take(5)
                    .take_while(|&&byte| byte == b'-')
                    .count();
                let (body, length) = (Some(body), text.len() - dashes.len() + count);
                Self {
                    label,
                    body,
                    length,
                }
            }
            None => {
                let (body, length) = (None, start + edge);
                Self {
                    label,
                    body,
                    length,
                }
            }
        }
    }

    /// Each line of the body, and whether it belongs to a header.
    fn lines(&self) -> impl Iterator<Item = (&'a [u8], bool)> {
        let mut is_continued = false;
        let lines = self.body.unwrap_or_default().split(|&byte| byte == b'\n');
        lines.map(<[u8]>::trim_ascii).map(move |line| {
            let is_header = is_continued || line.contains(&b':');
            is_continued = is_header && line.ends_with(b"\\");
            (line, is_header)
        })
    }

    pub(super) fn comment(&self) -> &'a [u8] {
        let comment = self
            .lines()
            .find_map(|(line, _)| line.strip_prefix(b"Comment:"));
        let comment = comment.unwrap_or_default().trim_ascii();
        let unquoted = comment
            .strip_prefix(b"\"")
            .and_then(|rest| rest.strip_suffix(b"\""));
        unquoted.unwrap_or(comment)
    }

    pub(super) fn bytes(&self) -> Result<Zeroizing<Vec<u8>>, Unread> {
        let body = self
            .body
            .ok_or(Unread::damaged("it is cut off before its END line"))?;
        if body.len() > MAX_BODY_BYTES {
            return Err(Unread::damaged("it is over the limit of 1 MiB"));
        }
        let mut digits = Zeroizing::new(Vec::with_capacity(body.len()));
        for (line, is_header) in self.lines() {
            if !is_header {
                digits.extend(line.iter().filter(|byte| !byte.is_ascii_whitespace()));
            } else if line.starts_with(b"Proc-Type:") && line.ends_with(b"ENCRYPTED") {
                return Err(Unread::Encrypted);
            }
        }
        decode(digits)
    }
}

fn split_while(text: &[u8], belongs: fn(u8) -> bool) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|&&byte| belongs(byte)).count())
}

pub(super) fn decode(mut digits: Zeroizing<Vec<u8>>) -> Result<Zeroizing<Vec<u8>>, Unread> {
    let bytes = Base64::decode_in_place(&mut digits);
    let length = bytes
        .map_err(|_| Unread::damaged("its base64 is cut off or damaged"))?
        .len();
    digits.truncate(length);
    Ok(digits)
}

/// A PEM block with lines of `width` digits.
pub(super) fn write(label: &str, bytes: &[u8], width: usize) -> String {
    let digits = Zeroizing::new(Base64::encode_string(bytes));
    // Growing would leave copies behind.
    let mut text = String::with_capacity(2 * (digits.len() + label.len() + 32));
    text.extend(["-----BEGIN ", label, "-----\n"]);
    for start in (0..digits.len()).step_by(width) {
        text.extend([&digits[start..digits.len().min(start + width)], "\n"]);
    }
    text.extend(["-----END ", label, "-----\n"]);
    text
}
