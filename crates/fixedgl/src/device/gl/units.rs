//! The driver's texture units: which texture each has bound, and how it samples.

use super::driver::Driver;
use super::names::Named;
use crate::device::TextureBinding;
use crate::handle::{Handle, Id, Sampler, Texture};
use crate::limits::TEXTURE_UNITS;
use crate::modes::{Filter, Mode};
use crate::shader::{Fetched, Table};
use crate::texture::{DeviceTexture, Sampling, Target};
use glow::HasContext;

/// The driver's units past the program's and those of [`Fetched`]: for changing texels, and for
/// the textures of FBOs, which nothing here remembers. Those of tables follow.
const EDITING_UNIT: usize = TEXTURE_UNITS + Fetched::ALL.len();
pub(super) const SURFACE_UNIT: usize = EDITING_UNIT + 1;
/// How many of the driver's units are used.
pub(super) const UNITS: usize = SURFACE_UNIT + 1 + Table::ALL.len();

pub(super) fn fetched_unit(fetched: Fetched) -> usize {
    TEXTURE_UNITS + fetched as usize
}

pub(super) fn table_unit(table: Table) -> usize {
    SURFACE_UNIT + 1 + table as usize
}

pub(super) struct Units {
    /// The texture that was bound last on each unit.
    bound: [Option<Id<Texture>>; EDITING_UNIT + 1],
    /// Each unit before the editing one keeps one sampler object.
    samplers: Vec<(Handle<Sampler>, Sampling)>,
}

impl Units {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        let mut samplers = Vec::new();
        // SAFETY: the context is current.
        unsafe {
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            gl.pixel_store_i32(glow::PACK_ALIGNMENT, 1);
            for unit in 0..EDITING_UNIT {
                let sampler = gl.create_sampler()?;
                gl.bind_sampler(unit as u32, Some(sampler));
                samplers.push((gl.own(sampler), Sampling::default()));
            }
        }
        Ok(Self { bound: Default::default(), samplers })
    }

    pub(super) fn bind_for_drawing(&mut self, gl: &Driver, binding: &TextureBinding) {
        self.bind(gl, binding.unit, &binding.texture);
        self.set_sampling(gl, binding.unit, binding.sampling);
    }

    /// Makes the texture the one that the driver's `glTex*` calls act on.
    pub(super) fn bind_for_editing(&mut self, gl: &Driver, texture: &DeviceTexture) {
        gl.activate(EDITING_UNIT);
        self.bind(gl, EDITING_UNIT, texture);
    }

    pub(super) fn bind_fetched(&mut self, gl: &Driver, role: Fetched, image: &DeviceTexture) {
        let ([min_filter, mag_filter], unit) = ([Filter::Nearest; 2], fetched_unit(role));
        self.set_sampling(gl, unit, Sampling { min_filter, mag_filter, ..Sampling::default() });
        self.bind(gl, unit, image);
    }

    pub(super) fn forget_bindings(&mut self) {
        self.bound = Default::default();
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        self.forget_bindings();
        gl.forget_active_unit();
        for unit in 0..UNITS {
            let sampler = self.samplers.get(unit).map(|(sampler, _)| sampler.name());
            // SAFETY: the context is current.
            unsafe { gl.bind_sampler(unit as u32, sampler) }
        }
    }

    /// Also brings the texture's range of levels up to date.
    fn bind(&mut self, gl: &Driver, unit: usize, texture: &DeviceTexture) {
        let target = if texture.target == Target::Line { Target::Plane } else { texture.target };
        let (id, target) = (texture.storage.handle.id(), target.enumerant());
        if self.bound[unit].replace(id) != Some(id) {
            gl.activate(unit);
            // SAFETY: the context is current.
            unsafe { gl.bind_texture(target, Some(id.name())) }
        }
        for (end, pname) in
            [glow::TEXTURE_BASE_LEVEL, glow::TEXTURE_MAX_LEVEL].into_iter().enumerate()
        {
            if texture.storage.replace_level(end, texture.levels[end]) {
                gl.activate(unit);
                // SAFETY: the context is current.
                unsafe { gl.tex_parameter_i32(target, pname, texture.levels[end].into()) }
            }
        }
    }

    fn set_sampling(&mut self, gl: &Driver, unit: usize, mut new: Sampling) {
        let (sampler, old) = (self.samplers[unit].0.name(), self.samplers[unit].1);
        // The shader sees to these.
        if gl.lacks.lod_bias {
            new.lod_bias = old.lod_bias;
        }
        if gl.lacks.border_clamp {
            new.border_color = old.border_color;
        }
        if old == new {
            return;
        }
        self.samplers[unit].1 = new;
        let choices = |of: Sampling| {
            [
                (glow::TEXTURE_MIN_FILTER, of.min_filter.enumerant()),
                (glow::TEXTURE_MAG_FILTER, of.mag_filter.enumerant()),
                (glow::TEXTURE_WRAP_S, of.wrap[0].enumerant()),
                (glow::TEXTURE_WRAP_T, of.wrap[1].enumerant()),
                (glow::TEXTURE_WRAP_R, of.wrap[2].enumerant()),
                (glow::TEXTURE_COMPARE_MODE, of.compare_mode.enumerant()),
                (glow::TEXTURE_COMPARE_FUNC, of.compare_function.enumerant()),
            ]
        };
        let numbers = |of: Sampling| {
            [
                (glow::TEXTURE_MIN_LOD, of.min_lod),
                (glow::TEXTURE_MAX_LOD, of.max_lod),
                (glow::TEXTURE_LOD_BIAS, of.lod_bias),
            ]
        };
        // SAFETY: the context is current, and a border colour has four numbers.
        unsafe {
            for (pname, choice) in
                choices(new).into_iter().filter(|row| !choices(old).contains(row))
            {
                gl.sampler_parameter_i32(sampler, pname, choice as i32);
            }
            for (pname, number) in
                numbers(new).into_iter().filter(|row| !numbers(old).contains(row))
            {
                gl.sampler_parameter_f32(sampler, pname, number);
            }
            if old.border_color != new.border_color {
                gl.sampler_parameter_f32_slice(
                    sampler,
                    glow::TEXTURE_BORDER_COLOR,
                    new.border_color.as_ref(),
                );
            }
        }
    }
}
