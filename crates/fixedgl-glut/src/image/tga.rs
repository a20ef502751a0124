//! TGA, which has no signature, and a header that old tools filled in carelessly.

use std::io::Read;

use ::image::codecs::tga::TgaDecoder;

use super::error::ImageError;
use super::raster::Raster;

const HEADER: usize = 18;
/// The places of the header's fields.
const HAS_MAP: usize = 1;
const KIND: usize = 2;
const MAP_BITS: usize = 7;
const PIXEL_BITS: usize = 16;
const DESCRIPTOR: usize = 17;
/// The kinds, to each of which run lengths add 8.
const MAPPED: u8 = 1;
const TRUE_COLOUR: u8 = 2;
const GREY: u8 = 3;
const RUN_LENGTHS: u8 = 8;

/// Whether as much of the header as there is could be a TGA file's.
pub(super) fn is_plausible(file: &[u8]) -> bool {
    let allows = |at: usize, values: &[u8]| file.get(at).is_none_or(|it| values.contains(it));
    file.get(KIND).is_some_and(|kind| (MAPPED..=GREY).contains(&(kind & !RUN_LENGTHS)))
        && allows(HAS_MAP, &[0, 1])
        && allows(PIXEL_BITS, &[8, 15, 16, 24, 32])
}

pub(super) fn decode(file: &[u8]) -> Result<Raster, ImageError> {
    let (&(mut header), rest) =
        file.split_first_chunk::<HEADER>().ok_or_else(ImageError::cut_off)?;
    if header[KIND] & !RUN_LENGTHS == TRUE_COLOUR && header[PIXEL_BITS] == 8 {
        header[KIND] += GREY - TRUE_COLOUR;
    }
    let kind = header[KIND] & !RUN_LENGTHS;
    header[HAS_MAP] = u8::from(kind == MAPPED || header[HAS_MAP] == 1 && header[MAP_BITS] != 0);
    // The count of alpha bits is often wrong, and the depth tells it anyway.
    let bits = header[if kind == MAPPED { MAP_BITS } else { PIXEL_BITS }];
    let alpha_bits = if bits == 32 || (kind, bits) == (GREY, 16) { 8 } else { 0 };
    header[DESCRIPTOR] = header[DESCRIPTOR] & 0xf0 | alpha_bits;
    Ok(Raster::read(TgaDecoder::new(header.chain(rest)))?.without_unused_alpha())
}
