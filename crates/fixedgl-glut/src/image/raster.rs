//! Pixels as a decoder leaves them, and the limits on them.

use ::image::{ImageDecoder, ImageError as CrateError, ImageResult};

use super::error::{ImageError, ImageErrorKind};
use crate::point::MAX_SIDE;

const MOST_PIXELS: u64 = 8192 * 8192;

pub(super) struct Raster {
    pub(super) size: [u32; 2],
    /// Grey, grey and alpha, RGB, or RGBA.
    pub(super) channels: usize,
    pub(super) samples: Vec<u8>,
    pub(super) is_top_down: bool,
}

/// Call it with the header's size, before anything is allocated.
pub(super) fn check_size([width, height]: [u32; 2]) -> Result<(), ImageError> {
    let pixels = u64::from(width) * u64::from(height);
    let reason = match () {
        () if pixels == 0 => return Err(ImageError::damaged("it has no pixels")),
        () if width.max(height) > MAX_SIDE as u32 => format!("a side may be {MAX_SIDE}"),
        () if pixels > MOST_PIXELS => "the most is 8192 times 8192".into(),
        // The samples, at up to 8 bytes a pixel, and then the RGBA beside them.
        () if !fixedgl::__private::has_room_for(12 * pixels as usize) => "memory is short".into(),
        () => return Ok(()),
    };
    let reason = format_args!("it is too large: it has {width} by {height} pixels, and {reason}");
    Err(ImageError::new(ImageErrorKind::TooLarge, reason))
}

/// The nearest 8-bit sample to a 16-bit one.
fn narrow(sample: u16) -> u8 {
    ((u32::from(sample) + 128) / 257) as u8
}

fn explain(error: CrateError) -> ImageError {
    match error {
        // The bytes are in memory, so only their end can be in the way.
        CrateError::IoError(_) => ImageError::cut_off(),
        CrateError::Unsupported(reason) => ImageError::unsupported(reason),
        CrateError::Limits(reason) => {
            ImageError::new(ImageErrorKind::TooLarge, format_args!("it is too large ({reason})"))
        }
        error => ImageError::damaged(error.to_string().trim()),
    }
}

impl Raster {
    /// Runs a decoder of the `image` crate's, which has read the header.
    pub(super) fn read(decoder: ImageResult<impl ImageDecoder>) -> Result<Self, ImageError> {
        let decoder = decoder.map_err(explain)?;
        let (size, colour) = (decoder.dimensions().into(), decoder.color_type());
        check_size(size)?;
        let mut samples = vec![0; decoder.total_bytes() as usize];
        decoder.read_image(&mut samples).map_err(explain)?;
        if colour.bytes_per_pixel() > colour.channel_count() {
            let wide = samples.as_chunks().0.iter();
            samples = wide.map(|sample| narrow(u16::from_ne_bytes(*sample))).collect();
        }
        Ok(Self { size, channels: colour.channel_count().into(), samples, is_top_down: true })
    }

    /// Old tools fill the fourth byte of a pixel with zero when they mean no alpha at all.
    pub(super) fn without_unused_alpha(self) -> Self {
        let pixels = self.samples.as_chunks::<4>().0;
        if self.channels != 4 || pixels.iter().any(|pixel| pixel[3] != 0) {
            return self;
        }
        let samples = pixels.iter().flat_map(|pixel| &pixel[..3]).copied().collect();
        Self { channels: 3, samples, ..self }
    }

    /// Bottom row first.
    pub(super) fn to_rgba(&self) -> Vec<u8> {
        let [width, height] = self.size.map(|side| side as usize);
        let mut rows = Vec::from_iter(self.samples.chunks_exact(width * self.channels));
        if self.is_top_down {
            rows.reverse();
        }
        let mut rgba = Vec::with_capacity(4 * width * height);
        for pixel in rows.iter().flat_map(|row| row.chunks_exact(self.channels)) {
            rgba.extend_from_slice(&match *pixel {
                [grey] => [grey, grey, grey, 255],
                [grey, alpha] => [grey, grey, grey, alpha],
                [red, green, blue] => [red, green, blue, 255],
                _ => [pixel[0], pixel[1], pixel[2], pixel[3]],
            });
        }
        rgba
    }
}
