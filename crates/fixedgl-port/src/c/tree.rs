//! The data of the tree: nodes, types and library functions, each of which holds the others.
//!
//! One shape of node serves both expressions and statements, so that passes share their walks.

use std::rc::Rc;

use super::ids::{AliasId, ConstantId, FunctionId, Label, RecordId, VariableId};
use super::int::Int;
use super::operator::Binary;
use super::passing::{Home, Passing, Returns};
use crate::source::{Remark, Span};

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) op: Op,
    pub(crate) parts: Vec<Node>,
    /// `void` for a statement.
    pub(crate) ty: Type,
    /// Unknown for a node that the program only implies.
    pub(crate) span: Span,
}

/// Ignores the position in the source.
impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.op == other.op && self.ty == other.ty && self.parts == other.parts
    }
}

/// What a node does. Brackets show its parts.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Op {
    Int(i128, Spelling),
    Float(f64),
    /// A string literal, without its closing zero. It is an array.
    Text(Rc<[u8]>),
    /// A macro or an enumerator, and its value.
    Named(ConstantId, Number),
    /// The size of a type, and its value.
    SizeOf(Type, usize),
    /// `sizeof a / sizeof a[0]`, and its value.
    Length(VariableId, usize),
    /// Zero bytes: a null pointer, or an empty array or struct.
    Zero,
    /// `[element or field, ..]`. An array's missing elements are zero.
    List,
    Variable(VariableId),
    Function(FunctionId),
    Routine(Rc<Routine>),
    /// `[array or pointer, subscript]`
    Index,
    /// `[struct]`
    Field(RecordId, usize),
    /// `[place]`
    Address,
    Negate,
    Complement,
    Not,
    Binary(Binary),
    And,
    Or,
    /// `[condition, then, else]`
    Conditional,
    Cast,
    /// `[member]`, as the union that holds it.
    Reinterpret,
    /// `[callee, argument, ..]`
    Call,
    /// `[statement, .., value]`: C's comma.
    Sequence,
    /// `[place, value]`
    Assign,
    /// What cannot be translated, as a value or a statement.
    Todo(Rc<Remark>),

    Block,
    /// Starts a local's life, with no value yet.
    Declare(VariableId),
    Comment(Comment),
    /// An empty line.
    Gap,
    /// `[condition, block, block]`
    If,
    /// `[block, condition, step block, body]`, which also stands for `while`.
    For(Label),
    Break(Label),
    Continue(Label),
    /// `[]` or `[value]`
    Return,

    // Only until `simplify` has run.
    /// `[place, value]`, as in `+=` and `++i`.
    Compound(Binary),
    /// `[place]`, as in `i++`.
    Postfix(Binary),
    /// `[body, condition]`
    DoWhile(Label),
    /// `[value, body]`
    Switch(Label),
    /// `[value]`, `[first, last]`, or `[]` for `default`.
    Case,
    Goto(Label),
    Target(Label),

    // Only once `simplify` has run.
    /// `[body]`
    Loop(Label),
    /// `[condition, body]`
    While(Label),
    /// `[low, high, body]`
    Count(Label, VariableId, Counting),
    /// `[string, body]`
    EachByte(Label, VariableId),
    /// `[body]`, which `Break` may leave.
    Labelled(Label),
    /// `[value, arm, ..]`
    Match,
    /// `[case, .., body]`, with no case for the default.
    Arm,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Spelling {
    Decimal,
    /// With this many digits.
    Hexadecimal(usize),
    Character,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Counting {
    pub(crate) includes_high: bool,
    pub(crate) is_downward: bool,
    pub(crate) step: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Comment {
    pub(crate) lines: Vec<String>,
    /// Whether it stood after code on its line.
    pub(crate) is_trailing: bool,
}

/// The value of a constant.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Number {
    Int(i128),
    Float(f64),
}

/// A library's type that programs only point to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Opaque {
    File,
    Quadric,
    Nurbs,
    Tessellator,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Void,
    Int(Int),
    F32,
    F64,
    Pointer(Rc<Type>),
    Array(Rc<Type>, usize),
    Record(RecordId),
    Function(Rc<Signature>),
    Opaque(Opaque),
    Unsupported(Rc<str>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Signature {
    pub(crate) result: Type,
    pub(crate) parameters: Vec<Type>,
    pub(crate) is_variadic: bool,
}

/// How the program spelled a type. It never changes what the type means.
#[derive(Clone, Debug)]
pub(crate) enum Alias {
    /// `GLfloat`, or another of OpenGL's typedefs.
    Gl(Rc<str>),
    /// A typedef of `fixedgl-toolkits`, by its path. If it is a pointer, it is always a `Ptr`.
    Toolkit(Rc<str>),
    Own(AliasId),
    /// A C++ vector in the checked heap, or a stream that its variable must close.
    Owner,
    /// An array's length, as a constant expression.
    Length(Rc<Node>),
}

#[derive(Clone, Debug)]
pub(crate) struct Type {
    pub(crate) kind: Kind,
    pub(crate) alias: Option<Alias>,
}

impl PartialEq for Type {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

/// A function of one of the bundled headers.
#[derive(Clone, Debug)]
pub(crate) struct Routine {
    pub(crate) name: String,
    pub(crate) result: Type,
    pub(crate) parameters: Vec<(Type, Passing)>,
    pub(crate) is_variadic: bool,
    pub(crate) home: Home,
    pub(crate) returns: Returns,
    /// Whether it only reads its arguments, and changes nothing.
    pub(crate) is_pure: bool,
    /// What its header says of it, such as `calls` or `asks`.
    pub(crate) words: Vec<String>,
}

impl PartialEq for Routine {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
