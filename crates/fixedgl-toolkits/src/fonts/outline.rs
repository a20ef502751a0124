//! Glyphs as TrueType has them: closed curves, with the ink on their right.

pub(super) type Point = [f32; 2];

/// A file of 16-bit numbers, low byte first, of which 2048 make an em.
///
/// It starts with the ascent and the descent. Each glyph then has a byte for its code, its advance
/// and its number of contours. A contour has its number of points, and then each x and y. An x is
/// doubled, and is odd if the curve goes through the point.
#[derive(Clone, Copy)]
pub(super) struct Outlines(pub(super) &'static [u8]);

/// A glyph in ems, from the pen, with y up.
#[derive(Default)]
pub(crate) struct Outline {
    pub(crate) advance: f32,
    pub(crate) contours: Vec<Vec<Point>>,
}

const EM: f32 = 2048.0;

fn take(data: &mut &[u8]) -> i16 {
    let (number, rest) = data.split_first_chunk().expect("a whole font");
    *data = rest;
    i16::from_le_bytes(*number)
}

impl Outlines {
    /// How far a line of text goes above and below the baseline.
    pub(super) fn extent(mut self) -> [f32; 2] {
        [(); 2].map(|()| f32::from(take(&mut self.0)) / EM)
    }

    /// The glyph as straight lines, which stray from its curves by at most `tolerance`.
    pub(super) fn glyph(self, wanted: u8, tolerance: f32) -> Option<Outline> {
        let mut data = &self.0[4..];
        loop {
            let code = *data.split_off_first()?;
            let advance = f32::from(take(&mut data)) / EM;
            let contours = Vec::from_iter((0..take(&mut data)).map(|_| {
                let bytes = 4 * take(&mut data) as usize;
                data.split_off(..bytes).expect("a whole font")
            }));
            if code == wanted {
                let lines = contours.into_iter().map(|points| flattened(points, tolerance));
                let contours = lines.filter(|corners| corners.len() > 2).collect();
                return Some(Outline { advance, contours });
            }
        }
    }
}

fn between(from: Point, to: Point, part: f32) -> Point {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * part)
}

fn flattened(data: &[u8], tolerance: f32) -> Vec<Point> {
    let points = Vec::from_iter(data.chunks(4).map(|mut pair| {
        let [x, y] = [take(&mut pair), take(&mut pair)];
        ([x >> 1, y].map(|it| f32::from(it) / EM), x & 1 == 1)
    }));
    let mut corners = Vec::new();
    for (index, &(point, is_on_curve)) in points.iter().enumerate() {
        if is_on_curve {
            corners.push(point);
            continue;
        }
        // Between two points that only pull at the curve, it goes through the middle.
        let [start, end] = [points.len() - 1, 1].map(|step| {
            let (other, is_on_curve) = points[(index + step) % points.len()];
            if is_on_curve { other } else { between(point, other, 0.5) }
        });
        let middle = between(start, end, 0.5);
        let bulge = (point[0] - middle[0]).hypot(point[1] - middle[1]) / 2.0;
        let steps = (bulge / tolerance).sqrt().ceil().clamp(1.0, 32.0);
        corners.extend((1..=steps as u8).map(|step| match f32::from(step) / steps {
            1.0 => end,
            part => between(between(start, point, part), between(point, end, part), part),
        }));
    }
    corners.dedup();
    if corners.first() == corners.last() {
        corners.pop();
    }
    corners
}

impl Outline {
    pub(super) fn moved(mut self, change: impl Fn(Point) -> Point) -> Self {
        self.contours.iter_mut().flatten().for_each(|point| *point = change(*point));
        self
    }

    /// The least and the greatest corner of the ink.
    pub(crate) fn bounds(&self) -> [Point; 2] {
        [f32::min, f32::max].map(|choose| {
            let points = self.contours.iter().flatten().copied();
            points.reduce(|a, b| [choose(a[0], b[0]), choose(a[1], b[1])]).unwrap_or_default()
        })
    }
}

/// The ends of each edge of a contour.
pub(super) fn edges(contour: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    contour.iter().zip(contour.iter().cycle().skip(1)).map(|(from, to)| [*from, *to])
}
