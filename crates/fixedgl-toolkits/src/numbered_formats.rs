//! A number for each format, which serves as a pixel format, a visual and a configuration.

use fixedgl_glut::Format;

const SAMPLES: [u32; 4] = [0, 2, 4, 8];
/// They go from 1 to this.
pub(crate) const FORMATS: i32 = 32 * SAMPLES.len() as i32;

pub(crate) fn number_of(format: Format) -> i32 {
    let flags =
        [format.double_buffer, format.depth, format.stencil, format.alpha, format.accumulation];
    let samples = SAMPLES.iter().position(|&it| it >= format.samples).unwrap_or(SAMPLES.len() - 1);
    1 + flags.into_iter().rev().fold(samples as i32, |number, flag| 2 * number + i32::from(flag))
}

pub(crate) fn numbered(number: i32) -> Option<Format> {
    let bits = (1..=FORMATS).contains(&number).then(|| number as usize - 1)?;
    let has = |bit: usize| bits >> bit & 1 == 1;
    let format = Format::new().with_double_buffer(has(0)).with_depth(has(1)).with_stencil(has(2));
    Some(format.with_alpha(has(3)).with_accumulation(has(4)).with_samples(SAMPLES[bits >> 5]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_number_is_another_format() {
        assert!((1..=FORMATS).all(|number| numbered(number).map(number_of) == Some(number)));
        assert_eq!([0, FORMATS + 1].map(numbered), [None; 2]);
    }
}
