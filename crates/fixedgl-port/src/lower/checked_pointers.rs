//! Pointers as the run-time crate's `Ptr`, `Handle` and `File`.

use super::lowerer::{Lowerer, Result, untranslatable};
use super::places::{Taker, borrow};
use super::pointers::{bare, is_branching};
use super::values::byte_string;
use crate::c::{Node, Op, Returns, Type};
use crate::rust::{Expr, Kind};

impl Lowerer<'_> {
    /// As [`Self::shared`], where nothing around it tells Rust the type.
    pub(super) fn pinned_pointer(&mut self, pointer: &Node) -> Result {
        match pointer
            .ty
            .pointee()
            .filter(|_| pointer.op == Op::Zero && pointer.ty.opaque().is_none())
        {
            Some(pointee) => Ok(Expr::path(format!(
                "{}::<{}>::NULL",
                self.handle(&pointer.ty),
                self.heap_type(pointee)
            ))),
            None => self.shared(pointer),
        }
    }

    /// The pointer as a `Ptr`, `Handle` or `File`.
    pub(super) fn shared(&mut self, pointer: &Node) -> Result {
        let node = bare(pointer);
        let is_only_text = |this: &Self| {
            node.routine().map_or(node.op == Op::Index && !this.is_shared(node), |it| {
                it.returns == Returns::Str
            })
        };
        match node.shape() {
            (Op::Zero, _) => Ok(self.zero(&node.ty, None)),
            _ if is_branching(node) => self.branching(node, &mut Self::shared),
            (Op::Cast, [inner]) => self.pointer_cast(inner, &node.ty),
            (Op::Address, [place]) => match (&place.container().op, node.literal_text()) {
                (Op::Text(_), Some(text)) => {
                    let literal = if text.is_ascii() {
                        self.string_literal(place.container(), text)
                    } else {
                        byte_string(text)
                    };
                    Ok(Expr::call(format!("{}::text", self.runtime("Ptr")), [literal]))
                }
                _ => self.address(place),
            },
            _ if is_only_text(self) => Ok(Expr::call(
                format!("{}::text", self.runtime("Ptr")),
                [borrow(self.text(node)?, false, Taker::Generic)],
            )),
            _ => match node.routine().map(|routine| routine.name.as_str()) {
                Some(name) if name.starts_with("gluNew") => {
                    Ok(Expr::call(format!("{}::new", self.runtime("Handle")), [self.call(node)?]))
                }
                Some("__fixedgl_command_line" | "__fixedgl_glut_init") => Ok(Expr::call(
                    format!("{}::arguments", self.runtime("Ptr")),
                    [self.call(node)?],
                )),
                Some("malloc" | "calloc" | "alloca" | "realloc") => {
                    self.heap_allocation(node, &node.ty)
                }
                _ => self.leaf(node),
            },
        }
    }

    fn heap_allocation(&mut self, call: &Node, ty: &Type) -> Result {
        let (mut value, pointee) =
            (self.call(call)?, self.heap_type(ty.pointee().unwrap_or(&Type::VOID)));
        match (call.call_of("realloc"), &mut value.parts[0].kind) {
            (Some([old, _]), _) if old.ty.is_stored_as(ty) => {}
            (None, Kind::Path(path)) => *path = format!("{path}::<{pointee}>"),
            _ => value = value.method(format!("cast::<{pointee}>"), []),
        }
        Ok(value)
    }

    pub(super) fn pointer_cast(&mut self, inner: &Node, ty: &Type) -> Result {
        let is_address = |ty: &Type| ty.opaque().is_none() && ty.signature().is_none();
        let pointee = self.heap_type(ty.pointee().unwrap_or(&Type::VOID));
        match inner.op {
            Op::Named(constant, _) if self.program[constant].ty.opaque().is_some() => {
                self.leaf(inner)
            }
            Op::Named(constant, _) if self.program[constant].ty.is_pointer() => {
                let font =
                    Expr::call(format!("{}::from_font", self.runtime("Ptr")), [self.leaf(inner)?]);
                Ok(if ty.pointee().is_some_and(Type::is_void) {
                    font
                } else {
                    font.method(format!("cast::<{pointee}>"), [])
                })
            }
            _ if !inner.ty.is_pointer() && is_address(ty) => Ok(Expr::call(
                format!("{}::<{pointee}>::from_address", self.runtime("Ptr")),
                [self.any_int(inner)?.0],
            )),
            _ if !inner.ty.is_pointer() => {
                untranslatable(inner, "a number that stands for a function or an object")
            }
            _ if inner
                .routine()
                .is_some_and(|it| it.name.ends_with("alloc") || it.name == "alloca")
                && is_address(ty) =>
            {
                self.heap_allocation(inner, ty)
            }
            _ if is_address(&inner.ty) && is_address(ty) => {
                Ok(self.pinned_pointer(inner)?.method(format!("cast::<{pointee}>"), []))
            }
            _ => {
                let types = format!("{}, {}", self.ty(&inner.ty, None), self.ty(ty, None));
                Ok(Expr::call(
                    format!("{}::<{types}>", self.runtime("reinterpret")),
                    [self.pointer(inner, None)?],
                ))
            }
        }
    }
}
