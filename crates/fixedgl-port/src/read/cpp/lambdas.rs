//! Lambdas. One is a struct of what it captures, or a function if it is used as a pointer.

use clang_sys::*;

use crate::c::{Entity, Field, Node, Op};
use crate::read::clang::Cursor;
use crate::read::classes::Local;
use crate::read::reader::Reader;
use crate::source::decode;

impl<'a> Reader<'a> {
    /// The function that a lambda with no captures converts to, if `conversion` is that.
    pub(super) fn lambda_as_function(
        &mut self,
        conversion: Cursor<'a>,
        member: Cursor<'a>,
    ) -> Option<Node> {
        (conversion.kind() == CXCursor_ConversionFunction).then_some(())?;
        let mut lambda = member.expressions().pop()?.as_written();
        if lambda.kind() == CXCursor_DeclRefExpr {
            lambda = lambda.referenced()?.initialiser()?.as_written();
        }
        let parts = Some(lambda).filter(|it| it.kind() == CXCursor_LambdaExpr)?.children();
        let (parameters, body) =
            (parts.iter().filter(|it| it.kind() == CXCursor_ParmDecl), *parts.last()?);
        let result = conversion.result_type().canonical().pointee().result();
        let function = self.anonymous_function(parameters.copied().collect(), result, body);
        Some(self.program.function_value(function))
    }

    /// What the code uses of the function around it, in order. `None` is `this`.
    fn find_captures(&self, code: Cursor<'a>, found: &mut Vec<(Option<Local>, Cursor<'a>)>) {
        let children = code.children();
        let declaration = code.referenced().filter(|_| code.kind() == CXCursor_DeclRefExpr);
        let local = declaration.map(|it| (it.hash(), it.name()));
        let is_outer = |it: &Local| {
            self.body.locals.contains_key(it) || self.body.frame.aliases.contains_key(it)
        };
        let names_this = code.kind() == CXCursor_CXXThisExpr
            || code.kind() == CXCursor_MemberRefExpr && code.expressions().is_empty();
        let captured = if names_this { Some(None) } else { local.filter(is_outer).map(Some) };
        if let Some(captured) = captured.filter(|it| found.iter().all(|known| known.0 != *it)) {
            found.push((captured, code));
        }
        children.into_iter().for_each(|child| self.find_captures(child, found));
    }

    pub(super) fn closure(&mut self, lambda: Cursor<'a>) -> Option<Node> {
        let (ty, mut used) = (self.ty(lambda.ty()), Vec::new());
        let record = ty.record()?;
        self.find_captures(lambda.children().pop()?, &mut used);
        let head = decode(self.sources.text(lambda.span()))
            .split(']')
            .next()?
            .replace(char::is_whitespace, "");
        let listed: Vec<&str> = head.trim_start_matches('[').split(',').collect();
        // One such as `[x = 1]` declares a variable.
        listed.iter().all(|it| *it == "=" || !it.contains('=')).then_some(())?;
        let (mut fields, mut captures, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for (local, mention) in used {
            let name = local.as_ref().map_or("this", |it| &it.1).to_owned();
            let is_listed = |form: &str| listed.contains(&form);
            let points = local.is_none()
                || is_listed(&format!("&{name}"))
                || is_listed("&") && !is_listed(&name);
            let object =
                if local.is_some() { self.value(mention) } else { self.body.frame.this.clone()? };
            let value = if points { self.address_of(object) } else { self.copy(object) };
            fields.push(Field {
                name,
                ty: value.ty.clone(),
                bit_offset: 0,
                bit_width: None,
                comments: Vec::new(),
            });
            captures.push((local, points));
            values.push(value);
        }
        self.program[record].fields = fields;
        self.program.from_headers.insert(Entity::Record(record));
        let class = self.known.classes.all.get_mut(&record)?;
        (class.fields, class.captures) = (vec![None; captures.len()], captures);
        self.lay_out(record);
        Some(Node::new(Op::List, values, ty))
    }

    /// In a lambda's body, makes the names of what it captures stand for its fields.
    pub(super) fn open_closure(&mut self, closure: &Node) {
        let Some(record) = closure.ty.record() else { return };
        let captures = self.known.classes.all.get(&record).map(|it| it.captures.clone());
        for (index, (local, points)) in captures.into_iter().flatten().enumerate() {
            let field = self.program.field(closure.clone(), record, index);
            let place = if points { field.pointee() } else { field };
            match local {
                Some(local) => _ = self.body.frame.aliases.insert(local, place),
                None => self.body.frame.this = Some(place),
            }
        }
    }
}
