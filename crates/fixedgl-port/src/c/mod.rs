//! The typed tree of a whole C program.
//!
//! Every conversion is a node, and pointer arithmetic has one normal form: `*p` is `p[0]`, `p + i`
//! is `&p[i]`, and an array that decays is `&a[0]`.

mod build;
mod fold;
mod node;
mod program;
pub(crate) mod routine;
mod types;

pub(crate) use fold::{Bounds, Number};
pub(crate) use node::{Binary, Comment, Counting, Label, Node, Op, Spelling};
pub(crate) use program::*;
pub(crate) use types::{Alias, Int, Kind, Opaque, Signature, Type};

macro_rules! ids {
    ($($name:ident)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub(crate) struct $name(pub(crate) usize);
    )*};
}

ids!(VariableId FunctionId RecordId ConstantId AliasId);
