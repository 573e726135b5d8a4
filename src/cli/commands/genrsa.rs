//! `genrsa`.

use crate::{
    api,
    cli::{
        app::App,
        arguments::{self, Args},
        command::Command,
        keys::{self, Destination, RSA_FORMATS},
    },
};

pub(super) const COMMAND: Command = Command {
    name: "genrsa",
    summary: "Generate a private RSA key",
    details: "\
        The primes and exponents meet the conditions of FIPS 186-5, and the key is tried on a \
        message before it is written. It has no passphrase; a file made by --output is readable by \
        its owner alone. The arithmetic is not constant-time, and numth is not a validated module.",
    examples: &[
        "$ numth genrsa 2048 -o key.pem",
        "$ numth key key.pem --field e",
        "65537",
    ],
    unfinished: "timed out",
    arguments: || {
        vec![
            keys::bits("The size of the modulus, from 512 to 32768").default_value("3072"),
            keys::exponent(),
            arguments::choice("format", "FORMAT", RSA_FORMATS, "How to write the key"),
            keys::output(),
        ]
    },
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let mut destination = Destination::new(args, app)?;
    let (bits, e): (u64, _) = (args.required("bits"), keys::chosen_exponent(args));
    app.expect_slow_work();
    let key = app.with_all_threads(|| format!("RSA {bits}"), |cx| api::genrsa(bits, &e, cx))?;
    keys::note_risks(&key, args, app);
    destination.write_key(&key, args.choice("format", RSA_FORMATS))?;
    destination.finish()
}
