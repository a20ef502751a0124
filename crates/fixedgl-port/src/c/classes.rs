//! What a program's tables say about C++'s classes and references.

use std::collections::HashSet;

use super::ids::{FunctionId, RecordId, VariableId};
use super::objects::{Builtin, Role};
use super::program::Program;
use super::tree::{Alias, Kind, Type};

impl Program {
    pub(crate) fn builtin(&self, ty: &Type) -> Option<Builtin> {
        self.objects.builtins.get(&ty.record()?).copied()
    }

    pub(crate) fn is_glam(&self, ty: &Type) -> bool {
        matches!(
            self.builtin(ty),
            Some(Builtin::Components | Builtin::Matrix | Builtin::Quaternion)
        )
    }

    pub(crate) fn is_string(&self, ty: &Type) -> bool {
        self.builtin(ty) == Some(Builtin::String)
    }

    pub(crate) fn is_reference(&self, variable: VariableId) -> bool {
        self.objects.references.contains(&variable)
    }

    pub(crate) fn role(&self, function: FunctionId) -> Option<Role> {
        self.objects.members.get(&function).map(|member| member.role)
    }

    /// Whether `test` holds for the type, or for that of any field or element within it.
    pub(crate) fn contains(&self, ty: &Type, test: &dyn Fn(&Type) -> bool) -> bool {
        self.contains_within(ty, test, &mut HashSet::new())
    }

    /// A struct may hold a vector of itself, so `seen` ends the search.
    fn contains_within(
        &self,
        ty: &Type,
        test: &dyn Fn(&Type) -> bool,
        seen: &mut HashSet<RecordId>,
    ) -> bool {
        match &ty.kind {
            _ if test(ty) => true,
            Kind::Array(element, _) => self.contains_within(element, test, seen),
            Kind::Record(record) if seen.insert(*record) => {
                self[*record].fields.iter().any(|it| self.contains_within(&it.ty, test, seen))
            }
            _ => false,
        }
    }
}

impl Type {
    /// Whether a value of it owns a vector in the heap, or a stream.
    pub(crate) fn is_owner(&self) -> bool {
        matches!(self.alias, Some(Alias::Owner))
    }
}
