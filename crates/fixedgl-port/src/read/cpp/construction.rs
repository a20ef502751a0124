//! How an object starts: constructors, their lists of initialisers, and default values.

use std::collections::HashMap;

use clang_sys::*;

use super::special_members::Special;
use crate::c::{
    Builtin, EACH, Field, Kind, Member, Node, Op, Passing, RecordId, Role, Scope, Type,
};
use crate::read::clang::Cursor;
use crate::read::reader::{Reader, unsupported};
use crate::source::Span;

impl<'a> Reader<'a> {
    /// A call of `constructor`. For an array, that is made for each element.
    pub(super) fn construction(
        &mut self,
        constructor: Cursor<'a>,
        ty: &Type,
        mut given: Vec<Node>,
    ) -> Node {
        if let Kind::Array(element, _) = &ty.kind {
            let each = self.construction(constructor, element, given);
            return repeated(each, ty);
        }
        if let Some(class) = ty.record().and_then(|it| self.known.classes.all.get_mut(&it)) {
            class.instantiated.push(constructor);
        }
        let is_implied = self.is_implied(constructor) && !self.has_pattern(constructor);
        match Special::of(constructor).filter(|_| is_implied) {
            Some(Special::Copy) => {
                let original = self.as_base(given.remove(0), ty);
                self.copy(original)
            }
            Some(_) => self.default_value(ty).unwrap_or_else(|| Node::zero(ty)),
            None => match self.program.builtin(ty) {
                Some(Builtin::Components | Builtin::Matrix) => self.glm_value(ty, given),
                _ if self.item_type(ty).is_some() && given.iter().all(|it| it.ty.is_array()) => {
                    self.listed_vector(ty, given.remove(0))
                }
                _ => self.invocation(constructor, None, given),
            },
        }
    }

    /// What an object starts as when it is given no value, if C++ says.
    pub(super) fn default_value(&mut self, ty: &Type) -> Option<Node> {
        if let Kind::Array(element, _) = &ty.kind {
            return Some(repeated(self.default_value(element)?, ty));
        }
        if let Some(empty) = self.empty_builtin(ty) {
            return Some(empty);
        }
        let record = ty.record().filter(|it| self.known.classes.all.contains_key(it))?;
        if let Some(own) = self.own_member(ty, Special::Default) {
            return Some(own.map_or_else(
                |todo| todo,
                |it| self.in_unit_of(record, |this| this.completed(it, Vec::new())),
            ));
        }
        let class = self.known.classes.all[&record].clone();
        let types: Vec<Type> = self.program[record].fields.iter().map(|it| it.ty.clone()).collect();
        let values: Vec<Node> = types.iter().filter_map(|ty| self.default_value(ty)).collect();
        let is_plain =
            class.fields.iter().flatten().all(|&it| self.field_initialiser(it).is_none())
                && self.tags(&Node::zero(ty)).is_empty();
        if is_plain && values.iter().all(Node::is_zero) {
            return (!values.is_empty()).then(|| Node::zero(ty));
        }
        let member = Member { class: record, role: Role::Constructor };
        let function = self.implied_function(("new", member), Vec::new(), ty.clone(), |this, _| {
            let mut statements = this.constructor_start(record, &[]);
            statements
                .push(Node::statement(Op::Return, Vec::from_iter(this.body.frame.this.clone())));
            statements
        });
        Some(self.program.call(function, Vec::new()))
    }

    /// A call of a constructor that clang has not chosen for us, with its default arguments added.
    fn completed(&mut self, constructor: Cursor<'a>, mut given: Vec<Node>) -> Node {
        let parameters = constructor.parameters();
        for (value, parameter) in given.iter_mut().zip(&parameters) {
            let ty = self.ty(parameter.ty().referent().unwrap_or(parameter.ty()));
            if value.ty != ty || parameter.ty().referent().is_none() {
                *value = self.fitted_object(value.take(), &ty);
            }
        }
        let defaults = parameters.iter().skip(given.len()).filter_map(|it| it.initialiser());
        given.extend(defaults.map(|it| self.value(it)));
        self.invocation(constructor, None, given)
    }

    fn field_initialiser(&self, field: Cursor<'a>) -> Option<Cursor<'a>> {
        let last = field.expressions().pop().filter(|_| field.bit_width().is_none())?;
        let after = self.sources.text(Span { start: last.span().end, ..field.span() });
        (!after.trim_ascii_start().starts_with(b"]")).then_some(last)
    }

    /// Declares `this`, and gives its bases and fields their values. `written` are the children of
    /// the constructor.
    pub(super) fn constructor_start(
        &mut self,
        record: RecordId,
        written: &[Cursor<'a>],
    ) -> Vec<Node> {
        let ty = Type::from(Kind::Record(record));
        let variable = self.program.add_variable("this", ty.clone(), Scope::Local);
        let (this, mut statements) =
            (self.program.read(variable), vec![Node::statement(Op::Declare(variable), [])]);
        self.body.frame.this = Some(this.clone());
        let class = self.known.classes.all[&record].clone();
        if let Some(base) = class.members.iter().find(|it| it.is_virtual_base()) {
            statements.push(unsupported(base.span(), "a virtual base class", Type::VOID));
        }
        let mut listed = HashMap::new();
        for pair in written.windows(2).filter(|pair| pair[1].is_expression()) {
            let named = (pair[0].kind() != CXCursor_MemberRef).then(|| self.ty(pair[1].ty()));
            if named.as_ref() == Some(&ty) {
                statements.push(Node::assign(this, self.value(pair[1])));
                return statements;
            }
            let mut fields = self.program[record].fields.iter();
            let is_it =
                |it: &Field| named.as_ref().map_or(it.name == pair[0].name(), |ty| it.ty == *ty);
            listed.extend(fields.position(is_it).map(|index| (index, pair[1])));
        }
        for (index, &declaration) in class.fields.iter().enumerate() {
            let field = self.program.field(this.clone(), record, index);
            let written =
                listed.get(&index).copied().or_else(|| self.field_initialiser(declaration?));
            let value = match (written, declaration) {
                (Some(value), Some(field)) if self.referent(field.ty()).is_some() => {
                    let value = self.value(value);
                    Some(self.passed(value, field.ty()))
                }
                (Some(value), _) => Some(self.initialiser(value, &field.ty)),
                (None, _) => self.default_value(&field.ty),
            };
            statements.extend(value.map(|value| Node::assign(field, value)));
        }
        statements.extend(self.tag_assignments(&this));
        statements
    }

    fn constructors(&self, ty: &Type) -> Vec<Cursor<'a>> {
        let class = ty.record().and_then(|it| self.known.classes.all.get(&it));
        let members = class.filter(|it| it.definition.template().is_none()).map(|it| &it.members);
        let is_own = |it: &Cursor<'a>| it.kind() == CXCursor_Constructor && !it.is_defaulted();
        members.into_iter().flatten().copied().filter(is_own).collect()
    }

    /// Whether braces give the arguments of a constructor, and not the fields.
    pub(in crate::read) fn is_constructed(&self, ty: &Type) -> bool {
        ty.is_owner() || self.program.builtin(ty).is_some() || !self.constructors(ty).is_empty()
    }

    /// Clang does not show which constructor an entry between braces calls, so this picks the one
    /// whose parameters fit best.
    fn constructed_from(&mut self, ty: &Type, mut given: Vec<Node>, span: Span) -> Node {
        let mut before = Vec::new();
        self.in_written_order(&mut given, &mut before);
        let value = match (self.program.builtin(ty), &given[..]) {
            (_, []) => self.default_value(ty).unwrap_or_else(|| Node::zero(ty)),
            (_, [same]) if same.ty == *ty => self.copy(given.remove(0)),
            (Some(Builtin::String), [_]) => self.string_of(given.remove(0), ty),
            (Some(Builtin::Components | Builtin::Matrix), _) => self.glm_value(ty, given),
            _ => {
                let mut ranked: Vec<(usize, Cursor<'a>)> = Vec::new();
                for constructor in self.constructors(ty) {
                    ranked.extend(self.misfit(constructor, &given).map(|it| (it, constructor)));
                }
                match (ranked.into_iter().min_by_key(|it| it.0), ty.record()) {
                    (Some((_, best)), Some(record)) => {
                        self.in_unit_of(record, |it| it.completed(best, given))
                    }
                    _ => unsupported(span, "this way to make an object", ty.clone()),
                }
            }
        };
        Node::after(before, value)
    }

    /// How many conversions the arguments need, if the constructor can take them.
    fn misfit(&mut self, constructor: Cursor<'a>, given: &[Node]) -> Option<usize> {
        let parameters = constructor.parameters();
        parameters.get(given.len()..)?.iter().all(|it| it.initialiser().is_some()).then_some(())?;
        let mut total = 0;
        for (parameter, value) in parameters.iter().zip(given) {
            let wanted = self.parameter_type(parameter.ty().referent().unwrap_or(parameter.ty()));
            let own = value.clone().decayed().ty;
            total += match () {
                () if own == wanted => 0,
                () if own.is_number() && wanted.is_number() => {
                    1 + usize::from(own.is_float() != wanted.is_float())
                }
                () if wanted.is_pointer() && (own.is_pointer() || value.is_zero()) => 2,
                () if self.is_constructed(&wanted)
                    && Special::of(constructor) != Some(Special::Copy) =>
                {
                    3
                }
                () => return None,
            };
        }
        Some(total)
    }

    /// The object that a list in braces makes, if a constructor makes it.
    pub(in crate::read) fn braced_object(&mut self, list: Cursor<'a>, ty: &Type) -> Option<Node> {
        let entries = self.is_constructed(ty).then(|| list.expressions())?;
        if let Some(item) = self.item_type(ty) {
            let items = self.initialiser(list, &item.array(entries.len()));
            return Some(self.listed_vector(ty, items));
        }
        // Braces within the braces take their type from a constructor of as many parameters.
        let fitting = self.constructors(ty).into_iter().map(Cursor::parameters);
        let parameters = fitting.filter(|it| it.len() >= entries.len()).min_by_key(Vec::len);
        let read = |(index, &entry): (usize, &Cursor<'a>)| {
            let wanted = parameters.as_ref().map(|it| it[index].ty());
            let wanted = wanted.map(|it| self.ty(it.referent().unwrap_or(it)));
            match wanted
                .or_else(|| self.column_type(ty))
                .filter(|_| entry.kind() == CXCursor_InitListExpr)
            {
                Some(wanted) => self.initialiser(entry, &wanted),
                None => self.value(entry),
            }
        };
        let given = entries.iter().enumerate().map(read).collect();
        Some(self.constructed_from(ty, given, list.span()))
    }

    /// An entry between braces, as an object of type `ty`.
    pub(in crate::read) fn fitted_object(&mut self, value: Node, ty: &Type) -> Node {
        let (span, value) = (value.span, self.as_base(value, ty));
        match () {
            () if value.ty == *ty && value.op == Op::Zero => Node::zero(ty).at(span),
            () if value.ty == *ty && value.ty.is_owner() == ty.is_owner() => self.copy(value),
            () if value.first_todo().is_none() && !ty.is_owner() && self.is_constructed(ty) => {
                self.constructed_from(ty, vec![value], span)
            }
            () => self.base_pointer(value, ty),
        }
    }

    /// Gives what a list in braces leaves out its default value, in place of zero.
    pub(in crate::read) fn add_defaults(&mut self, node: &mut Node) {
        let ty = node.ty.clone();
        let class = ty.record().and_then(|it| self.known.classes.all.get(&it)).cloned();
        match (&node.op, &ty.kind) {
            (Op::Zero, _) => *node = self.default_value(&ty).unwrap_or_else(|| node.take()),
            (Op::List, Kind::Array(element, length)) if node.parts.len() < *length => {
                if let Some(value) = self.default_value(element).filter(|it| !it.is_zero()) {
                    node.parts.resize(*length, value);
                }
            }
            _ => {}
        }
        let Some(class) = class.filter(|_| node.op == Op::List) else { return };
        for (part, field) in
            node.parts.iter_mut().zip(class.fields).filter(|it| !it.0.span.is_known())
        {
            match field.and_then(|it| self.field_initialiser(it)).filter(|_| part.is_zero()) {
                Some(value) => *part = self.initialiser(value, &part.ty.clone()),
                None => self.add_defaults(part),
            }
        }
    }
}

/// An array, with `each` worked out anew for every element.
fn repeated(each: Node, array: &Type) -> Node {
    match each.is_zero() {
        true => Node::zero(array),
        false => Node::pattern(EACH, "local ordered", [(each, Passing::Value)], array.clone()),
    }
}
