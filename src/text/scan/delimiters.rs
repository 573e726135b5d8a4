//! Finding the next byte that the scanner must look at.

/// Whether `byte` might end a field, or is a bracket.
pub(super) fn is_delimiter(byte: u8) -> bool {
    matches!(
        byte,
        b'\t'..=b'\r' | b' ' | b'"' | b',' | b';' | b'(' | b')' | b'[' | b']' | b'{' | b'}'
    )
}

/// A quicker test that every delimiter passes. Most sort below the minus sign, and the square and
/// curly brackets differ in one bit.
fn is_special(byte: u8) -> bool {
    (byte.wrapping_sub(b'\t') <= b',' - b'\t')
        | (byte == b';')
        | ((byte | 0x20).wrapping_sub(b'{') <= b'}' - b'{')
}

/// How many bytes at the start of `text` surely belong to one field.
pub(super) fn ordinary_length(text: &[u8]) -> usize {
    // Whole blocks with no early exit are vectorized.
    let is_ordinary = |block: &&[u8; 32]| !block.iter().fold(false, |any, &c| any | is_special(c));
    let blocks = 32 * text.as_chunks().0.iter().take_while(is_ordinary).count();
    let tail = text[blocks..].iter().take_while(|&&c| !is_delimiter(c));
    blocks + tail.count()
}
