//! The state that may differ between the vertices of one batch.
//!
//! The commonest slow frame has thousands of small objects, each with its own matrix and material.
//! To draw them in few draw calls, each vertex holds an index into a table of [`ObjectUniforms`].

use super::matrix::normal_matrix;
use crate::constants::*;
use crate::modes::Side;
use crate::shader::OBJECT_BYTES;
use crate::state::State;
use crate::state::material::MaterialColors;
use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec3A, Vec4};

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
}

const _: () = assert!(size_of::<ObjectUniforms>() == OBJECT_BYTES);

impl ObjectUniforms {
    /// The present state. The normal matrix is only worked out `with_normals`.
    #[inline]
    pub(crate) fn of(state: &State, with_normals: bool) -> Self {
        let (modelview, switches) = (&state.matrices.modelview.top, Switches::of(state));
        let normal = if with_normals {
            normal_matrix(modelview, state.is_on(GL_RESCALE_NORMAL))
        } else {
            glam::Mat3A::IDENTITY
        };
        let [front, back] = &state.lighting.materials;
        Self {
            to_clip: state.matrices.projection.top * *modelview,
            to_eye: *modelview,
            normal_columns: [
                normal.x_axis.extend(front.shininess),
                normal.y_axis.extend(back.shininess),
                normal.z_axis.extend(switches.0.into()),
            ],
            materials: [front.colors, back.colors],
        }
    }

    #[inline]
    pub(crate) fn set_materials(&mut self, state: &State) {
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

    pub(crate) fn eye_normal(&self, normal: Vec4) -> Vec3A {
        let [x, y, z] = self.normal_columns;
        Vec3A::from_vec4(x * normal.x + y * normal.y + z * normal.z)
    }

    /// Whether either side has a specular colour of its own.
    #[inline]
    pub(crate) fn is_shiny(&self) -> bool {
        self.materials.iter().any(|colors| Vec3A::from_vec4(colors.specular) != Vec3A::ZERO)
    }

    pub(crate) fn shininess(&self, side: Side) -> f32 {
        self.normal_columns[side as usize].w
    }

    #[inline]
    pub(crate) fn switches(&self) -> Switches {
        Switches(self.normal_columns[2].w as u16)
    }
}

/// The switches that are on for some of `objects`, and whether the objects disagree.
pub(crate) fn switches_of(objects: &[ObjectUniforms]) -> (Switches, bool) {
    let switches = objects.iter().map(|object| object.switches().0);
    let (any, all) = switches.fold((0, u16::MAX), |(any, all), bits| (any | bits, all & bits));
    (Switches(any), !objects.is_empty() && any != all)
}
