//! `Vec`, `String`, streams and glam's types: their names, their parts, and cloning them.

use crate::analysis::pointers::{Form, Storage};
use crate::analysis::slot::Slot;
use crate::c::{Builtin, Home, Kind as CKind, Node, Op, Type, VariableId};
use crate::lower::lowerer::{Lowerer, Result, untranslatable};
use crate::rust::{Deref, Expr, Kind};

const AXES: [&str; 4] = ["x", "y", "z", "w"];

impl Lowerer<'_> {
    /// An item of the run-time crate's module for C++.
    pub(super) fn cpp(&mut self, name: &str) -> String {
        self.runtime(&format!("cpp::{name}"))
    }

    pub(in crate::lower) fn builtin_type(
        &mut self,
        ty: &Type,
        slot: Option<Slot>,
    ) -> Option<String> {
        Some(match self.program.builtin(ty)? {
            Builtin::Vector => format!("Vec<{}>", self.item_type(ty)?),
            Builtin::String if self.shares_strings(slot) => self.cpp("SharedString"),
            Builtin::String => "String".into(),
            Builtin::Stream => self.cpp("Stream"),
            _ => return None,
        })
    }

    fn item_type(&mut self, vector: &Type) -> Option<String> {
        let record =
            vector.record().filter(|_| self.program.builtin(vector) == Some(Builtin::Vector))?;
        Some(self.ty(self.program[record].fields[0].ty.element()?, None))
    }

    /// What a `&` of the type is best a reference to.
    pub(in crate::lower) fn borrowed_type(&mut self, ty: &Type) -> String {
        match self.item_type(ty) {
            Some(item) => format!("[{item}]"),
            None if self.program.is_string(ty) => "str".into(),
            None => self.ty(ty, None),
        }
    }

    pub(in crate::lower) fn builtin_zero(&mut self, ty: &Type, slot: Option<Slot>) -> Option<Expr> {
        let name = self.ty(ty, slot);
        Some(match self.program.builtin(ty)? {
            Builtin::Vector => Expr::call("Vec::new", []),
            Builtin::String if self.shares_strings(slot) => Expr::path(format!("{name}::EMPTY")),
            Builtin::String => Expr::call("String::new", []),
            Builtin::Stream => Expr::path(format!("{name}::NULL")),
            Builtin::Quaternion => {
                Expr::call(format!("{name}::from_xyzw"), vec![Expr::number("0.0"); 4])
            }
            Builtin::Components | Builtin::Matrix => return None,
        })
    }

    /// Whether Rust's type for it is `Copy`.
    pub(in crate::lower) fn is_copy(&self, ty: &Type) -> bool {
        match (&ty.kind, self.program.builtin(ty)) {
            (_, Some(Builtin::Vector | Builtin::String)) => false,
            (CKind::Array(element, _), _) => self.is_copy(element),
            (CKind::Record(record), _)
                if self.program.is_cpp && !self.pointers.is_plain_data(*record) =>
            {
                self.program[*record].fields.iter().all(|field| self.is_copy(&field.ty))
            }
            _ => true,
        }
    }

    /// The value at a place that is not in the heap.
    pub(in crate::lower) fn value_at(&mut self, place: &Node) -> Result {
        let value = self.place(place, false)?;
        let is_unsized = value.kind == Kind::Deref(Deref::Shared)
            && place
                .parts
                .first()
                .is_some_and(|it| self.form(&it.ty, Slot::of(it)) == Form::Reference);
        let method = match self.program.builtin(&place.ty) {
            _ if self.is_copy(&place.ty) || !place.is_place() => return Ok(value),
            Some(Builtin::String) if is_unsized || self.shares_strings(Slot::of(place)) => {
                "to_string"
            }
            Some(Builtin::Vector) if is_unsized => "to_vec",
            _ => "clone",
        };
        Ok(value.method(method, []))
    }

    /// The items of a `Vec`, or a part of one of glam's values.
    pub(in crate::lower) fn builtin_place(
        &mut self,
        place: &Node,
        is_mutable: bool,
    ) -> Result<Option<Expr>> {
        let field = if place.op == Op::Index { &place.parts[0] } else { place };
        let (Op::Field(_, index), [whole]) = field.shape() else { return Ok(None) };
        let (builtin, subscript) = (self.program.builtin(&whole.ty), place.parts.get(1));
        let axis = subscript
            .and_then(Node::natural)
            .filter(|&it| Some(it) < field.ty.length() && *index == 0);
        let through = if is_mutable { Deref::Unique } else { Deref::Shared };
        let receiver = |this: &mut Self| {
            let whole = this.place(whole, is_mutable)?;
            Ok(if is_mutable { whole.unary("&mut ") } else { whole })
        };
        Ok(Some(match (builtin, subscript, axis) {
            (Some(Builtin::Vector), None, _) => self.place(whole, is_mutable)?,
            (Some(Builtin::Components), _, Some(axis)) => {
                self.place(whole, is_mutable)?.field(AXES[axis])
            }
            (Some(Builtin::Matrix), _, Some(axis)) => {
                self.place(whole, is_mutable)?.field(&format!("{}_axis", AXES[axis]))
            }
            (Some(Builtin::Components), Some(subscript), _) => {
                let index = self.subscript_of(place, subscript, is_mutable)?;
                self.place(whole, is_mutable)?.index(index)
            }
            (Some(Builtin::Matrix), Some(subscript), _) if *index == 0 => {
                let index = self.subscript_of(place, subscript, is_mutable)?;
                match is_mutable {
                    true => receiver(self)?.method("col_mut", [index]).deref(through),
                    false => receiver(self)?.trait_method("col", Some(String::new()), [index]),
                }
            }
            (Some(Builtin::Matrix), None, _) if *index == 0 => {
                return untranslatable(place, "a pointer to the columns of a matrix");
            }
            (Some(Builtin::Components | Builtin::Matrix), None, _) => {
                let of = self.import_trait("fixedgl_runtime::cpp::Components");
                let name = if is_mutable { "components_mut" } else { "components" };
                receiver(self)?.trait_method(name, of, []).deref(through)
            }
            _ => return Ok(None),
        }))
    }

    /// A part of one of glam's values in the heap.
    pub(in crate::lower) fn builtin_address(&mut self, place: &Node) -> Result<Option<Expr>> {
        let axis =
            place.parts.get(1).and_then(Node::natural).filter(|it| place.ty.is_number() && *it < 4);
        let (field, axis) = match (place.shape(), axis) {
            ((Op::Index, [field, _]), Some(_)) if matches!(field.op, Op::Field(_, 0)) => {
                (field, axis)
            }
            _ => (place, None),
        };
        let (Op::Field(record, index), [whole]) = field.shape() else { return Ok(None) };
        if !self.program.is_glam(&whole.ty) {
            return Ok(None);
        }
        let name = axis.map_or(self.program[*record].fields[*index].name.as_str(), |it| AXES[it]);
        let of = self.import_trait("fixedgl_runtime::cpp::GlamFields");
        Ok(Some(self.address(whole)?.trait_method(name, of, [])))
    }

    /// OpenGL takes most of glam's values as they are.
    pub(in crate::lower) fn without_components(&self, pointer: &Node, mut numbers: Expr) -> Expr {
        let whole =
            pointer.element_address().and_then(|(field, _)| field.parts.first()?.ty.record());
        let is_taken =
            |name: &str| name.ends_with("Mat4") || name.contains("Vec") && !name.starts_with('U');
        match numbers.parts.first().map(|it| &it.kind) {
            Some(Kind::Method(name, _))
                if name.starts_with("components")
                    && whole.is_some_and(|it| is_taken(&self.program[it].name)) =>
            {
                numbers.parts[0].parts[0].unborrowed().clone()
            }
            _ => numbers.take(),
        }
    }

    /// Whether the borrow checker follows the way to the place, as it does not through a lock or a
    /// `Vec`, or into some of glam's values.
    pub(in crate::lower) fn is_direct(&self, place: &Node) -> bool {
        let is_builtin_part = |it: &Node| {
            matches!(it.op, Op::Field(..)) && self.program.builtin(&it.parts[0].ty).is_some()
        };
        place.root().is_some_and(|it| self.storage(it) == Storage::Plain && !self.is_owner(it))
            && !place.any(&is_builtin_part)
    }

    /// Whether the compiler can work out a global's first value. glam's operators are not `const`.
    pub(in crate::lower) fn starts_constant(&self, variable: VariableId, value: &Expr) -> bool {
        let computes = |it: &Node| {
            it.routine().is_some_and(|it| {
                it.home == Home::Pattern && it.name.trim_start_matches('-').starts_with('$')
            }) || matches!(it.op, Op::Field(..)) && self.program.is_glam(&it.parts[0].ty)
        };
        value.is_constant()
            && !self.program[variable].initial.as_ref().is_some_and(|it| it.any(&computes))
    }
}
