//! Writes the tree as text. It is good Rust as it stands; rustfmt only wraps the lines.

mod items;
mod statements;

use std::collections::{BTreeSet, HashSet};

use super::{Deref, Expr, Hole, Kind, Local};
use crate::c::Comment;

#[derive(Default)]
pub(crate) struct Printer<'a> {
    pub(crate) text: String,
    /// The names that the text needs in scope, and `.field` for each field that it reads.
    pub(crate) words: BTreeSet<String>,
    locals: &'a [Local],
    /// The labels that a jump must name.
    named: HashSet<usize>,
    /// The loops and labelled blocks around the code being written, as named in the text.
    enclosing: Vec<(usize, String)>,
    used: HashSet<usize>,
    depth: usize,
}

/// An expression with no locals, for use inside a type or a pattern.
pub(crate) fn inline(expr: &Expr) -> String {
    let mut printer = Printer::default();
    printer.expr(expr);
    printer.text
}

const CAST: u8 = 11;
const PREFIX: u8 = 12;
const POSTFIX: u8 = 13;

fn precedence(expr: &Expr) -> u8 {
    match expr.kind {
        Kind::Overloaded(ref sign, _) => precedence(&as_builtin(sign, &expr.parts)),
        Kind::Binary("*" | "/" | "%") => 10,
        Kind::Binary("+" | "-") => 9,
        Kind::Binary("<<" | ">>") => 8,
        Kind::Binary("&") => 7,
        Kind::Binary("^") => 6,
        Kind::Binary("|") => 5,
        Kind::Binary("&&") => 3,
        Kind::Binary("||") => 2,
        Kind::Binary(_) => 4,
        Kind::Cast(_) => CAST,
        Kind::Unary(_) | Kind::Deref(_) => PREFIX,
        Kind::Range { .. }
        | Kind::Closure(_)
        | Kind::If
        | Kind::Match
        | Kind::Block
        | Kind::Assign(_) => 1,
        _ => POSTFIX,
    }
}

/// The same operator on numbers.
fn as_builtin(sign: &str, operands: &[Expr]) -> Expr {
    let signs = ["+", "-", "*", "/", "%", "^", "&", "|"];
    let bare = signs.into_iter().find(|it| sign.starts_with(it)).unwrap_or_default();
    match operands {
        [target, value] if sign != bare => {
            let is_borrowed = target.kind == Kind::Unary("&mut ");
            let place = if is_borrowed {
                target.unborrowed().clone()
            } else {
                target.clone().deref(Deref::Unique)
            };
            Expr::new(Kind::Assign(bare), [place, value.clone()])
        }
        [only] => only.clone().unary(bare),
        _ => Expr::new(Kind::Binary(bare), operands),
    }
}

/// `a as T < b` would start the arguments of `T`.
fn ends_in_type(expr: &Expr) -> bool {
    match expr.shape() {
        (Kind::Binary(_), [_, right]) => {
            precedence(right) > precedence(expr) && ends_in_type(right)
        }
        (kind, _) => matches!(kind, Kind::Cast(_)),
    }
}

impl<'a> Printer<'a> {
    fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Writes code that names things: a path, a type or a pattern.
    fn named(&mut self, text: &str) {
        let words = text.split(|letter: char| {
            !letter.is_alphanumeric() && letter != '_' && letter != ':' && letter != '\''
        });
        let firsts =
            words.filter_map(|word| word.split(':').next()).filter(|word| !word.is_empty());
        self.words.extend(firsts.map(String::from));
        self.words.extend(text.contains("::").then(|| text.into()));
        self.words.extend(text.ends_with("::SIZE").then(|| "Plain".into()));
        self.put(text);
    }

    fn new_line(&mut self) {
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n("    ", self.depth));
    }

    /// A trailing comment stays on the line before, if that has code and no comment yet.
    pub(crate) fn comment(&mut self, comment: &Comment, follows_code: bool) {
        for (index, line) in comment.lines.iter().enumerate() {
            if index == 0 && comment.is_trailing && follows_code && comment.lines.len() == 1 {
                self.put(" ");
            } else {
                self.new_line();
            }
            self.put(format!("// {line}").trim_end());
        }
    }

    /// Writes each part on a line of its own, with `write` for those that are code.
    fn lines(&mut self, parts: &[Expr], mut write: impl FnMut(&mut Self, &Expr)) {
        self.depth += 1;
        let (mut follows_code, mut is_first, mut wants_gap) = (false, true, false);
        for part in parts {
            if part.kind == Kind::Gap {
                (wants_gap, follows_code) = (!is_first, false);
                continue;
            }
            if std::mem::take(&mut wants_gap) {
                self.put("\n");
            }
            if let Kind::Comment(comment) = &part.kind {
                self.comment(comment, follows_code);
            } else {
                self.new_line();
                write(self, part);
            }
            (follows_code, is_first) = (!part.is_layout() && !self.text.ends_with('}'), false);
        }
        self.depth -= 1;
        if !is_first {
            self.new_line();
        }
    }

    fn operand(&mut self, expr: &Expr, needs_brackets: bool) {
        self.put(if needs_brackets { "(" } else { "" });
        self.expr(expr);
        self.put(if needs_brackets { ")" } else { "" });
    }

    fn list(&mut self, open: &str, parts: &[Expr], close: &str) {
        self.put(open);
        if parts.iter().any(Expr::is_layout) {
            self.lines(parts, |printer, part| {
                printer.expr(part);
                printer.put(",");
            });
        } else {
            for (index, part) in parts.iter().enumerate() {
                self.put(if index == 0 { "" } else { ", " });
                self.expr(part);
            }
        }
        self.put(close);
    }

    fn local(&mut self, local: usize) {
        let unused =
            if self.used.contains(&local) || self.locals[local].name == "self" { "" } else { "_" };
        self.put(&format!("{unused}{}", self.locals[local].name));
    }

    fn expr(&mut self, expr: &Expr) {
        let own = precedence(expr);
        match expr.shape() {
            (Kind::Path(path), _) => self.named(path),
            (Kind::Literal(text) | Kind::Number(text), _) => self.put(text),
            (Kind::Local(local), _) => self.local(*local),
            (Kind::Unary(_) | Kind::Deref(_), [inner]) => {
                self.put(if let Kind::Unary(operator) = expr.kind { operator } else { "*" });
                self.operand(inner, precedence(inner) < PREFIX || inner.kind == Kind::Unary("-"));
            }
            (Kind::Binary(operator), [left, right]) => {
                // Few readers know how the operators on bits rank.
                let is_unclear = |side: &Expr| {
                    (5..=8).contains(&own)
                        && (5..CAST).contains(&precedence(side))
                        && side.kind != expr.kind
                };
                let looks_generic =
                    operator.starts_with('<') && *operator != "<=" && ends_in_type(left);
                self.operand(
                    left,
                    precedence(left) < own
                        || own == 4 && precedence(left) == 4
                        || is_unclear(left)
                        || looks_generic,
                );
                self.put(&format!(" {operator} "));
                let associates = matches!(*operator, "&&" | "||") && right.kind == expr.kind;
                self.operand(right, precedence(right) <= own && !associates || is_unclear(right));
            }
            (Kind::Cast(ty), [inner]) => {
                self.operand(inner, precedence(inner) < CAST);
                self.named(&format!(" as {ty}"));
            }
            (Kind::Call, [callee, arguments @ ..]) => {
                self.operand(
                    callee,
                    precedence(callee) < POSTFIX || matches!(callee.kind, Kind::Field(_)),
                );
                self.list("(", arguments, ")");
            }
            (Kind::Member(path), parts) => {
                self.words.insert(path.clone());
                let Some((name, parts)) =
                    path.rsplit("::").next().zip(Some(parts).filter(|it| !it.is_empty()))
                else {
                    return self.named(path);
                };
                self.expr(&Expr::new(Kind::Method(name.into(), None), parts));
            }
            (Kind::Overloaded(sign, function), operands) => {
                self.words.insert(function.clone());
                self.expr(&as_builtin(sign, operands));
            }
            (Kind::Constant, value) => self.list("const { ", value, " }"),
            (Kind::Method(name, of), [receiver, arguments @ ..]) => {
                let receiver = &receiver.unborrowed().clone().undereferenced();
                self.operand(receiver, precedence(receiver) < POSTFIX);
                self.words.extend(of.clone());
                let (name, generics) = name.split_at(name.find(':').unwrap_or(name.len()));
                self.put(&format!(".{name}"));
                self.named(generics);
                self.list("(", arguments, ")");
            }
            (Kind::Macro(name), [repeat @ Expr { kind: Kind::Repeat | Kind::Array, .. }])
                if name == "vec" =>
            {
                self.named(&format!("{name}!"));
                self.expr(repeat);
            }
            (Kind::Macro(name), arguments) => {
                self.named(&format!("{name}!"));
                if name.ends_with("args") {
                    self.list("[", arguments, "]")
                } else {
                    self.list("(", arguments, ")")
                }
            }
            (Kind::Format(name, holes), values) => self.format(name, holes, values),
            (Kind::Field(name), [whole]) => {
                self.operand(whole, precedence(whole) < POSTFIX);
                self.words.insert(format!(".{name}"));
                self.put(&format!(".{name}"));
            }
            (Kind::Index, [array, subscript]) => {
                self.operand(array, precedence(array) < POSTFIX);
                self.list("[", std::slice::from_ref(subscript), "]");
            }
            (Kind::Range { is_inclusive }, [start, end]) => {
                self.operand(start, precedence(start) == 1);
                self.put(if *is_inclusive { "..=" } else { ".." });
                self.operand(end, precedence(end) == 1);
            }
            (Kind::Tuple, elements) => self.list("(", elements, ")"),
            (Kind::IsSome(local), option) => {
                self.list(&format!("let Some({}) = ", self.locals[*local].name), option, "")
            }
            (Kind::Array, elements) => self.list("[", elements, "]"),
            (Kind::Repeat, [element, length]) => {
                self.list("[", std::slice::from_ref(element), "; ");
                self.list("", std::slice::from_ref(length), "]");
            }
            (Kind::Struct(name, fields), values) => self.structure(name, fields, values),
            (Kind::Closure(parameters), [body]) => {
                let types = parameters.split_once(':').map_or("", |(_, types)| types);
                self.put(&format!("|{}", &parameters[..parameters.len() - types.len()]));
                self.named(&format!("{types}| "));
                self.expr(body);
            }
            _ => self.control(expr),
        }
    }

    fn format(&mut self, name: &str, holes: &[Hole], values: &[Expr]) {
        let (mut template, mut values, mut listed) = (String::new(), values.iter(), Vec::new());
        for hole in holes {
            match hole {
                Hole::Text(text) => template += &text.replace('{', "{{").replace('}', "}}"),
                Hole::Value(style) => {
                    let value = values.next();
                    let inlined = match value.map(|it| &it.kind) {
                        Some(Kind::Local(local)) => &self.locals[*local].name,
                        Some(Kind::Path(path)) if !path.contains(':') => {
                            self.words.insert(path.clone());
                            path
                        }
                        _ => {
                            listed.extend(value.cloned());
                            ""
                        }
                    };
                    template +=
                        &format!("{{{inlined}{}{style}}}", if style.is_empty() { "" } else { ":" });
                }
            }
        }
        let template = (!template.is_empty() || !name.ends_with("ln"))
            .then(|| Expr::literal(format!("{template:?}")));
        self.list(&format!("{name}!("), &Vec::from_iter(template.into_iter().chain(listed)), ")");
    }

    fn structure(&mut self, name: &str, fields: &[String], values: &[Expr]) {
        self.named(name);
        self.words.insert(format!("{{{name}"));
        self.put(" {");
        let mut fields = fields.iter();
        self.lines(values, |printer, value| {
            let Some(field) = fields.next() else {
                return printer.list("..", std::slice::from_ref(value), "");
            };
            if value.as_local().is_none_or(|local| printer.locals[local].name != *field) {
                printer.put(&format!("{field}: "));
            }
            printer.list("", std::slice::from_ref(value), ",");
        });
        self.put("}");
    }
}
