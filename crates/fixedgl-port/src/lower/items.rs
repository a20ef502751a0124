//! Functions, statics, constants and types.

use super::lowerer::{Body, Lowerer};
use crate::analysis::pointers::Storage;
use crate::analysis::slot::Slot;
use crate::c::{ConstantId, Entity, FunctionId, Node, Op, RecordId, Type, VariableId};
use crate::rust::{self, Expr, Field, Function, Item, Kind, Local, Role};
use crate::source::decode;

impl Lowerer<'_> {
    pub(super) fn item(&mut self, entity: Entity) -> Option<Item> {
        self.body = Body::default();
        let name = self.names.of(entity).to_owned();
        Some(match entity {
            Entity::Function(function) => Item::Function(self.function(function)),
            Entity::Variable(variable) => {
                let (keyword, name, ty, value) = self.lasting(variable);
                Item::Value { keyword, name, ty, value }
            }
            Entity::Constant(constant) => self.constant(constant, name)?,
            Entity::Alias(alias) => {
                Item::Alias { name, ty: self.ty(&self.program[alias].ty, None) }
            }
            Entity::Record(record) => self.record(record, name),
            Entity::Macro(_) => return None,
        })
    }

    fn function(&mut self, id: FunctionId) -> Function {
        let function = &self.program[id];
        self.body.function = Some(id);
        let mut variables = function.parameters.clone();
        function.body.walk(&mut |node| {
            if let Op::Declare(it) | Op::Count(_, it, _) | Op::EachByte(_, it) = node.op {
                variables.push(it);
            }
        });
        self.body.names = variables
            .into_iter()
            .map(|it| self.names.of(Entity::Variable(it)).to_owned())
            .collect();

        let (mut parameters, mut body) = (Vec::new(), Vec::new());
        for &parameter in &function.parameters {
            let mut local = self.local(parameter);
            if self.storage(parameter) == Storage::Heap {
                let (name, ty) = (
                    self.body.locals[local].name.clone(),
                    self.ty(&self.program[parameter].ty, None),
                );
                self.body.locals.push(Local { name, ty, role: Role::Fixed, needs_type: false });
                let holder = Kind::Let { local, is_mutable: false };
                local = self.body.locals.len() - 1;
                let value =
                    self.with_shared_strings(Expr::local(local), &self.program[parameter].ty);
                body.push(Expr::new(
                    holder,
                    [Expr::call(format!("{}::new", self.runtime("Local")), [value])],
                ));
            }
            if parameters.is_empty() && self.has_receiver(id) {
                self.body.locals[local].name = "self".into();
            }
            parameters.push((local, false));
        }
        body.extend(self.statements(&function.body.parts, false));
        let result =
            (!function.result.is_void()).then(|| self.ty(&function.result, Some(Slot::Result(id))));
        let (name, locals) =
            (self.names.of(Entity::Function(id)).into(), std::mem::take(&mut self.body.locals));
        let implements = self.implementation(id);
        let mut function =
            Function { name, implements, parameters, result, body: Expr::block(body), locals };
        rust::tidy(&mut function);
        function
    }

    /// The initial value of a global or `static`, or a `todo!`.
    fn initial(&mut self, variable: VariableId, slot: Option<Slot>) -> Expr {
        let declared = &self.program[variable];
        let function = self.body.function.take();
        let start = declared.initial.clone().unwrap_or_else(|| Node::zero(&declared.ty));
        let value = self.with_pending(|this| {
            if slot.is_some() { this.value(&start, slot) } else { this.heap_value(&start) }
        });
        self.body.function = function;
        value.unwrap_or_else(|remark| {
            self.todo(remark, declared.span).after(vec![self.quote(declared.span)])
        })
    }

    /// Whether a variable that never changes still cannot be a plain `static`.
    pub(super) fn needs_running_code(&mut self, variable: VariableId) -> bool {
        let reported = self.remarks.len();
        let is_plain = self.program[variable].lasts()
            && self.storage(variable) == Storage::Plain
            && !self.pointers.is_string(variable);
        let needs = is_plain && self.program[variable].initial.is_some() && {
            let value = self.initial(variable, Some(Slot::Variable(variable)));
            !self.starts_constant(variable, &value)
        };
        self.remarks.truncate(reported);
        needs
    }

    /// The keyword, name, type and value of a global or `static`.
    pub(super) fn lasting(&mut self, variable: VariableId) -> (&'static str, String, String, Expr) {
        let (declared, storage) = (&self.program[variable], self.storage(variable));
        let slot = (storage != Storage::Heap).then_some(Slot::Variable(variable));
        let zero = Node::zero(&declared.ty);
        let start = declared.initial.as_ref().unwrap_or(&zero);
        let (ty, value) = match (self.pointers.is_string(variable), storage, &start.op) {
            (true, Storage::Plain, Op::Text(text)) => {
                ("&str".into(), self.string_literal(start, text))
            }
            (true, Storage::Plain, _) => ("&str".into(), Expr::literal("\"\"")),
            (true, ..) => ("String".into(), self.owned_string(start)),
            (_, Storage::Heap, _) => (self.heap_type(&declared.ty), self.initial(variable, slot)),
            _ => (self.ty(&declared.ty, slot), self.initial(variable, slot)),
        };
        let later = |value: Expr| match value.shape() {
            (Kind::Call, [function]) => function.clone(),
            _ => Expr::new(Kind::Closure(String::new()), [value]),
        };
        let (holder, make, value, ty) = match storage {
            Storage::Plain if !self.lazy.contains(&variable) => {
                let is_small = !declared.ty.is_array() && declared.ty.record().is_none();
                return (
                    if is_small { "const" } else { "static" },
                    self.names.of(Entity::Variable(variable)).into(),
                    ty,
                    value,
                );
            }
            Storage::Plain => (self.import("std::sync::LazyLock"), "new", Some(later(value)), ty),
            Storage::Global if self.starts_constant(variable, &value) => {
                (self.prelude("Global"), "new", Some(value), ty)
            }
            Storage::Global => (self.prelude("Global"), "lazy", Some(later(value)), ty),
            Storage::Heap if start.is_zero() => (self.runtime("Static"), "zeroed", None, ty),
            Storage::Heap => (self.runtime("Static"), "new", Some(later(value)), ty),
            Storage::Kept => {
                let elements = if value.kind == Kind::Repeat {
                    Expr::new(Kind::Macro("vec".into()), [value])
                } else {
                    value
                };
                let array = self.prelude("SharedArray");
                let ty = format!(
                    "{array}<{}>",
                    self.ty(declared.ty.element().unwrap_or(&declared.ty), None)
                );
                (
                    self.import("std::sync::LazyLock"),
                    "new",
                    Some(later(Expr::call(format!("{array}::new"), [elements]))),
                    ty,
                )
            }
        };
        let name = self.names.of(Entity::Variable(variable)).into();
        ("static", name, format!("{holder}<{ty}>"), Expr::call(format!("{holder}::{make}"), value))
    }

    fn constant(&mut self, constant: ConstantId, name: String) -> Option<Item> {
        let (defined, ty) =
            (self.program[constant].value.as_ref()?, self.widths.of_constant(constant));
        let (ty, value) = match &defined.op {
            Op::Text(text) => ("&str".into(), Expr::literal(format!("{:?}", decode(text)))),
            _ => {
                let spelled = self.number(defined, ty).ok().filter(Expr::is_constant);
                (self.ty(ty, None), spelled.or_else(|| self.number(&defined.folded()?, ty).ok())?)
            }
        };
        Some(Item::Value { keyword: "const", name, ty, value })
    }

    fn record(&mut self, id: RecordId, name: String) -> Item {
        let (program, is_plain) = (self.program, self.pointers.is_plain_data(id));
        let record = &program[id];
        // The derive lays fields out as C does by default, so only a packed struct must say more.
        let (mut next, mut align, mut is_regular) = (0_usize, 1, true);
        for field in &record.fields {
            next = next.next_multiple_of(program.align_of(&field.ty));
            is_regular &= field.bit_width.is_none() && field.bit_offset == 8 * next;
            (next, align) =
                (next + program.size_of(&field.ty), align.max(program.align_of(&field.ty)));
        }
        is_regular &= align == record.align && next.next_multiple_of(align) == record.size;
        let field = |(index, field): (usize, &crate::c::Field)| {
            let attribute = match field.bit_width {
                Some(width) => Some(format!("plain(bit = {}, width = {width})", field.bit_offset)),
                None => (!is_regular && !record.is_union)
                    .then(|| format!("plain(at = {})", field.bit_offset / 8)),
            };
            Field {
                comments: field.comments.clone(),
                attribute: attribute.filter(|_| is_plain),
                name: self.names.of_field(id, index).into(),
                ty: self.ty(&field.ty, Some(Slot::Field(id, index))),
            }
        };
        let fields = record.fields.iter().enumerate().map(field).collect();
        if record.is_union {
            return Item::Union {
                head: self.runtime("union"),
                name,
                layout: (record.size, record.align),
                fields,
            };
        }
        let mut attributes = vec![if is_plain {
            format!("derive(Clone, Copy, {})", self.runtime("Plain"))
        } else if self.is_copy(&Type::from(crate::c::Kind::Record(id))) {
            "derive(Clone, Copy)".into()
        } else {
            "derive(Clone)".into()
        }];
        attributes.extend(
            (is_plain && !is_regular)
                .then(|| format!("plain(size = {}, align = {})", record.size, record.align)),
        );
        Item::Struct { name, attributes, fields, comments: record.comments.clone() }
    }

    /// The `ZERO` of a struct.
    pub(super) fn zero_item(&mut self, id: RecordId) -> Item {
        let name: String = self.names.of(Entity::Record(id)).into();
        if self.pointers.is_plain_data(id) {
            return Item::Zero {
                name,
                value: Expr::path(format!("<Self as {}>::ZERO", self.runtime("Plain"))),
            };
        }
        let zeros =
            Vec::from_iter(self.program[id].fields.iter().map(|field| Node::zero(&field.ty)));
        let value =
            self.structure(&Node::new(Op::List, zeros, Type::from(crate::c::Kind::Record(id))), id);
        Item::Zero { name, value: value.unwrap_or(Expr::block(Vec::new())) }
    }
}
