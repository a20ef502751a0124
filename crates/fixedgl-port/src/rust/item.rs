//! What a module is made of.

use super::{Expr, Local};
use crate::c::Comment;

pub(crate) enum Item {
    Function(Function),
    /// `keyword name: ty = value;`
    Value {
        keyword: &'static str,
        name: String,
        ty: String,
        value: Expr,
    },
    Alias {
        name: String,
        ty: String,
    },
    Struct {
        name: String,
        attributes: Vec<String>,
        fields: Vec<Field>,
        comments: Vec<Comment>,
    },
    /// The run-time crate's `union!`, which `head` starts.
    Union {
        head: String,
        name: String,
        layout: (usize, usize),
        fields: Vec<Field>,
    },
    /// The constant that a struct with no value starts as.
    Zero {
        name: String,
        value: Expr,
    },
}

pub(crate) struct Function {
    /// A method's is its whole path.
    pub(crate) name: String,
    /// The trait that it implements, if it is an operator.
    pub(crate) implements: Option<Implementation>,
    /// Each is a local, and whether it is `mut`.
    pub(crate) parameters: Vec<(usize, bool)>,
    pub(crate) result: Option<String>,
    pub(crate) body: Expr,
    pub(crate) locals: Vec<Local>,
}

pub(crate) struct Implementation {
    /// All between `impl` and the brace.
    pub(crate) head: String,
    pub(crate) method: String,
}

impl Item {
    /// The type in whose `impl` block it stands.
    pub(crate) fn owner(&self) -> Option<&str> {
        let Self::Function(Function { name, implements: None, .. }) = self else { return None };
        Some(name.split_once("::")?.0)
    }
}

pub(crate) struct Field {
    pub(crate) comments: Vec<Comment>,
    pub(crate) attribute: Option<String>,
    pub(crate) name: String,
    pub(crate) ty: String,
}
