//! Copies pixels from one surface to another.

use super::layout::{Layout, Rgba};
use super::view::{Area, View};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    Copy,
    Over,
    /// As SDL 1.2 blends: the target's alpha stays as it is.
    OverColour,
    Add,
    Multiply,
}

/// What a surface does to the pixels that it is drawn on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Blending {
    pub(crate) mode: Mode,
    /// It scales each pixel's own.
    pub(crate) alpha: u8,
    /// The pixel that is left out.
    pub(crate) key: Option<u32>,
}

impl Blending {
    pub(crate) const COPY: Self = Self { mode: Mode::Copy, alpha: 255, key: None };

    pub(crate) fn leaves_out(&self, pixel: u32, layout: &Layout) -> bool {
        self.key.is_some_and(|key| (key ^ pixel) & !layout.masks[3] == 0)
    }

    fn drawn(&self, pixel: u32, from: &Layout, old: u32, to: &Layout) -> u32 {
        if self.leaves_out(pixel, from) {
            return old;
        }
        if self.mode == Mode::Copy && self.alpha == 255 && from == to {
            return pixel;
        }
        let mut new = from.unpack(pixel);
        new[3] = scaled(new[3], self.alpha);
        to.pack(if self.mode == Mode::Copy { new } else { self.mixed(new, to.unpack(old)) })
    }

    fn mixed(&self, new: Rgba, old: Rgba) -> Rgba {
        let rest = |channel: usize| scaled(old[channel], 255 - new[3]);
        [0, 1, 2, 3].map(|channel| match (self.mode, channel) {
            (Mode::Over, 3) => new[3] + rest(3),
            (_, 3) => old[3],
            (Mode::Add, _) => old[channel].saturating_add(scaled(new[channel], new[3])),
            (Mode::Multiply, _) => scaled(old[channel], new[channel]),
            _ => scaled(new[channel], new[3]) + rest(channel),
        })
    }

    fn draw_row(&self, pixels: &[u32], from: &Layout, to: &View, area: Area, row: i64) {
        let olds = to.row(area, row).into_iter().zip(pixels);
        let drawn = olds.map(|(old, &pixel)| self.drawn(pixel, from, old, &to.layout));
        to.set_row(area, row, &Vec::from_iter(drawn));
    }
}

fn scaled(value: u8, by: u8) -> u8 {
    (u16::from(value) * u16::from(by) / 255) as u8
}

/// Draws `part` with its corner at `corner`, and returns what that covers of `clip`.
pub(crate) fn blit(
    (from, part): (&View, Area),
    (to, corner): (&View, [i64; 2]),
    clip: Area,
    blending: Blending,
) -> Area {
    let target = part.within(from.whole()).moved(part.corner, corner).within(clip);
    let source = target.moved(corner, part.corner);
    // The two may be one surface.
    let rows = Vec::from_iter((0..source.size[1]).map(|row| from.row(source, row)));
    for (row, pixels) in (0..).zip(rows) {
        blending.draw_row(&pixels, &from.layout, to, target, row);
    }
    target
}

/// Draws `part` over `area`, with the nearest pixel at each place.
pub(crate) fn stretch(
    (from, part): (&View, Area),
    (to, area): (&View, Area),
    clip: Area,
    blending: Blending,
) {
    let (part, target) = (part.within(from.whole()), area.within(clip));
    if part.is_empty() || target.is_empty() {
        return;
    }
    let nearest = |axis: usize, step: i64| {
        let place = target.corner[axis] + step - area.corner[axis];
        (2 * place + 1) * part.size[axis] / (2 * area.size[axis])
    };
    for row in 0..target.size[1] {
        let pixels = from.row(part, nearest(1, row));
        let pixels = Vec::from_iter((0..target.size[0]).map(|x| pixels[nearest(0, x) as usize]));
        blending.draw_row(&pixels, &from.layout, to, target, row);
    }
}
