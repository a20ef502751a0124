//! The generation of texture coordinates.

use super::group;
use crate::constants::*;
use glam::Vec4;

const INITIAL_PLANES: [Vec4; 4] = [Vec4::X, Vec4::Y, Vec4::ZERO, Vec4::ZERO];

group! {
    /// One unit's, with an entry for each of s, t, r and q.
    struct Generation {
        enabled: [bool; 4] = [false; 4],
        modes: [u32; 4] = [GL_EYE_LINEAR; 4],
        object_planes: [Vec4; 4] = INITIAL_PLANES,
        /// In eye space.
        eye_planes: [Vec4; 4] = INITIAL_PLANES,
    }
}

impl Generation {
    /// Each coordinate's mode, or `GL_NONE` where it is off.
    pub(crate) fn active_modes(&self) -> [u32; 4] {
        std::array::from_fn(|at| if self.enabled[at] { self.modes[at] } else { GL_NONE })
    }

    /// The plane that each coordinate's mode uses.
    pub(crate) fn active_planes(&self) -> [Vec4; 4] {
        std::array::from_fn(|at| match self.modes[at] {
            GL_OBJECT_LINEAR => self.object_planes[at],
            _ => self.eye_planes[at],
        })
    }

    pub(crate) fn needs_normal(&self) -> bool {
        let from_normal = |mode| matches!(mode, GL_SPHERE_MAP | GL_REFLECTION_MAP | GL_NORMAL_MAP);
        self.active_modes().into_iter().any(from_normal)
    }
}
