//! Finds a class's own constructors, assignment and destructor, and writes those that it lacks.

use std::collections::HashSet;

use clang_sys::*;

use crate::c::{Entity, Function, FunctionId, Member, Node, RecordId, Role, Scope, Type};
use crate::read::clang::Cursor;
use crate::read::reader::{Body, Reader, unsupported};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Special {
    Default,
    Copy,
    Assignment,
    Destructor,
}

impl Special {
    pub(super) fn of(member: Cursor) -> Option<Self> {
        match member.kind() {
            CXCursor_Destructor => Some(Self::Destructor),
            CXCursor_Constructor if member.is_default_constructor() => Some(Self::Default),
            _ if member.is_copy_constructor() || member.is_move_constructor() => Some(Self::Copy),
            _ if member.is_copy_assignment() || member.is_move_assignment() => {
                Some(Self::Assignment)
            }
            _ => None,
        }
    }
}

pub(super) fn body_of(function: Cursor) -> Option<Cursor> {
    let body = function.children().into_iter().rfind(|it| it.kind() == CXCursor_CompoundStmt);
    body.filter(|_| !function.is_defaulted())
}

fn only_frees(statement: Cursor) -> bool {
    let parts = statement.children();
    match (statement.kind(), &parts[..]) {
        (CXCursor_CompoundStmt, _) => parts.into_iter().all(only_frees),
        (CXCursor_IfStmt, &[_, then]) => only_frees(then),
        (kind, _) => kind == CXCursor_CXXDeleteExpr,
    }
}

/// The field that an expression names, and whether that is one of `this`.
fn named_field(expression: Cursor) -> Option<(String, bool)> {
    let member = expression.as_written();
    let object = member.expressions().pop().map(Cursor::as_written);
    match member.kind() {
        CXCursor_CallExpr if Special::of(member.referenced()?) == Some(Special::Copy) => {
            named_field(object?)
        }
        CXCursor_MemberRefExpr => match object.map(Cursor::kind) {
            None | Some(CXCursor_CXXThisExpr) => Some((member.name(), true)),
            Some(CXCursor_DeclRefExpr) => {
                (object?.referenced()?.kind() == CXCursor_ParmDecl).then(|| (member.name(), false))
            }
            _ => None,
        },
        _ => None,
    }
}

/// Adds the fields that `statement` copies from the parameter. `None` if it does anything else.
fn find_copies(statement: Cursor, copied: &mut HashSet<String>) -> Option<()> {
    let statement = statement.as_written();
    let (parts, arguments) = (statement.children(), statement.parameters());
    let is_this = |it: &Cursor| it.as_written().kind() == CXCursor_CXXThisExpr;
    let [to, from] = match (statement.kind(), &parts[..], &arguments[..]) {
        (CXCursor_CompoundStmt, ..) => {
            return parts.iter().try_for_each(|&it| find_copies(it, copied));
        }
        (CXCursor_ReturnStmt, &[value], _) => {
            return value.as_written().children().iter().any(is_this).then_some(());
        }
        (CXCursor_IfStmt, &[test, then], _) if test.as_written().children().iter().any(is_this) => {
            return find_copies(then, copied);
        }
        (CXCursor_BinaryOperator, &[to, from], _) if statement.name() == "=" => [to, from],
        (CXCursor_CallExpr, _, &[to, from]) if statement.name() == "operator=" => [to, from],
        _ => return None,
    };
    let (name, is_own) = named_field(to)?;
    (is_own && named_field(from)? == (name.clone(), false)).then(|| _ = copied.insert(name))
}

/// Whether a copy constructor or an assignment only copies each field.
fn is_memberwise(definition: Cursor, body: Cursor) -> bool {
    let (mut copied, parts) = (HashSet::new(), definition.children());
    for pair in parts.windows(2).filter(|pair| pair[0].kind() == CXCursor_MemberRef) {
        copied.extend(
            Some(pair[0].name()).filter(|it| named_field(pair[1]) == Some((it.clone(), false))),
        );
    }
    let class = definition.owner();
    let has_base = class.children().iter().any(|it| it.kind() == CXCursor_CXXBaseSpecifier);
    find_copies(body, &mut copied).is_some()
        && !has_base
        && class.ty().fields().iter().all(|field| copied.contains(&field.name()))
}

impl<'a> Reader<'a> {
    /// Whether a special member does only what C++ would do without it.
    pub(super) fn is_implied(&self, member: Cursor<'a>) -> bool {
        let elsewhere = || self.known.classes.definitions.get(&member.usr()).copied();
        let (Some(kind), definition) =
            (Special::of(member), member.definition().or_else(elsewhere))
        else {
            return false;
        };
        match definition.and_then(|it| Some((it, body_of(it)?))) {
            None => true,
            Some((_, body)) if kind == Special::Destructor => body.children().is_empty(),
            Some((definition, body)) => kind != Special::Default && is_memberwise(definition, body),
        }
    }

    /// The member of that kind that the class has written out. An error is one that cannot be read.
    pub(super) fn own_member(&self, ty: &Type, kind: Special) -> Option<Result<Cursor<'a>, Node>> {
        let class = self.known.classes.all.get(&ty.record()?)?;
        let is_it = |it: &&Cursor<'a>| {
            Special::of(**it) == Some(kind) && !it.is_move_constructor() && !it.is_move_assignment()
        };
        let member = *class.members.iter().find(is_it).filter(|&&it| !self.is_implied(it))?;
        if class.definition.template().is_none() {
            return Some(Ok(member));
        }
        let what = "a class template's constructor or destructor that C++ calls by itself";
        let instance = class.instantiated.iter().find(is_it).copied();
        // Clang does not show an instance's destructor. Without one like this, memory only leaks.
        if instance.is_none()
            && kind == Special::Destructor
            && body_of(member).is_some_and(only_frees)
        {
            return None;
        }
        Some(instance.ok_or_else(|| unsupported(member.span(), what, ty.clone())))
    }

    /// Runs `read` in the file that the class was read from.
    pub(super) fn in_unit_of<T>(
        &mut self,
        class: RecordId,
        read: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let unit = self.known.classes.all.get(&class).map_or(self.unit, |class| class.unit);
        let outer = std::mem::replace(&mut self.unit, unit);
        let result = read(self);
        self.unit = outer;
        result
    }

    /// A member function that the program does not spell out. `write` makes its statements from its
    /// parameters. A name's ending after `#` only tells overloads apart.
    pub(super) fn implied_function(
        &mut self,
        (name, member): (&str, Member),
        parameters: Vec<(String, Type, bool)>,
        result: Type,
        write: impl FnOnce(&mut Self, Vec<Node>) -> Vec<Node>,
    ) -> FunctionId {
        let (key, function) =
            ((member.class, name.to_owned()), FunctionId(self.program.functions.len()));
        if let Some(&known) = self.known.classes.implied.get(&key) {
            return known;
        }
        self.known.classes.implied.insert(key, function);
        let mut add = |(name, ty, is_reference): (String, Type, bool)| {
            let variable = self.program.add_variable(&name, ty, Scope::Parameter);
            self.program.objects.references.extend(is_reference.then_some(variable));
            variable
        };
        let parameters: Vec<_> = parameters.into_iter().map(&mut add).collect();
        let given = parameters.iter().map(|&it| self.program.read(it)).collect();
        let class = self.known.classes.all[&member.class].definition.span();
        let span = Span { start: class.end - 1, ..class };
        self.program.functions.push(Function {
            name: name.split('#').next().unwrap_or(name).into(),
            result,
            parameters,
            is_variadic: false,
            body: Node::block(Vec::new()),
            span,
        });
        self.program.objects.members.insert(function, member);
        self.program.from_headers.insert(Entity::Function(function));
        self.placed.push((Entity::Function(function), span, None));
        let outer =
            std::mem::replace(&mut self.body, Body { function: Some(function), ..Body::default() });
        self.body.frame.knows_class = member.role == Role::Constructor;
        self.program[function].body =
            Node::block(self.in_unit_of(member.class, |it| write(it, given)));
        self.body = outer;
        function
    }
}

/// A parameter of an implied function that refers to a `ty`.
pub(super) fn reference(name: &str, ty: &Type) -> (String, Type, bool) {
    (name.into(), ty.pointer(), true)
}
