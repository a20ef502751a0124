//! The functions on surfaces that only SDL 1.2 has.

use fixedgl::args::Integer;
use fixedgl_runtime::{Ptr, Source};

use super::common::{change_blending, converted, set_colours};
use super::types::*;
use super::version::usual_mode;
use crate::arguments::{int, uint};
use crate::raster::{ARGB, Layout, XRGB};

/// Sets whether a surface blends with what it is drawn on, and its alpha. Returns 0, or -1.
pub fn SDL_SetAlpha(surface: Ptr<SDL_Surface>, flags: impl Integer, alpha: impl Integer) -> i32 {
    let blends = uint(flags) & SDL_SRCALPHA != 0;
    let alpha = if blends { int(alpha) as u8 } else { SDL_ALPHA_OPAQUE };
    change_blending(surface, |it| (it.mode, it.alpha) = (usual_mode(blends), alpha))
}

/// Sets entries of a surface's palette, and returns 1 if they all fit.
pub fn SDL_SetColors(
    surface: Ptr<SDL_Surface>,
    colours: impl Source,
    first: impl Integer,
    count: impl Integer,
) -> i32 {
    set_colours(surface.format().get().palette().get(), colours, int(first), int(count)).into()
}

/// A copy with the screen's four bytes a pixel: blue, green, red, and one unused.
pub fn SDL_DisplayFormat(surface: Ptr<SDL_Surface>) -> Ptr<SDL_Surface> {
    converted(surface, &Layout::masked(32, XRGB))
}

/// As [`SDL_DisplayFormat`], with alpha in the fourth byte.
pub fn SDL_DisplayFormatAlpha(surface: Ptr<SDL_Surface>) -> Ptr<SDL_Surface> {
    converted(surface, &Layout::masked(32, ARGB))
}
