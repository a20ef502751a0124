//! What the common code needs to know of SDL 2.

use fixedgl_glut::window::PointerMode;
use fixedgl_runtime::Ptr;

use super::formats::number_of;
use super::types::*;
use crate::arguments::{In, boxed};
use crate::raster::{Blending, Layout, Mode};

pub(super) const IS_2: bool = true;
pub(super) const LONGEST_SIDE: i64 = 1 << 24;
pub(super) const KEY_FLAGS: u32 = u32::MAX;
pub(super) const MODES: [(i32, Mode); 4] = [
    (SDL_BLENDMODE_NONE, Mode::Copy),
    (SDL_BLENDMODE_BLEND, Mode::Over),
    (SDL_BLENDMODE_ADD, Mode::Add),
    (SDL_BLENDMODE_MOD, Mode::Multiply),
];

pub(super) fn kind_of(event: &SDL_Event) -> u32 {
    event.r#type
}

/// An event that the program has filled in, as C's union would hold it.
pub(super) fn settled(it: SDL_Event) -> SDL_Event {
    let kinds = [it.r#type, it.user.r#type, it.quit.r#type, it.window.r#type, it.key.r#type];
    let mut kinds = kinds.into_iter().chain([it.motion.r#type, it.button.r#type, it.wheel.r#type]);
    let r#type = kinds.find(|&kind| kind != 0).unwrap_or(it.common.r#type);
    match r#type {
        SDL_WINDOWEVENT => SDL_Event::holding(SDL_WindowEvent { r#type, ..it.window }),
        SDL_KEYDOWN | SDL_KEYUP => SDL_Event::holding(SDL_KeyboardEvent { r#type, ..it.key }),
        SDL_TEXTINPUT => SDL_Event::holding(SDL_TextInputEvent { r#type, ..it.text }),
        SDL_MOUSEMOTION => SDL_Event::holding(SDL_MouseMotionEvent { r#type, ..it.motion }),
        SDL_MOUSEBUTTONDOWN | SDL_MOUSEBUTTONUP => {
            SDL_Event::holding(SDL_MouseButtonEvent { r#type, ..it.button })
        }
        SDL_MOUSEWHEEL => SDL_Event::holding(SDL_MouseWheelEvent { r#type, ..it.wheel }),
        _ => SDL_Event::holding(SDL_UserEvent { r#type, ..it.user }),
    }
}

pub(super) fn pointer_mode(mode: PointerMode, _is_hidden: bool) -> PointerMode {
    mode
}

pub(super) fn blank_format(layout: &Layout) -> SDL_PixelFormat {
    SDL_PixelFormat { format: number_of(layout), refcount: 1, ..SDL_PixelFormat::ZERO }
}

pub(super) fn usual_mode(has_alpha: bool) -> Mode {
    MODES[usize::from(has_alpha)].1
}

/// It is kept behind the surface's private `map`: the mode, the alpha, and the key or -1.
pub(super) fn blending(surface: Ptr<SDL_Surface>) -> Blending {
    let Some([mode, alpha, key]) = surface.map().get().cast::<[i64; 3]>().given() else {
        return Blending::COPY;
    };
    Blending { mode: MODES[mode as usize].1, alpha: alpha as u8, key: key.try_into().ok() }
}

pub(super) fn set_blending(surface: Ptr<SDL_Surface>, Blending { mode, alpha, key }: Blending) {
    let mode = MODES.iter().position(|it| it.1 == mode).unwrap_or(0) as i64;
    fixedgl_runtime::free(surface.map().get());
    surface.map().set(boxed([mode, alpha.into(), key.map_or(-1, i64::from)]).cast());
}

pub(super) fn in_effect(blending: Blending, _layout: &Layout) -> Blending {
    blending
}
