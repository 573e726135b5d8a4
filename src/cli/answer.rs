//! What a problem came to, before it is put into text or JSON.

use std::{borrow::Cow, fmt};

use num_bigint::{BigInt, BigUint};

use super::persona::Persona;
use crate::{Error, Shard, Stop, factor::Factorization};

/// How a run ends. Later is worse, and a stream ends with its worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    #[default]
    Done,
    No,
    Unfinished,
    Bad,
}

impl Status {
    pub(super) fn code(self) -> u8 {
        match self {
            Self::Done => 0,
            Self::No => 1,
            Self::Bad if Persona::current() == Persona::GnuFactor => 1,
            Self::Bad => 2,
            Self::Unfinished => 3,
        }
    }

    pub(super) fn yes_if(condition: bool) -> Self {
        if condition { Self::Done } else { Self::No }
    }
}

/// Why a problem has no answer, or not all of one.
#[derive(Debug)]
pub(super) enum Failure {
    /// A mathematical no, and its reason.
    NoSolution(&'static str),
    Error(Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Self {
        Self::Error(stop.into())
    }
}

impl Failure {
    pub(super) fn status(&self) -> Status {
        match self {
            Self::NoSolution(_) | Self::Error(Error::NotInvertible(_)) => Status::No,
            Self::Error(Error::Unfinished(_)) => Status::Unfinished,
            Self::Error(_) => Status::Bad,
        }
    }
}

pub(super) type Solution = Result<Answer, Failure>;

/// Why an answer is partial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shortfall {
    Stopped(Stop),
    /// The rest of the work falls to other shards.
    ShareDone(Shard),
}

impl fmt::Display for Shortfall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stopped(stop) => stop.fmt(f),
            Self::ShareDone(shard) => write!(
                f,
                "shard {shard} has done its share: with all shards' files in one folder, \
                 run the command again without --shard"
            ),
        }
    }
}

/// How a factorization is written in text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Repeats {
    Listed,
    AsExponents,
}

#[derive(Debug)]
pub(super) enum Value {
    Integer(BigInt),
    /// A small number that is never in hex, nor a string in JSON.
    Small(i64),
    Text(Cow<'static, str>),
    Texts(Vec<String>),
    Integers(Vec<BigInt>),
    /// The primes of a factorization, after -1 if the first operand is negative.
    Factors(Factorization, Repeats),
    /// An approximation, which shows its name in text too, and how far it is off.
    Estimate {
        value: BigInt,
        error: BigInt,
    },
}

impl From<BigInt> for Value {
    fn from(value: BigInt) -> Self {
        Self::Integer(value)
    }
}

impl From<BigUint> for Value {
    fn from(value: BigUint) -> Self {
        Self::Integer(value.into())
    }
}

impl From<Vec<BigUint>> for Value {
    fn from(values: Vec<BigUint>) -> Self {
        Self::Integers(values.into_iter().map(BigInt::from).collect())
    }
}

/// What the line of text holds. JSON always has the operands and the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// The fields.
    Bare,
    /// `N:` and the fields.
    Labelled,
    /// `N` alone.
    Operand,
    /// A `name = value` line for each field.
    Record,
    /// There is no line, in JSON either.
    Nothing,
}

#[derive(Debug)]
pub(super) struct Answer {
    pub(super) layout: Layout,
    /// Values under their names in JSON.
    pub(super) fields: Vec<(Cow<'static, str>, Value)>,
    pub(super) status: Status,
    pub(super) shortfall: Option<Shortfall>,
}

impl Answer {
    pub(super) const NOTHING: Self = Self {
        layout: Layout::Nothing,
        fields: Vec::new(),
        status: Status::Done,
        shortfall: None,
    };

    pub(super) fn named(name: &'static str, value: impl Into<Value>) -> Self {
        let empty = Self {
            layout: Layout::Bare,
            ..Self::NOTHING
        };
        empty.and(name, value)
    }

    pub(super) fn result(value: impl Into<Value>) -> Self {
        Self::named("result", value)
    }

    /// The result, or else a mathematical no with this reason.
    pub(super) fn found(value: Option<BigUint>, or_else: &'static str) -> Solution {
        value.map(Self::result).ok_or(Failure::NoSolution(or_else))
    }

    /// The outcome of a `--check`.
    pub(super) fn equality(is_equal: bool) -> Self {
        let text = if is_equal { "equal" } else { "not equal" };
        Self::verdict(text, Status::yes_if(is_equal))
    }

    /// A yes or a no, worded as `text`.
    pub(super) fn verdict(text: &'static str, status: Status) -> Self {
        Self {
            status,
            ..Self::result(Value::Text(text.into()))
        }
    }

    pub(super) fn and(
        mut self,
        name: impl Into<Cow<'static, str>>,
        value: impl Into<Value>,
    ) -> Self {
        self.fields.push((name.into(), value.into()));
        self
    }

    pub(super) fn labelled(self) -> Self {
        let layout = Layout::Labelled;
        Self { layout, ..self }
    }

    /// Fields are added with [`Self::and`].
    pub(super) fn record() -> Self {
        Self {
            layout: Layout::Record,
            ..Self::NOTHING
        }
    }

    /// The operand if the answer is yes, and nothing otherwise.
    pub(super) fn filtered(self) -> Self {
        let layout = Layout::Operand;
        match self.status {
            Status::Done => Self { layout, ..self },
            _ => Self::NOTHING,
        }
    }
}
