//! Turns a shader key into GLSL: a block of constants, followed by the files in `shaders/`.

use super::dialect::Dialect;
use super::interface::{Block, OBJECT_BYTES, OUTLINING_INPUT, TABLE_ROW_BITS, unit_sampler};
use super::key::{
    CombinerKey, LineShape, LinesKey, PointShape, RectangleKind, ShaderKey, StageKey,
    StridedPositions,
};
use super::stand_ins::{FilteringKey, Merge, StandIns};
use crate::lacks::Lacks;
use crate::limits::RASTER_SIZE;
use crate::modes::{Comparison, Mode};
use crate::names::Name;
use crate::texture::{Base, Target};
use std::fmt::{Display, Write};

/// The names that the constants' values go by.
const VOCABULARY: &str = "\
#define NONE 0
#define SQUARE_POINTS 1
#define SMOOTH_POINTS 2
#define ROUND_POINTS 3
#define SPRITE_POINTS 4
#define THIN_LINES 1
#define WIDE_LINES 2
#define RECTANGULAR_LINES 3
#define FADING_LINES 4
#define BITS 1
#define COLORS 2
#define DEPTHS 3
#define SUMS 4
#define LOGIC 1
#define LOAD_SUMS 2
#define ADD_TO_SUMS 3
#define MULTIPLY_SUMS 4
#define LINEAR 1
#define EXP 2
#define EXP2 3
const int OBJECT_LINEAR = 1, EYE_LINEAR = 2, SPHERE_MAP = 3, REFLECTION_MAP = 4, NORMAL_MAP = 5;
const int NEVER = 0, LESS = 1, EQUAL = 2, LEQUAL = 3, GREATER = 4, NOTEQUAL = 5, GEQUAL = 6, ALWAYS = 7;
";

/// The block of constants, as it is written.
#[derive(Default)]
struct Constants(String);

impl Constants {
    /// For what decides which variables exist, and so is tested by the preprocessor.
    fn define(&mut self, name: &str, value: impl Display) {
        let _ = writeln!(self.0, "#define {name} {value}");
    }

    fn constant(&mut self, kind: &str, name: &str, value: impl Display) {
        let _ = writeln!(self.0, "const {kind} {name} = {value};");
    }

    fn array(&mut self, kind: &str, name: &str, values: impl IntoIterator<Item: Display>) {
        self.constant(&format!("{kind}[]"), name, format_args!("{kind}[]({})", listed(values)));
    }
}

fn listed(values: impl IntoIterator<Item: Display>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(", ")
}

/// A mode's name in GLSL, where names may not start with `GL_`.
fn word(mode: Option<impl Mode>) -> String {
    mode.map_or("NONE".into(), |mode| Name(mode.enumerant()).to_string().replacen("GL_", "", 1))
}

impl ShaderKey {
    /// The vertex stage's source, and the fragment stage's.
    pub(crate) fn sources(&self, dialect: Dialect) -> [String; 2] {
        let constants = self.constants(dialect).0;
        let stages = [("VERTEX", fixedgl_shaders::VERTEX), ("FRAGMENT", fixedgl_shaders::FRAGMENT)];
        std::array::from_fn(|at| {
            let ((stage, files), reads_scene) = (stages[at], u8::from(self.reads_scene()[at]));
            let head = format!("{}#define {stage}_STAGE\n{VOCABULARY}", dialect.head());
            let state = format!("{constants}#define READS_SCENE {reads_scene}\n");
            let source = format!("{head}\n// ---- The state.\n\n{state}{}", files.concat());
            // Continued lines came with GLSL 4.20.
            source.replace("\r\n", "\n").replace("\\\n", "")
        })
    }

    fn constants(&self, dialect: Dialect) -> Constants {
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
            ("LINE_STIPPLE", self.lines.is_some_and(|lines| lines.stippled)),
            ("BOTH_BUFFERS", self.both_buffers),
            ("OBJECT_TABLE", self.object_table),
            // What the CPU has shaded is drawn only once.
            ("INSTANCES", !self.shaded),
            ("READS_COORDINATES", self.reads(Block::Coordinates)),
            ("READS_ENVIRONMENTS", self.reads(Block::Environments)),
            ("QUERIES_LEVELS", dialect.queries_levels),
            ("SCALES_DIRECTIONS", dialect.scales_directions),
            ("ADDS_BIAS", self.stages.iter().any(|stage| stage.adds_bias)),
            ("FILTERS_BY_HAND", self.stages.iter().any(|stage| stage.filtering.is_some())),
        ];
        structural.into_iter().for_each(|(name, on)| out.define(name, u8::from(on)));
        self.stand_ins.write_constants(dialect.lacks, &mut out);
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
            RectangleKind::Bits => "BITS",
            RectangleKind::Colors => "COLORS",
            RectangleKind::Depths => "DEPTHS",
            RectangleKind::Sums => "SUMS",
        });
        out.define("RECTANGLE", rectangle);
        match self.lines {
            Some(lines) => lines.write_constants(&mut out),
            None => out.define("LINES", "NONE"),
        }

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
            ("POLYGON_STIPPLE", self.polygon_stipple.is_some()),
        ];
        flags.into_iter().for_each(|(name, on)| out.constant("bool", name, on));
        out.define("STIPPLE_SCALE", self.polygon_stipple.unwrap_or(1));
        out.constant("float", "WINDOW_REACH", format_args!("{}.0", dialect.window_reach));
        out.constant("int", "OBJECT_TEXELS", OBJECT_BYTES / size_of::<glam::Vec4>());
        out.constant("int", "ALPHA_TEST", word(self.alpha_test.or(Some(Comparison::Always))));
        out.constant("int", "TRACKED_COLORS", lighting.tracked_colors);
        out.constant("int", "TEXTURE_MATRICES", self.coordinates.matrices);
        out.constant("int", "SPRITE_UNITS", points.sprite_units);
        out.array("int", "LIGHT_TERMS", lighting.terms.map(|terms| terms.0));
        if self.coordinates.units > 0 {
            let modes = |modes: &[_; 4]| format!("ivec4({})", listed(modes.map(word)));
            out.array("ivec4", "GENERATION", self.coordinates.in_use().iter().map(modes));
        }
        out.define("FOR_EACH_STAGE(each)", String::from_iter(self.stages.iter().map(stage_row)));
        out
    }
}

impl StandIns {
    fn write_constants(self, lacks: Lacks, out: &mut Constants) {
        let switches = [
            ("LACKS_BUFFER_TEXTURES", lacks.buffer_textures),
            ("LACKS_CLIP_DISTANCES", lacks.clip_distances),
            ("LACKS_DEPTH_CLAMP", lacks.depth_clamp),
            ("LACKS_NOPERSPECTIVE", lacks.noperspective),
            ("LACKS_FRAMEBUFFER_FETCH", lacks.framebuffer_fetch),
            ("REVERSES_DEPTH", self.reverses_depth),
            ("ALPHA_TO_ONE", self.alpha_to_one),
            ("READS_DESTINATION", self.merge.is_some_and(Merge::reads_destination)),
        ];
        switches.into_iter().for_each(|(name, on)| out.define(name, u8::from(on)));
        out.define("TABLE_ROW_BITS", TABLE_ROW_BITS);
        let merge = self.merge.map_or("NONE", |merge| match merge {
            Merge::Logic(..) => "LOGIC",
            Merge::LoadSums => "LOAD_SUMS",
            Merge::AddToSums => "ADD_TO_SUMS",
            Merge::MultiplySums => "MULTIPLY_SUMS",
        });
        out.define("MERGE", merge);
        if let Some(Merge::Logic(operation, bits)) = self.merge {
            let steps = listed(bits.map(|bits| (1_u32 << bits) - 1));
            out.constant("int", "LOGIC_OPERATION", operation as u32);
            out.constant("vec4", "COLOR_STEPS", format_args!("vec4({steps})"));
        }
    }
}

impl LinesKey {
    fn write_constants(self, out: &mut Constants) {
        /// The location of the input `color`.
        const COLOR: usize = 2;
        let shape = match self.shape {
            LineShape::Thin => "THIN_LINES",
            LineShape::Wide => "WIDE_LINES",
            LineShape::Rectangular => "RECTANGULAR_LINES",
            LineShape::Smooth => "FADING_LINES",
        };
        out.define("LINES", shape);
        out.constant("float", "WIDEST_LINE", format_args!("{RASTER_SIZE:.1}"));
        out.constant("bool", "OUTLINES", self.outlines);
        out.constant("int", "LINE_CLIP_PLANES", self.clip_planes);
        out.define("STRIDED", u8::from(self.layout.strided.is_some()));
        if let Some(StridedPositions { size, step, is_strip }) = self.layout.strided {
            out.constant("int", "POSITION_SIZE", size);
            out.constant("int", "POSITION_STEP", step);
            out.constant("int", "VERTICES_TO_NEXT_LINE", if is_strip { 1 } else { 2 });
        }
        out.constant("int", "VERTEX_TEXELS", self.layout.stored.count_ones());
        let bit =
            |location: usize| if location == COLOR { self.layout.color } else { 1 << location };
        let place = |location| self.layout.position(bit(location)).map_or(-1, |at| at as i32);
        out.array("int", "INPUT_TEXELS", (0..OUTLINING_INPUT).map(place));
    }
}

fn stage_row(stage: &StageKey) -> String {
    let sampler = match stage.target {
        Target::Cube if stage.compares => "samplerCubeShadow",
        _ if stage.compares => "sampler2DShadow",
        Target::Line | Target::Plane => "sampler2D",
        Target::Volume => "sampler3D",
        Target::Cube => "samplerCube",
    };
    let format = match stage.format {
        Base::Alpha => "ALPHA",
        Base::Luminance | Base::Depth => "LUMINANCE",
        Base::LuminanceAlpha => "LUMINANCE_ALPHA",
        Base::Intensity => "INTENSITY",
        Base::Rgb | Base::Rgba => "RGBA",
    };
    let StageKey { unit, needs_level, .. } = stage;
    let (is_line, clamps) = (stage.target == Target::Line, listed(stage.clamps));
    let (map, combiners) = (word(stage.lighting_map), listed(stage.combiners.map(combiner)));
    let fields = format!("{format}, {is_line}, bvec3({clamps}), {needs_level}, {map}, {combiners}");
    let (name, filtering) = (unit_sampler(*unit), filtering(stage.filtering));
    format!("\\\n    each({unit}, {sampler}, {name}, Stage({fields}), Filtering({filtering}))")
}

fn filtering(key: Option<FilteringKey>) -> String {
    let Some(key @ FilteringKey { min_filter, mag_filter, mixes_texels, .. }) = key else {
        return "bvec3(false), bvec3(false), bvec2(false), 0, false, -1".into();
    };
    let axes = listed([key.clamps, key.borders].map(|it| format!("bvec3({})", listed(it))));
    let (linear, mipmaps) =
        (listed([mag_filter, min_filter].map(|it| it.is_linear())), min_filter.mipmaps());
    let comparison = key.comparison.map_or("-1".into(), |it| word(Some(it)));
    format!("{axes}, bvec2({linear}), {mipmaps}, {mixes_texels}, {comparison}")
}

fn combiner(CombinerKey { function, arguments, scale }: CombinerKey) -> String {
    let sources = listed(arguments.map(|argument| word(argument.unzip().0)));
    let operands = listed(arguments.map(|argument| word(argument.unzip().1)));
    format!("Combiner({}, ivec3({sources}), ivec3({operands}), {scale}.0)", word(Some(function)))
}
