//! Why the first frame is blank.

use super::frames::CLEARED_LAST;
use super::notes::{Blame, Certainty::Hint, Notes};
use super::seen::{Primitive, Seen, Vertex};
use crate::constants::*;
use crate::modes::{BlendFactor, ColorBuffers, Comparison, Faces, Winding};
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::current::Slot;
use glam::{Mat3, Mat4, Vec4Swizzles};

/// A reason why something does not show, and its fix.
type Cause = (&'static str, &'static str);

macro_rules! causes {
    ($($name:ident: $problem:literal, $fix:literal;)*) => { $(const $name: Cause = ($problem, $fix);)* };
}

causes! {
    UNKNOWN: "what it draws leaves no mark", "glDisable the tests, blending and texturing in turn, to find which hides it";
    NOT_FINITE: "a matrix or a vertex holds NaN or infinity", "look for a division by 0, or a gluLookAt along its up vector";
    NO_PROJECTION: "there is no projection, so only what lies from -1 to 1 is in view", "glMatrixMode(GL_PROJECTION); gluPerspective(...); glMatrixMode(GL_MODELVIEW);";
    TOO_NEAR: "what it draws is behind the camera, or nearer than the near plane", "glTranslatef(0.0, 0.0, -5.0); or gluLookAt, to step back";
    TOO_FAR: "what it draws is beyond the far plane", "gluPerspective or glOrtho, with a greater far distance";
    BESIDE: "what it draws is outside the field of view", "gluLookAt at it, or gluPerspective or glOrtho with a wider view";
    CLIP_PLANE: "a clip plane removes what it draws", "glDisable(GL_CLIP_PLANE0); or negate the plane's equation";
    CULLED: "every face is culled", "glFrontFace(GL_CW); or reverse the vertices, or glDisable(GL_CULL_FACE);";
    NO_AREA: "its polygons have no area", "look for a scale of 0, or an integer division";
    NO_VIEWPORT: "the viewport or the scissor box is empty or outside the window", "glViewport(0, 0, width, height);";
    MASKED: "no colour is written", "glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE); and a glDrawBuffer other than GL_NONE";
    DEPTH_FAILS: "nothing can pass the depth test", "glClearDepth(1.0); glDepthFunc(GL_LESS);";
    TRANSPARENT: "it blends with an alpha of 0", "glColor4f(r, g, b, 1.0);";
    CAMOUFLAGED: "it draws in the clear colour", "glColor3f or glClearColor, with another colour";
    NO_RASTER: "the raster position is outside the view volume", "glWindowPos2i(x, y);";
    PICKING: "selection or feedback is on", "glRenderMode(GL_RENDER);";
    NO_ARRAY: "the vertex array is off", "glEnableClientState(GL_VERTEX_ARRAY);";
    OPEN_LIST: "its drawing goes into a list that is never ended", "glEndList();";
}

struct Tally {
    cause: Cause,
    first: Blame,
    pieces: u64,
}

#[derive(Default)]
pub(super) struct Blank {
    /// What became of all that has been drawn.
    drawn: Vec<Tally>,
    /// Why a call drew nothing at all.
    undrawn: Option<(Cause, Blame)>,
    new_list: Option<Blame>,
    is_over: bool,
}

impl Blank {
    /// Whether the first frame with any drawing in it is under way.
    pub(super) fn is_waiting(&self) -> bool {
        !self.is_over && !self.drawn.is_empty()
    }

    pub(super) fn call(&mut self, call: &Seen, state: &State, notes: &mut Notes) {
        let draws = ["glDrawArrays", "glDrawElements", "glDrawRangeElements", "glMultiDraw"];
        if call.name == "glNewList" {
            self.new_list = Some(notes.here());
        } else if call.starts_with_any(&draws) && !state.arrays.is_on(Slot::POSITION) {
            self.undrawn.get_or_insert_with(|| (NO_ARRAY, notes.here()));
        }
    }

    pub(super) fn picked(&mut self, notes: &mut Notes) {
        self.undrawn.get_or_insert_with(|| (PICKING, notes.here()));
    }

    pub(super) fn primitive(&mut self, primitive: Primitive, state: &State, notes: &mut Notes) {
        if !self.is_over {
            let of_fragments = fragment_cause(primitive, state);
            primitive.pieces(|corners| {
                self.count(geometry_cause(corners, state).unwrap_or(of_fragments), notes);
            });
        }
    }

    pub(super) fn rectangle(&mut self, state: &State, notes: &mut Notes) {
        if !self.is_over {
            self.count(if state.raster.valid { UNKNOWN } else { NO_RASTER }, notes);
        }
    }

    fn count(&mut self, cause: Cause, notes: &mut Notes) {
        match self.drawn.iter_mut().find(|tally| tally.cause == cause) {
            Some(tally) => tally.pieces += 1,
            None => self.drawn.push(Tally { cause, first: notes.here(), pieces: 1 }),
        }
    }

    pub(super) fn frame(&mut self, is_blank: bool, state: &State, notes: &mut Notes) {
        self.explain_if_nothing_drawn(state, notes);
        self.is_over |= self.is_waiting();
        // Any scene has parts that are clipped or culled. The primitive that got furthest down the
        // pipeline explains the most.
        let reach = |cause| match cause {
            UNKNOWN | NO_VIEWPORT | MASKED | DEPTH_FAILS | TRANSPARENT | CAMOUFLAGED => 2,
            CULLED => 1,
            _ => 0,
        };
        let chief = self.drawn.drain(..).max_by_key(|tally| (reach(tally.cause), tally.pieces));
        let is_explained = |cause| {
            notes.has_said(CLEARED_LAST)
                || matches!(cause, UNKNOWN | NO_RASTER | CAMOUFLAGED) && notes.has_spoken()
        };
        if let Some(chief) = chief.filter(|chief| is_blank && !is_explained(chief.cause)) {
            explain(chief.cause, &chief.first, notes);
        }
    }

    pub(super) fn explain_if_nothing_drawn(&mut self, state: &State, notes: &mut Notes) {
        if self.is_over || self.is_waiting() {
            return;
        }
        let open_list = state.open_list.and(self.new_list.clone()).map(|blame| (OPEN_LIST, blame));
        let undrawn = self.undrawn.take();
        let still_holds = |(cause, _): &_| *cause != PICKING || !state.picking.is_rendering();
        if let Some((cause, blame)) = open_list.or(undrawn.filter(still_holds)) {
            explain(cause, &blame, notes);
        }
    }
}

/// An animation may start out of sight, so this is never certain.
fn explain((problem, fix): Cause, blame: &Blame, notes: &mut Notes) {
    notes.say(
        Hint,
        "blank-frame",
        blame,
        format_args!("The first frame is blank: {problem}."),
        fix,
    );
}

/// Why a point, a line or a triangle makes no fragments.
fn geometry_cause(corners: &[Vertex], state: &State) -> Option<Cause> {
    let clip = |vertex: &Vertex| vertex.object.to_clip * vertex.position;
    let all = |is_outside: &dyn Fn(glam::Vec4) -> bool| corners.iter().map(clip).all(is_outside);
    let is_cut_by = |plane: usize| {
        let equation = state.transform.clip_planes[plane];
        corners.iter().all(|vertex| equation.dot(vertex.object.to_eye * vertex.position) < 0.0)
    };
    let winding = match corners {
        [a, b, c] => {
            Some(Mat3::from_cols(clip(a).xyw(), clip(b).xyw(), clip(c).xyw()).determinant())
        }
        _ => None,
    };
    let is_culled = |winding: f32| {
        let is_front = (winding > 0.0) == (state.polygon.front_face == Winding::Counterclockwise);
        state.is_on(GL_CULL_FACE)
            && state.polygon.cull_face != if is_front { Faces::Back } else { Faces::Front }
    };
    let cause = first_that_holds([
        (NOT_FINITE, !all(&|clip| clip.is_finite())),
        (TOO_NEAR, all(&|clip| clip.z < -clip.w || clip.w <= 0.0)),
        (TOO_FAR, all(&|clip| clip.z > clip.w)),
        (BESIDE, (0..2).any(|axis| all(&|it| it[axis] > it.w) || all(&|it| it[axis] < -it.w))),
        (CLIP_PLANE, set_bits(state.enabled.clip_planes()).any(is_cut_by)),
        (NO_AREA, winding == Some(0.0) && state.polygon.is_filled()),
        (CULLED, winding.is_some_and(is_culled)),
    ])?;
    // Some programs keep their projection in the modelview matrix, which then mirrors z.
    let is_unprojected = state.matrices.projection.top == Mat4::IDENTITY
        && state.matrices.modelview.top.determinant() > 0.0;
    Some(if is_unprojected && matches!(cause, TOO_NEAR | TOO_FAR | BESIDE) {
        NO_PROJECTION
    } else {
        cause
    })
}

/// Why a primitive's fragments would leave no mark.
fn fragment_cause(primitive: Primitive, state: &State) -> Cause {
    let State { color, depth, framebuffer, .. } = state;
    let misses = |rectangle: [i32; 4]| {
        (0..2).any(|axis| {
            let end = rectangle[axis].saturating_add(rectangle[axis + 2]);
            rectangle[axis].max(0) >= end.min(framebuffer.size[axis])
        })
    };
    let is_hopeless = matches!(
        (depth.function, depth.clear),
        (Comparison::Never, _)
            | (Comparison::Less | Comparison::LessOrEqual, 0.0)
            | (Comparison::Greater | Comparison::GreaterOrEqual, 1.0)
    );
    let is_plain = !state.is_on(GL_LIGHTING) && state.texture.enabled_units() == 0;
    let all_colors = |holds: &dyn Fn(glam::Vec4) -> bool| {
        is_plain && primitive.colors().all(|color| color.is_some_and(holds))
    };
    let blends_by_alpha =
        state.is_on(GL_BLEND) && color.blend_factors[0][0] == BlendFactor::SrcAlpha;
    let cause = first_that_holds([
        (
            NO_VIEWPORT,
            misses(state.viewport.rectangle)
                || state.is_on(GL_SCISSOR_TEST) && misses(state.scissor),
        ),
        (MASKED, color.write[..3] == [false; 3] || color.draw_buffer == ColorBuffers::None),
        (DEPTH_FAILS, state.is_on(GL_DEPTH_TEST) && framebuffer.depth_bits > 0 && is_hopeless),
        (TRANSPARENT, blends_by_alpha && all_colors(&|it| it.w <= 0.0)),
        (CAMOUFLAGED, all_colors(&|it| it.saturate().xyz().abs_diff_eq(color.clear.xyz(), 0.004))),
    ]);
    cause.unwrap_or(UNKNOWN)
}

fn first_that_holds<const N: usize>(causes: [(Cause, bool); N]) -> Option<Cause> {
    causes.into_iter().find(|(_, holds)| *holds).map(|(cause, _)| cause)
}
