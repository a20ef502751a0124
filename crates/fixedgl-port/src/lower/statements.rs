//! Statements.

use super::lowerer::{Lowerer, Result, untranslatable};
use crate::analysis::names::new_local;
use crate::analysis::pointers::Storage;
use crate::analysis::slot::Slot;
use crate::c::{self, Comment, Node, Op};
use crate::rust::{Expr, Hole, Kind, Label};
use crate::source::{Remark, Span, decode};

/// The most lines of C that are quoted beside a `todo!`.
const LONGEST_QUOTE: usize = 12;

fn flatten<'a>(statements: &'a [Node], out: &mut Vec<&'a Node>) {
    for statement in statements {
        if statement.op == Op::Block { flatten(&statement.parts, out) } else { out.push(statement) }
    }
}

pub(super) fn binding(local: usize, value: Expr) -> Expr {
    Expr::new(Kind::Let { local, is_mutable: false }, [value])
}

impl Lowerer<'_> {
    pub(super) fn block(&mut self, block: &Node) -> Expr {
        Expr::block(self.statements(&block.parts, false))
    }

    /// `may_merge` says that the statements may end up in the block around them.
    pub(super) fn statements(&mut self, nested: &[Node], may_merge: bool) -> Vec<Expr> {
        let (mut statements, mut out) = (Vec::new(), Vec::<Expr>::new());
        flatten(nested, &mut statements);
        let stretches = self.stretches(&statements);
        let mut is_done = false;
        for (at, statement) in statements.iter().enumerate() {
            for stretch in stretches.iter().filter(|it| it.statements.start == at) {
                let guard = self.new_local(&self.program[stretch.variable].name);
                let heading = out.iter().rev().take_while(|it| it.is_heading()).count();
                out.insert(
                    out.len() - heading,
                    binding(guard, self.lock(stretch.variable, stretch.is_written)),
                );
                self.body.held.insert(stretch.variable, guard);
            }
            if !std::mem::take(&mut is_done) {
                let next = statements
                    .get(at + 1)
                    .filter(|_| stretches.iter().all(|it| it.statements.start != at + 1));
                is_done = self.statement(statement, next.copied(), &mut out);
            }
            for stretch in stretches.iter().filter(|it| it.statements.end == at + 1) {
                let guard = self.body.held.remove(&stretch.variable);
                out.extend(
                    guard
                        .filter(|_| stretch.must_end || may_merge)
                        .map(|it| Expr::call("drop", [Expr::local(it)])),
                );
            }
        }
        out
    }

    /// Appends the statement, or a `todo!`. Returns whether it has dealt with `next` too.
    fn statement(&mut self, node: &Node, next: Option<&Node>, out: &mut Vec<Expr>) -> bool {
        let is_head = matches!(node.op, Op::If | Op::While(_));

        let watched = if is_head { &node.parts[0] } else { node };
        let changes =
            if !matches!(node.op, Op::Loop(_) | Op::Labelled(_)) && self.takes_locks(watched) {
                self.pointers.summaries.of(watched)
            } else {
                Default::default()
            };
        let outer = std::mem::replace(&mut self.body.changes, changes);
        let (mut has_used_next, span) = (false, node.place_in_source());
        let lowered = self.with_pending(|this| match node.op {
            Op::Declare(variable) => {
                let is_start = |it: &&Node| {
                    it.op == Op::Assign
                        && it.parts[0].variable() == Some(variable)
                        && !it.parts[1].mentions(variable)
                        && !it.any(&|it| matches!(it.op, Op::Todo(_)))
                };
                let start = next
                    .filter(is_start)
                    .filter(|_| matches!(this.storage(variable), Storage::Heap | Storage::Kept));
                has_used_next = start.is_some();
                this.declaration(variable, start.map(|it| &it.parts[1]))
            }
            _ => {
                let steady = this.steady_numbers(node);
                for &variable in &steady {
                    let value = this.read(&this.program.read(variable))?;
                    let copy = this.ahead(&this.program[variable].name, value);
                    this.body.copies.extend(copy.as_local().map(|it| (variable, it)));
                }
                let statement = this.bare_statement(node);
                this.body.copies.retain(|variable, _| !steady.contains(variable));
                statement
            }
        });
        self.body.changes = outer;
        match lowered {
            Ok(mut statement) => {
                // Hoisted `let`s share a block with the statement, and that block must have no
                // value.
                if let Some(mut tail) = statement
                    .parts
                    .pop_if(|last| last.kind == Kind::Tail && statement.kind == Kind::Block)
                {
                    statement.parts.append(&mut tail.parts);
                }
                out.push(statement);
            }
            Err(remark) => {
                let todo = self.todo(remark, span);
                out.extend([self.quote(span), todo]);
            }
        }
        has_used_next
    }

    pub(super) fn todo(&mut self, mut remark: Remark, otherwise: Span) -> Expr {
        remark.span = if remark.span.is_known() { remark.span } else { otherwise };
        let todo = Expr::new(Kind::Format("todo", vec![Hole::Text(remark.message.clone())]), []);
        self.remarks.push(remark);
        todo
    }

    /// The C of what has no translation, as a comment.
    pub(super) fn quote(&self, span: Span) -> Expr {
        let text = decode(self.sources.text(span));
        let plain =
            |line: &str| line.trim().replace(|it: char| it.is_control() || !it.is_ascii(), " ");
        let lines = text.lines().take(LONGEST_QUOTE).map(plain).collect();
        Expr::new(Kind::Comment(Comment { lines, is_trailing: false }), [])
    }

    /// The head of an `if` or a loop. If it has no translation, the body still does.
    fn head(&mut self, node: &Node, lower: impl FnOnce(&mut Self) -> Result) -> Expr {
        self.with_pending(lower).unwrap_or_else(|remark| {
            let span = node.place_in_source();
            let (quote, todo) = (self.quote(span), self.todo(remark, span));
            self.body.pending.push(quote);
            todo
        })
    }

    fn label(&self, label: c::Label, otherwise: &str) -> Label {
        Label(
            label.0,
            new_local(self.program.labels[label.0].as_deref().unwrap_or(otherwise), |_| false),
        )
    }

    fn bare_statement(&mut self, node: &Node) -> Result {
        let result = self.body.function.map(Slot::Result);
        let (kind, parts) = match node.shape() {
            (Op::Comment(comment), _) => (Kind::Comment(comment.clone()), vec![]),
            (Op::Gap, _) => (Kind::Gap, vec![]),
            (Op::Break(label), _) => (Kind::Break(label.0), vec![]),
            (Op::Continue(label), _) => (Kind::Continue(label.0), vec![]),
            (Op::Return, value) => (
                Kind::Return,
                value.iter().map(|it| self.value(it, result)).collect::<Result<_>>()?,
            ),
            (Op::If, [test, then, otherwise]) => {
                let test = self.head(test, |this| this.condition(test));
                // A branch whose test is constant takes the place of its `if`.
                let may_merge = test.any(
                    &|it| matches!(&it.kind, Kind::Literal(it) if it == "true" || it == "false"),
                );
                let [then, otherwise] =
                    [then, otherwise].map(|it| Expr::block(self.statements(&it.parts, may_merge)));
                (Kind::If, vec![test, then, otherwise])
            }
            (Op::Loop(label), [body]) => {
                (Kind::Loop(self.label(*label, "outer")), vec![self.block(body)])
            }
            (Op::While(label), [test, body]) => (
                Kind::While(self.label(*label, "outer")),
                vec![self.head(test, |this| this.condition(test)), self.block(body)],
            ),
            (Op::Labelled(label), [body]) => {
                let is_switch = body.parts.first().is_some_and(|it| it.op == Op::Match);
                let outer = std::mem::replace(&mut self.body.switch, is_switch.then_some(*label));
                let body = Expr::block(self.statements(&body.parts, true));
                self.body.switch = outer;
                (
                    Kind::Labelled(self.label(*label, if is_switch { "switch" } else { "once" })),
                    vec![body],
                )
            }
            (Op::Count(label, counter, counting), [low, high, body]) => {
                let values = self.range(*counter, *counting, low, high)?;
                (
                    Kind::For(self.label(*label, "outer"), self.loop_variable(*counter)),
                    vec![values, self.block(body)],
                )
            }
            (Op::EachByte(label, byte), [text, body]) => {
                let values = self.bytes_of(text)?;
                self.body.ascii.extend(self.is_text(text).then_some(*byte));
                (
                    Kind::For(self.label(*label, "outer"), self.loop_variable(*byte)),
                    vec![values, self.block(body)],
                )
            }
            (Op::Match, [value, arms @ ..]) => return self.choice(value, arms),
            (Op::Assign, [place, value]) => return self.assignment(place, value),
            (Op::Call, _) => return self.call_statement(node),
            (Op::Todo(remark), _) => return Err((**remark).clone()),
            _ => return untranslatable(node, "this statement"),
        };
        Ok(Expr::new(kind, parts))
    }
}
