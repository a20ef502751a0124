//! The buffers that a program asks for.

use std::collections::BTreeMap;

use fixedgl::args::Integer;
use fixedgl::gl::*;
use fixedgl_glut::Format;
use fixedgl_runtime::Text;

use super::types::*;
use super::windows::open_windows;
use crate::arguments::{Out, int};
use crate::lasting::lasting;
use crate::screen;

lasting! {
    fn attributes() -> BTreeMap<i32, i32> = defaults();
}

fn defaults() -> BTreeMap<i32, i32> {
    [(SDL_GL_DEPTH_SIZE, 16), (SDL_GL_DOUBLEBUFFER, 1)].into()
}

pub(super) fn reset_attributes() {
    attributes().replace(defaults());
}

pub(crate) fn attribute(name: i32) -> Option<i32> {
    attributes().borrow().get(&name).copied()
}

pub(crate) fn wanted_format() -> Format {
    let value = |name| attribute(name).unwrap_or(0);
    let sizes = [SDL_GL_ALPHA_SIZE, SDL_GL_DEPTH_SIZE, SDL_GL_STENCIL_SIZE, SDL_GL_ACCUM_RED_SIZE];
    let format = screen::format(sizes.map(value), value(SDL_GL_MULTISAMPLESAMPLES));
    format.with_double_buffer(value(SDL_GL_DOUBLEBUFFER) != 0)
}

/// Asks for something of the windows that are made later.
pub fn SDL_GL_SetAttribute(name: impl Integer, value: impl Integer) -> i32 {
    attributes().borrow_mut().insert(int(name), int(value));
    0
}

/// Gives what the current context has, or with no window what was asked for.
pub fn SDL_GL_GetAttribute(name: impl Integer, mut value: impl Out<i32>) -> i32 {
    let queries: &[u32] = match int(name) {
        _ if open_windows().is_empty() => &[],
        SDL_GL_RED_SIZE => &[GL_RED_BITS],
        SDL_GL_GREEN_SIZE => &[GL_GREEN_BITS],
        SDL_GL_BLUE_SIZE => &[GL_BLUE_BITS],
        SDL_GL_ALPHA_SIZE => &[GL_ALPHA_BITS],
        SDL_GL_BUFFER_SIZE => &[GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS],
        SDL_GL_DOUBLEBUFFER => &[GL_DOUBLEBUFFER],
        SDL_GL_DEPTH_SIZE => &[GL_DEPTH_BITS],
        SDL_GL_STENCIL_SIZE => &[GL_STENCIL_BITS],
        SDL_GL_ACCUM_RED_SIZE..=SDL_GL_ACCUM_ALPHA_SIZE => &[GL_ACCUM_RED_BITS],
        SDL_GL_MULTISAMPLEBUFFERS => &[GL_SAMPLE_BUFFERS],
        SDL_GL_MULTISAMPLESAMPLES => &[GL_SAMPLES],
        _ => &[],
    };
    let answer = queries.iter().map(|&query| screen::integer(query)).reduce(|sum, it| sum + it);
    let otherwise = i32::from(int(name) == SDL_GL_ACCELERATED_VISUAL);
    value.put(answer.or(attribute(int(name))).unwrap_or(otherwise));
    0
}

/// Succeeds, since OpenGL is part of the program.
pub fn SDL_GL_LoadLibrary(_path: impl Text) -> i32 {
    0
}
