//! Declarations and assignments.

use super::lowerer::{Lowerer, Result};
use super::statements::binding;
use crate::analysis::pointers::{Form, Storage};
use crate::analysis::slot::Slot;
use crate::c::{Builtin, Node, Op, Type, VariableId};
use crate::rust::{Expr, Kind};

impl Lowerer<'_> {
    pub(super) fn declaration(&mut self, variable: VariableId, start: Option<&Node>) -> Result {
        let (slot, ty) = (Some(Slot::Variable(variable)), &self.program[variable].ty);
        if self.program[variable].lasts() {
            let (keyword, name, ty, value) = self.lasting(variable);
            return Ok(Expr::new(Kind::Static(format!("{keyword} {name}: {ty}")), [value]));
        }
        let local = self.local(variable);
        Ok(match (self.storage(variable), start) {
            (Storage::Heap, _) => {
                let holder = format!("{}::<{}>", self.runtime("Local"), self.heap_type(ty));
                let start =
                    start.filter(|it| !it.is_zero()).map(|it| self.heap_value(it)).transpose()?;
                binding(
                    local,
                    Expr::call(
                        format!("{holder}::{}", if start.is_some() { "new" } else { "zeroed" }),
                        start,
                    ),
                )
            }
            (Storage::Kept, _) => {
                let element = self.ty(ty.element().unwrap_or(ty), None);
                let start = self.value(start.unwrap_or(&Node::zero(ty)), None)?;
                binding(
                    local,
                    Expr::call(
                        format!("{}::<{element}>::new", self.prelude("SharedArray")),
                        [start],
                    ),
                )
            }
            _ if self.pointers.is_string(variable) => {
                Expr::new(Kind::Declare(local), [Expr::call("String::new", [])])
            }
            _ => Expr::new(Kind::Declare(local), [self.zero(ty, slot)]),
        })
    }

    /// The `String` that an array of `char` starts as.
    pub(super) fn owned_string(&mut self, start: &Node) -> Expr {
        match &start.op {
            Op::Text(text) if !text.is_empty() => {
                Expr::call("String::from", [self.string_literal(start, text)])
            }
            _ => Expr::call("String::new", []),
        }
    }

    pub(super) fn store(&mut self, place: &Node, value: Expr) -> Result {
        Ok(match place.variable() {
            _ if self.is_in_heap(place) => self.address(place)?.method("set", [value]),
            Some(variable) if self.is_unheld_global(place) => {
                self.name(variable).method("set", [value])
            }
            Some(variable) if self.storage(variable) == Storage::Kept => {
                self.place(place, true)?.method("copy_from_slice", [value.unary("&")])
            }
            _ => self.place(place, true)?.assign(value),
        })
    }

    pub(super) fn assignment(&mut self, place: &Node, value: &Node) -> Result {
        let slot = Slot::of(place).filter(|_| !self.is_in_heap(place));
        if let Some(variable) = place.variable().filter(|&it| !self.program[it].lasts()) {
            match self.with_known_values(value).integer() {
                Some(known) => self.body.known.insert(variable, Node::int(known, place.ty.clone())),
                None => self.body.known.remove(&variable),
            };
        }
        let known = place.variable().and_then(|it| Some((it, self.body.known.remove(&it)?)));
        let statement = self.bare_assignment(place, value, slot);
        self.body.known.extend(known);
        statement
    }

    fn bare_assignment(&mut self, place: &Node, value: &Node, slot: Option<Slot>) -> Result {
        if let Some(string) = place.container().variable().filter(|&it| self.pointers.is_string(it))
        {
            let start = self.owned_string(value);
            return self.store(&self.program.read(string), start);
        }
        let form = place.ty.is_pointer().then(|| self.form(&place.ty, slot));
        if form == Some(Form::Owned)
            && value.uncast().call_of("realloc").is_some()
            && let Some(count) = self.program.allocated_count(value)
        {
            let (count, zero) =
                (self.count(&count)?, self.zero(place.ty.pointee().unwrap_or(&Type::VOID), None));
            let count = self.ahead("count", count);
            return Ok(self.owner(place, true)?.method("resize", [count, zero]));
        }
        if form == Some(Form::Text)
            && !self.is_optional(&place.ty, slot)
            && let Some((start, by)) = value.element_address()
            && start == place
        {
            // C may step past the closing zero, which a `&str` does not have.
            let (text, by) = (self.read(place)?, self.subscript(by)?);
            let first = text.clone().method("len", []).method("min", [by]);
            return self.store(place, text.index(Expr::range(Some(first), None, false)).unary("&"));
        }
        let mut lowered =
            if self.is_in_heap(place) { self.heap_value(value)? } else { self.value(value, slot)? };
        if place
            .root()
            .is_some_and(|root| self.program[root].lasts() || self.storage(root) == Storage::Kept)
            && form != Some(Form::Owned)
            && value.any(&|it| it.root() == place.root())
        {
            lowered = self.unlocked(value, lowered);
        }
        let is_glam = self.program.is_glam(&place.ty);
        let is_step = value.any(&|it| it == place)
            && (place.ty.is_number() || form == Some(Form::Shared) || is_glam);
        // Matrices and quaternions do not commute.
        let commutes = !is_glam
            || self.program.builtin(&place.ty) == Some(Builtin::Components)
                && value.parts.iter().skip(1).all(|it| it.ty == place.ty || it.ty.is_number());
        let current = if is_step { Some(self.read(place)?) } else { None };
        let is_current = |it: &Expr| Some(it) == current.as_ref();
        let operator = match lowered.shape() {
            (Kind::Binary("&&" | "||" | "==" | "!=" | "<" | "<=" | ">" | ">="), _) => None,
            (Kind::Binary(operator), [left, _]) if is_current(left) => Some(*operator),
            (Kind::Binary(operator @ ("+" | "*" | "&" | "|" | "^")), [_, right])
                if is_current(right) && !value.has_call() && commutes =>
            {
                let operator = *operator;
                lowered.parts.reverse();
                Some(operator)
            }
            (Kind::Method(name, None), [start, by])
                if name == "at"
                    && is_current(start)
                    && place.variable().is_some()
                    && !self.is_unheld_global(place)
                    && !by.any(&is_current) =>
            {
                Some("+")
            }
            _ => None,
        };
        let Some(mut operator) = operator else { return self.store(place, lowered) };
        let mut operand = lowered.parts.remove(1);
        if operator == "+" && operand.kind == Kind::Unary("-") && place.ty.is_pointer() {
            (operator, operand) = ("-", operand.parts.remove(0));
        }
        if self.is_in_heap(place) {
            let closure = self.closure(["it"], |[old]| old.binary(operator, operand));
            return Ok(self.address(place)?.method("update", [closure]));
        }
        // Only for numbers does Rust work out the right side before it borrows the left.
        let is_named_again = place.root().is_some_and(|root| {
            let count = |node: &Node| node.count(&|it| it.variable() == Some(root));
            count(value) > count(place) || self.pointers.summaries.of_callees(value).touches(root)
        });
        if is_glam && is_named_again && !self.is_direct(place) {
            operand = self.ahead("change", operand);
        }
        Ok(Expr::new(Kind::Assign(operator), [self.place(place, true)?, operand]))
    }
}
