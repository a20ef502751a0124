//! The tessellator.

use std::sync::Arc;

use fixedgl::gl::NULL;
use fixedgl_glu as glu;
use fixedgl_glu::{
    GLU_TESS_BEGIN, GLU_TESS_COMBINE, GLU_TESS_EDGE_FLAG, GLU_TESS_END, GLU_TESS_ERROR,
    GLU_TESS_VERTEX, GLUtesselator,
};

use super::callbacks::{Callbacks, Pointer, call};
use super::{fixed, guard, on};

struct Tess {
    object: GLUtesselator<Pointer>,
    callbacks: Arc<Callbacks>,
}

impl std::ops::Deref for Tess {
    type Target = GLUtesselator<Pointer>;

    fn deref(&self) -> &Self::Target {
        &self.object
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNewTess() -> Box<Tess> {
    Box::new(Tess {
        object: glu::gluNewTess(),
        callbacks: Arc::new(Callbacks::new(GLU_TESS_BEGIN)),
    })
}

#[unsafe(no_mangle)]
extern "C" fn gluDeleteTess(tess: Option<Box<Tess>>) {
    guard(|| tess.map(|tess| glu::gluDeleteTess(tess.object)));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluTessCallback(tess: Option<&Tess>, which: u32, function: Pointer) {
    on("gluTessCallback", tess, |tess| {
        let (which, all) = (tess.callbacks.set(which, function), tess.callbacks.clone());
        if all.function(which).is_none() {
            tess.remove_callback(which);
        } else if which == GLU_TESS_BEGIN.into() {
            glu::gluTessCallback(tess, GLU_TESS_BEGIN, move |mode| call!(all, which, mode => u32));
        } else if which == GLU_TESS_VERTEX.into() {
            glu::gluTessCallback(
                tess,
                GLU_TESS_VERTEX,
                move |&it| call!(all, which, it => Pointer),
            );
        } else if which == GLU_TESS_END.into() {
            glu::gluTessCallback(tess, GLU_TESS_END, move || call!(all, which));
        } else if which == GLU_TESS_ERROR.into() {
            glu::gluTessCallback(tess, GLU_TESS_ERROR, move |code| call!(all, which, code => u32));
        } else if which == GLU_TESS_EDGE_FLAG.into() {
            glu::gluTessCallback(
                tess,
                GLU_TESS_EDGE_FLAG,
                move |on| call!(all, which, on.into() => u32),
            );
        } else {
            glu::gluTessCallback(tess, GLU_TESS_COMBINE, move |at, sources, weights| {
                combine(&all, *at, sources.map(|source| *source), *weights)
            });
        }
    });
}

fn combine(
    all: &Callbacks,
    mut at: [f64; 3],
    mut sources: [Pointer; 4],
    mut weights: [f32; 4],
) -> Pointer {
    // In C, the merging of two vertices shows in the other two being null.
    if weights[2..] == [0.0; 2] {
        sources[2..].fill(std::ptr::null_mut());
    }
    let (first, mut made) = (sources[0], std::ptr::null_mut());
    call!(
        all,
        GLU_TESS_COMBINE,
        at.as_mut_ptr() => *mut f64,
        sources.as_mut_ptr() => *mut Pointer,
        weights.as_mut_ptr() => *mut f32,
        &raw mut made => *mut Pointer
    );
    if made.is_null() { first } else { made }
}

#[unsafe(no_mangle)]
extern "C" fn gluTessBeginPolygon(tess: Option<&Tess>, data: Pointer) {
    on("gluTessBeginPolygon", tess, |tess| {
        glu::gluTessBeginPolygon(tess, NULL);
        tess.callbacks.set_data(data);
    });
}

#[unsafe(no_mangle)]
extern "C" fn gluBeginPolygon(tess: Option<&Tess>) {
    on("gluBeginPolygon", tess, |tess| {
        glu::gluBeginPolygon(tess);
        tess.callbacks.set_data(std::ptr::null_mut());
    });
}

#[unsafe(no_mangle)]
extern "C" fn gluTessVertex(tess: Option<&Tess>, location: Option<&[f64; 3]>, data: Pointer) {
    on("gluTessVertex", tess, |tess| glu::gluTessVertex(tess, fixed(location), data));
}

#[unsafe(no_mangle)]
extern "C" fn gluTessEndPolygon(tess: Option<&Tess>) {
    on("gluTessEndPolygon", tess, |tess| _ = glu::gluTessEndPolygon(tess));
}

#[unsafe(no_mangle)]
extern "C" fn gluGetTessProperty(tess: Option<&Tess>, which: u32, data: Option<&mut f64>) {
    on("gluGetTessProperty", tess, |tess| {
        glu::gluGetTessProperty(tess, which, data.map_or(&mut [][..], std::slice::from_mut));
    });
}

forward! { Tess =>
    gluTessProperty(which: u32, value: f64);
    gluTessNormal(x: f64, y: f64, z: f64);
    gluTessBeginContour();
    gluTessEndContour();
    gluNextContour(kind: u32);
    gluEndPolygon();
}
