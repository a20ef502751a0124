//! stb_image's functions for images of 8 bits a channel.

use std::cell::Cell;

use fixedgl::args::Integer;
use fixedgl_glut::image::{Image, ImageError};
use fixedgl_runtime::{Ptr, Source, Text, free, text};

use crate::arguments::{Out, int, put_pair};
use crate::texels::{allocated, channels_of, size_of_image, texels};

declarations!("stb_image");

thread_local! {
    static FLIPS: Cell<bool> = const { Cell::new(false) };
    static FAILURE: Cell<Ptr<u8>> = const { Cell::new(Ptr::NULL) };
}

/// Gives the image's size and channels, or notes why there is no image.
pub(crate) fn describe(
    read: Result<Image, ImageError>,
    width: impl Out<i32>,
    height: impl Out<i32>,
    mut channels: impl Out<i32>,
) -> Option<Image> {
    let image = read.map_err(|error| FAILURE.set(Ptr::text(error.to_string()))).ok()?;
    put_pair(width, height, size_of_image(&image).map(|length| length as i32));
    channels.put(channels_of(&image) as i32);
    Some(image)
}

/// As many as are asked for, or as the image has.
pub(crate) fn chosen_channels(image: &Image, wanted: i32) -> usize {
    if (1..=4).contains(&wanted) { wanted as usize } else { channels_of(image) }
}

pub(crate) fn pixels_of(image: Option<Image>, wanted: i32, is_top_first: bool) -> Ptr<u8> {
    image.map_or(Ptr::NULL, |it| {
        allocated(&texels(&it, size_of_image(&it), chosen_channels(&it, wanted), is_top_first))
    })
}

/// Reads a file with the top row first, and `wanted` bytes a pixel or for 0 as many as it has.
pub fn stbi_load(
    name: impl Text,
    width: impl Out<i32>,
    height: impl Out<i32>,
    channels: impl Out<i32>,
    wanted: impl Integer,
) -> Ptr<u8> {
    pixels_of(describe(Image::load(text(name)), width, height, channels), int(wanted), !FLIPS.get())
}

/// As [`stbi_load`], from the bytes of a file.
#[track_caller]
pub fn stbi_load_from_memory(
    file: impl Source,
    length: impl Integer,
    x: impl Out<i32>,
    y: impl Out<i32>,
    has: impl Out<i32>,
    wanted: impl Integer,
) -> Ptr<u8> {
    let read = Image::decode(&file.copy_out(0, int(length).max(0) as usize));
    pixels_of(describe(read, x, y, has), int(wanted), !FLIPS.get())
}

/// Gives a file's size and channels, and returns whether it is an image.
pub fn stbi_info(name: impl Text, x: impl Out<i32>, y: impl Out<i32>, has: impl Out<i32>) -> bool {
    describe(Image::load(text(name)), x, y, has).is_some()
}

/// Sets whether the bottom row comes first.
pub fn stbi_set_flip_vertically_on_load(flips: impl Integer) {
    FLIPS.set(int(flips) != 0);
}

/// Frees pixels.
#[track_caller]
pub fn stbi_image_free(pixels: Ptr<impl Sized>) {
    free(pixels);
}

/// Why the last file that failed did so, or null.
pub fn stbi_failure_reason() -> Ptr<u8> {
    FAILURE.get()
}
