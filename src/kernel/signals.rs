//! The one question about signals that no safe interface answers.

use std::{mem::MaybeUninit, ptr};

/// Whether the process ignores `signal`, as a shell arranges for a script's background jobs.
pub(crate) fn is_ignored(signal: i32) -> bool {
    let mut action = MaybeUninit::<libc::sigaction>::zeroed();
    // SAFETY: with no new action, the call only writes the current one to `action`, for which all
    // zeros are a valid value too.
    unsafe {
        libc::sigaction(signal, ptr::null(), action.as_mut_ptr());
        action.assume_init().sa_sigaction == libc::SIG_IGN
    }
}
