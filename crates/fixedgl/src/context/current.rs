//! The thread's current machine.
//!
//! A call takes the pointer out while it runs, so that a call from within a call (from a panic
//! hook, say) finds no context, and never a second `&mut`.

use crate::machine::Machine;
use std::ptr;

/// Runs `operation` on the current machine, if there is one.
#[inline(always)]
pub(crate) fn with<T>(operation: impl FnOnce(&mut Machine) -> T) -> Option<T> {
    struct PutBack(*mut Machine);
    impl Drop for PutBack {
        #[inline(always)]
        fn drop(&mut self) {
            slot::set(self.0);
        }
    }

    let taken = PutBack(slot::get());
    slot::set(ptr::null_mut());
    // SAFETY: `install`'s caller keeps the machine alive and to this thread, and the only pointer
    // to it is the one just taken.
    let machine = unsafe { taken.0.as_mut() }?;
    let _inside = machine.thread.enter();
    Some(operation(machine))
}

/// As [`with`], without taking the pointer out. False if there is no machine.
///
/// # Safety
/// `operation` must not reach the machine again, nor run code that might.
#[inline(always)]
pub(crate) unsafe fn peek(operation: impl FnOnce(&mut Machine) -> bool) -> bool {
    // SAFETY: as in `with`, by the caller's promise.
    unsafe { slot::get().as_mut() }.is_some_and(operation)
}

/// # Safety
/// Until it is replaced, `machine` must be null, or stay alive and be used by nothing else.
/// No call may be running on this thread.
pub(super) unsafe fn install(machine: *mut Machine) {
    slot::set(machine);
}

/// Whether `machine` is current, with no call running on it.
pub(super) fn is(machine: *mut Machine) -> bool {
    slot::get() == machine
}

/// In a shared library `thread_local!` calls `__tls_get_addr` on each use. The initial-exec model
/// is two loads, and stable Rust can only ask for it in assembly. It moves all of a library's
/// thread-locals into a block that has little room for `dlopen`, so only the preloaded one has it.
#[cfg(all(
    feature = "private-static-tls",
    target_os = "linux",
    target_env = "gnu",
    target_arch = "x86_64"
))]
mod slot {
    use super::Machine;
    use std::arch::{asm, global_asm};

    /// Versioned, so that two releases can be linked into one program.
    macro_rules! symbol {
        () => {
            concat!(
                "fixedgl_current_",
                env!("CARGO_PKG_VERSION_MAJOR"),
                "_",
                env!("CARGO_PKG_VERSION_MINOR")
            )
        };
    }

    global_asm!(
        ".pushsection .tbss,\"awT\",@nobits",
        ".p2align 3",
        concat!(".globl ", symbol!()),
        concat!(".type ", symbol!(), ",@object"),
        concat!(".size ", symbol!(), ",8"),
        concat!(symbol!(), ":"),
        ".zero 8",
        ".popsection",
    );

    #[inline(always)]
    fn offset() -> usize {
        let offset;
        // SAFETY: reads the entry that the loader filled in for the variable above.
        unsafe {
            asm!(
                concat!("mov {}, qword ptr [rip + ", symbol!(), "@GOTTPOFF]"),
                out(reg) offset,
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        offset
    }

    #[inline(always)]
    pub(super) fn get() -> *mut Machine {
        let address: usize;
        // SAFETY: reads this thread's copy of the variable.
        unsafe {
            asm!(
                "mov {}, qword ptr fs:[{}]", lateout(reg) address, in(reg) offset(),
                options(pure, readonly, nostack, preserves_flags),
            );
        }
        std::ptr::with_exposed_provenance_mut(address)
    }

    #[inline(always)]
    pub(super) fn set(machine: *mut Machine) {
        // SAFETY: writes this thread's copy of the variable.
        unsafe {
            asm!(
                "mov qword ptr fs:[{}], {}", in(reg) offset(), in(reg) machine.expose_provenance(),
                options(nostack, preserves_flags),
            );
        }
    }
}

#[cfg(not(all(
    feature = "private-static-tls",
    target_os = "linux",
    target_env = "gnu",
    target_arch = "x86_64"
)))]
mod slot {
    use super::Machine;
    use std::cell::Cell;

    thread_local!(static CURRENT: Cell<*mut Machine> = const { Cell::new(std::ptr::null_mut()) });

    #[inline(always)]
    pub(super) fn get() -> *mut Machine {
        CURRENT.get()
    }

    #[inline(always)]
    pub(super) fn set(machine: *mut Machine) {
        CURRENT.set(machine);
    }
}
