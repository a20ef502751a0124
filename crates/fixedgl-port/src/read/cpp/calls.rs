//! Calls of methods, operators, constructors and overloads.

use clang_sys::*;

use super::declarations::is_method;
use super::special_members::Special;
use crate::c::{FunctionId, Node, Op, Type};
use crate::read::calls::undefined;
use crate::read::clang::Cursor;
use crate::read::reader::{Reader, unsupported};
use crate::source::Span;

fn unbracketed(expression: Cursor) -> Cursor {
    let written = expression.as_written();
    match written.expressions()[..] {
        [inner] if written.kind() == CXCursor_ParenExpr => unbracketed(inner),
        _ => written,
    }
}

impl<'a> Reader<'a> {
    /// `None` leaves the call to the rules of C.
    pub(super) fn cpp_call(&mut self, call: Cursor<'a>) -> Option<Node> {
        let (written, first) = (call.parameters(), call.expressions().first().copied());
        let is_function = |it: &Cursor| is_method(*it) || it.kind() == CXCursor_FunctionDecl;
        let names_callee = |callee: &Cursor| {
            // For `f()(x)`, clang names `f`.
            first.is_none_or(|it| it.as_written().kind() != CXCursor_CallExpr)
                || is_method(*callee)
                || callee.name().starts_with("operator")
                || written.len() == call.expressions().len()
        };
        // Clang names nothing for `(min)(a, b)`.
        let bracketed = || first.map(unbracketed)?.referenced().filter(|it| !is_method(*it));
        let Some(callee) =
            call.referenced().or_else(bracketed).filter(is_function).filter(names_callee)
        else {
            return match written[..] {
                // A copy that C++98 lets the compiler leave out.
                [moved] if call.expressions().len() == 1 => Some(self.value(moved.as_written())),
                _ => self.indirect_call(call, first?, &written),
            };
        };
        if callee.kind() == CXCursor_Constructor {
            let (ty, mut before) = (self.ty(call.ty()), Vec::new());
            let mut given = self.arguments(callee, &written);
            if written.first().is_some_and(|it| self.character_before(it.span()) == Some(b'{')) {
                self.in_written_order(&mut given, &mut before);
            }
            return Some(Node::after(before, self.construction(callee, &ty, given)));
        }
        if !is_method(callee) || callee.is_static_method() {
            let is_global =
                matches!(callee.owner().kind(), CXCursor_TranslationUnit | CXCursor_LinkageSpec);
            let is_of_c = is_global && !self.has_pattern(callee) && self.function(callee).is_none();
            let given = (!is_of_c).then(|| self.arguments(callee, &written))?;
            return Some(self.invocation(callee, None, given));
        }
        let member = first?.as_written();
        let is_operator = written.len() > callee.parameters().len() && !callee.ty().is_variadic();
        let object = match is_operator {
            true => self.value(written[0].as_written()),
            false => self.object_of(member)?,
        };
        if let Some(function) = self.lambda_as_function(callee, member) {
            return Some(function);
        }
        let mut given = self.arguments(callee, &written[usize::from(is_operator)..]);
        let is_virtual = callee.is_virtual() && (is_operator || call.is_dynamic_call());
        let dispatched =
            is_virtual.then(|| self.virtual_call(callee, &object, &mut given)).flatten();
        Some(dispatched.unwrap_or_else(|| {
            let class = self.ty(callee.owner().ty());
            match Special::of(callee).filter(|_| self.is_implied(callee)) {
                Some(Special::Assignment) => {
                    let target = self.as_base(object, &class);
                    self.object_assignment(target, given.remove(0))
                }
                Some(_) => Node::block(self.destruction(object)),
                None => self.invocation(callee, Some(object), given),
            }
        }))
    }

    /// The object before a member's name, as a place.
    pub(super) fn object_of(&mut self, member: Cursor<'a>) -> Option<Node> {
        let Some(written) = member.expressions().pop() else { return self.body.frame.this.clone() };
        let (is_pointer, object) =
            (written.ty().canonical().kind() == CXType_Pointer, self.value(written.as_written()));
        Some(if is_pointer { object.pointee() } else { object })
    }

    /// The arguments as they are written, and the default of each that is not.
    fn arguments(&mut self, callee: Cursor<'a>, written: &[Cursor<'a>]) -> Vec<Node> {
        let parameters = callee.parameters();
        let read = |(index, &argument): (usize, &Cursor<'a>)| {
            let is_left_out = !argument.span().is_known();
            match parameters.get(index).and_then(|it| it.initialiser()).filter(|_| is_left_out) {
                Some(default) => Node { span: Span::default(), ..self.value(default) },
                None => self.value(argument),
            }
        };
        written.iter().enumerate().map(read).collect()
    }

    /// Between braces, C++ works arguments out from left to right.
    pub(super) fn in_written_order(&mut self, given: &mut [Node], before: &mut Vec<Node>) {
        let mut calling: Vec<&mut Node> =
            given.iter_mut().filter(|it| it.has_call() && it.ty.is_number()).collect();
        calling.pop();
        calling.into_iter().for_each(|it| *it = self.program.bind("value", it.take(), before));
    }

    pub(super) fn invocation(
        &mut self,
        callee: Cursor<'a>,
        object: Option<Node>,
        given: Vec<Node>,
    ) -> Node {
        let object = object.map(|object| {
            let class = self.ty(callee.owner().ty());
            self.as_base(object, &class)
        });
        if let Some(todo) = object.iter().chain(&given).find_map(Node::first_todo) {
            return Node { ty: self.result_of(callee), ..todo.clone() };
        }
        if self.is_expanded(callee) {
            return self.library_invocation(callee, object, given);
        }
        match self.function(callee) {
            Some(function) => self.own_call(function, callee, object, given),
            None => self.missing_function(callee),
        }
    }

    /// The type of a call's value.
    pub(super) fn result_of(&mut self, callee: Cursor<'a>) -> Type {
        match callee.kind() {
            CXCursor_Constructor => self.ty(callee.owner().ty()),
            _ => {
                self.referent(callee.result_type()).unwrap_or_else(|| self.ty(callee.result_type()))
            }
        }
    }

    pub(super) fn missing_function(&mut self, callee: Cursor<'a>) -> Node {
        let (name, ty) = (self.qualified_name(callee), self.result_of(callee));
        match self.is_bundled(callee.span()) {
            true => unsupported(Span::default(), &format!("this use of `{}`", callee.name()), ty),
            false => undefined(&name, Span::default(), ty),
        }
    }

    pub(super) fn own_call(
        &mut self,
        function: FunctionId,
        callee: Cursor<'a>,
        object: Option<Node>,
        given: Vec<Node>,
    ) -> Node {
        let class = self.program[function]
            .parameters
            .first()
            .and_then(|&it| self.program[it].ty.pointee().cloned());
        let this = object.zip(class).map(|(object, class)| self.bound(object, &class, true));
        let parameters: Vec<_> = callee.parameters().into_iter().map(Cursor::ty).collect();
        let mut arguments = Vec::from_iter(this);
        for (index, value) in given.into_iter().enumerate() {
            arguments.push(match parameters.get(index) {
                Some(&ty) => self.passed(value, ty),
                None => value.into_extra_argument(),
            });
        }
        let call = self.program.call(function, arguments);
        if self.referent(callee.result_type()).is_none() {
            return call;
        }
        self.program.objects.returns_reference.insert(function);
        call.pointee()
    }

    /// A call through a pointer to a function that has references.
    fn indirect_call(
        &mut self,
        call: Cursor<'a>,
        callee: Cursor<'a>,
        written: &[Cursor<'a>],
    ) -> Option<Node> {
        let pointer = callee.ty().canonical();
        let signature = if pointer.kind() == CXType_Pointer { pointer.pointee() } else { pointer };
        let types = signature.parameters();
        types.iter().chain([&signature.result()]).find_map(|it| it.referent())?;
        let mut parts = vec![self.value(callee)];
        for (&argument, ty) in written.iter().zip(types) {
            let value = self.value(argument);
            parts.push(self.passed(value, ty));
        }
        let result = Node::new(Op::Call, parts, self.ty(signature.result())).at(call.span());
        Some(if self.referent(signature.result()).is_some() { result.pointee() } else { result })
    }
}
