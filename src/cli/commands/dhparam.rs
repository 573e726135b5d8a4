//! `dhparam`.

use std::mem;

use anyhow::ensure;

use crate::{
    Context,
    cli::{
        app::App,
        arguments::{self, Args, values},
        command::Command,
        keys::{self, DH_FORMATS, Destination},
    },
    keys::generate,
};

pub(super) const COMMAND: Command = Command {
    name: "dhparam",
    summary: "Generate Diffie-Hellman parameters",
    details: "\
        The prime p is safe and 23 modulo 24, so that the generator 2 has the prime order (p-1)/2. \
        The format pkcs3 is the PEM file of openssl dhparam, and moduli is a line for sshd's moduli \
        file.",
    examples: &[
        "$ numth dhparam 512 -q -n 2 --format moduli -o moduli",
        "$ cut -d ' ' -f 2-6 moduli",
        "2 6 4 511 2",
        "2 6 4 511 2",
    ],
    unfinished: "timed out",
    arguments: || {
        vec![
            keys::bits("The size of the prime, from 128 to 32768").required(true),
            arguments::option("count", "K", "Make K sets of parameters")
                .short('n')
                .default_value("1")
                .value_parser(values::count),
            arguments::choice("format", "FORMAT", DH_FORMATS, "How to write them"),
            keys::output(),
        ]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let (bits, count): (u64, u64) = (args.required("bits"), args.required("count"));
    ensure!(count > 0, "--count 0 would make nothing; give 1 or more");
    let mut destination = Destination::new(args, app)?;
    let (format, mut is_first) = (args.choice("format", DH_FORMATS), true);
    let mut write = |key| {
        if mem::take(&mut is_first) {
            keys::note_risks(&key, args, app);
        }
        destination.write_key(&key, format)
    };
    app.expect_slow_work();
    let generate = |cx: &Context| generate::dh(bits, count, cx, &mut write);
    app.with_all_threads(|| format!("DH {bits}"), generate)?;
    destination.finish()
}
