//! Martin Newell's teapot, teacup and teaspoon, from their Bézier patches.

use fixedgl::gl::GL_LINE_STRIP;
use glam::{Vec3, vec3};

use super::mesh::{Builder, Style};

/// As many as keep the teapot's 32 patches within the limit for other shapes.
pub(super) const MAX_SEGMENTS: i32 = 180;
/// How far into a patch to look for a normal, where its edge has shrunk to a point.
const INSET: f32 = 0.01;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Piece {
    Pot,
    Cup,
    Spoon,
}

#[derive(Clone, Copy)]
struct Patch([[Vec3; 4]; 4]);

/// A cubic Bézier curve's point and direction at `t`.
fn bezier([a, b, c, d]: [Vec3; 4], t: f32) -> (Vec3, Vec3) {
    let (ab, bc, cd) = (a.lerp(b, t), b.lerp(c, t), c.lerp(d, t));
    let (near, far) = (ab.lerp(bc, t), bc.lerp(cd, t));
    (near.lerp(far, t), far - near)
}

impl Patch {
    fn map(self, change: impl Fn(Vec3) -> Vec3) -> Self {
        Self(self.0.map(|row| row.map(&change)))
    }

    /// The point, and the normal if there is one.
    fn evaluate(&self, u: f32, v: f32) -> (Vec3, Option<Vec3>) {
        let rows = self.0.map(|row| bezier(row, v));
        let (point, along_u) = bezier(rows.map(|row| row.0), u);
        let (along_v, _) = bezier(rows.map(|row| row.1), u);
        (point, along_v.cross(along_u).try_normalize())
    }

    fn point_and_normal(&self, u: f32, v: f32) -> (Vec3, Vec3) {
        let (point, normal) = self.evaluate(u, v);
        let inset = |t: f32| t.clamp(INSET, 1.0 - INSET);
        let nearby = || self.evaluate(inset(u), inset(v)).1.unwrap_or(Vec3::Y);
        // The middle of the teapot's base, and of its lid, where the data has a tiny knot.
        let is_pole = u == 0.0 && self.0[0][0].x == 0.0 && self.0[0][0].z == 0.0;
        (point, if is_pole { Vec3::Y * nearby().y.signum() } else { normal.unwrap_or_else(nearby) })
    }
}

impl Piece {
    /// The patches with y up, for a size of 1.
    fn patches(self) -> Vec<Patch> {
        let (data, scale, centre_height) = match self {
            Self::Pot => (include_str!("../../data/teapot.txt"), 0.5, 1.575),
            Self::Cup => (include_str!("../../data/teacup.txt"), 0.705, 0.0),
            Self::Spoon => (include_str!("../../data/teaspoon.txt"), 0.705, 0.0),
        };
        let mut words =
            data.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace);
        let mut patches = Vec::new();
        while let Some(repetition) = words.next() {
            let mut number =
                |()| words.next().and_then(|word| word.parse().ok()).expect("48 numbers");
            let mut point = |()| Vec3::from([(); 3].map(&mut number));
            let mut patch = Patch([(); 4].map(|()| [(); 4].map(&mut point)))
                .map(|point| vec3(point.x, point.z - centre_height, -point.y) * scale);
            patches.push(patch);
            match repetition {
                "turned" => patches.extend((0..3).map(|_| {
                    patch = patch.map(|point| vec3(point.z, point.y, -point.x));
                    patch
                })),
                "mirrored" => {
                    // Reversed, to keep its winding.
                    patch.0.reverse();
                    patches.push(patch.map(|point| point.with_z(-point.z)));
                }
                _ => {}
            }
        }
        patches
    }

    pub(super) fn add_to(self, mesh: &mut Builder, size: f32, segments: u32) {
        let side = segments + 1;
        let grid = |side| (0..side).flat_map(move |u| (0..side).map(move |v| [u, v]));
        let mut firsts = Vec::new();
        for patch in self.patches() {
            firsts.push(mesh.next_index());
            for [u, v] in grid(side).map(|steps| steps.map(|step| step as f32 / segments as f32)) {
                let (point, normal) = patch.point_and_normal(u, v);
                mesh.textured_vertex(point * size, normal, [u, v]);
            }
        }
        if mesh.style == Style::Solid {
            for first in firsts {
                for corner in grid(segments).map(|[u, v]| first + u * side + v) {
                    mesh.triangles([0, side, side + 1, 0, side + 1, 1].map(|step| corner + step));
                }
            }
            return;
        }
        for [between, along] in [[1, side], [side, 1]] {
            for start in firsts.iter().flat_map(|first| (0..side).map(move |n| first + n * between))
            {
                mesh.line(GL_LINE_STRIP, (0..side).map(|step| start + step * along));
            }
        }
    }
}
