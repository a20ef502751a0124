//! Frames, and how far apart two of them are.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

/// A pixel is off if a channel differs by more than this, unless the user chooses otherwise.
pub(crate) const TOLERANCE: u8 = 4;

type Rgb = [u8; 3];

/// Top row first.
pub(crate) struct Picture {
    pub(crate) size: [u32; 2],
    pixels: Vec<Rgb>,
}

impl Picture {
    /// `bytes` are RGB or RGBA.
    pub(crate) fn new(size: [u32; 2], bytes: &[u8]) -> Option<Self> {
        let count = size[0] as usize * size[1] as usize;
        let channels =
            [3, 4].into_iter().find(|channels| count > 0 && count * channels == bytes.len())?;
        Some(Self {
            size,
            pixels: bytes.chunks(channels).map(|it| [it[0], it[1], it[2]]).collect(),
        })
    }

    /// Several pictures from left to right, on black.
    pub(crate) fn in_a_row(mut parts: Vec<Self>) -> Option<Self> {
        if parts.len() < 2 {
            return parts.pop();
        }
        let height = parts.iter().map(|part| part.size[1]).max()?;
        let row = |y| {
            let of =
                move |part: &Self| (0..part.size[0]).map(|x| part.get(x, y)).collect::<Vec<_>>();
            parts.iter().flat_map(of).map(Option::unwrap_or_default)
        };
        let pixels = (0..height).flat_map(row).collect();
        Some(Self { size: [parts.iter().map(|part| part.size[0]).sum(), height], pixels })
    }

    pub(crate) fn read_png(path: &Path) -> Option<Self> {
        let mut reader =
            png::Decoder::new(BufReader::new(File::open(path).ok()?)).read_info().ok()?;
        let mut bytes = vec![0; reader.output_buffer_size()?];
        let info = reader.next_frame(&mut bytes).ok()?;
        Self::new([info.width, info.height], &bytes)
    }

    pub(crate) fn to_png(&self) -> Result<Vec<u8>, png::EncodingError> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.size[0], self.size[1]);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        Ok(bytes)
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.pixels.iter().all(|pixel| *pixel == self.pixels[0])
    }

    /// Whether no more than `stray` pixels are off. It is quicker than a [`Difference`].
    pub(crate) fn is_like(&self, other: &Self, tolerance: u8, stray: usize) -> bool {
        let width = self.size[0] as usize;
        let rows = self.pixels.chunks(width).zip(other.pixels.chunks(width));
        let changed = rows.filter(|(a, b)| a.as_flattened() != b.as_flattened());
        let mut off =
            changed.flat_map(|(a, b)| a.iter().zip(b)).filter(|(a, b)| gap(**a, **b) > tolerance);
        self.size == other.size && off.nth(stray).is_none()
    }

    fn get(&self, x: u32, y: u32) -> Option<Rgb> {
        let [width, height] = self.size;
        (x < width && y < height).then(|| self.pixels[y as usize * width as usize + x as usize])
    }

    fn background(&self) -> Option<Rgb> {
        let mut counts = HashMap::<Rgb, usize>::new();
        for run in self.pixels.chunk_by(|a, b| a == b) {
            *counts.entry(run[0]).or_default() += run.len();
        }
        counts.into_iter().max_by_key(|&(color, count)| (count, color)).map(|(color, _)| color)
    }
}

fn gap(a: Rgb, b: Rgb) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}

pub(crate) struct Difference {
    /// The pixels with a channel that differs by more than the tolerance, or that only one has.
    pub(crate) off: usize,
    /// The pixels that are not their picture's commonest colour, in either.
    pub(crate) drawn: usize,
    /// The most by which a channel differs.
    pub(crate) largest: u8,
    /// The original in dim grey, with the pixels that are off in orange to yellow.
    pub(crate) picture: Picture,
}

impl Difference {
    pub(crate) fn between(original: &Picture, port: &Picture, tolerance: u8) -> Self {
        let size @ [width, height] = [0, 1].map(|axis| original.size[axis].max(port.size[axis]));
        let backgrounds = [original.background(), port.background()];
        let (mut off, mut drawn, mut largest, mut pixels) = (0, 0, 0, Vec::new());
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let pair = [original.get(x, y), port.get(x, y)];
            let gap = match pair {
                [a, b] if a == b => 0,
                [Some(a), Some(b)] => gap(a, b),
                _ => u8::MAX,
            };
            let [red, green, blue] = pair[0].unwrap_or_default();
            let dim = red / 10 + green / 10 + blue / 10;
            pixels.push(if gap > tolerance { [255, 64 + gap / 4 * 3, 0] } else { [dim; 3] });
            off += usize::from(gap > tolerance);
            drawn += usize::from(pair != backgrounds);
            largest = largest.max(gap);
        }
        Self { off, drawn, largest, picture: Picture { size, pixels } }
    }
}
