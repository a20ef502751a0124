//! NURBS curves and surfaces: the object, and the order of its calls.
//!
//! A shape's maps are cut into Bézier pieces ([`spline`]). Each piece gets a number of steps
//! ([`sampling`]) and from those a [`mesh`], or a [`trim`]med one. [`output`] then has GL's
//! evaluators draw it, or evaluates it for the program's callbacks.

mod bezier;
pub(crate) mod callbacks;
mod kind;
mod mesh;
mod output;
mod properties;
mod sampling;
mod shape;
mod spline;
mod trim;

use std::any::Any;
use std::sync::Mutex;

use fixedgl::__private::toolkit::{Enumerant, Several};
use fixedgl::__private::{toolkit_call, toolkit_remark};
use fixedgl::args::{Integer, Number, Numbers, Slots};
use fixedgl::gl::{GLenum, GLfloat};

use crate::constants::*;
use crate::error::{Result, answer, error, require, warn};
use crate::hook::lock;
use crate::projection::View;
use callbacks::{Callbacks, NurbsCallback, UserData};
use kind::Kind;
use output::Output;
use properties::Properties;
use shape::Shape;
pub(crate) use spline::point_size;
use spline::{Knots, Map};
use trim::Segment;

/// Draws NURBS curves and surfaces, or turns them into vertices. Made by [`gluNewNurbsRenderer`].
///
/// ```no_run
/// use fixedgl::gl::*;
/// use fixedgl_glu::*;
///
/// static NURB: GLUnurbs = gluNewNurbsRenderer();
///
/// let knots = [0, 0, 1, 1];
/// let saddle = [[[0, 0, 0], [0, 1, 1]], [[1, 0, 1], [1, 1, 0]]];
/// gluNurbsProperty(&NURB, GLU_SAMPLING_TOLERANCE, 25.0);
/// gluBeginSurface(&NURB);
/// gluNurbsSurface(&NURB, 4, &knots, 4, &knots, 2 * 3, 3, &saddle, 2, 2, GL_MAP2_VERTEX_3);
/// gluEndSurface(&NURB);
/// ```
pub struct GLUnurbs {
    state: Mutex<State>,
    callbacks: Callbacks,
}

/// The older name of [`GLUnurbs`].
pub type GLUnurbsObj = GLUnurbs;

struct State {
    properties: Properties,
    /// The curve or surface between its begin and its end.
    open: Option<Shape>,
    data: UserData,
}

impl State {
    fn in_trim(&self) -> bool {
        self.open.as_ref().is_some_and(|shape| shape.in_trim)
    }
}

impl GLUnurbs {
    /// Takes a callback away, as passing `NULL` to `gluNurbsCallback` does in C.
    #[track_caller]
    pub fn remove_callback(&self, which: impl Into<GLenum>) {
        self.check("gluNurbsCallback", self.callbacks.remove(which.into()));
    }

    #[track_caller]
    fn check(&self, call: &str, outcome: Result) {
        if let Err(error) = outcome {
            let code = error.report(call);
            let mut data = lock(&self.state).data.take();
            self.callbacks.error.with(|callback| callback(code, &mut data));
            self.give_back(data);
        }
    }

    /// Returns the data that callbacks had on loan, unless one of them has set other data.
    fn give_back(&self, data: UserData) {
        let state = &mut *lock(&self.state);
        state.data = state.data.take().or(data);
    }

    #[track_caller]
    fn update(&self, call: &str, operation: impl FnOnce(&mut State) -> Result) {
        let outcome = operation(&mut lock(&self.state));
        self.check(call, outcome);
    }

    /// As [`Self::update`], for a part of the open shape. An error keeps that from being drawn.
    #[track_caller]
    fn add(&self, call: &str, operation: impl FnOnce(&mut State) -> Result) {
        self.update(call, |state| {
            operation(state).inspect_err(|_| state.open.iter_mut().for_each(|it| it.spoiled = true))
        });
    }

    #[track_caller]
    fn begin(&self, call: &str, kind: Kind) {
        self.update(call, |state| match state.open.replace(Shape::new(kind)) {
            Some(unfinished) => Err(unfinished.kind.missing_end()),
            None => Ok(()),
        });
    }

    #[track_caller]
    fn end(&self, call: &str, kind: Kind) {
        let (shape, properties, mut data) = {
            let state = &mut *lock(&self.state);
            (state.open.take_if(|it| it.kind == kind), state.properties, state.data.take())
        };
        let outcome = match shape {
            Some(shape) => {
                shape.draw(&properties, Output::new(&properties, &self.callbacks, &mut data))
            }
            None => Err(kind.missing_begin()),
        };
        self.give_back(data);
        self.check(call, outcome);
    }

    /// Adds a map to the open shape. With none open, the map is a whole shape by itself.
    #[track_caller]
    fn add_map(&self, call: &str, kind: Kind, map: Result<Map>) {
        let alone = lock(&self.state).open.is_none();
        self.add(call, |state| state.open.get_or_insert_with(|| Shape::new(kind)).add(kind, map?));
        if alone {
            self.end(call, kind);
        }
    }
}

impl Default for GLUnurbs {
    fn default() -> Self {
        gluNewNurbsRenderer()
    }
}

impl std::fmt::Debug for GLUnurbs {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("GLUnurbs").finish_non_exhaustive()
    }
}

/// Makes a NURBS object that draws filled, in steps of at most 50 pixels.
pub const fn gluNewNurbsRenderer() -> GLUnurbs {
    let state = State { properties: Properties::INITIAL, open: None, data: None };
    GLUnurbs { state: Mutex::new(state), callbacks: Callbacks::new() }
}

/// Drops the object, as leaving its scope does.
pub fn gluDeleteNurbsRenderer(nurb: GLUnurbs) {
    drop(nurb);
}

/// Sets a callback. All but the error callback need [`GLU_NURBS_TESSELLATOR`] mode.
///
/// | `which` | `callback` |
/// | --- | --- |
/// | [`GLU_NURBS_BEGIN`], [`GLU_NURBS_ERROR`] | `FnMut(GLenum)` |
/// | [`GLU_NURBS_VERTEX`], [`GLU_NURBS_NORMAL`] | `FnMut(&[GLfloat; 3])` |
/// | [`GLU_NURBS_HOMOGENEOUS_VERTEX`], [`GLU_NURBS_COLOR`], [`GLU_NURBS_TEXTURE_COORD`] | `FnMut(&[GLfloat; 4])` |
/// | [`GLU_NURBS_END`] | `FnMut()` |
///
/// [`GLU_NURBS_VERTEX`] gets the point, already divided by its `w`. Where a shape has an index map
/// and no colour map, the colour callback gets the index as its first number.
///
/// Each `_DATA` form takes `&mut D` as a last parameter, where `D` is the type that
/// [`gluNurbsCallbackData`] took.
pub fn gluNurbsCallback<D, F, W: NurbsCallback<D, F>>(nurb: &GLUnurbs, _which: W, callback: F) {
    W::install(&nurb.callbacks, callback);
}

/// Sets what the `_DATA` callbacks get.
pub fn gluNurbsCallbackData(nurb: &GLUnurbs, data: impl Any + Send) {
    let replaced = lock(&nurb.state).data.replace(Box::new(data));
    drop(replaced);
}

pub use gluNurbsCallbackData as gluNurbsCallbackDataEXT;

/// Sets how shapes are sampled, culled and shown.
#[track_caller]
pub fn gluNurbsProperty(nurb: &GLUnurbs, property: impl Integer, value: impl Number) {
    toolkit_remark!("gluNurbsProperty", property = Enumerant(property.to()), value);
    nurb.update("gluNurbsProperty", |state| state.properties.set(property.to(), value.to()));
}

/// Reads a property that [`gluNurbsProperty`] sets.
#[track_caller]
pub fn gluGetNurbsProperty(
    nurb: &GLUnurbs,
    property: impl Integer,
    data: &mut (impl Slots<GLfloat> + ?Sized),
) {
    let property = property.to();
    nurb.update("gluGetNurbsProperty", |state| {
        answer(data.slots(), state.properties.get(property)?)
    });
}

/// Gives the view to sample and cull by while [`GLU_AUTO_LOAD_MATRIX`] is off.
#[track_caller]
pub fn gluLoadSamplingMatrices(
    nurb: &GLUnurbs,
    model: &(impl Numbers + ?Sized),
    perspective: &(impl Numbers + ?Sized),
    view: &(impl Numbers + ?Sized),
) {
    nurb.update("gluLoadSamplingMatrices", |state| {
        View::new(model, perspective, view).map(|view| state.properties.loaded_view = view)
    });
}

/// Opens a curve, which takes one vertex map and any colour, normal and texture maps.
#[track_caller]
pub fn gluBeginCurve(nurb: &GLUnurbs) {
    toolkit_remark!("gluBeginCurve");
    nurb.begin("gluBeginCurve", Kind::Curve);
}

/// Closes the curve and draws it.
#[track_caller]
pub fn gluEndCurve(nurb: &GLUnurbs) {
    let _call = toolkit_call!("gluEndCurve");
    nurb.end("gluEndCurve", Kind::Curve);
}

/// Opens a surface, which takes maps as a curve does, and trimming loops.
#[track_caller]
pub fn gluBeginSurface(nurb: &GLUnurbs) {
    toolkit_remark!("gluBeginSurface");
    nurb.begin("gluBeginSurface", Kind::Surface);
}

/// Closes the surface and draws it.
#[track_caller]
pub fn gluEndSurface(nurb: &GLUnurbs) {
    let _call = toolkit_call!("gluEndSurface");
    nurb.end("gluEndSurface", Kind::Surface);
}

/// Opens a trimming loop. What lies to its left is kept: an outer loop runs anticlockwise, and a
/// hole clockwise.
#[track_caller]
pub fn gluBeginTrim(nurb: &GLUnurbs) {
    toolkit_remark!("gluBeginTrim");
    nurb.add("gluBeginTrim", |state| {
        let surface = state.open.as_mut().filter(|shape| shape.kind == Kind::Surface);
        let surface = surface.ok_or_else(|| error!(GLU_NURBS_ERROR15, "no surface is open"))?;
        require!(!surface.in_trim, GLU_NURBS_ERROR16, "a trimming loop is open");
        surface.in_trim = true;
        surface.loops.push(Vec::new());
        Ok(())
    });
}

/// Closes a trimming loop.
#[track_caller]
pub fn gluEndTrim(nurb: &GLUnurbs) {
    toolkit_remark!("gluEndTrim");
    let mut gap = None;
    nurb.add("gluEndTrim", |state| {
        let surface = state.open.as_mut().filter(|shape| shape.in_trim);
        let surface =
            surface.ok_or_else(|| error!(GLU_NURBS_ERROR17, "no trimming loop is open"))?;
        surface.in_trim = false;
        let segments = surface.loops.last().map_or(&[][..], Vec::as_slice);
        require!(!segments.is_empty(), GLU_NURBS_ERROR18, "the loop has no curve");
        gap = trim::gap(segments);
        Ok(())
    });
    // libGLU reports no error for this, and programs rely on that.
    if let Some([from, to]) = gap {
        warn(
            "gluEndTrim",
            format_args!("a straight line closes the loop's gap from {from} to {to}"),
        );
    }
}

/// Gives a map of the open curve, or the next part of the open trimming loop. There are
/// `knot_count - order` control points, `stride` numbers apart.
#[track_caller]
pub fn gluNurbsCurve(
    nurb: &GLUnurbs,
    knot_count: impl Integer,
    knots: &(impl Numbers + ?Sized),
    stride: impl Integer,
    control: &(impl Numbers + ?Sized),
    order: impl Integer,
    map_type: impl Integer,
) {
    toolkit_remark!(
        "gluNurbsCurve",
        knot_count,
        knots = Several(knots.scalars()),
        stride,
        control = Several(control.scalars()),
        order,
        map_type = Enumerant(map_type.to())
    );
    let (call, map_type) = ("gluNurbsCurve", map_type.to());
    let map = Knots::new(knot_count.to(), knots.scalars(), order.to()).and_then(|knots| {
        Map::new(
            map_type,
            Kind::Curve,
            [knots, Knots::constant()],
            [stride.to(), 0],
            control.scalars(),
        )
    });
    if lock(&nurb.state).in_trim() {
        nurb.add(call, |state| add_segment(state, Segment::curved(map?)?));
    } else {
        nurb.add_map(call, Kind::Curve, map);
    }
}

/// Gives the next part of the open trimming loop as `count` points, `stride` numbers apart.
#[track_caller]
pub fn gluPwlCurve(
    nurb: &GLUnurbs,
    count: impl Integer,
    data: &(impl Numbers + ?Sized),
    stride: impl Integer,
    map_type: impl Integer,
) {
    toolkit_remark!(
        "gluPwlCurve",
        count,
        data = Several(data.scalars()),
        stride,
        map_type = Enumerant(map_type.to())
    );
    let segment = Segment::straight(map_type.to(), count.to(), stride.to(), data.scalars());
    nurb.add("gluPwlCurve", |state| add_segment(state, segment?));
}

fn add_segment(state: &mut State, segment: Segment) -> Result {
    let open_loop = state.open.as_mut().filter(|it| it.in_trim).and_then(|it| it.loops.last_mut());
    open_loop.ok_or_else(|| error!(GLU_NURBS_ERROR19, "no trimming loop is open"))?.push(segment);
    Ok(())
}

/// Gives a map of the open surface. Each direction is described as for [`gluNurbsCurve`].
#[track_caller]
pub fn gluNurbsSurface(
    nurb: &GLUnurbs,
    s_knot_count: impl Integer,
    s_knots: &(impl Numbers + ?Sized),
    t_knot_count: impl Integer,
    t_knots: &(impl Numbers + ?Sized),
    s_stride: impl Integer,
    t_stride: impl Integer,
    control: &(impl Numbers + ?Sized),
    s_order: impl Integer,
    t_order: impl Integer,
    map_type: impl Integer,
) {
    toolkit_remark!(
        "gluNurbsSurface",
        s_knot_count,
        s_knots = Several(s_knots.scalars()),
        t_knot_count,
        t_knots = Several(t_knots.scalars()),
        s_stride,
        t_stride,
        control = Several(control.scalars()),
        s_order,
        t_order,
        map_type = Enumerant(map_type.to())
    );
    let map = Knots::new(s_knot_count.to(), s_knots.scalars(), s_order.to()).and_then(|s| {
        let t = Knots::new(t_knot_count.to(), t_knots.scalars(), t_order.to())?;
        let strides = [s_stride.to(), t_stride.to()];
        Map::new(map_type.to(), Kind::Surface, [s, t], strides, control.scalars())
    });
    nurb.add_map("gluNurbsSurface", Kind::Surface, map);
}
