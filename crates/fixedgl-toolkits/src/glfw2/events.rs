//! Callbacks, and the calls that run them.

use std::time::Duration;

use fixedgl_glut::__private::own_loop;
use fixedgl_glut::window::{Event, KeyEvent};

use super::keys::key_number;
use super::state::{window, with};
use super::types::*;
use super::window::glfwCloseWindow;
use crate::glfw::button_number;

macro_rules! call_back {
    ($field:ident($($argument:expr),*)) => {
        with(|state| state.$field).into_iter().for_each(|callback| callback($($argument),*))
    };
}

fn pump(timeout: Option<Duration>) {
    let Some(id) = window().map(|window| own_loop::id(&window)) else { return };
    let is_exposed = with(|state| std::mem::take(&mut state.is_exposed));
    let events = own_loop::pump(if is_exposed { Some(Duration::ZERO) } else { timeout });
    let own = events.into_iter().filter(|event| event.0 == id).map(|event| event.1);
    is_exposed.then_some(Event::Exposed).into_iter().chain(own).for_each(deliver);
}

fn deliver(event: Event) {
    let is_down = matches!(event, Event::KeyDown(_) | Event::ButtonDown(_));
    match event {
        Event::KeyDown(key) | Event::KeyUp(key) => strike(key, is_down),
        Event::ButtonDown(click) | Event::ButtonUp(click) => {
            with(|state| state.buttons.set(button_number(click.button), is_down));
            call_back!(on_button(button_number(click.button), is_down.into()));
        }
        Event::PointerMoved(to)
            if with(|state| std::mem::replace(&mut state.pointer, to)) != to =>
        {
            call_back!(on_pointer(to[0], to[1]));
        }
        Event::Wheel([0, up]) => {
            with(|state| state.wheel = state.wheel.wrapping_add(up));
            call_back!(on_wheel(with(|state| state.wheel)));
        }
        Event::Resized([width, height]) => call_back!(on_size(width, height)),
        Event::Exposed => call_back!(on_refresh()),
        Event::Focused(is_focused) => with(|state| state.is_active = is_focused),
        Event::Minimised(is_icon) => with(|state| state.is_icon = is_icon),
        Event::CloseRequested
            if with(|state| state.on_close).is_none_or(|allows| allows() != 0) =>
        {
            glfwCloseWindow()
        }
        _ => {}
    }
}

fn strike(event: KeyEvent, is_down: bool) {
    let key = key_number(event.key);
    if event.repeat && !with(|state| state.repeats_keys) {
        return;
    }
    if key != GLFW_KEY_UNKNOWN {
        with(|state| state.keys.set(key, is_down));
        call_back!(on_key(key, is_down.into()));
    }
    if let Some(typed) = event.text.filter(|it| !it.is_control() && !event.modifiers.control) {
        call_back!(on_text(typed as i32, GLFW_PRESS));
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

/// Shows what was drawn, and polls unless `GLFW_AUTO_POLL_EVENTS` is off.
pub fn glfwSwapBuffers() {
    window().iter().for_each(|window| window.swap_buffers());
    if with(|state| state.polls_at_swap) {
        glfwPollEvents();
    }
}

macro_rules! setters {
    ($($name:ident $kind:ident $field:ident $(at once $event:expr)?;)*) => {$(
        /// Sets a callback of the open window. Those for the size, the pointer and the wheel are
        /// also called at once.
        pub fn $name(callback: $kind) {
            with(|state| state.$field = callback);
            $(callback.into_iter().for_each($event);)?
        }
    )*};
}

setters! {
    glfwSetWindowSizeCallback GLFWwindowsizefun on_size at once |it| at(window().map_or([0; 2], |it| it.size()), it);
    glfwSetMousePosCallback GLFWmouseposfun on_pointer at once |it| at(with(|state| state.pointer), it);
    glfwSetMouseWheelCallback GLFWmousewheelfun on_wheel at once |it| it(with(|state| state.wheel));
    glfwSetWindowCloseCallback GLFWwindowclosefun on_close;
    glfwSetWindowRefreshCallback GLFWwindowrefreshfun on_refresh;
    glfwSetMouseButtonCallback GLFWmousebuttonfun on_button;
    glfwSetKeyCallback GLFWkeyfun on_key;
    glfwSetCharCallback GLFWcharfun on_text;
}

fn at([x, y]: [i32; 2], callback: fn(i32, i32)) {
    callback(x, y);
}
