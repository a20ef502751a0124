//! The text of the C files, and places in it.

mod encoding;
pub(crate) mod lexer;
pub(crate) mod limits;

use std::path::{Path, PathBuf};

pub use self::encoding::decode;
use self::encoding::plain_text;
use crate::report::{Diagnostic, Error, Excerpt, Severity};

/// A range of bytes in one file's [`File::text`]. The default is no place at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub(crate) file: usize,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Span {
    pub(crate) fn is_known(self) -> bool {
        self.end > 0
    }

    pub(crate) fn contains(self, inner: Span) -> bool {
        self.file == inner.file && self.start <= inner.start && inner.end <= self.end
    }
}

#[derive(Clone)]
pub(crate) struct File {
    pub(crate) path: PathBuf,
    /// What the user wrote, with plain line ends.
    pub(crate) original: Vec<u8>,
    /// What clang reads. Each line is on the same line as in the original.
    pub(crate) text: Vec<u8>,
    /// Whether it is one of the translator's own headers.
    pub(crate) is_bundled: bool,
}

impl File {
    pub(crate) fn new(path: PathBuf, text: Vec<u8>, is_bundled: bool) -> Self {
        Self { path, original: text.clone(), text, is_bundled }
    }

    pub(crate) fn is_cpp(&self) -> bool {
        let ending = self.path.extension().unwrap_or_default();
        ending == "C"
            || ["cpp", "cc", "cxx", "c++"].iter().any(|it| ending.eq_ignore_ascii_case(it))
    }

    pub(crate) fn read(path: &Path) -> Result<Self, Error> {
        let refusal = |reason: String| Error::Input(format!("{}: {reason}", path.display()));
        let metadata = std::fs::metadata(path).map_err(|error| refusal(error.to_string()))?;
        if !metadata.is_file() {
            return Err(refusal("this is not a file".into()));
        }
        limits::check_size(metadata.len()).map_err(refusal)?;
        let bytes = std::fs::read(path).map_err(|error| refusal(error.to_string()))?;
        let text = plain_text(&bytes);
        if text.contains(&0) {
            return Err(refusal("this is binary data, not C".into()));
        }
        limits::check_nesting(&text).map_err(refusal)?;
        Ok(Self::new(path.to_owned(), text, false))
    }
}

/// Every file of a program. A [`Span`]'s `file` counts them.
#[derive(Clone, Default)]
pub(crate) struct Sources {
    pub(crate) files: Vec<File>,
}

impl Sources {
    pub(crate) fn text(&self, span: Span) -> &[u8] {
        self.files[span.file].text.get(span.start..span.end).unwrap_or_default()
    }

    pub(crate) fn diagnostic(&self, remark: &Remark) -> Diagnostic {
        let Remark { span, severity, message, help } = remark.clone();
        Diagnostic { excerpt: self.excerpt(span), severity, message, help }
    }

    fn excerpt(&self, span: Span) -> Excerpt {
        if !span.is_known() {
            return Excerpt::default();
        }
        let file = &self.files[span.file];
        let before = &file.text[..span.start.min(file.text.len())];
        let line = before.iter().filter(|&&byte| byte == b'\n').count();
        let text = file.original.split(|&byte| byte == b'\n').nth(line).unwrap_or_default();
        let text = decode(text);
        let indent = before.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        let length = text.chars().count();
        let column = decode(indent).chars().count().min(length);
        let width = decode(self.text(span)).chars().count().min(length - column);
        Excerpt { path: file.path.clone(), line: line + 1, column: column + 1, width, text }
    }
}

/// A [`Diagnostic`] whose line has not been looked up yet.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Remark {
    pub(crate) span: Span,
    pub(crate) severity: Severity,
    pub(crate) message: String,
    pub(crate) help: String,
}

impl Remark {
    pub(crate) fn error(span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { span, severity: Severity::Error, message: message.into(), help: help.into() }
    }

    pub(crate) fn note(span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { severity: Severity::Note, ..Self::error(span, message, help) }
    }
}
