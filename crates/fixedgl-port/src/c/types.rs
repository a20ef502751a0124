//! Making C's types, asking about them, and the rules of their arithmetic.

use std::rc::Rc;

use super::ids::RecordId;
use super::int::Int;
use super::tree::{Kind, Opaque, Signature, Type};

impl Opaque {
    pub(crate) fn named(name: &str) -> Option<Self> {
        match name {
            "FILE" => Some(Self::File),
            "GLUquadric" => Some(Self::Quadric),
            "GLUnurbs" => Some(Self::Nurbs),
            "GLUtesselator" => Some(Self::Tessellator),
            _ => None,
        }
    }
}

impl From<Kind> for Type {
    fn from(kind: Kind) -> Self {
        Self { kind, alias: None }
    }
}

impl From<Int> for Type {
    fn from(int: Int) -> Self {
        Kind::Int(int).into()
    }
}

impl Type {
    pub(crate) const VOID: Self = Self { kind: Kind::Void, alias: None };
    pub(crate) const BOOL: Self = Self { kind: Kind::Int(Int::Bool), alias: None };
    pub(crate) const INT: Self = Self { kind: Kind::Int(Int::I32), alias: None };
    pub(crate) const SIZE: Self = Self { kind: Kind::Int(Int::Usize), alias: None };
    pub(crate) const F32: Self = Self { kind: Kind::F32, alias: None };
    pub(crate) const F64: Self = Self { kind: Kind::F64, alias: None };

    pub(crate) fn pointer(&self) -> Self {
        Kind::Pointer(Rc::new(self.clone())).into()
    }

    pub(crate) fn array(&self, length: usize) -> Self {
        Kind::Array(Rc::new(self.clone()), length).into()
    }

    pub(crate) fn int(&self) -> Option<Int> {
        if let Kind::Int(int) = self.kind { Some(int) } else { None }
    }

    pub(crate) fn is_void(&self) -> bool {
        self.kind == Kind::Void
    }

    pub(crate) fn is_bool(&self) -> bool {
        self.int() == Some(Int::Bool)
    }

    pub(crate) fn is_byte(&self) -> bool {
        matches!(self.int(), Some(Int::Char | Int::U8))
    }

    pub(crate) fn is_float(&self) -> bool {
        matches!(self.kind, Kind::F32 | Kind::F64)
    }

    pub(crate) fn is_number(&self) -> bool {
        self.is_float() || self.int().is_some()
    }

    pub(crate) fn is_pointer(&self) -> bool {
        self.pointee().is_some()
    }

    pub(crate) fn is_array(&self) -> bool {
        self.length().is_some()
    }

    pub(crate) fn pointee(&self) -> Option<&Type> {
        if let Kind::Pointer(pointee) = &self.kind { Some(pointee) } else { None }
    }

    pub(crate) fn length(&self) -> Option<usize> {
        if let Kind::Array(_, length) = self.kind { Some(length) } else { None }
    }

    /// What indexing an array or a pointer gives.
    pub(crate) fn element(&self) -> Option<&Type> {
        match &self.kind {
            Kind::Pointer(element) | Kind::Array(element, _) => Some(element),
            _ => None,
        }
    }

    /// The type itself, or what arrays of it hold at the bottom.
    pub(crate) fn innermost(&self) -> &Type {
        if let Kind::Array(element, _) = &self.kind { element.innermost() } else { self }
    }

    pub(crate) fn record(&self) -> Option<RecordId> {
        if let Kind::Record(record) = self.kind { Some(record) } else { None }
    }

    /// The signature of the function that this points to.
    pub(crate) fn signature(&self) -> Option<&Signature> {
        if let Kind::Function(signature) = &self.pointee()?.kind { Some(signature) } else { None }
    }

    /// The library's type that this points to.
    pub(crate) fn opaque(&self) -> Option<Opaque> {
        if let Kind::Opaque(opaque) = self.pointee()?.kind { Some(opaque) } else { None }
    }

    /// The name of a part of it that has no translation.
    pub(crate) fn unsupported(&self) -> Option<&str> {
        match &self.kind {
            Kind::Unsupported(name) => Some(name),
            _ => self.element()?.unsupported(),
        }
    }

    /// Whether Rust holds the two as the same type.
    pub(crate) fn is_stored_as(&self, other: &Type) -> bool {
        match (&self.kind, &other.kind) {
            (Kind::Int(one), Kind::Int(other)) => one.stored() == other.stored(),
            (Kind::Pointer(one), Kind::Pointer(other)) => one.is_stored_as(other),
            (Kind::Array(one, n), Kind::Array(other, m)) => n == m && one.is_stored_as(other),
            (one, other) => one == other,
        }
    }

    /// The type after C's integer promotions.
    pub(crate) fn promoted(&self) -> Type {
        if self.int().is_some_and(|int| int < Int::I32) { Self::INT } else { self.clone() }
    }

    /// The type in which C does arithmetic on the two.
    pub(crate) fn common(&self, other: &Type) -> Type {
        match (&self.kind, &other.kind) {
            (Kind::F64, _) | (_, Kind::F64) => Self::F64,
            (Kind::F32, _) | (_, Kind::F32) => Self::F32,
            (Kind::Int(one), Kind::Int(other)) => Int::I32.max(*one).max(*other).into(),
            _ => self.clone(),
        }
    }
}
