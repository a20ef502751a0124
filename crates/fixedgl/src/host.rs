//! For whoever owns the window and the native context, as `fixedgl-glut` does.
//!
//! Make a native OpenGL 4.1 core context current, then a [`Context`] on it; make that current,
//! and give it a [`Surface`]. The functions here act on the thread's current context, and do
//! nothing without one.
//!
//! A program that draws in the native context too uses a [`Guest`] instead, and nothing else here.

use crate::context::{self, current, messages};
use crate::machine::Machine;
use std::sync::{Arc, Mutex};

pub use crate::context::stderr::log_to_stderr;
pub use crate::context::{Context, ContextError, Guest};
pub use crate::picture::Picture;

/// The buffers of a [`Surface::Offscreen`], besides 8-bit red, green and blue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Format {
    /// 8 bits of alpha.
    pub alpha: bool,
    /// 24 bits of depth.
    pub depth: bool,
    /// 8 bits of stencil.
    pub stencil: bool,
    /// An accumulation buffer.
    pub accumulation: bool,
    /// A back buffer.
    pub double_buffer: bool,
    /// Samples a pixel, as far as the driver has them. Below 2 there is no multisampling.
    pub samples: u32,
}

/// What a context draws into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Surface {
    /// The native default framebuffer, whose format is read from the driver.
    Window {
        /// In pixels.
        width: u32,
        /// In pixels.
        height: u32,
    },
    /// A framebuffer of fixedgl's own, which keeps its picture. [`present`] shows it.
    Offscreen {
        /// In pixels.
        width: u32,
        /// In pixels.
        height: u32,
        /// Its buffers.
        format: Format,
    },
}

/// An opaque picture that [`present`] lays over the program's, such as a menu.
#[derive(Clone, Copy, Debug)]
pub struct Overlay<'a> {
    /// From the surface's left edge, in its pixels.
    pub x: i32,
    /// From the surface's top edge, in its pixels.
    pub y: i32,
    /// What to show.
    pub picture: &'a Picture,
}

fn with_machine<T>(act: impl FnOnce(&mut Machine) -> T) -> Option<T> {
    let result = current::with(act);
    messages::deliver();
    result
}

/// Draws what is pending, and leaves the thread with no context.
/// Call it before switching or destroying the native context.
pub fn release_current() {
    draw_pending();
    context::unbind();
}

/// Gives the context its surface: once before drawing, and again when it changes or is resized.
/// The first sets the viewport and the scissor box. A failure is logged.
pub fn set_surface(surface: Surface) {
    if let Err(error) = try_set_surface(surface) {
        crate::logging::unless_logging(|| log::error!(target: "fixedgl", "{error}"));
    }
}

/// As [`set_surface`], but returns the failure. Nothing is drawn until a surface has been made.
pub fn try_set_surface(surface: Surface) -> Result<(), ContextError> {
    with_machine(|machine| machine.set_surface(surface))
        .unwrap_or(Ok(()))
        .map_err(ContextError::Surface)
}

/// Hands batched geometry to the driver.
pub fn draw_pending() {
    with_machine(Machine::draw_pending);
}

/// Draws what is pending, and counts a frame. Call it before each native swap.
pub fn end_frame() {
    with_machine(Machine::end_frame);
}

/// Ends the frame, and copies the back buffer of a [`Surface::Offscreen`] to its front buffer.
pub fn swap_buffers() {
    with_machine(|machine| {
        machine.end_frame();
        machine.renderer.swap_buffers();
    });
}

/// Has `hook` called after each `glFlush` or `glFinish` that follows drawing to the front buffer.
/// It may call the functions here.
pub fn on_flush(hook: impl FnMut() + Send + 'static) {
    // The old hook is dropped outside the call, since that runs the host's code.
    drop(current::with(|machine| machine.flush_hook.replace(Arc::new(Mutex::new(hook)))));
}

/// Copies the front buffer of a [`Surface::Offscreen`] to the native default framebuffer, scaled
/// to its size in pixels and with alpha 1, and lays `overlays` over it. The host swaps afterwards.
pub fn present(width: u32, height: u32, overlays: &[Overlay]) {
    with_machine(|machine| {
        machine.draw_pending();
        machine.pause_query();
        machine
            .renderer
            .present([width, height].map(|side| side.min(i32::MAX as u32) as i32), overlays);
        machine.resume_query();
    });
}

/// The front buffer's pixels. `None` with no context, or an empty surface.
pub fn front_picture() -> Option<Picture> {
    with_machine(|machine| {
        machine.draw_pending();
        machine.renderer.front_picture()
    })?
}

/// Turns batching and every other short cut off or on, as `FIXEDGL_BATCHING` does. Off, each
/// primitive is drawn by itself, and lists compiled from then on are replayed call by call.
/// The picture is the same; this is for telling a fault in a short cut from any other.
/// It stays off while [advice](crate::enable_advice) is on.
pub fn set_batching(on: bool) {
    with_machine(|machine| {
        machine.draw_pending();
        machine.settings.batching = on && !machine.is_advising();
    });
}
