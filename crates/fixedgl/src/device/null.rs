//! A device with no driver, which draws nothing.
//!
//! Tests record what it is asked to do. `fixedgl shader` uses it to set up a state where there is no
//! OpenGL.

use super::capabilities::Capabilities;
use super::interface::*;
use super::messages::Listener;
use super::pipeline::Pipeline;
use super::work::Work;
use crate::error::Result;
use crate::framebuffer::{Framebuffer, signed_size};
use crate::handle::{Buffer, Garbage, Handle, Program, Tag, Texture};
use crate::pixel::Image;
use crate::shader::ShaderKey;
use crate::surface::{Format, Overlay, Surface};
use crate::texture::{DeviceTexture, InternalFormat, Level};

pub(crate) struct NullDevice {
    capabilities: Capabilities,
    garbage: Garbage,
    /// Hears of each object that is deleted.
    on_delete: Box<dyn FnMut(Tag)>,
}

impl NullDevice {
    pub(crate) fn new(garbage: Garbage, on_delete: impl FnMut(Tag) + 'static) -> Self {
        let capabilities = Capabilities::without_driver();
        Self { capabilities, garbage, on_delete: Box::new(on_delete) }
    }
}

impl Device for NullDevice {
    fn capabilities(&self) -> &Capabilities {
        &self.capabilities
    }

    fn driver_calls(&self) -> u64 {
        0
    }

    fn listen(&mut self, _: Listener) -> bool {
        false
    }

    fn take_error(&mut self) -> Option<u32> {
        None
    }

    fn create_program(&mut self, _: &ShaderKey) -> Result<Handle<Program>> {
        Ok(self.garbage.own(0))
    }

    fn submit(&mut self, _: &Work) -> Result {
        self.collect_garbage();
        Ok(())
    }

    fn clear(&mut self, _: &Pipeline, _: Clear) {}

    fn flush(&mut self, _: Wait) {}

    fn read_pixels(&mut self, _: CopySource, _: &mut Image) -> Result {
        Ok(())
    }

    fn create_buffer(&mut self, _: Holding, _: &[u8]) -> Option<Handle<Buffer>> {
        Some(self.garbage.own(0))
    }

    fn create_texture(&mut self) -> Result<Handle<Texture>> {
        Ok(self.garbage.own(0))
    }

    fn define_level(&mut self, _: LevelOf, _: Level) -> Result {
        Ok(())
    }

    fn write_texels(&mut self, _: LevelOf, _: InternalFormat, _: [usize; 3], _: &Image) -> Result {
        Ok(())
    }

    fn copy_texels(
        &mut self,
        _: LevelOf,
        _: InternalFormat,
        _: [usize; 3],
        _: CopySource,
    ) -> Result {
        Ok(())
    }

    fn read_texels(&mut self, _: LevelOf, _: InternalFormat, _: &mut Image) -> Result {
        Ok(())
    }

    fn generate_mipmaps(&mut self, _: &DeviceTexture, _: Level) -> Result {
        Ok(())
    }

    fn component_bits(&mut self, format: InternalFormat, _: usize) -> i32 {
        if format.deep { 16 } else { 8 }
    }

    fn collect_garbage(&mut self) {
        self.garbage.collect(|tag, _| (self.on_delete)(tag));
    }

    fn create_query(&mut self) -> Result<Query> {
        Ok(Query(0))
    }

    fn delete_query(&mut self, _: Query) {}

    fn count_samples(&mut self, _: Option<Query>) {}

    fn is_query_ready(&mut self, _: Query) -> bool {
        true
    }

    fn query_result(&mut self, _: Query) -> u32 {
        0
    }

    fn set_surface(&mut self, surface: Surface) -> (Framebuffer, std::result::Result<(), String>) {
        let (width, height, format) = match surface {
            Surface::Window { width, height } => (width, height, Format::new()),
            Surface::Offscreen { width, height, format } => (width, height, format),
        };
        (Framebuffer::offscreen(signed_size(width, height), format), Ok(()))
    }

    fn expect_single_buffer(&mut self, _: bool) {}

    fn is_offscreen(&mut self) -> bool {
        false
    }

    fn enter_host(&mut self, size: [i32; 2]) -> (Framebuffer, Option<[i32; 4]>) {
        (Framebuffer::offscreen(size, Format::new()), None)
    }

    fn reserve_accumulation(&mut self) -> Result {
        Ok(())
    }

    fn swap_buffers(&mut self) {}

    fn present(&mut self, _: [i32; 2], _: &[Inset], _: &[Overlay]) -> Result<bool> {
        Ok(false)
    }

    fn share_front_buffer(&mut self) -> Option<FrontBuffer> {
        None
    }

    fn resume(&mut self) {}

    fn destroy(mut self: Box<Self>) {
        self.collect_garbage();
    }
}
