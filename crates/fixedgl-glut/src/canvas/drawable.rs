//! A real window, which its own context and those of its subwindows are made current on.

use std::cell::{OnceCell, Ref, RefCell};
use std::ffi::{c_ulong, c_void};
use std::ptr::NonNull;

use glutin::config::Config;
use glutin::context::PossiblyCurrentContext;
use glutin::error::{ErrorKind, Result};
use glutin::prelude::*;
use glutin::surface::{Surface, WindowSurface};
use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle};
use winit::window::Window;

use super::courier::Courier;
use super::native;
use crate::picture::Point;

pub(crate) struct Drawable {
    /// From the first flush that was put off; `None` if there can be none.
    courier: OnceCell<Option<Courier>>,
    /// `None` while the courier has it.
    surface: RefCell<Option<Surface<WindowSurface>>>,
    pub(crate) window: Window,
    pub(super) config: Config,
}

impl Drawable {
    pub(crate) fn new(surface: Surface<WindowSurface>, window: Window, config: Config) -> Self {
        Self { courier: OnceCell::new(), surface: RefCell::new(Some(surface)), window, config }
    }

    pub(super) fn handle(&self) -> Option<RawWindowHandle> {
        Some(self.window.window_handle().ok()?.as_raw())
    }

    /// Xlib's display and window, on X11.
    pub(crate) fn x11(&self) -> Option<(NonNull<c_void>, c_ulong)> {
        match (self.window.display_handle().ok()?.as_raw(), self.handle()?) {
            (RawDisplayHandle::Xlib(display), RawWindowHandle::Xlib(window)) => {
                Some((display.display?, window.window))
            }
            _ => None,
        }
    }

    /// Programs draw off screen, so a context needs the surface only to show a picture.
    pub(super) fn make_current(&self, context: &PossiblyCurrentContext) -> Result<()> {
        match &*self.surface.borrow() {
            Some(surface) => context.make_current(surface),
            None => native::make_current_without_surface(context),
        }
    }

    /// The surface, for `context`, which is current, to show a picture on.
    pub(crate) fn surface(
        &self,
        context: &PossiblyCurrentContext,
    ) -> Result<Ref<'_, Surface<WindowSurface>>> {
        if let Some(surface) = self.courier.get().and_then(|courier| courier.as_ref()?.recall()) {
            self.surface.replace(Some(surface));
            self.make_current(context)?;
        }
        Ref::filter_map(self.surface.borrow(), Option::as_ref)
            .map_err(|_| ErrorKind::BadSurface.into())
    }

    /// Has the front buffer of `context`, which is current, shown at `size` in a moment, unless
    /// the surface is used before that. False if that cannot be done here.
    pub(crate) fn show_later(&self, context: &PossiblyCurrentContext, size: Point) -> bool {
        let start = || {
            // Only EGL lets a context stay current while its surface moves to another thread.
            native::is_egl(context).then_some(())?;
            let shared = native::create(&self.config, self.handle(), Some(context)).ok()?;
            super::exit::take_the_lead();
            Courier::start(shared)
        };
        let Some(courier) = self.courier.get_or_init(start) else { return false };
        let Some(front) = fixedgl::__private::front_buffer() else { return false };
        let Ok(mut surface) = self.surface.try_borrow_mut() else { return false };
        let is_free = surface.is_none() || native::make_current_without_surface(context).is_ok();
        if is_free {
            courier.post(surface.take(), front, size);
        }
        is_free
    }
}

impl Drop for Drawable {
    fn drop(&mut self) {
        // The surface must go before its window, wherever it is.
        let _inside = fixedgl::__private::enter_driver();
        drop(self.courier.take().flatten().and_then(|courier| courier.recall()));
        drop(self.surface.take());
    }
}
