//! The variables of lighting and fog.

use crate::constants::*;
use crate::state::value::*;

super::variables! { |s, i|
    Context, Server(GL_LIGHTING_BIT) => {
        GL_SHADE_MODEL: enumerant(s.lighting.shade_model),
        GL_COLOR_MATERIAL_FACE: enumerant(s.lighting.color_material_face),
        GL_COLOR_MATERIAL_PARAMETER: enumerant(s.lighting.color_material_parameter),
        GL_LIGHT_MODEL_AMBIENT: normalized(s.lighting.model.ambient),
        GL_LIGHT_MODEL_LOCAL_VIEWER: boolean(s.lighting.model.local_viewer),
        GL_LIGHT_MODEL_TWO_SIDE: boolean(s.lighting.model.two_side),
        GL_LIGHT_MODEL_COLOR_CONTROL: enumerant(s.lighting.model.color_control),
        GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL: enumerant(s.lighting.model.specular_vector),
    }
    Material, Server(GL_LIGHTING_BIT) => {
        GL_AMBIENT: normalized(s.material(i).colors[0]),
        GL_DIFFUSE: normalized(s.material(i).colors[1]),
        GL_SPECULAR: normalized(s.material(i).colors[2]),
        GL_EMISSION: normalized(s.material(i).colors[3]),
        GL_SHININESS: float(s.material(i).shininess),
        GL_COLOR_INDEXES: float(s.material(i).color_indexes),
    }
    Light, Server(GL_LIGHTING_BIT) => {
        GL_AMBIENT: normalized(s.lighting.lights[i].ambient),
        GL_DIFFUSE: normalized(s.lighting.lights[i].diffuse),
        GL_SPECULAR: normalized(s.lighting.lights[i].specular),
        GL_POSITION: float(s.lighting.lights[i].position),
        GL_SPOT_DIRECTION: float(s.lighting.lights[i].spot_direction),
        GL_SPOT_EXPONENT: float(s.lighting.lights[i].spot_exponent),
        GL_SPOT_CUTOFF: float(s.lighting.lights[i].spot_cutoff),
        GL_SPOT_INNER_CUTOFF_FIXEDGL: float(s.lighting.lights[i].spot_inner_cutoff),
        GL_CONSTANT_ATTENUATION: float(s.lighting.lights[i].attenuation.x),
        GL_LINEAR_ATTENUATION: float(s.lighting.lights[i].attenuation.y),
        GL_QUADRATIC_ATTENUATION: float(s.lighting.lights[i].attenuation.z),
    }
    Context, Server(GL_FOG_BIT) => {
        GL_FOG_MODE: enumerant(s.fog.mode),
        GL_FOG_COLOR: normalized(s.fog.color),
        GL_FOG_DENSITY: float(s.fog.density),
        GL_FOG_START: float(s.fog.start),
        GL_FOG_END: float(s.fog.end),
        GL_FOG_INDEX: float(s.fog.index),
        GL_FOG_COORD_SRC: enumerant(s.fog.source),
    }
}
