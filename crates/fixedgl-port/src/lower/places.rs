//! Reading, writing and borrowing variables, fields and elements.

use super::lowerer::{Lowerer, Result, untranslatable};
use super::values::byte_string;
use crate::analysis::pointers::{Form, Reach, Storage};
use crate::analysis::slot::Slot;
use crate::c::{Builtin, Entity, Node, Op, Opaque, Type, VariableId};
use crate::rust::{Deref, Expr, Kind, Local, Role};
use crate::source::Remark;

/// What takes a reference.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Taker {
    /// A parameter of a reference type, to which Rust reborrows and looks through locks.
    Coercing,
    /// As `Coercing`, but an array must become a slice, which Rust does not do behind a lock.
    Unsizing,
    /// A parameter of any type with a trait.
    Generic,
}

pub(super) fn borrow(mut place: Expr, is_mutable: bool, taker: Taker) -> Expr {
    match place.kind {
        Kind::Deref(Deref::Shared) => return place.parts.remove(0),
        Kind::Deref(Deref::Unique)
            if taker != Taker::Generic || place.parts[0].as_local().is_none() =>
        {
            return place.parts.remove(0);
        }
        Kind::Deref(Deref::Smart) if taker == Taker::Coercing => place = place.parts.remove(0),
        _ => {}
    }
    place.unary(if is_mutable { "&mut " } else { "&" })
}

impl Lowerer<'_> {
    pub(super) fn storage(&self, variable: VariableId) -> Storage {
        match self.pointers.storage(self.program, variable) {
            Storage::Plain if self.program[variable].lasts() && self.is_owner(variable) => {
                Storage::Global
            }
            storage => storage,
        }
    }

    pub(super) fn is_owner(&self, variable: VariableId) -> bool {
        self.program[variable].ty.is_pointer()
            && self.pointers.form(self.program, Slot::Variable(variable)) == Form::Owned
    }

    pub(super) fn is_shared(&self, pointer: &Node) -> bool {
        self.pointers.is_shared(self.program, pointer)
    }

    pub(super) fn is_text(&self, pointer: &Node) -> bool {
        !self.is_shared(pointer) && self.pointers.is_text(self.program, pointer)
    }

    /// Whether the node is a byte of a `&str`.
    pub(super) fn is_ascii(&self, node: &Node) -> bool {
        match node.shape() {
            (Op::Variable(variable), _) => self.body.ascii.contains(variable),
            (Op::Index, [base, _]) => node.ty.is_byte() && self.is_text(&base.clone().decayed()),
            _ => false,
        }
    }

    pub(super) fn is_in_heap(&self, place: &Node) -> bool {
        self.pointers.is_in_heap(self.program, place)
    }

    /// The Rust local of a C local or parameter.
    pub(super) fn local(&mut self, variable: VariableId) -> usize {
        if let Some(&local) = self.body.of_variables.get(&variable) {
            return local;
        }
        let (slot, declared) = (Some(Slot::Variable(variable)), &self.program[variable].ty);
        let form = declared.innermost().is_pointer().then(|| self.form(declared, slot));
        let (ty, role) = match self.storage(variable) {
            Storage::Heap | Storage::Kept => (String::new(), Role::Fixed),
            _ if self.pointers.is_string(variable) => ("String".into(), Role::Value),
            _ if declared.is_pointer() && matches!(form, Some(Form::Reference | Form::Slice)) => {
                (self.ty(declared, slot), Role::Reference)
            }
            _ => (self.ty(declared, slot), Role::Value),
        };
        let is_tessellator = declared.opaque() == Some(Opaque::Tessellator);
        let needs_type = is_tessellator
            || self.program.builtin(declared) == Some(Builtin::Vector)
            || declared.is_array() && !self.pointers.is_string(variable)
            || matches!(form, Some(Form::Slice | Form::Function))
            || form == Some(Form::Owned) && declared.opaque().is_none();
        let name = self.names.of(Entity::Variable(variable)).into();
        self.body.locals.push(Local { name, ty, role, needs_type });
        self.body.of_variables.insert(variable, self.body.locals.len() - 1);
        self.body.locals.len() - 1
    }

    /// The variable's name, whatever holds its value.
    pub(super) fn name(&mut self, variable: VariableId) -> Expr {
        match self.program[variable].lasts() {
            true => Expr::path(self.names.of(Entity::Variable(variable))),
            false => Expr::local(self.local(variable)),
        }
    }

    fn variable(&mut self, variable: VariableId, is_mutable: bool) -> Expr {
        let name = self.name(variable);
        match (self.body.held.get(&variable), self.storage(variable)) {
            (Some(&guard), _) => Expr::local(guard).deref(Deref::Smart),
            (_, Storage::Global | Storage::Kept) => {
                self.lock(variable, is_mutable).deref(Deref::Smart)
            }
            _ if self.lazy.contains(&variable) => name.deref(Deref::Smart),
            _ if self.pointers.is_string(variable) && self.program[variable].lasts() => {
                name.deref(Deref::Shared)
            }
            _ => name,
        }
    }

    pub(super) fn lock(&mut self, variable: VariableId, is_mutable: bool) -> Expr {
        let method = match self.storage(variable) {
            Storage::Kept => {
                if is_mutable {
                    "write"
                } else {
                    "read"
                }
            }
            _ => "lock",
        };
        self.name(variable).method(method, [])
    }

    /// Whether the global is used whole, with `get` and `set`.
    pub(super) fn is_unheld_global(&self, node: &Node) -> bool {
        node.variable().is_some_and(|it| {
            self.storage(it) == Storage::Global && !self.body.held.contains_key(&it)
        })
    }

    pub(super) fn read(&mut self, place: &Node) -> Result {
        if self.is_in_heap(place) {
            let value = self.address(place)?.method("get", []);
            return Ok(if self.program.is_string(&place.ty) {
                value.method("to_string", [])
            } else {
                value
            });
        }
        if let Some(&copy) = place.variable().and_then(|it| self.body.copies.get(&it)) {
            return Ok(Expr::local(copy));
        }
        if let Some(variable) = place.variable().filter(|_| self.is_unheld_global(place)) {
            return Ok(self.name(variable).method("get", []));
        }
        if let (Op::Index, [base, subscript]) = place.shape()
            && self.is_ascii(place)
        {
            let (text, of) =
                (self.text(&base.clone().decayed())?, self.import_trait("fixedgl_runtime::ByteAt"));
            return Ok(text.trait_method("at", of, [self.any_int(subscript)?.0]));
        }
        self.briefly_locked(place, |this| this.value_at(place))
    }

    /// What `lower` makes of `place`. A temporary lock lasts to the end of its statement, and a write
    /// before then would copy the whole value.
    pub(super) fn briefly_locked(
        &mut self,
        place: &Node,
        lower: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        let is_at_risk = |it: &VariableId| {
            self.is_unheld_global(&self.program.read(*it))
                && self.is_lockable(*it)
                && self.body.changes.changes(*it)
        };
        let Some(variable) = place.root().filter(is_at_risk) else {
            return lower(self);
        };
        if self.pointers.summaries.of_callees(place).touches(variable) {
            return lower(self);
        }
        let guard = self.new_local(&self.program[variable].name);
        self.body.held.insert(variable, guard);
        let value = lower(self);
        self.body.held.remove(&variable);
        let closure = Expr::new(Kind::Closure(self.body.locals[guard].name.clone()), [value?]);
        Ok(self.name(variable).method("with", [closure]))
    }

    /// A place that is not in the heap, as Rust names it.
    pub(super) fn place(&mut self, place: &Node, is_mutable: bool) -> Result {
        if let Some(part) = self.builtin_place(place, is_mutable)? {
            return Ok(part);
        }
        match place.shape() {
            (Op::Variable(variable), _) => Ok(self.variable(*variable, is_mutable)),
            (Op::Field(record, _), _) if self.program[*record].is_union => {
                untranslatable(place, "a member of a union that is in no variable")
            }
            (Op::Field(record, index), [whole]) => {
                Ok(self.place(whole, is_mutable)?.field(self.names.of_field(*record, *index)))
            }
            (Op::Index, [base, subscript]) => {
                let slot = Slot::of(base.same_pointer()).filter(|_| base.ty.is_pointer());
                if slot.is_some() && self.form(&base.ty, slot) == Form::Reference {
                    return self.borrowed(base.same_pointer());
                }
                let (least, most) = self.bounds(subscript);
                let is_past =
                    |index: i128| base.ty.length().is_some_and(|length| index >= length as i128);
                let reach = if base.is_row() && is_past(most) && most < 1 << 20 {
                    Reach::Unknown
                } else {
                    Reach::Within
                };
                if base.ty.is_array() && reach == Reach::Within && (is_past(least) || most < 0) {
                    let help = "C reads or writes some other variable here; make the array longer";
                    return Err(Remark::error(
                        place.place_in_source(),
                        "this subscript is outside its array",
                        help,
                    ));
                }
                let index = self.subscript_of(place, subscript, is_mutable)?;
                Ok(self
                    .elements_of(base, &Node::zero(&Type::INT), is_mutable, reach, false)?
                    .index(index))
            }
            (Op::Text(text), _) => Ok(byte_string(&[text, &[0][..]].concat()).deref(Deref::Shared)),
            (Op::List, _) if place.ty.innermost().is_number() => {
                Ok(self.value(place, None)?.pinned(super::types::primitive(place.ty.innermost())))
            }
            _ => self.value(place, None),
        }
    }

    /// A lock or a `Vec` is mutably borrowed before its subscript is evaluated.
    pub(super) fn subscript_of(
        &mut self,
        place: &Node,
        subscript: &Node,
        is_mutable: bool,
    ) -> Result {
        let index = self.subscript(subscript)?;
        let clashes = place.root().is_some_and(|root| {
            let is_indirect = !self.is_direct(place) || index_needs_slice(place);
            is_indirect && self.pointers.summaries.of(subscript).touches(root)
        });
        Ok(if is_mutable && clashes { self.ahead("index", index) } else { index })
    }

    /// What a slot that borrows points to.
    pub(super) fn borrowed(&mut self, pointer: &Node) -> Result {
        let slot = Slot::of(pointer);
        let through = if slot.is_some_and(|it| self.pointers.is_mutable(it))
            && pointer.ty.opaque().is_none()
        {
            Deref::Unique
        } else {
            Deref::Shared
        };
        let mut value = self.leaf(pointer)?;
        if value.kind == Kind::Unary("&") {
            return Ok(value.parts.remove(0));
        }
        Ok(if self.is_optional(&pointer.ty, slot) { value.method("unwrap", []) } else { value }
            .deref(through))
    }

    /// The `Vec` or the GLU object that a variable owns.
    pub(super) fn owner(&mut self, variable: &Node, is_mutable: bool) -> Result {
        self.place(variable, is_mutable)
    }

    /// A place in the heap, as a `Ptr`.
    pub(super) fn address(&mut self, place: &Node) -> Result {
        if let Some(part) = self.builtin_address(place)? {
            return Ok(part);
        }
        match place.shape() {
            (Op::Variable(variable), _) => Ok(self.name(*variable).deref(Deref::Smart)),
            (Op::Field(record, index), [whole]) => {
                let of = format!("{}Fields", self.names.of(Entity::Record(*record)));
                Ok(self.address(whole)?.trait_method(
                    self.names.of_field(*record, *index),
                    Some(of),
                    [],
                ))
            }
            (Op::Index, [base, subscript]) => {
                let is_array = base.ty.is_array() && !matches!(base.op, Op::Text(_));
                let start = if is_array {
                    self.address(base)?
                } else {
                    self.pinned_pointer(&base.clone().decayed())?
                };
                let index = self.integer_argument(subscript)?;
                Ok(match is_array {
                    true => start.method("item", [index]),
                    false if subscript.is_zero() => start,
                    false => start.method("at", [index]),
                })
            }
            // A value that lasts as long as its statement.
            _ => {
                let holder =
                    format!("{}::<{}>::new", self.runtime("Local"), self.heap_type(&place.ty));
                Ok(Expr::call(holder, [self.heap_value(place)?]).deref(Deref::Smart))
            }
        }
    }
}

/// Whether the way to a place cuts a slice, which unlike plain indexing is a call.
fn index_needs_slice(place: &Node) -> bool {
    place.parts.first().is_some_and(|base| base.op == Op::Address)
}
