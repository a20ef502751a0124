//! Implements [`Device`] from the other parts of this folder.

use super::accumulation::clear_sums;
use super::capabilities;
use super::draws::Draws;
use super::driver::{Driver, IS_WEB};
use super::names::{Named, Numbered};
use super::pipeline::{self, AppliedPipeline};
use super::present::{self, Window};
use super::programs::{Programs, Tool};
use super::target::Target;
use super::texels::{self, signed};
use super::units::Units;
use crate::device::messages::Listener;
use crate::device::{
    Capabilities, Clear, CopySource, Device, DrawTarget, FrontBuffer, Holding, Inset, LevelOf,
    Pipeline, Query, Step, Wait, Work, WorkaroundChoices, Workarounds,
};
use crate::error::{Error, Result};
use crate::framebuffer::Framebuffer;
use crate::handle::{Buffer, Garbage, Handle, Program, Texture};
use crate::lacks::Lacks;
use crate::pixel::Image;
use crate::shader::{Dialect, Glsl, ShaderKey};
use crate::surface::{Overlay, Surface};
use crate::texture::{DeviceTexture, InternalFormat, Level};
use glow::HasContext;
use std::sync::Arc;

pub(super) struct GlDevice {
    pub(super) gl: Driver,
    capabilities: Capabilities,
    dialect: Dialect,
    pub(super) target: Target,
    pub(super) pipeline: AppliedPipeline,
    programs: Programs,
    pub(super) units: Units,
    draws: Draws,
}

impl GlDevice {
    pub(super) fn new(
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
        if workarounds.gles_minimal && gl.library.is_es() {
            (gl.lacks, capabilities.limits.lacks) = (Lacks::ALL, Lacks::ALL);
        }
        let dialect = Dialect {
            glsl: capabilities.glsl,
            window_reach: capabilities.limits.window_reach(),
            queries_levels: capabilities.glsl == Glsl::V410 && !workarounds.llvmpipe_levels,
            scales_directions: workarounds.softpipe_cube_levels,
            lacks: gl.lacks,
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

    pub(super) fn select_source(&mut self, source: CopySource) -> Result {
        if self.target.reads_a_copy(&self.gl, source) {
            self.pipeline.forget();
        }
        self.target.select_source(&self.gl, source).map_err(Error::memory)
    }

    /// The front buffer of our own FBO as a texture, with one sample a pixel.
    fn front_texture(&mut self) -> Result<Option<Arc<Handle<Texture>>>> {
        let whole = self.target.whole_front();
        if self.target.own.is_some() && self.target.reads_a_copy(&self.gl, whole) {
            self.select_source(whole)?;
        }
        let Target { copies, own, .. } = &self.target;
        let single_sampled = own.as_ref().map(|own| copies.resolved.as_ref().unwrap_or(own));
        Ok(single_sampled.and_then(|fbo| fbo.textures.first().cloned()))
    }

    /// Readies the driver to draw with a tool, and nothing else.
    pub(super) fn use_tool(&mut self, tool: Tool) -> std::result::Result<(), String> {
        let gl = &self.gl;
        self.pipeline.forget();
        self.draws.array.enable(gl, 0);
        pipeline::switches(gl).for_each(|switch| gl.turn(switch, false));
        self.programs.select_tool(gl, tool)
    }

    /// Binds again all that is otherwise bound only once, after other code has used the driver.
    fn take_driver_back(&mut self) {
        self.draws.rebind(&self.gl);
        self.units.rebind(&self.gl);
        self.programs.forget_current();
        self.pipeline.forget();
    }

    fn show(
        &mut self,
        front: &Handle<Texture>,
        window: Window,
        insets: &[Inset],
        overlays: &[Overlay],
    ) -> std::result::Result<(), String> {
        self.use_tool(Tool::Present)?;
        let gl = &self.gl;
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
        self.gl.library.listen(listener)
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
                Step::Image(role, ref image) => units.bind_fetched(gl, role, image),
                Step::Arrays(locations) => draws.array.enable(gl, locations),
                Step::Array(at, store, layout) => {
                    draws.set_array(gl, uploaded, (at, store, layout))
                }
                Step::Constant(location, value) => draws.array.set_constant(gl, location, value),
                Step::Draw(ref draw) => draws.draw(gl, uploaded, draw),
                Step::Start => gl.start_drawing(),
            }
        }
        Ok(())
    }

    fn clear(&mut self, pipeline: &Pipeline, values: Clear) {
        self.pipeline.apply(&self.gl, &self.target, pipeline);
        match (pipeline.target, values.color) {
            (DrawTarget::Accumulation, Some(color)) => clear_sums(&self.gl, color),
            _ => pipeline::clear(&self.gl, values),
        }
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

    fn create_buffer(&mut self, holding: Holding, bytes: &[u8]) -> Option<Handle<Buffer>> {
        if holding == Holding::Indices && self.gl.lacks.free_buffers {
            return self.draws.array.static_elements(&self.gl, bytes);
        }
        self.gl.static_buffer(bytes)
    }

    fn create_texture(&mut self) -> Result<Handle<Texture>> {
        // SAFETY: the context is current.
        Ok(self.gl.own(unsafe { self.gl.create_texture() }.map_err(Error::memory)?))
    }

    fn define_level(&mut self, place: LevelOf, level: Level) -> Result {
        self.units.bind_for_editing(&self.gl, place.texture);
        texels::define(&self.gl, place, level, texels::desktop_form(level.format))
    }

    fn write_texels(
        &mut self,
        place: LevelOf,
        _: InternalFormat,
        offset: [usize; 3],
        texels: &Image,
    ) -> Result {
        self.units.bind_for_editing(&self.gl, place.texture);
        texels::write(&self.gl, place, offset, texels);
        Ok(())
    }

    fn copy_texels(
        &mut self,
        place: LevelOf,
        _: InternalFormat,
        offset: [usize; 3],
        from: CopySource,
    ) -> Result {
        self.select_source(from)?;
        self.units.bind_for_editing(&self.gl, place.texture);
        texels::copy(&self.gl, place, offset, from.region);
        Ok(())
    }

    fn read_texels(&mut self, place: LevelOf, _: InternalFormat, texels: &mut Image) -> Result {
        self.units.bind_for_editing(&self.gl, place.texture);
        texels::read(&self.gl, place, texels);
        Ok(())
    }

    fn generate_mipmaps(&mut self, texture: &DeviceTexture, _: Level) -> Result {
        self.units.bind_for_editing(&self.gl, texture);
        texels::generate_mipmaps(&self.gl, LevelOf::first(texture));
        Ok(())
    }

    fn component_bits(&mut self, format: InternalFormat, component: usize) -> i32 {
        texels::component_bits(&self.gl, format, component)
    }

    fn collect_garbage(&mut self) {
        self.gl.collect_garbage(|buffer| self.draws.stop_reading(&self.gl, buffer));
    }

    fn create_query(&mut self) -> Result<Query> {
        // SAFETY: the context is current.
        let name = unsafe { self.gl.create_query() }.map_err(Error::memory)?;
        Ok(Query(name.number()))
    }

    fn delete_query(&mut self, query: Query) {
        // SAFETY: the context is current.
        unsafe { self.gl.delete_query(query.name()) }
    }

    fn count_samples(&mut self, query: Option<Query>) {
        let lacks_counts = self.gl.lacks.sample_counts;
        let target = if lacks_counts { glow::ANY_SAMPLES_PASSED } else { glow::SAMPLES_PASSED };
        // SAFETY: the context is current.
        unsafe {
            match query {
                Some(query) => self.gl.begin_query(target, query.name()),
                None => self.gl.end_query(target),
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
        let Self { gl, capabilities, target, pipeline, draws, .. } = self;
        if target.has_made(surface) {
            return (target.description, Ok(()));
        }
        pipeline.forget();
        let make_room = || gl.collect_garbage(|buffer| draws.stop_reading(gl, buffer));
        let outcome = target.set_surface(gl, capabilities, surface, make_room);
        (target.description, outcome)
    }

    fn expect_single_buffer(&mut self, is_single: bool) {
        self.target.is_window_single = is_single;
    }

    fn is_offscreen(&mut self) -> bool {
        self.target.own.is_some()
    }

    fn enter_host(&mut self, size: [i32; 2]) -> (Framebuffer, Option<[i32; 4]>) {
        let viewport = self.target.enter_host(&self.gl, size);
        self.take_driver_back();
        (self.target.description, viewport)
    }

    fn reserve_accumulation(&mut self) -> Result {
        let size = self.target.description.real_size();
        if self.target.accumulation.has_size(size) {
            return Ok(());
        }
        self.pipeline.forget();
        self.target.accumulation.make(&self.gl, size).map_err(Error::memory)
    }

    fn swap_buffers(&mut self) {
        if self.target.own.is_some() && self.target.description.double_buffer {
            self.pipeline.forget();
            present::copy_back_to_front(&self.gl, &self.target);
        }
    }

    fn present(&mut self, size: [i32; 2], insets: &[Inset], overlays: &[Overlay]) -> Result<bool> {
        let Some(front) = self.front_texture()? else { return Ok(false) };
        let window = Window { pixels: size, surface: self.target.description.size };
        self.show(&front, window, insets, overlays).map(|()| true).map_err(Error::of_driver)
    }

    fn share_front_buffer(&mut self) -> Option<FrontBuffer> {
        let texture = self.front_texture().ok()??;
        let drawn = self.gl.shared_fence().ok()?;
        Some(FrontBuffer { texture, width: self.target.description.real_size()[0], drawn })
    }

    fn resume(&mut self) {
        // Another context's changes to a texture only show once it is bound again.
        self.units.forget_bindings();
        if IS_WEB {
            // There they all have the same native context.
            self.take_driver_back();
        }
    }

    fn destroy(mut self: Box<Self>) {
        self.target.destroy(&self.gl);
        self.draws.array.destroy(&self.gl);
        // The other parts are dropped here, and leave their objects as garbage.
        let gl = { *self }.gl;
        gl.collect_garbage(|_| ());
    }
}
