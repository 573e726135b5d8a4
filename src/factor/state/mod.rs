//! Saving a factorization as it goes, and sharing it between processes through a folder.
//!
//! `docs/long-runs.md` describes the files. Every record stands on its own: a divisor or a relation
//! is checked by arithmetic, and a record of effort names the part it was spent on. So the order
//! of records does not matter, and losing one costs only the work that it held.

mod files;
mod record;
mod sieving;
#[cfg(test)]
mod tests;

use std::{
    collections::{BTreeMap, HashSet},
    path::Path,
    sync::{Mutex, MutexGuard},
    time::Instant,
};

use files::{Folder, Line, Reader, Writer};
use num_bigint::BigUint;
use num_traits::Zero;
use record::{Record, SieveKey};
pub(super) use sieving::sieve;

use super::{Shard, divisors, schedule::Attempt};
use crate::{Context, Result, context::lock, integer, tuning::factor::poll_interval};

/// The saved work on one number: this process's, and what it has read of the others'.
pub(super) struct Journal {
    folder: Folder,
    opened: Instant,
    inner: Mutex<Inner>,
}

struct Inner {
    known: Known,
    reader: Reader,
    writer: Option<Writer>,
    last_poll: Instant,
    polls: u64,
    /// How many of the known divisors are no use for the current part.
    divisors_tried: usize,
}

/// The contents of the records, except the relations.
#[derive(Default)]
struct Known {
    divisors: Vec<BigUint>,
    attempts: BTreeMap<BigUint, Vec<Attempt>>,
    units: BTreeMap<SieveKey, HashSet<u64>>,
    shards: HashSet<Shard>,
    collecting: HashSet<BigUint>,
    solving: HashSet<BigUint>,
}

impl Known {
    fn learn(&mut self, record: Record) {
        match record {
            Record::Header { shard, .. } => _ = self.shards.insert(shard),
            Record::Factor(divisor) if self.divisors.contains(&divisor) => {}
            Record::Factor(divisor) => self.divisors.push(divisor),
            Record::Attempt { part, attempt } => {
                self.attempts.entry(part).or_default().push(attempt)
            }
            Record::Unit { key, number, .. } => {
                _ = self.units.entry(key).or_default().insert(number)
            }
            Record::Collecting(part) => _ = self.collecting.insert(part),
            Record::Solving(part) => _ = self.solving.insert(part),
        }
    }
}

impl Journal {
    /// Reads what the folder holds on n.
    pub(super) fn open(
        path: &Path,
        n: &BigUint,
        shard: Option<Shard>,
        cx: &Context,
    ) -> Result<Self> {
        let shard = shard.unwrap_or(Shard::WHOLE);
        let journal = Self {
            folder: Folder::open(path, n, shard)?,
            opened: Instant::now(),
            inner: Mutex::new(Inner {
                known: Known::default(),
                reader: Reader::default(),
                writer: None,
                last_poll: Instant::now(),
                polls: 0,
                divisors_tried: 0,
            }),
        };
        let mut inner = journal.lock();
        journal.poll(&mut inner, cx)?;
        // These records may be from processes that have since died.
        inner.known.collecting.clear();
        inner.known.solving.clear();
        inner.known.shards.insert(shard);
        drop(inner);
        Ok(journal)
    }

    pub(super) fn shard(&self) -> Shard {
        self.folder.shard
    }

    /// Makes this process's file, which shows the other shards that it takes part.
    pub(super) fn begin(&self) -> Result<()> {
        self.writer(&mut self.lock()).map(|_| ())
    }

    /// A proper divisor of `part` that is on record. This becomes the current part.
    pub(super) fn divisor_of(&self, part: &BigUint, cx: &Context) -> Option<BigUint> {
        let mut inner = self.lock();
        inner.divisors_tried = 0;
        inner.untried_divisor_of(part, cx)
    }

    /// A proper divisor of the current part, if another process has found one. Long searches call
    /// this often, since it also reads the others' files and syncs this one when that is due.
    pub(super) fn news_of(&self, part: &BigUint, cx: &Context) -> Result<Option<BigUint>> {
        let mut inner = self.lock();
        if inner.last_poll.elapsed() < poll_interval(self.opened.elapsed()) {
            return Ok(None);
        }
        self.poll(&mut inner, cx)?;
        Ok(inner.untried_divisor_of(part, cx))
    }

    /// The attempts that have failed on `part`, or on a multiple of it.
    pub(super) fn attempts_on(&self, part: &BigUint, cx: &Context) -> Vec<Attempt> {
        let inner = self.lock();
        let on_multiples = inner
            .known
            .attempts
            .iter()
            .filter(|(n, _)| divides(part, n, cx));
        on_multiples
            .flat_map(|(_, attempts)| attempts)
            .copied()
            .collect()
    }

    /// Whether any unit of a sieve for `part` is on record.
    pub(super) fn has_sieved(&self, part: &BigUint) -> bool {
        self.lock().known.units.keys().any(|key| key.part == *part)
    }

    pub(super) fn save_attempt(&self, part: &BigUint, attempt: Attempt) -> Result<()> {
        let part = part.clone();
        self.save(Record::Attempt { part, attempt })
    }

    pub(super) fn save_divisors(&self, divisors: &[BigUint], cx: &Context) -> Result<()> {
        for divisor in divisors {
            if self.lock().known.divisors.contains(divisor) {
                continue;
            }
            self.save(Record::Factor(divisor.clone()))
                .inspect_err(|_| {
                    // It may have taken days to find.
                    let message = format!("could not save the factor {divisor}");
                    cx.observer().notice(&message);
                })?;
        }
        // The search that follows may never come back to the journal.
        self.sync()
    }

    /// Forces everything to disk.
    pub(super) fn sync(&self) -> Result<()> {
        self.lock().writer.as_mut().map_or(Ok(()), Writer::sync)
    }

    fn save(&self, record: Record) -> Result<()> {
        let mut inner = self.lock();
        self.writer(&mut inner)?.append(&record)?;
        inner.known.learn(record);
        Ok(())
    }

    fn writer<'a>(&self, inner: &'a mut Inner) -> Result<&'a mut Writer> {
        let writer = match inner.writer.take() {
            Some(writer) => writer,
            None => Writer::create(&self.folder)?,
        };
        Ok(inner.writer.insert(writer))
    }

    fn poll(&self, inner: &mut Inner, cx: &Context) -> Result<()> {
        let receive = |record: Option<Record>| match record {
            Some(Record::Factor(divisor)) if !divides(&divisor, &self.folder.n, cx) => {
                Line::Damaged
            }
            Some(record) => {
                inner.known.learn(record);
                Line::Sound
            }
            None => Line::Damaged,
        };
        for damage in inner.reader.read(&self.folder, receive, cx)? {
            damage.report("a damaged record", cx);
        }
        inner.last_poll = Instant::now();
        inner.polls += 1;
        inner.writer.as_mut().map_or(Ok(()), Writer::sync_if_due)
    }

    fn lock(&self) -> MutexGuard<'_, Inner> {
        lock(&self.inner)
    }
}

impl Inner {
    fn untried_divisor_of(&mut self, part: &BigUint, cx: &Context) -> Option<BigUint> {
        let untried = &self.known.divisors[self.divisors_tried..];
        let divisor = untried
            .iter()
            .find_map(|d| divisors::proper_gcd(part, d, cx));
        if divisor.is_none() {
            self.divisors_tried = self.known.divisors.len();
        }
        divisor
    }
}

fn divides(d: &BigUint, n: &BigUint, cx: &Context) -> bool {
    !d.is_zero() && integer::rem(n, d, cx).is_zero()
}
