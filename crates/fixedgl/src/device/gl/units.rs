//! The driver's texture units: which texture each has bound, and how it samples.

use super::driver::Driver;
use super::names::Named;
use crate::device::TextureBinding;
use crate::handle::{Handle, Id, Sampler, Texture};
use crate::limits::TEXTURE_UNITS;
use crate::modes::{Filter, Mode};
use crate::shader::Table;
use crate::texture::{DeviceTexture, Sampling, Target};
use glow::HasContext;

/// The driver's units past the program's: for a pixel rectangle's image, and for changing texels.
pub(super) const IMAGE_UNIT: usize = TEXTURE_UNITS;
pub(super) const EDITING_UNIT: usize = TEXTURE_UNITS + 1;
/// How many of the driver's units are used.
pub(super) const UNITS: usize = EDITING_UNIT + 1 + Table::ALL.len();

pub(super) fn table_unit(table: Table) -> usize {
    EDITING_UNIT + 1 + table as usize
}

pub(super) struct Units {
    active_unit: usize,
    /// The texture that was bound last on each unit.
    bound: [Option<Id<Texture>>; EDITING_UNIT + 1],
    /// Each unit keeps one sampler object.
    samplers: Vec<(Handle<Sampler>, Sampling)>,
}

impl Units {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        let mut samplers = Vec::new();
        // SAFETY: the context is current.
        unsafe {
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            gl.pixel_store_i32(glow::PACK_ALIGNMENT, 1);
            for unit in 0..=IMAGE_UNIT {
                let sampler = gl.create_sampler()?;
                gl.bind_sampler(unit as u32, Some(sampler));
                samplers.push((gl.own(sampler), Sampling::default()));
            }
        }
        Ok(Self { active_unit: usize::MAX, bound: Default::default(), samplers })
    }

    pub(super) fn bind_for_drawing(&mut self, gl: &Driver, binding: &TextureBinding) {
        self.bind(gl, binding.unit, &binding.texture);
        self.set_sampling(gl, binding.unit, binding.sampling);
    }

    /// Makes the texture the one that the driver's `glTex*` calls act on.
    pub(super) fn bind_for_editing(&mut self, gl: &Driver, texture: &DeviceTexture) {
        self.activate(gl, EDITING_UNIT);
        self.bind(gl, EDITING_UNIT, texture);
    }

    /// Makes a 2D texture the image of pixel rectangles.
    pub(super) fn bind_image(&mut self, gl: &Driver, image: &DeviceTexture) {
        let [min_filter, mag_filter] = [Filter::Nearest; 2];
        self.set_sampling(
            gl,
            IMAGE_UNIT,
            Sampling { min_filter, mag_filter, ..Sampling::default() },
        );
        self.bind(gl, IMAGE_UNIT, image);
    }

    pub(super) fn forget_bindings(&mut self) {
        self.bound = Default::default();
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        self.forget_bindings();
        self.active_unit = usize::MAX;
        for (unit, (sampler, _)) in (0..).zip(&self.samplers) {
            // SAFETY: the context is current.
            unsafe { gl.bind_sampler(unit, Some(sampler.name())) }
        }
    }

    pub(super) fn activate(&mut self, gl: &Driver, unit: usize) {
        if std::mem::replace(&mut self.active_unit, unit) != unit {
            // SAFETY: the context is current.
            unsafe { gl.active_texture(glow::TEXTURE0 + unit as u32) }
        }
    }

    /// Also brings the texture's range of levels up to date.
    fn bind(&mut self, gl: &Driver, unit: usize, texture: &DeviceTexture) {
        let target = if texture.target == Target::Line { Target::Plane } else { texture.target };
        let (id, target) = (texture.storage.handle.id(), target.enumerant());
        if self.bound[unit].replace(id) != Some(id) {
            self.activate(gl, unit);
            // SAFETY: the context is current.
            unsafe { gl.bind_texture(target, Some(id.name())) }
        }
        for (end, pname) in
            [glow::TEXTURE_BASE_LEVEL, glow::TEXTURE_MAX_LEVEL].into_iter().enumerate()
        {
            if texture.storage.replace_level(end, texture.levels[end]) {
                self.activate(gl, unit);
                // SAFETY: the context is current.
                unsafe { gl.tex_parameter_i32(target, pname, texture.levels[end].into()) }
            }
        }
    }

    fn set_sampling(&mut self, gl: &Driver, unit: usize, new: Sampling) {
        let (sampler, old) = (self.samplers[unit].0.name(), self.samplers[unit].1);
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
