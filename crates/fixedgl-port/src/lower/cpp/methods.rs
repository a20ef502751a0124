//! Methods and operators, and the objects in the heap that are lent to them.

use crate::analysis::pointers::Form;
use crate::analysis::slot::Slot;
use crate::c::{Entity, FunctionId, Home, Node, Op, Role};
use crate::lower::lowerer::{Lowerer, Result};
use crate::rust::{Expr, Implementation, Kind};

const TRAITS: [(&str, &str); 8] = [
    ("+", "Add"),
    ("-", "Sub"),
    ("*", "Mul"),
    ("/", "Div"),
    ("%", "Rem"),
    ("^", "BitXor"),
    ("&", "BitAnd"),
    ("|", "BitOr"),
];

impl<'a> Lowerer<'a> {
    fn is_plain_reference(&self, slot: Slot) -> bool {
        slot.ty(self.program).is_pointer()
            && self.pointers.form(self.program, slot) == Form::Reference
            && !self.pointers.is_optional(self.program, slot)
    }

    /// The sign of an operator that implements Rust's.
    fn sign(&self, function: FunctionId) -> Option<&'a str> {
        let (sign, first) = (
            self.program.objects.operators.get(&function)?,
            Slot::Variable(self.program[function].parameters[0]),
        );
        (!sign.ends_with('=') || self.is_plain_reference(first) && self.pointers.is_mutable(first))
            .then_some(sign)
    }

    /// Whether the function's first parameter is `self`.
    pub(in crate::lower) fn has_receiver(&self, function: FunctionId) -> bool {
        let first = self.program[function].parameters.first().map(|&it| Slot::Variable(it));
        let is_method = self.program.role(function) == Some(Role::Method);
        self.sign(function).is_some()
            || is_method && first.is_some_and(|it| self.is_plain_reference(it))
    }

    pub(in crate::lower) fn implementation(
        &mut self,
        function: FunctionId,
    ) -> Option<Implementation> {
        let (sign, program) = (self.sign(function)?, self.program);
        let operands = program[function].parameters.iter().map(|&it| &program[it].ty);
        let types: Vec<String> =
            operands.map(|it| self.ty(it.pointee().unwrap_or(it), None)).collect();
        let (_, name) = TRAITS.into_iter().find(|it| sign.starts_with(it.0))?;
        let (name, method) = match (types.len(), sign.ends_with('=')) {
            (1, _) => ("Neg".into(), "neg".into()),
            (_, true) => (format!("{name}Assign"), format!("{}_assign", name.to_lowercase())),
            _ => (name.to_owned(), name.to_lowercase()),
        };
        let right = types
            .get(1)
            .filter(|it| **it != types[0])
            .map(|it| format!("<{it}>"))
            .unwrap_or_default();
        Some(Implementation { head: format!("std::ops::{name}{right} for {}", types[0]), method })
    }

    /// A call of one of the program's functions, as Rust spells one of its kind.
    pub(in crate::lower) fn spelled_call(
        &self,
        function: FunctionId,
        arguments: Vec<Expr>,
    ) -> Expr {
        let name = self.names.of(Entity::Function(function)).to_owned();
        match (self.sign(function), self.program.role(function)) {
            (Some(sign), _) => {
                Expr::new(Kind::Overloaded(sign.into(), format!("operator {name}")), arguments)
            }
            (_, None) => Expr::call(name, arguments),
            _ if self.has_receiver(function) => Expr::new(Kind::Member(name), arguments),
            _ => {
                Expr::new(Kind::Call, [vec![Expr::new(Kind::Member(name), [])], arguments].concat())
            }
        }
    }

    /// Whether the parameter is a reference, and gets a copy of what is in the heap.
    pub(in crate::lower) fn is_lent(&self, argument: &Node, slot: Option<Slot>) -> bool {
        slot.is_some_and(|it| self.is_plain_reference(it))
            && argument.ty.opaque().is_none()
            && self.is_shared(argument)
    }

    /// A `&` of what `pointer` points to, if that is a string or is in the heap.
    pub(in crate::lower) fn object_reference(
        &mut self,
        pointer: &Node,
        slot: Option<Slot>,
    ) -> Result<Option<Expr>> {
        let object = pointer.clone().pointee();
        Ok(match () {
            () if slot.is_some_and(|it| self.pointers.is_mutable(it)) => None,
            () if self.program.is_string(&object.ty) => Some(self.str_reference(&object)?),
            () if self.is_lent(pointer, slot) => {
                Some(self.shared(pointer)?.method("get", []).unary("&"))
            }
            () => None,
        })
    }

    /// Whether Rust lets the argument read what the call's receiver is about to change.
    pub(in crate::lower) fn can_follow_receiver(&self, call: &Node, index: usize) -> bool {
        let is_method = call.callee().is_some_and(|it| self.has_receiver(it))
            || call
                .routine()
                .is_some_and(|it| it.home == Home::Pattern && it.name.starts_with("$0."));
        let argument = &call.parts[index + 1];
        let borrows = |it: &Node| {
            it.ty.is_pointer()
                && (it.op != Op::Address
                    || it.parts[0].is_place()
                    || !self.is_copy(&it.parts[0].ty))
        };
        is_method
            && index > 0
            && self.is_direct(&call.parts[1])
            && !call.parts[2..].iter().any(borrows)
            && self.pointers.summaries.of(argument).writes.is_empty()
    }
}
