//! The typefaces, and which of them a font's name means.

use super::outline::Outlines;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Family {
    /// As wide as Arial and Helvetica.
    Sans,
    /// As wide as Times.
    Serif,
    /// As wide as Courier.
    Mono,
    /// The pictures of Wingdings.
    Pictures,
    /// X11's `fixed`, which has one size.
    Fixed,
}

pub(super) struct Face {
    pub(super) outlines: Outlines,
    pub(super) bitmaps: &'static [u8],
}

macro_rules! data {
    ($name:literal, $kind:literal) => {
        include_bytes!(concat!("../../data/fonts/", $name, ".", $kind))
    };
}

macro_rules! face {
    ($name:literal) => {
        Face { outlines: Outlines(data!($name, "outlines")), bitmaps: data!($name, "bitmaps") }
    };
}

impl Family {
    /// The family that looks most like the font of this name, if the name tells.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let hints = [
            (Self::Pictures, "dings dingbat"),
            (Self::Mono, "courier mono consol fixed terminal typewriter"),
            (Self::Sans, "sans arial helvetica verdana tahoma impact"),
            (Self::Serif, "times serif roman georgia garamond palatino book cambria charter"),
        ];
        let name = name.to_lowercase();
        let fits = |words: &str| words.split(' ').any(|word| name.contains(word));
        hints.into_iter().find(|(_, words)| fits(words)).map(|(family, _)| family)
    }

    pub(super) fn face(self, is_bold: bool) -> Face {
        match (self, is_bold) {
            (Self::Sans, false) => face!("sans"),
            (Self::Sans, true) => face!("sans_bold"),
            (Self::Serif, false) => face!("serif"),
            (Self::Serif, true) => face!("serif_bold"),
            (Self::Mono, false) => face!("mono"),
            (Self::Mono, true) => face!("mono_bold"),
            (Self::Pictures, _) => {
                Face { outlines: Outlines(data!("pictures", "outlines")), bitmaps: &[] }
            }
            (Self::Fixed, _) => {
                Face { bitmaps: data!("fixed", "bitmaps"), ..Self::Mono.face(false) }
            }
        }
    }
}
