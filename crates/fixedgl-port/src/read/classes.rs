//! What the reading keeps about a C++ program's classes, and about the function that it is in.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::clang::Cursor;
use crate::c::{Comment, FunctionId, Label, Node, RecordId, Type, VariableId};

/// A local variable or a parameter, by the hash of its declaration and its name.
pub(super) type Local = (u32, String);

#[derive(Default)]
pub(super) struct Classes<'a> {
    pub(super) all: BTreeMap<RecordId, Class<'a>>,
    /// The USR of each class that another derives from.
    pub(super) bases: HashSet<String>,
    /// By USR, the methods that have a body.
    pub(super) definitions: HashMap<String, Cursor<'a>>,
    /// By USR, the comments at a method's declaration.
    pub(super) headings: HashMap<String, Vec<Comment>>,
    /// By USR, the `const` numbers.
    pub(super) constants: HashMap<String, Node>,
    /// The library's types, by name.
    pub(super) builtins: HashMap<String, Type>,
    /// The functions that C++ writes by itself, by their class and a name.
    pub(super) implied: HashMap<(RecordId, String), FunctionId>,
    /// The variables that hold a value on its way to its owner, so that it need not be copied.
    pub(super) in_transit: HashSet<VariableId>,
}

#[derive(Clone)]
pub(super) struct Class<'a> {
    pub(super) unit: usize,
    pub(super) definition: Cursor<'a>,
    /// For an instance of a template, these are the template's own, which cannot be read.
    pub(super) members: Vec<Cursor<'a>>,
    /// The members of an instance that the program has been seen to call.
    pub(super) instantiated: Vec<Cursor<'a>>,
    /// So many of its first fields are its bases.
    pub(super) bases: usize,
    /// The declaration of each field that has one.
    pub(super) fields: Vec<Option<Cursor<'a>>>,
    /// The field that holds the number of the object's real class.
    pub(super) tag: Option<usize>,
    /// For a lambda, what each field stands for (`None` is `this`), and whether it points to that.
    pub(super) captures: Vec<(Option<Local>, bool)>,
}

#[derive(Default)]
pub(super) struct Frame {
    /// The object of a method, as a place.
    pub(super) this: Option<Node>,
    /// Whether this is a constructor or a destructor, in which the object's class is its own.
    pub(super) knows_class: bool,
    /// The variables that are only names for a place or a value.
    pub(super) aliases: HashMap<Local, Node>,
    /// For each open block, the places to destroy when it is left.
    pub(super) scopes: Vec<Vec<Node>>,
    /// How many blocks were open at the start of each loop and `switch`.
    pub(super) depths: HashMap<Label, usize>,
    /// The objects to destroy at the end of the expression being read, if one is.
    pub(super) temporaries: Option<Vec<VariableId>>,
}
