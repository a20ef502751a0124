//! Implements [`Device`] from the other parts of this folder.

use super::capabilities;
use super::draws::Draws;
use super::driver::Driver;
use super::names::Named;
use super::pipeline::{self, AppliedPipeline};
use super::present::{self, Window};
use super::programs::Programs;
use super::target::Target;
use super::texels::{self, signed};
use super::units::{EDITING_UNIT, Units};
use crate::device::messages::Listener;
use crate::device::{
    Capabilities, Clear, CopySource, Device, FrontBuffer, Inset, LevelOf, Pipeline, Query, Step,
    Wait, Work, WorkaroundChoices, Workarounds,
};
use crate::error::{Error, Result};
use crate::framebuffer::Framebuffer;
use crate::handle::{Buffer, Garbage, Handle, Program, Texture};
use crate::pixel::Image;
use crate::shader::{Dialect, Glsl, ShaderKey};
use crate::surface::{Overlay, Surface};
use crate::texture::{DeviceTexture, InternalFormat, Level};
use glow::HasContext;
use std::sync::Arc;

pub(crate) struct GlDevice {
    gl: Driver,
    capabilities: Capabilities,
    dialect: Dialect,
    target: Target,
    pipeline: AppliedPipeline,
    programs: Programs,
    units: Units,
    draws: Draws,
}

impl GlDevice {
    /// `garbage` is that of the share group.
    pub(crate) fn new(
        mut gl: Driver,
        garbage: Garbage,
        choices: WorkaroundChoices,
    ) -> std::result::Result<Self, String> {
        gl.garbage = garbage;
        let mut capabilities = capabilities::ask(&gl);
        let workarounds = Workarounds::new(&capabilities, choices);
        if workarounds.softpipe_short_tables {
            capabilities.table_bytes = 1 << 19;
        }
        let dialect = Dialect {
            glsl: capabilities.glsl,
            window_reach: capabilities.limits.window_reach(),
            queries_levels: capabilities.glsl != Glsl::V330 && !workarounds.llvmpipe_levels,
            scales_directions: workarounds.softpipe_cube_levels,
        };
        Ok(Self {
            target: Target::default(),
            pipeline: AppliedPipeline::default(),
            programs: Programs::default(),
            units: Units::new(&gl)?,
            draws: Draws::new(&gl, &capabilities)?,
            capabilities,
            dialect,
            gl,
        })
    }

    fn select_source(&mut self, source: CopySource) -> Result {
        if self.target.reads_a_copy(source) {
            self.pipeline.forget();
        }
        self.target.select_source(&self.gl, source).map_err(Error::memory)
    }

    /// The front buffer of our own FBO as a texture, with one sample a pixel.
    fn front_texture(&mut self) -> Result<Option<Arc<Handle<Texture>>>> {
        let whole = self.target.whole_front();
        if self.target.own.is_some() && self.target.reads_a_copy(whole) {
            self.select_source(whole)?;
        }
        let Target { copies, own, .. } = &self.target;
        let single_sampled = own.as_ref().map(|own| copies.resolved.as_ref().unwrap_or(own));
        Ok(single_sampled.and_then(|fbo| fbo.textures.first().cloned()))
    }

    fn show(
        &mut self,
        front: &Handle<Texture>,
        window: Window,
        insets: &[Inset],
        overlays: &[Overlay],
    ) -> std::result::Result<(), String> {
        let gl = &self.gl;
        self.programs.select_presenter(gl)?;
        self.draws.array.enable(gl, 0);
        self.units.activate(gl, EDITING_UNIT);
        pipeline::switches().for_each(|switch| gl.turn(switch, false));
        let ([width, _], [wide, high]) = (self.target.description.real_size(), window.pixels);
        present::draw_picture(gl, front.name(), width, [0, 0, wide, high]);
        insets.iter().for_each(|inset| present::draw_inset(gl, inset, window));
        overlays.iter().try_for_each(|overlay| present::draw_overlay(gl, overlay, window))
    }
}

impl Device for GlDevice {
    fn capabilities(&self) -> &Capabilities {
        &self.capabilities
    }

    fn driver_calls(&self) -> u64 {
        self.gl.calls.get()
    }

    fn listen(&mut self, listener: Listener) -> bool {
        let output = self.gl.debug_output.as_ref();
        output.inspect(|output| output.send_to(&self.gl, listener)).is_some()
    }

    fn take_error(&mut self) -> Option<u32> {
        // SAFETY: the context is current.
        Some(unsafe { self.gl.get_error() }).filter(|error| *error != glow::NO_ERROR)
    }

    fn create_program(&mut self, key: &ShaderKey) -> Result<Handle<Program>> {
        self.programs.build(&self.gl, key, self.dialect).map_err(|log| {
            Error::of_driver(format!(
                "the driver refused a shader, so nothing is drawn with it: {log}"
            ))
        })
    }

    fn submit(&mut self, work: &Work) -> Result {
        self.collect_garbage();
        let Self { gl, target, pipeline, programs, units, draws, .. } = self;
        let uploaded = draws.upload(gl, work)?;
        for step in work.steps {
            match *step {
                Step::Program(ref program) => programs.select(gl, program),
                Step::Pipeline(at) => pipeline.apply(gl, target, &work.pipelines[at]),
                Step::Block(block, ref bytes) => uploaded.bind_block(gl, block, bytes.clone()),
                Step::Texture(ref binding) => units.bind_for_drawing(gl, binding),
                Step::Image(ref image) => units.bind_image(gl, image),
                Step::Arrays(locations) => draws.array.enable(gl, locations),
                Step::Array(at, store, layout) => {
                    draws.set_array(gl, uploaded, (at, store, layout))
                }
                Step::Constant(location, value) => draws.array.set_constant(gl, location, value),
                Step::Draw(ref draw) => draws.draw(gl, units, uploaded, draw),
                Step::Start => gl.start_drawing(),
            }
        }
        Ok(())
    }

    fn clear(&mut self, pipeline: &Pipeline, values: Clear) {
        self.pipeline.apply(&self.gl, &self.target, pipeline);
        pipeline::clear(&self.gl, values);
    }

    fn flush(&mut self, wait: Wait) {
        // SAFETY: the context is current.
        unsafe { if wait == Wait::Yes { self.gl.finish() } else { self.gl.flush() } }
    }

    fn read_pixels(&mut self, from: CopySource, image: &mut Image) -> Result {
        texels::assert_whole(image);
        self.select_source(from)?;
        let ([x, y, _], [width, height, _]) = (signed(from.region.offset), signed(image.size));
        let (format, kind) = (texels::transfer_format(image.encoding), image.encoding.kind);
        let room = glow::PixelPackData::Slice(Some(image.bytes.to_mut()));
        // SAFETY: the context is current and packs tightly, and the image has this size and encoding.
        unsafe { self.gl.read_pixels(x, y, width, height, format, kind, room) };
        Ok(())
    }

    fn create_buffer(&mut self, bytes: &[u8]) -> Option<Handle<Buffer>> {
        self.gl.static_buffer(bytes)
    }

    fn create_texture(&mut self) -> Result<Handle<Texture>> {
        // SAFETY: the context is current.
        Ok(self.gl.own(unsafe { self.gl.create_texture() }.map_err(Error::memory)?))
    }

    fn define_level(&mut self, place: LevelOf, level: Level) -> Result {
        self.units.bind_for_editing(&self.gl, place.texture);
        texels::define(&self.gl, place, level)
    }

    fn write_texels(&mut self, place: LevelOf, offset: [usize; 3], texels: &Image) {
        self.units.bind_for_editing(&self.gl, place.texture);
        texels::write(&self.gl, place, offset, texels);
    }

    fn copy_texels(&mut self, place: LevelOf, offset: [usize; 3], from: CopySource) -> Result {
        self.select_source(from)?;
        self.units.bind_for_editing(&self.gl, place.texture);
        texels::copy(&self.gl, place, offset, from.region);
        Ok(())
    }

    fn read_texels(&mut self, place: LevelOf, texels: &mut Image) {
        self.units.bind_for_editing(&self.gl, place.texture);
        texels::read(&self.gl, place, texels);
    }

    fn generate_mipmaps(&mut self, texture: &DeviceTexture) {
        self.units.bind_for_editing(&self.gl, texture);
        texels::generate_mipmaps(&self.gl, LevelOf::first(texture));
    }

    fn component_bits(&mut self, format: InternalFormat, component: usize) -> i32 {
        texels::component_bits(&self.gl, format, component)
    }

    fn collect_garbage(&mut self) {
        self.gl
            .collect_garbage(|buffer| self.draws.stop_reading(&self.gl, &mut self.units, buffer));
    }

    fn create_query(&mut self) -> Result<Query> {
        // SAFETY: the context is current.
        let name = unsafe { self.gl.create_query() }.map_err(Error::memory)?;
        Ok(Query(name.0.get().into()))
    }

    fn delete_query(&mut self, query: Query) {
        // SAFETY: the context is current.
        unsafe { self.gl.delete_query(query.name()) }
    }

    fn count_samples(&mut self, query: Option<Query>) {
        // SAFETY: the context is current.
        unsafe {
            match query {
                Some(query) => self.gl.begin_query(glow::SAMPLES_PASSED, query.name()),
                None => self.gl.end_query(glow::SAMPLES_PASSED),
            }
        }
    }

    fn is_query_ready(&mut self, query: Query) -> bool {
        // SAFETY: the context is current, and no query buffer is bound.
        unsafe { self.gl.get_query_parameter_u32(query.name(), glow::QUERY_RESULT_AVAILABLE) != 0 }
    }

    fn query_result(&mut self, query: Query) -> u32 {
        // SAFETY: the context is current, and no query buffer is bound.
        unsafe { self.gl.get_query_parameter_u32(query.name(), glow::QUERY_RESULT) }
    }

    fn set_surface(&mut self, surface: Surface) -> (Framebuffer, std::result::Result<(), String>) {
        let Self { gl, capabilities, target, pipeline, units, draws, .. } = self;
        if target.has_made(surface) {
            return (target.description, Ok(()));
        }
        pipeline.forget();
        let make_room = || gl.collect_garbage(|buffer| draws.stop_reading(gl, units, buffer));
        let outcome = target.set_surface(gl, capabilities, surface, make_room);
        (target.description, outcome)
    }

    fn enter_host(&mut self, size: [i32; 2]) -> (Framebuffer, Option<[i32; 4]>) {
        let viewport = self.target.enter_host(&self.gl, size);
        // The host may have changed all that is otherwise bound only once.
        self.draws.rebind(&self.gl);
        self.units.rebind(&self.gl);
        self.programs.forget_current();
        self.pipeline.forget();
        (self.target.description, viewport)
    }

    fn reserve_accumulation(&mut self) -> Result {
        if self.target.has_accumulation() {
            return Ok(());
        }
        self.pipeline.forget();
        self.target.make_accumulation(&self.gl).map_err(Error::memory)
    }

    fn swap_buffers(&mut self) {
        if self.target.own.is_some() && self.target.description.double_buffer {
            self.pipeline.forget();
            present::copy_back_to_front(&self.gl, &self.target);
        }
    }

    fn present(&mut self, size: [i32; 2], insets: &[Inset], overlays: &[Overlay]) -> Result<bool> {
        let Some(front) = self.front_texture()? else { return Ok(false) };
        self.pipeline.forget();
        let window = Window { pixels: size, surface: self.target.description.size };
        self.show(&front, window, insets, overlays).map(|()| true).map_err(Error::of_driver)
    }

    fn share_front_buffer(&mut self) -> Option<FrontBuffer> {
        let texture = self.front_texture().ok()??;
        // SAFETY: the context is current. A fence that others wait for must be flushed.
        let drawn = unsafe {
            let fence = self.gl.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0).ok()?;
            self.gl.flush();
            self.gl.own(fence)
        };
        Some(FrontBuffer { texture, width: self.target.description.real_size()[0], drawn })
    }

    fn resume(&mut self) {
        // Another context's changes to a texture only show once it is bound again.
        self.units.forget_bindings();
    }

    fn destroy(mut self: Box<Self>) {
        self.target.destroy(&self.gl);
        self.draws.array.destroy(&self.gl);
        // The other parts are dropped here, and leave their objects as garbage.
        let gl = { *self }.gl;
        gl.collect_garbage(|_| ());
    }
}
