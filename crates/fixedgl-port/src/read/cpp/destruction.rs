//! How an object ends: its destructor is called where its block or its expression is left.

use super::special_members::{Special, reference};
use super::values::size;
use crate::c::{Binary, Kind, Label, Member, Node, Op, Role, Scope, Type, VariableId};
use crate::read::clang::Cursor;
use crate::read::reader::Reader;

impl<'a> Reader<'a> {
    pub(super) fn needs_destructor(&self, ty: &Type) -> bool {
        self.program
            .contains(ty, &|it| it.is_owner() || self.own_member(it, Special::Destructor).is_some())
    }

    /// The statements that end the object at a steady `place`.
    pub(super) fn destruction(&mut self, place: Node) -> Vec<Node> {
        let ty = place.ty.clone();
        match (&ty.kind, self.own_member(&ty, Special::Destructor)) {
            _ if !self.needs_destructor(&ty) || self.is_vec(&ty) => Vec::new(),
            _ if ty.is_owner() => self.builtin_destruction(place),
            (_, Some(own)) => vec![
                own.map_or_else(|todo| todo, |it| self.invocation(it, Some(place), Vec::new())),
            ],
            (&Kind::Array(_, length), _) => vec![self.destruction_backwards(place, size(length))],
            (&Kind::Record(class), _) => {
                let name = ("destroy", Member { class, role: Role::Method });
                let function = self.implied_function(
                    name,
                    vec![reference("this", &ty)],
                    Type::VOID,
                    |this, given| {
                        let fields = this.fields_to_destroy(&given[0].clone().pointee());
                        fields.into_iter().rev().flat_map(|it| this.destruction(it)).collect()
                    },
                );
                vec![self.program.call(function, vec![place.address()])]
            }
            _ => Vec::new(),
        }
    }

    /// The first `count` elements, from the last.
    pub(super) fn destruction_backwards(&mut self, elements: Node, count: Node) -> Node {
        self.counting([size(0), count.clone()], |this, index| {
            let last = Node::binary(Binary::Sub, count, size(1));
            this.destruction(elements.index(Node::binary(
                Binary::Sub,
                last.folded().unwrap_or(last),
                index,
            )))
        })
    }

    pub(super) fn fields_to_destroy(&self, object: &Node) -> Vec<Node> {
        let Some(class) = object.ty.record() else { return Vec::new() };
        let fields = (0..self.program[class].fields.len())
            .map(|it| self.program.field(object.clone(), class, it));
        fields.filter(|it| self.needs_destructor(&it.ty)).collect()
    }

    /// Has the variable destroyed when its block is left.
    pub(super) fn destroy_later(&mut self, variable: VariableId) {
        let place = Some(self.program.read(variable)).filter(|it| self.needs_destructor(&it.ty));
        self.body.frame.scopes.last_mut().into_iter().for_each(|scope| scope.extend(place.clone()));
    }

    /// What leaving all but the first `depth` blocks destroys.
    pub(super) fn unwinding(&mut self, depth: usize, but: Option<&Node>) -> Vec<Node> {
        let places = self.body.frame.scopes.get(depth..).unwrap_or_default().concat();
        places
            .into_iter()
            .rev()
            .filter(|it| Some(it) != but)
            .flat_map(|it| self.destruction(it))
            .collect()
    }

    /// The block that `read` makes, which destroys its locals at its end.
    pub(in crate::read) fn scoped(&mut self, read: impl FnOnce(&mut Self) -> Node) -> Node {
        let depth = self.body.frame.scopes.len();
        let outer = self.body.frame.temporaries.take();
        self.body.frame.scopes.push(Vec::new());
        let mut block = read(self);
        if !self.body.frame.scopes[depth].is_empty() && !block.jumps() {
            block.parts.extend(self.unwinding(depth, None));
        }
        self.body.frame.scopes.pop();
        self.body.frame.temporaries = outer;
        block
    }

    /// What a `break` or a `continue` of `label` destroys.
    pub(in crate::read) fn unwinding_to(&mut self, label: Label) -> Vec<Node> {
        self.unwinding(self.body.frame.depths.get(&label).copied().unwrap_or(usize::MAX), None)
    }

    /// Gives a value that has no owner a variable, if it must be destroyed after its expression.
    pub(super) fn materialised(&mut self, value: Node) -> Node {
        let is_needed = !self.is_object(&value) && self.needs_destructor(&value.ty);
        let Some(temporaries) = self.body.frame.temporaries.as_mut().filter(|_| is_needed) else {
            return value;
        };
        let variable = self.program.add_variable("temporary", value.ty.clone(), Scope::Local);
        temporaries.push(variable);
        let local = self.program.read(variable);
        Node::after(vec![Node::assign(local.clone(), value)], local)
    }

    /// The expression that `read` makes, and then the end of its temporary objects.
    pub(in crate::read) fn full_expression(
        &mut self,
        read: impl FnOnce(&mut Self) -> Node,
    ) -> Node {
        let outer = self.body.frame.temporaries.replace(Vec::new());
        let value = read(self);
        let own = std::mem::replace(&mut self.body.frame.temporaries, outer).unwrap_or_default();
        if own.is_empty() {
            return value;
        }
        let mut parts: Vec<Node> =
            own.iter().map(|&it| Node::statement(Op::Declare(it), [])).collect();
        let result = if value.ty.is_void() {
            parts.push(value);
            Node::block(Vec::new())
        } else if self.is_object(&value) && value.ty.record().is_some() {
            self.steady(value, "object", &mut parts)
        } else {
            let result = self.program.bind("result", value.decayed(), &mut parts);
            self.known.classes.in_transit.extend(result.variable());
            result
        };
        parts.extend(own.into_iter().rev().flat_map(|it| self.destruction(self.program.read(it))));
        Node::after(parts, result)
    }

    /// An expression whose value is not used.
    pub(in crate::read) fn discarded(&mut self, expression: Cursor<'a>) -> Node {
        self.full_expression(|this| {
            let value = this.value(expression);
            let value = this.materialised(value);
            match this.body.frame.temporaries.as_deref() {
                Some([_, ..]) => Node::block(vec![value]),
                _ => value,
            }
        })
    }
}
