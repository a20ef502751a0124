//! How the Rust counterpart of a library's function differs from C's.

/// Where the Rust counterpart is.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Home {
    Prelude,
    /// In `fixedgl-runtime`, under this name.
    Runtime(String),
    /// In Rust's own library, under this path.
    Std(String),
    /// In `fixedgl-toolkits`, under this path.
    Toolkit(String),
    /// The routine's name is an expression of Rust's, with a hole for each argument.
    Pattern,
}

/// How the Rust result differs from C's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Returns {
    Same,
    /// C returns the first argument, and Rust nothing.
    First,
    /// C returns the first argument or null, and Rust says which.
    FirstOrNull,
    /// A `&'static str`.
    Str,
}

/// What the Rust counterpart takes for a parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Passing {
    /// Exactly the C type.
    Exact,
    /// Any number, which it converts as C does.
    Number,
    Integer,
    /// Numbers to read, of any type.
    Numbers,
    /// Numbers to write, of the C type.
    Slots,
    /// A `&mut` of one number.
    Slot,
    /// The traits of the same names in `fixedgl-toolkits`: one value, or null.
    In,
    Out,
    /// Pixels or indices to read, null, or an offset.
    Data,
    DataMut,
    /// An array that OpenGL goes on reading.
    Kept,
    /// An array that OpenGL fills later.
    Filled,
    Str,
    /// The run-time crate's traits of the same names.
    Text,
    Source,
    Buffer,
    /// Where `scanf` puts a value.
    Target,
    /// A checked pointer.
    Shared,
    /// A value of any type, to keep.
    Value,
    /// The same, for the checked heap.
    Stored,
    /// A string or a vector that is only read, and so is not cloned.
    Operand,
    Font,
    /// A quadric, tessellator or NURBS object.
    Object,
    Callback,
    /// The constant that names a GLU callback.
    Which,
}

impl Passing {
    /// Whether the call may write where the argument points.
    pub(crate) fn writes(self) -> bool {
        use Passing::*;
        matches!(self, Slots | Slot | Out | DataMut | Filled | Buffer | Target | Shared)
    }

    /// Whether only the bytes matter, and not the type that they have.
    pub(crate) fn takes_bytes(self) -> bool {
        use Passing::*;
        matches!(self, Data | DataMut | Kept | Source | Buffer | Target)
    }
}
