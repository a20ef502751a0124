//! Turns the events of real windows into Xlib's.

use std::time::Duration;

use fixedgl_glut::__private::{clock, own_loop};
use fixedgl_glut::Format;
use fixedgl_glut::window::{Button, Event, Key, KeyEvent, Modifiers};

use super::atoms::{DELETE_WINDOW, PROTOCOLS};
use super::declared::*;
use super::keyboard::code_of;
use super::screen::ROOT;
use super::server::{
    Pane, change, enqueue, find_panes, follow_size, notify, notify_configured, notify_exposed,
    pane, realise, server, top_level,
};

/// Queues the events that have come, after waiting up to `timeout` for one.
pub(super) fn collect(timeout: Option<Duration>) {
    // With no real window, nothing could end the wait.
    if timeout.is_none() && find_panes(|it| it.native.is_some()).is_empty() {
        find_panes(|it| it.is_mapped).first().map(|&window| realise(window, Format::new()));
    }
    for (id, event) in own_loop::pump(timeout) {
        let owners = find_panes(|it| it.native.as_ref().is_some_and(|it| own_loop::id(it) == id));
        owners.into_iter().for_each(|window| receive(window, event));
    }
}

fn receive(window: u64, event: Event) {
    match event {
        Event::KeyDown(stroke) => key(window, &stroke, true),
        Event::KeyUp(stroke) => key(window, &stroke, false),
        Event::ButtonDown(click) | Event::ButtonUp(click) => {
            server().borrow_mut().pointer = click.position;
            let numbers =
                [(Button::Left, 1), (Button::Middle, 2), (Button::Right, 3), (Button::Back, 8)];
            let number = numbers.iter().find(|it| it.0 == click.button).map_or(9, |it| it.1);
            button(window, number, matches!(event, Event::ButtonDown(_)));
        }
        Event::Wheel([right, up]) => {
            let number = if up == 0 { 6 + u32::from(right > 0) } else { 4 + u32::from(up < 0) };
            [true, false].into_iter().for_each(|is_down| button(window, number, is_down));
        }
        Event::PointerMoved(place) => motion(window, place),
        Event::PointerEntered => notify(window, EnterWindowMask, EnterNotify),
        Event::PointerLeft => notify(window, LeaveWindowMask, LeaveNotify),
        Event::Focused(true) => notify(top_level(window), FocusChangeMask, FocusIn),
        Event::Focused(false) => notify(top_level(window), FocusChangeMask, FocusOut),
        Event::Minimised(is_icon) => {
            notify(window, StructureNotifyMask, if is_icon { UnmapNotify } else { MapNotify });
        }
        // Of several sizes that have come, only the last is still true.
        Event::Resized(_) => {
            _ = pane(window).and_then(|it| it.native).map(|it| follow_size(window, it.size()))
        }
        Event::Moved(place) if top_level(window) == window => {
            change(window, |pane| pane.place = place);
            notify_configured(window);
        }
        Event::Exposed => notify_exposed(window),
        Event::CloseRequested => close(top_level(window)),
        _ => {}
    }
}

fn close(window: u64) {
    let Some(Pane { display, hears_of_closing: true, .. }) = pane(window) else {
        // A window manager cuts such a program's connection, and Xlib then ends it.
        fixedgl_runtime::exit(1)
    };
    enqueue(XClientMessageEvent {
        r#type: ClientMessage,
        serial: 0,
        send_event: 1,
        display,
        window,
        message_type: PROTOCOLS,
        format: 32,
        data_: XClientMessageData::holding(DELETE_WINDOW),
    });
}

/// Queues input for its window, or else for the oldest that wants it. The events of keys, buttons
/// and motion differ only in what their `detail` means.
fn input(window: u64, mask: i64, kind: i32, detail: u32, more_state: u32) {
    let wanting =
        find_panes(|it| it.is_mapped && (it.selected | it.grabbed[0] | it.grabbed[1]) & mask != 0);
    let Some(window) = wanting.into_iter().min_by_key(|&it| it != window) else { return };
    let Pane { display, place: [left, top], .. } = pane(window).unwrap_or_default();
    let ([x, y], state) = (server().borrow().pointer, server().borrow().state | more_state);
    enqueue(XKeyEvent {
        r#type: kind,
        display,
        window,
        root: ROOT,
        time: clock::peek().as_millis() as u64,
        x,
        y,
        x_root: left.saturating_add(x),
        y_root: top.saturating_add(y),
        state,
        keycode: detail,
        same_screen: 1,
        ..XKeyEvent::ZERO
    });
}

fn key(window: u64, stroke: &KeyEvent, is_down: bool) {
    let Some(code) = code_of(stroke) else { return };
    // Num Lock makes the keypad type its digits.
    let lock = if matches!(stroke.key, Key::Keypad(_)) { Mod2Mask } else { 0 };
    if stroke.repeat && server().borrow().stops_repeats {
        return;
    }
    if !is_down || stroke.repeat && !server().borrow().shows_repeats {
        input(window, KeyReleaseMask, KeyRelease, code.into(), lock);
    }
    if is_down {
        input(window, KeyPressMask, KeyPress, code.into(), lock);
    }
    let (mut server, Modifiers { shift, control, alt, logo, .. }) =
        (server().borrow_mut(), stroke.modifiers);
    _ = if is_down { server.keys.insert(code) } else { server.keys.remove(&code) };
    for (is_held, bit) in
        [(shift, ShiftMask), (control, ControlMask), (alt, Mod1Mask), (logo, Mod4Mask)]
    {
        server.state = server.state & !bit | (bit * u32::from(is_held));
    }
}

fn button(window: u64, number: u32, is_down: bool) {
    let (mask, kind) =
        if is_down { (ButtonPressMask, ButtonPress) } else { (ButtonReleaseMask, ButtonRelease) };
    input(window, mask, kind, number, 0);
    let (bit, mut server) =
        (if number <= 3 { Button1Mask << (number - 1) } else { 0 }, server().borrow_mut());
    server.state = server.state & !bit | (bit * u32::from(is_down));
}

fn motion(window: u64, place: [i32; 2]) {
    server().borrow_mut().pointer = place;
    // A button's bit in a state is also the mask of its drags.
    let buttons = i64::from(server().borrow().state & (Button1Mask | Button2Mask | Button3Mask));
    let dragging = if buttons == 0 { 0 } else { ButtonMotionMask };
    input(window, PointerMotionMask | dragging | buttons, MotionNotify, 0, 0);
}
