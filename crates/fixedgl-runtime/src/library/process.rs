//! The program's environment, and its end.

use crate::arguments::{Text, text};
use crate::lasting::lasting;
use crate::memory::Ptr;
use std::cell::Cell;

lasting! {
    fn handlers() -> Vec<fn()> = Vec::new();
}

/// Its destructor is the only safe way to notice an exit that does not go through [`exit`].
struct EndOfThread;

impl Drop for EndOfThread {
    fn drop(&mut self) {
        IS_ENDING.set(true);
        run_handlers();
    }
}

thread_local!(static END_OF_THREAD: EndOfThread = const { EndOfThread });

thread_local!(static IS_ENDING: Cell<bool> = const { Cell::new(false) });

/// Whether exit handlers are being run while the thread's variables are dropped.
#[doc(hidden)]
pub fn is_thread_ending() -> bool {
    IS_ENDING.get()
}

fn run_handlers() {
    let next = || handlers().borrow_mut().pop();
    while let Some(handler) = next() {
        handler();
    }
}

/// Has `handler` run when the program ends, before those that were given earlier. Returns 0.
///
/// [`exit`] always runs the handlers, and so does GLUT when it ends the program. A return from
/// `main` and `std::process::exit` do so where the system then drops the thread's variables, as glibc
/// does, and in a browser. By then the OpenGL context may be gone, and a handler must not call `exit` itself.
pub fn atexit(handler: fn()) -> i32 {
    handlers().borrow_mut().push(handler);
    // This fails only while the handlers are being run, and then the new one is run too.
    _ = END_OF_THREAD.try_with(|_| ());
    if !cfg!(all(target_os = "linux", target_env = "gnu")) {
        fixedgl_glut::__private::before_leaving(run_handlers);
    }
    0
}

/// Runs the handlers that [`atexit`] was given, and ends the program.
pub fn exit(status: i32) -> ! {
    run_handlers();
    std::process::exit(status)
}

/// The value of an environment variable, or null.
#[track_caller]
pub fn getenv(name: impl Text) -> Ptr<u8> {
    std::env::var_os(text(name)).map_or(Ptr::NULL, |value| Ptr::text(value.as_encoded_bytes()))
}
