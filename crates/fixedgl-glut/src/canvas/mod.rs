//! A context and the framebuffer that it draws into.
//!
//! Every GLUT window draws off screen and is copied to the real one. So a single buffer works
//! where the system only has double ones, a window keeps one unit on a HiDPI screen, menus and
//! subwindows never touch the program's pixels, and no display is needed at all.

mod device;

use std::cell::{Cell, RefCell};
use std::ffi::CStr;
use std::rc::{Rc, Weak};

use fixedgl::host::{self, Context, Format, Picture};
use glutin::config::Config;
use glutin::context::{
    ContextApi, ContextAttributesBuilder, GlProfile, PossiblyCurrentContext, Version,
};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::{Surface, WindowSurface};
use raw_window_handle::HasWindowHandle;

use crate::Error;
use crate::picture::Point;

/// The largest texture that every OpenGL 4.1 driver has.
pub(crate) const MAX_SIDE: i32 = 16384;

pub(crate) fn checked_size(width: i64, height: i64) -> Result<Point, Error> {
    let fits = |side| (1..=i64::from(MAX_SIDE)).contains(&side);
    if fits(width) && fits(height) {
        Ok([width as i32, height as i32])
    } else {
        Err(Error::Size(width, height))
    }
}

/// A real window, which its own context and those of its subwindows are made current on.
pub(crate) struct Drawable {
    // The surface must be dropped before its window.
    pub(crate) surface: Surface<WindowSurface>,
    pub(crate) window: winit::window::Window,
    pub(crate) config: Config,
}

pub(crate) struct Canvas {
    /// `None` only while it is dropped.
    context: Option<Context>,
    native: PossiblyCurrentContext,
    drawable: Option<Rc<Drawable>>,
    format: Format,
    size: Cell<Point>,
}

thread_local! {
    static CURRENT: RefCell<Weak<Canvas>> = const { RefCell::new(Weak::new()) };
}

impl Canvas {
    /// Makes a canvas, and makes it current. Without a `drawable` it needs no display.
    pub(crate) fn new(
        drawable: Option<Rc<Drawable>>,
        size: Point,
        format: Format,
        share: Option<&Self>,
    ) -> Result<Rc<Self>, Error> {
        let config = match &drawable {
            Some(drawable) => drawable.config.clone(),
            None => device::config()?,
        };
        let native = native_context(&config, drawable.as_deref(), share)?;
        let mut canvas = Self { context: None, native, drawable, format, size: Cell::new(size) };
        canvas.make_native_current().map_err(|error| Error::NoDriver(error.to_string()))?;

        let display = config.display();
        let loader = |name: &CStr| display.get_proc_address(name);
        // SAFETY: the native context was just made current, and the loader is its display's.
        let context = unsafe { Context::new(loader, share.and_then(|it| it.context.as_ref())) }?;
        // SAFETY: as above.
        unsafe { context.make_current() }?;
        canvas.context = Some(context);
        canvas.set_surface();
        let canvas = Rc::new(canvas);
        canvas.note_current();
        Ok(canvas)
    }

    /// The canvas that GL calls on this thread go to, if it is one of ours.
    pub(crate) fn current() -> Option<Rc<Self>> {
        let canvas = CURRENT.try_with(|current| current.borrow().upgrade()).ok()??;
        canvas.native.is_current().then_some(canvas)
    }

    fn note_current(self: &Rc<Self>) {
        // C's exit handlers run after the thread's variables are gone.
        _ = CURRENT.try_with(|current| current.replace(Rc::downgrade(self)));
    }

    fn make_native_current(&self) -> glutin::error::Result<()> {
        host::release_current();
        match &self.drawable {
            Some(drawable) => self.native.make_current(&drawable.surface),
            None => device::make_current(&self.native),
        }
    }

    pub(crate) fn make_current(self: &Rc<Self>) {
        if self.native.is_current() {
            return;
        }
        let switch = || -> Result<(), Box<dyn std::error::Error>> {
            self.make_native_current()?;
            if let Some(context) = &self.context {
                // SAFETY: this context's native one was just made current.
                unsafe { context.make_current() }?;
            }
            Ok(())
        };
        match switch() {
            Ok(()) => self.note_current(),
            Err(error) => log::error!("the driver refused to switch contexts: {error}"),
        }
    }

    /// Runs `work` with this canvas current, then goes back to the one that was.
    pub(crate) fn visit<R>(self: &Rc<Self>, work: impl FnOnce() -> R) -> R {
        let before = Self::current();
        self.make_current();
        let result = work();
        if let Some(before) = before {
            before.make_current();
        }
        result
    }

    fn set_surface(&self) {
        let [width, height] = self.size().map(|side| side as u32);
        host::set_surface(host::Surface::Offscreen { width, height, format: self.format });
    }

    pub(crate) fn resize(self: &Rc<Self>, size: Point) {
        self.size.set(size);
        self.visit(|| self.set_surface());
    }

    pub(crate) fn size(&self) -> Point {
        self.size.get()
    }

    pub(crate) fn format(&self) -> Format {
        self.format
    }

    pub(crate) fn native(&self) -> &PossiblyCurrentContext {
        &self.native
    }

    pub(crate) fn drawable(&self) -> Option<&Rc<Drawable>> {
        self.drawable.as_ref()
    }

    /// The front buffer. It is black if the driver could not make one.
    pub(crate) fn picture(self: &Rc<Self>) -> Picture {
        self.visit(host::front_picture)
            .unwrap_or_else(|| crate::picture::Sheet::new(self.size(), [0; 4]).finish())
    }
}

impl Drop for Canvas {
    fn drop(&mut self) {
        if !self.native.is_current() {
            return;
        }
        if let Some(context) = self.context.take() {
            context.destroy();
        }
        // A context that stays current is only marked for deletion.
        if let Err(error) = self.native.make_not_current_in_place() {
            log::warn!("the driver would not release a context: {error}");
        }
    }
}

fn native_context(
    config: &Config,
    drawable: Option<&Drawable>,
    share: Option<&Canvas>,
) -> Result<PossiblyCurrentContext, Error> {
    let mut attributes = ContextAttributesBuilder::new()
        .with_profile(GlProfile::Core)
        .with_context_api(ContextApi::OpenGl(Some(Version::new(4, 1))));
    if let Some(share) = share {
        attributes = attributes.with_sharing(&share.native);
    }
    let window = drawable.and_then(|drawable| drawable.window.window_handle().ok());
    let attributes = attributes.build(window.map(|handle| handle.as_raw()));
    // SAFETY: the window outlives the context, as the canvas holds both and drops it last.
    unsafe { config.display().create_context(config, &attributes) }
        .map(|context| context.treat_as_possibly_current())
        .map_err(|error| Error::OldDriver(error.to_string()))
}
