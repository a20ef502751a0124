//! The copies through which a multisampled or a scaled FBO is read.

use super::driver::Driver;
use super::fbo::{Attachment, Fbo};
use super::texels::signed;
use crate::device::{CopySource, Grain};
use crate::framebuffer::Framebuffer;
use crate::pixel::{Class, Region};
use glow::HasContext;

/// Each is made when it is first needed.
#[derive(Default)]
pub(super) struct Copies {
    /// With one sample a pixel.
    pub(super) resolved: Option<Fbo>,
    /// In the program's pixels.
    reduced: Option<Fbo>,
}

/// Whether reading `source` from an FBO needs the resolved copy, and whether the reduced one.
pub(super) fn needed(fbo: &Framebuffer, source: CopySource) -> [bool; 2] {
    [fbo.samples > 0, fbo.scale > 1 && source.grain == Grain::Program]
}

impl Copies {
    /// Makes those that are [`needed`], which changes the bound framebuffers.
    pub(super) fn reserve(
        &mut self,
        gl: &Driver,
        fbo: &Framebuffer,
        attachments: &[Attachment],
        source: CopySource,
    ) -> Result<(), String> {
        let copies = [(&mut self.resolved, fbo.real_size()), (&mut self.reduced, fbo.size)];
        for ((copy, size), is_needed) in copies.into_iter().zip(needed(fbo, source)) {
            if is_needed && copy.is_none() {
                *copy = Some(Fbo::new(gl, size, 0, attachments)?);
            }
        }
        Ok(())
    }

    /// Brings the region up to date from the FBO that is bound for reading, and binds the last copy.
    pub(super) fn update(&self, gl: &Driver, fbo: &Framebuffer, source: CopySource) {
        let ([resolves, reduces], CopySource { class, region, .. }) = (needed(fbo, source), source);
        let real = region.scaled(if reduces { fbo.scale as usize } else { 1 });
        if let Some(resolved) = self.resolved.as_ref().filter(|_| resolves) {
            read_through(gl, resolved, class, [real, real]);
        }
        if let Some(reduced) = self.reduced.as_ref().filter(|_| reduces) {
            read_through(gl, reduced, class, [real, region]);
        }
    }

    pub(super) fn destroy(self, gl: &Driver) {
        self.resolved.into_iter().chain(self.reduced).for_each(|copy| copy.destroy(gl));
    }
}

/// Copies a region of the read framebuffer to one of `copy`, which is then read in its place.
pub(super) fn read_through(gl: &Driver, copy: &Fbo, class: Class, regions: [Region; 2]) {
    // SAFETY: the context is current.
    unsafe {
        gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, Some(copy.framebuffer));
        blit(gl, class, regions);
        gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(copy.framebuffer));
    }
}

/// Copies a region of the read framebuffer to one of the draw framebuffer.
pub(super) fn blit(gl: &Driver, class: Class, regions: [Region; 2]) {
    let buffers = match class {
        Class::Depth => glow::DEPTH_BUFFER_BIT,
        Class::Stencil => glow::STENCIL_BUFFER_BIT,
        Class::DepthStencil => glow::DEPTH_BUFFER_BIT | glow::STENCIL_BUFFER_BIT,
        Class::Color | Class::ColorIndex => glow::COLOR_BUFFER_BIT,
    };
    let [[a, b, c, d], [e, f, g, h]] = regions.map(|region| {
        let ([x, y, _], [width, height, _]) = (signed(region.offset), signed(region.size));
        [x, y, x + width, y + height]
    });
    gl.turn(glow::SCISSOR_TEST, false);
    // SAFETY: the context is current.
    unsafe { gl.blit_framebuffer(a, b, c, d, e, f, g, h, buffers, glow::NEAREST) }
}
