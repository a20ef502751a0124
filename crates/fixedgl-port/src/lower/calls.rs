//! Calls, and the arguments that must be evaluated before another is borrowed.

use super::lowerer::{Lowerer, Result, untranslatable};
use super::places::{Taker, borrow};
use super::pointers::bare;
use crate::analysis::pointers::{Form, Reach, Storage};
use crate::analysis::slot::Slot;
use crate::c::{Node, Op, Type, VariableId};
use crate::rust::{Deref, Expr, Kind};

impl Lowerer<'_> {
    pub(super) fn call(&mut self, call: &Node) -> Result {
        self.with_pending(|this| match &call.parts[0].op {
            Op::Routine(routine) => this.library_call(call, routine),
            _ => this.own_call(call),
        })
    }

    pub(super) fn call_statement(&mut self, call: &Node) -> Result {
        match self
            .printing(call)?
            .map_or_else(|| self.library_statement(call), |it| Ok(Some(it)))?
        {
            Some(statement) => Ok(statement),
            None => self.call(call),
        }
    }

    fn own_call(&mut self, call: &Node) -> Result {
        let (callee, arguments) = (&call.parts[0], &call.parts[1..]);
        let signature = callee.ty.signature();
        let listed = signature.map_or(0, |it| it.parameters.len());
        let (mut parts, slots) = match call.callee().map(|it| &self.program[it].parameters) {
            Some(all) => (Vec::new(), all.iter().map(|&it| Some(Slot::Variable(it))).collect()),
            None => (vec![self.function_pointer(callee, false)?], vec![None; listed]),
        };
        // A copy from the heap must not be taken before another argument changes the original.
        let lends = arguments.iter().zip(&slots).any(|(it, &slot)| self.is_lent(it, slot));
        let mut loans = Vec::new();
        for (index, argument) in arguments[..listed].iter().enumerate() {
            let slot = slots[index];
            if self.is_lent(argument, slot) && slot.is_some_and(|it| self.pointers.is_mutable(it)) {
                let copy = self.new_local(["it", "other"][loans.len().min(1)]);
                self.body.names.insert(self.body.locals[copy].name.clone());
                loans.push((self.shared(argument)?, copy));
                parts.push(Expr::local(copy));
                continue;
            }
            let must_precede = self.clash(call, index) && !self.can_follow_receiver(call, index)
                || lends && !self.pointers.summaries.of(argument).writes.is_empty();
            parts.push(match must_precede {
                false => self.value(argument, slot)?,
                true if argument.ty.is_pointer() && self.borrows(argument) => {
                    let is_one = self.form(&argument.ty, slot) == Form::Reference;
                    let copy = self.copy_of(
                        argument,
                        slot.map_or(Reach::Unknown, |it| self.pointers.reach(it)),
                        is_one,
                    )?;
                    if self.is_optional(&argument.ty, slot) {
                        Expr::call("Some", [copy])
                    } else {
                        copy
                    }
                }
                true => {
                    let value = self.value(argument, slot)?;
                    let name = slot.and_then(|it| {
                        if let Slot::Variable(it) = it {
                            Some(self.program[it].name.as_str())
                        } else {
                            None
                        }
                    });
                    self.ahead(name.unwrap_or("value"), value)
                }
            });
        }
        if signature.is_some_and(|it| it.is_variadic) {
            parts.push(self.variadic(call, listed)?);
        }
        let mut value = match call.callee() {
            Some(function) => self.spelled_call(function, parts),
            None => Expr::new(Kind::Call, parts),
        };
        for (pointer, copy) in loans {
            let name = self.body.locals[copy].name.clone();
            self.body.names.remove(&name);
            value = pointer.method("with", [Expr::new(Kind::Closure(name), [value])]);
        }
        Ok(value)
    }

    /// Whether the pointer is a reference into the variable that it starts from.
    pub(super) fn borrows(&self, pointer: &Node) -> bool {
        let node = bare(pointer);
        let is_held_in_part = !node.ty.is_pointer()
            || node.ty.signature().is_some()
            || node.is_place() && node.variable().is_none();
        !is_held_in_part && !self.is_shared(node)
    }

    /// The variables that a call borrows other than through argument `index`, with whether it
    /// writes them.
    fn borrowed_by_others(&self, call: &Node, index: usize) -> Vec<(VariableId, bool)> {
        let others = call.parts[1..]
            .iter()
            .enumerate()
            .filter(|(other, it)| *other != index && self.borrows(it));
        others
            .filter_map(|(other, it)| {
                Some((it.root()?, self.pointers.summaries.writes_through(call, other)))
            })
            .collect()
    }

    /// Whether argument `index` uses a variable in a way that the other arguments' borrows forbid.
    pub(super) fn clash(&self, call: &Node, index: usize) -> bool {
        let (argument, summaries) = (&call.parts[index + 1], &self.pointers.summaries);
        let borrowed = self.borrowed_by_others(call, index);
        if borrowed.is_empty()
            || argument.ty.is_pointer()
                && self.borrows(argument)
                && summaries.writes_through(call, index)
        {
            return false;
        }
        let effects = summaries.of(argument);
        borrowed.into_iter().any(|(root, is_written)| {
            if is_written { effects.touches(root) } else { effects.changes(root) }
        })
    }

    /// A reference to a copy of what `pointer` points to.
    pub(super) fn copy_of(&mut self, pointer: &Node, reach: Reach, is_one: bool) -> Result {
        let copy = match pointer.element_address() {
            _ if is_one => self.read(&pointer.clone().index(Node::zero(&Type::INT)))?,
            _ if self.is_text(pointer) => self.text(pointer)?.method("to_string", []),
            Some((array, first))
                if first.is_zero()
                    && array.ty.length() <= Some(64)
                    && array.ty.is_array()
                    && !(array.is_row() && reach.may_leave(array, first))
                    && self
                        .pointers
                        .storage(self.program, array.root().unwrap_or(VariableId(0)))
                        != Storage::Kept =>
            {
                self.read(array)?
            }
            _ => {
                // A block ends the lock on the original.
                self.elements(pointer, false, reach, false)?.method("to_vec", [])
            }
        };
        Ok(self.ahead("input", copy).unary("&"))
    }

    /// The arguments from number `first` on, as a variadic function takes them.
    pub(super) fn variadic(&mut self, call: &Node, first: usize) -> Result {
        let (mut values, mut clashes) = (Vec::new(), false);
        for (index, argument) in call.parts[1..].iter().enumerate().skip(first) {
            clashes |= self.clash(call, index);
            values.push(match argument.ty.pointee() {
                None if argument.ty.is_float() => self.any_float(argument, false)?,
                None if argument.ty.is_number() => self.any_int(argument)?.0,
                None => {
                    return untranslatable(argument, "a struct among variadic arguments");
                }
                Some(_) if argument.ty.signature().is_some() => self.pointer_with_type(argument)?,
                Some(pointee) if pointee.is_byte() => self.text_argument(argument)?,
                Some(_) => self.pinned_pointer(argument)?,
            });
        }
        let list = Expr::new(Kind::Macro(self.runtime("args")), values);
        Ok(if clashes { self.ahead("arguments", list) } else { list }.deref(Deref::Smart))
    }

    /// A function's name has a type of its own, which only a cast turns into a pointer's.
    pub(super) fn pointer_with_type(&mut self, function: &Node) -> Result {
        let ty = self.ty(function.ty.pointee().unwrap_or(&Type::VOID), None);
        match bare(function).op {
            Op::Function(_) => {
                Ok(Expr::call("Some", [self.function_pointer(function, false)?.cast(&ty)]))
            }
            _ => self.function_pointer(function, true),
        }
    }

    /// A string for the run-time crate, which takes all their forms.
    pub(super) fn text_argument(&mut self, pointer: &Node) -> Result {
        match () {
            () if self.is_shared(pointer) || pointer.op == Op::Zero => self.pinned_pointer(pointer),
            () if self.is_text(pointer) => Ok(borrow(self.text(pointer)?, false, Taker::Generic)),
            () => Ok(borrow(
                self.elements(pointer, false, Reach::Within, false)?,
                false,
                Taker::Generic,
            )),
        }
    }
}
