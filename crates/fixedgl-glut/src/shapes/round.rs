//! The sphere, cone, cylinder and torus.

use std::f32::consts::{PI, TAU};

use fixedgl::gl::{GL_LINE_LOOP, GL_LINE_STRIP, GL_LINES};
use glam::{Vec2, Vec3, vec2};

use super::mesh::{Builder, Style};

/// Points of the unit circle, `count` steps to a turn of `angle`.
fn arc(angle: f32, count: u32) -> impl Iterator<Item = Vec2> + Clone {
    let step = angle / count as f32;
    (0..count).map(move |index| Vec2::from_angle(step * index as f32))
}

/// A circle of vertices around the z axis, or one vertex on it.
#[derive(Clone, Copy)]
struct Ring {
    first: u32,
    is_point: bool,
}

impl Ring {
    /// `at` and `normal` are those of the first vertex: outwards, then along z.
    fn new(mesh: &mut Builder, circle: &[Vec2], at: Vec2, normal: Vec2) -> Self {
        let first = mesh.next_index();
        for &outwards in circle {
            mesh.vertex((outwards * at.x).extend(at.y), (outwards * normal.x).extend(normal.y));
        }
        Self { first, is_point: false }
    }

    fn point(mesh: &mut Builder, z: f32, facing: f32) -> Self {
        let first = mesh.next_index();
        mesh.vertex(Vec3::Z * z, Vec3::Z * facing);
        Self { first, is_point: true }
    }

    fn index(self, slice: u32) -> u32 {
        self.first + if self.is_point { 0 } else { slice }
    }
}

fn band(mesh: &mut Builder, slices: u32, rings: [Ring; 2]) {
    mesh.closed_strip(slices, |slice| rings.map(|ring| ring.index(slice)));
}

fn outline(mesh: &mut Builder, slices: u32, rings: &[Ring]) {
    for ring in rings {
        mesh.line(GL_LINE_LOOP, ring.first..ring.first + slices);
    }
}

pub(super) fn sphere(mesh: &mut Builder, radius: f32, [slices, stacks]: [u32; 2]) {
    let circle: Vec<_> = arc(-TAU, slices).collect();
    let mut rings = vec![Ring::point(mesh, radius, 1.0)];
    for down in arc(PI, stacks).skip(1) {
        let normal = vec2(down.y, down.x);
        rings.push(Ring::new(mesh, &circle, normal * radius, normal));
    }
    rings.push(Ring::point(mesh, -radius, -1.0));

    if mesh.style == Style::Solid {
        rings.windows(2).for_each(|pair| band(mesh, slices, [pair[1], pair[0]]));
    } else {
        for slice in 0..slices {
            mesh.line(GL_LINE_STRIP, rings.iter().map(|ring| ring.index(slice)));
        }
        outline(mesh, slices, &rings[1..stacks as usize]);
    }
}

pub(super) fn cone(mesh: &mut Builder, [base, height]: [f32; 2], counts: [u32; 2]) {
    let normal = vec2(height, base).normalize_or_zero();
    tube(mesh, [base, height], counts, normal, true);
}

pub(super) fn cylinder(mesh: &mut Builder, lengths: [f32; 2], counts: [u32; 2]) {
    tube(mesh, lengths, counts, Vec2::X, false);
}

fn tube(
    mesh: &mut Builder,
    [radius, height]: [f32; 2],
    [slices, stacks]: [u32; 2],
    normal: Vec2,
    pointed: bool,
) {
    let circle: Vec<_> = arc(-TAU, slices).collect();
    let ring = |stack| {
        let up = stack as f32 / stacks as f32;
        let radius = if pointed { radius * (1.0 - up) } else { radius };
        Ring::new(mesh, &circle, vec2(radius, height * up), normal)
    };
    let rings: Vec<_> = (0..=stacks).map(ring).collect();

    if mesh.style == Style::Wire {
        let ends = [rings[0], rings[stacks as usize]];
        mesh.line(GL_LINES, (0..slices).flat_map(|slice| ends.map(|end| end.index(slice))));
        return outline(mesh, slices, &rings[..rings.len() - usize::from(pointed)]);
    }
    let base =
        [Ring::point(mesh, 0.0, -1.0), Ring::new(mesh, &circle, vec2(radius, 0.0), -Vec2::Y)];
    band(mesh, slices, base);
    rings.windows(2).for_each(|pair| band(mesh, slices, [pair[0], pair[1]]));
    if !pointed {
        let rim = Ring::new(mesh, &circle, vec2(radius, height), Vec2::Y);
        let centre = Ring::point(mesh, height, 1.0);
        band(mesh, slices, [rim, centre]);
    }
}

pub(super) fn torus(mesh: &mut Builder, [inner, outer]: [f32; 2], [sides, rings]: [u32; 2]) {
    let circle: Vec<_> = arc(TAU, rings).collect();
    let side = |normal: Vec2| Ring::new(mesh, &circle, normal * inner + Vec2::X * outer, normal);
    let sides: Vec<_> = arc(-TAU, sides).map(side).collect();

    if mesh.style == Style::Solid {
        for (&side, &next) in sides.iter().zip(sides.iter().cycle().skip(1)) {
            band(mesh, rings, [side, next]);
        }
    } else {
        for ring in 0..rings {
            mesh.line(GL_LINE_LOOP, sides.iter().map(|side| side.index(ring)));
        }
        outline(mesh, rings, &sides);
    }
}
