//! What `gluNurbsProperty` sets.

use fixedgl::gl::*;

use crate::constants::*;
use crate::error::{Error, Result, error, require};
use crate::projection::View;

#[derive(Clone, Copy)]
pub(super) struct Properties {
    pub(super) mode: GLenum,
    pub(super) display_mode: GLenum,
    pub(super) sampling_method: GLenum,
    pub(super) sampling_tolerance: f32,
    pub(super) parametric_tolerance: f32,
    /// `GLU_U_STEP` and `GLU_V_STEP`.
    pub(super) steps: [f32; 2],
    pub(super) culling: bool,
    auto_load_matrix: bool,
    pub(super) loaded_view: View,
}

impl Properties {
    pub(super) const INITIAL: Self = Self {
        mode: GLU_NURBS_RENDERER,
        display_mode: GLU_FILL,
        sampling_method: GLU_PATH_LENGTH,
        sampling_tolerance: 50.0,
        parametric_tolerance: 0.5,
        steps: [100.0; 2],
        culling: false,
        auto_load_matrix: true,
        loaded_view: View::IDENTITY,
    };

    pub(super) fn set(&mut self, property: GLenum, value: f32) -> Result {
        let one_of = |what: &str, choices: &[GLenum]| {
            let choice = choices.iter().copied().find(|&choice| choice as f32 == value);
            choice.ok_or_else(|| error!(GLU_INVALID_VALUE, "{value} is no {what}"))
        };
        let positive = |what: &str| {
            require!(value > 0.0, GLU_INVALID_VALUE, "the {what} is {value}, but must be above 0");
            Ok(value)
        };
        match property {
            GLU_NURBS_MODE => {
                self.mode = one_of("NURBS mode", &[GLU_NURBS_RENDERER, GLU_NURBS_TESSELLATOR])?;
            }
            GLU_DISPLAY_MODE => {
                let modes = [GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH];
                self.display_mode = one_of("display mode", &modes)?;
            }
            GLU_SAMPLING_METHOD => {
                let methods = [
                    GLU_PATH_LENGTH,
                    GLU_PARAMETRIC_ERROR,
                    GLU_DOMAIN_DISTANCE,
                    GLU_OBJECT_PATH_LENGTH,
                    GLU_OBJECT_PARAMETRIC_ERROR,
                ];
                self.sampling_method = one_of("sampling method", &methods)?;
            }
            GLU_SAMPLING_TOLERANCE => self.sampling_tolerance = positive("tolerance")?,
            GLU_PARAMETRIC_TOLERANCE => self.parametric_tolerance = positive("tolerance")?,
            GLU_U_STEP => self.steps[0] = positive("number of steps")?,
            GLU_V_STEP => self.steps[1] = positive("number of steps")?,
            GLU_CULLING => self.culling = value != 0.0,
            GLU_AUTO_LOAD_MATRIX => self.auto_load_matrix = value != 0.0,
            _ => return Err(unknown(property)),
        }
        Ok(())
    }

    pub(super) fn get(&self, property: GLenum) -> Result<f32> {
        Ok(match property {
            GLU_NURBS_MODE => self.mode as f32,
            GLU_DISPLAY_MODE => self.display_mode as f32,
            GLU_SAMPLING_METHOD => self.sampling_method as f32,
            GLU_SAMPLING_TOLERANCE => self.sampling_tolerance,
            GLU_PARAMETRIC_TOLERANCE => self.parametric_tolerance,
            GLU_U_STEP => self.steps[0],
            GLU_V_STEP => self.steps[1],
            GLU_CULLING => self.culling.into(),
            GLU_AUTO_LOAD_MATRIX => self.auto_load_matrix.into(),
            _ => return Err(unknown(property)),
        })
    }

    pub(super) fn samples_in_pixels(&self) -> bool {
        matches!(self.sampling_method, GLU_PATH_LENGTH | GLU_PARAMETRIC_ERROR)
    }

    /// The view to sample and cull by. GL is asked only if the view matters, so that other
    /// shapes can be turned into vertices with no context.
    #[track_caller]
    pub(super) fn view(&self) -> Result<View> {
        if !(self.auto_load_matrix && (self.culling || self.samples_in_pixels())) {
            return Ok(self.loaded_view);
        }
        let (mut model, mut projection, mut viewport) = ([0.0; 16], [0.0; 16], [0; 4]);
        glGetFloatv(GL_MODELVIEW_MATRIX, &mut model);
        glGetFloatv(GL_PROJECTION_MATRIX, &mut projection);
        glGetIntegerv(GL_VIEWPORT, &mut viewport);
        View::new(&model, &projection, &viewport)
    }
}

fn unknown(property: GLenum) -> Error {
    error!(GLU_INVALID_ENUM, "{property} is no NURBS property")
}
