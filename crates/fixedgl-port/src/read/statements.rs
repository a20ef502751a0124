//! Reads statements, with the comments and empty lines between them.

use clang_sys::*;

use super::clang::Cursor;
use super::comments::follows_gap;
use super::reader::Reader;
use super::reader::unsupported;
use crate::c::{Comment, Label, Node, Op, Scope, Type};
use crate::source::Span;
use crate::source::lexer::{self, Class};

impl<'a> Reader<'a> {
    /// A compound statement, or a single one as if it had braces.
    pub(super) fn block(&mut self, cursor: Cursor<'a>) -> Node {
        self.scoped(|this| this.bare_block(cursor))
    }

    fn bare_block(&mut self, cursor: Cursor<'a>) -> Node {
        let (whole, mut statements) = (cursor.span(), Vec::new());
        if cursor.kind() != CXCursor_CompoundStmt {
            self.statement(cursor, self.body.start, &mut statements);
            return Node::block(statements);
        }
        let from = self.body.start.min(whole.start);
        for child in cursor.children() {
            self.statement(child, from, &mut statements);
        }
        self.layout(Span { start: from, ..whole }, &mut statements);
        Node::block(statements).at(whole)
    }

    /// The body of a statement that starts at `head`, with the comments in between.
    pub(super) fn body_of(&mut self, head: Span, cursor: Cursor<'a>) -> Node {
        self.body.start = head.start;
        self.block(cursor)
    }

    fn layout(&mut self, span: Span, out: &mut Vec<Node>) {
        for (start, comment) in self.comments.take(span) {
            self.gap(Span { start, ..span }, out);
            out.push(Node::statement(Op::Comment(comment), []));
        }
    }

    fn gap(&self, span: Span, out: &mut Vec<Node>) {
        let is_new = out.last().is_none_or(|last| last.span.start != span.start);
        if is_new && follows_gap(&self.sources.files[span.file].text, span.start) {
            out.push(Node::statement(Op::Gap, []));
        }
    }

    /// Appends the statement, after the comments that lie between offset `from` and it.
    fn statement(&mut self, cursor: Cursor<'a>, from: usize, out: &mut Vec<Node>) {
        let span = cursor.span();
        self.layout(Span { start: from, end: span.start, ..span }, out);
        self.gap(span, out);
        self.body.start = span.start;
        let first = out.len();
        self.nested(span, |reader| reader.bare_statement(cursor, out));
        out[first..]
            .iter_mut()
            .filter(|it| !it.is_layout())
            .for_each(|it| *it = it.take().at(span));
        let inner = self.comments.take_plain(span).into_iter();
        let inner = inner.map(|it| Op::Comment(Comment { is_trailing: false, ..it }));
        out.splice(first..first, inner.map(|op| Node::statement(op, [])));
    }

    fn bare_statement(&mut self, cursor: Cursor<'a>, out: &mut Vec<Node>) {
        let (mut children, span) = (cursor.children(), cursor.span());
        if self.program.is_cpp && self.cpp_statement(cursor, &mut children, out).is_some() {
            return;
        }
        let jump =
            |op: fn(Label) -> Op, to: &[Label]| to.last().map(|&it| Node::statement(op(it), []));
        let statement = match (cursor.kind(), &children[..]) {
            (CXCursor_NullStmt, _) => return,
            (CXCursor_CompoundStmt, _) => Some(self.block(cursor)),
            (CXCursor_DeclStmt, _) => return children.iter().for_each(|&it| self.local(it, out)),
            (CXCursor_IfStmt, &[test, then, ref otherwise @ ..]) => {
                let test = self.value(test).truth();
                let mut then = self.body_of(span, then);
                let otherwise = otherwise.first().map(|&otherwise| {
                    let line_end = self.line_end(children[1].span()).min(otherwise.span().start);
                    self.layout(Span { end: line_end, ..span }, &mut then.parts);
                    self.body_of(span, otherwise)
                });
                Some(Node::statement(
                    Op::If,
                    [test, then, otherwise.unwrap_or(Node::block(vec![]))],
                ))
            }
            (CXCursor_WhileStmt, &[test, body]) => {
                Some(self.for_loop(span, [None, Some(test), None], body))
            }
            (CXCursor_ForStmt, &[ref head @ .., body]) => {
                self.clauses(cursor, head).map(|clauses| self.for_loop(span, clauses, body))
            }
            (CXCursor_DoStmt, &[body, test]) => {
                let (label, body) = self.in_loop(|this| this.body_of(span, body));
                Some(Node::statement(Op::DoWhile(label), [body, self.value(test).truth()]))
            }
            (CXCursor_SwitchStmt, &[value, body]) => {
                let (label, value) = (self.program.add_label(None), self.value(value).promoted());
                self.body.breaks.push(label);
                self.body.frame.depths.insert(label, self.body.frame.scopes.len());
                let body = self.body_of(span, body);
                self.body.breaks.pop();
                Some(Node::statement(Op::Switch(label), [value, body]))
            }
            (CXCursor_CaseStmt | CXCursor_DefaultStmt, &[ref values @ .., labelled]) => {
                let values: Vec<Node> = values.iter().map(|&it| self.case_value(it)).collect();
                out.push(Node::statement(Op::Case, values));
                return self.statement(labelled, span.start, out);
            }
            (CXCursor_LabelStmt, &[.., labelled]) => {
                out.push(Node::statement(Op::Target(self.label(cursor.name())), []));
                return self.statement(labelled, span.start, out);
            }
            (CXCursor_GotoStmt, &[label]) => {
                Some(Node::statement(Op::Goto(self.label(label.name())), []))
            }
            (CXCursor_BreakStmt, _) => jump(Op::Break, &self.body.breaks),
            (CXCursor_ContinueStmt, _) => jump(Op::Continue, &self.body.continues),
            (CXCursor_ReturnStmt, values) => {
                let value = values.first().map(|&value| self.value(value));
                return self.return_statement(value, out);
            }
            // An attribute such as `fallthrough` wraps an empty statement.
            (CXCursor_UnexposedStmt, &[.., inner]) => return self.bare_statement(inner, out),
            _ if cursor.is_expression() => Some(self.value(cursor)),
            _ => None,
        };
        let is_assembly = cursor.kind() == CXCursor_AsmStmt;
        let what = if is_assembly { "assembly code" } else { "this kind of statement" };
        out.push(statement.unwrap_or_else(|| unsupported(span, what, Type::VOID)));
    }

    pub(super) fn line_end(&self, span: Span) -> usize {
        let rest = self.sources.files[span.file].text.get(span.end..).unwrap_or_default();
        span.end + rest.iter().take_while(|&&byte| byte != b'\n').count()
    }

    fn label(&mut self, name: String) -> Label {
        let labels = &mut self.body.labels;
        *labels.entry(name.clone()).or_insert_with(|| self.program.add_label(Some(name)))
    }

    pub(super) fn return_statement(&mut self, value: Option<Node>, out: &mut Vec<Node>) {
        let result = self.body.function.map_or(Type::VOID, |it| self.program[it].result.clone());
        let (useful, useless) = match value {
            Some(value) if result.is_void() || value.ty.is_void() => (None, Some(value)),
            value => (value.map(|value| value.converted(&result)), None),
        };
        out.extend(useless);
        out.push(Node::statement(Op::Return, Vec::from_iter(useful)));
    }

    /// In C++ a case may be a `const` local, or a call.
    fn case_value(&mut self, written: Cursor<'a>) -> Node {
        let value = self.value(written);
        if value.constant().is_some() { value } else { self.number(written).unwrap_or(value) }
    }

    /// The body that `read` makes, in which `break` and `continue` are this loop's.
    pub(super) fn in_loop(&mut self, read: impl FnOnce(&mut Self) -> Node) -> (Label, Node) {
        let label = self.program.add_label(None);
        self.body.breaks.push(label);
        self.body.continues.push(label);
        self.body.frame.depths.insert(label, self.body.frame.scopes.len());
        let body = read(self);
        self.body.breaks.pop();
        self.body.continues.pop();
        (label, body)
    }

    fn for_loop(&mut self, span: Span, clauses: [Option<Cursor<'a>>; 3], body: Cursor<'a>) -> Node {
        let [start, test, step] = clauses;
        let mut first = Vec::new();
        start.into_iter().for_each(|start| self.bare_statement(start, &mut first));
        let test = test.map_or(Node::int(1, Type::BOOL), |test| self.value(test).truth());
        let step = Node::block(Vec::from_iter(step.map(|step| self.value(step))));
        let (label, body) = self.in_loop(|this| this.body_of(span, body));
        Node::statement(Op::For(label), [Node::block(first), test, step, body])
    }

    /// Clang lists only the clauses that a `for` has, so its text must say which they are.
    fn clauses(&self, cursor: Cursor<'a>, given: &[Cursor<'a>]) -> Option<[Option<Cursor<'a>>; 3]> {
        match *given {
            [] => return Some([None; 3]),
            [start, test, step] => return Some([start, test, step].map(Some)),
            _ => {}
        }
        let (file, start) = cursor.spelling_position()?;
        let tokens = lexer::tokens(&self.sources.files[file].text[start..]);
        let mut tokens = tokens.filter(|it| !matches!(it.class, Class::Comment | Class::LineEnd));
        (tokens.next()?.is("for") && tokens.next()?.is("(")).then_some(())?;
        let (mut present, mut clause, mut depth) = ([false; 3], 0, 0);
        for token in tokens {
            depth += i32::from(token.is("(")) - i32::from(token.is(")"));
            match depth {
                -1 => break,
                0 if token.is(";") => clause += 1,
                _ => *present.get_mut(clause)? = true,
            }
        }
        let mut given = given.iter().copied();
        let clauses = present.map(|is_present| is_present.then(|| given.next()).flatten());
        (clauses.map(|it| it.is_some()) == present && given.next().is_none()).then_some(clauses)
    }

    pub(super) fn local(&mut self, cursor: Cursor<'a>, out: &mut Vec<Node>) {
        if cursor.kind() != CXCursor_VarDecl || cursor.storage() == CX_SC_Extern {
            return self.declare_type(cursor);
        }
        let is_static = cursor.storage() == CX_SC_Static;
        if self.program.is_cpp && !is_static && self.cpp_local(cursor, out).is_some() {
            return;
        }
        let variable = self.add(cursor, if is_static { Scope::Static } else { Scope::Local });
        self.body.locals.insert((cursor.hash(), cursor.name()), variable);
        out.push(Node::statement(Op::Declare(variable), []));
        if is_static {
            return self.initialise(variable, cursor);
        }
        let value = match cursor.initialiser() {
            Some(initialiser) => self.initialiser(initialiser, &self.program[variable].ty.clone()),
            None => match self.variable_array(variable, cursor, out) {
                Some(room) => room,
                None => return,
            },
        };
        out.push(Node::assign(self.program.read(variable), value));
    }
}
