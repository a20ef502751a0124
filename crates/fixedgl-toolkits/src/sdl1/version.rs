//! What the common code needs to know of SDL 1.2.

use fixedgl_glut::window::PointerMode;
use fixedgl_runtime::Ptr;

use super::types::*;
use crate::raster::{Blending, Layout, Mode};

pub(super) const IS_2: bool = false;
/// A row's bytes must fit in 16 bits.
pub(super) const LONGEST_SIDE: i64 = 16383;
pub(super) const KEY_FLAGS: u32 = SDL_SRCCOLORKEY;

pub(super) fn kind_of(event: &SDL_Event) -> u32 {
    event.r#type.into()
}

/// An event that the program has filled in, as C's union would hold it.
pub(super) fn settled(event: SDL_Event) -> SDL_Event {
    let SDL_Event { key, motion, button, resize, quit, user, .. } = event;
    let kinds =
        [event.r#type, user.r#type, key.r#type, motion.r#type, button.r#type, resize.r#type];
    match kinds.into_iter().find(|&kind| kind != 0).unwrap_or(quit.r#type) {
        r#type @ (SDL_KEYDOWN | SDL_KEYUP) => {
            SDL_Event::holding(SDL_KeyboardEvent { r#type, ..key })
        }
        r#type @ SDL_MOUSEMOTION => SDL_Event::holding(SDL_MouseMotionEvent { r#type, ..motion }),
        r#type @ (SDL_MOUSEBUTTONDOWN | SDL_MOUSEBUTTONUP) => {
            SDL_Event::holding(SDL_MouseButtonEvent { r#type, ..button })
        }
        r#type @ SDL_VIDEORESIZE => SDL_Event::holding(SDL_ResizeEvent { r#type, ..resize }),
        r#type => SDL_Event::holding(SDL_UserEvent { r#type, ..user }),
    }
}

/// A pointer that is grabbed and hidden moves without bounds.
pub(super) fn pointer_mode(mode: PointerMode, is_hidden: bool) -> PointerMode {
    match mode {
        PointerMode::Free => mode,
        _ if is_hidden => PointerMode::Captured,
        _ => PointerMode::Confined,
    }
}

pub(super) fn blank_format(_layout: &Layout) -> SDL_PixelFormat {
    SDL_PixelFormat { alpha: SDL_ALPHA_OPAQUE, ..SDL_PixelFormat::ZERO }
}

pub(super) fn usual_mode(has_alpha: bool) -> Mode {
    if has_alpha { Mode::Over } else { Mode::Copy }
}

/// It is kept in the surface's public fields, which programs read and write.
pub(super) fn blending(surface: Ptr<SDL_Surface>) -> Blending {
    let (flags, format) = (surface.flags().get(), surface.format().get().get());
    let key = (flags & SDL_SRCCOLORKEY != 0).then_some(format.colorkey);
    Blending { mode: usual_mode(flags & SDL_SRCALPHA != 0), alpha: format.alpha, key }
}

pub(super) fn set_blending(surface: Ptr<SDL_Surface>, Blending { mode, alpha, key }: Blending) {
    let blends = if mode == Mode::Copy { 0 } else { SDL_SRCALPHA };
    let others = surface.flags().get() & !(SDL_SRCALPHA | SDL_SRCCOLORKEY);
    surface.flags().set(others | blends | key.map_or(0, |_| SDL_SRCCOLORKEY));
    surface.format().get().colorkey().set(key.unwrap_or(0));
    surface.format().get().alpha().set(alpha);
}

/// Pixels with their own alpha ignore the surface's, and when they blend its key too.
pub(super) fn in_effect(blending: Blending, layout: &Layout) -> Blending {
    match (layout.has_alpha(), blending.mode) {
        (false, _) => blending,
        (true, Mode::Copy) => Blending { alpha: 255, ..blending },
        (true, _) => Blending { mode: Mode::OverColour, ..Blending::COPY },
    }
}
