//! What C++ adds to a program: classes, references, and the library's types that Rust has too.
//!
//! The tree itself stays C. A method is a function whose first parameter points to its object, and
//! a reference is a pointer. These tables say which were which, so that the port can say so too.

use std::collections::{HashMap, HashSet};

use super::ids::{FunctionId, RecordId, VariableId};
use super::tree::{Comment, Node};

/// The length of the array that stands for a vector's items.
pub(crate) const UNBOUNDED: usize = 1 << 30;

#[derive(Default)]
pub(crate) struct Objects {
    pub(crate) builtins: HashMap<RecordId, Builtin>,
    /// The classes that come from a template.
    pub(crate) instances: HashSet<RecordId>,
    /// The C++ type of each `Vec`.
    pub(crate) vector_types: HashMap<RecordId, Vec<String>>,
    /// The `Vec`s whose items have a destructor or a copy constructor, which a `Vec` would not run.
    pub(crate) unfit_vectors: HashSet<RecordId>,
    pub(crate) members: HashMap<FunctionId, Member>,
    /// The sign of each operator. After `simplify`, only of those that become traits.
    pub(crate) operators: HashMap<FunctionId, String>,
    /// The pointers that are never null and never change: references, and `this`.
    pub(crate) references: HashSet<VariableId>,
    pub(crate) returns_reference: HashSet<FunctionId>,
    /// The comments at a method's declaration, which go above its definition.
    pub(crate) headings: HashMap<FunctionId, Vec<Comment>>,
    /// The destructors of the globals, in the order of their construction.
    pub(crate) at_exit: Vec<Node>,
}

/// A record that stands for one of Rust's or glam's types.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Builtin {
    /// A `Vec`, whose one field is its items. A vector in the checked heap is a pointer instead.
    Vector,
    String,
    Stream,
    /// One of glam's vectors, whose one field is its components.
    Components,
    /// Its fields are its columns, and the same numbers in one row.
    Matrix,
    Quaternion,
}

#[derive(Clone, Copy)]
pub(crate) struct Member {
    pub(crate) class: RecordId,
    pub(crate) role: Role,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Method,
    Static,
    /// It returns the object.
    Constructor,
}
