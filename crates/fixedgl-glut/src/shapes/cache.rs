//! Checks a shape's parameters, and keeps the meshes of the latest ones.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use super::mesh::{Builder, Mesh, Style};
use super::polyhedra::{self, Polyhedron};
use super::round;
use super::tea_set::{self, Piece};
use crate::report::{Refusal, refuse};

/// The most pieces that one shape may be cut into: 1024 slices by 1024 stacks.
const MAX_PIECES: i64 = 1 << 20;
const MAX_SPONGE_LEVELS: i32 = 8;
const KEPT_MESHES: usize = 32;
const KEPT_VERTICES: usize = 1 << 20;

/// Lengths come first, then how finely it is cut.
#[derive(Clone, Copy, PartialEq)]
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
    Ok(counts.map(|count| count as u32))
}

impl Shape {
    fn build(self, style: Style) -> Result<Mesh, Refusal> {
        const ROUND: [&str; 2] = ["slices", "stacks"];
        let mut builder = Builder::new(style);
        let mesh = &mut builder;
        match self {
            Self::Polyhedron(which, scale) => which.add_to(mesh, glam::DVec3::ZERO, scale),
            Self::Sponge(levels @ 0..=MAX_SPONGE_LEVELS, offset, scale) => {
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

type Kept = VecDeque<((Shape, Style), Rc<Mesh>)>;

fn find_or_build(kept: &mut Kept, shape: Shape, style: Style) -> Result<Rc<Mesh>, Refusal> {
    let entry = match kept.iter().position(|(key, _)| *key == (shape, style)) {
        Some(0) => return Ok(kept[0].1.clone()),
        found => found.and_then(|index| kept.remove(index)),
    };
    let mesh = match entry {
        Some((_, mesh)) => mesh,
        None => {
            let mesh = Rc::new(shape.build(style)?);
            let vertices =
                |kept: &Kept| kept.iter().map(|(_, it)| it.vertex_count()).sum::<usize>();
            while kept.len() >= KEPT_MESHES || vertices(kept) > KEPT_VERTICES {
                kept.pop_back();
            }
            mesh
        }
    };
    kept.push_front(((shape, style), mesh.clone()));
    Ok(mesh)
}

#[track_caller]
pub(super) fn draw(call: &str, shape: Shape, style: Style) {
    thread_local! {
        /// The latest first.
        static KEPT: RefCell<Kept> = const { RefCell::new(VecDeque::new()) };
    }
    let mesh = KEPT.try_with(|kept| find_or_build(&mut kept.borrow_mut(), shape, style));
    // An exit handler draws after the thread's variables are gone.
    match mesh.unwrap_or_else(|_| shape.build(style).map(Rc::new)) {
        Ok(mesh) => mesh.draw(),
        Err(reason) => refuse(call, reason),
    }
}
