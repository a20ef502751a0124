//! A real window, which its own context and those of its subwindows are made current on.

use std::cell::{Cell, OnceCell, RefCell};
use std::num::NonZeroU32;
use std::rc::Rc;

use fixedgl::__private::enter_driver;
use glutin::config::Config;
use glutin::context::{NotCurrentContext, PossiblyCurrentContext};
use glutin::display::GetGlDisplay;
use glutin::error::{ErrorKind, Result};
use glutin::prelude::*;
use glutin::surface::{Surface, SurfaceAttributesBuilder, SwapInterval, WindowSurface};
use raw_window_handle::{RawDisplayHandle, RawWindowHandle};
use winit::dpi::PhysicalSize;

use super::flush_thread::FlushThread;
use crate::backend::driver::choice::Choice;
use crate::backend::driver::context::{GlutinContext, Target};
use crate::backend::driver::creation;
use crate::error::Error;
use crate::platform::{Handles, NativeContext, XlibWindow};

pub(super) struct Drawable {
    /// From the first flush that was put off; `None` if there can be none.
    flush_thread: OnceCell<Option<FlushThread>>,
    /// `None` while the flush thread has it.
    surface: RefCell<Option<Surface<WindowSurface>>>,
    /// The size that the surface was last given.
    surface_pixels: Cell<PhysicalSize<u32>>,
    /// The context that came with the configuration, until it is taken.
    spare: Cell<Option<NotCurrentContext>>,
    has_context: Cell<bool>,
    /// Whether a swap on Wayland waits in EGL, which can only be said just before it.
    pub(super) waits_on_wayland: Cell<bool>,
    config: Config,
    /// Last, since all the rest may use its connection.
    window: Rc<dyn Handles>,
}

impl Drawable {
    pub(super) fn new(
        window: Rc<dyn Handles>,
        pixels: PhysicalSize<u32>,
        Choice { config, spare }: Choice,
    ) -> std::result::Result<Self, Error> {
        let handle = window.window_handle().map_err(|error| Error::NoWindow(error.to_string()))?;
        let [width, height] = [pixels.width, pixels.height]
            .map(|side| NonZeroU32::new(side).unwrap_or(NonZeroU32::MIN));
        let attributes =
            SurfaceAttributesBuilder::<WindowSurface>::new().build(handle.as_raw(), width, height);
        // SAFETY: the window is kept for longer than the surface.
        let surface = unsafe { config.display().create_window_surface(&config, &attributes) }
            .map_err(|error| Error::NoDriver(error.to_string()))?;
        Ok(Self {
            flush_thread: OnceCell::new(),
            surface: RefCell::new(Some(surface)),
            surface_pixels: Cell::new(pixels),
            spare: Cell::new(spare),
            has_context: Cell::new(false),
            waits_on_wayland: Cell::new(false),
            window,
            config,
        })
    }

    /// The first is the window's own, and the others are those of its subwindows.
    pub(super) fn create_context(
        self: &Rc<Self>,
        share: Option<&dyn NativeContext>,
    ) -> std::result::Result<GlutinContext, Error> {
        let target: Rc<dyn Target> = match self.has_context.replace(true) {
            // An AppKit view shows one context, and each other would take it away.
            #[cfg(target_vendor = "apple")]
            true => Rc::new(crate::backend::driver::context::Surfaceless),
            _ => self.clone(),
        };
        let choice = Choice { config: self.config.clone(), spare: self.spare.take() };
        GlutinContext::new(choice, target, share)
    }

    pub(super) fn is_wayland(&self) -> bool {
        matches!(self.window_handle(), Some(RawWindowHandle::Wayland(_)))
    }

    pub(super) fn xlib_window(&self) -> Option<XlibWindow> {
        match (self.window.display_handle().ok()?.as_raw(), self.window_handle()?) {
            (RawDisplayHandle::Xlib(display), RawWindowHandle::Xlib(window)) => {
                Some((display.display?, window.window))
            }
            _ => None,
        }
    }

    /// Has `draw` fill the surface at this size through `context`, which is current, and swaps.
    pub(super) fn show(
        &self,
        context: &dyn NativeContext,
        PhysicalSize { width, height }: PhysicalSize<u32>,
        draw: impl FnOnce(),
    ) {
        let (Some(wide), Some(high)) = (NonZeroU32::new(width), NonZeroU32::new(height)) else {
            return;
        };
        let _inside = enter_driver();
        if let Err(error) = self.swap(GlutinContext::of(context), [wide, high], draw) {
            fixedgl::__private::tell!(error, "the driver could not show a frame: {error}");
        }
    }

    fn swap(
        &self,
        context: &PossiblyCurrentContext,
        [width, height]: [NonZeroU32; 2],
        draw: impl FnOnce(),
    ) -> Result<()> {
        self.with_surface(context, |surface| {
            let pixels = PhysicalSize::new(width.get(), height.get());
            if self.surface_pixels.replace(pixels) != pixels {
                surface.resize(context, width, height);
            }
            if !self.is_wayland() {
                draw();
                return surface.swap_buffers(context);
            }
            // A Wayland surface takes its size when it is made current, and keeps it until the
            // swap. So it is current only for this moment.
            context.make_current(surface)?;
            _ = surface.set_swap_interval(context, interval(self.waits_on_wayland.get()));
            draw();
            surface.swap_buffers(context).and(creation::make_current_without_surface(context))
        })
    }

    /// Sets whether a swap of `context`, which is current, waits for the monitor.
    pub(super) fn set_vsync(&self, context: &dyn NativeContext, wait: bool) {
        let (_inside, context) = (enter_driver(), GlutinContext::of(context));
        // Some drivers have only one interval, which will do.
        _ = self
            .with_surface(context, |surface| surface.set_swap_interval(context, interval(wait)));
    }

    /// Takes the surface back from the flush thread, if that has it.
    fn with_surface(
        &self,
        context: &PossiblyCurrentContext,
        work: impl FnOnce(&Surface<WindowSurface>) -> Result<()>,
    ) -> Result<()> {
        if let Some(surface) = self.flush_thread.get().and_then(|thread| thread.as_ref()?.recall())
        {
            self.surface.replace(Some(surface));
            self.bind(context)?;
        }
        work(self.surface.borrow().as_ref().ok_or(ErrorKind::BadSurface)?)
    }

    /// Has the front buffer of `context`, which is current, shown at this size in a moment, unless
    /// the surface is used before that. False if that cannot be done here.
    pub(super) fn show_later(
        &self,
        context: &dyn NativeContext,
        pixels: PhysicalSize<u32>,
    ) -> bool {
        let (_inside, context) = (enter_driver(), GlutinContext::of(context));
        if pixels != self.surface_pixels.get() {
            return false;
        }
        let start = || {
            // Only EGL lets a context stay current while its surface moves to another thread.
            is_egl(context).then_some(())?;
            let shared =
                creation::create(&self.config, self.window_handle(), Some(context)).ok()?;
            crate::exit::take_the_lead();
            FlushThread::start(shared)
        };
        let Some(thread) = self.flush_thread.get_or_init(start) else { return false };
        let Some(front) = fixedgl::__private::front_buffer() else { return false };
        let Ok(mut surface) = self.surface.try_borrow_mut() else { return false };
        let is_free = surface.is_none() || creation::make_current_without_surface(context).is_ok();
        if is_free {
            thread.post(
                surface.take(),
                front,
                [pixels.width, pixels.height].map(|side| side as i32),
            );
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
            Some(surface) if !self.is_wayland() => context.make_current(surface),
            _ => creation::make_current_without_surface(context),
        }
    }
}

impl Drop for Drawable {
    fn drop(&mut self) {
        // The surface must go before its window, wherever it is.
        let _inside = enter_driver();
        drop(self.flush_thread.take().flatten().and_then(|thread| thread.recall()));
        drop(self.surface.take());
    }
}

fn interval(wait: bool) -> SwapInterval {
    if wait { SwapInterval::Wait(NonZeroU32::MIN) } else { SwapInterval::DontWait }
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
