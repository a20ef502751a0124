//! Making and destroying windows.

use fixedgl::args::Integer;
use fixedgl_runtime::{Local, Ptr, Text};

use super::classes::{find_class, key};
use super::declared::*;
use super::desktop::{Frame, SendMessage, desktop, find_frame, with_frame};
use super::geometry::{client_area, tell_place, tell_size};
use super::queue::forget;
use super::screen::screen_size;
use super::showing::{GetActiveWindow, GetFocus, SetFocus, ShowWindow, activate};
use super::words::new_handle;
use crate::arguments::{int, optional_text, uint};
use crate::refusal::refuse;

const USE_DEFAULT: i32 = i32::MIN;
/// The classes that Windows has for its controls.
const CONTROLS: [&str; 6] = ["button", "combobox", "edit", "listbox", "scrollbar", "static"];

/// The same as [`CreateWindowEx`], with no extended style.
#[track_caller]
pub fn CreateWindow(
    class: impl Text,
    title: impl Text,
    style: impl Integer,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
    parent: HWND,
    menu: HMENU,
    module: HINSTANCE,
    parameter: Ptr<impl Sized>,
) -> HWND {
    CreateWindowEx(0, class, title, style, x, y, width, height, parent, menu, module, parameter)
}

/// Makes a window, whose size includes its frame, and sends it `WM_NCCREATE` and `WM_CREATE`.
#[track_caller]
pub fn CreateWindowEx(
    extended_style: impl Integer,
    class: impl Text,
    title: impl Text,
    style: impl Integer,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
    parent: HWND,
    menu: HMENU,
    module: HINSTANCE,
    parameter: Ptr<impl Sized>,
) -> HWND {
    let (class, title) =
        (optional_text(class).unwrap_or_default(), optional_text(title).unwrap_or_default());
    let is_placed = int(x) != USE_DEFAULT;
    let [x, y] = if is_placed { [int(x), int(y)] } else { [0; 2] };
    let [cx, cy] = match int(width) {
        USE_DEFAULT => screen_size().map(|side| side * 3 / 4),
        width => [width, int(height)],
    };
    let request = CREATESTRUCT {
        lpCreateParams: parameter.cast(),
        hInstance: module,
        hMenu: menu,
        hwndParent: parent,
        cy,
        cx,
        y,
        x,
        style: int(style),
        lpszName: Ptr::text(&title),
        lpszClass: Ptr::text(&class),
        dwExStyle: uint(extended_style),
    };
    let Some(frame) = new_frame(&request, key(&class), title) else { return HWND::NULL };
    let window = new_handle();
    desktop().borrow_mut().frames.insert(window, Frame { is_placed, ..frame });
    introduce(window, request)
}

fn new_frame(request: &CREATESTRUCT, class_name: String, title: String) -> Option<Frame> {
    let class = find_class(&class_name).or_else(|| {
        let is_control = CONTROLS.contains(&&*class_name);
        let what =
            if is_control { "is a control, which a port does not show" } else { "is no class" };
        refuse("CreateWindow", &format!("{class_name:?} {what}"));
        is_control.then(Default::default)
    })?;
    let style = request.style as u32 & !(WS_VISIBLE | WS_MAXIMIZE | WS_MINIMIZE);
    let is_overlapped = style & (WS_POPUP | WS_CHILD) == 0;
    let mut frame = Frame {
        class,
        class_name,
        title,
        parent: request.hwndParent,
        style: if is_overlapped { style | WS_CAPTION } else { style },
        extended_style: request.dwExStyle,
        awaits_size: is_overlapped,
        longs: [(GWLP_HINSTANCE, request.hInstance.address()), (GWLP_ID, request.hMenu.address())]
            .map(|(index, handle)| (index, handle as i64))
            .into(),
        device: new_handle(),
        ..Frame::default()
    };
    [frame.place, frame.size] =
        client_area(frame.margins(), [request.x, request.y], [request.cx, request.cy]);
    Some(frame)
}

/// Sends a new window its first messages. It may refuse to be.
fn introduce(window: HWND, request: CREATESTRUCT) -> HWND {
    let has_procedure = with_frame(window, |frame| frame.class.procedure.is_some()) == Some(true);
    let described = Local::new(request);
    if SendMessage(window, WM_NCCREATE, 0, described.address()) == 0 && has_procedure
        || SendMessage(window, WM_CREATE, 0, described.address()) as i32 == -1
    {
        DestroyWindow(window);
    }
    // A window with a title bar hears its size only when it is first shown.
    if with_frame(window, |frame| frame.awaits_size) == Some(false) {
        tell_size(window);
        tell_place(window);
    }
    let has = |bit| request.style as u32 & bit != 0;
    if has(WS_VISIBLE) {
        ShowWindow(window, if has(WS_MAXIMIZE) { SW_MAXIMIZE } else { SW_SHOW });
    }
    if IsWindow(window) { window } else { HWND::NULL }
}

/// Sends a window `WM_DESTROY`, and closes it and the windows in it.
pub fn DestroyWindow(window: HWND) -> bool {
    match with_frame(window, |frame| std::mem::replace(&mut frame.is_closing, true)) {
        Some(false) => {}
        is_closing => return is_closing.is_some(),
    }
    if GetActiveWindow() == window {
        activate(HWND::NULL);
    } else if GetFocus() == window {
        SetFocus(HWND::NULL);
    }
    SendMessage(window, WM_DESTROY, 0, 0);
    while let Some(child) = find_frame(|frame| frame.parent == window && !frame.is_closing) {
        DestroyWindow(child);
    }
    SendMessage(window, WM_NCDESTROY, 0, 0);
    forget(window);
    let _closed = desktop().borrow_mut().frames.remove(&window);
    true
}

/// Whether a window has been made, and not destroyed.
pub fn IsWindow(window: HWND) -> bool {
    with_frame(window, |_| ()).is_some()
}
