//! What is drawn, as far as that matters besides the state.

use crate::geometry::object::{ObjectUniforms, Switches, switches_of};
use crate::geometry::topology::{Class, Run};
use crate::shader::RectangleKind;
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
            Self::Dashes => Class::Lines,
            _ => Class::Triangles,
        }
    }

    pub(super) fn is_shaded(self) -> bool {
        !matches!(self, Self::Plain(_))
    }

    pub(super) fn is_in_window(self) -> bool {
        !matches!(self, Self::Plain(_) | Self::Shaded(_))
    }

    pub(super) fn is_polygon(self) -> bool {
        !self.is_in_window() && self.class() == Class::Triangles
    }
}

/// What selects a shader, besides the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Variant {
    pub(super) pass: Pass,
    /// On for any of the objects.
    pub(super) switches: Switches,
    pub(super) objects_disagree: bool,
    /// The length of the shader's table of objects.
    pub(super) objects: usize,
    /// Whether any object's material can show a highlight.
    pub(super) shiny: bool,
}

impl Variant {
    /// `table` is how many objects a uniform block has room for.
    pub(crate) fn of(pass: Pass, objects: &[ObjectUniforms], table: usize) -> Self {
        let (switches, objects_disagree) = switches_of(objects);
        Self {
            pass,
            switches,
            objects_disagree,
            objects: if objects.len() > 1 { table } else { 1 },
            shiny: objects.iter().any(ObjectUniforms::is_shiny),
        }
    }
}
