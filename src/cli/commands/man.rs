//! `man`.

use std::io::{self, Write};

use anyhow::Context as _;
use clap::{Arg, ValueHint};
use clap_mangen::roff::{Roff, bold, roman};

use crate::{
    cli::{app::App, arguments::Args, command::Command, usage},
    text::quote,
};

pub(super) const COMMAND: Command = Command {
    name: "man",
    summary: "Print a man page",
    examples: &["$ numth man factor > numth-factor.1"],
    arguments,
    run,
    ..Command::DEFAULT
};

/// The day of the release, which man pages must carry.
const DATE: &str = "2026-12-20";

fn arguments() -> Vec<Arg> {
    let command = Arg::new("command")
        .value_name("COMMAND")
        .value_hint(ValueHint::Other);
    vec![command.help("The command [default: numth itself]")]
}

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let name: Option<String> = args.value("command");
    let mut numth = usage::whole().disable_help_subcommand(true);
    numth.build();
    let command = match name.as_deref() {
        None | Some("numth") => &numth,
        Some(name) => numth.find_subcommand(name).with_context(|| {
            format!(
                "there is no command {}; numth --help lists them",
                quote(name.as_bytes())
            )
        })?,
    };
    app.page().print(tidy(&render(command)?).as_bytes());
    Ok(())
}

fn render(command: &clap::Command) -> io::Result<String> {
    let title = command.get_display_name().unwrap_or("numth").to_uppercase();
    let man = clap_mangen::Man::new(command.clone());
    let man = man
        .title(title)
        .date(DATE)
        .source(usage::VERSION)
        .manual("User Commands");
    let mut page: Vec<u8> = Vec::new();
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    synopsis(command).to_writer(&mut page)?;
    man.render_description_section(&mut page)?;
    if command.has_subcommands() {
        man.render_subcommands_section(&mut page)?;
    }
    man.render_options_section(&mut page)?;
    closing_sections(command).to_writer(&mut page)?;
    if !command.has_subcommands() {
        page.write_all(b".SH \"SEE ALSO\"\n\\fBnumth\\fR(1)\n")?;
    }
    Ok(String::from_utf8_lossy(&page).into())
}

/// The usage line of the help, which names the operands of each command.
fn synopsis(command: &clap::Command) -> Roff {
    let usage = command.clone().render_usage().to_string();
    let mut roff = Roff::new();
    roff.control("SH", ["SYNOPSIS"]);
    roff.text([roman(usage.trim_start_matches("Usage: "))]);
    roff
}

/// A section for each heading at the end of the help.
fn closing_sections(command: &clap::Command) -> Roff {
    let help = match super::find(command.get_name().as_bytes()) {
        Some(command) => command.closing_sections(),
        None => usage::CLOSING_SECTIONS.into(),
    };
    let mut roff = Roff::new();
    for (heading, body) in help.split("\n\n").filter_map(|part| part.split_once(":\n")) {
        roff.control("SH", [heading.to_uppercase().as_str()]);
        roff.control("nf", []);
        for line in body.lines().map(str::trim_start) {
            roff.text([if line.starts_with('$') {
                bold(line)
            } else {
                roman(line)
            }]);
        }
        roff.control("fi", []);
    }
    roff
}

/// Keeps one copy of the preamble that comes with each section, and drops what linters flag.
fn tidy(page: &str) -> String {
    let preamble = Roff::new().render();
    let body = page.replace(&preamble, "");
    let mut tidy = preamble;
    for line in body.lines().map(str::trim_end) {
        tidy += if line.is_empty() { ".sp" } else { line };
        tidy.push('\n');
    }
    tidy.replace(".br\n.sp\n.br\n", ".sp\n")
}
