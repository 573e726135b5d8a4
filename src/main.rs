//! The `numth` binary.

#![cfg_attr(all(target_os = "linux", target_env = "gnu"), no_main)]

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code, reason = "it is in `kernel/`")]
#[path = "kernel/entry.rs"]
mod entry;

#[global_allocator]
static ALLOCATOR: numth::cli::Allocator = numth::cli::Allocator;

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
fn main() -> std::process::ExitCode {
    numth::cli::run(std::env::args_os()).into()
}
