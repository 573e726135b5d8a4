//! The cells of one row of a table.

use crate::text::trim;

/// What stands between cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    Byte(u8),
    /// Any run of spaces and tabs.
    Spaces,
}

impl Separator {
    /// A cell is less likely to hold an earlier one than a later one.
    pub(super) const ALL: [Self; 5] = [
        Self::Byte(b'\t'),
        Self::Byte(b';'),
        Self::Byte(b'|'),
        Self::COMMA,
        Self::Spaces,
    ];

    pub(super) const COMMA: Self = Self::Byte(b',');

    /// The first kind that cuts `row` in several cells.
    pub(super) fn of(row: &[u8]) -> Self {
        let fits = |separator: &Self| {
            separator.occurs_in(row) && (*separator != Self::COMMA || !marks_thousands(row))
        };
        Self::ALL.into_iter().find(fits).unwrap_or(Self::Spaces)
    }

    /// Whether it stands in `row` outside quotes.
    pub(super) fn occurs_in(self, row: &[u8]) -> bool {
        let mut unquoted = row.split(|&c| c == b'"').step_by(2);
        unquoted.any(|part| part.iter().any(|&c| self.is(c)))
    }

    /// The cells, without the spaces and quotes around them.
    pub(super) fn cells(self, row: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
        let mut rest = Some(match (self, row.trim_ascii()) {
            (Self::Byte(b'|'), [b'|', inner @ .., b'|']) | (Self::Spaces, inner) => inner,
            _ => row,
        });
        std::iter::from_fn(move || {
            let is_padding = |&&c: &&u8| c == b' ' || (self == Self::Spaces && c == b'\t');
            let text = rest?;
            let text = &text[text.iter().take_while(is_padding).count()..];
            let quoted = quoted_length(text);
            let length = text[quoted..].iter().position(|&c| self.is(c));
            rest = length.map(|length| &text[quoted + length + 1..]);
            let cell = length.map_or(text, |length| &text[..quoted + length]);
            Some(match trim(cell) {
                [b'"', inner @ .., b'"'] => trim(inner),
                cell => cell,
            })
        })
    }

    fn is(self, byte: u8) -> bool {
        match self {
            Self::Byte(separator) => byte == separator,
            Self::Spaces => matches!(byte, b' ' | b'\t'),
        }
    }
}

/// The length of the quoted text that starts `text`. Inside it, a quotation mark is doubled.
fn quoted_length(text: &[u8]) -> usize {
    let mut length = 0;
    while text.get(length) == Some(&b'"')
        && let Some(inner) = memchr::memchr(b'"', &text[length + 1..])
    {
        length += inner + 2;
    }
    length
}

/// Whether the commas of `row` group digits rather than separate cells, as in `7 5,040` and `1,003`.
fn marks_thousands(row: &[u8]) -> bool {
    let is_digits = |group: &[u8]| !group.is_empty() && group.iter().all(u8::is_ascii_digit);
    let is_grouped = |field: &[u8]| {
        let mut groups = field
            .strip_prefix(b"-")
            .unwrap_or(field)
            .split(|&c| c == b',');
        let first = groups.next().unwrap_or_default();
        is_digits(first)
            && first.len() <= 3
            && first[0] != b'0'
            && groups.all(|group| group.len() == 3 && is_digits(group))
    };
    let fields = Separator::Spaces.cells(row);
    let is_no_list = fields.clone().count() > 1 || row.windows(2).any(|pair| pair == b",0");
    is_no_list && fields.filter(|field| field.contains(&b',')).all(is_grouped)
}
