//! What a scene leaves behind, and when two such outcomes agree.

use std::io::{BufRead, Read};

use fixedgl::gl::{GL_LINE_RESET_TOKEN, GL_LINE_TOKEN};
use fixedgl_tests::Frame;

use crate::options;
use crate::scene::SIZE;

#[derive(PartialEq)]
pub(crate) struct Outcome {
    /// Each result and each array that was written to, in the order of the calls. The last is
    /// `glGetError`'s.
    pub(crate) answers: Vec<Vec<f64>>,
    /// Whether the first answer is a selection buffer.
    pub(crate) has_hits: bool,
    /// Bottom row first.
    rgba: Vec<u8>,
}

impl Outcome {
    pub(crate) fn read(output: &mut impl BufRead) -> Option<Self> {
        let lines = output.lines().map_while(Result::ok).take_while(|line| !line.is_empty());
        let numbers =
            |line: String| line.split_whitespace().map(|word| word.parse().ok()).collect();
        let answers = lines.map(numbers).collect::<Option<_>>()?;
        let mut rgba = vec![0; 4 * (SIZE * SIZE) as usize];
        Read::read_exact(output, &mut rgba).ok()?;
        Some(Self { answers, has_hits: false, rgba })
    }

    pub(crate) fn is_legal(&self) -> bool {
        self.answers.last().is_some_and(|error| error == &[0.0])
    }

    /// Whether there is nothing to compare: one colour, and no answer but zeros.
    pub(crate) fn is_empty(&self) -> bool {
        self.rgba[4..] == self.rgba[..self.rgba.len() - 4]
            && self.answers.iter().flatten().all(|&number| number == 0.0)
    }

    /// From the bottom left.
    pub(crate) fn pixel(&self, x: i32, y: i32) -> [u8; 4] {
        self.rgba.as_chunks().0[(y * SIZE + x) as usize]
    }

    pub(crate) fn color(&self) -> Frame {
        self.frame(|&[red, green, blue, _]| [red, green, blue])
    }

    fn frame(&self, shown: fn(&[u8; 4]) -> [u8; 3]) -> Frame {
        let rows = self.rgba.as_chunks().0.chunks(SIZE as usize).rev();
        Frame::new(SIZE as u32, SIZE as u32, rows.flatten().map(shown).collect())
    }

    /// Takes each pixel of `other` that is nearer to that of `goal` than its own is.
    pub(crate) fn take_nearer_pixels(&mut self, other: &Self, goal: &Self) {
        let others = other.rgba.chunks(4).zip(goal.rgba.chunks(4));
        for (own, (other, goal)) in self.rgba.chunks_mut(4).zip(others) {
            let gap = |pixel: &[u8]| pixel.iter().zip(goal).map(|(a, b)| a.abs_diff(*b)).max();
            if gap(other) < gap(own) {
                own.copy_from_slice(other);
            }
        }
    }

    /// How `other` differs, if it does.
    pub(crate) fn fault_in(&self, other: &Self) -> Option<String> {
        self.fault_in_picture(other).or_else(|| self.fault_in_answers(other))
    }

    fn fault_in_picture(&self, other: &Self) -> Option<String> {
        if self.rgba == other.rgba {
            return None;
        }
        let alpha: fn(&Self) -> Frame = |outcome| outcome.frame(|pixel| [pixel[3]; 3]);
        [("alpha", alpha), ("colour", Self::color)].into_iter().rev().find_map(|(name, frame)| {
            let difference = frame(self).difference(&frame(other)).expect("pictures of one size");
            let (off, drawn) = (difference.off, difference.drawn);
            (!difference.is_same() || off > options::strays())
                .then(|| format!("{name} is off in {off} of {drawn} pixels"))
        })
    }

    fn fault_in_answers(&self, other: &Self) -> Option<String> {
        assert_eq!(self.answers.len(), other.answers.len(), "answers");
        self.answers.iter().zip(&other.answers).enumerate().find_map(|(index, (right, found))| {
            let agree = if index == 0 && self.has_hits { hits_agree } else { numbers_agree };
            let at = right.iter().zip(found).position(|(&a, &b)| !agree(a, b))?;
            let near = at.saturating_sub(4)..right.len().min(at + 8);
            let (right, found, first) = (&right[near.clone()], &found[near.clone()], near.start);
            Some(format!(
                "answer {index} differs at {at}: from {first} on it is {found:.3?}, not {right:.3?}"
            ))
        })
    }
}

/// Colours agree to half a step, and coordinates to five digits.
fn numbers_agree(right: f64, found: f64) -> bool {
    // Mesa's feedback misses where stipple starts again: see `mesa_faults`.
    [right, found] == [GL_LINE_TOKEN, GL_LINE_RESET_TOKEN].map(f64::from)
        || (right - found).abs() <= 2e-3_f64.max(2e-5 * right.abs())
}

/// Counts and names are small, and exact. Depths agree to 16 of their 32 bits, and Mesa's wrap
/// round at both ends: see `mesa_faults`.
fn hits_agree(right: f64, found: f64) -> bool {
    let gap = (right as u32).wrapping_sub(found as u32).cast_signed().unsigned_abs();
    gap <= if right.max(found) > 100.0 { 1 << 16 } else { 0 }
}
