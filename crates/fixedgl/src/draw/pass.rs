//! What is drawn, as far as that matters besides the state.

use crate::geometry::object::{ObjectUniforms, Switches, switches_of};
use crate::geometry::topology::{Class, Run};
use crate::shader::{LineShape, LinesKey, RectangleKind};
use crate::state::State;
use crate::state::material::SidedColors;
use glam::Vec4;

/// Primitives that are drawn together.
#[derive(Clone, Copy)]
pub(crate) struct Primitives<'a> {
    pub(crate) pass: Pass,
    /// The vertices, which are `stride` slots each.
    pub(crate) slots: &'a [Vec4],
    pub(crate) stride: usize,
    pub(crate) runs: &'a [Run],
    pub(crate) objects: &'a [ObjectUniforms],
}

/// What a draw's vertices are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pass {
    /// The program's own.
    Plain(Class),
    /// The corners of lines, which the shader makes from the program's own vertices.
    Lines(LinesKey),
    /// Shaded and clipped on the CPU, in clip coordinates.
    Shaded(Class),
    // The rest are shaded too, and in window coordinates with clip w.
    Dashes,
    WideLines,
    SmoothLines,
    /// The quads of images and bitmaps.
    Rectangles(RectangleKind),
}

impl Pass {
    pub(crate) fn class(self) -> Class {
        match self {
            Self::Plain(class) | Self::Shaded(class) => class,
            Self::Dashes | Self::Lines(LinesKey { shape: LineShape::Thin, .. }) => Class::Lines,
            _ => Class::Triangles,
        }
    }

    pub(super) fn is_shaded(self) -> bool {
        !matches!(self, Self::Plain(_) | Self::Lines(_))
    }

    /// Whether the driver is left to clip and cull.
    pub(super) fn is_plain(self) -> bool {
        matches!(self, Self::Plain(_))
    }

    /// Whether it may extend past the program's viewport.
    pub(super) fn needs_whole_window(self) -> bool {
        self.is_in_window() || !self.is_polygon() && self.class() != Class::Lines
    }

    pub(super) fn is_in_window(self) -> bool {
        !matches!(self, Self::Plain(_) | Self::Lines(_) | Self::Shaded(_))
    }

    pub(super) fn is_polygon(self) -> bool {
        matches!(self, Self::Plain(Class::Triangles) | Self::Shaded(Class::Triangles))
    }
}

/// What selects a shader, besides the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Variant {
    pub(super) pass: Pass,
    /// On for any of the objects.
    pub(super) switches: Switches,
    pub(super) objects_disagree: bool,
    /// What the only object takes from the vertex's colour. `None` for a table of objects.
    pub(super) only_object: Option<SidedColors>,
    /// Whether any object's material can show a highlight.
    pub(super) shiny: bool,
    /// Whether the draw is so small that switching to a leaner shader costs more than it saves.
    pub(super) is_small: bool,
}

/// From this many vertices on, a draw repays a shader of its own.
const LARGE_DRAW: usize = 8192;

impl Variant {
    /// For a draw of this many vertices. A small one takes its objects from the table even if it has
    /// just one, so that it can be merged with its neighbours, or share their shader.
    #[inline(always)]
    pub(crate) fn of(
        state: &State,
        pass: Pass,
        objects: &[ObjectUniforms],
        vertices: usize,
    ) -> Self {
        let (switches, objects_disagree) = switches_of(objects);
        // Where each pixel is lit, the vertices say nothing of the work.
        let is_small = vertices < LARGE_DRAW && !pass.is_shaded() && !state.lights_each_pixel();
        let only_object = match objects {
            [only] if !is_small => Some(only.tracked_colors()),
            _ => None,
        };
        let shiny = switches.lighting() && objects.iter().any(ObjectUniforms::is_shiny);
        Self { pass, switches, objects_disagree, only_object, shiny, is_small }
    }

    /// One that [serves for](Self::serves_for) both, if they are small and alike.
    pub(super) fn shared_with(self, other: Self) -> Option<Self> {
        (self.is_small && other.is_small && self.pass == other.pass).then_some(Self {
            switches: Switches(self.switches.0 | other.switches.0),
            objects_disagree: self.objects_disagree
                || other.objects_disagree
                || self.switches != other.switches,
            shiny: self.shiny || other.shiny,
            ..self
        })
    }

    /// Whether its shader may draw in place of `other`'s.
    #[inline(always)]
    pub(super) fn serves_for(&self, other: Self) -> bool {
        // Asked this way round, a constant pass is compared inline.
        let is_same_pass = match other.pass {
            Pass::Plain(class) => matches!(self.pass, Pass::Plain(own) if own == class),
            pass => self.pass == pass,
        };
        if !is_same_pass || self.only_object != other.only_object {
            return false;
        }
        let has_switches = self.switches.0 & other.switches.0 == other.switches.0;
        let is_same =
            (self.switches, self.objects_disagree) == (other.switches, other.objects_disagree);
        is_same && self.shiny == other.shiny
            || other.is_small
                && (is_same || self.objects_disagree && has_switches)
                && self.shiny >= other.shiny
    }
}
