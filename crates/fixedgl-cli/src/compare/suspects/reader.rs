//! Reads a Rust file into an outline.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr, FnArg, Pat, Stmt};

use super::expression::{
    Name, Scope, Value, arguments_of, holder, is_borrow, is_locked, last_word, line_of, subscripts,
};
use super::oddities;
use super::outline::{Block, Flow, Kind, Outline, Site};

/// Methods that change their receiver.
const SETTERS: [&str; 8] =
    ["set", "update", "replace", "push", "insert", "extend", "fill", "copy_from_slice"];

impl<'a> Outline<'a> {
    /// A file that is not valid Rust adds nothing.
    pub(super) fn add(&mut self, file: &'a str, text: &str) {
        let Ok(tree) = syn::parse_file(text) else { return };
        self.oddities.extend(oddities::lines(&tree).into_iter().map(|line| (file, line)));
        let mut reader = Reader { outline: self, file, block: None, scope: Scope::default() };
        reader.within(Kind::File, 0..=usize::MAX, None, |reader| reader.visit_file(&tree));
    }
}

struct Reader<'a, 'o> {
    outline: &'o mut Outline<'a>,
    file: &'a str,
    block: Option<usize>,
    scope: Scope,
}

fn lines(node: &impl Spanned) -> RangeInclusive<usize> {
    line_of(node)..=node.span().end().line.saturating_sub(1)
}

fn variables(pattern: &Pat) -> Vec<String> {
    struct Finder(Vec<String>);
    impl Visit<'_> for Finder {
        fn visit_pat_ident(&mut self, binding: &syn::PatIdent) {
            self.0.push(binding.ident.to_string());
        }
    }
    let mut finder = Finder(Vec::new());
    finder.visit_pat(pattern);
    finder.0
}

fn is_assignment(operator: &BinOp) -> bool {
    use BinOp::*;
    matches!(operator, AddAssign(_) | SubAssign(_) | MulAssign(_) | DivAssign(_) | RemAssign(_))
        || matches!(operator, BitXorAssign(_) | BitAndAssign(_) | BitOrAssign(_))
        || matches!(operator, ShlAssign(_) | ShrAssign(_))
}

impl Reader<'_, '_> {
    fn here(&self) -> usize {
        self.block.unwrap_or_default()
    }

    fn value(&self, expression: &Expr) -> Value {
        Value::of(expression, &self.scope)
    }

    fn within(
        &mut self,
        kind: Kind,
        lines: RangeInclusive<usize>,
        guard: Option<Value>,
        read: impl FnOnce(&mut Self),
    ) {
        let (file, parent, function) = (self.file, self.block, self.scope.function.clone());
        let outer = self.scope.clone();
        self.block = Some(self.outline.blocks.len());
        let block = Block {
            file,
            lines,
            kind,
            parent,
            function,
            guard,
            leaves_trace: false,
            is_empty: false,
        };
        self.outline.blocks.push(block);
        read(self);
        (self.block, self.scope) = (parent, outer);
    }

    fn branch(&mut self, condition: &Expr, body: &syn::Block) {
        let guard = Some(self.value(condition));
        self.within(Kind::Branch, lines(body), guard, |reader| reader.visit_block(body));
    }

    fn flow(&mut self, target: Name, value: Value, is_alias: bool) {
        let flow = Flow {
            block: self.here(),
            target,
            subscripts: Vec::new(),
            value,
            is_alias,
            overwrites: None,
        };
        self.outline.flows.push(flow);
    }

    fn alias(&mut self, target: Name, source: Name, line: usize) {
        self.flow(
            target,
            Value { line, reads: [(source, Vec::new())].into(), ..Value::default() },
            true,
        );
    }

    /// Passes `source` on to `target`. Changes come back if it is borrowed.
    fn pass(&mut self, target: Name, source: &Expr, is_argument: bool) {
        let (value, is_borrowed) = (self.value(source), is_borrow(source));
        if let Some(owner) = holder(source, &self.scope).filter(|_| is_borrowed) {
            self.alias(owner, target.clone(), value.line);
        }
        let is_alias = is_borrowed || is_argument && value.is_copy();
        self.flow(target, value, is_alias);
    }

    fn bind(&mut self, pattern: &Pat, source: Option<&Expr>) {
        for variable in variables(pattern) {
            // The source may read an earlier variable of the same name.
            let mut scope = self.scope.clone();
            let target = scope.declare(variable, line_of(pattern));
            source.into_iter().for_each(|source| self.pass(target.clone(), source, false));
            self.scope = scope;
        }
    }

    fn assign(&mut self, place: &Expr, source: &Expr, is_update: bool) {
        let Some(target) = holder(place, &self.scope) else { return };
        if is_locked(place, &self.scope) {
            self.leaves_trace();
        }
        let mut value = Value { line: line_of(place), ..self.value(source) };
        value.has_operator |= is_update;
        let (block, subscripts) = (self.here(), subscripts(place));
        let overwrites = place.span().source_text().filter(|_| !is_update && !value.uses(&target));
        let overwrites = overwrites.map(|text| (text, self.value(place)));
        self.outline.flows.push(Flow {
            block,
            target,
            subscripts,
            value,
            is_alias: false,
            overwrites,
        });
    }

    fn leaves_trace(&mut self) {
        let block = self.here();
        self.outline.blocks[block].leaves_trace = true;
    }

    fn call(&mut self, name: String, line: usize, arguments: &[&Expr]) {
        if name.strip_prefix("gl").is_some_and(|rest| rest.starts_with(char::is_uppercase)) {
            self.leaves_trace();
        }
        for (position, argument) in arguments.iter().enumerate() {
            self.pass(Name::Parameter(name.clone(), position), argument, true);
        }
        let outputs = arguments.iter().filter(|it| name.starts_with("gl") && is_borrow(it));
        let outputs = Vec::from_iter(outputs.filter_map(|output| holder(output, &self.scope)));
        let arguments = Vec::from_iter(arguments.iter().map(|argument| self.value(argument)));
        // What a library writes depends on all that it is given.
        let reads = BTreeSet::from_iter(arguments.iter().flat_map(|it| it.reads.clone()));
        for output in outputs {
            let value =
                Value { line, reads: reads.clone(), has_operator: true, ..Value::default() };
            self.flow(output, value, false);
        }
        self.outline.sites.push(Site { block: self.here(), line, name, arguments });
    }

    fn method(&mut self, call: &syn::ExprMethodCall) {
        let (name, receiver) = (call.method.to_string(), &*call.receiver);
        let owner = holder(receiver, &self.scope);
        match call.args.last() {
            Some(source) if SETTERS.contains(&name.as_str()) => {
                self.assign(receiver, source, name != "set");
                // A `Global`, if it is no element of one.
                if matches!((receiver, owner), (Expr::Path(_), Some(Name::Item(_)))) {
                    self.leaves_trace();
                }
            }
            Some(Expr::Closure(closure)) if let Some(owner) = owner => {
                for variable in closure.inputs.iter().flat_map(variables) {
                    let local = self.scope.declare(variable, line_of(call));
                    self.alias(local.clone(), owner.clone(), line_of(call));
                    self.alias(owner.clone(), local, line_of(call));
                }
            }
            _ => self.call(name, line_of(&call.method), &Vec::from_iter(&call.args)),
        }
    }

    fn function(&mut self, signature: &syn::Signature, body: &syn::Block) {
        let name = signature.ident.to_string();
        let outer = std::mem::replace(&mut self.scope, Scope::of_function(name.clone()));
        self.within(Kind::Function, lines(body), None, |reader| {
            let typed = signature.inputs.iter().filter_map(|input| match input {
                FnArg::Typed(typed) => Some(&*typed.pat),
                _ => None,
            });
            for (position, pattern) in typed.enumerate() {
                for variable in variables(pattern) {
                    let parameter = Name::Parameter(name.clone(), position);
                    let local = reader.scope.declare(variable, line_of(pattern));
                    reader.alias(local.clone(), parameter.clone(), line_of(pattern));
                    reader.alias(parameter, local, line_of(pattern));
                }
            }
            reader.visit_block(body);
            if let Some(Stmt::Expr(result, None)) = body.stmts.last()
                && matches!(signature.output, syn::ReturnType::Type(..))
                && !matches!(result, Expr::Loop(_))
            {
                reader.flow(Name::Result(name.clone()), reader.value(result), false);
            }
        });
        self.scope = outer;
    }
}

impl<'ast> Visit<'ast> for Reader<'_, '_> {
    fn visit_item_fn(&mut self, item: &'ast syn::ItemFn) {
        self.function(&item.sig, &item.block);
    }

    fn visit_impl_item_fn(&mut self, item: &'ast syn::ImplItemFn) {
        self.function(&item.sig, &item.block);
    }

    fn visit_item_static(&mut self, item: &'ast syn::ItemStatic) {
        self.pass(Name::Item(item.ident.to_string()), &item.expr, false);
    }

    fn visit_item_const(&mut self, item: &'ast syn::ItemConst) {
        self.pass(Name::Item(item.ident.to_string()), &item.expr, false);
    }

    fn visit_block(&mut self, body: &'ast syn::Block) {
        let here = self.here();
        let block = &mut self.outline.blocks[here];
        block.is_empty |= body.stmts.is_empty() && block.lines == lines(body);
        visit::visit_block(self, body);
    }

    fn visit_local(&mut self, local: &'ast syn::Local) {
        visit::visit_local(self, local);
        self.bind(&local.pat, local.init.as_ref().map(|init| &*init.expr));
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        self.call(last_word(&call.path), line_of(call), &Vec::from_iter(&arguments_of(call)));
    }

    fn visit_expr(&mut self, expression: &'ast Expr) {
        match expression {
            Expr::Assign(assign) => self.assign(&assign.left, &assign.right, false),
            Expr::Binary(it) if is_assignment(&it.op) => self.assign(&it.left, &it.right, true),
            Expr::MethodCall(call) => self.method(call),
            Expr::Call(call) if let Expr::Path(function) = &*call.func => {
                self.call(last_word(&function.path), line_of(call), &Vec::from_iter(&call.args));
            }
            Expr::Return(syn::ExprReturn { expr: Some(result), .. }) => {
                self.flow(Name::Result(self.scope.function.clone()), self.value(result), false);
            }
            Expr::If(choice) => {
                self.visit_expr(&choice.cond);
                self.branch(&choice.cond, &choice.then_branch);
                if let Some((_, other)) = &choice.else_branch {
                    let guard = Some(self.value(&choice.cond));
                    self.within(Kind::Branch, lines(other), guard, |it| it.visit_expr(other));
                }
                return;
            }
            Expr::While(repeat) => return self.branch(&repeat.cond, &repeat.body),
            Expr::ForLoop(repeat) => {
                self.bind(&repeat.pat, Some(&repeat.expr));
                return self.branch(&repeat.expr, &repeat.body);
            }
            Expr::Match(choice) => {
                for arm in &choice.arms {
                    let guard = Value { line: line_of(arm), ..self.value(&choice.expr) };
                    self.within(Kind::Arm, lines(arm), Some(guard), |it| it.visit_arm(arm));
                }
                return;
            }
            _ => {}
        }
        visit::visit_expr(self, expression);
    }
}
