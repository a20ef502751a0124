//! Calls of the functions in the bundled C++ headers.
//!
//! | The function has | A call becomes |
//! | --- | --- |
//! | `__rust("PATTERN")` | That expression, in which `$0` is the object or else the first argument, `Self` the result's type, and `Item` what that holds. One that starts with `@` is made by code |
//! | `__plain("PATTERN")` too | That, if its last argument calls nothing |
//! | `__heap("PATTERN")` too | That, for a vector in the checked heap |
//! | `__port` and a body | A call of a function that the port gets too |
//! | Only a body | That body, in the call's place |
//! | None of these | A `todo!` |

use clang_sys::*;

use super::special_members::body_of;
use crate::c::{Builtin, Int, Node, Op, Passing, Type};
use crate::read::clang::{ClangType, Cursor};
use crate::read::reader::Reader;
use crate::source::Span;

fn annotation(declaration: Cursor, kind: &str) -> Option<String> {
    let attributes =
        declaration.children().into_iter().filter(|it| it.kind() == CXCursor_AnnotateAttr);
    attributes.filter_map(|it| Some(it.name().strip_prefix(kind)?.trim().to_owned())).next()
}

/// How often the code names `parameter`, or `this` for none.
fn uses(code: Cursor, parameter: Option<Cursor>) -> usize {
    let is_it = match (code.kind(), parameter) {
        (CXCursor_DeclRefExpr, Some(parameter)) => {
            code.referenced().is_some_and(|it| it.hash() == parameter.hash())
        }
        (CXCursor_MemberRefExpr, None) => code.expressions().is_empty(),
        (kind, _) => kind == CXCursor_CXXThisExpr && parameter.is_none(),
    };
    usize::from(is_it) + code.children().into_iter().map(|it| uses(it, parameter)).sum::<usize>()
}

/// A template's argument does not know `size_t` from `unsigned long`.
fn stays_a_size(value: &Node, wanted: &Type) -> bool {
    value.ty == Type::SIZE && wanted.int() == Some(Int::U64)
}

/// Drops what a header's code leaves behind: its places, and its mentions of a value to no end.
fn tidied(mut node: Node, is_bundled: &impl Fn(Span) -> bool) -> Node {
    if is_bundled(node.span) {
        node.span = Span::default();
    }
    node.parts =
        std::mem::take(&mut node.parts).into_iter().map(|it| tidied(it, is_bundled)).collect();
    if let Op::Todo(remark) = &mut node.op
        && is_bundled(remark.span)
    {
        std::rc::Rc::make_mut(remark).span = Span::default();
    }
    let Some(last) = node.parts.pop_if(|_| node.op == Op::Sequence) else { return node };
    node.parts.retain(|it| it.has_call() || matches!(it.op, Op::Declare(_)));
    Node::after(node.parts, last).at(node.span)
}

impl<'a> Reader<'a> {
    pub(super) fn has_pattern(&self, declaration: Cursor<'a>) -> bool {
        self.is_bundled(declaration.span()) && annotation(declaration, "rust ").is_some()
    }

    /// Whether a call becomes something other than a call of a function in the port.
    pub(super) fn is_expanded(&self, callee: Cursor<'a>) -> bool {
        let has_body = || callee.definition().and_then(body_of).is_some();
        self.has_pattern(callee)
            || self.is_bundled(callee.span())
                && (callee.storage() != CX_SC_Static || callee.is_static_method())
                && annotation(callee, "port").is_none()
                && has_body()
    }

    pub(super) fn library_variable(&mut self, declaration: Cursor<'a>) -> Node {
        let pattern = annotation(declaration, "rust ").unwrap_or_default();
        Node::pattern(&pattern, "pure", [], self.ty(declaration.ty()))
    }

    pub(super) fn library_invocation(
        &mut self,
        callee: Cursor<'a>,
        object: Option<Node>,
        given: Vec<Node>,
    ) -> Node {
        let result = self.result_of(callee);
        let is_in_heap = object.as_ref().map_or(&result, |it| &it.ty).is_pointer();
        let is_plain = given.last().is_some_and(|it| !it.has_call());
        let kinds = [(is_in_heap, "heap "), (is_plain, "plain "), (true, "rust ")];
        let pattern =
            kinds.into_iter().filter(|it| it.0).find_map(|(_, kind)| annotation(callee, kind));
        match (pattern.as_deref(), object, &given[..]) {
            (None, object, _) => self.expansion(callee, object, given),
            (Some("@destroy"), Some(vector), [first, end]) => {
                self.items_destruction(vector, [first.clone(), end.clone()])
            }
            (Some("@swap"), _, [one, other]) => self.swap([one.clone(), other.clone()]),
            (Some("@string"), _, [text]) => self.string_of(text.clone(), &result),
            (Some(pattern), object, _) => self.pattern_call(callee, pattern, object, given),
        }
    }

    fn pattern_call(
        &mut self,
        callee: Cursor<'a>,
        pattern: &str,
        object: Option<Node>,
        given: Vec<Node>,
    ) -> Node {
        let result = self.result_of(callee);
        let is_heaps = pattern.starts_with("cpp::vector::");
        let mut arguments = Vec::new();
        if let Some(object) = object.map(|it| self.materialised(it)) {
            let is_read = callee.is_const_method() || !result.is_void();
            arguments.push(match self.program.builtin(&object.ty) {
                None => (object, Passing::Shared),
                Some(Builtin::String | Builtin::Vector) if is_read => (object, Passing::Operand),
                Some(Builtin::String | Builtin::Vector) => (self.address_of(object), Passing::Slot),
                Some(_) => (object, Passing::Value),
            });
        }
        for (value, parameter) in given.into_iter().zip(callee.parameters()) {
            let is_used =
                pattern.starts_with('@') || pattern.contains(&format!("${}", arguments.len()));
            arguments.push(match self.pattern_argument(value, parameter.ty()) {
                _ if !is_used => (Node::zero(&Type::INT), Passing::Value),
                (value, Passing::Value) if is_heaps => (value, Passing::Stored),
                other => other,
            });
        }
        let is_stream = |ty: &Type| self.program.builtin(ty) == Some(Builtin::Stream);
        let changes =
            arguments.first().is_some_and(|it| it.1.writes()) && !callee.is_const_method();
        let words = match () {
            () if arguments.iter().any(|it| is_stream(&it.0.ty)) || is_stream(&result) => {
                if callee.is_const_method() { "asks ordered" } else { "ordered" }
            }
            () if changes => "local ordered resizes",
            () if is_heaps && result.is_owner() || pattern.contains('|') => "local ordered",
            () => "pure",
        };
        Node::pattern(pattern, words, arguments, result)
    }

    fn pattern_argument(&mut self, value: Node, declared: ClangType<'a>) -> (Node, Passing) {
        let referent = self.referent(declared);
        let ty = referent.clone().unwrap_or_else(|| self.parameter_type(declared));
        let is_written = !declared.canonical().pointee().is_const();
        let points_to_bytes = declared.kind() == CXType_Pointer
            && ty.pointee().is_some_and(|it| it.is_void() || it.is_byte());
        let is_generic =
            declared.canonical().kind() == CXType_Pointer && declared.kind() != CXType_Pointer;
        match () {
            () if referent.is_some() && is_written => {
                let pointer = self.passed(value, declared);
                (pointer.same_pointer().clone(), Passing::Slot)
            }
            () if points_to_bytes && !is_generic => {
                let pointer = value.decayed().same_pointer().clone();
                (pointer, if is_written { Passing::Buffer } else { Passing::Source })
            }
            () if referent.is_some() && self.program.is_string(&ty) => (value, Passing::Operand),
            () if declared.referent().is_some() => {
                (self.materialised(value).converted(&ty), Passing::Value)
            }
            () => (value.converted(&ty), Passing::Value),
        }
    }

    /// The body of `callee`, with the arguments in the places of its parameters.
    fn expansion(&mut self, callee: Cursor<'a>, object: Option<Node>, given: Vec<Node>) -> Node {
        let (definition, result) = (callee.definition().unwrap_or(callee), self.result_of(callee));
        let Some(body) = body_of(definition) else { return self.missing_function(callee) };
        let mut before = Vec::new();
        let this = object.map(|it| match uses(body, None) {
            1 => it,
            _ => self.steady(it, "object", &mut before),
        });
        let are_ordered = given.iter().filter(|it| it.has_call()).count() > 1;
        let mut aliases = Vec::new();
        // gcc works arguments out from right to left.
        for (value, parameter) in given.into_iter().zip(definition.parameters()).rev() {
            let ty = self
                .referent(parameter.ty())
                .unwrap_or_else(|| self.parameter_type(parameter.ty()));
            let mut value = self.as_base(value, &ty);
            if !ty.is_array() && !stays_a_size(&value, &ty) {
                value = value.converted(&ty);
            }
            if uses(body, Some(parameter)) != 1 || are_ordered && value.has_call() {
                value = self.steady(value, &parameter.name(), &mut before);
            }
            aliases.push(((parameter.hash(), parameter.name()), value));
        }
        let outer =
            (std::mem::replace(&mut self.body.frame.this, this), self.body.frame.aliases.clone());
        self.body.frame.aliases.extend(aliases);
        let statements = body.children();
        let value = match (callee.kind(), &statements[..]) {
            (CXCursor_Constructor, &[only]) if only.as_written().name() == "operator=" => {
                self.value(only.as_written().parameters()[1])
            }
            (CXCursor_Constructor, _) => self.built("items", &result, |this, object, out| {
                out.extend(
                    this.default_value(&object.ty).map(|it| Node::assign(object.clone(), it)),
                );
                this.body.frame.this = Some(object.clone());
                out.push(this.expanded_statements(&statements, &Type::VOID));
            }),
            _ => self.expanded_statements(&statements, &result),
        };
        (self.body.frame.this, self.body.frame.aliases) = outer;
        tidied(Node::after(before, value), &|span| self.is_bundled(span))
    }

    fn expanded_statements(&mut self, statements: &[Cursor<'a>], result: &Type) -> Node {
        let mut parts = Vec::new();
        for &statement in statements {
            match (statement.kind(), statement.children().pop()) {
                (CXCursor_ReturnStmt, Some(value)) => {
                    let value = self.value(value);
                    let keeps_type = stays_a_size(&value, result);
                    return Node::after(
                        parts,
                        if keeps_type { value } else { value.converted(result) },
                    );
                }
                (CXCursor_DeclStmt, Some(variable)) => _ = self.cpp_local(variable, &mut parts),
                _ => parts.push(self.value(statement)),
            }
        }
        let last = parts.pop_if(|it| it.ty.is_void()).unwrap_or(Node::block(Vec::new()));
        Node::after(parts, last)
    }

    /// Two objects change places, and neither is copied.
    fn swap(&mut self, pair: [Node; 2]) -> Node {
        let mut statements = Vec::new();
        let [one, other] = pair.map(|it| match self.steady(it, "object", &mut statements) {
            // `vector<int>().swap(items)`
            value if !value.is_place() => self.program.bind("spare", value, &mut statements),
            place => place,
        });
        let kept = self.program.bind("kept", one.clone(), &mut statements);
        statements.extend([self.assignment(one, other.clone()), self.assignment(other, kept)]);
        Node::after(statements, Node::block(Vec::new()))
    }
}
