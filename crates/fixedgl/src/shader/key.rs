//! The shader key: what one variant of the uber-shader is specialised for.
//!
//! It holds no floats, and nothing of a feature that is off, so that there are few variants.

use super::interface::Block;
use super::stand_ins::{FilteringKey, StandIns};
use crate::limits::{LIGHTS, TEXTURE_UNITS};
use crate::modes::{
    CombineFunction, CombineSource, Comparison, EnvironmentMode, FogMode, GenerationMode, Operand,
};
use crate::texture::{Base, Target};
use std::hash::{Hash, Hasher};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ShaderKey {
    /// Whether the CPU has already transformed and lit the vertices.
    pub(crate) shaded: bool,
    pub(crate) in_window: bool,
    /// Whether objects are fetched from a table. If not, there is just one.
    pub(crate) object_table: bool,
    pub(crate) objects_disagree: bool,
    pub(crate) flat: bool,
    pub(crate) normalize: bool,
    pub(crate) lighting: Option<LightingKey>,
    /// Whether vertices that are not lit add their secondary colour.
    pub(crate) add_secondary_color: bool,
    pub(crate) coordinates: CoordinatesKey,
    /// One for each unit that has a complete texture.
    pub(crate) stages: Vec<StageKey>,
    pub(crate) fog: Option<FogMode>,
    pub(crate) fog_from_coordinate: bool,
    /// One more than the last plane that is on.
    pub(crate) clip_planes: u32,
    pub(crate) points: Option<PointsKey>,
    pub(crate) lines: Option<LinesKey>,
    pub(crate) smooth_lines: bool,
    pub(crate) rectangle: Option<RectangleKind>,
    /// How many real pixels wide each of the pattern's is.
    pub(crate) polygon_stipple: Option<u8>,
    /// `None` if every fragment passes.
    pub(crate) alpha_test: Option<Comparison>,
    /// Whether fragments go to both the front and the back buffer.
    pub(crate) both_buffers: bool,
    pub(crate) stand_ins: StandIns,
}

impl ShaderKey {
    /// Whether the vertex stage reads the block `Scene`, and whether the fragment stage does.
    pub(crate) fn reads_scene(&self) -> [bool; 2] {
        [
            self.in_window || self.clip_planes > 0 || self.points.is_some() || self.lines.is_some(),
            self.fog.is_some() || self.alpha_test.is_some() || self.polygon_stipple.is_some(),
        ]
    }

    pub(crate) fn reads(&self, block: Block) -> bool {
        match block {
            Block::Lights => self.lighting.is_some(),
            Block::Scene => self.reads_scene().contains(&true),
            Block::Coordinates => self.reads_coordinates(),
            Block::Environments => self.reads_environments(),
        }
    }

    fn reads_coordinates(&self) -> bool {
        self.coordinates.matrices != 0
            || self.coordinates.in_use().iter().any(|it| *it != [None; 4])
    }

    fn reads_environments(&self) -> bool {
        self.stages.iter().any(|stage| {
            let mut arguments = stage.combiners.iter().flat_map(|it| it.arguments).flatten();
            (stage.needs_level || stage.adds_bias || stage.filtering.is_some())
                || arguments.any(|(source, _)| source == CombineSource::Constant)
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct LightingKey {
    pub(crate) terms: [LightTerms; LIGHTS],
    pub(crate) per_pixel: bool,
    pub(crate) two_sided: bool,
    /// Four bits for the front, then four for the back. Each object in a table has its own.
    pub(crate) tracked_colors: u8,
    pub(crate) highlights: bool,
    pub(crate) local_viewer: bool,
    pub(crate) reflection_vector: bool,
    pub(crate) separate_specular: bool,
}

/// The terms of the lighting equation that a light needs. `lighting.glsl` has the same bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct LightTerms(pub(crate) u8);

impl LightTerms {
    pub(crate) const ON: u8 = 1;
    pub(crate) const POSITIONAL: u8 = 2;
    pub(crate) const ATTENUATED: u8 = 4;
    pub(crate) const SPOT: u8 = 8;
    pub(crate) const SOFT: u8 = 16;

    pub(crate) fn has(self, term: u8) -> bool {
        self.0 & term != 0
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct CoordinatesKey {
    /// One more than the last unit in use.
    pub(crate) units: u32,
    pub(crate) generation: [[Option<GenerationMode>; 4]; TEXTURE_UNITS],
    /// A bit for each unit whose matrix is not the identity.
    pub(crate) matrices: u8,
}

impl CoordinatesKey {
    /// The modes of generation of the units up to the last in use.
    pub(crate) fn in_use(&self) -> &[[Option<GenerationMode>; 4]] {
        &self.generation[..self.units as usize]
    }
}

/// The units that are not in use would take most of the time of hashing a key.
impl Hash for CoordinatesKey {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.in_use(), self.matrices).hash(hasher);
    }
}

/// What one texture unit does to fragments: `Stage` in `sampling.glsl`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StageKey {
    pub(crate) unit: usize,
    pub(crate) target: Target,
    pub(crate) compares: bool,
    /// What the stored components stand for. RGB counts as RGBA, and depth as its `DepthMode`.
    pub(crate) format: Base,
    /// The axes whose coordinates the shader clamps, for `GL_CLAMP`.
    pub(crate) clamps: [bool; 3],
    /// Whether the level of detail must be worked out before clamping.
    pub(crate) needs_level: bool,
    /// Whether the shader adds the bias of that level, and what else it does for the sampler.
    pub(crate) adds_bias: bool,
    pub(crate) filtering: Option<FilteringKey>,
    /// The environment mode, if that makes the texture a lighting map.
    pub(crate) lighting_map: Option<EnvironmentMode>,
    /// For colour, and for alpha.
    pub(crate) combiners: [CombinerKey; 2],
}

/// Every environment mode is reduced to this form, which is that of `GL_COMBINE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CombinerKey {
    pub(crate) function: CombineFunction,
    /// Only those that the function reads.
    pub(crate) arguments: [Option<(CombineSource, Operand)>; 3],
    pub(crate) scale: u8,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct PointsKey {
    pub(crate) shape: PointShape,
    pub(crate) attenuate: bool,
    pub(crate) fade: bool,
    pub(crate) sprite_units: u8,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum PointShape {
    #[default]
    Square,
    Smooth,
    /// As multisampling draws them.
    Round,
    Sprite,
}

/// The vertex stage makes the corners of lines, from vertices that it fetches itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct LinesKey {
    pub(crate) shape: LineShape,
    /// Whether the lines are edges of polygons.
    pub(crate) outlines: bool,
    pub(crate) stippled: bool,
    /// A bit for each plane that is on.
    pub(crate) clip_planes: u8,
    pub(crate) layout: VertexLayout,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum LineShape {
    /// As the driver draws them.
    #[default]
    Thin,
    /// In whole columns or rows of pixels.
    Wide,
    /// As multisampling draws wide ones.
    Rectangular,
    Smooth,
}

/// The slots of a vertex that the shader fetches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct VertexLayout {
    /// A bit for each slot that is stored. They are in the order of their bits.
    pub(crate) stored: u16,
    /// The bit of the slot that gives the input `color`, if one does.
    pub(crate) color: u16,
    /// If the vertices are not slots, but the program's own array.
    pub(crate) strided: Option<StridedPositions>,
}

/// Positions as floats, whose order implies the lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StridedPositions {
    /// How many numbers each has, and how many lie from one to the next.
    pub(crate) size: u8,
    pub(crate) step: u8,
    /// If not, they are pairs.
    pub(crate) is_strip: bool,
}

impl VertexLayout {
    /// Where the slot that has this bit is among those stored.
    #[inline]
    pub(crate) fn position(self, bit: u16) -> Option<usize> {
        (self.stored & bit != 0).then(|| (self.stored & (bit - 1)).count_ones() as usize)
    }
}

/// What a rectangle's pixels are to its fragments: `RECTANGLE` in `rectangles.glsl`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum RectangleKind {
    /// A fragment is dropped unless its pixel has the bit that the quad's factor names.
    Bits,
    /// Colours, which are multiplied by the quad's factor.
    Colors,
    Depths,
    /// The same as colours, held as the bits of floats.
    Sums,
}
