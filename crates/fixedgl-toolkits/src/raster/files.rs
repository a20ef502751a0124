//! Image files, in the layout that SDL and SDL_image give each kind. Programs hand those bytes to
//! OpenGL, so the layout is part of what they draw.

use std::collections::HashMap;

use fixedgl_glut::image::Image;

use super::bmp::Bmp;
use super::layout::{ABGR, ARGB, Layout, RGB555, Rgba, XBGR, XRGB};

pub(crate) struct Picture {
    pub(crate) size: [usize; 2],
    pub(crate) layout: Layout,
    /// The top row first.
    pub(crate) pixels: Vec<u32>,
    /// The one transparent entry of its palette.
    pub(crate) key: Option<u32>,
}

/// With `reads_alpha`, a BMP file of 32 bits has alpha.
pub(crate) fn read_picture(file: &[u8], reads_alpha: bool) -> Result<Picture, String> {
    let image = Image::decode(file).map_err(|error| error.to_string())?;
    let (size, bmp) = ([image.width(), image.height()].map(|it| it as usize), Bmp::new(file));
    let layout = match &bmp {
        Some(bmp) => bmp.layout(reads_alpha),
        None if file.starts_with(b"\x89PNG") => png_layout(file, &image),
        // JPEG and SGI.
        None if matches!(file, [0xFF, 0xD8, ..] | [1, 0xDA, ..]) => None,
        None => tga_layout(file),
    };
    let layout = layout.unwrap_or(match image.has_alpha() {
        true => Layout::masked(32, ABGR),
        false => Layout::masked(24, XBGR),
    });
    let pixels = bmp.and_then(|bmp| bmp.pixels(size, &layout)).unwrap_or_else(|| {
        let colours = image.rgba().as_chunks().0.chunks(size[0].max(1)).rev().flatten();
        let mut indices = HashMap::new();
        let pixel = |&colour: &Rgba| match layout.palette.is_empty() {
            true => layout.pack(colour),
            false => *indices.entry(colour).or_insert_with(|| layout.pack(colour)),
        };
        colours.map(pixel).collect()
    });
    let mut see_through = (0..).zip(&layout.palette).filter(|(_, entry)| entry[3] < 255);
    let first = see_through.next().filter(|(_, entry)| entry[3] == 0).map(|(index, _)| index);
    let key = first.filter(|_| see_through.next().is_none());
    Ok(Picture { size, layout, pixels, key })
}

fn greys() -> Layout {
    Layout::indexed((0..=255).map(|grey| [grey, grey, grey, 255]).collect())
}

fn png_layout(file: &[u8], image: &Image) -> Option<Layout> {
    let chunk = |name: &[u8; 4]| {
        let mut rest = file.get(8..)?;
        loop {
            let (length, after) = rest.split_first_chunk()?;
            let (whole, after) =
                after.split_at_checked((u32::from_be_bytes(*length) as usize).checked_add(8)?)?;
            match whole[..whole.len() - 4].strip_prefix(name) {
                Some(contents) => return Some(contents),
                None => rest = after,
            }
        }
    };
    match chunk(b"IHDR")?.get(9)? {
        0 if !image.has_alpha() => Some(greys()),
        3 => {
            let alphas = chunk(b"tRNS").unwrap_or_default().iter().copied().chain([255; 256]);
            let entries = chunk(b"PLTE")?.chunks_exact(3).zip(alphas);
            Some(Layout::indexed(entries.map(|(it, alpha)| [it[0], it[1], it[2], alpha]).collect()))
        }
        _ => None,
    }
}

fn tga_layout(file: &[u8]) -> Option<Layout> {
    let (header, rest) = file.split_first_chunk::<18>()?;
    Some(match (header[2] & 7, header[16], header[7]) {
        (1, 8, entry_bits @ (24 | 32)) => {
            let count = u16::from_le_bytes([header[5], header[6]]).min(256).into();
            let entries = rest.get(header[0].into()..)?.chunks_exact(usize::from(entry_bits / 8));
            let colour = |it: &[u8]| [it[2], it[1], it[0], *it.get(3).unwrap_or(&255)];
            Layout::indexed(entries.take(count).map(colour).collect())
        }
        (3, 8, _) => greys(),
        (2, 15 | 16, _) => Layout::masked(16, RGB555),
        (2, 24, _) => Layout::masked(24, XRGB),
        (2, 32, _) => Layout::masked(32, ARGB),
        _ => return None,
    })
}
