//! Reads initialisers: fills in the braces that C lets one leave out, and follows designators.

use std::collections::VecDeque;

use clang_sys::*;

use super::clang::Cursor;
use super::reader::{Reader, unsupported};
use crate::c::{Kind, Node, Op, Type};
use crate::source::Span;

/// Every element before a designated one is written out.
const LARGEST_DESIGNATOR: usize = 1 << 16;

/// One entry between braces.
struct Entry<'a> {
    /// The fields and subscripts before `=`.
    designators: VecDeque<Designator>,
    value: Value<'a>,
    span: Span,
}

enum Designator {
    Field(String),
    Subscript(usize),
}

enum Value<'a> {
    Braces(Cursor<'a>),
    Plain(Node),
}

impl<'a> Reader<'a> {
    pub(super) fn initialiser(&mut self, cursor: Cursor<'a>, ty: &Type) -> Node {
        if cursor.kind() != CXCursor_InitListExpr {
            let value = self.value(cursor);
            return self.fitted(value, ty);
        }
        if let Some(object) = self.braced_object(cursor, ty) {
            return object;
        }
        let whole = cursor.span();
        let (mut entries, mut done) = (VecDeque::new(), whole.start);
        for child in cursor.expressions() {
            let span = child.span();
            let comments = self.comments.take_plain(Span { start: done, end: span.start, ..whole });
            if !comments.is_empty() {
                self.program.list_comments.insert((span.file, span.start), comments);
            }
            entries.push_back(self.entry(child));
            done = span.end;
        }
        let last = self.comments.take_plain(Span { start: done, ..whole });
        if !last.is_empty() {
            self.program.list_comments.insert((whole.file, whole.end), last);
        }
        let mut node = Node::zero(ty);
        let is_braced_string = match entries.front() {
            Some(Entry { value: Value::Plain(text), .. }) => is_string_for(text, ty),
            _ => false,
        };
        if self.slots(ty) == 0 || is_braced_string {
            self.fill_one(&mut node, &mut entries);
        } else {
            self.fill(&mut node, &mut entries, true);
        }
        if self.program.is_cpp {
            self.add_defaults(&mut node);
        }
        node.at(whole)
    }

    fn entry(&mut self, cursor: Cursor<'a>) -> Entry<'a> {
        let (span, mut children) = (cursor.span(), cursor.children());
        // Clang does not name this kind of node, but no other in a list has the type `void`.
        let is_designated =
            cursor.kind() == CXCursor_UnexposedExpr && cursor.ty().kind() == CXType_Void;
        let value = if is_designated { children.pop().unwrap_or(cursor) } else { cursor };
        let designators =
            children.into_iter().filter(|_| is_designated).map(|it| match it.kind() {
                CXCursor_MemberRef => Designator::Field(it.name()),
                _ => Designator::Subscript(self.value(it).natural().unwrap_or(0)),
            });
        let designators = designators.collect();
        let value = match value.kind() {
            CXCursor_InitListExpr => Value::Braces(value),
            _ => Value::Plain(self.value(value)),
        };
        Entry { designators, value, span }
    }

    /// How many elements or fields a list for the type may fill in a row.
    fn slots(&self, ty: &Type) -> usize {
        match &ty.kind {
            Kind::Array(_, length) => *length,
            _ if self.is_constructed(ty) => 0,
            Kind::Record(record) if self.program[*record].is_union => 1,
            Kind::Record(record) => self.program[*record].fields.len(),
            _ => 0,
        }
    }

    /// Fills an array, struct or union. Without braces of its own it stops at the next designator.
    fn fill(&mut self, node: &mut Node, entries: &mut VecDeque<Entry<'a>>, has_braces: bool) {
        let (mut next, mut is_first) = (0, true);
        while let Some(entry) = entries.front_mut() {
            if !entry.designators.is_empty() && !has_braces && !is_first {
                return;
            }
            is_first = false;
            match entry.designators.pop_front() {
                Some(Designator::Subscript(subscript)) if subscript > LARGEST_DESIGNATOR => {
                    *node = unsupported(
                        entry.span,
                        "so large a subscript in an initialiser",
                        node.ty.clone(),
                    );
                    return entries.clear();
                }
                Some(Designator::Subscript(subscript)) => next = subscript,
                Some(Designator::Field(name)) => {
                    // Clang may list the members with no name that lead to a field.
                    let Some(path) = self.path_to(&node.ty, &name) else {
                        is_first = true;
                        continue;
                    };
                    next = path[0];
                    if path.len() > 1 {
                        entry.designators.push_front(Designator::Field(name));
                    }
                }
                None if next < self.slots(&node.ty) => {}
                None if has_braces => {
                    entries.pop_front();
                    continue;
                }
                None => return,
            }
            let slot = self.slot(node, next);
            self.fill_one(slot, entries);
            next += 1;
        }
    }

    fn fill_one(&mut self, node: &mut Node, entries: &mut VecDeque<Entry<'a>>) {
        let is_whole = |entry: &mut Entry| match &entry.value {
            _ if !entry.designators.is_empty() => false,
            Value::Braces(_) => true,
            Value::Plain(value) => {
                self.slots(&node.ty) == 0 || value.ty == node.ty || is_string_for(value, &node.ty)
            }
        };
        match entries.pop_front_if(is_whole) {
            Some(Entry { value, span, .. }) => {
                let ty = node.ty.clone();
                *node = match value {
                    Value::Braces(cursor) => self.initialiser(cursor, &ty),
                    Value::Plain(value) => self.fitted(value, &ty),
                };
                node.span = Span { end: node.span.end.max(span.end), ..span };
            }
            None if self.slots(&node.ty) == 0 => _ = entries.pop_front(),
            None => self.fill(node, entries, false),
        }
    }

    /// A string that fills an array takes the array's length.
    fn fitted(&mut self, value: Node, ty: &Type) -> Node {
        match is_string_for(&value, ty) {
            true => Node { ty: ty.clone(), ..value },
            false if self.program.is_cpp => self.fitted_object(value, ty),
            false => value.converted(ty),
        }
    }

    /// The part of `node` that holds an element or field, made zero if it is new.
    fn slot<'n>(&self, node: &'n mut Node, index: usize) -> &'n mut Node {
        let ty = node.ty.clone();
        let record = ty.record().map(|record| &self.program[record]);
        if let Some(union) = record.filter(|record| record.is_union) {
            let member = &union.fields[index].ty;
            if node.op != Op::Reinterpret || node.parts[0].ty != *member {
                *node = Node::new(Op::Reinterpret, [Node::zero(member)], ty);
            }
            return &mut node.parts[0];
        }
        if node.op != Op::List {
            let fields = record.into_iter().flat_map(|record| &record.fields);
            *node = Node::new(
                Op::List,
                Vec::from_iter(fields.map(|it| Node::zero(&it.ty))),
                ty.clone(),
            );
        }
        if let Some(element) = ty.element().filter(|_| node.parts.len() <= index) {
            node.parts.resize(index + 1, Node::zero(element));
        }
        &mut node.parts[index]
    }
}

fn is_string_for(value: &Node, ty: &Type) -> bool {
    let holds_characters = ty.element().and_then(Type::int).is_some_and(|int| int.bits() == 8);
    matches!(value.op, Op::Text(_)) && ty.is_array() && holds_characters
}
