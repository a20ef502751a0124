//! Sizes and boxes of pixels.

/// A width, height and depth.
pub(crate) type Size = [usize; 3];

/// A box of pixels within an image.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Region {
    pub(crate) offset: [usize; 3],
    pub(crate) size: Size,
}

impl Region {
    /// The same part of a flat image that has `scale` times the pixels along each axis.
    pub(crate) fn scaled(self, scale: usize) -> Self {
        let scaled = |[x, y, z]: [usize; 3]| [x * scale, y * scale, z];
        Self { offset: scaled(self.offset), size: scaled(self.size) }
    }

    /// A part of this region, given relative to it.
    pub(crate) fn part(self, part: Self) -> Self {
        Self { offset: std::array::from_fn(|axis| self.offset[axis] + part.offset[axis]), ..part }
    }

    /// The part of a box at `corner` that lies in an image of size `bounds`: first as a region of
    /// the box, then as one of the image.
    pub(crate) fn overlap(corner: [i64; 3], size: Size, bounds: Size) -> Option<[Self; 2]> {
        let start = corner.map(|at| at.max(0));
        let end = |axis: usize| (corner[axis] + size[axis] as i64).min(bounds[axis] as i64);
        let size: Size = std::array::from_fn(|axis| (end(axis) - start[axis]).max(0) as usize);
        let in_box = std::array::from_fn(|axis| (start[axis] - corner[axis]) as usize);
        let regions = [in_box, start.map(|at| at as usize)].map(|offset| Self { offset, size });
        (!size.contains(&0)).then_some(regions)
    }
}
