//! The functions that are the same in both versions.

use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicU8, Ordering};

use fixedgl_glut::window::Key;

use super::pointer::pointer;
use super::{queue, real, timers};
use crate::offscreen::Caller;
use crate::scripted::input::{self, AT_ONCE, Held};
use crate::scripted::library::{in_toolkit, put};

const IGNORE: c_int = 0;
const KEY_COUNT: usize = 512;

/// The program keeps a pointer to it.
static KEYS: [AtomicU8; KEY_COUNT] = [const { AtomicU8::new(0) }; KEY_COUNT];

/// `index` is a key in SDL 1.2, and a scancode in SDL 2.
pub(super) fn note_key(index: u32, is_down: bool) {
    if let Some(state) = KEYS.get(index as usize).filter(|_| index != 0) {
        state.store(is_down.into(), Ordering::Relaxed);
    }
}

/// # Safety
/// `count` is null, or has room for a number.
pub(super) unsafe fn keys(count: *mut c_int, length: c_int) -> *const u8 {
    // SAFETY: the caller's promise.
    unsafe { put([count], [length]) };
    KEYS.as_ptr().cast()
}

/// The `KMOD_*` bits.
pub(super) fn modifiers(held: &Held) -> u32 {
    held.bits(&[
        (Key::LeftShift, 0x1),
        (Key::RightShift, 0x2),
        (Key::LeftControl, 0x40),
        (Key::RightControl, 0x80),
        (Key::LeftAlt, 0x100),
        (Key::RightAlt, 0x200),
    ])
}

redirected! {
    fn SDL_Init(parts: u32) -> c_int {
        in_toolkit(Caller::Toolkit, || real::SDL_Init(parts))
    }

    fn SDL_InitSubSystem(parts: u32) -> c_int {
        in_toolkit(Caller::Toolkit, || real::SDL_InitSubSystem(parts))
    }

    fn SDL_Quit() {
        timers::clear();
        queue::clear();
        real::SDL_Quit();
    }

    fn SDL_EventState(kind: u32, state: c_int) -> u8 {
        if state == IGNORE {
            queue::remove(|other| other == kind);
        }
        real::SDL_EventState(kind, state)
    }

    fn SDL_PumpEvents() {
        queue::pump(AT_ONCE);
    }

    fn SDL_PollEvent(event: *mut c_void) -> c_int {
        queue::next(event, AT_ONCE)
    }

    fn SDL_WaitEvent(event: *mut c_void) -> c_int {
        queue::next(event, None)
    }

    fn SDL_GetModState() -> u32 {
        modifiers(&input::held())
    }

    fn SDL_GetMouseState(x: *mut c_int, y: *mut c_int) -> u32 {
        put([x, y], pointer().position);
        input::held().buttons
    }

    fn SDL_GetGlobalMouseState(x: *mut c_int, y: *mut c_int) -> u32 {
        SDL_GetMouseState(x, y)
    }

    fn SDL_GetRelativeMouseState(x: *mut c_int, y: *mut c_int) -> u32 {
        put([x, y], std::mem::take(&mut pointer().travelled));
        input::held().buttons
    }
}
