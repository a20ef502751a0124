//! Expressions and statements.

use std::collections::BTreeSet;

use crate::c::Comment;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Expr {
    pub(crate) kind: Kind,
    pub(crate) parts: Vec<Expr>,
}

/// A loop or block, and the name to give it if a jump must name it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Label(pub(crate) usize, pub(crate) String);

/// What a node is. Brackets show its parts.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Path(String),
    /// A string, character or `bool`.
    Literal(String),
    /// A number with no suffix, whose type Rust infers.
    Number(String),
    /// One of the function's [`Local`]s.
    Local(usize),
    /// `-`, `!`, `&` or `&mut `.
    Unary(&'static str),
    Deref(Deref),
    Binary(&'static str),
    Cast(String),
    /// `[callee, argument, ..]`
    Call,
    /// `[receiver, argument, ..]`, and the trait that must be in scope.
    Method(String, Option<String>),
    /// `[borrowed receiver, argument, ..]`: a call of the port's own method, by its path. With no
    /// parts it is only that path.
    Member(String),
    /// `[operand, ..]`: a use of the port's own operator, by its sign and its function's name.
    Overloaded(String, String),
    /// `[value]`, worked out anew for each element of an array.
    Constant,
    Macro(String),
    /// A macro with a format string, which has a hole for each part.
    Format(&'static str, Vec<Hole>),
    Field(String),
    Index,
    /// `[start, end]`, of which either may be `Nothing`.
    Range {
        is_inclusive: bool,
    },
    /// `[element or comment, ..]`
    Array,
    Tuple,
    /// `[option]`, as a condition that gives the local the value inside.
    IsSome(usize),
    /// `[element, length]`
    Repeat,
    /// `[field or comment, .., base if there is one more part than names]`
    Struct(String, Vec<String>),
    /// `[body]`
    Closure(String),
    Nothing,

    Block,
    /// `[value]`, at the end of a block.
    Tail,
    /// `[condition, block, block]`
    If,
    /// `[value, arm, ..]`
    Match,
    /// `[block]` or `[guard, block]`
    Arm(String),
    /// `[block]`
    Loop(Label),
    /// `[condition, block]`
    While(Label),
    /// `[iterator, block]`
    For(Label, usize),
    /// `[block]`
    Labelled(Label),
    Break(usize),
    Continue(usize),
    /// `[]` or `[value]`
    Return,
    /// `[place, value]`, with the operator before its `=`.
    Assign(&'static str),
    /// `[zero]`: a local starts without a value, and gets this one if it may be read so.
    Declare(usize),
    /// `[]` or `[value]`
    Let {
        local: usize,
        is_mutable: bool,
    },
    /// `[value]` of a `static` or `const` in a function, with all before its `=`.
    Static(String),
    Comment(Comment),
    Gap,
    /// `[statement]`, with the locals that are live before it. Only while lets are placed.
    Live(BTreeSet<usize>),
}

/// What a `*` goes through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Deref {
    Shared,
    Unique,
    /// A lock or another smart pointer.
    Smart,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Hole {
    Text(String),
    /// With what follows the colon.
    Value(String),
}

pub(crate) struct Local {
    pub(crate) name: String,
    pub(crate) ty: String,
    pub(crate) role: Role,
    /// Whether a `let` must give the type even if the value has one.
    pub(crate) needs_type: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    /// Its `let` goes where its value is first needed.
    Value,
    /// As `Value`, but a write to a part of it goes elsewhere.
    Reference,
    /// It has its `let` already, and must last to the end of that block.
    Fixed,
}

impl Expr {
    pub(crate) fn new(kind: Kind, parts: impl Into<Vec<Expr>>) -> Self {
        Self { kind, parts: parts.into() }
    }

    pub(crate) fn path(path: impl Into<String>) -> Self {
        Self::new(Kind::Path(path.into()), [])
    }

    pub(crate) fn literal(text: impl Into<String>) -> Self {
        Self::new(Kind::Literal(text.into()), [])
    }

    pub(crate) fn number(text: impl ToString) -> Self {
        Self::new(Kind::Number(text.to_string()), [])
    }

    pub(crate) fn local(local: usize) -> Self {
        Self::new(Kind::Local(local), [])
    }

    pub(crate) fn block(statements: Vec<Expr>) -> Self {
        Self::new(Kind::Block, statements)
    }

    /// A block of the statements whose value is `self`, or just `self` if there are none.
    pub(crate) fn after(self, mut statements: Vec<Expr>) -> Self {
        if statements.is_empty() {
            return self;
        }
        statements.push(Self::new(Kind::Tail, [self]));
        Self::block(statements)
    }

    /// `self`, as a branch of an `if`.
    pub(crate) fn into_block(self) -> Self {
        if self.kind == Kind::Block {
            self
        } else {
            Self::block(vec![Self::new(Kind::Tail, [self])])
        }
    }

    pub(crate) fn call(path: impl Into<String>, arguments: impl IntoIterator<Item = Expr>) -> Self {
        Self::new(Kind::Call, Vec::from_iter([Self::path(path)].into_iter().chain(arguments)))
    }

    pub(crate) fn method(
        self,
        name: impl Into<String>,
        arguments: impl IntoIterator<Item = Expr>,
    ) -> Self {
        self.trait_method(name, None, arguments)
    }

    pub(crate) fn trait_method(
        self,
        name: impl Into<String>,
        of: Option<String>,
        arguments: impl IntoIterator<Item = Expr>,
    ) -> Self {
        Self::new(
            Kind::Method(name.into(), of),
            Vec::from_iter([self.undereferenced()].into_iter().chain(arguments)),
        )
    }

    pub(crate) fn field(self, name: &str) -> Self {
        Self::new(Kind::Field(name.into()), [self.undereferenced()])
    }

    pub(crate) fn index(self, subscript: Expr) -> Self {
        Self::new(Kind::Index, [self.undereferenced(), subscript])
    }

    pub(crate) fn range(start: Option<Expr>, end: Option<Expr>, is_inclusive: bool) -> Self {
        Self::new(
            Kind::Range { is_inclusive },
            [start, end].map(|it| it.unwrap_or(Self::new(Kind::Nothing, []))),
        )
    }

    pub(crate) fn unary(self, operator: &'static str) -> Self {
        Self::new(Kind::Unary(operator), [self])
    }

    pub(crate) fn deref(self, through: Deref) -> Self {
        Self::new(Kind::Deref(through), [self])
    }

    pub(crate) fn binary(self, operator: &'static str, right: Expr) -> Self {
        Self::new(Kind::Binary(operator), [self, right])
    }

    pub(crate) fn cast(self, ty: &str) -> Self {
        Self::new(Kind::Cast(ty.into()), [self])
    }

    pub(crate) fn assign(self, value: Expr) -> Self {
        Self::new(Kind::Assign(""), [self, value])
    }

    pub(crate) fn negated(mut self) -> Self {
        match self.shape() {
            (Kind::Unary("!"), _) => self.parts.remove(0),
            (Kind::Binary("=="), _) => Self { kind: Kind::Binary("!="), ..self },
            (Kind::Binary("!="), _) => Self { kind: Kind::Binary("=="), ..self },
            (Kind::Literal(truth), _) => Self::literal((truth == "false").to_string()),
            _ => self.unary("!"),
        }
    }

    /// Without the `&` or `&mut` that Rust supplies for a method or a compound assignment.
    pub(crate) fn unborrowed(&self) -> &Self {
        if matches!(self.kind, Kind::Unary("&" | "&mut ")) { &self.parts[0] } else { self }
    }

    /// Without the `*` that Rust supplies before `.` and `[`.
    pub(crate) fn undereferenced(mut self) -> Self {
        if matches!(self.kind, Kind::Deref(_)) {
            self.parts.remove(0).undereferenced()
        } else {
            self
        }
    }

    pub(crate) fn shape(&self) -> (&Kind, &[Expr]) {
        (&self.kind, &self.parts)
    }

    pub(crate) fn take(&mut self) -> Self {
        std::mem::replace(self, Self::block(Vec::new()))
    }

    pub(crate) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        self.parts.iter().for_each(|part| part.walk(visit));
    }

    pub(crate) fn any(&self, test: &impl Fn(&Expr) -> bool) -> bool {
        test(self) || self.parts.iter().any(|part| part.any(test))
    }

    pub(crate) fn count(&self, test: &impl Fn(&Expr) -> bool) -> usize {
        usize::from(test(self)) + self.parts.iter().map(|part| part.count(test)).sum::<usize>()
    }

    /// Changes the node and all below it, children first.
    pub(crate) fn edit(&mut self, change: &mut impl FnMut(&mut Expr)) {
        self.parts.iter_mut().for_each(|part| part.edit(change));
        change(self);
    }

    pub(crate) fn as_local(&self) -> Option<usize> {
        if let Kind::Local(local) = self.kind { Some(local) } else { None }
    }

    pub(crate) fn mentions(&self, local: usize) -> bool {
        self.any(&|it| it.kind == Kind::Local(local))
    }

    /// The local that a place is, or is part of.
    pub(crate) fn root(&self) -> Option<usize> {
        match self.kind {
            Kind::Field(_) | Kind::Index | Kind::Deref(_) => self.parts[0].root(),
            _ => self.as_local(),
        }
    }

    pub(crate) fn is_method(&self, wanted: &str) -> bool {
        matches!(&self.kind, Kind::Method(name, _) if name == wanted)
    }

    /// Whether it is a comment on the line of the statement before it.
    pub(crate) fn is_trailing_comment(&self) -> bool {
        matches!(&self.kind, Kind::Comment(comment) if comment.is_trailing)
    }

    /// Whether it is a comment about the statement after it.
    pub(crate) fn is_heading(&self) -> bool {
        matches!(&self.kind, Kind::Comment(comment) if !comment.is_trailing)
    }

    /// The local that a `let` starts.
    pub(crate) fn declared(&self) -> Option<usize> {
        if let Kind::Let { local, .. } = self.kind { Some(local) } else { None }
    }

    pub(crate) fn is_layout(&self) -> bool {
        matches!(self.kind, Kind::Comment(_) | Kind::Gap)
    }

    /// The statements of a block, without its comments.
    pub(crate) fn code(&self) -> impl DoubleEndedIterator<Item = &Expr> {
        self.parts.iter().filter(|part| !part.is_layout())
    }

    /// The statement of a block that has just one, and no comment.
    pub(crate) fn only(&self) -> Option<&Expr> {
        let mut statements = self.parts.iter().filter(|part| part.kind != Kind::Gap);
        statements.next().filter(|first| !first.is_layout() && statements.next().is_none())
    }
}
