//! What a program tells the window manager.

use fixedgl::args::Integer;
use fixedgl_runtime::{Ptr, Source, Text, strdup, strlen, text};

use super::atoms::{DELETE_WINDOW, FULL_SCREEN, NAME, STATE};
use super::declared::*;
use super::server::{apply_full_screen, change, find_panes, id, pane, top_level};
use crate::arguments::{elements, int, optional_text};
use crate::{In, Out};

/// Sets the title.
#[track_caller]
pub fn XStoreName(_display: Ptr<Display>, window: impl Integer, title: impl Text) -> i32 {
    let title = optional_text(title).unwrap_or_default();
    let within =
        find_panes(|it| it.native.is_some()).into_iter().filter(|&it| top_level(it) == id(window));
    within.filter_map(|it| pane(it)?.native).for_each(|native| native.set_title(&title));
    change(id(window), |pane| pane.title = title)
}

/// Makes a property of the first string, whose `value` is for `XFree`.
#[track_caller]
pub fn XStringListToTextProperty(
    list: impl In<Ptr<u8>>,
    _count: impl Integer,
    mut property: impl Out<XTextProperty>,
) -> i32 {
    let Some(value) = list.given().map(strdup) else { return 0 };
    property.put(XTextProperty {
        value,
        encoding: XA_STRING,
        format: 8,
        nitems: strlen(value) as u64,
    });
    1
}

/// Sets the title.
#[track_caller]
pub fn XSetWMName(display: Ptr<Display>, window: impl Integer, title: impl In<XTextProperty>) {
    title.given().map(|title| XStoreName(display, window, title.value));
}

/// Follows the hints that the place was chosen, and that the size is fixed.
#[track_caller]
pub fn XSetWMNormalHints(_display: Ptr<Display>, window: impl Integer, hints: impl In<XSizeHints>) {
    let Some(hints) = hints.given() else { return };
    change(id(window), |pane| {
        let is_bounded = hints.flags & (PMinSize | PMaxSize) == PMinSize | PMaxSize;
        pane.is_placed |= hints.flags & (USPosition | PPosition) != 0;
        pane.has_fixed_size = is_bounded
            && (hints.min_width, hints.min_height) == (hints.max_width, hints.max_height);
        pane.native.as_ref().inspect(|native| native.set_resizable(!pane.has_fixed_size));
    });
}

/// [`XStoreName`] and [`XSetWMNormalHints`].
#[track_caller]
pub fn XSetStandardProperties(
    display: Ptr<Display>,
    window: impl Integer,
    title: impl Text,
    _icon_title: impl Text,
    _icon: impl Integer,
    _arguments: Ptr<Ptr<u8>>,
    _count: impl Integer,
    hints: impl In<XSizeHints>,
) -> i32 {
    XSetWMNormalHints(display, window, hints);
    XStoreName(display, window, title)
}

/// With `WM_DELETE_WINDOW`, closing the window sends a `ClientMessage`. Otherwise it ends the program.
#[track_caller]
pub fn XSetWMProtocols(
    _display: Ptr<Display>,
    window: impl Integer,
    atoms: impl Source,
    count: impl Integer,
) -> i32 {
    let hears =
        elements::<u64>(atoms).iter().take(int(count) as usize).any(|it| *it == DELETE_WINDOW);
    change(id(window), |pane| pane.hears_of_closing = hears)
}

pub(super) fn set_full_screen(window: u64, decide: impl FnOnce(bool) -> bool) {
    change(window, |pane| pane.wants_full_screen = decide(pane.wants_full_screen));
    apply_full_screen(window);
}

/// Follows the properties that are the title, and that ask for the full screen.
#[track_caller]
pub fn XChangeProperty(
    display: Ptr<Display>,
    window: impl Integer,
    property: impl Integer,
    _kind: impl Integer,
    _format: impl Integer,
    _mode: impl Integer,
    data: impl Source,
    count: impl Integer,
) -> i32 {
    match id(property) {
        XA_WM_NAME | NAME => {
            _ = XStoreName(display, window, &text(&data.copy_out(0, int(count) as usize)))
        }
        STATE => {
            let is_listed =
                elements::<u64>(data).iter().take(int(count) as usize).any(|it| *it == FULL_SCREEN);
            set_full_screen(id(window), |_| is_listed);
        }
        _ => {}
    }
    1
}

/// Reads `WIDTHxHEIGHT+X+Y`, of which any part may be missing. Returns a bit for each that is there.
#[track_caller]
pub fn XParseGeometry(
    geometry: impl Text,
    mut x: impl Out<i32>,
    mut y: impl Out<i32>,
    mut width: impl Out<u32>,
    mut height: impl Out<u32>,
) -> i32 {
    let geometry = optional_text(geometry).unwrap_or_default().to_lowercase();
    let geometry = geometry.trim_start_matches('=');
    let (size, place) = geometry.split_at(geometry.find(['+', '-']).unwrap_or(geometry.len()));
    let (wide, high) = size.split_once('x').unwrap_or((size, ""));
    let second = place.rfind(['+', '-']).filter(|&at| at > 0);
    let (left, top) = place.split_at(second.unwrap_or(place.len()));
    let parts = [wide, high, left, top];
    if parts.iter().any(|part| !part.is_empty() && part.parse::<i32>().is_err()) {
        return NoValue;
    }
    let found = [
        wide.parse().map(|it| width.put(it)).map(|()| WidthValue),
        high.parse().map(|it| height.put(it)).map(|()| HeightValue),
        left.parse()
            .map(|it| x.put(it))
            .map(|()| XValue | (XNegative * i32::from(left.starts_with('-')))),
        top.parse()
            .map(|it| y.put(it))
            .map(|()| YValue | (YNegative * i32::from(top.starts_with('-')))),
    ];
    found.into_iter().flatten().sum()
}
