//! The pixel formats that have a number.

use super::types::*;
use crate::raster::{ARGB, Layout, XRGB};

const FORMATS: [(u32, u8, [u32; 4]); 12] = [
    (SDL_PIXELFORMAT_RGB555, 15, [0x7C00, 0x3E0, 0x1F, 0]),
    (SDL_PIXELFORMAT_RGB565, 16, [0xF800, 0x7E0, 0x1F, 0]),
    (SDL_PIXELFORMAT_RGB24, 24, [0xFF, 0xFF00, 0xFF_0000, 0]),
    (SDL_PIXELFORMAT_BGR24, 24, XRGB),
    (SDL_PIXELFORMAT_XRGB8888, 32, XRGB),
    (SDL_PIXELFORMAT_XBGR8888, 32, [0xFF, 0xFF00, 0xFF_0000, 0]),
    (SDL_PIXELFORMAT_RGBX8888, 32, [0xFF00_0000, 0xFF_0000, 0xFF00, 0]),
    (SDL_PIXELFORMAT_BGRX8888, 32, [0xFF00, 0xFF_0000, 0xFF00_0000, 0]),
    (SDL_PIXELFORMAT_ARGB8888, 32, ARGB),
    (SDL_PIXELFORMAT_ABGR8888, 32, [0xFF, 0xFF00, 0xFF_0000, 0xFF00_0000]),
    (SDL_PIXELFORMAT_RGBA8888, 32, [0xFF00_0000, 0xFF_0000, 0xFF00, 0xFF]),
    (SDL_PIXELFORMAT_BGRA8888, 32, [0xFF00, 0xFF_0000, 0xFF00_0000, 0xFF]),
];

pub(super) fn number_of(layout: &Layout) -> u32 {
    let is_same = |it: &&(u32, u8, [u32; 4])| {
        (usize::from(it.1).div_ceil(8), it.2) == (layout.bytes(), layout.masks)
    };
    let otherwise =
        if layout.palette.is_empty() { SDL_PIXELFORMAT_UNKNOWN } else { SDL_PIXELFORMAT_INDEX8 };
    FORMATS.iter().find(is_same).map_or(otherwise, |it| it.0)
}

pub(super) fn numbered(format: u32) -> Option<Layout> {
    let masked = FORMATS.iter().find(|it| it.0 == format).map(|it| Layout::masked(it.1, it.2));
    masked.or((format == SDL_PIXELFORMAT_INDEX8).then(|| Layout::indexed(vec![[255; 4]; 256])))
}
