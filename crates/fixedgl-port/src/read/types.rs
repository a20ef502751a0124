//! Reads types, structs and typedefs.

use std::rc::Rc;

use clang_sys::*;

use super::clang::{ClangType, Cursor};
use super::reader::Reader;
use super::variable_arrays::flattened;
use crate::c::{
    Alias, AliasId, Entity, Field, Int, Kind, Node, Op, Opaque, Program, Record, RecordId,
    Signature, Type, TypeAlias,
};
use crate::source::Span;

/// The names that Rust's prelude has for the same types.
const GL_TYPES: &str = "GLbyte GLubyte GLshort GLushort GLint GLsizei GLuint GLenum \
    GLbitfield GLfloat GLclampf GLdouble GLclampd";

impl<'a> Reader<'a> {
    pub(super) fn ty(&mut self, ty: ClangType<'a>) -> Type {
        match ty.kind() {
            CXType_Void => Type::VOID,
            CXType_Bool => Type::BOOL,
            CXType_Char_S | CXType_Char_U => Int::Char.into(),
            CXType_SChar => Int::I8.into(),
            CXType_UChar => Int::U8.into(),
            CXType_Short => Int::I16.into(),
            CXType_UShort => Int::U16.into(),
            CXType_Int => Type::INT,
            CXType_UInt => Int::U32.into(),
            CXType_Long if ty.size() == 4 => Type::INT,
            CXType_ULong if ty.size() == 4 => Int::U32.into(),
            CXType_Long | CXType_LongLong => Int::I64.into(),
            CXType_ULong | CXType_ULongLong => Int::U64.into(),
            CXType_Float => Type::F32,
            CXType_Double => Type::F64,
            CXType_Pointer => self.ty(ty.pointee()).pointer(),
            CXType_NullPtr => Type::VOID.pointer(),
            CXType_LValueReference | CXType_RValueReference => match self.referent(ty) {
                Some(referent) => referent.pointer(),
                None => Type { alias: None, ..self.ty(ty.pointee()) },
            },
            CXType_ConstantArray | CXType_IncompleteArray => {
                self.ty(ty.element()).array(ty.length())
            }
            CXType_Elaborated => self.ty(ty.named()),
            CXType_Typedef => self.typedef(ty.declaration()),
            CXType_Record => self.record(ty.declaration()),
            CXType_Enum => match self.ty(ty.declaration().enum_type()) {
                // C++ does its arithmetic on one in `int`.
                own if self.program.is_cpp && own.int() == Some(Int::U32) && fits_int(ty) => {
                    Type::INT
                }
                own => own,
            },
            CXType_FunctionProto | CXType_FunctionNoProto => {
                let parameters = ty.parameters().into_iter().map(|it| self.parameter_type(it));
                let signature = Signature {
                    parameters: parameters.collect(),
                    result: self.ty(ty.result()),
                    is_variadic: ty.kind() == CXType_FunctionProto && ty.is_variadic(),
                };
                let is_open = |it: &&Signature| {
                    ty.kind() == CXType_FunctionNoProto && it.result == signature.result
                };
                Kind::Function(Rc::new(
                    self.open_signatures.iter().find(is_open).cloned().unwrap_or(signature),
                ))
                .into()
            }
            kind if ty.canonical().kind() != kind => self.ty(ty.canonical()),
            _ => Kind::Unsupported(ty.name().into()).into(),
        }
    }

    /// Arrays and functions are passed as pointers.
    pub(super) fn parameter_type(&mut self, ty: ClangType<'a>) -> Type {
        if let Some((element, _)) = flattened(ty) {
            return self.ty(element).pointer();
        }
        let ty = self.ty(ty);
        match &ty.kind {
            Kind::Array(element, _) => element.pointer(),
            Kind::Function(_) => ty.pointer(),
            _ => ty,
        }
    }

    /// `ty` with the lengths of its arrays spelled as `declaration` spells them.
    pub(super) fn with_lengths(&mut self, ty: Type, declaration: Cursor<'a>) -> Type {
        if !ty.is_array() && !ty.pointee().is_some_and(Type::is_array) {
            return ty;
        }
        let mut written = declaration.expressions();
        if declaration.kind() == CXCursor_VarDecl && declaration.initialiser().is_some() {
            written.pop();
        }
        // Clang lists the innermost first.
        let lengths: Vec<Node> = written.into_iter().rev().map(|it| self.value(it)).collect();
        spell_lengths(&ty, &lengths)
    }

    pub(super) fn typedef(&mut self, declaration: Cursor<'a>) -> Type {
        let (name, span) = (declaration.name(), declaration.span());
        let ty = self.ty(declaration.underlying_type());
        if name == "size_t" && ty.int() == Some(Int::U64) {
            return Type::SIZE;
        }
        if let Some(record) = ty.record() {
            let is_defined_here = declaration.children().iter().any(|it| it.is_definition());
            if is_defined_here && self.program[record].home.is_none()
                || self.program[record].name.is_empty()
            {
                self.program[record].name = name;
            }
            return ty;
        }
        if ty.is_owner() {
            return ty;
        }
        if let Some((module, name)) = self.toolkit_type(declaration) {
            return Type { alias: Some(Alias::Toolkit(format!("{module}::{name}").into())), ..ty };
        }
        if self.is_bundled(span) {
            let is_gl = GL_TYPES.split(' ').any(|known| known == name);
            return Type { alias: is_gl.then(|| Alias::Gl(name.into())), ..ty };
        }
        // A pointer's Rust type depends on its use, so no one name fits.
        if !ty.innermost().is_number() && ty.innermost().record().is_none() {
            return ty;
        }
        let key = format!("{name} {}", declaration.underlying_type().canonical().name());
        let alias = self.known.aliases.get(&key).copied().unwrap_or_else(|| {
            let ty = self.with_lengths(ty.clone(), declaration);
            self.program.aliases.push(TypeAlias { name, ty });
            let alias = AliasId(self.program.aliases.len() - 1);
            self.known.aliases.insert(key, alias);
            self.placed.push((Entity::Alias(alias), span, None));
            alias
        });
        Type { alias: Some(Alias::Own(alias)), ..self.program[alias].ty.clone() }
    }

    pub(super) fn record(&mut self, declaration: Cursor<'a>) -> Type {
        if let Some(builtin) = self.builtin_type(declaration) {
            return builtin;
        }
        let Some(definition) = declaration.definition() else {
            let tag = declaration.name();
            let Some(&(unit, definition)) = self.known.tags.get(&tag) else {
                return Opaque::named(&tag).map_or(Kind::Void, Kind::Opaque).into();
            };
            let outer = std::mem::replace(&mut self.unit, unit);
            let ty = self.record(definition);
            self.unit = outer;
            return ty;
        };
        let identity = (self.unit, definition.hash(), definition.span());
        if let Some(&record) = self.known.records_by_cursor.get(&identity) {
            return Kind::Record(record).into();
        }
        let (ty, span) = (definition.ty(), definition.span());
        let members = ty.fields();
        let described = members.iter().map(|it| it.name() + &it.ty().canonical().name());
        let key = format!("{} {} {:?}", ty.name(), ty.size(), Vec::from_iter(described));
        // Only C spells the keyword, and a program may have files of both languages.
        let key = key.replace("struct ", "");
        let new = RecordId(self.program.records.len());
        let record = *self.known.records.entry(key).or_insert(new);
        self.known.records_by_cursor.insert(identity, record);
        if record == new {
            self.program.records.push(Record {
                name: Some(definition.name()).filter(|name| is_name(name)).unwrap_or_default(),
                is_union: definition.kind() == CXCursor_UnionDecl,
                fields: Vec::new(),
                size: ty.size(),
                align: ty.align(),
                comments: Vec::new(),
                home: None,
            });
            match self.toolkit_type(definition) {
                Some((module, name)) => {
                    self.program[record].name = name.into();
                    self.program[record].home = Some(format!("{module}::*").into());
                }
                None => self.placed.push((Entity::Record(record), span, None)),
            }
            let is_padding = |it: &Cursor| it.bit_width().is_some() && !is_name(&it.name());
            let members = members.into_iter().filter(|member| !is_padding(member));
            let is_class = self.program.is_cpp && self.program[record].home.is_none();
            let aside = if is_class { self.set_comments_aside(definition) } else { Vec::new() };
            self.program[record].fields = members.map(|it| self.member(it, span)).collect();
            self.program[record].comments = self.comments.take_plain(span);
            self.comments.put_back(span.file, aside);
            if is_class && !self.program[record].is_union {
                self.complete_class(record, definition);
            }
        }
        Kind::Record(record).into()
    }

    fn member(&mut self, member: Cursor<'a>, record: Span) -> Field {
        let comments = self.comments.take_plain(Span { end: member.span().start, ..record });
        let name = Some(member.name()).filter(|name| is_name(name)).unwrap_or_default();
        let ty = self.ty(member.ty());
        self.name_record(&ty, &name);
        Field {
            ty: self.with_lengths(ty, member),
            name,
            bit_offset: member.bit_offset().max(0) as usize,
            bit_width: member.bit_width(),
            comments,
        }
    }

    /// Gives a struct with no name that of the first thing that holds it.
    pub(super) fn name_record(&mut self, ty: &Type, holder: &str) {
        let held = ty.innermost().pointee().unwrap_or(ty).innermost();
        if let Some(record) = held.record().filter(|&it| self.program[it].name.is_empty()) {
            let singular = holder.strip_suffix('s').filter(|it| ty.is_array() && it.len() > 2);
            self.program[record].name = singular.unwrap_or(holder).into();
        }
    }
}

/// For each result type, the parameters of the functions that go into pointers which list none.
/// It is left out if they disagree.
pub(super) fn open_signatures(program: &Program) -> Vec<Signature> {
    let mut given: Vec<&Signature> = Vec::new();
    program.code().for_each(|code| {
        code.walk(&mut |node| {
            if node.op == Op::Cast
                && let (Some(open), Some(own)) = (node.ty.signature(), node.parts[0].ty.signature())
            {
                let is_function = matches!(node.parts[0].op, Op::Function(_) | Op::Routine(_));
                given.extend(
                    (is_function && open.parameters.is_empty() && open.result == own.result)
                        .then_some(own),
                );
            }
        })
    });
    let covers = |longest: &&Signature| {
        let mut others = given.iter().filter(|it| it.result == longest.result);
        !longest.parameters.is_empty()
            && others.all(|it| longest.parameters.starts_with(&it.parameters))
    };
    given.iter().copied().filter(covers).cloned().collect()
}

fn fits_int(enumeration: ClangType) -> bool {
    let members = enumeration.declaration().children();
    members.iter().all(|it| it.kind() != CXCursor_EnumConstantDecl || it.enum_value() >= 0)
}

/// Clang describes what has no name, in brackets.
fn is_name(text: &str) -> bool {
    !text.is_empty() && !text.contains('(')
}

fn spell_lengths(ty: &Type, lengths: &[Node]) -> Type {
    match (&ty.kind, lengths) {
        _ if ty.alias.is_some() => ty.clone(),
        (Kind::Pointer(pointee), _) => spell_lengths(pointee, lengths).pointer(),
        (Kind::Array(element, length), [first, rest @ ..]) if first.natural() == Some(*length) => {
            let alias = Some(Alias::Length(Rc::new(first.clone())));
            Type { alias, ..spell_lengths(element, rest).array(*length) }
        }
        (Kind::Array(element, length), _) => spell_lengths(element, lengths).array(*length),
        _ => ty.clone(),
    }
}
