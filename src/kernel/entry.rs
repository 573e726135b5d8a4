//! The binary's entry point under glibc. A module of `main.rs`, not of the library.
//!
//! A short run is nearly all start-up, and two steps take a sixth of it: loading `libgcc_s`, and
//! the reading of `/proc/self/maps` by which Rust's runtime prepares a message for a stack
//! overflow. This does without both, and does the rest of the runtime's work itself.

use std::{env, ffi::c_int};

// The unwinder, which is all that `libgcc_s` was needed for.
#[link(name = "gcc_eh", kind = "static", modifiers = "-bundle,+whole-archive")]
unsafe extern "C" {}

// SAFETY: `main.rs` is `no_main` where this is compiled, so no other symbol has the name.
#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    // SAFETY: no other thread exists yet, the path is a C string, and no call takes over a
    // descriptor that is open.
    unsafe {
        // A closed pipe is then an error of `write`.
        libc::signal(libc::SIGPIPE, libc::SIG_IGN);
        // Otherwise a file that is opened later could take the place of a closed standard stream.
        for stream in 0..3 {
            if libc::fcntl(stream, libc::F_GETFD) == -1 {
                libc::open(c"/dev/null".as_ptr(), libc::O_RDWR);
            }
        }
    }
    // glibc hands the arguments to the standard library before it calls this.
    numth::cli::run(env::args_os()).into()
}
