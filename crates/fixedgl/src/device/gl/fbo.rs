//! Framebuffer objects (FBOs).

use super::driver::Driver;
use crate::handle::{Handle, Renderbuffer, Texture};
use crate::memory;
use glow::HasContext;
use std::sync::Arc;

/// Its colour attachments are the front buffer, then any back buffer.
pub(super) struct Fbo {
    pub(super) framebuffer: glow::Framebuffer,
    renderbuffers: Vec<Handle<Renderbuffer>>,
    /// Single-sampled colour is in rectangle textures, a target that none of the program's units uses.
    pub(super) textures: Vec<Arc<Handle<Texture>>>,
}

impl Fbo {
    /// Leaves it bound. Each attachment is a point and an internal format.
    pub(super) fn new(
        gl: &Driver,
        size: [i32; 2],
        samples: i32,
        attachments: &[(u32, u32)],
    ) -> Result<Self, String> {
        let [width, height] = size.map(|side| side.max(1));
        let refusal =
            || format!("there is no room for a framebuffer of {width} by {height} pixels");
        // A software driver may put off taking the memory, and then draw nothing.
        let bytes = |&(_, format): &(u32, u32)| if format == glow::RGBA32F { 16 } else { 4 };
        let factors = [width, height, samples.max(1), attachments.iter().map(bytes).sum()];
        let total =
            factors.into_iter().fold(1_usize, |total, it| total.saturating_mul(it as usize));
        memory::room_for(total).map_err(|_| refusal())?;
        // SAFETY: the context is current.
        unsafe {
            let mut own = Self {
                framebuffer: gl.create_framebuffer()?,
                renderbuffers: Vec::new(),
                textures: Vec::new(),
            };
            gl.bind_framebuffer(glow::FRAMEBUFFER, Some(own.framebuffer));
            for &(point, format) in attachments {
                if samples == 0 && point != glow::DEPTH_STENCIL_ATTACHMENT {
                    let (target, texture) = (glow::TEXTURE_RECTANGLE, gl.create_texture()?);
                    own.textures.push(gl.own(texture).into());
                    gl.bind_texture(target, Some(texture));
                    let (kind, none) = (glow::UNSIGNED_BYTE, glow::PixelUnpackData::Slice(None));
                    gl.tex_image_2d(
                        target,
                        0,
                        format as i32,
                        width,
                        height,
                        0,
                        glow::RGBA,
                        kind,
                        none,
                    );
                    gl.framebuffer_texture_2d(glow::FRAMEBUFFER, point, target, Some(texture), 0);
                    continue;
                }
                let renderbuffer = gl.create_renderbuffer()?;
                own.renderbuffers.push(gl.own(renderbuffer));
                gl.bind_renderbuffer(glow::RENDERBUFFER, Some(renderbuffer));
                gl.renderbuffer_storage_multisample(
                    glow::RENDERBUFFER,
                    samples,
                    format,
                    width,
                    height,
                );
                gl.framebuffer_renderbuffer(
                    glow::FRAMEBUFFER,
                    point,
                    glow::RENDERBUFFER,
                    Some(renderbuffer),
                );
            }
            if gl.ran_out_of_memory()
                || gl.check_framebuffer_status(glow::FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE
            {
                own.destroy(gl);
                return Err(refusal());
            }
            Ok(own)
        }
    }

    pub(super) fn destroy(self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.delete_framebuffer(self.framebuffer) }
    }
}
