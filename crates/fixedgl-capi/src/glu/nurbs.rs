//! NURBS curves and surfaces.

use std::sync::Arc;

use fixedgl_glu as glu;
use fixedgl_glu::__private::control_numbers;
use fixedgl_glu::{
    GLU_NURBS_BEGIN, GLU_NURBS_COLOR, GLU_NURBS_END, GLU_NURBS_ERROR, GLU_NURBS_HOMOGENEOUS_VERTEX,
    GLU_NURBS_NORMAL, GLU_NURBS_TEXTURE_COORD, GLU_NURBS_VERTEX, GLUnurbs,
};

use super::callbacks::{Callbacks, Pointer, call};
use super::{fixed, on, values};

struct Nurbs {
    object: GLUnurbs,
    callbacks: Arc<Callbacks>,
    /// Apart from the others, because its number is.
    on_error: Arc<Callbacks>,
}

impl std::ops::Deref for Nurbs {
    type Target = GLUnurbs;

    fn deref(&self) -> &GLUnurbs {
        &self.object
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNewNurbsRenderer() -> Box<Nurbs> {
    Box::new(Nurbs {
        object: glu::gluNewNurbsRenderer(),
        callbacks: Arc::new(Callbacks::new(GLU_NURBS_BEGIN)),
        on_error: Arc::new(Callbacks::new(GLU_NURBS_ERROR)),
    })
}

#[unsafe(no_mangle)]
extern "C" fn gluDeleteNurbsRenderer(_nurb: Option<Box<Nurbs>>) {}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluNurbsCallback(nurb: Option<&Nurbs>, which: u32, function: Pointer) {
    on("gluNurbsCallback", nurb, |nurb| {
        let all = if which == GLU_NURBS_ERROR.into() { &nurb.on_error } else { &nurb.callbacks };
        let (which, all) = (all.set(which, function), all.clone());
        // The program gets a copy of the numbers, because C lets it write to them.
        macro_rules! pass_numbers {
            ($name:ident) => {
                glu::gluNurbsCallback(nurb, $name, move |&(mut numbers)| {
                    call!(all, which, numbers.as_mut_ptr() => *mut f32);
                })
            };
        }
        if all.function(which).is_none() {
            nurb.remove_callback(which);
        } else if which == GLU_NURBS_ERROR.into() {
            glu::gluNurbsCallback(
                nurb,
                GLU_NURBS_ERROR,
                move |code| call!(all, which, code => u32),
            );
        } else if which == GLU_NURBS_BEGIN.into() {
            glu::gluNurbsCallback(
                nurb,
                GLU_NURBS_BEGIN,
                move |mode| call!(all, which, mode => u32),
            );
        } else if which == GLU_NURBS_END.into() {
            glu::gluNurbsCallback(nurb, GLU_NURBS_END, move || call!(all, which));
        } else if which == GLU_NURBS_VERTEX.into() {
            pass_numbers!(GLU_NURBS_HOMOGENEOUS_VERTEX);
        } else if which == GLU_NURBS_NORMAL.into() {
            pass_numbers!(GLU_NURBS_NORMAL);
        } else if which == GLU_NURBS_COLOR.into() {
            pass_numbers!(GLU_NURBS_COLOR);
        } else {
            pass_numbers!(GLU_NURBS_TEXTURE_COORD);
        }
    });
}

#[unsafe(no_mangle)]
extern "C" fn gluNurbsCallbackData(nurb: Option<&Nurbs>, data: Pointer) {
    on("gluNurbsCallbackData", nurb, |nurb| nurb.callbacks.set_data(data));
}

#[unsafe(no_mangle)]
extern "C" fn gluNurbsCallbackDataEXT(nurb: Option<&Nurbs>, data: Pointer) {
    gluNurbsCallbackData(nurb, data);
}

#[unsafe(no_mangle)]
extern "C" fn gluGetNurbsProperty(nurb: Option<&Nurbs>, property: u32, data: Option<&mut f32>) {
    on("gluGetNurbsProperty", nurb, |nurb| {
        glu::gluGetNurbsProperty(nurb, property, data.map_or(&mut [][..], std::slice::from_mut));
    });
}

#[unsafe(no_mangle)]
extern "C" fn gluLoadSamplingMatrices(
    nurb: Option<&Nurbs>,
    model: Option<&[f32; 16]>,
    perspective: Option<&[f32; 16]>,
    view: Option<&[i32; 4]>,
) {
    on("gluLoadSamplingMatrices", nurb, |nurb| {
        glu::gluLoadSamplingMatrices(nurb, fixed(model), fixed(perspective), fixed(view));
    });
}

/// The count and the stride of the control points in one direction.
fn direction(knot_count: i32, order: i32, stride: i32) -> (i32, i32) {
    (if order < 1 { 0 } else { knot_count.saturating_sub(order) }, stride)
}

fn length(count: i32) -> usize {
    count.try_into().unwrap_or(0)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluNurbsCurve(
    nurb: Option<&Nurbs>,
    knot_count: i32,
    knots: *const f32,
    stride: i32,
    control: *const f32,
    order: i32,
    map_type: u32,
) {
    let numbers = control_numbers(map_type, &[direction(knot_count, order, stride)]);
    // SAFETY: the arrays are as long as the other arguments say.
    let (knots, control) = unsafe { (values(knots, length(knot_count)), values(control, numbers)) };
    on("gluNurbsCurve", nurb, |nurb| {
        glu::gluNurbsCurve(nurb, knot_count, knots, stride, control, order, map_type);
    });
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluPwlCurve(
    nurb: Option<&Nurbs>,
    count: i32,
    data: *const f32,
    stride: i32,
    map_type: u32,
) {
    // SAFETY: the array is as long as the other arguments say.
    let data = unsafe { values(data, control_numbers(map_type, &[(count, stride)])) };
    on("gluPwlCurve", nurb, |nurb| glu::gluPwlCurve(nurb, count, data, stride, map_type));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluNurbsSurface(
    nurb: Option<&Nurbs>,
    s_count: i32,
    s_knots: *const f32,
    t_count: i32,
    t_knots: *const f32,
    s_stride: i32,
    t_stride: i32,
    control: *const f32,
    s_order: i32,
    t_order: i32,
    map_type: u32,
) {
    let directions = [direction(s_count, s_order, s_stride), direction(t_count, t_order, t_stride)];
    let numbers = control_numbers(map_type, &directions);
    // SAFETY: the arrays are as long as the other arguments say.
    let (s, t, control) = unsafe {
        (
            values(s_knots, length(s_count)),
            values(t_knots, length(t_count)),
            values(control, numbers),
        )
    };
    on("gluNurbsSurface", nurb, |nurb| {
        glu::gluNurbsSurface(
            nurb, s_count, s, t_count, t, s_stride, t_stride, control, s_order, t_order, map_type,
        );
    });
}

forward! { Nurbs =>
    gluNurbsProperty(property: u32, value: f32);
    gluBeginCurve();
    gluEndCurve();
    gluBeginSurface();
    gluEndSurface();
    gluBeginTrim();
    gluEndTrim();
}
