//! The screen and its modes, and the sizes of frames. A mode never changes the real screen: the
//! window that covers it is stretched.

use std::cell::Cell;

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_runtime::{Buffer, Plain, Text, memcpy};

use super::declared::*;
use crate::arguments::{int, uint};
use crate::{In, Out};

thread_local!(static MODE: Cell<Option<[i32; 2]>> = const { Cell::new(None) });

const MODES: [[i32; 2]; 8] = [
    [320, 200],
    [320, 240],
    [640, 480],
    [800, 600],
    [1024, 768],
    [1280, 720],
    [1280, 1024],
    [1920, 1080],
];
/// The height of a title bar, and of a menu bar.
const BAR: i32 = 19;

fn real_size() -> [i32; 2] {
    fixedgl_glut::window::screen_size().unwrap_or([1280, 1024])
}

pub(super) fn changed_mode() -> Option<[i32; 2]> {
    MODE.get()
}

pub(super) fn screen_size() -> [i32; 2] {
    MODE.get().unwrap_or_else(real_size)
}

/// How far a window's frame reaches out from each side of its client area.
pub(super) fn margins(style: u32, extended_style: u32, has_menu: bool) -> RECT {
    let border = match () {
        () if style & WS_THICKFRAME != 0 => 3 + i32::from(style & WS_CAPTION != 0),
        () if style & WS_DLGFRAME != 0 || extended_style & WS_EX_DLGMODALFRAME != 0 => 3,
        () => i32::from(style & WS_BORDER != 0),
    };
    let side = border + 2 * i32::from(extended_style & WS_EX_CLIENTEDGE != 0);
    let bars = i32::from(style & WS_CAPTION == WS_CAPTION) + i32::from(has_menu);
    RECT { left: side, top: side + BAR * bars, right: side, bottom: side }
}

/// Takes a mode of any size, or with `NULL` goes back to the screen's own.
#[track_caller]
pub fn ChangeDisplaySettings(mode: impl In<DEVMODE>, flags: impl Integer) -> i32 {
    let size = mode.given().filter(|mode| mode.dmFields & DM_PELSWIDTH != 0);
    let size = size.map(|mode| [mode.dmPelsWidth as i32, mode.dmPelsHeight as i32]);
    if size.is_some_and(|size| size.iter().any(|side| !(1..=16384).contains(side))) {
        return DISP_CHANGE_BADMODE;
    }
    if uint(flags) & CDS_TEST == 0 {
        MODE.set(size);
    }
    DISP_CHANGE_SUCCESSFUL
}

/// Describes the current mode, or one of the usual ones that fit the screen.
#[track_caller]
pub fn EnumDisplaySettings(
    _device: impl Text,
    number: impl Integer,
    mut mode: impl Out<DEVMODE>,
) -> bool {
    let real = real_size();
    let smaller =
        MODES.into_iter().filter(|it| it[0] <= real[0] && it[1] <= real[1] && *it != real);
    let found = match uint(number) {
        ENUM_CURRENT_SETTINGS => Some((screen_size(), 32)),
        ENUM_REGISTRY_SETTINGS => Some((real, 32)),
        number => {
            smaller.chain([real]).flat_map(|size| [(size, 16), (size, 32)]).nth(number as usize)
        }
    };
    let Some(([width, height], dmBitsPerPel)) = found else { return false };
    mode.put(DEVMODE {
        dmSize: DEVMODE::SIZE as u16,
        dmFields: DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT | DM_DISPLAYFREQUENCY,
        dmBitsPerPel,
        dmPelsWidth: width as u32,
        dmPelsHeight: height as u32,
        dmDisplayFrequency: own_loop::refresh_rate() as u32,
        ..DEVMODE::ZERO
    });
    true
}

/// The size of the screen, or of a part of a frame.
pub fn GetSystemMetrics(which: impl Integer) -> i32 {
    match int(which) {
        SM_CXSCREEN | SM_CXFULLSCREEN => screen_size()[0],
        SM_CYSCREEN => screen_size()[1],
        SM_CYFULLSCREEN => screen_size()[1] - BAR,
        SM_CYCAPTION | SM_CYMENU => BAR,
        SM_CXBORDER | SM_CYBORDER => 1,
        SM_CXEDGE | SM_CYEDGE => 2,
        SM_CXDLGFRAME | SM_CYDLGFRAME => 3,
        SM_CXFRAME | SM_CYFRAME => 4,
        _ => 0,
    }
}

/// Writes the work area, which is the whole screen. No other setting is known.
#[track_caller]
pub fn SystemParametersInfo(
    what: impl Integer,
    _number: impl Integer,
    value: impl Buffer,
    _flags: impl Integer,
) -> bool {
    let [right, bottom] = screen_size();
    let area = RECT { left: 0, top: 0, right, bottom };
    (uint(what) == SPI_GETWORKAREA).then(|| memcpy(value, &area, RECT::SIZE)).is_some()
}
