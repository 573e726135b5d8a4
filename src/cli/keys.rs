//! What the commands for keys share: their formats, their notes, and where a key goes.

use std::path::PathBuf;

use anyhow::ensure;
use clap::Arg;
use num_bigint::BigUint;

use super::{
    answer::{Answer, Status, Value},
    app::App,
    arguments::{self, Args, values},
    input,
    output::{Base, NewFile, Problem},
};
use crate::{Key, KeyFormat, context::Seed, kernel::Allocator, keys::SOUND_BITS};

pub(super) const FORMATS: [(&str, KeyFormat); 6] = [
    ("pkcs8", KeyFormat::Pkcs8),
    ("pkcs1", KeyFormat::Pkcs1),
    ("openssh", KeyFormat::Openssh),
    ("jwk", KeyFormat::Jwk),
    ("pkcs3", KeyFormat::Pkcs3),
    ("moduli", KeyFormat::Moduli),
];

pub(super) const RSA_FORMATS: &[(&str, KeyFormat)] = FORMATS.split_at(4).0;
pub(super) const DH_FORMATS: &[(&str, KeyFormat)] = FORMATS.split_at(4).1;

pub(super) fn output() -> Arg {
    let help = "Write to FILE, which must not exist yet";
    // OpenSSL's -out would otherwise be read as -o ut.
    arguments::path_option("output", "FILE", help)
        .short('o')
        .alias("out")
}

pub(super) fn exponent() -> Arg {
    let option = arguments::option("exponent", "E", "The public exponent [default: 65537]");
    option.short('e').value_parser(values::natural)
}

pub(super) fn chosen_exponent(args: &Args) -> BigUint {
    args.value("exponent").unwrap_or_else(|| 65_537u32.into())
}

/// The size of a new key, an operand.
pub(super) fn bits(help: &'static str) -> Arg {
    Arg::new("bits")
        .value_name("BITS")
        .help(help)
        .value_parser(values::count)
}

/// Warns of a new key that is too short, or that anyone with its seed can make again.
pub(super) fn note_risks(key: &Key, args: &Args, app: &App) {
    let observer = app.whole.observer();
    if key.modulus().bits() < SOUND_BITS {
        observer.notice(&format!("under {SOUND_BITS} bits is too weak for real use"));
    }
    if key.is_private() && args.value::<Seed>("seed").is_some() {
        observer.notice("whoever knows the seed has this key: use it only for tests");
    }
}

/// Stdout, or the file of `--output`, which appears only once it is whole.
pub(super) struct Destination<'a> {
    file: Option<NewFile>,
    text: Vec<u8>,
    is_secret: bool,
    app: &'a App,
}

impl<'a> Destination<'a> {
    /// Fails at once if the file cannot be made. From here on, freed memory is wiped.
    pub(super) fn new(args: &Args, app: &'a App) -> anyhow::Result<Self> {
        Allocator::wipe_freed_memory();
        let path: Option<PathBuf> = args.value("output");
        ensure!(
            path.is_none() || app.format.base != Base::Bytes,
            "--to bytes writes to stdout; redirect it with > FILE"
        );
        let file = path
            .filter(|path| !input::is_stdin(path))
            .map(NewFile::claim);
        Ok(Self {
            file: file.transpose()?,
            text: Vec::new(),
            is_secret: false,
            app,
        })
    }

    pub(super) fn write_key(&mut self, key: &Key, format: KeyFormat) -> crate::Result<()> {
        let mut text = key.write(format, &self.app.whole)?;
        self.is_secret |= key.is_private();
        if self.file.is_some() {
            // A file of a format is that and no more, under --json too.
            self.text.extend(text.bytes());
        } else {
            text.pop();
            self.write_answer(&Answer::result(Value::Text(text.into())), key);
        }
        Ok(())
    }

    /// Writes an answer that shows numbers of `key`.
    pub(super) fn write_answer(&mut self, answer: &Answer, key: &Key) {
        let App { format, whole, .. } = self.app;
        self.is_secret |= key.is_private();
        match self.file {
            Some(_) => format.answer(Problem::NONE, answer, &mut self.text, whole),
            None => self.app.page().answer(Problem::NONE, answer, whole),
        }
    }

    pub(super) fn finish(self) -> anyhow::Result<()> {
        let Some(file) = self.file else {
            return Ok(());
        };
        let is_whole = self.app.output.tally().status == Status::Done;
        ensure!(is_whole, "no file is written, since it would lack a key");
        file.write(&self.text, self.is_secret)
    }
}
