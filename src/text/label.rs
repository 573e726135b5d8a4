//! Names in front of numbers: `n = 3233`, `P44=…`, `a(5): 120`, and PARI's `%1 = 97`.

/// The most bytes in a name.
const MAX_NAME: usize = 64;

/// What follows the label that starts `text`.
#[inline]
pub(super) fn strip(text: &[u8]) -> Option<&[u8]> {
    if let [b'0'..=b'9' | b'-', ..] = text {
        return None;
    }
    let mut start = text.iter().take(MAX_NAME + 1);
    let (name, rest) = text.split_at(start.position(|&c| is_mark(c))?);
    let value = rest.strip_prefix(b":=").unwrap_or(&rest[1..]);
    is_name(name).then(|| value.trim_ascii_start())
}

/// Whether `text` is a label with nothing after it.
pub(super) fn is_bare(text: &[u8]) -> bool {
    let text = text.trim_ascii_end();
    text.last().is_some_and(|&c| is_mark(c)) && strip(text).is_some_and(<[u8]>::is_empty)
}

/// Whether `field` goes on with the label that `held` starts: its mark, or its number.
pub(super) fn continues(held: &[u8], field: &[u8]) -> bool {
    match field {
        [first, ..] if is_mark(*first) => is_name(held),
        [b'(', b'0', b'x', ..] => strip(held).is_some(),
        _ => is_bare(held),
    }
}

/// Whether `text` is one name, perhaps with a subscript.
pub(super) fn is_name(text: &[u8]) -> bool {
    if text.len() > MAX_NAME || text.first().is_none_or(u8::is_ascii_digit) {
        return false;
    }
    let Ok(text) = str::from_utf8(text.trim_ascii_end()) else {
        return false;
    };
    let subscripted = text.strip_suffix([')', ']']);
    let (name, subscript) = subscripted
        .and_then(|text| text.split_once(['(', '[']))
        .unwrap_or((text, ""));
    let is_inner = |c: char| c.is_alphanumeric() || matches!(c, '_' | '-' | '.' | '\'');
    name.starts_with(|c: char| c.is_alphabetic() || matches!(c, '_' | '%'))
        && name.chars().skip(1).all(is_inner)
        && subscript.chars().all(|c| is_inner(c) || c == ',')
}

fn is_mark(byte: u8) -> bool {
    matches!(byte, b'=' | b':')
}
