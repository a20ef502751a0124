//! Box filters, one axis at a time. They work row by row, so their floats stay in the CPU's cache.

use super::rounding::floor;

/// Width, height and depth.
pub(super) type Size = [usize; 3];

/// When shrinking, both average the area that each new pixel covers. They differ in enlarging.
#[derive(Clone, Copy, Debug)]
pub(super) enum Filter {
    /// Still averages the area covered, which keeps pixels blocky. libGLU's for 2D mipmaps.
    Area,
    /// Interpolates linearly, joining each side to its opposite. libGLU's for everything else.
    Wrapping,
}

/// Fills in the components of the old image's row at a height and depth.
type Source<'a> = dyn Fn([usize; 2], &mut [f32]) + 'a;

/// The rows of a resized image, each worked out when it is asked for.
pub(super) struct Resized<'a> {
    source: &'a Source<'a>,
    components: usize,
    /// The first reads the source. Each other one filters the one before it along an axis.
    steps: Vec<Step>,
}

struct Step {
    along: Option<(usize, Taps)>,
    /// The last two rows that were asked for, latest first. Neighbouring new rows share old ones.
    rows: [(Option<[usize; 2]>, Vec<f32>); 2],
}

impl<'a> Resized<'a> {
    pub(super) fn new(
        source: &'a Source<'a>,
        components: usize,
        [mut size, new_size]: [Size; 2],
        filter: Filter,
    ) -> Self {
        let step = |along, width: usize| Step {
            along,
            rows: [(); 2].map(|()| (None, vec![0.0; width * components])),
        };
        let mut steps = vec![step(None, size[0])];
        for axis in changed_axes(size, new_size) {
            let taps = Taps::new(size[axis], new_size[axis], filter);
            size[axis] = new_size[axis];
            steps.push(step(Some((axis, taps)), size[0]));
        }
        Self { source, components, steps }
    }

    /// The row at a height and depth.
    pub(super) fn row(&mut self, at: [usize; 2]) -> &[f32] {
        last_steps_row(&mut self.steps, self.source, self.components, at)
    }
}

/// Those that shrink come first, which leaves the least work for the others.
fn changed_axes(size: Size, new_size: Size) -> impl Iterator<Item = usize> {
    let mut axes = [2, 1, 0];
    axes.sort_by_key(|&axis| new_size[axis] > size[axis]);
    axes.into_iter().filter(move |&axis| new_size[axis] != size[axis])
}

fn last_steps_row<'a>(
    steps: &'a mut [Step],
    source: &Source,
    components: usize,
    at: [usize; 2],
) -> &'a [f32] {
    let (Step { along, rows }, earlier) = steps.split_last_mut().expect("the first has no axis");
    if rows[0].0 != Some(at) {
        rows.swap(0, 1);
    }
    let (held, row) = &mut rows[0];
    if held.replace(at) == Some(at) {
        return row;
    }
    match along {
        None => source(at, row),
        Some((0, taps)) => {
            let filter = [along_row::<1>, along_row::<2>, along_row::<3>, along_row::<4>];
            filter[components - 1](last_steps_row(earlier, source, components, at), taps, row);
        }
        Some((axis, taps)) => {
            row.fill(0.0);
            for tap in taps.of(at[*axis - 1]) {
                let mut from = at;
                from[*axis - 1] = tap.from;
                let old = last_steps_row(earlier, source, components, from);
                row.iter_mut().zip(old).for_each(|(new, old)| *new += old * tap.weight);
            }
        }
    }
    row
}

fn along_row<const COMPONENTS: usize>(old: &[f32], taps: &Taps, new: &mut [f32]) {
    let (old, new) = (old.as_chunks::<COMPONENTS>().0, new.as_chunks_mut().0);
    if old.len() == 2 * new.len() {
        // The same sum as below, in a form that compiles to vector instructions.
        for (pixel, [left, right]) in new.iter_mut().zip(old.as_chunks().0) {
            *pixel = std::array::from_fn(|at| 0.0 + left[at] * 0.5 + right[at] * 0.5);
        }
        return;
    }
    for (pixel, ends) in new.iter_mut().zip(taps.starts.windows(2)) {
        *pixel = taps.all[ends[0]..ends[1]].iter().fold([0.0; COMPONENTS], |sum, tap| {
            let old = old[tap.from];
            std::array::from_fn(|component| sum[component] + old[component] * tap.weight)
        });
    }
}

/// The share of one old pixel in one new pixel.
struct Tap {
    from: usize,
    weight: f32,
}

struct Taps {
    all: Vec<Tap>,
    /// Where those of each new pixel start, and then where the last end.
    starts: Vec<usize>,
}

impl Taps {
    fn new(length: usize, new_length: usize, filter: Filter) -> Self {
        let ratio = length as f64 / new_length as f64;
        let width = match filter {
            Filter::Area => ratio,
            Filter::Wrapping => ratio.max(1.0),
        };
        let mut all = Vec::with_capacity(length.max(new_length) + new_length);
        let mut starts = Vec::with_capacity(new_length + 1);
        for to in 0..new_length {
            starts.push(all.len());
            let low = (to as f64 + 0.5) * ratio - width / 2.0;
            let (high, mut pixel) = (low + width, floor(low) as isize);
            while (pixel as f64) < high {
                let covered = high.min(pixel as f64 + 1.0) - low.max(pixel as f64);
                let from = match pixel {
                    ..0 => length - 1,
                    _ if pixel as usize == length => 0,
                    _ => pixel as usize,
                };
                all.push(Tap { from, weight: (covered / width) as f32 });
                pixel += 1;
            }
        }
        starts.push(all.len());
        Self { all, starts }
    }

    fn of(&self, new_pixel: usize) -> &[Tap] {
        &self.all[self.starts[new_pixel]..self.starts[new_pixel + 1]]
    }
}
