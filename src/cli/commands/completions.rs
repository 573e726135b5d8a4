//! `completions`.

use clap::{Arg, value_parser};
use clap_complete::Shell;

use crate::cli::{app::App, arguments::Args, command::Command, usage};

pub(super) const COMMAND: Command = Command {
    name: "completions",
    summary: "Print a completion script",
    examples: &["$ source <(numth completions bash)"],
    arguments,
    run,
    ..Command::DEFAULT
};

fn arguments() -> Vec<Arg> {
    let shell = Arg::new("shell").value_name("SHELL").help("The shell");
    vec![shell.value_parser(value_parser!(Shell)).required(true)]
}

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let shell: Shell = args.required("shell");
    clap_complete::generate(shell, &mut usage::whole(), "numth", app.page().lines());
    Ok(())
}
