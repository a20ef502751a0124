//! OpenGL 1.5's functions, constants and types, under their C names.
//!
//! Calls act on the thread's current context. A call that is wrong does nothing: `glGetError`
//! reports it, and the [`log`] gets the call, the reason, and the caller's file and line.
//!
//! Each command's page lists its enumerants, with their defaults, and its errors. Any command that
//! keeps data or draws can also raise [`GL_OUT_OF_MEMORY`]. Each constant's page lists the commands
//! that take it. C's parameters `type` and `ref` are `kind` and `reference` here.
#![doc = include_str!(concat!(env!("OUT_DIR"), "/index.md"))]
#![allow(non_snake_case, clippy::too_many_arguments)]

use crate::args::pointers::{Converted, Few, Room, Span, Spans};
use crate::args::retained::Sink;
use crate::args::{ArrayData, Data, DataMut, Integer, Number, Numbers, Slots, check_data_type};
use crate::entry::calls;

pub use crate::args::{NULL, Offset, SharedArray};
pub use crate::constants::*;

macro_rules! types {
    ($($rust:ty: $($c:ident)*;)*) => {
        $($(#[doc = concat!("C's `", stringify!($c), "`.")] pub type $c = $rust;)*)*
    };
}

types! {
    bool: GLboolean;
    i8: GLbyte;
    u8: GLubyte;
    i16: GLshort;
    u16: GLushort;
    i32: GLint GLsizei;
    u32: GLuint GLenum GLbitfield;
    isize: GLintptr GLsizeiptr;
    f32: GLfloat GLclampf;
    f64: GLdouble GLclampd;
}

include!(concat!(env!("OUT_DIR"), "/safe.rs"));
