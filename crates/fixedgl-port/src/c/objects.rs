//! What C++ adds to a program: classes, references, and the library's types that Rust has too.
//!
//! The tree itself stays C. A method is a function whose first parameter points to its object, and
//! a reference is a pointer. These tables say which were which, so that the port can say so too.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::ids::{FunctionId, RecordId, VariableId};
use super::operator::Binary;
use super::passing::{Home, Passing, Returns};
use super::program::Program;
use super::tree::{Alias, Comment, Kind, Node, Op, Routine, Type};

/// The length of the array that stands for a vector's items.
pub(crate) const UNBOUNDED: usize = 1 << 30;
/// The pattern of an array whose elements are each worked out anew.
pub(crate) const EACH: &str = "std::array::from_fn(|_| $0)";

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

impl Program {
    pub(crate) fn builtin(&self, ty: &Type) -> Option<Builtin> {
        self.objects.builtins.get(&ty.record()?).copied()
    }

    pub(crate) fn is_glam(&self, ty: &Type) -> bool {
        matches!(
            self.builtin(ty),
            Some(Builtin::Components | Builtin::Matrix | Builtin::Quaternion)
        )
    }

    pub(crate) fn is_string(&self, ty: &Type) -> bool {
        self.builtin(ty) == Some(Builtin::String)
    }

    pub(crate) fn is_reference(&self, variable: VariableId) -> bool {
        self.objects.references.contains(&variable)
    }

    pub(crate) fn role(&self, function: FunctionId) -> Option<Role> {
        self.objects.members.get(&function).map(|member| member.role)
    }

    /// A new counter, and a `for` with no body yet that takes it from `first` up to `end`.
    pub(crate) fn counter(&mut self, name: &str, [first, end]: [Node; 2]) -> (Node, Node) {
        let (label, mut start) = (self.add_label(None), Vec::new());
        let counter = self.bind(name, first.converted(&Type::SIZE), &mut start);
        let test = Node::binary(Binary::Lt, counter.clone(), end.converted(&Type::SIZE));
        let step = [counter.clone(), Node::int(1, Type::INT)];
        let step = Node::new(Op::Compound(Binary::Add), step, Type::SIZE);
        (
            counter,
            Node::statement(Op::For(label), [Node::block(start), test, Node::block(vec![step])]),
        )
    }

    /// Whether `test` holds for the type, or for that of any field or element within it.
    pub(crate) fn contains(&self, ty: &Type, test: &dyn Fn(&Type) -> bool) -> bool {
        self.contains_within(ty, test, &mut HashSet::new())
    }

    /// A struct may hold a vector of itself, so `seen` ends the search.
    fn contains_within(
        &self,
        ty: &Type,
        test: &dyn Fn(&Type) -> bool,
        seen: &mut HashSet<RecordId>,
    ) -> bool {
        match &ty.kind {
            _ if test(ty) => true,
            Kind::Array(element, _) => self.contains_within(element, test, seen),
            Kind::Record(record) if seen.insert(*record) => {
                self[*record].fields.iter().any(|it| self.contains_within(&it.ty, test, seen))
            }
            _ => false,
        }
    }
}

impl Type {
    /// Whether a value of it owns a vector in the heap, or a stream.
    pub(crate) fn is_owner(&self) -> bool {
        matches!(self.alias, Some(Alias::Owner))
    }
}

impl Node {
    /// A call that Rust spells as `pattern` does, with `$0` for the first argument.
    pub(crate) fn pattern(
        pattern: &str,
        words: &str,
        arguments: impl IntoIterator<Item = (Node, Passing)>,
        result: Type,
    ) -> Self {
        let (arguments, passings): (Vec<Node>, Vec<Passing>) = arguments.into_iter().unzip();
        let words: Vec<String> = words.split_whitespace().map(String::from).collect();
        let routine = Routine {
            name: pattern.into(),
            result: result.clone(),
            parameters: arguments.iter().map(|it| it.ty.clone()).zip(passings).collect(),
            is_variadic: false,
            home: Home::Pattern,
            returns: if pattern == "@text" || words.iter().any(|word| word == "text") {
                Returns::Str
            } else {
                Returns::Same
            },
            is_pure: words.iter().any(|word| word == "pure"),
            words,
        };
        Self::new(Op::Call, [vec![Self::of_routine(Rc::new(routine))], arguments].concat(), result)
    }

    /// Completes the loop of [`Program::counter`].
    pub(crate) fn with_body(mut self, body: Node) -> Self {
        self.parts.push(body);
        self
    }

    /// What a pointer points to.
    pub(crate) fn pointee(self) -> Self {
        self.index(Self::zero(&Type::INT))
    }

    /// `last`, after the statements.
    pub(crate) fn after(mut statements: Vec<Node>, last: Node) -> Self {
        if statements.is_empty() {
            return last;
        }
        let ty = last.ty.clone();
        if last.op == Op::Sequence {
            statements.extend(last.parts)
        } else {
            statements.push(last)
        }
        Self::new(Op::Sequence, statements, ty)
    }

    /// The program's function that this calls.
    pub(crate) fn callee(&self) -> Option<FunctionId> {
        match self.shape() {
            (Op::Call, [Node { op: Op::Function(function), .. }, ..]) => Some(*function),
            _ => None,
        }
    }

    /// The vector, if this is its length.
    pub(crate) fn measured(&self) -> Option<&Node> {
        self.call_of("$0.len()").or_else(|| self.call_of("cpp::vector::len($0)"))?.first()
    }
}
