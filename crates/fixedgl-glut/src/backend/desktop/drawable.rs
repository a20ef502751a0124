//! A real window, which its own context and those of its subwindows are made current on.

use std::cell::{OnceCell, Ref, RefCell};

use glutin::config::Config;
use glutin::context::PossiblyCurrentContext;
use glutin::error::{ErrorKind, Result};
use glutin::prelude::*;
use glutin::surface::{Surface, WindowSurface};
use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle};
use winit::window::Window;

use super::flush_thread::FlushThread;
use crate::backend::driver::context::Target;
use crate::backend::driver::core_profile;
use crate::platform::XlibWindow;
use crate::point::Point;

pub(super) struct Drawable {
    /// From the first flush that was put off; `None` if there can be none.
    flush_thread: OnceCell<Option<FlushThread>>,
    /// `None` while the flush thread has it.
    surface: RefCell<Option<Surface<WindowSurface>>>,
    pub(super) window: Window,
    pub(super) config: Config,
}

impl Drawable {
    pub(super) fn new(surface: Surface<WindowSurface>, window: Window, config: Config) -> Self {
        Self { flush_thread: OnceCell::new(), surface: RefCell::new(Some(surface)), window, config }
    }

    pub(super) fn xlib_window(&self) -> Option<XlibWindow> {
        match (self.window.display_handle().ok()?.as_raw(), self.window_handle()?) {
            (RawDisplayHandle::Xlib(display), RawWindowHandle::Xlib(window)) => {
                Some((display.display?, window.window))
            }
            _ => None,
        }
    }

    /// The surface, for `context`, which is current, to show a picture on.
    pub(super) fn surface(
        &self,
        context: &PossiblyCurrentContext,
    ) -> Result<Ref<'_, Surface<WindowSurface>>> {
        if let Some(surface) = self.flush_thread.get().and_then(|thread| thread.as_ref()?.recall())
        {
            self.surface.replace(Some(surface));
            self.bind(context)?;
        }
        Ref::filter_map(self.surface.borrow(), Option::as_ref)
            .map_err(|_| ErrorKind::BadSurface.into())
    }

    /// Has the front buffer of `context`, which is current, shown at `size` in a moment, unless
    /// the surface is used before that. False if that cannot be done here.
    pub(super) fn show_later(&self, context: &PossiblyCurrentContext, size: Point) -> bool {
        let start = || {
            // Only EGL lets a context stay current while its surface moves to another thread.
            is_egl(context).then_some(())?;
            let shared =
                core_profile::create(&self.config, self.window_handle(), Some(context)).ok()?;
            crate::exit::take_the_lead();
            FlushThread::start(shared)
        };
        let Some(thread) = self.flush_thread.get_or_init(start) else { return false };
        let Some(front) = fixedgl::__private::front_buffer() else { return false };
        let Ok(mut surface) = self.surface.try_borrow_mut() else { return false };
        let is_free =
            surface.is_none() || core_profile::make_current_without_surface(context).is_ok();
        if is_free {
            thread.post(surface.take(), front, size);
        }
        is_free
    }
}

impl Target for Drawable {
    fn window_handle(&self) -> Option<RawWindowHandle> {
        Some(self.window.window_handle().ok()?.as_raw())
    }

    /// Programs draw off screen, so a context needs the surface only to show a picture.
    fn bind(&self, context: &PossiblyCurrentContext) -> Result<()> {
        match &*self.surface.borrow() {
            Some(surface) => context.make_current(surface),
            None => core_profile::make_current_without_surface(context),
        }
    }
}

impl Drop for Drawable {
    fn drop(&mut self) {
        // The surface must go before its window, wherever it is.
        let _inside = fixedgl::__private::enter_driver();
        drop(self.flush_thread.take().flatten().and_then(|thread| thread.recall()));
        drop(self.surface.take());
    }
}

fn is_egl(context: &PossiblyCurrentContext) -> bool {
    match context {
        #[cfg(not(target_vendor = "apple"))]
        PossiblyCurrentContext::Egl(_) => true,
        #[allow(
            unreachable_patterns,
            reason = "which other kinds glutin has depends on its features"
        )]
        _ => false,
    }
}
