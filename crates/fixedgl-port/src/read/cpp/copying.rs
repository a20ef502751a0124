//! Copies and assignments of objects for which Rust's own would not do.

use super::special_members::{Special, reference};
use super::values::size;
use crate::c::{Kind, Member, Node, Op, Role, Type};
use crate::read::reader::Reader;

impl Reader<'_> {
    /// Whether copying the type runs any of the program's code, or copies a vector in the heap.
    pub(super) fn has_own_copy(&self, ty: &Type) -> bool {
        self.program.contains(ty, &|ty| {
            ty.is_owner() && ty.is_pointer()
                || [Special::Copy, Special::Assignment]
                    .iter()
                    .any(|&it| self.own_member(ty, it).is_some())
        })
    }

    /// A copy of a base is of that class, and no longer of the one derived from it.
    fn is_copied_whole(&self, ty: &Type) -> bool {
        self.is_vec(ty) || !self.has_own_copy(ty) && self.tags(&Node::zero(ty)).is_empty()
    }

    /// The value of `original` for a new owner. One that has no owner yet is moved.
    pub(super) fn copy(&mut self, original: Node) -> Node {
        let ty = original.ty.clone();
        if !self.is_object(&original) || self.is_copied_whole(&ty) {
            return original;
        }
        let Some(class) = ty.record() else {
            let mut before = Vec::new();
            let original = self.steady(original, "original", &mut before);
            let copy = match ty.length() {
                Some(length) => self.built("copy", &ty, |this, copy, out| {
                    out.push(this.counting([size(0), size(length)], |this, index| {
                        let item = this.copy(original.index(index.clone()));
                        vec![Node::assign(copy.clone().index(index), item)]
                    }));
                }),
                None => self.copied_vector(original),
            };
            return Node::after(before, copy);
        };
        if let Some(own) = self.own_member(&ty, Special::Copy) {
            return own.map_or_else(|todo| todo, |it| self.invocation(it, None, vec![original]));
        }
        let name = ("copy_of", Member { class, role: Role::Constructor });
        let function = self.implied_function(
            name,
            vec![reference("other", &ty)],
            ty.clone(),
            |this, given| {
                let other = given[0].clone().pointee();
                let copy = this.built("this", &ty, |this, copy, out| {
                    for index in 0..this.program[class].fields.len() {
                        let field = this.copy(this.program.field(other.clone(), class, index));
                        out.push(Node::assign(
                            this.program.field(copy.clone(), class, index),
                            field,
                        ));
                    }
                    out.extend(this.tag_assignments(copy));
                });
                let mut statements = copy.parts;
                let result = statements.split_off(statements.len() - 1);
                statements.push(Node::statement(Op::Return, result));
                statements
            },
        );
        let original = self.address_of(original);
        self.program.call(function, vec![original])
    }

    /// `target = value`, where the class has no `operator=` of its own that clang has chosen.
    pub(super) fn object_assignment(&mut self, target: Node, value: Node) -> Node {
        let ty = target.ty.clone();
        let value = self.as_base(value, &ty);
        if self.is_copied_whole(&ty) {
            let value = self.materialised(value);
            return self.assignment(target, value);
        }
        let mut before = Vec::new();
        let target = self.steady(target, "target", &mut before);
        match (&ty.kind, self.own_member(&ty, Special::Assignment)) {
            (_, Some(own)) => {
                let call = |it| self.invocation(it, Some(target.clone()), vec![value]);
                before.push(own.map_or_else(|todo| todo, call));
            }
            (&Kind::Array(_, length), _) => {
                before.push(self.counting([size(0), size(length)], |this, index| {
                    vec![
                        this.object_assignment(
                            target.clone().index(index.clone()),
                            value.index(index),
                        ),
                    ]
                }));
            }
            (&Kind::Record(class), _) => {
                let name = ("assign", Member { class, role: Role::Method });
                let parameters = vec![reference("this", &ty), reference("other", &ty)];
                let function =
                    self.implied_function(name, parameters, Type::VOID, |this, given| {
                        let tag = this.known.classes.all[&class].tag;
                        let fields =
                            (0..this.program[class].fields.len()).filter(|&it| Some(it) != tag);
                        let assign = |index| {
                            let [to, from] = [0, 1].map(|it| {
                                this.program.field(given[it].clone().pointee(), class, index)
                            });
                            this.object_assignment(to, from)
                        };
                        fields.map(assign).collect()
                    });
                let other = self.bound(value, &ty, false);
                before.push(self.program.call(function, vec![target.clone().address(), other]));
            }
            _ => {
                let copy = self.copy(value);
                let copy = self.program.bind("items", copy, &mut before);
                before.extend(self.destruction(target.clone()));
                before.push(Node::assign(target.clone(), copy));
            }
        }
        Node::after(before, target)
    }

    /// An assignment that runs no code of the program's.
    pub(super) fn assignment(&mut self, target: Node, value: Node) -> Node {
        if let Some(changed) = self.letter_assignment(&target, &value) {
            return changed;
        }
        // What is built in a local of its own can as well be built in its variable.
        let last = value.parts.last().and_then(Node::variable).filter(|_| value.op == Op::Sequence);
        let local = last.filter(|it| self.known.classes.in_transit.contains(it));
        let variable = target.variable().filter(|&it| {
            let is_private = !self.program[it].lasts() || !value.any(&|it| it.callee().is_some());
            !value.mentions(it) && (is_private || target.ty.is_pointer())
        });
        let Some((local, _)) = local.zip(variable).filter(|_| value.ty == target.ty) else {
            return Node::assign(target, value);
        };
        let mut statements = value;
        statements.parts.retain(|it| it.op != Op::Declare(local));
        statements
            .rewrite(&mut |it| if it.variable() == Some(local) { target.clone() } else { it });
        statements
    }
}
