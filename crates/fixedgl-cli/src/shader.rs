//! `fixedgl shader`: sets the state that the flags describe, and prints its GLSL.

use std::process::ExitCode;

use clap::ValueEnum;
use fixedgl::__private::driverless_context;
use fixedgl::host::Settings;
use fixedgl::prelude::*;

use crate::outcome::{self, Failure};

/// Print the GLSL 410 that does what a fixed-function state does
#[derive(clap::Args)]
#[command(after_help = "Example: fixedgl shader --light spot --per-pixel --fog exp2")]
pub(crate) struct Arguments {
    /// Print one shader alone, as a file that compiles
    #[arg(long)]
    stage: Option<Stage>,

    /// Turn on lighting, and one more light of this kind
    #[arg(long = "light", value_name = "KIND", help_heading = "Lighting")]
    lights: Vec<Light>,
    /// Light each pixel, and not each vertex
    #[arg(long, requires = "lights", help_heading = "Lighting")]
    per_pixel: bool,
    /// Work out highlights from Phong's reflection vector, and not the halfway vector
    #[arg(long, requires = "lights", help_heading = "Lighting")]
    reflection_vector: bool,
    /// GL_LIGHT_MODEL_LOCAL_VIEWER
    #[arg(long, requires = "lights", help_heading = "Lighting")]
    local_viewer: bool,
    /// GL_LIGHT_MODEL_TWO_SIDE
    #[arg(long, requires = "lights", help_heading = "Lighting")]
    two_sided: bool,
    /// GL_SEPARATE_SPECULAR_COLOR
    #[arg(long, requires = "lights", help_heading = "Lighting")]
    separate_specular: bool,
    /// GL_COLOR_MATERIAL, for the ambient and diffuse colour
    #[arg(long, requires = "lights", help_heading = "Lighting")]
    color_material: bool,
    /// A material with no specular colour, and so no highlights
    #[arg(long, requires = "lights", help_heading = "Lighting")]
    matte: bool,

    /// A 2D texture on one more unit, with this GL_TEXTURE_ENV_MODE
    #[arg(long = "texture", value_name = "MODE", help_heading = "Other state")]
    textures: Vec<Environment>,
    /// Generate the first texture's s and t
    #[arg(long, value_name = "MODE", requires = "textures", help_heading = "Other state")]
    texgen: Option<Generation>,
    /// GL_FOG, in this mode
    #[arg(long, value_name = "MODE", help_heading = "Other state")]
    fog: Option<Fog>,
    /// GL_ALPHA_TEST, with this function
    #[arg(long, value_name = "FUNCTION", help_heading = "Other state")]
    alpha_test: Option<Comparison>,
    /// Turn on this many clip planes
    #[arg(long, value_name = "COUNT", default_value_t = 0, help_heading = "Other state")]
    clip_planes: usize,
    /// GL_NORMALIZE
    #[arg(long, help_heading = "Other state")]
    normalize: bool,
    /// glShadeModel(GL_FLAT)
    #[arg(long, help_heading = "Other state")]
    flat: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Stage {
    Vertex,
    Fragment,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Light {
    Directional,
    Point,
    Attenuated,
    Spot,
    SoftSpot,
}

/// Choices that stand for enumerants.
macro_rules! choices {
    ($($kind:ident { $($choice:ident = $enumerant:ident),* })*) => {$(
        #[derive(Clone, Copy, ValueEnum)]
        #[repr(u32)]
        enum $kind { $($choice = $enumerant),* }
    )*};
}

choices! {
    Environment {
        Modulate = GL_MODULATE, Replace = GL_REPLACE, Decal = GL_DECAL, Blend = GL_BLEND,
        Add = GL_ADD, DiffuseMap = GL_DIFFUSE_MAP_FIXEDGL, SpecularMap = GL_SPECULAR_MAP_FIXEDGL
    }
    Generation {
        ObjectLinear = GL_OBJECT_LINEAR, EyeLinear = GL_EYE_LINEAR, SphereMap = GL_SPHERE_MAP,
        ReflectionMap = GL_REFLECTION_MAP, NormalMap = GL_NORMAL_MAP
    }
    Fog { Linear = GL_LINEAR, Exp = GL_EXP, Exp2 = GL_EXP2 }
    Comparison {
        Never = GL_NEVER, Less = GL_LESS, Equal = GL_EQUAL, Lequal = GL_LEQUAL,
        Greater = GL_GREATER, Notequal = GL_NOTEQUAL, Gequal = GL_GEQUAL, Always = GL_ALWAYS
    }
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let _context = driverless_context(&Settings::from_environment()?)?;
    within_limit(arguments.lights.len(), GL_MAX_LIGHTS, "lights")?;
    within_limit(arguments.textures.len(), GL_MAX_TEXTURE_UNITS, "textures")?;
    within_limit(arguments.clip_planes, GL_MAX_CLIP_PLANES, "clip planes")?;
    arguments.set_lighting();
    arguments.set_textures();
    arguments.set_the_rest();

    let shaders = fixedgl::current_shaders().ok_or("the OpenGL context was lost")?;
    let (vertex, fragment) = (shaders.vertex(), shaders.fragment());
    match arguments.stage {
        Some(Stage::Vertex) => outcome::print(vertex),
        Some(Stage::Fragment) => outcome::print(fragment),
        None => outcome::print(&format!(
            "// ======== Vertex shader\n\n{vertex}\n// ======== Fragment shader\n\n{fragment}"
        )),
    }
}

fn within_limit(count: usize, limit: GLenum, things: &str) -> Result<(), Failure> {
    let mut most = 0;
    glGetIntegerv(limit, &mut most);
    if count > most as usize {
        return Err(format!("{count} {things} are too many: there are {most}").into());
    }
    Ok(())
}

fn switch(capability: GLenum, on: bool) {
    if on { glEnable(capability) } else { glDisable(capability) }
}

// Numbers reach the shaders as uniforms, so any will do that differ from the defaults.
impl Arguments {
    fn set_lighting(&self) {
        for (light, &kind) in (GL_LIGHT0..).zip(&self.lights) {
            glEnable(light);
            glLightfv(light, GL_POSITION, &[0, 0, 1, i32::from(kind != Light::Directional)]);
            if kind == Light::Attenuated {
                glLightf(light, GL_QUADRATIC_ATTENUATION, 1);
            }
            if kind == Light::Spot || kind == Light::SoftSpot {
                glLightf(light, GL_SPOT_CUTOFF, 30);
            }
            if kind == Light::SoftSpot {
                glLightf(light, GL_SPOT_INNER_CUTOFF_FIXEDGL, 20);
            }
        }
        switch(GL_LIGHTING, !self.lights.is_empty());
        switch(GL_PER_PIXEL_LIGHTING_FIXEDGL, self.per_pixel);
        switch(GL_COLOR_MATERIAL, self.color_material);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, self.local_viewer);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, self.two_sided);
        if self.reflection_vector {
            glLightModeli(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, GL_REFLECTION_VECTOR_FIXEDGL);
        }
        if self.separate_specular {
            glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
        }
        if !self.matte {
            glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, &[1; 4]);
        }
    }

    fn set_textures(&self) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[0_u8; 4]);
        if let Some(mode) = self.texgen {
            for (coordinate, generation) in [(GL_S, GL_TEXTURE_GEN_S), (GL_T, GL_TEXTURE_GEN_T)] {
                glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, mode as GLenum);
                glEnable(generation);
            }
        }
        for (unit, &mode) in (GL_TEXTURE0..).zip(&self.textures) {
            glActiveTexture(unit);
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode as GLenum);
            glEnable(GL_TEXTURE_2D);
        }
    }

    fn set_the_rest(&self) {
        if let Some(mode) = self.fog {
            glFogi(GL_FOG_MODE, mode as GLenum);
            glEnable(GL_FOG);
        }
        if let Some(function) = self.alpha_test {
            glAlphaFunc(function as GLenum, 0.5);
            glEnable(GL_ALPHA_TEST);
        }
        (GL_CLIP_PLANE0..).take(self.clip_planes).for_each(glEnable);
        switch(GL_NORMALIZE, self.normalize);
        glShadeModel(if self.flat { GL_FLAT } else { GL_SMOOTH });
    }
}
