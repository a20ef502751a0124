//! Turns a lack of memory into `GL_OUT_OF_MEMORY`.
//!
//! Rust aborts when a small allocation fails, and drivers crash. So whatever is large, and whatever
//! the program keeps, is refused while there is still room for the small ones.

use crate::error::{Error, Result};
use std::sync::atomic::{AtomicUsize, Ordering};

/// What must stay free. A shader compiler needs about half of it. It is above the 32 MiB up to
/// which freeing a block makes glibc's allocator raise its mmap threshold.
const HEADROOM: usize = 48 << 20;
/// Less than this comes out of the headroom without a check.
const LARGE: usize = 1 << 20;

#[cold]
fn refusal(bytes: usize) -> Error {
    Error::memory(format_args!("there is no memory for {bytes} more bytes"))
}

/// Takes the memory and gives it back untouched, which costs a few microseconds.
#[cold]
fn probe(bytes: usize) -> Result {
    let mut block = Vec::<u8>::new();
    block.try_reserve_exact(bytes.saturating_add(HEADROOM)).map_err(|_| refusal(bytes))?;
    std::hint::black_box(&block);
    Ok(())
}

/// Checks that there is room for work that takes this many bytes.
#[inline]
pub(crate) fn room_for(bytes: usize) -> Result {
    if bytes < LARGE { Ok(()) } else { probe(bytes) }
}

/// Checks that there is room for an object of about this size, of which there may be millions.
#[inline]
pub(crate) fn room_to_keep(bytes: usize) -> Result {
    static UNCHECKED: AtomicUsize = AtomicUsize::new(0);
    let unchecked = UNCHECKED.load(Ordering::Relaxed).saturating_add(bytes);
    let outcome = if unchecked < LARGE { Ok(unchecked) } else { probe(bytes).map(|()| 0) };
    outcome.map(|unchecked| UNCHECKED.store(unchecked, Ordering::Relaxed))
}

/// Makes room for `more` values, and for later ones as `Vec::reserve` does.
#[inline]
pub(crate) fn reserve<T>(values: &mut Vec<T>, more: usize) -> Result {
    if more <= values.capacity() - values.len() {
        return Ok(());
    }
    reserve_exact(values, more.max(values.len()).max(4))
}

pub(crate) fn reserve_exact<T>(values: &mut Vec<T>, more: usize) -> Result {
    let bytes = more.saturating_mul(size_of::<T>());
    room_for(bytes)?;
    values.try_reserve_exact(more).map_err(|_| refusal(bytes))
}

pub(crate) fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut values = Vec::new();
    reserve_exact(&mut values, items.len())?;
    values.extend(items);
    Ok(values)
}

/// As [`collect`], up to the first error among the items.
pub(crate) fn try_collect<T>(
    mut items: impl ExactSizeIterator<Item = Result<T>>,
) -> Result<Vec<T>> {
    let mut values = Vec::new();
    reserve_exact(&mut values, items.len())?;
    items.try_for_each(|item| item.map(|value| values.push(value)))?;
    Ok(values)
}

pub(crate) fn copy<T: Clone>(slice: &[T]) -> Result<Vec<T>> {
    collect(slice.iter().cloned())
}

pub(crate) fn zeroed<T: bytemuck::Zeroable>(count: usize) -> Result<Vec<T>> {
    let bytes = count.saturating_mul(size_of::<T>());
    room_for(bytes)?;
    bytemuck::try_zeroed_vec(count).map_err(|()| refusal(bytes))
}

/// Has glibc keep freed blocks of a few megabytes, whose pages it would otherwise fault in at each use.
/// It does so once it has seen one freed, unless the program has chosen its limits itself.
pub(crate) fn keep_freed_blocks() {
    let mut block = Vec::<u8>::new();
    let _ = block.try_reserve_exact(4 << 20);
    std::hint::black_box(block);
}
