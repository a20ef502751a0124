//! BMP. Old tools wrote many headers, and some wrong ones, so the decoder gets a new one.

use std::io::Cursor;

use ::image::codecs::bmp::BmpDecoder;

use super::error::ImageError;
use super::raster::{Raster, check_size};

const FILE_HEADER: usize = 14;
/// The sizes of OS/2's first header, Windows' first, and its first with a mask for alpha.
const CORE: usize = 12;
const INFO: usize = 40;
const WITH_ALPHA: usize = 56;

const PLAIN: u32 = 0;
const BIT_FIELDS: u32 = 3;
const ALPHA_BIT_FIELDS: u32 = 6;

struct Bitmap<'a> {
    size: [u32; 2],
    is_top_down: bool,
    bits: u32,
    compression: u32,
    masks: [u32; 4],
    palette: Vec<[u8; 4]>,
    pixels: &'a [u8],
}

/// The little-endian number of up to `length` bytes at `at`. What is not there counts as zero.
fn number(bytes: &[u8], at: usize, length: usize) -> u32 {
    let field = bytes.iter().skip(at).take(length);
    field.rev().fold(0, |number, byte| number << 8 | u32::from(*byte))
}

fn parse(file: &[u8]) -> Result<Bitmap<'_>, ImageError> {
    let part = |at: usize, length| {
        file.get(at..).and_then(|rest| rest.get(..length)).ok_or_else(ImageError::cut_off)
    };
    let length = number(part(FILE_HEADER, 4)?, 0, 4) as usize;
    if !matches!(length, CORE | 16..=124) {
        return Err(ImageError::damaged(format_args!("a BMP header of {length} bytes")));
    }
    // OS/2's second header may end after any field.
    let header = part(FILE_HEADER, length)?;
    let ([width, height], bits, entry_size) = match length {
        CORE => ([4, 6].map(|at| number(header, at, 2)), number(header, 10, 2), 3),
        _ => ([4, 8].map(|at| number(header, at, 4)), number(header, 14, 2), 4),
    };
    let size = [width, (height as i32).unsigned_abs()];
    check_size(size)?;

    let (mut compression, mut masks, mut end) =
        (number(header, 16, 4), [0; 4], FILE_HEADER + length);
    if matches!(compression, BIT_FIELDS | ALPHA_BIT_FIELDS) && matches!(bits, 16 | 32) {
        let count = if compression == ALPHA_BIT_FIELDS || length >= WITH_ALPHA { 4 } else { 3 };
        let given = part(FILE_HEADER + INFO, 4 * count)?;
        (compression, masks) = (BIT_FIELDS, [0, 4, 8, 12].map(|at| number(given, at, 4)));
        end = end.max(FILE_HEADER + INFO + given.len());
    } else if (compression, bits) == (PLAIN, 32) {
        (compression, masks) = (BIT_FIELDS, [0xff_0000, 0xff00, 0xff, 0xff00_0000]);
    }

    let most = if bits <= 8 { 1 << bits } else { 0 };
    let stated = Some(number(header, 32, 4) as usize).filter(|count| (1..most).contains(count));
    let stated = stated.unwrap_or(most);
    // Some tools leave the pixels' offset at zero, and some stop the palette where they like.
    let offset = Some(number(file, 10, 4) as usize).filter(|at| *at >= end + entry_size.min(most));
    let offset = offset.unwrap_or(end + stated * entry_size);
    let entries = part(end, stated.min((offset - end) / entry_size) * entry_size)?;
    let palette = entries.chunks(entry_size).map(|it| [it[0], it[1], it[2], 0]).collect();
    let pixels = file.get(offset..).ok_or_else(ImageError::cut_off)?;
    Ok(Bitmap { size, is_top_down: (height as i32) < 0, bits, compression, masks, palette, pixels })
}

impl Bitmap<'_> {
    /// The file as a careful tool would write it, but with the rows in their old order.
    fn rewritten(&self) -> Result<Vec<u8>, ImageError> {
        let ([width, height], colours) = (self.size, self.palette.len() as u32);
        let mut padding = 0;
        if matches!(self.compression, PLAIN | BIT_FIELDS) {
            // The last row often lacks its padding.
            let row = (u64::from(width) * u64::from(self.bits)).div_ceil(8);
            padding = row.next_multiple_of(4) - row;
            if (self.pixels.len() as u64) < (row + padding) * u64::from(height) - padding {
                return Err(ImageError::cut_off());
            }
        }
        let offset = (FILE_HEADER + WITH_ALPHA) as u32 + 4 * colours;
        let planes_and_bits = 1 | self.bits << 16;
        let start = [0, 0, offset, WITH_ALPHA as u32, width, height, planes_and_bits];
        let rest = [self.compression, 0, 0, 0, colours, 0];
        let mut file = b"BM".to_vec();
        file.extend(start.iter().chain(&rest).chain(&self.masks).flat_map(|it| it.to_le_bytes()));
        file.extend_from_slice(self.palette.as_flattened());
        file.extend_from_slice(self.pixels);
        file.extend_from_slice(&[0; 3][..padding as usize]);
        Ok(file)
    }
}

pub(super) fn decode(file: &[u8]) -> Result<Raster, ImageError> {
    let bitmap = parse(file)?;
    let raster = Raster::read(BmpDecoder::new(Cursor::new(bitmap.rewritten()?)))?;
    // The decoder has turned the rows over.
    Ok(Raster { is_top_down: !bitmap.is_top_down, ..raster }.without_unused_alpha())
}
