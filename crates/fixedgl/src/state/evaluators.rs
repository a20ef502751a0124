//! The evaluators' maps and grids.

use super::current::Slot;
use super::group::group;
use crate::constants::*;
use glam::Vec4;

/// What each map gives, from `GL_MAP1_COLOR_4` or `GL_MAP2_COLOR_4` on: the slot, the numbers in
/// a control point, and the initial control point. Of two for one slot, the later wins.
pub(crate) const MAP_KINDS: [(Slot, usize, Vec4); 9] = [
    (Slot::COLOR, 4, Vec4::ONE),
    (Slot::INDEX, 1, Vec4::X),
    (Slot::NORMAL, 3, Vec4::Z),
    (Slot::TEXTURE0, 1, Vec4::ZERO),
    (Slot::TEXTURE0, 2, Vec4::ZERO),
    (Slot::TEXTURE0, 3, Vec4::ZERO),
    (Slot::TEXTURE0, 4, Vec4::W),
    (Slot::POSITION, 3, Vec4::ZERO),
    (Slot::POSITION, 4, Vec4::W),
];

/// The first target of the curves, and of the surfaces.
pub(crate) const FIRST_TARGETS: [u32; 2] = [GL_MAP1_COLOR_4, GL_MAP2_COLOR_4];

/// A target's place: 0 for a curve or 1 for a surface, and its row of [`MAP_KINDS`].
pub(crate) fn place_of(target: u32) -> Option<(usize, usize)> {
    let places = FIRST_TARGETS.iter().map(|first| target.wrapping_sub(*first) as usize).enumerate();
    places.into_iter().find(|(_, kind)| *kind < MAP_KINDS.len())
}

group! {
    /// One parameter of a map.
    struct Axis {
        domain: [f32; 2] = [0.0, 1.0],
        order: usize = 1,
    }

    struct Grid {
        domain: [f32; 2] = [0.0, 1.0],
        steps: i32 = 1,
    }

    struct Grids {
        curve: Grid = Grid::default(),
        surface: [Grid; 2] = [Grid::default(); 2],
    }
}

impl Grid {
    /// The parameter at a step. The last is exact, so that patches meet.
    pub(crate) fn at(&self, step: i32) -> f32 {
        let [first, last] = self.domain;
        if step == self.steps {
            last
        } else {
            first + step as f32 * ((last - first) / self.steps as f32)
        }
    }
}

/// A curve is a surface of order 1 in v.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Map {
    pub(crate) axes: [Axis; 2],
    /// With v varying fastest. Numbers that the target does not have are 0.
    pub(crate) points: Vec<Vec4>,
}

/// Indexed as [`place_of`] says.
pub(crate) struct Maps(pub(crate) [[Map; MAP_KINDS.len()]; 2]);

impl Default for Maps {
    fn default() -> Self {
        let initial = |(_, _, point)| Map { axes: Default::default(), points: vec![point] };
        Self([MAP_KINDS.map(initial), MAP_KINDS.map(initial)])
    }
}
