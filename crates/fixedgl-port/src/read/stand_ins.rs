//! Reads the functions and types that `fixedgl-toolkits` defines, so that a port does not.

use std::rc::Rc;

use fixedgl_toolkits::__private::Toolkit;

use super::clang::{ClangType, Cursor};
use super::reader::Reader;
use crate::c::{Node, Type};
use crate::source::{Remark, Span};

fn module_path(toolkit: &Toolkit) -> String {
    format!("fixedgl_toolkits::{}", toolkit.module)
}

fn points_to_const(pointer: ClangType) -> bool {
    let pointee = pointer.canonical().pointee().name();
    pointee.ends_with("const") || pointee.starts_with("const ") && !pointee.ends_with('*')
}

impl<'a> Reader<'a> {
    pub(super) fn toolkit_of(&self, declaration: Cursor<'a>) -> Option<&'static Toolkit> {
        let span = declaration.span();
        self.library.headers.get(span.file).filter(|_| span.is_known())?.toolkit
    }

    /// The module that has the struct or typedef, and its name there.
    pub(super) fn toolkit_type(&self, declaration: Cursor<'a>) -> Option<(String, &'static str)> {
        let (toolkit, name) = (self.toolkit_of(declaration)?, declaration.name());
        let (_, in_rust) = toolkit.types.iter().find(|(in_c, _)| *in_c == name)?;
        Some((module_path(toolkit), in_rust))
    }

    /// The function as a value, or a `todo!` if it is left out.
    pub(super) fn stand_in(&mut self, name: &str, span: Span) -> Option<Node> {
        let &(unit, declaration) = self.known.stand_ins.get(name)?;
        let header = &self.library.headers[declaration.span().file];
        let (stand_in, module) = (header.stand_ins.get(name)?, module_path(header.toolkit?));
        let outer = std::mem::replace(&mut self.unit, unit);
        let node = if let Some(what) = stand_in.lacks() {
            let help = "remove this part, or write it with a Rust crate made for the job";
            let remark =
                Remark::error(span, format!("`{name}` is left out: fixedgl has no {what}"), help);
            Node::todo(remark, self.ty(declaration.ty()).pointer())
        } else {
            let listed = declaration.parameters().into_iter().map(Cursor::ty);
            let parameters =
                listed.map(|it| (self.parameter_type(it), points_to_const(it))).collect();
            let result = self.ty(declaration.result_type());
            Node::of_routine(Rc::new(stand_in.routine(&module, result, parameters, &self.program)))
        };
        self.unit = outer;
        Some(node)
    }

    /// `&event.key` for `(SDL_KeyboardEvent *) &event`, since a toolkit's union is a struct.
    pub(super) fn member_cast(&self, pointer: &Node, ty: &Type) -> Option<Node> {
        let (whole, member) = (pointer.ty.pointee()?.record()?, ty.pointee()?);
        self.program[whole].home.as_ref().and(member.record())?;
        let index = self.program[whole].fields.iter().position(|field| field.ty == *member)?;
        let place = pointer.clone().index(Node::zero(&Type::INT));
        Some(self.program.field(place, whole, index).address())
    }
}
