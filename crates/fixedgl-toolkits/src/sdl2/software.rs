//! The functions on surfaces that only SDL 2 has.

use fixedgl::args::Integer;
use fixedgl_runtime::{Ptr, Source};

use super::common::*;
use super::formats::numbered;
use super::types::*;
use super::version::{MODES, blending};
use crate::arguments::{In, Out, int, long, put_pair, uint};
use crate::raster::Layout;

fn with_format<T>(format: impl Integer, make: impl FnOnce(&Layout) -> Ptr<T>) -> Ptr<T> {
    numbered(uint(format)).map_or_else(|| null("Unknown pixel format"), |layout| make(&layout))
}

/// A surface of zeros, in one of the `SDL_PIXELFORMAT_` formats.
pub fn SDL_CreateRGBSurfaceWithFormat(
    _flags: impl Integer,
    w: impl Integer,
    h: impl Integer,
    _bits: impl Integer,
    format: impl Integer,
) -> Ptr<SDL_Surface> {
    with_format(format, |layout| new_surface([long(w), long(h)], layout, None))
}

/// As [`SDL_CreateRGBSurfaceWithFormat`], on the program's own pixels.
pub fn SDL_CreateRGBSurfaceWithFormatFrom(
    start: Ptr<impl Sized>,
    w: impl Integer,
    h: impl Integer,
    _bits: impl Integer,
    pitch: impl Integer,
    format: impl Integer,
) -> Ptr<SDL_Surface> {
    with_format(format, |it| new_surface([long(w), long(h)], it, Some((start.cast(), long(pitch)))))
}

/// A copy in one of the `SDL_PIXELFORMAT_` formats.
pub fn SDL_ConvertSurfaceFormat(
    surface: Ptr<SDL_Surface>,
    format: impl Integer,
    _flags: impl Integer,
) -> Ptr<SDL_Surface> {
    with_format(format, |layout| converted(surface, layout))
}

/// Describes one of the `SDL_PIXELFORMAT_` formats.
pub fn SDL_AllocFormat(format: impl Integer) -> Ptr<SDL_PixelFormat> {
    with_format(format, new_format)
}

/// Frees what [`SDL_AllocFormat`] made.
pub fn SDL_FreeFormat(format: Ptr<SDL_PixelFormat>) {
    free_format(format);
}

/// Gives the bits and the masks of a format, and returns whether it is known.
pub fn SDL_PixelFormatEnumToMasks(
    format: impl Integer,
    mut bits: impl Out<i32>,
    r: impl Out<u32>,
    g: impl Out<u32>,
    b: impl Out<u32>,
    a: impl Out<u32>,
) -> bool {
    let Some(layout @ Layout { masks: [red, green, blue, alpha], .. }) = numbered(uint(format))
    else {
        return false;
    };
    bits.put(layout.bits.into());
    put_pair(r, g, [red, green]);
    put_pair(b, a, [blue, alpha]);
    true
}

/// Sets entries of a palette. Returns 0, or -1 if they do not all fit.
pub fn SDL_SetPaletteColors(
    palette: Ptr<SDL_Palette>,
    colours: impl Source,
    first: impl Integer,
    count: impl Integer,
) -> i32 {
    if set_colours(palette, colours, int(first), int(count)) { 0 } else { -1 }
}

/// Sets how a surface is mixed with what it is drawn on. Returns 0, or -1.
pub fn SDL_SetSurfaceBlendMode(surface: Ptr<SDL_Surface>, mode: impl Integer) -> i32 {
    match MODES.iter().find(|it| it.0 == int(mode)) {
        Some(&(_, mode)) => change_blending(surface, |blending| blending.mode = mode),
        None => fail("That operation is not supported"),
    }
}

/// Gives what [`SDL_SetSurfaceBlendMode`] sets. Returns 0, or -1.
pub fn SDL_GetSurfaceBlendMode(surface: Ptr<SDL_Surface>, mut mode: impl Out<i32>) -> i32 {
    change_blending(surface, |now| {
        mode.put(MODES.iter().find(|it| it.1 == now.mode).map_or(0, |it| it.0))
    })
}

/// Sets the alpha that scales each pixel's own. Returns 0, or -1.
pub fn SDL_SetSurfaceAlphaMod(surface: Ptr<SDL_Surface>, alpha: impl Integer) -> i32 {
    change_blending(surface, |blending| blending.alpha = int(alpha) as u8)
}

/// Gives what [`SDL_SetSurfaceAlphaMod`] sets. Returns 0, or -1.
pub fn SDL_GetSurfaceAlphaMod(surface: Ptr<SDL_Surface>, mut alpha: impl Out<u8>) -> i32 {
    change_blending(surface, |blending| alpha.put(blending.alpha))
}

/// Draws `part` of one surface over a `place` of any size in another. Returns 0, or -1.
pub fn SDL_BlitScaled(
    source: Ptr<SDL_Surface>,
    part: impl In<SDL_Rect>,
    target: Ptr<SDL_Surface>,
    place: impl In<SDL_Rect>,
) -> i32 {
    if source.is_null() {
        return fail("the surface is null");
    }
    draw_stretched((source, part), (target, place), blending(source))
}
