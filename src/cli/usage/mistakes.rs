//! Mistakes on the command line that the parser would miss, or explain badly.

use std::{
    ffi::{OsStr, OsString},
    io::{self, BufRead, IsTerminal},
    path::Path,
};

use clap::{
    Arg,
    error::{ContextKind, ContextValue, ErrorKind},
};

use crate::{cli::commands, text::excerpt};

/// Refuses a long option written with one dash. The parser would take `-hex` for `-h` and succeed
/// with the help, and `-output` for `-o utput`.
pub(super) fn check_dashes(
    numth: &clap::Command,
    arguments: &[OsString],
) -> Result<(), clap::Error> {
    let arguments = arguments
        .iter()
        .skip(1)
        .take_while(|argument| *argument != "--");
    let mut command = None;
    for argument in arguments.filter_map(|argument| argument.to_str()) {
        let Some(letters) = argument.strip_prefix('-') else {
            command = command.or_else(|| numth.find_subcommand(argument));
            continue;
        };
        if letters.len() < 2 || letters.starts_with('-') {
            continue;
        }
        let own = command.into_iter().flat_map(clap::Command::get_arguments);
        let options: Vec<&Arg> = numth.get_arguments().chain(own).collect();
        if let Some(advice) = advice(letters, &options) {
            let message = format!("{advice}\n\nFor more information, try '--help'.\n");
            return Err(clap::Error::raw(ErrorKind::UnknownArgument, message));
        }
    }
    Ok(())
}

/// What is wrong with `-letters`, if anything.
fn advice(letters: &str, options: &[&Arg]) -> Option<String> {
    let name = letters.split_once('=').map_or(letters, |(name, _)| name);
    let mut long_names = vec!["help"];
    for option in options {
        long_names.extend(option.get_long());
        long_names.extend(option.get_all_aliases().unwrap_or_default());
    }
    if long_names.contains(&name) {
        return Some(format!("'-{name}' needs two dashes: write '--{name}'"));
    }
    if are_short_options(letters, options) {
        return None;
    }
    let mut advice = format!(
        "unexpected argument '-{}' found",
        excerpt(letters.as_bytes())
    );
    let is_near = |long: &&&str| long.starts_with(name) || name.starts_with(**long);
    if let Some(long) = long_names.iter().find(is_near) {
        advice += &format!("\n\n  tip: a similar argument exists: '--{long}'");
    }
    Some(advice)
}

/// Whether each letter is a short option, up to one that takes the rest as its value.
fn are_short_options(letters: &str, options: &[&Arg]) -> bool {
    for letter in letters.chars().filter(|&letter| letter != 'h') {
        match options
            .iter()
            .find(|option| option.get_short() == Some(letter))
        {
            // After -h the parser would not look at the value.
            Some(option) if option.get_action().takes_values() => return !letters.starts_with('h'),
            Some(_) => {}
            None => return false,
        }
    }
    true
}

/// Refuses an expression that the shell has cut into operands, as in `eval 61 + 53`.
pub(super) fn check_quoting(command: &str, operands: &[&OsStr]) -> Result<(), clap::Error> {
    const OPERATORS: [&str; 10] = ["+", "-", "*", "/", "%", "^", "**", "//", "mod", "×"];
    let [first, between @ .., last] = operands else {
        return Ok(());
    };
    let is_operator = |operand: &&OsStr| OPERATORS.iter().any(|operator| operand == operator);
    let alternates = between.len() % 2 == 1 && between.iter().step_by(2).all(is_operator);
    let has_only_minus = || between.iter().step_by(2).all(|operand| *operand == "-");
    // Elsewhere, `A - B` is an everyday way to put stdin's numbers between two others.
    let is_eval = command == "eval";
    let pieces = if alternates && (!has_only_minus() || (is_eval && is_stdin_unused())) {
        operands.to_vec()
    } else if is_eval && is_expanded_star(between) {
        vec![*first, "*".as_ref(), *last]
    } else {
        return Ok(());
    };
    let pieces = pieces
        .iter()
        .map(|piece| piece.as_encoded_bytes().trim_ascii());
    let expression = excerpt(&pieces.collect::<Vec<_>>().join(&b' '));
    let message = format!("an expression is one operand, so quote it: '{expression}'\n");
    Err(clap::Error::raw(ErrorKind::InvalidValue, message))
}

fn is_stdin_unused() -> bool {
    io::stdin().is_terminal() || io::stdin().lock().fill_buf().is_ok_and(<[u8]>::is_empty)
}

/// Whether the operands are names of files, and not all numbers too.
fn is_expanded_star(operands: &[&OsStr]) -> bool {
    let is_name = |name: &&OsStr| {
        name.as_encoded_bytes()
            .first()
            .is_some_and(u8::is_ascii_alphabetic)
    };
    operands.iter().any(is_name) && operands.iter().all(|name| Path::new(name).exists())
}

/// Replaces the advice to pass an unknown option as an operand.
pub(super) fn reword(mut error: clap::Error) -> clap::Error {
    use ContextKind::{InvalidArg, Suggested, SuggestedArg};
    if error.kind() == ErrorKind::UnknownArgument {
        error.remove(Suggested);
        if let Some(ContextValue::String(option)) = error.get(InvalidArg)
            && let Some(tip) = commands_that_take(option)
        {
            error.remove(SuggestedArg);
            error.insert(Suggested, ContextValue::StyledStrs(vec![tip.into()]));
        }
    }
    cut_and_escape(error)
}

/// Treats the input that a usage error quotes as every other message does.
pub(super) fn cut_and_escape(mut error: clap::Error) -> clap::Error {
    use ContextKind::{InvalidArg, InvalidSubcommand, InvalidValue, Suggested};
    for kind in [InvalidArg, InvalidSubcommand, InvalidValue] {
        if let Some(ContextValue::String(input)) = error.get(kind) {
            let shown = excerpt(input.trim_start_matches(' ').as_bytes());
            if shown != *input {
                error.insert(kind, ContextValue::String(shown));
                error.remove(Suggested);
            }
        }
    }
    error
}

fn commands_that_take(option: &str) -> Option<String> {
    let long = option.strip_prefix("--")?;
    let is_it = |argument: &Arg| argument.get_long() == Some(long);
    let takers = commands::all().filter(|command| command.all_arguments().iter().any(is_it));
    let names: Vec<&str> = takers.map(|command| command.name).collect();
    (!names.is_empty()).then(|| format!("'{option}' goes after one of: {}", names.join(", ")))
}
