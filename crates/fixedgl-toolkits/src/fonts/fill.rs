//! Turns an outline into pixels.

use super::outline::{Outline, edges};

/// The pixels whose centres are inside an outline that is measured in pixels. A stroke that passes
/// between two centres gets the nearer one, so that no part of a letter drops out.
pub(super) fn pixels(outline: &Outline) -> Vec<[i32; 2]> {
    let ([least, most], mut pixels) = (outline.bounds(), Vec::new());
    for (along, across) in [(0, 1), (1, 0)] {
        for line in least[across].floor() as i32..most[across].ceil() as i32 {
            for [from, to] in spans(outline, across, line as f32 + 0.5) {
                let (inside, middle) = (from.round() as i32..to.round() as i32, (from + to) / 2.0);
                // The first pass has filled all the rest.
                let steps = match inside.is_empty() {
                    true => middle.floor() as i32..middle.floor() as i32 + 1,
                    false if along == 0 => inside,
                    false => continue,
                };
                pixels
                    .extend(steps.map(|step| if along == 0 { [step, line] } else { [line, step] }));
            }
        }
    }
    pixels
}

/// Where the line on which the coordinate `across` is `level` goes through ink.
fn spans(outline: &Outline, across: usize, level: f32) -> Vec<[f32; 2]> {
    let along = 1 - across;
    let all = outline.contours.iter().flat_map(|contour| edges(contour));
    let crossed = all.filter(|[from, to]| (from[across] <= level) != (to[across] <= level));
    let mut crossings = Vec::from_iter(crossed.map(|[from, to]| {
        let rise = to[across] - from[across];
        (from[along] + (to[along] - from[along]) * (level - from[across]) / rise, rise.signum())
    }));
    crossings.sort_by(|one, other| one.0.total_cmp(&other.0));
    let (mut spans, mut start, mut winding) = (Vec::new(), 0.0, 0);
    for (place, turn) in crossings {
        if winding == 0 {
            start = place;
        }
        winding += turn as i32;
        spans.extend((winding == 0).then_some([start, place]));
    }
    spans
}
