//! The command line of GNU `factor`.

use std::ffi::OsString;

use clap::ArgAction;

use super::Request;
use crate::cli::{
    arguments::{self, Args},
    commands,
};

fn definition() -> clap::Command {
    let numbers = "Whole numbers in decimal [default: those on stdin]";
    clap::Command::new("factor")
        .bin_name("factor")
        .about("Print the prime factors of each number. This is numth, standing in for GNU factor")
        .version(concat!("(numth) ", env!("CARGO_PKG_VERSION")))
        .disable_help_flag(true)
        .disable_version_flag(true)
        .infer_long_args(true)
        .args_override_self(true)
        .arg(arguments::operands("NUMBER", numbers))
        .arg(arguments::flag("exponents", "Print repeated primes as p^e").short('h'))
        .arg(arguments::flag("help", "Print help").action(ArgAction::Help))
        .arg(arguments::flag("version", "Print the version").action(ArgAction::Version))
}

pub(super) fn parse(arguments: Vec<OsString>) -> Result<Request, clap::Error> {
    let matches = definition().try_get_matches_from(arguments);
    let args = Args::Parsed(matches.map_err(super::mistakes::cut_and_escape)?);
    let factor = commands::find(b"factor").expect("it is in the table");
    let mut translated: Vec<OsString> = vec!["numth".into(), factor.name.into()];
    translated.extend(args.flag("exponents").then(|| "--exponents".into()));
    translated.push("--".into());
    translated.extend(args.operands());
    let numth = super::without_commands().subcommand(factor.to_clap());
    let (_, matches) = numth
        .try_get_matches_from(translated)?
        .remove_subcommand()
        .expect("it was named");
    Ok(Request {
        run: factor.run,
        args: Args::Parsed(matches),
    })
}
