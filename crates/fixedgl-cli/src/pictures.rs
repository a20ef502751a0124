//! Pictures that the reports make out of frames.

use fixedgl_glut::__private::rgb::gap;
pub(crate) use fixedgl_glut::__private::rgb::{Difference, RgbPicture, STRAY_PIXELS, TOLERANCE};

/// Several pictures from left to right, on black.
pub(crate) fn in_a_row(mut parts: Vec<RgbPicture>) -> Option<RgbPicture> {
    if parts.len() < 2 {
        return parts.pop();
    }
    let width = parts.iter().map(|part| part.size()[0]).sum();
    let height = parts.iter().map(|part| part.size()[1]).max()?;
    let row =
        |y| parts.iter().flat_map(move |part| (0..part.size()[0]).map(move |x| part.get(x, y)));
    let pixels = (0..height).flat_map(row).map(Option::unwrap_or_default);
    RgbPicture::new([width, height], pixels.collect())
}

/// The original in dim grey, with the pixels that are off in orange to yellow.
pub(crate) fn heat_map(original: &RgbPicture, other: &RgbPicture, tolerance: u8) -> RgbPicture {
    let size @ [width, height] = [0, 1].map(|axis| original.size()[axis].max(other.size()[axis]));
    let pixel = |(x, y)| {
        let pair = [original.get(x, y), other.get(x, y)];
        let gap = match pair {
            [a, b] if a == b => 0,
            [Some(a), Some(b)] => gap(a, b),
            _ => u8::MAX,
        };
        let [red, green, blue] = pair[0].unwrap_or_default();
        let dim = red / 10 + green / 10 + blue / 10;
        if gap > tolerance { [255, 64 + gap / 4 * 3, 0] } else { [dim; 3] }
    };
    let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    RgbPicture::new(size, places.map(pixel).collect()).expect("a pixel for each place")
}
