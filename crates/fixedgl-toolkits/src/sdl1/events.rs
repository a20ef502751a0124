//! What happens to the window, as SDL 1.2's events.

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_glut::window::{Event, KeyEvent, Window};
use fixedgl_runtime::{Plain, Ptr};

use super::common::*;
use super::keys::symbol;
use super::types::*;
use super::version::settled;
use crate::arguments::{In, Out, int, uint};
use crate::lasting::lasting;

#[derive(Default)]
struct State {
    filter: SDL_EventFilter,
    has_unicode: bool,
    /// The delay and the interval, in milliseconds.
    repeat: [u32; 2],
    /// The key that repeats, and its timer.
    repeating: (i32, u32),
    /// The timer of `SDL_SetTimer`.
    timer: u32,
    /// The `SDL_APP` bits that are off.
    lost: u8,
    /// The size that the program knows the window to have.
    size: [i32; 2],
}

lasting! {
    fn state() -> State = State::default();
}

/// The window is to have this size, so no event need tell of it.
pub(super) fn expect_size(size: [i32; 2]) {
    state().borrow_mut().size = size;
}

fn post(member: impl Plain) {
    let (event, filter) = (SDL_Event::holding(member), state().borrow().filter);
    let passes =
        |filter: fn(Ptr<SDL_Event>) -> i32| filter(*fixedgl_runtime::Local::new(event)) != 0;
    if is_wanted(&event) && filter.is_none_or(passes) {
        push_event(event);
    }
}

pub(super) fn receive(window: &Window, event: Event) {
    match event {
        // SDL repeats keys itself, at the program's own pace.
        Event::KeyDown(key) if !key.repeat => post_key(key, true),
        Event::KeyUp(key) => post_key(key, false),
        Event::ButtonDown(it) => post_button(click(it.button, true), true),
        Event::ButtonUp(it) => post_button(click(it.button, false), false),
        Event::Wheel([0, up]) => {
            let button = if up > 0 { SDL_BUTTON_WHEELUP } else { SDL_BUTTON_WHEELDOWN };
            [true, false].into_iter().for_each(|is_down| post_button(button, is_down));
        }
        Event::PointerMoved(to) => {
            let Some([xrel, yrel]) = move_pointer(window, to).map(|way| way.map(|it| it as i16))
            else {
                return;
            };
            let ([x, y], state) = (pointer(), input().borrow().buttons as u8);
            post(SDL_MouseMotionEvent {
                r#type: SDL_MOUSEMOTION,
                which: 0,
                state,
                x,
                y,
                xrel,
                yrel,
            });
        }
        Event::PointerEntered => post_activity(SDL_APPMOUSEFOCUS, true),
        Event::PointerLeft => post_activity(SDL_APPMOUSEFOCUS, false),
        Event::Focused(has_focus) => post_activity(SDL_APPINPUTFOCUS, has_focus),
        Event::Minimised(is_icon) => post_activity(SDL_APPACTIVE, !is_icon),
        Event::Resized(size @ [w, h]) if size != state().borrow().size => {
            expect_size(size);
            // Only the latest counts, or the program would set each size again.
            drop_events(|event| event.r#type == SDL_VIDEORESIZE);
            post(SDL_ResizeEvent { r#type: SDL_VIDEORESIZE, w, h });
        }
        Event::Exposed => post(SDL_VIDEOEXPOSE),
        Event::CloseRequested => post(SDL_QUIT),
        _ => {}
    }
}

fn pointer() -> [u16; 2] {
    input().borrow().position.map(|place| place as u16)
}

fn post_button(button: u8, is_down: bool) {
    let (r#type, [x, y]) =
        (if is_down { SDL_MOUSEBUTTONDOWN } else { SDL_MOUSEBUTTONUP }, pointer());
    post(SDL_MouseButtonEvent { r#type, which: 0, button, state: is_down.into(), x, y });
}

fn post_activity(bit: u8, is_gained: bool) {
    let before = state().borrow().lost;
    let after = if is_gained { before & !bit } else { before | bit };
    state().borrow_mut().lost = after;
    if after != before {
        post(SDL_ActiveEvent { r#type: SDL_ACTIVEEVENT, gain: is_gained.into(), state: bit });
    }
}

fn post_key(key: KeyEvent, is_down: bool) {
    let sym = symbol(key.key);
    let (before, after) = (SDL_GetModState(), i32::from(strike(key.key, sym, is_down)));
    let State { has_unicode, repeat: [delay, interval], repeating, .. } = *state().borrow();
    let unicode = match key.text.filter(|_| has_unicode).map_or(0, |it| it as u16) {
        letter @ 0x40..0x7F if key.modifiers.control => letter & 0x1F,
        other => other,
    };
    let keysym = SDL_keysym { scancode: 0, sym, r#mod: after, unicode };
    let r#type = if is_down { SDL_KEYDOWN } else { SDL_KEYUP };
    let event = SDL_KeyboardEvent { r#type, which: 0, state: is_down.into(), keysym };
    let repeats = is_down && before == after && delay > 0 && !own_loop::is_scripted();
    if repeats || sym == repeating.0 {
        stop_timer(repeating.1);
    }
    if repeats {
        let timer = start_timer(delay, move |_| {
            post(event);
            interval.max(1)
        });
        state().borrow_mut().repeating = (sym, timer);
    }
    post(event);
}

/// Queues an event of the program's. Returns 0, or -1.
pub fn SDL_PushEvent(event: impl In<SDL_Event>) -> i32 {
    if event.given().map(settled).is_some_and(push_event) { 0 } else { -1 }
}

/// Adds, reads or takes up to `count` events whose kinds have a bit in `mask`, and counts them.
pub fn SDL_PeepEvents(
    events: Ptr<SDL_Event>,
    count: impl Integer,
    action: impl Integer,
    mask: impl Integer,
) -> i32 {
    peep(events, int(count), int(action), |kind| uint(mask).unbounded_shr(kind) & 1 != 0)
}

/// Has `filter` see each new event, and drop it by returning 0.
pub fn SDL_SetEventFilter(filter: SDL_EventFilter) {
    state().borrow_mut().filter = filter;
}

/// The `SDL_APP` bits: whether the window has the mouse and the keyboard, and is in view.
pub fn SDL_GetAppState() -> u8 {
    (SDL_APPMOUSEFOCUS | SDL_APPINPUTFOCUS | SDL_APPACTIVE) & !state().borrow().lost
}

/// Sets whether a key's event says what it types, unless given -1. Returns whether it did.
pub fn SDL_EnableUNICODE(enable: impl Integer) -> i32 {
    let has_unicode = &mut state().borrow_mut().has_unicode;
    let wanted = if int(enable) < 0 { *has_unicode } else { int(enable) > 0 };
    std::mem::replace(has_unicode, wanted).into()
}

/// Has a held key repeat after `delay` milliseconds, or with 0 never. Returns 0, or -1.
pub fn SDL_EnableKeyRepeat(delay: impl Integer, interval: impl Integer) -> i32 {
    if int(delay) < 0 || int(interval) < 0 {
        return fail("keyboard repeat value less than zero");
    }
    state().borrow_mut().repeat = [uint(delay), uint(interval)];
    0
}

/// A byte for each `SDLK_` number, which is 1 while that key is down.
pub fn SDL_GetKeyState(mut count: impl Out<i32>) -> Ptr<u8> {
    count.put(SDLK_LAST);
    key_states()
}

/// Gives where the pointer is, and returns a bit for each button that is down.
pub fn SDL_GetMouseState(x: impl Out<i32>, y: impl Out<i32>) -> u8 {
    mouse_state(x, y, false) as u8
}

/// As [`SDL_GetMouseState`], but gives how far the pointer has moved since the last call.
pub fn SDL_GetRelativeMouseState(x: impl Out<i32>, y: impl Out<i32>) -> u8 {
    mouse_state(x, y, true) as u8
}

/// Moves the pointer, which makes an event.
pub fn SDL_WarpMouse(x: impl Integer, y: impl Integer) {
    open_windows().iter().for_each(|window| warp(window, [int(x), int(y)]));
}

/// Replaces the one timer that has no data, or with 0 or `None` stops it. Returns 0.
pub fn SDL_SetTimer(interval: impl Integer, callback: SDL_TimerCallback) -> i32 {
    let timer = &mut state().borrow_mut().timer;
    stop_timer(*timer);
    *timer =
        callback.filter(|_| uint(interval) > 0).map_or(0, |it| start_timer(uint(interval), it));
    0
}

constant_functions! {
    "No joystick is ever attached.";
    SDL_JoystickName(impl Integer) -> Ptr<u8> = Ptr::NULL;
    SDL_JoystickOpened(impl Integer) -> i32 = 0;
}
