//! Which program this is, by the name that it was run under.

use std::{ffi::OsStr, path::Path, sync::OnceLock};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Persona {
    Numth,
    /// A stand-in for GNU `factor`: its options, nothing but decimal numbers, and status 1 for
    /// every error.
    GnuFactor,
}

static CURRENT: OnceLock<Persona> = OnceLock::new();

impl Persona {
    pub(super) fn adopt(program: &OsStr) -> Self {
        *CURRENT.get_or_init(|| match Path::new(program).file_name() {
            Some(name) if name == "factor" || name == "factor.exe" => Self::GnuFactor,
            _ => Self::Numth,
        })
    }

    pub(super) fn current() -> Self {
        CURRENT.get().copied().unwrap_or(Self::Numth)
    }

    /// What its messages start with.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Numth => "numth",
            Self::GnuFactor => "factor",
        }
    }
}
