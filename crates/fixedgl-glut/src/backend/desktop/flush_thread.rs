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

use crate::backend::driver::creation;
use crate::point::Point;

/// A program that has not flushed for this long has stalled.
const QUIET: Duration = Duration::from_millis(20);

pub(super) struct FlushThread {
    shared: Arc<Shared>,
}

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
struct State {
    /// While it is here, no context is current on it but within [`show`].
    surface: Option<Surface<WindowSurface>>,
    frame: Option<Frame>,
    is_closed: bool,
}

struct Frame {
    front: FrontBuffer,
    size: Point,
    due: Instant,
}

impl FlushThread {
    /// `context` shares objects with the window's.
    pub(super) fn start(context: NotCurrentContext) -> Option<Self> {
        let shared = Arc::new(Shared::default());
        let theirs = shared.clone();
        let builder = std::thread::Builder::new().name("fixedgl flush".into());
        builder.spawn(move || serve(&theirs, context)).ok().map(|_| Self { shared })
    }

    /// Has `front` shown soon, in place of any earlier one. `surface` is the window's, unless the
    /// thread has that already.
    pub(super) fn post(
        &self,
        surface: Option<Surface<WindowSurface>>,
        front: FrontBuffer,
        size: Point,
    ) {
        let mut state = self.shared.state.lock();
        state.surface = state.surface.take().or(surface);
        if state.frame.replace(Frame { front, size, due: Instant::now() + QUIET }).is_none() {
            self.shared.changed.notify_one();
        }
    }

    /// Cancels what was posted, and gives the surface back.
    pub(super) fn recall(&self) -> Option<Surface<WindowSurface>> {
        let mut state = self.shared.state.lock();
        state.frame = None;
        state.surface.take()
    }
}

/// It does not wait for the thread, which an exit may be holding back.
impl Drop for FlushThread {
    fn drop(&mut self) {
        self.shared.state.lock().is_closed = true;
        self.shared.changed.notify_one();
    }
}

impl Shared {
    /// Waits until a frame is due. False once the window is gone.
    fn wait_for_frame(&self) -> bool {
        let mut state = self.state.lock();
        loop {
            match state.frame.as_ref().map(|frame| frame.due) {
                _ if state.is_closed => return false,
                Some(due) if due <= Instant::now() => return true,
                Some(due) => _ = self.changed.wait_until(&mut state, due),
                None => self.changed.wait(&mut state),
            }
        }
    }
}

fn serve(shared: &Shared, context: NotCurrentContext) {
    let (context, mut mirror) = (context.treat_as_possibly_current(), None);
    while shared.wait_for_frame() {
        let _inside = enter_driver();
        let mut state = shared.state.lock();
        let outcome = match (state.frame.take(), &state.surface) {
            (Some(frame), Some(surface)) => show(&context, &mut mirror, surface, &frame),
            _ => Ok(()),
        };
        drop(state);
        if let Err(error) = outcome {
            fixedgl::__private::tell!(error, "the driver could not show a frame: {error}");
        }
    }
    let _inside = enter_driver();
    if let Some(mirror) =
        mirror.filter(|_| creation::make_current_without_surface(&context).is_ok())
    {
        mirror.destroy();
    }
    _ = context.make_not_current();
}

fn show(
    context: &PossiblyCurrentContext,
    mirror: &mut Option<Mirror>,
    surface: &Surface<WindowSurface>,
    Frame { front, size, .. }: &Frame,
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
