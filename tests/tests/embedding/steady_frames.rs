//! A steady frame asks the driver no question, as seen through the loader that the context is given.

use fixedgl::host::{self, Context, Format, Surface};
use fixedgl_glut::prelude::*;
use fixedgl_tests::headless;
use std::cell::RefCell;
use std::ffi::{CStr, c_void};

use crate::host::load;

thread_local!(static ASKED: RefCell<Vec<&'static CStr>> = const { RefCell::new(Vec::new()) });

macro_rules! watched {
    ($($name:literal($($argument:ident: $kind:ty),*) -> $output:ty;)*) => {
        fn load_watched(name: &CStr) -> *const c_void {
            $(if name == $name {
                extern "C" fn watch($($argument: $kind),*) -> $output {
                    ASKED.with_borrow_mut(|asked| asked.push($name));
                    let real: extern "C" fn($($kind),*) -> $output =
                        unsafe { std::mem::transmute(load($name)) };
                    real($($argument),*)
                }
                return watch as *const c_void;
            })*
            load(name)
        }
    };
}

watched! {
    c"glGetError"() -> u32;
    c"glGetIntegerv"(name: u32, data: usize) -> ();
    c"glGetFloatv"(name: u32, data: usize) -> ();
    c"glGetBooleanv"(name: u32, data: usize) -> ();
    c"glIsEnabled"(name: u32) -> u8;
    c"glCheckFramebufferStatus"(target: u32) -> u32;
    c"glGetBufferParameteriv"(target: u32, name: u32, data: usize) -> ();
    c"glGetTexLevelParameteriv"(target: u32, level: i32, name: u32, data: usize) -> ();
    c"glGetProgramiv"(program: u32, name: u32, data: usize) -> ();
    c"glReadPixels"(x: i32, y: i32, width: i32, height: i32, format: u32, kind: u32, data: usize) -> ();
    c"glClientWaitSync"(sync: usize, flags: u32, timeout: u64) -> u32;
    c"glFinish"() -> ();
}

#[test]
fn the_programs_own_queries_and_draws_never_stall_the_driver() {
    let _native = headless(1, 1);
    host::release_current();
    let context = unsafe { Context::new(load_watched, None) }.unwrap();
    unsafe { context.make_current() }.unwrap();
    let format = Format::new().with_depth(true).with_accumulation(true);
    host::set_surface(Surface::Offscreen { width: 32, height: 32, format });
    crate::set_up();
    let asked_in_a_frame = || {
        ASKED.take();
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glCallList(1);
        glLineWidth(3);
        glutWireCube(1.5);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[9_u8; 4]);
        glutSolidSphere(0.5, 40, 40);
        glRasterPos2i(0, 0);
        glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'g');
        glAccum(GL_LOAD, 0.5);
        glGetFloatv(GL_MODELVIEW_MATRIX, &mut [0.0; 16]);
        glGetIntegerv(GL_VIEWPORT, &mut [0; 4]);
        assert!(glIsEnabled(GL_FOG) && glGetError() == GL_NO_ERROR);
        glFlush();
        ASKED.take()
    };
    let [first, .., last] = [(); 4].map(|()| asked_in_a_frame());
    assert!(first.contains(&c"glGetProgramiv"), "{first:?}");
    assert!(last.is_empty(), "{last:?}");
    context.destroy();
}

/// Another thread's context may draw the list next, and the program cannot order that.
#[test]
fn a_lists_buffer_is_waited_for_only_if_contexts_share_it() {
    let _native = headless(1, 1);
    host::release_current();
    let context = unsafe { Context::new(load_watched, None) }.unwrap();
    let waits_for_a_new_list = || {
        unsafe { context.make_current() }.unwrap();
        host::set_surface(Surface::Offscreen { width: 8, height: 8, format: Format::new() });
        crate::set_up();
        ASKED.take();
        glCallLists(2, GL_UNSIGNED_BYTE, &[1_u8, 1]);
        glFlush();
        ASKED.take().contains(&c"glClientWaitSync")
    };
    assert!(!waits_for_a_new_list());
    let _other = unsafe { Context::new(load, Some(&context)) }.unwrap();
    assert!(waits_for_a_new_list());
    context.destroy();
}
