//! For whoever owns the window and the native context, as `fixedgl-glut` does.
//!
//! Make a native context of OpenGL 3.3 core or OpenGL ES 3.0 current, then a [`Context`] on it; make
//! that current, and give it a [`Surface`]. The functions here act on the thread's current context, and
//! do nothing without one.
//!
//! In a browser, `Context::on_webgl` makes the context, from a `WebGl`.
//!
//! A program that draws in the native context too uses a [`Guest`] instead, and nothing else here.

use crate::context::{self, current, delivery};
use crate::framebuffer::signed_size;
use crate::machine::Machine;
use std::sync::{Arc, Mutex};

pub use crate::context::{Context, Guest};
pub use crate::context_error::ContextError;
#[cfg(target_arch = "wasm32")]
pub use crate::device::gl::WebGl;
pub use crate::logging::log_to_stderr;
pub use crate::picture::Picture;
pub use crate::settings::Settings;
pub use crate::surface::{Format, Overlay, Surface};

pub(crate) fn with_machine<T>(act: impl FnOnce(&mut Machine) -> T) -> Option<T> {
    let result = current::with(act);
    delivery::deliver();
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
    with_machine(Machine::submit_pending);
}

/// Draws what is pending, and counts a frame. Call it before each native swap.
pub fn end_frame() {
    with_machine(Machine::end_frame);
}

/// Ends the frame, and copies the back buffer of a [`Surface::Offscreen`] to its front buffer.
pub fn swap_buffers() {
    with_machine(Machine::swap_buffers);
}

/// Has `hook` called after each `glFlush` or `glFinish` that follows drawing to the front buffer.
/// It may call the functions here.
pub fn on_flush(hook: impl FnMut() + Send + 'static) {
    // The old hook is dropped outside the call, since that runs the host's code.
    drop(current::with(|machine| machine.outbox.flush_hook.replace(Arc::new(Mutex::new(hook)))));
}

/// Copies the front buffer of a [`Surface::Offscreen`] to the native default framebuffer, scaled
/// to its size in pixels and with alpha 1, and lays `overlays` over it. The host swaps afterwards.
pub fn present(width: u32, height: u32, overlays: &[Overlay]) {
    with_machine(|machine| machine.present(signed_size(width, height), &[], overlays));
}

/// The front buffer's real pixels, of which a [scale](Format::scale) makes more. `None` with no
/// context, or an empty surface.
pub fn front_picture() -> Option<Picture> {
    with_machine(Machine::front_picture)?
}

/// Turns batching and every other fast path off or on, as `FIXEDGL_BATCHING` does. Off, each
/// primitive is drawn by itself, and lists compiled from then on are replayed call by call.
/// This is for telling a bug in a fast path from any other. The picture stays the same, except on
/// llvmpipe, where the diagonal that splits a quad depends on what is drawn together with it.
/// It stays off while [advice](crate::enable_advice) is on.
pub fn set_batching(on: bool) {
    with_machine(|machine| machine.set_batching(on));
}
