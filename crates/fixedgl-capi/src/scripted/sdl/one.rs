//! SDL 1.2.

use std::ffi::{c_int, c_void};
use std::sync::Mutex;
use std::sync::atomic::{AtomicI32, Ordering};

use super::pointer::pointer;
use super::queue::{self, Dialect, Record, record};
use super::{real, shared};
use crate::contexts::lock;
use crate::offscreen::Caller;
use crate::scripted::input::{self, Action, Input, wheel_button};
use crate::scripted::keys::codes;
use crate::scripted::library::{SCREEN, in_toolkit};

const KEY_DOWN: u8 = 2;
const KEY_UP: u8 = 3;
const MOUSE_MOTION: u8 = 4;
const BUTTON_DOWN: u8 = 5;
const BUTTON_UP: u8 = 6;

const KEY_COUNT: c_int = 323;
const QUERY: c_int = -1;
const RESIZABLE: u32 = 0x10;
const FULL_SCREEN: u32 = 0x8000_0000;
/// It has the pointer and the keyboard, and is not minimised.
const WHOLLY_ACTIVE: u8 = 7;

type Filter = unsafe extern "C" fn(event: *const Record) -> c_int;

static FILTER: Mutex<Option<Filter>> = Mutex::new(None);

pub(super) static DIALECT: Dialect = Dialect {
    event_bytes: 24,
    most_events: 127,
    kind: |record| record.0[0].into(),
    translate,
    admits: |record| {
        let filter = *lock(&FILTER);
        // SAFETY: the program gave it for this.
        filter.is_none_or(|filter| unsafe { filter(record) } != 0)
    },
};

#[repr(C)]
struct VideoInfo {
    abilities_and_memory: [u32; 2],
    format: *mut c_void,
    size: [c_int; 2],
}

fn translate(input: &Input) -> Vec<Record> {
    let [x, y] = pointer().position.map(|it| it as u16);
    let button = |number: u8, is_down: bool| {
        record!(
            if is_down { BUTTON_DOWN } else { BUTTON_UP },
            0_u8,
            number,
            u8::from(is_down),
            x,
            y
        )
    };
    match input.action {
        Action::Key { key, text, is_down } => {
            let code = codes(key).sdl_1;
            shared::note_key(code, is_down);
            // SAFETY: it takes no pointer.
            let text = text.filter(|_| unsafe { real::SDL_EnableUNICODE(QUERY) } != 0);
            let unicode = match text {
                Some(text @ '@'..='~') if input.after.modifiers([0, 1, 0]) != 0 => {
                    text as u16 & 0x1f
                }
                _ => text.map_or(0, |text| text as u16),
            };
            let (kind, scancode) = (if is_down { KEY_DOWN } else { KEY_UP }, 0_u32);
            let modifiers = shared::modifiers(&input.after);
            vec![record!(kind, 0_u8, u8::from(is_down), scancode, code, modifiers, unicode)]
        }
        Action::Button { number, is_down } => vec![button(number, is_down)],
        Action::Wheel(way) => [true, false].map(|it| button(wheel_button(way), it)).into(),
        Action::Motion => {
            let [dx, dy] = input.motion().map(|it| it as i16);
            vec![record!(MOUSE_MOTION, 0_u8, input.after.buttons as u8, x, y, dx, dy)]
        }
    }
}

redirected! {
    // The window is a plain one of a fixed size, which a window manager leaves alone.
    fn SDL_SetVideoMode(width: c_int, height: c_int, bits: c_int, flags: u32) -> *mut u32 {
        let [width, height] = [(width, 0), (height, 1)].map(|(it, axis)| if it == 0 { SCREEN[axis] } else { it });
        let kept_back = flags & (RESIZABLE | FULL_SCREEN);
        in_toolkit(Caller::Probe, || real::SDL_GL_LoadLibrary(std::ptr::null()));
        let surface = in_toolkit(Caller::Toolkit, || real::SDL_SetVideoMode(width, height, bits, flags - kept_back));
        // A surface starts with its flags.
        if let Some(flags) = surface.as_mut() {
            *flags |= kept_back;
        }
        surface
    }

    fn SDL_GetVideoInfo() -> *mut c_void {
        let info = real::SDL_GetVideoInfo();
        if let Some(info) = info.cast::<VideoInfo>().as_mut().filter(|_| real::SDL_GetVideoSurface().is_null()) {
            info.size = SCREEN;
        }
        info
    }

    // Any size will do.
    fn SDL_ListModes(_format: *mut c_void, _flags: u32) -> isize {
        -1
    }

    fn SDL_VideoModeOK(_width: c_int, _height: c_int, bits: c_int, _flags: u32) -> c_int {
        bits
    }

    fn SDL_WM_ToggleFullScreen(surface: *mut u32) -> c_int {
        surface.as_mut().map(|flags| *flags ^= FULL_SCREEN).is_some().into()
    }

    fn SDL_WM_IconifyWindow() -> c_int {
        0
    }

    fn SDL_WM_GrabInput(mode: c_int) -> c_int {
        static MODE: AtomicI32 = AtomicI32::new(0);
        if mode != QUERY {
            MODE.store(mode, Ordering::Relaxed);
        }
        MODE.load(Ordering::Relaxed)
    }

    fn SDL_GetAppState() -> u8 {
        WHOLLY_ACTIVE
    }

    fn SDL_WarpMouse(x: u16, y: u16) {
        input::warp([x.into(), y.into()]).into_iter().for_each(queue::deliver);
    }

    fn SDL_GetKeyState(count: *mut c_int) -> *const u8 {
        shared::keys(count, KEY_COUNT)
    }

    fn SDL_PushEvent(event: *const c_void) -> c_int {
        if !event.is_null() && queue::push(Record::read(event)) { 0 } else { -1 }
    }

    fn SDL_PeepEvents(events: *mut c_void, most: c_int, action: c_int, mask: u32) -> c_int {
        queue::peep(events, most, action, |kind| mask.unbounded_shr(kind) & 1 != 0)
    }

    fn SDL_SetEventFilter(filter: Option<Filter>) {
        *lock(&FILTER) = filter;
        queue::clear();
    }

    fn SDL_GetEventFilter() -> Option<Filter> {
        *lock(&FILTER)
    }
}
