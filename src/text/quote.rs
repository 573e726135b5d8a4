//! Input as it is shown in a message: short, and harmless to a terminal.

const MAX_CHARACTERS: usize = 60;

/// At most 60 characters of `text`, with control characters and stray bytes escaped.
pub(crate) fn excerpt(text: &[u8]) -> String {
    // No character is longer than four bytes, so this is more than can be shown.
    let start = &text[..text.len().min(4 * MAX_CHARACTERS + 4)];
    let mut shown = String::new();
    for piece in pieces(start) {
        if shown.chars().count() + piece.chars().count() > MAX_CHARACTERS {
            return shown + "…";
        }
        shown += &piece;
    }
    shown
}

/// The [`excerpt`] in quotation marks.
pub(crate) fn quote(text: &[u8]) -> String {
    format!("'{}'", excerpt(text))
}

/// All of `text`, escaped as in an [`excerpt`].
pub(crate) fn escape(text: &[u8]) -> String {
    pieces(text).collect()
}

fn pieces(text: &[u8]) -> impl Iterator<Item = String> {
    text.utf8_chunks().flat_map(|chunk| {
        let stray = chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}"));
        chunk.valid().chars().map(escaped).chain(stray)
    })
}

fn escaped(c: char) -> String {
    match c {
        '\'' | '"' | '\\' => c.into(),
        _ => c.escape_debug().collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_what_a_terminal_would_obey() {
        assert_eq!(quote(b"\x1b[2J\xff\n"), r"'\u{1b}[2J\xff\n'");
        assert_eq!(excerpt("1\u{202e}2×".as_bytes()), r"1\u{202e}2×");
    }

    #[test]
    fn shows_at_most_sixty_characters() {
        assert_eq!(excerpt(&[b'7'; 60]), "7".repeat(60));
        assert_eq!(excerpt(&[b'7'; 61]), "7".repeat(60) + "…");
        assert_eq!(excerpt("𝟟".repeat(99).as_bytes()), "𝟟".repeat(60) + "…");
    }
}
