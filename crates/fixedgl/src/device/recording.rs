//! A device with no driver. It draws nothing, and reports what it is asked to do.
//!
//! Tests check those reports. `fixedgl shader` uses it to set up a state where there is no OpenGL.

use super::capabilities::Capabilities;
use super::draw::{Changes, Draw};
use super::interface::*;
use super::pipeline::Pipeline;
use crate::error::Result;
use crate::framebuffer::{Framebuffer, signed_size};
use crate::handle::{Buffer, Garbage, Handle, Tag, Texture};
use crate::pixel::{Image, Region};
use crate::surface::{Format, Overlay, Surface};
use crate::texture::{DeviceTexture, InternalFormat, Level};

/// Something that would have cost a driver time or memory.
#[derive(Clone, Copy, Debug)]
#[allow(dead_code, reason = "only tests read the details")]
pub(crate) enum Event<'a> {
    Draw(&'a Draw<'a>),
    Clear(&'a Pipeline, Changes, Clear),
    Create(Tag),
    Delete(Tag),
    /// This many bytes went into a static buffer or a texture.
    Upload(usize),
    /// The GPU copied or filtered pixels.
    Copy,
    /// The CPU waited for the GPU: to read pixels back, for an answer, or in `glFinish`.
    Stall,
}

pub(crate) struct RecordingDevice {
    capabilities: Capabilities,
    garbage: Garbage,
    record: Box<dyn FnMut(Event)>,
}

impl RecordingDevice {
    /// It has the least capabilities that OpenGL 4.1 allows.
    pub(crate) fn new(garbage: Garbage, record: impl FnMut(Event) + 'static) -> Self {
        let capabilities = Capabilities {
            renderer: "no driver".into(),
            uniform_block_bytes: 1 << 14,
            uniform_alignment: 256,
            samples: 0,
        };
        Self { capabilities, garbage, record: Box::new(record) }
    }
}

impl Device for RecordingDevice {
    fn capabilities(&self) -> &Capabilities {
        &self.capabilities
    }

    fn draw(&mut self, draw: &Draw) -> Result {
        self.collect_garbage();
        (self.record)(Event::Draw(draw));
        Ok(())
    }

    fn clear(&mut self, pipeline: &Pipeline, changes: Changes, values: Clear) {
        (self.record)(Event::Clear(pipeline, changes, values));
    }

    fn flush(&mut self, wait: Wait) {
        if wait == Wait::Yes {
            (self.record)(Event::Stall);
        }
    }

    fn read_pixels(&mut self, _: ReadSource, _: Region, _: &mut Image) -> Result {
        (self.record)(Event::Stall);
        Ok(())
    }

    fn create_buffer(&mut self, bytes: &[u8]) -> Option<Handle<Buffer>> {
        (self.record)(Event::Create(Tag::Buffer));
        (self.record)(Event::Upload(bytes.len()));
        Some(self.garbage.own(0))
    }

    fn create_texture(&mut self) -> Result<Handle<Texture>> {
        (self.record)(Event::Create(Tag::Texture));
        Ok(self.garbage.own(0))
    }

    fn define_level(&mut self, _: LevelOf, _: Level) -> Result {
        Ok(())
    }

    fn write_texels(&mut self, _: LevelOf, _: [usize; 3], texels: &Image) {
        (self.record)(Event::Upload(texels.bytes.len()));
    }

    fn copy_texels(&mut self, _: LevelOf, _: [usize; 3], _: CopySource) -> Result {
        (self.record)(Event::Copy);
        Ok(())
    }

    fn read_texels(&mut self, _: LevelOf, _: &mut Image) {
        (self.record)(Event::Stall);
    }

    fn generate_mipmaps(&mut self, _: &DeviceTexture) {
        (self.record)(Event::Copy);
    }

    fn component_bits(&mut self, format: InternalFormat, _: usize) -> i32 {
        (self.record)(Event::Stall);
        if format.deep { 16 } else { 8 }
    }

    fn collect_garbage(&mut self) {
        self.garbage.collect(|tag, _| (self.record)(Event::Delete(tag)));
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
        (self.record)(Event::Stall);
        0
    }

    fn set_surface(&mut self, surface: Surface) -> (Framebuffer, std::result::Result<(), String>) {
        let (width, height, format) = match surface {
            Surface::Window { width, height } => (width, height, Format::new()),
            Surface::Offscreen { width, height, format } => (width, height, format),
        };
        (Framebuffer::offscreen(signed_size(width, height), format), Ok(()))
    }

    fn enter_host(&mut self, size: [i32; 2]) -> (Framebuffer, Option<[i32; 4]>) {
        (Framebuffer::offscreen(size, Format::new()), None)
    }

    fn reserve_accumulation(&mut self) -> Result {
        Ok(())
    }

    fn swap_buffers(&mut self) {
        (self.record)(Event::Copy);
    }

    fn present(&mut self, _: [i32; 2], _: &[Overlay]) -> Result<bool> {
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
