//! The whole command line, put together from the table of commands, and its parsing.

mod gnu;
mod mistakes;

use std::{ffi::OsString, fmt::Write};

use clap::error::ErrorKind;

use super::{
    app::App,
    arguments::{Args, OPERANDS, global_options, need_no_parser},
    commands::{self, GROUPS},
    persona::Persona,
};

const SUMMARY: &str = "Number theory on the command line: big products, powers, primes and factors";

pub(super) const VERSION: &str = concat!("numth ", env!("CARGO_PKG_VERSION"));

/// The end of the help of `numth` itself.
pub(super) const CLOSING_SECTIONS: &str = "\
Numbers:
  97  -0x61  1_000_003  1,000,003  1e10  2^127-1  100!  97#  00:c3:d5  @FILE
  Without operands, a command reads them from stdin.
  numth eval --help lists the operators and functions.

Examples:
  $ numth factor '2^67-1'
  147573952589676412927: 193707721 761838257287
  $ numth genprime 2048 | numth isprime -q && echo fine
  fine

Exit status:
  0  done, or yes
  1  a mathematical no
  2  bad input, usage or I/O
  3  unfinished within --timeout, --curves or the chosen method

Environment:
  NUMTH_KERNEL  portable, avx2, avx512f or avx512 [default: the CPU's best]";

/// What the command line asks for.
pub(super) struct Request {
    pub(super) run: fn(&Args, &App) -> anyhow::Result<()>,
    pub(super) args: Args,
}

fn without_commands() -> clap::Command {
    clap::Command::new("numth")
        .bin_name("numth")
        .about(SUMMARY)
        .args_override_self(true)
        .max_term_width(100)
        .args(global_options())
}

/// The definition of every command, with the commands grouped in its help.
pub(super) fn whole() -> clap::Command {
    let mut numth = without_commands();
    let styles = numth.get_styles();
    let (header, literal) = (*styles.get_header(), *styles.get_literal());
    let mut template =
        String::from("{about}\n\n{usage-heading} numth <COMMAND> [OPTIONS] [OPERAND]...\n");
    for (heading, commands) in GROUPS {
        let _ = writeln!(template, "\n{header}{heading}:{header:#}");
        for command in *commands {
            let (name, summary) = (command.name, command.summary);
            let _ = writeln!(template, "  {literal}{name:12}{literal:#} {summary}");
            numth = numth.subcommand(command.to_clap());
        }
    }
    let _ = write!(
        template,
        "\n{header}Options:{header:#}\n{{options}}\n\n{CLOSING_SECTIONS}"
    );
    numth.help_template(template)
}

/// The error may also be the help that was asked for.
pub(super) fn parse(mut arguments: Vec<OsString>) -> Result<Request, clap::Error> {
    if arguments.first().map(|program| Persona::adopt(program)) == Some(Persona::GnuFactor) {
        return gnu::parse(arguments);
    }
    shield_negatives(&mut arguments);
    let find = |name: &OsString| commands::find(name.as_encoded_bytes());
    let named = arguments.get(1).and_then(find);
    // Parsing would take a tenth of a short run, and defining all commands a fifth.
    let is_option = |argument: &OsString| matches!(argument.as_encoded_bytes(), [b'-', _, ..]);
    if let Some(command) = named
        && !arguments[2..].iter().any(is_option)
        && need_no_parser(&(command.arguments)())
    {
        let operands = arguments.split_off(2);
        mistakes::check_quoting(
            command.name,
            &operands.iter().map(OsString::as_os_str).collect::<Vec<_>>(),
        )?;
        let (run, args) = (command.run, Args::Operands(operands));
        return Ok(Request { run, args });
    }
    let mut numth = match named {
        Some(command) => without_commands().subcommand(command.to_clap()),
        None => whole(),
    };
    mistakes::check_dashes(&numth, &arguments)?;
    let matches = numth.try_get_matches_from_mut(arguments);
    let mut matches = matches.map_err(mistakes::reword)?;
    if matches.get_flag("version") {
        let args = Args::Parsed(matches);
        return Ok(Request { run: version, args });
    }
    let Some((name, matches)) = matches.remove_subcommand() else {
        let help = format!("a command is needed\n\n{}", numth.render_help());
        return Err(clap::Error::raw(ErrorKind::MissingSubcommand, help));
    };
    if let Ok(Some(operands)) = matches.try_get_raw(OPERANDS) {
        mistakes::check_quoting(&name, &operands.collect::<Vec<_>>())?;
    }
    let command = commands::find(name.as_bytes()).expect("the parser has only the table's names");
    Ok(Request {
        run: command.run,
        args: Args::Parsed(matches),
    })
}

/// The short help of the command called `name`, as `-h` prints it.
pub(super) fn short_help(name: &str) -> String {
    let mut numth = whole();
    numth.build();
    let command = numth.find_subcommand_mut(name);
    command.map_or_else(String::new, |command| command.render_help().to_string())
}

fn version(_: &Args, app: &App) -> anyhow::Result<()> {
    let mut text = format!("{VERSION}\n");
    if app.verbosity.is_verbose {
        text += &format!("kernel: {}\n", app.whole.kernel().name());
    }
    app.page().print(text.as_bytes());
    Ok(())
}

/// Puts a space before each negative number, so that it is not taken for an option. The grammar
/// ignores the space.
fn shield_negatives(arguments: &mut [OsString]) {
    for argument in arguments
        .iter_mut()
        .take_while(|argument| *argument != "--")
    {
        if argument
            .as_encoded_bytes()
            .strip_prefix(b"-")
            .is_some_and(is_number)
        {
            let mut shielded = OsString::from(" ");
            shielded.push(&argument);
            *argument = shielded;
        }
    }
}

/// Whether `text` starts as no option does: with a digit, a bracket, `n^` or a call such as `gcd(`.
fn is_number(text: &[u8]) -> bool {
    let letters = text.iter().take_while(|byte| byte.is_ascii_alphabetic());
    match text.split_at(letters.count()) {
        ([], [b'0'..=b'9' | b'(' | b' ' | b'.' | b'+', ..]) => true,
        (b"n", [b'^' | b'*', ..]) => true,
        (name, [b'(', ..]) => name.len() > 1,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_definition_is_consistent() {
        whole().debug_assert();
        for command in commands::all() {
            assert!(!command.summary.is_empty() && !command.examples.is_empty());
        }
    }
}
