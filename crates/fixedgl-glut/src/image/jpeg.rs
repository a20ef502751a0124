//! JPEG. The decoder fills a file that is cut off with grey, so its end is looked for first.

use std::io::Cursor;

use ::image::codecs::jpeg::JpegDecoder;

use super::error::ImageError;
use super::raster::{Raster, check_size};

const START_OF_SCAN: u8 = 0xda;
const END_OF_IMAGE: [u8; 2] = [0xff, 0xd9];

/// Goes by the lengths of the segments, since a thumbnail in one has an end of its own.
fn check_segments(mut rest: &[u8]) -> Result<(), ImageError> {
    loop {
        rest = match *rest {
            [0xff, START_OF_SCAN, ..] if rest.windows(2).any(|it| it == END_OF_IMAGE) => {
                return Ok(());
            }
            [] | [0xff, START_OF_SCAN, ..] => return Err(ImageError::cut_off()),
            [0xff, marker @ (0xc0..=0xcf | 0xdb..=0xfe), high, low, ref body @ ..] => {
                if let (0xc0..=0xc2, [_, a, b, c, d, ..]) = (marker, body) {
                    check_size([[*c, *d], [*a, *b]].map(|side| u16::from_be_bytes(side).into()))?;
                }
                let length = usize::from(u16::from_be_bytes([high, low]));
                rest.get(2 + length..).unwrap_or_default()
            }
            // Padding, or a marker with no length.
            _ => &rest[1..],
        };
    }
}

pub(super) fn decode(file: &[u8]) -> Result<Raster, ImageError> {
    check_segments(file)?;
    Raster::read(JpegDecoder::new(Cursor::new(file)))
}
