//! Planar shadows.

use crate::args::Number;
use glam::DVec4;

/// The matrix that flattens things onto `plane`, along the rays from `light`.
///
/// The plane `[a, b, c, d]` holds the points where `ax + by + cz + d = 0`, and may face either way.
/// The light is as for `GL_POSITION`: a place, or with `w = 0` the direction towards a sun. Both
/// are in the coordinates that hold when the result is given to `glMultMatrixf`.
///
/// ```
/// use fixedgl::helpers::shadow_matrix;
///
/// let onto_floor = shadow_matrix([0, 1, 0, 0], [2.0, 5.0, 3.0, 1.0]);
/// assert_eq!(onto_floor[4..8], [-2.0, 0.0, -3.0, -1.0]);
/// ```
pub fn shadow_matrix(plane: [impl Number; 4], light: [impl Number; 4]) -> [f32; 16] {
    let plane = DVec4::from(plane.map(|number| number.to::<f64>()));
    let light = DVec4::from(light.map(|number| number.to::<f64>()));
    // Either sign names the same point or plane, but OpenGL clips what comes out with a negative w.
    let light = if light.w < 0.0 { -light } else { light };
    let plane = if plane.dot(light) < 0.0 { -plane } else { plane };
    std::array::from_fn(|at| {
        let (column, row) = (at / 4, at % 4);
        let diagonal = if column == row { plane.dot(light) } else { 0.0 };
        (diagonal - light[row] * plane[column]) as f32
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use glam::{Mat4, Vec3, Vec4};

    #[test]
    fn the_floor_has_the_textbook_matrix() {
        let [x, y, z] = [2.0, 7.0, -3.0];
        let columns =
            [[y, 0.0, 0.0, 0.0], [-x, 0.0, -z, -1.0], [0.0, 0.0, y, 0.0], [0.0, 0.0, 0.0, y]];
        assert_eq!(shadow_matrix([0, 1, 0, 0], [x, y, z, 1.0]), columns.as_flattened());
    }

    #[test]
    fn a_shadow_lies_on_the_plane_and_the_ray_and_is_not_clipped() {
        let (wall, point) = (Vec4::new(1.0, 2.0, -2.0, 6.0), Vec3::new(0.5, 1.0, -0.5));
        let lamp = Vec4::new(4.0, 9.0, -3.0, 1.0);
        for plane in [wall, -wall, 3.0 * wall] {
            for light in [lamp, -2.0 * lamp, lamp.with_w(0.0)] {
                let matrix =
                    Mat4::from_cols_array(&shadow_matrix(plane.to_array(), light.to_array()));
                let shadow = matrix * point.extend(1.0);
                assert!(shadow.w > 0.0, "{plane} {light}");
                let (shadow, ray) = (shadow / shadow.w, light.truncate() - light.w * point);
                assert!(wall.dot(shadow).abs() < 1e-4, "{plane} {light}");
                assert!((shadow.truncate() - point).cross(ray).length() < 1e-3, "{plane} {light}");
            }
        }
    }
}
