//! Implements [`Device`] from the desktop's, and from the other parts of this folder.

use super::forms::component_bits;
use super::mipmaps::generate_depths;
use super::queries::Queries;
use super::reading::{Source, read};
use super::scratch::Scratch;
use super::texels;
use crate::device::gl::device::GlDevice;
use crate::device::gl::driver::IS_WEB;
use crate::device::gl::names::Named;
use crate::device::gl::present::cover;
use crate::device::gl::programs::Tool;
use crate::device::gl::units::SURFACE_UNIT;
use crate::device::messages::Listener;
use crate::device::passed_on::passed_on;
use crate::device::*;
use crate::error::{Error, Result};
use crate::framebuffer::Framebuffer;
use crate::handle::{Buffer, Handle, Program, Texture};
use crate::pixel::{Class, Image};
use crate::shader::ShaderKey;
use crate::surface::{Overlay, Surface};
use crate::texture::{Base, DeviceTexture, InternalFormat, Level};
use glow::HasContext;

pub(crate) struct EsDevice {
    inner: GlDevice,
    scratch: Scratch,
    queries: Queries,
}

impl EsDevice {
    pub(in crate::device::gl) fn new(inner: GlDevice) -> Self {
        Self { inner, scratch: Scratch::default(), queries: Queries::default() }
    }

    /// ES has no way to the front buffer of a window that has two, so an FBO takes its place.
    fn reach_front(&mut self, is_wanted: impl FnOnce() -> bool) -> Result {
        let GlDevice { gl, target, pipeline, .. } = &mut self.inner;
        if target.is_window() && target.description.double_buffer && is_wanted() {
            pipeline.forget();
            target.leave_window(gl).map_err(Error::memory)?;
        }
        Ok(())
    }

    /// As [`read`] gives them.
    fn read_surface(&mut self, from: CopySource) -> Result<Image<'static>> {
        let Self { inner, scratch, queries } = self;
        let select = &|device: &mut GlDevice| device.select_source(from);
        let source = &Source { select, ancillary: inner.target.ancillary(), region: from.region };
        match from.class {
            Class::Color => read(inner, scratch, source, from.class),
            class => queries.uncounted(inner, |device| read(device, scratch, source, class)),
        }
    }

    /// Nothing can be blitted into several samples, so the back buffer is resolved and then drawn.
    fn draw_back_into_front(device: &mut GlDevice) -> Result {
        device.use_tool(Tool::Copy).map_err(Error::of_driver)?;
        device.select_source(CopySource {
            buffer: ReadSource::Back,
            ..device.target.whole_front()
        })?;
        let GlDevice { gl, target, .. } = device;
        let resolved = target.copies.resolved.as_ref().map(|copy| copy.textures[0].name());
        gl.activate(SURFACE_UNIT);
        // SAFETY: the context is current.
        unsafe { gl.bind_texture(glow::TEXTURE_2D, resolved) };
        target.bind_for_drawing(gl, [true, false]);
        cover(gl, target.whole());
        Ok(())
    }
}

fn reads_front(source: CopySource) -> bool {
    (source.buffer, source.class) == (ReadSource::Front, Class::Color)
}

impl Device for EsDevice {
    fn capabilities(&self) -> &Capabilities {
        self.inner.capabilities()
    }

    fn driver_calls(&self) -> u64 {
        self.inner.driver_calls()
    }

    fn submit(&mut self, work: &Work) -> Result {
        self.reach_front(|| work.pipelines.iter().any(|it| it.target.has_front()))?;
        self.inner.submit(work)
    }

    fn clear(&mut self, pipeline: &Pipeline, values: Clear) {
        // Without room for an FBO, the window's back buffer stands for both.
        _ = self.reach_front(|| pipeline.target.has_front() && values.color.is_some());
        self.inner.clear(pipeline, values);
    }

    fn read_pixels(&mut self, from: CopySource, image: &mut Image) -> Result {
        self.reach_front(|| reads_front(from))?;
        let found = self.read_surface(from)?;
        let is_as_wanted = found.encoding == image.encoding;
        let found =
            if is_as_wanted { found } else { found.convert(image.encoding, None)?.into_owned()? };
        image.bytes = found.bytes;
        Ok(())
    }

    fn define_level(&mut self, place: LevelOf, level: Level) -> Result {
        texels::define(&mut self.inner, place, level)
    }

    fn write_texels(
        &mut self,
        place: LevelOf,
        format: InternalFormat,
        offset: [usize; 3],
        texels: &Image,
    ) -> Result {
        texels::write(&mut self.inner, place, format, offset, texels)
    }

    fn copy_texels(
        &mut self,
        place: LevelOf,
        format: InternalFormat,
        offset: [usize; 3],
        from: CopySource,
    ) -> Result {
        self.reach_front(|| reads_front(from))?;
        let Self { inner, scratch, .. } = self;
        if from.class == Class::Color {
            texels::copy_colors(inner, scratch, place, format, offset, from)
        } else if texels::takes_blit(inner, place, format) {
            texels::blit_depths(inner, scratch, place, format, offset, from)
        } else {
            let depths = self.read_surface(from)?;
            self.write_texels(place, format, offset, &depths)
        }
    }

    fn read_texels(
        &mut self,
        place: LevelOf,
        format: InternalFormat,
        texels: &mut Image,
    ) -> Result {
        let Self { inner, scratch, queries } = self;
        let mut read =
            |device: &mut GlDevice| texels::read_level(device, scratch, place, format, texels);
        if format.base == Base::Depth { queries.uncounted(inner, read) } else { read(inner) }
    }

    fn generate_mipmaps(&mut self, texture: &DeviceTexture, base: Level) -> Result {
        match base.format.base {
            Base::Depth => generate_depths(self, texture, base),
            _ => self.inner.generate_mipmaps(texture, base),
        }
    }

    fn component_bits(&mut self, format: InternalFormat, _: usize) -> i32 {
        component_bits(format)
    }

    fn count_samples(&mut self, query: Option<Query>) {
        self.queries.count_samples(&mut self.inner, query);
    }

    fn is_query_ready(&mut self, query: Query) -> bool {
        IS_WEB || self.inner.is_query_ready(query)
    }

    fn query_result(&mut self, query: Query) -> u32 {
        self.queries.result(&mut self.inner, query)
    }

    fn swap_buffers(&mut self) {
        let Framebuffer { samples, double_buffer, .. } = self.inner.target.description;
        if samples > 0 && double_buffer && self.inner.is_offscreen() {
            // Presenting needs the same copy, and reports the lack of room for it.
            _ = self.queries.uncounted(&mut self.inner, Self::draw_back_into_front);
        } else {
            self.inner.swap_buffers();
        }
    }

    fn destroy(self: Box<Self>) {
        self.scratch.destroy(&self.inner.gl);
        Box::new(self.inner).destroy();
    }

    passed_on! {
        listen(listener: Listener) -> bool;
        take_error() -> Option<u32>;
        create_program(key: &ShaderKey) -> Result<Handle<Program>>;
        flush(wait: Wait);
        create_buffer(holding: Holding, bytes: &[u8]) -> Option<Handle<Buffer>>;
        create_texture() -> Result<Handle<Texture>>;
        collect_garbage();
        create_query() -> Result<Query>;
        delete_query(query: Query);
        set_surface(surface: Surface) -> (Framebuffer, std::result::Result<(), String>);
        expect_single_buffer(is_single: bool);
        is_offscreen() -> bool;
        enter_host(size: [i32; 2]) -> (Framebuffer, Option<[i32; 4]>);
        reserve_accumulation() -> Result;
        present(size: [i32; 2], insets: &[Inset], overlays: &[Overlay]) -> Result<bool>;
        share_front_buffer() -> Option<FrontBuffer>;
        resume();
    }
}
