//! The buffer textures through which shaders fetch objects and lines.

use super::driver::Driver;
use super::names::Named;
use super::units::table_unit;
use crate::handle::{Buffer, Handle, Id, Texture};
use crate::shader::Table;
use glow::HasContext;

/// One for each [`Table`].
pub(super) struct TableViews([View; Table::ALL.len()]);

struct View {
    texture: Handle<Texture>,
    buffer: Option<Id<Buffer>>,
    /// Whether the driver is known to have the texture on its unit, with that buffer's storage.
    is_current: bool,
}

impl TableViews {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        let [objects, lines] = Table::ALL.map(|_| -> Result<View, String> {
            // SAFETY: the context is current.
            let texture = gl.own(unsafe { gl.create_texture() }?);
            Ok(View { texture, buffer: None, is_current: false })
        });
        Ok(Self([objects?, lines?]))
    }

    #[inline]
    pub(super) fn attach(&mut self, gl: &Driver, table: Table, to: Id<Buffer>) {
        let view = &self.0[table as usize];
        if !view.is_current || view.buffer != Some(to) {
            self.change(gl, table, Some(to));
        }
    }

    /// Lets go of a buffer that is about to be deleted, whose memory a texture would keep.
    pub(super) fn release(&mut self, gl: &Driver, name: glow::Buffer) {
        for table in Table::ALL {
            if self.0[table as usize].buffer.is_some_and(|buffer| buffer.name() == name) {
                self.change(gl, table, None);
            }
        }
    }

    pub(super) fn forget(&mut self) {
        self.0.iter_mut().for_each(|view| view.is_current = false);
    }

    fn change(&mut self, gl: &Driver, table: Table, buffer: Option<Id<Buffer>>) {
        let view = &mut self.0[table as usize];
        gl.activate(table_unit(table));
        // SAFETY: the context is current.
        unsafe {
            if !std::mem::replace(&mut view.is_current, true) {
                gl.bind_texture(glow::TEXTURE_BUFFER, Some(view.texture.name()));
            }
            gl.tex_buffer(glow::TEXTURE_BUFFER, glow::RGBA32F, buffer.map(|it| it.name()));
        }
        view.buffer = buffer;
    }
}
