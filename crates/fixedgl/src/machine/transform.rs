//! The matrix stacks, the viewport and the clip planes.

use super::Machine;
use super::switches::{room_on_stack, underflow};
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result, not_negative, numbered};
use crate::geometry::matrix;
use crate::limits::CLIP_PLANES;
use crate::modes::{MatrixMode, Mode};
use crate::state::State;
use crate::state::transform::MatrixStack;
use crate::state::value::{Value, float};
use glam::{Mat4, Vec3A, Vec4};

impl State {
    #[inline(always)]
    fn stack(&mut self) -> &mut MatrixStack {
        match self.transform.matrix_mode {
            MatrixMode::Modelview => &mut self.matrices.modelview,
            MatrixMode::Projection => &mut self.matrices.projection,
            MatrixMode::Texture => &mut self.matrices.texture[self.texture.active_unit],
        }
    }

    fn stack_name(&self) -> &'static str {
        match self.transform.matrix_mode {
            MatrixMode::Modelview => "modelview",
            MatrixMode::Projection => "projection",
            MatrixMode::Texture => "texture matrix",
        }
    }
}

/// Accepts a rectangle whose size is not negative.
pub(super) fn rectangle(rectangle @ [_, _, width, height]: [i32; 4]) -> Result<[i32; 4]> {
    not_negative("the width", width)?;
    not_negative("the height", height)?;
    Ok(rectangle)
}

/// Clamps to the range from 0 to 1. NaN becomes 0.
pub(super) fn unit_interval(value: f64) -> f64 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

impl Machine {
    pub(crate) fn set_matrix_mode(&mut self, mode: u32) -> Result {
        let mode = MatrixMode::new(mode)?;
        self.change(Dirty::NOTHING, |s| &mut s.transform.matrix_mode, mode)
    }

    #[inline(always)]
    pub(crate) fn load_matrix(&mut self, matrix: Mat4) -> Result {
        if self.state.transform.matrix_mode == MatrixMode::Texture {
            return self.change(Dirty::COORDINATES, |s| &mut s.stack().top, matrix);
        }
        // The batch goes on, so comparing would cost more than it saves.
        self.before_change(Dirty::OBJECT);
        self.state.stack().top = matrix;
        Ok(())
    }

    pub(crate) fn multiply_matrix(&mut self, matrix: Mat4) -> Result {
        let product = self.state.stack().top * matrix;
        self.load_matrix(product)
    }

    #[inline]
    pub(crate) fn translate(&mut self, offset: Vec4) -> Result {
        let top = self.state.stack().top;
        self.load_matrix(Mat4 { w_axis: top * offset, ..top })
    }

    #[inline]
    pub(crate) fn scale(&mut self, by: Vec4) -> Result {
        let top = self.state.stack().top;
        self.load_matrix(Mat4::from_cols(
            top.x_axis * by.x,
            top.y_axis * by.y,
            top.z_axis * by.z,
            top.w_axis,
        ))
    }

    #[inline]
    pub(crate) fn rotate(&mut self, degrees: f32, axis: Vec4) -> Result {
        let rotated = matrix::rotated(&self.state.stack().top, degrees, Vec3A::from_vec4(axis));
        self.load_matrix(rotated)
    }

    pub(crate) fn ortho(&mut self, planes: [f64; 6]) -> Result {
        self.multiply_matrix(matrix::ortho(view_volume(planes)?))
    }

    pub(crate) fn frustum(&mut self, planes @ [.., near, far]: [f64; 6]) -> Result {
        if near <= 0.0 || far <= 0.0 {
            return Err(Error::value("the near and far planes must be at distances above 0"));
        }
        self.multiply_matrix(matrix::frustum(view_volume(planes)?))
    }

    #[inline]
    pub(crate) fn push_matrix(&mut self) -> Result {
        let name = self.state.stack_name();
        let stack = self.state.stack();
        room_on_stack(stack.depth(), stack.most, name)?;
        stack.below.push(stack.top);
        Ok(())
    }

    #[inline]
    pub(crate) fn pop_matrix(&mut self) -> Result {
        match self.state.stack().below.pop() {
            Some(matrix) => self.load_matrix(matrix),
            None => Err(underflow(self.state.stack_name())),
        }
    }

    pub(crate) fn set_viewport(&mut self, given: [i32; 4]) -> Result {
        let [x, y, width, height] = rectangle(given)?;
        let [widest, highest] = self.state.limits.viewport_size;
        let limited = [x, y, width.min(widest), height.min(highest)];
        self.change(Dirty::PIPELINE | Dirty::SCENE, |s| &mut s.viewport.rectangle, limited)
    }

    pub(crate) fn set_depth_range(&mut self, range: [f64; 2]) -> Result {
        let range = range.map(unit_interval);
        let is_reversed = |[near, far]: [f64; 2]| near > far;
        let turns_round = is_reversed(range) != is_reversed(self.state.viewport.depth_range);
        let dirty = if turns_round { Dirty::PIPELINE | Dirty::SHADER } else { Dirty::PIPELINE };
        self.change(dirty, |s| &mut s.viewport.depth_range, range)
    }

    pub(crate) fn set_clip_plane(&mut self, plane: u32, equation: Vec4) -> Result {
        let plane = numbered(plane, GL_CLIP_PLANE0, CLIP_PLANES)?;
        let in_eye_space = matrix::moved_plane(&self.state.matrices.modelview.top, equation);
        self.change(Dirty::SCENE, |s| &mut s.transform.clip_planes[plane], in_eye_space)
    }

    pub(crate) fn clip_plane(&self, plane: u32) -> Result<Value> {
        Ok(float(self.state.transform.clip_planes[numbered(plane, GL_CLIP_PLANE0, CLIP_PLANES)?]))
    }
}

fn view_volume(planes: [f64; 6]) -> Result<[f32; 6]> {
    let mut pairs =
        planes.as_chunks::<2>().0.iter().zip(["left and right", "bottom and top", "near and far"]);
    match pairs.find(|([first, second], _)| first == second) {
        Some((_, names)) => Err(Error::value(format_args!("the {names} planes are the same"))),
        None => Ok(planes.map(|distance| distance as f32)),
    }
}
