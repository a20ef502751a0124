//! The screen and its modes. A mode never changes the real screen: the window that covers it is
//! stretched.

use std::cell::Cell;

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_runtime::{Plain, Ptr, Text, free, getenv, malloc};

use super::declared::*;
use crate::arguments::optional_text;
use crate::{In, Out};

pub(super) const ROOT: u64 = 0x100;
pub(super) const DEPTH: i32 = 24;
const SMALLER_MODES: [[i32; 2]; 3] = [[1024, 768], [800, 600], [640, 480]];

thread_local!(static MODE: Cell<Option<[i32; 2]>> = const { Cell::new(None) });

pub(super) fn screen_size() -> [i32; 2] {
    fixedgl_glut::window::screen_size().unwrap_or_default()
}

/// The size of the part of the screen that is shown.
pub(super) fn mode() -> [i32; 2] {
    MODE.get().unwrap_or_else(screen_size)
}

macro_rules! answers {
    ($($(#[$doc:meta])* $name:ident($($parameter:ident: $ty:ty),*) -> $result:ty = $value:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name($($parameter: $ty),*) -> $result {
            $value
        }
    )*};
}

answers! {
    /// The number of the only screen.
    DefaultScreen(_display: Ptr<Display>) -> i32 = 0;
    /// The only screen.
    DefaultScreenOfDisplay(_display: Ptr<Display>) -> Ptr<Screen> = Ptr::from_address(1);
    /// The window that is the whole screen.
    DefaultRootWindow(_display: Ptr<Display>) -> u64 = ROOT;
    /// The same as [`DefaultRootWindow`].
    RootWindow(_display: Ptr<Display>, _screen: impl Integer) -> u64 = ROOT;
    /// The bits in a pixel.
    DefaultDepth(_display: Ptr<Display>, _screen: impl Integer) -> i32 = DEPTH;
    /// The screen's width in pixels.
    DisplayWidth(_display: Ptr<Display>, _screen: impl Integer) -> i32 = screen_size()[0];
    /// The screen's height in pixels.
    DisplayHeight(_display: Ptr<Display>, _screen: impl Integer) -> i32 = screen_size()[1];
    /// The same as [`DisplayWidth`].
    WidthOfScreen(_screen: Ptr<Screen>) -> i32 = screen_size()[0];
    /// The same as [`DisplayHeight`].
    HeightOfScreen(_screen: Ptr<Screen>) -> i32 = screen_size()[1];
    /// The pixel that is black.
    BlackPixel(_display: Ptr<Display>, _screen: impl Integer) -> u64 = 0;
    /// The pixel that is white.
    WhitePixel(_display: Ptr<Display>, _screen: impl Integer) -> u64 = 0xFF_FFFF;
    /// The only colour map.
    DefaultColormap(_display: Ptr<Display>, _screen: impl Integer) -> u64 = 0x20;
    /// The only colour map, since colours are true.
    XCreateColormap(display: Ptr<Display>, _window: impl Integer, _visual: Ptr<Visual>, _all: impl Integer)
        -> u64 = DefaultColormap(display, 0);
    /// Does nothing, as no request waits.
    XFlush(_display: Ptr<Display>) -> i32 = 1;
    /// Returns true. The whole mode is always shown.
    XF86VidModeSetViewPort(_display: Ptr<Display>, _screen: impl Integer, _x: impl Integer, _y: impl Integer)
        -> bool = true;
}

/// The name itself, or else that in `DISPLAY`.
#[track_caller]
pub fn XDisplayName(name: impl Text) -> Ptr<u8> {
    let given = optional_text(name).filter(|name| !name.is_empty()).map(Ptr::text);
    given.or(Some(getenv("DISPLAY")).filter(|it| !it.is_null())).unwrap_or(Ptr::text(""))
}

/// Frees what another function returned.
#[track_caller]
pub fn XFree(block: Ptr<impl Sized>) -> i32 {
    free(block);
    1
}

#[track_caller]
pub(super) fn put_pair(
    mut first: impl Out<i32>,
    mut second: impl Out<i32>,
    values: [i32; 2],
) -> bool {
    first.put(values[0]);
    second.put(values[1]);
    true
}

/// Says that the extension is there.
#[track_caller]
pub fn XF86VidModeQueryExtension(
    _display: Ptr<Display>,
    events: impl Out<i32>,
    errors: impl Out<i32>,
) -> bool {
    put_pair(events, errors, [0, 0])
}

/// Gives 2.2.
#[track_caller]
pub fn XF86VidModeQueryVersion(
    _display: Ptr<Display>,
    major: impl Out<i32>,
    minor: impl Out<i32>,
) -> bool {
    put_pair(major, minor, [2, 2])
}

/// Gives 0, 0.
#[track_caller]
pub fn XF86VidModeGetViewPort(
    _display: Ptr<Display>,
    _screen: impl Integer,
    x: impl Out<i32>,
    y: impl Out<i32>,
) -> bool {
    put_pair(x, y, [0, 0])
}

/// Lists the screen's own mode, and then the usual smaller ones. `XFree` takes the list.
#[track_caller]
pub fn XF86VidModeGetAllModeLines(
    _display: Ptr<Display>,
    _screen: impl Integer,
    mut count: impl Out<i32>,
    mut modes: impl Out<Ptr<Ptr<XF86VidModeModeInfo>>>,
) -> bool {
    let own = screen_size();
    let smaller = SMALLER_MODES.into_iter().filter(|size| size[0] < own[0]);
    let sizes = Vec::from_iter([own].into_iter().chain(smaller));
    // A program may go on using a mode after it has freed the list, so the modes stay.
    let (list, all) = (malloc(8 * sizes.len()), malloc(XF86VidModeModeInfo::SIZE * sizes.len()));
    for (index, [width, height]) in
        sizes.iter().map(|size| size.map(|side| side as u16)).enumerate()
    {
        all.at(index).set(XF86VidModeModeInfo {
            dotclock: (u64::from(width) * u64::from(height) * own_loop::refresh_rate() as u64
                / 1000) as u32,
            hdisplay: width,
            htotal: width,
            vdisplay: height,
            vtotal: height,
            ..XF86VidModeModeInfo::ZERO
        });
        list.at(index).set(all.at(index));
    }
    count.put(sizes.len() as i32);
    modes.put(list);
    true
}

/// Has a window of this size, with no frame, fill the screen.
#[track_caller]
pub fn XF86VidModeSwitchToMode(
    _display: Ptr<Display>,
    _screen: impl Integer,
    mode: impl In<XF86VidModeModeInfo>,
) -> bool {
    MODE.set(mode.given().map(|it| [it.hdisplay.into(), it.vdisplay.into()]));
    true
}
