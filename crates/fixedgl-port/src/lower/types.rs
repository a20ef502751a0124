//! Spells types, and the value that each starts with.

use super::lowerer::Lowerer;
use crate::analysis::pointers::Form;
use crate::analysis::slot::Slot;
use crate::c::{self, Alias, Entity, Int, Opaque, Signature, Type};
use crate::rust::{Expr, Hole, Kind, inline};

pub(super) fn int_name(int: Int) -> &'static str {
    match int {
        Int::Bool => "bool",
        Int::Char | Int::U8 => "u8",
        Int::I8 => "i8",
        Int::I16 => "i16",
        Int::U16 => "u16",
        Int::I32 => "i32",
        Int::U32 => "u32",
        Int::I64 => "i64",
        Int::U64 => "u64",
        Int::Usize => "usize",
    }
}

/// The primitive that holds a number.
pub(super) fn primitive(ty: &Type) -> &'static str {
    ty.int().map_or(if *ty == Type::F32 { "f32" } else { "f64" }, int_name)
}

impl Lowerer<'_> {
    /// A pointer that is in no slot is a `Ptr`.
    pub(super) fn form(&self, ty: &Type, slot: Option<Slot>) -> Form {
        let otherwise = if ty.signature().is_some() { Form::Function } else { Form::Shared };
        slot.map_or(otherwise, |slot| self.pointers.form(self.program, slot))
    }

    pub(super) fn is_optional(&self, ty: &Type, slot: Option<Slot>) -> bool {
        slot.map_or(ty.signature().is_some(), |slot| self.pointers.is_optional(self.program, slot))
    }

    pub(super) fn ty(&mut self, ty: &Type, slot: Option<Slot>) -> String {
        if let Some(builtin) = self.builtin_type(ty, slot) {
            return builtin;
        }
        match (&ty.kind, &ty.alias) {
            (_, Some(Alias::Gl(name))) => self.prelude(name),
            (_, Some(Alias::Toolkit(path))) => self.import(path),
            (_, Some(Alias::Own(alias))) => self.names.of(Entity::Alias(*alias)).into(),
            (c::Kind::Int(_) | c::Kind::F32 | c::Kind::F64, _) => primitive(ty).into(),
            (c::Kind::Array(element, _), _) => {
                format!("[{}; {}]", self.ty(element, slot), inline(&self.length(ty)))
            }
            (c::Kind::Record(record), _) => self.names.of(Entity::Record(*record)).into(),
            (c::Kind::Pointer(pointee), _) => {
                let pointer = self.pointer_type(ty, pointee, slot);
                if self.is_optional(ty, slot) { format!("Option<{pointer}>") } else { pointer }
            }
            (c::Kind::Opaque(Opaque::Quadric), _) => self.prelude("GLUquadricObj"),
            (c::Kind::Opaque(Opaque::Nurbs), _) => self.prelude("GLUnurbsObj"),
            (c::Kind::Opaque(Opaque::Tessellator), _) => self.runtime("Tessellator"),
            (c::Kind::Opaque(Opaque::File), _) => self.runtime("File"),
            (c::Kind::Function(signature), _) => self.function_type(signature),
            (c::Kind::Void | c::Kind::Unsupported(_), _) => self.runtime("Void"),
        }
    }

    pub(super) fn length(&mut self, array: &Type) -> Expr {
        let spelled = match &array.alias {
            Some(Alias::Length(length)) => self.int(length, Int::Usize).ok(),
            _ => None,
        };
        spelled.filter(Expr::is_constant).unwrap_or(Expr::number(array.length().unwrap_or(0)))
    }

    fn pointer_type(&mut self, ty: &Type, pointee: &Type, slot: Option<Slot>) -> String {
        let form = self.form(ty, slot);
        let borrow = match slot {
            Some(Slot::Field(..) | Slot::Result(_)) => "&'static ",
            Some(slot) if self.pointers.is_mutable(slot) && ty.opaque().is_none() => "&mut ",
            _ => "&",
        };
        let is_parameter = slot.is_some_and(|slot| slot.is_parameter(self.program));
        match (form, ty.opaque()) {
            (Form::Text, _) => format!("{borrow}str"),
            (Form::Font, _) => self.prelude("Font"),
            (Form::Arguments, _) => if is_parameter { "&[String]" } else { "Vec<String>" }.into(),
            (Form::Function, _) | (_, Some(Opaque::File)) | (Form::Owned, Some(_)) => {
                self.ty(pointee, None)
            }
            (Form::Reference, _) if borrow == "&" => format!("&{}", self.borrowed_type(pointee)),
            (Form::Reference, _) => format!("{borrow}{}", self.ty(pointee, None)),
            (Form::Slice, _) => format!("{borrow}[{}]", self.ty(pointee, None)),
            (Form::Owned, None) => format!("Vec<{}>", self.ty(pointee, None)),
            (Form::Shared, _) => format!("{}<{}>", self.handle(ty), self.heap_type(pointee)),
        }
    }

    /// The run-time crate's type for a pointer.
    pub(super) fn handle(&mut self, pointer: &Type) -> String {
        self.runtime(match pointer.opaque() {
            Some(Opaque::File) => "File",
            Some(_) => "Handle",
            None => "Ptr",
        })
    }

    fn function_type(&mut self, signature: &Signature) -> String {
        let mut parameters: Vec<String> =
            signature.parameters.iter().map(|it| self.ty(it, None)).collect();
        if signature.is_variadic {
            parameters.push(self.ty(&Type::from(Int::U64).pointer(), None));
        }
        let result = (!signature.result.is_void())
            .then(|| format!(" -> {}", self.ty(&signature.result, None)));
        format!("fn({}){}", parameters.join(", "), result.unwrap_or_default())
    }

    pub(super) fn zero(&mut self, ty: &Type, slot: Option<Slot>) -> Expr {
        match &ty.kind {
            c::Kind::Int(Int::Bool) => Expr::literal("false"),
            c::Kind::Int(_) => Expr::number(0),
            c::Kind::F32 | c::Kind::F64 => Expr::number("0.0"),
            c::Kind::Array(element, _) => {
                let mut each = self.zero(element, slot);
                if !self.is_copy(element) && !matches!(each.kind, Kind::Path(_)) {
                    each = Expr::new(Kind::Constant, [each]);
                }
                Expr::new(Kind::Repeat, [each, self.length(ty)])
            }
            c::Kind::Record(_) if let Some(zero) = self.builtin_zero(ty, slot) => zero,
            c::Kind::Record(record) => {
                Expr::path(format!("{}::ZERO", self.names.of(Entity::Record(*record))))
            }
            c::Kind::Pointer(_) if self.is_optional(ty, slot) => Expr::path("None"),
            c::Kind::Pointer(_) => match (self.form(ty, slot), ty.opaque()) {
                (Form::Shared, _) => Expr::path(format!("{}::NULL", self.handle(ty))),
                (_, Some(Opaque::Nurbs)) => Expr::call(self.prelude("gluNewNurbsRenderer"), []),
                (_, Some(Opaque::Tessellator)) => Expr::call(self.prelude("gluNewTess"), []),
                (_, Some(_)) => Expr::call(self.prelude("gluNewQuadric"), []),
                (Form::Text, _) => Expr::literal("\"\""),
                (Form::Owned | Form::Arguments, _) => Expr::call("Vec::new", []),
                (Form::Font, _) => Expr::path(self.prelude("GLUT_BITMAP_9_BY_15")),
                (Form::Function, _) => {
                    let count = ty
                        .signature()
                        .map_or(0, |it| it.parameters.len() + usize::from(it.is_variadic));
                    let panic = Expr::new(
                        Kind::Format("unreachable", vec![Hole::Text("a null function".into())]),
                        [],
                    );
                    Expr::new(Kind::Closure(vec!["_"; count].join(", ")), [panic])
                }
                (Form::Slice | Form::Reference, _) => Expr::new(Kind::Array, []).unary("&"),
            },
            _ => Expr::path(self.runtime("Void")),
        }
    }
}
