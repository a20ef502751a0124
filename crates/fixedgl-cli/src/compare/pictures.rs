//! The two frames, and how far apart they are.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

type Rgb = [u8; 3];

/// Top row first.
pub(super) struct Picture {
    pub(super) size: [u32; 2],
    pixels: Vec<Rgb>,
}

impl Picture {
    /// `bytes` are RGB or RGBA.
    pub(super) fn new(size: [u32; 2], bytes: &[u8]) -> Option<Self> {
        let count = size[0] as usize * size[1] as usize;
        let channels =
            [3, 4].into_iter().find(|channels| count > 0 && count * channels == bytes.len())?;
        Some(Self {
            size,
            pixels: bytes.chunks(channels).map(|it| [it[0], it[1], it[2]]).collect(),
        })
    }

    pub(super) fn read_png(path: &Path) -> Option<Self> {
        let mut reader =
            png::Decoder::new(BufReader::new(File::open(path).ok()?)).read_info().ok()?;
        let mut bytes = vec![0; reader.output_buffer_size()?];
        let info = reader.next_frame(&mut bytes).ok()?;
        Self::new([info.width, info.height], &bytes)
    }

    pub(super) fn to_png(&self) -> Result<Vec<u8>, png::EncodingError> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.size[0], self.size[1]);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        Ok(bytes)
    }

    pub(super) fn is_blank(&self) -> bool {
        self.pixels.iter().all(|pixel| *pixel == self.pixels[0])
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

pub(super) struct Difference {
    /// The pixels with a channel that differs by more than the tolerance, or that only one has.
    pub(super) off: usize,
    /// The pixels that are not their picture's commonest colour, in either.
    pub(super) drawn: usize,
    /// The most by which a channel differs.
    pub(super) largest: u8,
    /// The original in dim grey, with the pixels that are off in orange to yellow.
    pub(super) picture: Picture,
}

impl Difference {
    pub(super) fn between(original: &Picture, port: &Picture, tolerance: u8) -> Self {
        let size @ [width, height] = [0, 1].map(|axis| original.size[axis].max(port.size[axis]));
        let backgrounds = [original.background(), port.background()];
        let (mut off, mut drawn, mut largest, mut pixels) = (0, 0, 0, Vec::new());
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let pair = [original.get(x, y), port.get(x, y)];
            let gap = match pair {
                [a, b] if a == b => 0,
                [Some(a), Some(b)] => (0..3).map(|at| a[at].abs_diff(b[at])).fold(0, u8::max),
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
