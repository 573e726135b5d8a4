//! The pieces from which a command declares its arguments, and their values once parsed.
//!
//! An option is known by its long name: `flag("lines", …)` declares what `args.flag("lines")` reads.

mod global;
mod input;
pub(super) mod values;

use std::{ffi::OsString, path::PathBuf};

use clap::{Arg, ArgAction, ArgMatches, ValueHint, builder::PossibleValuesParser, value_parser};

pub(super) use global::{GlobalOptions, global_options};
pub(super) use input::{input_options, takes_stdin};

/// The name under which [`Args::operands`] finds them.
pub(super) const OPERANDS: &str = "operands";

/// The names that an option may take, and what each stands for.
pub(super) type Choices<T> = &'static [(&'static str, T)];

/// `--name`.
pub(super) fn flag(name: &'static str, help: &'static str) -> Arg {
    let flag = Arg::new(name).long(name).help(help);
    flag.action(ArgAction::SetTrue)
}

/// `--name VALUE`. The value is a `String` unless a parser from [`values`] is added.
pub(super) fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value).help(help)
}

/// `--name FILE`, a `PathBuf`.
pub(super) fn path_option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    option(name, value, help).value_parser(value_parser!(PathBuf))
}

/// `--name VALUE`, one of `choices`. The first is the default.
pub(super) fn choice<T>(
    name: &'static str,
    value: &'static str,
    choices: Choices<T>,
    help: &'static str,
) -> Arg {
    optional_choice(name, value, choices, help).default_value(choices[0].0)
}

/// As [`choice`], with no default.
pub(super) fn optional_choice<T>(
    name: &'static str,
    value: &'static str,
    choices: Choices<T>,
    help: &'static str,
) -> Arg {
    let names: Vec<&'static str> = choices.iter().map(|(name, _)| *name).collect();
    option(name, value, help).value_parser(PossibleValuesParser::new(names))
}

/// Operands for [`Args::operands`], any number of them.
pub(super) fn operands(value: &'static str, help: &'static str) -> Arg {
    operand(value, help).num_args(1..).action(ArgAction::Append)
}

/// As [`operands`], but one at most.
pub(super) fn operand(value: &'static str, help: &'static str) -> Arg {
    Arg::new(OPERANDS)
        .value_name(value)
        .help(help)
        .value_hint(ValueHint::Other)
        .value_parser(value_parser!(OsString))
}

/// Operands that are all alike.
pub(super) fn numbers() -> Arg {
    operands("N", "Numbers or expressions [default: those on stdin]")
}

/// The few operands of one problem.
pub(super) fn problem() -> Arg {
    operands(
        "OPERAND",
        "One problem; - for one operand takes each number on stdin [default: a problem per line of stdin]",
    )
}

/// An operand that is a file, a `PathBuf`. With `.num_args(1..)` there may be many.
pub(super) fn file(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    let file = Arg::new(name).value_name(value).help(help);
    file.value_parser(value_parser!(PathBuf))
}

pub(super) fn explain() -> Arg {
    flag(
        "explain",
        "Use the textbook method, and show its steps on stderr",
    )
}

/// `--known`, for every command that factors. Declaring it is enough: the contexts carry the values.
pub(super) fn known() -> Arg {
    let help = "Try the gcd with K before any search for factors; may be repeated";
    let known = option("known", "K", help).value_parser(values::integer);
    known.action(ArgAction::Append)
}

pub(super) fn filter() -> Arg {
    flag(
        "filter",
        "Print just the numbers that pass; the status is 0 if any does",
    )
}

/// A parsed command line. Asking for an argument that the command lacks, or as the wrong type, is
/// a bug, on which the tests panic.
pub(super) enum Args {
    Parsed(ArgMatches),
    /// There were no options, so the parser was not needed.
    Operands(Vec<OsString>),
}

/// Whether a command with these arguments can be run with [`Args::Operands`].
pub(super) fn need_no_parser(arguments: &[Arg]) -> bool {
    // The default of a choice is known to whoever reads it.
    let can_be_absent = |argument: &Arg| {
        !argument.is_positional()
            && !argument.is_required_set()
            && (argument.get_default_values().is_empty()
                || !argument.get_possible_values().is_empty())
    };
    arguments.iter().any(takes_stdin)
        && arguments
            .iter()
            .all(|argument| takes_stdin(argument) || can_be_absent(argument))
}

impl Args {
    fn matches(&self) -> Option<&ArgMatches> {
        match self {
            Self::Parsed(matches) => Some(matches),
            Self::Operands(_) => None,
        }
    }

    pub(super) fn flag(&self, name: &str) -> bool {
        self.matches().is_some_and(|matches| matches.get_flag(name))
    }

    pub(super) fn value<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Option<T> {
        self.matches()?.get_one(name).cloned()
    }

    /// The value of an argument that is required or has a default.
    pub(super) fn required<T: Clone + Send + Sync + 'static>(&self, name: &str) -> T {
        self.value(name).expect("the parser supplies it")
    }

    pub(super) fn values<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Vec<T> {
        let values = self.matches().and_then(|matches| matches.get_many(name));
        values.into_iter().flatten().cloned().collect()
    }

    pub(super) fn choice<T: Copy>(&self, name: &str, choices: Choices<T>) -> T {
        self.optional_choice(name, choices).unwrap_or(choices[0].1)
    }

    pub(super) fn optional_choice<T: Copy>(&self, name: &str, choices: Choices<T>) -> Option<T> {
        let chosen: &String = self.matches()?.get_one(name)?;
        let found = choices.iter().find(|(name, _)| name == chosen);
        found.map(|&(_, value)| value)
    }

    pub(super) fn operands(&self) -> Vec<OsString> {
        match self {
            Self::Parsed(_) => self.values(OPERANDS),
            Self::Operands(operands) => operands.clone(),
        }
    }
}
