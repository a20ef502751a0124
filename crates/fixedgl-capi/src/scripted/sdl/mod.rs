//! SDL 1.2, also as sdl12-compat, and SDL 2. The program's events come from a queue of ours.

mod one;
mod pointer;
mod queue;
mod real;
mod shared;
mod timers;
mod two;
mod two_windows;

use super::library::{Finder, has};

pub(super) fn finders() -> Vec<Finder> {
    if has(c"SDL_SetVideoMode") {
        queue::serve(&one::DIALECT);
        vec![one::stand_in, shared::stand_in, timers::stand_in]
    } else if has(c"SDL_GL_GetDrawableSize") {
        // SDL 3 has dropped that function, and its events are others.
        queue::serve(&two::DIALECT);
        vec![two::stand_in, two_windows::stand_in, shared::stand_in, timers::stand_in]
    } else {
        Vec::new()
    }
}
