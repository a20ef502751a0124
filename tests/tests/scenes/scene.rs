//! A scene is data: calls, in steps that can each be left out.

use std::collections::HashMap;
use std::fmt::Write;
use std::sync::LazyLock;

use fixedgl::args::Number;
use fixedgl::gl::*;

/// Each side of a scene's picture, in pixels.
pub(crate) const SIZE: i32 = 128;

/// A [`Call`], written as in C.
macro_rules! call {
    ($name:ident($($argument:expr),* $(,)?)) => {
        $crate::scene::Call { name: stringify!($name), arguments: vec![$($argument.into()),*] }
    };
}
pub(crate) use call;

#[derive(Clone)]
pub(crate) struct Call {
    pub(crate) name: &'static str,
    pub(crate) arguments: Vec<Argument>,
}

#[derive(Clone)]
pub(crate) enum Argument {
    Number(f64),
    Enumerant(u32),
    /// Numbers of a type such as `GL_FLOAT`.
    Array(u32, Vec<f64>),
    Offset(usize),
}

/// Each type of array: its letter for the players, its name in C, and its size in bytes.
pub(crate) fn describe_type(kind: u32) -> (char, &'static str, usize) {
    match kind {
        GL_BYTE => ('b', "GLbyte", 1),
        GL_UNSIGNED_BYTE => ('B', "GLubyte", 1),
        GL_SHORT => ('s', "GLshort", 2),
        GL_UNSIGNED_SHORT => ('S', "GLushort", 2),
        GL_INT => ('i', "GLint", 4),
        GL_UNSIGNED_INT => ('I', "GLuint", 4),
        GL_FLOAT => ('f', "GLfloat", 4),
        GL_DOUBLE => ('d', "GLdouble", 8),
        _ => panic!("{kind:#x} is not a type"),
    }
}

impl Argument {
    pub(crate) fn array<T: Number>(kind: u32, values: impl IntoIterator<Item = T>) -> Self {
        Self::Array(kind, values.into_iter().map(Number::to).collect())
    }

    /// Room for a call to write into.
    pub(crate) fn room(kind: u32, count: usize) -> Self {
        Self::Array(kind, vec![0.0; count])
    }

    fn for_player(&self) -> String {
        match self {
            Self::Number(value) => value.to_string(),
            Self::Enumerant(value) => value.to_string(),
            Self::Array(kind, values) => format!("{}:{}", describe_type(*kind).0, listed(values)),
            Self::Offset(bytes) => format!("@{bytes}"),
        }
    }

    fn in_c(&self) -> String {
        let short =
            |value: f64| if value.fract() == 0.0 { value } else { (value * 1e6).round() / 1e6 };
        match self {
            Self::Number(value) => short(*value).to_string(),
            Self::Enumerant(value) => NAMES.get(value).cloned().unwrap_or(format!("{value:#x}")),
            Self::Array(kind, values) => {
                let given = values.iter().rposition(|&value| value != 0.0).unwrap_or(0) + 1;
                let given: Vec<f64> = values[..given].iter().copied().map(short).collect();
                format!("({}[{}]){{{}}}", describe_type(*kind).1, values.len(), listed(&given))
            }
            Self::Offset(bytes) => format!("(void *){bytes}"),
        }
    }
}

fn listed(values: &[f64]) -> String {
    values.iter().map(f64::to_string).collect::<Vec<_>>().join(",")
}

/// The names of those enumerants that are too large to be mistaken, from the system's headers.
static NAMES: LazyLock<HashMap<u32, String>> = LazyLock::new(|| {
    let read =
        |name| std::fs::read_to_string(format!("/usr/include/GL/{name}")).unwrap_or_default();
    let definition = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["#define", name, value] if !name.contains("_BIT") && !name.ends_with("_AMD") => {
            let value = u32::from_str_radix(value.strip_prefix("0x")?, 16).ok()?;
            (value >= 0x100).then(|| (value, name.to_owned()))
        }
        _ => None,
    };
    (read("gl.h") + &read("glext.h")).lines().rev().filter_map(definition).collect()
});

macro_rules! conversions {
    ($($from:ty: $value:ident => $argument:expr;)*) => {$(
        impl From<$from> for Argument {
            fn from($value: $from) -> Self {
                $argument
            }
        }
    )*};
}

conversions! {
    bool: value => Self::Number(value.into());
    i32: value => Self::Number(value.into());
    usize: value => Self::Number(value as f64);
    f32: value => Self::Number(value.into());
    u32: value => Self::Enumerant(value);
    Vec<f32>: values => Self::array(GL_FLOAT, values);
    Vec<u8>: values => Self::array(GL_UNSIGNED_BYTE, values);
}

impl<const N: usize> From<[f32; N]> for Argument {
    fn from(values: [f32; N]) -> Self {
        Self::array(GL_FLOAT, values)
    }
}

/// When a step is played.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    /// First, and never into a list.
    Setup,
    Drawing,
    /// Last, and never into a list.
    Questions,
}

#[derive(Clone, Default)]
pub(crate) struct Scene {
    pub(crate) steps: Vec<(Part, Vec<Call>)>,
}

impl Scene {
    fn part(&self, part: Part) -> Vec<Call> {
        let steps = self.steps.iter().filter(|step| step.0 == part);
        steps.flat_map(|step| step.1.clone()).collect()
    }

    /// The calls, with the drawing as it is.
    pub(crate) fn direct(&self) -> Vec<Call> {
        self.around(self.part(Part::Drawing))
    }

    /// The calls, with the drawing in a display list. It runs twice, since large meshes are drawn
    /// from a VBO from the second call on. The drawing starts by loading its matrices and clearing.
    pub(crate) fn listed(&self) -> Vec<Call> {
        const LIST: i32 = 1000;
        let mut calls = vec![call!(glNewList(LIST, GL_COMPILE))];
        calls.extend(self.part(Part::Drawing));
        calls.extend([call!(glEndList()), call!(glPushAttrib(GL_ALL_ATTRIB_BITS))]);
        calls.extend([call!(glCallList(LIST)), call!(glPopAttrib()), call!(glCallList(LIST))]);
        self.around(calls)
    }

    fn around(&self, drawing: Vec<Call>) -> Vec<Call> {
        let error = vec![call!(glGetError())];
        [self.part(Part::Setup), drawing, self.part(Part::Questions), error].concat()
    }
}

/// The calls as the players read them.
pub(crate) fn script(calls: &[Call]) -> String {
    let mut text = String::new();
    for Call { name, arguments } in calls {
        text += name;
        arguments.iter().for_each(|argument| write!(text, " {}", argument.for_player()).unwrap());
        text += "\n";
    }
    text + "\n"
}

/// The calls as C, for people.
pub(crate) fn in_c(calls: &[Call]) -> String {
    let line = |Call { name, arguments }: &Call| {
        let arguments: Vec<String> = arguments.iter().map(Argument::in_c).collect();
        format!("    {name}({});\n", arguments.join(", "))
    };
    calls.iter().map(line).collect()
}
