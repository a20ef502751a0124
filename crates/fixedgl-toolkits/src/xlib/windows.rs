//! Displays and windows.

use fixedgl::args::{Integer, NULL};
use fixedgl_runtime::{Ptr, Text};

use super::declared::*;
use super::screen::{DEPTH, DefaultScreenOfDisplay, ROOT, put_pair, screen_size};
use super::server::{
    Pane, apply_full_screen, change, find_panes, follow_size, id, new_id, notify,
    notify_configured, notify_exposed, pane, server,
};
use super::visuals::DefaultVisual;
use crate::arguments::{int, long};
use crate::refusal::refuse;
use crate::{In, Out};

/// Connects to the system's own windows, whatever the name. If it is null, the log says why.
pub fn XOpenDisplay(_name: impl Text) -> Ptr<Display> {
    let found = fixedgl_glut::window::screen_size();
    let found = found.inspect_err(|error| refuse("XOpenDisplay", &error.to_string()));
    found.map_or(Ptr::NULL, |_| Ptr::from_address(new_id()))
}

/// Destroys the display's windows, and drops its events.
pub fn XCloseDisplay(display: Ptr<Display>) -> i32 {
    find_panes(|it| it.display == display)
        .into_iter()
        .for_each(|it| _ = XDestroyWindow(display, it));
    server().borrow_mut().events.retain(|event| event.xany.display != display);
    0
}

/// Makes a window, which is not mapped yet.
#[track_caller]
pub fn XCreateWindow(
    display: Ptr<Display>,
    parent: impl Integer,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
    border: impl Integer,
    _depth: impl Integer,
    _class: impl Integer,
    visual: Ptr<Visual>,
    which: impl Integer,
    attributes: impl In<XSetWindowAttributes>,
) -> u64 {
    let pane = Pane {
        display,
        parent: pane(id(parent)).map_or(ROOT, |_| id(parent)),
        visual: if visual.is_null() { DefaultVisual(display, 0) } else { visual },
        place: [int(x), int(y)],
        size: [int(width), int(height)],
        border: int(border),
        ..Pane::default()
    };
    let window = new_id();
    server().borrow_mut().panes.insert(window, pane);
    XChangeWindowAttributes(display, window, which, attributes);
    window
}

/// The same as [`XCreateWindow`], with no attributes.
pub fn XCreateSimpleWindow(
    display: Ptr<Display>,
    parent: impl Integer,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
    border: impl Integer,
    _border_colour: impl Integer,
    _background: impl Integer,
) -> u64 {
    XCreateWindow(display, parent, x, y, width, height, border, 0, 0, Ptr::NULL, 0, NULL)
}

/// Follows the event mask, and whether the window manager is to leave the window alone.
#[track_caller]
pub fn XChangeWindowAttributes(
    display: Ptr<Display>,
    window: impl Integer,
    which: impl Integer,
    attributes: impl In<XSetWindowAttributes>,
) -> i32 {
    let Some(attributes) = attributes.given() else { return 1 };
    if id(which) & CWEventMask != 0 {
        XSelectInput(display, window, attributes.event_mask);
    }
    if id(which) & CWOverrideRedirect != 0 {
        change(id(window), |pane| pane.is_unmanaged = attributes.override_redirect != 0);
    }
    1
}

/// Sends the events that a window manager would on showing the window.
fn announce(window: u64) {
    notify_configured(window);
    notify(window, StructureNotifyMask, MapNotify);
    notify(window, VisibilityChangeMask, VisibilityNotify);
    notify_exposed(window);
}

/// Chooses the events that a window gets.
pub fn XSelectInput(_display: Ptr<Display>, window: impl Integer, mask: impl Integer) -> i32 {
    // A program that selects them after mapping relies on a window manager's delay.
    let is_late = pane(id(window)).is_some_and(|it| it.is_mapped && it.selected == 0);
    change(id(window), |pane| pane.selected = long(mask));
    is_late.then(|| announce(id(window)));
    1
}

/// Returns whether that is a change.
fn set_mapped(window: u64, is_mapped: bool) -> bool {
    let Some(before) = pane(window).filter(|it| it.is_mapped != is_mapped) else { return false };
    change(window, |pane| pane.is_mapped = is_mapped);
    before.native.inspect(|native| native.set_visible(is_mapped));
    true
}

/// Shows a window.
pub fn XMapWindow(_display: Ptr<Display>, window: impl Integer) -> i32 {
    set_mapped(id(window), true).then(|| announce(id(window)));
    1
}

/// The same as [`XMapWindow`].
pub fn XMapRaised(display: Ptr<Display>, window: impl Integer) -> i32 {
    XMapWindow(display, window)
}

/// Hides a window.
pub fn XUnmapWindow(_display: Ptr<Display>, window: impl Integer) -> i32 {
    set_mapped(id(window), false).then(|| notify(id(window), StructureNotifyMask, UnmapNotify));
    1
}

/// Closes a window, and those in it.
pub fn XDestroyWindow(_display: Ptr<Display>, window: impl Integer) -> i32 {
    destroy(id(window));
    1
}

fn destroy(window: u64) {
    find_panes(|it| it.parent == window).into_iter().for_each(destroy);
    notify(window, StructureNotifyMask, DestroyNotify);
    let _closed = server().borrow_mut().panes.remove(&window);
}

/// Moves a window.
pub fn XMoveWindow(
    _display: Ptr<Display>,
    window: impl Integer,
    x: impl Integer,
    y: impl Integer,
) -> i32 {
    change(id(window), |pane| {
        (pane.place, pane.is_placed) = ([int(x), int(y)], true);
        pane.native
            .as_ref()
            .filter(|_| pane.parent == ROOT)
            .inspect(|native| native.set_position(x, y));
    })
}

/// Gives a window another size.
pub fn XResizeWindow(
    _display: Ptr<Display>,
    window: impl Integer,
    width: impl Integer,
    height: impl Integer,
) -> i32 {
    match pane(id(window)).and_then(|pane| pane.native) {
        Some(native) => {
            _ = native
                .set_size(width, height)
                .inspect_err(|it| refuse("XResizeWindow", &it.to_string()));
            follow_size(id(window), native.size());
            apply_full_screen(id(window));
        }
        None => follow_size(id(window), [int(width), int(height)]),
    }
    1
}

/// [`XMoveWindow`] and [`XResizeWindow`].
pub fn XMoveResizeWindow(
    display: Ptr<Display>,
    window: impl Integer,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
) -> i32 {
    XMoveWindow(display, window, x, y);
    XResizeWindow(display, window, width, height)
}

fn pane_or_root(window: u64) -> Option<Pane> {
    let visual = DefaultVisual(Ptr::NULL, 0);
    pane(window).or((window == ROOT).then(|| Pane {
        size: screen_size(),
        is_mapped: true,
        visual,
        ..Pane::default()
    }))
}

/// Gives a window's place and size. Returns 0 if there is no such window.
#[track_caller]
pub fn XGetGeometry(
    _display: Ptr<Display>,
    window: impl Integer,
    mut root: impl Out<u64>,
    x: impl Out<i32>,
    y: impl Out<i32>,
    mut width: impl Out<u32>,
    mut height: impl Out<u32>,
    mut border: impl Out<u32>,
    mut depth: impl Out<u32>,
) -> i32 {
    let Some(pane) = pane_or_root(id(window)) else { return 0 };
    root.put(ROOT);
    put_pair(x, y, pane.place);
    width.put(pane.size[0] as u32);
    height.put(pane.size[1] as u32);
    border.put(pane.border as u32);
    depth.put(DEPTH as u32);
    1
}

/// Describes a window. Returns 0 if there is no such window.
#[track_caller]
pub fn XGetWindowAttributes(
    display: Ptr<Display>,
    window: impl Integer,
    mut attributes: impl Out<XWindowAttributes>,
) -> i32 {
    let Some(pane) = pane_or_root(id(window)) else { return 0 };
    let ([x, y], [width, height]) = (pane.place, pane.size);
    attributes.put(XWindowAttributes {
        x,
        y,
        width,
        height,
        border_width: pane.border,
        depth: DEPTH,
        visual: pane.visual,
        root: ROOT,
        c_class: InputOutput,
        map_state: if pane.is_mapped { IsViewable } else { IsUnmapped },
        all_event_masks: pane.selected,
        your_event_mask: pane.selected,
        override_redirect: pane.is_unmanaged.into(),
        screen: DefaultScreenOfDisplay(display),
        ..XWindowAttributes::ZERO
    });
    1
}
