//! Why an image could not be had.

use std::fmt;
use std::path::{Path, PathBuf};

/// Why an image could not be had. The message names the file.
#[derive(Clone, PartialEq, Eq)]
pub struct ImageError {
    kind: ImageErrorKind,
    reason: String,
    path: Option<PathBuf>,
}

/// The kinds of [`ImageError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImageErrorKind {
    /// There is no such file, in any letter case.
    Missing,
    /// The system would not read it, or it is no ordinary file.
    Unreadable,
    /// It is in none of the formats, or in a variant that cannot be read.
    UnknownFormat,
    /// It ends before its last pixel.
    CutOff,
    /// It is past the limits, or there is no memory for it.
    TooLarge,
    /// Its contents make no sense.
    Damaged,
    /// OpenGL made no texture of it.
    NoTexture,
}

impl ImageError {
    pub(super) fn new(kind: ImageErrorKind, reason: impl fmt::Display) -> Self {
        Self { kind, reason: reason.to_string(), path: None }
    }

    pub(super) fn cut_off() -> Self {
        Self::new(ImageErrorKind::CutOff, "it is cut off before its last pixel")
    }

    pub(super) fn damaged(reason: impl fmt::Display) -> Self {
        Self::new(ImageErrorKind::Damaged, format_args!("it is damaged ({reason})"))
    }

    pub(super) fn unsupported(reason: impl fmt::Display) -> Self {
        let reason = format_args!("it is of a kind that cannot be read ({reason})");
        Self::new(ImageErrorKind::UnknownFormat, reason)
    }

    pub(super) fn in_file(self, path: &Path) -> Self {
        Self { path: Some(path.into()), ..self }
    }

    /// What went wrong.
    pub fn kind(&self) -> ImageErrorKind {
        self.kind
    }

    /// The file, as the program named it.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}

impl fmt::Display for ImageError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.path {
            Some(path) => write!(formatter, "cannot load {}: {}", path.display(), self.reason),
            None => write!(formatter, "cannot load the image: {}", self.reason),
        }
    }
}

/// The message, since that is what `unwrap` and a failing `main` should show.
impl fmt::Debug for ImageError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for ImageError {}
