//! What follows from the state, where that takes more than reading one variable.

use super::State;
use super::capabilities::{bit, set_bits};
use super::current::Slot;
use super::material::{ColorSet, Material, MaterialColors, SidedColors};
use crate::constants::*;
use crate::limits::RASTER_SIZE;
use crate::modes::{ColorControl, ListMode, LogicOperation, ShadeModel, Side};
use crate::pixel::Operations;

impl State {
    #[inline(always)]
    pub(crate) fn is_on(&self, capability: u32) -> bool {
        self.enabled.0 & bit(capability) != 0
    }

    /// The same, for a capability that is not a constant.
    #[inline(never)]
    pub(crate) fn switch(&self, capability: u32) -> bool {
        self.is_on(capability)
    }

    /// The colours of a side's material that follow the current colour.
    #[inline]
    pub(crate) fn tracked_colors(&self, side: Side) -> ColorSet {
        if self.is_on(GL_COLOR_MATERIAL) && self.lighting.color_material_face.includes(side) {
            ColorSet::of(self.lighting.color_material_parameter).without(self.held_colors[side])
        } else {
            ColorSet::default()
        }
    }

    /// The same for both sides.
    #[inline]
    pub(crate) fn all_tracked_colors(&self) -> SidedColors {
        if !self.is_on(GL_COLOR_MATERIAL) {
            return SidedColors::NONE;
        }
        SidedColors::new(Side::BOTH.map(|side| self.tracked_colors(side)))
    }

    /// The material colours that drawing depends on.
    #[inline]
    pub(crate) fn colors_that_show(&self) -> SidedColors {
        match (self.is_on(GL_LIGHTING), self.lighting.model.two_side) {
            (false, _) => SidedColors::NONE,
            (true, false) => SidedColors::FRONT,
            (true, true) => SidedColors::ALL,
        }
    }

    /// A side's material. Tracking is applied on reading, which leaves `glColor` a plain store.
    pub(crate) fn material(&self, side: Side) -> Material {
        let stored = self.lighting.materials[side];
        let current = MaterialColors::all(self.current[Slot::COLOR]);
        Material { colors: stored.colors.with(self.tracked_colors(side), current), ..stored }
    }

    /// Makes the tracked colours permanent. Call it before changing what is tracked.
    pub(crate) fn settle_materials(&mut self) {
        self.lighting.materials = Side::BOTH.map(|side| self.material(side));
    }

    pub(crate) fn is_flat(&self) -> bool {
        self.lighting.shade_model == ShadeModel::Flat
    }

    /// A flat face has one colour, so it stays lit at its vertex unless a map varies its material.
    pub(crate) fn lights_each_pixel(&self) -> bool {
        self.is_on(GL_PER_PIXEL_LIGHTING_FIXEDGL) && !self.is_flat()
            || self.texture.has_lighting_maps()
    }

    pub(crate) fn pixel_operations(&self) -> Operations<'_> {
        Operations { transfer: &self.pixel.transfer, maps: &self.pixel_maps }
    }

    /// Whether a display list is being compiled, and its commands are not to run meanwhile.
    #[inline(always)]
    pub(crate) fn only_compiles(&self) -> bool {
        matches!(self.open_list, Some((_, ListMode::Compile)))
    }

    /// How many slots a vertex needs to hold the coordinates of every unit that is on.
    pub(crate) fn texture_slots(&self) -> usize {
        let last_unit = set_bits(self.texture.enabled_units()).last();
        last_unit.map_or(0, |unit| Slot::texture(unit).index() + 1)
    }

    /// Whether a fragment may have a secondary colour to add.
    pub(crate) fn sums_colors(&self) -> bool {
        self.is_on(GL_COLOR_SUM)
            || self.lighting.model.color_control == ColorControl::SeparateSpecular
    }

    pub(crate) fn is_culled(&self, side: Side) -> bool {
        self.is_on(GL_CULL_FACE) && self.polygon.cull_face.includes(side)
    }

    /// Whether anything depends on which side of a polygon is its front.
    #[inline]
    pub(crate) fn tells_sides_apart(&self) -> bool {
        self.is_on(GL_CULL_FACE) || self.lighting.model.two_side || !self.polygon.is_filled()
    }

    /// The least change of depth that polygon offset can rely on: two steps survive rounding.
    pub(crate) fn depth_resolution(&self) -> f32 {
        2.0 / (1 << self.framebuffer.depth_bits.clamp(0, 24)) as f32
    }

    /// How wide a line is drawn, given its `glLineWidth`.
    pub(crate) fn drawn_width(&self, width: f32) -> f32 {
        let width = width.clamp(1.0, RASTER_SIZE);
        if self.is_on(GL_LINE_SMOOTH) || self.is_multisampling() { width } else { width.round() }
    }

    pub(crate) fn stipples_lines(&self) -> bool {
        self.is_on(GL_LINE_STIPPLE) && self.line.stipple_pattern != u16::MAX
    }

    pub(crate) fn smooths_lines(&self) -> bool {
        self.is_on(GL_LINE_SMOOTH) && !self.is_multisampling()
    }

    /// The logic operation, if it is on and a shader has to apply it.
    pub(crate) fn shaders_logic_operation(&self) -> Option<LogicOperation> {
        let is_shaders = self.limits.lacks.logic_operations && self.is_on(GL_COLOR_LOGIC_OP);
        is_shaders.then_some(self.color.logic_operation)
    }

    /// Whether a shader reads the pixels that it draws over from a copy.
    #[inline]
    pub(crate) fn copies_destination(&self) -> bool {
        self.limits.lacks.framebuffer_fetch
            && self.shaders_logic_operation().is_some_and(LogicOperation::reads_destination)
    }

    pub(crate) fn is_multisampling(&self) -> bool {
        self.framebuffer.samples > 0 && self.is_on(GL_MULTISAMPLE)
    }
}
