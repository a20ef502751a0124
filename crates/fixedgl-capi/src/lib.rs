//! Stand-ins for the system's GL, GLU and GLUT libraries, on fixedgl.
//!
//! This crate has no Rust API. It builds the one shared library that `fixedgl run` preloads, ahead
//! of the system's libraries and behind whatever the caller preloads.
//!
//! | Module | Job |
//! | --- | --- |
//! | `gl` | The `gl*` symbols, from the core's table |
//! | `glx`, `egl` | The window-system calls that create, bind and swap contexts |
//! | `request`, `contexts`, `binding`, `drawable` | What those two have in common |
//! | `lookup` | `dlsym` and `GetProcAddress` |
//! | `driver`, `system_dlsym` | The system's own functions |
//! | `glu`, `glut` | The toolkit |
//!
//! # Exporting a toolkit symbol
//!
//! Write it in `glu` or `glut` under its C name, as a private item:
//!
//! ```text
//! #[unsafe(no_mangle)]
//! extern "C" fn glutGet(what: u32) -> i32 {
//!     crate::guard(|| fixedgl_glut::glutGet(what))
//! }
//!
//! #[unsafe(no_mangle)]
//! static glutBitmap9By15: usize = 0;
//! ```
//!
//! No list needs to know of it. Every export whose name starts with `glu` belongs to the toolkit:
//! without `--toolkit`, `fixedgl run` hides those in its copy of the library, so that the system's
//! GLU and GLUT are found. With it, a symbol that we lack falls through to the system's library,
//! which knows nothing of our windows and objects, so export them all.
//!
//! A program may hold its own copy of a data symbol. `&raw const glutBitmap9By15` gives the
//! address that the program sees.
//!
//! Our GLUT's glutin needs no care: what it looks up comes from the real driver.

#![cfg(all(target_os = "linux", target_env = "gnu"))]
#![allow(non_snake_case, non_upper_case_globals)]

/// Exports GLX or EGL functions whose bodies pass the program's pointers on.
macro_rules! stand_ins {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? $body:block)*) => {$(
        #[unsafe(no_mangle)]
        #[allow(unused_unsafe)]
        unsafe extern "C" fn $name($($argument: $type),*) $(-> $result)? {
            // SAFETY: the program keeps the contract of the function that this stands in for, and
            // the body asks no more of the arguments than that function does.
            crate::guard(|| unsafe { $body })
        }
    )*};
}

mod binding;
mod contexts;
mod drawable;
mod driver;
mod egl;
mod gl;
mod glu;
mod glut;
mod glx;
mod lookup;
mod request;
mod system_dlsym;

/// Runs as the library is loaded, so that even a call before any context gets its message.
#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn on_load() {
        fixedgl::__private::c_abi::note_that_callers_are_c();
        fixedgl::host::log_to_stderr();
    }
    on_load
};

/// Keeps a panic from crossing into C: the panic hook reports it, and the caller gets zero.
fn guard<T: Default>(body: impl FnOnce() -> T) -> T {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(body)).unwrap_or_default()
}
