//! A pointer's value, in each of its forms.

use super::lowerer::{Lowerer, Result, untranslatable};
use super::places::{Taker, borrow};
use crate::analysis::pointers::{Form, Reach, Storage};
use crate::analysis::slot::Slot;
use crate::c::{Entity, Int, Node, Op, Type};
use crate::rust::{Deref, Expr, Kind};
use crate::source::{Remark, decode};

/// The pointer without the casts that change nothing in Rust.
pub(super) fn bare(pointer: &Node) -> &Node {
    match pointer.shape() {
        (Op::Cast, [inner]) if inner.ty.is_stored_as(&pointer.ty) => bare(inner),
        _ => pointer,
    }
}

pub(super) fn is_branching(node: &Node) -> bool {
    matches!(node.op, Op::Conditional | Op::Sequence)
}

impl Lowerer<'_> {
    /// The pointer as `into` holds it.
    pub(super) fn pointer(&mut self, pointer: &Node, into: Option<Slot>) -> Result {
        let (form, is_optional) =
            (self.form(&pointer.ty, into), self.is_optional(&pointer.ty, into));
        let (node, from) = (bare(pointer), Slot::of(bare(pointer)));
        let is_mutable = into.is_some_and(|slot| self.pointers.is_mutable(slot));
        let value = match form {
            _ if node.op == Op::Zero => return Ok(self.zero(&pointer.ty, into)),
            _ if is_branching(node) => {
                return self.branching(node, &mut |this, it| this.pointer(it, into));
            }
            Form::Function => return self.function_pointer(node, is_optional),
            Form::Shared => return self.shared(node),
            _ if is_optional && self.is_optional(&node.ty, from) => {
                let (value, first) =
                    (self.leaf(node)?, Expr::literal("it").index(Expr::number(0)).unary("&"));
                let narrows = self.form(&node.ty, from) != form;
                return Ok(if narrows {
                    value.method("map", [Expr::new(Kind::Closure("it".into()), [first])])
                } else {
                    value
                });
            }
            Form::Font => self.font(node)?,
            Form::Owned => return self.allocation(node),
            Form::Arguments if node.op == Op::Call => return self.call(node),
            Form::Text => borrow(self.text(node)?, false, Taker::Coercing),
            Form::Reference if node.ty.opaque().is_some() => self.object(node)?,
            Form::Reference if let Some(reference) = self.object_reference(node, into)? => {
                reference
            }
            Form::Reference => borrow(
                self.place(&node.clone().index(Node::zero(&Type::INT)), is_mutable)?,
                is_mutable,
                Taker::Coercing,
            ),
            Form::Slice | Form::Arguments => {
                let reach = into.map_or(Reach::Unknown, |slot| self.pointers.reach(slot));
                let is_array = node.root().is_some_and(|it| {
                    self.program[it].ty.is_array() && self.storage(it) != Storage::Kept
                });
                borrow(
                    self.elements(node, is_mutable, reach, false)?,
                    is_mutable,
                    if is_array { Taker::Unsizing } else { Taker::Coercing },
                )
            }
        };
        Ok(if is_optional { Expr::call("Some", [value]) } else { value })
    }

    fn allocation(&mut self, node: &Node) -> Result {
        let Some((count, element)) = self.program.allocated_count(node).zip(node.ty.pointee())
        else {
            return self.call(node);
        };
        let repeat = Expr::new(Kind::Repeat, [self.zero(element, None), self.subscript(&count)?]);
        Ok(Expr::new(Kind::Macro("vec".into()), [repeat]))
    }

    /// All from where a borrowed pointer points, as a place that can be indexed. With `may_nest`,
    /// it may be in rows.
    pub(super) fn elements(
        &mut self,
        pointer: &Node,
        is_mutable: bool,
        reach: Reach,
        may_nest: bool,
    ) -> Result {
        let (node, slot) = (bare(pointer), Slot::of(bare(pointer)));
        let through = if is_mutable { Deref::Unique } else { Deref::Shared };
        if let Some((base, first)) = node.element_address() {
            return self.elements_of(base, first, is_mutable, reach, may_nest);
        }
        let one = match (node.shape(), self.form(&node.ty, slot)) {
            ((Op::Zero, _), _) => return Ok(Expr::new(Kind::Array, [])),
            ((Op::Address, [place]), _) => self.place(place, is_mutable)?,
            _ if is_branching(node) => {
                let mut slice = |this: &mut Self, it: &Node| {
                    let all = this
                        .elements(it, is_mutable, reach, false)?
                        .index(Expr::range(None, None, false));
                    Ok(borrow(all, is_mutable, Taker::Generic))
                };
                return Ok(self.branching(node, &mut slice)?.deref(through));
            }
            (_, Form::Owned) => return self.owner(node, is_mutable),
            (_, Form::Arguments) if slot.is_some_and(|it| !it.is_parameter(self.program)) => {
                return self.place(node, false);
            }
            (_, Form::Reference) => self.borrowed(node)?,
            _ => return self.borrowed(node),
        };
        if may_nest {
            return Ok(one);
        }
        let function = if is_mutable { "std::slice::from_mut" } else { "std::slice::from_ref" };
        Ok(Expr::call(function, [borrow(one, is_mutable, Taker::Unsizing)]).deref(through))
    }

    /// The elements of an array or a pointer from `first` on, through later rows if `reach` needs
    /// them.
    pub(super) fn elements_of(
        &mut self,
        base: &Node,
        first: &Node,
        is_mutable: bool,
        reach: Reach,
        may_nest: bool,
    ) -> Result {
        let is_start = first.is_zero();
        let whole = match base.shape() {
            _ if base.ty.is_pointer() => {
                self.elements(base, is_mutable, Reach::Unknown, may_nest && is_start)?
            }
            (Op::Index, [table, row]) if reach.may_leave(base, first) => {
                let rows =
                    self.elements_of(table, row, is_mutable, Reach::Unknown, may_nest && is_start)?;
                match (may_nest && is_start, is_mutable) {
                    (true, _) => rows,
                    (false, true) => rows.method("as_flattened_mut", []).deref(Deref::Unique),
                    (false, false) => rows.method("as_flattened", []).deref(Deref::Shared),
                }
            }
            _ => self.place(base, is_mutable)?,
        };
        if is_start {
            return Ok(whole);
        }
        let start = self.subscript_of(&base.clone().decayed().address(), first, is_mutable)?;
        Ok(whole.index(Expr::range(Some(start), None, false)))
    }

    /// A string, as a place of type `str` or `String`.
    pub(super) fn text(&mut self, pointer: &Node) -> Result {
        let node = bare(pointer);
        match (node.shape(), node.element_address()) {
            (_, Some((base, first))) => {
                let whole = match &base.op {
                    Op::Text(text) => self.string_literal(base, text).deref(Deref::Shared),
                    _ if base.ty.is_pointer() => self.text(base)?,
                    _ => self.place(base, false)?,
                };
                Ok(if first.is_zero() {
                    whole
                } else {
                    whole.index(Expr::range(Some(self.subscript(first)?), None, false))
                })
            }
            ((Op::Zero, _), _) => Ok(Expr::literal("\"\"").deref(Deref::Shared)),
            _ if is_branching(node) => {
                let mut slice = |this: &mut Self, it: &Node| {
                    let text = this.text(it)?;
                    Ok(if text.kind == Kind::Deref(Deref::Shared) {
                        text.undereferenced()
                    } else {
                        text.index(Expr::range(None, None, false)).unary("&")
                    })
                };
                Ok(self.branching(node, &mut slice)?.deref(Deref::Shared))
            }
            ((Op::Index, [argv, _]), _) if argv.ty.is_pointer() => self.place(node, false),
            _ => self.borrowed(node),
        }
    }

    pub(super) fn string_literal(&mut self, literal: &Node, text: &[u8]) -> Expr {
        match self.program.named_strings.get(&literal.span) {
            Some(&constant) => Expr::path(self.names.of(Entity::Constant(constant))),
            None => Expr::literal(format!("{:?}", decode(text))),
        }
    }

    /// A string as `==` and `format!` take it.
    pub(super) fn text_operand(&mut self, pointer: &Node) -> Result {
        let text = self.text(pointer)?;
        let is_slice = text.kind == Kind::Deref(Deref::Shared)
            || matches!(text.parts.get(1), Some(Expr { kind: Kind::Range { .. }, .. }));
        Ok(if is_slice { borrow(text, false, Taker::Generic) } else { text })
    }

    pub(super) fn font(&mut self, pointer: &Node) -> Result {
        let node = bare(pointer);
        match node.shape() {
            _ if self.is_shared(node) => Ok(self.shared(node)?.method("font", [])),
            _ if is_branching(node) => self.branching(node, &mut Self::font),
            (Op::Cast, [name]) => self.leaf(name),
            (Op::Zero, _) => untranslatable(node, "a null font"),
            _ => self.leaf(node),
        }
    }

    /// A reference to a quadric, tessellator or NURBS object.
    pub(super) fn object(&mut self, pointer: &Node) -> Result {
        let node = bare(pointer);
        match self.form(&node.ty, Slot::of(node)) {
            _ if node.routine().is_some() => Ok(self.call(node)?.unary("&")),
            Form::Owned => Ok(borrow(self.owner(node, false)?, false, Taker::Coercing)),
            Form::Reference => self.leaf(node),
            _ if is_branching(node) && !self.is_shared(node) => {
                self.branching(node, &mut Self::object)
            }
            _ => Ok(self.shared(node)?.method("get", []).unary("&")),
        }
    }

    pub(super) fn function_pointer(&mut self, pointer: &Node, is_optional: bool) -> Result {
        let node = bare(pointer);
        let (value, is_option) = match node.shape() {
            _ if is_branching(node) => {
                return self
                    .branching(node, &mut |this, it| this.function_pointer(it, is_optional));
            }
            (Op::Zero, _) => (Expr::path("None"), true),
            (Op::Function(function), _) => {
                (Expr::path(self.names.of(Entity::Function(*function))), false)
            }
            (Op::Routine(_), _) => {
                return untranslatable(node, "a pointer to this function of a library");
            }
            (Op::Cast, [inner]) if inner.ty.signature().is_some() => {
                let help =
                    "give the pointer's type the parameters of the functions that it points to";
                return Err(Remark::error(
                    node.place_in_source(),
                    "a function is used with another signature than its own",
                    help,
                ));
            }
            (Op::Cast, [inner]) => (self.pointer_cast(inner, &node.ty)?, true),
            _ => (self.leaf(node)?, self.is_optional(&node.ty, Slot::of(node))),
        };
        Ok(match (is_option, is_optional) {
            (false, true) => Expr::call("Some", [value]),
            (true, false) => value.method("unwrap", []),
            _ => value,
        })
    }

    /// `count` as a `usize`, for the length of a slice.
    pub(super) fn count(&mut self, count: &Node) -> Result {
        self.int(count, Int::Usize)
    }
}
