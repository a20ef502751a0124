//! A device that reports what it is asked to do, and passes that on to another.

use super::capabilities::Capabilities;
use super::interface::*;
use super::messages::Listener;
use super::passed_on::passed_on;
use super::pipeline::Pipeline;
use super::work::Work;
use crate::error::Result;
use crate::framebuffer::Framebuffer;
use crate::handle::{Buffer, Handle, Id, Program, Tag, Texture};
use crate::pixel::Image;
use crate::shader::ShaderKey;
use crate::surface::{Overlay, Surface};
use crate::texture::{DeviceTexture, InternalFormat, Level};

/// Something that costs a driver time or memory.
#[derive(Clone, Copy, Debug)]
#[allow(dead_code, reason = "only tests read the details")]
pub(crate) enum Event<'a> {
    /// A buffer was mapped for the work's data, and its steps were taken.
    Submit(&'a Work<'a>),
    Compile(Id<Program>, &'a ShaderKey),
    Create(Tag),
    /// This many bytes went into a static buffer or a texture.
    Upload(usize),
    /// The CPU waited for the GPU, to read pixels back or for an answer.
    ReadBack,
    /// The CPU waited for the GPU in `glFinish`.
    Finish,
}

pub(crate) struct RecordingDevice {
    inner: Box<dyn Device>,
    record: Box<dyn FnMut(Event)>,
}

impl RecordingDevice {
    pub(crate) fn new(inner: Box<dyn Device>, record: impl FnMut(Event) + 'static) -> Self {
        Self { inner, record: Box::new(record) }
    }
}

impl Device for RecordingDevice {
    fn capabilities(&self) -> &Capabilities {
        self.inner.capabilities()
    }

    fn driver_calls(&self) -> u64 {
        self.inner.driver_calls()
    }

    fn create_program(&mut self, key: &ShaderKey) -> Result<Handle<Program>> {
        self.inner.create_program(key).inspect(|it| (self.record)(Event::Compile(it.id(), key)))
    }

    fn flush(&mut self, wait: Wait) {
        if wait == Wait::Yes {
            (self.record)(Event::Finish);
        }
        self.inner.flush(wait);
    }

    fn destroy(self: Box<Self>) {
        self.inner.destroy();
    }

    passed_on! {
        listen(listener: Listener) -> bool;
        take_error() -> Option<u32> => Event::ReadBack;
        submit(work: &Work) -> Result => Event::Submit(work);
        clear(pipeline: &Pipeline, values: Clear);
        read_pixels(from: CopySource, image: &mut Image) -> Result => Event::ReadBack;
        create_buffer(holding: Holding, bytes: &[u8]) -> Option<Handle<Buffer>>
            => Event::Create(Tag::Buffer), Event::Upload(bytes.len());
        create_texture() -> Result<Handle<Texture>> => Event::Create(Tag::Texture);
        define_level(place: LevelOf, level: Level) -> Result;
        write_texels(place: LevelOf, format: InternalFormat, offset: [usize; 3], texels: &Image) -> Result
            => Event::Upload(texels.bytes.len());
        copy_texels(place: LevelOf, format: InternalFormat, offset: [usize; 3], from: CopySource) -> Result;
        read_texels(place: LevelOf, format: InternalFormat, texels: &mut Image) -> Result => Event::ReadBack;
        generate_mipmaps(texture: &DeviceTexture, base: Level) -> Result;
        component_bits(format: InternalFormat, component: usize) -> i32 => Event::ReadBack;
        collect_garbage();
        create_query() -> Result<Query>;
        delete_query(query: Query);
        count_samples(query: Option<Query>);
        is_query_ready(query: Query) -> bool => Event::ReadBack;
        query_result(query: Query) -> u32 => Event::ReadBack;
        set_surface(surface: Surface) -> (Framebuffer, std::result::Result<(), String>);
        expect_single_buffer(is_single: bool);
        is_offscreen() -> bool;
        enter_host(size: [i32; 2]) -> (Framebuffer, Option<[i32; 4]>);
        reserve_accumulation() -> Result;
        swap_buffers();
        present(size: [i32; 2], insets: &[Inset], overlays: &[Overlay]) -> Result<bool>;
        share_front_buffer() -> Option<FrontBuffer>;
        resume();
    }
}
