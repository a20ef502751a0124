//! The one display, which has one mode, and the finer clocks.

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_glut::window::elapsed;
use fixedgl_runtime::Ptr;

use super::common::fail;
use super::types::*;
use crate::arguments::{Out, int};
use crate::screen;

constant_functions! {
    "There is one display, and it has one mode.";
    SDL_GetNumVideoDisplays() -> i32 = 1;
    SDL_GetWindowDisplayIndex(Ptr<SDL_Window>) -> i32 = 0;
    SDL_GetNumDisplayModes(impl Integer) -> i32 = 1;
    SDL_GetCurrentVideoDriver() -> Ptr<u8> = Ptr::text("fixedgl");
}

fn describe<T>(index: i32, mut answer: impl Out<T>, of_size: impl FnOnce([i32; 2]) -> T) -> i32 {
    if index != 0 {
        return fail("index must be in the range of 0 - 0");
    }
    answer.put(of_size(screen::size()));
    0
}

/// Gives the display's mode. Returns 0, or -1.
pub fn SDL_GetDisplayMode(
    display: impl Integer,
    index: impl Integer,
    mode: impl Out<SDL_DisplayMode>,
) -> i32 {
    let (format, refresh_rate) = (SDL_PIXELFORMAT_XRGB8888, own_loop::refresh_rate());
    describe(int(display) | int(index), mode, |[w, h]| SDL_DisplayMode {
        format,
        w,
        h,
        refresh_rate,
        driverdata: Ptr::NULL,
    })
}

/// As [`SDL_GetDisplayMode`].
pub fn SDL_GetDesktopDisplayMode(display: impl Integer, mode: impl Out<SDL_DisplayMode>) -> i32 {
    SDL_GetDisplayMode(display, 0, mode)
}

/// As [`SDL_GetDisplayMode`].
pub fn SDL_GetCurrentDisplayMode(display: impl Integer, mode: impl Out<SDL_DisplayMode>) -> i32 {
    SDL_GetDisplayMode(display, 0, mode)
}

/// Gives the display's rectangle. Returns 0, or -1.
pub fn SDL_GetDisplayBounds(display: impl Integer, bounds: impl Out<SDL_Rect>) -> i32 {
    describe(int(display), bounds, |[w, h]| SDL_Rect { x: 0, y: 0, w, h })
}

/// As `SDL_GetTicks`, but it does not wrap round.
pub fn SDL_GetTicks64() -> u64 {
    elapsed().as_millis() as u64
}

/// The nanoseconds since the program started SDL.
pub fn SDL_GetPerformanceCounter() -> u64 {
    elapsed().as_nanos() as u64
}

/// The counts in a second.
pub fn SDL_GetPerformanceFrequency() -> u64 {
    1_000_000_000
}
