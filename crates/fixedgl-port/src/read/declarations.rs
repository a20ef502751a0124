//! Reads functions and variables, and joins their names across files as a linker would.

use clang_sys::*;

use super::clang::{ClangType, Cursor};
use super::marks::PROBE;
use super::reader::{Body, Linked, Reader};
use crate::c::{
    Entity, Function, FunctionId, Int, Invocation, Node, Op, Role, Scope, Type, VariableId,
};
use crate::report::Error;
use crate::source::lexer::{self, Class, Token};
use crate::source::{Span, decode};

/// What comes before a function's body.
struct Head<'a> {
    cursor: Cursor<'a>,
    parameters: Vec<Cursor<'a>>,
    result: ClangType<'a>,
}

impl<'a> Reader<'a> {
    pub(super) fn read_program(&mut self, units: &[Vec<Cursor<'a>>]) -> Result<(), Error> {
        let all = || (0..).zip(units).flat_map(|(unit, it)| it.iter().map(move |&it| (unit, it)));
        for (unit, cursor) in all() {
            if matches!(cursor.kind(), CXCursor_StructDecl | CXCursor_ClassDecl)
                && cursor.is_definition()
            {
                self.known.tags.entry(cursor.name()).or_insert((unit, cursor));
            }
        }
        let mut own = Vec::new();
        for (unit, cursor) in all().filter(|(_, it)| it.kind() != CXCursor_MacroDefinition) {
            self.unit = unit;
            let is_code = matches!(cursor.kind(), CXCursor_FunctionDecl | CXCursor_VarDecl);
            if !self.is_bundled(cursor.span()) {
                let all =
                    if self.program.is_cpp { self.with_members(cursor) } else { vec![cursor] };
                own.extend(all.into_iter().map(|it| (unit, it)));
            } else if is_code && cursor.storage() == CX_SC_Static {
                self.known.on_demand.insert(cursor.name(), cursor);
            } else if is_code && self.toolkit_of(cursor).is_some() {
                // A program may look one up by name, to put it in a variable of that name.
                let name = cursor.name().trim_start_matches(super::parse::HIDDEN).into();
                self.known.stand_ins.insert(name, (unit, cursor));
            }
            if cursor.kind() == CXCursor_MacroExpansion && !self.is_bundled(cursor.span()) {
                self.note_expansion(cursor);
            }
        }
        for &(unit, cursor) in &own {
            self.unit = unit;
            self.declare(cursor)?;
        }
        for &(unit, cursor) in own.iter().filter(|(_, it)| it.kind() == CXCursor_VarDecl) {
            self.unit = unit;
            if self.constant_variable(cursor).is_none()
                && let Some(variable) = self.global(cursor)
            {
                self.initialise(variable, cursor);
            }
        }
        let mut next = 0;
        self.read_pending(&mut next);
        if self.program.is_cpp {
            self.finish_classes();
            self.read_pending(&mut next);
        }
        match self.program.main() {
            Some(_) => Ok(()),
            None => {
                Err(Error::Input("no file defines `main`: give all the program's C files".into()))
            }
        }
    }

    fn read_pending(&mut self, next: &mut usize) {
        while let Some(&(function, unit, cursor)) = self.known.pending.get(*next) {
            self.unit = unit;
            let block =
                cursor.children().into_iter().rfind(|it| it.kind() == CXCursor_CompoundStmt);
            let head =
                Head { cursor, parameters: cursor.parameters(), result: cursor.result_type() };
            block.into_iter().for_each(|block| self.read_body(function, &head, block));
            *next += 1;
        }
    }

    fn declare(&mut self, cursor: Cursor<'a>) -> Result<(), Error> {
        match cursor.kind() {
            CXCursor_FunctionDecl if cursor.name().starts_with(PROBE) => {
                let uses = cursor.children().into_iter().flat_map(Cursor::expressions);
                uses.for_each(|expression| _ = self.value(expression));
            }
            kind if kind == CXCursor_FunctionDecl && cursor.is_definition()
                || self.is_own_method(cursor) =>
            {
                let name = self.linked(cursor);
                let earlier = self.known.functions.get(&name).map(|&it| self.program[it].span);
                match earlier {
                    None => _ = self.define_function(cursor),
                    Some(span) if span == cursor.span() => {}
                    Some(span) => {
                        let [first, second] = [span, cursor.span()]
                            .map(|it| self.sources.files[it.file].path.display());
                        return Err(Error::Input(format!(
                            "`{}` is defined in both {first} and {second}: \
                             give the files of one program",
                            cursor.name()
                        )));
                    }
                }
            }
            CXCursor_VarDecl if self.constant_variable(cursor).is_some() => {}
            CXCursor_VarDecl
                if cursor.storage() != CX_SC_Extern || cursor.initialiser().is_some() =>
            {
                self.define_global(cursor);
            }
            _ => self.declare_type(cursor),
        }
        Ok(())
    }

    pub(super) fn declare_type(&mut self, cursor: Cursor<'a>) {
        match cursor.kind() {
            CXCursor_TypedefDecl | CXCursor_TypeAliasDecl => _ = self.typedef(cursor),
            CXCursor_StructDecl | CXCursor_UnionDecl | CXCursor_ClassDecl => {
                _ = self.record(cursor)
            }
            CXCursor_EnumDecl => {
                let members = cursor.children().into_iter();
                let members = members.filter(|it| it.kind() == CXCursor_EnumConstantDecl);
                members.for_each(|member| _ = self.enumerator(member));
            }
            _ => {}
        }
    }

    fn linked(&self, cursor: Cursor<'a>) -> Linked {
        // In C++ the USR tells overloads and namespaces apart. It starts with a file's name.
        let (name, usr) = (cursor.name(), self.program.is_cpp.then(|| cursor.usr()));
        let path =
            usr.as_ref().and_then(|usr| Some(usr.split_once('@')?.1.trim_start_matches("F@")));
        (
            path.map_or(name, String::from),
            (cursor.linkage() == CXLinkage_Internal).then_some(self.unit),
        )
    }

    /// The program's function that a declaration means.
    pub(super) fn function(&mut self, declaration: Cursor<'a>) -> Option<FunctionId> {
        let name = self.linked(declaration);
        self.known.functions.get(&name).copied().or_else(|| {
            let definition = declaration.definition()?;
            let is_bundled = name.1.is_some() && self.known.on_demand.contains_key(&name.0);
            (is_bundled || self.can_define(definition)).then(|| self.define_function(definition))
        })
    }

    /// The variable that a declaration outside any function, or an `extern` one, means.
    pub(super) fn global(&mut self, declaration: Cursor<'a>) -> Option<VariableId> {
        let name = self.linked(declaration);
        self.known.globals.get(&name).copied().or_else(|| {
            name.1?;
            let variable = self
                .known
                .on_demand
                .contains_key(&declaration.name())
                .then(|| self.define_global(declaration))?;
            self.initialise(variable, declaration);
            Some(variable)
        })
    }

    fn define_function(&mut self, cursor: Cursor<'a>) -> FunctionId {
        let head = Head { cursor, parameters: cursor.parameters(), result: cursor.result_type() };
        let (name, function) = (self.linked(cursor), self.add_function(cursor.name(), &head));
        self.placed.push((Entity::Function(function), cursor.span(), name.1));
        self.known.pending.push((function, self.unit, cursor));
        self.known.functions.insert(name, function);
        if self.program.is_cpp {
            self.adopt(function, cursor);
        }
        function
    }

    fn add_function(&mut self, name: String, head: &Head<'a>) -> FunctionId {
        let ty = head.cursor.ty();
        let is_variadic = ty.kind() == CXType_FunctionProto && ty.is_variadic();
        let declared = head.parameters.iter();
        let mut parameters: Vec<_> = declared.map(|&it| self.add(it, Scope::Parameter)).collect();
        if is_variadic {
            let ty = Type::from(Int::U64).pointer();
            parameters.push(self.program.add_variable("arguments", ty, Scope::Parameter));
        }
        let (result, span, body) = (self.ty(head.result), head.cursor.span(), Node::block(vec![]));
        self.program.functions.push(Function { name, result, parameters, is_variadic, body, span });
        FunctionId(self.program.functions.len() - 1)
    }

    /// A function for a lambda, which is read at once.
    pub(super) fn anonymous_function(
        &mut self,
        parameters: Vec<Cursor<'a>>,
        result: ClangType<'a>,
        block: Cursor<'a>,
    ) -> FunctionId {
        let head = Head { cursor: block, parameters, result };
        let (function, outer) =
            (self.add_function("callback".into(), &head), std::mem::take(&mut self.body));
        self.placed.push((Entity::Function(function), block.span(), Some(self.unit)));
        self.read_body(function, &head, block);
        self.body = outer;
        function
    }

    fn define_global(&mut self, cursor: Cursor<'a>) -> VariableId {
        let name = self.linked(cursor);
        let Some(&variable) = self.known.globals.get(&name) else {
            let variable = self.add(cursor, Scope::Global);
            self.placed.push((Entity::Variable(variable), cursor.span(), name.1));
            self.known.globals.insert(name, variable);
            return variable;
        };
        // Of several declarations, the one with the value or the length counts.
        if cursor.initialiser().is_some() || self.program[variable].ty.length() == Some(0) {
            self.program[variable].ty = self.declared_type(cursor, Scope::Global);
            self.placed.retain(|(entity, ..)| *entity != Entity::Variable(variable));
            self.placed.push((Entity::Variable(variable), cursor.span(), name.1));
        }
        variable
    }

    fn declared_type(&mut self, cursor: Cursor<'a>, scope: Scope) -> Type {
        let ty = match scope {
            Scope::Parameter => self.parameter_type(cursor.ty()),
            _ => self.ty(cursor.ty()),
        };
        self.name_record(&ty, &cursor.name());
        self.with_lengths(ty, cursor)
    }

    pub(super) fn add(&mut self, cursor: Cursor<'a>, scope: Scope) -> VariableId {
        let ty = self.declared_type(cursor, scope);
        let name = if scope == Scope::Global { self.qualified_name(cursor) } else { cursor.name() };
        let variable = self.program.add_variable(&name, ty, scope);
        if self.referent(cursor.ty()).is_some() {
            self.program.objects.references.insert(variable);
        }
        self.program[variable].span = cursor.span();
        variable
    }

    /// Reads the initial value of a global or `static`.
    pub(super) fn initialise(&mut self, variable: VariableId, declaration: Cursor<'a>) {
        if let Some(initialiser) = declaration.initialiser() {
            let function = self.body.function.take();
            let ty = self.program[variable].ty.clone();
            self.program[variable].initial = Some(if self.program.is_reference(variable) {
                let object = self.value(initialiser);
                self.passed(object, declaration.ty())
            } else {
                self.initialiser(initialiser, &ty)
            });
            self.body.function = function;
        }
    }

    fn read_body(&mut self, function: FunctionId, head: &Head<'a>, block: Cursor<'a>) {
        self.body = Body { function: Some(function), result: Some(head.result), ..Body::default() };
        let has_this = self.program.role(function) == Some(Role::Method);
        let parameters = self.program[function].parameters[usize::from(has_this)..].to_vec();
        let declared = head.parameters.iter().map(|it| (it.hash(), it.name()));
        self.body.locals = declared.zip(parameters.clone()).collect();
        let in_head =
            self.comments.take_plain(Span { end: block.span().start, ..head.cursor.span() });
        let mut body = self.scoped(|this| {
            let mut start = this.enter(function, head.cursor);
            for (&declaration, parameter) in head.parameters.iter().zip(parameters) {
                this.variable_parameter(parameter, declaration, &mut start);
            }
            this.body.start = block.span().start;
            let mut body = this.block(block);
            body.parts.splice(0..0, start);
            this.leave(function, &mut body);
            body
        });
        let comments = in_head.into_iter().map(|comment| Node::statement(Op::Comment(comment), []));
        let literals = self.body.literals.iter().map(|&it| Node::statement(Op::Declare(it), []));
        body.parts.splice(0..0, comments.chain(literals));
        self.program[function].body = body;
    }

    /// Remembers the use of one of the program's macros, whose name the tree does not have.
    fn note_expansion(&mut self, expansion: Cursor<'a>) {
        let Some(definition) = expansion.referenced().filter(|it| !self.is_bundled(it.span()))
        else {
            return;
        };
        let (name, span, sources) = (expansion.name(), expansion.span(), self.sources);
        let code = |span: Span| -> Vec<Token> {
            let tokens = lexer::tokens(sources.text(span));
            tokens.filter(|it| !matches!(it.class, Class::Comment | Class::LineEnd)).collect()
        };
        let (defined, is_function) = (code(definition.span()), definition.is_function_macro());
        let key = (span.file, span.start);
        if let [_, Token { class: Class::Text, .. }] = defined[..] {
            self.known.string_macros.insert(key, (name, definition.span()));
        } else if is_function {
            let used = code(span);
            let names = listed(&defined).into_iter().map(|it| decode(it[0].text));
            let texts = listed(&used).into_iter().map(|it| Span {
                file: span.file,
                start: span.start + it[0].start,
                end: span.start + it[it.len() - 1].end(),
            });
            let text = decode(sources.text(span)).split_whitespace().collect::<Vec<_>>().join(" ");
            let (arguments, definition) = (names.zip(texts).collect(), definition.span());
            self.program
                .invocations
                .insert(key, Invocation { name, span, arguments, definition, text });
        }
    }
}

/// The items of `name(a, b)` that are not empty.
fn listed<'t, 'a>(tokens: &'t [Token<'a>]) -> Vec<&'t [Token<'a>]> {
    let after_name = tokens.get(1..).unwrap_or_default();
    let inside = lexer::bracketed(after_name).and_then(|length| after_name.get(1..length - 1));
    let mut depth = 0;
    let items = inside.unwrap_or_default().split(|token| {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        depth == 0 && token.is(",")
    });
    items.filter(|item| !item.is_empty()).collect()
}
