//! Cameras, picking, and conversion between object and window coordinates.

use fixedgl::__private::toolkit::{Several, UNREAD};
use fixedgl::__private::{toolkit_call, toolkit_remark};
use fixedgl::args::{Number, Numbers};
use fixedgl::gl::*;
use glam::{DMat4, DVec3, DVec4, Mat3, Mat4, dvec3, dvec4};

use crate::error::{Result, leading, warn};

/// Multiplies the current matrix by an orthographic projection with depths from -1 to 1.
#[track_caller]
pub fn gluOrtho2D(left: impl Number, right: impl Number, bottom: impl Number, top: impl Number) {
    let _call = toolkit_call!("gluOrtho2D", left, right, bottom, top);
    glOrtho(left, right, bottom, top, -1.0, 1.0);
}

/// Multiplies the current matrix by a perspective projection. `fovy` is the vertical angle of view
/// in degrees, and `aspect` is width over height.
#[track_caller]
pub fn gluPerspective(fovy: impl Number, aspect: impl Number, near: impl Number, far: impl Number) {
    let _call = toolkit_call!("gluPerspective", fovy, aspect, near, far);
    let [fovy, aspect, near, far]: [f64; 4] = [fovy.to(), aspect.to(), near.to(), far.to()];
    let (sine, cosine) = (fovy / 2.0).to_radians().sin_cos();
    let depth = far - near;
    if depth == 0.0 || sine == 0.0 || aspect == 0.0 {
        let view = format!("fovy {fovy}, aspect {aspect} and depths {near} to {far}");
        return warn("gluPerspective", format_args!("ignored: {view} enclose nothing"));
    }
    if near <= 0.0 {
        warn("gluPerspective", format_args!("zNear is {near}; depth testing needs it above 0"));
    }
    let focal_length = cosine / sine;
    glMultMatrixd(&[
        [focal_length / aspect, 0.0, 0.0, 0.0],
        [0.0, focal_length, 0.0, 0.0],
        [0.0, 0.0, -(far + near) / depth, -1.0],
        [0.0, 0.0, -2.0 * near * far / depth, 0.0],
    ]);
}

/// Multiplies the current matrix by the view from `eye` towards `center`, with `up` at the top.
#[track_caller]
pub fn gluLookAt(
    eye_x: impl Number,
    eye_y: impl Number,
    eye_z: impl Number,
    center_x: impl Number,
    center_y: impl Number,
    center_z: impl Number,
    up_x: impl Number,
    up_y: impl Number,
    up_z: impl Number,
) {
    let _call = toolkit_call!(
        "gluLookAt",
        eye_x,
        eye_y,
        eye_z,
        center_x,
        center_y,
        center_z,
        up_x,
        up_y,
        up_z
    );
    // Single precision, and a division by the length, give libGLU's matrix to the last bit.
    let unit = |v: glam::Vec3| if v.length() == 0.0 { v } else { v / v.length() };
    let eye = point(eye_x, eye_y, eye_z);
    let forward = unit((point(center_x, center_y, center_z) - eye).as_vec3());
    let side = unit(forward.cross(point(up_x, up_y, up_z).as_vec3()));
    if side.length() == 0.0 {
        warn("gluLookAt", "the eye is at the centre, or looks along the up vector");
    }
    let rotation = Mat3::from_cols(side, side.cross(forward), -forward).transpose();
    glMultMatrixf(&Mat4::from_mat3(rotation));
    glTranslated(-eye.x, -eye.y, -eye.z);
}

/// Multiplies the current matrix by one that narrows the view to `width` by `height` pixels
/// around the window position (`x`, `y`).
#[track_caller]
pub fn gluPickMatrix(
    x: impl Number,
    y: impl Number,
    width: impl Number,
    height: impl Number,
    viewport: &(impl Numbers + ?Sized),
) {
    let shown = Several(viewport.scalars());
    let _call = toolkit_call!("gluPickMatrix", x, y, width, height, viewport = shown);
    let [x, y, width, height]: [f64; 4] = [x.to(), y.to(), width.to(), height.to()];
    if width <= 0.0 || height <= 0.0 {
        return warn("gluPickMatrix", format_args!("ignored: the region is {width} by {height}"));
    }
    match leading("viewport", viewport) {
        Ok([left, bottom, full_width, full_height]) => {
            let shift_x = (full_width - 2.0 * (x - left)) / width;
            let shift_y = (full_height - 2.0 * (y - bottom)) / height;
            glTranslatef(shift_x, shift_y, 0.0);
            glScalef(full_width / width, full_height / height, 1.0);
        }
        Err(error) => _ = error.report("gluPickMatrix"),
    }
}

/// Finds the window coordinates of a point. Returns false if its clip `w` is 0.
#[track_caller]
pub fn gluProject(
    obj_x: impl Number,
    obj_y: impl Number,
    obj_z: impl Number,
    model: &(impl Numbers + ?Sized),
    proj: &(impl Numbers + ?Sized),
    view: &(impl Numbers + ?Sized),
    win_x: &mut GLdouble,
    win_y: &mut GLdouble,
    win_z: &mut GLdouble,
) -> GLboolean {
    toolkit_remark!(
        "gluProject",
        obj_x,
        obj_y,
        obj_z,
        model = Several(model.scalars()),
        proj = Several(proj.scalars()),
        view = Several(view.scalars()),
        win_x = UNREAD,
        win_y = UNREAD,
        win_z = UNREAD
    );
    let window = View::checked("gluProject", model, proj, view)
        .and_then(|view| view.project(point(obj_x, obj_y, obj_z).extend(1.0)));
    window.map(|window| [*win_x, *win_y, *win_z] = window.to_array()).is_some()
}

/// Finds the point that has these window coordinates. False if the matrices have no inverse.
#[track_caller]
pub fn gluUnProject(
    win_x: impl Number,
    win_y: impl Number,
    win_z: impl Number,
    model: &(impl Numbers + ?Sized),
    proj: &(impl Numbers + ?Sized),
    view: &(impl Numbers + ?Sized),
    obj_x: &mut GLdouble,
    obj_y: &mut GLdouble,
    obj_z: &mut GLdouble,
) -> GLboolean {
    toolkit_remark!(
        "gluUnProject",
        win_x,
        win_y,
        win_z,
        model = Several(model.scalars()),
        proj = Several(proj.scalars()),
        view = Several(view.scalars()),
        obj_x = UNREAD,
        obj_y = UNREAD,
        obj_z = UNREAD
    );
    let object = View::checked("gluUnProject", model, proj, view)
        .and_then(|view| view.unproject(point(win_x, win_y, win_z), 1.0));
    object.map(|it| [*obj_x, *obj_y, *obj_z] = (it.truncate() / it.w).to_array()).is_some()
}

/// As [`gluUnProject`], for any depth range and clip `w`. The result is homogeneous.
#[track_caller]
pub fn gluUnProject4(
    win_x: impl Number,
    win_y: impl Number,
    win_z: impl Number,
    clip_w: impl Number,
    model: &(impl Numbers + ?Sized),
    proj: &(impl Numbers + ?Sized),
    view: &(impl Numbers + ?Sized),
    near: impl Number,
    far: impl Number,
    obj_x: &mut GLdouble,
    obj_y: &mut GLdouble,
    obj_z: &mut GLdouble,
    obj_w: &mut GLdouble,
) -> GLboolean {
    let [win_z, near, far]: [f64; 3] = [win_z.to(), near.to(), far.to()];
    let window = point(win_x, win_y, (win_z - near) / (far - near));
    let object = View::checked("gluUnProject4", model, proj, view)
        .and_then(|view| view.unproject(window, clip_w.to()));
    object.map(|object| [*obj_x, *obj_y, *obj_z, *obj_w] = object.to_array()).is_some()
}

fn point(x: impl Number, y: impl Number, z: impl Number) -> DVec3 {
    dvec3(x.to(), y.to(), z.to())
}

/// The transformation from object to window coordinates.
#[derive(Clone, Copy)]
pub(crate) struct View {
    pub(crate) to_clip: DMat4,
    /// Left, bottom, width and height.
    viewport: DVec4,
}

impl View {
    pub(crate) const IDENTITY: Self =
        Self { to_clip: DMat4::IDENTITY, viewport: dvec4(-1.0, -1.0, 2.0, 2.0) };

    pub(crate) fn new(
        model: &(impl Numbers + ?Sized),
        proj: &(impl Numbers + ?Sized),
        view: &(impl Numbers + ?Sized),
    ) -> Result<Self> {
        let model = DMat4::from_cols_array(&leading("the modelview matrix", model)?);
        let proj = DMat4::from_cols_array(&leading("the projection matrix", proj)?);
        Ok(Self { to_clip: proj * model, viewport: leading("the viewport", view)?.into() })
    }

    #[track_caller]
    fn checked(
        call: &str,
        model: &(impl Numbers + ?Sized),
        proj: &(impl Numbers + ?Sized),
        view: &(impl Numbers + ?Sized),
    ) -> Option<Self> {
        match Self::new(model, proj, view) {
            Ok(view) => Some(view),
            Err(error) => {
                error.report(call);
                None
            }
        }
    }

    /// The corner and the size of the window's box, whose depths run from 0 to 1.
    fn window_box(&self) -> (DVec3, DVec3) {
        let [left, bottom, width, height] = self.viewport.to_array();
        (dvec3(left, bottom, 0.0), dvec3(width, height, 1.0))
    }

    pub(crate) fn project(&self, object: DVec4) -> Option<DVec3> {
        let clip = self.to_clip * object;
        let (corner, size) = self.window_box();
        (clip.w != 0.0).then(|| (clip.truncate() / clip.w * 0.5 + 0.5) * size + corner)
    }

    fn unproject(&self, window: DVec3, clip_w: f64) -> Option<DVec4> {
        if self.to_clip.determinant() == 0.0 {
            return None;
        }
        let (corner, size) = self.window_box();
        let device = (window - corner) / size * 2.0 - 1.0;
        Some(self.to_clip.inverse() * device.extend(clip_w)).filter(|object| object.w != 0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `glFrustum(-1, 1, -1, 1, 1, 3)`
    const FRUSTUM: [[i32; 4]; 4] = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -2, -1], [0, 0, -3, 0]];
    const VIEWPORT: [i32; 4] = [10, 20, 200, 100];

    #[test]
    fn unproject_undoes_project() {
        let model = DMat4::from_translation(dvec3(0.0, 0.0, -2.0));
        let [mut x, mut y, mut z, mut w] = [0.0; 4];
        assert!(gluProject(1, -1, 0, &model, &FRUSTUM, &VIEWPORT, &mut x, &mut y, &mut z));
        assert_eq!([x, y, z], [160.0, 45.0, 0.75]);
        assert!(gluUnProject(x, y, z, &model, &FRUSTUM, &VIEWPORT, &mut x, &mut y, &mut z));
        assert!(dvec3(x, y, z).abs_diff_eq(dvec3(1.0, -1.0, 0.0), 1e-12));

        let (x, y, z, w) = (&mut x, &mut y, &mut z, &mut w);
        assert!(gluUnProject4(160, 45, 3.5, 1, &model, &FRUSTUM, &VIEWPORT, 2, 4, x, y, z, w));
        assert!(dvec4(*x, *y, *z, *w).abs_diff_eq(dvec4(0.5, -0.5, 0.0, 0.5), 1e-12));
    }

    #[test]
    fn a_failure_leaves_the_results_alone() {
        let [x, y, z] = &mut [7.0; 3];
        assert!(!gluProject(1, 1, 0, &DMat4::IDENTITY, &FRUSTUM, &VIEWPORT, x, y, z));
        assert!(!gluUnProject(1, 1, 0, &DMat4::ZERO, &FRUSTUM, &VIEWPORT, x, y, z));
        assert!(!gluProject(1, 1, -2, &[1.0; 15], &FRUSTUM, &VIEWPORT, x, y, z));
        assert_eq!([*x, *y, *z], [7.0; 3]);
    }
}
