//! Evaluators: Bézier curves and surfaces that make vertices.

use super::Machine;
use crate::args::Number;
use crate::args::keep::Keep;
use crate::args::pointers::Input;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result};
use crate::geometry::bezier::{Sample, sample};
use crate::limits::{self, EVALUATOR_ORDER};
use crate::memory;
use crate::modes::{Mode, PolygonMode, Primitive};
use crate::state::current::Slot;
use crate::state::evaluators::{Axis, FIRST_TARGETS, Grid, MAP_KINDS, Map, place_of};
use crate::state::table::Scope;
use glam::{Vec2, Vec4, Vec4Swizzles};
use std::ops::RangeInclusive;

const CURVE: usize = 0;
const SURFACE: usize = 1;

fn place(target: u32) -> Result<(usize, usize)> {
    place_of(target).ok_or_else(|| Error::enumerant(target, "a map, such as GL_MAP1_VERTEX_3"))
}

impl Map {
    /// Reads the arguments of `glMap1` or `glMap2`; each axis is a domain, a stride and an order.
    /// The inner error is one that a list keeps until it runs.
    pub(crate) fn read<T: Number, const N: usize>(
        target: u32,
        given: [(T, T, i32, i32); N],
        points: &Input<T>,
    ) -> Result<Result<Self>> {
        let (size, axes, strides) = match Self::check(
            target,
            &given.map(|(a, b, stride, order)| ([a.to(), b.to()], stride, order)),
        ) {
            Ok(layout) => layout,
            Err(error) => return Ok(Err(error)),
        };
        let start = |u: usize, v: usize| u * strides[0] + v * strides[1];
        let numbers = points.take(start(axes[0].order - 1, axes[1].order - 1) + size)?;
        let point = |at: usize| {
            Vec4::from_array(std::array::from_fn(
                |n| if n < size { numbers[at + n].to() } else { 0.0 },
            ))
        };
        let starts = (0..axes[0].order).flat_map(|u| (0..axes[1].order).map(move |v| start(u, v)));
        Ok(Ok(Self { axes, points: starts.map(point).collect() }))
    }

    /// The numbers in a control point, the axes, and their strides.
    fn check(
        target: u32,
        given: &[([f32; 2], i32, i32)],
    ) -> Result<(usize, [Axis; 2], [usize; 2])> {
        let (mut axes, mut strides) = ([Axis::default(); 2], [0; 2]);
        for (at, &(domain, _, order)) in given.iter().enumerate() {
            if domain[0] == domain[1] {
                return Err(Error::value("the domain's ends are the same"));
            }
            if !(1..=EVALUATOR_ORDER as i32).contains(&order) {
                return Err(Error::value(format_args!(
                    "the order must be from 1 to {EVALUATOR_ORDER}"
                )));
            }
            axes[at] = Axis { domain, order: order as usize };
        }
        let size = match place_of(target) {
            Some((dimension, kind)) if dimension + 1 == given.len() => MAP_KINDS[kind].1,
            _ => {
                return Err(Error::enumerant(
                    target,
                    &format!("one of the GL_MAP{} targets", given.len()),
                ));
            }
        };
        for (at, &(_, stride, _)) in given.iter().enumerate() {
            if stride < size as i32 {
                return Err(Error::value(format_args!(
                    "the stride must be at least the {size} numbers of a control point"
                )));
            }
            strides[at] = stride as usize;
        }
        Ok((size, axes, strides))
    }
}

impl Keep for Result<Map> {
    type Kept = Self;
    fn keep(&self) -> Result<Self> {
        memory::room_to_keep(self.as_ref().map_or(0, |map| size_of_val(&map.points[..])))?;
        Ok(self.clone())
    }
}

impl Grid {
    pub(crate) fn new<T: Number>(steps: i32, first: T, last: T) -> Self {
        Self { domain: [first.to(), last.to()], steps }
    }

    fn checked(self) -> Result<Self> {
        if self.steps > 0 { Ok(self) } else { Err(Error::value("a grid needs at least one step")) }
    }
}

/// The steps of a mesh along each axis, unless they make too many vertices.
fn mesh_steps<const N: usize>(ends: [[i32; 2]; N]) -> Result<[RangeInclusive<i32>; N]> {
    let counts = ends.map(|[first, last]| (i64::from(last) - i64::from(first) + 1).max(1) as u64);
    if counts.into_iter().fold(1, u64::saturating_mul) > limits::MESH_POINTS as u64 {
        return Err(Error::memory(format_args!(
            "one mesh may have {} points",
            limits::MESH_POINTS
        )));
    }
    Ok(ends.map(|[first, last]| first..=last))
}

/// The unit normal of a surface, which may be rational.
fn surface_normal(Sample { point, tangents }: &Sample, is_rational: bool) -> Vec4 {
    let [u, v] = tangents
        .map(|slope| if is_rational { slope * point.w - *point * slope.w } else { slope }.xyz());
    u.cross(v).normalize_or_zero().extend(0.0)
}

impl Machine {
    pub(crate) fn set_map(&mut self, target: u32, map: &Result<Map>) -> Result {
        let (map, (dimension, kind)) = (map.clone()?, place(target)?);
        if self.state.texture.active_unit != 0 {
            return Err(Error::operation("maps can only be set while GL_TEXTURE0 is active"));
        }
        self.state.maps.0[dimension][kind] = map;
        Ok(())
    }

    pub(crate) fn map_parameter(&self, target: u32, query: u32) -> Result<Vec<f32>> {
        let (dimension, kind) = place(target)?;
        if query == GL_COEFF {
            let points = self.state.maps.0[dimension][kind].points.iter();
            return Ok(points
                .flat_map(|point| point.to_array().into_iter().take(MAP_KINDS[kind].1))
                .collect());
        }
        let value = self.variable_of(
            Scope::Map,
            dimension * MAP_KINDS.len() + kind,
            query,
            "GL_COEFF, GL_ORDER or GL_DOMAIN",
        )?;
        Ok(value.numbers().iter().map(|number| *number as f32).collect())
    }

    pub(crate) fn set_curve_grid(&mut self, grid: Grid) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.grids.curve, grid.checked()?)
    }

    pub(crate) fn set_surface_grid(&mut self, [u, v]: [Grid; 2]) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.grids.surface, [u.checked()?, v.checked()?])
    }

    pub(crate) fn evaluate_curve(&mut self, u: f32) -> Result {
        self.evaluate(CURVE, Vec2::new(u, 0.0))
    }

    pub(crate) fn evaluate_surface(&mut self, parameters: Vec2) -> Result {
        self.evaluate(SURFACE, parameters)
    }

    pub(crate) fn evaluate_curve_step(&mut self, step: i32) -> Result {
        self.evaluate_curve(self.state.grids.curve.at(step))
    }

    pub(crate) fn evaluate_surface_step(&mut self, i: i32, j: i32) -> Result {
        let [u, v] = self.state.grids.surface;
        self.evaluate_surface(Vec2::new(u.at(i), v.at(j)))
    }

    /// Makes a vertex from the maps that are on. The current values stay as they are.
    fn evaluate(&mut self, dimension: usize, parameters: Vec2) -> Result {
        let (state, mut values, mut has_position) = (&self.state, self.state.current, false);
        for (kind, &(slot, size, _)) in MAP_KINDS.iter().enumerate() {
            if state.switch(FIRST_TARGETS[dimension] + kind as u32) {
                let sample = sample(&state.maps.0[dimension][kind], parameters);
                values[slot] = if size < 4 { sample.point.with_w(1.0) } else { sample.point };
                has_position |= slot == Slot::POSITION;
                if slot == Slot::POSITION && dimension == SURFACE && state.is_on(GL_AUTO_NORMAL) {
                    values[Slot::NORMAL] = surface_normal(&sample, size == 4);
                }
            }
        }
        if has_position && self.batch.is_open() {
            self.batch.push(values[Slot::POSITION], &values)
        } else {
            Ok(())
        }
    }

    pub(crate) fn draw_curve_mesh(&mut self, mode: u32, ends: [i32; 2]) -> Result {
        let mode = match PolygonMode::among(mode, &[PolygonMode::Point, PolygonMode::Line])? {
            PolygonMode::Point => Primitive::Points,
            _ => Primitive::LineStrip,
        };
        let [mut steps] = mesh_steps([ends])?;
        self.primitive(mode, |machine| steps.try_for_each(|step| machine.evaluate_curve_step(step)))
    }

    pub(crate) fn draw_surface_mesh(
        &mut self,
        mode: u32,
        across: [i32; 2],
        up: [i32; 2],
    ) -> Result {
        let mode = PolygonMode::new(mode)?;
        let [columns, rows] = mesh_steps([across, up])?;
        let mut draw = |mode, mut steps: &mut dyn Iterator<Item = (i32, i32)>| {
            self.primitive(mode, |machine| {
                (&mut steps).try_for_each(|(i, j)| machine.evaluate_surface_step(i, j))
            })
        };
        let row = |j| columns.clone().map(move |i| (i, j));
        match mode {
            PolygonMode::Point => draw(Primitive::Points, &mut rows.flat_map(row)),
            PolygonMode::Line => {
                rows.clone().try_for_each(|j| draw(Primitive::LineStrip, &mut row(j)))?;
                columns
                    .clone()
                    .try_for_each(|i| draw(Primitive::LineStrip, &mut rows.clone().map(|j| (i, j))))
            }
            // A quad strip, split along the diagonals that Mesa takes.
            PolygonMode::Fill => (up[0]..up[1]).try_for_each(|j| {
                draw(Primitive::TriangleStrip, &mut row(j).flat_map(|(i, j)| [(i, j), (i, j + 1)]))
            }),
        }
    }

    fn primitive(&mut self, mode: Primitive, vertices: impl FnOnce(&mut Self) -> Result) -> Result {
        self.before_primitive()?;
        self.open_valid_primitive(mode);
        let added = vertices(self);
        self.close_primitive().and(added)
    }
}
