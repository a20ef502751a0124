//! Drawing in another library's X11 window, through a connection of our own.
//!
//! EGL remembers a connection by its address, for good. The library may close its own, and open the
//! next at the same address.

use std::collections::BTreeMap;
use std::ffi::{CStr, CString, c_int, c_void};
use std::ptr::{NonNull, null};
use std::sync::LazyLock;

use glutin::config::{Config, ConfigTemplateBuilder};
use glutin::display::{Display, DisplayApiPreference};
use glutin::platform::x11::X11GlConfigExt;
use parking_lot::Mutex;
use raw_window_handle::XlibDisplayHandle;
use x11_dl::xlib::Xlib;
use x11rb::protocol::xproto::ConnectionExt;

use crate::backend::driver::choice::{Choice, choose_by};
use crate::error::Error;

/// A server's name, or `None` for that of `DISPLAY`.
type Name = Option<CString>;

fn xlib() -> Result<&'static Xlib, Error> {
    static XLIB: LazyLock<Result<Xlib, String>> =
        LazyLock::new(|| Xlib::open().map_err(|error| error.to_string()));
    XLIB.as_ref().map_err(|reason| Error::NoDisplay(reason.clone()))
}

/// Waits until the server knows the library's windows, and returns its name.
///
/// # Safety
/// `display` is an open one of Xlib's, which this thread may use.
pub(super) unsafe fn settle(display: NonNull<c_void>) -> Result<CString, Error> {
    let (xlib, display) = (xlib()?, display.as_ptr().cast());
    // SAFETY: the caller's promise, and a display always has a name.
    unsafe {
        (xlib.XSync)(display, 0);
        Ok(CStr::from_ptr((xlib.XDisplayString)(display)).into())
    }
}

fn egl_display(name: &Name, screen: c_int) -> Result<Display, Error> {
    static OPEN: Mutex<BTreeMap<(Name, c_int), Display>> = Mutex::new(BTreeMap::new());
    let (mut open, key) = (OPEN.lock(), (name.clone(), screen));
    if let Some(display) = open.get(&key) {
        return Ok(display.clone());
    }
    // SAFETY: the name is a C string, or null.
    let connection =
        unsafe { (xlib()?.XOpenDisplay)(name.as_deref().map_or(null(), CStr::as_ptr)) };
    let refusal = || Error::NoDisplay("the X server refused a second connection".into());
    let handle =
        XlibDisplayHandle::new(Some(NonNull::new(connection).ok_or_else(refusal)?.cast()), screen);
    // SAFETY: the connection is never closed.
    let display = unsafe { Display::new(handle.into(), DisplayApiPreference::Egl) };
    let display = display.map_err(|error| Error::NoDriver(error.to_string()))?;
    Ok(open.entry(key).or_insert(display).clone())
}

fn visual_and_depth(name: &Name, window: u32) -> Result<(u32, u8), Box<dyn std::error::Error>> {
    let (connection, _) = x11rb::connect(name.as_deref().map(CStr::to_str).transpose()?)?;
    let visual = connection.get_window_attributes(window)?.reply()?.visual;
    Ok((visual, connection.get_geometry(window)?.reply()?.depth))
}

/// A library that expects GLX picks visuals that EGL does not list. One of the same depth will do.
pub(super) fn choose(name: Name, screen: c_int, window: u32) -> Result<Choice, Error> {
    let (visual, depth) =
        visual_and_depth(&name, window).map_err(|error| Error::NoWindow(error.to_string()))?;
    let misfit = |config: &Config| match config.x11_visual() {
        Some(its) if its.visual_id() as u32 == visual => 0,
        Some(its) if its.supports_transparency() == (depth == 32) => 1,
        _ => 2,
    };
    choose_by([Ok(egl_display(&name, screen)?)], ConfigTemplateBuilder::new(), None, &misfit)
}
