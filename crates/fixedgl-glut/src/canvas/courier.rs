//! A thread that shows a window's last flush, when the program stalls before it was shown.
//!
//! A program that flushes after every pixel gets only some of those flushes shown. If it then
//! sleeps or reads input, no code of ours runs on its thread, and the rest would never appear.

use std::sync::Arc;
use std::time::{Duration, Instant};

use fixedgl::__private::{FrontBuffer, Mirror, enter_driver};
use glutin::context::{NotCurrentContext, PossiblyCurrentContext};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::{Surface, WindowSurface};
use parking_lot::{Condvar, Mutex};

use crate::picture::Point;

/// A program that has not flushed for this long has stalled.
const QUIET: Duration = Duration::from_millis(20);

pub(super) struct Courier {
    desk: Arc<Desk>,
}

#[derive(Default)]
struct Desk {
    tray: Mutex<Tray>,
    bell: Condvar,
}

#[derive(Default)]
struct Tray {
    /// While it is here, no context is current on it but within [`show`].
    surface: Option<Surface<WindowSurface>>,
    errand: Option<Errand>,
    is_closed: bool,
}

struct Errand {
    front: FrontBuffer,
    size: Point,
    due: Instant,
}

impl Courier {
    /// `context` shares objects with the window's.
    pub(super) fn start(context: NotCurrentContext) -> Option<Self> {
        let desk = Arc::new(Desk::default());
        let shared = desk.clone();
        let builder = std::thread::Builder::new().name("fixedgl courier".into());
        builder.spawn(move || serve(&shared, context)).ok().map(|_| Self { desk })
    }

    /// Has `front` shown soon, in place of any earlier one. `surface` is the window's, unless the
    /// courier has that already.
    pub(super) fn post(
        &self,
        surface: Option<Surface<WindowSurface>>,
        front: FrontBuffer,
        size: Point,
    ) {
        let mut tray = self.desk.tray.lock();
        tray.surface = tray.surface.take().or(surface);
        if tray.errand.replace(Errand { front, size, due: Instant::now() + QUIET }).is_none() {
            self.desk.bell.notify_one();
        }
    }

    /// Cancels what was posted, and gives the surface back.
    pub(super) fn recall(&self) -> Option<Surface<WindowSurface>> {
        let mut tray = self.desk.tray.lock();
        tray.errand = None;
        tray.surface.take()
    }
}

/// It does not wait for the thread, which an exit may be holding back.
impl Drop for Courier {
    fn drop(&mut self) {
        self.desk.tray.lock().is_closed = true;
        self.desk.bell.notify_one();
    }
}

impl Desk {
    /// Waits until an errand is due. False once the window is gone.
    fn wait_for_errand(&self) -> bool {
        let mut tray = self.tray.lock();
        loop {
            match tray.errand.as_ref().map(|errand| errand.due) {
                _ if tray.is_closed => return false,
                Some(due) if due <= Instant::now() => return true,
                Some(due) => _ = self.bell.wait_until(&mut tray, due),
                None => self.bell.wait(&mut tray),
            }
        }
    }
}

fn serve(desk: &Desk, context: NotCurrentContext) {
    let (context, mut mirror) = (context.treat_as_possibly_current(), None);
    while desk.wait_for_errand() {
        let _inside = enter_driver();
        let mut tray = desk.tray.lock();
        let outcome = match (tray.errand.take(), &tray.surface) {
            (Some(errand), Some(surface)) => show(&context, &mut mirror, surface, &errand),
            _ => Ok(()),
        };
        drop(tray);
        if let Err(error) = outcome {
            fixedgl::__private::tell!(error, "the driver could not show a frame: {error}");
        }
    }
    let _inside = enter_driver();
    if let Some(mirror) =
        mirror.filter(|_| super::native::make_current_without_surface(&context).is_ok())
    {
        mirror.destroy();
    }
    _ = context.make_not_current();
}

fn show(
    context: &PossiblyCurrentContext,
    mirror: &mut Option<Mirror>,
    surface: &Surface<WindowSurface>,
    Errand { front, size, .. }: &Errand,
) -> Result<(), Box<dyn std::error::Error>> {
    context.make_current(surface)?;
    let mut draw = || {
        let display = context.display();
        let mirror = match mirror {
            Some(mirror) => mirror,
            // SAFETY: the context is current, here as at each use, and is the mirror's alone.
            None => mirror.insert(unsafe { Mirror::new(|name| display.get_proc_address(name)) }?),
        };
        mirror.show(front, *size)?;
        Ok(surface.swap_buffers(context)?)
    };
    let outcome = draw();
    context.make_not_current_in_place()?;
    outcome
}
