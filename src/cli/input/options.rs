//! The options that say how input is read.

use std::{path::Path, time::Duration};

use anyhow::ensure;

use crate::text::{Notation, column::Column};

/// How stdin is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::cli) enum Encoding {
    Text(Notation),
    /// All of it is one big-endian number.
    Bytes,
}

#[derive(Clone, Debug, Default)]
pub(in crate::cli) struct Input {
    pub(in crate::cli) column: Option<Column>,
    pub(in crate::cli) from: Option<Encoding>,
    /// For the searches in one expression.
    pub(in crate::cli) timeout: Option<Duration>,
    /// Whether notes are left out.
    pub(in crate::cli) is_quiet: bool,
}

impl Input {
    pub(super) fn encoding_of(&self, path: &Path) -> Encoding {
        let from = self.from.filter(|_| super::is_stdin(path));
        from.unwrap_or(Encoding::Text(Notation::Grammar))
    }

    /// Refuses an option that would have nothing to act on.
    pub(in crate::cli) fn check_use(
        &self,
        reads_stdin: bool,
        reads_table: bool,
    ) -> anyhow::Result<()> {
        ensure!(
            self.from.is_none() || reads_stdin,
            "--from says how stdin is written, but stdin is not read here; in an argument, hex starts with 0x"
        );
        ensure!(
            self.column.is_none() || reads_table,
            "--column picks from a table on stdin; give the table with < FILE, and - for its operand"
        );
        ensure!(
            self.column.is_none() || self.from != Some(Encoding::Bytes),
            "--from bytes reads one number, which has no --column"
        );
        Ok(())
    }
}
