//! The expressions that C lacks, and those that mean more in C++.

use clang_sys::*;

use crate::c::{Node, Op, Type};
use crate::read::clang::Cursor;
use crate::read::reader::{Reader, unsupported};

impl<'a> Reader<'a> {
    /// `None` leaves the expression to the rules of C.
    pub(in crate::read) fn cpp_value(
        &mut self,
        cursor: Cursor<'a>,
        operands: &[Cursor<'a>],
    ) -> Option<Node> {
        Some(match (cursor.kind(), operands) {
            (CXCursor_CXXBoolLiteralExpr, _) => self.number(cursor)?,
            (CXCursor_CXXNullPtrLiteralExpr | CXCursor_GNUNullExpr, _) => {
                Node::zero(&Type::VOID.pointer())
            }
            (CXCursor_CXXThisExpr, _) => self.body.frame.this.clone()?.address(),
            // `int()`
            (CXCursor_UnexposedExpr, []) => Some(self.ty(cursor.ty()))
                .filter(|it| it.record().is_none())
                .map(|it| Node::zero(&it))?,
            (CXCursor_UnexposedExpr, &[inner]) => {
                let is_alike = inner.ty().canonical().name() == cursor.ty().canonical().name();
                let value =
                    (inner.span() == cursor.span() || is_alike).then(|| self.value(inner))?;
                self.implicitly_converted(value, cursor)
            }
            (CXCursor_InitListExpr, _) => {
                let ty = Some(self.ty(cursor.ty())).filter(|it| !it.is_void())?;
                self.initialiser(cursor, &ty)
            }
            (CXCursor_DeclRefExpr | CXCursor_MemberRefExpr, _) => self.named(cursor)?,
            (CXCursor_CallExpr, _) => self.cpp_call(cursor)?,
            (CXCursor_CXXNewExpr, _) => self.allocation(cursor)?,
            (CXCursor_CXXDeleteExpr, &[operand]) => self.deletion(cursor, operand),
            (CXCursor_LambdaExpr, _) => self.closure(cursor)?,
            (CXCursor_CXXThrowExpr, _) => unsupported(cursor.span(), "`throw`", Type::VOID),
            (CXCursor_CXXDynamicCastExpr, &[.., inner])
                if cursor.ty().canonical().kind() == CXType_Pointer =>
            {
                let (pointer, ty) = (self.value(inner), self.ty(cursor.ty()));
                self.dynamic_cast(pointer, &ty)?
            }
            (
                CXCursor_CStyleCastExpr
                | CXCursor_CXXFunctionalCastExpr
                | CXCursor_CXXStaticCastExpr
                | CXCursor_CXXConstCastExpr
                | CXCursor_CXXReinterpretCastExpr
                | CXCursor_CXXDynamicCastExpr,
                &[.., inner],
            ) => {
                let (value, ty) = (self.value(inner), self.ty(cursor.ty()));
                let called = inner.as_written().referenced();
                let is_copy = called.is_some_and(|it| it.kind() == CXCursor_Constructor)
                    && self.is_object(&value)
                    && self.program.builtin(&ty).is_none()
                    && !self.is_bundled(cursor.span());
                match is_copy {
                    // `Point(p).scale(2)` must leave `p` alone.
                    true => self.built("copy", &ty, |_, copy, out| {
                        out.push(Node::assign(copy.clone(), value));
                    }),
                    false => self.explicitly_converted(value, &ty),
                }
            }
            (CXCursor_UnaryOperator, _) if cursor.ty().kind() == CXType_MemberPointer => {
                unsupported(cursor.span(), "a pointer to a member", self.ty(cursor.ty()))
            }
            (CXCursor_UnaryOperator, &[operand])
                if cursor.unary_operator() == CXUnaryOperator_AddrOf =>
            {
                let place = self.value(operand);
                if place.ty.signature().is_some() && !place.is_place() {
                    place
                } else {
                    self.string_address(&place).unwrap_or_else(|| self.address_of(place))
                }
            }
            (CXCursor_BinaryOperator, &[left, right]) => match cursor.binary_operator() {
                CXBinaryOperator_Assign => {
                    let (target, value) = (self.value(left), self.value(right));
                    self.assignment(target.uncast().clone(), value)
                }
                // A temporary that may not be made cannot wait for the end of the whole expression.
                joint @ (CXBinaryOperator_LAnd | CXBinaryOperator_LOr) => {
                    let op = if joint == CXBinaryOperator_LAnd { Op::And } else { Op::Or };
                    Node::logical(
                        op,
                        self.value(left),
                        self.full_expression(|it| it.value(right).truth()),
                    )
                }
                _ => return None,
            },
            (CXCursor_ConditionalOperator, &[test, then, otherwise]) => {
                self.marked_constant(test, then).unwrap_or_else(|| {
                    let test = self.value(test);
                    let [then, otherwise] =
                        [then, otherwise].map(|it| self.full_expression(|this| this.value(it)));
                    let (ty, choice) = (then.ty.clone(), Node::conditional(test, then, otherwise));
                    if choice.ty == ty { Node { ty, ..choice } } else { choice }
                })
            }
            (CXCursor_UnaryExpr, _) => self.size_of_class(cursor, operands)?,
            _ => return None,
        })
    }

    fn implicitly_converted(&mut self, value: Node, conversion: Cursor<'a>) -> Node {
        if !self.has_bases(value.ty.element().unwrap_or(&value.ty)) {
            return value;
        }
        match self.ty(conversion.ty()) {
            ty if ty.is_pointer() && value.ty.element().is_some() => self.base_pointer(value, &ty),
            ty => self.as_base(value, &ty),
        }
    }

    fn explicitly_converted(&mut self, value: Node, ty: &Type) -> Node {
        // Only a cast to a reference leads from one class to another.
        if value.ty.record().is_some() && ty.record().is_some() && value.ty != *ty {
            let pointer = self.address_of(value);
            return self.base_pointer(pointer, &ty.pointer()).pointee();
        }
        let as_in_c = self.offset_of(&value, ty).or_else(|| self.member_cast(&value, ty));
        as_in_c
            .or_else(|| self.glm_cast(&value, ty))
            .unwrap_or_else(|| self.base_pointer(value, ty))
    }

    /// A variable, a field or a static member.
    fn named(&mut self, name: Cursor<'a>) -> Option<Node> {
        // An argument of a template refers to nothing.
        let Some(declaration) = name.referenced() else { return self.number(name) };
        let key = (declaration.hash(), declaration.name());
        match declaration.kind() {
            CXCursor_FieldDecl => self.field_of(name, declaration),
            CXCursor_EnumConstantDecl => Some(self.enumerator(declaration)),
            CXCursor_CXXMethod if declaration.is_static_method() => {
                Some(self.function_value(declaration, name.span()))
            }
            CXCursor_VarDecl | CXCursor_ParmDecl => {
                if let Some(alias) = self.body.frame.aliases.get(&key) {
                    return Some(alias.clone());
                }
                if self.has_pattern(declaration) {
                    return Some(self.library_variable(declaration));
                }
                let local = self.body.locals.get(&key).copied();
                if let Some(constant) =
                    local.is_none().then(|| self.constant_variable(declaration)).flatten()
                {
                    return Some(constant);
                }
                let Some(variable) = local.or_else(|| self.global(declaration)) else {
                    return self.number(name);
                };
                let value = self.program.read(variable);
                Some(if self.program.is_reference(variable) { value.pointee() } else { value })
            }
            CXCursor_NonTypeTemplateParameter => self.number(name),
            _ => None,
        }
    }

    fn field_of(&mut self, member: Cursor<'a>, field: Cursor<'a>) -> Option<Node> {
        let object = self.object_of(member)?;
        if let Some(todo) = object.first_todo() {
            return Some(Node { ty: self.ty(member.ty()), ..todo.clone() });
        }
        let mut owner = field.owner();
        while owner.is_anonymous_member() {
            owner = owner.owner();
        }
        let (class, object) = (self.ty(owner.ty()), self.materialised(object));
        let object = self.as_base(object, &class);
        if let Some(part) = self.builtin_member(&object, &field.name()) {
            return Some(part);
        }
        let place = self.field_named(object, &member.name())?;
        Some(if self.referent(field.ty()).is_some() { place.pointee() } else { place })
    }

    /// The size of a class as the port lays it out, which may not be as clang does.
    fn size_of_class(&mut self, size_of: Cursor<'a>, operands: &[Cursor<'a>]) -> Option<Node> {
        let text = self.sources.text(size_of.span());
        let is_name = !text.iter().any(|it| b"*[".contains(it));
        let named =
            size_of.children().into_iter().rfind(|it| it.kind() == CXCursor_TypeRef && is_name);
        let measured = operands.last().copied().or(named.filter(|_| !text.contains(&b'<')))?;
        let ty = Some(self.ty(measured.ty())).filter(|it| it.innermost().record().is_some())?;
        let size = self.program.size_of(&ty);
        text.starts_with(b"sizeof").then(|| Node::new(Op::SizeOf(ty, size), [], Type::SIZE))
    }
}
