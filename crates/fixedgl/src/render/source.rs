//! Turns a shader key into GLSL: a block of constants, followed by the files in `shaders/`.

use super::key::{Key, PointShape};
use super::pipeline::WINDOW_REACH;
use super::{Pass, Pixels, Renderer, Variant};
use crate::constants::*;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Class;
use crate::state::State;
use std::fmt::{Display, Write};

/// The names that the constants' values go by.
const VOCABULARY: &str = "\
#define NONE 0
#define SQUARE_POINTS 1
#define SMOOTH_POINTS 2
#define ROUND_POINTS 3
#define SPRITE_POINTS 4
#define BITS 1
#define COLORS 2
#define DEPTHS 3
#define LINEAR 1
#define EXP 2
#define EXP2 3
const int OBJECT_LINEAR = 1, EYE_LINEAR = 2, SPHERE_MAP = 3, REFLECTION_MAP = 4, NORMAL_MAP = 5;
const int NEVER = 0, LESS = 1, EQUAL = 2, LEQUAL = 3, GREATER = 4, NOTEQUAL = 5, GEQUAL = 6, ALWAYS = 7;
";

/// The block of constants, as it is written.
#[derive(Default)]
pub(super) struct Constants(String);

impl Constants {
    /// For what decides which variables exist, and so is tested by the preprocessor.
    pub(super) fn define(&mut self, name: &str, value: impl Display) {
        let _ = writeln!(self.0, "#define {name} {value}");
    }

    pub(super) fn constant(&mut self, kind: &str, name: &str, value: impl Display) {
        let _ = writeln!(self.0, "const {kind} {name} = {value};");
    }

    pub(super) fn array(
        &mut self,
        kind: &str,
        name: &str,
        values: impl IntoIterator<Item: Display>,
    ) {
        self.constant(&format!("{kind}[]"), name, format_args!("{kind}[]({})", listed(values)));
    }
}

pub(super) fn listed(values: impl IntoIterator<Item: Display>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(", ")
}

/// An enumerant's name in GLSL, where names may not start with `GL_`.
pub(super) fn word(enumerant: u32) -> String {
    match enumerant {
        GL_NONE => "NONE".into(),
        other => crate::names::Name(other).to_string().replacen("GL_", "", 1),
    }
}

impl Renderer {
    /// The sources with which one polygon would be filled now.
    pub(crate) fn polygon_sources(&mut self, state: &State) -> [String; 2] {
        self.texturing.update(&self.gl, state);
        let variant =
            Variant::of(Pass::Plain(Class::Triangles), &[ObjectUniforms::of(state, false)], 1);
        Key::new(state, variant, self.texturing.key()).sources()
    }
}

impl Key {
    /// The vertex stage's source, and the fragment stage's.
    pub(super) fn sources(&self) -> [String; 2] {
        let constants = self.constants().0;
        let stages = [("VERTEX", fixedgl_shaders::VERTEX), ("FRAGMENT", fixedgl_shaders::FRAGMENT)];
        stages.map(|(stage, files)| {
            let head = format!("#version 410 core\n#define {stage}_STAGE\n{VOCABULARY}");
            let source = format!("{head}\n// ---- The state.\n\n{constants}{}", files.concat());
            // Continued lines came with GLSL 4.20.
            source.replace("\r\n", "\n").replace("\\\n", "")
        })
    }

    fn constants(&self) -> Constants {
        let lighting = self.lighting.clone().unwrap_or_default();
        let points = self.points.clone().unwrap_or_default();
        let mut out = Constants::default();
        let structural = [
            ("LIGHTING", self.lighting.is_some()),
            ("PER_PIXEL", lighting.per_pixel),
            ("TWO_SIDED", lighting.two_sided),
            ("FLAT_SHADING", self.flat),
            ("COLOR_SUM", self.add_secondary_color || lighting.separate_specular),
            ("SMOOTH_LINES", self.smooth_lines),
            ("BOTH_BUFFERS", self.both_buffers),
        ];
        structural.into_iter().for_each(|(name, on)| out.define(name, u8::from(on)));
        out.define("OBJECTS", self.objects);
        out.define("TEXTURE_UNITS", self.coordinates.units);
        out.define("CLIP_PLANES", self.clip_planes);
        out.define("FOG", word(self.fog));
        out.define(
            "POINTS",
            self.points.as_ref().map_or("NONE", |points| match points.shape {
                PointShape::Square => "SQUARE_POINTS",
                PointShape::Smooth => "SMOOTH_POINTS",
                PointShape::Round => "ROUND_POINTS",
                PointShape::Sprite => "SPRITE_POINTS",
            }),
        );
        let rectangle = self.rectangle.map_or("NONE", |pixels| match pixels {
            Pixels::Bits => "BITS",
            Pixels::Colors => "COLORS",
            Pixels::Depths => "DEPTHS",
        });
        out.define("RECTANGLE", rectangle);

        let flags = [
            ("SHADED", self.shaded),
            ("IN_WINDOW", self.in_window),
            ("OBJECTS_DISAGREE", self.objects_disagree),
            ("NORMALIZE", self.normalize),
            ("HIGHLIGHTS", lighting.highlights),
            ("LOCAL_VIEWER", lighting.local_viewer),
            ("REFLECTION_VECTOR", lighting.reflection_vector),
            ("SEPARATE_SPECULAR", lighting.separate_specular),
            ("ADD_SECONDARY_COLOR", self.add_secondary_color),
            ("FOG_FROM_COORDINATE", self.fog_from_coordinate),
            ("POINTS_ATTENUATE", points.attenuate),
            ("POINTS_FADE", points.fade),
            ("POLYGON_STIPPLE", self.polygon_stipple),
        ];
        flags.into_iter().for_each(|(name, on)| out.constant("bool", name, on));
        out.constant("float", "WINDOW_REACH", format_args!("{WINDOW_REACH}.0"));
        out.constant("int", "ALPHA_TEST", word(self.alpha_test));
        out.constant("int", "TRACKED_COLORS", lighting.tracked_colors);
        out.constant("int", "TEXTURE_MATRICES", self.coordinates.matrices);
        out.constant("int", "SPRITE_UNITS", points.sprite_units);
        out.array("int", "LIGHT_TERMS", lighting.terms.map(|terms| terms.0));
        if self.coordinates.units > 0 {
            let modes = |modes: &[u16; 4]| {
                format!("ivec4({})", listed(modes.map(|mode| word(mode.into()))))
            };
            let in_use = &self.coordinates.generation[..self.coordinates.units as usize];
            out.array("ivec4", "GENERATION", in_use.iter().map(modes));
        }
        self.texturing.write_constants(&mut out);
        out
    }
}
