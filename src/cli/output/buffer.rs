//! Rendered lines, with the messages that belong between them.

use crate::cli::answer::Status;

/// What the exit status is made from.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::cli) struct Tally {
    pub(in crate::cli) status: Status,
    /// Whether any problem had a line for an answer, printed or not.
    pub(in crate::cli) has_answer: bool,
}

impl Tally {
    pub(super) fn add(&mut self, other: Self) {
        self.status = self.status.max(other.status);
        self.has_answer |= other.has_answer;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Error,
    /// Why there is no answer. It is a result, so `-q` hides it.
    Reason,
    /// A doubt about how input was read. Only the first few are shown.
    Doubt,
}

#[derive(Debug)]
pub(super) struct Message {
    /// How much of the text comes before it.
    pub(super) offset: usize,
    pub(super) kind: Kind,
    pub(super) text: String,
}

#[derive(Debug, Default)]
pub(super) struct Buffer {
    /// Whole lines.
    pub(super) text: Vec<u8>,
    pub(super) messages: Vec<Message>,
    pub(super) tally: Tally,
}

impl Buffer {
    pub(super) fn say(&mut self, kind: Kind, text: String) {
        let offset = self.text.len();
        self.messages.push(Message { offset, kind, text });
    }

    /// Moves everything in `later` to the end of this buffer.
    pub(super) fn append(&mut self, later: &mut Self) {
        let shift = self.text.len();
        self.messages
            .extend(later.messages.drain(..).map(|message| Message {
                offset: message.offset + shift,
                ..message
            }));
        if self.text.is_empty() && !later.text.is_empty() {
            std::mem::swap(&mut self.text, &mut later.text);
        } else {
            self.text.append(&mut later.text);
        }
        self.tally.add(later.tally);
    }
}
