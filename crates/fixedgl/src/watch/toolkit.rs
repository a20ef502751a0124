//! The arguments of GLU and GLUT calls, as the trace and the advice see them.

use crate::args::Number;
use crate::names::Name;
use crate::signature::{Argument, Style, numbers};

/// An argument of a GLU or GLUT call.
pub trait ToolkitArgument {
    /// As the trace prints it.
    fn text(&self) -> String;

    /// Its value, if it is one number.
    fn number(&self) -> Option<f64> {
        None
    }

    /// Its bytes, if it is an image.
    fn bytes(&self) -> Option<&[u8]> {
        None
    }
}

/// An image. What is made of it shows in the GL calls that follow.
pub struct Pixels<'a>(pub Option<&'a [u8]>);

impl ToolkitArgument for Pixels<'_> {
    fn text(&self) -> String {
        Argument::Pointer.print(Style::Plain)
    }

    fn bytes(&self) -> Option<&[u8]> {
        self.0
    }
}

/// An argument whose value the call does not read, such as the place for a result.
pub const UNREAD: Pixels = Pixels(None);

/// A number that is printed by name.
pub struct Enumerant(pub u32);

/// The numbers behind a pointer.
pub struct Several<'a, T>(pub &'a [T]);

/// In single precision, so that a port's `f32` reads as its original's `double` does.
impl<T: Number> ToolkitArgument for T {
    fn text(&self) -> String {
        (self.to::<f32>() + 0.0).to_string()
    }

    fn number(&self) -> Option<f64> {
        Some(self.to())
    }
}

impl<T: Number> ToolkitArgument for Several<'_, T> {
    fn text(&self) -> String {
        let singles: Vec<f32> = self.0.iter().map(|number| number.to()).collect();
        numbers(&singles).print(Style::Plain)
    }
}

impl ToolkitArgument for Enumerant {
    fn text(&self) -> String {
        Name(self.0).to_string()
    }

    fn number(&self) -> Option<f64> {
        Some(self.0.into())
    }
}

impl ToolkitArgument for std::fmt::Arguments<'_> {
    fn text(&self) -> String {
        self.to_string()
    }
}

/// The arguments of a call, by name.
pub type Arguments<'a> = [(&'static str, &'a dyn ToolkitArgument)];
