//! The typed tree of a whole C program.
//!
//! Every conversion is a node, and pointer arithmetic has one normal form: `*p` is `p[0]`, `p + i`
//! is `&p[i]`, and an array that decays is `&a[0]`.

mod build;
mod classes;
mod fold;
mod ids;
mod int;
mod node;
mod objects;
mod operator;
mod passing;
mod patterns;
mod program;
mod routine;
mod tree;
mod types;

pub(crate) use fold::Bounds;
pub(crate) use ids::{AliasId, ConstantId, FunctionId, Label, RecordId, VariableId};
pub(crate) use int::Int;
pub(crate) use objects::{Builtin, Member, Role, UNBOUNDED};
pub(crate) use operator::Binary;
pub(crate) use passing::{Home, Passing, Returns};
pub(crate) use patterns::EACH;
pub(crate) use program::*;
pub(crate) use routine::is_colour;
pub(crate) use tree::{
    Alias, Comment, Counting, Kind, Node, Number, Op, Opaque, Routine, Signature, Spelling, Type,
};
