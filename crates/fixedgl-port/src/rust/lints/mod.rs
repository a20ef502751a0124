//! Finds the clippy lints that the C's own logic triggers, which a faithful port must allow.
//!
//! A port allows only the lints that it would trigger, each with its reason.

mod allowance;
mod classes;
mod logic;

use std::collections::BTreeSet;

pub(crate) use self::allowance::{Allowance, NOT_IN_CAPITALS};
use self::allowance::{LOGIC, SIGNATURES};
use super::{Expr, Item};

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
        found.insert(("type_complexity", SIGNATURES));
    }
    let code = match item {
        Item::Function(function) => {
            if function.parameters.len() > 7 {
                found.insert(("too_many_arguments", SIGNATURES));
            }
            found.extend(classes::of_function(function));
            &function.body
        }
        Item::Value { value, .. } => value,
        _ => return,
    };
    let is_unwrapped = |it: &Expr| it.is_method("unwrap") && it.parts[0].root().is_some();
    let is_tested = |it: &Expr| it.is_method("is_some") || it.is_method("is_none");
    if code.any(&is_unwrapped) && code.any(&is_tested) {
        found.insert(("unnecessary_unwrap", LOGIC));
    }
    code.walk(&mut |expr| found.extend(logic::of_node(expr)));
}
