//! What `matmul` and `polymul` share: two files to multiply, and perhaps a third to check.

use std::path::PathBuf;

use anyhow::ensure;
use clap::Arg;
use num_bigint::BigUint;

use super::{
    arguments::{self, Args, values},
    input::{self, Input},
};

pub(super) struct Product {
    pub(super) left: PathBuf,
    pub(super) right: PathBuf,
    pub(super) modulus: Option<BigUint>,
    /// The file that is claimed to hold the product.
    pub(super) claim: Option<PathBuf>,
}

impl Product {
    pub(super) fn arguments() -> Vec<Arg> {
        let [column, from] = arguments::input_options();
        vec![
            arguments::file("left", "A", "The file with the left factor, or - for stdin")
                .required(true),
            arguments::file(
                "right",
                "B",
                "The file with the right factor, or - for stdin",
            )
            .required(true),
            arguments::option("mod", "M", "Work modulo M").value_parser(values::modulus),
            arguments::path_option(
                "check",
                "C",
                "Say whether the file C holds the product, without computing it",
            ),
            column,
            from,
        ]
    }

    pub(super) fn new(args: &Args, input: &Input) -> anyhow::Result<Self> {
        let product = Self {
            left: args.required("left"),
            right: args.required("right"),
            modulus: args.value("mod"),
            claim: args.value("check"),
        };
        let files = [&product.left, &product.right]
            .into_iter()
            .chain(&product.claim);
        let from_stdin = files.filter(|path| input::is_stdin(path)).count();
        ensure!(from_stdin <= 1, "only one of the files can be -");
        input.check_use(from_stdin == 1, true)?;
        Ok(product)
    }
}
