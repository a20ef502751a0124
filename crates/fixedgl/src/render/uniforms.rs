//! The uniform blocks of `uniforms.glsl` and `coordinates.glsl`.

use super::garbage::Owned;
use super::key::Key;
use super::pipeline::window_centre;
use super::stream::Stream;
use super::{Dirty, Driver};
use crate::error::Error;
use crate::geometry::lights::PreparedLight;
use crate::geometry::object::ObjectUniforms;
use crate::limits::{CLIP_PLANES, LIGHTS, RASTER_SIZE, TEXTURE_UNITS};
use crate::state::State;
use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec2, Vec3, Vec4, Vec4Swizzles};
use glow::HasContext;

/// In the order of their binding points.
pub(super) const BLOCKS: [&str; 5] = ["Objects", "Lights", "Scene", "Coordinates", "Environments"];

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Lights {
    scene_ambient: Vec4,
    lights: [PreparedLight; LIGHTS],
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Scene {
    clip_planes: [Vec4; CLIP_PLANES],
    fog_color: Vec4,
    fog_density: f32,
    fog_end: f32,
    fog_rate: f32,
    alpha_reference: f32,
    viewport_scale: Vec2,
    viewport_offset: Vec2,
    point_attenuation: Vec3,
    point_size: f32,
    point_size_range: Vec2,
    point_fade_threshold: f32,
    padding: f32,
    window_centre: Vec4,
    stipple_rows: [u32; 32],
}

impl Scene {
    fn of(state @ State { fog, point, .. }: &State) -> Self {
        let (scale, offset) = state.viewport.mapping();
        let range = Vec2::new(point.smallest, point.largest).min(Vec2::splat(RASTER_SIZE));
        Self {
            clip_planes: state.transform.clip_planes,
            fog_color: fog.color,
            fog_density: fog.density,
            fog_end: fog.end,
            fog_rate: if fog.end == fog.start { 1.0 } else { (fog.end - fog.start).recip() },
            alpha_reference: (state.color.alpha_reference * 255.0).round(),
            viewport_scale: scale.xy(),
            viewport_offset: offset.xy(),
            point_attenuation: point.attenuation,
            point_size: if point.attenuation == Vec3::X {
                point.size.max(range.x).min(range.y)
            } else {
                point.size
            },
            point_size_range: range,
            point_fade_threshold: point.fade_threshold,
            padding: 0.0,
            window_centre: window_centre(state).as_vec2().extend(0.0).extend(0.0),
            stipple_rows: state.stipple.rows,
        }
    }
}

/// A block with a buffer of its own.
pub(super) struct Block {
    buffer: Owned<glow::Buffer>,
    binding: u32,
    /// What the driver has.
    contents: Vec<u8>,
}

impl Block {
    pub(super) fn new(gl: &Driver, name: &str) -> Result<Self, String> {
        let binding = BLOCKS.iter().position(|block| *block == name).ok_or("no such block")?;
        let block =
            Self { buffer: gl.new_buffer()?, binding: binding as u32, contents: Vec::new() };
        block.bind(gl);
        Ok(block)
    }

    pub(super) fn bind(&self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.bind_buffer_base(glow::UNIFORM_BUFFER, self.binding, Some(self.buffer.name)) }
    }

    pub(super) fn set(&mut self, gl: &Driver, contents: &impl Pod) {
        let bytes = bytemuck::bytes_of(contents);
        if self.contents != bytes {
            bytes.clone_into(&mut self.contents);
            // SAFETY: the context is current.
            unsafe {
                gl.bind_buffer(glow::COPY_WRITE_BUFFER, Some(self.buffer.name));
                gl.buffer_data_u8_slice(glow::COPY_WRITE_BUFFER, bytes, glow::DYNAMIC_DRAW);
            }
        }
    }
}

pub(super) struct Uniforms {
    objects: Stream,
    /// The object that the driver has, if it has just one.
    only_object: Option<ObjectUniforms>,
    alignment: usize,
    pub(super) most_objects: usize,
    lights: Block,
    scene: Block,
    coordinates: Block,
    /// The blocks that are out of date. One that no shader reads may stay so.
    stale: Dirty,
}

impl Uniforms {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        let block_bytes = gl.integer(glow::MAX_UNIFORM_BLOCK_SIZE).clamp(1 << 14, 1 << 16);
        let mut uniforms = Self {
            objects: Stream::new(gl)?,
            only_object: None,
            alignment: gl.integer(glow::UNIFORM_BUFFER_OFFSET_ALIGNMENT).max(16) as usize,
            most_objects: block_bytes as usize / size_of::<ObjectUniforms>(),
            lights: Block::new(gl, "Lights")?,
            scene: Block::new(gl, "Scene")?,
            coordinates: Block::new(gl, "Coordinates")?,
            stale: Dirty::ALL,
        };
        // A std140 block is active even if nothing reads it, and must then have data.
        uniforms.lights.set(gl, &Lights::zeroed());
        Ok(uniforms)
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        self.only_object = None;
        [&self.lights, &self.scene, &self.coordinates].into_iter().for_each(|block| block.bind(gl));
    }

    pub(super) fn update(&mut self, gl: &Driver, state: &State, key: &Key, dirty: Dirty) {
        self.stale = self.stale | dirty;
        if key.lighting.is_some() && self.stale.take(Dirty::LIGHTS) {
            let lights = state.lighting.lights.each_ref().map(PreparedLight::of);
            self.lights.set(gl, &Lights { scene_ambient: state.lighting.model.ambient, lights });
        }
        if self.stale.take(Dirty::SCENE) {
            self.scene.set(gl, &Scene::of(state));
        }
        if key.coordinates.units > 0 && self.stale.take(Dirty::COORDINATES) {
            self.coordinates.set(gl, &coordinates(state));
        }
    }

    /// Gives the objects to a shader whose table has room for `table`.
    pub(super) fn set_objects(
        &mut self,
        gl: &Driver,
        objects: &[ObjectUniforms],
        table: usize,
    ) -> Result<(), Error> {
        if self.only_object.as_slice() == objects {
            return Ok(());
        }
        self.only_object = None;
        let reach = table * size_of::<ObjectUniforms>();
        let (buffer, start) =
            self.objects.write(gl, &[bytemuck::cast_slice(objects)], self.alignment, reach)?;
        // SAFETY: the context is current.
        unsafe {
            gl.bind_buffer_range(
                glow::UNIFORM_BUFFER,
                0,
                Some(buffer.0),
                start as i32,
                reach as i32,
            )
        };
        if let [only] = objects {
            self.only_object = Some(*only);
        }
        Ok(())
    }
}

fn coordinates(state: &State) -> [[Mat4; 2]; TEXTURE_UNITS] {
    std::array::from_fn(|unit| {
        [state.matrices.texture[unit].top, bytemuck::cast(state.generation[unit].active_planes())]
    })
}
