//! The shapes with flat faces.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2, TAU};

use fixedgl::gl::GL_LINE_LOOP;
use glam::{DVec2, DVec3, Vec3Swizzles, dvec3};

use super::mesh::{Builder, Style};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Polyhedron {
    Tetrahedron,
    Cube,
    Octahedron,
    Dodecahedron,
    Icosahedron,
    RhombicDodecahedron,
}

// Each face's corners, as `Polyhedron::corner` numbers them.
#[rustfmt::skip]
const TETRAHEDRON: [[u8; 3]; 4] = [
    [1, 3, 2], [0, 2, 3], [0, 3, 1], [0, 1, 2],
];
#[rustfmt::skip]
const CUBE: [[u8; 4]; 6] = [
    [0, 1, 3, 2], [0, 2, 6, 4], [0, 4, 5, 1], [1, 5, 7, 3], [7, 6, 2, 3], [6, 7, 5, 4],
];
#[rustfmt::skip]
const OCTAHEDRON: [[u8; 3]; 8] = [
    [0, 1, 2], [0, 5, 1], [0, 2, 4], [0, 4, 5], [3, 2, 1], [3, 1, 5], [3, 4, 2], [3, 5, 4],
];
#[rustfmt::skip]
const DODECAHEDRON: [[u8; 5]; 12] = [
    [8, 1, 14, 12, 0], [10, 4, 13, 15, 5], [9, 2, 12, 14, 3], [11, 7, 15, 13, 6],
    [12, 2, 18, 16, 0], [14, 1, 17, 19, 3], [13, 4, 16, 18, 6], [15, 7, 19, 17, 5],
    [16, 4, 10, 8, 0], [18, 2, 9, 11, 6], [17, 1, 8, 10, 5], [19, 7, 11, 9, 3],
];
#[rustfmt::skip]
const ICOSAHEDRON: [[u8; 3]; 20] = [
    [0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5], [0, 5, 1], [1, 10, 2], [2, 11, 3], [3, 7, 4],
    [4, 8, 5], [5, 9, 1], [1, 9, 10], [2, 10, 11], [3, 11, 7], [4, 7, 8], [5, 8, 9], [6, 9, 8],
    [6, 10, 9], [6, 11, 10], [6, 7, 11], [6, 8, 7],
];
#[rustfmt::skip]
const RHOMBIC_DODECAHEDRON: [[u8; 4]; 12] = [
    [0, 2, 10, 3], [0, 3, 11, 4], [0, 4, 12, 5], [0, 5, 13, 2], [10, 7, 11, 3], [11, 8, 12, 4],
    [12, 9, 13, 5], [13, 6, 10, 2], [10, 6, 1, 7], [11, 7, 1, 8], [12, 8, 1, 9], [13, 9, 1, 6],
];

impl Polyhedron {
    fn corner(self, index: u8) -> DVec3 {
        let sign = |bit: u8| if index >> bit & 1 == 0 { 1.0 } else { -1.0 };
        match (self, index) {
            (Self::Tetrahedron, 0) | (Self::Icosahedron, 0) => DVec3::X,
            (Self::Tetrahedron, _) => around_x(-1.0, 2.0 * SQRT_2, index - 1, 3) / 3.0,
            (Self::Cube, _) | (Self::Dodecahedron, 0..8) => dvec3(sign(0), sign(1), sign(2)),
            (Self::Octahedron, 0..3) => DVec3::AXES[usize::from(index)],
            (Self::Octahedron, _) => -self.corner(index - 3),
            (Self::Dodecahedron, _) => {
                let golden = (1.0 + 5_f64.sqrt()) / 2.0;
                let corner = dvec3(0.0, sign(0) * golden, sign(1) / golden);
                [corner, corner.zxy(), corner.yzx()][usize::from(index / 4 - 2)]
            }
            (Self::Icosahedron, 1..6) => around_x(1.0, 2.0, index - 1, 5) / 5_f64.sqrt(),
            (Self::Icosahedron, _) => -self.corner(index - 6),
            (Self::RhombicDodecahedron, 0..2) => DVec3::Z * sign(0),
            (Self::RhombicDodecahedron, _) => {
                let way = [DVec2::X, DVec2::Y, -DVec2::X, -DVec2::Y][usize::from(index - 2) % 4];
                let way = way * FRAC_1_SQRT_2;
                let layers = [way.extend(0.5), way.extend(-0.5), (way + way.perp()).extend(0.0)];
                layers[usize::from(index - 2) / 4]
            }
        }
    }

    /// The normal of a face with this centre. Some of freeglut's are shorter than 1, which makes
    /// those faces darker unless the program normalises.
    fn normal(self, centre: DVec3) -> DVec3 {
        match self {
            Self::Icosahedron => centre.normalize() * 0.957_454_12,
            Self::RhombicDodecahedron if centre.z.abs() > 0.25 => centre,
            _ => centre.normalize(),
        }
    }

    pub(super) fn add_to(self, mesh: &mut Builder, centre: DVec3, scale: f64) {
        const QUAD: &[u32] = &[0, 1, 2, 0, 2, 3];
        let (faces, sides, triangles): (&[u8], _, &[u32]) = match self {
            Self::Tetrahedron => (TETRAHEDRON.as_flattened(), 3, &[0, 1, 2]),
            Self::Octahedron => (OCTAHEDRON.as_flattened(), 3, &[0, 1, 2]),
            Self::Icosahedron => (ICOSAHEDRON.as_flattened(), 3, &[0, 1, 2]),
            Self::Cube => (CUBE.as_flattened(), 4, QUAD),
            Self::RhombicDodecahedron => (RHOMBIC_DODECAHEDRON.as_flattened(), 4, QUAD),
            Self::Dodecahedron => (DODECAHEDRON.as_flattened(), 5, &[0, 1, 2, 0, 2, 4, 4, 2, 3]),
        };
        for face in faces.chunks(sides) {
            let corners = face.iter().map(|&index| self.corner(index));
            let normal = self.normal(corners.clone().sum::<DVec3>() / sides as f64);
            let first = mesh.next_index();
            corners.for_each(|corner| {
                mesh.vertex((centre + corner * scale).as_vec3(), normal.as_vec3())
            });
            match mesh.style {
                Style::Solid => mesh.triangles(triangles.iter().map(|index| first + index)),
                Style::Wire => mesh.line(GL_LINE_LOOP, first..mesh.next_index()),
            }
        }
    }
}

/// Corner `index` of a regular polygon that stands across the x axis.
fn around_x(x: f64, radius: f64, index: u8, sides: u8) -> DVec3 {
    let across = DVec2::from_angle(TAU * f64::from(index) / f64::from(sides)) * radius;
    dvec3(x, across.x, across.y)
}

pub(super) fn sponge(mesh: &mut Builder, levels: i32, centre: DVec3, scale: f64) {
    if levels == 0 {
        return Polyhedron::Tetrahedron.add_to(mesh, centre, scale);
    }
    for corner in (0..4).map(|index| Polyhedron::Tetrahedron.corner(index)) {
        sponge(mesh, levels - 1, centre + corner * scale / 2.0, scale / 2.0);
    }
}
