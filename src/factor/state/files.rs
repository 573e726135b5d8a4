//! Appending to this process's file, and following everyone else's.
//!
//! Each process makes a new file under a random name and is its only writer. So no lock is needed,
//! a torn record is always a file's last, and folders can be copied together without a clash.

use std::{
    collections::HashMap,
    fs::{self, File},
    io::{self, BufRead, BufReader, Seek, SeekFrom, Write},
    path::{self, Path, PathBuf},
    time::Instant,
};

use num_bigint::BigUint;
use rand::RngExt;

use super::record::{self, Record, VERSION};
use crate::{
    Context, Error, Result, context::system_rng, factor::Shard, sort, tuning::factor::SYNC_INTERVAL,
};

/// The files of one number in a state folder, and which of them is this process's.
#[derive(Clone)]
pub(super) struct Folder {
    path: PathBuf,
    pub(super) n: BigUint,
    pub(super) shard: Shard,
    prefix: String,
    own_file: PathBuf,
}

impl Folder {
    /// Creates the folder if need be, but no file.
    pub(super) fn open(path: &Path, n: &BigUint, shard: Shard) -> Result<Self> {
        // The system says only that the name exists, which is no fault in a folder.
        let reword = |cause: io::Error| match cause.kind() {
            io::ErrorKind::AlreadyExists => io::ErrorKind::NotADirectory.into(),
            _ => cause,
        };
        create_folder(path).map_err(reword).map_err(at(path))?;
        let prefix = record::name_prefix(n);
        let share = shard.to_string().replace('/', "of");
        // Not from the context: under a seed, two processes would choose the same name.
        let name = format!(
            "{prefix}{share}-{:016x}.numth",
            system_rng()?.random::<u64>()
        );
        Ok(Self {
            path: path.into(),
            n: n.clone(),
            shard,
            own_file: path.join(name),
            prefix,
        })
    }

    fn other_files(&self) -> io::Result<Vec<PathBuf>> {
        let mut files = Vec::new();
        for entry in fs::read_dir(&self.path)? {
            let entry = entry?;
            if entry
                .file_name()
                .as_encoded_bytes()
                .starts_with(self.prefix.as_bytes())
            {
                files.push(entry.path());
            }
        }
        files.retain(|file| *file != self.own_file && file.is_file());
        sort::ascending(&mut files);
        Ok(files)
    }
}

/// Creates the folder and its missing parents, and forces each new entry to disk.
fn create_folder(path: &Path) -> io::Result<()> {
    let path = path::absolute(path)?;
    let missing = path.ancestors().take_while(|above| !above.exists()).count();
    fs::create_dir_all(&path)?;
    let mut parents = path.ancestors().skip(1).take(missing);
    parents.try_for_each(sync_folder)
}

/// Forces a folder's entries to disk. Without that, a power cut can lose a file that was synced.
fn sync_folder(path: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match File::open(path).and_then(|folder| folder.sync_all()) {
        // Windows does not open folders, and some file systems do not sync them.
        Err(cause) if matches!(cause.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        outcome => outcome,
    }
}

fn at(path: &Path) -> impl Fn(io::Error) -> Error {
    move |cause| Error::Io {
        path: path.into(),
        cause,
    }
}

/// The end of this process's file.
pub(super) struct Writer {
    path: PathBuf,
    file: File,
    /// When the oldest record that may not be on disk yet was written.
    unsynced_since: Option<Instant>,
    /// After a failed write the last record may be torn, and nothing may follow it.
    failure: Option<io::Error>,
}

impl Writer {
    pub(super) fn create(folder: &Folder) -> Result<Self> {
        let path = folder.own_file.clone();
        let file = File::options().append(true).create_new(true).open(&path);
        let mut writer = Self {
            file: file.map_err(at(&path))?,
            path,
            unsynced_since: None,
            failure: None,
        };
        let (n, shard) = (folder.n.clone(), folder.shard);
        writer.append(&Record::Header { n, shard })?;
        sync_folder(&folder.path).map_err(at(&folder.path))?;
        Ok(writer)
    }

    /// Writes the record unbuffered, so that it survives if this process is killed.
    pub(super) fn append(&mut self, record: &Record) -> Result<()> {
        if self.failure.is_none() {
            self.failure = self.file.write_all(&record.to_line()).err();
            self.unsynced_since.get_or_insert_with(Instant::now);
        }
        match &self.failure {
            Some(cause) => Err(at(&self.path)(io::Error::new(
                cause.kind(),
                cause.to_string(),
            ))),
            None => self.sync_if_due(),
        }
    }

    pub(super) fn sync_if_due(&mut self) -> Result<()> {
        match self.unsynced_since {
            Some(since) if since.elapsed() >= SYNC_INTERVAL => self.sync(),
            _ => Ok(()),
        }
    }

    /// Forces the records to disk, where they survive a crash and other machines see them.
    pub(super) fn sync(&mut self) -> Result<()> {
        match self.unsynced_since.take() {
            Some(_) => self.file.sync_data().map_err(at(&self.path)),
            None => Ok(()),
        }
    }
}

/// How far each of the other files has been read.
#[derive(Default)]
pub(super) struct Reader {
    cursors: HashMap<PathBuf, Cursor>,
}

#[derive(Default)]
struct Cursor {
    offset: u64,
    lines: u64,
    /// The file is another number's, with the same prefix by chance.
    is_foreign: bool,
}

/// The lines of one file that were skipped.
pub(super) struct Damage {
    file: PathBuf,
    first_line: u64,
    lines: u64,
}

impl Damage {
    pub(super) fn report(&self, what: &str, cx: &Context) {
        let (file, line) = (self.file.display(), self.first_line);
        let more = match self.lines - 1 {
            0 => String::new(),
            more => format!(" and {more} more"),
        };
        let message = format!("{file}: skipped {what} in line {line}{more}");
        cx.observer().notice(&message);
    }
}

/// What the receiver of a line makes of it.
#[derive(PartialEq, Eq)]
pub(super) enum Line {
    Sound,
    Damaged,
}

impl Reader {
    /// Gives `receive` each complete line that is new since the last call: its record, or `None`
    /// if it is unreadable. A line without its newline is torn or still being written, and waits.
    pub(super) fn read(
        &mut self,
        folder: &Folder,
        mut receive: impl FnMut(Option<Record>) -> Line,
        cx: &Context,
    ) -> Result<Vec<Damage>> {
        let mut damage: Vec<Damage> = Vec::new();
        let mut line = Vec::new();
        for path in folder.other_files().map_err(at(&folder.path))? {
            let cursor = self.cursors.entry(path.clone()).or_default();
            // Opened afresh each time: that is when a network file system shows what is new.
            let mut file = match File::open(&path) {
                Err(cause) if cause.kind() == io::ErrorKind::NotFound => continue,
                file => BufReader::with_capacity(1 << 16, file.map_err(at(&path))?),
            };
            file.seek(SeekFrom::Start(cursor.offset))
                .map_err(at(&path))?;
            while !cursor.is_foreign {
                cx.check()?;
                line.clear();
                file.read_until(b'\n', &mut line).map_err(at(&path))?;
                let Some(text) = line.strip_suffix(b"\n") else {
                    break;
                };
                if cursor.lines == 0 {
                    refuse_newer(text, &path)?;
                }
                cursor.offset += line.len() as u64;
                cursor.lines += 1;
                let record = Record::parse(text);
                cursor.is_foreign =
                    matches!(&record, Some(Record::Header { n, .. }) if *n != folder.n);
                if !cursor.is_foreign && receive(record) == Line::Damaged {
                    match damage.last_mut().filter(|last| last.file == path) {
                        Some(last) => last.lines += 1,
                        None => damage.push(Damage {
                            file: path.clone(),
                            first_line: cursor.lines,
                            lines: 1,
                        }),
                    }
                }
            }
        }
        Ok(damage)
    }
}

fn refuse_newer(first_line: &[u8], path: &Path) -> Result<()> {
    match record::version(first_line) {
        Some(version) if version > VERSION => Err(Error::invalid(format!(
            "{}: state format {version} is newer than this numth reads ({VERSION}): \
             upgrade numth, or use another folder",
            path.display()
        ))),
        _ => Ok(()),
    }
}
