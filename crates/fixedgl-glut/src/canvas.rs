//! A context and the FBO that it draws into.
//!
//! Every GLUT window draws off screen and is copied to the real one. So a single buffer works
//! where the system only has double ones, a window keeps one unit on a HiDPI screen, menus and
//! subwindows never touch the program's pixels, and no display is needed at all.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::rc::{Rc, Weak};
use std::sync::Once;

use fixedgl::__private::{FrontBuffer, enter_driver, front_buffer};
use fixedgl::host::{self, Context, Format, Picture};

use crate::error::Error;
use crate::exit;
use crate::picture::Sheet;
use crate::platform::{NativeContext, NativeWindow};
use crate::point::{MAX_SIDE, Point};

pub(crate) fn checked_size(width: i64, height: i64) -> Result<Point, Error> {
    let fits = |side| (1..=i64::from(MAX_SIDE)).contains(&side);
    if fits(width) && fits(height) {
        Ok([width as i32, height as i32])
    } else {
        Err(Error::Size(width, height))
    }
}

pub(crate) struct Canvas {
    /// `None` only while it is dropped.
    context: Option<Context>,
    native: ManuallyDrop<Box<dyn NativeContext>>,
    /// Counts the canvases whose native contexts share objects.
    group: Rc<()>,
    format: Cell<Format>,
    size: Cell<Point>,
}

/// What a new canvas has in common with another.
#[derive(Clone, Copy)]
pub(crate) enum Sharing<'a> {
    Nothing,
    /// Either can show the other's picture. The program notices nothing.
    FrontBuffers(&'a Canvas),
    /// Also the program's lists, textures and buffers.
    Objects(&'a Canvas),
}

thread_local! {
    static CURRENT: RefCell<Weak<Canvas>> = const { RefCell::new(Weak::new()) };
}

impl Canvas {
    /// Makes a canvas for `window` or one of its subwindows, and makes it current unless that fails.
    pub(crate) fn new(
        window: &dyn NativeWindow,
        size: Point,
        format: Format,
        sharing: Sharing,
    ) -> Result<Rc<Self>, Error> {
        let (_inside, before) = (enter_driver(), Self::current());
        let made = Self::make(window, size, format, sharing);
        // A browser has no exit handlers, and no other threads.
        if cfg!(not(target_arch = "wasm32")) {
            static FIRST: Once = Once::new();
            FIRST.call_once(exit::take_the_lead);
        }
        made.inspect_err(|_| before.iter().for_each(Self::make_current))
    }

    fn make(
        window: &dyn NativeWindow,
        size: Point,
        format: Format,
        sharing: Sharing,
    ) -> Result<Rc<Self>, Error> {
        let (partner, shared) = match sharing {
            Sharing::Nothing => (None, None),
            Sharing::FrontBuffers(other) => (Some(other), None),
            Sharing::Objects(other) => (Some(other), other.context.as_ref()),
        };
        let native = ManuallyDrop::new(window.create_context(partner.map(Self::native))?);
        let group = partner.map(|other| other.group.clone()).unwrap_or_default();
        let (format, size) = (Cell::new(format), Cell::new(size));
        let mut canvas = Self { context: None, native, group, format, size };
        canvas.make_native_current().map_err(Error::NoDriver)?;

        // SAFETY: the native context was just made current, and shares with that of `shared`.
        let context = unsafe { canvas.native.attach(shared) }?;
        // SAFETY: as above.
        unsafe { context.make_current() }?;
        canvas.context = Some(context);
        host::try_set_surface(canvas.surface())?;
        let canvas = Rc::new(canvas);
        canvas.note_current();
        Ok(canvas)
    }

    /// The canvas that GL calls on this thread go to, if it is one of ours.
    pub(crate) fn current() -> Option<Rc<Self>> {
        let canvas = CURRENT.try_with(|current| current.borrow().upgrade()).ok()??;
        let _inside = enter_driver();
        canvas.native.is_current().then_some(canvas)
    }

    fn note_current(self: &Rc<Self>) {
        // C's exit handlers run after the thread's variables are gone.
        _ = CURRENT.try_with(|current| current.replace(Rc::downgrade(self)));
    }

    fn make_native_current(&self) -> Result<(), String> {
        host::release_current();
        self.native.make_current()
    }

    pub(crate) fn make_current(self: &Rc<Self>) {
        let _inside = enter_driver();
        // The program may have released either of the two contexts itself.
        if self.context.as_ref().is_some_and(Context::is_current) && self.native.is_current() {
            return;
        }
        match self.switch() {
            Ok(()) => self.note_current(),
            Err(error) => {
                fixedgl::__private::tell!(error, "the driver refused to switch contexts: {error}")
            }
        }
    }

    fn switch(&self) -> Result<(), Box<dyn std::error::Error>> {
        self.make_native_current()?;
        if let Some(context) = &self.context {
            // SAFETY: this context's native one was just made current.
            unsafe { context.make_current() }?;
        }
        Ok(())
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

    fn surface(&self) -> host::Surface {
        let [width, height] = self.size().map(|side| side as u32);
        host::Surface::Offscreen { width, height, format: self.format() }
    }

    pub(crate) fn resize(self: &Rc<Self>, size: Point, scale: u32) {
        self.reshape(size, self.format().with_scale(scale));
    }

    /// Gives it new buffers. The context and all its state stay.
    pub(crate) fn reshape(self: &Rc<Self>, size: Point, format: Format) {
        self.size.set(size);
        self.format.set(format);
        self.visit(|| host::set_surface(self.surface()));
    }

    pub(crate) fn size(&self) -> Point {
        self.size.get()
    }

    pub(crate) fn format(&self) -> Format {
        self.format.get()
    }

    pub(crate) fn native(&self) -> &dyn NativeContext {
        &**self.native
    }

    /// The front buffer, on the GPU.
    pub(crate) fn front_buffer(self: &Rc<Self>) -> Option<FrontBuffer> {
        self.visit(front_buffer)
    }

    /// The front buffer. It is black if the driver could not make one.
    pub(crate) fn picture(self: &Rc<Self>) -> Picture {
        self.visit(host::front_picture).unwrap_or_else(|| Sheet::new(self.size(), [0; 4]).finish())
    }
}

impl Drop for Canvas {
    fn drop(&mut self) {
        let _inside = enter_driver();
        // In a browser there is only one native context.
        let is_shared = Rc::strong_count(&self.group) > 1 || cfg!(target_arch = "wasm32");
        let before = Self::current().filter(|_| is_shared);
        // Mesa keeps a context's framebuffers for as long as any that shares with it, and only
        // their own context can delete them. If that fails, they go with the last.
        if is_shared {
            _ = self.switch();
        }
        if let Some(context) = self.context.take().filter(|_| self.native.is_current()) {
            context.destroy();
        }
        // SAFETY: the field is not used again.
        let native = unsafe { ManuallyDrop::take(&mut self.native) };
        // A context that stays current is only marked for deletion.
        if native.is_current()
            && let Err(error) = native.release()
        {
            fixedgl::__private::tell!(warn, "the driver would not release a context: {error}");
        }
        before.iter().for_each(Self::make_current);
    }
}
