//! Windows.

use std::rc::Rc;

use fixedgl::args::Integer;
use fixedgl_glut::window::{FullScreen, Options};
use fixedgl_runtime::{Ptr, Text, Void, text};

use super::common::*;
use super::events::{post_window_event, receive};
use super::input::SDL_SetWindowGrab;
use super::records::{Record, find, records, set_flags, status, with};
use super::types::*;
use crate::arguments::{Out, int, new_handle, optional_text, put_pair, uint};
use crate::screen;

fn full_screen(flags: u32) -> FullScreen {
    match flags & SDL_WINDOW_FULLSCREEN_DESKTOP {
        SDL_WINDOW_FULLSCREEN_DESKTOP => FullScreen::Desktop,
        SDL_WINDOW_FULLSCREEN => FullScreen::Stretched,
        _ => FullScreen::Off,
    }
}

/// Where a window of this size goes, unless that is left to the window system.
fn position(asked: [i32; 2], size: [i32; 2]) -> Option<[i32; 2]> {
    let [x, y] = [0, 1].map(|axis| match asked[axis] as u32 & 0xFFFF_0000 {
        SDL_WINDOWPOS_UNDEFINED => None,
        SDL_WINDOWPOS_CENTERED => Some(screen::size()[axis].saturating_sub(size[axis]) / 2),
        _ => Some(asked[axis]),
    });
    Some([x?, y?])
}

/// Opens a window. It has its context from the start, and shares objects with the first window.
pub fn SDL_CreateWindow(
    title: impl Text,
    x: impl Integer,
    y: impl Integer,
    w: impl Integer,
    h: impl Integer,
    flags: impl Integer,
) -> Ptr<SDL_Window> {
    let (title, flags) = (optional_text(title).unwrap_or_default(), uint(flags));
    let (asked, has) = ([int(w), int(h)], |flag: u32| flags & flag != 0);
    let is_sizeless = has(SDL_WINDOW_FULLSCREEN) && asked.contains(&0);
    let size = if is_sizeless { screen::size() } else { asked.map(|length| length.max(1)) };
    let mut options = Options::new(&title, size[0], size[1])
        .format(wanted_format())
        .visible(!has(SDL_WINDOW_HIDDEN));
    options = options.resizable(has(SDL_WINDOW_RESIZABLE)).decorated(!has(SDL_WINDOW_BORDERLESS));
    options = options.full_screen(full_screen(flags));
    if let Some([x, y]) = position([int(x), int(y)], size) {
        options = options.position(x, y);
    }
    let window = match open_windows()
        .first()
        .map_or_else(|| options.open(), |it| options.open_sharing(it))
    {
        Ok(window) => add_window(window, receive),
        Err(error) => return null(error),
    };
    // Records stay after their windows, so no handle or number is used twice.
    let (handle, id) = (new_handle(), records().borrow().len() as u32 + 1);
    let (size, window, data) = (window.size(), Rc::downgrade(&window), Default::default());
    let hidden = flags & !SDL_WINDOW_SHOWN | SDL_WINDOW_HIDDEN;
    records().borrow_mut().insert(handle, Record { window, id, flags: hidden, title, data, size });
    SDL_SetWindowGrab(handle, has(SDL_WINDOW_INPUT_GRABBED));
    if !has(SDL_WINDOW_HIDDEN) {
        tell_of_showing(handle, true);
    }
    handle
}

fn tell_of_showing(window: Ptr<SDL_Window>, is_shown: bool) {
    if is_shown == (SDL_GetWindowFlags(window) & SDL_WINDOW_SHOWN != 0) {
        return;
    }
    set_flags(window, SDL_WINDOW_HIDDEN, !is_shown);
    set_flags(window, SDL_WINDOW_SHOWN | SDL_WINDOW_INPUT_FOCUS | SDL_WINDOW_MOUSE_FOCUS, is_shown);
    let events: &[u8] = if is_shown {
        &[SDL_WINDOWEVENT_SHOWN, SDL_WINDOWEVENT_EXPOSED]
    } else {
        &[SDL_WINDOWEVENT_HIDDEN]
    };
    events.iter().for_each(|&event| post_window_event(window, event, [0, 0]));
}

/// Closes a window.
pub fn SDL_DestroyWindow(window: Ptr<SDL_Window>) {
    with(window, |window, _| Some(window.clone())).into_iter().for_each(close_window);
}

/// The number that a window's events carry.
pub fn SDL_GetWindowID(window: Ptr<SDL_Window>) -> u32 {
    with(window, |_, record| record.id)
}

/// The window that has this number, or null.
pub fn SDL_GetWindowFromID(id: impl Integer) -> Ptr<SDL_Window> {
    find(|record| record.id == uint(id))
}

/// The `SDL_WINDOW_` bits that hold.
pub fn SDL_GetWindowFlags(window: Ptr<SDL_Window>) -> u32 {
    with(window, |_, record| record.flags)
}

/// Sets the title.
pub fn SDL_SetWindowTitle(window: Ptr<SDL_Window>, title: impl Text) {
    with(window, |window, record| {
        record.title = optional_text(title).unwrap_or_default();
        window.set_title(&record.title);
    });
}

/// The title.
pub fn SDL_GetWindowTitle(window: Ptr<SDL_Window>) -> Ptr<u8> {
    Ptr::text(with(window, |_, record| record.title.clone()))
}

/// Keeps a pointer of the program's under a name, and returns the one that was there.
pub fn SDL_SetWindowData(
    window: Ptr<SDL_Window>,
    name: impl Text,
    data: Ptr<impl Sized>,
) -> Ptr<Void> {
    with(window, |_, record| record.data.insert(text(name), data.cast()).unwrap_or_default())
}

/// The pointer that is kept under a name, or null.
pub fn SDL_GetWindowData(window: Ptr<SDL_Window>, name: impl Text) -> Ptr<Void> {
    with(window, |_, record| record.data.get(&text(name)).copied().unwrap_or_default())
}

/// Moves a window.
pub fn SDL_SetWindowPosition(window: Ptr<SDL_Window>, x: impl Integer, y: impl Integer) {
    with(window, |it, _| position([int(x), int(y)], it.size()).map(|[x, y]| it.set_position(x, y)));
}

/// Gives where a window is on the screen.
pub fn SDL_GetWindowPosition(window: Ptr<SDL_Window>, x: impl Out<i32>, y: impl Out<i32>) {
    put_pair(x, y, with(window, |window, _| window.position()));
}

/// Resizes a window.
pub fn SDL_SetWindowSize(window: Ptr<SDL_Window>, width: impl Integer, height: impl Integer) {
    let size = [int(width), int(height)];
    let has_changed = with(window, |window, record| {
        let is_set = window.set_size(width, height).map_err(fail).is_ok();
        is_set
            && window.full_screen() != FullScreen::Desktop
            && std::mem::replace(&mut record.size, size) != size
    });
    if has_changed {
        post_window_event(window, SDL_WINDOWEVENT_SIZE_CHANGED, size);
    }
}

/// Gives a window's size.
pub fn SDL_GetWindowSize(window: Ptr<SDL_Window>, width: impl Out<i32>, height: impl Out<i32>) {
    put_pair(width, height, with(window, |window, _| window.size()));
}

/// Sets whether the user may resize a window.
pub fn SDL_SetWindowResizable(window: Ptr<SDL_Window>, is_on: impl Integer) {
    set_flags(window, SDL_WINDOW_RESIZABLE, int(is_on) != 0);
    with(window, |window, _| window.set_resizable(int(is_on) != 0));
}

/// Makes a window fill the screen, or with 0 a window again. Returns 0, or -1.
pub fn SDL_SetWindowFullscreen(window: Ptr<SDL_Window>, flags: impl Integer) -> i32 {
    set_flags(window, SDL_WINDOW_FULLSCREEN_DESKTOP, false);
    set_flags(window, uint(flags) & SDL_WINDOW_FULLSCREEN_DESKTOP, true);
    status(with(window, |window, _| {
        window.set_full_screen(full_screen(uint(flags)));
        true
    }))
}

/// Shows a window.
pub fn SDL_ShowWindow(window: Ptr<SDL_Window>) {
    with(window, |window, _| window.set_visible(true));
    tell_of_showing(window, true);
}

/// Hides a window.
pub fn SDL_HideWindow(window: Ptr<SDL_Window>) {
    with(window, |window, _| window.set_visible(false));
    tell_of_showing(window, false);
}

/// Makes a window an icon.
pub fn SDL_MinimizeWindow(window: Ptr<SDL_Window>) {
    with(window, |window, _| window.minimise());
}

/// Brings a window back from an icon.
pub fn SDL_RestoreWindow(window: Ptr<SDL_Window>) {
    with(window, |window, record| window.set_visible(record.flags & SDL_WINDOW_SHOWN != 0));
}

constant_functions! {
    "This is a request to the window manager, which fixedgl does not pass on.";
    SDL_SetWindowIcon(Ptr<SDL_Window>, Ptr<SDL_Surface>);
    SDL_SetWindowMinimumSize(Ptr<SDL_Window>, impl Integer, impl Integer);
    SDL_SetWindowMaximumSize(Ptr<SDL_Window>, impl Integer, impl Integer);
    SDL_SetWindowBordered(Ptr<SDL_Window>, impl Integer);
    SDL_RaiseWindow(Ptr<SDL_Window>);
    SDL_MaximizeWindow(Ptr<SDL_Window>);
    SDL_EnableScreenSaver();
    SDL_DisableScreenSaver();
}
