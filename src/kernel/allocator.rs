//! The binary's allocator: the system's, with a clean end when memory runs out, and with freed
//! memory wiped while a private key is in the process.

use std::{
    alloc::{GlobalAlloc, Layout, System},
    hint, ptr,
    sync::{
        OnceLock,
        atomic::{AtomicBool, Ordering},
    },
};

use super::pages::{self, HUGE_PAGE_BYTES};

static ON_FAILURE: OnceLock<fn() -> !> = OnceLock::new();
static WIPES: AtomicBool = AtomicBool::new(false);

/// The system's allocator, with two additions that the command line can turn on.
pub struct Allocator;

impl Allocator {
    /// Has `handler` end the process when an allocation fails. It must not unwind.
    pub(crate) fn on_failure(handler: fn() -> !) {
        ON_FAILURE.get_or_init(|| handler);
    }

    /// From now on, fills each block with zeros before freeing it.
    pub(crate) fn wipe_freed_memory() {
        WIPES.store(true, Ordering::Relaxed);
    }
}

/// Checks a new block of `size` bytes, and puts a long one on huge pages.
#[inline]
fn fresh(block: *mut u8, size: usize) -> *mut u8 {
    if size >= 2 * HUGE_PAGE_BYTES && !block.is_null() {
        pages::advise(block, size);
    }
    checked(block)
}

#[inline]
fn checked(block: *mut u8) -> *mut u8 {
    if block.is_null()
        && let Some(handler) = ON_FAILURE.get()
    {
        handler();
    }
    block
}

// SAFETY: every block comes from `System` and goes back to it with the same layout.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        fresh(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        fresh(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if WIPES.load(Ordering::Relaxed) {
            // SAFETY: the block is still allocated, and has this size.
            unsafe { block.write_bytes(0, layout.size()) };
            // Otherwise the compiler drops the writes to memory that is about to be freed.
            hint::black_box(block);
        }
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if !WIPES.load(Ordering::Relaxed) {
            // SAFETY: the caller keeps the same contract.
            return checked(unsafe { System.realloc(block, layout, size) });
        }
        // The system's realloc could leave a copy behind.
        // SAFETY: the caller vouches for the block, and that `size` makes a valid layout with its
        // alignment. The new block is distinct, and both have the bytes that are copied.
        unsafe {
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            if !moved.is_null() {
                ptr::copy_nonoverlapping(block, moved, layout.size().min(size));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}
