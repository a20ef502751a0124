//! Writes blocks, loops, branches and `let`.

use super::Printer;
use crate::rust::{Expr, Kind, Label, Local};

fn fields_of(place: &Expr) -> Vec<String> {
    match place.shape() {
        (Kind::Field(name), [whole]) => [vec![format!(".{name}")], fields_of(whole)].concat(),
        (Kind::Index, [array, _]) => fields_of(array),
        _ => Vec::new(),
    }
}

impl Printer<'_> {
    pub(super) fn block(&mut self, block: &Expr) {
        self.put("{");
        self.lines(&block.parts, |printer, statement| {
            printer.expr(statement);
            use Kind::*;
            if !matches!(
                statement.kind,
                Tail | If | Match | Loop(_) | While(_) | For(..) | Labelled(_) | Block
            ) {
                printer.put(";");
            }
        });
        self.put("}");
    }

    fn labelled(&mut self, Label(id, name): &Label, head: impl FnOnce(&mut Self), body: &Expr) {
        let is_free = |it: &String| self.enclosing.iter().all(|(_, outer)| outer != it);
        let mut candidates =
            [name.clone()].into_iter().chain((2..).map(|count| format!("{name}_{count}")));
        let name = candidates.find(is_free).filter(|_| self.named.contains(id)).unwrap_or_default();
        if !name.is_empty() {
            self.put(&format!("'{name}: "));
        }
        head(self);
        self.enclosing.push((*id, name));
        self.block(body);
        self.enclosing.pop();
    }

    fn jump(&mut self, keyword: &str, label: usize) {
        self.put(keyword);
        let target = self.enclosing.iter().find(|(id, name)| *id == label && !name.is_empty());
        self.put(&target.map(|(_, name)| format!(" '{name}")).unwrap_or_default());
    }

    /// `innermost` is the loop that a bare `break` would leave.
    pub(super) fn find_named_labels(&mut self, expr: &Expr, mut innermost: Option<usize>) {
        match &expr.kind {
            Kind::Break(label) | Kind::Continue(label) if Some(*label) != innermost => {
                _ = self.named.insert(*label)
            }
            Kind::Loop(label) | Kind::While(label) | Kind::For(label, _) => {
                innermost = Some(label.0)
            }
            Kind::Labelled(_) => innermost = None,
            Kind::Local(local) => _ = self.used.insert(*local),
            _ => {}
        }
        expr.parts.iter().for_each(|part| self.find_named_labels(part, innermost));
    }

    pub(super) fn control(&mut self, expr: &Expr) {
        let head = |keyword: &'static str, value: Option<&Expr>| {
            let value = value.cloned();
            move |printer: &mut Self| {
                printer.put(keyword);
                let has_braces = |it: &Expr| it.any(&|it| matches!(it.kind, Kind::Struct(..)));
                value.iter().for_each(|value| printer.operand(value, has_braces(value)));
                printer.put(if value.is_some() { " " } else { "" });
            }
        };
        match expr.shape() {
            (Kind::Block, _) => self.block(expr),
            (Kind::Tail, [value]) => self.expr(value),
            (Kind::If, [test, then, otherwise]) => {
                head("if ", Some(test))(self);
                self.block(then);
                let inner = otherwise
                    .only()
                    .map(|it| if it.kind == Kind::Tail { &it.parts[0] } else { it });
                if otherwise.parts.iter().any(|part| part.kind != Kind::Gap) {
                    self.put(" else ");
                    self.expr(inner.filter(|it| it.kind == Kind::If).unwrap_or(otherwise));
                }
            }
            (Kind::Match, [value, arms @ ..]) => {
                head("match ", Some(value))(self);
                self.put("{");
                self.lines(arms, Self::expr);
                self.put("}");
            }
            (Kind::Arm(pattern), [guard @ .., body]) => {
                self.named(pattern);
                guard.iter().for_each(|guard| self.list(" if ", std::slice::from_ref(guard), ""));
                self.put(" => ");
                // A call may have a value, which an arm's neighbours do not.
                let is_short = |it: &&Expr| {
                    it.diverges()
                        && it
                            .parts
                            .iter()
                            .all(|it| it.kind != Kind::Block && !matches!(it.kind, Kind::Arm(_)))
                        || matches!(it.kind, Kind::Tail | Kind::Assign(_) | Kind::Format(..))
                        || it.is_method("set")
                };
                match body.only().filter(is_short) {
                    Some(only) => self.list("", std::slice::from_ref(only), ","),
                    None => self.block(body),
                }
            }
            (Kind::Loop(label), [body]) => self.labelled(label, head("loop ", None), body),
            (Kind::Labelled(label), [body]) => self.labelled(label, head("", None), body),
            (Kind::While(label), [test, body]) => {
                self.labelled(label, head("while ", Some(test)), body)
            }
            (Kind::For(label, counter), [values, body]) => {
                let name =
                    if self.used.contains(counter) { &self.locals[*counter].name } else { "_" };
                let start = format!("for {name}");
                self.labelled(
                    label,
                    |printer| {
                        printer.put(&start);
                        head(" in ", Some(values))(printer);
                    },
                    body,
                );
            }
            (Kind::Break(label), _) => self.jump("break", *label),
            (Kind::Continue(label), _) => self.jump("continue", *label),
            (Kind::Return, value) => {
                self.list(if value.is_empty() { "return" } else { "return " }, value, "")
            }
            (Kind::Assign(operator), [place, value]) => {
                // A field that is only written does not count as read.
                let fields: Vec<String> =
                    fields_of(place).into_iter().filter(|it| !self.words.contains(it)).collect();
                self.expr(place);
                fields.iter().for_each(|field| _ = self.words.remove(field));
                self.list(&format!(" {operator}= "), std::slice::from_ref(value), "");
            }
            (Kind::Let { local, is_mutable }, value) => {
                self.put(if *is_mutable { "let mut " } else { "let " });
                self.local(*local);
                let Local { ty, needs_type, .. } = &self.locals[*local];
                let is_coerced =
                    |it: &Expr| ty.ends_with("str") && it.any(&|it| it.kind == Kind::Unary("&"));
                let is_plain = |it: &Expr| {
                    it.has_own_type() && !is_coerced(it)
                        || ["i32", "GLint", "GLsizei", "f64"].contains(&ty.as_str())
                            && !matches!(it.kind, Kind::Macro(_))
                };
                if !ty.is_empty() && (*needs_type || !value.iter().any(is_plain)) {
                    self.named(&format!(": {ty}"));
                }
                self.list(if value.is_empty() { "" } else { " = " }, value, "");
            }
            (Kind::Static(head), value) => {
                self.named(head);
                self.list(" = ", value, "");
            }
            _ => {}
        }
    }
}
