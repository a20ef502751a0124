//! `new` and `delete`.

use super::builtins::heap_length;
use super::values::size;
use crate::c::{Node, Op, Passing, Type};
use crate::read::clang::Cursor;
use crate::read::reader::Reader;

impl<'a> Reader<'a> {
    pub(super) fn allocation(&mut self, new: Cursor<'a>) -> Option<Node> {
        let ty = self.ty(new.ty());
        let object = ty.pointee()?.clone();
        let (lengths, values): (Vec<Cursor>, Vec<Cursor>) = new
            .expressions()
            .into_iter()
            .partition(|it| self.character_before(it.span()) == Some(b'['));
        // More would be the arguments of a placement.
        let ([] | [_]) = values[..] else { return None };
        let Some(&count) = lengths.iter().min_by_key(|it| it.span().start) else {
            let value =
                values.first().map_or(Node::zero(&object), |&it| self.initialiser(it, &object));
            let pattern =
                if object.record().is_some() { "Ptr::new($0)" } else { "Ptr::<Item>::new($0)" };
            return Some(Node::pattern(pattern, "local", [(value, Passing::Stored)], ty));
        };
        let (mut count, mut before) = (self.value(count), Vec::new());
        let start = values.first().map(|&it| {
            let length = it.ty().length();
            self.initialiser(it, &object.array(length))
        });
        let start = start.filter(|it| !it.is_zero());
        if start.is_some() {
            count = self.steady(count, "count", &mut before);
        }
        let each =
            Node::new(Op::SizeOf(object.clone(), self.program.size_of(&object)), [], Type::SIZE);
        let zeros = self.library.call("calloc", vec![count.clone(), each]).converted(&ty);
        let Some(start) = start else { return Some(zeros) };
        Some(self.built("items", &ty, |this, items, out| {
            out.extend(before.into_iter().chain([Node::assign(items.clone(), zeros)]));
            match start.call_of(crate::c::EACH) {
                Some([each]) => out.push(this.counting([size(0), count], |_, index| {
                    vec![Node::assign(items.clone().index(index), each.clone())]
                })),
                _ => {
                    let listed = start.parts.into_iter().enumerate();
                    out.extend(
                        listed.map(|(at, it)| Node::assign(items.clone().index(size(at)), it)),
                    );
                }
            }
        }))
    }

    pub(super) fn deletion(&mut self, delete: Cursor<'a>, operand: Cursor<'a>) -> Node {
        let is_array = self.character_before(operand.span()) == Some(b']');
        let (pointer, mut statements) = (self.value(operand).decayed(), Vec::new());
        let pointer = self.steady(pointer, "object", &mut statements);
        let object = pointer.clone().pointee();
        let ends = match is_array && self.needs_destructor(&object.ty) {
            true => vec![self.destruction_backwards(pointer.clone(), heap_length(pointer.clone()))],
            false => self.virtual_destruction(object),
        };
        statements.extend((!ends.is_empty()).then(|| Node::when(pointer.clone().truth(), ends)));
        Node::after(statements, self.library.call("free", vec![pointer])).at(delete.span())
    }
}
