//! The state that may differ between the vertices of one batch.
//!
//! The commonest slow frame has thousands of small objects, each with its own matrix and material.
//! To draw them in few draw calls, each vertex holds an index into a table of [`ObjectUniforms`].

use super::matrix::normal_matrix;
use crate::constants::*;
use crate::modes::Side;
use crate::shader::OBJECT_BYTES;
use crate::state::State;
use crate::state::material::{ColorSet, MaterialColors, SidedColors};
use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec3A, Vec4};

/// How many objects one draw can have. Twice as many fit the least table that OpenGL allows.
pub(crate) const MOST_OBJECTS: usize = 1024;

/// The capabilities that may differ too: a bit for each light, then lighting, then fog.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Switches(pub(crate) u16);

impl Switches {
    const LIGHTING: u16 = 1 << 8;
    const FOG: u16 = 1 << 9;

    #[inline]
    pub(crate) fn of(state: &State) -> Self {
        let lighting = Self::LIGHTING | u16::from(state.enabled.lights());
        let only_if = |capability, bits| if state.is_on(capability) { bits } else { 0 };
        Self(only_if(GL_LIGHTING, lighting) | only_if(GL_FOG, Self::FOG))
    }

    pub(crate) fn lights(self) -> u8 {
        self.0 as u8
    }

    pub(crate) fn lighting(self) -> bool {
        self.0 & Self::LIGHTING != 0
    }

    pub(crate) fn fog(self) -> bool {
        self.0 & Self::FOG != 0
    }
}

/// The matrices, materials and switches of one object, laid out as `Object` in `uniforms.glsl`.
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct ObjectUniforms {
    pub(crate) to_clip: Mat4,
    pub(crate) to_eye: Mat4,
    /// The normal matrix's columns. Their spare fourth numbers are the front shininess, the back
    /// shininess, and the switches.
    normal_columns: [Vec4; 3],
    /// The front's and the back's.
    pub(crate) materials: [MaterialColors; 2],
    /// The size of points, the width of lines, and their stipple's pattern and repeat, as given.
    sizes: Vec4,
}

/// Above the [`Switches`] come the material colours that the vertex's colour replaces, and then
/// whether the front's diffuse colour replaces the vertex's.
const TRACKED_SHIFT: u32 = 10;
const OWN_COLOR: i32 = 1 << 18;

const _: () = assert!(size_of::<ObjectUniforms>() == OBJECT_BYTES);

impl ObjectUniforms {
    /// The present state. The normal matrix is only worked out `with_normals`.
    pub(crate) fn of(state: &State, with_normals: bool) -> Self {
        let mut object = Self::zeroed();
        object.set(state, with_normals);
        object
    }

    /// The same, in place.
    #[inline(always)]
    pub(crate) fn set(&mut self, state: &State, with_normals: bool) {
        let (modelview, line) = (&state.matrices.modelview.top, &state.line);
        let normal = if with_normals {
            normal_matrix(modelview, state.is_on(GL_RESCALE_NORMAL))
        } else {
            glam::Mat3A::IDENTITY
        };
        let [front, back] = &state.lighting.materials;
        self.to_clip = state.matrices.projection.top * *modelview;
        self.to_eye = *modelview;
        self.normal_columns = [
            normal.x_axis.extend(front.shininess),
            normal.y_axis.extend(back.shininess),
            normal.z_axis.extend(packed(Switches::of(state), state.all_tracked_colors())),
        ];
        (self.materials[0], self.materials[1]) = (front.colors, back.colors);
        let (pattern, repeat) = (line.stipple_pattern.into(), line.stipple_repeat as f32);
        let scale = Vec4::splat(state.scale()).with_z(1.0);
        self.sizes = Vec4::new(state.point.size, line.width, pattern, repeat) * scale;
    }

    /// An assignment in pieces, each of which is small enough to need no `memcpy`.
    #[inline(always)]
    pub(crate) fn copy_from(&mut self, other: &Self) {
        (self.to_clip, self.to_eye) = (other.to_clip, other.to_eye);
        (self.normal_columns, self.sizes) = (other.normal_columns, other.sizes);
        (self.materials[0], self.materials[1]) = (other.materials[0], other.materials[1]);
    }

    /// Takes the state's materials, but for the `tracked` colours, which are the vertex's.
    #[inline]
    pub(crate) fn set_materials(&mut self, state: &State, tracked: SidedColors) {
        self.set_bits(packed(self.switches(), tracked));
        for (side, material) in state.lighting.materials.iter().enumerate() {
            self.materials[side] = material.colors;
            self.normal_columns[side] = self.normal_columns[side].with_w(material.shininess);
        }
    }

    /// For vertices that are transformed and lit, but still to be fogged if `switches` say so.
    pub(crate) fn already_shaded(switches: Switches) -> Self {
        let mut object = Self::zeroed();
        object.normal_columns[2].w = (switches.0 & Switches::FOG).into();
        object
    }

    /// What is left of it once its vertices are transformed and lit.
    pub(crate) fn once_shaded(&self) -> Self {
        Self { sizes: self.sizes, ..Self::already_shaded(self.switches()) }
    }

    /// Makes it draw, from a table, as if every vertex had this colour.
    #[inline]
    pub(crate) fn adopt_color(&mut self, color: Vec4) {
        let (switches, tracked) = (self.switches(), self.tracked_colors());
        if !switches.lighting() {
            self.materials[Side::Front].diffuse = color;
            self.set_bits((i32::from(switches.0) | OWN_COLOR) as f32);
        } else if tracked != SidedColors::NONE {
            tracked.fill(self.materials.each_mut(), color);
            self.set_bits(packed(switches, SidedColors::NONE));
        }
    }

    pub(crate) fn point_size(&self) -> f32 {
        self.sizes.x
    }

    pub(crate) fn line_width(&self) -> f32 {
        self.sizes.y
    }

    /// The pattern, and how many pixels each of its bits covers.
    pub(crate) fn line_stipple(&self) -> (u16, u32) {
        (self.sizes.z as u16, self.sizes.w as u32)
    }

    pub(crate) fn eye_normal(&self, normal: Vec4) -> Vec3A {
        let [x, y, z] = self.normal_columns;
        Vec3A::from_vec4(x * normal.x + y * normal.y + z * normal.z)
    }

    /// Whether either side may have a specular colour.
    #[inline]
    pub(crate) fn is_shiny(&self) -> bool {
        let is_tracked = |side| self.tracked_colors().on(side).has(ColorSet::SPECULAR);
        let is_black = |side: Side| Vec3A::from_vec4(self.materials[side].specular) == Vec3A::ZERO;
        Side::BOTH.into_iter().any(|side| !is_black(side) || is_tracked(side))
    }

    pub(crate) fn shininess(&self, side: Side) -> f32 {
        self.normal_columns[side as usize].w
    }

    #[inline]
    pub(crate) fn switches(&self) -> Switches {
        Switches((self.bits() & ((1 << TRACKED_SHIFT) - 1)) as u16)
    }

    /// The material colours that the vertex's colour replaces.
    #[inline]
    pub(crate) fn tracked_colors(&self) -> SidedColors {
        SidedColors((self.bits() >> TRACKED_SHIFT) as u8)
    }

    #[inline]
    fn bits(&self) -> u32 {
        self.normal_columns[2].w as i32 as u32
    }

    #[inline]
    fn set_bits(&mut self, bits: f32) {
        self.normal_columns[2] = self.normal_columns[2].with_w(bits);
    }

    /// Equality, which looks first where objects most often differ.
    #[inline]
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        self.to_clip.w_axis == other.to_clip.w_axis && self == other
    }
}

#[inline]
fn packed(switches: Switches, tracked: SidedColors) -> f32 {
    (i32::from(switches.0) | i32::from(tracked.0) << TRACKED_SHIFT) as f32
}

/// The switches that are on for some of `objects`, and whether the objects disagree.
pub(crate) fn switches_of(objects: &[ObjectUniforms]) -> (Switches, bool) {
    let switches = objects.iter().map(|object| object.switches().0);
    let (any, all) = switches.fold((0, u16::MAX), |(any, all), bits| (any | bits, all & bits));
    (Switches(any), !objects.is_empty() && any != all)
}
