//! The FBOs that pixels pass through on their way.

use crate::device::gl::driver::Driver;
use crate::device::gl::fbo::{Attachment, Fbo};
use crate::error::{Error, Result};
use crate::pixel::Size;
use glow::HasContext;

/// Each is made when it is first needed.
#[derive(Default)]
pub(super) struct Scratch {
    kept: Vec<Kept>,
    /// One that the levels of textures are attached to.
    empty: Option<glow::Framebuffer>,
}

struct Kept {
    attachments: Vec<Attachment>,
    size: [i32; 2],
    fbo: Fbo,
}

impl Scratch {
    /// One with these attachments, and at least this large. This changes the bound framebuffers.
    pub(super) fn reserve(
        &mut self,
        gl: &Driver,
        attachments: &[Attachment],
        size: Size,
    ) -> Result<usize> {
        let mut size = [size[0], size[1]].map(|side| side as i32);
        if let Some(at) = self.kept.iter().position(|kept| kept.attachments == attachments) {
            let own = self.kept[at].size;
            size = [size[0].max(own[0]), size[1].max(own[1])];
            if size != own {
                let fbo = Fbo::new(gl, size, 0, attachments).map_err(Error::memory)?;
                std::mem::replace(&mut self.kept[at].fbo, fbo).destroy(gl);
                self.kept[at].size = size;
            }
            return Ok(at);
        }
        let fbo = Fbo::new(gl, size, 0, attachments).map_err(Error::memory)?;
        self.kept.push(Kept { attachments: attachments.into(), size, fbo });
        Ok(self.kept.len() - 1)
    }

    /// The one that [`reserve`](Self::reserve) gave this number.
    pub(super) fn get(&self, number: usize) -> &Fbo {
        &self.kept[number].fbo
    }

    pub(super) fn empty(&mut self, gl: &Driver) -> Result<glow::Framebuffer> {
        if let Some(empty) = self.empty {
            return Ok(empty);
        }
        // SAFETY: the context is current.
        let new = unsafe { gl.create_framebuffer() }.map_err(Error::memory)?;
        Ok(*self.empty.insert(new))
    }

    pub(super) fn destroy(self, gl: &Driver) {
        self.kept.into_iter().for_each(|kept| kept.fbo.destroy(gl));
        // SAFETY: the context is current.
        self.empty.into_iter().for_each(|empty| unsafe { gl.delete_framebuffer(empty) });
    }
}
