//! OpenGL's constants from `gl.xml`, and ours.

include!(concat!(env!("OUT_DIR"), "/constants.rs"));

macro_rules! own_constants {
    ($($(#[$doc:meta])* $name:ident = $value:literal;)*) => {
        $(#[doc = meaning_of!($name)] $(#[$doc])* pub const $name: u32 = $value;)*
        pub(crate) const OWN_NAMES: &[(u32, &str)] = &[$(($value, stringify!($name))),*];
    };
}

// Far from every range in gl.xml, and exact as floats, since `glLightModelf` may carry one.
own_constants! {
    /// It is a capability for `glEnable`.
    GL_PER_PIXEL_LIGHTING_FIXEDGL = 0xF1_D000;
    /// It is a parameter of `glLightModel`.
    GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL = 0xF1_D001;
    /// Highlights from the normal and the halfway vector. This is OpenGL's way, and the default.
    GL_HALFWAY_VECTOR_FIXEDGL = 0xF1_D002;
    /// Highlights from the reflected light and the direction of the viewer. This is Phong's way.
    GL_REFLECTION_VECTOR_FIXEDGL = 0xF1_D003;
    /// It is a parameter of `glLight`.
    GL_SPOT_INNER_CUTOFF_FIXEDGL = 0xF1_D004;
    /// A `GL_TEXTURE_ENV_MODE`: the texture gives the material's ambient and diffuse colour.
    GL_DIFFUSE_MAP_FIXEDGL = 0xF1_D005;
    /// A `GL_TEXTURE_ENV_MODE`: the texture gives the material's specular colour.
    GL_SPECULAR_MAP_FIXEDGL = 0xF1_D006;
}
