//! Exiting, and closing the driver to other threads before its destructors run.
//!
//! Exit handlers run in the reverse of the order in which they came, and a driver adds some in the
//! middle of compiling its first shader. So with glibc ours is added again after each of those.

use std::ffi::c_int;
use std::sync::OnceLock;

static LAST_WISH: OnceLock<fn()> = OnceLock::new();

/// Has `wish` run when GLUT ends the process. Only the first call counts.
pub fn before_leaving(wish: fn()) {
    _ = LAST_WISH.set(wish);
}

pub(crate) fn grant_last_wish() {
    LAST_WISH.get().inspect(|wish| wish());
}

/// Ends the process as C's `exit` does. On Windows, Rust's own would skip a C program's exit
/// handlers, and what it has yet to write.
pub(crate) fn leave(status: i32) -> ! {
    grant_last_wish();
    crate::c_runtime::exit(status);
    #[cfg(windows)]
    if fixedgl::__private::callers_are_c() {
        // SAFETY: the program is in C, and is prepared for GLUT to exit.
        unsafe { libc::exit(status) }
    }
    std::process::exit(status)
}

extern "C" fn close_driver() {
    fixedgl::__private::close_driver();
}

/// Puts our exit handler ahead of all that there are so far. Never inlined, so that the linker
/// takes this module's assembly along with it.
#[inline(never)]
pub(crate) fn take_the_lead() {
    unsafe extern "C" {
        safe fn atexit(callback: extern "C" fn()) -> c_int;
    }
    // It fails only if memory has run out.
    _ = atexit(close_driver);
}

cfg_select! {
    all(
        target_os = "linux",
        target_env = "gnu",
        not(target_feature = "crt-static"),
        any(target_arch = "x86_64", target_arch = "aarch64"),
    ) => {
        // Weak, so that it clashes with no other definition. A program exports it, since glibc has
        // one too; a library built on us does not.
        std::arch::global_asm!(
            ".pushsection .text.__cxa_atexit,\"ax\",%progbits",
            ".p2align 2",
            ".weak __cxa_atexit",
            ".type __cxa_atexit,%function",
            "__cxa_atexit:",
            #[cfg(target_arch = "x86_64")]
            "jmp {0}",
            #[cfg(target_arch = "aarch64")]
            "b {0}",
            ".popsection",
            sym add_handler,
        );

        type Address = *mut std::ffi::c_void;

        /// Stands in for `__cxa_atexit`, through which every exit handler comes, and passes each on.
        unsafe extern "C" fn add_handler(handler: Address, data: Address, module: Address) -> c_int {
            use std::sync::atomic::{AtomicPtr, Ordering};
            static NEXT: AtomicPtr<std::ffi::c_void> = AtomicPtr::new(std::ptr::null_mut());
            let mut next = NEXT.load(Ordering::Relaxed);
            if next.is_null() {
                // SAFETY: the name is a C string.
                next = unsafe { libc::dlsym(libc::RTLD_NEXT, c"__cxa_atexit".as_ptr()) };
                NEXT.store(next, Ordering::Relaxed);
            }
            type Add = Option<unsafe extern "C" fn(Address, Address, Address) -> c_int>;
            // SAFETY: that is its signature, and the arguments are those of a call of it.
            let add = unsafe { std::mem::transmute::<Address, Add>(next) };
            // SAFETY: as above.
            let status = add.map_or(-1, |add| unsafe { add(handler, data, module) });
            if handler != close_driver as Address && fixedgl::__private::is_in_driver() {
                take_the_lead();
            }
            status
        }
    }
    _ => {}
}
