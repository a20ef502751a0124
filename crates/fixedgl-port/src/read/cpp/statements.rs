//! The statements that C lacks, and those that mean more in C++.

use clang_sys::*;

use super::values::size;
use crate::c::{Node, Op, Role, Scope, Type};
use crate::read::clang::{ClangType, Cursor};
use crate::read::reader::{Reader, unsupported};
use crate::source::{Remark, Span};

impl<'a> Reader<'a> {
    /// Appends the statement, unless the rules of C do for it.
    pub(in crate::read) fn cpp_statement(
        &mut self,
        cursor: Cursor<'a>,
        children: &mut Vec<Cursor<'a>>,
        out: &mut Vec<Node>,
    ) -> Option<()> {
        let span = cursor.span();
        match (cursor.kind(), &children[..]) {
            // `if (Type name = value)`
            (CXCursor_IfStmt | CXCursor_SwitchStmt, &[declaration, ..])
                if !declaration.is_expression() =>
            {
                let is_alone = declaration.kind() == CXCursor_VarDecl;
                let variables = if is_alone { vec![declaration] } else { declaration.children() };
                variables.into_iter().for_each(|it| self.local(it, out));
                children.remove(0);
                return None;
            }
            (CXCursor_CXXForRangeStmt, &[variable, range, body]) => {
                let whole = self.scoped(|this| {
                    let mut statements = Vec::new();
                    let each = this.range_loop(span, [variable, range, body], &mut statements);
                    statements.push(
                        each.unwrap_or_else(|| unsupported(span, "a loop over this", Type::VOID)),
                    );
                    Node::block(statements)
                });
                out.extend(whole.parts);
            }
            (CXCursor_CXXTryStmt, &[body, handler, ..]) => {
                out.push(self.block(body));
                self.comments.take(Span { start: handler.span().start, ..span });
                let help = "where the C++ library would throw, the port panics";
                self.program.notes.push(Remark::note(
                    handler.span(),
                    "this handler is left out",
                    help,
                ));
            }
            (CXCursor_ReturnStmt, value) => self.cpp_return(value.first().copied(), out),
            (CXCursor_BreakStmt | CXCursor_ContinueStmt, _) => {
                let labels = if cursor.kind() == CXCursor_BreakStmt {
                    &self.body.breaks
                } else {
                    &self.body.continues
                };
                out.extend(self.unwinding_to(*labels.last()?));
                return None;
            }
            _ => out.push(cursor.is_expression().then(|| self.discarded(cursor))?),
        }
        Some(())
    }

    pub(super) fn cpp_return(&mut self, written: Option<Cursor<'a>>, out: &mut Vec<Node>) {
        let Some(function) = self.body.function else { return };
        let result = self.program[function].result.clone();
        let returned = written.and_then(|it| self.returned_local(it)).filter(|it| it.ty == result);
        let mut value = match (written, &returned, self.body.result) {
            _ if self.program.role(function) == Some(Role::Constructor) => {
                self.body.frame.this.clone()
            }
            (_, Some(local), _) => Some(local.clone()),
            (Some(written), _, Some(ty)) if ty.referent().is_some() => {
                Some(self.full_expression(|this| {
                    let value = this.value(written);
                    this.passed(value, ty)
                }))
            }
            _ => written.map(|it| self.value(it)),
        };
        let ends = self.unwinding(0, returned.as_ref());
        let is_steady =
            |it: &Node| it.constant().is_some() || it.variable().is_some() && !it.ty.is_array();
        if let Some(early) = value.take_if(|it| !ends.is_empty() && !is_steady(it)) {
            match early.ty.is_void() || result.is_void() {
                true => out.push(early),
                false => value = Some(self.program.bind("result", early.converted(&result), out)),
            }
        }
        out.extend(ends);
        self.return_statement(value, out);
    }

    /// The local that `return local;` hands to the caller, which neither copies nor destroys it.
    fn returned_local(&mut self, value: Cursor<'a>) -> Option<Node> {
        let copy = value.as_written();
        let [original] = copy.parameters()[..] else { return None };
        let is_copy =
            copy.referenced().is_none_or(|it| it.is_copy_constructor() || it.is_move_constructor());
        let name = Some(original.as_written())
            .filter(|it| is_copy && it.kind() == CXCursor_DeclRefExpr)?;
        let declaration = name.referenced()?;
        let variable = *self.body.locals.get(&(declaration.hash(), declaration.name()))?;
        (!self.program[variable].lasts() && !self.program.is_reference(variable))
            .then(|| self.program.read(variable))
    }

    /// A local variable that is neither `static` nor an array of variable length.
    pub(in crate::read) fn cpp_local(
        &mut self,
        declaration: Cursor<'a>,
        out: &mut Vec<Node>,
    ) -> Option<()> {
        let written = declaration.initialiser()?;
        let Some(referent) = self.referent(declaration.ty()) else {
            let variable = self.add(declaration, Scope::Local);
            self.body.locals.insert((declaration.hash(), declaration.name()), variable);
            let mut value = self.initialiser(written, &self.program[variable].ty.clone());
            // `auto` does not know `size_t` from `unsigned long`.
            if declaration.ty().kind() == CXType_Auto
                && value.op == Op::Cast
                && value.parts[0].ty == Type::SIZE
            {
                (value, self.program[variable].ty) = (value.parts.remove(0), Type::SIZE);
            }
            out.push(Node::statement(Op::Declare(variable), []));
            out.push(self.assignment(self.program.read(variable), value));
            self.destroy_later(variable);
            return Some(());
        };
        let value = self.value(written);
        let value = self.as_base(value, &referent);
        self.name_value(declaration, value, Some(declaration.ty()), out);
        Some(())
    }

    /// Declares a reference to `value`. If that is no object, the variable is one in its place.
    fn name_value(
        &mut self,
        declaration: Cursor<'a>,
        value: Node,
        reference: Option<ClangType<'a>>,
        out: &mut Vec<Node>,
    ) {
        let ty = self.ty(declaration.ty().referent().unwrap_or(declaration.ty()));
        let refers = reference.filter(|_| {
            self.is_object(&value)
                && (value.ty == ty || !declaration.ty().canonical().pointee().is_const())
        });
        let value = match refers {
            Some(reference) => self.passed(value, reference),
            None => self.fitted_object(value, &ty),
        };
        let first = out.len();
        let local = self.program.bind(&declaration.name(), value, out);
        out[first..].iter_mut().for_each(|it| it.span = declaration.span());
        let Some(variable) = local.variable() else { return };
        self.program[variable].span = declaration.span();
        self.program.objects.references.extend(refers.map(|_| variable));
        self.body.locals.insert((declaration.hash(), declaration.name()), variable);
        self.destroy_later(variable);
    }

    fn range_loop(
        &mut self,
        span: Span,
        [variable, range, body]: [Cursor<'a>; 3],
        out: &mut Vec<Node>,
    ) -> Option<Node> {
        let mut whole = self.value(range);
        let may_move = |it: &Node| {
            it.op == Op::Index
                && !it.parts[0].variable().is_some_and(|it| self.program.is_reference(it))
        };
        if !self.is_object(&whole) {
            whole = self.program.bind("items", whole, out);
            whole.variable().into_iter().for_each(|it| self.destroy_later(it));
        } else if whole.has_call() || whole.any(&may_move) || !whole.is_place() {
            let pointer = self.address_of(whole);
            let pointer = self.program.bind("items", pointer, out);
            self.program.objects.references.extend(pointer.variable());
            whole = pointer.pointee();
        }
        let (_, count) = self.item_and_count(whole.clone(), size(0))?;
        let (counter, head) =
            self.program.counter(&format!("{}_index", variable.name()), [size(0), count]);
        let (item, _) = self.item_and_count(whole, counter)?;
        let turn = |this: &mut Self| {
            let (mut first, referent) = (Vec::new(), this.referent(variable.ty()));
            let item = referent.as_ref().map_or(item.clone(), |ty| this.as_base(item, ty));
            if referent
                .is_some_and(|it| it == item.ty || !variable.ty().canonical().pointee().is_const())
            {
                this.body.frame.aliases.insert((variable.hash(), variable.name()), item);
            } else {
                this.name_value(variable, item, None, &mut first);
            }
            let mut body = this.body_of(span, body);
            body.parts.splice(0..0, first);
            body
        };
        let (label, body) = self.in_loop(|this| this.scoped(turn));
        Some(Node { op: Op::For(label), ..head.with_body(body) })
    }
}
