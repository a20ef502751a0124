//! The modes of lighting and fog, and the two sides of a polygon.

use super::declare::{Mode, modes};
use crate::constants::*;
use std::ops::{Index, IndexMut};

modes! {
    enum Side {
        Front = GL_FRONT,
        Back = GL_BACK,
    }

    /// One side or both.
    enum Faces {
        Front = GL_FRONT,
        Back = GL_BACK,
        FrontAndBack = GL_FRONT_AND_BACK,
    }

    /// The colours of a material that one `pname` names.
    enum ColorProperty {
        Ambient = GL_AMBIENT,
        Diffuse = GL_DIFFUSE,
        AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE,
        Specular = GL_SPECULAR,
        Emission = GL_EMISSION,
    }

    enum ShadeModel {
        Flat = GL_FLAT,
        Smooth = GL_SMOOTH,
    }

    enum ColorControl {
        Single = GL_SINGLE_COLOR,
        SeparateSpecular = GL_SEPARATE_SPECULAR_COLOR,
    }

    enum SpecularVector {
        Halfway = GL_HALFWAY_VECTOR_FIXEDGL,
        Reflection = GL_REFLECTION_VECTOR_FIXEDGL,
    }

    enum FogMode {
        Linear = GL_LINEAR,
        Exp = GL_EXP,
        Exp2 = GL_EXP2,
    }

    enum FogSource {
        Depth = GL_FRAGMENT_DEPTH,
        Coordinate = GL_FOG_COORD,
    }
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Front, Self::Back];
}

/// A pair holds the front's value, then the back's.
impl<T> Index<Side> for [T; 2] {
    type Output = T;
    #[inline(always)]
    fn index(&self, side: Side) -> &T {
        &self[side as usize]
    }
}

impl<T> IndexMut<Side> for [T; 2] {
    #[inline(always)]
    fn index_mut(&mut self, side: Side) -> &mut T {
        &mut self[side as usize]
    }
}

impl Faces {
    #[inline]
    pub(crate) fn includes(self, side: Side) -> bool {
        !matches!((self, side), (Self::Front, Side::Back) | (Self::Back, Side::Front))
    }

    #[inline]
    pub(crate) fn sides(self) -> impl Iterator<Item = Side> {
        Side::BOTH.into_iter().filter(move |side| self.includes(*side))
    }
}
