//! What a program declares, and the order in which its files do so.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::ids::{AliasId, ConstantId, FunctionId, Label, RecordId, VariableId};
use super::objects::Objects;
use super::operator::Binary;
use super::tree::{Alias, Comment, Kind, Node, Op, Signature, Type};
use crate::source::{Remark, Span};

#[derive(Default)]
pub(crate) struct Program {
    /// One for each C file. The first has `main`.
    pub(crate) units: Vec<Unit>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) functions: Vec<Function>,
    pub(crate) records: Vec<Record>,
    pub(crate) constants: Vec<Constant>,
    pub(crate) aliases: Vec<TypeAlias>,
    /// The name of each label that the program gave one.
    pub(crate) labels: Vec<Option<String>>,
    /// The comments of an initialiser, by the file and offset of what follows them.
    pub(crate) list_comments: HashMap<(usize, usize), Vec<Comment>>,
    /// The uses of macros with arguments, by file and offset.
    pub(crate) invocations: HashMap<(usize, usize), Invocation>,
    /// The string literals that a macro stands for, by where it is used.
    pub(crate) named_strings: HashMap<Span, ConstantId>,
    /// The C variable that each loop counter took the place of.
    pub(crate) counter_origins: HashMap<VariableId, VariableId>,
    /// The pointers that have become subscripts.
    pub(crate) former_pointers: Vec<VariableId>,
    /// What the port leaves out unless it is used.
    pub(crate) from_headers: HashSet<Entity>,
    pub(crate) notes: Vec<Remark>,
    /// Whether any of its files is C++.
    pub(crate) is_cpp: bool,
    pub(crate) objects: Objects,
}

pub(crate) struct Unit {
    /// The file's name, without its extension.
    pub(crate) name: String,
    pub(crate) items: Vec<Item>,
}

#[derive(Clone, Debug)]
pub(crate) enum Item {
    Entity(Entity),
    Comment(Comment),
    Gap,
}

/// What has a name outside any function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Entity {
    Constant(ConstantId),
    Alias(AliasId),
    Record(RecordId),
    Variable(VariableId),
    Function(FunctionId),
    /// The definition of a macro with arguments.
    Macro(Span),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Scope {
    Global,
    /// A `static` in a function.
    Static,
    Parameter,
    Local,
}

#[derive(Clone)]
pub(crate) struct Variable {
    pub(crate) name: String,
    pub(crate) ty: Type,
    pub(crate) scope: Scope,
    /// The initialiser of a global or `static`. A local's is an assignment instead.
    pub(crate) initial: Option<Node>,
    pub(crate) span: Span,
}

impl Variable {
    /// Whether it lives as long as the program.
    pub(crate) fn lasts(&self) -> bool {
        matches!(self.scope, Scope::Global | Scope::Static)
    }
}

pub(crate) struct Function {
    pub(crate) name: String,
    pub(crate) result: Type,
    /// A variadic function's last one points to the other arguments.
    pub(crate) parameters: Vec<VariableId>,
    pub(crate) is_variadic: bool,
    pub(crate) body: Node,
    pub(crate) span: Span,
}

pub(crate) struct Record {
    pub(crate) name: String,
    pub(crate) is_union: bool,
    pub(crate) fields: Vec<Field>,
    pub(crate) size: usize,
    pub(crate) align: usize,
    /// Those after the last field.
    pub(crate) comments: Vec<Comment>,
    /// What to import, if a library defines it: its path, or `fixedgl_toolkits::sdl2::*`.
    pub(crate) home: Option<Rc<str>>,
}

#[derive(Clone)]
pub(crate) struct Field {
    /// Empty for a struct or union whose own fields C reaches directly.
    pub(crate) name: String,
    pub(crate) ty: Type,
    pub(crate) bit_offset: usize,
    pub(crate) bit_width: Option<u32>,
    /// Those between the field before and this one.
    pub(crate) comments: Vec<Comment>,
}

pub(crate) struct Constant {
    /// A library's may be a path, such as `i32::MAX`.
    pub(crate) name: String,
    /// Its type in C, or in Rust if it is a library's.
    pub(crate) ty: Type,
    /// `None` if it is a library's.
    pub(crate) value: Option<Node>,
}

pub(crate) struct TypeAlias {
    pub(crate) name: String,
    pub(crate) ty: Type,
}

#[derive(Clone)]
pub(crate) struct Invocation {
    pub(crate) name: String,
    pub(crate) span: Span,
    /// Each parameter's name, and the text that it stands for.
    pub(crate) arguments: Vec<(String, Span)>,
    pub(crate) definition: Span,
    pub(crate) text: String,
}

macro_rules! tables {
    ($($id:ty => $table:ident: $entry:ty;)*) => {$(
        impl std::ops::Index<$id> for Program {
            type Output = $entry;
            fn index(&self, id: $id) -> &$entry {
                &self.$table[id.0]
            }
        }

        impl std::ops::IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $entry {
                &mut self.$table[id.0]
            }
        }
    )*};
}

tables! {
    VariableId => variables: Variable;
    FunctionId => functions: Function;
    RecordId => records: Record;
    ConstantId => constants: Constant;
    AliasId => aliases: TypeAlias;
}

impl Program {
    pub(crate) fn function_ids(&self) -> impl Iterator<Item = FunctionId> + use<> {
        (0..self.functions.len()).map(FunctionId)
    }

    pub(crate) fn variable_ids(&self) -> impl Iterator<Item = VariableId> + use<> {
        (0..self.variables.len()).map(VariableId)
    }

    pub(crate) fn main(&self) -> Option<FunctionId> {
        self.function_ids().find(|&it| self[it].name == "main" && self.role(it).is_none())
    }

    pub(crate) fn bodies(&self) -> impl Iterator<Item = &Node> {
        self.functions.iter().map(|function| &function.body)
    }

    /// Every body and initialiser.
    pub(crate) fn code(&self) -> impl Iterator<Item = &Node> {
        self.bodies().chain(self.variables.iter().filter_map(|variable| variable.initial.as_ref()))
    }

    /// Lets `change` work on each body, with the rest of the program at hand.
    pub(crate) fn edit_bodies(&mut self, mut change: impl FnMut(&mut Self, FunctionId, &mut Node)) {
        for function in self.function_ids() {
            let mut body = self[function].body.take();
            change(self, function, &mut body);
            self[function].body = body;
        }
    }

    /// Replaces each node of every body and initialiser, children first.
    pub(crate) fn rewrite_code(&mut self, mut change: impl FnMut(&mut Self, Node) -> Node) {
        self.edit_bodies(|program, _, body| body.rewrite(&mut |node| change(program, node)));
        for variable in self.variable_ids() {
            if let Some(mut initial) = self[variable].initial.take() {
                initial.rewrite(&mut |node| change(self, node));
                self[variable].initial = Some(initial);
            }
        }
    }

    pub(crate) fn add_variable(&mut self, name: &str, ty: Type, scope: Scope) -> VariableId {
        let span = Span::default();
        self.variables.push(Variable { name: name.into(), ty, scope, initial: None, span });
        VariableId(self.variables.len() - 1)
    }

    pub(crate) fn add_label(&mut self, name: Option<String>) -> Label {
        self.labels.push(name);
        Label(self.labels.len() - 1)
    }

    /// The node that names `variable`.
    pub(crate) fn read(&self, variable: VariableId) -> Node {
        Node::new(Op::Variable(variable), [], self[variable].ty.clone())
    }

    /// Appends a new local that holds `value` to `statements`, and returns it.
    pub(crate) fn bind(&mut self, name: &str, value: Node, statements: &mut Vec<Node>) -> Node {
        let (span, variable) =
            (value.span, self.add_variable(name, value.ty.clone(), Scope::Local));
        statements.push(Node::statement(Op::Declare(variable), []));
        statements.push(Node::assign(self.read(variable), value).at(span));
        self.read(variable)
    }

    /// The node that names `function`, as a pointer to it.
    pub(crate) fn function_value(&self, function: FunctionId) -> Node {
        let Function { result, parameters, is_variadic, .. } = &self[function];
        let listed = &parameters[..parameters.len() - usize::from(*is_variadic)];
        let signature = Signature {
            result: result.clone(),
            parameters: listed.iter().map(|&it| self[it].ty.clone()).collect(),
            is_variadic: *is_variadic,
        };
        Node::new(
            Op::Function(function),
            [],
            Type::from(Kind::Function(Rc::new(signature))).pointer(),
        )
    }

    pub(crate) fn call(&self, function: FunctionId, arguments: Vec<Node>) -> Node {
        let parts = [vec![self.function_value(function)], arguments].concat();
        Node::new(Op::Call, parts, self[function].result.clone())
    }

    pub(crate) fn field(&self, whole: Node, record: RecordId, index: usize) -> Node {
        Node::new(Op::Field(record, index), [whole], self[record].fields[index].ty.clone())
    }

    /// Whether the pointer stands for a library's object, which programs never look into.
    pub(crate) fn is_handle(&self, pointer: &Type) -> bool {
        let record = pointer.pointee().and_then(Type::record).map(|it| &self[it]);
        record.is_some_and(|it| it.home.is_some() && it.fields.is_empty())
            || pointer.is_pointer() && matches!(pointer.alias, Some(Alias::Toolkit(_)))
    }

    pub(crate) fn size_of(&self, ty: &Type) -> usize {
        match &ty.kind {
            Kind::Array(element, length) => self.size_of(element) * length,
            Kind::Record(record) => self[*record].size,
            _ => self.align_of(ty),
        }
    }

    pub(crate) fn align_of(&self, ty: &Type) -> usize {
        match &ty.innermost().kind {
            Kind::Int(int) => int.bits() as usize / 8,
            Kind::F32 => 4,
            Kind::F64 | Kind::Pointer(_) => 8,
            Kind::Record(record) => self[*record].align,
            _ => 1,
        }
    }

    /// How many elements a call such as `(T *) malloc(..)` allocates, if its size shows that.
    pub(crate) fn allocated_count(&self, allocation: &Node) -> Option<Node> {
        let (call, element) = (allocation.uncast(), allocation.ty.pointee()?);
        match (call.routine()?.name.as_str(), &call.parts[1..]) {
            ("calloc", [count, size]) => {
                self.element_count(&Node::binary(Binary::Mul, count.clone(), size.clone()), element)
            }
            ("malloc" | "alloca" | "realloc", [.., bytes]) => self.element_count(bytes, element),
            _ => None,
        }
    }

    /// How many elements of type `element` make up `bytes`, if the expression shows that.
    pub(crate) fn element_count(&self, bytes: &Node, element: &Type) -> Option<Node> {
        let size = self.size_of(element) as i128;
        let factor = |count: Node, other: &Node| match count.integer() {
            Some(1) => other.clone(),
            _ => Node::binary(Binary::Mul, count, other.clone()),
        };
        match bytes.shape() {
            (Op::Cast, [inner]) if inner.ty.int().is_some() && bytes.ty == Type::SIZE => {
                self.element_count(inner, element)
            }
            (Op::Binary(Binary::Mul), [left, right])
                if bytes.any(&|node| matches!(node.op, Op::SizeOf(..))) =>
            {
                let by_left = || Some(factor(self.element_count(left, element)?, right));
                let by_right = || Some(factor(self.element_count(right, element)?, left));
                let is_size = |side: &Node| side.any(&|node| matches!(node.op, Op::SizeOf(..)));
                if is_size(left) {
                    by_left().or_else(by_right)
                } else {
                    by_right().or_else(by_left)
                }
            }
            _ if size == 1 && !matches!(bytes.op, Op::SizeOf(..)) => Some(bytes.clone()),
            _ => {
                let total = bytes.integer().filter(|total| size > 0 && total % size == 0)?;
                Some(Node::int(total / size, Type::SIZE))
            }
        }
    }
}
