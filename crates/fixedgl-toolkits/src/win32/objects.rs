//! Device contexts, and the objects that are selected into them.

use std::collections::BTreeMap;

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_runtime::{Buffer, Plain, Ptr, free, memcpy};

use super::declared::*;
use super::desktop::{find_frame, with_frame};
use super::screen::screen_size;
use super::words::new_handle;
use crate::arguments::int;
use crate::fonts::{Family, Font};
use crate::lasting::lasting;

#[derive(Clone, Copy)]
pub(super) enum Object {
    Font(Font),
    /// Its height is negative if its top row comes first.
    Bitmap(BITMAP),
    /// A brush or a pen, with which nothing draws.
    Other,
}

#[derive(Default)]
struct Objects {
    made: BTreeMap<HGDIOBJ, Object>,
    /// For each device context, one object of each kind.
    selected: BTreeMap<(HDC, usize), HGDIOBJ>,
}

lasting! {
    fn objects() -> Objects = Objects::default();
}

/// The stock objects' handles count up from here.
const STOCK: i32 = 0x100;
/// The device context of the screen, and of a window that is not Win32's.
pub(super) const SCREEN_DEVICE: u32 = 0x200;
/// What a device context starts with, for each kind of object.
const FIRST_SELECTED: [i32; 3] = [SYSTEM_FONT, DEFAULT_PALETTE, WHITE_BRUSH];

impl Object {
    fn kind(&self) -> usize {
        match self {
            Self::Font(_) => 0,
            Self::Bitmap(_) => 1,
            Self::Other => 2,
        }
    }

    pub(super) fn add(self) -> HGDIOBJ {
        let handle = new_handle();
        objects().borrow_mut().made.insert(handle, self);
        handle
    }

    pub(super) fn find(handle: HGDIOBJ) -> Option<Self> {
        Some(match i32::try_from(handle.address()).ok()? - STOCK {
            SYSTEM_FONT | DEVICE_DEFAULT_FONT => Self::Font(Font::SYSTEM),
            ANSI_VAR_FONT | DEFAULT_GUI_FONT => Self::Font(Font::new(Family::Sans, 11)),
            OEM_FIXED_FONT | ANSI_FIXED_FONT | SYSTEM_FIXED_FONT => {
                Self::Font(Font::new(Family::Mono, 13))
            }
            DEFAULT_PALETTE => Self::Bitmap(BITMAP::ZERO),
            WHITE_BRUSH..=NULL_PEN => Self::Other,
            _ => *objects().borrow().made.get(&handle)?,
        })
    }
}

pub(super) fn selected_font(device: HDC) -> Font {
    let handle = objects().borrow().selected.get(&(device, 0)).copied();
    match handle.and_then(Object::find) {
        Some(Object::Font(font)) => font,
        _ => Font::SYSTEM,
    }
}

pub(super) fn selected_bitmap(device: HDC) -> HBITMAP {
    objects().borrow().selected.get(&(device, 1)).map_or(Ptr::NULL, |bitmap| bitmap.cast())
}

/// A window's own device context, or with `NULL` the screen's.
pub fn GetDC(window: HWND) -> HDC {
    match with_frame(window, |frame| frame.device) {
        Some(device) => device,
        None => Ptr::from_address(SCREEN_DEVICE),
    }
}

/// Returns 1. A window keeps its device context.
pub fn ReleaseDC(_window: HWND, _device: HDC) -> i32 {
    1
}

/// The window that a device context draws in.
pub fn WindowFromDC(device: HDC) -> HWND {
    find_frame(|frame| frame.device == device).unwrap_or_default()
}

/// A device context to select a font or a bitmap into.
pub fn CreateCompatibleDC(_like: HDC) -> HDC {
    new_handle()
}

/// Forgets what was selected into a device context.
pub fn DeleteDC(device: HDC) -> bool {
    objects().borrow_mut().selected.retain(|(owner, _), _| *owner != device);
    !device.is_null()
}

/// Describes a screen of true colour, with 96 pixels to an inch.
pub fn GetDeviceCaps(_device: HDC, which: impl Integer) -> i32 {
    match int(which) {
        HORZRES => screen_size()[0],
        VERTRES => screen_size()[1],
        HORZSIZE => screen_size()[0] * 254 / 960,
        VERTSIZE => screen_size()[1] * 254 / 960,
        LOGPIXELSX | LOGPIXELSY => 96,
        BITSPIXEL => 32,
        PLANES => 1,
        VREFRESH => own_loop::refresh_rate(),
        _ => 0,
    }
}

/// One of the system's fonts, brushes or pens.
pub fn GetStockObject(which: impl Integer) -> HGDIOBJ {
    Ptr::from_address(STOCK.wrapping_add(int(which)))
}

/// A brush for a window class. OpenGL covers the whole window, so it is never seen.
pub fn CreateSolidBrush(_colour: impl Integer) -> HBRUSH {
    Object::Other.add().cast()
}

/// Returns the object of the same kind that was selected before.
pub fn SelectObject(device: HDC, object: Ptr<impl Sized>) -> HGDIOBJ {
    let Some(kind) = Object::find(object.cast()).map(|it| it.kind()) else { return Ptr::NULL };
    let before = objects().borrow_mut().selected.insert((device, kind), object.cast());
    before.unwrap_or(GetStockObject(FIRST_SELECTED[kind]))
}

/// Frees an object. As on Windows, a font that is still selected goes on working.
#[track_caller]
pub fn DeleteObject(object: Ptr<impl Sized>) -> bool {
    let found = Object::find(object.cast());
    let Objects { made, selected } = &mut *objects().borrow_mut();
    match found {
        Some(Object::Font(_)) if selected.values().any(|it| *it == object.cast()) => return true,
        Some(Object::Bitmap(bitmap)) => free(bitmap.bmBits),
        _ => {}
    }
    made.remove(&object.cast());
    found.is_some()
}

/// Writes a bitmap's `BITMAP`, and returns its size.
#[track_caller]
pub fn GetObject(object: Ptr<impl Sized>, room: impl Integer, description: impl Buffer) -> i32 {
    match Object::find(object.cast()) {
        Some(Object::Bitmap(bitmap)) if int(room) >= BITMAP::SIZE as i32 => {
            memcpy(
                description,
                &BITMAP { bmHeight: bitmap.bmHeight.abs(), ..bitmap },
                BITMAP::SIZE,
            );
            BITMAP::SIZE as i32
        }
        _ => 0,
    }
}
