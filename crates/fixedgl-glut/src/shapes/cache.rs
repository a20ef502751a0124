//! Checks a shape's parameters, and keeps the meshes of the latest ones.

use std::cell::RefCell;
use std::mem::{Discriminant, discriminant};
use std::rc::Rc;

use fixedgl::__private::{Cache, has_room_for};

use super::mesh::{Builder, Mesh, Style};
use super::polyhedra::{self, Polyhedron};
use super::round;
use super::tea_set::{self, Piece};
use crate::report::{Refusal, refuse};

/// The most pieces that one shape may be cut into: 1024 slices by 1024 stacks.
const MAX_PIECES: i64 = 1 << 20;
const MAX_SPONGE_LEVELS: i32 = 8;
const USUAL_VERTICES: usize = 1 << 16;
const MOST_VERTICES: usize = 1 << 20;
/// What a mesh counts for, besides its vertices.
const VERTICES_FOR_UPKEEP: usize = 16;

/// Lengths come first, then how finely it is cut.
#[derive(Clone, Copy)]
pub(super) enum Shape {
    Polyhedron(Polyhedron, f64),
    Sponge(i32, Option<[f64; 3]>, f64),
    Sphere(f32, [i32; 2]),
    Cone([f32; 2], [i32; 2]),
    Cylinder([f32; 2], [i32; 2]),
    Torus([f32; 2], [i32; 2]),
    Tea(Piece, f32, i32),
}

/// Two counts that are each at least their `least`, and not too many together.
fn cuts(counts: [i32; 2], names: [&str; 2], least: [i32; 2]) -> Result<[u32; 2], Refusal> {
    if let Some(axis) = (0..2).find(|&axis| counts[axis] < least[axis]) {
        return Err(format!(
            "{} is {}, and must be at least {}",
            names[axis], counts[axis], least[axis]
        ));
    }
    if i64::from(counts[0]) * i64::from(counts[1]) > MAX_PIECES {
        return Err(format!("{} times {} must be at most {MAX_PIECES}", names[0], names[1]));
    }
    require_room(counts[0] * counts[1])?;
    Ok(counts.map(|count| count as u32))
}

fn require_room(vertices: i32) -> Result<(), Refusal> {
    /// With its indices or lines, while the vectors grow, and once more in the finished mesh.
    const VERTEX_BYTES: usize = 256;
    let has_room = has_room_for(vertices as usize * VERTEX_BYTES);
    has_room.then_some(()).ok_or_else(|| format!("there is no memory for {vertices} vertices"))
}

/// A shape's kind, the bits of its parameters, and its style.
type Key = (Discriminant<Shape>, [u64; 6], Style);

impl Shape {
    fn key(self, style: Style) -> Key {
        let parameters: [f64; 6] = match self {
            Self::Polyhedron(which, scale) => [(which as u8).into(), scale, 0.0, 0.0, 0.0, 0.0],
            Self::Sponge(levels, offset, scale) => {
                let [x, y, z] = offset.unwrap_or_default();
                [levels.into(), offset.is_some().into(), x, y, z, scale]
            }
            Self::Sphere(radius, [m, n]) => [radius.into(), m.into(), n.into(), 0.0, 0.0, 0.0],
            Self::Cone([a, b], [m, n])
            | Self::Cylinder([a, b], [m, n])
            | Self::Torus([a, b], [m, n]) => [a.into(), b.into(), m.into(), n.into(), 0.0, 0.0],
            Self::Tea(piece, size, segments) => {
                [(piece as u8).into(), size.into(), segments.into(), 0.0, 0.0, 0.0]
            }
        };
        (discriminant(&self), parameters.map(f64::to_bits), style)
    }

    fn build(self, style: Style) -> Result<Mesh, Refusal> {
        const ROUND: [&str; 2] = ["slices", "stacks"];
        let mut builder = Builder::new(style);
        let mesh = &mut builder;
        match self {
            Self::Polyhedron(which, scale) => which.add_to(mesh, glam::DVec3::ZERO, scale),
            Self::Sponge(levels @ 0..=MAX_SPONGE_LEVELS, offset, scale) => {
                require_room(12 << (2 * levels))?;
                polyhedra::sponge(
                    mesh,
                    levels,
                    offset.ok_or("offset needs 3 values")?.into(),
                    scale,
                );
            }
            Self::Sponge(levels, ..) => {
                return Err(format!("levels is {levels}, and must be 0 to {MAX_SPONGE_LEVELS}"));
            }
            Self::Sphere(radius, counts) => {
                round::sphere(mesh, radius, cuts(counts, ROUND, [1, 2])?)
            }
            Self::Cone(lengths, counts) => round::cone(mesh, lengths, cuts(counts, ROUND, [1, 1])?),
            Self::Cylinder(lengths, counts) => {
                round::cylinder(mesh, lengths, cuts(counts, ROUND, [1, 1])?);
            }
            Self::Torus(radii, counts) => {
                round::torus(mesh, radii, cuts(counts, ["sides", "rings"], [2, 2])?);
            }
            Self::Tea(piece, size, segments @ 1..=tea_set::MAX_SEGMENTS) => {
                require_room(32 * segments * segments)?;
                piece.add_to(mesh, size, segments as u32);
            }
            Self::Tea(_, _, segments) => {
                return Err(format!(
                    "segments is {segments}, and must be 1 to {}",
                    tea_set::MAX_SEGMENTS
                ));
            }
        }
        Ok(builder.finish())
    }
}

type Kept = Cache<Key, Rc<Mesh>>;

fn find_or_build(kept: &mut Kept, shape: Shape, style: Style) -> Result<Rc<Mesh>, Refusal> {
    let key = shape.key(style);
    if let Some(mesh) = kept.get(&key) {
        return Ok(mesh.clone());
    }
    let mesh = shape.build(style)?;
    let weight = mesh.vertex_count() + VERTICES_FOR_UPKEEP;
    Ok(kept.insert(key, Rc::new(mesh), weight).clone())
}

#[track_caller]
pub(super) fn draw(call: &str, shape: Shape, style: Style) {
    thread_local! {
        static KEPT: Box<RefCell<Kept>> = Box::new(Cache::new(USUAL_VERTICES, MOST_VERTICES).into());
    }
    let mesh = KEPT.try_with(|kept| find_or_build(&mut kept.borrow_mut(), shape, style));
    // An exit handler draws after the thread's variables are gone.
    match mesh.unwrap_or_else(|_| shape.build(style).map(Rc::new)) {
        Ok(mesh) => mesh.draw(),
        Err(reason) => refuse(call, reason),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_of_a_thousand_different_shapes_is_built_no_more_than_twice() {
        let mut kept = Cache::new(USUAL_VERTICES, MOST_VERTICES);
        let mut frame = || {
            let spheres = (1..=1000).map(|radius| Shape::Sphere(radius as f32, [10, 10]));
            Vec::from_iter(spheres.map(|it| find_or_build(&mut kept, it, Style::Solid).unwrap()))
        };
        let [_, second, third] = [frame(), frame(), frame()];
        assert!(second.iter().zip(&third).all(|(before, now)| Rc::ptr_eq(before, now)));
        assert!(!Rc::ptr_eq(&third[0], &third[1]));
    }
}
