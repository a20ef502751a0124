//! The functions that take a callback, and their `Ucall` forms, which pass it a pointer too.

use std::ffi::c_void;

use fixedgl::gl::NULL;
use fixedgl_glut::__private::{Slot, refuse, unregister};
use fixedgl_glut::glut;

/// Exports a function in both forms. `$body` sees the callback as an `Option` of a closure.
macro_rules! both_forms {
    ($name:ident $ucall:ident [$($before:ident: $before_type:ty)?] $callback:ident($($argument:ident: $type:ty),*)
        [$($after:ident: $after_type:ty)?] $(-> $result:ty)? => $body:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn $name(
            $($before: $before_type,)?
            callback: Option<extern "C-unwind" fn($($type),*)>,
            $($after: $after_type,)?
        ) $(-> $result)? {
            #[allow(clippy::redundant_closure, reason = "a C function is no `FnMut`")]
            let $callback = callback.map(|function| move |$($argument: $type),*| function($($argument),*));
            crate::guard::guard(|| $body)
        }

        #[unsafe(no_mangle)]
        extern "C" fn $ucall(
            $($before: $before_type,)?
            callback: Option<extern "C-unwind" fn($($type,)* *mut c_void)>,
            $($after: $after_type,)?
            data: *mut c_void,
        ) $(-> $result)? {
            let $callback = callback.map(|function| move |$($argument: $type),*| function($($argument,)* data));
            crate::guard::guard(|| $body)
        }
    };
}

/// Null removes the callback.
macro_rules! window_callbacks {
    ($($name:ident $ucall:ident $slot:ident $parameters:tt;)*) => {$(
        both_forms!($name $ucall [] callback $parameters [] => match callback {
            Some(callback) => glut::$name(callback),
            None => unregister(stringify!($name), Slot::$slot),
        });
    )*};
}

window_callbacks! {
    glutDisplayFunc glutDisplayFuncUcall Display();
    glutReshapeFunc glutReshapeFuncUcall Reshape(width: i32, height: i32);
    glutPositionFunc glutPositionFuncUcall Position(x: i32, y: i32);
    glutVisibilityFunc glutVisibilityFuncUcall WindowStatus(state: i32);
    glutWindowStatusFunc glutWindowStatusFuncUcall WindowStatus(status: i32);
    glutCloseFunc glutCloseFuncUcall Close();
    glutWMCloseFunc glutWMCloseFuncUcall Close();
    glutKeyboardFunc glutKeyboardFuncUcall Keyboard(key: u8, x: i32, y: i32);
    glutKeyboardUpFunc glutKeyboardUpFuncUcall KeyboardUp(key: u8, x: i32, y: i32);
    glutSpecialFunc glutSpecialFuncUcall Special(key: i32, x: i32, y: i32);
    glutSpecialUpFunc glutSpecialUpFuncUcall SpecialUp(key: i32, x: i32, y: i32);
    glutMouseFunc glutMouseFuncUcall Mouse(button: i32, state: i32, x: i32, y: i32);
    glutMouseWheelFunc glutMouseWheelFuncUcall MouseWheel(wheel: i32, way: i32, x: i32, y: i32);
    glutMotionFunc glutMotionFuncUcall Motion(x: i32, y: i32);
    glutPassiveMotionFunc glutPassiveMotionFuncUcall PassiveMotion(x: i32, y: i32);
    glutEntryFunc glutEntryFuncUcall Entry(state: i32);
}

/// Null is a callback that does nothing.
macro_rules! other_callbacks {
    ($($name:ident $ucall:ident($($argument:ident: $type:ty),*) [$($after:ident: $after_type:ty)?] $(-> $result:ty)?;)*) => {$(
        both_forms!($name $ucall [] callback($($argument: $type),*) [$($after: $after_type)?] $(-> $result)? => {
            glut::$name(
                move |$($argument),*| callback.iter().for_each(|callback| callback($($argument),*)),
                $($after)?
            )
        });
    )*};
}

other_callbacks! {
    glutCreateMenu glutCreateMenuUcall(value: i32) [] -> i32;
    glutMenuStateFunc glutMenuStateFuncUcall(status: i32) [];
    glutMenuStatusFunc glutMenuStatusFuncUcall(status: i32, x: i32, y: i32) [];
    glutMenuDestroyFunc glutMenuDestroyFuncUcall() [];
    glutOverlayDisplayFunc glutOverlayDisplayFuncUcall() [];
    glutJoystickFunc glutJoystickFuncUcall(buttons: u32, x: i32, y: i32, z: i32) [interval: i32];
    glutSpaceballMotionFunc glutSpaceballMotionFuncUcall(x: i32, y: i32, z: i32) [];
    glutSpaceballRotateFunc glutSpaceballRotateFuncUcall(x: i32, y: i32, z: i32) [];
    glutSpaceballButtonFunc glutSpaceballButtonFuncUcall(button: i32, state: i32) [];
    glutButtonBoxFunc glutButtonBoxFuncUcall(button: i32, state: i32) [];
    glutDialsFunc glutDialsFuncUcall(dial: i32, value: i32) [];
    glutTabletMotionFunc glutTabletMotionFuncUcall(x: i32, y: i32) [];
    glutTabletButtonFunc glutTabletButtonFuncUcall(button: i32, state: i32, x: i32, y: i32) [];
}

both_forms!(glutIdleFunc glutIdleFuncUcall [] idle() [] => match idle {
    Some(idle) => glut::glutIdleFunc(idle),
    None => glut::glutIdleFunc(NULL),
});

// The delay is unsigned in C, but one that has wrapped round was meant to be in the past.
both_forms!(glutTimerFunc glutTimerFuncUcall [delay: i32] timer(value: i32) [value: i32] => match timer {
    Some(timer) => glut::glutTimerFunc(delay, timer, value),
    None => refuse("glutTimerFunc", "the callback is NULL"),
});

/// freeglut's other functions would end the program, as its `glutInit` was never called.
macro_rules! unsupported {
    ($($reason:literal: $($name:ident)*;)*) => {$($(
        #[unsafe(no_mangle)]
        extern "C" fn $name() {
            crate::guard::guard(|| refuse(stringify!($name), $reason));
        }
    )*)*};
}

unsupported! {
    "messages go to stderr, and the callback is never called":
        glutInitErrorFunc glutInitErrorFuncUcall glutInitWarningFunc glutInitWarningFuncUcall;
    "there is only one pointer, and the callback is never called":
        glutMultiEntryFunc glutMultiEntryFuncUcall glutMultiButtonFunc glutMultiButtonFuncUcall
        glutMultiMotionFunc glutMultiMotionFuncUcall glutMultiPassiveFunc glutMultiPassiveFuncUcall;
    "this is for mobile systems, and the callback is never called":
        glutInitContextFunc glutInitContextFuncUcall glutAppStatusFunc glutAppStatusFuncUcall;
    "programs' own shaders are not supported":
        glutSetVertexAttribCoord3 glutSetVertexAttribNormal glutSetVertexAttribTexCoord2;
}
