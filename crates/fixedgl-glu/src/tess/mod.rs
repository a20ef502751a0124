//! The tessellator's interface: the object, its properties and the order of its calls.

pub(crate) mod callbacks;
mod polygon;

use std::sync::Mutex;

use fixedgl::__private::toolkit::{Enumerant, Several, UNREAD};
use fixedgl::__private::toolkit_remark;
use fixedgl::args::{Integer, Null, Number, Numbers, Slots};
use fixedgl::gl::{GLdouble, GLenum, NULL};
use glam::{DVec3, dvec3};

use crate::constants::*;
use crate::error::{Error, Result, answer, error, leading, require};
use crate::hook::lock;
use callbacks::{Callbacks, TessCallback};
use polygon::{Options, Polygon};

/// Triangulates polygons: concave, with holes or self-intersecting. Made by [`gluNewTess`].
///
/// C's two `void *` become type parameters: `V` is the data of each vertex, and `D` that of the
/// polygon.
///
/// ```
/// use fixedgl_glu::*;
///
/// let tess = gluNewTess();
/// gluTessCallback(&tess, GLU_TESS_VERTEX_DATA, |v: &[f64; 3], all: &mut Vec<_>| all.push(*v));
/// gluTessCallback(&tess, GLU_TESS_COMBINE, |coords, _vertices, _weights| *coords);
///
/// gluTessBeginPolygon(&tess, Vec::new());
/// gluTessBeginContour(&tess);
/// for corner in [[0.0, 0.0, 0.0], [2.0, 2.0, 0.0], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0]] {
///     gluTessVertex(&tess, &corner, corner);
/// }
/// gluTessEndContour(&tess);
/// let bow_tie = gluTessEndPolygon(&tess).unwrap();
///
/// assert_eq!(bow_tie.len(), 6);
/// assert!(bow_tie.contains(&[1.0, 1.0, 0.0]));
/// ```
pub struct GLUtesselator<V, D = Null> {
    state: Mutex<State<V, D>>,
    callbacks: Callbacks<V, D>,
}

/// An older name of [`GLUtesselator`].
pub type GLUtesselatorObj<V, D = Null> = GLUtesselator<V, D>;
/// GLU 1.0's name of [`GLUtesselator`].
pub type GLUtriangulatorObj<V, D = Null> = GLUtesselator<V, D>;

struct State<V, D> {
    stage: Stage,
    options: Options,
    polygon: Polygon<V>,
    data: Option<D>,
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Stage {
    Idle,
    InPolygon,
    InContour,
}

impl<V, D> State<V, D> {
    /// Acts as if the program had made the next missing call on the way to stage `wanted`.
    fn step_towards(&mut self, wanted: Stage) -> Option<Error> {
        let (stage, code, reason) = match self.stage {
            stage if stage == wanted => return None,
            Stage::Idle => (Stage::InPolygon, GLU_TESS_MISSING_BEGIN_POLYGON, "no polygon is open"),
            Stage::InContour => {
                (Stage::InPolygon, GLU_TESS_MISSING_END_CONTOUR, "a contour is open")
            }
            Stage::InPolygon if wanted == Stage::Idle => {
                self.polygon = Polygon::new();
                (Stage::Idle, GLU_TESS_MISSING_END_POLYGON, "a polygon is open")
            }
            Stage::InPolygon => {
                self.polygon.begin_contour();
                (Stage::InContour, GLU_TESS_MISSING_BEGIN_CONTOUR, "no contour is open")
            }
        };
        self.stage = stage;
        Some(error!(code, "{reason}"))
    }
}

impl<V, D> GLUtesselator<V, D> {
    /// Takes a callback away, as passing `NULL` to `gluTessCallback` does in C.
    #[track_caller]
    pub fn remove_callback(&self, which: impl Into<GLenum>) {
        self.check("gluTessCallback", self.callbacks.remove(which.into()));
    }

    #[track_caller]
    fn check(&self, call: &str, outcome: Result) {
        if let Err(error) = outcome {
            let code = error.report(call);
            let mut data = lock(&self.state).data.take();
            self.callbacks.error.with(|callback| callback(code, &mut data));
            let state = &mut *lock(&self.state);
            state.data = state.data.take().or(data);
        }
    }

    /// Reports each missing call that comes before stage `from`, then moves on to stage `to`.
    #[track_caller]
    fn advance(&self, call: &str, from: Stage, to: Stage) {
        // No stage is over two steps away. The bound also stops a callback that changes the stage.
        for _ in 0..2 {
            let missing = lock(&self.state).step_towards(from);
            self.check(call, missing.map_or(Ok(()), Err));
        }
        lock(&self.state).stage = to;
    }
}

impl<V, D> Default for GLUtesselator<V, D> {
    fn default() -> Self {
        gluNewTess()
    }
}

impl<V, D> std::fmt::Debug for GLUtesselator<V, D> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let state = lock(&self.state);
        f.debug_tuple("GLUtesselator").field(&state.stage).field(&state.options).finish()
    }
}

/// Makes a tessellator with the odd winding rule and no callbacks.
pub const fn gluNewTess<V, D>() -> GLUtesselator<V, D> {
    let state = State {
        stage: Stage::Idle,
        options: Options::INITIAL,
        polygon: Polygon::new(),
        data: None,
    };
    GLUtesselator { state: Mutex::new(state), callbacks: Callbacks::new() }
}

/// Drops the tessellator, as leaving its scope does. An unfinished polygon is an error.
#[track_caller]
pub fn gluDeleteTess<V, D>(tess: GLUtesselator<V, D>) {
    tess.advance("gluDeleteTess", Stage::Idle, Stage::Idle);
}

/// Sets a callback: a closure, or a function such as `glBegin`, `glVertex3dv` or `glEnd`.
///
/// | `which` | `callback` |
/// | --- | --- |
/// | [`GLU_TESS_BEGIN`] | `FnMut(GLenum)` |
/// | [`GLU_TESS_EDGE_FLAG`] | `FnMut(GLboolean)` |
/// | [`GLU_TESS_VERTEX`] | `FnMut(&V)` |
/// | [`GLU_TESS_END`] | `FnMut()` |
/// | [`GLU_TESS_ERROR`] | `FnMut(GLenum)` |
/// | [`GLU_TESS_COMBINE`] | `FnMut(&[GLdouble; 3], [&V; 4], &[GLfloat; 4]) -> V` |
///
/// Each `_DATA` form takes `&mut D` as a last parameter, and so is called only after
/// [`gluTessBeginPolygon`]. The combine callback returns the new vertex's data. It always gets
/// four vertices; those that play no part have weight 0.
#[track_caller]
pub fn gluTessCallback<V, D, F, W: TessCallback<V, D, F>>(
    tess: &GLUtesselator<V, D>,
    _which: W,
    callback: F,
) {
    // The C library gives each `_DATA` form as the plain one, so the trace does too.
    let (first, with_data) = (GLenum::from(GLU_TESS_BEGIN), GLenum::from(GLU_TESS_BEGIN_DATA));
    let plain = first + (W::CODE - first) % (with_data - first);
    toolkit_remark!("gluTessCallback", which = Enumerant(plain), callback = UNREAD);
    W::install(&tess.callbacks, callback);
}

/// Sets [`GLU_TESS_WINDING_RULE`], [`GLU_TESS_BOUNDARY_ONLY`] or [`GLU_TESS_TOLERANCE`].
#[track_caller]
pub fn gluTessProperty<V, D>(tess: &GLUtesselator<V, D>, which: impl Integer, value: impl Number) {
    toolkit_remark!("gluTessProperty", which = Enumerant(which.to()), value);
    let outcome = lock(&tess.state).options.set(which.to(), value.to());
    tess.check("gluTessProperty", outcome);
}

/// Reads a property that [`gluTessProperty`] sets.
#[track_caller]
pub fn gluGetTessProperty<V, D>(
    tess: &GLUtesselator<V, D>,
    which: impl Integer,
    data: &mut (impl Slots<GLdouble> + ?Sized),
) {
    let value = lock(&tess.state).options.get(which.to());
    tess.check("gluGetTessProperty", value.and_then(|value| answer(data.slots(), value)));
}

/// Sets the normal of later polygons. With (0, 0, 0), each polygon's normal is computed.
#[track_caller]
pub fn gluTessNormal<V, D>(
    tess: &GLUtesselator<V, D>,
    x: impl Number,
    y: impl Number,
    z: impl Number,
) {
    toolkit_remark!("gluTessNormal", x, y, z);
    lock(&tess.state).options.normal = dvec3(x.to(), y.to(), z.to());
}

/// Opens a polygon. The `_DATA` callbacks get `data`; pass `NULL` if there are none.
#[track_caller]
pub fn gluTessBeginPolygon<V, D>(tess: &GLUtesselator<V, D>, data: D) {
    toolkit_remark!("gluTessBeginPolygon");
    tess.advance("gluTessBeginPolygon", Stage::Idle, Stage::InPolygon);
    lock(&tess.state).data = Some(data);
}

/// Opens a contour. Its last vertex is joined to its first.
#[track_caller]
pub fn gluTessBeginContour<V, D>(tess: &GLUtesselator<V, D>) {
    toolkit_remark!("gluTessBeginContour");
    tess.advance("gluTessBeginContour", Stage::InPolygon, Stage::InContour);
    lock(&tess.state).polygon.begin_contour();
}

/// Adds a vertex at the first three numbers of `location`. The callbacks get its `data`.
#[track_caller]
pub fn gluTessVertex<V, D>(
    tess: &GLUtesselator<V, D>,
    location: &(impl Numbers + ?Sized),
    data: V,
) {
    let point = Several(location.scalars().get(..3).unwrap_or_default());
    toolkit_remark!("gluTessVertex", location = point, data = UNREAD);
    tess.advance("gluTessVertex", Stage::InContour, Stage::InContour);
    let outcome = leading("location", location).and_then(|location| {
        let clamp = |x: f64| x.clamp(-GLU_TESS_MAX_COORD, GLU_TESS_MAX_COORD);
        let clamped = location.map(|x| if x.is_nan() { 0.0 } else { clamp(x) });
        lock(&tess.state).polygon.push(DVec3::from(clamped), data);
        require!(clamped == location, GLU_TESS_COORD_TOO_LARGE, "{location:?} was clamped");
        Ok(())
    });
    tess.check("gluTessVertex", outcome);
}

/// Closes a contour.
#[track_caller]
pub fn gluTessEndContour<V, D>(tess: &GLUtesselator<V, D>) {
    toolkit_remark!("gluTessEndContour");
    tess.advance("gluTessEndContour", Stage::InContour, Stage::InPolygon);
}

/// Closes the polygon and hands its triangles, or outlines, to the callbacks. Returns the data
/// that [`gluTessBeginPolygon`] took.
#[track_caller]
pub fn gluTessEndPolygon<V, D>(tess: &GLUtesselator<V, D>) -> Option<D> {
    toolkit_remark!("gluTessEndPolygon");
    tess.advance("gluTessEndPolygon", Stage::InPolygon, Stage::Idle);
    let (polygon, options, mut data) = {
        let state = &mut *lock(&tess.state);
        let polygon = std::mem::replace(&mut state.polygon, Polygon::new());
        (polygon, state.options, state.data.take())
    };
    if let Err(error) = polygon.tessellate(options, &tess.callbacks, &mut data) {
        let code = error.report("gluTessEndPolygon");
        tess.callbacks.error.with(|callback| callback(code, &mut data));
    }
    data
}

/// GLU 1.0's way to open a polygon and its first contour.
#[track_caller]
pub fn gluBeginPolygon<V>(tess: &GLUtesselator<V>) {
    gluTessBeginPolygon(tess, NULL);
    gluTessBeginContour(tess);
}

/// GLU 1.0's way to close a contour and open the next. The winding rule decides what is a hole,
/// so `kind` plays no part.
#[track_caller]
pub fn gluNextContour<V, D>(tess: &GLUtesselator<V, D>, _kind: impl Integer) {
    gluTessEndContour(tess);
    gluTessBeginContour(tess);
}

/// GLU 1.0's way to close the last contour and the polygon.
#[track_caller]
pub fn gluEndPolygon<V, D>(tess: &GLUtesselator<V, D>) {
    gluTessEndContour(tess);
    gluTessEndPolygon(tess);
}
