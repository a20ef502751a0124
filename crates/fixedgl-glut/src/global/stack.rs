//! Room for values that are larger than the thread's stack.

const USUAL_STACK: usize = 8 << 20;

pub(super) const fn is_large<T>() -> bool {
    size_of::<T>() > 8 << 10
}

/// Runs `work` on a stack with room for all the copies of a `T` that a debug build makes.
pub(super) fn with_room_for<T, R>(work: impl FnOnce() -> R) -> R {
    const COPIES: usize = 64;
    if !is_large::<T>() {
        return work();
    }
    // Only the pages that are touched cost anything.
    let bytes = size_of::<T>().saturating_mul(COPIES).saturating_add(USUAL_STACK);
    on_stack_of(bytes, || in_its_own_frame(work))
}

/// Inlined, `work` could take its room on the old stack as well.
#[inline(never)]
fn in_its_own_frame<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(any(target_arch = "x86_64", all(unix, target_arch = "aarch64")))]
fn on_stack_of<R>(bytes: usize, work: impl FnOnce() -> R) -> R {
    match corosensei::stack::DefaultStack::new(bytes) {
        Ok(stack) => corosensei::on_stack(stack, work),
        Err(_) if bytes > USUAL_STACK => on_stack_of(bytes / 2, work),
        Err(_) => work(),
    }
}

#[cfg(not(any(target_arch = "x86_64", all(unix, target_arch = "aarch64"))))]
fn on_stack_of<R>(_bytes: usize, work: impl FnOnce() -> R) -> R {
    work()
}
