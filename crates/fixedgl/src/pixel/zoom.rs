//! Which window pixels a zoomed image covers, and which of its own pixels they show.

use super::{Region, Size};
use glam::{DVec2, Vec2};

/// The part of an image that shows in the window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Footprint {
    /// The lower left and upper right corner of the window's pixels that it covers.
    pub(crate) corners: [Vec2; 2],
    pub(crate) part: Region,
    /// The same corners, in pixels of the part.
    pub(crate) part_corners: [Vec2; 2],
}

impl Footprint {
    /// That of an image as large as the window.
    pub(crate) fn of_window(window @ [width, height]: [i32; 2]) -> Option<Self> {
        Self::new(DVec2::ZERO, Vec2::ONE, [width as usize, height as usize, 1], window)
    }

    /// The same, for an image that has `scale` pixels along each axis for each of this one's.
    pub(crate) fn of_finer_image(&self, scale: i32) -> Self {
        let part_corners = self.part_corners.map(|corner| corner * scale as f32);
        Self { part: self.part.scaled(scale as usize), part_corners, ..*self }
    }

    /// A pixel is covered if its centre is inside, or on the lower or left edge.
    pub(crate) fn new(origin: DVec2, zoom: Vec2, size: Size, window: [i32; 2]) -> Option<Self> {
        let (zoom, length) = (zoom.as_dvec2(), DVec2::new(size[0] as f64, size[1] as f64));
        let (end, window) = (origin + zoom * length, DVec2::from(window.map(f64::from)));
        let corners = [origin.min(end), origin.max(end)]
            .map(|edge| (edge - 0.5).ceil().clamp(DVec2::ZERO, window));
        if !end.is_finite() || !corners[0].cmplt(corners[1]).all() {
            return None;
        }
        // A centre on the edge between two of the image's pixels shows the upper or right one.
        const NUDGE: f64 = 1.0 / 1024.0;
        let in_image = |point: DVec2| (point + NUDGE - origin) / zoom;
        let shown = [corners[0] + 0.5, corners[1] - 0.5]
            .map(|centre| in_image(centre).floor().clamp(DVec2::ZERO, length - 1.0));
        let (first, count) = (shown[0].min(shown[1]), (shown[1] - shown[0]).abs() + 1.0);
        Some(Self {
            corners: corners.map(|corner| corner.as_vec2()),
            part: Region {
                offset: [first.x as usize, first.y as usize, 0],
                size: [count.x as usize, count.y as usize, 1],
            },
            part_corners: corners.map(|corner| (in_image(corner) - first).as_vec2()),
        })
    }
}
