//! The variables of lighting and fog.

use super::variable::variables;
use crate::constants::*;
use crate::modes::Side;
use crate::state::State;
use crate::state::material::{ColorSet, Material};
use crate::state::value::*;

fn material(state: &State, side: usize) -> Material {
    state.material(Side::BOTH[side])
}

/// Resets one colour of a material, and keeps `GL_COLOR_MATERIAL` away from it.
fn hold_color(state: &mut State, side: usize, color: ColorSet) {
    state.held_colors[side] = state.held_colors[side].and(color);
    let colors = &mut state.lighting.materials[side].colors;
    *colors = colors.with(color, Material::default().colors);
}

variables! { |s, i, d|
    Context, Server(GL_LIGHTING_BIT) => {
        /// Whether colours blend across a primitive (`GL_SMOOTH`) or one vertex colours all of it (`GL_FLAT`).
        GL_SHADE_MODEL = enumerant(s.lighting.shade_model),
        /// The faces whose material follows `glColor` while `GL_COLOR_MATERIAL` is on.
        GL_COLOR_MATERIAL_FACE = enumerant(s.lighting.color_material_face),
        /// The material colours that follow `glColor` while `GL_COLOR_MATERIAL` is on.
        GL_COLOR_MATERIAL_PARAMETER = enumerant(s.lighting.color_material_parameter),
        /// Light that reaches every surface from no direction, even with no light on.
        GL_LIGHT_MODEL_AMBIENT = normalized(s.lighting.model.ambient),
        /// Whether highlights use the true direction to the eye, instead of one direction for the whole scene.
        GL_LIGHT_MODEL_LOCAL_VIEWER = boolean(s.lighting.model.local_viewer),
        /// Whether back faces are lit with the back material and a reversed normal.
        GL_LIGHT_MODEL_TWO_SIDE = boolean(s.lighting.model.two_side),
        /// Whether highlights are added after texturing, so that a dark texture cannot dim them.
        GL_LIGHT_MODEL_COLOR_CONTROL = enumerant(s.lighting.model.color_control),
        /// Whether highlights come from the halfway vector, as in OpenGL, or from Phong's reflection vector.
        GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL = enumerant(s.lighting.model.specular_vector),
    }
    Material, Server(GL_LIGHTING_BIT) => {
        /// How much ambient light the material reflects: its colour where no light falls directly.
        GL_AMBIENT: normalized(material(s, i).colors.ambient)
            => hold_color(s, i, ColorSet::AMBIENT),
        /// The material's main colour, brightest where it faces a light. Its alpha is the lit surface's alpha.
        GL_DIFFUSE: normalized(material(s, i).colors.diffuse)
            => hold_color(s, i, ColorSet::DIFFUSE),
        /// The colour of the material's highlights. Black gives none.
        GL_SPECULAR: normalized(material(s, i).colors.specular)
            => hold_color(s, i, ColorSet::SPECULAR),
        /// The colour that the material shows by itself, with no light. It lights nothing else.
        GL_EMISSION: normalized(material(s, i).colors.emission)
            => hold_color(s, i, ColorSet::EMISSION),
        /// How tight the material's highlights are, from 0 (over the whole lit side) to 128 (a small spot).
        GL_SHININESS: float(material(s, i).shininess)
            => s.lighting.materials[i].shininess = material(d, i).shininess,
        /// The material's colour indices, which only a colour-index window would use.
        GL_COLOR_INDEXES: float(material(s, i).color_indexes)
            => s.lighting.materials[i].color_indexes = material(d, i).color_indexes,
    }
    Light, Server(GL_LIGHTING_BIT) => {
        /// The part of this light that reaches surfaces whichever way they face.
        GL_AMBIENT = normalized(s.lighting.lights[i].ambient),
        /// The main colour of this light, which shades surfaces by their angle to it.
        GL_DIFFUSE = normalized(s.lighting.lights[i].diffuse),
        /// The colour that this light gives to highlights.
        GL_SPECULAR = normalized(s.lighting.lights[i].specular),
        /// Where this light is, in eye space. If the fourth number is 0, it is the direction of a distant light.
        GL_POSITION = float(s.lighting.lights[i].position),
        /// The direction in which this spotlight points, in eye space.
        GL_SPOT_DIRECTION = float(s.lighting.lights[i].spot_direction),
        /// How quickly this spotlight dims away from its axis. At 0 it is even.
        GL_SPOT_EXPONENT = float(s.lighting.lights[i].spot_exponent),
        /// The angle in degrees from this spotlight's axis to its edge. At 180 it is no spotlight.
        GL_SPOT_CUTOFF = float(s.lighting.lights[i].spot_cutoff),
        /// The angle at which this spotlight starts to fade. At 180 its edge is hard.
        GL_SPOT_INNER_CUTOFF_FIXEDGL = float(s.lighting.lights[i].spot_inner_cutoff),
        /// The constant c in 1 / (c + l d + q d d), which dims a positional light at distance d.
        GL_CONSTANT_ATTENUATION = float(s.lighting.lights[i].attenuation.x),
        /// How much a positional light dims in proportion to distance.
        GL_LINEAR_ATTENUATION = float(s.lighting.lights[i].attenuation.y),
        /// How much a positional light dims with the square of distance.
        GL_QUADRATIC_ATTENUATION = float(s.lighting.lights[i].attenuation.z),
    }
    Context, Server(GL_FOG_BIT) => {
        /// How fog thickens with distance: linearly, exponentially, or by the exponential of the square.
        GL_FOG_MODE = enumerant(s.fog.mode),
        /// The colour that distant things fade to in fog.
        GL_FOG_COLOR = normalized(s.fog.color),
        /// How thick the fog is in the modes `GL_EXP` and `GL_EXP2`.
        GL_FOG_DENSITY = float(s.fog.density),
        /// The distance at which `GL_LINEAR` fog begins.
        GL_FOG_START = float(s.fog.start),
        /// The distance at which `GL_LINEAR` fog hides everything.
        GL_FOG_END = float(s.fog.end),
        /// The fog's colour index, which only a colour-index window would use.
        GL_FOG_INDEX = float(s.fog.index),
        /// Whether fog goes by the distance from the eye, or by the value of `glFogCoord`.
        GL_FOG_COORD_SRC = enumerant(s.fog.source),
    }
}
