//! Rows of pixels in C's memory, and rectangles of them.

use fixedgl_runtime::{Ptr, memcpy};

use super::layout::{Layout, pixels_in};

/// Wide enough that no sum of C's numbers overflows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Area {
    pub(crate) corner: [i64; 2],
    pub(crate) size: [i64; 2],
}

impl Area {
    pub(crate) fn within(self, other: Self) -> Self {
        let corner = [0, 1].map(|axis| self.corner[axis].max(other.corner[axis]));
        let end = |it: Self, axis: usize| it.corner[axis] + it.size[axis];
        let size = [0, 1].map(|axis| (end(self, axis).min(end(other, axis)) - corner[axis]).max(0));
        Self { corner, size }
    }

    /// Moves it as far as it is from `from` to `to`.
    pub(crate) fn moved(self, from: [i64; 2], to: [i64; 2]) -> Self {
        Self { corner: [0, 1].map(|axis| self.corner[axis] + to[axis] - from[axis]), ..self }
    }

    pub(crate) fn is_empty(self) -> bool {
        self.size.iter().any(|&length| length <= 0)
    }
}

pub(crate) struct View {
    pub(crate) pixels: Ptr<u8>,
    pub(crate) pitch: i64,
    pub(crate) size: [i64; 2],
    pub(crate) layout: Layout,
}

impl View {
    pub(crate) fn whole(&self) -> Area {
        Area { corner: [0, 0], size: self.size }
    }

    fn start(&self, area: Area, row: i64) -> Ptr<u8> {
        let [x, y] = area.corner;
        self.pixels.at((y + row) * self.pitch + x * self.layout.bytes() as i64)
    }

    /// One of the rows of `area`.
    pub(crate) fn row(&self, area: Area, row: i64) -> Vec<u32> {
        let mut bytes = vec![0_u8; area.size[0] as usize * self.layout.bytes()];
        let length = bytes.len();
        memcpy(&mut bytes, self.start(area, row), length);
        pixels_in(&bytes, self.layout.bytes()).collect()
    }

    pub(crate) fn set_row(&self, area: Area, row: i64, pixels: &[u32]) {
        let size = self.layout.bytes();
        let bytes =
            Vec::from_iter(pixels.iter().flat_map(|it| it.to_le_bytes().into_iter().take(size)));
        memcpy(self.start(area, row), &bytes, bytes.len());
    }

    pub(crate) fn fill(&self, area: Area, pixel: u32) {
        let pixels = vec![pixel; area.size[0] as usize];
        (0..area.size[1]).for_each(|row| self.set_row(area, row, &pixels));
    }
}
