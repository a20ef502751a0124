//! Where meshes go: to GL's evaluators, or to the program's callbacks.

use fixedgl::gl::*;
use glam::DVec2;

use super::bezier::{Bezier, Span, Tangents};
use super::callbacks::{Callbacks, UserData, Vertex};
use super::kind::Kind;
use super::mesh::{Grid, Mesh};
use super::properties::Properties;
use super::spline::{Map, MapType, Role};
use crate::constants::*;

/// Every map of a shape over one pair of spans, the vertices first.
pub(super) struct Piece(Vec<(MapType, Bezier)>);

impl Piece {
    pub(super) fn new(maps: &[Map], spans: [Span; 2]) -> Self {
        Self(maps.iter().map(|map| (map.map_type, map.piece(spans))).collect())
    }

    pub(super) fn vertices(&self) -> &Bezier {
        &self.0[0].1
    }

    fn value(&self, role: Role, parameters: DVec2) -> Option<glam::Vec4> {
        let (_, map) = self.0.iter().find(|(map_type, _)| map_type.role == role)?;
        Some(map.at(parameters).as_vec4())
    }
}

pub(super) struct Output<'a> {
    /// `GL_FILL` or `GL_LINE`.
    polygon_mode: GLenum,
    /// `None` to draw.
    program: Option<Program<'a>>,
}

impl<'a> Output<'a> {
    pub(super) fn new(
        properties: &Properties,
        callbacks: &'a Callbacks,
        data: &'a mut UserData,
    ) -> Self {
        Self {
            polygon_mode: if properties.display_mode == GLU_FILL { GL_FILL } else { GL_LINE },
            program: (properties.mode == GLU_NURBS_TESSELLATOR)
                .then_some(Program { callbacks, data }),
        }
    }

    #[track_caller]
    pub(super) fn begin(&self, kind: Kind, maps: &[Map]) {
        if self.program.is_some() {
            return;
        }
        glPushAttrib(GL_EVAL_BIT | GL_POLYGON_BIT);
        glPolygonMode(GL_FRONT_AND_BACK, self.polygon_mode);
        // A map of four coordinates that the program left on would win over one of three.
        glDisable(if kind == Kind::Curve { GL_MAP1_VERTEX_4 } else { GL_MAP2_VERTEX_4 });
        for map in maps {
            glEnable(map.map_type.target);
        }
    }

    #[track_caller]
    pub(super) fn end(&self) {
        if self.program.is_none() {
            glPopAttrib();
        }
    }

    #[track_caller]
    pub(super) fn draw(&mut self, kind: Kind, piece: &Piece, mesh: &Mesh) {
        match &mut self.program {
            Some(program) => program.receive(kind, piece, mesh, self.polygon_mode),
            None => evaluate_in_gl(kind, piece, mesh, self.polygon_mode),
        }
    }
}

/// Evaluators leave the current colour and normal alone, and obey `GL_AUTO_NORMAL` as it is when
/// a display list is called. Vertices worked out here could do neither.
#[track_caller]
fn evaluate_in_gl(kind: Kind, piece: &Piece, mesh: &Mesh, polygon_mode: GLenum) {
    for (MapType { target, .. }, map) in &piece.0 {
        let points: Vec<_> = map.points.iter().map(|point| point.as_vec4().to_array()).collect();
        let ([[u1, u2], [v1, v2]], [rows, columns]) = (map.spans, map.orders);
        match kind {
            Kind::Curve => glMap1f(*target, u1, u2, 4, rows, &points),
            Kind::Surface => {
                glMap2f(*target, u1, u2, 4 * columns, rows, v1, v2, 4, columns, &points)
            }
        }
    }
    for (mode, points) in &mesh.primitives {
        glBegin(*mode);
        for point in points {
            match kind {
                Kind::Curve => glEvalCoord1f(point.x),
                Kind::Surface => glEvalCoord2f(point.x, point.y),
            }
        }
        glEnd();
    }
    if let Some(Grid { spans: [[u1, u2], [v1, v2]], steps: [columns, rows] }) = mesh.grid {
        // From the top down, which makes GL's strips anticlockwise.
        glMapGrid2f(columns, u1, u2, rows, v2, v1);
        glEvalMesh2(polygon_mode, 0, columns, 0, rows);
    }
}

struct Program<'a> {
    callbacks: &'a Callbacks,
    data: &'a mut UserData,
}

impl Program<'_> {
    fn receive(&mut self, kind: Kind, piece: &Piece, mesh: &Mesh, polygon_mode: GLenum) {
        let wants_normals = kind == Kind::Surface && self.callbacks.normal.is_set();
        let tangents = wants_normals.then(|| Tangents::new(piece.vertices()));
        let mut primitive = |mode: GLenum, points: &mut dyn Iterator<Item = DVec2>| {
            self.callbacks.begin.with(|begin| begin(mode, self.data));
            points.for_each(|parameters| self.vertex(piece, tangents.as_ref(), parameters));
            self.callbacks.end.with(|end| end(self.data));
        };
        for (mode, points) in &mesh.primitives {
            if *mode == GL_TRIANGLES && polygon_mode == GL_LINE {
                points.chunks(3).for_each(|it| primitive(GL_LINE_LOOP, &mut it.iter().copied()));
            } else if *mode == GL_QUAD_STRIP && polygon_mode == GL_LINE {
                for quad in points.windows(4).step_by(2) {
                    primitive(
                        GL_LINE_LOOP,
                        &mut [0, 1, 3, 2].into_iter().map(|corner| quad[corner]),
                    );
                }
            } else {
                primitive(*mode, &mut points.iter().copied());
            }
        }
        let Some(grid @ Grid { steps: [columns, rows], .. }) = mesh.grid else { return };
        if polygon_mode == GL_FILL {
            for j in (0..rows).rev() {
                let mut strip =
                    (0..=columns).flat_map(|i| [grid.point(i, j + 1), grid.point(i, j)]);
                primitive(GL_QUAD_STRIP, &mut strip);
            }
        } else {
            (0..=rows).for_each(|j| {
                primitive(GL_LINE_STRIP, &mut (0..=columns).map(|i| grid.point(i, j)))
            });
            (0..=columns)
                .for_each(|i| primitive(GL_LINE_STRIP, &mut (0..=rows).map(|j| grid.point(i, j))));
        }
    }

    fn vertex(&mut self, piece: &Piece, tangents: Option<&Tangents>, parameters: DVec2) {
        let Self { callbacks, data } = self;
        let texture_coord = piece.value(Role::Texture, parameters);
        let color =
            piece.value(Role::Color, parameters).or_else(|| piece.value(Role::Index, parameters));
        for (value, hook) in [(texture_coord, &callbacks.texture_coord), (color, &callbacks.color)]
        {
            if let Some(value) = value {
                hook.with(|callback| callback(&value.to_array(), data));
            }
        }
        let given_normal = piece.value(Role::Normal, parameters).map(glam::Vec4::truncate);
        if let Some(normal) = given_normal.or_else(|| Some(tangents?.normal(parameters).as_vec3()))
        {
            callbacks.normal.with(|callback| callback(&normal.to_array(), data));
        }
        let evaluated = piece.vertices().at(parameters);
        let point = (evaluated.truncate() / evaluated.w).as_vec3();
        // libGLU divides the vertices of a surface, but not those of a curve.
        let is_undivided = piece.0[0].0.target == GL_MAP1_VERTEX_4;
        let homogeneous = if is_undivided { evaluated.as_vec4() } else { point.extend(1.0) };
        let vertex = Vertex { point: point.into(), homogeneous: homogeneous.into() };
        callbacks.vertex.with(|callback| callback(&vertex, data));
    }
}
