//! Takes what has happened, and calls the program back.

use std::cell::Cell;
use std::time::Duration;

use fixedgl::args::Number;
use fixedgl_glut::__private::own_loop;
use fixedgl_glut::window::{Event, KeyEvent};
use fixedgl_runtime::Ptr;

use super::keys::{key_number, modifier_bits};
use super::records::{note, records, with};
use super::types::*;
use crate::glfw::button_number;

thread_local!(static IS_WOKEN: Cell<bool> = const { Cell::new(false) });

/// An earlier callback may have replaced this one, or destroyed the window.
macro_rules! call_back {
    ($field:ident($window:ident $(, $argument:expr)*)) => {{
        let callback = records().borrow().get(&$window).and_then(|(_, it)| it.callbacks.$field);
        callback.into_iter().for_each(|callback| callback($window $(, $argument)*));
    }};
}

fn pump(timeout: Option<Duration>) {
    let is_due =
        IS_WOKEN.take() || records().borrow().values().any(|(_, record)| record.is_exposed);
    let events = own_loop::pump(if is_due { Some(Duration::ZERO) } else { timeout });
    let (sizes, others): (Vec<_>, Vec<_>) =
        events.into_iter().partition(|(_, it)| matches!(it, Event::Resized(_) | Event::Exposed));
    sizes.into_iter().for_each(deliver);
    let owed =
        Vec::from_iter(records().borrow_mut().iter_mut().filter_map(|(&window, (_, record))| {
            std::mem::take(&mut record.is_exposed).then_some(window)
        }));
    owed.into_iter().for_each(|window| call_back!(exposed(window)));
    others.into_iter().for_each(deliver);
}

fn deliver((id, event): (i32, Event)) {
    let found = records().borrow().iter().find(|(_, it)| own_loop::id(&it.0) == id).map(|it| *it.0);
    let Some(window) = found else { return };
    let is_down = matches!(event, Event::KeyDown(_) | Event::ButtonDown(_));
    match event {
        Event::KeyDown(key) | Event::KeyUp(key) => strike(window, key, is_down),
        Event::ButtonDown(click) | Event::ButtonUp(click) => {
            let button = button_number(click.button);
            with(window, |record| record.buttons.set(button, is_down));
            call_back!(button(window, button, is_down.into(), modifier_bits(click.modifiers)));
        }
        // The program knows where it has put the pointer itself.
        Event::PointerMoved(to)
            if with(window, |it| std::mem::replace(&mut it.pointer, to)) != to =>
        {
            call_back!(pointer(window, to[0].into(), to[1].into()));
        }
        Event::PointerEntered | Event::PointerLeft => {
            note(window, GLFW_HOVERED, event == Event::PointerEntered);
            call_back!(entered(window, (event == Event::PointerEntered).into()));
        }
        Event::Wheel([right, up]) => call_back!(wheel(window, right.into(), up.into())),
        Event::Resized([width, height]) => {
            with(window, |record| record.is_exposed = true);
            call_back!(buffers_resized(window, width, height));
            call_back!(resized(window, width, height));
        }
        Event::Moved([x, y]) => call_back!(moved(window, x, y)),
        Event::Exposed => with(window, |record| record.is_exposed = true),
        Event::Focused(is_focused) => {
            note(window, GLFW_FOCUSED, is_focused);
            call_back!(focused(window, is_focused.into()));
        }
        Event::Minimised(is_icon) => {
            note(window, GLFW_ICONIFIED, is_icon);
            call_back!(minimised(window, is_icon.into()));
        }
        Event::CloseRequested => {
            with(window, |record| record.should_close = true);
            call_back!(closed(window));
        }
        _ => {}
    }
}

fn strike(window: Ptr<GLFWwindow>, event: KeyEvent, is_down: bool) {
    let (key, modifiers) = (key_number(event.physical), modifier_bits(event.modifiers));
    with(window, |record| record.keys.set(key, is_down));
    call_back!(key(
        window,
        key,
        0,
        if event.repeat { GLFW_REPEAT } else { is_down.into() },
        modifiers
    ));
    // AltGr may show as both.
    let is_command = event.modifiers.control != event.modifiers.alt;
    if let Some(typed) = event.text.filter(|it| !it.is_control() && !is_command) {
        call_back!(modified_text(window, typed.into(), modifiers));
        call_back!(text(window, typed.into()));
    }
}

/// Calls the callbacks for all that has happened.
pub fn glfwPollEvents() {
    pump(Some(Duration::ZERO));
}

/// As [`glfwPollEvents`], after waiting for something to happen.
pub fn glfwWaitEvents() {
    pump(None);
}

/// As [`glfwWaitEvents`], for at most so many seconds.
pub fn glfwWaitEventsTimeout(seconds: impl Number) {
    pump(Some(Duration::try_from_secs_f64(seconds.to()).unwrap_or_default()));
}

/// Keeps the next [`glfwWaitEvents`] from waiting.
pub fn glfwPostEmptyEvent() {
    IS_WOKEN.set(true);
}
