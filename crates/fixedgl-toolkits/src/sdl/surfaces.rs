//! Making and freeing surfaces, and the colours of their pixels.

use fixedgl::args::Integer;
use fixedgl_runtime::{Ptr, Source, calloc, free};

use super::errors::{fail, null};
use super::types::*;
use super::version;
use crate::arguments::{In, Out, boxed, elements, int, long, put_pair, uint};
use crate::raster::{Area, Blending, Layout, View};

pub(crate) fn layout_of(format: SDL_PixelFormat) -> Layout {
    let masks = [format.Rmask, format.Gmask, format.Bmask, format.Amask];
    let palette = format.palette.given().map_or(Vec::new(), |palette| {
        let entries = palette.colors.cast::<[u8; 4]>().up_to(palette.ncolors).into_iter();
        entries.map(|[r, g, b, a]| [r, g, b, if version::IS_2 { a } else { 255 }]).collect()
    });
    Layout { bits: format.BitsPerPixel, masks, palette }
}

#[track_caller]
fn given_layout(format: impl In<SDL_PixelFormat>) -> Layout {
    layout_of(format.given().expect("the SDL_PixelFormat is null"))
}

pub(crate) fn new_format(layout: &Layout) -> Ptr<SDL_PixelFormat> {
    let mut it = version::blank_format(layout);
    (it.BitsPerPixel, it.BytesPerPixel) = (layout.bits, layout.bytes() as u8);
    [it.Rmask, it.Gmask, it.Bmask, it.Amask] = layout.masks;
    [it.Rshift, it.Gshift, it.Bshift, it.Ashift] = layout.shifts();
    [it.Rloss, it.Gloss, it.Bloss, it.Aloss] = layout.losses();
    if !layout.palette.is_empty() {
        let mut palette = SDL_Palette::ZERO;
        (palette.ncolors, palette.colors) = (layout.palette.len() as i32, calloc(256, 4));
        (0..).zip(&layout.palette).for_each(|(at, &entry)| palette.colors.at(at).cast().set(entry));
        it.palette = boxed(palette);
    }
    boxed(it)
}

pub(crate) fn free_format(format: Ptr<SDL_PixelFormat>) {
    let palette = format.given().map_or(Ptr::NULL, |format| format.palette);
    free(palette.given().map_or(Ptr::NULL, |palette| palette.colors));
    free(palette);
    free(format);
}

/// Sets `count` entries from `first` on, and returns whether they all fit.
pub(crate) fn set_colours(
    palette: Ptr<SDL_Palette>,
    colours: impl Source,
    first: i32,
    count: i32,
) -> bool {
    let Some(SDL_Palette { ncolors, colors, .. }) = palette.given() else { return false };
    let given = elements::<SDL_Color>(colours).into_iter().take(count.max(0) as usize);
    (first.max(0)..ncolors).zip(given).for_each(|(at, colour)| colors.at(at).set(colour));
    first.saturating_add(count) <= ncolors
}

pub(super) fn area_of(rectangle: SDL_Rect) -> Area {
    Area {
        corner: [rectangle.x, rectangle.y].map(long),
        size: [rectangle.w, rectangle.h].map(long),
    }
}

pub(super) fn rectangle_of(Area { corner: [x, y], size: [w, h] }: Area) -> SDL_Rect {
    SDL_Rect { x: x as _, y: y as _, w: w as _, h: h as _ }
}

/// `None` after an error, if it is null or has no pixels.
pub(super) fn view_of(surface: Ptr<SDL_Surface>) -> Option<View> {
    let Some(it) = surface.given().filter(|it| !it.pixels.is_null()) else {
        fail("the surface is null, or is an OpenGL window's");
        return None;
    };
    let (size, layout) = ([it.w, it.h].map(long), layout_of(it.format.get()));
    Some(View { pixels: it.pixels.cast(), pitch: long(it.pitch), size, layout })
}

/// A surface on the program's `pixels`, which have this pitch, or else on new ones.
pub(crate) fn new_surface(
    size: [i64; 2],
    layout: &Layout,
    pixels: Option<(Ptr<u8>, i64)>,
) -> Ptr<SDL_Surface> {
    if size.iter().any(|length| !(0..=version::LONGEST_SIDE).contains(length)) {
        return null(format!("a surface cannot be {} by {} pixels", size[0], size[1]));
    }
    let pitch = (size[0] as usize * layout.bytes()).next_multiple_of(4) as i64;
    let (start, pitch) = pixels.unwrap_or_else(|| (calloc(size[1].max(1), pitch.max(1)), pitch));
    if start.is_null() && pixels.is_none() {
        return null("Out of memory");
    }
    let surface = boxed(SDL_Surface {
        flags: if pixels.is_some() { SDL_PREALLOC } else { 0 },
        format: new_format(layout),
        w: size[0] as i32,
        h: size[1] as i32,
        pitch: pitch as _,
        pixels: start.cast(),
        clip_rect: rectangle_of(Area { corner: [0, 0], size }),
        refcount: 1,
        ..SDL_Surface::ZERO
    });
    let mode = version::usual_mode(layout.has_alpha());
    version::set_blending(surface, Blending { mode, ..Blending::COPY });
    surface
}

fn asked_layout(bits: i32, masks: [u32; 4]) -> Option<Layout> {
    let layout = match (bits, masks) {
        (8, [0, 0, 0, _]) => Layout::indexed(vec![[if version::IS_2 { 255 } else { 0 }; 4]; 256]),
        (15, [0, 0, 0, _]) => Layout::masked(15, [0x7C00, 0x3E0, 0x1F, 0]),
        (16, [0, 0, 0, _]) => Layout::masked(16, [0xF800, 0x7E0, 0x1F, 0]),
        (24 | 32, [0, 0, 0, _]) => Layout::masked(bits as u8, crate::raster::XRGB),
        (8..=32, _) => Layout::masked(bits as u8, masks),
        _ => {
            fail(format!("a surface cannot have {bits} bits a pixel"));
            return None;
        }
    };
    Some(layout)
}

/// A surface of zeros.
pub fn SDL_CreateRGBSurface(
    _flags: impl Integer,
    width: impl Integer,
    height: impl Integer,
    bits: impl Integer,
    red: impl Integer,
    green: impl Integer,
    blue: impl Integer,
    alpha: impl Integer,
) -> Ptr<SDL_Surface> {
    let layout = asked_layout(int(bits), [uint(red), uint(green), uint(blue), uint(alpha)]);
    layout.map_or(Ptr::NULL, |it| new_surface([long(width), long(height)], &it, None))
}

/// A surface on the program's own pixels.
pub fn SDL_CreateRGBSurfaceFrom(
    pixels: Ptr<impl Sized>,
    width: impl Integer,
    height: impl Integer,
    bits: impl Integer,
    pitch: impl Integer,
    r: impl Integer,
    g: impl Integer,
    b: impl Integer,
    a: impl Integer,
) -> Ptr<SDL_Surface> {
    let (size, pixels) = ([long(width), long(height)], Some((pixels.cast(), long(pitch))));
    let layout = asked_layout(int(bits), [uint(r), uint(g), uint(b), uint(a)]);
    layout.map_or(Ptr::NULL, |it| new_surface(size, &it, pixels))
}

/// Frees a surface, unless it is null, a window's, or has other references.
#[track_caller]
pub fn SDL_FreeSurface(surface: Ptr<SDL_Surface>) {
    let Some(it) = surface.given() else { return };
    surface.refcount().set(it.refcount - 1);
    if it.refcount == 1 {
        free(if it.flags & SDL_PREALLOC == 0 { it.pixels } else { Ptr::NULL });
        free_format(it.format);
        free(it.map);
        free(surface);
    }
}

constant_functions! {
    "A surface's pixels can always be reached.";
    SDL_MUSTLOCK(Ptr<SDL_Surface>) -> bool = false;
    SDL_LockSurface(Ptr<SDL_Surface>) -> i32 = 0;
    SDL_UnlockSurface(Ptr<SDL_Surface>);
}

/// The pixel for an opaque colour.
#[track_caller]
pub fn SDL_MapRGB(
    format: impl In<SDL_PixelFormat>,
    r: impl Integer,
    g: impl Integer,
    b: impl Integer,
) -> u32 {
    SDL_MapRGBA(format, r, g, b, SDL_ALPHA_OPAQUE)
}

/// The pixel for a colour.
#[track_caller]
pub fn SDL_MapRGBA(
    format: impl In<SDL_PixelFormat>,
    red: impl Integer,
    green: impl Integer,
    blue: impl Integer,
    alpha: impl Integer,
) -> u32 {
    given_layout(format).pack([int(red), int(green), int(blue), int(alpha)].map(|it| it as u8))
}

/// Gives a pixel's colour, without its alpha.
#[track_caller]
pub fn SDL_GetRGB(
    pixel: impl Integer,
    format: impl In<SDL_PixelFormat>,
    r: impl Out<u8>,
    g: impl Out<u8>,
    b: impl Out<u8>,
) {
    SDL_GetRGBA(pixel, format, r, g, b, fixedgl::args::NULL);
}

/// Gives a pixel's colour.
#[track_caller]
pub fn SDL_GetRGBA(
    pixel: impl Integer,
    format: impl In<SDL_PixelFormat>,
    red: impl Out<u8>,
    green: impl Out<u8>,
    blue: impl Out<u8>,
    alpha: impl Out<u8>,
) {
    let [r, g, b, a] = given_layout(format).unpack(uint(pixel));
    put_pair(red, green, [r, g]);
    put_pair(blue, alpha, [b, a]);
}
