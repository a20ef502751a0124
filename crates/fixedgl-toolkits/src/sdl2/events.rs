//! What happens to a window, as SDL 2's events.

use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_glut::__private::{clock, own_loop};
use fixedgl_glut::window::{ButtonEvent, Event, KeyEvent, Window};
use fixedgl_runtime::{Local, Plain, Ptr, Void};

use super::common::*;
use super::keys::{keycode, scancode};
use super::records::{find, set_flags, with};
use super::types::*;
use super::version::settled;
use crate::arguments::{In, Out, int, uint};
use crate::lasting::lasting;

/// The most milliseconds between the presses of a double click.
const DOUBLE_CLICK: u32 = 500;

#[derive(Default)]
struct State {
    filter: (SDL_EventFilter, Ptr<Void>),
    watches: Vec<(SDL_EventFilter, Ptr<Void>)>,
    registered: u32,
    /// The last press, whose `clicks` a quick one in the same place counts on from.
    press: Option<SDL_MouseButtonEvent>,
}

lasting! {
    fn state() -> State = State::default();
}

/// Unlike `SDL_GetTicks`, it never moves a simulated clock.
fn now() -> u32 {
    clock::peek().as_millis() as u32
}

/// Returns 1, or 0 if the filter drops the event, or -1 if the queue is full.
fn submit(event: SDL_Event) -> i32 {
    let event = Local::new(event);
    let passes =
        |(callback, data): (SDL_EventFilter, _)| callback.is_none_or(|it| it(data, *event) != 0);
    let (filter, watches) = (state().borrow().filter, state().borrow().watches.clone());
    if !passes(filter) {
        return 0;
    }
    watches.into_iter().for_each(|watch| _ = passes(watch));
    if push_event(event.get()) { 1 } else { fail("Event queue is full") }
}

fn post(member: impl Plain) {
    let event = SDL_Event::holding(member);
    if is_wanted(&event) {
        submit(event);
    }
}

pub(super) fn post_window_event(handle: Ptr<SDL_Window>, event: u8, [data1, data2]: [i32; 2]) {
    let (windowID, timestamp) = (with(handle, |_, record| record.id), now());
    if matches!(event, SDL_WINDOWEVENT_EXPOSED..=SDL_WINDOWEVENT_SIZE_CHANGED) {
        // Only the latest counts.
        drop_events(|it| {
            (it.r#type, it.window.windowID, it.window.event) == (SDL_WINDOWEVENT, windowID, event)
        });
    }
    post(SDL_WindowEvent { r#type: SDL_WINDOWEVENT, timestamp, windowID, event, data1, data2 });
}

pub(super) fn receive(window: &Window, event: Event) {
    let handle = find(|record| std::ptr::eq(record.window.as_ptr(), window));
    let id = with(handle, |_, record| record.id);
    let toggle = |flag: u32, is_on: bool, [off, on]: [u8; 2]| {
        set_flags(handle, flag, is_on);
        post_window_event(handle, if is_on { on } else { off }, [0, 0]);
    };
    match event {
        Event::KeyDown(key) | Event::KeyUp(key) => {
            post_key(id, key, matches!(event, Event::KeyDown(_)))
        }
        Event::ButtonDown(it) | Event::ButtonUp(it) => {
            post_button(id, it, matches!(event, Event::ButtonDown(_)))
        }
        Event::PointerMoved(to) => {
            move_pointer(window, to).into_iter().for_each(|way| post_motion(id, way))
        }
        Event::Wheel(way) => post_wheel(id, way),
        Event::PointerEntered | Event::PointerLeft => {
            let events = [SDL_WINDOWEVENT_LEAVE, SDL_WINDOWEVENT_ENTER];
            toggle(SDL_WINDOW_MOUSE_FOCUS, event == Event::PointerEntered, events);
        }
        Event::Focused(is_on) => toggle(
            SDL_WINDOW_INPUT_FOCUS,
            is_on,
            [SDL_WINDOWEVENT_FOCUS_LOST, SDL_WINDOWEVENT_FOCUS_GAINED],
        ),
        Event::Minimised(is_on) => toggle(
            SDL_WINDOW_MINIMIZED,
            is_on,
            [SDL_WINDOWEVENT_RESTORED, SDL_WINDOWEVENT_MINIMIZED],
        ),
        // A size that the program has set is no news to it.
        Event::Resized(size)
            if with(handle, |_, it| std::mem::replace(&mut it.size, size)) != size =>
        {
            post_window_event(handle, SDL_WINDOWEVENT_SIZE_CHANGED, size);
            post_window_event(handle, SDL_WINDOWEVENT_RESIZED, size);
        }
        Event::Moved(to) => post_window_event(handle, SDL_WINDOWEVENT_MOVED, to),
        Event::Exposed => post_window_event(handle, SDL_WINDOWEVENT_EXPOSED, [0, 0]),
        Event::CloseRequested => {
            post_window_event(handle, SDL_WINDOWEVENT_CLOSE, [0, 0]);
            if open_windows().len() == 1 {
                post(SDL_QuitEvent { r#type: SDL_QUIT, timestamp: now() });
            }
        }
        _ => {}
    }
}

fn post_key(windowID: u32, key: KeyEvent, is_down: bool) {
    let (scancode, timestamp) = (scancode(key.physical), now());
    let keysym = SDL_Keysym {
        scancode,
        sym: keycode(key.key),
        r#mod: strike(key.key, scancode, is_down),
        unused: 0,
    };
    let (r#type, repeat) = (if is_down { SDL_KEYDOWN } else { SDL_KEYUP }, key.repeat.into());
    post(SDL_KeyboardEvent { r#type, timestamp, windowID, state: is_down.into(), repeat, keysym });
    // AltGr may show as both.
    let is_command = key.modifiers.control != key.modifiers.alt;
    if let Some(typed) = key.text.filter(|it| !it.is_control() && !is_command) {
        let mut text = [0; 32];
        typed.encode_utf8(&mut text);
        post(SDL_TextInputEvent { r#type: SDL_TEXTINPUT, timestamp, windowID, text });
    }
}

fn post_button(windowID: u32, event: ButtonEvent, is_down: bool) {
    let (button, timestamp, [x, y]) =
        (click(event.button, is_down), now(), input().borrow().position);
    let is_near = |it: &SDL_MouseButtonEvent| {
        timestamp.wrapping_sub(it.timestamp) < DOUBLE_CLICK
            && it.x.abs_diff(x).max(it.y.abs_diff(y)) <= 32
    };
    let earlier =
        state().borrow().press.filter(|it| it.button == button && (!is_down || is_near(it)));
    let clicks = earlier.map_or(1, |it| it.clicks.saturating_add(is_down.into()));
    let (r#type, which) = (if is_down { SDL_MOUSEBUTTONDOWN } else { SDL_MOUSEBUTTONUP }, 0);
    let event = SDL_MouseButtonEvent {
        r#type,
        timestamp,
        windowID,
        which,
        button,
        state: is_down.into(),
        clicks,
        x,
        y,
    };
    if is_down && !own_loop::is_scripted() {
        state().borrow_mut().press = Some(event);
    }
    post(event);
}

fn post_motion(windowID: u32, [xrel, yrel]: [i32; 2]) {
    let Input { position: [x, y], buttons: state, .. } = *input().borrow();
    let (r#type, timestamp) = (SDL_MOUSEMOTION, now());
    post(SDL_MouseMotionEvent { r#type, timestamp, windowID, which: 0, state, x, y, xrel, yrel });
}

fn post_wheel(windowID: u32, [x, y]: [i32; 2]) {
    let mut event =
        SDL_MouseWheelEvent { r#type: SDL_MOUSEWHEEL, windowID, x, y, ..SDL_MouseWheelEvent::ZERO };
    (event.timestamp, event.preciseX, event.preciseY) = (now(), x as f32, y as f32);
    [event.mouseX, event.mouseY] = input().borrow().position;
    post(event);
}

/// As `SDL_WaitEvent`, for at most `timeout` milliseconds unless that is negative.
pub fn SDL_WaitEventTimeout(event: impl Out<SDL_Event>, timeout: impl Integer) -> bool {
    match u64::try_from(int(timeout)) {
        Ok(0) => SDL_PollEvent(event),
        timeout => wait_for_event(event, timeout.ok().map(Duration::from_millis)),
    }
}

/// Queues an event of the program's. Returns 1, or 0 if the filter drops it, or -1.
pub fn SDL_PushEvent(event: impl In<SDL_Event>) -> i32 {
    event.given().map(settled).map_or(-1, submit)
}

/// Adds, reads or takes up to `count` events of the kinds from `first` to `last`, and counts them.
pub fn SDL_PeepEvents(
    events: Ptr<SDL_Event>,
    count: impl Integer,
    action: impl Integer,
    first: impl Integer,
    last: impl Integer,
) -> i32 {
    peep(events, int(count), int(action), |kind| (uint(first)..=uint(last)).contains(&kind))
}

/// Whether an event of this kind is queued.
pub fn SDL_HasEvent(kind: impl Integer) -> bool {
    SDL_PeepEvents(Ptr::NULL, 0, SDL_PEEKEVENT, kind, kind) > 0
}

/// Whether the user has closed the last window.
pub fn SDL_QuitRequested() -> bool {
    SDL_PumpEvents();
    SDL_HasEvent(SDL_QUIT)
}

/// Drops the queued events of one kind.
pub fn SDL_FlushEvent(kind: impl Integer) {
    SDL_FlushEvents(kind, kind);
}

/// Drops the queued events of the kinds from `first` to `last`.
pub fn SDL_FlushEvents(first: impl Integer, last: impl Integer) {
    drop_events(|event| (uint(first)..=uint(last)).contains(&event.r#type));
}

/// The first of `count` kinds of event for the program's own use, or all ones if none are left.
pub fn SDL_RegisterEvents(count: impl Integer) -> u32 {
    let registered = &mut state().borrow_mut().registered;
    if uint(count) > SDL_LASTEVENT - SDL_USEREVENT - *registered {
        return u32::MAX;
    }
    SDL_USEREVENT + std::mem::replace(registered, *registered + uint(count))
}

/// Has `filter` see each new event, and drop it by returning 0. It empties the queue.
pub fn SDL_SetEventFilter(filter: SDL_EventFilter, data: Ptr<impl Sized>) {
    state().borrow_mut().filter = (filter, data.cast());
    drop_events(|_| true);
}

/// Has `watch` see each event that is queued.
pub fn SDL_AddEventWatch(watch: SDL_EventFilter, data: Ptr<impl Sized>) {
    state().borrow_mut().watches.push((watch, data.cast()));
}
