//! What the driver says of a framebuffer that is not ours: a window's, or a host's.

use super::driver::{Driver, IS_WEB};
use super::library::Object;
use crate::framebuffer::Framebuffer;
use glow::HasContext;

/// Where a host was drawing when it called its guest.
pub(super) struct Host {
    pub(super) framebuffer: Object,
    /// It stands for both the front and the back buffer.
    pub(super) buffer: u32,
    pub(super) viewport: [i32; 4],
    pub(super) scissor: Option<[i32; 4]>,
}

impl Host {
    pub(super) fn found_in(gl: &Driver) -> Self {
        let buffer = match gl.enumerant(glow::DRAW_BUFFER0) {
            only if gl.library.is_es() => only,
            glow::FRONT | glow::LEFT | glow::FRONT_AND_BACK => glow::FRONT_LEFT,
            // EGL calls the one buffer of a pixel buffer the back one.
            glow::BACK if gl.integer(glow::DOUBLEBUFFER) == 0 => glow::FRONT_LEFT,
            glow::BACK => glow::BACK_LEFT,
            one => one,
        };
        // SAFETY: the context is current.
        let is_scissored = unsafe { gl.is_enabled(glow::SCISSOR_TEST) };
        Self {
            framebuffer: gl.library.bound(glow::DRAW_FRAMEBUFFER_BINDING),
            buffer,
            viewport: gl.integers(glow::VIEWPORT),
            scissor: is_scissored.then(|| gl.integers(glow::SCISSOR_BOX)),
        }
    }
}

/// Asks the driver about the framebuffer that is bound, and its buffer `color`.
pub(super) fn describe(
    gl: &Driver,
    size: [i32; 2],
    color: u32,
    double_buffer: bool,
) -> Framebuffer {
    let [depth, stencil] = ancillary_points(gl);
    // SAFETY: the context is current, and each of these variables has one value.
    unsafe {
        if gl.check_framebuffer_status(glow::FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE {
            return Framebuffer::default();
        }
        let ask = |attachment, pname| {
            gl.get_framebuffer_attachment_parameter_i32(glow::FRAMEBUFFER, attachment, pname)
        };
        let exists = |attachment| {
            attachment != glow::NONE
                && ask(attachment, glow::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) != 0
        };
        let bits = |attachment, pname| if exists(attachment) { ask(attachment, pname) } else { 0 };
        Framebuffer {
            size,
            scale: 1,
            color_bits: [0, 1, 2, 3]
                .map(|channel| bits(color, glow::FRAMEBUFFER_ATTACHMENT_RED_SIZE + channel)),
            depth_bits: bits(depth, glow::FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE),
            stencil_bits: bits(stencil, glow::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE),
            accumulation_bits: Framebuffer::ACCUMULATION_BITS,
            samples: gl.integer(glow::SAMPLES),
            double_buffer,
        }
    }
}

/// The format of that framebuffer's depths and stencil indices, given its description.
pub(super) fn ancillary_format(gl: &Driver, found: &Framebuffer) -> u32 {
    // A canvas has both, even if it admits to only one.
    if IS_WEB && gl.library.bound(glow::DRAW_FRAMEBUFFER_BINDING).is_none() {
        return glow::DEPTH24_STENCIL8;
    }
    // SAFETY: the context is current.
    let has_floats = || unsafe {
        let (depth, pname) = (ancillary_points(gl)[0], glow::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
        gl.get_framebuffer_attachment_parameter_i32(glow::FRAMEBUFFER, depth, pname)
            == glow::FLOAT as i32
    };
    match (found.depth_bits, found.stencil_bits) {
        (0, 1..) => glow::STENCIL_INDEX8,
        (16, 0) => glow::DEPTH_COMPONENT16,
        (24, 0) => glow::DEPTH_COMPONENT24,
        (32, _) if !has_floats() => glow::DEPTH_COMPONENT32,
        (32, 0) => glow::DEPTH_COMPONENT32F,
        (32, _) => glow::DEPTH32F_STENCIL8,
        _ => glow::DEPTH24_STENCIL8,
    }
}

fn ancillary_points(gl: &Driver) -> [u32; 2] {
    match gl.library.bound(glow::DRAW_FRAMEBUFFER_BINDING) {
        None => [glow::DEPTH, glow::STENCIL],
        Some(_) => [glow::DEPTH_ATTACHMENT, glow::STENCIL_ATTACHMENT],
    }
}
