//! The command line. Not part of the library's API.
//!
//! `arguments` parses the command line, `input` finds the operands, a file in `commands` says what
//! to do with them, `stream` does it on all threads, and `output` prints the answers in order.

mod answer;
mod app;
mod arguments;
mod command;
mod commands;
mod fold;
mod input;
mod keys;
mod memory;
mod output;
mod persona;
mod product;
mod solver;
mod stream;
mod system;
mod usage;

use std::ffi::OsString;

pub use crate::kernel::Allocator;
use answer::Status;
use app::App;
use usage::Request;

/// Runs the command that `arguments` spell, the program's name first, and gives its exit status.
pub fn run(arguments: impl Iterator<Item = OsString>) -> u8 {
    let status = match usage::parse(arguments.collect()) {
        Ok(request) => serve(&request),
        Err(usage) => output::print_usage(&usage),
    };
    status.code()
}

fn serve(Request { run, args }: &Request) -> Status {
    match args.global_options().and_then(|options| App::new(&options)) {
        Ok(app) => app.finish(run(args, &app)),
        Err(error) => {
            output::print_message(&error.to_string());
            Status::Bad
        }
    }
}
