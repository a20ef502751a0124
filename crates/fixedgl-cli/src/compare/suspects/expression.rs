//! What a Rust expression reads, and what an assignment to it writes.

use std::collections::{BTreeMap, BTreeSet};

use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, Lit, Member, Token, UnOp};

/// Something that holds a value. Types are not known, so all fields of one name are one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Name {
    /// A static or a constant.
    Item(String),
    /// A function's name, a variable of it, and the line that declares that.
    Local(String, String, usize),
    Field(String),
    Parameter(String, usize),
    Result(String),
}

/// What the names in an expression stand for.
#[derive(Clone, Default)]
pub(super) struct Scope {
    pub(super) function: String,
    declarations: BTreeMap<String, usize>,
}

impl Scope {
    pub(super) fn of_function(function: String) -> Self {
        Self { function, ..Self::default() }
    }

    pub(super) fn declare(&mut self, variable: String, line: usize) -> Name {
        self.declarations.insert(variable.clone(), line);
        self.name(variable)
    }

    fn name(&self, variable: String) -> Name {
        match self.declarations.get(&variable) {
            Some(line) => Name::Local(self.function.clone(), variable, *line),
            None => Name::Item(variable),
        }
    }
}

/// Methods that lead to the value itself. Any other with no argument may stand for a field.
const ACCESSORS: [&str; 6] = ["get", "read", "clone", "borrow", "iter", "unwrap"];
/// Those through which it can be changed.
const BORROWERS: [&str; 4] = ["lock", "write", "borrow_mut", "iter_mut"];

/// The subscripts after a name, as far as they are numbers.
pub(super) type Subscripts = Vec<Option<usize>>;

#[derive(Clone, Default)]
pub(super) struct Value {
    /// From 0.
    pub(super) line: usize,
    pub(super) reads: BTreeSet<(Name, Subscripts)>,
    /// Those of its reads that only choose an element.
    pub(super) subscript_reads: BTreeSet<Name>,
    /// The numbers in it, each with its line.
    pub(super) numbers: Vec<(f64, usize)>,
    pub(super) has_operator: bool,
    /// If it is an array that is written out, the line of each element of its innermost rows.
    pub(super) elements: Vec<usize>,
}

pub(super) fn line_of(node: &impl Spanned) -> usize {
    node.span().start().line.saturating_sub(1)
}

/// The arguments of a macro that is used like a function.
pub(super) fn arguments_of(call: &syn::Macro) -> Vec<Expr> {
    let list = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
    list.map(Vec::from_iter).unwrap_or_default()
}

pub(super) fn last_word(path: &syn::Path) -> String {
    path.segments.last().map(|segment| segment.ident.to_string()).unwrap_or_default()
}

impl Value {
    pub(super) fn of(expression: &Expr, scope: &Scope) -> Self {
        let value =
            Self { line: line_of(expression), elements: elements(expression), ..Self::default() };
        let mut reader = Reader { scope, value, subscripts: Vec::new() };
        reader.visit_expr(expression);
        reader.value
    }

    pub(super) fn uses(&self, name: &Name) -> bool {
        self.reads.iter().any(|(read, _)| read == name)
    }

    /// Whether it only passes on what it reads.
    pub(super) fn is_copy(&self) -> bool {
        !self.has_operator && self.numbers.is_empty() && !self.reads.is_empty()
    }
}

struct Reader<'a> {
    scope: &'a Scope,
    value: Value,
    /// Those that follow the expression which is visited next.
    subscripts: Subscripts,
}

fn elements(expression: &Expr) -> Vec<usize> {
    let Expr::Array(array) = expression else { return Vec::new() };
    let lines = |element| match element {
        &Expr::Array(_) => elements(element),
        _ => vec![line_of(element)],
    };
    array.elems.iter().flat_map(lines).collect()
}

fn number(expression: &Expr) -> Option<f64> {
    match expression {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Int(whole) => whole.base10_parse().ok(),
            Lit::Float(real) => real.base10_parse().ok(),
            Lit::Byte(byte) => Some(byte.value().into()),
            _ => None,
        },
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => Some(-number(&unary.expr)?),
        _ => None,
    }
}

/// The subscript, if the method takes an element as a pointer of the run-time crate does.
pub(super) fn subscript_of(call: &syn::ExprMethodCall) -> Option<&Expr> {
    call.args.first().filter(|_| call.method == "item" || call.method == "at")
}

impl Reader<'_> {
    fn visit_element(
        &mut self,
        array: &Expr,
        index: &Expr,
        following: Subscripts,
        known: Option<usize>,
    ) {
        let Value { reads, numbers, has_operator, .. } = Value::of(index, self.scope);
        let unread = reads.iter().filter(|(name, _)| !self.value.uses(name));
        let unread = Vec::from_iter(unread.map(|(name, _)| name.clone()));
        self.value.subscript_reads.extend(unread);
        self.value.reads.extend(reads);
        self.value.numbers.extend(numbers);
        self.value.has_operator |= has_operator;
        self.subscripts = [vec![known], following].concat();
        self.visit_expr(array);
    }
}

impl<'ast> Visit<'ast> for Reader<'_> {
    fn visit_expr(&mut self, expression: &'ast Expr) {
        if let Some(number) = number(expression) {
            return self.value.numbers.push((number, line_of(expression)));
        }
        let following = std::mem::take(&mut self.subscripts);
        let read = match expression {
            Expr::Index(index) => {
                return self.visit_element(
                    &index.expr,
                    &index.index,
                    following,
                    whole(&index.index),
                );
            }
            Expr::MethodCall(call) if let Some(index) = subscript_of(call) => {
                // A pointer to the first element stands for all of them.
                let known = whole(index).filter(|known| *known > 0);
                return self.visit_element(&call.receiver, index, following, known);
            }
            Expr::Path(path) => Some(last_word(&path.path))
                .filter(|word| {
                    !word.starts_with("GL") && !["ZERO", "NULL"].contains(&word.as_str())
                })
                .map(|word| self.scope.name(word)),
            Expr::Call(call) if let Expr::Path(function) = &*call.func => {
                self.value.reads.insert((Name::Result(last_word(&function.path)), Vec::new()));
                // The size of new memory is no part of what it holds.
                let is_new = last_word(&function.path).ends_with("alloc");
                return call.args.iter().filter(|_| !is_new).for_each(|it| self.visit_expr(it));
            }
            Expr::Repeat(repeat) => return self.visit_expr(&repeat.expr),
            Expr::Binary(_)
            | Expr::Unary(syn::ExprUnary { op: UnOp::Neg(_) | UnOp::Not(_), .. }) => {
                self.value.has_operator = true;
                None
            }
            _ => field_of(expression),
        };
        read.iter().for_each(|name| _ = self.value.subscript_reads.remove(name));
        self.value.reads.extend(read.map(|name| (name, following)));
        visit::visit_expr(self, expression);
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        arguments_of(call).iter().for_each(|argument| self.visit_expr(argument));
    }

    /// A format names variables in braces.
    fn visit_lit_str(&mut self, text: &'ast syn::LitStr) {
        for rest in text.value().split('{').skip(1) {
            let variable = rest.split(['}', ':']).next().unwrap_or_default();
            self.value.reads.insert((self.scope.name(variable.into()), Vec::new()));
        }
    }

    /// The length of an array type is no part of a value.
    fn visit_type(&mut self, _: &'ast syn::Type) {}
}

fn field_of(expression: &Expr) -> Option<Name> {
    match expression {
        Expr::Field(syn::ExprField { member: Member::Named(name), .. }) => Some(name.to_string()),
        Expr::MethodCall(call) if call.args.is_empty() => Some(call.method.to_string())
            .filter(|name| !ACCESSORS.iter().chain(&BORROWERS).any(|it| it == name)),
        _ => None,
    }
    .map(Name::Field)
}

/// What `place` is part of: its last field, or else its variable.
pub(super) fn holder(place: &Expr, scope: &Scope) -> Option<Name> {
    field_of(place).or_else(|| match place {
        Expr::Path(path) => Some(scope.name(last_word(&path.path))),
        Expr::Index(index) => holder(&index.expr, scope),
        Expr::Field(field) => holder(&field.base, scope),
        Expr::MethodCall(call) => holder(&call.receiver, scope),
        Expr::Unary(unary) => holder(&unary.expr, scope),
        Expr::Reference(reference) => holder(&reference.expr, scope),
        Expr::Paren(inner) => holder(&inner.expr, scope),
        _ => None,
    })
}

fn whole(expression: &Expr) -> Option<usize> {
    number(expression).map(|number| number as usize)
}

/// Those that follow the [`holder`] of `place`. A method such as `item(2)` is one too.
pub(super) fn subscripts(place: &Expr) -> Subscripts {
    let (array, index) = match place {
        Expr::Index(index) => (&index.expr, &*index.index),
        Expr::MethodCall(call) if let Some(index) = call.args.first() => (&call.receiver, index),
        _ => return Vec::new(),
    };
    [subscripts(array), vec![whole(index)]].concat()
}

/// Whether a change through it reaches what it was made from.
pub(super) fn is_borrow(expression: &Expr) -> bool {
    match expression {
        Expr::Reference(reference) => reference.mutability.is_some(),
        Expr::MethodCall(call) => BORROWERS.iter().any(|method| call.method == method),
        _ => false,
    }
}

/// Whether `place` is in what the `lock()` of a static gives.
pub(super) fn is_locked(place: &Expr, scope: &Scope) -> bool {
    match place {
        Expr::Index(index) => is_locked(&index.expr, scope),
        Expr::Field(field) => is_locked(&field.base, scope),
        Expr::Unary(unary) => is_locked(&unary.expr, scope),
        Expr::MethodCall(call) if call.method == "lock" => {
            matches!(holder(&call.receiver, scope), Some(Name::Item(_)))
        }
        _ => false,
    }
}
