//! Lines that look like typing mistakes, whatever they compute.

use std::collections::{BTreeMap, BTreeSet};

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr};

use super::expression::{last_word, line_of, subscript_of};
use super::outline::Flow;

/// The lines of a file, from 0, that are seldom meant as they stand.
pub(super) fn lines(file: &syn::File) -> BTreeSet<usize> {
    let mut finder = Finder::default();
    finder.visit_file(file);
    finder.0
}

/// The block and line of each assignment that another to the same place precedes or follows, with
/// no use between them.
pub(super) fn wasted(flows: &[Flow]) -> BTreeSet<(usize, usize)> {
    let (mut latest, mut wasted) = (BTreeMap::new(), BTreeSet::new());
    for flow @ Flow { block, target, value, overwrites, .. } in flows {
        latest.retain(|_, earlier: &mut &Flow| {
            // The same text names another place once its pointer or its subscript has moved.
            let is_element = overwrites.is_some() && *target == earlier.target;
            let moves = !is_element && earlier.overwrites.iter().any(|(_, it)| it.uses(target));
            earlier.block == *block && !value.uses(&earlier.target) && !moves
        });
        let earlier = overwrites.as_ref().and_then(|(place, _)| latest.insert(place, flow));
        wasted
            .extend(earlier.iter().flat_map(|it| [(*block, it.value.line), (*block, value.line)]));
    }
    wasted
}

/// Names that come in pairs, and are easily taken for one another.
const PAIRED: [&str; 8] = ["i", "j", "x", "y", "w", "h", "row", "column"];

#[derive(Default)]
struct Finder(BTreeSet<usize>);

fn text(expression: &Expr) -> Option<String> {
    expression.span().source_text()
}

/// The variable of `i` or of `i + 1`.
fn counter(expression: &Expr) -> Option<String> {
    match expression {
        Expr::Path(path) => Some(last_word(&path.path)).filter(|it| PAIRED.contains(&it.as_str())),
        Expr::Binary(sum) if matches!(*sum.right, Expr::Lit(_)) => counter(&sum.left),
        Expr::Cast(cast) => counter(&cast.expr),
        Expr::Paren(inner) => counter(&inner.expr),
        _ => None,
    }
}

/// The array and the subscript of an element.
fn element(expression: &Expr) -> Option<(&Expr, &Expr)> {
    match expression {
        Expr::Index(index) => Some((&index.expr, &index.index)),
        Expr::MethodCall(call) if call.method == "get" => element(&call.receiver),
        Expr::MethodCall(call) => Some((&call.receiver, subscript_of(call)?)),
        _ => None,
    }
}

impl<'ast> Visit<'ast> for Finder {
    /// As in `grid[i][i]` and `pick(x, x)`. OpenGL often does take one number several times.
    fn visit_expr(&mut self, expression: &'ast Expr) {
        let pair = match expression {
            Expr::Call(call) if !text(&call.func).is_some_and(|it| it.starts_with("gl")) => {
                call.args.first().zip(call.args.get(1))
            }
            _ => element(expression).and_then(|(row, column)| Some((element(row)?.1, column))),
        };
        if pair.is_some_and(|(a, b)| counter(a).is_some() && counter(a) == counter(b)) {
            self.0.insert(line_of(expression));
        }
        visit::visit_expr(self, expression);
    }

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
    use super::super::outline::Outline;
    use super::*;

    fn odd(body: &str) -> Vec<usize> {
        Vec::from_iter(lines(&syn::parse_file(&format!("fn f() {{{body}}}")).unwrap()))
    }

    #[test]
    fn equal_operands_are_odd_except_in_a_square_or_a_sum() {
        assert_eq!(odd("x * x;\nx + x;\nx - y;\nf(j) ^ f(j);"), [3]);
    }

    #[test]
    fn one_of_a_pair_twice_is_odd_except_in_a_call_of_opengl() {
        let lines = [
            "a[i][j];",
            "a[i][i + 1];",
            "p.at(x).get().at(x);",
            "pick(y, y);",
            "grid(n, n);",
            "glScalef(x, x, x);",
        ];
        assert_eq!(odd(&lines.join("\n")), [1, 2, 3]);
    }

    #[test]
    fn an_assignment_is_wasted_unless_its_place_moves() {
        let wasted_lines = |body: &str| {
            let mut outline = Outline::default();
            outline.add("m.rs", &format!("fn f() {{{body}}}"));
            Vec::from_iter(wasted(&outline.flows).into_iter().map(|(_, line)| line))
        };
        assert_eq!(wasted_lines("a[i] = 1;\nb += 1;\na[i] = 2;"), [0, 2]);
        assert_eq!(wasted_lines("a[i] = 1;\ni += 1;\na[i] = 2;"), [0; 0]);
        assert_eq!(wasted_lines("p.set(1);\np += 1;\np.set(2);"), [0; 0]);
    }

    #[test]
    fn the_condition_that_tests_another_variable_is_odd() {
        let chain = |b| format!("if a == 1 {{}}\nelse if {b} == 2 {{}}\nelse if a == 3 {{}}");
        assert_eq!([odd(&chain("b")), odd(&chain("a"))], [vec![1], vec![]]);
    }
}
