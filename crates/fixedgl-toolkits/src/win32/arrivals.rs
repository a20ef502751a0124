//! Turns the events of real windows into messages.

use std::cell::Cell;

use fixedgl_glut::window::{Button, ButtonEvent, Event, KeyEvent};

use super::declared::*;
use super::desktop::{SendMessage, native, top_level, with_frame};
use super::devices::devices;
use super::geometry::{follow, tell_size};
use super::queue::{Waiting, message, queue};
use super::showing::{GetActiveWindow, GetFocus, activate, set_style_bit};
use super::virtual_keys::{details, of_button, sided, unsided};
use super::words::joined;

/// The most milliseconds between the two clicks of a double one.
const DOUBLE_CLICK: u32 = 500;

thread_local!(static LAST_CLICK: Cell<Option<(Button, [i32; 2], u32)>> = const { Cell::new(None) });

/// Input goes into the queue. The rest is sent to its window at once.
pub(super) fn deliver() {
    let next = || devices().borrow_mut().arrived.pop_front();
    while let Some((window, event)) = next() {
        match input(window, event) {
            Some(message) => enqueue(message, event),
            None => send(window, event),
        }
    }
}

fn enqueue(message: MSG, cause: Event) {
    let input = &mut queue().borrow_mut().input;
    // A program hears only of the last of the moves that it has missed.
    input.pop_back_if(|last| [last.message.message, message.message] == [WM_MOUSEMOVE; 2]);
    input.push_back(Waiting { message, cause: Some(cause) });
}

/// The keys that are down go into a mouse message when the program takes it.
fn input(window: HWND, event: Event) -> Option<MSG> {
    let focus = Some(GetFocus()).filter(|&it| top_level(it) == top_level(window)).unwrap_or(window);
    match event {
        Event::KeyDown(stroke) => key(focus, &stroke, true),
        Event::KeyUp(stroke) => key(focus, &stroke, false),
        Event::ButtonDown(click) => press(window, click),
        Event::ButtonUp(click) => {
            Some(message(window, of_button(click.button)?.2 + 1, 0, joined(click.position)))
        }
        Event::PointerMoved(place) => Some(message(window, WM_MOUSEMOVE, 0, joined(place))),
        Event::Wheel([right, up]) => {
            let (kind, notches) =
                if up == 0 { (WM_MOUSEHWHEEL, right) } else { (WM_MOUSEWHEEL, up) };
            let turned = message(focus, kind, joined([0, notches * WHEEL_DELTA]) as u64, 0);
            Some(MSG { lParam: joined([turned.pt.x, turned.pt.y]), ..turned })
        }
        _ => None,
    }
}

fn key(window: HWND, stroke: &KeyEvent, is_down: bool) -> Option<MSG> {
    let key = unsided(sided(stroke)?);
    let is_system =
        stroke.modifiers.alt && !stroke.modifiers.control || matches!(key, VK_MENU | VK_F10);
    let kind = if is_system { WM_SYSKEYDOWN } else { WM_KEYDOWN } + u32::from(!is_down);
    Some(message(window, kind, key, details(stroke, is_down)))
}

fn press(window: HWND, ButtonEvent { button, position, .. }: ButtonEvent) -> Option<MSG> {
    let pressed = message(window, of_button(button)?.2, 0, joined(position));
    let is_double = with_frame(window, |frame| frame.class.style & CS_DBLCLKS != 0)?
        && LAST_CLICK.get().is_some_and(|(last, place, time)| {
            let is_near = [0, 1].iter().all(|&axis| place[axis].abs_diff(position[axis]) <= 2);
            last == button && is_near && pressed.time.wrapping_sub(time) <= DOUBLE_CLICK
        });
    LAST_CLICK.set((!is_double).then_some((button, position, pressed.time)));
    Some(MSG { message: pressed.message + 2 * u32::from(is_double), ..pressed })
}

fn send(window: HWND, event: Event) {
    let top = top_level(window);
    match event {
        // Of several sizes that have come, only the last is still true.
        Event::Resized(_) => follow(window, None, native(window).map(|native| native.size())),
        Event::Moved(place) if top == window => follow(window, Some(place), None),
        Event::Exposed => _ = with_frame(window, |frame| frame.needs_paint = true),
        Event::Focused(true) => activate(top),
        Event::Focused(false) if GetActiveWindow() == top => activate(HWND::NULL),
        Event::Minimised(is_icon) if set_style_bit(top, WS_MINIMIZE, is_icon) => {
            tell_size(top);
            // Programs watch this message to stop drawing.
            SendMessage(top, WM_ACTIVATE, if is_icon { 1 << 16 } else { WA_ACTIVE }, 0);
        }
        Event::CloseRequested => _ = SendMessage(top, WM_SYSCOMMAND, SC_CLOSE, 0),
        _ => {}
    }
}
