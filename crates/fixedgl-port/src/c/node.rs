//! Expressions and statements. One shape of node serves both, so that passes share their walks.

use std::rc::Rc;

use super::routine::Routine;
use super::{ConstantId, FunctionId, Number, RecordId, Type, VariableId};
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

/// Names a loop, a `switch`, or the target of a `goto`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Label(pub(crate) usize);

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Shl,
    Shr,
    BitAnd,
    BitOr,
    BitXor,
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
}

impl Binary {
    pub(crate) fn is_comparison(self) -> bool {
        matches!(self, Self::Eq | Self::Ne | Self::Lt | Self::Le | Self::Gt | Self::Ge)
    }

    pub(crate) fn is_shift(self) -> bool {
        matches!(self, Self::Shl | Self::Shr)
    }

    pub(crate) fn is_bitwise(self) -> bool {
        matches!(self, Self::BitAnd | Self::BitOr | Self::BitXor)
    }

    /// The comparison that holds between two integers where this one does not.
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Eq => Self::Ne,
            Self::Ne => Self::Eq,
            Self::Lt => Self::Ge,
            Self::Ge => Self::Lt,
            Self::Gt => Self::Le,
            Self::Le => Self::Gt,
            other => other,
        }
    }

    /// The comparison that says the same with its operands swapped.
    pub(crate) fn mirrored(self) -> Self {
        match self {
            Self::Lt => Self::Gt,
            Self::Gt => Self::Lt,
            Self::Le => Self::Ge,
            Self::Ge => Self::Le,
            other => other,
        }
    }
}

impl Node {
    /// For matching on both at once.
    pub(crate) fn shape(&self) -> (&Op, &[Node]) {
        (&self.op, &self.parts)
    }

    /// Visits the node and all below it, parents first.
    pub(crate) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Node)) {
        visit(self);
        self.parts.iter().for_each(|part| part.walk(visit));
    }

    pub(crate) fn any(&self, test: &impl Fn(&Node) -> bool) -> bool {
        test(self) || self.parts.iter().any(|part| part.any(test))
    }

    pub(crate) fn count(&self, test: &impl Fn(&Node) -> bool) -> usize {
        usize::from(test(self)) + self.parts.iter().map(|part| part.count(test)).sum::<usize>()
    }

    /// Replaces the node and all below it, children first.
    pub(crate) fn rewrite(&mut self, change: &mut impl FnMut(Node) -> Node) {
        self.parts.iter_mut().for_each(|part| part.rewrite(change));
        let span = self.span;
        *self = change(self.take()).at(span);
    }

    pub(crate) fn take(&mut self) -> Node {
        std::mem::replace(self, Node::block(Vec::new()))
    }

    /// The parts of a node whose operation fixes their number.
    pub(crate) fn into_parts<const N: usize>(self) -> [Node; N] {
        let mut parts = self.parts.into_iter();
        std::array::from_fn(|_| parts.next().unwrap_or_else(|| Node::block(Vec::new())))
    }

    /// The node's place in the source, or that of the first part that has one.
    pub(crate) fn place_in_source(&self) -> Span {
        let mut inner = self.parts.iter().map(Node::place_in_source);
        if self.span.is_known() {
            return self.span;
        }
        inner.find(|span| span.is_known()).unwrap_or_default()
    }

    pub(crate) fn variable(&self) -> Option<VariableId> {
        if let Op::Variable(variable) = self.op { Some(variable) } else { None }
    }

    pub(crate) fn mentions(&self, variable: VariableId) -> bool {
        self.any(&|node| node.op == Op::Variable(variable))
    }

    pub(crate) fn first_todo(&self) -> Option<&Node> {
        if matches!(self.op, Op::Todo(_)) {
            Some(self)
        } else {
            self.parts.iter().find_map(Node::first_todo)
        }
    }

    pub(crate) fn has_call(&self) -> bool {
        self.any(&|node| match node.op {
            Op::Call => !node.routine().is_some_and(|routine| routine.is_pure),
            Op::Todo(_) | Op::Assign | Op::Compound(_) | Op::Postfix(_) => true,
            _ => false,
        })
    }

    /// The library's function that this calls.
    pub(crate) fn routine(&self) -> Option<&Rc<Routine>> {
        match self.shape() {
            (Op::Call, [Node { op: Op::Routine(routine), .. }, ..]) => Some(routine),
            _ => None,
        }
    }

    /// The arguments, if this calls the library's function `name`.
    pub(crate) fn call_of(&self, name: &str) -> Option<&[Node]> {
        (self.routine()?.name == name).then(|| &self.parts[1..])
    }

    /// The node without the conversions around it.
    pub(crate) fn uncast(&self) -> &Node {
        if self.op == Op::Cast { self.parts[0].uncast() } else { self }
    }

    /// The node without conversions from one pointer type to another.
    pub(crate) fn same_pointer(&self) -> &Node {
        match self.shape() {
            (Op::Cast, [inner]) if self.ty.is_pointer() && inner.ty.is_pointer() => {
                inner.same_pointer()
            }
            _ => self,
        }
    }

    /// The array or pointer and the subscript of `&base[subscript]`.
    pub(crate) fn element_address(&self) -> Option<(&Node, &Node)> {
        match self.shape() {
            (Op::Address, [place]) if place.op == Op::Index => {
                Some((&place.parts[0], &place.parts[1]))
            }
            _ => None,
        }
    }

    /// The bytes of the string literal that this points to.
    pub(crate) fn literal_text(&self) -> Option<&[u8]> {
        match self.same_pointer().element_address()? {
            (Node { op: Op::Text(text), .. }, first) if first.is_zero() => Some(text),
            _ => None,
        }
    }

    /// What a place is part of: a variable, a value, or the `Index` of a pointer.
    pub(crate) fn container(&self) -> &Node {
        match self.shape() {
            (Op::Field(..), [whole]) => whole.container(),
            (Op::Index, [array, _]) if array.ty.is_array() => array.container(),
            _ => self,
        }
    }

    /// The variable that a place or a pointer starts from, through any pointers on the way.
    pub(crate) fn root(&self) -> Option<VariableId> {
        match self.op {
            Op::Index | Op::Field(..) | Op::Address | Op::Cast => self.parts[0].root(),
            _ => self.variable(),
        }
    }

    pub(crate) fn is_place(&self) -> bool {
        matches!(self.op, Op::Variable(_) | Op::Index | Op::Field(..))
    }

    /// Whether it is only layout, such as a comment or an empty line.
    pub(crate) fn is_layout(&self) -> bool {
        matches!(self.op, Op::Comment(_) | Op::Gap)
    }

    /// Whether control never reaches the statement after this one.
    pub(crate) fn jumps(&self) -> bool {
        match self.shape() {
            (Op::Break(_) | Op::Continue(_) | Op::Return | Op::Goto(_), _) => true,
            (Op::Block, parts) => {
                let mut live = parts.iter().rev().take_while(|it| !matches!(it.op, Op::Target(_)));
                live.any(Node::jumps)
            }
            (Op::If, [_, then, otherwise]) => then.jumps() && otherwise.jumps(),
            _ => self.routine().is_some_and(|routine| routine.never_returns()),
        }
    }
}
