//! SDL 2's input.

use std::ffi::{c_int, c_void};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use super::pointer::pointer;
use super::queue::{self, Dialect, Record, record};
use super::real::Window;
use super::shared;
use crate::contexts::lock;
use crate::scripted::input::{self, Action, Input, timestamp};
use crate::scripted::keys::codes;

const KEY_DOWN: u32 = 0x300;
const KEY_UP: u32 = 0x301;
const TEXT_INPUT: u32 = 0x303;
const MOUSE_MOTION: u32 = 0x400;
const BUTTON_DOWN: u32 = 0x401;
const BUTTON_UP: u32 = 0x402;
const MOUSE_WHEEL: u32 = 0x403;

const SCANCODE_COUNT: c_int = 512;
/// Marks the code of a key that types nothing.
const SCANCODE_BIT: u32 = 1 << 30;
const PEEK_EVENTS: c_int = 1;

type Filter = unsafe extern "C" fn(data: *mut c_void, event: *mut Record) -> c_int;

/// Each with its data.
static FILTER: Mutex<Option<(Filter, usize)>> = Mutex::new(None);
static WATCHERS: Mutex<Vec<(Filter, usize)>> = Mutex::new(Vec::new());
/// The number of the window that gets the input.
pub(super) static FOCUS: AtomicU32 = AtomicU32::new(0);

pub(super) static DIALECT: Dialect = Dialect {
    event_bytes: 56,
    most_events: 65_535,
    kind: |record| u32::from_ne_bytes(record.0.as_chunks().0[0]),
    translate,
    admits,
};

fn admits(record: &mut Record) -> bool {
    // SAFETY: the program gave both for this.
    let mut call = |(filter, data): (Filter, usize)| unsafe { filter(data as _, record) } != 0;
    let (filter, watchers) = (*lock(&FILTER), lock(&WATCHERS).clone());
    let is_admitted = filter.is_none_or(&mut call);
    watchers.into_iter().filter(|_| is_admitted).for_each(|watcher| _ = call(watcher));
    is_admitted
}

fn translate(input: &Input) -> Vec<Record> {
    let (time, window, mouse) = (timestamp(), FOCUS.load(Ordering::Relaxed), 0_u32);
    let [x, y] = pointer().position;
    match input.action {
        Action::Key { key, is_down, .. } => {
            let (scancode, plain) = (codes(key).scancode, codes(key).sdl_1);
            shared::note_key(scancode, is_down);
            let code = if plain < 256 { plain } else { scancode | SCANCODE_BIT };
            let (kind, state) = (if is_down { KEY_DOWN } else { KEY_UP }, u8::from(is_down));
            let modifiers = shared::modifiers(&input.after) as u16;
            let text = input.typed().map(|text| {
                let mut bytes = [0; 4];
                text.encode_utf8(&mut bytes);
                record!(TEXT_INPUT, time, window, u32::from_ne_bytes(bytes))
            });
            let stroke = record!(kind, time, window, state, 0_u8, scancode, code, modifiers);
            [stroke].into_iter().chain(text).collect()
        }
        Action::Button { number, is_down } => {
            let (kind, clicks) = (if is_down { BUTTON_DOWN } else { BUTTON_UP }, 1_u8);
            vec![record!(kind, time, window, mouse, number, u8::from(is_down), clicks, x, y)]
        }
        Action::Wheel([right, up]) => {
            let (exact_right, exact_up) = (right as f32, up as f32);
            vec![record!(
                MOUSE_WHEEL,
                time,
                window,
                mouse,
                right,
                up,
                0_u32,
                exact_right,
                exact_up,
                x,
                y
            )]
        }
        Action::Motion => {
            let [dx, dy] = input.motion();
            vec![record!(MOUSE_MOTION, time, window, mouse, input.after.buttons, x, y, dx, dy)]
        }
    }
}

redirected! {
    fn SDL_WaitEventTimeout(event: *mut c_void, milliseconds: c_int) -> c_int {
        queue::next(event, milliseconds.try_into().ok().map(Duration::from_millis))
    }

    fn SDL_PushEvent(event: *const c_void) -> c_int {
        if event.is_null() {
            return -1;
        }
        let mut record = Record::read(event);
        record.0[4..8].copy_from_slice(&timestamp().to_ne_bytes());
        match admits(&mut record) {
            true => if queue::push(record) { 1 } else { -1 },
            false => 0,
        }
    }

    fn SDL_PeepEvents(events: *mut c_void, most: c_int, action: c_int, first: u32, last: u32) -> c_int {
        queue::peep(events, most, action, |kind| (first..=last).contains(&kind))
    }

    fn SDL_HasEvents(first: u32, last: u32) -> c_int {
        SDL_PeepEvents(std::ptr::null_mut(), 0, PEEK_EVENTS, first, last).min(1)
    }

    fn SDL_HasEvent(kind: u32) -> c_int {
        SDL_HasEvents(kind, kind)
    }

    fn SDL_FlushEvents(first: u32, last: u32) {
        queue::remove(|kind| (first..=last).contains(&kind));
    }

    fn SDL_FlushEvent(kind: u32) {
        SDL_FlushEvents(kind, kind);
    }

    fn SDL_SetEventFilter(filter: Option<Filter>, data: usize) {
        *lock(&FILTER) = filter.zip(Some(data));
        queue::clear();
    }

    fn SDL_AddEventWatch(watcher: Option<Filter>, data: usize) {
        lock(&WATCHERS).extend(watcher.zip(Some(data)));
    }

    fn SDL_DelEventWatch(watcher: usize, data: usize) {
        lock(&WATCHERS).retain(|other| (other.0 as usize, other.1) != (watcher, data));
    }

    fn SDL_GetKeyboardState(count: *mut c_int) -> *const u8 {
        shared::keys(count, SCANCODE_COUNT)
    }

    fn SDL_WarpMouseInWindow(_window: Window, x: c_int, y: c_int) {
        pointer().position = [x, y];
        let moved = input::warp([x, y]).filter(|_| !pointer().is_relative);
        moved.into_iter().for_each(queue::deliver);
    }

    fn SDL_WarpMouseGlobal(x: c_int, y: c_int) -> c_int {
        SDL_WarpMouseInWindow(std::ptr::null_mut(), x, y);
        0
    }

    fn SDL_SetRelativeMouseMode(is_on: c_int) -> c_int {
        pointer().is_relative = is_on != 0;
        0
    }

    fn SDL_GetRelativeMouseMode() -> c_int {
        pointer().is_relative.into()
    }

    fn SDL_CaptureMouse(_is_on: c_int) -> c_int {
        0
    }
}
