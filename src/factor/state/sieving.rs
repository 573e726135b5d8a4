//! The sieve, saved unit by unit and shared between shards.
//!
//! Shard I of N sieves the units numbered I − 1 modulo N. Verifying everyone's relations would cost
//! each shard a fair part of its share, so a shard holds only its own and counts the others' units.
//! Units yield about equally, so that count estimates the progress of all shards together.
//!
//! ```text
//!                 start
//!                   │     (1)                (2)
//!   Done ◄───── Contributor ───► Collector ───────► Solver ───► Done
//!         (5)       │                ▲
//!                   │ (3)            │ (4)
//!                   └───► Waiting ───┘
//! ```
//!
//! 1. The estimate reaches [`COLLECT_AT`] and no `collecting` record is seen, or it reaches
//!    [`COLLECTOR_LOST_AT`]. The shard writes `collecting`, and loads all relations from then on.
//!    A run without shards starts as the collector.
//! 2. It has enough relations. It writes `solving`, solves the matrix and writes the factors.
//! 3. A contributor reads `solving`, and stops sieving.
//! 4. No factor has come within [`patience_seconds`]: the solver is taken for lost.
//! 5. Some shards have no file in this folder, and those present have sieved their share.
//!
//! In any state, reading a factor ends the run. The records only avoid duplicate work, so a lost or
//! late one costs time and never the answer: two collectors both find the factors.

use std::{
    collections::HashSet,
    thread,
    time::{Duration, Instant},
};

use num_bigint::BigUint;

use super::{
    Journal,
    files::{Line, Reader},
    record::{self, Record, SieveKey},
};
use crate::{
    Context, Result, Stop,
    factor::{
        Shard,
        siqs::{self, Parameters, Pool, Relation, Sieve, Verdict},
    },
    tuning::factor::{COLLECT_AT, COLLECTOR_LOST_AT, patience_seconds},
};

/// Proper divisors of `part`, or [`Stop::Exhausted`] once this shard has done its share.
pub(in crate::factor) fn sieve(
    part: &BigUint,
    journal: &Journal,
    cx: &Context,
) -> Result<Vec<BigUint>> {
    let parameters =
        saved_parameters(part, journal).map_or_else(|| Parameters::choose(part), Ok)?;
    let key = SieveKey {
        part: part.clone(),
        parameters: parameters.to_words(),
    };
    let mut sieve = Sieve::new(part, parameters, cx)?;
    let shard = journal.shard();
    let mut member = Member {
        key: &key,
        journal,
        role: if shard == Shard::WHOLE {
            Role::Collector
        } else {
            Role::Contributor
        },
        reader: Reader::default(),
        pooled: HashSet::new(),
        polls_seen: 0,
        news: None,
        cx,
    };
    loop {
        member.load(sieve.pool())?;
        member.steer(sieve.pool())?;
        let is_new = |unit: &u64| {
            let inner = journal.lock();
            !inner
                .known
                .units
                .get(&key)
                .is_some_and(|done| done.contains(unit))
        };
        let units = (shard.first_from(0)..)
            .step_by(shard.count() as usize)
            .filter(is_new);
        let report =
            |unit, relations: Vec<_>, pool: &mut _| member.add_unit(unit, &relations, pool);
        if let Some(parts) = sieve.run(units, report, cx)? {
            return Ok(parts);
        }
        if let Some(divisor) = member.pause(sieve.pool())? {
            return Ok(vec![divisor]);
        }
    }
}

/// The parameters under which most has been sieved for `part`, whichever release chose them.
fn saved_parameters(part: &BigUint, journal: &Journal) -> Option<Parameters> {
    let inner = journal.lock();
    let sieves = inner
        .known
        .units
        .iter()
        .filter(|(key, _)| key.part == *part);
    let valid = sieves.filter_map(|(key, units)| {
        Some((
            Parameters::from_words(key.parameters, part).ok()?,
            units.len(),
        ))
    });
    valid
        .max_by_key(|&(_, units)| units)
        .map(|(parameters, _)| parameters)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// Holds its own shard's relations.
    Contributor,
    /// Holds all relations.
    Collector,
}

/// This process's part in one sieve.
struct Member<'a> {
    key: &'a SieveKey,
    journal: &'a Journal,
    role: Role,
    reader: Reader,
    /// The units whose relations are in the pool.
    pooled: HashSet<u64>,
    polls_seen: u64,
    /// A divisor that another process has found.
    news: Option<BigUint>,
    cx: &'a Context,
}

/// How the sieve stands, by the folder.
struct Survey {
    /// All units sieved, over those in the pool.
    scale: f64,
    /// The part of the shards that have files here.
    present: f64,
    is_collecting: bool,
    is_solving: bool,
}

impl Member<'_> {
    fn add_unit(&mut self, number: u64, relations: &[Relation], pool: &mut Pool) -> Result<()> {
        self.journal.save(Record::Unit {
            key: self.key.clone(),
            number,
            relations: &record::write_relations(relations),
        })?;
        self.pooled.insert(number);
        self.listen()?;
        let polls = self.journal.lock().polls;
        if self.role == Role::Collector && polls > self.polls_seen {
            self.polls_seen = polls;
            self.load(pool)?;
        }
        self.steer(pool)
    }

    fn listen(&mut self) -> Result<()> {
        if self.news.is_none() {
            self.news = self.journal.news_of(&self.key.part, self.cx)?;
        }
        Ok(())
    }

    /// Verifies and pools the saved relations that this role holds.
    fn load(&mut self, pool: &mut Pool) -> Result<()> {
        let shard = self.journal.shard();
        let is_held = |unit| self.role == Role::Collector || shard.takes(unit);
        let receive = |record: Option<Record>| {
            let Some(Record::Unit {
                key,
                number,
                relations,
            }) = record
            else {
                return Line::Sound;
            };
            let is_wanted = key == *self.key && is_held(number) && self.pooled.insert(number);
            let accept = |relation: &_| pool.add(relation) != Verdict::Invalid;
            if is_wanted && !record::read_relations(relations, accept) {
                return Line::Damaged;
            }
            Line::Sound
        };
        for damage in self.reader.read(&self.journal.folder, receive, self.cx)? {
            damage.report("a false relation", self.cx);
        }
        Ok(())
    }

    fn survey(&self) -> Survey {
        let (known, count) = (&self.journal.lock().known, self.journal.shard().count());
        let units = known.units.get(self.key).map_or(0, HashSet::len);
        let present = known.shards.iter().filter(|shard| shard.count() == count);
        Survey {
            scale: units.max(1) as f64 / self.pooled.len().max(1) as f64,
            present: present.count() as f64 / count as f64,
            is_collecting: known.collecting.contains(&self.key.part),
            is_solving: known.solving.contains(&self.key.part),
        }
    }

    /// Tells the sieve how far to go before the next [`pause`](Self::pause).
    fn steer(&self, pool: &mut Pool) -> Result<()> {
        let survey = self.survey();
        pool.aim_at(match self.role {
            _ if self.news.is_some() => 0.0,
            Role::Collector => 1.0,
            Role::Contributor if survey.is_solving => 0.0,
            Role::Contributor if survey.is_collecting => {
                (COLLECTOR_LOST_AT / survey.scale).min(1.0)
            }
            Role::Contributor if survey.present < 1.0 => survey.present / survey.scale,
            Role::Contributor => COLLECT_AT / survey.scale,
        });
        if pool.progress() >= 1.0 && !survey.is_solving {
            self.journal.save(Record::Solving(self.key.part.clone()))?;
            // Nothing attends to the file while the matrix is solved.
            self.journal.sync()?;
        }
        Ok(())
    }

    /// Decides what follows when the sieve has reached its aim: another's divisor, the end of this
    /// shard's share, or more sieving, perhaps as the collector.
    fn pause(&mut self, pool: &mut Pool) -> Result<Option<BigUint>> {
        let part = &self.key.part;
        let was_collecting = self.survey().is_collecting;
        self.journal.poll(&mut self.journal.lock(), self.cx)?;
        self.news = self.journal.divisor_of(part, self.cx);
        let survey = self.survey();
        if survey.is_solving {
            self.await_solver()?;
        } else if survey.is_collecting && !was_collecting {
            return Ok(self.news.take());
        }
        if self.news.is_some() {
            return Ok(self.news.take());
        }
        if survey.present < 1.0 && pool.progress() * survey.scale < 1.0 && !survey.is_solving {
            return Err(Stop::Exhausted.into());
        }
        self.journal.save(Record::Collecting(part.clone()))?;
        (self.role, self.reader) = (Role::Collector, Reader::default());
        Ok(None)
    }

    fn await_solver(&mut self) -> Result<()> {
        let patience = patience_seconds(siqs::estimated_seconds(self.key.part.bits()));
        let started = Instant::now();
        while self.news.is_none() && started.elapsed().as_secs_f64() < patience {
            self.cx.check()?;
            thread::sleep(Duration::from_millis(10));
            self.listen()?;
        }
        Ok(())
    }
}
