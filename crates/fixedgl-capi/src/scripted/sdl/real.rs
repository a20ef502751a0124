//! SDL's own functions.

use std::ffi::{c_char, c_int, c_void};

use crate::late::late_functions;
use crate::scripted::library;

pub(super) type Window = *mut c_void;

late_functions! { library::function;
    fn SDL_Init(parts: u32) -> c_int;
    fn SDL_InitSubSystem(parts: u32) -> c_int;
    fn SDL_EventState(kind: u32, state: c_int) -> u8;
    fn SDL_GL_LoadLibrary(path: *const c_char) -> c_int;

    fn SDL_EnableUNICODE(enable: c_int) -> c_int;
    fn SDL_GetVideoInfo() -> *mut c_void;
    fn SDL_GetVideoSurface() -> *mut c_void;
    fn SDL_SetVideoMode(width: c_int, height: c_int, bits: c_int, flags: u32) -> *mut u32;

    fn SDL_CreateWindow(title: *const c_char, x: c_int, y: c_int, width: c_int, height: c_int, flags: u32) -> Window;
    fn SDL_DestroyWindow(window: Window);
    fn SDL_GL_CreateContext(window: Window) -> *mut c_void;
    fn SDL_GetWindowFlags(window: Window) -> u32;
    fn SDL_GetWindowID(window: Window) -> u32;
    fn SDL_GetWindowFromID(id: u32) -> Window;
    fn SDL_SetWindowSize(window: Window, width: c_int, height: c_int);
    fn SDL_Quit();
}
