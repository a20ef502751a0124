//! Frames, ways to take one from a program, and the rule of `tests/tools/same-picture`.

use std::collections::BTreeMap;
use std::fmt;
use std::fs::File;
use std::io::{BufReader, BufWriter};
use std::path::Path;
use std::process::Command;

use crate::{c_library, finish, scratch_dir};

const CHANNEL_TOLERANCE: u8 = 4;
const SHARE_OF_DRAWN: f64 = 0.005;
const STRAY_PIXELS: usize = 20;

type Rgb = [u8; 3];

/// An RGB picture, top row first.
#[derive(Clone, PartialEq, Eq)]
pub struct Frame {
    width: usize,
    height: usize,
    pixels: Vec<Rgb>,
}

impl Frame {
    /// A frame of these pixels.
    #[track_caller]
    pub fn new(width: u32, height: u32, pixels: Vec<Rgb>) -> Self {
        let (width, height) = (width as usize, height as usize);
        assert_eq!(pixels.len(), width * height, "pixels in a frame of {width} by {height}");
        Self { width, height, pixels }
    }

    /// A frame of tightly packed RGB or RGBA bytes, top row first. Alpha is dropped.
    #[track_caller]
    pub fn from_bytes(width: u32, height: u32, bytes: &[u8]) -> Self {
        let channels = bytes.len() / (width * height) as usize;
        Self::new(width, height, bytes.chunks(channels).map(|p| [p[0], p[1], p[2]]).collect())
    }

    /// Reads an 8-bit RGB or RGBA PNG file, or a binary PPM file with no comments.
    #[track_caller]
    pub fn read(path: &Path) -> Self {
        let frame =
            if path.extension() == Some("png".as_ref()) { read_png } else { read_ppm }(path);
        let Some(frame) = frame else { panic!("{} holds no picture", path.display()) };
        frame
    }

    /// Writes a PNG file.
    pub fn write_png(&self, path: &Path) {
        let file = BufWriter::new(File::create(path).expect("a file to write"));
        let mut encoder = png::Encoder::new(file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header().expect("a PNG header");
        writer.write_image_data(self.pixels.as_flattened()).expect("PNG data");
    }

    /// Width and height.
    pub fn size(&self) -> (usize, usize) {
        (self.width, self.height)
    }

    /// The pixel at `x` and `y` from the top left.
    #[track_caller]
    pub fn pixel(&self, x: usize, y: usize) -> Rgb {
        self.pixels[y * self.width..][..self.width][x]
    }

    /// The frame without `left` columns and `top` rows.
    pub fn cropped(&self, left: usize, top: usize) -> Self {
        let pixels = self.rows().skip(top).flat_map(|row| &row[left..]).copied().collect();
        Self { width: self.width - left, height: self.height - top, pixels }
    }

    /// The frame upside down, as `glReadPixels` needs.
    pub fn flipped(&self) -> Self {
        Self { pixels: self.rows().rev().flatten().copied().collect(), ..*self }
    }

    /// Whether the frame is all one colour.
    pub fn is_blank(&self) -> bool {
        self.pixels.iter().all(|pixel| *pixel == self.pixels[0])
    }

    /// How far `other` is from this frame; `None` if their sizes differ.
    pub fn difference(&self, other: &Self) -> Option<Difference> {
        (self.size() == other.size()).then(|| {
            let backgrounds = (self.commonest_colour(), other.commonest_colour());
            let pairs = self.pixels.iter().copied().zip(other.pixels.iter().copied());
            Difference {
                off: pairs.clone().filter(|&(a, b)| is_off(a, b)).count(),
                drawn: pairs.filter(|&pair| pair != backgrounds).count(),
            }
        })
    }

    /// Whether `other` has this size and is [the same](Difference::is_same).
    pub fn same_picture(&self, other: &Self) -> bool {
        self.difference(other).is_some_and(Difference::is_same)
    }

    fn rows(&self) -> impl DoubleEndedIterator<Item = &[Rgb]> {
        self.pixels.chunks(self.width)
    }

    fn commonest_colour(&self) -> Rgb {
        let mut counts = BTreeMap::<Rgb, usize>::new();
        for run in self.pixels.chunk_by(|a, b| a == b) {
            *counts.entry(run[0]).or_default() += run.len();
        }
        counts.into_iter().rev().max_by_key(|&(_, count)| count).map_or([0; 3], |(rgb, _)| rgb)
    }

    /// This frame, `other`, and in white the pixels that are off.
    pub fn beside(&self, other: &Self) -> Self {
        let mut pixels = Vec::new();
        for (left, right) in self.rows().zip(other.rows()) {
            pixels.extend(left.iter().chain(right));
            pixels.extend(left.iter().zip(right).map(|(&a, &b)| [u8::from(is_off(a, b)) * 255; 3]));
        }
        let width = self.width + other.width + self.width.min(other.width);
        Self { width, height: self.height.min(other.height), pixels }
    }
}

impl fmt::Debug for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a frame of {} by {}", self.width, self.height)
    }
}

fn is_off(a: Rgb, b: Rgb) -> bool {
    a != b && (0..3).any(|channel| a[channel].abs_diff(b[channel]) > CHANNEL_TOLERANCE)
}

fn read_png(path: &Path) -> Option<Frame> {
    let mut reader = png::Decoder::new(BufReader::new(File::open(path).ok()?)).read_info().ok()?;
    let mut bytes = vec![0; reader.output_buffer_size()?];
    let info = reader.next_frame(&mut bytes).ok()?;
    Some(Frame::from_bytes(info.width, info.height, &bytes))
}

fn read_ppm(path: &Path) -> Option<Frame> {
    let bytes = std::fs::read(path).ok()?;
    let mut fields = bytes.strip_prefix(b"P6\n")?.splitn(4, u8::is_ascii_whitespace);
    let mut number = || std::str::from_utf8(fields.next()?).ok()?.parse().ok();
    let (width, height, _brightest) = (number()?, number()?, number()?);
    Some(Frame::from_bytes(width, height, fields.next()?))
}

/// How two frames of one size differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    /// Pixels that are more than 4/255 apart in a channel.
    pub off: usize,
    /// Pixels that differ from their frame's commonest colour, in either frame.
    pub drawn: usize,
}

impl Difference {
    /// The rule: at most 0.5% of the drawn pixels, or 20 pixels, are off.
    pub fn is_same(self) -> bool {
        self.off <= STRAY_PIXELS || self.off as f64 <= SHARE_OF_DRAWN * self.drawn as f64
    }
}

/// Asserts that `expected` shows something and that `actual` is the same picture.
///
/// A failure leaves both, and their difference, side by side in `target/tests/pictures/NAME.png`.
#[track_caller]
pub fn assert_same_picture(name: &str, expected: &Frame, actual: &Frame) {
    assert!(!expected.is_blank(), "{name}: the expected picture is blank");
    let fault = match expected.difference(actual) {
        Some(difference) if difference.is_same() => return,
        Some(Difference { off, drawn }) => format!("{off} of {drawn} drawn pixels are off"),
        None => format!("expected {expected:?}, got {actual:?}"),
    };
    let sheet = scratch_dir("pictures").join(format!("{}.png", name.replace(['/', ' '], "-")));
    expected.beside(actual).write_png(&sheet);
    panic!("{name}: {fault}; see {}", sheet.display());
}

/// What a GLX or EGL program shows on its X server after that many buffer swaps, or once it falls
/// idle. `tests/tools/frameshot.c` is preloaded to take it, and makes the clock repeat.
#[track_caller]
pub fn frame(command: &mut Command, swaps: u32) -> Frame {
    command.env("LD_PRELOAD", c_library("tools/frameshot"));
    written_by(command.env("FRAMESHOT_FRAME", swaps.to_string()), "FRAMESHOT_OUT", "frame.ppm")
}

/// What a program on our GLUT writes under `FIXEDGL_SCREENSHOT`.
#[track_caller]
pub fn screenshot(command: &mut Command) -> Frame {
    written_by(command, "FIXEDGL_SCREENSHOT", "frame.png")
}

#[track_caller]
fn written_by(command: &mut Command, variable: &str, file_name: &str) -> Frame {
    let dir = tempfile::tempdir().expect("a temporary folder");
    let path = dir.path().join(file_name);
    // The test runner shows this only if the test fails.
    eprint!("{}", finish(command.env(variable, &path)).success().stderr);
    Frame::read(&path)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A black frame whose first `drawn` pixels are grey, the first `off` of them brighter by `by`.
    fn grey(drawn: usize, off: usize, by: u8) -> Frame {
        let mut pixels = vec![[0; 3]; 200 * 200];
        pixels[..drawn].fill([100; 3]);
        pixels[..off].fill([100, 100 + by, 100]);
        Frame::new(200, 200, pixels)
    }

    #[test]
    fn the_rule_holds_at_each_of_its_limits() {
        for (drawn, off, by, same) in [
            (100, 100, 4, true),
            (100, 20, 5, true),
            (100, 21, 5, false),
            (10_000, 50, 5, true),
            (10_000, 51, 5, false),
        ] {
            let verdict = grey(drawn, 0, 0).same_picture(&grey(drawn, off, by));
            assert_eq!(verdict, same, "{off} of {drawn} off by {by}");
        }
    }

    #[test]
    fn frames_of_different_sizes_differ() {
        assert!(!grey(100, 0, 0).same_picture(&grey(100, 0, 0).cropped(1, 0)));
    }
}
