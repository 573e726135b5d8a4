//! The `numth` binary.

use std::{env, process::ExitCode};

#[global_allocator]
static ALLOCATOR: numth::cli::Allocator = numth::cli::Allocator;

fn main() -> ExitCode {
    numth::cli::run(env::args_os())
}
