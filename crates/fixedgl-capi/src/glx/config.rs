//! Visuals and configurations. The emulator brings its own accumulation buffer, so each has one.

use std::ffi::c_int;
use std::ops::RangeInclusive;

use fixedgl::host::Format;
use fixedgl_glut::__private::playback;
use x11_dl::glx::{
    GLX_ACCUM_ALPHA_SIZE, GLX_ACCUM_RED_SIZE, GLX_ALPHA_SIZE, GLX_COLOR_INDEX_BIT, GLX_DEPTH_SIZE,
    GLX_DOUBLEBUFFER, GLX_LEVEL, GLX_RENDER_TYPE, GLX_RGBA, GLX_SAMPLE_BUFFERS, GLX_SAMPLES,
    GLX_STENCIL_SIZE, GLX_STEREO, GLX_USE_GL,
};
use x11_dl::xlib::{Display, True, XVisualInfo};

use crate::driver::{self, Handle};
use crate::offscreen;
use crate::request::{Attribute, read_attributes};

const ACCUMULATION_SIZES: RangeInclusive<c_int> = GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE;
const ACCUMULATION_BITS: c_int = 16;

/// In the list of `glXChooseVisual` these have no value.
const FLAGS: [c_int; 4] = [GLX_USE_GL, GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO];

pub(super) fn left_out(what: &str) {
    log::error!("the program asks for {what}, which fixedgl leaves out");
}

/// Whether we can serve these wishes. If not, the log says why.
fn in_scope(wishes: &[Attribute]) -> bool {
    let beyond = wishes.iter().find_map(|wish| match *wish {
        [GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT] => Some("colour-index mode"),
        [GLX_STEREO, True] => Some("stereo"),
        [GLX_LEVEL, 1.. | ..-1] => Some("an overlay"),
        _ => None,
    });
    beyond.inspect(|what| left_out(what)).is_none()
}

/// The wishes that the driver must meet. Under a screenshot an FBO has the samples too.
fn for_driver(wishes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    let amount = |name| wishes.iter().find(|wish| wish[0] == name).map_or(0, |wish| wish[1].max(0));
    let format = Format::new()
        .with_alpha(amount(GLX_ALPHA_SIZE) > 0)
        .with_depth(amount(GLX_DEPTH_SIZE) > 0)
        .with_stencil(amount(GLX_STENCIL_SIZE) > 0)
        .with_accumulation(ACCUMULATION_SIZES.into_iter().any(|name| amount(name) > 0))
        .with_samples(amount(GLX_SAMPLES).unsigned_abs());
    offscreen::wish_for(format);
    wishes.iter().filter(|[name, _]| match *name {
        GLX_SAMPLE_BUFFERS | GLX_SAMPLES => !playback::is_active(),
        name => !ACCUMULATION_SIZES.contains(&name),
    })
}

/// # Safety
/// `list` is null, or a list as `glXChooseVisual` takes it.
unsafe fn read_visual_attributes(mut list: *const c_int) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    // SAFETY: the caller's promise.
    unsafe {
        while let Some(&name) = list.as_ref().filter(|&&name| name != 0) {
            let is_flag = FLAGS.contains(&name);
            attributes.push([name, if is_flag { True } else { *list.add(1) }]);
            list = list.add(if is_flag { 1 } else { 2 });
        }
    }
    attributes
}

/// Corrects the driver's answer to a query, and passes its status on.
fn with_accumulation(status: c_int, name: c_int, value: Option<&mut c_int>) -> c_int {
    if let Some(value) = value.filter(|_| status == 0 && ACCUMULATION_SIZES.contains(&name)) {
        *value = ACCUMULATION_BITS;
    }
    status
}

stand_ins! {
    fn glXChooseVisual(display: *mut Display, screen: c_int, wishes: *const c_int) -> *mut XVisualInfo {
        let mut wishes = read_visual_attributes(wishes);
        if !wishes.contains(&[GLX_RGBA, True]) {
            wishes.push([GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT]);
        }
        if !in_scope(&wishes) {
            return std::ptr::null_mut();
        }
        let list = for_driver(&wishes)
            .flat_map(|wish| if FLAGS.contains(&wish[0]) { &wish[..1] } else { wish });
        let list: Vec<c_int> = list.copied().chain([0]).collect();
        offscreen::quietly(|| driver::glXChooseVisual(display, screen, list.as_ptr()))
    }

    fn glXChooseFBConfig(display: *mut Display, screen: c_int, wishes: *const c_int, count: *mut c_int) -> *mut Handle {
        if wishes.is_null() {
            return driver::glXChooseFBConfig(display, screen, wishes, count);
        }
        let wishes = read_attributes(wishes, 0);
        if !in_scope(&wishes) {
            if let Some(count) = count.as_mut() {
                *count = 0;
            }
            return std::ptr::null_mut();
        }
        let list: Vec<c_int> = for_driver(&wishes).flatten().copied().chain([0]).collect();
        offscreen::quietly(|| driver::glXChooseFBConfig(display, screen, list.as_ptr(), count))
    }

    fn glXChooseFBConfigSGIX(display: *mut Display, screen: c_int, wishes: *const c_int, count: *mut c_int) -> *mut Handle {
        glXChooseFBConfig(display, screen, wishes, count)
    }

    fn glXGetConfig(display: *mut Display, visual: *mut XVisualInfo, name: c_int, value: *mut c_int) -> c_int {
        with_accumulation(driver::glXGetConfig(display, visual, name, value), name, value.as_mut())
    }

    fn glXGetFBConfigAttrib(display: *mut Display, config: Handle, name: c_int, value: *mut c_int) -> c_int {
        with_accumulation(driver::glXGetFBConfigAttrib(display, config, name, value), name, value.as_mut())
    }

    fn glXGetFBConfigAttribSGIX(display: *mut Display, config: Handle, name: c_int, value: *mut c_int) -> c_int {
        glXGetFBConfigAttrib(display, config, name, value)
    }
}
