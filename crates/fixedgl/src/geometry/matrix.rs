//! The matrices that OpenGL builds, in single precision as drivers do, so that depths agree.

use glam::{Mat3A, Mat4, Vec3A, Vec4};

/// `matrix` times a rotation. An axis too short to have a direction leaves it alone.
#[inline]
pub(crate) fn rotated(matrix: &Mat4, degrees: f32, axis: Vec3A) -> Mat4 {
    const SHORTEST_AXIS: f32 = 1e-4;
    let (sine, cosine) = ((f64::from(degrees) * std::f64::consts::PI / 180.0) as f32).sin_cos();
    let on_axis = axis.cmpne(Vec3A::ZERO);
    let principal = on_axis.bitmask().is_power_of_two();
    let length = axis.length();
    if !principal && length <= SHORTEST_AXIS {
        return *matrix;
    }
    // About a principal axis, that axis must stay exactly as it is.
    let (unit, spread) = if principal {
        (Vec3A::select(on_axis, axis.signum(), Vec3A::ZERO), 0.0)
    } else {
        (axis / length, 1.0 - cosine)
    };
    let kept = if principal {
        Vec3A::select(on_axis, Vec3A::ONE, Vec3A::splat(cosine))
    } else {
        Vec3A::splat(cosine)
    };
    let turn = unit * sine;
    let apply = |v: Vec3A| matrix.x_axis * v.x + matrix.y_axis * v.y + matrix.z_axis * v.z;
    Mat4::from_cols(
        apply(unit * unit.x * spread + Vec3A::new(kept.x, turn.z, -turn.y)),
        apply(unit * unit.y * spread + Vec3A::new(-turn.z, kept.y, turn.x)),
        apply(unit * unit.z * spread + Vec3A::new(turn.y, -turn.x, kept.z)),
        matrix.w_axis,
    )
}

pub(crate) fn ortho([left, right, bottom, top, near, far]: [f32; 6]) -> Mat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    Mat4::from_cols(
        Vec4::new(2.0 / width, 0.0, 0.0, 0.0),
        Vec4::new(0.0, 2.0 / height, 0.0, 0.0),
        Vec4::new(0.0, 0.0, -2.0 / depth, 0.0),
        Vec4::new(-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.0),
    )
}

pub(crate) fn frustum([left, right, bottom, top, near, far]: [f32; 6]) -> Mat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    Mat4::from_cols(
        Vec4::new(2.0 * near / width, 0.0, 0.0, 0.0),
        Vec4::new(0.0, 2.0 * near / height, 0.0, 0.0),
        Vec4::new((right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0),
        Vec4::new(0.0, 0.0, -(2.0 * far * near) / depth, 0.0),
    )
}

/// The inverse transpose. A singular matrix, such as a shadow's, gets the identity and not NaN.
fn inverse_transpose(matrix: &Mat4) -> Mat4 {
    let inverse = matrix.as_dmat4().inverse().as_mat4();
    if inverse.is_finite() { inverse.transpose() } else { Mat4::IDENTITY }
}

/// A plane, moved from the space before `matrix` to the space after it.
pub(crate) fn moved_plane(matrix: &Mat4, plane: Vec4) -> Vec4 {
    inverse_transpose(matrix) * plane
}

/// What takes normals to eye space.
#[inline]
pub(crate) fn normal_matrix(modelview: &Mat4, rescale: bool) -> Mat3A {
    let Mat3A { x_axis: x, y_axis: y, z_axis: z } = Mat3A::from_mat4(*modelview);
    let cofactors = Mat3A::from_cols(y.cross(z), z.cross(x), x.cross(y));
    let scale = x.dot(cofactors.x_axis).recip();
    let matrix = if scale.is_normal() && modelview.row(3) == Vec4::W {
        cofactors * scale
    } else {
        Mat3A::from_mat4(inverse_transpose(modelview))
    };
    match rescale.then(|| matrix.z_axis.length_recip()) {
        Some(factor) if factor.is_finite() => matrix * factor,
        _ => matrix,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use glam::Vec3;

    #[test]
    fn rotations_agree_with_glam() {
        for axis in [Vec3::X, Vec3::NEG_Y * 3.0, Vec3::Z * 1e-6, Vec3::new(1.0, -2.0, 0.5)] {
            let expected = Mat4::from_axis_angle(axis.normalize(), 50_f32.to_radians());
            assert!(
                rotated(&Mat4::IDENTITY, 50.0, axis.into()).abs_diff_eq(expected, 1e-6),
                "{axis}"
            );
        }
    }

    #[test]
    fn a_singular_modelview_leaves_normals_alone() {
        let flatten = Mat4::from_scale(Vec3::new(1.0, 0.0, 1.0));
        assert_eq!(normal_matrix(&flatten, true), Mat3A::IDENTITY);
    }

    #[test]
    fn rescaling_undoes_a_uniform_scale() {
        let matrix = normal_matrix(&Mat4::from_scale(Vec3::splat(4.0)), true);
        assert_eq!(matrix * Vec3::Y, Vec3::Y);
    }
}
