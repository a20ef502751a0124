//! Methods, operators, static members and `const` numbers.

use clang_sys::*;

use super::special_members::body_of;
use crate::c::{FunctionId, Member, Node, Op, Role, Scope, Type, VariableId};
use crate::read::clang::Cursor;
use crate::read::reader::Reader;

/// The name of each operator that takes two operands, and of those that take one.
const OPERATORS: [&str; 2] = [
    "+ plus - minus * times / over % modulo ^ caret & and | or << write >> read == equals \
     != differs < is_less > is_greater <= is_at_most >= is_at_least = assign += add_to -= take_from \
     *= multiply_by /= divide_by [] item () call ++ step_up -- step_down && both || either",
    "- negated + unchanged ! is_unset ~ complement * target -> target ++ increment -- decrement \
     () call",
];

pub(super) fn is_method(cursor: Cursor) -> bool {
    let kinds = [
        CXCursor_CXXMethod,
        CXCursor_Constructor,
        CXCursor_Destructor,
        CXCursor_ConversionFunction,
    ];
    kinds.contains(&cursor.kind())
}

pub(super) fn is_class(cursor: Cursor) -> bool {
    matches!(cursor.kind(), CXCursor_StructDecl | CXCursor_ClassDecl | CXCursor_UnionDecl)
}

fn is_template(cursor: Cursor) -> bool {
    matches!(cursor.kind(), CXCursor_ClassTemplate | CXCursor_ClassTemplatePartialSpecialization)
}

/// The sign of an operator.
fn sign(name: &str) -> Option<&str> {
    name.strip_prefix("operator")
        .filter(|it| it.starts_with(|it: char| it.is_ascii_punctuation() && it != '_'))
}

impl<'a> Reader<'a> {
    /// The declaration, and those within it that the port declares on their own.
    pub(in crate::read) fn with_members(&mut self, cursor: Cursor<'a>) -> Vec<Cursor<'a>> {
        if is_method(cursor) && cursor.is_definition() {
            self.known.classes.definitions.insert(cursor.usr(), cursor);
        }
        let mut found = Vec::from_iter((!is_template(cursor.owner())).then_some(cursor));
        let has_members = is_class(cursor) || cursor.kind() == CXCursor_FriendDecl;
        for member in if has_members { cursor.children() } else { Vec::new() } {
            match member.kind() {
                CXCursor_CXXBaseSpecifier => {
                    self.known.classes.bases.insert(member.ty().canonical().declaration().usr());
                }
                CXCursor_VarDecl if !member.is_definition() && member.initialiser().is_none() => {}
                _ => found.extend(self.with_members(member)),
            }
        }
        found
    }

    /// Whether this defines a function that the port has too.
    pub(in crate::read) fn is_own_method(&self, cursor: Cursor<'a>) -> bool {
        is_method(cursor) && body_of(cursor).is_some() && !self.is_implied(cursor)
    }

    /// Whether a function that has not been defined yet can be, as an instance of a template can.
    pub(in crate::read) fn can_define(&self, definition: Cursor<'a>) -> bool {
        self.program.is_cpp && body_of(definition).is_some()
    }

    /// The name of a variable or an enumerator, after that of the class that it is in.
    pub(in crate::read) fn qualified_name(&self, cursor: Cursor<'a>) -> String {
        let owner = cursor.owner();
        match self.program.is_cpp && (is_class(owner) || owner.is_scoped_enum()) {
            true => format!("{}_{}", owner.name(), cursor.name()),
            false => cursor.name(),
        }
    }

    /// A `const` number, as the constant that C would have a macro for.
    pub(in crate::read) fn constant_variable(&mut self, declaration: Cursor<'a>) -> Option<Node> {
        let is_private =
            declaration.linkage() == CXLinkage_Internal || is_class(declaration.owner());
        (self.program.is_cpp && declaration.kind() == CXCursor_VarDecl && is_private)
            .then_some(())?;
        if let Some(known) = self.known.classes.constants.get(&declaration.usr()) {
            return Some(known.clone());
        }
        let written =
            declaration.initialiser().filter(|_| declaration.ty().canonical().is_const())?;
        let ty = Some(self.ty(declaration.ty())).filter(|it| it.is_number() && !it.is_bool())?;
        declaration.evaluate()?;
        let value = self.initialiser(written, &ty).promoted();
        let (number, name) = (value.constant()?, self.qualified_name(declaration));
        let constant = self.own_constant(&name, &value, declaration.span());
        let named = Node::new(Op::Named(constant, number), [], value.ty).converted(&ty);
        self.known.classes.constants.insert(declaration.usr(), named.clone());
        Some(named)
    }

    /// Gives a function that has just been defined its `this`, its role and a name that Rust allows.
    pub(in crate::read) fn adopt(&mut self, function: FunctionId, cursor: Cursor<'a>) {
        if self.referent(cursor.result_type()).is_some() {
            self.program.objects.returns_reference.insert(function);
        }
        let class = is_method(cursor).then(|| self.ty(cursor.owner().ty()));
        if let Some((ty, class)) = class.and_then(|ty| Some((ty.clone(), ty.record()?))) {
            let role = match cursor.kind() {
                CXCursor_Constructor => Role::Constructor,
                _ if cursor.is_static_method() => Role::Static,
                _ => Role::Method,
            };
            self.program.objects.members.insert(function, Member { class, role });
            if role == Role::Constructor {
                self.program[function].result = ty;
            } else if role == Role::Method {
                let this = self.program.add_variable("this", ty.pointer(), Scope::Parameter);
                self.program.objects.references.insert(this);
                self.program[function].parameters.insert(0, this);
            }
        }
        let (name, count) = (cursor.name(), self.program[function].parameters.len());
        self.program[function].name = match (cursor.kind(), sign(&name)) {
            (CXCursor_Constructor, _) => "new".into(),
            (CXCursor_Destructor, _) => "destroy".into(),
            (CXCursor_ConversionFunction, _) => {
                name.replace("operator", "as").replace('*', " pointer").replace(' ', "_")
            }
            (_, Some(sign)) => {
                self.program.objects.operators.insert(function, sign.into());
                let words: Vec<&str> = OPERATORS[usize::from(count == 1)].split(' ').collect();
                words
                    .chunks(2)
                    .find(|pair| pair[0] == sign)
                    .map_or("operator", |pair| pair[1])
                    .into()
            }
            _ => name.clone(),
        };
        let heading = self.known.classes.headings.get(&cursor.usr()).cloned();
        self.program.objects.headings.extend(heading.map(|it| (function, it)));
    }

    /// Sets up `this` and the parameters. Returns what a constructor does before its body.
    pub(in crate::read) fn enter(&mut self, function: FunctionId, cursor: Cursor<'a>) -> Vec<Node> {
        let parameters = self.program[function].parameters.clone();
        self.body.frame.knows_class =
            matches!(cursor.kind(), CXCursor_Constructor | CXCursor_Destructor);
        let member = self.program.objects.members.get(&function).copied();
        if member.is_some_and(|it| it.role == Role::Method) {
            let this = self.program.read(parameters[0]).pointee();
            if cursor.kind() == CXCursor_Destructor {
                let fields = self.fields_to_destroy(&this);
                self.body
                    .frame
                    .scopes
                    .last_mut()
                    .into_iter()
                    .for_each(|it| it.extend(fields.clone()));
            }
            self.body.frame.this = Some(this.clone());
            self.open_closure(&this);
        }
        parameters.into_iter().for_each(|it| self.destroy_later(it));
        match member.filter(|it| {
            it.role == Role::Constructor && self.known.classes.all.contains_key(&it.class)
        }) {
            Some(member) => self.constructor_start(member.class, &cursor.children()),
            None => Vec::new(),
        }
    }

    /// The `return` that ends a constructor.
    pub(in crate::read) fn leave(&mut self, function: FunctionId, body: &mut Node) {
        if self.program.role(function) == Some(Role::Constructor) && !body.jumps() {
            self.cpp_return(None, &mut body.parts);
        }
    }

    /// Notes what the end of reading shows: which globals have destructors, and which vectors.
    pub(in crate::read) fn finish_classes(&mut self) {
        let is_global = |it: &VariableId| self.program[*it].scope == Scope::Global;
        let globals: Vec<VariableId> = self.program.variable_ids().filter(is_global).collect();
        for variable in globals {
            let ends = self.destruction(self.program.read(variable));
            self.program.objects.at_exit.push(Node::block(ends));
        }
        let is_unfit = |ty: &Type| self.needs_destructor(ty) || self.has_own_copy(ty);
        let vectors = self.program.objects.vector_types.keys().copied();
        self.program.objects.unfit_vectors =
            vectors.filter(|&it| is_unfit(&self.program[it].fields[0].ty)).collect();
    }
}
