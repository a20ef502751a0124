//! Contexts. Each window has one real context, and all of them share objects.

use fixedgl::args::Integer;
use fixedgl_glut::__private::{own_loop, set_swap_interval};
use fixedgl_runtime::{Ptr, Source};

use super::declared::*;
use super::screen::put_pair;
use super::server::{id, new_id, pane, realise, server};
use super::visuals::format_of;
use crate::arguments::{int, long};
use crate::refusal::refuse;
use crate::{In, Out};

/// Says that GLX is there.
#[track_caller]
pub fn glXQueryExtension(
    _display: Ptr<Display>,
    errors: impl Out<i32>,
    events: impl Out<i32>,
) -> bool {
    put_pair(errors, events, [0, 0])
}

/// Gives 1.4.
#[track_caller]
pub fn glXQueryVersion(_display: Ptr<Display>, major: impl Out<i32>, minor: impl Out<i32>) -> bool {
    put_pair(major, minor, [1, 4])
}

/// The extensions of GLX that a port has.
pub fn glXQueryExtensionsString(_display: Ptr<Display>, _screen: impl Integer) -> Ptr<u8> {
    Ptr::text(
        "GLX_ARB_get_proc_address GLX_ARB_multisample GLX_EXT_swap_control GLX_MESA_swap_control \
         GLX_SGI_swap_control",
    )
}

/// The vendor, the version or the extensions.
pub fn glXGetClientString(display: Ptr<Display>, name: impl Integer) -> Ptr<u8> {
    match int(name) {
        GLX_VENDOR => Ptr::text("fixedgl"),
        GLX_VERSION => Ptr::text("1.4"),
        GLX_EXTENSIONS => glXQueryExtensionsString(display, 0),
        _ => Ptr::NULL,
    }
}

/// A context with the buffers of a configuration, or null.
pub fn glXCreateNewContext(
    _display: Ptr<Display>,
    config: GLXFBConfig,
    _kind: impl Integer,
    _share: GLXContext,
    _is_direct: impl Integer,
) -> GLXContext {
    let Some(format) = format_of(config) else { return Ptr::NULL };
    let context = Ptr::from_address(new_id());
    server().borrow_mut().contexts.insert(context, format);
    context
}

/// The same as [`glXCreateNewContext`]. The context has OpenGL 1.5, whatever is asked for.
pub fn glXCreateContextAttribsARB(
    display: Ptr<Display>,
    config: GLXFBConfig,
    share: GLXContext,
    is_direct: impl Integer,
    _wishes: Ptr<i32>,
) -> GLXContext {
    glXCreateNewContext(display, config, GLX_RGBA_TYPE, share, is_direct)
}

/// A context with the buffers of a visual, or null.
#[track_caller]
pub fn glXCreateContext(
    display: Ptr<Display>,
    visual: impl In<XVisualInfo>,
    share: GLXContext,
    is_direct: impl Integer,
) -> GLXContext {
    let config = visual.given().map_or(Ptr::NULL, |it| it.visual.cast());
    glXCreateNewContext(display, config, GLX_RGBA_TYPE, share, is_direct)
}

/// Ends a context's handle. What it drew with goes when its window does.
pub fn glXDestroyContext(_display: Ptr<Display>, context: GLXContext) {
    server().borrow_mut().contexts.remove(&context);
}

/// Returns true.
pub fn glXIsDirect(_display: Ptr<Display>, _context: GLXContext) -> bool {
    true
}

/// Returns the window itself, which OpenGL can draw in.
pub fn glXCreateWindow(
    _display: Ptr<Display>,
    _config: GLXFBConfig,
    window: impl Integer,
    _attributes: impl Source,
) -> u64 {
    id(window)
}

/// Has OpenGL draw in a window, or with no context in none. If that fails, the log says why.
pub fn glXMakeCurrent(_display: Ptr<Display>, window: impl Integer, context: GLXContext) -> bool {
    let format = server().borrow().contexts.get(&context).copied();
    match format.and_then(|format| realise(id(window), format)) {
        Some(native) => native.make_current(),
        None if context.is_null() => own_loop::release_current(),
        None => return false,
    }
    server().borrow_mut().current = (id(window), context);
    true
}

/// The context that is current, or null.
pub fn glXGetCurrentContext() -> GLXContext {
    server().borrow().current.1
}

/// The window that OpenGL draws in, or `None`.
pub fn glXGetCurrentDrawable() -> u64 {
    server().borrow().current.0
}

/// The display of that window.
pub fn glXGetCurrentDisplay() -> Ptr<Display> {
    pane(glXGetCurrentDrawable()).unwrap_or_default().display
}

/// Gives a window's width or its height.
#[track_caller]
pub fn glXQueryDrawable(
    _display: Ptr<Display>,
    window: impl Integer,
    name: impl Integer,
    mut value: impl Out<u32>,
) {
    let size = pane(id(window)).unwrap_or_default().size;
    match int(name) {
        GLX_WIDTH => value.put(size[0] as u32),
        GLX_HEIGHT => value.put(size[1] as u32),
        _ => {}
    }
}

/// Shows what was drawn.
#[track_caller]
pub fn glXSwapBuffers(_display: Ptr<Display>, window: impl Integer) {
    match pane(id(window)).and_then(|pane| pane.native) {
        Some(native) => native.swap_buffers(),
        None => refuse("glXSwapBuffers", "no context was made current in the window"),
    }
}

/// Sets whether a window's swaps wait for the monitor.
pub fn glXSwapIntervalEXT(_display: Ptr<Display>, window: impl Integer, interval: impl Integer) {
    match pane(id(window)).and_then(|pane| pane.native) {
        Some(native) => native.set_vsync(long(interval) != 0),
        // It is a GLUT program's.
        None => set_swap_interval(int(interval)),
    }
}

/// The same as [`glXSwapIntervalEXT`], for the current window. Returns 0.
pub fn glXSwapIntervalSGI(interval: impl Integer) -> i32 {
    glXSwapIntervalEXT(Ptr::NULL, glXGetCurrentDrawable(), interval);
    0
}

/// The same as [`glXSwapIntervalSGI`].
pub fn glXSwapIntervalMESA(interval: impl Integer) -> i32 {
    glXSwapIntervalSGI(interval)
}
