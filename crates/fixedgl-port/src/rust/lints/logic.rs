//! The lints of single expressions and statements.

use super::allowance::{Allowance, LOGIC, LOOPS, NOT_IN_CAPITALS, NUMBERS, met};
use crate::rust::{Expr, Kind, inline};

fn number(expr: &Expr) -> Option<f64> {
    match expr.shape() {
        (Kind::Number(text) | Kind::Literal(text), _) => text.split('_').next()?.parse().ok(),
        (Kind::Unary("-"), [inner]) => number(inner).map(|it| -it),
        _ => None,
    }
}

fn is_near_a_constant(value: f64) -> bool {
    use std::f64::consts::*;
    let known = [
        E,
        FRAC_1_PI,
        FRAC_1_SQRT_2,
        FRAC_2_PI,
        FRAC_2_SQRT_PI,
        FRAC_PI_2,
        FRAC_PI_3,
        FRAC_PI_4,
        FRAC_PI_6,
        FRAC_PI_8,
        LN_2,
        LN_10,
        LOG2_10,
        LOG2_E,
        LOG10_2,
        LOG10_E,
        PI,
        SQRT_2,
        TAU,
    ];
    let digits = value.to_string().len().saturating_sub(2) as i32;
    (digits >= 3 || value > 3.0 && digits == 2)
        && known.iter().any(|it| (it - value).abs() < 10_f64.powi(-digits).max(1e-15))
}

/// The conditions that `&&`, `||` and `!` join.
fn terms(test: &Expr) -> Vec<&Expr> {
    match test.kind {
        Kind::Binary("&&" | "||") | Kind::Unary("!") => test.parts.iter().flat_map(terms).collect(),
        _ => vec![test],
    }
}

/// Whether two `if`s hold one value against a lower and an upper bound, and give it that bound.
fn clamps(one: &Expr, other: &Expr) -> bool {
    let bounded = |choice: &'_ Expr| match choice.shape() {
        (Kind::If, [Expr { kind: Kind::Binary("<" | "<=" | ">" | ">="), parts }, then, _]) => {
            then.any(&|it| *it == parts[1]).then(|| parts[0].clone())
        }
        _ => None,
    };
    bounded(one).is_some_and(|value| Some(value) == bounded(other))
}

fn is_ordering(expr: &Expr) -> bool {
    matches!(expr.kind, Kind::Binary("<" | "<=" | ">" | ">="))
}

fn is_fixed(expr: &Expr) -> bool {
    !expr.any(&|it| matches!(it.kind, Kind::Local(_) | Kind::Method(..) | Kind::Call))
}

/// Xlib has constants such as `KeyPress`.
fn of_pattern(pattern: &str) -> Vec<Allowance> {
    let is_mixed =
        |word: &str| word.starts_with(char::is_uppercase) && word.contains(char::is_lowercase);
    let mut words = pattern.split(" if ").next().unwrap_or_default().split([' ', '|', '.', '=']);
    met(
        "a library's constants keep their names",
        [(NOT_IN_CAPITALS, words.any(|it| is_mixed(it) && !it.contains('(') && it != "None"))],
    )
}

pub(super) fn of_node(expr: &Expr) -> Vec<Allowance> {
    match expr.shape() {
        (Kind::Number(_) | Kind::Literal(_), _) => {
            met(NUMBERS, [("approx_constant", number(expr).is_some_and(is_near_a_constant))])
        }
        (Kind::Binary(joint @ ("&&" | "||")), _) => of_chain(expr, joint),
        (Kind::Binary(operator), [left, right]) => of_operation(left, operator, right),
        (Kind::Unary("!"), [inner]) => {
            met(LOGIC, [("neg_cmp_op_on_partial_ord", is_ordering(inner))])
        }
        (Kind::Arm(pattern), _) => of_pattern(pattern),
        (Kind::Macro(name), [_, pattern]) if name == "matches" => of_pattern(&inline(pattern)),
        (Kind::Macro(name), [test]) => {
            met(LOGIC, [("assertions_on_constants", name == "assert" && is_fixed(test))])
        }
        (Kind::If, [_, then, otherwise]) => {
            let next = otherwise
                .code()
                .next()
                .map(|it| if it.kind == Kind::Tail { &it.parts[0] } else { it });
            met(
                LOGIC,
                [
                    ("if_same_then_else", then == otherwise),
                    ("manual_clamp", next.is_some_and(|next| clamps(expr, next))),
                ],
            )
        }
        (Kind::Match, [_, arms @ .., last]) if last.parts[0].parts.is_empty() => {
            let is_lone_if = |it: &Expr| it.kind == Kind::If && it.parts[2].parts.is_empty();
            let bodies = arms.iter().filter_map(|arm| arm.parts.last());
            met(LOGIC, [("collapsible_match", bodies.filter_map(Expr::only).any(is_lone_if))])
        }
        (Kind::Block, _) => of_statements(&Vec::from_iter(expr.code())),
        (Kind::For(label, _) | Kind::While(label) | Kind::Loop(label), [.., body]) => {
            let goes_round = !body.diverges() || body.any(&|it| it.kind == Kind::Continue(label.0));
            [met(LOOPS, [("never_loop", !goes_round)]), of_counting(expr)].concat()
        }
        _ => Vec::new(),
    }
}

fn of_operation(left: &Expr, operator: &str, right: &Expr) -> Vec<Allowance> {
    let is = |side: &Expr, value: u8| *side == Expr::number(value);
    let either = |value| is(left, value) || is(right, value);
    let changes_nothing = match operator {
        "+" | "|" | "^" => either(0),
        "-" | "<<" | ">>" => is(right, 0),
        "*" => either(1),
        _ => operator == "/" && is(right, 1),
    };
    let negates = [left, right].iter().any(|side| number(side) == Some(-1.0));
    let of_numbers = [
        ("identity_op", changes_nothing),
        ("erasing_op", matches!(operator, "*" | "&" | "/") && either(0)),
        ("modulo_one", operator == "%" && is(right, 1)),
        ("neg_multiply", operator == "*" && negates),
    ];
    let is_step = |side: &Expr| {
        matches!(side.kind, Kind::Binary("+" | "-")) && side.parts.iter().any(|it| is(it, 1))
    };
    let of_logic = [
        ("eq_op", left == right && !matches!(operator, "+" | "*" | "<<" | ">>")),
        ("int_plus_one", matches!(operator, "<=" | ">=") && (is_step(left) || is_step(right))),
    ];
    [met(NUMBERS, of_numbers), met(LOGIC, of_logic)].concat()
}

fn of_chain(chain: &Expr, joint: &str) -> Vec<Allowance> {
    /// Clippy gives up on long chains.
    const MOST_TERMS: usize = 40;
    let mut terms = terms(chain);
    terms.truncate(MOST_TERMS);
    let repeats = |(at, term): (usize, &&Expr)| {
        terms[..at].iter().any(|it| it == term || **it == (*term).clone().negated())
    };
    let is_redundant = terms.iter().enumerate().any(repeats);
    let negates =
        chain.any(&|it| it.kind == Kind::Unary("!") && matches!(it.parts[0].kind, Kind::Binary(_)));

    let bounded = |term: &&Expr| match &term.parts[..] {
        [value, bound] | [bound, value] if is_ordering(term) && is_fixed(bound) => value.as_local(),
        _ => None,
    };
    let bounded: Vec<usize> = terms.iter().filter_map(bounded).collect();
    let is_range = (1..bounded.len()).any(|at| bounded[..at].contains(&bounded[at]));
    let closing = if joint == "&&" { [">=", "<="] } else { ["<", ">"] }.map(Kind::Binary);
    met(
        LOGIC,
        [
            ("eq_op", chain.parts[0] == chain.parts[1]),
            (
                "manual_range_contains",
                is_range && terms.iter().any(|it| closing.contains(&it.kind)),
            ),
            ("nonminimal_bool", is_redundant || negates),
            ("overly_complex_bool_expr", is_redundant),
        ],
    )
}

fn of_statements(code: &[&Expr]) -> Vec<Allowance> {
    let swaps = |three: &[&Expr]| match (three[0].shape(), three[1].shape()) {
        ((Kind::Let { .. }, [saved]), (Kind::Assign(""), [one, other])) => {
            saved == one && three[2].parts.first() == Some(other)
        }
        _ => false,
    };
    met(
        LOGIC,
        [
            ("manual_clamp", code.windows(2).any(|pair| clamps(pair[0], pair[1]))),
            ("manual_swap", code.windows(3).any(swaps)),
        ],
    )
}

fn of_counting(repetition: &Expr) -> Vec<Allowance> {
    let (Kind::For(_, counter), [values, body]) = repetition.shape() else { return Vec::new() };
    let is_range = matches!(values.kind, Kind::Range { .. });
    let is_indexed = |it: &Expr| it.kind == Kind::Index && it.parts[1].as_local() == Some(*counter);
    let copies =
        |it: &Expr| it.kind == Kind::Assign("") && it.parts.iter().all(|it| it.kind == Kind::Index);
    let counts = |it: &Expr| {
        it.kind == Kind::Assign("+")
            && it.parts[0].as_local().is_some()
            && number(&it.parts[1]) == Some(1.0)
    };
    met(
        LOOPS,
        [
            ("needless_range_loop", is_range && body.any(&is_indexed)),
            ("manual_memcpy", is_range && body.code().all(copies) && body.mentions(*counter)),
            ("explicit_counter_loop", body.code().any(counts)),
        ],
    )
}
