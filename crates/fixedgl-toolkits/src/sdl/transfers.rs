//! Filling, copying and converting surfaces.

use fixedgl::args::Integer;
use fixedgl_runtime::Ptr;

use super::errors::{fail, null};
use super::surfaces::{area_of, layout_of, new_surface, rectangle_of, view_of};
use super::types::*;
use super::version;
use crate::arguments::{In, Out, uint};
use crate::raster::{Area, Blending, Layout, View, blit, stretch};

fn area_in(view: &View, rectangle: impl In<SDL_Rect>) -> Area {
    rectangle.given().map_or(view.whole(), area_of)
}

fn clip_of(surface: Ptr<SDL_Surface>, view: &View) -> Area {
    area_of(surface.clip_rect().get()).within(view.whole())
}

/// Changes how a surface is drawn on others. Returns 0, or -1 for null.
pub(crate) fn change_blending(
    surface: Ptr<SDL_Surface>,
    change: impl FnOnce(&mut Blending),
) -> i32 {
    if surface.is_null() {
        return fail("the surface is null");
    }
    let mut blending = version::blending(surface);
    change(&mut blending);
    version::set_blending(surface, blending);
    0
}

/// Sets the pixel that is left out when the surface is drawn, or with no `flags` none.
pub fn SDL_SetColorKey(surface: Ptr<SDL_Surface>, flags: impl Integer, key: impl Integer) -> i32 {
    let has_key = uint(flags) & version::KEY_FLAGS != 0;
    change_blending(surface, |blending| blending.key = has_key.then(|| uint(key)))
}

/// Keeps drawing within a rectangle, and returns whether any of it is in the surface.
pub fn SDL_SetClipRect(surface: Ptr<SDL_Surface>, rectangle: impl In<SDL_Rect>) -> bool {
    let Some(view) = view_of(surface) else { return false };
    let area = area_in(&view, rectangle).within(view.whole());
    surface.clip_rect().set(rectangle_of(area));
    !area.is_empty()
}

/// Gives the rectangle that drawing keeps within.
pub fn SDL_GetClipRect(surface: Ptr<SDL_Surface>, mut rectangle: impl Out<SDL_Rect>) {
    surface.given().into_iter().for_each(|surface| rectangle.put(surface.clip_rect));
}

/// Sets a rectangle's pixels, or all for null. Returns 0, or -1.
pub fn SDL_FillRect(
    surface: Ptr<SDL_Surface>,
    rectangle: impl In<SDL_Rect>,
    pixel: impl Integer,
) -> i32 {
    let Some(view) = view_of(surface) else { return -1 };
    view.fill(area_in(&view, rectangle).within(clip_of(surface, &view)), uint(pixel));
    0
}

/// Draws `part` of one surface on another, and gives the `place` that it covers. Returns 0, or -1.
pub fn SDL_BlitSurface(
    source: Ptr<SDL_Surface>,
    part: impl In<SDL_Rect>,
    target: Ptr<SDL_Surface>,
    mut place: impl Out<SDL_Rect>,
) -> i32 {
    let Some((from, to)) = view_of(source).zip(view_of(target)) else { return -1 };
    let corner = place.given().map_or([0, 0], |place| area_of(place).corner);
    let blending = version::in_effect(version::blending(source), &from.layout);
    let covered =
        blit((&from, area_in(&from, part)), (&to, corner), clip_of(target, &to), blending);
    place.put(rectangle_of(covered));
    0
}

pub(crate) fn draw_stretched(
    (source, part): (Ptr<SDL_Surface>, impl In<SDL_Rect>),
    (target, place): (Ptr<SDL_Surface>, impl In<SDL_Rect>),
    blending: Blending,
) -> i32 {
    let Some((from, to)) = view_of(source).zip(view_of(target)) else { return -1 };
    stretch(
        (&from, area_in(&from, part)),
        (&to, area_in(&to, place)),
        clip_of(target, &to),
        blending,
    );
    0
}

/// Copies `part` of one surface to a `place` of any size in another. Returns 0, or -1.
pub fn SDL_SoftStretch(
    from: Ptr<SDL_Surface>,
    part: impl In<SDL_Rect>,
    to: Ptr<SDL_Surface>,
    place: impl In<SDL_Rect>,
) -> i32 {
    draw_stretched((from, part), (to, place), Blending::COPY)
}

/// A copy in another layout. Where that has alpha, the pixels that were left out become clear.
pub(crate) fn converted(source: Ptr<SDL_Surface>, layout: &Layout) -> Ptr<SDL_Surface> {
    let Some(from) = view_of(source) else { return Ptr::NULL };
    let target = new_surface(from.size, layout, None);
    let Some(to) = target.given().and_then(|_| view_of(target)) else { return Ptr::NULL };
    let (old, whole) = (version::blending(source), from.whole());
    let convert = |pixel: u32| match from.layout == *layout {
        true => pixel,
        false => layout.pack(from.layout.unpack(pixel)),
    };
    let cleared = |pixel: u32| match layout.has_alpha() && old.leaves_out(pixel, &from.layout) {
        true if version::IS_2 => convert(pixel) & !layout.masks[3],
        true => 0,
        false => convert(pixel),
    };
    for row in 0..from.size[1] {
        to.set_row(whole, row, &Vec::from_iter(from.row(whole, row).into_iter().map(cleared)));
    }
    if !layout.has_alpha() {
        change_blending(target, |new| (new.key, new.alpha) = (old.key.map(convert), old.alpha));
    }
    target
}

/// A copy in another format.
pub fn SDL_ConvertSurface(
    source: Ptr<SDL_Surface>,
    format: impl In<SDL_PixelFormat>,
    _flags: impl Integer,
) -> Ptr<SDL_Surface> {
    format
        .given()
        .map_or_else(|| null("the format is null"), |it| converted(source, &layout_of(it)))
}
