//! The mode that `glutGameModeString` asks for, and whether a monitor could have it.

use super::settings::{COMPARATORS, parse_size};
use crate::point::Point;

/// What is left out is the screen's own.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct GameMode {
    pub(crate) size: Option<Point>,
    depth: Option<u32>,
    rate: Option<u32>,
}

impl GameMode {
    /// Reads `[WxH][:depth][@rate]`, or `width=W height=H bpp=D hertz=R`.
    pub(crate) fn parse(string: &str) -> Option<Self> {
        let named = |name| {
            let value = string.split_whitespace().find_map(|word| word.strip_prefix(name))?;
            Some(value.trim_start_matches(COMPARATORS))
        };
        if let (Some(width), Some(height)) = (named("width"), named("height")) {
            // Their numbers are bounds, which any depth and rate may meet.
            return Some(Self {
                size: Some(parse_size(&format!("{width}x{height}"))?),
                ..Self::default()
            });
        }
        let string = string.trim();
        let mut parts = string.split([':', '@']);
        let size = parts.next()?;
        let mut mode = Self::default();
        for (mark, number) in string.matches([':', '@']).zip(parts) {
            *(if mark == ":" { &mut mode.depth } else { &mut mode.rate }) =
                Some(number.parse().ok()?);
        }
        mode.size = if size.is_empty() { None } else { Some(parse_size(size)?) };
        Some(mode)
    }

    /// Any picture can be stretched, but a program asks in order to choose between modes, or to
    /// fall back on a window. So only what monitors offer counts, as far as it fits the screen.
    pub(crate) fn is_possible(self, screen: Point) -> bool {
        let is_ordinary = |size @ [width, height]: Point| {
            let fits = (320..=screen[0]).contains(&width) && (200..=screen[1]).contains(&height);
            size == screen || fits && (height..=4 * height).contains(&width)
        };
        self.size.is_none_or(is_ordinary)
            && self.depth.is_none_or(|bits| [0, 8, 15, 16, 24, 30, 32].contains(&bits))
            && self.rate.is_none_or(|hertz| hertz <= 540)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_gives_a_size() {
        let size = |string| GameMode::parse(string).map(|mode| mode.size);
        assert_eq!(size("640x480:16@60"), Some(Some([640, 480])));
        assert_eq!(size("width=800 height>=600 bpp=32"), Some(Some([800, 600])));
        assert_eq!(size(":32"), Some(None));
        assert_eq!((size("big"), size("640x480:deep")), (None, None));
    }

    #[test]
    fn ordinary_modes_that_fit_the_screen_are_possible() {
        let is_possible = |string| GameMode::parse(string).unwrap().is_possible([1280, 1024]);
        for mode in ["", "320x200:8", "640x480:16@60", "800x600@32", "1280x720", "1280x1024:32"] {
            assert!(is_possible(mode), "{mode}");
        }
        for mode in ["1920x1080", "1280x12", "12x1000", "1x1", "640x480:7", "640x480@9999"] {
            assert!(!is_possible(mode), "{mode}");
        }
        assert!(GameMode::parse("600x800").unwrap().is_possible([600, 800]));
    }
}
