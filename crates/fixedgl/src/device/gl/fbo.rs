//! Framebuffer objects (FBOs).

use super::driver::Driver;
use super::names::Named;
use super::units::SURFACE_UNIT;
use crate::handle::{Handle, Renderbuffer, Texture};
use crate::memory;
use glow::HasContext;
use std::sync::Arc;

/// Its colour attachments are the front buffer, then any back buffer.
pub(super) struct Fbo {
    pub(super) framebuffer: glow::Framebuffer,
    /// Another with the back buffer in the front's place. OpenGL ES draws only an output's own
    /// attachment, and WebGL cannot blit within one framebuffer.
    pub(super) back_first: Option<glow::Framebuffer>,
    renderbuffers: Vec<Handle<Renderbuffer>>,
    pub(super) textures: Vec<Arc<Handle<Texture>>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Attachment {
    pub(super) point: u32,
    format: u32,
    /// Unless it has several samples.
    is_texture: bool,
}

impl Attachment {
    pub(super) fn color(index: u32, format: u32) -> Self {
        Self { point: glow::COLOR_ATTACHMENT0 + index, format, is_texture: true }
    }

    /// For a format with depths, stencil indices, or both.
    pub(super) fn ancillary(format: u32) -> Self {
        let point = match format {
            glow::DEPTH24_STENCIL8 | glow::DEPTH32F_STENCIL8 => glow::DEPTH_STENCIL_ATTACHMENT,
            glow::STENCIL_INDEX8 => glow::STENCIL_ATTACHMENT,
            _ => glow::DEPTH_ATTACHMENT,
        };
        Self { point, format, is_texture: false }
    }

    /// Mesa's windows may have 32-bit integer depths, for which OpenGL ES has no format.
    pub(super) fn can_be_made(self) -> bool {
        self.format != glow::DEPTH_COMPONENT32
    }

    pub(super) fn has_floats(self) -> bool {
        matches!(self.format, glow::DEPTH_COMPONENT32F | glow::DEPTH32F_STENCIL8)
    }

    /// How many lie between 0 and 1, if its depths are integers that a float can hold.
    pub(super) fn depth_steps(self) -> Option<f64> {
        match self.format {
            glow::DEPTH_COMPONENT16 => Some(u16::MAX.into()),
            glow::DEPTH_COMPONENT24 | glow::DEPTH24_STENCIL8 => Some(0xFF_FFFF.into()),
            _ => None,
        }
    }

    pub(super) fn as_texture(self) -> Self {
        Self { is_texture: true, ..self }
    }
}

impl Fbo {
    /// Leaves it bound.
    pub(super) fn new(
        gl: &Driver,
        size: [i32; 2],
        samples: i32,
        attachments: &[Attachment],
    ) -> Result<Self, String> {
        let size @ [width, height] = size.map(|side| side.max(1));
        let refusal =
            || format!("there is no room for a framebuffer of {width} by {height} pixels");
        // A software driver may put off taking the memory, and then draw nothing.
        let is_wide = |it: &Attachment| matches!(it.format, glow::RGBA32F | glow::RGBA32UI);
        let bytes = attachments.iter().map(|it| if is_wide(it) { 16 } else { 4 }).sum();
        let factors = [width, height, samples.max(1), bytes];
        let total =
            factors.into_iter().fold(1_usize, |total, it| total.saturating_mul(it as usize));
        memory::room_for(total).map_err(|_| refusal())?;
        // SAFETY: the context is current.
        let framebuffer = unsafe { gl.create_framebuffer() }?;
        let mut own =
            Self { framebuffer, back_first: None, renderbuffers: Vec::new(), textures: Vec::new() };
        // SAFETY: the context is current.
        let is_complete = own.fill(gl, size, samples, attachments).is_ok()
            && !gl.ran_out_of_memory()
            && unsafe { gl.check_framebuffer_status(glow::FRAMEBUFFER) }
                == glow::FRAMEBUFFER_COMPLETE;
        if !is_complete {
            own.destroy(gl);
            return Err(refusal());
        }
        Ok(own)
    }

    fn fill(
        &mut self,
        gl: &Driver,
        size @ [width, height]: [i32; 2],
        samples: i32,
        attachments: &[Attachment],
    ) -> Result<(), String> {
        const TARGET: u32 = glow::FRAMEBUFFER;
        // SAFETY: the context is current.
        unsafe {
            if gl.library.is_es()
                && attachments.iter().any(|it| it.point == glow::COLOR_ATTACHMENT1)
            {
                self.back_first = Some(gl.create_framebuffer()?);
            }
            for &Attachment { point, format, is_texture } in attachments {
                let (mut texture, mut renderbuffer) = (None, None);
                if is_texture && samples == 0 {
                    texture =
                        Some(self.textures.push_mut(new_texture(gl, format, size)?.into()).name());
                } else {
                    renderbuffer =
                        Some(self.renderbuffers.push_mut(gl.own(gl.create_renderbuffer()?)).name());
                    gl.bind_renderbuffer(glow::RENDERBUFFER, renderbuffer);
                    gl.renderbuffer_storage_multisample(
                        glow::RENDERBUFFER,
                        samples,
                        format,
                        width,
                        height,
                    );
                }
                let other_point = if point == glow::COLOR_ATTACHMENT1 { point - 1 } else { point };
                let in_other = self.back_first.filter(|_| point != glow::COLOR_ATTACHMENT0);
                for (framebuffer, point) in
                    [(in_other, other_point), (Some(self.framebuffer), point)]
                {
                    if framebuffer.is_some() {
                        gl.bind_framebuffer(TARGET, framebuffer);
                        match texture {
                            Some(_) => gl.framebuffer_texture_2d(
                                TARGET,
                                point,
                                glow::TEXTURE_2D,
                                texture,
                                0,
                            ),
                            None => gl.framebuffer_renderbuffer(
                                TARGET,
                                point,
                                glow::RENDERBUFFER,
                                renderbuffer,
                            ),
                        }
                    }
                }
            }
        }
        Ok(())
    }

    pub(super) fn destroy(self, gl: &Driver) {
        for framebuffer in self.back_first.into_iter().chain([self.framebuffer]) {
            // SAFETY: the context is current.
            unsafe { gl.delete_framebuffer(framebuffer) }
        }
    }
}

/// A 2D texture of one level, which it leaves bound on the surfaces' unit.
pub(super) fn new_texture(
    gl: &Driver,
    format: u32,
    [width, height]: [i32; 2],
) -> Result<Handle<Texture>, String> {
    const TARGET: u32 = glow::TEXTURE_2D;
    gl.activate(SURFACE_UNIT);
    // SAFETY: the context is current, and no memory is passed.
    unsafe {
        let texture: Handle<Texture> = gl.own(gl.create_texture()?);
        gl.bind_texture(TARGET, Some(texture.name()));
        // First, or a driver would keep room for mipmaps.
        for (pname, value) in [
            (glow::TEXTURE_MIN_FILTER, glow::NEAREST),
            (glow::TEXTURE_MAG_FILTER, glow::NEAREST),
            (glow::TEXTURE_WRAP_S, glow::CLAMP_TO_EDGE),
            (glow::TEXTURE_WRAP_T, glow::CLAMP_TO_EDGE),
        ] {
            gl.tex_parameter_i32(TARGET, pname, value as i32);
        }
        if gl.library.is_es() {
            gl.tex_storage_2d(TARGET, 1, format, width, height);
        } else {
            let (kind, none) = (glow::UNSIGNED_BYTE, glow::PixelUnpackData::Slice(None));
            gl.tex_image_2d(TARGET, 0, format as i32, width, height, 0, glow::RGBA, kind, none);
        }
        Ok(texture)
    }
}
