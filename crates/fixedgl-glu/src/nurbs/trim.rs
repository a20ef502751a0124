//! Trimming: the loops and a grid over the whole surface are cut against each other in the plane
//! of the parameters, so the edge follows the loops exactly and patches meet without cracks.

use std::collections::BTreeMap;

use fixedgl::args::Number;
use fixedgl::gl::*;
use glam::{DVec2, DVec4, Vec4Swizzles, dvec2};

use super::bezier::{Bezier, Span, step_along};
use super::kind::Kind;
use super::mesh::Mesh;
use super::sampling::steps;
use super::spline::{Map, MapType, Role, spans};
use crate::constants::*;
use crate::error::{Result, require};
use crate::planar::{Arrangement, Edge, Slivers};

/// Ends farther apart than this leave a gap.
const GAP: f64 = 1e-4;
/// A finer grid is thinned, which bounds the time and memory of one surface.
const MAX_CELLS: f64 = 262_144.0;

/// The most that any patch of a surface needs.
pub(super) struct Fineness {
    /// For each span of each direction.
    pub(super) steps: [Vec<usize>; 2],
    /// Steps across a patch, which sets those along a curved trim.
    pub(super) density: f64,
}

/// One part of a trimming loop.
pub(super) enum Segment {
    Straight(Vec<DVec2>),
    Curved(Vec<Bezier>),
}

impl Segment {
    pub(super) fn straight(
        target: GLenum,
        count: GLint,
        stride: GLint,
        numbers: &[impl Number],
    ) -> Result<Self> {
        let known = matches!(target, GLU_MAP1_TRIM_2 | GLU_MAP1_TRIM_3);
        require!(known, GLU_NURBS_ERROR22, "{target} is not GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3");
        require!(count >= 0, GLU_NURBS_ERROR33, "the count is {count}");
        require!(count > 0, GLU_NURBS_ERROR18, "the curve has no point");
        let points =
            MapType::new(target, Kind::Curve)?.read([count as usize, 1], [stride, 0], numbers)?;
        let points: Vec<_> = points.into_iter().map(in_plane).collect();
        require!(
            points.iter().all(|it| it.is_finite()),
            GLU_NURBS_ERROR18,
            "a point is not finite"
        );
        Ok(Self::Straight(points))
    }

    pub(super) fn curved(map: Map) -> Result<Self> {
        let is_trim = map.map_type.role == Role::Trim;
        require!(
            is_trim,
            GLU_NURBS_ERROR14,
            "a trimming loop needs GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3"
        );
        let spans = spans(std::slice::from_ref(&map), 0);
        let pieces: Vec<_> = spans.into_iter().map(|span| map.piece([span, [0.0, 1.0]])).collect();
        let finite = pieces.iter().flat_map(|piece| &piece.points).all(|point| point.is_finite());
        require!(finite, GLU_NURBS_ERROR18, "a control point is not finite");
        Ok(Self::Curved(pieces))
    }

    /// Points along the segment, as many as libGLU takes on a surface of this density.
    fn points(&self, density: f64) -> Vec<DVec2> {
        let sample = |piece: &Bezier| {
            let points: Vec<_> = piece.points.iter().map(|&it| it / it.w).collect();
            let [low, high] = [DVec4::min, DVec4::max]
                .map(|pick| piece.points.iter().copied().fold(piece.points[0], pick).xy());
            let speed = Bezier { points, ..*piece }.derivative(0).bound();
            let steps = steps((high - low).max_element() * speed.max(1.0) * density, 0).max(1);
            let parameters = (0..=steps).map(|step| step_along(piece.spans[0], step, steps));
            parameters.map(|u| in_plane(piece.at(dvec2(u, 0.0)))).collect::<Vec<_>>()
        };
        match self {
            Self::Straight(points) => points.clone(),
            Self::Curved(pieces) => {
                pieces.iter().flat_map(sample).filter(|it| it.is_finite()).collect()
            }
        }
    }
}

fn in_plane(point: DVec4) -> DVec2 {
    point.xy() / point.w
}

/// The first place where a segment does not start at the end of the one before it.
pub(super) fn gap(segments: &[Segment]) -> Option<[DVec2; 2]> {
    let outlines: Vec<_> = segments.iter().map(|it| it.points(0.0)).collect();
    let following = outlines.iter().cycle().skip(1);
    let mut joints =
        outlines.iter().zip(following).filter_map(|(a, b)| Some([*a.last()?, *b.first()?]));
    joints.find(|[end, start]| end.distance(*start) > GAP)
}

/// The meshes of the patches that the loops keep a part of, by the numbers of their two spans.
/// In the outline modes they hold the region's edge, and the grid or the borders between patches.
pub(super) fn meshes(
    loops: &[Vec<Segment>],
    spans: &[Vec<Span>; 2],
    Fineness { steps, density }: &Fineness,
    display_mode: GLenum,
) -> BTreeMap<[usize; 2], Mesh> {
    let cells: f64 = steps.iter().map(|steps| steps.iter().sum::<usize>() as f64).product();
    let thinning = (cells / MAX_CELLS).sqrt().max(1.0);
    let lines = [0, 1].map(|direction| grid_lines(&spans[direction], &steps[direction], thinning));
    let (points, edges) = drawing(loops, *density, &lines);

    let arrangement = Arrangement::new(&points, &edges);
    let mut places = vec![DVec2::ZERO; arrangement.vertex_count()];
    for crossing in &arrangement.crossings {
        places[crossing.vertex] = crossing.place(&points);
    }
    points
        .into_iter()
        .zip(&arrangement.vertex_of_point)
        .for_each(|(at, &vertex)| places[vertex] = at);

    let region = arrangement.region(|winding| winding > 0);
    let borders = || spans.each_ref().map(|spans| spans.as_flattened().to_vec());
    let shown = if display_mode == GLU_OUTLINE_PATCH { borders() } else { lines };
    let mut corners = BTreeMap::<_, Vec<DVec2>>::new();
    for triangle @ [a, b, c] in region.triangles(Slivers::Avoided) {
        let centre = triangle.iter().map(|&vertex| places[vertex]).sum::<DVec2>() / 3.0;
        let [Some(i), Some(j)] = [0, 1].map(|axis| span_at(&spans[axis], centre[axis])) else {
            continue;
        };
        let kept = corners.entry([i, j]).or_default();
        if display_mode == GLU_FILL {
            kept.extend(triangle.map(|vertex| places[vertex]));
            continue;
        }
        for (from, to) in [(a, b), (b, c), (c, a)] {
            let ends = [places[from], places[to]];
            if region.is_boundary(from, to) || (from < to && follows_a_line(ends, &shown)) {
                kept.extend(ends);
            }
        }
    }
    let mode = if display_mode == GLU_FILL { GL_TRIANGLES } else { GL_LINES };
    let mesh = |corners| Mesh { primitives: vec![(mode, corners)], grid: None };
    corners.into_iter().map(|(patch, corners)| (patch, mesh(corners))).collect()
}

fn grid_lines(spans: &[Span], steps: &[usize], thinning: f64) -> Vec<f64> {
    let lines = spans.iter().zip(steps).flat_map(|(&span, &steps)| {
        let steps = (steps as f64 / thinning).ceil() as usize;
        (0..=steps).map(move |step| step_along(span, step, steps))
    });
    let mut lines: Vec<_> = lines.collect();
    lines.dedup();
    lines
}

/// The loops as contours, and the lines of the grid as cuts.
fn drawing(loops: &[Vec<Segment>], density: f64, lines: &[Vec<f64>; 2]) -> (Vec<DVec2>, Vec<Edge>) {
    let extents = lines.each_ref().map(|lines| [lines[0], lines[lines.len() - 1]]);
    let (mut points, mut edges) = (Vec::new(), Vec::new());
    for segments in loops {
        let first = points.len();
        points.extend(segments.iter().flat_map(|segment| segment.points(density)));
        edges.extend(Edge::contour(first..points.len()));
    }
    let along_v = lines[0].iter().map(|&u| extents[1].map(|v| dvec2(u, v)));
    let along_u = lines[1].iter().map(|&v| extents[0].map(|u| dvec2(u, v)));
    for ends in along_v.chain(along_u) {
        edges.push(Edge { from: points.len(), to: points.len() + 1, winding: 0 });
        points.extend(ends);
    }
    (points, edges)
}

fn span_at(spans: &[Span], parameter: f64) -> Option<usize> {
    let index = spans.partition_point(|&[_, end]| end < parameter);
    spans.get(index).is_some_and(|&[start, _]| start <= parameter).then_some(index)
}

/// Whether both ends lie on one line of a grid.
fn follows_a_line(ends: [DVec2; 2], lines: &[Vec<f64>; 2]) -> bool {
    lines.iter().enumerate().any(|(axis, lines)| {
        let rounding = (lines[lines.len() - 1] - lines[0]) * 1e-9;
        let nearest = lines.get(lines.partition_point(|&line| line < ends[0][axis] - rounding));
        nearest.is_some_and(|line| ends.iter().all(|end| (end[axis] - line).abs() <= rounding))
    })
}
