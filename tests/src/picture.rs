//! Frames, ways to take one from a program, and the assertion that two are the same.

use std::fmt;
use std::path::Path;
use std::process::Command;

use fixedgl_glut::__private::rgb::{Compression, Difference, Rgb, RgbPicture, TOLERANCE, gap};

use crate::build::scratch_dir;
use crate::process::finish;

/// An RGB picture, top row first. Its methods panic where those of [`RgbPicture`] fail.
#[derive(Clone, PartialEq, Eq)]
pub struct Frame(RgbPicture);

impl Frame {
    /// A frame of these pixels.
    #[track_caller]
    pub fn new(width: u32, height: u32, pixels: Vec<Rgb>) -> Self {
        Self(RgbPicture::new([width, height], pixels).expect("as many pixels as the size says"))
    }

    /// A frame of tightly packed RGB or RGBA bytes, top row first. Alpha is dropped.
    #[track_caller]
    pub fn from_bytes(width: u32, height: u32, bytes: &[u8]) -> Self {
        Self(RgbPicture::from_bytes([width, height], bytes).expect("3 or 4 bytes a pixel"))
    }

    /// Reads an 8-bit RGB or RGBA PNG file, or a binary PPM file with no comments.
    #[track_caller]
    pub fn read(path: &Path) -> Self {
        let is_png = path.extension() == Some("png".as_ref());
        let picture = if is_png { RgbPicture::read_png(path) } else { read_ppm(path) };
        let Some(picture) = picture else { panic!("{} holds no picture", path.display()) };
        Self(picture)
    }

    /// Writes a PNG file.
    pub fn write_png(&self, path: &Path) {
        let bytes = self.0.to_png(Compression::Balanced).expect("PNG data");
        std::fs::write(path, bytes).expect("a file to write");
    }

    /// Width and height.
    pub fn size(&self) -> (usize, usize) {
        self.0.size().map(|length| length as usize).into()
    }

    /// The pixel at `x` and `y` from the top left.
    #[track_caller]
    pub fn pixel(&self, x: usize, y: usize) -> Rgb {
        self.0.get(x as u32, y as u32).expect("a place in the frame")
    }

    /// The frame without `left` columns and `top` rows.
    pub fn cropped(&self, left: usize, top: usize) -> Self {
        let [width, height] = self.0.size();
        let pixels = self.0.rows().skip(top).flat_map(|row| &row[left..]).copied().collect();
        Self::new(width - left as u32, height - top as u32, pixels)
    }

    /// The frame upside down, as `glReadPixels` needs.
    pub fn flipped(&self) -> Self {
        let [width, height] = self.0.size();
        Self::new(width, height, self.0.rows().rev().flatten().copied().collect())
    }

    /// Whether the frame is all one colour.
    pub fn is_blank(&self) -> bool {
        self.0.is_blank()
    }

    /// How far `other` is from this frame; `None` if their sizes differ.
    pub fn difference(&self, other: &Self) -> Option<Difference> {
        (self.size() == other.size()).then(|| Difference::between(&self.0, &other.0, TOLERANCE))
    }

    /// Whether `other` has this size and is [the same](Difference::is_same).
    pub fn same_picture(&self, other: &Self) -> bool {
        self.difference(other).is_some_and(Difference::is_same)
    }

    /// This frame, `other`, and in white the pixels that are off.
    pub fn beside(&self, other: &Self) -> Self {
        let mark = |(a, b): (&Rgb, &Rgb)| if gap(*a, *b) > TOLERANCE { [255; 3] } else { [0; 3] };
        let mut pixels = Vec::new();
        for (left, right) in self.0.rows().zip(other.0.rows()) {
            pixels.extend(left.iter().chain(right));
            pixels.extend(left.iter().zip(right).map(mark));
        }
        let height = self.0.size()[1].min(other.0.size()[1]);
        Self::new(pixels.len() as u32 / height, height, pixels)
    }
}

impl fmt::Debug for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (width, height) = self.size();
        write!(f, "a frame of {width} by {height}")
    }
}

fn read_ppm(path: &Path) -> Option<RgbPicture> {
    let bytes = std::fs::read(path).ok()?;
    let mut fields = bytes.strip_prefix(b"P6\n")?.splitn(4, u8::is_ascii_whitespace);
    let mut number = || std::str::from_utf8(fields.next()?).ok()?.parse().ok();
    let (width, height, _brightest) = (number()?, number()?, number()?);
    RgbPicture::from_bytes([width, height], fields.next()?)
}

/// Asserts that `expected` shows something and that `actual` is the same picture.
///
/// A failure leaves both, and their difference, side by side in `target/tests/pictures/NAME.png`.
#[track_caller]
pub fn assert_same_picture(name: &str, expected: &Frame, actual: &Frame) {
    assert!(!expected.is_blank(), "{name}: the expected picture is blank");
    let fault = match expected.difference(actual) {
        Some(difference) if difference.is_same() => return,
        Some(Difference { off, drawn, .. }) => format!("{off} of {drawn} drawn pixels are off"),
        None => format!("expected {expected:?}, got {actual:?}"),
    };
    let sheet = scratch_dir("pictures").join(format!("{}.png", name.replace(['/', ' '], "-")));
    expected.beside(actual).write_png(&sheet);
    panic!("{name}: {fault}; see {}", sheet.display());
}

/// What a program on our GLUT writes under `FIXEDGL_SCREENSHOT`.
#[track_caller]
pub fn screenshot(command: &mut Command) -> Frame {
    written_by(command, "FIXEDGL_SCREENSHOT", "frame.png")
}

#[track_caller]
pub(crate) fn written_by(command: &mut Command, variable: &str, file_name: &str) -> Frame {
    let dir = tempfile::tempdir().expect("a temporary folder");
    let path = dir.path().join(file_name);
    // The test runner shows this only if the test fails.
    eprint!("{}", finish(command.env(variable, &path)).success().stderr);
    Frame::read(&path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn frames_of_different_sizes_differ() {
        let black = Frame::new(2, 2, vec![[0; 3]; 4]);
        assert!(!black.same_picture(&black.cropped(1, 0)));
    }
}
