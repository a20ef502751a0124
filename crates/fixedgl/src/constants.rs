//! OpenGL's constants from `gl.xml`, and ours.

include!(concat!(env!("OUT_DIR"), "/constants.rs"));

macro_rules! own_constants {
    ($($name:ident = $value:literal;)*) => {
        $(#[doc = page_of!($name)] pub const $name: u32 = $value;)*
        pub(crate) const OWN_NAMES: &[(u32, &str)] = &[$(($value, stringify!($name))),*];
    };
}

// Far from every range in gl.xml, and exact as floats, since `glLightModelf` may carry one.
// The build script reads these rows, and documents each from the state table or `reference/`.
own_constants! {
    GL_PER_PIXEL_LIGHTING_FIXEDGL = 0xF1_D000;
    GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL = 0xF1_D001;
    GL_HALFWAY_VECTOR_FIXEDGL = 0xF1_D002;
    GL_REFLECTION_VECTOR_FIXEDGL = 0xF1_D003;
    GL_SPOT_INNER_CUTOFF_FIXEDGL = 0xF1_D004;
    GL_DIFFUSE_MAP_FIXEDGL = 0xF1_D005;
    GL_SPECULAR_MAP_FIXEDGL = 0xF1_D006;
}
