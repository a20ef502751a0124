//! `std::vector`, `std::string` and streams.
//!
//! A vector is a `Vec` unless a checked pointer must reach it or its items. Then it is itself such
//! a pointer, to a block that grows. Which vectors those are is known only after the pointers have
//! been analysed, so the program is then read again.

use super::strings::LETTER;
use super::values::size;
use crate::c::{
    Alias, Builtin, Field, Int, Kind, Node, Passing, Record, RecordId, Type, UNBOUNDED,
};
use crate::read::clang::Cursor;
use crate::read::reader::Reader;

/// The streams that own a file or a text, and those that only stand for one of them.
const STREAMS: [&str; 2] = [
    "ifstream ofstream fstream istringstream ostringstream stringstream",
    "ios istream ostream iostream __buffer",
];

pub(super) fn heap_length(vector: Node) -> Node {
    Node::pattern("cpp::vector::len($0)", "pure", [(vector, Passing::Shared)], Type::SIZE)
}

impl<'a> Reader<'a> {
    /// The type of a class in the bundled headers, if Rust or glam has it.
    pub(in crate::read) fn builtin_type(&mut self, declaration: Cursor<'a>) -> Option<Type> {
        (self.program.is_cpp && self.is_bundled(declaration.span())).then_some(())?;
        let class = declaration.ty().canonical();
        let name = class.name();
        let Some(short) = name.strip_prefix("std::") else { return self.glm_type(&name) };
        let is_among = |names: &str| names.split(' ').any(|it| it == short);
        if STREAMS.into_iter().any(is_among) {
            let stream = self.library_record("Stream", Builtin::Stream, Vec::new(), (8, 8));
            return Some(Type { alias: is_among(STREAMS[0]).then_some(Alias::Owner), ..stream });
        }
        if short == "string" {
            return Some(self.library_record("String", Builtin::String, Vec::new(), (8, 8)));
        }
        let item = short.starts_with("vector<").then(|| self.ty(class.template_argument(0)))?;
        if self.heap_vectors.contains(&name) {
            return Some(Type { alias: Some(Alias::Owner), ..item.pointer() });
        }
        let items = vec![("items", item.array(UNBOUNDED))];
        let ty =
            self.library_record(&format!("Vec {:?}", item.kind), Builtin::Vector, items, (8, 8));
        self.program.objects.vector_types.entry(ty.record()?).or_default().push(name);
        Some(ty)
    }

    /// The record that stands for a type of Rust's. Its name ends at the first space of `key`.
    pub(super) fn library_record(
        &mut self,
        key: &str,
        builtin: Builtin,
        fields: Vec<(&str, Type)>,
        (size, align): (usize, usize),
    ) -> Type {
        if let Some(known) = self.known.classes.builtins.get(key) {
            return known.clone();
        }
        let field = |(name, ty): (&str, Type)| Field {
            name: name.into(),
            ty,
            bit_offset: 0,
            bit_width: None,
            comments: Vec::new(),
        };
        let record = RecordId(self.program.records.len());
        self.program.records.push(Record {
            name: key.split(' ').next().unwrap_or(key).into(),
            is_union: false,
            fields: fields.into_iter().map(field).collect(),
            size,
            align,
            comments: Vec::new(),
            home: None,
        });
        self.program.objects.builtins.insert(record, builtin);
        self.known.classes.builtins.insert(key.into(), Kind::Record(record).into());
        Kind::Record(record).into()
    }

    /// What a vector holds.
    pub(super) fn item_type(&self, ty: &Type) -> Option<Type> {
        match self.program.builtin(ty) {
            Some(Builtin::Vector) => self.program[ty.record()?].fields[0].ty.element().cloned(),
            _ => ty.pointee().filter(|_| ty.is_owner()).cloned(),
        }
    }

    /// A `Vec` runs none of its items' code. If they have any, the next reading puts it in the heap.
    pub(super) fn is_vec(&self, ty: &Type) -> bool {
        self.program.builtin(ty) == Some(Builtin::Vector)
    }

    pub(super) fn builtin_member(&self, object: &Node, name: &str) -> Option<Node> {
        match self.program.builtin(&object.ty) {
            None => object
                .ty
                .is_owner()
                .then(|| Node { ty: Type { alias: None, ..object.ty.clone() }, ..object.clone() }),
            Some(Builtin::Vector) => {
                Some(self.program.field(object.clone(), object.ty.record()?, 0))
            }
            Some(_) => self.glm_member(object, name),
        }
    }

    pub(super) fn empty_builtin(&self, ty: &Type) -> Option<Node> {
        match self.program.builtin(ty) {
            Some(Builtin::Vector | Builtin::String) => Some(Node::zero(ty)),
            // As in GLM before 0.9.9, which old programs count on. Since then it may be anything.
            Some(Builtin::Matrix | Builtin::Quaternion) => {
                Some(Node::pattern("Self::IDENTITY", "pure", [], ty.clone()))
            }
            _ if !ty.is_owner() => None,
            Some(_) => Some(Node::pattern("cpp::Stream::new()", "local", [], ty.clone())),
            None => Some(Node::pattern("cpp::vector::new::<Item>()", "local", [], ty.clone())),
        }
    }

    /// A vector of the items of an array.
    pub(super) fn listed_vector(&self, ty: &Type, items: Node) -> Node {
        match ty.is_owner() {
            _ if items.ty.length() == Some(0) => self.empty_builtin(ty).unwrap_or(items),
            true => Node::pattern(
                "cpp::vector::of::<Item>(&$0)",
                "local",
                [(items, Passing::Stored)],
                ty.clone(),
            ),
            false => Node::pattern("@list", "pure", [(items, Passing::Value)], ty.clone()),
        }
    }

    /// A copy of a vector in the heap.
    pub(super) fn copied_vector(&mut self, original: Node) -> Node {
        let ty = original.ty.clone();
        if !self.has_own_copy(&original.clone().pointee().ty) {
            return Node::pattern(
                "cpp::vector::copy($0)",
                "local",
                [(original, Passing::Value)],
                ty,
            );
        }
        self.built("copy", &ty, |this, copy, out| {
            out.extend(this.empty_builtin(&ty).map(|empty| Node::assign(copy.clone(), empty)));
            out.push(this.counting([size(0), heap_length(original.clone())], |this, index| {
                let arguments = [
                    (copy.clone(), Passing::Shared),
                    (this.copy(original.index(index)), Passing::Stored),
                ];
                vec![Node::pattern(
                    "cpp::vector::push($0, $1)",
                    "local ordered resizes",
                    arguments,
                    Type::VOID,
                )]
            }));
        })
    }

    /// Destroys the items of a steady vector from `first` up to `end`.
    pub(super) fn items_destruction(&mut self, vector: Node, range: [Node; 2]) -> Node {
        match vector.ty.pointee().is_some_and(|it| self.needs_destructor(it)) {
            true => self.counting(range, |this, index| this.destruction(vector.index(index))),
            false => Node::block(Vec::new()),
        }
    }

    pub(super) fn builtin_destruction(&mut self, owner: Node) -> Vec<Node> {
        if !owner.ty.is_pointer() {
            return vec![Node::pattern("$0.free()", "", [(owner, Passing::Value)], Type::VOID)];
        }
        let items = self.items_destruction(owner.clone(), [size(0), heap_length(owner.clone())]);
        vec![items, self.library.call("free", vec![owner])]
    }

    /// One item of what a `for` can run over, and how many there are.
    pub(super) fn item_and_count(&self, whole: Node, index: Node) -> Option<(Node, Node)> {
        let length = |whole: &Node| {
            Node::pattern("$0.len()", "pure", [(whole.clone(), Passing::Operand)], Type::SIZE)
        };
        let record = whole.ty.record();
        Some(match (self.program.builtin(&whole.ty), whole.ty.length()) {
            (_, Some(count)) => (whole.index(index), size(count)),
            (None, _) if whole.ty.is_owner() => (whole.clone().index(index), heap_length(whole)),
            (Some(Builtin::Vector), _) => {
                (self.program.field(whole.clone(), record?, 0).index(index), length(&whole))
            }
            (Some(Builtin::String), _) => {
                let arguments = [(whole.clone(), Passing::Operand), (index, Passing::Value)];
                (Node::pattern(LETTER, "pure", arguments, Int::Char.into()), length(&whole))
            }
            _ => {
                let field = |name: &str| {
                    let index = self.program[record?].fields.iter().position(|it| it.name == name);
                    Some(self.program.field(whole.clone(), record?, index?))
                };
                let Some(order) = field("__order") else {
                    return self.item_and_count(field("__items")?, index);
                };
                let (slot, count) = self.item_and_count(order, index)?;
                (self.item_and_count(field("__slots")?, slot)?.0, count)
            }
        })
    }
}
