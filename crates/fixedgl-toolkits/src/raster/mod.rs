//! Pixels in C's memory, as SDL's surfaces hold them, apart from either version's structs.

mod blit;
mod bmp;
mod files;
mod layout;
mod view;

pub(crate) use blit::{Blending, Mode, blit, stretch};
pub(crate) use bmp::write_bmp;
pub(crate) use files::{Picture, read_picture};
pub(crate) use layout::{ARGB, Layout, XRGB};
pub(crate) use view::{Area, View};
