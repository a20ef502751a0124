//! The pixels of a BMP file as they lie in it, which is how SDL hands them over.

use super::layout::{ARGB, Layout, RGB555, XRGB, pixels_in};
use super::view::View;

const FILE_HEADER: usize = 14;
const INFO_HEADER: usize = 40;
const OS2_HEADER: usize = 12;
const BIT_FIELDS: u32 = 3;

pub(super) struct Bmp<'a> {
    file: &'a [u8],
    header: usize,
    bits: u32,
    compression: u32,
}

impl<'a> Bmp<'a> {
    pub(super) fn new(file: &'a [u8]) -> Option<Self> {
        let mut bmp = Self {
            file: file.starts_with(b"BM").then_some(file)?,
            header: 0,
            bits: 0,
            compression: 0,
        };
        bmp.header = bmp.number(FILE_HEADER, 4)? as usize;
        (bmp.bits, bmp.compression) = match bmp.header {
            OS2_HEADER => (bmp.number(24, 2)?, 0),
            _ => (bmp.number(28, 2)?, bmp.number(30, 4)?),
        };
        Some(bmp)
    }

    fn number(&self, at: usize, size: usize) -> Option<u32> {
        pixels_in(self.file.get(at..)?, size).next()
    }

    /// With `reads_alpha`, the fourth byte of a pixel is its alpha.
    pub(super) fn layout(&self, reads_alpha: bool) -> Option<Layout> {
        let masks = match self.bits {
            ..=8 => {
                let (size, listed) =
                    if self.header == OS2_HEADER { (3, 0) } else { (4, self.number(46, 4)?) };
                let count = if listed == 0 { 1 << self.bits } else { listed.min(256) };
                let entries =
                    self.file.get(self.header.checked_add(FILE_HEADER)?..)?.chunks_exact(size);
                let entries = entries.take(count as usize).map(|it| [it[2], it[1], it[0], 255]);
                return Some(Layout::indexed(entries.collect()));
            }
            _ if self.compression == BIT_FIELDS => {
                let mask = |channel: usize| self.number(FILE_HEADER + INFO_HEADER + 4 * channel, 4);
                let alpha = mask(3).filter(|_| reads_alpha && self.header >= INFO_HEADER + 16);
                [mask(0)?, mask(1)?, mask(2)?, alpha.unwrap_or(0)]
            }
            15 | 16 => RGB555,
            32 if reads_alpha => ARGB,
            _ => XRGB,
        };
        Some(Layout::masked(self.bits.min(32) as u8, masks))
    }

    /// The top row first, if the file holds whole pixels with no compression.
    pub(super) fn pixels(&self, [width, height]: [usize; 2], layout: &Layout) -> Option<Vec<u32>> {
        if self.bits < 8 || !matches!(self.compression, 0 | BIT_FIELDS) {
            return None;
        }
        let length = width * layout.bytes();
        let rows =
            self.file.get(self.number(10, 4)? as usize..)?.chunks(length.next_multiple_of(4));
        let mut rows =
            rows.take(height).map(|row| row.get(..length)).collect::<Option<Vec<_>>>()?;
        if self.header == OS2_HEADER || self.number(22, 4)? as i32 > 0 {
            rows.reverse();
        }
        let mut pixels = Vec::from_iter(rows.iter().flat_map(|row| pixels_in(row, layout.bytes())));
        // Most programs that write 32 bits leave the last eight at zero, and mean no alpha.
        let alpha = layout.masks[3];
        if self.compression == 0 && pixels.iter().all(|pixel| pixel & alpha == 0) {
            pixels.iter_mut().for_each(|pixel| *pixel |= alpha);
        }
        (rows.len() == height).then_some(pixels)
    }
}

/// A file of 24 bits a pixel.
pub(crate) fn write_bmp(view: &View) -> Vec<u8> {
    let [width, height] = view.size.map(|length| length as u32);
    let (start, pitch) = ((FILE_HEADER + INFO_HEADER) as u32, (3 * width).next_multiple_of(4));
    let (length, planes_and_bits) = (pitch * height, 1 | 24 << 16);
    let header =
        [start + length, 0, start, INFO_HEADER as u32, width, height, planes_and_bits, 0, length];
    let mut file = Vec::from(*b"BM");
    file.extend(header.iter().chain(&[0; 4]).flat_map(|it| it.to_le_bytes()));
    for row in (0..view.size[1]).rev() {
        let end = file.len() + pitch as usize;
        let colours = view.row(view.whole(), row).into_iter().map(|it| view.layout.unpack(it));
        file.extend(colours.flat_map(|[red, green, blue, _]| [blue, green, red]));
        file.resize(end, 0);
    }
    file
}
