//! Box filters, one axis at a time.

/// Width, height and depth.
pub(super) type Size = [usize; 3];

/// When shrinking, both average the area that each new pixel covers. They differ in enlarging.
#[derive(Clone, Copy)]
pub(super) enum Filter {
    /// Still averages the area covered, which keeps pixels blocky. libGLU's for 2D mipmaps.
    Area,
    /// Interpolates linearly, joining each side to its opposite. libGLU's for everything else.
    Wrapping,
}

pub(super) struct Image {
    pub(super) size: Size,
    pub(super) components: usize,
    pub(super) values: Vec<f32>,
}

impl Image {
    pub(super) fn resized(self, size: Size, filter: Filter) -> Self {
        // Shrinking first keeps each step no larger than the input or the output.
        let mut axes = [2, 1, 0];
        axes.sort_by_key(|&axis| size[axis] > self.size[axis]);
        axes.into_iter().fold(self, |image, axis| image.resized_along(axis, size[axis], filter))
    }

    fn resized_along(self, axis: usize, new_length: usize, filter: Filter) -> Self {
        let length = self.size[axis];
        if new_length == length {
            return self;
        }
        // The values that one step along the axis passes: a pixel, a row or a slice.
        let run = self.size[..axis].iter().product::<usize>() * self.components;
        let mut values = vec![0.0; self.values.len() / length * new_length];
        let taps = taps(length, new_length, filter);
        let sources = self.values.chunks_exact(run * length);
        for (source, target) in sources.zip(values.chunks_exact_mut(run * new_length)) {
            for &Tap { from, to, weight } in &taps {
                for offset in 0..run {
                    target[to * run + offset] += source[from * run + offset] * weight;
                }
            }
        }
        let mut size = self.size;
        size[axis] = new_length;
        Self { size, components: self.components, values }
    }
}

/// The share of one old pixel in one new pixel.
struct Tap {
    from: usize,
    to: usize,
    weight: f32,
}

fn taps(length: usize, new_length: usize, filter: Filter) -> Vec<Tap> {
    let ratio = length as f64 / new_length as f64;
    let width = match filter {
        Filter::Area => ratio,
        Filter::Wrapping => ratio.max(1.0),
    };
    let mut taps = Vec::new();
    for to in 0..new_length {
        let low = (to as f64 + 0.5) * ratio - width / 2.0;
        let high = low + width;
        for pixel in low.floor() as isize..high.ceil() as isize {
            let covered = high.min(pixel as f64 + 1.0) - low.max(pixel as f64);
            let from = pixel.rem_euclid(length.cast_signed()).cast_unsigned();
            taps.push(Tap { from, to, weight: (covered / width) as f32 });
        }
    }
    taps
}
