//! What a library's function does with its arguments, and calls of it.

use std::rc::Rc;

use super::passing::{Home, Passing};
use super::tree::{Kind, Node, Op, Routine, Signature, Type};

impl Routine {
    pub(crate) fn passing(&self, index: usize, argument: &Node) -> Passing {
        match self.parameters.get(index) {
            Some(&(_, passing)) => passing,
            None if self.name.ends_with("scanf") => Passing::Target,
            None if argument.ty.pointee().is_some_and(Type::is_byte) => Passing::Text,
            None if argument.ty.is_pointer() => Passing::Shared,
            None => Passing::Exact,
        }
    }

    pub(crate) fn never_returns(&self) -> bool {
        matches!(self.name.as_str(), "exit" | "_exit" | "abort" | "__fixedgl_panic")
    }

    /// Whether it is only a query, so that two calls of it may be reordered.
    pub(crate) fn only_asks(&self) -> bool {
        let starts = ["glGet", "glIs", "glutGet", "glutExtension", "glutLayerGet", "glutDeviceGet"];
        let ends = ["Width", "Widthf", "Length", "Lengthf", "Height", "alloc", "dup", "getenv"];
        let name = self.name.as_str();
        name != "glGetError" && starts.iter().any(|start| name.starts_with(start))
            || name != "glLineWidth" && ends.iter().any(|end| name.ends_with(end))
            || matches!(name, "feof" | "ferror" | "ftell" | "strerror" | "__fixedgl_errno")
            || self.is_said_to("asks")
    }

    /// Whether it reads or fills the arrays that OpenGL keeps.
    pub(crate) fn uses_kept_arrays(&self) -> bool {
        let starts = ["glDraw", "glMultiDraw", "glArrayElement", "glRenderMode"];
        starts.iter().any(|start| self.name.starts_with(start))
    }

    /// Whether it may call back functions that the program registered earlier.
    pub(crate) fn calls_back(&self) -> bool {
        let starts = ["glutMainLoop", "glutDestroy", "glutExit", "gluEnd", "gluTessEnd", "gluNext"];
        starts.iter().any(|start| self.name.starts_with(start)) || self.is_said_to("calls")
    }

    pub(crate) fn is_said_to(&self, word: &str) -> bool {
        self.words.iter().any(|it| it == word)
    }

    pub(crate) fn is_stand_in(&self) -> bool {
        matches!(self.home, Home::Toolkit(_))
    }

    /// How many elements the call uses where argument `index` points, if that is known.
    pub(crate) fn extent(&self, index: usize, arguments: &[Node]) -> Option<usize> {
        let name = self.name.trim_end_matches("ARB").trim_end_matches("EXT");
        match (self.passing(index, &arguments[index]), name) {
            (Passing::Slot | Passing::In | Passing::Out, _) => Some(1),
            (Passing::Numbers | Passing::Slots, _) => match name {
                "gluPickMatrix" | "glClipPlane" | "glGetClipPlane" => Some(4),
                "gluTessVertex" | "glutSolidSierpinskiSponge" | "glutWireSierpinskiSponge" => {
                    Some(3)
                }
                _ if name.contains("Project") || name.contains("SamplingMatrices") => {
                    Some(if self.parameters[index].0.pointee()?.is_float() { 16 } else { 4 })
                }
                _ if name.contains("Matrix") => Some(16),
                _ if name.starts_with("glRect") => Some(2),
                _ if name.starts_with("glGen") || name.starts_with("glDelete") => {
                    arguments[0].natural()
                }
                _ if name.contains("Map") || !name.ends_with('v') => None,
                _ => match name.chars().find_map(|letter| letter.to_digit(10)) {
                    Some(digit) => Some(digit as usize),
                    None if index == 0 => Some(1),
                    None if name.starts_with("glGet") => None,
                    None => values_of_parameter(&arguments[index - 1]),
                },
            },
            _ => None,
        }
    }
}

/// How many values go with a `pname`.
fn values_of_parameter(name: &Node) -> Option<usize> {
    use fixedgl::gl::*;
    Some(match u32::try_from(name.integer()?).ok()? {
        _ if is_colour(name) => 4,
        GL_POSITION | GL_OBJECT_PLANE | GL_EYE_PLANE => 4,
        GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    })
}

/// Whether a `pname` is one whose fourth value is alpha.
pub(crate) fn is_colour(name: &Node) -> bool {
    use fixedgl::gl::*;
    let colours = [
        GL_AMBIENT,
        GL_DIFFUSE,
        GL_SPECULAR,
        GL_EMISSION,
        GL_AMBIENT_AND_DIFFUSE,
        GL_LIGHT_MODEL_AMBIENT,
        GL_FOG_COLOR,
        GL_TEXTURE_ENV_COLOR,
        GL_TEXTURE_BORDER_COLOR,
    ];
    name.integer().is_some_and(|name| colours.iter().any(|&colour| name == colour.into()))
}

impl Node {
    pub(crate) fn of_routine(routine: Rc<Routine>) -> Self {
        let signature = Signature {
            result: routine.result.clone(),
            parameters: routine.parameters.iter().map(|(ty, _)| ty.clone()).collect(),
            is_variadic: routine.is_variadic,
        };
        Self::new(
            Op::Routine(routine),
            [],
            Type::from(Kind::Function(Rc::new(signature))).pointer(),
        )
    }

    /// A pointer keeps its own type where the callee takes any.
    pub(crate) fn call_routine(routine: &Rc<Routine>, arguments: Vec<Node>) -> Self {
        let convert = |(index, argument): (usize, Node)| {
            let Some((ty, passing)) = routine.parameters.get(index) else {
                return argument.into_extra_argument();
            };
            let argument = argument.decayed();
            let takes_any = passing.takes_bytes()
                || *passing == Passing::Callback
                || *passing == Passing::Shared && ty.pointee().is_some_and(Type::is_void);
            match argument.same_pointer() {
                pointer if takes_any && pointer.ty.is_pointer() => pointer.clone(),
                _ => argument.converted(ty),
            }
        };
        let callee = [Self::of_routine(routine.clone())].into_iter();
        let parts: Vec<Node> =
            callee.chain(arguments.into_iter().enumerate().map(convert)).collect();
        Self::new(Op::Call, parts, routine.result.clone())
    }

    /// The number of bytes, if this pointer is only an offset into a buffer object.
    pub(crate) fn buffer_offset(&self) -> Option<&Node> {
        let pointer = self.same_pointer();
        match (pointer.shape(), pointer.element_address()) {
            ((Op::Cast, [offset]), _) => Some(offset),
            (_, Some((base, offset))) if base.op == Op::Zero => {
                base.ty.pointee().is_some_and(|it| it.is_byte() || it.is_void()).then_some(offset)
            }
            _ => None,
        }
    }
}
