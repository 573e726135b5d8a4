//! A file that is written whole or not at all, and never over another.

use std::{
    fs::{self, File, OpenOptions},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
    process,
};

use anyhow::{Context as _, ensure};

use crate::text::escape;

pub(in crate::cli) struct NewFile {
    path: PathBuf,
}

impl NewFile {
    /// Checks that the file can be made, before time is spent on its contents.
    pub(in crate::cli) fn claim(path: PathBuf) -> anyhow::Result<Self> {
        let file = Self { path };
        let is_free = file.path.symlink_metadata().is_err();
        ensure!(is_free, "{} exists, and is never overwritten", file.name());
        let trial = file.draft(b"", true).and_then(fs::remove_file);
        trial.with_context(|| format!("cannot write {}", file.name()))?;
        Ok(file)
    }

    /// A secret is readable by its owner alone, from the first byte on.
    pub(in crate::cli) fn write(self, contents: &[u8], is_secret: bool) -> anyhow::Result<()> {
        let publish = |draft: PathBuf| {
            // Unlike a rename, a link fails if the name was taken meanwhile.
            let linked = fs::hard_link(&draft, &self.path);
            fs::remove_file(&draft)?;
            match linked {
                // Some file systems have no links.
                Err(error) if error.kind() != ErrorKind::AlreadyExists => {
                    create(&self.path, contents, is_secret)
                }
                linked => linked,
            }
        };
        let outcome = self.draft(contents, is_secret).and_then(publish);
        outcome.with_context(|| format!("cannot write {}", self.name()))?;
        // Not every system can force a folder to disk.
        let _ = File::open(self.path.with_file_name(".")).and_then(|folder| folder.sync_all());
        Ok(())
    }

    /// Writes `contents` under a new name in the same folder.
    fn draft(&self, contents: &[u8], is_secret: bool) -> io::Result<PathBuf> {
        let mut attempt = 0;
        loop {
            let draft = self
                .path
                .with_file_name(format!(".numth-{}-{attempt}", process::id()));
            match create(&draft, contents, is_secret) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
                outcome => return outcome.map(|()| draft),
            }
        }
    }

    fn name(&self) -> String {
        escape(self.path.as_os_str().as_encoded_bytes())
    }
}

fn create(path: &Path, contents: &[u8], is_secret: bool) -> io::Result<()> {
    let mut options = OpenOptions::new();
    if is_secret {
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    let mut file = options.write(true).create_new(true).open(path)?;
    let written = file.write_all(contents).and_then(|()| file.sync_all());
    written.inspect_err(|_| _ = fs::remove_file(path))
}
