//! How far past its start a pointer is used.

use crate::c::{Binary, Node, Op, Passing, Program, Type};

/// Ordered from near to far.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    Elements(usize),
    /// To the end of the array that it points into, at most, as with a string.
    Within,
    Unknown,
}

impl Reach {
    pub(super) fn after(self, offset: Option<usize>) -> Self {
        /// Past this offset the reach counts as unknown, or a pointer in a loop would never
        /// converge.
        const FAR: usize = 4096;
        match (self, offset) {
            (Self::Elements(count), Some(offset)) if offset < FAR => {
                Some(count + offset).filter(|sum| *sum < FAR).map_or(Self::Unknown, Self::Elements)
            }
            (Self::Within, _) => self,
            _ => Self::Unknown,
        }
    }

    pub(crate) fn is_one(self) -> bool {
        self <= Self::Elements(1)
    }

    /// Whether a pointer to `array[subscript]` may be used past that array's end.
    pub(crate) fn may_leave(self, array: &Node, subscript: &Node) -> bool {
        match (self, subscript.natural(), array.ty.length()) {
            (Self::Within, ..) => false,
            (Self::Elements(count), Some(first), Some(length)) => first + count > length,
            _ => !self.is_one(),
        }
    }

    /// How far a call of a library's function uses its argument `index`.
    pub(crate) fn of_argument(program: &Program, call: &Node, index: usize) -> Self {
        let arguments = &call.parts[1..];
        let (Some(routine), Some(element)) = (call.routine(), arguments[index].ty.pointee()) else {
            return Self::Unknown;
        };
        let bytes = match routine.name.as_str() {
            "memcpy" | "memmove" | "memset" | "memcmp" => arguments[2].natural(),
            name if name.ends_with("_bytes($1, $2)") => arguments[2].natural(),
            "fread" | "fwrite" => {
                Node::binary(Binary::Mul, arguments[1].clone(), arguments[2].clone()).natural()
            }
            _ => {
                return match routine.passing(index, &arguments[index]) {
                    Passing::Buffer if routine.is_stand_in() && !element.is_byte() => Self::Unknown,
                    Passing::Target | Passing::Buffer if !element.is_byte() => Self::Elements(1),
                    Passing::Target | Passing::Buffer | Passing::Text | Passing::Str => {
                        Self::Within
                    }
                    Passing::Object | Passing::Font | Passing::Callback => Self::Elements(1),
                    _ => routine.extent(index, arguments).map_or(Self::Unknown, Self::Elements),
                };
            }
        };
        let size = program.size_of(element).max(1);
        bytes.map_or(Self::Unknown, |bytes| Self::Elements(bytes.div_ceil(size)))
    }
}

/// Whether the pointer is to three numbers, or to a row of three that may be its table's last.
pub(super) fn ends_after_three(pointer: &Node) -> bool {
    pointer.element_address().is_some_and(|(array, first)| {
        array.ty.length() == Some(3) && first.is_zero() && array.ty.innermost().is_number()
    })
}

/// The number of elements, if the call copies or clears whole elements of one type.
pub(crate) fn typed_bytes(program: &Program, call: &Node) -> Option<Node> {
    let [_, to, from, bytes] = &call.parts[..] else { return None };
    let element = to.ty.pointee().filter(|it| !it.is_void())?;
    let fits = match call.routine()?.name.as_str() {
        "memcpy" | "memmove" => from.ty.is_stored_as(&to.ty) && !has_text(from),
        "memset" => from.is_zero() || element.is_byte(),
        _ => false,
    };
    program.element_count(bytes, element).filter(|_| fits)
}

fn has_text(pointer: &Node) -> bool {
    pointer.ty.pointee().is_some_and(Type::is_byte)
        && pointer.any(&|it| matches!(it.op, Op::Text(_)))
}
