//! The screenshot's file. It is written at the wanted frame, or at exit if that comes first.

use std::path::PathBuf;
use std::sync::Once;

use fixedgl::host::Picture;
use parking_lot::Mutex;

use super::journal;
use crate::picture::save_png;
use crate::report::Refusal;

const VARIABLE: &str = "FIXEDGL_SCREENSHOT";

/// The file that is still to be written, and the latest picture for it.
static PENDING: Mutex<Option<(PathBuf, Option<Picture>)>> = Mutex::new(None);

/// The file that the environment asks for, if any.
pub(crate) fn requested() -> Result<Option<PathBuf>, Refusal> {
    let Some(path) = fixedgl::__private::file_named_by(VARIABLE, "out.png")? else {
        return Ok(None);
    };
    if path.as_os_str() == "-" {
        return Err(format!("{VARIABLE}=- must name a file: standard output is the program's own"));
    }
    // Absolute, as the program may change its directory.
    let path = std::path::absolute(path).map_err(|why| format!("{VARIABLE}: {why}"))?;
    if path.is_dir() || !path.parent().is_some_and(|folder| folder.is_dir()) {
        return Err(format!(
            "{VARIABLE}={} must name a file in a folder that exists",
            path.display()
        ));
    }
    Ok(Some(path))
}

/// From now on, exiting writes the latest picture: to `path`, or with none to the [`journal`].
pub(super) fn write_at_exit(path: Option<PathBuf>) {
    static REGISTERED: Once = Once::new();
    REGISTERED.call_once(register);
    let mut pending = PENDING.lock();
    if pending.is_none() {
        *pending = path.map(|path| (path, None));
    }
}

pub(super) fn keep(picture: Picture) {
    if let Some((_, latest)) = &mut *PENDING.lock() {
        *latest = Some(picture);
    }
}

/// Writes the latest picture, or says why not. False if there is one, and it cannot be written.
pub(super) fn write() -> bool {
    let Some((path, latest)) = PENDING.lock().take() else { return true };
    let Some(picture) = latest else {
        eprintln!(
            "fixedgl: the program ended before its first frame, so {} was not written",
            path.display()
        );
        return true;
    };
    save_png(&picture, &path).inspect_err(|error| eprintln!("fixedgl: {error}")).is_ok()
}

fn write_all() -> bool {
    journal::write_picture();
    write()
}

/// glibc tells a handler the status, and lets it exit again: the other handlers then still run.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn register() {
    use std::ffi::{c_int, c_void};
    unsafe extern "C" {
        safe fn on_exit(
            callback: extern "C" fn(c_int, *mut c_void),
            argument: *mut c_void,
        ) -> c_int;
    }
    extern "C" fn at_exit(status: c_int, _: *mut c_void) {
        if !write_all() && status == 0 {
            // SAFETY: glibc allows this, on the thread that is exiting.
            unsafe { libc::exit(1) }
        }
    }
    on_exit(at_exit, std::ptr::null_mut());
}

/// Rust's `exit` runs none of C's handlers here. But Windows cleans up the fibre-local storage of
/// the thread that exits, which is nearly always GLUT's.
#[cfg(windows)]
fn register() {
    use std::ffi::c_void;
    use windows_sys::Win32::System::Threading::{
        FlsAlloc, FlsSetValue, GetCurrentProcess, TerminateProcess,
    };
    extern "system" fn at_exit(_: *const c_void) {
        if !write_all() {
            crate::c_runtime::flush();
            // SAFETY: the process is ending anyway, and this is the only way to change its status.
            unsafe { TerminateProcess(GetCurrentProcess(), 1) };
        }
    }
    // SAFETY: the value is never read, but must not be null. A slot that could not be had is refused.
    unsafe { FlsSetValue(FlsAlloc(Some(at_exit)), std::ptr::dangling()) };
}

#[cfg(target_arch = "wasm32")]
fn register() {
    unreachable!("in a browser the picture stays on the page");
}

#[cfg(not(any(windows, target_arch = "wasm32", all(target_os = "linux", target_env = "gnu"))))]
fn register() {
    unsafe extern "C" {
        safe fn atexit(callback: extern "C" fn()) -> std::ffi::c_int;
    }
    extern "C" fn at_exit() {
        if !write_all() {
            crate::c_runtime::flush();
            // SAFETY: it may be called at any time.
            unsafe { libc::_exit(1) }
        }
    }
    atexit(at_exit);
}
