//! Image files: SDL's own BMP, and SDL_image's PNG, JPEG and TGA.

use fixedgl::args::Integer;
use fixedgl_runtime::{Ptr, Text};

use super::errors::{fail, null};
use super::streams::*;
use super::surfaces::{new_surface, view_of};
use super::transfers::change_blending;
use super::types::*;
use super::version;
use crate::arguments::{In, int};
use crate::raster::{Blending, Picture, read_picture, write_bmp};

const LONGEST_FILE: i64 = 1 << 30;

fn rest_of(stream: Ptr<SDL_RWops>) -> Result<Vec<u8>, String> {
    let length = SDL_RWsize(stream).saturating_sub(SDL_RWtell(stream)).max(0);
    if length > LONGEST_FILE {
        return Err("it is no file, or is larger than 1 GiB".into());
    }
    let mut file = vec![0; length as usize];
    let length = SDL_RWread(stream, &mut file, 1, length);
    file.truncate(length);
    Ok(file)
}

fn surface_of(Picture { size, layout, pixels, key }: Picture) -> Ptr<SDL_Surface> {
    let surface = new_surface(size.map(|length| length as i64), &layout, None);
    let Some(view) = surface.given().and_then(|_| view_of(surface)) else { return Ptr::NULL };
    for (row, pixels) in (0..).zip(pixels.chunks(size[0].max(1))) {
        view.set_row(view.whole(), row, pixels);
    }
    let has_alpha = layout.has_alpha() || layout.palette.iter().any(|entry| entry[3] < 255);
    let mode = version::usual_mode(has_alpha && key.is_none());
    change_blending(surface, |blending| *blending = Blending { mode, key, ..*blending });
    surface
}

fn load(stream: Ptr<SDL_RWops>, closes: i32, only_bmp: bool) -> Ptr<SDL_Surface> {
    // Opening it has set the error.
    if stream.is_null() {
        return Ptr::NULL;
    }
    let name = name_of(stream);
    let picture = rest_of(stream).and_then(|file| match only_bmp && !file.starts_with(b"BM") {
        true => Err("File is not a Windows BMP file".into()),
        false => read_picture(&file, version::IS_2 || !only_bmp),
    });
    if closes != 0 {
        SDL_RWclose(stream);
    }
    picture.map_or_else(|why| null(format!("{name}: {why}")), surface_of)
}

/// Loads a BMP file, with the top row first and the pixels as the file has them: mostly BGR.
pub fn SDL_LoadBMP(name: impl Text) -> Ptr<SDL_Surface> {
    SDL_LoadBMP_RW(SDL_RWFromFile(name, "rb"), 1)
}

/// As [`SDL_LoadBMP`], from a stream, which it closes if asked to.
pub fn SDL_LoadBMP_RW(stream: Ptr<SDL_RWops>, closes: impl Integer) -> Ptr<SDL_Surface> {
    load(stream, int(closes), true)
}

/// Writes a BMP file of 24 bits a pixel. Returns 0, or -1.
pub fn SDL_SaveBMP(surface: Ptr<SDL_Surface>, name: impl Text) -> i32 {
    let Some(file) = view_of(surface).map(|view| write_bmp(&view)) else { return -1 };
    let name = fixedgl_runtime::text(name);
    std::fs::write(&name, file)
        .map_or_else(|why| fail(format!("Couldn't write {name}: {why}")), |()| 0)
}

/// Loads a BMP, PNG, JPEG or TGA file, in the layout that SDL_image gives it.
pub fn IMG_Load(name: impl Text) -> Ptr<SDL_Surface> {
    IMG_Load_RW(SDL_RWFromFile(name, "rb"), 1)
}

/// As [`IMG_Load`], from a stream, which it closes if asked to.
pub fn IMG_Load_RW(stream: Ptr<SDL_RWops>, closes: impl Integer) -> Ptr<SDL_Surface> {
    load(stream, int(closes), false)
}

/// Returns the kinds of file that it is given. A TIFF or WebP file fails only when it is loaded.
pub fn IMG_Init(kinds: impl Integer) -> i32 {
    int(kinds)
}

constant_functions! {
    "Loading images needs nothing started or stopped.";
    IMG_Quit();
}
