//! The generation of texture coordinates.

use super::group::group;
use crate::modes::GenerationMode;
use glam::Vec4;

const INITIAL_PLANES: [Vec4; 4] = [Vec4::X, Vec4::Y, Vec4::ZERO, Vec4::ZERO];

group! {
    /// One unit's, with an entry for each of s, t, r and q.
    struct Generation {
        enabled: [bool; 4] = [false; 4],
        modes: [GenerationMode; 4] = [GenerationMode::EyeLinear; 4],
        object_planes: [Vec4; 4] = INITIAL_PLANES,
        /// In eye space.
        eye_planes: [Vec4; 4] = INITIAL_PLANES,
    }
}

impl Generation {
    /// Each coordinate's mode, if it is on.
    pub(crate) fn active_modes(&self) -> [Option<GenerationMode>; 4] {
        std::array::from_fn(|at| self.enabled[at].then_some(self.modes[at]))
    }

    /// The plane that each coordinate's mode uses.
    pub(crate) fn active_planes(&self) -> [Vec4; 4] {
        std::array::from_fn(|at| match self.modes[at] {
            GenerationMode::ObjectLinear => self.object_planes[at],
            _ => self.eye_planes[at],
        })
    }

    pub(crate) fn needs_normal(&self) -> bool {
        self.active_modes().into_iter().flatten().any(GenerationMode::needs_normal)
    }
}
