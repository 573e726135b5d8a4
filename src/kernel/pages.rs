//! Huge pages for long buffers: one fault in place of 512, and fewer misses in the TLB.

pub(super) const HUGE_PAGE_BYTES: usize = 2 << 20;

/// Makes room for `additional` more bytes, on huge pages if it is long enough.
pub(crate) fn reserve(text: &mut Vec<u8>, additional: usize) {
    text.reserve(additional);
    if additional >= 2 * HUGE_PAGE_BYTES {
        advise(text.as_ptr(), text.capacity());
    }
}

pub(super) fn ask_for_huge_pages<T>(storage: &[T]) {
    advise(storage.as_ptr().cast(), size_of_val(storage));
}

/// Asks for huge pages for a block of memory. A refusal changes only the speed.
///
/// The advice covers every page that the block touches. Advice on a part would split the block's
/// mapping, which could then grow only by being copied.
#[cfg(target_os = "linux")]
pub(super) fn advise(block: *const u8, bytes: usize) {
    // SAFETY: `sysconf` has no preconditions. The advice changes no contents, whoever owns them.
    unsafe {
        let before = block.addr() % libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let start = block.wrapping_sub(before).cast_mut();
        libc::madvise(start.cast(), before + bytes, libc::MADV_HUGEPAGE);
    }
}

#[cfg(not(target_os = "linux"))]
pub(super) fn advise(_block: *const u8, _bytes: usize) {}
