//! Another library's window as a [`NativeWindow`]. It can only show pictures.

#[cfg(all(unix, not(target_vendor = "apple"), feature = "wayland"))]
mod wayland;
#[cfg(all(unix, not(target_vendor = "apple"), feature = "x11"))]
mod x11;

use std::cell::Cell;
use std::rc::Rc;

use fixedgl::__private::{Inset, enter_driver};
use raw_window_handle::{RawDisplayHandle, RawWindowHandle};
use winit::dpi::PhysicalSize;

use super::drawable::Drawable;
use crate::backend::driver::choice::Choice;
use crate::error::Error;
use crate::picture::Layer;
use crate::platform::{Event, Handles, NativeContext, NativeWindow};
use crate::point::Point;
use crate::report::Refusal;

struct ForeignWindow {
    drawable: Rc<Drawable>,
    pixels: Cell<PhysicalSize<u32>>,
}

fn in_pixels(size: Point) -> PhysicalSize<u32> {
    size.map(i32::unsigned_abs).into()
}

/// `size` is in real pixels.
pub(crate) fn adopt(window: Rc<dyn Handles>, size: Point) -> Result<Rc<dyn NativeWindow>, Error> {
    let _inside = enter_driver();
    let (window, choice) = choose(window)?;
    let pixels = in_pixels(size);
    let drawable = Rc::new(Drawable::new(window, pixels, choice)?);
    Ok(Rc::new(ForeignWindow { drawable, pixels: Cell::new(pixels) }))
}

/// A configuration that fits the window, and the window with whatever must last as long.
fn choose(window: Rc<dyn Handles>) -> Result<(Rc<dyn Handles>, Choice), Error> {
    let handles = window.display_handle().and_then(|it| Ok((it, window.window_handle()?)));
    let handles = handles.map(|(display, window)| (display.as_raw(), window.as_raw()));
    match handles.map_err(|error| Error::NoWindow(error.to_string()))? {
        #[cfg(all(unix, not(target_vendor = "apple"), feature = "x11"))]
        (RawDisplayHandle::Xlib(display), RawWindowHandle::Xlib(handle)) => {
            // SAFETY: `window` keeps its display open, and is this thread's.
            let name = display.display.map(|it| unsafe { x11::settle(it) }).transpose()?;
            Ok((window, x11::choose(name, display.screen, handle.window as u32)?))
        }
        #[cfg(all(unix, not(target_vendor = "apple"), feature = "x11"))]
        (RawDisplayHandle::Xcb(display), RawWindowHandle::Xcb(handle)) => {
            Ok((window, x11::choose(None, display.screen, handle.window.get())?))
        }
        #[cfg(all(unix, not(target_vendor = "apple"), feature = "wayland"))]
        (RawDisplayHandle::Wayland(_), RawWindowHandle::Wayland(_)) => wayland::choose(window),
        #[cfg(windows)]
        (RawDisplayHandle::Windows(_), RawWindowHandle::Win32(_)) => {
            // A window's pixel format can be set only once. Its library may have done that, and
            // only a context that is made on the window itself is sure to have the same.
            let choice = crate::backend::driver::system::choose_format()?;
            Ok((window, Choice { spare: None, ..choice }))
        }
        #[cfg(target_vendor = "apple")]
        (display @ RawDisplayHandle::AppKit(_), RawWindowHandle::AppKit(_)) => {
            use glutin::display::{Display, DisplayApiPreference};
            // SAFETY: AppKit's handle holds nothing.
            let display = unsafe { Display::new(display, DisplayApiPreference::Cgl) };
            Ok((
                window,
                crate::backend::driver::choice::choose([display], Default::default(), None)?,
            ))
        }
        (
            RawDisplayHandle::Xlib(_) | RawDisplayHandle::Xcb(_) | RawDisplayHandle::Wayland(_),
            _,
        ) => Err(Error::NoWindow("it needs the feature x11 or wayland of fixedgl-glut".into())),
        (_, handle) => Err(Error::NoWindow(format!("fixedgl cannot draw in a {handle:?}"))),
    }
}

impl NativeWindow for ForeignWindow {
    fn create_context(
        &self,
        share: Option<&dyn NativeContext>,
    ) -> Result<Box<dyn NativeContext>, Error> {
        self.drawable.create_context(share).map(|context| Box::new(context) as _)
    }

    fn present(&self, context: &dyn NativeContext, _: &[Inset], _: &[Layer]) {
        let pixels = self.pixels.get();
        self.drawable
            .show(context, pixels, || fixedgl::host::present(pixels.width, pixels.height, &[]));
    }

    fn present_later(&self, context: &dyn NativeContext) -> bool {
        self.drawable.show_later(context, self.pixels.get())
    }

    /// On Wayland the compositor's word goes to the window's library, so only EGL can wait for it.
    fn set_vsync(&self, context: &dyn NativeContext, wait: bool) {
        match self.drawable.is_wayland() {
            true => self.drawable.waits_on_wayland.set(wait),
            false => self.drawable.set_vsync(context, wait),
        }
    }

    /// It is told the size that it has.
    fn request_size(&self, size: Point) -> Option<Point> {
        self.pixels.set(in_pixels(size));
        Some(size)
    }

    fn enter_full_screen(&self) -> Option<Point> {
        None
    }

    fn warp_pointer(&self, _: Point) -> Result<Option<Event>, Refusal> {
        Err("the window belongs to another library".into())
    }
}
