//! The clippy lints that a faithful port of C++'s classes and containers must allow.

use super::allowance::{Allowance, LOGIC, LOOPS, SIGNATURES, met};
use crate::rust::{Expr, Function, Kind, inline};

pub(super) fn of_function(function: &Function) -> Vec<Allowance> {
    let mut types = function.parameters.iter().map(|&(it, _)| &function.locals[it].ty);
    let borrows_container = |ty: &String| {
        ["&Vec<", "&mut Vec<", "&String", "&mut String"].iter().any(|it| ty.starts_with(it))
    };
    let (class, method) = function.name.split_once("::").unwrap_or_default();
    let promises_a_receiver =
        ["as_", "from_", "into_", "is_", "to_"].iter().any(|it| method.starts_with(it));
    let has_receiver =
        function.parameters.first().is_some_and(|&(it, _)| function.locals[it].name == "self");
    let of_signatures = [
        ("ptr_arg", types.any(borrows_container)),
        ("wrong_self_convention", promises_a_receiver && has_receiver),
        ("inherent_to_string", method == "to_string"),
        (
            "self_named_constructors",
            method.replace('_', "") == class.to_lowercase() && !has_receiver && !class.is_empty(),
        ),
    ];

    let body = &function.body;
    let is_arithmetic = |it: &Expr| match it.kind {
        Kind::Binary(sign) | Kind::Assign(sign) => "+-*/%^&|".contains(sign) && !sign.is_empty(),
        _ => false,
    };
    // Clippy suspects an operator that is one operation, if that is another than its own.
    let is_suspect = function.implements.is_some() && body.count(&is_arithmetic) == 1;
    let pushes_at_once = |pair: &[&Expr]| {
        matches!(pair[0].kind, Kind::Let { .. } | Kind::Assign(""))
            && pair[1].is_method("push")
            && pair[0].parts.last().is_some_and(is_new_vector)
    };
    let of_logic = [
        ("suspicious_arithmetic_impl", is_suspect && function.result.is_some()),
        ("suspicious_op_assign_impl", is_suspect && function.result.is_none()),
        (
            "vec_init_then_push",
            body.any(&|it| {
                it.kind == Kind::Block && Vec::from_iter(it.code()).windows(2).any(pushes_at_once)
            }),
        ),
    ];
    let copies_items = |it: &Expr| {
        matches!(it.kind, Kind::For(..))
            && ["copied", "cloned"].iter().any(|name| it.parts[0].is_method(name))
    };
    let of_loops = [("unnecessary_to_owned", body.any(&copies_items))];
    [met(SIGNATURES, of_signatures), met(LOGIC, of_logic), met(LOOPS, of_loops)].concat()
}

fn is_new_vector(value: &Expr) -> bool {
    !value.any(&|it| matches!(it.kind, Kind::Local(_))) && inline(value) == "Vec::new()"
}
