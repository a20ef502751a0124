//! How a colour is packed into a pixel.

pub(crate) type Rgba = [u8; 4];

/// Masks for red, green, blue and alpha.
pub(crate) const XRGB: [u32; 4] = [0xFF_0000, 0xFF00, 0xFF, 0];
pub(crate) const ARGB: [u32; 4] = [0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000];
pub(super) const XBGR: [u32; 4] = [0xFF, 0xFF00, 0xFF_0000, 0];
pub(super) const ABGR: [u32; 4] = [0xFF, 0xFF00, 0xFF_0000, 0xFF00_0000];
pub(super) const RGB555: [u32; 4] = [0x7C00, 0x3E0, 0x1F, 0];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Layout {
    pub(crate) bits: u8,
    pub(crate) masks: [u32; 4],
    /// Empty unless a pixel is an index.
    pub(crate) palette: Vec<Rgba>,
}

impl Layout {
    pub(crate) fn masked(bits: u8, masks: [u32; 4]) -> Self {
        Self { bits, masks, palette: Vec::new() }
    }

    pub(crate) fn indexed(palette: Vec<Rgba>) -> Self {
        Self { bits: 8, masks: [0; 4], palette }
    }

    pub(crate) fn bytes(&self) -> usize {
        usize::from(self.bits).div_ceil(8).clamp(1, 4)
    }

    pub(crate) fn has_alpha(&self) -> bool {
        self.masks[3] != 0
    }

    pub(crate) fn shifts(&self) -> [u8; 4] {
        self.masks.map(|mask| (mask.trailing_zeros() % 32) as u8)
    }

    /// How many of each channel's eight bits it lacks.
    pub(crate) fn losses(&self) -> [u8; 4] {
        self.masks.map(|mask| 8_u8.saturating_sub(mask.count_ones() as u8))
    }

    /// With a palette, it gives the first of the nearest entries.
    pub(crate) fn pack(&self, colour: Rgba) -> u32 {
        let distance = |entry: &Rgba| -> u32 {
            entry.iter().zip(colour).map(|(one, other)| u32::from(one.abs_diff(other)).pow(2)).sum()
        };
        if let Some(nearest) = (0..).zip(&self.palette).min_by_key(|(_, entry)| distance(entry)) {
            return nearest.0;
        }
        let channel = |(mask, value): (u32, u8)| {
            ((u32::from(value) << 24).unbounded_shr(mask.leading_zeros())) & mask
        };
        self.masks.into_iter().zip(colour).map(channel).fold(0, |pixel, bits| pixel | bits)
    }

    pub(crate) fn unpack(&self, pixel: u32) -> Rgba {
        if !self.palette.is_empty() {
            return self.palette.get(pixel as usize).copied().unwrap_or([0, 0, 0, 255]);
        }
        [0, 1, 2, 3].map(|channel| match self.masks[channel] {
            0 => [0, 0, 0, 255][channel],
            mask => (u64::from(pixel & mask) * 255 / u64::from(mask)) as u8,
        })
    }
}

/// The pixels in a row of bytes.
pub(super) fn pixels_in(row: &[u8], size: usize) -> impl Iterator<Item = u32> {
    let number = |bytes: &[u8]| bytes.iter().rfold(0, |sum, &byte| sum << 8 | u32::from(byte));
    row.chunks_exact(size).map(number)
}
