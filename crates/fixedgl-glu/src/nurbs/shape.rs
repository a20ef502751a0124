//! A curve or surface from its begin to its end, and its way to the output, piece by piece.

use super::bezier::Span;
use super::kind::Kind;
use super::mesh::Mesh;
use super::output::{Output, Piece};
use super::properties::Properties;
use super::sampling::Sampler;
use super::spline::{Map, Role, spans};
use super::trim::{self, Fineness, Segment};
use crate::constants::*;
use crate::error::{Result, require, warn};

pub(super) struct Shape {
    pub(super) kind: Kind,
    /// At most one for each role, and the vertices first.
    maps: Vec<Map>,
    pub(super) loops: Vec<Vec<Segment>>,
    /// The last loop is still open.
    pub(super) in_trim: bool,
    /// An error has been reported for one of its parts.
    pub(super) spoiled: bool,
}

impl Shape {
    pub(super) fn new(kind: Kind) -> Self {
        Self { kind, maps: Vec::new(), loops: Vec::new(), in_trim: false, spoiled: false }
    }

    pub(super) fn add(&mut self, kind: Kind, map: Map) -> Result {
        if kind != self.kind {
            return Err(self.kind.missing_end());
        }
        let role = map.map_type.role;
        require!(role != Role::Trim, GLU_NURBS_ERROR22, "no trimming loop is open");
        self.maps.retain(|earlier| earlier.map_type.role != role);
        self.maps.insert(if role == Role::Vertex { 0 } else { self.maps.len() }, map);
        Ok(())
    }

    #[track_caller]
    pub(super) fn draw(&self, properties: &Properties, mut output: Output) -> Result {
        require!(!self.in_trim, GLU_NURBS_ERROR12, "a trimming loop is open");
        if self.spoiled || self.maps.is_empty() {
            return Ok(());
        }
        let has_vertices = self.maps[0].map_type.role == Role::Vertex;
        require!(has_vertices, GLU_NURBS_ERROR8, "the {} has no vertex map", self.kind);
        let spans = [0, 1].map(|direction| spans(&self.maps, direction));
        let overlap = spans.iter().all(|spans| !spans.is_empty());
        require!(overlap, GLU_NURBS_ERROR10, "the knots of the maps have no range in common");

        let sampler = Sampler { properties, view: properties.view()? };
        let mode = properties.display_mode;
        let mut trimmed = (!self.loops.is_empty())
            .then(|| trim::meshes(&self.loops, &spans, &self.fineness(&sampler, &spans), mode));
        if trimmed.as_ref().is_some_and(|meshes| meshes.is_empty()) {
            warn("gluEndSurface", "trimming leaves nothing; an outer loop must run anticlockwise");
        }

        output.begin(self.kind, &self.maps);
        for (index, spans) in patches(&spans) {
            let piece = Piece::new(&self.maps, spans);
            let vertices = piece.vertices();
            if sampler.culls(vertices) {
                continue;
            }
            let mesh = match &mut trimmed {
                Some(meshes) => meshes.remove(&index).unwrap_or_default(),
                None if self.kind == Kind::Curve => Mesh::curve(spans[0], sampler.curve(vertices)),
                None if mode == GLU_OUTLINE_PATCH => Mesh::outline(spans, sampler.patch(vertices)),
                None => Mesh::patch(spans, sampler.patch(vertices)),
            };
            output.draw(self.kind, &piece, &mesh);
        }
        output.end();
        Ok(())
    }

    fn fineness(&self, sampler: &Sampler, spans: &[Vec<Span>; 2]) -> Fineness {
        let mut finest =
            Fineness { steps: spans.each_ref().map(|it| vec![1; it.len()]), density: 0.0 };
        for (index, spans) in patches(spans) {
            let patch = self.maps[0].piece(spans);
            finest.density = finest.density.max(sampler.density(&patch));
            for (direction, steps) in sampler.patch(&patch).inside.into_iter().enumerate() {
                let most = &mut finest.steps[direction][index[direction]];
                *most = steps.max(*most);
            }
        }
        finest
    }
}

/// Each pair of spans, with their numbers.
fn patches([us, vs]: &[Vec<Span>; 2]) -> impl Iterator<Item = ([usize; 2], [Span; 2])> {
    (0..us.len()).flat_map(move |i| (0..vs.len()).map(move |j| ([i, j], [us[i], vs[j]])))
}
