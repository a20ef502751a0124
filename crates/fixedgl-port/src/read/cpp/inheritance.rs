//! Bases, and virtual calls.
//!
//! A base is a field. A class with virtual methods has a field `class` with the number of the
//! object's real class, and a virtual call is a function that switches on that.

use clang_sys::*;

use super::special_members::reference;
use crate::c::{Binary, Entity, Int, Kind, Member, Node, Number, Op, RecordId, Role, Type};
use crate::read::clang::Cursor;
use crate::read::reader::Reader;

/// The classes that share one method, the class that has it, and that method.
type Choice<T> = (Vec<RecordId>, RecordId, T);

fn overrides(method: Cursor, base: Cursor) -> bool {
    let head = |it: Cursor| {
        let types: Vec<String> =
            it.parameters().iter().map(|it| it.ty().canonical().name()).collect();
        (
            it.name(),
            it.is_const_method(),
            types.iter().map(|it| it.replace("const ", "")).collect::<Vec<_>>(),
        )
    };
    method.kind() == CXCursor_CXXMethod && head(method) == head(base)
}

impl<'a> Reader<'a> {
    fn bases(&self, object: &Node) -> Vec<Node> {
        let Some(record) = object.ty.record() else { return Vec::new() };
        let count = self.known.classes.all.get(&record).map_or(0, |class| class.bases);
        (0..count).map(|index| self.program.field(object.clone(), record, index)).collect()
    }

    fn base_part(&self, object: Node, base: &Type) -> Option<Node> {
        if object.ty == *base {
            return Some(object);
        }
        self.bases(&object).into_iter().find_map(|it| self.base_part(it, base))
    }

    pub(super) fn has_bases(&self, ty: &Type) -> bool {
        !self.bases(&Node::zero(ty)).is_empty()
    }

    /// Where the base starts in the object, if it is one.
    fn base_offset(&self, derived: &Type, base: &Type) -> Option<usize> {
        let (mut part, mut offset) = (&self.base_part(Node::zero(derived), base)?, 0);
        while let (Op::Field(record, index), [whole]) = part.shape() {
            (part, offset) = (whole, offset + self.program[*record].fields[*index].bit_offset / 8);
        }
        Some(offset)
    }

    /// The part of `object` that is of type `base`, or else the object itself.
    pub(super) fn as_base(&mut self, object: Node, base: &Type) -> Node {
        if object.ty == *base || self.base_offset(&object.ty, base).is_none() {
            return object;
        }
        let object = self.materialised(object);
        self.base_part(object.clone(), base).unwrap_or(object)
    }

    /// The pointer as one to a base or to a derived class. Anything else is only converted.
    pub(super) fn base_pointer(&mut self, value: Node, ty: &Type) -> Node {
        let pointer = value.clone().decayed();
        let (Some(from), Some(to)) = (pointer.ty.pointee().cloned(), ty.pointee()) else {
            return value.converted(ty);
        };
        let is_never_null = pointer.op == Op::Address
            || pointer.variable().is_some_and(|it| self.program.is_reference(it));
        let offset = match (self.base_offset(&from, to), self.base_offset(to, &from)) {
            (Some(_), _) if is_never_null => return self.as_base(pointer.pointee(), to).address(),
            (Some(offset @ 1..), _) => offset as i128,
            (_, Some(offset @ 1..)) => -(offset as i128),
            _ => return pointer.converted(ty),
        };
        let mut before = Vec::new();
        let pointer = self.steady(pointer, "object", &mut before);
        let bytes = pointer.clone().converted(&Type::from(Int::U8).pointer());
        let moved = Node::binary(Binary::Add, bytes, Node::int(offset, Type::INT)).converted(ty);
        let moved = match is_never_null {
            true => moved,
            false => Node::conditional(pointer, moved, Node::zero(ty)),
        };
        Node::after(before, moved)
    }

    /// The fields of the object and of its bases that hold its class.
    pub(super) fn tags(&self, object: &Node) -> Vec<Node> {
        let own =
            object.ty.record().and_then(|it| Some((it, self.known.classes.all.get(&it)?.tag?)));
        let own = own.map(|(record, tag)| self.program.field(object.clone(), record, tag));
        self.bases(object).iter().flat_map(|it| self.tags(it)).chain(own).collect()
    }

    fn class_number(&mut self, class: RecordId) -> Node {
        let tagged =
            |it: &&RecordId| !self.tags(&Node::zero(&Kind::Record(**it).into())).is_empty();
        let number =
            self.known.classes.all.keys().filter(tagged).take_while(|&&it| it != class).count()
                as i128
                + 1;
        let (name, span) = (
            format!("{}Class", self.program[class].name),
            self.known.classes.all[&class].definition.span(),
        );
        let constant = self.own_constant(&name, &Node::int(number, Type::INT), span);
        self.program.from_headers.insert(Entity::Constant(constant));
        Node::new(Op::Named(constant, Number::Int(number)), [], Type::INT)
    }

    /// What makes a new object one of its own class.
    pub(super) fn tag_assignments(&mut self, object: &Node) -> Vec<Node> {
        let tags = self.tags(object);
        let assign = |tag| Some(Node::assign(tag, self.class_number(object.ty.record()?)));
        tags.into_iter().filter_map(assign).collect()
    }

    /// The classes that an object of type `base` may really be of.
    fn possible_classes(&self, base: &Type) -> Vec<RecordId> {
        let all = self.known.classes.all.iter().filter(|(_, it)| !it.definition.is_abstract());
        all.map(|it| *it.0)
            .filter(|&it| self.base_offset(&Kind::Record(it).into(), base).is_some())
            .collect()
    }

    /// Whether the object may be part of one of a derived class.
    fn may_be_derived(&self, object: &Node) -> bool {
        let is_own = self.body.frame.knows_class && self.body.frame.this.as_ref() == Some(object);
        !is_own
            && !self.tags(object).is_empty()
            && match object.shape() {
                (Op::Field(..), [whole]) => {
                    self.bases(whole).contains(object) && self.may_be_derived(whole)
                }
                (Op::Index, [base, _]) => base.ty.is_pointer() && !base.ty.is_owner(),
                (op, _) => matches!(op, Op::Sequence | Op::Conditional),
            }
    }

    fn overrider(&self, class: RecordId, method: Cursor<'a>) -> Option<(RecordId, Cursor<'a>)> {
        let own =
            self.known.classes.all.get(&class)?.members.iter().find(|&&it| overrides(it, method));
        own.map(|&own| (class, own)).or_else(|| {
            let bases = self.bases(&Node::zero(&Kind::Record(class).into()));
            let is_on_the_way =
                |it: &&Node| self.known.classes.all.contains_key(&it.ty.record().unwrap_or(class));
            let found = bases
                .iter()
                .filter(is_on_the_way)
                .filter_map(|it| self.overrider(it.ty.record()?, method));
            found.min_by_key(|(_, it)| it.is_pure_virtual())
        })
    }

    /// The call of a virtual method, unless the one that clang names is the only one possible.
    pub(super) fn virtual_call(
        &mut self,
        method: Cursor<'a>,
        object: &Node,
        given: &mut Vec<Node>,
    ) -> Option<Node> {
        let base = self.ty(method.owner().ty());
        let class = base.record().filter(|_| self.may_be_derived(object))?;
        let mut choices: Vec<Choice<Cursor<'a>>> = Vec::new();
        for possible in self.possible_classes(&base) {
            let (owner, own) = self.overrider(possible, method)?;
            match choices.iter_mut().find(|it| it.1 == owner) {
                Some(choice) => choice.0.push(possible),
                None => choices.push((vec![possible], owner, own)),
            }
        }
        if matches!(choices[..], [(_, only, _)] if only == class) {
            return None;
        }
        let mut parameters = vec![reference("this", &base)];
        for declared in method.parameters() {
            let is_reference = self.referent(declared.ty()).is_some();
            parameters.push((declared.name(), self.parameter_type(declared.ty()), is_reference));
        }
        let name = format!("dispatch_{}#{}", method.name(), method.usr());
        let (member, result) =
            (Member { class, role: Role::Method }, self.ty(method.result_type()));
        let function =
            self.implied_function((&name, member), parameters, result.clone(), |this, given| {
                this.switch_on_class(&given[0], choices, |this, object, own| {
                    let call = match this.function(own) {
                        Some(function) => {
                            this.program.call(function, [&[object], &given[1..]].concat())
                        }
                        None => this.missing_function(own),
                    };
                    match result.is_void() {
                        true => vec![call],
                        false => {
                            vec![Node::statement(Op::Return, [this.base_pointer(call, &result)])]
                        }
                    }
                })
            });
        Some(self.own_call(function, method, Some(object.clone()), std::mem::take(given)))
    }

    /// What `delete` does before it frees the object.
    pub(super) fn virtual_destruction(&mut self, object: Node) -> Vec<Node> {
        let is_virtual = |this: &Self, ty: &Type| {
            let members =
                ty.record().and_then(|it| this.known.classes.all.get(&it)).map(|it| &it.members);
            members
                .into_iter()
                .flatten()
                .any(|it| it.kind() == CXCursor_Destructor && it.is_virtual())
        };
        let has_virtual = self
            .known
            .classes
            .all
            .keys()
            .map(|&it| Type::from(Kind::Record(it)))
            .any(|it| is_virtual(self, &it) && self.base_offset(&object.ty, &it).is_some());
        let possible = self.possible_classes(&object.ty);
        let differs = possible.iter().any(|&it| {
            Some(it) != object.ty.record() && self.needs_destructor(&Kind::Record(it).into())
        });
        let Some(class) =
            object.ty.record().filter(|_| has_virtual && differs && self.may_be_derived(&object))
        else {
            return self.destruction(object);
        };
        let name = ("dispatch_destroy", Member { class, role: Role::Method });
        let function = self.implied_function(
            name,
            vec![reference("this", &object.ty)],
            Type::VOID,
            |this, given| {
                let choices = possible.into_iter().map(|it| (vec![it], it, ())).collect();
                this.switch_on_class(&given[0], choices, |this, object, ()| {
                    this.destruction(object.pointee())
                })
            },
        );
        vec![self.program.call(function, vec![object.address()])]
    }

    /// `act` gets the pointer as one to the class of each choice. The last choice is the default.
    fn switch_on_class<T>(
        &mut self,
        pointer: &Node,
        choices: Vec<Choice<T>>,
        mut act: impl FnMut(&mut Self, Node, T) -> Vec<Node>,
    ) -> Vec<Node> {
        let (label, count, mut body) = (self.program.add_label(None), choices.len(), Vec::new());
        for (index, (classes, owner, method)) in choices.into_iter().enumerate() {
            if index + 1 == count {
                body.push(Node::statement(Op::Case, []));
            } else {
                body.extend(
                    classes
                        .into_iter()
                        .map(|it| Node::statement(Op::Case, [self.class_number(it)])),
                );
            }
            let ty = Type::from(Kind::Record(owner)).pointer();
            let object = match self
                .base_offset(&Kind::Record(owner).into(), &pointer.clone().pointee().ty)
            {
                Some(0) => pointer.clone().converted(&ty),
                _ => self.base_pointer(pointer.clone(), &ty),
            };
            body.extend(self.in_unit_of(owner, |this| act(this, object, method)));
            body.push(Node::statement(Op::Break(label), []));
        }
        let tag = self.tags(&pointer.clone().pointee()).into_iter().next();
        Vec::from_iter(tag.map(|tag| Node::statement(Op::Switch(label), [tag, Node::block(body)])))
    }

    pub(super) fn dynamic_cast(&mut self, pointer: Node, ty: &Type) -> Option<Node> {
        let (from, to) = (pointer.ty.pointee()?.clone(), ty.pointee()?);
        if self.base_offset(&from, to).is_some() {
            return Some(self.base_pointer(pointer, ty));
        }
        self.base_offset(to, &from)?;
        let mut before = Vec::new();
        let pointer = self.steady(pointer, "object", &mut before);
        let tag = self.tags(&pointer.clone().pointee()).into_iter().next()?;
        let mut fits = Node::zero(&Type::BOOL);
        for class in self.possible_classes(to) {
            fits = Node::logical(
                Op::Or,
                fits,
                Node::binary(Binary::Eq, tag.clone(), self.class_number(class)),
            );
        }
        let (test, cast) =
            (Node::logical(Op::And, pointer.clone(), fits), self.base_pointer(pointer, ty));
        Some(Node::after(before, Node::conditional(test, cast, Node::zero(ty))))
    }
}
