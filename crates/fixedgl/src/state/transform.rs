//! The matrices, the clip planes and the viewport.

use super::group::group;
use crate::limits::{CLIP_PLANES, MATRIX_STACK_DEPTH, TEXTURE_STACK_DEPTH, TEXTURE_UNITS};
use crate::modes::MatrixMode;
use glam::{Mat4, Vec4, Vec4Swizzles};

group! {
    struct Transform {
        matrix_mode: MatrixMode = MatrixMode::Modelview,
        /// In eye space.
        clip_planes: [Vec4; CLIP_PLANES] = [Vec4::ZERO; CLIP_PLANES],
    }

    struct Viewport {
        rectangle: [i32; 4] = [0; 4],
        depth_range: [f64; 2] = [0.0, 1.0],
    }
}

impl Viewport {
    /// The scale and the offset that take normalised device coordinates to the window.
    pub(crate) fn mapping(&self) -> (Vec4, Vec4) {
        let [x, y, width, height] = self.rectangle.map(|number| number as f32);
        let [near, far] = self.depth_range;
        let scale = Vec4::new(width / 2.0, height / 2.0, ((far - near) / 2.0) as f32, 0.0);
        (scale, Vec4::new(x + scale.x, y + scale.y, ((far + near) / 2.0) as f32, 0.0))
    }

    /// Window x, y and z, with clip w.
    pub(crate) fn window_position(&self, clip: Vec4) -> Vec4 {
        let (scale, offset) = self.mapping();
        (clip * (1.0 / clip.w) * scale + offset).xyz().extend(clip.w)
    }
}

pub(crate) struct MatrixStack {
    pub(crate) top: Mat4,
    pub(crate) below: Vec<Mat4>,
    pub(crate) most: usize,
}

impl MatrixStack {
    fn new(most: usize) -> Self {
        Self { top: Mat4::IDENTITY, below: Vec::new(), most }
    }

    pub(crate) fn depth(&self) -> usize {
        self.below.len() + 1
    }
}

pub(crate) struct Matrices {
    pub(crate) modelview: MatrixStack,
    pub(crate) projection: MatrixStack,
    pub(crate) texture: [MatrixStack; TEXTURE_UNITS],
}

impl Default for Matrices {
    fn default() -> Self {
        Self {
            modelview: MatrixStack::new(MATRIX_STACK_DEPTH),
            projection: MatrixStack::new(MATRIX_STACK_DEPTH),
            texture: std::array::from_fn(|_| MatrixStack::new(TEXTURE_STACK_DEPTH)),
        }
    }
}
