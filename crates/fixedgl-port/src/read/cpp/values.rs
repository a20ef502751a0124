//! Tells objects from values, and gives a value a variable where it needs one.

use clang_sys::*;

use crate::c::{Builtin, Node, Op, Scope, Type};
use crate::read::clang::ClangType;
use crate::read::reader::{Reader, unsupported};
use crate::source::Span;

/// A value of more nodes than this is not written out twice.
const SHORT: usize = 6;

impl<'a> Reader<'a> {
    /// What a reference refers to. One to a stream is the stream itself, which is a handle.
    pub(in crate::read) fn referent(&mut self, ty: ClangType<'a>) -> Option<Type> {
        let referent = self.ty(ty.referent()?);
        (self.program.builtin(&referent) != Some(Builtin::Stream)).then_some(referent)
    }

    /// Whether the node is an object that lives on, so that keeping its value takes a copy.
    pub(super) fn is_object(&self, node: &Node) -> bool {
        match node.shape() {
            (Op::Variable(variable), _) => !self.known.classes.in_transit.contains(variable),
            (Op::Sequence, [.., last]) => self.is_object(last),
            (Op::Conditional, [_, branches @ ..]) => branches.iter().all(|it| self.is_object(it)),
            (Op::Field(..), [whole]) => self.is_object(whole),
            (op, _) => matches!(op, Op::Index | Op::Assign | Op::Compound(_)),
        }
    }

    /// The value, as a parameter or a result of type `ty` takes it.
    pub(in crate::read) fn passed(&mut self, value: Node, ty: ClangType<'a>) -> Node {
        let Some(referent) = self.referent(ty) else {
            let value = if ty.referent().is_some() { self.materialised(value) } else { value };
            return value.converted(&self.parameter_type(ty));
        };
        let is_written = ty.canonical().kind() == CXType_LValueReference
            && !ty.canonical().pointee().is_const()
            && !referent.is_array();
        if is_written && !self.is_object(&value) && value.first_todo().is_none() {
            return unsupported(value.span, "a reference to this", referent.pointer());
        }
        self.bound(value, &referent, is_written)
    }

    /// The pointer that stands for a reference to `value`.
    pub(super) fn bound(&mut self, value: Node, referent: &Type, is_written: bool) -> Node {
        let value = self.as_base(value, referent);
        let value =
            if is_written || referent.is_array() { value } else { value.converted(referent) };
        let value = self.materialised(value);
        self.address_of(value).converted(&referent.pointer())
    }

    pub(super) fn address_of(&mut self, mut place: Node) -> Node {
        match place.op {
            Op::Todo(_) => Node { ty: place.ty.pointer(), ..place },
            Op::Sequence if self.is_object(&place) => {
                let last = place.parts.remove(place.parts.len() - 1);
                Node::after(place.parts, self.address_of(last))
            }
            Op::Conditional if self.is_object(&place) => {
                let [test, then, otherwise] = place.into_parts();
                Node::conditional(test, self.address_of(then), self.address_of(otherwise))
            }
            Op::Assign | Op::Compound(_) => {
                let mut before = Vec::new();
                let target = self.steady(place.parts[0].take(), "target", &mut before);
                place.parts[0] = target.clone();
                before.push(place);
                Node::after(before, target.address())
            }
            _ => self.glm_address(&place).unwrap_or_else(|| place.address()),
        }
    }

    /// The node as one that can be named twice, after the statements that this adds to `before`.
    pub(super) fn steady(&mut self, mut node: Node, name: &str, before: &mut Vec<Node>) -> Node {
        // A vector's length may change between two uses of a pointer that was worked out from it.
        let measures = node.ty.is_pointer() && node.any(&|it| it.measured().is_some());
        let makes_object = node.ty.record().is_some() && node.any(&|it| it.op == Op::Call);
        let is_long = !node.is_place()
            && node.op != Op::Address
            && (makes_object || node.count(&|_| true) > SHORT);
        match node.op {
            Op::Sequence => {
                let last = node.parts.remove(node.parts.len() - 1);
                before.append(&mut node.parts);
                self.steady(last, name, before)
            }
            _ if !node.has_call() && !measures && (!is_long || node.ty.is_array()) => node,
            Op::Address if node.parts[0].op == Op::Index && measures => {
                let [base, subscript] = node.parts[0].take().into_parts();
                let base = self.steady(base, name, before);
                base.index(self.program.bind(name, subscript, before)).address()
            }
            Op::Address | Op::Field(..) | Op::Index => {
                for (part, name) in node.parts.iter_mut().zip([name, "index"]) {
                    *part = self.steady(part.take(), name, before);
                }
                node
            }
            Op::Assign | Op::Compound(_) | Op::Conditional
                if self.is_object(&node) && node.ty.record().is_some() =>
            {
                let pointer = self.address_of(node);
                self.steady(pointer, name, before).pointee()
            }
            _ if !self.is_object(&node) && self.needs_destructor(&node.ty) => {
                let temporary = self.materialised(node);
                self.steady(temporary, name, before)
            }
            _ => {
                let refers = node
                    .callee()
                    .is_some_and(|it| self.program.objects.returns_reference.contains(&it));
                let local = self.program.bind(name, node, before);
                self.program.objects.references.extend(local.variable().filter(|_| refers));
                local
            }
        }
    }

    /// A new local, which `fill` gives its value, as a value that has no owner yet.
    pub(super) fn built(
        &mut self,
        name: &str,
        ty: &Type,
        fill: impl FnOnce(&mut Self, &Node, &mut Vec<Node>),
    ) -> Node {
        let variable = self.program.add_variable(name, ty.clone(), Scope::Local);
        let (local, mut parts) =
            (self.program.read(variable), vec![Node::statement(Op::Declare(variable), [])]);
        fill(self, &local, &mut parts);
        self.known.classes.in_transit.insert(variable);
        Node::after(parts, local)
    }

    /// A loop over the range, around the statements that `turn` makes for its counter.
    pub(super) fn counting(
        &mut self,
        range: [Node; 2],
        turn: impl FnOnce(&mut Self, Node) -> Vec<Node>,
    ) -> Node {
        let (counter, head) = self.program.counter("i", range);
        head.with_body(Node::block(turn(self, counter)))
    }

    /// The character before `span`, apart from spaces.
    pub(super) fn character_before(&self, span: Span) -> Option<u8> {
        self.sources
            .text(Span { start: 0, end: span.start, ..span })
            .trim_ascii_end()
            .last()
            .copied()
    }
}

pub(super) fn size(count: usize) -> Node {
    Node::int(count as i128, Type::SIZE)
}
