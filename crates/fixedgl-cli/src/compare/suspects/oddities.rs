//! Lines that look like slips of the pen, whatever they compute.

use std::collections::{BTreeMap, BTreeSet};

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr};

use super::expression::line_of;

/// The lines of a file, from 0, that are seldom meant as they stand.
pub(super) fn lines(file: &syn::File) -> BTreeSet<usize> {
    let mut finder = Finder::default();
    finder.visit_file(file);
    finder.0
}

#[derive(Default)]
struct Finder(BTreeSet<usize>);

fn text(expression: &Expr) -> Option<String> {
    expression.span().source_text()
}

impl<'ast> Visit<'ast> for Finder {
    /// As in `x - x`, where one side was to be `y`.
    fn visit_expr_binary(&mut self, binary: &'ast syn::ExprBinary) {
        let is_pointless = !matches!(binary.op, BinOp::Add(_) | BinOp::Mul(_));
        if is_pointless && text(&binary.left) == text(&binary.right) {
            self.0.insert(line_of(binary));
        }
        visit::visit_expr_binary(self, binary);
    }

    /// In a chain of `else if`, one condition tests another variable than all the others do.
    fn visit_expr_if(&mut self, first: &'ast syn::ExprIf) {
        let chain =
            std::iter::successors(Some(first), |link| match &*link.else_branch.as_ref()?.1 {
                Expr::If(next) => Some(next),
                _ => None,
            });
        let mut tested = BTreeMap::<_, Vec<_>>::new();
        for link in chain {
            if let Expr::Binary(test @ syn::ExprBinary { op: BinOp::Eq(_), .. }) = &*link.cond {
                tested.entry(text(&test.left)).or_default().push(line_of(test));
            }
        }
        let mut groups = Vec::from_iter(tested.into_values());
        groups.sort_by_key(Vec::len);
        if let [lone, others] = &groups[..]
            && lone.len() == 1
            && others.len() > 1
        {
            self.0.extend(lone);
        }
        visit::visit_expr_if(self, first);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn odd(body: &str) -> Vec<usize> {
        Vec::from_iter(lines(&syn::parse_file(&format!("fn f() {{{body}}}")).unwrap()))
    }

    #[test]
    fn equal_operands_are_odd_except_in_a_square_or_a_sum() {
        assert_eq!(odd("x * x;\nx + x;\nx - y;\nf(j) ^ f(j);"), [3]);
    }

    #[test]
    fn the_condition_that_tests_another_variable_is_odd() {
        let chain = |b| format!("if a == 1 {{}}\nelse if {b} == 2 {{}}\nelse if a == 3 {{}}");
        assert_eq!([odd(&chain("b")), odd(&chain("a"))], [vec![1], vec![]]);
    }
}
