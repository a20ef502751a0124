//! Gives our functions to a program that looks its own up at run time.
//!
//! Preloading covers only the symbols that a program links to. SDL, GLFW, waffle and most loaders
//! open `libGL.so.1` and ask that handle, so we also stand in for `dlsym`. `RTLD_NEXT` and
//! `RTLD_DEFAULT` depend on who asks, and glibc tells that by the return address: those calls must
//! leave by a jump, which takes a few lines of assembly.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering};

use crate::driver::Api;
use crate::module::{DRIVERS, Module, REPLACED};
use crate::system_dlsym::{Dlsym, system_dlsym};

/// The calls by which overlays and measuring tools follow a program. Our GLUT makes them as a
/// linked program would, and the stand-ins pass on what concerns a context that is not theirs.
const WATCHED: [&CStr; 6] = [
    c"eglCreatePlatformWindowSurface",
    c"eglMakeCurrent",
    c"eglSwapBuffers",
    c"glXMakeContextCurrent",
    c"glXMakeCurrent",
    c"glXSwapBuffers",
];

#[cfg(target_arch = "x86_64")]
#[unsafe(no_mangle)]
#[unsafe(naked)]
unsafe extern "C" fn dlsym(handle: *mut c_void, name: *const c_char) -> *mut c_void {
    std::arch::naked_asm!(
        "mov rdx, [rsp]",
        "push rdi",
        "push rsi",
        "push rdx", // aligns the stack
        "call {choose}",
        "pop rdx",
        "pop rsi",
        "pop rdi",
        "jmp rax",
        choose = sym choose_dlsym,
    )
}

#[cfg(target_arch = "aarch64")]
#[unsafe(no_mangle)]
#[unsafe(naked)]
unsafe extern "C" fn dlsym(handle: *mut c_void, name: *const c_char) -> *mut c_void {
    std::arch::naked_asm!(
        "stp x29, x30, [sp, #-32]!",
        "stp x0, x1, [sp, #16]",
        "mov x2, x30",
        "bl {choose}",
        "mov x16, x0",
        "ldp x0, x1, [sp, #16]",
        "ldp x29, x30, [sp], #32",
        "br x16",
        choose = sym choose_dlsym,
    )
}

/// Who answers this call of `dlsym`. It may come from inside `malloc`, so nothing here allocates.
unsafe extern "C" fn choose_dlsym(
    handle: *mut c_void,
    name: *const c_char,
    caller: *const c_void,
) -> Dlsym {
    if handle == libc::RTLD_NEXT || handle == libc::RTLD_DEFAULT || name.is_null() {
        return system_dlsym();
    }
    // SAFETY: `dlsym` takes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    if !is_gl_name(name) {
        return system_dlsym();
    }
    match Module::holding(caller) {
        Some(module) if Some(module) == Module::ours() && WATCHED.contains(&name) => as_if_linked,
        Some(module) if Some(module) == Module::ours() => system_dlsym(),
        Some(module) if module.is_one_of(&REPLACED) || module.is_one_of(&DRIVERS) => system_dlsym(),
        _ => ours_if_replaced,
    }
}

unsafe extern "C" fn as_if_linked(handle: *mut c_void, name: *const c_char) -> *mut c_void {
    // SAFETY: the arguments are those of a call of `dlsym`.
    unsafe {
        let first = system_dlsym()(libc::RTLD_DEFAULT, name);
        // A preloaded library will look for the next function among the global ones.
        if let Some(module) = Module::holding(system_dlsym()(handle, name)) {
            libc::dlopen(module.path, libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_GLOBAL);
        }
        let system = system_dlsym()(handle, name);
        if system.is_null() || first.is_null() { system } else { first }
    }
}

unsafe extern "C" fn ours_if_replaced(handle: *mut c_void, name: *const c_char) -> *mut c_void {
    // SAFETY: the arguments are those of a call of `dlsym`. The system's search comes last, so
    // that `dlerror` speaks of it.
    let (ours, system) =
        unsafe { (own_function(CStr::from_ptr(name)), system_dlsym()(handle, name)) };
    let replaced = || Module::holding(system).is_some_and(|module| module.is_one_of(&REPLACED));
    ours.filter(|_| replaced()).unwrap_or(system)
}

/// What `dlsym` gives a program.
///
/// # Safety
/// As for `dlsym`.
pub(crate) unsafe fn for_program(handle: *mut c_void, name: *const c_char) -> *mut c_void {
    // SAFETY: the caller's promise.
    unsafe { choose_dlsym(handle, name, std::ptr::null())(handle, name) }
}

/// `glXGetProcAddress` and `eglGetProcAddress`. No OpenGL command of the driver's gets out.
///
/// # Safety
/// `name` is null or a C string.
pub(crate) unsafe fn proc_address(api: Api, name: *const c_char) -> *mut c_void {
    if name.is_null() {
        return null_mut();
    }
    // SAFETY: the caller's promise.
    let name = unsafe { CStr::from_ptr(name) };
    let is_window_system = [b"glX", b"egl"].iter().any(|api| name.to_bytes().starts_with(*api));
    if !is_window_system {
        return own_function(name).unwrap_or_default();
    }
    let system = api.proc_address(name);
    own_function(name).filter(|_| !system.is_null()).unwrap_or(system)
}

fn is_gl_name(name: &CStr) -> bool {
    let name = name.to_bytes();
    ["glut", "glu", "gl", "egl"]
        .iter()
        .filter_map(|prefix| name.strip_prefix(prefix.as_bytes())?.first())
        .any(u8::is_ascii_uppercase)
}

/// What this library exports under that name.
fn own_function(name: &CStr) -> Option<*mut c_void> {
    static HANDLE: AtomicPtr<c_void> = AtomicPtr::new(null_mut());
    if !is_gl_name(name) {
        return None;
    }
    let mut handle = HANDLE.load(Ordering::Acquire);
    if handle.is_null() {
        // SAFETY: the path is the dynamic linker's own C string, and nothing new is loaded.
        handle = unsafe { libc::dlopen(Module::ours()?.path, libc::RTLD_LAZY | libc::RTLD_NOLOAD) };
        HANDLE.store(handle, Ordering::Release);
    }
    // SAFETY: the handle is open. The libraries that it depends on have no GL names.
    (!handle.is_null())
        .then(|| unsafe { system_dlsym()(handle, name.as_ptr()) })
        .filter(|address| !address.is_null())
}
