//! Finds what the lints would say about the C's own choices, which a faithful port keeps.
//!
//! A port allows only the lints that it would meet, each with its reason.

use std::collections::BTreeSet;

use super::{Expr, Item, Kind};

/// A lint's name, and why the port does not follow it.
pub(crate) type Allowance = (&'static str, &'static str);

const LOOPS: &str = "loops count as they do in the C";
const NUMBERS: &str = "numbers are spelled as in the C";
const SIGNATURES: &str = "the types and signatures are the C's";
const LOGIC: &str = "the logic is the C's";

pub(crate) fn needed(item: &Item, found: &mut BTreeSet<Allowance>) {
    let types: Vec<&String> = match item {
        Item::Function(function) => {
            function.locals.iter().map(|it| &it.ty).chain(&function.result).collect()
        }
        Item::Value { ty, .. } => vec![ty],
        Item::Struct { fields, .. } => fields.iter().map(|field| &field.ty).collect(),
        _ => Vec::new(),
    };
    let weight = |ty: &str| {
        ty.matches(['<', '[']).count() + 3 * ty.matches("fn(").count() + ty.matches(',').count()
    };
    if types.into_iter().any(|ty| weight(ty) > 5) {
        found.insert(("clippy::type_complexity", SIGNATURES));
    }
    let code = match item {
        Item::Function(function) => {
            if function.parameters.len() > 7 {
                found.insert(("clippy::too_many_arguments", SIGNATURES));
            }
            &function.body
        }
        Item::Value { value, .. } => value,
        _ => return,
    };
    let is_unwrapped = |it: &Expr| it.is_method("unwrap") && it.parts[0].root().is_some();
    let is_tested = |it: &Expr| it.is_method("is_some") || it.is_method("is_none");
    if code.any(&is_unwrapped) && code.any(&is_tested) {
        found.insert(("clippy::unnecessary_unwrap", LOGIC));
    }
    code.walk(&mut |expr| found.extend(of_node(expr)));
}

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

fn of_node(expr: &Expr) -> Vec<Allowance> {
    let mut found = Vec::new();
    let mut note = |applies: bool, lint, reason| found.extend(applies.then_some((lint, reason)));
    match expr.shape() {
        (Kind::Number(_) | Kind::Literal(_), _) => {
            note(number(expr).is_some_and(is_near_a_constant), "clippy::approx_constant", NUMBERS);
        }
        (Kind::Binary(operator), [left, right]) => {
            let is = |side: &Expr, value: f64| number(side) == Some(value);
            let is_whole = |side: &Expr, value: &str| side.kind == Kind::Number(value.into());
            let either = |value: &str| is_whole(left, value) || is_whole(right, value);
            let changes_nothing = match *operator {
                "+" | "|" | "^" => either("0"),
                "-" | "<<" | ">>" => is_whole(right, "0"),
                "*" => either("1"),
                _ => *operator == "/" && is_whole(right, "1"),
            };
            note(changes_nothing, "clippy::identity_op", NUMBERS);
            note(
                matches!(*operator, "*" | "&" | "/") && either("0"),
                "clippy::erasing_op",
                NUMBERS,
            );
            note(
                *operator == "*" && (is(left, -1.0) || is(right, -1.0)),
                "clippy::neg_multiply",
                NUMBERS,
            );
            if matches!(*operator, "&&" | "||") {
                let terms = terms(expr);
                let repeats = |(at, term): (usize, &&Expr)| {
                    terms[..at].iter().any(|it| it == term || **it == (*term).clone().negated())
                };
                let negates = expr.count(&|it| {
                    it.kind == Kind::Unary("!") && matches!(it.parts[0].kind, Kind::Binary(_))
                }) > 0;
                let is_redundant = terms.len() < 40 && terms.iter().enumerate().any(repeats);
                note(is_redundant || negates, "clippy::nonminimal_bool", LOGIC);
                note(is_redundant, "clippy::overly_complex_bool_expr", LOGIC);
            }
            note(
                left == right && !matches!(*operator, "+" | "*" | "<<" | ">>"),
                "clippy::eq_op",
                LOGIC,
            );
            let is_step = |side: &Expr| {
                matches!(side.kind, Kind::Binary("+" | "-"))
                    && side.parts.iter().any(|it| is_whole(it, "1"))
            };
            note(
                matches!(*operator, "<=" | ">=") && (is_step(left) || is_step(right)),
                "clippy::int_plus_one",
                LOGIC,
            );
        }
        (Kind::If, [_, then, otherwise]) => {
            note(then == otherwise, "clippy::if_same_then_else", LOGIC);
            let next = otherwise
                .code()
                .next()
                .map(|it| if it.kind == Kind::Tail { &it.parts[0] } else { it });
            note(next.is_some_and(|next| clamps(expr, next)), "clippy::manual_clamp", LOGIC);
        }
        (Kind::Block, _) => {
            let code: Vec<&Expr> = expr.code().collect();
            note(
                code.windows(2).any(|pair| clamps(pair[0], pair[1])),
                "clippy::manual_clamp",
                LOGIC,
            );
            let swaps = |three: &[&Expr]| match (three[0].shape(), three[1].shape()) {
                ((Kind::Let { .. }, [saved]), (Kind::Assign(""), [one, other])) => {
                    saved == one && three[2].parts.first() == Some(other)
                }
                _ => false,
            };
            note(code.windows(3).any(swaps), "clippy::manual_swap", LOGIC);
        }
        (Kind::Unary("!"), [inner]) => {
            note(
                matches!(inner.kind, Kind::Binary("<" | "<=" | ">" | ">=")),
                "clippy::neg_cmp_op_on_partial_ord",
                LOGIC,
            );
        }
        (Kind::For(_, counter), [values, body]) => {
            let is_indexed = |it: &Expr| {
                it.kind == Kind::Index
                    && it.parts[1].as_local() == Some(*counter)
                    && it.parts[0].any(&|it| matches!(it.kind, Kind::Local(_) | Kind::Path(_)))
            };
            let is_range = matches!(values.kind, Kind::Range { .. });
            note(is_range && body.any(&is_indexed), "clippy::needless_range_loop", LOOPS);
            let copies = |it: &Expr| {
                it.kind == Kind::Assign("") && it.parts.iter().all(|it| it.kind == Kind::Index)
            };
            note(
                is_range && body.code().all(copies) && body.mentions(*counter),
                "clippy::manual_memcpy",
                LOOPS,
            );
            let counts = |it: &Expr| {
                it.kind == Kind::Assign("+")
                    && it.parts[0].as_local().is_some()
                    && number(&it.parts[1]) == Some(1.0)
            };
            note(body.code().any(counts), "clippy::explicit_counter_loop", LOOPS);
        }
        _ => {}
    }
    if let (Kind::For(label, _) | Kind::While(label) | Kind::Loop(label), [.., body]) = expr.shape()
    {
        let goes_round = body.any(&|it| it.kind == Kind::Continue(label.0));
        note(body.diverges() && !goes_round, "clippy::never_loop", LOOPS);
    }
    found
}
