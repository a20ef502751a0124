//! The textures of a draw: which of the driver's are bound where, and how each unit samples.

use super::Driver;
use super::garbage::{Owned, TextureStorage};
use super::source::{Constants, listed, word};
use super::uniforms::Block;
use crate::error::{Error, Result};
use crate::limits::TEXTURE_UNITS;
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::texture::{Combiner, Contents, Sampling, Stage, StageKey, Target};
use glam::Vec4;
use glow::HasContext;

/// The driver's units past the program's: for a pixel rectangle's image, and for changing texels.
const IMAGE_UNIT: usize = TEXTURE_UNITS;
pub(super) const EDITING_UNIT: usize = TEXTURE_UNITS + 1;

/// The textures' part of the shader key: each unit that has a complete texture.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Key(Vec<(usize, StageKey)>);

impl Key {
    /// A bit for each unit whose coordinates the fragment stage reads.
    pub(super) fn units(&self) -> u8 {
        self.0.iter().fold(0, |bits, (unit, _)| bits | 1 << unit)
    }

    pub(super) fn write_constants(&self, out: &mut Constants) {
        let rows = self.0.iter().map(|(unit, stage)| {
            let sampler = match stage.target {
                Target::Cube if stage.compares => "samplerCubeShadow",
                _ if stage.compares => "sampler2DShadow",
                Target::Line | Target::Plane => "sampler2D",
                Target::Volume => "sampler3D",
                Target::Cube => "samplerCube",
            };
            format!("\\\n    each({unit}, {sampler}, {})", stage_constant(stage))
        });
        out.define("FOR_EACH_STAGE(each)", rows.collect::<String>());
    }

    /// Points a new program's samplers at their units. It is left current.
    pub(super) fn connect(&self, gl: &Driver, program: glow::Program) {
        let stages = self.0.iter().map(|(unit, _)| (format!("unitTexture{unit}"), *unit));
        // SAFETY: the context is current.
        unsafe {
            gl.use_program(Some(program));
            for (name, unit) in stages.chain([("rectangleImage".into(), IMAGE_UNIT)]) {
                if let Some(location) = gl.get_uniform_location(program, &name) {
                    gl.uniform_1_i32(Some(&location), unit as i32);
                }
            }
        }
    }
}

fn stage_constant(stage: &StageKey) -> String {
    let words = |enumerants: [u16; 3]| listed(enumerants.map(|enumerant| word(enumerant.into())));
    let combiner = |Combiner { function, sources, operands, scale }| {
        format!(
            "Combiner({}, ivec3({}), ivec3({}), {scale}.0)",
            word(function.into()),
            words(sources),
            words(operands)
        )
    };
    let (format, map, is_line) =
        (word(stage.format), word(stage.lighting_map), stage.target == Target::Line);
    let (clamps, combiners) = (listed(stage.clamps), listed(stage.combiners.map(combiner)));
    format!(
        "Stage({format}, {is_line}, bvec3({clamps}), {}, {map}, {combiners})",
        stage.needs_level
    )
}

pub(super) struct Texturing {
    key: Key,
    environments: Block,
    active_unit: usize,
    /// The serial number of the texture that was bound last on each unit.
    bound: [Option<u64>; EDITING_UNIT + 1],
    /// Each unit keeps one sampler object, and is told what differs.
    samplers: Vec<(Owned<glow::Sampler>, Sampling)>,
}

impl Texturing {
    pub(super) fn new(gl: &Driver) -> std::result::Result<Self, String> {
        let mut samplers = Vec::new();
        // SAFETY: the context is current.
        unsafe {
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            gl.pixel_store_i32(glow::PACK_ALIGNMENT, 1);
            for unit in 0..=IMAGE_UNIT {
                let sampler = gl.create_sampler()?;
                gl.bind_sampler(unit as u32, Some(sampler));
                samplers.push((gl.garbage.own(sampler), Sampling::default()));
            }
        }
        let mut environments = Block::new(gl, "Environments")?;
        environments.set(gl, &[[Vec4::ZERO; TEXTURE_UNITS]; 2]);
        let bound = Default::default();
        Ok(Self { key: Key::default(), environments, active_unit: usize::MAX, bound, samplers })
    }

    /// Binds the units' textures, and works out the key.
    pub(super) fn update(&mut self, gl: &Driver, state: &State) {
        let units = &state.texture;
        let mut biases = [Vec4::ZERO; TEXTURE_UNITS];
        self.key.0.clear();
        for unit in set_bits(units.enabled_units()) {
            let targets = units.bound[unit].iter().zip(units.enabled[unit]);
            let stage = targets.rev().filter(|(_, on)| *on).find_map(|(texture, _)| {
                let (contents, target) = (&mut *texture.lock(), texture.target);
                let base = contents.complete_base(target)?.format.base;
                self.bind(gl, unit, contents, target).ok()?;
                Some(Stage::new(target, base, contents.parameters(), &units.environments[unit]))
            });
            if let Some(Stage { key, sampling }) = stage {
                biases[unit].x = sampling.lod_bias;
                self.set_sampling(gl, unit, sampling);
                self.key.0.push((unit, key));
            }
        }
        if !self.key.0.is_empty() {
            let colors = units.environments.each_ref().map(|environment| environment.color);
            self.environments.set(gl, &[colors, biases]);
        }
    }

    pub(super) fn key(&self) -> &Key {
        &self.key
    }

    /// Makes the texture the one that the driver's `glTex*` calls act on.
    pub(super) fn bind_for_editing(
        &mut self,
        gl: &Driver,
        contents: &mut Contents,
        target: Target,
    ) -> Result {
        self.activate(gl, EDITING_UNIT);
        self.bind(gl, EDITING_UNIT, contents, target)
    }

    /// Makes a 2D texture the image of pixel rectangles.
    pub(super) fn bind_image(&mut self, gl: &Driver, contents: &mut Contents) -> Result {
        self.set_sampling(
            gl,
            IMAGE_UNIT,
            Sampling {
                min_filter: glow::NEAREST,
                mag_filter: glow::NEAREST,
                ..Sampling::default()
            },
        );
        self.bind(gl, IMAGE_UNIT, contents, Target::Plane)
    }

    pub(super) fn forget_bindings(&mut self) {
        self.bound = Default::default();
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        self.forget_bindings();
        self.active_unit = usize::MAX;
        self.environments.bind(gl);
        for (unit, (sampler, _)) in (0..).zip(&self.samplers) {
            // SAFETY: the context is current.
            unsafe { gl.bind_sampler(unit, Some(sampler.name)) }
        }
    }

    pub(super) fn activate(&mut self, gl: &Driver, unit: usize) {
        if std::mem::replace(&mut self.active_unit, unit) != unit {
            // SAFETY: the context is current.
            unsafe { gl.active_texture(glow::TEXTURE0 + unit as u32) }
        }
    }

    /// Makes the driver's object if there is none yet, and brings its range of levels up to date.
    fn bind(
        &mut self,
        gl: &Driver,
        unit: usize,
        contents: &mut Contents,
        target: Target,
    ) -> Result {
        let levels = contents.level_range();
        let storage = match &mut contents.storage {
            Some(storage) => storage,
            none => {
                // SAFETY: the context is current.
                let object = gl.garbage.own(unsafe { gl.create_texture() }.map_err(Error::memory)?);
                none.insert(TextureStorage { object, levels: [0, 1000] })
            }
        };
        let target = if target == Target::Line { glow::TEXTURE_2D } else { target.enumerant() };
        let Owned { name, serial, .. } = storage.object;
        if self.bound[unit].replace(serial) != Some(serial) {
            self.activate(gl, unit);
            // SAFETY: the context is current.
            unsafe { gl.bind_texture(target, Some(name)) }
        }
        let old = std::mem::replace(&mut storage.levels, levels);
        for (at, pname) in
            [glow::TEXTURE_BASE_LEVEL, glow::TEXTURE_MAX_LEVEL].into_iter().enumerate()
        {
            if old[at] != levels[at] {
                self.activate(gl, unit);
                // SAFETY: the context is current.
                unsafe { gl.tex_parameter_i32(target, pname, levels[at] as i32) }
            }
        }
        Ok(())
    }

    fn set_sampling(&mut self, gl: &Driver, unit: usize, new: Sampling) {
        let (Owned { name: sampler, .. }, old) = self.samplers[unit];
        if old == new {
            return;
        }
        self.samplers[unit].1 = new;
        let choices = |of: Sampling| {
            [
                (glow::TEXTURE_MIN_FILTER, of.min_filter),
                (glow::TEXTURE_MAG_FILTER, of.mag_filter),
                (glow::TEXTURE_WRAP_S, of.wrap[0]),
                (glow::TEXTURE_WRAP_T, of.wrap[1]),
                (glow::TEXTURE_WRAP_R, of.wrap[2]),
                (glow::TEXTURE_COMPARE_MODE, of.compare_mode),
                (glow::TEXTURE_COMPARE_FUNC, of.compare_function),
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
