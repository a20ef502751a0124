//! What a translation gives back.

use std::fmt;
use std::path::PathBuf;

/// A whole program in Rust.
#[derive(Debug, Default)]
pub struct Translation {
    /// The files of `src/`, `main.rs` first.
    pub modules: Vec<Module>,
    /// Whether the code uses `fixedgl-runtime`.
    pub uses_runtime: bool,
    /// An error for each `todo!`, and notes on choices that C leaves open.
    pub diagnostics: Vec<Diagnostic>,
    /// Every string literal of the C, since some name data files.
    pub strings: Vec<Vec<u8>>,
    /// How many of the program's pointers took each form, such as `("slices", 4)`.
    pub pointers: Vec<(&'static str, usize)>,
}

impl Translation {
    /// The modules of `fixedgl-toolkits` that it uses, which are also that crate's features.
    pub fn toolkits(&self) -> Vec<&'static str> {
        let is_used = |toolkit: &&str| {
            let path = format!("fixedgl_toolkits::{toolkit}::");
            self.modules.iter().any(|module| module.text.contains(&path))
        };
        fixedgl_toolkits::__private::TOOLKITS.iter().map(|it| it.module).filter(is_used).collect()
    }
}

/// One Rust file.
#[derive(Debug)]
pub struct Module {
    /// Such as `main.rs`.
    pub file_name: String,
    /// The code, formatted if rustfmt is installed.
    pub text: String,
}

/// Why there is no translation at all.
#[derive(Debug)]
pub enum Error {
    /// The text says how to install libclang on this system.
    NoClang(String),
    /// A file cannot be read, is past a limit, or is no whole program.
    Input(String),
    /// The C does not parse.
    Syntax(Vec<Diagnostic>),
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoClang(text) | Self::Input(text) => formatter.write_str(text),
            Self::Syntax(errors) => {
                let errors: Vec<_> = errors.iter().map(Diagnostic::to_string).collect();
                formatter.write_str(&errors.join("\n"))
            }
        }
    }
}

impl std::error::Error for Error {}

/// How much a [`Diagnostic`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// The C is wrong, or the port has a `todo!` in its place.
    Error,
    /// The port is complete, but its user should know this.
    Note,
}

/// A message about one place in the C. It prints as rustc's do.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Diagnostic {
    /// Where it points.
    pub excerpt: Excerpt,
    /// How much it matters.
    pub severity: Severity,
    /// What is wrong.
    pub message: String,
    /// What to do. It may be empty.
    pub help: String,
}

/// A line of C, and the part of it that is meant.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Excerpt {
    /// The file.
    pub path: PathBuf,
    /// Counted from 1.
    pub line: usize,
    /// Counted in characters, from 1.
    pub column: usize,
    /// How many characters are meant.
    pub width: usize,
    /// The line.
    pub text: String,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// How much of a very long line is shown on either side of the place.
        const CONTEXT: usize = 100;
        let Excerpt { path, line, column, width, text } = &self.excerpt;
        let label = if self.severity == Severity::Error { "error" } else { "note" };
        writeln!(out, "{label}: {}", self.message)?;
        let margin = " ".repeat(line.to_string().len());
        if *line > 0 {
            let skipped = column.saturating_sub(CONTEXT);
            let visible = |letter: char| if letter.is_control() { ' ' } else { letter };
            let shown: String = text.chars().skip(skipped).take(2 * CONTEXT).map(visible).collect();
            let indent = " ".repeat((column - skipped).saturating_sub(1));
            writeln!(out, "{margin}--> {}:{line}:{column}", path.display())?;
            writeln!(out, "{margin} |\n{line} | {}", shown.trim_end())?;
            writeln!(out, "{margin} | {indent}{}", "^".repeat((*width).clamp(1, CONTEXT)))?;
        }
        if !self.help.is_empty() {
            writeln!(out, "{margin} = help: {}", self.help)?;
        }
        Ok(())
    }
}
